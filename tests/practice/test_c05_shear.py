"""Variant 1 of each question, under EIT in kgf and cm, worked by hand."""

import pytest
from pytest import approx

from rcteach.core.text import Reader
from rcteach.practice.chapters import c05_shear as chapter
from tests.practice.reading import answers, given, told


def test_principal():
    problem = chapter.principal.deal(1)
    assert given(problem) == "P = 3.5 t; L = 3.5 m; b = 30 cm; h = 50 cm; x = 105 cm; y = 15 cm"
    # I = 312,500; f = 1,750 × 105 × 10/I; Q = 450 × 17.5; v = 1,750·Q/(30·I); tan 2α = 0.5
    assert answers(problem) == approx([5.88, 1.47, 2.94 + 1.47 * 5**0.5, 13.28], rel=1e-3)
    assert "angle of the crack" in told(problem.parts[3], "76.7")


def test_shear_or_flexure():
    problem = chapter.shear_or_flexure.deal(1)
    assert given(problem) == "b = 30 cm; d = 49 cm; ρ = 0.006; a/d = 6; f′c = 240 ksc; fy = 4,000 ksc"
    # T = 35,280 kg; Mn = T × (49 − 5.765/2); a = 294 cm; v = 10.8 × ∛0.24 = 6.712 ksc
    assert answers(problem) == approx([5.534, 9.866], rel=1e-3) and problem.parts[2].right == "flexure"
    assert "percentage" in told(problem.parts[1], "45.8")  # 10.8 × ∛24 × 1,470


def test_no_stirrups():
    problem = chapter.no_stirrups.deal(1)
    assert given(problem) == "b = 30 cm; d = 54 cm; ρ = 0.013; f′c = 240 ksc"
    assert answers(problem) == approx([13.30, 5.653], rel=1e-3)  # 0.53 × 15.492 × 1,620, then × 0.85/2
    assert "MPa" in told(problem.parts[0], "416.5 kN")  # 0.53 × √23.54 × 162,000


def test_spacing():
    problem = chapter.spacing.deal(1)
    assert given(problem).startswith("L = 7 m; wu = 11.5 t/m; b = 40 cm; d = 49 cm; f′c = 350 ksc; fy = 3,000")
    # Vu = 11.5 × 3.01; Vc = 0.53 × 18.708 × 1,960; Vs = 40.72 − 19.43, under 1.1·√f′c·b·d = 40.3; s = 2.262 × 3 × 49/Vs
    assert answers(problem) == approx([34.615, 19.43, 21.29, 15.62, 24.5], rel=1e-3)
    assert "one leg" in told(problem.parts[3], "7.8")


def test_capacity():
    problem = chapter.capacity.deal(1)
    assert given(problem) == "b = 40 cm; d = 49 cm; f′c = 350 ksc; fy = 3,000 ksc; 2-leg DB10; s = 22.5 cm"
    assert answers(problem) == approx([19.43, 10.26, 25.24], rel=1e-3)  # Vs = 1.571 × 3 × 49/22.5


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [("DB10@12.5", "right", "Safe"), ("db 12 @ 0.175", "right", "Safe"), ("1-DB12@๑๗๕ มม.", "right", "Safe"),
     ("DB10@15", "wrong", "too far apart to carry"), ("DB16@25", "wrong", "pass between"),
     ("DB12@10", "wrong", "wasteful"), ("RB9@10", "wrong", "plain bars"), ("DB10@-5", "wrong", "closer"),
     ("ป-DB10@0.125", "right", "Safe"), ("ป. DB10 มม. @ 0.125 ม.", "right", "Safe"), ("1ป-DB12@0.175", "right", "Safe"),
     ("เหล็กปลอก DB10 @ 12.5 ซม.", "right", "Safe"), ("Stir. DB10 @ 125 mm c/c", "right", "Safe"),
     ("ป-DB10@0.15", "wrong", "too far apart to carry"), ("2ป-DB10@0.15", "unread", "a bar and a spacing"),
     ("DB10", "unread", "a bar and a spacing"), ("3DB10@15", "unread", "a bar and a spacing")],
)  # fmt: skip
def test_any_good_stirrups_pass(text, status, words):
    problem = chapter.choose_stirrups.deal(1)
    assert given(problem) == "Vu = 26 t; b = 25 cm; d = 44 cm; f′c = 350 ksc; fy = 4,000 ksc"
    # Vs = 30.59 − 10.91 = 19.68 t, which needs DB10 at 14.0 cm or DB12 at 20.2 cm; d/2 is 22 cm.
    assert problem.parts[0].mark(text, "kgf").status == status and words in told(problem.parts[0], text)


@pytest.mark.parametrize("question", [chapter.spacing, chapter.capacity, chapter.choose_stirrups])
def test_the_task_says_which_formula_for_the_concrete_is_marked(question):
    # At ρ = 0.01, ACI 318-19 allows 0.142·√f′c as well as 0.17·√f′c.
    problem = question.deal(1, "aci318-19", "si")
    assert "simple formula" in Reader("en", "si").text(problem.text) and "ρ" not in given(problem, "si")


def test_stirrup_spacing_under_eurocode_2():
    problem = chapter.spacing.deal(1, "ec2", "si")
    x = problem.case
    assert (x.L, x.wu, x.b, x.d, x.rho, x.fc) == approx((5500, 150, 300, 390, 0.01, 28))
    # k = 1.716; b·z·ν·fcd = 1,047 kN; sin 2θ = 825/1,047, so θ = 25.99°; 354 kN at d, on 226.2 mm²
    found = [part.answer.value for part in problem.parts]
    assert found == approx([0.12 * 1.716 * 3.0366 * 117e3, 2.051, 226.2 * 351 * 434.8 * 2.051 / 354e3], rel=1e-3)


def test_capacity_under_eurocode_2():
    problem = chapter.capacity.deal(1, "ec2", "si")
    x = problem.case
    assert (x.b, x.d, x.fc, x.spacing, x.cot_theta) == approx((250, 640, 24, 100, 2.5))
    crushing = 250 * 576 * 0.5424 * 16 / 2.9
    found = [part.answer.value for part in problem.parts]
    assert found == approx([1.571 * 576 * 434.8 * 2.5, crushing, crushing], rel=1e-3)
