"""Development, hooks and laps. Lengths are in cm under EIT, and in mm under ACI 318-19."""

import math
import random

import numpy as np
import pytest
from pytest import approx

import rcteach
from rcteach.codes import covering
from rcteach.codes.anchorage import Embedded
from rcteach.drawing.bars import bar_outline, hook_line

CODES = covering(["bond"])


def eit(**inputs):
    return rcteach.solve("development", **inputs)


def aci(**inputs):
    return rcteach.solve("development", code="aci318-19", units="si", **{"fc": 25, "fy": 420, **inputs})


@pytest.mark.parametrize(
    ("bar", "fc", "top", "ld"),
    [("DB40", 240, "no", 196), ("DB25", 280, "no", 114), ("DB25", 280, "yes", 148), ("DB28", 280, "no", 127),
     ("DB28", 280, "yes", 165)],
)  # fmt: skip
def test_published_straight_lengths(bar, fc, top, ld):
    assert eit(bar=bar, fc=fc, fy=4000, top=top)["ld"] == approx(ld, abs=0.5)


def test_published_hook():
    assert eit(bar="DB25", fc=280, fy=4000, anchor="hook90")["ldh"] == approx(48, abs=0.5)
    assert eit(bar="DB25", fc=280, fy=4000, anchor="hook90", needed=15.97 / 19.63)["ldh"] == approx(39, abs=0.5)


@pytest.mark.parametrize(
    ("inputs", "result", "length"),
    [
        ({"bar": "DB20"}, "ld", 60),  # 0.15 × 4,000 × 2/20
        ({"bar": "DB20", "cover": 2, "spacing": 2}, "ld", 60),
        ({"bar": "DB20", "cover": 1.9}, "ld", 92),
        ({"bar": "DB20", "spacing": 3.9, "stirrups": "no"}, "ld", 92),
        ({"bar": "DB20", "spacing": 4, "stirrups": "no"}, "ld", 60),
        ({"spacing": 2.4}, "ld", 140),  # 0.28 × 4,000 × 2.5/20
        ({"needed": 0.8}, "ld", 76),
        ({"bar": "DB10", "fy": 3000}, "ld", 30),
        ({"fc": 1000}, "ld", 1900 / math.sqrt(700)),
        ({"epoxy": "yes", "top": "yes"}, "ld", 95 * 1.7),
        ({"fy": 5000, "top": "yes"}, "ldh", 50),  # 320 × 2.5/20 × 1.25, and no factor for a top bar
        ({"needed": 0.3}, "ldh", 20),
        ({"bar": "DB10", "needed": 0.5}, "ldh", 15),
        ({"needed": 0.8}, "lap", 123.5),
        ({"needed": 0.5, "share": 0.5}, "lap", 95),
        ({"needed": 0.5, "share": 0.6}, "lap", 123.5),
    ],
)
def test_eit_by_hand(inputs, result, length):
    assert eit(**{"bar": "DB25", "fc": 400, "fy": 4000, **inputs})[result] == approx(length)


@pytest.mark.parametrize(
    ("inputs", "result", "length"),
    [
        ({"bar": "DB16"}, "ld", 640),  # 420 × 16/(2.1 × 5)
        ({"bar": "DB20"}, "ld", 1680 / 1.7),  # a large bar here, and a small one under EIT
        ({"bar": "DB16", "cover": 15}, "ld", 960),
        ({"cover": 20}, "ld", 2100 / 1.1),
        ({"fy": 550}, "ld", 2750 * 1.15 / 1.7),
        ({"fy": 690}, "ld", 3450 * 1.3 / 1.7),
        ({"fc": 100}, "ld", 10_500 / (1.7 * 8.3)),
        ({"epoxy": "yes"}, "ld", 2100 * 1.5 / 1.7),
        ({"epoxy": "yes", "cover": 75, "spacing": 150}, "ld", 2100 * 1.2 / 1.7),
        ({"bar": "DB10", "fy": 280}, "ld", 300),
        ({"bar": "DB10", "fy": 280}, "lap", 1.3 * 560 / 2.1),  # from ld before its own minimum
        ({"method": "general"}, "ld", 2100 / (1.1 * 2)),  # cb = 75/2 + 12.5
        ({"Ktr": 30}, "ld", 2100 / (1.1 * 2.5)),
        ({"bar": "DB16", "method": "general"}, "ld", 1344 * 0.8 / (1.1 * 2)),
        ({}, "ldh", 420 * 1.6 * 1.25 * (25 / 105 + 0.6) * 125 / 115),
        ({"needed": 0.5, "tied": "yes", "cover": 65, "fc": 49}, "ldh", 420 * 125 / 161),
        ({"spacing": 125, "cover": 65, "in_column": "no", "fc": 49}, "ldh", 420 * 1.25 * 125 / 161),
        ({"bar": "DB40", "tied": "yes", "cover": 300, "fc": 49}, "ldh", 420 * 2 * 40**1.5 / 161),
        ({"bar": "DB10", "tied": "yes", "cover": 65}, "ldh", 150),
    ],
)
def test_aci_by_hand(inputs, result, length):
    assert aci(**{"bar": "DB25", **inputs})[result] == approx(length)


@pytest.mark.parametrize(
    ("inputs", "times"),
    [({}, 1), ({"spacing": 5}, 2), ({"cover": 2.5}, 2), ({"stirrups": "no"}, 1.4), ({"top": "yes"}, 1.3),
     ({"stirrups": "no", "cover": 7, "spacing": 13}, 1.12), ({"stirrups": "no", "tied": "yes"}, 1.05)],
)  # fmt: skip
def test_aci_318_89_goes_with_the_area_of_the_bar(inputs, times):
    assert eit(bar="DB25", fc=400, **inputs)["ld_aci318_89"] == approx(times * 0.0596 * 4.9087 * 200, rel=1e-4)


def test_aci_318_89_has_a_floor_and_a_largest_bar():
    assert eit(bar="DB16", fc=400)["ld_aci318_89"] == approx(0.1134 * 1.6 * 200)
    assert "ld_aci318_89" not in eit(bar="DB40").results


@pytest.mark.parametrize(
    ("inputs", "result", "times"),
    [({"cover": 2.5}, "ld", 1), ({}, "ld", 0.925), ({"top": "yes", "cover": 2.5}, "ld", 1 / 0.7),
     ({"cover": 2.5, "welded": "yes", "Ast_over_As": 1.25}, "ld", 0.7 * 0.9),
     ({"cover": 2.5, "pressure": 50}, "ld", 0.805), ({"Ast_over_As": 3, "pressure": 50}, "ld", 0.7),
     ({"needed": 0.1}, "ld", 25 / 67.2206), ({}, "ldh", 1), ({"cover": 10, "spacing": 20}, "ldh", 0.7 * 0.85),
     ({"cover": 2.5}, "lap", 2), ({"cover": 2.5, "share": 0.25}, "lap", 1.4),
     ({"cover": 2.5, "share": 1 / 3}, "lap", 1.6)],
)  # fmt: skip
def test_mc90_by_hand(inputs, result, times):
    lb = 2.5 * (4000 / 1.15) / (4 * 2.25 * 0.44 * 49 / 1.5)  # f′c = 7³
    assert eit(bar="DB25", fc=343, **inputs)[f"{result}_mc90"] == approx(times * lb, rel=1e-4)


def test_a_short_bar_fails_at_a_stress_in_proportion():
    short = eit(bar="DB25", fc=400, length=57)
    assert (short["fs"], short["u"]) == approx((2400, 2.5 * 4000 / 380))
    assert [check["ok"] for check in short.checks] == [False]
    assert eit(bar="DB25", fc=400, length=95).checks[0]["ok"]


@pytest.mark.parametrize(
    ("inputs", "broken"),
    [({"spacing": 0.5}, ["spacing"]), ({"spacing": 2.5}, []), ({"bar": "DB32", "spacing": 3}, ["spacing"]),
     ({"bar": "DB12", "spacing": 2}, ["spacing"]), ({"cover": 1}, ["cover"]), ({"cover": "0.75in"}, []),
     ({"bar": "DB40", "anchor": "lap", "fc": 500}, ["lap_size"]), ({"fc": 150, "code": "aci318-19"}, ["fc_min"])],
)  # fmt: skip
def test_length_does_not_make_up_for_a_bar_that_cannot_be_built(inputs, broken):
    found = eit(length=300, **inputs)
    assert [check["name"] for check in found.checks if not check["ok"]] == broken
    assert ("The bar is developed" in found.verdict) == (not broken)


@pytest.mark.parametrize(
    ("inputs", "ok"),
    [({}, False), ({"Ktr": 12}, False), ({"Ktr": 12.5}, True), ({"Ktr": 12.5, "method": "table"}, True),
     ({"spacing": 125}, True), ({"anchor": "hook90"}, True), ({"Ktr": 20, "stirrups": "no"}, False)],
)  # fmt: skip
def test_aci_wants_stirrups_round_close_bars_of_high_grade(inputs, ok):
    assert all(check["ok"] for check in aci(fy=550, length=3000, **inputs).checks) is ok


def test_the_largest_bar_may_not_be_lapped():
    assert [eit(bar=bar, anchor="lap").checks[0]["ok"] for bar in ("DB36", "DB40")] == [True, False]


@pytest.mark.parametrize(
    ("bar", "anchor", "bend", "tail"),
    [
        ("DB12", "hook180", 7.2, 6.5),
        ("DB25", "hook180", 15, 10),
        ("DB28", "hook90", 22.4, 33.6),
        ("DB40", "hook90", 40, 48),
    ],
)
def test_hooks_have_their_standard_shape(bar, anchor, bend, tail):
    found, db = eit(bar=bar, anchor=anchor), int(bar[2:]) / 10
    assert (found["bend"], found["tail"]) == approx((bend, tail))
    x, y = bar_outline(*hook_line(100, 0, db, bend, tail, int(anchor[4:])), db)
    depth = bend + 2 * db if anchor == "hook180" else bend / 2 + db + tail
    assert (x.max(), np.ptp(y)) == approx((100, depth), abs=0.02)


@pytest.mark.parametrize("code", CODES.values())
def test_no_length_grows_with_better_concrete_or_more_of_it(code):
    rng = random.Random(7)
    for _ in range(100):
        db, fc, fy = rng.choice([12, 20, 25, 32]), rng.uniform(18, 90), rng.uniform(280, 600)
        cover, spacing = rng.uniform(10, 80), rng.uniform(20, 150)
        bar, better = Embedded(db, fc, fy, cover, spacing), Embedded(db, 1.2 * fc, fy, cover + 10, spacing + 10)
        for length in (code.bond.straight, code.bond.hooked, code.bond.lapped):
            assert length(better) <= length(bar)
        assert code.bond.lapped(bar) >= code.bond.straight(bar)


def lap(**inputs):
    return rcteach.solve("lap-splice", **inputs)


def test_both_lap_models_by_hand():
    found = lap(cover_over_db=2, spacing_over_db=3, ls_over_db=20, fc=400)
    assert (found["C_over_db"], found["u_orangun"], found["u_kiatyuttachat"]) == approx((1.5, 43.66, 63.8))
    assert (found["fs_orangun"], found["u_kiatyuttachat_design"]) == approx((80 * 43.66, 0.8 * 63.8))
    tied = lap(C_over_db=1.5, ls_over_db=20, fc=400, bar="DB20", Atr=0.665, s=20, fyt=4000)
    assert tied["u_orangun_stirrups"] == approx(43.66 + 10)


@pytest.mark.parametrize(
    ("cover", "spacing", "pattern"), [(2, 2, "side"), (1, 3, "face-and-side"), (1, 8, "v-notch"), (3, 6, "pull-out")]
)
def test_the_split_follows_cover_and_spacing(cover, spacing, pattern):
    assert lap(cover_over_db=cover, spacing_over_db=spacing)["pattern"] == pattern


def test_the_lab_shows_the_published_statistics():
    rows = {" ".join(line.split()) for line in lap().report().splitlines()}
    assert any(row.startswith("Kiatyuttachat (1994) 39 0.99 13.0 %") for row in rows)
    assert any(row.startswith("Kiatyuttachat (1994), design 39") and row.endswith(" 2") for row in rows)


def test_a_negative_strength_is_never_offered_as_an_answer():
    found = lap(cover_over_db=0.6, ls_over_db=40)
    assert "fs_kiatyuttachat" not in found.results and "Kiatyuttachat" not in found.verdict
    assert any("negative" in warning for warning in found.warnings)
