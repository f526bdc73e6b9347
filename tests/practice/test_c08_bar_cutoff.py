"""Variant 1 of each question, under EIT in kgf and cm, worked by hand."""

from math import sqrt

from pytest import approx

from rcteach.practice.chapters import c08_bar_cutoff as chapter
from tests.practice.reading import answers, given, told


def test_simple_span():
    problem = chapter.simple_span.deal(1)
    assert given(problem).startswith("L = 7 m; wu = 3.7 t/m; b = 35 cm; h = 55 cm; d = 49 cm; f′c = 240 ksc")
    # 3DB20 go on: T = 37,699 kg, a = 5.280; Mu = 22.66; x = √(2 × 6.933/3.7); l = 2 × (x + 49)
    assert answers(problem) == approx([0.9 * 37.699 * 0.4636, 193.6, 485.2], rel=1e-3)
    assert "theoretical point" in told(problem.parts[2], "387")


def test_bond_at_a_support():
    problem = chapter.bond_at_a_support.deal(1)
    assert given(problem).startswith("L = 4.6 m; wu = 9.8 t/m; b = 45 cm; h = 70 cm; d = 64 cm; f′c = 240 ksc")
    # 2DB28: T = 49,260 kg, a = 5.366; Vu = 22.54 t; la = 20
    assert answers(problem) == approx([49.26 * 0.61317, 130 * 30.205 / 22.54 + 20], rel=1e-3)
    assert "1.3" in told(problem.parts[1], "154")


def test_top_bars():
    problem = chapter.top_bars.deal(1)
    assert given(problem) == "L = 7 m; wu = 6.1 t/m; h = 60 cm; d = 54 cm; 6DB20"
    # V = 21.35 + (29.89 − 18.68)/7; 3.05·x² − 22.95·x + 29.89 = 0; then d, which exceeds Ln/16 = 43.75
    assert answers(problem) == approx([22.95, 167.5, 221.5], rel=1e-3)


def test_cantilever():
    problem = chapter.cantilever.deal(1)
    assert given(problem).startswith("L = 3.2 m; wu = 5.2 t/m; b = 35 cm; h = 70 cm; d = 64 cm; f′c = 320 ksc")
    # 2DB20 hold 14.18, the moment at 2.335 m from the tip; 86.5 + 64 = 150.5 exceeds ld = 87
    marks = [problem.parts[0].mark(length, "kgf").status for length in ("149", "151", "180", "182")]
    assert marks == ["wrong", "right", "right", "wrong"]


def test_how_long_depends_on_the_support():
    seen = set()
    for number in range(1, 21):
        problem = chapter.how_long.deal(number)
        x = problem.case
        if x.support == "simple":  # the moment has fallen by the square of the distance from midspan
            carried = 1 - x.phiMn_kept / x.Mu
            share = sqrt(carried)
        else:  # the moment goes as the square of the distance from the tip
            carried = 1 - x.phiMn_kept_left / x.Mu_left
            share = 1 - sqrt(1 - carried)
        first, second = (part.right for part in problem.parts)
        assert first == ("more" if share > carried else "less")
        assert second == ("quarter", "half", "most", "all")[int(4 * share)]
        seen.add(first)
    assert seen == {"more", "less"}


def test_shift_rule():
    problem = chapter.shift_rule.deal(1, "ec2", "si")
    assert given(problem, "si").startswith("L = 8.6 m; wEd = 40 kN/m; b = 400 mm; h = 600 mm; d = 540 mm; fck = 24 MPa")
    # 546.4 kN × (540 − 42.7); 486 × 1.75/2; √(2 × 98.1/40) = 2.215 m, and 425 + 829.5 more at each end
    assert answers(problem, "si") == approx([271.7, 425.25, 6939], rel=1e-3)


def test_end_anchorage():
    problem = chapter.end_anchorage.deal(1, "ec2", "si")
    # 531 × 2.25/2; 200 kN × 1.125; 179.05 MPa in 4DB20, over 434.8, × 813.3
    assert answers(problem, "si") == approx([597.4, 225, 334.9], rel=1e-3)
