"""The labs on footings, as a reader types into them."""

import pytest
from pytest import approx

import rcteach
from rcteach import labs
from rcteach.core.text import Reader
from rcteach.labs.kit.view import State


def test_the_soil_under_a_moment():
    found = rcteach.solve("soil-pressure", B="2m", L="3m", P=600, M=450, units="si")
    assert (found["q_max"], found["contact"]) == approx((266.7, 2250), rel=1e-3)
    with pytest.raises(rcteach.InputError, match="overturns"):
        rcteach.solve("soil-pressure", L="3m", e="1.5m")


def test_a_depth_that_is_typed_is_used():
    for depths in ({"h": 55, "d": 45}, {"d": 45}, {"h": 55}):
        found = rcteach.solve("footing", B=200, L=300, c1=40, c2=40, PD=60, PL=40, fc=240, fy=4000, **depths)
        names = ("qu", "Vu_punching", "Vu_one_way", "Mu", "h")
        assert [found[name] for name in names] == approx([25.33, 133.7, 43.07, 42.81, 55], rel=1e-3)
    assert "cover" in rcteach.solve("footing", h=55, d=50).verdict


def test_a_caps_thickness_that_is_typed_sets_its_depth():
    assert [rcteach.solve("pile-cap", h=h)["d"] for h in (50, 80)] == approx([40, 70])
    assert rcteach.solve("pile-cap", h=80, d=60)["d"] == approx(60)


def test_piles_are_typed_in_the_readers_units():
    piles = "580:560,500:-500,-500:500,-500:-500"
    found = rcteach.solve("pile-cap", piles=piles, dp=300, c1=400, c2=400, d=400, Pu=1200, Mx=60, units="si")
    assert [found[name] for name in ("R_max", "Mu", "Vu_punching")] == approx([326.5, 215.3, 1051], rel=1e-3)


@pytest.mark.parametrize(
    "name, typed",
    [
        ("footing", {"PD": 150, "MD": 12, "d": 20, "c1": 55}),
        ("footing", {"kind": "wall", "wD": 30}),
        ("footing", {"kind": "combined", "PD2": 140}),
        ("pile-cap", {"Pu": 250, "Mx": 15, "c1": 50}),
    ],
)
def test_the_button_turns_a_cross_into_a_tick(name, typed):
    lab = labs.find(name)
    for code in lab.codes:
        state = State(code, values=lab.keep(typed, "kgf"))
        before = lab.run(state.values, code)
        after = state.setting(lab, lab.actions[0].run(before.case))
        assert before.calc.ok is False and lab.run(after.values, code).calc.ok, code


@pytest.mark.parametrize("name", ["footing", "pile-cap"])
def test_the_default_passes_under_every_code(name):
    lab = labs.find(name)
    for code in lab.codes:
        calc = lab.run({}, code).calc
        assert calc.ok, Reader().text(calc.sentences)
