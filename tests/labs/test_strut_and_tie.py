"""The node, the deep beam and the truss for stirrups. Values are in t and cm unless the case says otherwise."""

import math
import random

import pytest
from pytest import approx

from rcteach import labs, solve
from rcteach.core.record import QUIET
from rcteach.core.text import InputError
from rcteach.labs.c06_strut_and_tie.deep_beam.elevation import shapes
from rcteach.mechanics.nodes import node_outline

PUBLISHED = {"L": 200, "h": 100, "b": 20, "d": 90, "w1": 20, "w3": 20, "fc": 300, "rho": 0.01, "strengths": "schlaich"}
ACI = {"code": "aci318-19", "units": "si", "fc": 25, "fy": 400, "b": 300, "d": 900, "h": 1000, "w1": 300}


def values(found, names):
    return [found[name] for name in names.split()]


def failing(found):
    return {check["name"] for check in found.checks if not check["ok"]}


def test_the_published_node():
    found = solve("node", w1=20, w3=20, theta=56, Vu=60, b=20)
    assert values(found, "w2 F T sigma1 sigma2 sigma3") == approx([27.76, 72.37, 40.47, 150, 130.3, 101.2], rel=1e-3)


def test_one_layer_of_bars():
    found = solve("node", w1=25, w3=0, theta=30, Vu=20, b=20, strengths="schlaich")
    assert values(found, "w2 sigma1 sigma2") == approx([12.5, 40, 160]) and not failing(found)
    assert failing(solve("node", w1=25, w3=0, theta=30, Vu=20, b=20)) == {"back"}


def test_a_hydrostatic_node_is_a_triangle_with_one_stress():
    theta = math.degrees(math.atan(4 / 3))
    found = solve("node", kind="ccc", w1=24, w3=18, theta=theta, Vu=60, b=20)
    assert values(found, "w2 sigma1 sigma2 sigma3") == approx([30, 125, 125, 125])
    assert len({(round(x, 6), round(y, 6)) for x, y in node_outline(24, 18, theta)}) == 3


@pytest.mark.parametrize(
    ("strengths", "ccc", "cct", "phi"),
    [("collins", 255, 225, 0.85), ("mc90", 224.4, 158.4, 0.85), ("schlaich", 300, 240, 0.85), ("aci", 255, 204, 0.75)],
)
def test_the_strengths_of_nodes(strengths, ccc, cct, phi):
    for kind, fce in (("ccc", ccc), ("cct", cct)):
        assert values(solve("node", kind=kind, fc=300, strengths=strengths), "fce phi") == approx([fce, phi])


def test_mc90_forgives_a_steep_strut_on_confined_bars():
    steep, flat = (solve("node", fc=300, strengths="mc90", confined="yes", theta=theta)["fce"] for theta in (55, 54))
    assert (steep, flat) == approx((224.4, 158.4))


def test_the_published_strut():
    found = solve("deep-beam", **PUBLISHED, theta=56)
    assert values(found, "w2 F_strut Vn") == approx([27.76, 99.94, 82.85], rel=1e-3)
    assert found["v_over_fc"] == approx(0.153, abs=5e-4) and found["fails"] == "strut"


def test_the_deep_beam_formula():
    found = solve("deep-beam", **PUBLISHED)
    assert values(found, "x_critical M_over_Vd k Vc V_code") == approx([37, 0.532, 2.17, 46.76, 74.23], rel=1e-3)
    assert found["v_code_over_fc"] == approx(0.137, abs=5e-4)


def test_the_deep_beam_formula_has_its_caps():
    found = solve("deep-beam", a=50, rho=0.015)  # x = 30, so 3.5 − 2.5/3 = 2.67
    assert values(found, "k Vc") == approx([2.5, 1.6 * 300**0.5 * 1.8])
    assert solve("deep-beam", a=220)["k"] == 1


def test_a_yielding_tie_gives_the_flexural_strength():
    # T = 57.6 t; the chord is 57,600/(255 × 20) = 11.29 deep; z = 84.35; ldh = 320 × 2/√300
    found = solve("deep-beam", a=90, rho=0.008)
    assert values(found, "T wc z Vn ld la") == approx([57.6, 11.29, 84.35, 53.99, 36.95, 57.67], rel=1e-3)
    # ε1 = 0.00196 + 0.00396/0.9372² = 0.00647; w2 = 28.27
    assert values(found, "fce V_strut") == approx([157.9, 61.04], rel=2e-3) and found["fails"] == "tie"


def test_aci_struts_with_and_without_web_steel():
    case = {**ACI, "a": 800, "theta": 45, "rho": 0.015, "anchorage": "plate"}
    with_steel, without = solve("deep-beam", **case), solve("deep-beam", **case, web="none")
    # Both ends are 353.6 wide, so V = 0.85·βs × 25 × 300 × 250; splitting needs only 0.42 × 0.659 × 5 × 270,000
    assert (with_steel["V_strut"], without["V_strut"]) == approx((1195.3, 637.5), rel=1e-3)
    assert values(with_steel, "V_node V_max phiVn") == approx([1020, 1120.5, 765]) and "web_steel" in failing(without)


def test_aci_caps_a_deep_beam():
    found = solve("deep-beam", **{**ACI, "w1": 400}, a=450, rho=0.015, anchorage="plate")
    assert found["Vn"] > 1120.5 and found["phiVn"] == approx(0.75 * 1120.5)


@pytest.mark.parametrize(
    ("case", "fails"),
    [({"a_over_d": 0.4}, "bearing"), ({"a_over_d": 1.8}, "strut"),
     ({"a_over_d": 0.8, "anchorage": "straight", "end": 10}, "anchorage"),
     ({"a_over_d": 0.6, "h": 94, "w1": 35}, "node")],
)  # fmt: skip
def test_each_part_can_fail_first(case, fails):
    assert solve("deep-beam", **case)["fails"] == fails


@pytest.mark.parametrize(
    ("case", "faults"),
    [({}, set()), ({"s": 19}, {"web_steel"}), ({"web": "RB6", "sh": 12}, {"web_steel"}), ({"a_over_d": 2.4}, {"angle"}),
     ({"d": 470, "h": 510, "rho": 0.004}, {"sideways"}), ({"Vu": 46}, {"strength"}),
     ({"s": 3}, {"web_steel"}), ({"h": 95}, {"fit"}), ({"cover": 1.5}, {"cover"}), ({"rho": 0.003}, {"rho_min"}),
     ({"rho": 0.003, "Vu": 13}, set()), ({"rho": 0.003, "Vu": 14}, {"rho_min"}),  # φ·T·z/a = 17.9, of which ¾ is 13.4
     ({"anchorage": "plate", "end": 2}, {"anchorage"}),
     ({"fc": 150, "anchorage": "plate", "code": "aci318-19"}, {"fc_min"})],
)  # fmt: skip
def test_the_deep_beams_checks(case, faults):
    assert failing(solve("deep-beam", **case)) == faults


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ({"theta": 60}, "misses the concrete"),
        ({"w3": 30}, "sticks out"),
        ({"a": 9}, "too short"),
        ({"h": 80}, r"d = 90 cm \(the default\) must be less than h = 80 cm:"),
        ({"a": 90, "L": 190}, "must be at least 200 cm"),
        ({"a": 90, "L": 300, "gap": 50}, "leaves 120 cm between the loads, not 50 cm"),
        ({"gap": 10}, r"each is 20 cm \(the default\) long"),
    ],
)
def test_an_impossible_beam_names_its_cause(case, cause):
    with pytest.raises(InputError, match=cause):
        solve("deep-beam", **case)


@pytest.mark.parametrize("span", [{"L": 1360}, {"L": 1360, "loading": "point"}, {"L_over_d": 1360 / 292}, {"gap": 200}])
def test_a_span_given_with_a_shear_span_keeps_the_point_loads(span):
    beam = {"b": 250, "d": 292, "h": 350, "a": 580, "fc": 89.4, "fy": 452, "rho": 0.028, "w1": 100, "w_load": 100}
    found = solve("deep-beam", **beam, **span, anchorage="plate", code="aci318-19", units="si")
    # T = 923.9 kN; the chord is 48.63 deep; z = 267.7
    assert values(found, "Vn a L") == approx([426.4, 580, 1360], rel=2e-4) and not found.warnings


def test_eit_caps_a_deep_beam():
    short = solve("deep-beam", a_over_d=0.6)  # ln/d = 1.48
    assert values(short, "Vn V_max phiVn") == approx([89.98, 65.47, 0.85 * 65.47], rel=2e-4)
    assert "65.47 t" in short.verdict
    assert solve("deep-beam", a=122.5)["V_max"] == approx(0.18 * 13 * 300**0.5 * 1.8)  # ln/d = 3
    assert solve("deep-beam", a=54, fc=900)["V_max"] == approx(2.1 * 700**0.5 * 1.8)


def test_eits_cap_under_a_uniform_load_is_at_the_critical_section():
    found = solve("deep-beam", L=150, w1=40, rho=0.015)  # x = 20 + 0.15 × 110
    assert values(found, "V_max V_max_support") == approx([65.47, 65.47 * 150 / 77], rel=2e-4)
    assert found["phiVn"] == approx(0.85 * 65.47 * 150 / 77, rel=2e-4)


@pytest.mark.parametrize(
    ("case", "buckles"),
    [({"L": 1100, "code": "aci318-19"}, True), ({"L": 1000, "code": "aci318-19"}, False), ({"L": 1100}, False),
     ({"L": 1100, "d": 270, "code": "aci318-19"}, True)],
)  # fmt: skip
def test_aci_braces_any_beam_at_fifty_widths(case, buckles):
    assert ("sideways" in failing(solve("deep-beam", **case))) == buckles


def test_a_narrow_test_beam_gets_a_strength():
    beam = {"d": 444, "h": 500, "a": 375, "fc": 30.7, "fy": 530, "rho": 0.026, "w1": 150, "anchorage": "plate"}
    wide = solve("deep-beam", **beam, b=160, code="aci318-19", units="si")
    for b in (140, 100, 50):  # every part of the arch is in proportion to the width
        found = solve("deep-beam", **beam, b=b, code="aci318-19", units="si")
        assert found["Vn"] == approx(wide["Vn"] * b / 160) and "(the default" in found.verdict


def test_a_default_yields_to_what_was_typed():
    assert solve("deep-beam", b=14)["ld"] == approx(320 * 1.6 / 300**0.5, rel=1e-3)  # two DB20 need 14.5
    assert solve("deep-beam", h=150)["Vn"] == approx(53.99, rel=1e-3)  # a tie 2·(h − d) high would fill the arch


def test_a_node_with_a_flat_strut_fails():
    found = solve("node", theta=20, Vu=5)
    assert failing(found) == {"angle"} and "strong enough" not in found.verdict
    assert not failing(solve("node", theta=20, Vu=5, kind="ccc"))
    assert failing(solve("node", Vu=5, fc=150, code="aci318-19")) == {"fc_min"}


@pytest.mark.parametrize(
    ("case", "faults"),
    [({"theta": 60}, {"spacing"}), ({"b": 80}, {"legs"}), ({"b": 80, "legs": 3}, set()),
     ({"b": 20, "legs": 6, "Vu": 20}, {"legs"}), ({"b": 42, "Vu": 60, "code": "aci318-19"}, {"legs"}),
     ({"Vu": 80, "theta": 45, "legs": 4, "strengths": "schlaich"}, {"section"})],
)  # fmt: skip
def test_stirrups_that_cannot_be_built_fail(case, faults):
    assert failing(solve("truss-angle", **case)) == faults


def test_any_arch_is_in_equilibrium_and_inside_its_beam():
    lab, rng = labs.find("deep-beam"), random.Random(6)
    for _turn in range(60):
        case = {name: rng.uniform(lab.input(name).low, lab.input(name).high)
                for name in ("rho", "fc", "w1", "end", rng.choice(("a_over_d", "L_over_d")))}  # fmt: skip
        case["strengths"] = rng.choice(("collins", "mc90", "schlaich", "aci"))
        outcome = lab.run(case, rng.choice(("eit", "aci318-19")))
        x, arch, span, found = outcome.case, outcome.model.arch, outcome.model.span, outcome.model.trial
        assert found.T * found.z == approx(found.V * span.a)
        assert found.z + found.wc / 2 == approx(x.d) and arch.As * x.fy * (1 + 1e-6) >= found.T
        assert approx(arch.strengths.node(QUIET, "ccc") * x.b * found.wc, rel=1e-5) == found.T
        assert found.used(*found.allowed) == approx(1, rel=1e-5)
        for shape in shapes(x, outcome.model):
            if not {"support", "plate"} & set(shape.parts):
                assert all(px >= -x.w1 / 2 - x.end - 1e-6 and -1e-6 <= py <= x.h + 1e-6 for px, py in shape.outline)


def test_stirrups_by_truss_and_by_code():
    found = solve("truss-angle", theta=30, Vu=55, b=30, d=60, fc=300, fy=4000, bar="DB12")
    # Av = 2.262; the truss needs 55,000 × tan 30°/(0.85 × 4,000 × 54) = 0.1730; the code (64.71 − 16.52)/240 = 0.2008
    assert values(found, "Vc s s_code delta_T sigma") == approx([16.52, 13.08, 11.27, 47.63, 92.24], rel=1e-3)
    assert found["fce"] == approx(300 / (0.8 + 170 * 0.013845), rel=2e-3) and not failing(found)
    assert found["Vc"] / (30 * 60 * 0.3) == approx(0.0306, abs=5e-5)


def test_a_flat_strut_wins_only_at_a_high_shear():
    low = solve("truss-angle", theta=30, Vu=22)
    assert low["Av_over_s_truss"] > low["Av_over_s_code"]
    assert failing(solve("truss-angle", theta=26)) == {"struts"}
    assert failing(solve("truss-angle", theta=24, Vu=10)) == {"angle"}


def test_a_strut_keeps_25_degrees_from_the_stirrups_too():
    assert not failing(solve("truss-angle", theta=65, legs=4))
    assert failing(solve("truss-angle", theta=66, legs=4)) == {"angle"}


@pytest.mark.parametrize(("theta", "s_max"), [(45, 18), (26, 30)])
def test_the_truss_keeps_its_own_spacing_and_the_codes(theta, s_max):
    assert solve("truss-angle", theta=theta, Vu=15, d=60)["s_max"] == approx(s_max)
