"""Answers by the inch-pound edition and by a textbook's roundings, worked here by hand from each variant's data."""

import math
from dataclasses import replace
from itertools import product

import pytest

from rcteach.codes import CODES
from rcteach.codes.code import TOPICS
from rcteach.core.formula import Formula
from rcteach.core.record import Record
from rcteach.core.text import Reader
from rcteach.core.units import CM, INCH, KSC, LBF, PSI, Q
from rcteach.practice import Draw, Value, chapters, wording
from rcteach.practice.mistakes import H_FOR_D
from rcteach.practice.ways import by_textbook
from tests.practice.reading import given, told

NUMBERS = range(1, 31)


def question(chapter, id):
    return next(each for each in chapters.questions(chapter) if each.id == id)


def in_us(chapter, id):
    for number in NUMBERS:
        problem = question(chapter, id).deal(number, "aci318-19", "us")
        yield problem.case, problem.parts


def right(part, value, unit=""):
    return part.mark(f"{value:.4g} {unit}", "us").status == "right"


def test_the_concretes_share_of_shear_is_right_by_either_edition():
    part = question(5, "shear-capacity").deal(1, "aci318-19", "us").parts[0]
    assert right(part, 25.68, "kip") and "inch-pound" in told(part, "25.68", "us")
    assert right(part, 25.68 * 0.17 / 0.16607, "kip") and not right(part, 25.0, "kip")


def test_the_shear_strength_follows_from_the_inch_pound_constants():
    for x, (Vc, Vs, phiVn) in in_us(5, "shear-capacity"):
        concrete = 2 * math.sqrt(x.fc / PSI) * x.b * x.d / INCH**2
        steel = x.Av / INCH**2 * min(x.fy / PSI, 60_000) * x.d / x.spacing
        assert right(Vc, concrete, "lb") and right(Vs, steel, "lb") and right(phiVn, 0.75 * (concrete + steel), "lb")


@pytest.mark.parametrize("id", ["stirrup-spacing", "find-the-error"])
def test_the_spacing_follows_from_the_inch_pound_constants(id):
    for x, parts in in_us(5, id):
        steel = x.Vu / LBF / 0.75 - 2 * math.sqrt(x.fc / PSI) * x.b * x.d / INCH**2
        s = x.Av / INCH**2 * x.fy / PSI * x.d / INCH / steel
        part = next(part for part in parts if isinstance(part, Value) and part.symbol == "s")
        assert right(part, s, "in")


def test_shear_without_stirrups_by_the_inch_pound_constants():
    for x, (Vc, _free) in in_us(5, "no-stirrups"):
        size = min(math.sqrt(2 / (1 + x.d / INCH / 10)), 1)
        assert right(Vc, 8 * size * x.rho ** (1 / 3) * math.sqrt(x.fc / PSI) * x.b * x.d / INCH**2, "lb")


def ld_in_inches(x):
    db = float(x.bar[2:])
    good = x.cover >= db and x.spacing >= db
    divisor = (25 if good else 50 / 3) if db < 19.5 else (20 if good else 40 / 3)
    return x.fy / PSI * (1.3 if x.top == "yes" else 1) * db / INCH / (divisor * math.sqrt(x.fc / PSI))


def test_development_lengths_and_laps_by_the_inch_pound_constants():
    for x, (full, ld) in in_us(7, "straight-bar"):
        assert right(full, ld_in_inches(x), "in") and right(ld, max(ld_in_inches(x) * x.needed, 12), "in")
    for x, (full, kind, lap) in in_us(7, "lap"):
        assert right(full, ld_in_inches(x), "in")
        assert right(lap, max(ld_in_inches(x) * (1.3 if kind.right == "B" else 1), 12), "in")
    for x, (_line, lap) in in_us(7, "find-the-error"):
        assert right(lap, 1.3 * ld_in_inches(x), "in")


def test_other_inch_pound_constants():
    for x, (beta1, _balanced, _most, least) in in_us(2, "limits"):
        fc, fy = x.fc / PSI, x.fy / PSI
        assert right(beta1, max(0.85 - 0.05 * (fc - 4000) / 1000, 0.65)) and right(least, 3 * math.sqrt(fc) / fy)
    for x, (_limit, least, _Mc) in in_us(10, "least-moment"):
        assert right(least, x.Pu / LBF * (0.6 + 0.03 * x.h / INCH), "lb-in")


def test_every_inch_pound_provision_is_near_its_si_twin():
    code = CODES["aci318-19"]
    (edition,) = code.printings
    twins = {
        si: twin
        for topic in TOPICS
        if code.covers(topic)
        for name in dir(getattr(code, topic))
        if isinstance(si := getattr(getattr(code, topic), name), Formula)
        and (twin := getattr(getattr(edition, topic), name)) is not si
    }
    assert len(twins) >= 23
    known = {"fc": 35.0, "fy": 420.0, "fyt": 420.0, "fs": 280.0, "b": 300.0, "d": 500.0, "h": 560.0, "cc": 50.0,
             "db": 25.0, "cb": 50.0, "Ktr": 0.0, "ld_0": 200.0, "rho": 0.02, "Vc": 1e6, "Vs": 1.0,
             "Vs_close": 2.0}  # fmt: skip
    for si, twin in twins.items():
        if si.symbol != "C" and si.symbol != "l_d,0":  # the divisor is in other units: see the lengths above
            values = {name: known.get(name, 1.0) for name in si.dims}
            if si.symbol == "l_sc":
                values["fy"] = 410.0  # 420 MPa is past 60,000 psi, where the inch-pound rule changes
            near = 0.05 if si.symbol == "d_tie,min" else 0.025  # a #3 bar is 9.5 mm across, for 10
            assert twin(**values) == pytest.approx(si(**values), rel=near), si.symbol


def test_a_design_passes_by_either_edition():
    # The inch-pound V_c is the smaller, so it allows a little more steel within the 40 % to spare.
    for x, (part,) in in_us(5, "choose-stirrups"):
        steel = x.Vu / LBF / 0.75 - 2 * math.sqrt(x.fc / PSI) * x.b * x.d / INCH**2
        s = 2 * math.pi * (6 / INCH) ** 2 * 60_000 * x.d / INCH / (1.398 * steel)
        if s * INCH <= x.s_max:
            assert "inch-pound" in told(part, f"DB12@{s}in", "us")
            assert part.mark(f"DB12@{0.99 * s}in", "us").status == "wrong"


@pytest.mark.parametrize(("code", "units"), [("eit", "kgf"), ("aci318-19", "si")])
def test_a_whole_number_n_is_right_and_so_is_what_follows(code, units):
    for number in NUMBERS:
        problem = question(11, "immediate").deal(number, code, units)
        x, (_Mcr, cracked, effective, sag) = problem.case, problem.parts
        Es, Ec = (2.04e6 * KSC, 15_100 * math.sqrt(x.fc * KSC)) if code == "eit" else (2e5, 4700 * math.sqrt(x.fc))
        steel = round(Es / Ec) * x.As
        c = (math.sqrt(steel**2 + 2 * x.b * steel * x.d) - steel) / x.b
        Icr, Ig, Ma = x.b * c**3 / 3 + steel * (x.d - c) ** 2, x.b * x.h**3 / 12, (x.wD + x.wL) * x.L**2 / 8
        if code == "eit":
            Ie = Icr + (Ig - Icr) * (x.Mcr / Ma) ** 3
        else:
            Ie = Icr / (1 - (2 * x.Mcr / (3 * Ma)) ** 2 * (1 - Icr / Ig))
        assert right(cracked, Icr, "mm4") and right(effective, Ie, "mm4")
        assert right(sag, 5 * Ma * x.L**2 / (48 * Ec * Ie), "mm")


def test_the_modular_ratio_may_be_the_nearest_whole_number_and_no_other():
    for number in NUMBERS:
        problem = question(1, "properties").deal(number)
        n = round(2.04e6 / (15_100 * math.sqrt(problem.case.fc / KSC)))
        assert [right(problem.parts[3], n + more) for more in (-1, 0, 1)] == [False, True, False]


def test_other_roundings():
    for x, (cb, *_others) in in_us(9, "balanced-point"):
        assert right(cb, 0.6 * (x.h / INCH - 2.5), "in")  # ε_y = 0.002 for Grade 60
    for x, (slenderness, *_others) in in_us(10, "braced"):
        assert right(slenderness, x.k * x.lu * math.sqrt(12) / x.h)
    for x, (full, _ld) in in_us(7, "straight-bar"):
        assert right(full, math.ceil(ld_in_inches(x)), "in")
    s = question(5, "stirrup-spacing").deal(1).parts[3]  # 15.62 cm: a spacing is rounded down, never up
    assert [right(s, each, "cm") for each in (14, 15, 16)] == [False, True, False]


def test_what_the_statement_gives_is_not_worked_out_another_way():
    for number in NUMBERS:
        for part in question(11, "mc90").deal(number, "aci318-19", "us").parts:  # n and c are given
            same = pytest.approx(part.answer.value, rel=4e-4)  # E_s is not: 29,000 ksi is 0.03 % short of 200 GPa
            assert all(peer.answer.value == same for _way, peer in part.peers())


def test_a_mistake_is_named_in_the_inch_pound_constants_too():
    for x, (Vc, *_others) in in_us(5, "shear-capacity"):
        assert H_FOR_D in Vc.mark(f"{2 * math.sqrt(x.fc / PSI) * x.b * x.h / INCH**2:.0f} lb", "us").says


def test_h_for_d_is_named_in_every_part_of_an_over_reinforced_beam():
    for number in NUMBERS:
        problem = question(2, "over-reinforced").deal(number)
        x = problem.case
        block, steel = 0.85 * x.fc * x.b * 0.85, x.As * 6120 * KSC
        c = min((math.sqrt(steel**2 + 4 * block * steel * x.h) - steel) / (2 * block), x.As * x.fy / block)
        wrong = (f"{c / CM:.3f}", f"{block * c / x.As:.2f} MPa", f"{block * c * (x.h - 0.425 * c):.0f} N-mm")
        for part, text in zip(problem.parts, wrong, strict=True):
            assert H_FOR_D in part.mark(text, "kgf").says


def test_h_for_d_is_not_passed_off_as_assuming_yield():
    problem = question(2, "over-reinforced").deal(12)
    assert given(problem).startswith("b = 35 cm; h = 55 cm; d = 46 cm; 6DB28")
    said = told(problem.parts[0], "30.44")  # with h for d the steel does yield: 36.95 × 5,000/(0.85² × 240 × 35)
    assert "overall depth h" in said and "assumed that the steel yields" in said


@pytest.mark.parametrize("id", ["stirrup-spacing", "shear-capacity", "choose-stirrups", "find-the-error"])
def test_no_hint_or_step_of_a_stirrup_question_uses_a_steel_ratio(id):
    problem, reader = question(5, id).deal(1, "aci318-19", "si"), Reader("en", "si")
    hints = [wording.hint(hint, reader) for part in problem.parts for hint in part.hints]
    assert "ρ" not in "".join(hints + wording.solution(problem, reader))


@pytest.mark.parametrize("chapter", chapters.modules())
def test_a_rounding_reaches_every_record_that_a_question_writes(chapter, monkeypatch):
    """Here every record rounds, whoever made it, and the answers that follow must be among those that are accepted."""
    write, code = Record._write, CODES["aci318-19"]
    for each, number in product(chapters.under(chapter, code), (1, 4)):
        variant = each.variant(number, code.id, "us")
        problem, results = variant.problem, variant.problem.case.calc.results
        names = [name for name in problem.given if isinstance(name, str)]
        stated = {name: results[name].value for name in names if isinstance(results.get(name), Q)}

        def rounding(record, step, stated=stated):
            return write(record, replace(step, value=stated.get(step.result, by_textbook(step))))

        for edition in (code, *code.printings):
            draw = Draw(f"{chapter}/{each.id}/{number}", variant.draws - 1, edition, "us")
            with monkeypatch.context() as patch:
                patch.setattr(Record, "_write", rounding)
                patch.setattr(Draw, "require", lambda *_args: None)
                other = each.pose(draw)
            if given(other) != given(problem):
                continue  # its data are worked out by the edition, so that this is another problem
            for part, twin in zip(problem.parts, other.parts, strict=True):
                if isinstance(part, Value):
                    assert part.mark(twin.key("us"), "us").status == "right", (each.id, number, part.symbol)
