"""A code's options, and the bars and practice of each catalogue."""

import math
import random

import pytest
from pytest import approx

import rcteach
from rcteach.codes import CODES, choose_code
from rcteach.codes.bars import Bars, lay_out, legs_area, names_bars, read_bars, read_size, read_spaced, width_needed
from rcteach.codes.catalogues import CATALOGUES, DIAMETERS, METRIC, THAI, US, usual_fy
from rcteach.core.member import Member
from rcteach.core.record import QUIET
from rcteach.core.text import InputError
from rcteach.core.typed import quantity
from rcteach.core.units import INCH, KSC, LENGTH, PSI, STRESS
from rcteach.design import BeamSection, check_flexure
from rcteach.design.materials import bar_size, in_practice, usual_length


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_a_choice_makes_another_code_once_and_leaves_the_first_alone(code):
    us = code.using(bars="us")
    assert (us.id, us.bars, dict(us.chosen), code.bars, dict(code.chosen)) == (code.id, US, {"bars": "us"}, THAI, {})
    assert us is code.using(bars="metric").using(bars=" US ")
    assert us.using(bars=None) is us.using(bars="thai") is code
    assert code.using(**{option.name: option.default for option in code.options}) is code
    with pytest.raises(AttributeError):
        us.bars = THAI


@pytest.mark.parametrize(
    ("code", "choices", "says"),
    [
        ("eit", {"alpha_cc": 0.85}, "no option .*alpha_cc.*bars"),
        ("eit", {"bars": "imperial"}, "thai, metric, us"),
        ("eit", {"bars": ["us"]}, "thai, metric, us"),
        ("ec2", {"alpha_cc": 85}, "between 0.8 and 1"),
        ("ec2", {"alpha_cc": math.nan}, "not a finite number"),
    ],
)
def test_a_bad_choice_is_refused(code, choices, says):
    with pytest.raises(InputError, match=says):
        choose_code(code, **choices)


def test_alpha_cc_lowers_the_concrete_alone():
    beam = BeamSection(b=300, d=450, h=510, bars="4H20", fc="C30/37", fy="B500B", units="si")
    british = choose_code("ec2", alpha_cc="0,85").using(bars="metric")
    T = 4 * math.pi * 100 * 500 / 1.15
    assert check_flexure(beam, code=british).resistance == approx(T * (450 - T / (17 * 300) / 2))
    assert check_flexure(beam, code="ec2").resistance == approx(221.0e6, rel=5e-4)


def test_the_inch_pound_constants_give_an_american_hand_calculation():
    code = choose_code("aci318-19", bars="us", constants="inch-pound")
    found = check_flexure(BeamSection(b=12, d=21.5, h=24, bars="3#8", fc=5000, fy="Grade 60", units="us"), code=code)
    a = 2.37 * 60 / (0.85 * 5 * 12)
    assert (found["beta1"], found["rho_min"]) == approx((0.80, 3 * 5000**0.5 / 60_000))
    assert found["phiMn"] == approx(0.9 * 2.37 * 60 * (21.5 - a / 2) / 12)
    assert found.ok and "inch-pound" in str(found.report())
    assert code.printings == (choose_code("aci318-19", bars="us"),)


@pytest.mark.parametrize(
    ("name", "area", "spellings"),
    [
        ("3Ø20", 942.48, ["3Ø20", "3ø20", "3 φ 20", "3ϕ20", "3⌀20mm", "3T20", "3-H20", "3y20", "3N20", "3HA20", "T20x3",
                          "3-20mm", "3-20Ø", "3 dia 20"]),
        ("3#8", 2.37 * INCH**2, ["3#8", "3-#8", "3 No. 8", "#8 x 3"]),
        ("2#11+1#3", 3.23 * INCH**2, ["2#11 + #3"]),
        ("3DB20", 942.48, ["3ØDB20", "3DBØ20"]),
    ],
)  # fmt: skip
def test_bars_are_read_in_every_usual_spelling(name, area, spellings):
    for text in spellings:
        bars = read_bars("bars", text)
        assert (str(bars), bars.area, names_bars(text)) == (name, approx(area, rel=1e-5), True), text


def test_every_bar_keeps_its_name_and_an_area_is_not_a_bar():
    assert all(read_bars("bars", f"2{name}") == Bars.of(2, name) for name in DIAMETERS)
    assert all(read_size("bar", name) == name for name in DIAMETERS)
    assert not any(map(names_bars, ["24.5", "2in2", "1500 mm2", "20mm", "3 sq in"]))
    assert rcteach.solve("beam-section", bars="3#9", b="14in", units="us")["As"] == approx(3.0)


@pytest.mark.parametrize(
    ("text", "says"), [("3#12", "no bar #12.*#11"), ("3T21", "no bar Ø21"), ("3#8mm", "write bars"), ("320", "write")]
)
def test_a_bar_that_is_not_made_is_refused(text, says):
    with pytest.raises(InputError, match=says):
        read_bars("bars", text)


@pytest.mark.parametrize(
    ("text", "system", "kept"),
    [
        ("DB10@20", "kgf", "DB10@200mm"),
        ("DB10@60", "kgf", "DB10@600mm"),
        ("DB10@0.20", "si", "DB10@200mm"),
        ("#4@12in", "si", "#4@12in"),
        ("#4 at 12 o.c.", "kgf", "#4@12in"),
        ('#4 @ 7.5"', "us", "#4@7.5in"),
        ("T10-200", "kgf", "Ø10@200mm"),
        ("H12 @ 150 c/c", "us", "Ø12@150mm"),
        ("Ø8/15", "kgf", "Ø8@150mm"),
    ],
)
def test_bars_at_a_spacing(text, system, kept):
    assert str(read_spaced("bars", text, system)) == str(read_spaced("bars", kept, "kgf")) == kept


def test_the_steel_of_spaced_bars():
    assert read_spaced("bars", "#4@6").area_per_width * 12 * INCH == approx(0.40 * INCH**2)
    assert legs_area(QUIET, "", legs=2, db=DIAMETERS["#3"]) == approx(0.22 * INCH**2)
    for text in ("T10-0", "DB10@-20", "DB10@5mm", "T10", "T10-"):
        with pytest.raises(InputError):
            read_spaced("bars", text)


def test_a_grade_is_a_strength():
    grades = {"SD40": 4000 * KSC, "sr 24": 2400 * KSC, "SD-50": 5000 * KSC, "C30/37": 30, "Gr. 60": 60_000 * PSI}
    assert {text: quantity("f", text, STRESS, "us") for text in grades} == approx(grades)
    for text, dim in (("C30/99", STRESS), ("C30", STRESS), ("SD40", LENGTH)):
        with pytest.raises(InputError):
            quantity("f", text, dim)


def test_each_catalogue_has_its_own_practice():
    assert [(each.bar, each.stirrup, each.cover) for each in CATALOGUES.values()] == [
        ("DB25", "DB10", 40),
        ("Ø25", "Ø10", 40),
        ("#8", "#3", approx(1.5 * INCH)),
    ]
    assert US.among(("DB16", "DB25")) == ("#5", "#6", "#7", "#8") and THAI.among(("DB16", "DB25")) == ("DB16", "DB25")
    assert [US.length(mm) / INCH for mm in (5, 20, 60, 75, 300, 6000)] == approx([0.25, 0.75, 2.5, 3, 12, 240])
    assert (US.up(24 * INCH), US.up(22.1 * INCH), US.down(10.9 * INCH)) == approx((24 * INCH, 24 * INCH, 10 * INCH))
    assert (US.concrete(280 * KSC), METRIC.concrete(280 * KSC)) == approx((4000 * PSI, 30))
    assert [usual_fy(bar) for bar in ("RB9", "DB10", "Ø8", "#3")] == approx([2400 * KSC, 4000 * KSC, 500, 60_000 * PSI])
    # 2 × (1.5 + 0.375) + 4 × 0.75 + 3 × 1
    assert width_needed([DIAMETERS["#6"]] * 4, US.cover, US.stirrup_db) == approx(9.75 * INCH)
    assert lay_out(Bars.of(3, "#8"), 12 * INCH, US.cover, US.stirrup_db).centroid == approx(2.375 * INCH)


def test_rounding_is_to_the_safe_side_and_by_less_than_a_step():
    rng = random.Random(1)
    for _ in range(300):
        each, length, step = rng.choice([THAI, METRIC, US]), rng.uniform(30, 2000), rng.choice([5, 10, 25, 50])
        assert each.down(length, step) <= length <= each.up(length, step)
        assert each.up(length, step) - each.down(length, step) == approx(each.length(step))


def test_only_what_was_left_out_follows_the_catalogue():
    class Web(Member):
        bar: str = bar_size(("RB6", "DB10", "DB12"), default="DB10")
        cover: float = usual_length()

    us = choose_code(bars="us")
    found, named = in_practice(us, Web(units="us")), Web(bar="DB10", cover="40mm")
    assert (found.bar, found.cover, found.given_in) == ("#3", approx(1.5 * INCH), "us")
    assert in_practice(us, named) == named == in_practice(choose_code(), Web())
    assert Web(bar="t 8").bar == "Ø8"
    with pytest.raises(InputError, match="#3, #4, not"):
        Web(bar="#8")
