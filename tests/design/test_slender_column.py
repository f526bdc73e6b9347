"""Slender columns, with no lab. C5 is a recomputed example: 40 × 40 cm, 6 m high, under 120 t with 8 and 10 t·m."""

import random

import pytest
from pytest import approx

from rcteach import InputError
from rcteach.design.columns.check import check_column
from rcteach.design.columns.section import ColumnSection
from rcteach.design.forces import Forces
from rcteach.design.slender.check import check_slender_column
from rcteach.design.slender.member import SlenderColumn, Sway

SQUARE = {"b": 40, "h": 40, "fc": 280, "fy": 4000}
SECTION = ColumnSection(**SQUARE, bars="8DB25", inset=6, ties="DB10@30cm")
C5 = {"lu": "6 m", "k": 1, "Pu": 120, "M1": 8, "M2": 10}


def checked(section=SECTION, code="eit", **changes):
    return check_slender_column(section, SlenderColumn(**C5 | changes), code=code)


def pick(found, names):
    return [found[name] for name in names.split()]


def failed(found):
    return [check.name for check in found.checks if not check.ok]


def check(found, name):
    return next(each for each in found.checks if each.name == name)


def test_c5():
    found = checked()
    assert pick(found, "slenderness limit Pc Cm delta Mc") == approx([50, 24.4, 369.4, 0.92, 1.716, 17.16], rel=4e-4)
    assert (found.state, found.slenderness, found.Mc) == ("slender", approx(50), approx(17.16 * 9.80665e6, rel=4e-4))
    assert check(found, "stable").utilisation == approx(120 / (0.7 * 369.45), rel=1e-4)
    assert found.resistance == approx(check_column(SECTION, Forces(Pu=120)).resistance)
    assert check(found, "strength").utilisation == approx(found.Mc / found.resistance)


def test_left_out_the_smaller_moment_is_the_worst_that_it_could_be():
    assert pick(checked(M1=None), "Cm Mc") == approx([1, 10 / (1 - 120 / 258.61)], rel=1e-4)


def test_a_column_that_buckles_has_no_design_moment():
    found = checked(lu="9.5 m")
    assert (found.state, found.Mc, failed(found)) == ("buckles", None, ["stable"])
    assert found.utilisation == approx(120 / 258.61 * (9.5 / 6) ** 2, rel=1e-4)


def test_a_load_above_the_cap_has_no_resistance():
    found = checked(lu=200, Pu=400)
    assert (found.state, found.resistance, failed(found)) == ("short", None, ["strength"])


def test_a_storey_that_sways():
    # With no creep, Pc in sway is 369.45 × 1.6 × (600/594)² = 603.1 t.
    column = {"lu": 450, "k": 1.32, "M1": 3, "M2": 5, "curvature": "double"}
    found = checked(**column, sway=Sway(M2s=8, columns=12, sum_Pu=1200, k_braced=0.77))
    assert pick(found, "sum_Pc delta delta_s Mc") == approx([7237, 1, 1.3104, 15.483], rel=1e-4)
    assert checked(**column, sway=Sway(M2s=8, sum_Pu=1200, sum_Pc=4000))["delta_s"] == approx(1.75)
    assert checked(**column, sway=Sway(M2s=8, columns=9))["delta_s"] == approx(1 / (1 - 120 / 422.2), rel=1e-4)


def test_aci_318_19_magnifies_the_ends_and_then_the_length():
    # δs = 1.25; the ends are 75 and 125; Cm = 0.84; δ = 0.84/(1 − 1,200/3,711)
    section = ColumnSection(b=400, h=400, fc=25, fy=420, bars="8DB25", units="si")
    sway = Sway(M2s=20, sum_Pu=6000, sum_Pc=40_000, units="si")
    column = SlenderColumn(lu=5000, k=1.5, Pu=1200, M2=100, sway=sway, units="si")
    found = check_slender_column(section, column, code="aci318-19")
    assert pick(found, "delta_s Cm delta Mc") == approx([1.25, 0.84, 1.2414, 155.18], rel=2e-4)
    growth = check(found, "growth")
    assert (growth.utilisation, growth.clause) == (approx(155.18 / (1.4 * 120), rel=2e-4), "ACI 318-19 §6.2.5.3")


def test_a_circle_with_a_spiral():
    # Ig is 3π/16 of the square's; δ = 0.92/(1 − 120/163.22)
    section = ColumnSection(D=40, fc=280, fy=4000, bars="8DB20", spiral="RB9@5cm")
    assert pick(checked(section), "slenderness Pc delta") == approx([60, 217.62, 3.474], rel=3e-4)


def test_lopsided_steel_is_checked_the_weaker_way_whichever_way_up_it_is_given():
    sections = [ColumnSection(**SQUARE, layers=text) for text in ("6cm:10cm2,34cm:30cm2", "6cm:30cm2,34cm:10cm2")]
    each_way = [check_column(section, Forces(Pu=120)).resistance for section in sections]
    assert max(each_way) > 1.05 * min(each_way)
    assert [checked(section).resistance for section in sections] == approx([min(each_way)] * 2)


@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_the_charts_quick_moment_is_that_of_the_column_worked_in_full(code):
    r = random.Random(8)
    for _ in range(12):
        load, length, sways, curvature = (
            r.uniform(0.3, 1.2),
            r.uniform(0.4, 1.1),
            r.random() < 0.5,
            r.choice(["single", "double"]),
        )

        def worked(load, length, sways=sways, curvature=curvature):
            sway = Sway(M2s=4 * load, M1s=3 * load, columns=10, sum_Pu=900 * load) if sways else None
            forces = {"Pu": 120 * load, "M1": 2 * load, "M2": 3 * load, "curvature": curvature, "sway": sway}
            return checked(code=code, lu=500 * length, k=1.3 if sways else 1, **forces)

        scaled = worked(1, 1).moment.analysis.scaled(load=load, length=length)
        assert scaled.design_moment() == approx(worked(load, length).Mc)
        assert scaled.design_moment() >= scaled.first_order * (1 - 1e-9)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: checked(M1=12), "must not exceed M2"),
        (lambda: checked(Pu=-5), "Pu must not be negative"),
        (lambda: checked(sway=True), "must be a Sway"),
        (lambda: checked(k=0.8, sway=Sway(M2s=4, columns=6)), "at least 1"),
        (lambda: checked(sway=Sway(M2s=4, columns=6, sum_Pu=100)), "sum_Pu must be at least"),
        (lambda: Sway(M2s=4, M1s=5, columns=6), "M1s = 5"),
        (lambda: Sway(M2s=4, sum_Pu=900), "number of columns"),
        (lambda: Sway(M2s=4, columns=6, sum_Pu=900, sum_Pc=4000), "number of columns"),
        (lambda: Sway(M2s=4, columns=2.5), "whole number"),
    ],
)
def test_an_impossible_column_is_refused(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()
