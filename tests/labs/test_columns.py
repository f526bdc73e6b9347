"""Short columns: the P–M curve, φ and the cap. Values are in kgf and cm unless they say otherwise."""

import math
import random

import numpy as np
import pytest
from pytest import approx

import rcteach
from rcteach import InputError
from rcteach.design.columns.layers import read_layers

C3 = {"b": 40, "h": 60, "fc": 280, "fy": 4000, "layers": "6cm:5DB25,54cm:5DB25"}
SI = {"code": "aci318-19", "units": "si", "fc": 28, "fy": 420}
A3 = {**SI, "b": 400, "h": 400, "layers": "60:1500,340:1500"}


def column(**inputs):
    return rcteach.solve("interaction", **inputs)


def failed(solution):
    return {check["name"] for check in solution.checks if not check["ok"]}


def by_hand(b, h, layers, fc, fy, c):
    """P and M about the plastic centroid, in N and mm, for f′c up to 28 MPa."""
    a, squash = min(0.85 * c, h), [(0.85 * fc * b * h, h / 2)] + [((fy - 0.85 * fc) * As, d) for d, As in layers]
    centre = sum(force * depth for force, depth in squash) / sum(force for force, _depth in squash)
    forces = [(0.85 * fc * b * a, a / 2)]
    forces += [(As * (max(-fy, min(fy, 600 * (c - d) / c)) - 0.85 * fc * (d < a)), d) for d, As in layers]
    return sum(force for force, _depth in forces), sum(force * (centre - depth) for force, depth in forces)


@pytest.mark.parametrize("steel", [C3, {**C3, "layers": None, "bars": "10DB25"}, {}])
def test_c3(steel):
    found = column(**steel)
    assert [found[name] for name in ("Po", "Pb", "Mb", "M0")] == approx([755.9, 258.4, 88.3, 48.8], abs=0.05)
    assert found["cb"] == approx(32.66, abs=0.005)
    assert found["phiPn_max"] == approx(0.8 * 0.7 * 755.9, rel=1e-4)


def test_a3_the_sweep_goes_beyond_h():
    found = column(**A3, c=450)
    assert (found["Po"], found["Pn"], found["Mn"]) == approx((4996.6, 4420, 89.3), rel=5e-4)
    assert (column(**A3, P=found["Pn"])["c"], column(**A3, P=4420)["Mn"]) == approx((450, 89.3), rel=1e-3)
    nominal = next(t for t in found.figures()[1]["data"] if t.get("name", "").startswith("nominal"))
    assert sum(4000 < P < 4990 for P in nominal["y"]) > 10  # c = h gives 3,960 kN
    assert max(nominal["y"]) == approx(4996.6, abs=0.1)


@pytest.mark.parametrize(("P", "cause"), [(6000, "Po = 4,997 kN"), (4997, "Po = 4,996.6"), (-1261, "tension")])
def test_a3_a_load_beyond_either_end_is_refused_in_a_sentence(P, cause):
    with pytest.raises(InputError, match=cause) as error:
        column(**A3, P=P)
    assert "\n" not in str(error.value)


@pytest.mark.parametrize("P", ["4996.6kN", "-1260kN"])
def test_each_end_itself_has_no_moment(P):
    assert column(**A3, P=P)["Mn"] == 0


@pytest.mark.parametrize("P", ["0", "-0", "1e-4N", "-1e-4N"])
def test_a4_no_axial_load(P):
    found = column(**SI, b=300, h=500, layers="450:1500", P=P)
    assert (found["c"], found["Mn"], found["M0"], found["phi"]) == approx((103.8, 255.7, 255.7, 0.9), rel=3e-4)


def test_under_tension():
    # The top bars are in tension too: 8,092·c + 1,500 × 600 × (c − 60)/c − 630,000 = −500,000, so c = 46.95.
    found = column(**A3, P=-500)
    assert found["c"] == approx(46.95, abs=0.01)
    assert found["Mn"] == approx((379.9 * (200 - 19.95) - 250.1 * 140 + 630 * 140) / 1e3, rel=1e-3)


def test_the_balanced_moment_is_about_the_plastic_centroid():
    # Po = 3,808 + 396.2 × 3.5 = 5,194.7 kN at 226.7 mm. c = 200: Cc = 1,618.4 at 85, Cs = 198.1, T = 1,260.
    found = column(**SI, b=400, h=400, layers="60:500,340:3000")
    assert (found["plastic_centroid"], found["Pb"]) == approx((226.69, 556.5), rel=1e-4)
    assert found["Mb"] == approx((1618.4 * 141.69 + 198.1 * 166.69 + 1260 * 113.31) / 1e3, rel=1e-4)


def test_random_sections_against_a_sum_by_hand_in_any_order():
    r, cases = random.Random(9), []
    for _ in range(25):
        b, h, fc, fy = r.uniform(250, 800), r.uniform(250, 900), r.uniform(18, 28), r.uniform(280, 550)
        layers = [(r.uniform(0.1, 0.9) * h, r.uniform(200, 2500)) for _ in range(r.randint(1, 5))]
        c = h * r.uniform(0.05, 2.5)
        typed = {**SI, "b": b, "h": h, "fc": fc, "fy": fy, "layers": ",".join(f"{d}:{As}" for d, As in layers), "c": c}
        cases.append((typed, np.array(by_hand(b, h, layers, fc, fy, c)) / [1e3, 1e6]))
    first = [column(**typed).results for typed, _expected in cases]
    assert [column(**typed).results for typed, _expected in cases[::-1]] == first[::-1]
    for results, (_typed, expected) in zip(first, cases, strict=True):
        assert [results["Pn"]["value"], results["Mn"]["value"]] == approx(expected, abs=1e-4)


def test_the_other_face_is_the_section_turned_over():
    turned = column(layers="6:30,54:8", P=100)
    assert column(layers="6:8,54:30", P=100, face="bottom")["Mn"] == approx(turned["Mn"])
    assert column(layers="6:8,54:30", Pu=50, Mu=-20)["usage"] == approx(
        column(layers="6:30,54:8", Pu=50, Mu=20)["usage"]
    )


@pytest.mark.parametrize(("P", "phi"), [(300, 0.7), (96, 0.7), (42, 0.8), (0, 0.9), (-50, 0.9)])
def test_eit_phi_follows_the_design_load(P, phi):
    assert column(**C3, P=P)["phi"] == approx(phi)  # 0.1·f′c·Ag is 67.2 t, and 0.8 × 42 t is half of it


def test_eit_phi_where_the_balanced_load_is_low():
    found = column(**{**C3, "layers": "54:50"}, P=50)  # Pb = 264.26 − 200
    assert found["phi"] == approx(0.9 - 0.2 * found["phiPn"] / (0.7 * 64.26), rel=1e-4)
    assert column(**{**C3, "layers": "54:80"}, P=1)["phi"] == 0.7  # Pb is negative


@pytest.mark.parametrize(("ties", "eps_t", "phi"), [
    ("tied", 0.002, 0.65), ("tied", 0.0036, 0.775), ("tied", 0.006, 0.9), ("spiral", 0.001, 0.75),
    ("spiral", 0.0036, 0.825),
])  # fmt: skip
def test_aci_phi_follows_the_strain(ties, eps_t, phi):
    assert column(**A3, ties=ties, c=340 * 0.003 / (0.003 + eps_t))["phi"] == approx(phi)


def test_the_caps():
    assert column(**A3)["phiPn_max"] == approx(0.8 * 0.65 * 4996.6)
    assert column(**A3, ties="spiral")["phiPn_max"] == approx(0.85 * 0.75 * 4996.6)
    assert failed(column(**C3, Pu=460, Mu=5)) == {"strength"}  # under 0.7·Po = 529 t, but above the cap
    assert column(**C3, Pu=400, Mu=0)["usage"] == approx(400 / 423.29, rel=1e-4)


def test_steel_that_is_too_strong_to_count_in_full():
    strong = {**A3, "fy": 690}
    assert column(**strong)["Po"] == approx(23.8 * 157 + 550 * 3)
    assert column(**strong, c="infinite")["Pn"] == approx(23.8 * 157 + 550 * 3)
    with pytest.raises(InputError):
        column(**strong, P=5400)
    assert column(**{**C3, "fy": 7000})["Po"] == approx(0.238 * 2350.91 + 6.12 * 49.087, rel=1e-5)


def test_a_load_is_judged_along_its_own_eccentricity():
    assert column(**C3, Pu=0.35 * 258.4, Mu=0.35 * 88.31)["usage"] == approx(0.5, rel=1e-3)
    assert column(**C3, Pu=0, Mu=40)["usage"] == approx(40 / (0.9 * 48.8), rel=1e-3)
    assert column(**C3, Pu=-100)["usage"] == approx(100 / (0.9 * 196.35), rel=1e-4)
    assert column(**C3, Pu=0, Mu=0)["usage"] == 0
    assert not failed(column(**C3, Pu=180, Mu=55)) and failed(column(**C3, Pu=40, Mu=55)) == {"strength"}


def test_a_circle_whose_block_is_a_half():
    # a = 250: Cc = 23.8 × π × 250²/2 at 4·250/(3π) above the centre. Four DB20 at 60, 250, 250 and 440 mm.
    c, one, Cc = 250.001 / 0.85, math.pi * 100, 23.8 * math.pi * 250**2 / 2
    top, middle, bottom = one * 396.2, 2 * one * (90 - 23.8), one * 600 * (c - 440) / c
    found = column(**SI, shape="circle", h=500, bars="4DB20", inset=60, c=c)
    assert found["Pn"] * 1e3 == approx(Cc + top + middle + bottom, rel=1e-4)
    assert found["Mn"] * 1e6 == approx(Cc * 1000 / (3 * math.pi) + 190 * (top - bottom), rel=1e-4)
    assert failed(found) >= {"bar_count", "rho_min"}


def test_the_code_overrates_a_strong_column_only_above_balance():
    strong = {**C3, "fc": 1000, "law": "kiatyuttachat"}
    assert column(**strong, c=50)["code_over_law"] > 1.15
    assert column(**strong, P=0)["code_over_law"] == approx(1, abs=0.03)
    assert column(**strong)["Po_law"] == approx(0.7 * 2350.9 + 196.35, rel=1e-3)  # k3 = 0.60 + 100/1,000
    assert column(**C3, law="aci", c=30)["code_over_law"] == approx(1)


@pytest.mark.parametrize("face", ["top", "bottom"])
def test_another_law_takes_its_moments_about_the_same_point(face):
    found = column(layers="6:5,54:30", law="collins", c="zero", face=face)  # in pure tension no law can matter
    assert found["code_over_law"] == approx(1, abs=1e-3)
    nominal, other = (
        next(t for t in found.figures()[1]["data"] if t.get("name", "").startswith(name))
        for name in ("nominal", "Collins")
    )
    assert other["x"][np.argmin(other["y"])] == approx(nominal["x"][np.argmin(nominal["y"])], abs=0.02)


@pytest.mark.parametrize(
    "text", ["6cm:5DB25,54cm:24.5cm2", "54:24,5 ; 6:5-db25", "60 mm:5DB25, 0.54m:2450 mm²,", "๖:5DB25,๕๔:24.5"]
)
def test_layers_as_typed_mean_the_same_in_any_units(text):
    layers = read_layers("layers", text, "kgf")
    for rows in (layers.rows, read_layers("layers", str(layers), "us").rows):
        assert np.array([row[:2] for row in rows]) == approx(np.array([(60, 2454.37), (540, 2450)]))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "5DB25",
        "6:",
        "6:5DB25 54:5DB25",
        "6:5DB26",
        "0:10",
        "6:-1",
        "6:0",
        "60:10",
        "6kg:10",
        "6:10cm",
        "6:nan",
        "6:2000",
        "6:1,207",
        "9:1," * 21,
    ],
)
def test_bad_layers_are_named(text):
    with pytest.raises(InputError, match="^layers"):
        column(layers=text)


@pytest.mark.parametrize("bars", ["7DB25", "2DB25", "4DB25+4DB20", "40DB25"])
def test_bars_that_cannot_be_placed(bars):
    with pytest.raises(InputError, match="bars"):
        column(bars=bars)


def test_the_verdict_is_about_the_load_and_the_travelling_point_has_its_own_label():
    found = column()
    assert found.verdict.startswith("The load is inside") and "failure" not in found.verdict
    assert "By default, Pu = 280 t, Mu = 30 t·m" in found.verdict and "default" not in column(Pu=1, Mu=1).verdict
    assert "tension failure" in str(found.figures()[1]) and "compression failure" in str(column(c=50).figures()[1])
    assert column(**C3).verdict.startswith("Tension failure")  # with no load, the point is the only case


@pytest.mark.parametrize(
    ("inputs", "broken"),
    [
        ({"layers": "6:6DB25,54:2DB25"}, {"bar_spacing"}),  # (40 − 9 − 15)/5 = 3.2 cm clear
        ({"layers": "6:4DB25,7:4DB25,54:2DB25"}, {"bar_spacing"}),
        ({"layers": "6:4DB25,13:4DB25,54:2DB25"}, set()),
        ({"layers": "3:5DB25,54:5DB25"}, {"cover"}),
        ({"layers": "6:20,58:20"}, {"cover"}),
        ({"layers": "7:1DB40,53:1DB40"}, {"bar_count"}),
        ({"ties": "spiral"}, {"enclosed"}),
        ({"inset": 12}, set()),  # the rows still reach across the width
        ({"code": "aci318-19", "fc": "15MPa", "Pu": 100}, {"fc_min"}),
    ],
)
def test_steel_that_cannot_be_built_fails_a_check(inputs, broken):
    assert failed(column(**inputs)) == broken


def test_default_bars_that_do_not_fit_are_called_a_default():
    with pytest.raises(InputError, match="default bars, 10DB25"):
        column(b=20, h=20)
