"""Bar cut-off. Lengths are in cm and moments in t·m, but in the property test, which works in N and mm."""

import random

import numpy as np
import pytest
from pytest import approx

import rcteach
from rcteach.codes import covering
from rcteach.codes.bars import read_bars
from rcteach.labs.c08_bar_cutoff.bar_cutoff import END_SPAN, LAB
from rcteach.labs.kit.view import State, view

CODES = covering(["cutoff"])


def solve(**inputs):
    return rcteach.solve("bar-cutoff", **inputs)


def failing(found):
    return {check["name"] for check in found.checks if not check["ok"]}


def values(found, names):
    return [found[name] for name in names.split()]


def test_published_simple_span():
    found = solve(L="5m", wu=12, b=40, d=54, bars="2DB40", fc=240, fy=4000, la=15)
    assert values(found, "a Mn Vu ld_limit_left ld") == approx([12.3, 48.1, 30, 223, 196], rel=3e-3)
    assert not failing(found)


def test_published_end_span():
    found = solve(**END_SPAN)
    assert values(found, "Mu_left Mu Mu_right") == approx([28.88, 33.01, 46.21], abs=0.01)
    assert values(found, "As_left As As_right phiMn") == approx([15.97, 18.44, 26.76, 34.98], abs=0.015)
    assert values(found, "Vu V_left V_right") == approx([34.96, 28.12, 32.68], abs=0.005)
    assert values(found, "inflection_left inflection_right") == approx([125, 182], abs=0.5)
    assert values(found, "top_end_left top_end_right") == approx([178.6, 235.6], abs=0.15)
    assert values(found, "ld_left ld_right ldh") == approx([148, 165, 39], abs=0.5)
    assert not failing(found)


def test_the_trap_fails_and_the_button_mends_it():
    trap = solve(**END_SPAN, cut_left=210, cut_right=267)
    assert values(trap, "cut_length phiMn_kept cut_length_min") == approx([283, 18.21, 492], rel=1e-3)
    assert 2 * trap["theoretical"] == approx(385, abs=0.5)
    assert failing(trap) == {"envelope", "extension", "peak"}
    state = State(values=LAB.keep({**END_SPAN, "cut_left": 210, "cut_right": 267}, "kgf"))
    assert view(LAB, state)["verdict"]["ok"] is False
    mended = LAB.run(state.setting(LAB, LAB.actions[0].run(LAB.case(state.values))).values).calc
    assert mended.passed and mended.results["cut_length"].value == approx(4920, abs=5)


def test_customary_points_are_listed():
    rows = [line.split()[-2] for line in solve(**END_SPAN).report().split("customary\n")[1].splitlines()[:3]]
    assert rows == ["95", "190", "253.3"]  # Ln/8, Ln/4 and Ln/3


def test_inner_span_by_hand():
    found = solve(support="inner", L="7m", wu=8)
    # x·(7 − x)/2 = 49/11 gives x = 1.672; the positive moment runs out at 7/√8 from midspan
    assert values(found, "Mu Mu_left Mu_right inflection_left inflection") == approx(
        [24.5, 392 / 11, 392 / 11, 167.22, 247.49], rel=1e-4
    )
    assert found["top_end_left"] == found["top_end_right"] and found["cut_left"] == found["cut_right"]


def test_cantilever_by_hand():
    found = solve(support="cantilever", L="4m", wu=4, bars_left="4DB25", n_cut_left=2)
    # 2DB25 hold 18.21, which is the moment at √(2 × 18.21/4) = 3.018 m from the tip; d further is 151.8 > ld = 147.6
    assert values(found, "Mu_left theoretical_left top_cut_left") == approx([32, 98.2, 151.8], abs=0.1)


@pytest.mark.parametrize(
    ("inputs", "broken"),
    [
        ({"cut_left": 136}, {"extension"}),
        ({"cut_right": 134, "s": 19}, {"tension_zone"}),  # Vu = 24.2 > (3/4) × 0.85 × (19.01 + 17.73)
        ({"cut_right": 134, "s": 19, "extra": "yes"}, set()),
        ({"cut_right": 90, "s": 19}, set()),  # past the inflection point, at 92.7
        ({"s": 20}, {"shear"}),  # Vu = 30.67 > 0.85 × (19.01 + 16.84)
        ({"s": 30, "stirrup": "DB12", "legs": 3}, {"stirrup_spacing"}),  # d/2 = 26.8
        ({"s": 3}, {"stirrup_gap"}),
        ({"cover": 2.5}, {"cover"}),
        ({"h": 57}, {"bar_cover"}),
        ({"top_end_right": 230}, {"inflection"}),
        ({"n_cut_left": 2, "top_end_left": 180, "top_cut_left": 150}, {"continuing"}),  # 40.2 + 147.6
        ({"n_cut_left": 2, "top_cut_left": 140}, {"peak"}),
        ({"la": 10}, {"embedment"}),
        ({"column": 40}, {"hook"}),
        ({"bars": "3DB25", "n_cut": 0}, {"strength", "envelope"}),
        ({"bars": "2DB12+2DB36", "cut_left": 10, "cut_right": 10}, {"support"}),
        ({"bars": "2DB36", "n_cut": 1, "cut_left": 10, "cut_right": 10}, {"corners"}),
    ],
)
def test_each_rule_fails_on_its_own(inputs, broken):
    assert failing(solve(**{**END_SPAN, **inputs})) == broken


def test_large_bars_in_a_short_span_need_to_run_further():
    short = {"L": "3m", "wu": 36, "d": 54, "bars": "2DB40", "fc": 240}
    found = solve(**short, la=15)
    assert found["ld_limit_left"] == approx(130 * 48.09 / 54 + 15, rel=1e-3) and "zero_moment" in failing(found)
    assert solve(**short)["la"] >= 196.2 - 115.8 and not failing(solve(**short))


def test_extra_stirrups():
    found = solve(**END_SPAN, extra="yes", stirrup="RB6")
    assert found["s_extra_bottom_left"] == approx(0.5655 * 2400 / (4.2 * 40), rel=1e-3)
    assert solve(**END_SPAN, extra="yes", code="aci318-19")["s_extra_bottom_left"] == approx(53.6 / (8 * 0.5))


def test_aci_allows_more_shear_where_the_steel_is_doubled():
    # φVn = 0.75 × (192.9 + 176.8) = 277.3 kN: 2/3 of it is 184.9, and 3/4 is 208.0. At 1.3 m, Vu = 200 kN.
    beam = {
        "support": "inner",
        "L": 7600,
        "wu": 80,
        "d": 536,
        "fc": 28,
        "fy": 420,
        "s": 200,
        "cut_left": 1300,
        "cut_right": 1300,
        "n_cut_left": 0,
        "n_cut_right": 0,
        "code": "aci318-19",
        "units": "si",
    }
    assert solve(**beam)["phiVn"] == approx(277.3, rel=1e-3)
    assert "tension_zone" not in failing(solve(**beam, bars="4DB25", n_cut=2))  # Mu is 38.8, and 1DB25 holds 97
    beam |= {"cut_left": 1480, "cut_right": 1480}
    assert "tension_zone" in failing(solve(**beam, bars="5DB20", n_cut=3))  # Vu is 185.6, Mu 73.5, and 1DB20 holds 63


def test_eit_allows_more_shear_where_the_steel_is_doubled():
    # φVn = 0.85 × (19.01 + 19.24) = 32.52 t: 2/3 of it is 21.68, and 3/4 is 24.39. At the cut, 134 cm from the face,
    # Vu = 24.2 t and Mu = 8.8 t·m, and one DB25 holds 9.28.
    assert solve(**END_SPAN, s=17.5)["cut_right"] == solve(**END_SPAN)["cut_right"] == approx(134, abs=0.1)
    assert solve(**END_SPAN, s=19)["cut_right"] == approx(92.7, abs=0.1)  # the inflection point
    # At Ln/8, Vu = 27.36 t. Three quarters of φVn is 29.30 t at 12.5 cm, and 26.43 t at 15 cm.
    assert not failing(solve(**END_SPAN, cut_right=95))
    assert failing(solve(**END_SPAN, cut_right=95, s=15)) == {"tension_zone"}
    # In the simple span, 3DB25 go on where Mu = 18.3 t·m: not twice enough. Vu = 17.3 t; φVn = 0.85 × (19.01 + 9.70).
    simple = {"stirrup": "RB9", "s": 16.88, "cut_left": 91}
    assert failing(solve(**simple)) == {"tension_zone"}


def test_stirrups_that_are_too_weak_fail_the_beam():
    found = solve(s=60, code="aci318-19")
    assert failing(found) == {"shear", "stirrup_spacing", "stirrup_minimum"}
    assert "19.58 t >" in found.verdict and "11.12 t" in found.verdict and "change the stirrups" in found.verdict
    assert not failing(solve(s=60, wu=1))  # Vu = 3.26 t needs no stirrups


def test_a_wide_beam_needs_inner_legs_under_aci():
    assert failing(solve(b=80, code="aci318-19")) == {"stirrup_legs"}
    assert not failing(solve(b=80, legs=3, code="aci318-19"))


@pytest.mark.parametrize(
    ("inputs", "broken", "words"),
    [({"L": 230, "wu": 10}, "slender", "deep beam"), ({"fc": 150, "code": "aci318-19"}, "fc_min", "below the least")],
)
def test_what_the_code_forbids_heads_the_verdict(inputs, broken, words):
    found = solve(**inputs)
    assert broken in failing(found) and words in found.verdict and "Every rule" not in found.verdict


def test_a_typed_cut_is_used_or_named():
    assert values(solve(cut_left=-50), "cut_left la") == approx([-50, 50])
    few = LAB.run(LAB.keep({"wu": 2, "cut_left": 100}, "kgf")).calc
    assert few.ok is None and "not used" in solve(wu=2, cut_left=100).warnings[0]


def test_each_handle_moves_its_own_bar_end():
    state = State(values={"support": "inner"})
    (panel,) = view(LAB, state)["panels"]
    assert len(panel["handles"]) == 6
    for index, handle in enumerate(panel["handles"]):
        name, rate = handle["across"]
        moved = state.setting(LAB, {name: LAB.run(state.values).calc.controls.shown[name] + 50 * rate})
        assert view(LAB, moved)["panels"][0]["handles"][index]["x"] == approx(handle["x"] + 50, abs=0.2)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [({"bars": "4DB25", "n_cut": 4}, "must go on"), ({"wu": 40}, "too small"), ({"L": "1m"}, "too short"),
     ({"b": 12, "wu": 1}, "do not fit.*only the default"), ({"h": 50}, "default effective depth"),
     ({"cut_left": 400}, "380 cm from the support, and 400 cm"), ({"cut_left": -50, "la": 15}, "must lie between"),
     ({"support": "inner", "top_cut_left": 250, "top_end_left": 200}, "200 cm from the support, and 250 cm"),
     ({"support": "inner", "top_end_left": 800}, "end of the long bars")],
)  # fmt: skip
def test_impossible_cases_are_named(inputs, cause):
    with pytest.raises(rcteach.InputError, match=cause):
        solve(**inputs)


def random_beam(rng):
    support = rng.choice(["simple", "cantilever", "end", "inner"])
    b, d, fc = rng.uniform(300, 500), rng.uniform(350, 800), rng.uniform(21, 45)
    L = d * (rng.uniform(3, 8) if support == "cantilever" else rng.uniform(7, 18))
    wu = rng.uniform(0.04, 0.15) * fc * b * d**2 / L**2 * {"simple": 8, "cantilever": 2}.get(support, 10)
    return {
        "support": support,
        "b": b,
        "d": d,
        "fc": fc,
        "fy": rng.choice([300.0, 400.0, 490.0]),
        "L": L,
        "wu": wu,
        "bar": rng.choice(["DB16", "DB20", "DB25", "DB28"]),
        "s": rng.uniform(0.2, 0.5) * d,
        "stirrup": "DB12",
        "legs": 3.0,
        "extra": rng.choice(["no", "no", "yes"]),
    }


def envelope(beam, place, x):
    """Written out again from the coefficients, with x from the left."""
    w, L, support = beam["wu"], beam["L"], beam["support"]
    if support == "cantilever":
        return w * (L - x) ** 2 / 2
    left, middle, right = {"simple": (1, 8, 1), "end": (16, 14, 10), "inner": (11, 16, 11)}[support]
    if not place:
        return w * L**2 / middle - w * (x - L / 2) ** 2 / 2
    return w * L**2 * ((1 - x / L) / left + x / L / right) - w * x * (L - x) / 2


@pytest.mark.parametrize("code", CODES)
def test_the_shortest_bars_pass_their_own_checks_and_cover_the_envelope(code):
    rng, safe, cut = random.Random(code), 0, 0
    for _ in range(150):
        beam = random_beam(rng)
        while beam["support"] in ("end", "inner") and not LAB.codes[code].cutoff.coefficients:
            beam = random_beam(rng)
        beam["fy"] = max(beam["fy"], LAB.codes[code].safety.usual_steels[0])
        try:
            calc = LAB.run(beam, code).calc
        except rcteach.InputError:
            continue
        if not calc.passed:
            uncut = LAB.run({**beam, "n_cut": 0.0, "n_cut_left": 0.0, "n_cut_right": 0.0}, code).calc
            assert not uncut.passed, beam
            continue
        r, L = {name: getattr(result, "value", result) for name, result in calc.results.items()}, beam["L"]
        r = {name.replace("MRd", "phiMn"): value for name, value in r.items()}
        x, strength = np.linspace(0, L - 80 * (beam["support"] == "cantilever"), 3001), {}
        for place in (place for place in ("", "_left", "_right") if "bars" + place in r):
            ld, whole = r["ld" + place], r["phiMn" + place]
            kept = r.get("phiMn_kept" + place, whole)
            if place:
                along = x if place == "_left" else L - x
                ends = r.get("top_end" + place, L - 40) - along, r["top_cut" + place] - along
            else:
                ends = np.minimum(x, L - x) + r["la"], np.minimum(x - r["cut_left"], L - r["cut_right"] - x)
            here = kept * np.clip(ends[0] / ld, 0, 1) + (whole - kept) * np.clip(ends[1] / ld, 0, 1)
            strength[bool(place)] = np.maximum(strength.get(bool(place), 0), here)
            assert read_bars("", r["bars" + place]).area >= r["As" + place]
        for top, provided in strength.items():
            needed = envelope(beam, top, x)
            assert (provided >= needed - 2e-4 * needed.max()).all(), beam
        safe, cut = safe + 1, cut + (r["saved"] > 0)
        name, way = ("top_cut_left", -1) if beam["support"] == "cantilever" else ("cut_left", 1)
        if r["saved"] > 0 and "phiMn_kept" + "_left" * (way < 0) in r:
            assert not LAB.run({**beam, name: r[name] + 3 * way}, code).calc.passed, beam
    assert safe > 110 and cut > 80
