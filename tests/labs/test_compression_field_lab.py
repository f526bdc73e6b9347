import pytest
from pytest import approx

from rcteach import labs, solve
from rcteach.core.text import InputError

LAB = "compression-field"
DEEP = {"b": 300, "d": 1000, "h": 1100, "As": 3000, "a": 3000, "fc": 30, "ag": 20, "units": "si"}
STIRRUPS = {**DEEP, "d": 540, "h": 600, "As": 4000, "a": 1800, "fy": 400, "Av": 157, "s": 200, "fyt": 400}
PV20 = {"member": "panel", "fc": 19.6, "eps_c": 0.0018, "ag": 6, "s_crack": 50, "units": "si"}
PV20 |= {"rho_x": 0.0179, "fy": 460, "rho_y": 0.0089, "fyt": 297}


def results(found, *names):
    return [found[name] for name in names]


@pytest.mark.parametrize("code", labs.find(LAB).codes)
def test_the_general_method_is_the_same_under_every_code(code):
    found = solve(LAB, **DEEP, code=code)
    assert results(found, "V", "beta", "V_mc2010") == approx([214.0, 0.1447, 222.0], rel=4e-4)
    found = solve(LAB, **STIRRUPS, code=code)
    assert results(found, "V", "theta", "Vc", "V_mc2010") == approx([360.9, 34.85, 141.8, 370.0], rel=4e-4)


def test_the_bars_pull_by_hand():
    # M/dv is 360.9 × 1314/486 = 975.8 kN, and (V − Vs/2)·cot θ is (360.9 − 109.55) × 1.436 = 361.0 kN.
    assert results(solve(LAB, **STIRRUPS), "T") == approx([1336.8], rel=1e-3)


@pytest.mark.parametrize(
    ("change", "opening"),
    [({"fy": 300}, "Flexure comes first"), ({"s": 350}, "The stirrups are too far apart"),
     ({"a": 700, "fy": 220}, "The main bars yield first")],
)  # fmt: skip
def test_a_strength_that_is_not_reached_says_why(change, opening):
    assert solve(LAB, **STIRRUPS | change).verdict.startswith(opening)


@pytest.mark.parametrize(("change", "words"), [({"a": 500}, "strut-and-tie"), ({"As": 50_000}, "cannot fit")])
def test_an_impossible_beam_is_refused(change, words):
    with pytest.raises(InputError, match=words):
        solve(LAB, **DEEP | change)


def test_the_panel_pv20():
    found = solve(LAB, **PV20, eps_1=0.002)
    assert results(found, "v", "theta", "gamma", "v_max") == approx([2.856, 41.30, 0.002277, 4.355], rel=5e-4)
    assert solve(LAB, **PV20, omit="tension")["v_max"] == approx(3.843, abs=0.004)
    assert solve(LAB, **PV20, eps_1=0.02).verdict.startswith("The panel crushed")


@pytest.mark.parametrize(("model", "plain", "with_stirrups"), [("csa", 214.0, 360.9), ("mc2010", 222.0, 370.0)])
def test_both_methods_are_models_of_the_shear_strength_lab(model, plain, with_stirrups):
    common = {"model": model, "b": 300, "fc": 30, "units": "si"}
    assert solve("shear-strength", **common, d=1000, rho=0.01, a_over_d=3)["V_model"] == approx(plain, rel=4e-4)
    beam = {"d": 540, "rho": 4000 / (300 * 540), "a_over_d": 1800 / 540, "rfy": 157 * 400 / (300 * 200)}
    found = solve("shear-strength", **common, **beam, tests="stirrups")
    assert found["V_model"] + 157 * 0.4 * 540 / 200 == approx(with_stirrups, rel=4e-4)
