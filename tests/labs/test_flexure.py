import json
import math
import random

import pytest

import rcteach
from rcteach import labs
from rcteach.cli import main
from rcteach.codes.bars import Bars, lay_out, read_bars

ACI = {"code": "aci318-19", "units": "si"}


@pytest.fixture
def solve(capsys):
    def run(line):
        assert main(["solve", *line.split(), "--json"]) == 0
        printed = json.loads(capsys.readouterr().out)
        return {n: r["value"] for n, r in printed["results"].items()}, {c["name"]: c["ok"] for c in printed["checks"]}

    return run


def agrees(results, **published):
    """To 0.5 % or to the last digit given, whichever is wider."""
    for name, text in published.items():
        last_digit = 10.0 ** -len(text.partition(".")[2])
        assert results[name] == pytest.approx(float(text), rel=0.005, abs=last_digit / 2), name


def test_f1_a_ductile_cantilever(solve):
    beam = "beam-section b=20 d=36 bars=3DB20 fc=280 fy=4000 wD=1.6 wL=1.0 support=cantilever"
    results, checks = solve(beam + " L=2.3m")
    agrees(results, rho="0.0131", rho_min="0.0035", rho_max="0.0229", a="7.92", Mn="12.07", phiMn="10.87")
    agrees(results, wu="3.94", Mu="10.42")
    assert all(checks.values())
    results, checks = solve(beam + " L=2.5m")
    agrees(results, Mu="12.31")
    assert not checks["strength"]


@pytest.mark.parametrize("steel", ["As=34.36", "bars=7DB25", "bars=7DB25 h=50", "rho=2.603%"])
def test_f2_steel_that_does_not_yield(solve, steel):
    results, checks = solve(f"beam-section b=30 d=44 {steel} fc=210 fy=4000")
    agrees(results, rho="0.0260", rho_b="0.0229", c="27.56", a="23.43", fs="3651", Mn="40.5")
    assert not checks["rho_max"]


def test_f3_design_with_a_known_size(solve):
    results, checks = solve("beam-design b=30 d=44 Mu=20 fc=240 fy=4000")
    agrees(results, rho_max="0.0197", Rn="38.26", rho="0.01068", As="14.10", a="9.63", Mn="23.1")
    assert results["bars"] == "3DB25" and all(checks.values())
    fixed, _ = solve("beam-design b=30 h=50 d=44 Mu=20 fc=240 fy=4000")
    assert fixed["d"] == pytest.approx(50 - 4 - 1 - 1.25)


def test_f4_design_with_a_chosen_ratio(solve):
    results, checks = solve("beam-design Mu=50 fc=280 fy=4000 rho_over_rho_max=0.5")
    agrees(results, rho="0.01147", Rn="41.46", bd2="134000")
    assert all(checks.values())
    assert "ρ = (ρ/ρmax)·ρmax" in rcteach.solve("beam-design", rho_over_rho_max=0.5).report("rho")


def test_a1_a_compression_controlled_beam_is_not_permitted(solve):
    beam = "beam-section b=300 d=450 As=5000 fc=28 fy=420 --code aci318-19 --units si"
    results, checks = solve(beam + " As_top=200 d_top=60")
    agrees(results, c="281.8", eps_t="0.00179", phi="0.65", Mn="595.7")
    assert not checks["rho_max"] and not solve(beam)[1]["rho_max"]


def test_a2_a_design_gives_its_moment_back(solve):
    results, _ = solve("beam-design b=300 d=450 Mu=150 fc=28 fy=420 --code aci318-19 --units si")
    agrees(results, As="939.5")
    assert rcteach.solve("beam-section", b=300, d=450, As=results["As"], fc=28, fy=420, **ACI)[
        "phiMn"
    ] == pytest.approx(150)


def test_a_t_beam_by_hand():
    # Cf = 0.85·240·45·8 = 73,440; Cc = 144,000 − 73,440 = 70,560; a = 70,560/(0.85·240·30) = 11.529
    tee = {"b": 30, "d": 44, "bf": 75, "hf": 8, "fc": 240, "fy": 4000}
    beam = rcteach.solve("beam-section", As=36, **tee)
    assert beam["a"] == pytest.approx(11.529, rel=1e-4)
    assert beam["Mn"] == pytest.approx((73_440 * 40 + 70_560 * (44 - 11.529 / 2)) / 1e5, rel=1e-4)
    assert beam["rho_max"] == pytest.approx(0.75 * (0.026216 + 73_440 / (4000 * 30 * 44)), rel=1e-3)
    shallow = rcteach.solve("beam-section", As=20, **tee)
    assert shallow["Mn"] == pytest.approx(rcteach.solve("beam-section", As=20, b=75, d=44, fc=240)["Mn"])


def test_top_steel_that_yields_by_hand():
    # Cs = 10·(4,000 − 178.5) = 38,215; a = (140,000 − 38,215)/(178.5·30) = 19.007; ε′s = 0.00233
    beam = rcteach.solve("beam-section", b=30, d=50, As=35, As_top=10, d_top=5, fc=210, fy=4000)
    assert beam["Mn"] == pytest.approx((38_215 * 45 + 101_785 * (50 - 19.007 / 2)) / 1e5, rel=1e-4)
    assert beam["rho_max"] == pytest.approx(0.75 * 0.022939 + 10 / 1500, rel=1e-3)


def test_least_steel_with_the_flange_in_tension():
    tee = {"b": 30, "d": 50, "bf": 100, "hf": 10, "flange": "tension"}
    assert rcteach.solve("beam-section", **tee)["As_min"] == pytest.approx(1.6 * math.sqrt(280) * 30 * 50 / 4000)
    aci = rcteach.solve("beam-section", **tee, fc="28MPa", fy="420MPa", code="aci318-19")
    assert aci["As_min"] == pytest.approx(1.4 / 420 * 60 * 50)


def test_aci_phi_follows_the_outermost_layer():
    # 4 + 2 DB25: the lowest layer is 50/3 mm below d. c = 2,945·420/(0.85·28·300·0.85) = 203.8
    beam = rcteach.solve("beam-section", b=300, d=450, bars="6DB25", fc=28, fy=420, **ACI)
    strain = 0.003 * (450 + 50 / 3 - 203.82) / 203.82
    assert beam["eps_t"] == pytest.approx(strain, rel=1e-3)
    assert beam["phi"] == pytest.approx(0.65 + 0.25 * (strain - 0.0021) / 0.003, rel=1e-3)


@pytest.mark.parametrize(("code", "fc", "beta1"), [("eit", "300ksc", 0.8357), ("eit", "700ksc", 0.65),
                         ("aci318-19", "54.9MPa", 0.6579), ("aci318-19", "55MPa", 0.65)])  # fmt: skip
def test_beta1(code, fc, beta1):
    assert rcteach.solve("beam-section", fc=fc, code=code)["beta1"] == pytest.approx(beta1, abs=1e-4)


def test_the_hand_calculation_agrees_with_the_solver():
    rng, lab = random.Random(2), rcteach.labs.find("beam-section")
    for _ in range(200):
        b = rng.uniform(200, 500)
        values = {"b": b, "d": rng.uniform(300, 900), "rho": rng.uniform(0.002, 0.07), "fc": rng.uniform(18, 70),
                  "As_top": rng.choice([0.0, rng.uniform(100, 3000)]), "bf": b * rng.choice([1, 2.5])}  # fmt: skip
        outcome = lab.run(values, rng.choice(["eit", "aci318-19"]))
        state = outcome.model.beam.section.ultimate()
        assert outcome.calc.results["Mn"].value == pytest.approx(state.M, rel=1e-7)
        assert outcome.calc.results["c"].value == pytest.approx(state.c, rel=1e-7)


def test_a_design_that_passes_also_passes_as_a_section():
    rng, passed = random.Random(3), 0
    for _ in range(150):
        shared = {"b": rng.randrange(20, 60), "fc": rng.randrange(180, 560), "fy": rng.choice([3000, 4000, 5000]),
                  "Mu": rng.uniform(1, 45), "code": rng.choice(["eit", "aci318-19"])}  # fmt: skip
        route = rng.choice([{"d": 70}, {"d": 64, "h": 70}, {"rho_over_rho_max": rng.uniform(0.3, 0.9)}])
        design = rcteach.solve("beam-design", **shared, **route)
        if all(check["ok"] for check in design.checks):
            built = rcteach.solve("beam-section", **shared, bars=design["bars"], d=design["d"], h=design["h"])
            assert all(check["ok"] for check in built.checks) and design["As_provided"] >= design["As"]
            assert not any("cover" in warning for warning in built.warnings)
            passed += 1
    assert passed > 120


def test_bars_keep_their_cover_and_their_gaps():
    for text in ("2DB12", "7DB25", "2DB25+3DB28", "9DB32"):
        bars = lay_out(read_bars("bars", text), 300).bars
        assert all(abs(bar.x) + bar.db / 2 <= 100 + 1e-9 and bar.rise - bar.db / 2 >= 50 for bar in bars)
        for index, one in enumerate(bars):
            assert all(math.dist(one[:2], other[:2]) - (one.db + other.db) / 2 >= 25 - 1e-9 for other in bars[:index])
    assert lay_out(Bars.of(2, "DB32"), 190) is None
    assert read_bars("bars", " ๓ - db 20 ") == Bars.of(3, "DB20")


def test_a_beam_passes_through_its_four_states():
    runs = [rcteach.solve("beam-to-failure", progress=share) for share in (10, 40, 80, 100)]
    assert [run["state"] for run in runs] == ["uncracked", "cracked", "yielded", "crushed"]
    for name, sign in (("deflection", 1), ("c", -1)):
        assert sorted(runs, key=lambda run: sign * run[name]) == runs
    # Uncracked, by the transformed section: n = 8.074, I = 349,800 cm⁴, Δ = 23·(P/2)·L³/(648·E·I)
    assert runs[0]["deflection"] == pytest.approx(
        23 * 500 * runs[0]["P"] * 450**3 / (648 * 252_671 * 349_800), rel=0.02
    )
    assert runs[3]["Mn"] == pytest.approx(15.84 * 4000 * (44 - 8.874 / 2) / 1e5, rel=0.01)


def test_too_much_and_too_little_steel_end_otherwise():
    heavy, light = (rcteach.solve("beam-to-failure", progress=100, rho=rho) for rho in (0.04, 0.001))
    assert "brittle" in heavy.verdict and heavy["fs"] < 4000 and "My" not in heavy.results
    assert "One crack" in light.verdict and light["Mn"] < light["Mcr"]


@pytest.mark.parametrize("lab", ["beam-section", "beam-design"])
@pytest.mark.parametrize(("given", "failed"), [({"fc": 15}, "fc_min"), ({"fy": 700}, "fy_max")])
def test_materials_outside_the_codes_limits_fail(lab, given, failed):
    steel = {"As": 1000} if lab == "beam-section" else {"Mu": 100}
    found = rcteach.solve(lab, code="aci318-19", units="si", **{"b": 300, "d": 500, "fy": 420, **steel, **given})
    assert [check["name"] for check in found.checks if not check["ok"]] == [failed]
    assert found.verdict.startswith(found.checks[0]["text"])


def test_bars_that_leave_too_little_cover_fail():
    """Under DB20 at d = 47 in h = 50 there is 3 − 1 − 1 (the stirrup) = 1 cm."""
    failed = [check for check in rcteach.solve("beam-section", bars="3DB20", d=47, h=50).checks if not check["ok"]]
    assert [check["name"] for check in failed] == ["cover"] and "only 1 cm, not 4 cm" in failed[0]["text"]


@pytest.mark.parametrize("lab", ["beam-section", "beam-design"])
def test_a_negative_moment_gets_a_hint(lab):
    with pytest.raises(rcteach.InputError, match="without its sign"):
        rcteach.solve(lab, Mu=-20)


@pytest.mark.parametrize("code", ["eit", "aci318-19", "ec2"])
@pytest.mark.parametrize(
    ("lab", "given", "failed"),
    [("beam-section", {"bars": "3DB20", "cover": 1}, "cover"), ("beam-section", {"d": 49, "h": 50}, "bar_cover"),
     ("beam-design", {"cover": 1}, "cover")],
)  # fmt: skip
def test_less_cover_than_any_member_may_have_fails(lab, given, failed, code):
    assert [check["name"] for check in rcteach.solve(lab, code=code, **given).checks if not check["ok"]] == [failed]


def test_an_example_that_keeps_the_readers_code_has_a_steel_that_the_code_allows():
    lab = labs.find("beam-section")
    examples = [preset for preset in lab.presets if not preset.code]
    assert examples
    for preset in examples:
        for code in lab.codes:
            assert not lab.run(lab.keep(preset.values, "kgf"), code).calc.faults, code
