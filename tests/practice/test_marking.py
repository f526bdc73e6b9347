import pytest

from rcteach.codes import CODES
from rcteach.codes.bars import read_bars
from rcteach.core.text import _
from rcteach.core.units import AREA, CM, FORCE, LENGTH, MOMENT, SPAN, TONNE, Q
from rcteach.practice import Design, Draw, Mistake, Problem, Question, Value, chapters
from rcteach.practice.attempt import Attempt
from rcteach.practice.mistakes import H_FOR_D, NO_PHI
from tests.practice.reading import told

TM = 1000 * TONNE
MN = Value("", "M_n", Q(12.07 * TM, MOMENT), [Mistake(14.33 * TM, H_FOR_D), Mistake(None, NO_PHI)])
RHO = Value("", "ρ", Q(0.0131))


@pytest.mark.parametrize(
    "text",
    ["12.07", "12,07", " 12.1 ", "11.95", "12.19", "1,207,000 kg-cm", "118.4 kN·m", "118.4kNm", "1.2e6 kgf·cm", "๑๒.๐๗",
     "๑๒,๐๗ ตัน-เมตร", "1 207 000 กก.-ซม.", "1.207×10⁶ kg.cm", "87.3 kip-ft", "Mn = 12.07 t-m", "≈12"],
)  # fmt: skip
def test_an_answer_is_taken_as_people_type_it(text):
    assert MN.mark(text, "kgf").status == "right"


@pytest.mark.parametrize(
    ("part", "text", "words"),
    [
        (MN, "14.3", "overall depth h"),
        (MN, "140.5 kN-m", "overall depth h"),
        (MN, "1,207,000", "right in kgf·cm"),
        (MN, "118.4", "right in kN·m"),
        (MN, "1207", "100 times too large"),
        (MN, "12.07 kg-m", "1,000 times too small"),
        (MN, "-12.07", "sign"),
        (MN, "11.94", "Close"),
        (MN, "12.2", "Close"),
        (MN, "0", "too small"),
        (MN, "1e300", "too large"),
        (RHO, "1.31", "% sign"),
    ],
)
def test_a_wrong_answer_is_explained(part, text, words):
    assert part.mark(text, "kgf").status == "wrong" and words in told(part, text)


def test_a_value_that_two_mistakes_lead_to_is_not_laid_on_one():
    part = Value("", "x", Q(100.0), [Mistake(110.0, H_FOR_D), Mistake(110.5, NO_PHI), Mistake(110.6, NO_PHI)])
    assert part.mark("110.4", "kgf").says == (NO_PHI, H_FOR_D)
    assert part.mark("109", "kgf").says == (H_FOR_D,)


@pytest.mark.parametrize("text", ["3-DB20 มม.", "3 เส้น DB20", "DB20 x 3", "3DBØ20", "3-Ø DB 20 ม.ม.", "๓ - DB-๒๐"])
def test_bars_are_taken_as_a_drawing_has_them(text):
    assert str(read_bars("bars", text)) == "3DB20"


def test_a_ratio_may_be_a_percentage():
    assert [RHO.mark(text, "us").status for text in ("1.31%", "0,0131", ".013")] == ["right"] * 3


def test_an_ambiguous_comma_is_asked_about_even_if_one_reading_is_right():
    mark = MN.mark("12,070 t-m", "kgf")
    assert (mark.status, mark.readings) == ("unread", ("12070 t-m", "12.07 t-m"))
    assert [MN.mark(text, "kgf").status for text in mark.readings] == ["wrong", "right"]


@pytest.mark.parametrize(
    "text", ["twelve", "nan", "inf", "1e999", "12.07 cm", "12+0.07", "12.07 t*9**9**9", "print(12.07)", "1" * 10_000]
)
def test_what_is_not_a_moment_is_not_marked(text):
    assert MN.mark(text, "kgf").status == "unread" and told(MN, text).startswith("Your answer")


def test_a_design_may_be_a_length():
    spacing = Design("", lambda s: (150 <= s <= 200, _("Check")), Q(200.0, LENGTH), poor=["30 cm"])
    marks = [spacing.mark(text, "kgf").status for text in ("17.5", "7 in", "21", "-5", "1,500")]
    assert marks == ["right", "right", "wrong", "unread", "unread"]


def test_a_variant_whose_mistake_lands_on_the_answer_is_not_dealt():
    def pose(r):
        part = Value("", "x", Q(100.0), [Mistake(r.choice("slip", (98.0, 100.0, 101.0, 110.0)), NO_PHI)])
        return Problem(NO_PHI, None, [], list, [part])

    question = Question(2, "made-up", "calculation", NO_PHI, pose, ())
    assert {question.deal(number).parts[0].mistakes[0].value for number in range(1, 50)} == {110.0}


@pytest.mark.parametrize(
    ("dim", "kgf", "units", "expected"),
    [
        (LENGTH, (25, 40, 5), "kgf", {25, 30, 35, 40}),
        (LENGTH, (25, 40, 5), "si", {250, 300, 350, 400}),
        (LENGTH, (25, 40, 5), "us", {10, 12, 14}),
        (SPAN, (5, 6.5, 0.5), "us", {18, 20}),
        (FORCE, (20, 30, 5), "si", {200, 250, 300}),
        (AREA, (10, 12, 1), "si", {1000, 1100, 1200}),
    ],
)
def test_drawn_values_are_round_in_their_own_units(dim, kgf, units, expected):
    drawn = (Draw(str(number), 0, CODES["eit"], units).number("x", dim, *kgf) for number in range(60))
    assert {round(value / dim.unit(units).size, 9) for value in drawn} == expected


def test_a_draw_does_not_depend_on_those_before_it():
    first, second = Draw("key", 0, CODES["eit"], "kgf"), Draw("key", 0, CODES["eit"], "kgf")
    second.fc()
    assert first.number("b", LENGTH, 1, 9999, 1) == second.number("b", LENGTH, 1, 9999, 1) >= CM


def test_one_slip_costs_one_part():
    attempt = Attempt(chapters.questions(2)[0].deal(1))
    for text in ("", "five", "5,657", "4.81", "4.81", "6.66"):  # only two of these are tries
        attempt.current.answer(text, "kgf")
    assert attempt.current.left == 1
    attempt.current.answer("9", "kgf")
    for text, units in (("0.0213", "kgf"), ("236.5", "si"), ("157", "us")):
        attempt.current.answer(text, units)
    assert (attempt.work["right"], attempt.work["done"]) == (3, True)
    assert Attempt(chapters.questions(2)[0].deal(1), attempt.work).work == attempt.work
