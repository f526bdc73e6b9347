import numpy as np
import pytest
from pytest import approx

from rcteach.core.text import Reader
from rcteach.core.units import KSC
from rcteach.research.data import load
from rcteach.research.shear import CRACKING, FAILURE, refit_power, refit_sum
from rcteach.research.statistics import summarise

PLAIN, STIRRUPS = load("shear_no_stirrups"), load("shear_with_stirrups")
CASES = ((CRACKING, PLAIN, "vcr", 42), (FAILURE, PLAIN, "vu", 43), (FAILURE, STIRRUPS, "vu", 44))
PUBLISHED = {
    "eit-detailed": ((1.36, 18.4), (1.58, 22.2), (1.44, 32.3)),
    "eit-simple": ((1.47, 20.2), (1.71, 25.3), None),
    "zsutty": ((1.07, 16.8), (1.15, 19.5), (1.23, 30.0)),
    "pittaya": ((1.03, 16.8), (1.00, 19.5), (1.21, 30.0)),
    "ahmad": (None, (1.56, 18.0), (1.50, 25.1)),
    "sarsam": (None, None, (1.39, 29.4)),
    "kiatyuttachat-sum": ((1.01, 17.6), (1.00, 19.5), (1.19, 31.9)),
    "kiatyuttachat-power": ((1.01, 16.8), (1.01, 19.5), (1.19, 30.2)),
    "kiatyuttachat-sum-design": (None, None, (1.38, 31.4)),
    "kiatyuttachat-power-design": (None, None, (1.38, 29.8)),
}


@pytest.mark.parametrize(("id", "case"), [(id, i) for id, row in PUBLISHED.items() for i in range(3) if row[i]])
def test_published_statistics(id, case):
    models, tests, result, n = CASES[case]
    found = summarise(tests[result], models[id](**tests.columns))
    assert found.n == n
    assert found.mean == approx(PUBLISHED[id][case][0], abs=0.01)
    assert 100 * found.cov == approx(PUBLISHED[id][case][1], abs=0.6)


@pytest.mark.parametrize(
    ("fit", "result", "constants"),
    [(refit_sum, "vcr", (0.608, 416)), (refit_sum, "vu", (0.554, 873)),
     (refit_power, "vcr", (10.91, 0.317)), (refit_power, "vu", (11.25, 0.376))],
)  # fmt: skip
def test_least_squares_gives_the_published_constants_back(fit, result, constants):
    assert tuple(fit(PLAIN, result).constants.values()) == approx(constants, rel=0.005)


def test_a_refit_is_a_curve_with_the_range_of_its_tests():
    fit = refit_sum(PLAIN)
    beam = {"fc": 400 * KSC, "rho": 0.03, "a_over_d": 3.0}
    assert fit(**beam) / KSC == approx(0.554 * 20 + 8.73, rel=0.005)
    assert fit(**beam, rfy=1.0) == approx(fit(**beam) + 1)
    assert list(fit.inside(a_over_d=np.array([2.6, 2.7, 4.0, 4.1]))) == [False, True, True, False]
    assert Reader().text(fit.equation).startswith("vu = 0.55")


def test_the_beams_below_the_detailed_formula_all_have_light_stirrups():
    low = STIRRUPS.where(STIRRUPS.vu < FAILURE["eit-detailed"](**STIRRUPS.columns))
    assert len(low) == 6
    assert np.round(low.rfy / KSC / np.sqrt(low.fc / KSC), 2).max() <= 0.20


def test_aci_318_19():
    aci = FAILURE["aci318-19"]
    assert aci(fc=28.0, rho=0.01, d=1000.0) * 300 * 1000 == approx(142.8e3, rel=1e-3)
    assert aci(fc=28.0, rho=0.005, d=120.0) * 1000 * 120 == approx(71.7e3, rel=1e-3)
    # At 100 MPa the least stirrups are 0.62 MPa; λs is √0.4, and the cube root of ρ is 0.3 (or 0.2).
    deep = {"fc": 100.0, "d": 1000.0}
    assert aci(**deep, rho=0.027, rfy=np.array([0.6, 0.7])) == approx([1.98 * 0.4**0.5 + 0.6, 1.98 + 0.7])
    assert aci(**deep, rho=0.008, rfy=0.7) == approx(1.7 + 0.7)


def test_limits_by_hand():
    fc = 400 * KSC
    assert FAILURE["mphonde"](fc=fc) / KSC == approx(17.49)
    assert FAILURE["eit-detailed"](fc=fc, rho=0.01, a_over_d=0.5) / KSC == approx(11.76)
    assert FAILURE["eit-detailed"](fc=fc, rho=0.06, a_over_d=1.0) / KSC == approx(18.6)
    assert FAILURE["ahmad"](fc=fc, rho=0.06, a_over_d=3.0, d=100.0) / KSC == approx(2 * 8.52)


def test_the_tests_lie_in_the_range_that_was_fitted_to_them():
    assert FAILURE["kiatyuttachat-sum"].inside(**PLAIN.columns).all()
