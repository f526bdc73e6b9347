import itertools
import math
import random

import pytest
from pytest import approx

import rcteach
from rcteach import solve
from rcteach.core.text import InputError
from rcteach.design import ColumnSection, Forces, check_column

C5 = {"b": 40, "h": 40, "lu": 600, "k": 1, "fc": 280, "Pu": 120, "M1": 8, "M2": 10, "beta_d": 0.6}
# Ec = 23,500; Ig = 2.1333e9; EI = 0.4·Ec·Ig/1.6 = 1.2533e13; Pc = π²·EI/5,000² = 4,948 kN
ACI = {"b": 400, "h": 400, "lu": 5000, "k": 1, "fc": 25, "fy": 420, "Pu": 1200, "M1": 50, "M2": 100, "beta_d": 0.6,
       "code": "aci318-19", "units": "si"}  # fmt: skip
STOREY = {**C5, "frame": "sway", "lu": 450, "k": 1.32, "k_braced": 0.77, "M1": 3, "M2": 5, "curvature": "double",
          "M2s": 8, "columns": 12, "sum_Pu": 1200}  # fmt: skip
CODES = ["eit", "aci318-19"]


def column(case=C5, **changes):
    return solve("slender-column", **{**case, **changes})


def pick(found, names):
    return [found[name] for name in names.split()]


def failed(found):
    return [check["name"] for check in found.checks if not check["ok"]]


@pytest.mark.parametrize(
    ("frame", "a", "b", "k"),
    [("braced", "fixed", "fixed", 0.5), ("braced", "fixed", "pinned", 0.699), ("braced", "pinned", "pinned", 1),
     ("braced", 1, 1, 0.774), ("sway", "fixed", "fixed", 1), ("sway", "fixed", "pinned", 2), ("sway", 0, 0, 1),
     ("sway", 1, 1, 1.317)],
)  # fmt: skip
def test_c4_effective_lengths(frame, a, b, k):
    for top, foot in ((a, b), (b, a)):
        assert solve("effective-length", psi_a=top, psi_b=foot, frame=frame)["k"] == approx(k, abs=5e-4)


def test_c4_a_pinned_column_that_sways_has_no_k():
    found = solve("effective-length", psi_a="pinned", psi_b="pinned", frame="sway")
    assert "k" not in found.results and failed(found) == ["stable"] and "mechanism" in found.verdict


def test_k_solves_the_equations_as_they_are_printed():
    r = random.Random(4)
    for _ in range(20):
        a, b = 10 ** r.uniform(-1.3, 1.7), 10 ** r.uniform(-1.3, 1.7)
        x, y = (math.pi / solve("effective-length", psi_a=a, psi_b=b, frame=frame)["k"] for frame in ("braced", "sway"))
        assert a * b / 4 * x**2 + (a + b) / 2 * (1 - x / math.tan(x)) + 2 * math.tan(x / 2) / x == approx(1, abs=1e-4)
        assert (a * b * y**2 - 36) / (6 * (a + b)) == approx(y / math.tan(y), abs=1e-6)
        assert y < math.pi < x < 2 * math.pi


@pytest.mark.parametrize("frame", ["braced", "sway"])
def test_the_drawn_chart_reads_close_to_the_equation(frame):
    for a, b in itertools.combinations(("fixed", 0.3, 0.6, 1, 3, 6, 20, "pinned"), 2):
        found = solve("effective-length", psi_a=a, psi_b=b, frame=frame)
        assert found["k_chart"] == approx(found["k"], rel=0.02), (a, b)


def test_c5_the_magnified_moment():
    found = column()
    assert pick(found, "slenderness limit Pc Cm delta Mc") == approx([50, 24.4, 369.4, 0.92, 1.716, 17.16], rel=4e-4)
    assert found["state"] == "slender" and not failed(found)


def test_the_exact_moment_of_c5():
    # μ = π·√(120/258.61) = 2.1400; M = √(8² + 10² − 2 × 8 × 10·cos μ)/sin μ = √250.24/0.84232
    assert column()["M_exact"] == approx(18.78, abs=0.005)
    assert "M_exact" not in column(transverse="yes").results


def test_double_curvature_and_a_load_between_the_ends():
    found = column(curvature="double")
    assert pick(found, "limit Cm delta Mc M_exact") == approx([43.6, 0.4, 1, 10, 10])
    assert "does not grow" in found.verdict
    assert pick(column(curvature="double", transverse="yes"), "Cm delta") == approx([1, 1.716 / 0.92], rel=1e-3)


def test_aci_reverses_the_sign_and_keeps_no_floor():
    found = column(ACI)  # δ = 0.8/(1 − 1,200/3,711)
    assert pick(found, "slenderness limit Pc Cm delta Mc") == approx([41.67, 28, 4948, 0.8, 1.1823, 118.23], rel=2e-4)
    assert pick(column(ACI, M1=100, curvature="double"), "limit Cm delta") == approx([40, 0.2, 1])


def test_each_code_ends_the_method_in_its_own_way():
    assert [failed(column(ACI, M1=100, Pu=Pu)) for Pu in (1055, 1065)] == [[], ["growth"]]  # 3,711 × 0.4/1.4 = 1,060
    assert [failed(column(Pu=10, lu=lu)) for lu in (1200, 1210)] == [[], ["method"]]


def test_the_bars_stiffness_a_spiral_and_a_circle():
    # (252,671 × 213,333/5 + 2.04e6 × 40 × 14²)/1.6 = 1.6734e10 kgf·cm²
    assert column(stiffness="steel", rho_t=0.025, edge=6)["Pc"] == approx(458.8, rel=2e-4)
    found = column(shape="circular", ties="spiral")  # Ig is 3π/16 of the square's; δ = 0.92/(1 − 120/163.22)
    assert pick(found, "slenderness Pc delta") == approx([60, 217.62, 3.474], rel=3e-4)


def test_a_column_is_short_up_to_its_limit():
    assert pick(column(lu=292.8), "state delta Mc") == ["short", 1, approx(10)]
    assert pick(column(lu=294), "state delta") == ["slender", approx(1.0353, rel=1e-4)]  # Pc = 1,538.7
    assert pick(column(STOREY, lu=200), "state delta_s Mc") == ["short", 1, approx(13)]


@pytest.mark.parametrize("curvature", ["single", "double"])
def test_a_zero_moment_at_one_end(curvature):
    expected = approx([34, 0.6, 11.194, 11.872], rel=1e-4)  # 6/(1 − 0.46402), and 10/sin μ
    assert pick(column(M1=0, curvature=curvature), "limit Cm Mc M_exact") == expected
    swapped = column(M1=10, M2=0, curvature=curvature)
    assert pick(swapped, "limit Cm Mc M_exact") == expected and "exchanged" in swapped.warnings[0]
    assert pick(column(ACI, M1=0, curvature=curvature), "limit Cm Mc") == approx([34, 0.6, 100])


def test_with_no_moment_the_least_eccentricity_is_magnified():
    assert pick(column(M1=0, M2=0), "M2_min Cm Mc") == approx([3.24, 1, 6.045], rel=1e-4)  # 120 t × 2.7 cm
    assert pick(column(ACI, M1=0, M2=0), "M2_min Cm Mc") == approx([32.4, 1, 47.88], rel=2e-4)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("frame", ["braced", "sway"])
def test_an_axial_load_of_exactly_zero(code, frame):
    zero, tiny = (column(Pu=Pu, code=code, frame=frame) for Pu in (0, 1e-7))
    moment = 10 if frame == "braced" else 14
    assert pick(zero, "delta Mc M_exact phi") == approx([1, moment, moment, 0.9])
    assert pick(zero, "Mc M_exact phiMn") == approx(pick(tiny, "Mc M_exact phiMn"))
    unloaded = column(Pu=0, M1=0, M2=0, code=code)
    assert unloaded["Mc"] == 0 and len(unloaded.figures()) == len(zero.figures()) == 3


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("Pu", [300, 600])
def test_a_load_above_the_cap_or_po_gets_no_strength(code, Pu):
    found = column(lu=200, Pu=Pu, code=code)
    assert found["Po"] == approx(531.28)  # 238 × 1,560 + 4,000 × 40
    assert failed(found) == ["strength"] and not {"Mn", "phiMn"} & set(found.results)
    assert "does not carry" in found.verdict and found.figures()


def test_the_strength_is_that_of_the_short_column():
    found = column()
    short = solve("interaction", b=40, h=40, fc=280, fy=4000, layers="6cm:20cm2,34cm:20cm2", P=120 / 0.7)
    assert found["phiMn"] == approx(0.7 * short["Mn"])


@pytest.mark.parametrize(
    ("case", "check"),
    [({**C5, "Pu": 258.7}, "stable"), ({**ACI, "Pu": 3712}, "stable"),
     ({**STOREY, "sum_Pu": 1400, "sum_Pc": 2000}, "storey_stable"), ({**STOREY, "sum_Pu": 6000}, "storey_stable")],
)  # fmt: skip
def test_buckling_gives_no_magnifier(case, check):
    found = column(case)
    assert failed(found) == [check] and "buckles" in found.verdict and found.figures()
    assert not {"delta", "delta_s", "Mc", "M_exact"} & set(found.results)


def test_a_storey_sways_by_its_sums():
    # No creep in sway: Pc = 369.45 × 1.6 × (600/594)². Braced, Pc = 369.45 × (600/346.5)².
    found = column(STOREY)
    assert pick(found, "Pc Pc_sway sum_Pc delta delta_s Mc") == approx([1107.8, 603.1, 7237, 1, 1.3104, 15.483], 1e-4)
    assert column(STOREY, sum_Pc=4000)["delta_s"] == approx(1.75)
    assert column(STOREY, beta_ds=0.25)["sum_Pc"] == approx(7237 / 1.25, rel=1e-4)
    assert column(STOREY, curvature="single", M1=5)["Mc"] == approx(5 / (1 - 120 / 775.4) + 1.3104 * 8, rel=1e-4)


def test_aci_magnifies_the_ends_for_sway_and_then_the_length():
    found = column(ACI, frame="sway", k=1.5, k_braced=1, M1=100, M2s=20, sum_Pu=6000, sum_Pc=40_000)
    # δs = 1.25; the ends are 75 and 125; Cm = 0.84; δ = 0.84/(1 − 1,200/3,711)
    assert pick(found, "delta_s Cm delta Mc") == approx([1.25, 0.84, 1.2414, 155.18], rel=2e-4)


@pytest.mark.parametrize("code", CODES)
def test_the_moment_never_falls_as_the_column_lengthens_until_it_buckles(code):
    r = random.Random(6)
    for _ in range(8):
        case = {"h": r.uniform(30, 50), "Pu": r.uniform(60, 200), "M1": r.uniform(0, 8), "M2": r.uniform(8, 15),
                "curvature": r.choice(["single", "double"]), "frame": r.choice(["braced", "sway"])}  # fmt: skip
        found = [column(case, code=code, lu=lu).results for lu in (150, 300, 450, 600, 900, 3000)]
        for name in ("Mc", "M_exact"):
            moments = [round(each[name]["value"], 9) if name in each else math.inf for each in found]
            assert moments == sorted(moments) and moments[0] >= case["M2"] - 1e-9 and moments[-1] == math.inf


def test_the_order_of_calls_does_not_matter():
    cases = [C5, ACI, STOREY, {**C5, "Pu": 0}, {**C5, "Pu": 600}, {**C5, "ties": "spiral"}, {**C5, "code": "aci318-19"}]
    first = [column(case).to_dict() for case in cases]
    for index in random.Random(7).sample(2 * list(range(len(cases))), 2 * len(cases)):
        found = column(cases[index])
        assert found.figures() and found.to_dict() == first[index]


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"M1": -8}, "M1"), ({"Pu": -1}, "Pu"), ({"edge": 20}, "edge"), ({"frame": "sway", "k": 0.8}, "at least 1"),
     ({"frame": "sway", "sum_Pu": 100}, "sum_Pu"), ({"frame": "sway", "M1s": 5, "M2s": 4}, "M1s"),
     ({"bars": "20DB40"}, "cannot fit")],
)  # fmt: skip
def test_an_impossible_column_is_named(changes, words):
    with pytest.raises(InputError, match=words):
        column(**changes)


@pytest.mark.parametrize(
    ("steel", "Ise"),
    [
        ({"bars": "8DB25"}, 8 * 4.9087 * 14**2),
        ({"bars": "8DB25", "faces": "four"}, 6 * 4.9087 * 14**2),
        ({"rho_t": 0.025, "faces": "four"}, 2.5 * (10 * 14**2 + 4 * 7**2)),
        ({"bars": "7DB25", "shape": "circular", "b": None}, 7 * 4.9087 * 14**2 / 2),
    ],
)
def test_the_bars_stiffness_follows_where_they_lie(steel, Ise):
    found = column(stiffness="steel", **steel)
    Ig = math.pi * 40**4 / 64 if "shape" in steel else 40**4 / 12
    assert found["Pc"] * 1e3 == approx(math.pi**2 * (252_671 * Ig / 5 + 2.04e6 * Ise) / 1.6 / 600**2, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "broken"),
    [
        ({"bars": "14DB25"}, ["bar_spacing"]),
        ({"bars": "14DB25", "faces": "four"}, []),
        ({"bars": "7DB25"}, ["bar_count"]),
        ({"edge": 3}, ["cover"]),
        ({"ties": "spiral"}, ["enclosed"]),
        ({"b": 20, "h": 60}, ["stable_across"]),  # φPc = 0.7 × 369.45 × 60 × 20³/40⁴ = 48.5 t
    ],
)
def test_a_column_that_cannot_be_built_or_buckles_the_other_way(changes, broken):
    assert failed(column(**changes)) == broken


def test_a_refusal_says_which_value_is_a_default():
    with pytest.raises(InputError, match=r"4 t·m \(the default\)"):
        column(frame="sway", M1s=6)


def test_an_odd_ring_of_bars_is_taken_to_bow_the_weaker_way():
    ring = ColumnSection(D=40, fc=280, fy=4000, bars="7DB25", inset=6)
    for Pu in (20, 120):
        found = rcteach.solve("slender-column", shape="circular", h=40, fc=280, fy=4000, bars="7DB25", Pu=Pu)
        ways = [check_column(ring, Forces(Pu=Pu, Mu=Mu)).resistance for Mu in (1, -1)]
        assert found["resistance"] == pytest.approx(min(ways) / (1000 * 9.80665 * 1000), rel=1e-4)
