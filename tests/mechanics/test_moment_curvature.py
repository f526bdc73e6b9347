import numpy as np
import pytest
from pytest import approx

from rcteach.core.units import KSC, TONNE
from rcteach.mechanics.elastic import cracked, uncracked
from rcteach.mechanics.materials import Steel, elastic, hognestad
from rcteach.mechanics.moment_curvature import deflected_shape, moment_curvature
from rcteach.mechanics.section import NoEquilibrium, Section
from rcteach.mechanics.shapes import Circle, Rectangle, Tee

STEEL, EC, FR, L = Steel(420, 200_000), 25_000, 3.0, 6000
SHAPE = Rectangle(300, 500)
X = np.linspace(0, L, 201)
CURVED = hognestad(28, EC).with_tension(FR, EC)


def curve_of(area, law=CURVED, **options):
    return moment_curvature(Section(SHAPE, [(450, area)], law, STEEL), **options)


def test_v1_cracked_section():
    section = cracked(SHAPE, [(440, 1472.6)], 2.04e6 / (15_100 * 240**0.5))
    assert approx(141_500, abs=50) == section.I / 1e4
    assert section.bar_stress(12.25e3 * TONNE) / KSC == approx([-2144], abs=1)
    assert (500 - section.c) / (440 - section.c) == approx(1.211, abs=5e-4)
    assert uncracked(SHAPE, [], 8).cracking_moment(2 * 240**0.5 * KSC) / TONNE / 1e3 == approx(3.87, abs=0.005)


@pytest.mark.parametrize("shape", [SHAPE, Tee(300, 500, 900, 60), Circle(500)])
def test_transformed_sections_agree_with_the_solver(shape):
    layers = [(50, 400), (450, 1500)]
    whole, split = uncracked(shape, layers, 8), cracked(shape, layers, 8)
    curve = moment_curvature(Section(shape, layers, elastic(EC).with_tension(FR, EC), STEEL))
    assert (curve.cracking.M, curve.cracking.c, curve.states.c[0]) == approx(
        (whole.cracking_moment(FR), whole.c, whole.c)
    )
    state = Section(shape, layers, elastic(EC), STEEL).at_curvature(2e-6)
    assert (state.c, state.M) == approx((split.c, EC * split.I * 2e-6))
    assert split.bar_stress(state.M) == approx(state.bar_stress)
    assert split.concrete_stress(state.M) == approx(EC * state.eps_top)


def test_yield_of_an_elastic_beam_by_hand():
    rho_n = 8 * 1500 / (300 * 450)
    kd = 450 * ((2 * rho_n + rho_n**2) ** 0.5 - rho_n)
    curve = curve_of(1500, elastic(EC))
    assert curve.cracking is None
    assert (curve.yielding.M, curve.yielding.curvature) == approx((630e3 * (450 - kd / 3), 0.0021 / (450 - kd)))


@pytest.mark.parametrize("area", [20, 200, 1500, 3000, 9000])
@pytest.mark.parametrize("P", [0, -5e3, 6e5, 3.3e6])
def test_the_curve_runs_in_equilibrium_through_its_named_states(area, P):
    curve = curve_of(area, P=P, points=40)
    states = curve.states
    assert len(states) == 40 and states.curvature[0] == 0 and (np.diff(states.curvature) > 0).all()
    assert approx(P, abs=0.01) == states.P
    for state in filter(None, (curve.cracking, curve.yielding, curve.crushing)):
        assert approx(state.M, rel=1e-6) == states[curve.index(state)].M


def test_an_over_reinforced_beam_never_yields():
    curve = curve_of(9000)
    assert curve.yielding is None and curve.ductility == 1 and curve.crushing.eps_top == 0.003


def test_a_beam_with_too_little_steel_peaks_as_it_cracks():
    curve = curve_of(100)
    assert approx(curve.cracking.M) == curve.peak.M
    assert curve.held[-1] == curve.crushing.M < curve.cracking.M


def test_an_uncracked_beam_deflects_as_the_handbook_says():
    curve = curve_of(1500, elastic(EC).with_tension(FR, EC))
    EI = EC * uncracked(SHAPE, [(450, 1500)], 8).I
    assert curve.deflection(X, 5 * X * (L - X) / 2).max() == approx(5 * 5 * L**4 / (384 * EI), rel=1e-4)
    assert curve.deflection(X, 5e3 * np.minimum(X, L - X)).max() == approx(1e4 * L**3 / (48 * EI))
    assert curve.deflection(X, 5e3 * (L - X), "cantilever")[-1] == approx(5e3 * L**3 / (3 * EI))


def test_uniform_curvature_on_uneven_stations():
    x = np.array([1000, 1500, 4000, 4100, 7000.0])
    assert deflected_shape(x, np.full(5, 1e-6)) == approx(1e-6 * (x - 1000) * (7000 - x) / 2)


def test_a_rising_load_leaps_the_dip_after_cracking():
    section = Section(SHAPE, [(450, 800)], CURVED, STEEL)
    curve = moment_curvature(section)
    Mcr = curve.cracking.M
    assert curve.curvature_at(Mcr) == approx(curve.cracking.curvature)
    leapt = curve.curvature_at(1.001 * Mcr)
    assert leapt > 3 * curve.cracking.curvature
    assert approx(Mcr, rel=0.01) == section.at_curvature(leapt).M
    with pytest.raises(NoEquilibrium):
        curve.curvature_at(1.001 * curve.peak.M)
    with pytest.raises(ValueError, match="other way"):
        curve.curvature_at(-1e6)


def test_the_history_of_a_beam_in_uniform_bending_follows_its_curvature():
    curve = curve_of(1500)
    assert curve.history(X, np.ones_like(X)).max(1) == approx(curve.states.curvature * L**2 / 8)
    assert (np.diff(curve.history(X, X * (L - X)).max(1)) > 0).all()


def test_a_flange_in_tension_stays_whole_up_to_the_cracking_moment():
    shape, layers = Tee(300, 500, 1500, 80).flipped(), [(450, 600)]
    curve = moment_curvature(Section(shape, layers, elastic(EC).with_tension(FR, EC), STEEL))
    whole = curve.states[: curve.index(curve.cracking) + 1]
    assert approx(EC * uncracked(shape, layers, 8).I * whole.curvature, abs=1) == whole.M
