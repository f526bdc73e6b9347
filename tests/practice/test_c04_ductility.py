"""Variant 1 of each calculation, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach.practice.chapters import c04_ductility as chapter
from tests.practice.reading import answers, given, told


def test_ductility():
    problem = chapter.ductility.deal(1)
    assert given(problem) == (
        "b = 35 cm; d = 49 cm; ρ = 0.011; f′c = 400 ksc; fy = 5,000 ksc; εy = 0.002451; cy = 16.57 cm; k1 = 0.7483; "
        "k3 = 0.85; εu = 0.003"
    )
    # φy = 0.002451/0.3243 m; cu = 55 × 49/(0.6361 × 400); φu = 0.003/0.1059 m
    assert answers(problem) == approx([0.007558, 10.59, 0.02832, 3.747], rel=1e-3)
    assert "divided by d" in told(problem.parts[0], "0.005")


def test_deflection():
    problem = chapter.deflection.deal(1)
    assert given(problem) == "φy = 0.008428 1/m; φu = 0.06277 1/m; L = 5.85 m"
    # The triangle is 0.975·φy at 1.3 m from the support, and the rectangle 0.975·φ at 2.4375 m
    assert answers(problem) == approx([1.068 + 2.003, 1.068 + 14.918, 5.205], rel=1e-3)


def test_least_steel():
    problem = chapter.least_steel.deal(1)
    assert given(problem) == (
        "b = 40 cm; h = 65 cm; d = 59 cm; ρ = 0.0035; f′c = 800 ksc; fy = 4,000 ksc; fr = 87.68 ksc"
    )
    # Mcr = 87.68 × 28,167; T = 33.04 t; a = 1.215 cm
    assert answers(problem) == approx([24.70, 33.04 * 0.5839], rel=1e-3)
    assert problem.parts[2].right == "falls"


def test_a_hinge_needs_steel_between_strength_and_ductility():
    problem = chapter.hinge.deal(1)
    assert given(problem).startswith("Mu = 37 t·m; L/d = 18; b = 40 cm; d = 59 cm; f′c = 350 ksc; fy = 4,000 ksc")
    # Rn = 29.53 ksc needs 18.39 cm²; 0.375·ρb is 29.85 cm²
    (part,) = problem.parts
    assert "Too weak" in told(part, "18.3") and part.mark("18.5", "kgf").status == "right"
    assert "not ductile enough" in told(part, "29.8")
