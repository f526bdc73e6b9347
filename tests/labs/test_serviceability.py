import random

import pytest
from pytest import approx

from rcteach import solve
from rcteach.core.text import InputError
from rcteach.core.units import KSC
from rcteach.research import serviceability as models

SECTION = {"b": 30, "h": 50, "d": 44, "bars": "3DB25", "fc": 240}
V1 = {**SECTION, "L": 700, "wD": 1.2, "wL": 0.8}
CRACKS = {**SECTION, "Ma": 12.25}
# Ec = 23,500; n·As = 12,766; 150·c² = 12,766 × (440 − c), so c = 155.58; Mcr = 3.1 × 12.5e6 = 38.75 kN·m
ACI = {"b": 300, "h": 500, "d": 440, "As": 1500, "fc": 25, "fy": 420, "L": 6000, "wD": 10, "wL": 10,
       "code": "aci318-19", "units": "si"}  # fmt: skip


def beam(case=V1, **changes):
    return solve("deflection", **{**case, **changes})


def cracks(case=CRACKS, **changes):
    return solve("crack-width", **{**case, **changes})


def pick(found, names):
    return [found[name] for name in names.split()]


def failed(found):
    return [check["name"] for check in found.checks if not check["ok"]]


def test_v1_deflection():
    expected = [12.25, 3.873, 141_500, 146_900, 1.819, 2144]
    assert pick(beam(), "Ma Mcr Icr Ie immediate fs") == approx(expected, rel=4e-4)


def test_v1_crack_width():
    found = cracks()
    assert pick(found, "fs beta dc A") == approx([2144, 1.211, 6, 120], rel=3e-4)
    assert found["w_gergely_lutz"] == approx(0.0251, abs=5e-5) and not failed(found)


def test_each_load_has_its_own_ie():
    # (3.873/7.35)³ = 0.14631; Ie = 141,544 + 0.14631 × 170,956; Δ = (5/48) × 735,000 × 700²/(233,928·Ie)
    assert pick(beam(), "Ie_dead dead live") == approx([166_557, 0.9629, 1.819 - 0.9629], rel=2e-4)
    assert beam(sustained="50%")["sustained"] == approx(beam(wD=1.6, wL=0)["immediate"])


def test_aci_318_19_ie():
    # Icr = 100·c³ + 12,766 × 284.42²; Ie = Icr/(1 − (25.833/90)² × (1 − Icr/3.125e9))
    assert pick(beam(ACI), "Mcr Icr Ie immediate") == approx([38.75, 1.4093e9, 1.4761e9, 9.730], rel=1e-4)
    assert beam(ACI)["immediate_branson"] == approx(9.288, rel=2e-4)  # Ie = Icr + (38.75/90)³·(Ig − Icr)
    assert beam(ACI, wD=5.7, wL=0)["Ie"] == approx(3.125e9)  # Ma = 25.65, just under two thirds of Mcr
    assert beam(ACI, wD=8, wL=0)["Ie"] == approx(1.9648e9, rel=1e-4)  # Ma = 36, which Branson leaves whole


@pytest.mark.parametrize(
    ("support", "load", "Ma", "K"),
    [("simple", {"wL": 0.5}, 1, 5 / 48), ("simple", {"P": 1}, 1, 1 / 12), ("cantilever", {"wL": 0.25}, 2, 1 / 4),
     ("cantilever", {"P": 0.5}, 2, 1 / 3)],
)  # fmt: skip
def test_an_uncracked_beam_is_elastic_by_both_methods(support, load, Ma, K):
    found = beam(**{"support": support, "L": 400, "wD": 0, "wL": 0} | load)
    sag = K * Ma * 1e5 * 400**2 / 233_928
    assert pick(found, "Ma immediate") == approx([Ma, sag / 312_500], rel=1e-5)
    # With (n − 1)·As = 113.7 cm² at 19 cm from the middle, I = 312,500 + 19² × 113.7 × 1,500/1,613.7.
    assert found["immediate_integrated"] == approx(sag / 350_650, rel=0.02)


def test_a_well_cracked_beam_integrates_to_nearly_icr():
    assert beam()["immediate_integrated"] == approx(1.819 * 146_900 / 141_500, rel=0.03)


@pytest.mark.parametrize(("t", "xi"), [(0, 0), (3, 1), (6, 1.2), (12, 1.4), (60, 2), (600, 2)])
def test_the_codes_multiplier(t, xi):
    found = beam(t=t, As_top=13.2)  # ρ′ = 0.01
    assert pick(found, "multiplier long_term") == approx([xi / 1.5, xi / 1.5 * found["dead"]])


@pytest.mark.parametrize(("fc", "mu"), [(210, 1), (280, 1), (560, 0.6), (840, 0.4)])
def test_nilsons_multiplier(fc, mu):
    found = beam(fc=fc, As_top=13.2, method="nilson")
    assert found["multiplier"] == approx(2 * mu / (1 + 0.5 * mu))
    assert any("Nilson" in warning for warning in found.warnings) == (fc < 280)


def test_creep_and_shrinkage_apart():
    case = {**V1, "fc": 280, "t": 12, "method": "branson", "eps_sh_u": 0.0004}
    found = beam(case)  # Ct = 2.9 × 34.46/44.46; εsh = 0.0004 × 365/400; φ = 0.7 × (εsh/50) × ∛1.1156
    assert pick(found, "Ct eps_sh shrinkage") == approx([2.2478, 3.65e-4, 0.125 * 5.300e-6 * 700**2], rel=2e-4)
    assert found["creep"] == approx(0.85 * 2.2478 * found["dead"], rel=1e-4)
    assert beam(case, support="cantilever", L=350)["shrinkage"] == approx(found["shrinkage"])  # 0.5 × (L/2)²
    assert pick(beam(case, As_top=20), "kr shrinkage") == approx([0.4, 0])
    assert models.shrinkage_curvature(4e-4, 500, 0.035, 0) == approx(8e-7)
    assert models.shrinkage_curvature(4e-4, 500, 0.016, 0.008) == approx(5.6e-7 * 0.8 ** (1 / 3) * 0.5**0.5)


def test_the_limits():
    assert beam()["after_partitions"] == approx(0.8561 + 2 * 0.9629, rel=2e-4)
    assert beam(t0=3)["after_partitions"] == approx(0.8561 + 0.9629, rel=2e-4)
    assert (failed(beam()), failed(beam(partitions="fragile"))) == ([], ["after_partitions"])  # 2.92 and 1.46 cm
    light = {**V1, "wD": 0.2, "wL": 2.2, "fy": 5000}  # ΔL is about 2.1 cm, between L/360 and L/180
    assert (failed(beam(light)), failed(beam(light, member="roof"))) == (["live"], [])


def test_the_limit_is_for_the_whole_life_whatever_time_is_shown():
    young = beam(partitions="fragile", t=1)
    assert failed(young) == ["lifetime"] and young["lifetime"] == approx(0.8561 + 2 * 0.9629, rel=2e-4)
    assert young.verdict.startswith("By five years it will sag too much")
    assert beam(t=0, t0=3)["lifetime"] == approx(0.8561 + 0.9629, rel=2e-4) and not failed(beam(t=0))
    slender = solve("deflection", L_over_d=20, t=0)
    assert "lifetime" in failed(slender) and "Stiff enough" not in slender.verdict
    assert slender["lifetime"] == approx(2 * 880 / 240, rel=0.03)


def test_a_stiff_beam_may_be_too_weak():
    # Mu = (1.4 × 6 + 1.7 × 3) × 4²/8; a = 9.625 cm, so φMn = 0.9 × 14.726 × 4 × (44 − 4.812)/100
    found = beam(L=400, wD=6, wL=3)
    assert pick(found, "Mu phiMn") == approx([27, 20.775], rel=1e-4)
    assert failed(found) == ["strength"] and "too weak" in found.verdict and "Stiff enough" not in found.verdict


@pytest.mark.parametrize(
    ("lab", "case", "broken"),
    [("deflection", {"b": 15, "bars": "2DB20", "L": 300}, "bars_fit"), ("deflection", {"h": 46, "L": 500}, "bar_cover"),
     ("deflection", {"rho": 0.03}, "rho_max"), ("deflection", {"rho": 0.002, "L": 250}, "rho_min"),
     ("deflection", {"fc": 150, "b": 50, "L": 500, "code": "aci318-19"}, "fc_min"),
     ("crack-width", {"cover": 2}, "cover"), ("crack-width", {"cover": 3, "exposure": "outdoors"}, "cover"),
     ("crack-width", {"cover": 3, "code": "aci318-19"}, "cover"), ("crack-width", {"d": 47, "h": 50}, "bar_cover"),
     ("crack-width", {"fs": 2400, "fy": 2400}, "strength")],
)  # fmt: skip
def test_service_is_not_all_that_can_fail(lab, case, broken):
    found = solve(lab, **case)
    assert failed(found) == [broken] and "is not what fails" in found.verdict


def test_an_inch_and_a_half_of_cover_is_enough():
    assert not failed(solve("crack-width", cover="1.5in", code="aci318-19"))


@pytest.mark.parametrize(
    ("cover", "cc", "s_max"),
    [({"cover": 50}, 60, 230), ({"cc": 50}, 50, 255), ({"cover": 50, "stirrup": "none"}, 50, 255),
     ({"cover": 40, "stirrup": "DB12"}, 52, 250), ({"cc": 50, "stirrup": "RB6"}, 50, 255)],
)  # fmt: skip
def test_the_spacing_rule_takes_the_cover_to_the_bars(cover, cc, s_max):
    found = solve("crack-width", fs=280, fy=420, **cover, code="aci318-19", units="si")
    assert pick(found, "cc s_max dc") == approx([cc, s_max, cc + 12.5]) and "Clear cover to the bars" in found.report()


def test_the_least_depth():
    assert beam(fy=2800)["h_min"] == approx(35)
    assert beam(fy=4200, support="cantilever", L=240)["h_min"] == approx(30)
    assert beam(ACI)["h_min"] == approx(375)


def test_high_strength_concrete():
    found = beam(fc=625, modulus="carrasquillo")
    assert pick(found, "Ec Mcr") == approx([335_000, 6.25]) and not found.warnings
    assert "Carrasquillo" in beam(fc=625).warnings[0]


def test_no_load_and_too_much():
    found = beam(wD=0, wL=0)
    assert pick(found, "immediate total Ie") == approx([0, 0, 312_500]) and found.figures()
    found = beam(wD=5, wL=5)
    assert "elastic" in failed(found) and "yields" in found.verdict and "immediate_integrated" not in found.results


@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_any_beam_is_in_equilibrium_and_agrees_with_its_charts(code):
    r = random.Random(11)
    for _ in range(20):
        b, d, top, method = r.uniform(20, 50), r.uniform(35, 70), r.choice([0, 5]), r.choice(["nilson", "branson"])
        case = {"b": b, "d": d, "rho": r.uniform(0.005, 0.02), "As_top": top, "fc": r.uniform(200, 800), "code": code,
                "L_over_d": r.uniform(8, 20), "t": r.uniform(1, 60), "method": method}  # fmt: skip
        found = beam(case)
        c, n, As, Ig, Icr = pick(found, "c n As Ig Icr")
        assert b * c**2 / 2 + (n - 1) * top * (c - 6) == approx(n * As * (d - c))
        assert Icr == approx(b * c**3 / 3 + (n - 1) * top * (c - 6) ** 2 + n * As * (d - c) ** 2)
        assert min(Icr, Ig) <= found["Ie"] <= found["Ie_dead"] <= Ig
        assert found["long_term"] == approx(found[f"long_term_{method}"])
        assert found["immediate"] == approx(found["immediate_branson" if code == "eit" else "immediate_aci318_19"])
        assert beam(case, wL=1)["total"] > found["total"] > found["immediate"] > found["dead"] > 0


def test_mc90_for_v1():
    # hef = (50 − 15.59)/3; fctm = 0.65 × 240^(2/3); εs = 1.0510e-3; εsr = 25.10 × 1.3732/(0.04280 × 2.04e6)
    assert pick(cracks(), "hef rho_ef fctm spacing_mc90 eps_sr") == approx([11.47, 0.0428, 25.1, 16.22, 3.948e-4], 4e-4)
    assert cracks()["w_mc90"] == approx(16.224 * (1.0510e-3 - 0.38 * 3.948e-4), rel=3e-4)
    assert cracks(duration="short")["w_mc90"] == approx(16.224 * (1.0510e-3 - 0.6 * 3.948e-4), rel=3e-4)
    assert cracks(h=90, d=84)["hef"] == approx(15)


def test_strong_concrete_helps_only_by_mc90():
    weak, strong = (cracks(SECTION, fs=2400, fc=fc) for fc in (240, 800))
    assert strong["z"] == approx(weak["z"]) and strong["w_gergely_lutz"] == approx(weak["w_gergely_lutz"], rel=0.03)
    assert strong["w_mc90"] < 0.92 * weak["w_mc90"]


@pytest.mark.parametrize(("exposure", "z", "w"), [("indoors", 31_300, 0.041), ("outdoors", 26_000, 0.033)])
def test_the_limit_on_z(exposure, z, w):
    under, over = (cracks(SECTION, fs=share * z / 720 ** (1 / 3), exposure=exposure) for share in (0.999, 1.001))
    assert not failed(under) and failed(over) == ["code"] and under["w_gergely_lutz"] == approx(w, abs=1.1e-3)


@pytest.mark.parametrize(("fs", "cover", "s_max"), [(280, 40, 255), (280, 20, 300), (200, 40, 407)])
def test_aci_limits_the_spacing_of_the_bars(fs, cover, s_max):
    found = solve("crack-width", b=500, h=600, bars="2DB32", fs=fs, cover=cover, code="aci318-19", units="si")
    spacing = 500 - 2 * (cover + 10) - 32
    assert pick(found, "s s_max") == approx([spacing, s_max]) and ("code" in failed(found)) == (spacing > s_max)


@pytest.mark.parametrize(
    ("fs", "db", "s"),
    [(1600, 32, 30), (2000, 25, 25), (2400, 20, 20), (2800, 16, 15), (3200, 12, 10), (3600, 10, 5), (4000, 8, 0)],
)
def test_mc90s_table(fs, db, s):
    assert pick(cracks(SECTION, fs=fs), "db_table s_table") == approx([db / 10 * 25.103 / 25, s], rel=1e-4)
    assert models.largest_bar(fs * KSC, 50 * KSC) == approx(2 * db)


@pytest.mark.parametrize(("h", "kappa"), [(25, 0.8), (55, 0.65), (100, 0.5)])
def test_least_steel(h, kappa):
    found = solve("crack-width", b=30, h=h, bars="2DB10", fc=216, fy=4000)  # fct,max = 0.86 × 36
    assert found["As_min"] == approx(kappa * 0.4 * 30.96 * 15 * h / 4000)
    assert ("least_steel" in failed(found)) == (h > 50)


def test_small_bars_and_low_stress_give_finer_cracks():
    r = random.Random(5)
    for _ in range(15):
        case = {"b": r.uniform(50, 70), "h": r.uniform(50, 90), "fc": r.uniform(200, 600), "fs": r.uniform(1500, 3500)}
        large, small = (cracks(case, bars=bars) for bars in ("2DB32", "8DB16"))
        eased = cracks(case, bars="2DB32", fs=0.8 * case["fs"])
        for name in ("w_gergely_lutz", "w_mc90"):
            assert min(small[name], eased[name]) > 0 and max(small[name], eased[name]) < large[name]
        assert cracks(case, bars="2DB32", fs=None, Ma=large["Ma"])["fs"] == approx(case["fs"])


@pytest.mark.parametrize(
    ("lab", "case", "words"),
    [("deflection", {"d": 60, "h": 50}, "less than h"), ("deflection", {"As_top": 5, "d_top": 50}, "steel, 50 cm"),
     ("deflection", {"As_top": 500}, "compression steel"), ("deflection", {"wD": -1}, "wD"),
     ("crack-width", {"fs": 4500}, "yields"), ("crack-width", {"Ma": 40}, "moment of 40.*yields"),
     ("crack-width", {"fy": 2000}, "default steel stress"), ("deflection", {"h": 40}, "default effective depth"),
     ("crack-width", {"b": 10}, "do not fit"), ("crack-width", {"d": 49.5, "h": 50}, "stick out")],
)  # fmt: skip
def test_an_impossible_beam_is_named(lab, case, words):
    with pytest.raises(InputError, match=words):
        solve(lab, **case)
