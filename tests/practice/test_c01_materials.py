"""Variant 1 of each calculation, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach.practice.chapters import c01_materials as chapter
from tests.practice.reading import answers, given, told


def test_properties():
    problem = chapter.properties.deal(1)
    assert given(problem) == "f′c = 320 ksc; fy = 5,000 ksc; Es = 2,040,000 ksc"
    assert answers(problem) == approx([15_100 * 17.889, 2 * 17.889, 0.002451, 7.552], rel=1e-3)
    assert "MPa" in told(problem.parts[0], "84600")  # 15,100 × √31.38


def test_curve():
    problem = chapter.curve.deal(1)
    assert given(problem) == "f′c = 700 ksc; ε = 0.0016"
    # n = 4.8; ε0 = 4.8 × 700/(3.8 × 350,450); x = 0.63415; f = 700 × 3.0439/(3.8 + 0.11233)
    assert answers(problem) == approx([350_450, 0.002523, 544.6], rel=1e-3)


def test_long_term():
    problem = chapter.long_term.deal(1)
    assert given(problem) == (
        "L = 4.5 m; f = 130 ksc; f′c = 320 ksc; Ec = 270,100 ksc; t = 180 days; Ccu = 2.757; εsh,u = 0.0003"
    )
    # 180^0.6 = 22.55; Δ = 450 × (2.910 × 130/270,100 + 0.0002512)
    assert answers(problem) == approx([2.757 * 22.55 / 32.55, 0.0003 * 180 / 215, 0.7433], rel=1e-3)
    assert "shrinkage" in told(problem.parts[2], "6.3 mm")


def test_allowable_stress():
    # The greatest is (7/3,000 − 0.000594) × 270,100/(1 + 2.570) = 131.6 ksc
    (part,) = chapter.allowable_stress.deal(1).parts
    assert [part.mark(f, "kgf").status for f in ("110", "113", "131", "132")] == ["wrong", "right", "right", "wrong"]
