"""A line of beams: the published and recomputed checks, another program, and equilibrium."""

import numpy as np
import pytest
from pytest import approx

from rcteach.codes import CODES
from rcteach.core.member import NMM
from rcteach.core.text import InputError
from rcteach.core.units import KGF
from rcteach.design.continuous.analysis import analyse_line
from rcteach.design.continuous.line import BeamLine, Column, Panel, PointLoad, Span, Support
from rcteach.mechanics import panel


def three_spans(**more):
    return BeamLine(spans=[Span(L="6 m", wD=20, wL=15, units="si")] * 3, b=300, h=560, units="si", **more)


AS_STIFF = Column(c1=560, c2=300, height=6000, units="si")


def random_line(rng):
    def span(low, high):
        L = rng.uniform(low, high)
        points = [
            PointLoad(x=rng.uniform(0, L), PD=rng.uniform(0, 5e4), PL=rng.uniform(0, 5e4), units=NMM)
            for _ in range(rng.integers(3))
        ]
        panels = [Panel(across=rng.uniform(2e3, 9e3), wD=4e-3, wL=3e-3, units=NMM) for _ in range(rng.integers(3))]
        loads = {"wD": rng.uniform(3, 30), "wL": rng.uniform(0, 30), "points": points, "panels": panels}
        return Span(L=L, stiffness=rng.uniform(0.5, 2), units=NMM, **loads)

    def column():
        return Column(c1=rng.uniform(200, 600), c2=300, height=3000, units=NMM) if rng.random() < 0.5 else None

    spans = [span(3e3, 9e3) for _ in range(rng.integers(1, 7))]
    supports = [Support(below=column(), above=column()) for _ in range(len(spans) + 1)]
    left, right = (span(1e3, 2e3) if rng.random() < 0.4 else None for _ in range(2))
    return BeamLine(spans=spans, supports=supports, left=left, right=right, b=300, h=600, units=NMM)


def test_cb1_a_panel_hands_its_load_to_its_beams():
    w, S, L = 1053.2 * KGF / 1e6, 4000, 5000
    short, long = panel.tributary(along=S, across=L), panel.tributary(along=L, across=S)
    per_metre = KGF / 1e3
    assert [w * short.equivalent_depth, panel.short_equivalent(w, S)] == approx([1404 * per_metre] * 2, rel=5e-4)
    assert [w * long.equivalent_depth, panel.long_equivalent(w, S, 0.8)] == approx([1657 * per_metre] * 2, rel=5e-4)
    assert [w * short.area, panel.short_total(w, S)] == approx([4213 * KGF] * 2, rel=5e-4)
    assert [w * long.area, panel.long_total(w, S, L)] == approx([6319 * KGF] * 2, rel=5e-4)
    assert [-long.loading(w).fixed_ends(L)[1], panel.long_fixed_end(w, S, L, 0.8)] == approx([3265e3 * KGF] * 2, 5e-4)
    assert short.loading(w).fixed_ends(S) == approx([-panel.short_fixed_end(w, S)] * 2)


@pytest.mark.parametrize("L", [4000, 6000, 8000, 8001, 12000])
def test_the_four_beams_carry_the_whole_panel(L):
    short, long = panel.tributary(along=4000, across=L), panel.tributary(along=L, across=4000)
    assert 2 * (short.area + long.area) == approx(4000 * L)
    assert (short.area == 0) == (L > 8000)


def test_cb3_three_spans_on_knife_edges():
    found = analyse_line(three_spans(supports=Support(width="0.4 m")), code="aci318-19")
    end, middle, _other = found.spans
    assert (found["M_hog"], found["M_sag"], found["V"]) == approx((187.2, 156.1, 175.2), abs=0.06)
    assert (middle.M_sag, middle.M_least) == approx((86.4e6, -21.6e6))
    assert (end.right.M_face, middle.left.M_face) == approx((153.1e6, 157.0e6), abs=6e4)
    assert [each.RD for each in found.supports] == approx([48e3, 132e3, 132e3, 48e3])


def test_cb4_three_spans_on_columns():
    found = analyse_line(three_spans(supports=Support(below=AS_STIFF, above=AS_STIFF)), code="aci318-19")
    end, middle, _other = found.spans
    moments = end.left.M, np.interp(3000, end.x, end.M_max), end.right.M, middle.left.M, middle.M_sag
    assert moments == approx([105.4e6, 92.2e6, 164.1e6, 155.6e6, 80.8e6], abs=6e4)
    assert found.supports[0].below.Mu == approx(105.4e6 / 2, abs=6e4)


def test_one_span_and_dead_load_alone():
    found = analyse_line(BeamLine(spans=[Span(L=6000, wD=20, units="si")], b=30, h=50), code="aci318-19")
    assert (found.M_sag, found.M_hog, found.V) == approx((1.4 * 20 * 6000**2 / 8, 0, 1.4 * 20 * 3000))


def pycba_loads(number, span, D, L):
    """Built from the members as given, in kN and m."""
    loads = [[number, 1, D * span.wD + L * span.wL]]
    loads += [[number, 2, (D * each.PD + L * each.PL) / 1e3, each.x / 1e3] for each in span.points]
    for each in span.panels:
        w, (S, long) = D * each.wD + L * each.wL, sorted((span.L, each.across))
        if S / long < 0.5:
            loads.append([number, 1, w * S / 2 if long == span.L else 0.0])
            continue
        peak, rise, length = w * S / 2, S / 2e3, span.L / 1e3
        loads += [[number, 5, 0.0, peak, 0.0, rise], [number, 5, peak, 0.0, length - rise, rise]]
        if length - 2 * rise > 1e-9:
            loads.append([number, 3, peak, rise, length - 2 * rise])
    return loads


def test_the_solver_agrees_with_pycba():
    pycba = pytest.importorskip("pycba")
    rng = np.random.default_rng(12)
    for _ in range(30):
        line = random_line(rng)
        found = analyse_line(line)
        row = rng.integers(len(found.patterns))
        case, loads, held = found.patterns[row], [], []
        for index, span in enumerate(line.members):
            loads += pycba_loads(index + 1, span, case.D, case.L * (index in case.loaded))
        for joint in line.joints:
            columns = [each for each in (joint.below, joint.above) if each] if joint else []
            held += [
                -1 if joint else 0,
                sum(4 * 25 * each.c2 * each.c1**3 / 12 / each.height for each in columns) / 1e3,
            ]
        EI = [25e-6 * 300 * 600**3 / 12 * span.stiffness for span in line.members]
        peer = pycba.BeamAnalysis([span.L / 1e3 for span in line.members], EI, held, loads)
        peer.analyze(npts=400)
        reactions = [R for R, joint in zip(found.response.reactions[row], line.joints, strict=True) if joint]
        assert reactions == approx(peer.beam_results.R * 1e3, rel=1e-6, abs=1e-3)
        for index, (span, theirs) in enumerate(zip(found.members, peer.beam_results.vRes, strict=True)):
            x = np.clip(theirs.x[2:-2] * 1e3 - span.start, 0, span.L)
            assert np.allclose(found.response.moment(index, x)[row], theirs.M[2:-2] * 1e6, atol=100)
            assert np.allclose(found.response.shear(index, x)[row], theirs.V[2:-2] * 1e3, atol=0.1)
            assert np.allclose(found.response.deflection(index, x)[row] / 25e3, theirs.D[2:-2] * 1e3, atol=0.02)


@pytest.mark.parametrize("code", CODES)
def test_reactions_sum_to_the_load_and_every_pattern_bounds_the_codes(code):
    rng = np.random.default_rng(3)
    for _ in range(10):
        line = random_line(rng)
        found, every = analyse_line(line, code=code), analyse_line(line, code=code, every_pattern=True)
        for kind in "DL":
            load = sum(
                getattr(span, "w" + kind) * span.L
                + sum(getattr(each, "P" + kind) for each in span.points)
                + sum(getattr(each, "w" + kind) * each.share(span.L).area for each in span.panels)
                for span in line.members
            )
            assert sum(getattr(each, "R" + kind) for each in found.supports) == approx(load)
        for index, (span, bound) in enumerate(zip(found.members, every.members, strict=True)):
            fine = found.response.moment(index, np.linspace(0, span.L, 501))
            assert fine.max() <= span.M_sag * (1 + 1e-3) + 1 and span.M_sag <= bound.M_sag * (1 + 1e-3)
            assert span.left.M_face <= bound.left.M_face + 1 and span.right.V <= bound.right.V + 1e-3


def test_its_envelopes_are_those_that_bars_and_stirrups_take():
    line = three_spans(supports=Support(width="0.4 m"), right=Span(L="1.5 m", wD=2, wL=1))
    end, middle, _last, cantilever = analyse_line(line, code="aci318-19").members
    assert (end.envelope().ends, end.envelope().L) == (("simple", "continuous"), 5800)
    assert (cantilever.envelope().ends, cantilever.envelope().L) == (("continuous", "free"), 1300)
    assert middle.shear_diagram().supports == ((0, 200), (5800, 6000))


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: BeamLine(spans=[], b=30, h=50), "at least one span"),
        (lambda: BeamLine(spans=[Span(L=500)] * 7, b=30, h=50), "at most 6"),
        (lambda: BeamLine(spans=[500], b=30, h=50), "Span"),
        (lambda: three_spans(supports=[Support()] * 2), "need 4 supports"),
        (lambda: three_spans(supports=Support(width="6 m")), "none of it clear"),
        (lambda: Span(L=500, points=[PointLoad(x=600, PD=1)]), "6 m lies beyond its span of 5 m"),
    ],
)
def test_an_impossible_line_gets_a_sentence(make, words):
    with pytest.raises(InputError, match=words):
        make()
