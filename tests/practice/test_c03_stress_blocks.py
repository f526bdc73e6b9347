"""Variant 1 of each calculation, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach.practice.chapters import c03_stress_blocks as chapter
from tests.practice.reading import answers, given, told


def test_integrate():
    problem = chapter.integrate.deal(1)
    assert given(problem) == "f′c = 720 ksc; εu = 0.002431; k3 = 0.85"
    # r = 0.8229; k1 = 1 − r/3; k2 = 1 − (1/2 − r²/12)/k1
    assert answers(problem) == approx([0.7257, 0.3888, 0.6169], rel=1e-3)
    assert answers(problem)[:2] == approx([problem.case.k1, problem.case.k2])
    assert "from the top" in told(problem.parts[1], "0.611")


def test_rectangle():
    problem = chapter.rectangle.deal(1)
    assert given(problem) == "k1 = 0.6952; k2 = 0.381; k3 = 0.85; f′c = 800 ksc; b = 25 cm; c = 12 cm"
    assert answers(problem) == approx([0.762, 0.5909 / 0.762, 0.5909 * 240], rel=1e-3)


def test_beam():
    problem = chapter.by_factors.deal(1)
    assert given(problem).startswith(
        "k1 = 0.7483; k2 = 0.4092; k3 = 0.85; εu = 0.003; b = 40 cm; d = 50 cm; ρ = 0.012; f′c = 400 ksc; fy = 4,000"
    )
    # k1·k3 = 0.6361; T = 96 t; c = 96,000/(0.6361 × 400 × 40); Mn = 96 × (0.5 − 0.0386)
    assert answers(problem) == approx([0.06361 * 6120 / 10_120, 9.433, 44.29], rel=1e-3)


def test_statistics():
    problem = chapter.statistics.deal(1)
    assert given(problem).replace(" t·m", "") == "7.55; 6.256; 10.15; 7.809; 12.64; 12.29; 18.13; 17.21"
    # The ratios are 1.2068, 1.2998, 1.0285 and 1.0535; their squared deviations add to 0.04971
    assert answers(problem) == approx([1.1471, 100 * (0.04971 / 3) ** 0.5 / 1.1471], rel=2e-3)
    assert "n − 1" in told(problem.parts[1], "9.7")
