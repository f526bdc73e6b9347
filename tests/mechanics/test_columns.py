import math

import numpy as np
import pytest
from pytest import approx

from rcteach.core.units import KSC, TONNE
from rcteach.mechanics.biaxial import BiaxialSection
from rcteach.mechanics.interaction import Bar, bars_round_circle, bars_round_rectangle, interaction, layers_of
from rcteach.mechanics.materials import Steel, block, hognestad
from rcteach.mechanics.section import NoEquilibrium, Section
from rcteach.mechanics.shapes import Circle, Rectangle

STEEL, SHAPE = Steel(420, 200_000), Rectangle(400, 600)
BARS = bars_round_rectangle(400, 600, 60, 3, 4, 491)
LOPSIDED = [*BARS, Bar(100, 120, 1200)]
BLOCK, CURVE = block(28, 0.85), hognestad(28, 25_000)


def test_c3_named_points():
    area, steel = 5 * math.pi * 25**2 / 4, Steel(4000 * KSC, 2.04e6 * KSC)
    curve = interaction(Section(SHAPE, [(60, area), (540, area)], block(280 * KSC, 0.85), steel))
    found = curve.compression.P, curve.balanced.P, curve.balanced.M / 1e3, curve.bending.M / 1e3
    assert np.array(found) / TONNE == approx([755.9, 258.4, 88.3, 48.8], abs=0.05)
    assert curve.balanced.c == approx(326.6, abs=0.05)
    assert (curve.tension.P, curve.decompression.eps_t) == approx((-2 * area * steel.fy, 0))
    assert curve.states.M.max() == approx(curve.balanced.M)


@pytest.mark.parametrize("law", [BLOCK, CURVE])
@pytest.mark.parametrize("fy", [240, 420, 690])
def test_unsymmetrical_steel_gives_one_closed_curve(law, fy):
    section = Section(SHAPE, [(60, 600), (540, 5000)], law, Steel(fy, 200_000))
    curve = interaction(section)
    assert (curve.P[0], curve.M[0]) == (curve.P[-1], curve.M[-1])
    assert (curve.P.min(), curve.P.max()) == approx((section.Pt, section.Po))
    assert approx(-curve.reverse.tension.M) == curve.tension.M
    assert (np.diff(curve.states.P) > 0).all() and (curve.states.c[:-1] > 600).sum() >= 2
    for P, M in zip(curve.P[::9], curve.M[::9], strict=True):
        assert curve.usage(P / 2, M / 2) == approx(0.5, rel=2e-3 if 0.9 * section.Po > P else 0.01)
    P = np.linspace(section.Pt, 0.95 * section.Po, 50)
    assert np.interp(P, curve.states.P, curve.states.M) == approx(curve.at_load(P).M, abs=3e-3 * curve.M.max())


def test_strength_at_an_eccentricity():
    curve = interaction(Section(Circle(500), layers_of(bars_round_circle(500, 60, 8, 491)), BLOCK, STEEL))
    e = np.array([0, 1, 30, 200, 5000])
    states = curve.at_eccentricity(e)
    assert approx(e, abs=1e-5) == states.M / states.P
    assert states.P[0] == approx(23.8 * (math.pi * 250**2 - 8 * 491) + 420 * 8 * 491)
    assert approx(curve.bending.M) == curve.at_eccentricity(math.inf).M
    assert curve.usage(2e6, 1e8) == approx(curve.usage(2e6, -1e8))
    assert (curve.usage(0, 0), curve.usage(-420 * 4 * 491, 0)) == approx((0, 0.5))


def test_plain_concrete():
    curve = interaction(Section(SHAPE, [], BLOCK, STEEL))
    assert approx(23.8 * 400 * 400) == curve.at_eccentricity(100).P
    assert curve.usage(1e5, 1e5 * 310) == curve.usage(-1, 0) == math.inf


def test_bars_round_a_section():
    assert layers_of(BARS) == [(60, 1473), (220, 982), (380, 982), (540, 1473)]
    assert np.array(layers_of(bars_round_circle(500, 50, 4, 100))) == approx(
        np.array([(50, 100), (250, 200), (450, 100)])
    )


@pytest.mark.parametrize("law", [BLOCK, CURVE])
def test_an_upright_axis_is_plain_bending(law):
    column = BiaxialSection(SHAPE, LOPSIDED, law, STEEL)
    upright = Section(SHAPE, layers_of(LOPSIDED), law, STEEL)
    sideways = Section(Rectangle(600, 400), [(200 - x, area) for x, _y, area in LOPSIDED], law, STEEL)
    for P in (-1e6, 0, 2e6, 0.97 * column.Po):
        ring = column.contour(P, 4)
        expected = [section.ultimate(P).M for section in (upright, sideways, upright.flipped(), sideways.flipped())]
        assert [ring.Mx[0], ring.My[1], -ring.Mx[2], -ring.My[3]] == approx(expected)
        assert approx(P, abs=0.01) == ring.P


@pytest.mark.parametrize("angle", [10, 56.3, 100, 200, 315])
@pytest.mark.parametrize("share", [0, 0.5, 0.9])
def test_the_block_is_the_polygon_that_is_drawn(angle, share):
    column = BiaxialSection(SHAPE, LOPSIDED, BLOCK, STEEL)
    state = column.at_axis_angle(angle, share * column.Po)
    x, y = column.compression_zone(state, 0.85)
    cross = x[:-1] * y[1:] - x[1:] * y[:-1]
    area, first_x, first_y = cross.sum() / 2, cross @ (x[:-1] + x[1:]) / 6, cross @ (y[:-1] + y[1:]) / 6
    (x0, y0), (xs, ys, _areas) = column.plastic_centroid, np.array(LOPSIDED).T
    assert 23.8 * area + state.bar_force.sum() == approx(share * column.Po, abs=0.01)
    assert 23.8 * (area * y0 - first_y) + state.bar_force @ (y0 - ys) == approx(state.Mx)
    assert 23.8 * (first_x - area * x0) + state.bar_force @ (xs - x0) == approx(state.My)


def test_the_moment_does_not_point_where_the_axis_does():
    column = BiaxialSection(SHAPE, BARS, CURVE, STEEL)
    state = column.at_moment_angle(30, 1.5e6)
    assert (state.moment_angle, state.P) == approx((30, 1.5e6), rel=1e-4) and state.axis_angle > 40
    assert approx(state.M) == column.at_moment_angle(210, 1.5e6).M
    x, y = column.neutral_axis(state)
    assert math.degrees(math.atan((y[1] - y[0]) / (x[1] - x[0]))) == approx(state.axis_angle)


@pytest.mark.parametrize("law", [BLOCK, CURVE])
@pytest.mark.parametrize(("ex", "ey"), [(0, 0), (0, 150), (-90, 0), (3, 4), (80, -150), (-900, 2000)])
def test_a_load_at_two_eccentricities(law, ex, ey):
    state = BiaxialSection(SHAPE, LOPSIDED, law, STEEL).at_eccentricity(ex, ey)
    assert (state.My / state.P, state.Mx / state.P) == approx((ex, ey), abs=1e-6 + 1e-4 * math.hypot(ex, ey))


def test_biaxial_loads_that_cannot_be_carried():
    column = BiaxialSection(SHAPE, LOPSIDED, BLOCK, STEEL)
    assert approx(0, abs=1) == column.at_moment_angle(30, column.Po).M
    with pytest.raises(NoEquilibrium):
        column.contour(1.001 * column.Po)
    with pytest.raises(NoEquilibrium):  # so near pure tension, the lopsided bars set the moment's direction
        column.at_moment_angle(30, 0.999 * column.Pt)
