"""Variant 1 of each question, under EIT in kgf and cm, worked by hand. Crack widths are in mm."""

import pytest
from pytest import approx

from rcteach.practice.chapters import c11_serviceability as chapter
from tests.practice.reading import answers, given, told


def test_immediate():
    problem = chapter.immediate.deal(1)
    assert given(problem) == (
        "L = 6 m; wD = 2.3 t/m; wL = 1.5 t/m; b = 35 cm; h = 55 cm; d = 49 cm; 4DB25; f′c = 280 ksc"
    )
    # Mcr = 33.47 × 35 × 55²/6; n·As = 158.5, so c = 17.02; Ig = 485,260; Ma = 17.1 t·m; (Mcr/Ma)³ = 0.04119
    assert answers(problem) == approx([5.905, 219_600, 230_600, 1.101], rel=1e-3)
    assert "factored" in told(problem.parts[3], "1.67")  # × 5.77/3.8


def test_long_term():
    problem = chapter.long_term.deal(1)
    assert given(problem) == (
        "L = 6.5 m; b = 30 cm; d = 54 cm; As = 14.73 cm²; A′s = 4 cm²; ΔD = 0.3902 cm; Δi = 0.9883 cm; fragile"
    )
    # λ = 2/(1 + 200/1,620); Δp = 0.5981 + 0.3902·λ, under 650/480 = 1.354
    assert answers(problem) == approx([1.780, 1.293], rel=1e-3) and problem.parts[2].right == "yes"


def test_creep_and_shrinkage():
    problem = chapter.creep_and_shrinkage.deal(1)
    assert given(problem) == (
        "L = 6.5 m; b = 30 cm; h = 60 cm; d = 54 cm; As = 19.63 cm²; ΔD = 0.6608 cm; Ct = 2.403; εsh = 0.000365"
    )
    # 0.85 × 2.403 × 0.6608; 0.125 × 0.7 × (0.000365/60) × ∛1.212 × 650²
    assert answers(problem) == approx([1.350, 0.2398], rel=1e-3)
    assert "cantilever" in told(problem.parts[1], "0.959")


def test_gergely_lutz():
    problem = chapter.gergely_lutz.deal(1)
    assert given(problem) == "b = 45 cm; h = 65 cm; d = 59 cm; 5DB25; fs = 2,600 ksc; c = 17.98 cm"
    # β = 47.02/41.02; A = 12 × 45/5; w = 1.08e-6 × β × 2,600 × ∛648 cm
    assert answers(problem) == approx([1.146, 108, 0.2785], rel=1e-3)
    assert "cube root" in told(problem.parts[2], "0.82")


def test_mc90():
    problem = chapter.mc90.deal(1)
    assert given(problem) == (
        "b = 40 cm; h = 50 cm; d = 44 cm; 3DB25; fs = 1,900 ksc; c = 13.9 cm; n = 8.721; fctm = 25.1 ksc"
    )
    # hef = 36.1/3; ρef = 14.73/481.3; εs = 9.314e-4; εsr = 25.1 × 1.2669/62,420 = 5.094e-4
    assert answers(problem) == approx([0.0306, 22.70, 0.1675], rel=1e-3)


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [("10DB16", "right", "≤"), ("5DB25", "right", "21,200"), ("2DB36", "wrong", "30,400"),
     ("3DB25", "wrong", "Too little"), ("6DB25", "wrong", "wasteful"), ("18RB12", "wrong", "deformed")],
)  # fmt: skip
def test_any_good_bars_pass(text, status, words):
    problem = chapter.choose_bars.deal(1)
    assert given(problem) == "As = 20 cm²; b = 50 cm; h = 65 cm; fs = 2,300 ksc"
    # 5DB25: z = 2,300 × ∛(6.25 × 125) = 21,180. 2DB36: z = 2,300 × ∛(6.8 × 340) = 30,410.
    assert problem.parts[0].mark(text, "kgf").status == status and words in told(problem.parts[0], text)


def test_find_the_error():
    problem = chapter.find_the_error.deal(1)
    assert given(problem) == "b = 45 cm; h = 55 cm; d = 49 cm; 4DB20; fs = 1,800 ksc; fy = 4,000 ksc; c = 13.2 cm"
    assert answers(problem) == approx([0.2116], rel=1e-3)  # 1.08e-6 × (41.8/35.8) × 1,800 × ∛810 cm


def test_quasi_permanent():
    problem = chapter.quasi_permanent.deal(1, "ec2", "si")
    # 15.4 × 6.5²/8; 1 − 0.5 × 0.6964²; 3.676e10 × (0.7575/3.102e9 + 0.2425/4.853e9)
    assert answers(problem, "si") == approx([81.33, 0.7575, 10.81], rel=1e-3)


def test_characteristic_width():
    problem = chapter.characteristic_width.deal(1, "ec2", "si")
    # 2,454/(450 × 150); 161.5 + 116.9; × (260 − 0.4 × 3.21 × 33.37)/200,000
    assert answers(problem, "si") == approx([0.03636, 278.4, 0.3023], rel=1e-3)
