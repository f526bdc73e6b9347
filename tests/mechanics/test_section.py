import math

import numpy as np
import pytest
from pytest import approx

from rcteach.core.units import KSC, TONNE
from rcteach.mechanics.materials import Law, Steel, block, elastic, hognestad
from rcteach.mechanics.section import NoEquilibrium, Section
from rcteach.mechanics.shapes import Circle, Rectangle, Tee

STEEL = Steel(420, 200_000)
THAI = Steel(4000 * KSC, 2.04e6 * KSC)


def beam(layers, b=300, h=500):
    return Section(Rectangle(b, h), layers, block(28, 0.85), STEEL)


def random_section(seed, curved=False):
    rng = np.random.default_rng(seed)
    b, h, fc = rng.uniform(200, 600), rng.uniform(300, 1000), rng.uniform(15, 80)
    shape = (Rectangle(b, h), Tee(b, h, 3 * b, 0.2 * h), Circle(h), Tee(b, h, 3 * b, 0.2 * h).flipped())[seed % 4]
    depths = [0.9 * h, *rng.uniform(0.05 * h, 0.9 * h, rng.integers(0, 4))]
    Ec = 4700 * math.sqrt(fc)
    laws = hognestad(fc, Ec), hognestad(fc, Ec).with_tension(0.62 * math.sqrt(fc), Ec), block(fc, rng.uniform(0.65, 1))
    layers = [(depth, rng.uniform(0.001, 0.015) * shape.area) for depth in depths]
    return Section(shape, layers, laws[seed % (2 if curved else 3)], Steel(rng.uniform(240, 690), 200_000))


def summed(section, state):
    """P and M from twenty thousand slices."""
    h, law = section.shape.h, section.concrete
    y = (np.arange(20_000) + 0.5) * (h / 20_000)
    concrete = law.stress(state.strain(y)) * section.shape.width(y) * (h / 20_000)
    strain = state.strain(section.depths)
    bars = (section.steel.stress(strain) - law.displaced(strain)) * section.areas
    centre = section.plastic_centroid
    return concrete.sum() + bars.sum(), concrete @ (centre - y) + bars @ (centre - section.depths)


def test_a_singly_reinforced_beam_matches_the_hand_calculation():
    a = 1500 * 420 / (0.85 * 28 * 300)
    state = beam([(450, 1500)]).ultimate()
    assert (state.c, state.M, state.Cc, state.y_Cc) == approx((a / 0.85, 630e3 * (450 - a / 2), 630e3, a / 2), rel=1e-9)
    assert state.eps_t == approx(0.003 * (450 * 0.85 / a - 1), rel=1e-9)
    assert state.bar_stress == approx([-420]) and type(state.M) is type(state.c) is float


def test_a_doubly_reinforced_beam_matches_its_quadratic():
    c = max(np.roots([0.85 * 28 * 300 * 0.85, 600 * (600 - 23.8) - 2500 * 420, -600 * 600 * 60]))
    top = 600 * (600 * (c - 60) / c - 23.8)
    state = beam([(60, 600), (450, 2500)]).ultimate()
    assert (state.c, state.M) == approx((c, top * 390 + (2500 * 420 - top) * (450 - 0.425 * c)), rel=1e-9)


def test_a_tee_whose_block_reaches_the_web():
    flange = 23.8 * 500 * 80
    a = (4000 * 420 - flange) / (23.8 * 300)
    state = Section(Tee(300, 600, 800, 80), [(530, 4000)], block(28, 0.85), STEEL).ultimate()
    assert approx(flange * 490 + 23.8 * 300 * a * (530 - a / 2), rel=1e-9) == state.M


def test_a_circular_segment():
    angle = math.acos(1 - 0.85 * 200 / 250)
    area = 250**2 * (angle - math.sin(angle) * math.cos(angle))
    state = Section(Circle(500), [], block(28, 0.85), STEEL).at_depth(200)
    assert approx((23.8 * area, 23.8 * 2 / 3 * (250 * math.sin(angle)) ** 3), rel=1e-9) == (state.P, state.M)


def test_published_beams_f1_and_f2():
    one = Section(Rectangle(200, 420), [(360, 300 * math.pi)], block(280 * KSC, 0.85), THAI).ultimate()
    two = Section(Rectangle(300, 520), [(440, 3436)], block(210 * KSC, 0.85), THAI).ultimate()
    assert (0.85 * one.c, one.M / TONNE / 1e3) == approx((79.2, 12.07), rel=1e-3)
    assert (two.c, -two.bar_stress[0] / KSC, two.M / TONNE / 1e3) == approx((275.6, 3651, 40.5), rel=1e-3)


def test_a1_over_reinforced_with_top_steel():
    state = beam([(60, 200), (450, 5000)]).ultimate()
    assert (state.c, state.M / 1e6, state.eps_t * 1e5) == approx((281.8, 595.7, 179), abs=0.1)


def test_a3_neutral_axis_beyond_the_section():
    column = beam([(60, 1500), (340, 1500)], 400, 400)
    state = column.at_depth(450)
    assert (column.Po / 1e3, state.M / 1e6) == approx((4996.6, 89.3), abs=0.05)
    assert approx(4420, abs=0.5) == state.P / 1e3
    assert column.ultimate(state.P).c == approx(450)
    for P in (6000e3, 1.001 * column.Pt, math.nan, [0, 6000e3]):
        with pytest.raises(NoEquilibrium):
            column.ultimate(P)


def test_a4_no_load_and_almost_none():
    for P in (0, 1e-4, -1e-4):
        state = beam([(450, 1500)]).ultimate(P)
        assert (state.c, state.M / 1e6) == approx((103.8, 255.7), abs=0.05)


def test_a_load_within_the_step_at_a_bar_takes_the_shallower_depth():
    column = beam([(60, 3000), (440, 3000)])
    edge = 60 / 0.85
    above, below = column.at_depth(edge - 1e-6).P, column.at_depth(edge + 1e-6).P
    assert above - below == approx(23.8 * 3000, rel=1e-4)
    P = np.linspace(below - 1e4, above + 1e4, 41)
    states = column.ultimate(P)
    assert approx(P, abs=1e-3) == states.P
    assert ((states.c < edge) == (above > P)).all()
    assert [column.ultimate(p).c for p in P] == approx(states.c)


def test_many_areas_at_once_are_the_same_as_one_by_one():
    areas = np.array([[0, 300], [400, 2000], [900, 7000]])
    for law in (block(28, 0.85), hognestad(28, 25_000)):
        sections = [Section(Rectangle(300, 500), list(zip((60, 450), row, strict=True)), law, STEEL) for row in areas]
        for P in (0.0, 3.2e6, np.array([0, 1e5, 2e6])):
            expected = [s.ultimate(p).M for s, p in zip(sections, np.broadcast_to(P, 3), strict=True)]
            assert approx(expected) == sections[0].ultimate(P, areas).M


@pytest.mark.parametrize("seed", range(24))
def test_failure_is_in_equilibrium_from_pure_tension_to_pure_compression(seed):
    section = random_section(seed)
    Po, h = section.Po, section.shape.h
    P = np.linspace(section.Pt, Po, 41)
    states = section.ultimate(P)
    assert approx(P, abs=1e-9 * Po) == states.P
    assert states.Cc - states.Tc + states.bar_force.sum(-1) == approx(P, abs=1e-9 * Po)
    assert (states.c[-1], states.M[-1]) == approx((math.inf, 0), abs=1e-9 * Po * h)
    assert not any(np.isnan(value).any() for value in vars(states).values())
    for i in (7, 22, 38):
        force, moment = summed(section, states[i])
        assert (force, moment / h) == approx((P[i], states.M[i] / h), abs=2e-4 * Po)
        assert section.ultimate(P[i]).c == approx(states.c[i], rel=1e-7)


@pytest.mark.parametrize("seed", range(12))
def test_every_way_of_asking_finds_the_same_state(seed):
    section = random_section(seed, curved=True)
    P = (0.0, 0.1 * section.Po, 0.2 * section.Pt)[seed % 3]
    states = section.at_curvature(section.ultimate(P).curvature * np.array([0.7, 0.85, 1]), P)
    assert states.eps_top[-1] == approx(0.003)
    assert approx(states.M) == section.at_top_strain(states.eps_top, P).M
    assert approx(states.M) == section.at_bar_strain(states.eps_t, P).M
    assert approx(P, abs=1e-8 * section.Po) == section.at_plane(states.eps_top, states.curvature).P
    with pytest.raises(NoEquilibrium):
        section.at_curvature(1.01 * states.curvature[-1], P)


def test_a_crack_passing_a_bar_leaves_no_curvature_out_of_balance():
    section = Section(Rectangle(300, 500), [(400, 6000)], elastic(25_000).with_tension(3, 25_000), STEEL)
    assert approx(0, abs=1e-3) == section.at_curvature(np.linspace(4e-7, 2e-6, 2000)).P


def test_a_small_tension_leaves_the_section_uncracked():
    section = Section(Rectangle(300, 500), [(250, 1000)], elastic(25_000).with_tension(3, 25_000), STEEL)
    assert section.at_curvature(0.0, -1e5).eps_top == approx(-1e5 / (25_000 * 149_000 + 200_000 * 1000))


def test_a_softening_law_is_strongest_at_its_peak():
    section = Section(Rectangle(400, 400), [(60, 1500), (340, 1500)], hognestad(28, 20_000), STEEL)
    assert section.Po == approx(23.8 * 157_000 + 420 * 3000)
    assert section.at_depth(math.inf).eps_top == approx(2 * 23.8 / 20_000)
    assert section.at_depth(400).eps_top == approx(0.003)


def test_the_answer_scales_with_the_units():
    def solved(length, stress):
        layers = [(60 * length, 500 * length**2), (450 * length, 3000 * length**2)]
        shape = Tee(*(size * length for size in (300, 500, 700, 80)))
        section = Section(shape, layers, hognestad(28 * stress, 25e3 * stress), Steel(420 * stress, 2e5 * stress))
        return section.ultimate(3e5 * stress * length**2).M / (stress * length**3)

    assert solved(1e-3, 1e6) == approx(solved(1, 1), rel=1e-9)


def test_results_do_not_depend_on_the_order_of_calls():
    used = random_section(1)
    used.ultimate(0.5 * used.Po), used.ultimate(areas=[2 * used.areas]), used.at_curvature(1e-6), used.flipped()
    assert used.ultimate().M == random_section(1).ultimate().M


def test_factors_of_known_curves():
    parabola = Law(lambda eps: 30 * eps / 0.003 * (2 - eps / 0.003), fc=40)
    assert (parabola.k1, parabola.k2, parabola.k3) == approx((2 / 3, 3 / 8, 0.75))
    assert (block(28, 0.8).k1, block(28, 0.8).k2, elastic(25e3).k1, elastic(25e3).k2) == approx((0.8, 0.4, 0.5, 1 / 3))
    assert parabola.with_k3(0.6).stress(0.003) == approx(24)
    assert hognestad(28, 25e3).stress(0.0038) == approx(0.85 * 23.8)
    assert elastic(25e3).with_tension(3, 25e3).stress(np.array([-2e-4, -1e-4, 1e-4])) == approx([0, -2.5, 2.5])


def test_shapes():
    tee = Tee(300, 500, 900, 100)
    centroid = (150_000 * 250 + 60_000 * 50) / 210_000
    inertia = 300 * 500**3 / 3 + 600 * 100**3 / 3 - 210_000 * centroid**2
    assert (tee.area, tee.centroid, tee.inertia) == approx((210_000, centroid, inertia))
    assert (tee.flipped().centroid, tee.flipped().inertia) == approx((500 - centroid, inertia))
    assert (Circle(500).inertia, Rectangle(300, 500).inertia) == approx((math.pi * 500**4 / 64, 300 * 500**3 / 12))
    for shape in (tee, Circle(500), Rectangle(300, 500)):
        x, y = shape.outline()
        assert (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 == approx(shape.area, rel=2e-3)
        assert shape.width(501.0) == 0


@pytest.mark.parametrize(
    "make",
    [
        lambda: Rectangle(0, 500),
        lambda: Circle(math.nan),
        lambda: Tee(300, 500, 900, 600),
        lambda: Steel(-1, 2e5),
        lambda: block(28, 1.2),
        lambda: hognestad(28, 25e3, peak=23.8),
        lambda: beam([(550, 100)]),
        lambda: beam([(450, -100)]),
        lambda: beam([(450, 100)]).at_curvature(-1e-6),
    ],
)
def test_nonsense_is_refused(make):
    with pytest.raises(ValueError):
        make()
