"""Variant 1 of each question, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach.practice.chapters import c07_bond as chapter
from tests.practice.reading import answers, given, told


def test_straight_bar():
    problem = chapter.straight_bar.deal(1)
    assert given(problem).startswith("DB28; f′c = 210 ksc; fy = 3,000 ksc; 5 cm; 4 cm")
    # Only 20 cm lies below: 0.19 × 3,000 × 2.8/14.491, then × 0.7
    assert answers(problem) == approx([110.14, 77.10], rel=1e-3)
    assert "less than 30 cm" in told(problem.parts[0], "143")


def test_hook():
    problem = chapter.standard_hook.deal(1)
    assert given(problem).startswith("DB28; 90° hook; f′c = 350 ksc; fy = 3,000 ksc")
    # 320 × 2.8/18.708 × 0.75 for the steel × 0.75 for the spare area; 8db; 12db
    assert answers(problem) == approx([26.94, 22.4, 33.6], rel=1e-3)
    assert "no factor for top bars" in told(problem.parts[0], "35.0")


def test_lap():
    problem = chapter.lap.deal(1)
    assert given(problem).startswith("DB20; f′c = 350 ksc; fy = 4,000 ksc")
    # 0.15 × 4,000 × 2/18.708; 80 % of the steel is needed, so class B
    assert answers(problem) == approx([64.14, 83.39], rel=1e-3)
    assert problem.parts[1].right == "B"


def test_lap_strength():
    problem = chapter.lap_strength.deal(1)
    assert given(problem).startswith("DB20; f′c = 500 ksc; 4 cm; 6 cm; ls = 30 cm")
    # C = 3 cm; (0.32 + 1.2 + 0.884) × 22.361; 4 × 53.76 × 15
    assert answers(problem) == approx([1.5, 53.76, 3225], rel=1e-3)


def test_bars_that_anchor():
    problem = chapter.bars_that_anchor.deal(1)
    assert given(problem) == "f′c = 350 ksc; fy = 4,000 ksc; 9 cm²; 110 cm"
    (part,) = problem.parts
    assert [part.mark(bars, "kgf").status for bars in ("3DB20", "5DB16")] == ["right", "right"]
    assert "132" in told(part, "2DB25")  # 0.19 × 4,000 × 1.3 × 2.5/18.708


def test_anchorage_length():
    problem = chapter.anchorage_length.deal(1, "ec2", "si")
    assert given(problem, "si").startswith("DB20; fck = 40 MPa; fyk = 500 MPa; 35 mm; 110 mm")
    # A top bar: 2.25 × 0.7 × 0.14 × 11.696; 20 × 434.8/(4 × 2.579); × 0.8875
    assert answers(problem, "si") == approx([2.579, 842.9, 748.1], rel=1e-3)


def test_lap_by_bond_stress():
    problem = chapter.lap_by_bond_stress.deal(1, "ec2", "si")
    # 20 × 0.8 × 434.8/(4 × 3.684); half are lapped; cd = 30, so × 0.925 × 1.414
    assert answers(problem, "si") == approx([472.1, 1.414, 617.5], rel=1e-3)


def test_starter_bars():
    problem = chapter.starter_bars.deal(1)
    assert given(problem) == "DB20; f′c = 240 ksc; fy = 3,000 ksc"
    assert answers(problem) == approx([29.05, 42], rel=1e-3)  # 0.075 × 3,000 × 2/15.49; 0.007 × 3,000 × 2
