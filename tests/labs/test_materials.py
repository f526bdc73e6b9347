import numpy as np
import pytest
from pytest import approx

from rcteach import InputError, solve


def test_every_modulus_by_hand():
    found = solve("stress-strain", fc=900)
    # 15,100 × 30; 47,000 × 9.9329; 48,200 × 7.6961; 318,000 + 70,000; 342,000 × 1.14471
    expected = {"aci": 453_000, "mc90": 466_846, "ns3473": 370_952, "carrasquillo": 388_000, "tomosawa": 391_491}
    assert {id: found[f"Ec_{id}"] for id in expected} == approx(expected, rel=1e-4)
    assert any("overestimates" in warning for warning in found.warnings)
    assert not solve("stress-strain", fc=400).warnings


@pytest.mark.parametrize(
    ("test", "name", "value"),
    [("rupture", "fr_carrasquillo", 93), ("splitting", "fsp_ahmad_lower", 47.7), ("direct", "fct_mc90", 60.59)],
)
def test_tensile_strength_by_hand(test, name, value):
    assert solve("stress-strain", fc=900, tension=test)[name] == approx(value, rel=1e-3)


def test_each_code_has_its_own_formulas():
    eit = solve("stress-strain", fc=400, fy=4000)
    assert [eit[name] for name in ("Ec", "fr", "eps_y")] == approx([302_000, 40, 4000 / 2.04e6])
    aci = solve("stress-strain", code="aci318-19", units="si", fc=25, fy=420)
    assert [aci[name] for name in ("Ec", "fr", "eps_y")] == approx([23_500, 3.1, 0.0021])


def test_the_curve_by_hand():
    found = solve("stress-strain", fc=700)
    # n = 4.8; the secant has lost 5 % where x^n = 3.8/19, at x = 0.7151; past the peak x = 1.1982 and n·k = 8.549
    assert [found[name] for name in ("eps_0", "straight_to", "left_past_peak")] == approx(
        [0.002523, 4.8 * 0.7151 / 4, 4.8 * 1.1982 / (3.8 + 1.1982**8.549)], rel=1e-3
    )


def test_mugurumas_curve_by_hand():
    found = solve("stress-strain", fc=1005, law="muguruma")
    assert (found["eps_0"], found["left_past_peak"]) == approx((0.0026, 0.0009 / 0.0014))


def test_stronger_concrete_is_straighter_peaks_later_and_is_more_brittle():
    found = [solve("stress-strain", fc=fc) for fc in range(200, 1201, 200)]
    for name, sign in (("straight_to", 1), ("eps_0", 1), ("left_past_peak", -1)):
        assert (sign * np.diff([one[name] for one in found]) > 0).all(), name


def test_a_mix_and_confinement():
    mix = solve("stress-strain", fc=600, aggregate="limestone", admixture="fly-ash", density=2.16)
    assert mix["Ec_mix"] == approx(1.2 * 1.1 * 342_000 * 0.81)
    for fc, gain in ((280, 160), (900, 120)):
        found = solve("stress-strain", fc=fc, fl=40)
        assert (found["fcc_richart"], found["fcc_bjerkeli"]) == approx((fc + 164, fc + gain))


def test_creep_and_shrinkage_by_hand():
    found = solve("creep-shrinkage", t=32, fc=420, stress=100, L=400, eps_sh_u=0.00067)
    Ct, elastic = 2.4 * 8 / 18, 100 / 309_458  # 32^0.6 = 8
    assert (found["Ct"], found["eps_sh"]) == approx((Ct, 0.00032))
    assert found["shortening"] == approx(400 * (elastic * (1 + Ct) + 0.00032), rel=1e-5)


def test_on_the_first_day_the_strain_is_elastic_and_with_no_load_it_is_shrinkage():
    assert solve("creep-shrinkage", t=0, fc=400, stress=151)["eps"] == approx(0.0005)
    assert solve("creep-shrinkage", t=35, stress=0, eps_sh_u=0.0004)["eps"] == approx(0.0002)


def test_a_high_stress_is_warned_of_and_a_crushing_one_refused():
    assert not solve("creep-shrinkage", fc=280, stress=140).warnings
    assert "too low" in solve("creep-shrinkage", fc=280, stress=150).warnings[0]
    with pytest.raises(InputError, match="crushed"):
        solve("creep-shrinkage", fc=280, stress=280)
