"""Variant 1 of each calculation, worked by hand."""

from pytest import approx

from rcteach.practice.chapters import c15_torsion as chapter
from tests.practice.reading import answers, given, told


def test_canopy():
    problem = chapter.canopy.deal(1)
    assert given(problem) == "wu = 700 kgf/m²; lc = 1.75 m; ln = 6 m; b = 35 cm; d = 59 cm"
    assert answers(problem) == approx([0.7 * 1.75 * 1.05 * 2.41]) and problem.parts[1].right == "no"


def test_threshold():
    problem = chapter.threshold.deal(1)
    assert given(problem) == "Tu = 2 t·m; b = 40 cm; h = 65 cm; f′c = 320 ksc"
    Tcr = 1.1 * 320**0.5 * 2600**2 / 210 / 1e5
    assert answers(problem) == approx([Tcr, 0.85 * Tcr / 4]) and problem.parts[2].right == "no"


def test_spandrel():
    problem = chapter.spandrel.deal(1)
    assert given(problem) == "Tu = 8.5 t·m; b = 35 cm; h = 70 cm; hf = 16 cm; f′c = 320 ksc"
    assert answers(problem) == approx([2450 + 54 * 16, 0.85 * 1.1 * 320**0.5 * 3314**2 / 318 / 1e5])
    assert "elastic torque" in told(problem.parts[1], "8.5")


def test_space_truss():
    At = 650_000 / (0.85 * 2 * 0.85 * 25.8 * 60.8 * 4000 * 1.2799)  # cot 38°
    assert answers(chapter.truss.deal(1)) == approx([At, At * 173.2 * 1.2799**2], rel=1e-3)
    At = 65e6 / (2 * 230 * 580 * 434.8 * 1.2799)  # t = 2 × 60, which is more than A/u = 116.7
    assert answers(chapter.truss.deal(1, "ec2", "si"), "si") == approx([At, At * 1620 * 1.2799**2], rel=1e-3)


def test_with_shear():
    problem, At = chapter.with_shear.deal(1), 700_000 / (0.85 * 2 * 0.85 * 25.8 * 60.8 * 4000)
    assert answers(problem) == approx([At, 0.03845 + 2 * At, 2.262 / (0.03845 + 2 * At)], rel=1e-3)
    assert "add it twice" in told(problem.parts[1], f"{0.03845 + At:.4f}")


def test_section_limit():
    vT = 525_000 * 173.2 / (1.7 * (25.8 * 60.8) ** 2)
    assert answers(chapter.section_limit.deal(1)) == approx([vT, (vT**2 + (24_000 / (35 * 64)) ** 2) ** 0.5])


def test_crushing():
    struts = 0.6 * (1 - 32 / 250) * 32 / 1.5
    T, V = struts * 230 * 430 * 120 * 0.9397 / 1e6, struts * 350 * 441 * 0.9397 / 2 / 1e3  # sin 70°
    assert answers(chapter.crushing.deal(1, "ec2", "si"), "si") == approx([T, V, 67.5 / T + 280 / V], rel=1e-3)
