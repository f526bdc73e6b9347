"""A line of beams by the short cuts, its redistribution, its bars and deflection, and a span loaded until it hinges."""

import numpy as np
import pytest
from pytest import approx

from rcteach.codes import CODES
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Elastic
from rcteach.core.member import NMM
from rcteach.core.record import QUIET
from rcteach.core.text import InputError
from rcteach.design import BeamSection, Forces, check_flexure
from rcteach.design.continuous import two_cycle as cycles
from rcteach.design.continuous.analysis import analyse_line
from rcteach.design.continuous.coefficients import by_coefficients
from rcteach.design.continuous.deflection import deflect_line
from rcteach.design.continuous.hinges import HingingBeam, load_to_hinges
from rcteach.design.continuous.line import BeamLine, Column, Panel, PointLoad, Span, Support
from rcteach.design.continuous.redistribution import allowed_share, redistribute
from rcteach.design.continuous.steel import LineSteel, design_line
from rcteach.mechanics import spans
from rcteach.mechanics.hinges import PlasticSpan
from tests.design.test_continuous import AS_STIFF, random_line, three_spans

ACI = "aci318-19"
STEEL = LineSteel(fc=28, fy=420, bar="DB25", units="si")


def uniform(*lengths, wD=20, wL=15, **more):
    return BeamLine(spans=[Span(L=L, wD=wD, wL=wL, units="si") for L in lengths], b=300, h=560, units="si", **more)


def test_cb2_the_coefficients_of_a_strip_on_spandrel_beams():
    line = uniform(4287, 4515, 4515, 4287, wD=3.751 / 2.8, wL=3.751 / 2.8, supports=Support(width=30, spandrel=True))
    found = by_coefficients(line, code=ACI)
    moments = [found[name] for name in ("M1_left", "M1", "M1_right", "M2", "M2_right")]
    assert moments == approx([2.48, 4.26, 6.30, 4.16, 6.06], abs=0.011)
    assert found["V"] == approx(8.59, abs=0.011)


def test_the_other_coefficients():
    two = by_coefficients(uniform(6000, 6000), code=ACI)
    assert [two["M1_left"], two["M1"], two["M1_right"]] == approx([0, 48 * 36 / 11, 48 * 36 / 9])
    held = by_coefficients(three_spans(supports=Support(below=AS_STIFF, width=0)), code=ACI)
    assert [held["M1_left"], held["M1"], held["M2_left"]] == approx([48 * 36 / k for k in (16, 14, 11)])
    wall = Column(c1=1000, c2=300, height=3000, units="si")
    fixed = by_coefficients(three_spans(supports=Support(below=wall)), code=ACI)
    assert [fixed["M1_left"], fixed["M1_right"], fixed["M2_left"]] == approx([48 * 25 / 12] * 3)


@pytest.mark.parametrize(
    ("line", "code", "words"),
    [
        (uniform(6000), ACI, "two spans or more"),
        (uniform(6000, 6000, right=Span(L=150, wD=2)), ACI, "no cantilever"),
        (uniform(5000, 6010), ACI, "6.01 m is over 1.2 times its neighbour of 5 m"),
        (uniform(6000, 6000, wD=5, wL=15.1), "eit", "over 3 times the dead load"),
        (BeamLine(spans=[Span(L=600, wD=1, points=[PointLoad(x=300, PD=1)])] * 2, b=30, h=50), ACI, "uniform load"),
        (BeamLine(spans=[Span(L=600, wD=1), Span(L=600, wD=2)], b=30, h=50), ACI, "same load"),
        (uniform(6000, 6000), "ec2", "Eurocode 2 has no moment coefficients"),
    ],
)
def test_the_coefficients_are_refused_outside_their_conditions(line, code, words):
    with pytest.raises(InputError, match=words):
        by_coefficients(line, code=code)


def test_the_coefficients_hold_on_their_limits():
    assert by_coefficients(uniform(5000, 6000, wD=5, wL=15), code=ACI).ok


def test_cb4_two_cycles():
    C = cycles.carried_over(DF=1 / 4, T=867, D=315)
    assert (C, cycles.balanced(X=867 + C, DF=1 / 3, across=0)) == approx((69, 624))
    end, middle, _last = cycles.two_cycle(
        three_spans(supports=Support(below=AS_STIFF, above=AS_STIFF)), code=ACI
    ).moments
    found = np.array([end.left, end.middle, end.right, middle.left, middle.middle]) / 1e6
    assert found == approx([102.0, 93.0, 164.3, 156.8, 83.3], abs=0.051)


def test_two_cycles_are_exact_for_two_spans_and_for_a_cantilever():
    first, second, _tip = cycles.two_cycle(
        uniform(6000, 6000, right=Span(L=2000, wD=20, wL=15, units="si")), code=ACI
    ).moments
    assert (first.left, second.right) == approx((0, 48 * 2000**2 / 2))
    assert cycles.two_cycle(uniform(6000, 6000), code=ACI)["M_hog"] == approx(48 * 36 / 8)


@pytest.mark.parametrize(("code", "share"), [(ACI, 0.20), ("eit-2021", 0.20), ("eit", 0.160)])
def test_cb3_what_a_section_may_shed(code, share):
    beam = LumpedBeam(code=CODES[code], b=300, h=560, d=500, As=850, fc=28, fy=420)
    assert allowed_share(QUIET, beam) == approx(share, abs=6e-4)


@pytest.mark.parametrize(
    ("code", "As", "share"),
    [("ec2", 1256.6, 0.244), ("ec2", 600, 0.3), ("ec2", 2400, 0), (ACI, 2400, 0), ("eit", 2400, 0)],
)
def test_less_ductile_sections_shed_less(code, As, share):
    """U1 has x = 113.8, so δ = 0.44 + 1.25 × 113.8/450."""
    beam = LumpedBeam(code=CODES[code], b=300, h=500, d=450, As=As, fc=30, fy=500)
    assert allowed_share(QUIET, beam) == approx(share, abs=6e-4)


def test_cb3_redistribution_stays_inside_the_sagging_envelope():
    found = redistribute(analyse_line(three_spans(), code=ACI), "20 %")
    row = [case.loaded for case in found.patterns].index((0, 1))
    assert (found["M_hog"], found.spans[0].M[row].max() / 1e6, found["M_sag"]) == approx(
        (149.8, 147.6, 156.1), abs=0.11
    )
    assert found.response.reactions[row].sum() == approx((48 + 48 + 24) * 6000)


def test_redistribution_is_checked():
    def failed(line, code, share):
        found = redistribute(analyse_line(line, code=code), share)
        return [check.name for check in (*found.checks, *design_line(found, STEEL).checks) if not check.ok]

    assert failed(three_spans(), ACI, 0.1) == []
    assert failed(three_spans(), ACI, 0.25) == ["redistribution"]
    assert failed(uniform(6000, 2500), "ec2", 0.1) == ["span_ratio"]


@pytest.mark.parametrize(("code", "Im", "I1", "sag"), [("eit", 14.32, 10.10, 4.05), (ACI, 11.58, 10.12, 4.55)])
def test_cb5_the_deflection_of_an_inner_span(code, Im, I1, sag):
    def Ie(Ig, Icr, Mcr, Ma):
        section = Elastic(Ec=21525, fr=0, n=0, Ig=Ig * 1e9, centroid=0, Mcr=Mcr * 1e6, c=0, Icr=Icr * 1e9)
        return CODES[code].serviceability.stiffness(QUIET, section, Ma=Ma * 1e6)

    middle, end = Ie(25.05, 10.31, 131.8, 203.4), Ie(13.64, 10.05, 95.04, 406.7)
    assert (middle / 1e9, end / 1e9) == approx((Im, I1), abs=0.011)
    mean = spans.mean_of_three(Im=middle, I1=end, I2=end)
    assert spans.midspan_deflection(L=9144, Mm=203.4e6, M1=406.7e6, M2=406.7e6, Ec=21525, Ie=mean) == approx(
        sag, abs=0.006
    )


def test_an_uncracked_beam_deflects_as_the_tables_say():
    """Two spans sag w·L⁴/192EI at midspan; a cantilever adds to its own w·a⁴/8EI the turn of its support."""
    EI = 4700 * 28**0.5 * 300 * 560**3 / 12
    found = analyse_line(uniform(6000, 6000, wD=4, wL=0), code=ACI)
    assert deflect_line(found, design_line(found, STEEL)).immediate == approx({1: 4 * 6000**4 / 192 / EI})
    found = analyse_line(uniform(2000, wD=4, wL=0, right=Span(L=2000, wD=4, units="si")), code=ACI)
    tip = 4 * 2000**4 * (1 / 8 + 1 / 6 - 1 / 24) / EI
    assert deflect_line(found, design_line(found, STEEL)).immediate == approx({2: tip})


@pytest.mark.parametrize(("code", "bf"), [("eit", 1500), (ACI, 300 + 2 * 5600 / 8), ("ec2", 300 + 2 * (370 + 510))])
def test_a_span_has_its_flange_and_a_support_has_none(code, bf):
    span = Span(L=600, wD=0.4, panels=[Panel(across=400, wD=400, wL=300)] * 2)
    found = analyse_line(BeamLine(spans=[span] * 2, b=30, h=55, supports=Support(width=40)), code=code)
    design = design_line(found, STEEL.changed(hf=120))
    assert (design.bottom[0].bf, design.top[1].bf) == approx((bf, 0))


@pytest.mark.parametrize("code", CODES)
def test_each_design_passes_its_own_check(code):
    rng, checked = np.random.default_rng(5), 0
    for _ in range(5):
        design = design_line(analyse_line(random_line(rng), code=code), STEEL)
        places = [place for place in design.top + design.bottom if place.Mu]
        assert design.ok == all(place.built for place in places)
        for place in (place for place in places if place.built):
            section = BeamSection(b=300, h=600, d=place.built.beam.d, bars=place.built.bars, fc=28, fy=420, units=NMM)
            assert check_flexure(section, Forces(Mu=place.Mu, units=NMM), code=code).ok
            checked += 1
    assert checked > 10


def test_the_classical_collapse_loads():
    propped, fixed = (PlasticSpan(L=1.0, EI=1.0, M_hog=1.0, M_sag=1.0, fixed=each) for each in (False, True))
    assert (propped.w_hinge, propped.w_collapse, propped.peak(propped.w_collapse)) == approx((8, 11.657, 0.4142), 1e-4)
    assert (fixed.w_hinge, fixed.w_collapse, fixed.turn(16.0), fixed.sag(16.0, 0.5)) == approx((12, 16, 1 / 6, 1 / 12))


@pytest.mark.parametrize("fixed", [False, True])
@pytest.mark.parametrize("M_sag", [0.2, 0.45, 0.7, 2.0])
def test_a_hinging_span_keeps_equilibrium_its_strengths_and_its_supports(fixed, M_sag):
    span, x = PlasticSpan(L=1.0, EI=1.0, M_hog=1.0, M_sag=M_sag, fixed=fixed), np.linspace(0, 1, 2001)
    assert span.moments(span.w_collapse) == approx((1.0, M_sag))
    for w in np.linspace(0.5 * span.w_hinge, span.w_collapse, 7):
        M, sag = span.moment(w, x), span.sag(w, x)
        assert M.max() == approx(span.moments(w)[1], 1e-5) and M.max() <= M_sag + 1e-9 and M.min() >= -1 - 1e-9
        assert (sag[-2] - sag[-1]) / x[1] == approx(span.turn(w) if span.support_first else 0, abs=1e-3)


def test_ductility_decides_how_a_beam_fails():
    beam = HingingBeam(L=6000, w=40, b=300, d=500, h=560, As_hog=850, As_sag=850, fc=28, fy=420, units="si")
    light, heavy = load_to_hinges(beam, code=ACI), load_to_hinges(beam.changed(As_hog=2700, As_sag=2700), code=ACI)
    Mp = 0.9 * 850 * 420 * (500 - 25) / 1e6
    assert (light["eps_t"], light["w_hinge"], light["w_allowed"]) == approx((0.0225, 8 * Mp / 36, 10 * Mp / 36))
    assert light.share == approx(1 - Mp / 180) and light.ok and not light.crushes
    assert heavy.crushes and heavy["w_allowed"] == approx(heavy["w_hinge"])
    assert not load_to_hinges(beam.changed(w=43), code=ACI).ok
