import numpy as np
import pytest
from pytest import approx

from rcteach.core.units import KSC, TONNE
from rcteach.mechanics.materials import Steel
from rcteach.research.data import load
from rcteach.research.flexure import ES, FURLONG, K2_OVER_K1K3_DESIGN, MOMENT, RHO_MIN, refit_moment
from rcteach.research.laws import LAWS
from rcteach.research.statistics import summarise

BEAMS = load("flexure_beams")


@pytest.mark.parametrize("id", LAWS)
def test_the_law_hardly_changes_a_beams_strength(id):
    found = summarise(BEAMS.Mu, MOMENT[id](**BEAMS.columns))
    assert found.n == 12
    assert round(found.mean, 2) == 1.17 if id == "aci" else 1.16 <= round(found.mean, 2) <= 1.20


def test_published_prisms():
    prisms = load("stress_block_tests")
    strain = summarise(prisms.eps_u)
    assert (strain.low, strain.high, strain.mean) == approx((0.0020, 0.0045, 0.0031), abs=0.00005)
    assert np.sum(prisms.k2_over_k1k3 > K2_OVER_K1K3_DESIGN) == 5


@pytest.mark.parametrize(("b", "d", "As", "fc", "Mn"), [(200, 360, 942.5, 280, 12.07), (300, 440, 3436, 210, 40.5)])
def test_published_beams_whether_or_not_the_steel_yields(b, d, As, fc, Mn):
    found = MOMENT["aci"](b=b, d=d, rho=As / (b * d), fc=fc * KSC, fy=4000 * KSC)
    assert found / (1000 * TONNE) == approx(Mn, rel=0.002)


@pytest.mark.parametrize("id", LAWS)
def test_the_steel_stops_yielding_at_the_balanced_ratio(id):
    rho = LAWS[id].factors(60.0).rho_b(Steel(400.0, ES)) * np.array([0.999, 1.001])
    below, above = MOMENT[id].arguments(fc=60.0, fy=400.0, rho=rho)["fs"]
    assert below == 400 and 399 < above < 400


def test_a_law_predicts_nothing_where_it_does_not_exist():
    found = MOMENT["ns3473"](b=200.0, d=300.0, rho=0.01, fy=400.0, fc=np.array([900, 1400]) * KSC)
    assert list(np.isnan(found)) == [False, True]


def test_least_steel_by_hand():
    high = {id: rule(fc=900 * KSC, fy=4000 * KSC) * 4000 for id, rule in RHO_MIN.items() if id != "aci318-19"}
    assert high == approx({"aci318-89": 14, "eit": 24, "zia": 21.6, "kiatyuttachat": 24.6})
    assert [RHO_MIN[id](fc=200 * KSC, fy=4000 * KSC) for id in ("eit", "kiatyuttachat")] == approx([0.0035] * 2)
    assert RHO_MIN["aci318-19"](fc=np.array([25, 64]), fy=700.0) == approx([1.4 / 550, 2 / 550])


def test_furlong():
    assert FURLONG(L_over_d=np.array([15, 20])) == approx([4.75, 6])


def test_a_refit_to_the_rectangular_block_gives_its_constants():
    ideal = BEAMS.where(slice(None))
    ideal.columns["Mu"] = MOMENT["aci"](**BEAMS.columns)
    assert refit_moment(ideal).constants == approx({"A": 1, "B": -1 / 1.7})
