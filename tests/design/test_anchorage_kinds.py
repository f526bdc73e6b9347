"""Anchorage under Eurocode 2, in compression, and of stirrups. The expected values are worked by hand."""

import math

import pytest
from pytest import approx

import rcteach
from rcteach.codes import choose_code
from rcteach.design.anchorage import AnchoredBar, anchor_bar
from rcteach.design.stirrup_hook import HookedStirrup, hook_stirrup


def ec2(**more):
    given = {"bar": "Ø20", "fc": 30, "fy": 500, "cover": 35, "spacing": 70, "units": "si"}
    return anchor_bar(AnchoredBar(**given | more), code="ec2")


def test_the_checked_anchorage_and_lap():
    found = ec2()
    assert (found["fbd"], found["lb"], found["ld"]) == approx((3.041, 714.8, 634.4), rel=2e-4)
    assert ec2(anchor="lap")["lap"] == approx(951.6, rel=2e-4)
    lab = rcteach.solve("development", code="ec2", units="si", bar="DB20", fc=30, fy=500, cover=35, spacing=70)
    assert (lab["ld"], lab["lap"]) == approx((634.4, 951.6), rel=2e-4) and "φ" not in lab.report()


@pytest.mark.parametrize(
    ("more", "length"),
    [
        ({"top": True}, 634.4 / 0.7),
        ({"needed": 0.5}, 317.2),
        ({"needed": 0.1}, 200),
        ({"welded": True}, 634.4 * 0.7),
        ({"pressure": 2.5}, 634.4 * 0.9),
        ({"pressure": 7, "Ast_over_As": 2}, 714.8 * 0.7),
        ({"Ast_over_As": 1.25}, 634.4 * 0.9),
        ({"bar": "Ø40", "cover": 40}, 2 * 714.8 / 0.92),
        ({"anchor": "hook90"}, 714.8),
        ({"anchor": "hook90", "cover": 80, "spacing": 200}, 714.8 * 0.7 * 0.85),
        ({"anchor": "lap", "share": 0.25}, 634.4),
        ({"anchor": "lap", "share": 0.5}, 634.4 * math.sqrt(2)),
        ({"anchor": "compression"}, 714.8),
        ({"anchor": "compression_lap"}, 714.8 * 1.5),
    ],
)
def test_each_factor_of_eurocode_2(more, length):
    assert ec2(**more).required == approx(length, rel=3e-4)


def test_eurocode_2_counts_no_concrete_above_c60():
    assert ec2(fc=90).required == ec2(fc=60).required < ec2(fc=55).required


def test_what_eurocode_2_does_not_allow_fails():
    large = {"bar": "Ø40", "anchor": "lap", "cover": 50}
    assert not ec2(**large).ok and ec2(**large, needed=0.8).ok and not ec2(epoxy=True).ok


@pytest.mark.parametrize(
    ("code", "fc", "fy", "more", "length"),
    [
        ("eit", "240ksc", "4000ksc", {}, 484.1),  # 0.075 × 4,000 × 2.5/15.49
        ("eit", "400ksc", "4000ksc", {}, 430),  # 0.0043 × 4,000 × 2.5
        ("eit", "400ksc", "4000ksc", {"tied": True, "needed": 0.8}, 258),
        ("aci318-19", 25, 420, {}, 504),  # 0.24 × 420 × 25/5
        ("aci318-19", 49, 420, {}, 451.5),  # 0.043 × 420 × 25
        ("aci318-19", 25, 420, {"needed": 0.2}, 200),
        ("eit", "240ksc", "4000ksc", {"anchor": "compression_lap"}, 700),
        ("eit", "180ksc", "5000ksc", {"anchor": "compression_lap"}, 1025 * 4 / 3),
        ("aci318-19", 28, 420, {"anchor": "compression_lap"}, 745.5),
        ("aci318-19", 28, 550, {"anchor": "compression_lap"}, 1187.5),
        ("aci318-19", 25, 690, {"anchor": "compression_lap"}, 1.3 * 690 * 1.3 * 25 / 8.5),  # as in tension
    ],
)
def test_bars_in_compression(code, fc, fy, more, length):
    bar = AnchoredBar(**{"bar": "DB25", "fc": fc, "fy": fy, "anchor": "compression", "units": "si"} | more)
    assert anchor_bar(bar, code=code).required == approx(length, rel=1e-3)


def test_a_us_bar_in_the_inch_pound_edition():
    code = choose_code("aci318-19", bars="us", constants="inch-pound")
    bar = AnchoredBar(bar="#8", fc=4000, fy=60_000, units="us")
    assert anchor_bar(bar, code=code)["ld"] == approx(47.43, abs=0.01)
    assert anchor_bar(bar.changed(anchor="hook90"), code=code)["bend"] == approx(6)
    assert anchor_bar(bar.changed(anchor="compression"), code=code)["ldc"] == approx(18.97, abs=0.01)
    assert anchor_bar(bar.changed(anchor="compression_lap"), code=code)["lsc"] == approx(30)


def stirrup(code, **more):
    return hook_stirrup(HookedStirrup(**{"b": 400, "h": 500, "fc": 25, "fyt": 420, "units": "si"} | more), code=code)


@pytest.mark.parametrize(
    ("code", "bar", "angle", "bend", "tail"),
    [("eit", "RB9", 135, 36, 54), ("aci318-19", "DB10", 135, 40, 75), ("aci318-19", "DB16", 90, 64, 96),
     ("aci318-19", "DB20", 90, 120, 240), ("aci318-19", "DB12", 180, 48, 65), ("ec2", "Ø8", 135, 32, 50),
     ("ec2", "Ø12", 90, 48, 120), ("ec2", "Ø20", 135, 140, 100)],
)  # fmt: skip
def test_a_stirrups_hook(code, bar, angle, bend, tail):
    hook = stirrup(code, bar=bar, angle=angle).hook
    assert (hook.bend, hook.tail) == approx((bend, tail))


def test_a_large_stirrup_needs_depth_and_a_long_tail_needs_width():
    shallow = stirrup("aci318-19", bar="DB20")
    assert shallow["le"] == approx(285.6) and not shallow.ok and stirrup("aci318-19", bar="DB20", h=660).ok
    assert not stirrup("ec2", bar="Ø12", angle=90, b=200, fyt=500).ok  # 24 + 12 + 120 in 120
