"""Variant 1 of each question, under EIT in kgf and cm, worked by hand."""

import pytest
from pytest import approx

from rcteach.practice.chapters import c10_slender_columns as chapter
from tests.practice.reading import answers, given, told


def test_effective_length():
    problem = chapter.effective_length.deal(1)
    assert given(problem) == "45 cm × 45 cm; lc = 4 m; 25 cm × 65 cm; ψB = fixed"
    # The spans are 8 and 4 m: ψ = 0.7 × 2 × 341,719/400 over 0.35 × 572,135 × (1/800 + 1/400).
    # Braced, x = 4.856 gives 0.7964 × 1.703 − 0.356 = 1. In sway, x = 2.547 gives x/tan x = −3.767 = −6/ψ.
    assert answers(problem) == approx([1.5927, 0.647, 1.233], rel=1e-3)
    assert "beams over columns" in told(problem.parts[0], "0.628")


def test_braced():
    problem = chapter.braced_column.deal(1)
    assert given(problem) == (
        "b = 40 cm; h = 40 cm; lu = 6 m; k = 0.95; f′c = 320 ksc; Pu = 105 t; M1 = 6 t·m; M2 = 11 t·m; "
        "single curvature; βd = 0.5"
    )
    # EI = 0.4 × 270,117 × 213,333/1.5; Pc = π²·EI/570²; Cm = 0.6 + 0.4 × 6/11; Mc = 9/(1 − 105/326.8)
    assert answers(problem) == approx([47.5, 466.8, 0.8182, 13.26], rel=1e-3)
    assert "π²" in told(problem.parts[1], "47.3")


def test_least_moment():
    problem = chapter.least_moment.deal(1)
    assert given(problem) == "b = 35 cm; h = 35 cm; lu = 6 m; k = 0.95; Pu = 120 t; M2 = 0.5 t·m; Pc = 268.3 t"
    assert answers(problem) == approx([34, 3.06, 5.086], rel=1e-3)  # 120 t × 2.55 cm, × 0.6/(1 − 120/187.8)
    assert "0.06" in told(problem.parts[1], "4.32")


def test_sway():
    problem = chapter.sway.deal(1)
    assert given(problem) == (
        "b = 45 cm; h = 45 cm; lu = 4.75 m; k = 1.7; f′c = 320 ksc; Pu = 130 t; N = 8; ΣPu = 960 t; M2 = 8 t·m; "
        "M2s = 8 t·m"
    )
    # Pc = π² × 0.4 × 270,117 × 341,719/807.5²; δs = 1/(1 − 960/(0.7 × 8·Pc)); Mc = 8 + 8·δs
    assert answers(problem) == approx([558.9, 1.442, 19.54], rel=1e-3)
    assert "storey's sums" in told(problem.parts[1], "1.498")


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [("40", "right", "18.04"), ("450 mm", "right", "Safe"), ("35", "wrong", "Too small"), ("25", "wrong", "buckles"),
     ("50", "wrong", "wasteful")],
)  # fmt: skip
def test_any_good_size_passes(text, status, words):
    problem = chapter.choose_size.deal(1)
    assert given(problem).startswith(
        "lu = 6 m; k = 1; Pu = 120 t; M1 = 9 t·m; M2 = 9 t·m; single curvature; βd = 0.6; f′c = 240 ksc"
    )
    # At 40 cm, Pc = 342.0 t and Mc = 9/(1 − 120/239.4). At 35 cm, Pc = 200.5 t and Mc = 62 t·m.
    assert problem.parts[0].mark(text, "kgf").status == status and words in told(problem.parts[0], text)


def test_find_the_error():
    problem = chapter.find_the_error.deal(1)
    assert given(problem).startswith("b = 30 cm; h = 30 cm; lu = 3.75 m; k = 0.9; f′c = 280 ksc; Pu = 70 t; M1 = 7")
    assert answers(problem) == approx([12.89], rel=1e-3)  # Pc = π² × 4.264e9/337.5² = 369.4 t; 9.4/(1 − 70/258.6)


def test_slenderness_limit():
    # 5,850/115.5; 2,200/3,733; 20 × (1/1.24) × √1.9316 × (1.7 − 45.23/125.23)/√0.5893
    assert answers(chapter.slenderness_limit.deal(1, "ec2", "si"), "si") == approx([50.66, 0.5893, 39.09], rel=1e-3)


def test_nominal_curvature():
    # Kr = 0.5884/0.8446 and Kϕ = 1.3465, so e2 = 0.938 × 0.002174 × 5,525²/1,575; M0e = 70 + 2.8 × 10.84.
    assert answers(chapter.nominal_curvature.deal(1, "ec2", "si"), "si") == approx([10.84, 39.52, 211.0], rel=1e-3)
