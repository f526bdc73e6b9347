from pytest import approx

from rcteach.core.text import Reader
from rcteach.core.units import KSC
from rcteach.research.bond import MODELS, ORANGUN_WITH_STIRRUPS, refit_lap
from rcteach.research.data import load
from rcteach.research.statistics import summarise

LAPS = load("lap_splices")


def test_regression_gives_the_published_constants_back():
    fit = refit_lap(LAPS)
    assert tuple(fit.constants.values()) == approx((-2.6, 3.6, 7.8), abs=0.05)
    assert Reader().text(fit.equation).startswith("u = (−2.")


def test_published_statistics():
    found = summarise(LAPS.u, MODELS["kiatyuttachat"](**LAPS.columns))
    assert (found.n, found.mean, found.cov) == (39, approx(0.99, abs=0.005), approx(0.130, abs=0.001))
    assert summarise(LAPS.u, MODELS["kiatyuttachat-design"](**LAPS.columns)).unsafe == 2


def test_orangun_by_hand():
    lap = {"fc": 400 * KSC, "C": 40.0, "db": 20.0, "ls": 400.0}
    plain = 20 * (0.32 + 1.6 + 0.663)
    assert MODELS["orangun"](**lap) / KSC == approx(plain)
    assert ORANGUN_WITH_STIRRUPS(**lap, Atr=133.0, fyt=4000 * KSC, s=200.0) / KSC == approx(plain + 20)


def test_the_range_holds_its_tests_and_shuts_out_the_negative_part():
    model, thin = MODELS["kiatyuttachat"], {"fc": 50.0, "C_over_db": 0.6, "ls_over_db": 40.0}
    assert model.inside(**LAPS.columns).all()
    assert model(**thin) < 0 and "C/db = 0.6" in Reader().text(model.why_outside(**thin))
