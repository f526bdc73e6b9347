"""The cut-off of a span's bars, with no lab. Lengths are in cm and moments in t·m, but where N and mm are named."""

import random

import numpy as np
import pytest
from pytest import approx

import rcteach
from rcteach.core.member import NMM
from rcteach.design.cutoff.beam import CutBeam
from rcteach.design.cutoff.envelopes import SpanEnvelope, UniformSpan
from rcteach.design.cutoff.procedure import cut_off


def beam(**more):
    return CutBeam(**{"b": 40, "d": 53.6, "fc": 280, "fy": 4000, "s": 12.5, **more})


def failing(found):
    return {check.name for check in found.checks if not check.ok}


def loaded(L, wu, left=0.0, right=0.0, ends=("simple", "simple")):
    """One load case: a span of L metres, with these hogging moments at its ends."""
    x = np.linspace(0, L, 401)
    M = wu * x * (L - x) / 2 - left * (1 - x / L) - right * x / L
    V = wu * (L / 2 - x) + (left - right) / L
    return SpanEnvelope(x=100 * x, M_max=M, V=V, left=ends[0], right=ends[1])


def test_published_simple_span():
    found = cut_off(beam(d=54, fc=240, bars="2DB40", la=15), UniformSpan(L="5 m", wu=12))
    assert [found[name] for name in ("Mn", "ld_limit_left", "ld")] == approx([48.1, 223, 196], rel=3e-3)
    assert found.ok and found.saved == 0


def test_published_end_span():
    bars = {"bars": "4DB25", "bars_left": "4DB25", "n_cut_left": 0, "bars_right": "2DB25+3DB28", "n_cut_right": 0}
    found = cut_off(beam(**bars), UniformSpan(L="7.6 m", wu=8, support="end"))
    assert found.ok and found.hook == approx(390, abs=5)
    assert [piece.face for piece in found.pieces] == ["bottom", "bottom", "top", "top"]
    assert [piece.length for piece in found.pieces] == approx([7900, 4920, 1786, 2356], abs=5)


def test_the_published_end_span_as_data():
    x = np.linspace(0, 7.6, 761)
    hogging = 8 * x * (7.6 - x) / 2 - 28.88 * (1 - x / 7.6) - 46.21 * x / 7.6
    sagging = 33.01 - 8 * (x - 3.8) ** 2 / 2
    V = np.maximum(8 * (3.8 - x), 34.96 - 8 * (7.6 - x))
    span = SpanEnvelope(
        x=100 * x,
        M_max=np.maximum(sagging, hogging),
        M_min=np.minimum(sagging, hogging),
        V=V,
        left="column",
        right="continuous",
    )
    found = cut_off(beam(bars="4DB25", bars_left="4DB25", n_cut_left=0, bars_right="2DB25+3DB28", n_cut_right=0), span)
    assert [found[name] for name in ("top_end_left", "top_end_right")] == approx([178.6, 235.6], abs=0.3)
    assert found["theoretical_bottom_right"] == approx(385 / 2, abs=0.5) and found.ok


def test_a_concentrated_load_off_centre():
    # 24 t at 2 m on a span of 6 m: 32 t·m. 2DB25 hold 18.21, which is reached 113.8 cm from the left and 227.6 cm
    # from the right. The cut bars run d further, and ld = 113.5 is met.
    span = SpanEnvelope(x=[0, 200, 200, 600], M_max=[0, 32, 32, 0], V=[16, 16, -8, -8])
    found = cut_off(beam(bars="4DB25"), span)
    assert (found["cut_left"], found["cut_right"]) == approx((113.8 - 53.6, 227.6 - 53.6), abs=0.2)
    assert found["ld_limit_right"] == approx(130 * 18.21 / 0.9 / 8 + 15, rel=1e-3) and found.ok


@pytest.mark.parametrize("at", [40, 60])
def test_a_load_near_the_support_is_not_lost_from_the_shear(at):
    span = SpanEnvelope(x=[0, at, at, 600], M_max=[0, 0.3 * at, 0.3 * at, 0], V=[30, 30, 3, 3])
    (shear,) = (check for check in cut_off(beam(), span).checks if check.name == "shear")
    assert shear.demand.value == approx(30 * 9806.65)


def test_a_cantilever_to_the_left():
    x = np.linspace(0, 4, 401)
    span = SpanEnvelope(x=100 * x, M_max=-2 * x**2, V=4 * x, left="free", right="column")
    found = cut_off(beam(bars_right="4DB25"), span)
    # 2DB25 hold the moment at √(2 × 18.21/4) = 3.018 m from the tip, and the others run d further
    assert found["top_cut_right"] == approx(98.2 + 53.6, abs=0.15) and found.hook and found.ok
    assert (found.pieces[0].start, found.pieces[0].end) == approx((40, 4000))


def test_top_bars_are_lapped_where_the_moment_hogs_all_along():
    span = loaded(6, 4, 30, 30, ("continuous", "continuous"))  # 12 t·m still hog at midspan
    found = cut_off(beam(bars_left="4DB25", bars_right="4DB25"), span)
    assert found.ok and found["lap"] == approx(1.3 * 147.6, abs=0.1)
    assert found["top_end_left"] + found["top_end_right"] - 600 >= found["lap"] - 0.01
    short = beam(bars_left="4DB25", bars_right="4DB25", top_end_left=380)
    assert "lap" in failing(cut_off(short, span))


def test_the_top_bars_of_a_back_span_run_to_its_end():
    found = cut_off(beam(), loaded(5, 1, right=25, ends=("simple", "continuous")))
    assert found.ok and [(piece.face, piece.start) for piece in found.pieces][0] == ("top", 0)


def test_bars_that_the_span_does_not_have_are_named():
    found = cut_off(beam(bars_left="2DB25", top_end_right=100), UniformSpan(L=700, wu=5))
    assert "Not used in this case: bars_left, top_end_right" in found.report()


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"x": [0, 400, 300]}, "must rise"),
        ({"x": "0, 3, 6"}, "must be a list"),
        ({"x": list(range(6000))}, "at most 5,?000"),
        ({"V": [1, 1]}, "each of the 3"),
        ({"V": [1, float("nan"), 1]}, "not a finite"),
        ({"V": [0, 4, 0]}, "shear cannot be zero"),
        ({"M_min": [0, 20, 0]}, "must not be greater"),
        ({"M_max": [0, 0, 0]}, "needs both"),
        ({"M_max": [5, 10, 0], "left": "column"}, "sagging moment at the end"),
        ({"M_max": [-5, 10, 0]}, "support that holds it"),
        ({"right": "free"}, "cantilever must be fixed"),
    ],
)
def test_an_impossible_envelope_is_refused(fields, cause):
    with pytest.raises(rcteach.InputError, match=cause):
        cut_off(beam(), SpanEnvelope(**{"x": [0, 300, 600], "M_max": [0, 10, 0], "V": [4, 4, 4], **fields}))


@pytest.mark.parametrize(
    ("fields", "cause"), [({"n_cut": 1.5}, "whole"), ({"legs": 0}, "between"), ({"h": 50}, "less")]
)
def test_an_impossible_beam_is_refused(fields, cause):
    with pytest.raises(rcteach.InputError, match=cause):
        beam(**fields)


def random_span(rng):
    """Two patterns of load, in N and mm."""
    L, ends = rng.uniform(5000, 9000), [rng.choice(["simple", "column", "continuous"]) for _end in range(2)]
    x, wu = np.linspace(0, L, rng.choice([9, 41])), rng.uniform(1, 2) * 1e9 / L**2
    moments, shears = [], []
    for share in (1.0, rng.uniform(0.2, 0.8)):
        left, right = (0.0 if end == "simple" else wu * L**2 / rng.uniform(8, 20) for end in ends)
        moments.append(share * wu * x * (L - x) / 2 - left * (1 - x / L) - right * x / L)
        shears.append(abs(share * wu * (L / 2 - x) + (left - right) / L))
    extremes = {"M_max": np.max(moments, 0), "M_min": np.min(moments, 0), "V": np.max(shears, 0)}
    return SpanEnvelope(x=x, **extremes, left=ends[0], right=ends[1], units=NMM)


@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_the_chosen_bars_enclose_any_envelope(code):
    rng, cut, lapped = random.Random(code), 0, 0
    for _ in range(60):
        span = random_span(rng)
        found = cut_off(beam(bar="DB20", s=10), span, code=code)
        assert found.ok, (failing(found), span)
        x = np.linspace(0, span.L, 1001)
        for face, moments in (("bottom", np.array(span.M_max)), ("top", -np.array(span.M_min))):
            area = np.zeros_like(x)
            for piece in (piece for piece in found.pieces if piece.face == face):
                ld = (
                    10
                    * found[
                        "ld"
                        if face == "bottom"
                        else "ld_right"
                        if piece.end == span.L and span.right != "simple"
                        else "ld_left"
                    ]
                )
                start = -np.inf if piece.start == 0 else piece.start  # it goes on into the support
                end = np.inf if piece.end == span.L else piece.end
                area += piece.bars.area * np.clip(np.minimum(x - start, end - x) / ld, 0, 1)
            T = area * 4000 * 0.0980665
            strength = 0.9 * T * (536 - T / (1.7 * 280 * 0.0980665 * 400))
            assert (strength >= np.interp(x, span.x, moments) - 1e-3 * moments.max()).all(), span
        cut, lapped = cut + (found.saved > 0), lapped + ("lap" in found.record.results)
    assert cut > 40 and lapped > 3
