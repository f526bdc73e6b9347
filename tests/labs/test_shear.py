"""Shear: principal stresses, the concrete's share, and Kani's valley."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from rcteach import labs, solve
from rcteach.codes import CODES
from rcteach.codes.topics.shear import Web
from rcteach.core.record import QUIET
from rcteach.core.text import InputError, Reader
from rcteach.mechanics.principal import trajectories
from rcteach.research.data import load
from rcteach.research.shear import FAILURE

SI = {"code": "aci318-19", "units": "si"}


def test_principal_stresses_by_hand():
    # V = 8 t and M = 6 t·m; I = 450,000 cm⁴; 15 cm above the soffit Q = 8,437.5 cm³, so f = 20 and v = 6 ksc.
    beam = {"load": "point", "P": 16, "L": 300, "b": 25, "h": 60}
    found = solve("stress-trajectories", **beam, x_over_L=0.25, y_over_h=0.25)
    assert [found[name] for name in ("f", "v", "f1", "f2")] == approx([20, 6, 10 + 136**0.5, 10 - 136**0.5])
    assert found["alpha"] == approx(math.degrees(math.atan(0.6)) / 2)
    above = solve("stress-trajectories", **beam, x_over_L=0.75, y_over_h=0.75)
    assert (above["v"], above["f1"], above["alpha"]) == approx((-6, 136**0.5 - 10, 90 - found["alpha"]))
    assert "cracked" in found.warnings[0]


def test_the_neutral_axis_is_in_pure_shear():
    found = solve("stress-trajectories", w=6, L=250, b=25, h=60, x_over_L=0, y_over_h=0.5)
    assert (found["f1"], found["f2"], found["alpha"]) == approx((7.5, -7.5, 45))  # 1.5 × 7,500/1,500


@pytest.mark.parametrize("uniform", [True, False])
@pytest.mark.parametrize("span", [4.0, 10.0])
def test_a_trajectory_follows_an_eigenvector_of_the_stress(span, uniform):
    for line in trajectories(span, uniform):
        assert ((line >= 0) & (line <= (span / 2, 1))).all() and line[0, 0] == approx(span / 2)
        for (x, y), step in zip((line[1:] + line[:-1]) / 2, np.diff(line, axis=0), strict=True):
            V, M = (span / 2 - x, x * (span - x) / 2) if uniform else (1, x)
            f, v = 12 * M * (0.5 - y), 6 * V * y * (1 - y)
            tension = np.linalg.eigh([[f, -v], [-v, 0]])[1][:, 1]
            assert abs(tension @ step) / np.hypot(*step) > 0.998


def test_eit_takes_the_simple_formula_and_caps_the_concrete():
    beam = {"b": 20, "d": 30, "rho": 0.02, "a_over_d": 4}
    found = solve("shear-strength", **beam, fc=400)
    assert (found["Vc"], found["Vc_detailed"]) == approx((0.53 * 20 * 0.6, (10 + 0.88) * 0.6))
    strong = solve("shear-strength", **beam, fc=900)
    assert (strong["Vc"], strong["v_model"]) == approx((0.53 * 700**0.5 * 0.6, 0.53 * 30))


def test_the_detailed_formula_has_two_caps():
    beam = {"b": 20, "d": 30, "fc": 225, "a_over_d": 0.5}
    assert solve("shear-strength", **beam, rho=0.02)["Vc_detailed"] == approx((7.5 + 3.52) * 0.6)
    assert solve("shear-strength", **beam, rho=0.06)["Vc_detailed"] == approx(0.93 * 15 * 0.6)


def test_size_effect():
    beam = {"b": 300, "d": 1000, "fc": 28, "rho": 0.01}
    aci, eit = solve("shear-strength", **beam, **SI), solve("shear-strength", **beam, units="si")
    assert (aci["Vc"], aci["Vc_detailed"]) == approx((142.8, 269.9), rel=1e-3)
    assert not aci.warnings and "142.8 kN" in eit.warnings[0]


@pytest.mark.parametrize(("d", "warned"), [("599mm", False), ("600mm", True), ("60cm", True)])
def test_the_size_warning_starts_at_600_mm(d, warned):
    assert any("Size effect" in text for text in solve("shear-strength", d=d).warnings) is warned


def test_the_size_factor_stops_at_one():
    found = solve("shear-strength", b=1000, d=120, fc=28, rho=0.005, **SI)
    assert (found["lambda_s"], found["Vc"]) == approx((1, 71.7), rel=1e-3)


def test_aci_caps_the_root_of_fc_only_without_stirrups():
    found = solve("shear-strength", b=200, d=250, fc=100, rho=0.027, **SI)
    assert (found["Vc"], found["Vc_detailed"]) == approx((0.198 * 8.3 * 50, 0.198 * 10 * 50))


def test_the_codes_and_the_research_models_agree():
    rng = random.Random(5)
    for _case in range(40):
        beam = {"fc": rng.uniform(17, 68), "rho": rng.uniform(0.002, 0.07), "d": rng.uniform(100, 1500)}
        ratio, area = rng.uniform(0.5, 6), 300 * beam["d"]
        web = Web(b=300, **beam)
        for code, detailed in (("eit", "eit-detailed"), ("aci318-19", "aci318-19")):
            rules = CODES[code].shear
            assert rules.concrete_alone(QUIET, web) == approx(FAILURE[rules.research_model](**beam) * area)
            share = FAILURE[detailed](**beam, a_over_d=ratio, rfy=1.0) - 1
            assert rules.concrete_in_detail(QUIET, web, Vd_over_M=1 / ratio) == approx(share * area)


@pytest.mark.parametrize(
    ("model", "tests", "mean", "cov"),
    [("eit-detailed", "cracking", 1.36, 0.184), ("eit-simple", "failure", 1.71, 0.253),
     ("zsutty", "stirrups", 1.23, 0.300), ("kiatyuttachat-sum", "stirrups", 1.19, 0.319)],
)  # fmt: skip
def test_the_lab_shows_the_published_statistics(model, tests, mean, cov):
    found = solve("shear-strength", model=model, tests=tests)
    assert found["mean"] == approx(mean, abs=0.01) and found["cov"] == approx(cov, abs=0.006)


@pytest.mark.parametrize(
    ("model", "tests", "constants"),
    [("refit-sum", "cracking", (0.608, 416)), ("refit-sum", "failure", (0.554, 873)),
     ("refit-power", "cracking", (10.91, 0.317)), ("refit-power", "failure", (11.25, 0.376))],
)  # fmt: skip
def test_the_lab_refits_the_published_constants(model, tests, constants):
    found = solve("shear-strength", model=model, tests=tests)
    assert (found["A"], found["B"]) == approx(constants, rel=0.005)


def test_the_readers_own_constants_are_judged():
    found = solve("shear-strength", model="refit-sum", A_sum=0.53, B_sum=0, fc=400)  # which is EIT's simple formula
    assert found["mean"] == approx(1.71, abs=0.01) and found["v_model"] == approx(10.6)


def test_beside_stirrups_the_cracking_formula_is_shown():
    found = solve("shear-strength", model="zsutty", tests="stirrups", fc=800, rho=0.03, a_over_d=3)
    assert found["v_model"] == approx(10.05 * 2)


def test_a_model_with_no_cracking_formula_says_so():
    with pytest.raises(InputError, match="no cracking strength"):
        solve("shear-strength", model="ahmad", tests="cracking")


@pytest.mark.parametrize(("tests", "count"), [("failure", 3), ("cracking", 3), ("stirrups", 2)])
def test_your_own_tests_are_drawn_with_their_kind(tests, count):
    own = load("shear_no_stirrups").where(slice(3)) + load("shear_with_stirrups").where(slice(2))
    for panel in labs.find("shear-strength").run({"tests": tests}, own=own).panels():
        (stars,) = (trace for trace in panel.render(Reader())["data"] if trace.get("name") == "your tests")
        assert len(stars["x"]) == count


SPECIMEN = {"b": 20, "d": 34, "h": 40, "fc": 280, "fy": 4000, "bearing": 17}


def span(a_over_d, rho=0.018, **more):
    return solve("shear-span", **{**SPECIMEN, **more}, a_over_d=a_over_d, rho=rho)


def test_a_slender_span_by_hand():
    # T = 48,960 kgf and the block is 10.286 cm, so Mn = 14.128 t·m. Z = 1.68, so v = 12.839 ksc.
    found = span(3)
    assert (found["Mn"], found["V_flexure"], found["V"]) == approx((14.128, 13.851, 8.730), rel=1e-3)
    assert found["M_over_Mn"] == approx(0.630, abs=0.001)


def test_the_strut_carries_what_its_softened_strength_allows():
    found = span(1.5)
    V, theta = 1000 * found["V"], math.radians(found["theta"])
    T = V / math.tan(theta)
    assert math.tan(theta) * 51 == approx(34 - T / (0.85 * 280 * 20) / 2)
    eps_s = T / (12.24 * 2.04e6)
    fce = 280 / (0.8 + 170 * (eps_s + (eps_s + 0.002) / math.tan(theta) ** 2))
    assert approx(fce * 20 * (17 * math.sin(theta) + 12 * math.cos(theta)) * math.sin(theta)) == V


def test_a_very_short_span_crushes_on_its_plate():
    assert span(0.5)["V"] == approx(0.75 * 280 * 17 * 20 / 1000)


@pytest.mark.parametrize(
    ("a_over_d", "mode"),
    [(0.5, "bearing"), (0.9, "arch"), (1.6, "shear-compression"), (2.6, "diagonal-tension"),
     (5.9, "diagonal-tension"), (6.1, "flexure"), (8, "flexure")],
)  # fmt: skip
def test_the_modes_come_in_their_usual_order(a_over_d, mode):
    assert span(a_over_d)["mode"] == mode


def test_the_valley_deepens_with_the_steel():
    ratios = np.arange(1, 6, 0.25)
    reached = [[span(ratio, rho)["M_over_Mn"] for ratio in ratios] for rho in (0.004, 0.01, 0.018, 0.028)]
    floors = [min(row) for row in reached]
    assert floors[0] == approx(1) and floors == sorted(floors, reverse=True) and floors[-1] < 0.5
    assert all(2 <= ratios[np.argmin(row)] <= 2.75 for row in reached[1:])


@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_the_marker_rides_the_curve_and_no_span_exceeds_its_flexural_strength(code):
    rng, lab = random.Random(code), labs.find("shear-span")
    for _case in range(15):
        kept = {name: rng.uniform(lab.input(name).low, lab.input(name).high) for name in ("a_over_d", "rho", "fc", "d")}
        outcome = lab.run({**kept, "sectional": rng.choice(["zsutty", "code"])}, code)
        curve, results = outcome.model.curve, outcome.calc.results
        assert results["V"].value == approx(np.interp(kept["a_over_d"], curve.a_over_d, curve.V), rel=0.01)
        assert results["M_over_Mn"].value <= 1 + 1e-9
        assert (results["mode"] == "flexure") == (results["M_over_Mn"].value == approx(1))


@pytest.mark.parametrize(
    ("case", "broken"),
    [({"a_over_d": 3.5}, ["flexure_first"]), ({"a_over_d": 7}, []), ({"a_over_d": 20, "rho": 0.05}, ["yields"]),
     ({"a_over_d": 7, "h": 35}, ["bar_cover"])],
)  # fmt: skip
def test_a_span_that_gives_no_warning_fails_a_check(case, broken):
    assert [check["name"] for check in solve("shear-span", **case).checks if not check["ok"]] == broken
