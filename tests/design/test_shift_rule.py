"""Curtailment under Eurocode 2, worked by hand."""

import random

import numpy as np
import pytest
from pytest import approx

import rcteach
from rcteach.design import CutBeam, SpanEnvelope, UniformSpan, cut_off

BEAM = {"b": 400, "d": 450, "fc": 30, "fy": 500, "s": 200, "cot_theta": 2.5, "units": "si"}


def cut(span=None, **more):
    span = span or UniformSpan(L="8m", wu=28, units="si")
    return cut_off(CutBeam(**BEAM | more), span, code="ec2")


def inner_span(L, wu):
    """Its envelopes reach wu·L²/11 at the faces, and wu·L²/16 at midspan."""
    x = np.linspace(0, L, 321)
    free, ends = wu * x * (L - x) / 2, {"left": "continuous", "right": "continuous"}
    moments = {"M_max": free - wu * L**2 / 16, "M_min": free - wu * L**2 / 11}
    return SpanEnvelope(x=x, **moments, V=wu * (L / 2 - x), **ends, units="N-mm")


def test_a_simple_span():
    found = cut(bars="4DB20", n_cut=2)
    # 2Ø20: 273.2 kN × (450 − 17.07); M 224; cd 36.67, so 714.8 × 0.875; 112 kN × 1.25 over 628.3 mm²
    assert (found["al"], found["MRd_kept"], found["theoretical"]) == approx((506.3, 118.3, 2748), rel=1e-3)
    assert found["cut_length"] == approx(2 * (2748 + 506.3 + 625.4), rel=1e-3)
    assert (found["FE_left"], found["ld_end_left"]) == approx((140, 625.4 * 222.8 / 434.8), rel=1e-3)
    assert found.ok and "φ" not in found.report()


def test_steeper_struts_shift_less_and_short_bars_fail():
    flat, steep = (cut(bars="4DB20", n_cut=2, s=100, cot_theta=slope) for slope in (2.5, 1))
    assert flat["cut_length"] - steep["cut_length"] == approx(2 * (506.25 - 202.5), abs=2)
    failed = {check.name for check in cut(bars="4DB20", n_cut=2, cut_left=1250, la=100).checks if not check.ok}
    assert failed == {"envelope", "extension", "end_anchorage"}


def test_top_bars_pass_the_inflection_point_by_the_shift_and_the_anchorage():
    found = cut(inner_span(8000, 28), bars_left="4DB20", n_cut_left=0)
    # 112·x − 14·x² = 162.9 at 1.911 m; poor bond
    assert found["top_end_left"] == approx(1911 + 506.3 + 625.4 / 0.7, abs=2)


def test_any_envelope_is_cut_as_the_formula_is():
    x = np.linspace(0, 8000, 161)
    drawn = SpanEnvelope(x=x, M_max=14 * x * (8000 - x), V=28 * (4000 - x), units="N-mm")
    assert cut(drawn, bars="4DB20")["cut_length"] == approx(cut(bars="4DB20")["cut_length"], abs=4)


@pytest.mark.parametrize("support", ["simple", "inner", "cantilever"])
def test_the_shortest_bars_carry_the_trusses_chord_force(support):
    rng = random.Random(support)
    for _ in range(6):
        L = rng.uniform(6000, 9000) / (2.5 if support == "cantilever" else 1)
        wu = rng.uniform(20, 30)
        span = inner_span(L, wu) if support == "inner" else UniformSpan(L=L, wu=wu, support=support, units="si")
        found = cut(span, bar=rng.choice(["DB16", "DB20"]), cot_theta=rng.uniform(1.5, 2.5), s=125)
        assert found.ok
        for each in found.cuts:
            run = each.run
            at = np.linspace(0, min(run.zero, run.face, 0.9 * run.room), 40)
            nearer = run.branch.moment(np.maximum(at - found["al"], 0))
            assert (run.strength(at, each.ends, each.behind) >= nearer * 0.999).all()


@pytest.mark.parametrize("support", ["end", "inner"])
def test_another_codes_coefficients_are_not_lent_to_it(support):
    with pytest.raises(rcteach.InputError, match="Eurocode 2 has no moment coefficients"):
        rcteach.solve("bar-cutoff", code="ec2", support=support)


def test_two_spans_hog_more_over_their_middle_support():
    found = rcteach.solve("bar-cutoff", support="end", two_spans="yes")
    assert found["Mu_right"] == approx(8 * 7.6**2 / 9)
