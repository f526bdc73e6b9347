"""Seeded random sections, solved here and by concreteproperties on the same law."""

import math
from functools import partial

import numpy as np
import pytest

from rcteach.mechanics.biaxial import BiaxialSection
from rcteach.mechanics.elastic import cracked
from rcteach.mechanics.interaction import Bar, bars_round_circle, bars_round_rectangle, interaction, layers_of
from rcteach.mechanics.materials import Law, Steel, block, elastic, hognestad
from rcteach.mechanics.moment_curvature import moment_curvature
from rcteach.mechanics.section import Section
from rcteach.mechanics.shapes import Circle, Rectangle, Tee
from tests.mechanics.oracle import corners, peer

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def straightened(fc, Ec):
    """Hognestad's curve in straight pieces, the only kind of law that both solvers can be given exactly."""
    law = hognestad(fc, Ec)
    eps = corners(law, 2)
    return Law(partial(np.interp, xp=eps, fp=law.stress(eps)), fc, kinks=tuple(eps[1:-1])), eps


def drawn(seed, kind, law):
    rng = np.random.default_rng(seed)
    b, h, fc = rng.uniform(280, 500), rng.uniform(400, 800), rng.uniform(20, 50)
    shape = {"rectangle": Rectangle(b, h), "tee": Tee(b, h, 2.5 * b, rng.uniform(70, 120)), "circle": Circle(h)}[kind]
    if kind == "circle":
        bars = bars_round_circle(h, 60, 6, rng.uniform(300, 700), start=10)
    else:
        bars = [Bar(0, 55, rng.uniform(100, 500)), *(Bar(x, h - 60, rng.uniform(300, 900)) for x in (-70, 70))]
    Ec = 4700 * math.sqrt(fc)
    curve, eps = straightened(fc, Ec)
    concrete = {
        "block": block(fc, rng.uniform(0.65, 0.85)),
        "curve": curve,
        "cracking": curve.with_tension(0.62 * math.sqrt(fc), Ec),
        "elastic": elastic(Ec),
    }[law]
    section = Section(shape, layers_of(bars), concrete, Steel(rng.uniform(300, 520), 200_000))
    return section, peer(
        shape, bars, concrete, section.steel, (0, section.plastic_centroid), eps=None if law == "block" else eps
    )


@pytest.mark.parametrize(
    ("seed", "kind", "law"),
    [(1, "rectangle", "block"), (2, "tee", "block"), (3, "circle", "block"), (4, "tee", "curve")],
)
def test_strength_with_and_without_axial_load(seed, kind, law):
    section, theirs = drawn(seed, kind, law)
    for P in (0.0, 0.4 * section.Po):
        expected, state = theirs.ultimate_bending_capacity(n=P), section.ultimate(P)
        assert (state.M, state.c) == pytest.approx((expected.m_x, expected.d_n), rel=0.01)


@pytest.mark.parametrize(("seed", "kind"), [(5, "rectangle"), (6, "tee"), (7, "circle")])
def test_interaction_curve_on_both_sides(seed, kind):
    section, theirs = drawn(seed, kind, "block")
    curve = interaction(section)
    for theta, side, sign in ((0, curve, 1), (math.pi, curve.reverse, -1)):
        points = theirs.moment_interaction_diagram(theta=theta, n_points=8, progress_bar=False).results
        found = np.interp([point.n for point in points], side.states.P, sign * side.states.M)
        assert found == pytest.approx([point.m_x for point in points], abs=0.01 * side.states.M.max())


@pytest.mark.parametrize("seed", [8, 9, 10])
def test_biaxial_bending(seed):
    rng = np.random.default_rng(seed)
    b, h = rng.uniform(300, 700, 2)
    bars = [Bar(x, y, rng.uniform(200, 800)) for x, y, _ in bars_round_rectangle(b, h, 60, 2, 3, 1)]
    law = hognestad(30, 26_000) if seed == 10 else block(rng.uniform(20, 50), 0.8)
    column = BiaxialSection(Rectangle(b, h), bars, law, Steel(420, 200_000))
    theirs = peer(column.shape, bars, law, column.steel, column.plastic_centroid, pieces=8)
    for angle in rng.uniform(-180, 180, 2):
        P = rng.uniform(0, 0.5) * column.Po
        expected, state = theirs.ultimate_bending_capacity(-math.radians(angle), P), column.at_axis_angle(angle, P)
        assert (state.Mx, state.My) == pytest.approx((expected.m_x, expected.m_y), abs=0.01 * state.M)


@pytest.mark.parametrize(
    ("seed", "kind", "law", "share"), [(11, "rectangle", "cracking", 0), (12, "tee", "curve", 0.15)]
)
def test_moment_curvature(seed, kind, law, share):
    section, theirs = drawn(seed, kind, law)
    P = share * section.Po
    curve = moment_curvature(section, P)
    first = curve.crushing.curvature / 100
    expected = theirs.moment_curvature_analysis(
        n=P,
        kappa0=first,
        kappa_inc=first,
        kappa_mult=4,
        kappa_inc_max=1,
        delta_m_min=9,
        delta_m_max=9,
        progress_bar=False,
    )
    k, M = np.array(expected.kappa), np.array(expected.m_x)
    assert len(k) >= 5
    assert M[:-1] == pytest.approx(section.at_curvature(k[:-1], P).M, rel=0.01)
    assert M[-1] == pytest.approx(curve.crushing.M, rel=0.01)
    assert M[1:] == pytest.approx(np.interp(k[1:], curve.states.curvature, curve.states.M), rel=0.01)


@pytest.mark.parametrize(("seed", "kind"), [(13, "tee"), (14, "circle")])
def test_cracked_section(seed, kind):
    section, theirs = drawn(seed, kind, "elastic")
    Ec = section.concrete.fc / section.concrete.eps_u
    expected, ours = theirs.calculate_cracked_properties(), cracked(section.shape, section.layers, 200_000 / Ec)
    assert (ours.c, ours.I) == pytest.approx((expected.d_nc, expected.e_iuu_cr / Ec), rel=0.01)
