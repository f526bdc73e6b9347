"""Short columns: loads, confinement, the design chart and biaxial bending. In kgf and cm unless they say otherwise."""

import math
import random

import pytest
from pytest import approx

from rcteach import InputError, solve
from rcteach.codes import covering
from rcteach.mechanics.cage import Cage, held_places
from rcteach.mechanics.interaction import Bar
from rcteach.mechanics.materials import Steel, block
from rcteach.mechanics.shapes import Rectangle
from tests.mechanics.oracle import peer

CODES = covering(["columns"])


def failed(solution):
    return {check["name"] for check in solution.checks if not check["ok"]}


def values(solution, names):
    return [solution[name] for name in names.split()]


@pytest.mark.parametrize(("storeys", "floors"), [(1, 0), (3, 2), (4, 2.9), (7, 5.0), (8, 5.5), (12, 7.5)])
def test_the_thai_reduction(storeys, floors):
    found = solve("column-loads", storeys=storeys)
    PD, PL = storeys * 30 * 0.6, 30 * (0.1 + 0.3 * floors)
    assert values(found, "PD PL Pu") == approx([PD, PL, 1.4 * PD + 1.7 * PL])


@pytest.mark.parametrize(("inputs", "R"), [
    ({"storeys": 2, "A": 13}, 0), ({"storeys": 2, "A": 14}, 0.1204), ({"storeys": 3}, 0.516), ({"storeys": 12}, 0.6),
    ({"wD": 400, "wL": 500}, 900 / 2165), ({"storeys": 2, "reduction": "ubc-later"}, 0.1376),
])  # fmt: skip
def test_the_reduction_by_area(inputs, R):
    assert solve("column-loads", **{"reduction": "ubc", **inputs})["R"] == approx(100 * R)  # in per cent


def test_load_combinations():
    # D = 216 t and L = 70.5 t.
    assert values(solve("column-loads", PW=160), "Pu_wind Pu_uplift Pu_design") == approx([520.6875, -13.6, 520.6875])
    assert values(solve("column-loads", PW=50, code="aci318-19"), "Pu Pu_wind Pu_uplift") == approx([372, 409.7, 114.4])
    assert solve("column-loads", wL=0, reduction="ubc", code="aci318-19")["Pu"] == approx(1.4 * 216)


def test_size_and_eccentricity():
    found = solve("column-loads")
    assert values(found, "Ag h e Mu") == approx([422_250 / (0.56 * 313.24), 50, 3, 12.6675])
    assert values(solve("column-loads", M_joint=60, k_above=0.5), "M_share Mu") == approx([40, 40])
    assert solve("column-loads", M_joint=6, storeys=1)["M_share"] == approx(6)


def test_c1_and_c2():
    found = solve("axial-column")
    assert values(found, "k3_tests_mean k3_tests_cov") == approx([0.81, 0.099], rel=0.007)
    assert values(found, "K_tests_mean K_tests_cov") == approx([4.86, 0.40], rel=0.012)
    assert found["K"] == approx(1.63 * (476 / found["fle"]) ** 0.41)
    assert solve("axial-column", fc=1000, k3="kiatyuttachat-design")["Po_k3"] == approx(
        0.7 * 1560.73 + 157.08, rel=1e-5
    )


def test_a_tied_column_by_hand():
    # bc = dc = 31; eight gaps of 11.25; s′ = 9; six legs of 0.7854 cm².
    ke = (1 - 8 * 11.25**2 / (6 * 961)) * (1 - 9 / 62) ** 2 / (1 - 39.27 / 961)
    fle = ke * 4000 * 6 * 0.7854 / 620
    found = solve("axial-column")
    expected = [0.476 * 1560.73 + 157.08, ke, fle, 476 + 1.63 * (476 / fle) ** 0.41 * fle, 40, 44.34]
    assert values(found, "Po ke fle fcc s_max s_cr") == approx(expected, rel=1e-4)
    assert solve("axial-column", fyh=8000)["fle"] == approx(fle * 1.05, rel=1e-4)
    assert solve("axial-column", seismic="yes")["Ash_min"] == approx(10 * 32 * 0.14 * 0.3 * (1600 / 1024 - 1))


def test_a_spiral_column_by_hand():
    found = solve("axial-column", ties="spiral", h=45, fc=280, tie="DB10", s=5)
    fl = 2 * 4000 * 0.7854 / 185
    expected = [4 * 0.7854 / 185, 0.45 * (45**2 / 37**2 - 1) * 0.07, 238 + 4 * fl * 32 / 37, 0.6375 * found["Po"]]
    assert values(found, "rho_s rho_s_min fcc phiPn_max") == approx(expected, rel=1e-4)
    tied = solve("axial-column", fc=280, s=40)
    assert tied["P_max"] == approx(tied["Po"], rel=0.02) and tied["kept"] < 0.6 < 0.9 < found["kept"]


def test_creep_moves_load_to_the_steel():
    n = 2.04e6 / (15_100 * math.sqrt(280))
    expected = [k * n * 150_000 / (1600 + (k * n - 1) * 39.27) for k in (1, 3)]
    assert values(solve("axial-column", fc=280, P=150), "fs_first fs_late") == approx(expected, rel=1e-4)


@pytest.mark.parametrize(("inputs", "broken"), [
    ({}, set()), ({"ties": "spiral"}, set()), ({"s": 41}, {"tie_spacing"}), ({"tie": "RB6"}, {"tie_size"}),
    ({"tie": "RB9"}, set()), ({"tie": "RB9", "code": "aci318-19"}, {"tie_size"}), ({"bars": "4DB20"}, {"rho_min"}),
    ({"bars": "12DB25", "held": "corners"}, {"held"}), ({"b": 50, "held": "alternate"}, {"held"}),
    ({"ties": "spiral", "s": 3.5}, {"pitch"}), ({"ties": "spiral", "s": 9}, {"pitch", "spiral_ratio"}),
    ({"bars": "20DB25"}, {"bar_spacing"}), ({"seismic": "yes"}, {"seismic"}), ({"Pu": 505}, {"strength"}),
])  # fmt: skip
def test_the_rules_for_ties_and_spirals(inputs, broken):
    assert failed(solve("axial-column", **inputs)) == broken


def test_every_other_bar_is_held_and_both_ends_alike():
    for count in range(2, 14):
        places = held_places(count, "alternate")
        assert places == [count - 1 - place for place in places[::-1]] and places[0] == 0
        assert max(b - a for a, b in zip(places, places[1:], strict=False)) <= 2
    cage = Cage.round(Rectangle(400, 600), 10, 25, 60)
    assert (cage.across, cage.down, cage.clear) == (3, 4, 115)


@pytest.mark.parametrize(("with_phi", "top"), [("no", 0.85), ("yes", 0.595)])
def test_plain_concrete_on_the_chart(with_phi, top):
    traces = solve("design-chart", with_phi=with_phi).figures()[0]["data"]
    on_axis = [y for trace in traces for x, y in zip(trace["x"], trace["y"], strict=True) if x == 0]
    assert approx(top, abs=2e-4) in on_axis and approx(0.8 * top, abs=2e-4) in on_axis


@pytest.mark.parametrize("with_phi", ["no", "yes"])
def test_the_chart_finds_the_steel_of_c3(with_phi):
    found = solve("design-chart", Pu=0.7 * 258.4, Mu=0.7 * 88.3, faces="two", bar="DB25", with_phi=with_phi)
    assert found["rho"] == approx(49.087 / 2400, rel=1e-3)
    assert values(found, "bars tie s") == ["10DB25", "RB9", 40]


def test_the_chart_keeps_the_cap_and_the_limits():
    found = solve("design-chart", Pu=500, Mu=0)
    assert values(found, "Mu_design As") == approx([16.5, (500_000 / 0.56 - 238 * 2400) / 3762])
    assert values(solve("design-chart", Pu=50, Mu=2), "rho As") == approx([0, 24])
    assert "enlarge" in solve("design-chart", Mu=200).verdict


@pytest.mark.parametrize("code", CODES)
def test_a_design_passes_its_own_check(code):
    r, designed = random.Random(6), 0
    for _ in range(15):
        shape, faces = r.choice([("rectangle", "two"), ("rectangle", "four"), ("circle", None)])
        same = {
            "shape": shape,
            "faces": faces,
            "h": 60,
            "fc": r.choice([240, 350]),
            "Pu": r.uniform(0, 400),
            "code": code,
        }
        found = solve("design-chart", **same, Mu=r.uniform(5, 50))
        if "bars" in found.results:
            designed += 1
            assert failed(found) == ({"cover"} if found["cover"] < 3.59 else set()) and found["Ast"] >= found["As"]
            assert failed(solve("interaction", **same, bars=found["bars"], Mu=found["Mu_design"])) <= failed(found)
    assert designed >= 12


def test_biaxial_about_one_axis_is_c3():
    found = solve("biaxial", faces="two", angle=0, P=258.4)
    assert values(found, "Mnx Mny Pn_bresler") == approx([88.3, 0, 258.4], abs=0.05)
    assert solve("biaxial", faces="two", angle=180, P=0)["Mnx"] == approx(-48.8, abs=0.05)


def test_a_square_along_its_diagonal_by_hand():
    # c = 250 from a corner: the block is a triangle of area a², whose centroid lies 2a/3 from that corner.
    a, half, one = 212.5, 200 * math.sqrt(2), math.pi * 25**2 / 4
    depths = (60 * math.sqrt(2), half, half, 340 * math.sqrt(2))
    forces = [(23.8 * a * a, 2 * a / 3)] + [
        (one * (max(600 * (1 - d / 250), -420) - 23.8 * (d < a)), d) for d in depths
    ]
    found = solve(
        "biaxial",
        code="aci318-19",
        units="si",
        b=400,
        h=400,
        bars="4DB25",
        fc=28,
        fy=420,
        angle=45,
        P=sum(force for force, _depth in forces) / 1e3,
    )
    assert values(found, "c axis_angle Mn") == approx([250, 45, sum(F * (half - d) for F, d in forces) / 1e6], rel=1e-5)


def test_bresler():
    found = solve("biaxial", Pu=200, Mux=30, Muy=15)
    alone = [
        solve("interaction", b=b, h=h, bars="10DB25", faces="four", Pu=200, Mu=Mu)["phiPn_load"] / 0.7
        for b, h, Mu in ((40, 60, 30), (60, 40, 15))
    ]
    assert values(found, "Pnx Pny") == approx(alone)
    assert found["Pn_bresler"] == approx(1 / (1 / alone[0] + 1 / alone[1] - 1 / 755.87), rel=1e-4)
    assert found["Pn_bresler"] == approx(found["Pn_exact"], rel=0.05) and found["axis_angle"] > found["angle"] + 10
    assert "Bresler" in solve("biaxial", P=30).warnings[0] and "Pn_bresler" not in solve("biaxial", P=0).results


@pytest.mark.parametrize("code", covering(["columns", "materials"]))
@pytest.mark.parametrize("Pu", [-60, 0, 40, 110, 300])
def test_a_biaxial_load_with_one_moment_has_the_strength_of_the_plain_curve(code, Pu):
    phiMn = solve("biaxial", Pu=Pu, Mux=10, code=code)["phiMn"]
    assert solve("interaction", faces="four", Pu=Pu, Mu=phiMn, code=code)["usage"] == approx(1, rel=1e-5)


def test_safe_about_each_axis_is_not_safe_about_both():
    assert not failed(solve("biaxial", Pu=200, Mux=40)) and not failed(solve("biaxial", Pu=200, Muy=-25))
    assert failed(solve("biaxial", Pu=200, Mux=40, Muy=-25)) == {"strength"}
    assert failed(solve("biaxial", Pu=450, Mux=0, Muy=0)) == {"cap"}
    with pytest.raises(InputError, match="Po"):
        solve("biaxial", P=756)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_both_labs_against_concreteproperties(seed):
    r = random.Random(seed)
    b, h, fc, fy = r.uniform(300, 700), r.uniform(300, 700), r.uniform(20, 28), r.uniform(300, 500)
    bars = [Bar(x, y, math.pi * 25**2 / 4) for x in (60 - b / 2, 0, b / 2 - 60) for y in (60, h - 60)]
    theirs = peer(Rectangle(b, h), bars, block(fc, 0.85), Steel(fy, 200_000), (0, h / 2))
    P = r.uniform(0.1, 0.5) * fc * b * h
    same = {
        "code": "aci318-19",
        "units": "si",
        "b": b,
        "h": h,
        "fc": fc,
        "fy": fy,
        "bars": "6DB25",
        "faces": "two",
        "P": P / 1e3,
    }
    assert solve("interaction", **same)["Mn"] == approx(theirs.ultimate_bending_capacity(n=P).m_x / 1e6, rel=0.01)
    found = solve("biaxial", **same, angle=r.uniform(15, 75))
    expected = theirs.ultimate_bending_capacity(-math.radians(found["axis_angle"]), P)
    assert values(found, "Mnx Mny") == approx([expected.m_x / 1e6, expected.m_y / 1e6], rel=0.01)


def test_no_result_depends_on_the_order_of_calls():
    cases = [
        (lab, {"code": code, **inputs})
        for code in CODES
        for lab, inputs in (
            ("biaxial", {"Pu": 60, "Mux": 20, "Muy": 10}),
            ("biaxial", {"P": 0}),
            ("design-chart", {"Pu": 60}),
            ("design-chart", {"shape": "circle"}),
            ("axial-column", {}),
            ("axial-column", {"ties": "spiral"}),
            ("interaction", {"law": "collins"}),
            ("interaction", {"layers": "6:5,54:30", "face": "bottom"}),
        )
    ]
    first = [solve(lab, **inputs).results for lab, inputs in cases]
    assert [solve(lab, **inputs).results for lab, inputs in cases[::-1]] == first[::-1]


def test_a_design_for_no_axial_load_is_a_beam():
    found = solve("design-chart", Pu=0, Mu=0.9 * 48.8, faces="two")
    assert values(found, "rho phi_load") == approx([49.087 / 2400, 0.9], rel=2e-3)


SI = {"code": "aci318-19", "units": "si"}
HOOPS = {**SI, "b": 600, "bars": "12DB25", "fc": 35, "fy": 420, "tie": "DB12", "s": 100, "seismic": "yes"}


@pytest.mark.parametrize(
    ("changes", "Ash"),
    [
        ({"Pu": 6500}, 714.3),  # 100 × 520 × 0.2 × 1 × 1.2 × 6,500,000/(420 × 520²)
        ({"Pu": 3700}, 430.8),  # under 0.3·Ag·f′c = 3,780 kN
        ({"Pu": 3800}, 430.8),  # the load asks for only 417.6
        ({"Pu": 6500, "held": "corners"}, 714.3 * 2 / 1.2),
        ({"Pu": 9000, "fc": 87.5}, 714.29 * 1.1 * 9000 / 6500),  # under 0.3·Ag·f′c, but f′c is over 70 MPa
        ({"Pu": 6500, "fyh": 1000}, 714.3 * 420 / 690),
        ({"Pu": 6500, "code": "eit", "fy": 400}, 430.8 * 420 / 400),
    ],
)
def test_seismic_hoops_under_a_heavy_load(changes, Ash):
    assert solve("axial-column", **HOOPS | changes)["Ash_min"] == approx(Ash, rel=2e-4)


def test_hoops_that_may_depend_on_a_missing_load_ask_for_it():
    assert failed(solve("axial-column", **HOOPS, Pu=6500)) == {"seismic"}
    found = solve("axial-column", **HOOPS)
    assert not failed(found) and any("Type the factored load" in text for text in found.warnings)


@pytest.mark.parametrize(("code", "rho"), [("aci318-19", 0.02018), ("eit", 0.45 * 0.5625 * 55 / 411.88)])
def test_a_spiral_counts_only_so_much_of_its_strength(code, rho):
    found = solve("axial-column", code=code, units="si", ties="spiral", h=400, fc=55, fyh=1000, tie="DB10", s=70)
    assert found["rho_s_min"] == approx(rho, rel=3e-4) and failed(found) == {"spiral_ratio"}


@pytest.mark.parametrize(
    ("lab", "inputs", "broken", "words"),
    [
        ("axial-column", {"cover": 2}, {"cover"}, "cover is 2 cm"),
        ("axial-column", {"P": 365}, {"sustained"}, "Pu = 511 t > φPn,max = 504 t"),
        ("axial-column", {"P": 300, "creep": 10}, {"service_stress"}, "bars in service"),
        ("biaxial", {"P": 700}, {"cap"}, "φPn = 490 t > φPn,max = 423.3 t"),
        ("biaxial", {"inset": 4}, {"cover"}, "cover is 1.85 cm"),
        ("column-loads", {"h": 45}, {"size"}, "too small"),
        ("column-loads", {"PW": 430, "h": 70}, {"size", "uplift"}, "Tu = 364.6 t > φTn = 352.8 t"),
        ("design-chart", {"shape": "circle", "fc": 450, "gamma": 0.6}, {"spiral"}, "the spiral cannot be made"),
        ("design-chart", {"bar": "DB12", "faces": "two"}, {"bars"}, "1.81 %, but enough bars do not fit"),
        ("design-chart", {"gamma": 0.85}, {"cover"}, "lower γ"),
        ("interaction", {"inset": 4}, {"cover"}, "cover is 1.85 cm"),
        ("design-chart", {"gamma": 0.98}, {"cover"}, "no room to tie"),
    ],
)
def test_a_failure_is_a_check_and_the_verdict_names_it(lab, inputs, broken, words):
    found = solve(lab, **inputs)
    assert failed(found) == broken and words in found.verdict


@pytest.mark.parametrize("lab", ["axial-column", "biaxial", "column-loads", "design-chart", "slender-column"])
def test_materials_outside_the_code(lab):
    assert failed(solve(lab, **SI, fc=15, fy=700)) >= {"fc_min", "fy_max"}


def test_with_two_faces_gamma_does_not_inset_the_sides():
    # At γ = 0.6 the rows lie 12 cm deep. Four DB32 fit across 40 cm, but not across the 16 cm between such insets.
    found = solve("design-chart", faces="two", gamma=0.6, bar="DB32")
    assert found["bars"] == "8DB32" and not failed(found)


def test_biaxial_speaks_of_the_load_that_was_typed():
    with pytest.raises(InputError, match="Pu = 600 t > φ·Po = 529.1 t"):
        solve("biaxial", Pu=600)
    with pytest.raises(InputError, match="Pu = 200 t > φ·Ast·fy = 176.7 t"):
        solve("biaxial", Pu=-200)
    assert "Pn = 250 t is assumed" in solve("biaxial", Mux=10).warnings[0]
    small = solve("biaxial", b=25, h=25, bars="4DB16")  # Po is 179 t, under the default load
    assert small["Pn"] == approx(179 / 3, rel=1e-3) and "is assumed" in small.warnings[0]
