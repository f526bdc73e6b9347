"""Variant 1 of each question, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach.practice.chapters import c09_short_columns as chapter
from tests.practice.reading import answers, given, told


def test_load_comes_down():
    problem = chapter.load_comes_down.deal(1)
    assert given(problem) == "n = 14; A = 20 m²; wD = 500 kgf/m²; wL = 400 kgf/m²; wL,roof = 100 kgf/m²; h = 80 cm"
    # The 13 floors count 1 + 1 + 0.9 + 0.8 + 0.7 + 0.6 + 7 × 0.5 = 8.5; D = 14 × 20 × 0.5 = 140
    assert answers(problem) == approx([20 * (0.1 + 8.5 * 0.4), 1.4 * 140 + 1.7 * 70, 1.5 + 2.4])
    assert "not 0.06" in told(problem.parts[2], "6.3")


def test_tied_column():
    problem = chapter.tied_column.deal(1)
    assert given(problem) == "b = 30 cm; h = 40 cm; 8DB20; DB10; f′c = 210 ksc; fy = 5,000 ksc"
    # Po = 178.5 × (1,200 − 25.13) + 5,000 × 25.13; the spacing is the least of 32, 48 and 30
    assert answers(problem) == approx([335.38, 0.56 * 335.38, 30], rel=1e-4)
    assert "cap" in told(problem.parts[1], "234.8")


def test_spiral():
    problem = chapter.spiral.deal(1)
    assert given(problem) == "h = 55 cm; 4 cm; 9DB25; DB10; f′c = 280 ksc; fy = 4,000 ksc; fyh = 4,000 ksc"
    # ρs = 0.45 × (55²/47² − 1) × 0.07; s = 4 × 0.7854/(47·ρs); Po = 238 × (2,375.8 − 44.18) + 4,000 × 44.18
    assert answers(problem) == approx([0.011636, 5.744, 0.85 * 0.75 * 731.65], rel=1e-3)


def test_balanced_point():
    problem = chapter.balanced_point.deal(1)
    assert given(problem) == "b = 35 cm; h = 60 cm; 6DB28; d′ = 6 cm; f′c = 350 ksc; fy = 4,000 ksc"
    # c = 54 × 6,120/10,120; a = 0.8·c = 26.125; Cc = 272.03; Cs = 18.473 × 3.7025 = 68.39; T = 73.89
    assert answers(problem) == approx([32.656, 266.53, 272.03 * 0.16938 + 142.28 * 0.24], rel=1e-3)
    assert "about the tension steel" in told(problem.parts[2], "144.2")  # 272.03 × 0.4094 + 68.39 × 0.48


def test_read_the_chart():
    problem = chapter.read_the_chart.deal(1)
    assert given(problem) == "Pu = 300 t; Mu = 38 t·m; b = 35 cm; h = 55 cm; d′ = 6 cm; f′c = 350 ksc; fy = 4,000 ksc"
    # ρ = 0.0202 is 19.46 cm² a face. c = 44.3 gives Cc = 369.0, Cs = 72.05 and T = 12.64, at 649 ksc. So
    # Pn = 428.4, which is 300/0.7, and Mn = 369.0 × 0.0978 + 84.69 × 0.215 = 54.3, which is 38/0.7.
    assert answers(problem) == approx([300 / 673.75, 38 / (673.75 * 0.55), 0.0202], rel=2e-3)
    bars = problem.parts[3]
    assert bars.mark("8DB25", "kgf").status == "right"
    assert "outside" in told(bars, "6DB28") and "wasteful" in told(bars, "8DB28")


def test_bresler():
    problem = chapter.bresler.deal(1)
    assert given(problem) == "b = 35 cm; h = 70 cm; 10DB25; f′c = 280 ksc; fy = 4,000 ksc; Pnx = 423 t; Pny = 429.2 t"
    # Po = 238 × (2,450 − 49.09) + 4,000 × 49.09
    assert answers(problem) == approx([767.77, 1 / (1 / 423 + 1 / 429.2 - 1 / 767.77)], rel=1e-3)


def test_less_load_helps_only_above_balance():
    for number in range(1, 13):
        problem = chapter.less_load.deal(number)
        assert problem.parts[0].right == ("up" if problem.case.Pn > problem.case.Pb else "down")


def test_find_the_error():
    problem = chapter.find_the_error.deal(1)
    assert given(problem) == "b = 40 cm; h = 55 cm; 6DB25; d′ = 6 cm; f′c = 320 ksc; fy = 4,000 ksc"
    # c = 29.632; a = 0.8214·c = 24.341; Cc = 264.83; Cs + T = 54.90 + 58.90. The classmate has a for a/2.
    assert answers(problem) == approx([264.83 * 0.1533 + 113.8 * 0.215], rel=1e-3)
    assert problem.parts[0].right == "5" and "classmate" in told(problem.parts[1], "32.83")


def test_axial_resistance():
    problem = chapter.axial_resistance.deal(1, "ec2", "si")
    assert given(problem, "si") == "b = 500 mm; h = 500 mm; 8DB20; fck = 40 MPa; fyk = 500 MPa; NEd = 5,500 kN"
    # 26.67 × (250,000 − 2,513) + 400 × 2,513; the least steel is 550,000/434.8.
    assert answers(problem, "si") == approx([400, 7605, 1265, 400], rel=1e-3)


def test_balanced_resistance():
    # x = 440 × 3.5/5.674; the block is 20 × 350 × 217.1 = 1,520 kN, and the bars give 814.4 kN and 853.7 kN.
    assert answers(chapter.balanced_resistance.deal(1, "ec2", "si"), "si") == approx([271.4, 1481, 531.9], rel=1e-3)
