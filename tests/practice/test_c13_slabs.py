"""Variant 1 of each calculation, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach import codes
from rcteach.practice.chapters import c13_slabs as chapter
from tests.practice.reading import answers, given, told


def test_stair():
    problem = chapter.stair.deal(1)
    assert given(problem).startswith("L = 3.2 m; h = 19 cm; R = 18 cm; T = 26 cm; 100 kgf/m²; wL = 500 kgf/m²")
    # 2,400 × (0.19 × 31.62/26 + 0.09) + 100; wu = 2,068.9; Rn = 264,810/(0.9 × 100 × 16.4²) = 10.94; ρ = 0.002792
    assert answers(problem) == approx([870.6, 2.0689 * 3.2**2 / 8, 4.579], rel=1e-3)
    assert "steps" in told(problem.parts[0], "654.6")


def test_panel_moments():
    problem = chapter.panel_moments.deal(1)
    assert given(problem).startswith("S = 3 m; L = 5 m; wD = 450 kgf/m²; wL = 300 kgf/m²")
    assert answers(problem) == approx([0.078 * 1.14 * 9, 0.037 * 1.14 * 9])
    assert "L²" in told(problem.parts[1], "1.055")


def test_static_moment():
    problem = chapter.static_moment.deal(1)
    assert given(problem) == "l1 = 6.5 m; l2 = 4.5 m; c1 = 60 cm; c2 = 60 cm; wD = 700 kgf/m²; wL = 300 kgf/m²"
    Mo = 1.49 * 4.5 * 5.9**2 / 8
    assert answers(problem) == approx([Mo, 0.7 * 0.75 * Mo])


def test_punching():
    problem = chapter.punching.deal(1)
    assert given(problem) == "c1 = 40 cm; c2 = 30 cm; h = 23 cm; d = 19.5 cm; Vu = 47 t"
    assert answers(problem) == approx([218, 47_000 / (218 * 19.5)])


def test_edge_column():
    problem = chapter.edge_column.deal(1)
    assert given(problem) == "c1 = 45 cm; c2 = 45 cm; d = 18 cm; f′c = 240 ksc; Vu = 14 t; Mcol = 4.5 t·m"
    # b1 = 54, b2 = 63; c = 17.05; e = 14.45; γv = 0.3817; Jc = 1,944 × (270 + 98.95) + 1,134 × 290.8 = 1,047,000
    vu = 14_000 / (171 * 18) + 0.3817 * 247_740 * 17.05 / 1_047_000
    assert answers(problem) == approx([171, 2.477, vu, 0.85 * 1.06 * 240**0.5], rel=1e-3)
    assert "centre" in told(problem.parts[2], "7.35")


def test_eurocode_2s_factor_for_uneven_shear_is_given():
    assert given(chapter.punching.deal(1, codes.CODES["ec2"])).endswith("β = 1.15")
