import math
import random

import numpy as np
import pytest
from pytest import approx

from rcteach import labs, solve
from rcteach.core.record import QUIET
from rcteach.core.text import InputError
from rcteach.design.shear.layout import places

EXAMPLE = {"b": 40, "d": 53.6, "fc": 280, "fy": 4000, "bar": "DB10", "legs": 2}
ROUND = {"b": 30, "d": 50, "fc": 400, "fy": 4000}  # √f′c·b·d = 30 t
ACI = {"b": 300, "d": 500, "fc": 25, "fy": 420, "code": "aci318-19", "units": "si"}  # √f′c·b·d = 750 kN
AV = math.pi / 2  # of two legs of DB10, in cm²


def failed(found):
    return [check["name"] for check in found.checks if not check["ok"]]


@pytest.mark.parametrize("load", [{"Vu": 30.67}, {"Vu_face": 34.96, "wu": 8}, {"Vu": 30.67, "wu": 8}])
def test_the_published_example(load):
    found = solve("stirrups", **EXAMPLE, **load)
    assert [found[name] for name in ("Vu", "Vc", "Vs", "s", "s_max")] == approx([30.67, 19.01, 17.07, 19.7, 26.8], 2e-3)
    assert found["spacing"] == approx(17.5) and not failed(found)


def test_the_sign_of_the_shear_does_not_matter():
    up, down = (solve("stirrups", **{**ACI, "d": 450, "fc": 28}, Vu=Vu) for Vu in (200, -200))
    assert up.to_dict() == down.to_dict()
    assert (up["Vc"], up["Vs"], up["s"], up["s_max"]) == approx((121.44, 145.23, 204.4, 225), rel=1e-3)


@pytest.mark.parametrize(("Vs", "s_max", "faults"), [(32.9, 25, []), (33.1, 12.5, []), (63.1, 12.5, ["section"])])
def test_eit_halves_the_spacing_and_then_enlarges_the_section(Vs, s_max, faults):
    found = solve("stirrups", **ROUND, bar="DB12", Vu=0.85 * (15.9 + Vs))
    assert (found["Vs"], found["s_max"]) == approx((Vs, s_max)) and failed(found)[:1] == faults
    assert ("Enlarge" in found.verdict) == bool(faults)


@pytest.mark.parametrize(("Vs", "along", "faults"), [(247, 250, []), (248, 125, []), (496, 125, ["section"])])
def test_aci_halves_both_spacings_and_then_enlarges_the_section(Vs, along, faults):
    found = solve("stirrups", **ACI, bar="DB12", Vu=0.75 * (127.5 + Vs))
    assert (found["s_max"], found["s_across_max"]) == approx((along, 2 * along)) and failed(found)[:1] == faults


@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_a_deep_section_has_a_fixed_greatest_spacing(code):
    assert [solve("stirrups", b=40, d=150, Vu=Vu, code=code)["s_max"] for Vu in (50, 150)] == approx([60, 30])


def test_minimum_stirrups():
    assert solve("stirrups", **ROUND, Vu=10)["s_minimum_steel"] == approx(AV * 4000 / (3.5 * 30))
    for fc, stress in ((25, 0.35), (64, 0.496)):
        found = solve("stirrups", **{**ACI, "fc": fc}, Vu=90)
        assert found["s_minimum_steel"] == approx(100 * AV * 420 / (stress * 300))
    light = solve("stirrups", b=30, d=50, fc=400, bar="RB6", Vu=10)  # f_y follows the bar: 0.5655 × 2,400/105 = 12.9
    assert light["spacing"] == approx(12.5) and "s" not in light.results


def test_under_aci_less_than_the_minimum_stirrups_leave_the_concrete_its_size_effect():
    found = solve("stirrups", **{**ACI, "fy": 240}, rho=0.008, bar="RB6", spacing=250, Vu=100)
    Vc, Vs = 0.132 * (2 / 3) ** 0.5 * 750, 18 * math.pi * 0.24 * 2
    assert found["phiVn"] == approx(0.75 * (Vc + Vs)) and failed(found) == ["strength", "minimum"]


def test_the_yield_strength_is_capped():
    assert solve("stirrups", fy=5000)["fyt"] == approx(4200)
    assert solve("stirrups", **{**ACI, "fy": 550})["fyt"] == approx(420)


def test_where_no_stirrups_are_needed():
    assert [solve("stirrups", **ROUND, Vu=Vu)["count"] > 0 for Vu in (0, 6.75, 6.77)] == [False, False, True]
    assert solve("stirrups", **ACI)["Vu_no_stirrups"] == approx(0.75 * 0.083 * 750)
    deep = solve("stirrups", **{**ACI, "d": 1750}, rho=0.008)  # λs = 0.5, and 0.66 × 0.5 × 0.2 is less than 0.083
    assert deep["Vu_no_stirrups"] == approx(0.75 * 0.066 * 5 * 525)
    shallow = solve("stirrups", **{**ACI, "d": 200}, h=250, rho=0.008)
    assert shallow["Vu_no_stirrups"] == approx(0.75 * 0.132 * 5 * 60)


def test_aci_takes_the_greater_of_its_two_expressions():
    assert [solve("stirrups", **ACI, rho=rho)["Vc"] for rho in (0.008, 0.027)] == approx([0.17 * 750, 0.198 * 750])


def test_a_deep_beam_without_stirrups_is_warned_of():
    assert "Size effect" in solve("stirrups", b=40, d=80, Vu=5).warnings[0]


def test_legs_across_a_wide_beam():
    wide = {"b": 80, "d": 44, "Vu": 40, "bar": "DB12"}
    assert failed(solve("stirrups", **wide, code="aci318-19")) == ["legs"]
    assert not failed(solve("stirrups", **wide, legs=3, code="aci318-19"))
    eit = solve("stirrups", **wide)
    assert eit["s_across"] == approx(70.8) and not failed(eit) and "add legs" in eit.warnings[0]


def test_a_given_spacing_is_checked():
    assert failed(solve("stirrups", **ROUND, Vu=16, spacing=30)) == ["spacing"]
    assert failed(solve("stirrups", **ROUND, Vu=30, spacing=20)) == ["strength"]
    assert failed(solve("stirrups", b=30, d=50, bar="RB6", Vu=10, spacing=20)) == ["minimum"]


@pytest.mark.parametrize(
    ("case", "broken", "words"),
    [({"spacing": 3}, "stirrup_gap", "too close"), ({"legs": 8}, "leg_gap", "too close"),
     ({"b": 10, "Vu": 5}, "leg_gap", "2 cm clear"), ({"L": 190}, "slender", "deep beam"),
     ({"L": 190, "Vu": 2}, "slender", "deep beam"),
     ({"d": 44, "h": 45}, "bar_cover", "cover"), ({"fc": 150, "Vu": 15, "code": "aci318-19"}, "fc_min", "f′c = 150")],
)  # fmt: skip
def test_strong_stirrups_do_not_pass_a_beam_that_cannot_be_built(case, broken, words):
    found = solve("stirrups", **case)
    assert failed(found) == [broken] and words in found.verdict and "near the supports" not in found.verdict


def test_the_truss():
    vertical = AV * 4 * 50 / 20
    for alpha, beta, Vs, strut in ((45, 90, 1, 2), (45, 45, 2**0.5, 2**0.5), (30, 90, 3**0.5, 4)):
        found = solve("stirrups", **ROUND, spacing=20, alpha=alpha, beta=beta)
        assert (found["Vs_truss"], found["f_strut"]) == approx((Vs * vertical, strut * vertical / 1.5))
        assert found["Vs_provided"] == approx(vertical * (2**0.5 if beta == 45 else 1))
    assert solve("stirrups", **EXAMPLE, Vu=30.67, beta=45)["s"] == approx(19.73 * 2**0.5, rel=1e-3)


@pytest.mark.parametrize(
    ("case", "cause"), [({"L": 80}, "deep beam"), ({"wu": 0.01}, "too small"), ({"legs": 30}, "do not fit")]
)
def test_an_impossible_case_names_its_cause(case, cause):
    with pytest.raises(InputError, match=cause):
        solve("stirrups", **case)


@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_every_space_of_a_layout_passes_at_its_own_shear(code):
    rng, lab, spaces = random.Random(code), labs.find("stirrups"), 0
    for _case in range(80):
        b, d, fc = rng.uniform(200, 500), rng.uniform(300, 900), rng.uniform(20, 50)
        kept = {
            "b": b,
            "d": d,
            "fc": fc,
            "Vu": rng.uniform(0.08, 0.6) * fc**0.5 * b * d,
            "L": rng.uniform(6, 16) * d,
            "bar": rng.choice(["RB9", "DB10", "DB12"]),
            "legs": rng.choice([3, 4]),
            "beta": rng.choice([90, 60]),
        }
        outcome = lab.run(kept, code)
        model, rules, half = outcome.model, outcome.case.code.shear, kept["L"] / 2
        found = {name: result.value for name, result in outcome.calc.results.items()}
        assert all(check.ok for check in outcome.calc.checks if check.name != "legs")
        at = np.array(places(model.run.zones, half))
        shears = kept["Vu"] * (half - np.maximum(at, d)) / (half - d)
        lift = math.sin(math.radians(kept["beta"])) + math.cos(math.radians(kept["beta"]))
        for Vu, s in zip(shears, np.diff(at), strict=False):
            Vs = Vu / found["phi"] - found["Vc"]
            assert Vs <= found["Av"] * found["fyt"] * d * lift / s * (1 + 1e-9)
            assert s <= min(rules.widest(QUIET, model.basis.web, Vs=Vs, title=""), found["s_minimum_steel"]) + 1e-6
            spaces += 1
        assert not at.size or (at[0] <= 50 and shears[-1] <= found["Vu_no_stirrups"] * (1 + 1e-9))
    assert spaces > 1000
