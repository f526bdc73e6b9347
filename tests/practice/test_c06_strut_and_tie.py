"""Variant 1 of each question, under EIT in kgf and cm, worked by hand."""

import pytest
from pytest import approx

from rcteach.practice.chapters import c06_strut_and_tie as chapter
from tests.practice.reading import answers, given, told


def test_node():
    problem = chapter.node.deal(1)
    assert given(problem).startswith("Vu = 90 t; θ = 38°; w1 = 30 cm; w3 = 10 cm; b = 20 cm; f′c = 320 ksc")
    # w2 = 18.47 + 7.88; F = 90/0.6157 = 146.2 t; 0.85 × 0.75 × 320
    assert answers(problem) == approx([26.35, 277.4, 204], rel=1e-3) and problem.parts[3].right == "no"
    assert "swapped" in told(problem.parts[0], "29.8")


def test_tied_arch():
    problem = chapter.tied_arch.deal(1)
    assert given(problem) == "a = 80 cm; b = 30 cm; d = 110 cm; 4DB25; f′c = 350 ksc; fy = 4,000 ksc"
    # T = 78.54 t; wc = 78,540/8,925; z = 105.6; tan θ = 1.32
    assert answers(problem) == approx([8.8, 52.85, 103.67], rel=1e-3)
    assert problem.case.Vn == approx(problem.parts[2].answer.value, rel=1e-5)


def test_find_the_error():
    problem = chapter.find_the_error.deal(1)
    assert given(problem) == "L = 3.4 m; w1 = 30 cm; b = 35 cm; d = 120 cm; ρ = 0.006; f′c = 240 ksc"
    # x = 61.5; M/(V·d) = 0.6577; k = 1.856; Vc = 1.856 × (7.746 + 1.606) × 4,200 = 72.89 t; × 340/217
    assert answers(problem) == approx([114.2], rel=1e-3) and problem.parts[0].right == "2"


def test_truss_stirrups():
    problem = chapter.truss_stirrups.deal(1)
    assert given(problem) == "Vu = 45 t; θ = 35°; b = 35 cm; d = 60 cm; f′c = 320 ksc; fy = 3,000 ksc"
    assert answers(problem) == approx([0.85 * 2.262 * 3 * 54 * 1.428 / 45, 22.5 * 1.428], rel=1e-3)


def test_corbel():
    problem = chapter.corbel.deal(1)
    assert given(problem).startswith("Pu = 24 t; Nu = 4.8 t; a = 25 cm; h = 50 cm; ytie = 6 cm; ynode = 8 cm")
    # x = 25 + 1.2 + 8; z = 36; the strut's level part is 22.8 t
    assert answers(problem) == approx([34.2, 33.10, 27.6, 27.6 / 3.4], rel=1e-3)
    assert approx(problem.parts[2].answer.value) == problem.case.T


@pytest.mark.parametrize(
    ("text", "words"),
    [("5DB20", "Good"), ("3DB25", "Good"), ("8DB16", "Good"), ("4DB20", "Too little"), ("4DB25", "wasteful"),
     ("2DB32", "three or more"), ("14DB12", "one layer")],
)  # fmt: skip
def test_any_good_bars_pass_in_the_cap(text, words):
    problem = chapter.pile_cap.deal(1)
    assert given(problem).startswith("Pu = 80 t; 1.6 m; 40 cm; 40 cm; h = 80 cm; ytie = 12 cm; ynode = 12 cm")
    assert answers(problem) == approx([40 * 70 / 56])  # which needs 14.71 cm²
    assert words in told(problem.parts[1], text)


def test_a_node_and_a_corbel_under_eurocode_2():
    node, corbel = (question.deal(1, "ec2", "si") for question in (chapter.node, chapter.corbel))
    assert (node.case.fc, corbel.case.T, corbel.case.fy) == approx((32, 240e3 * 342 / 360 + 48e3, 400))
    assert node.parts[2].answer.value == approx(0.85 * 0.872 * 32 / 1.5)
    assert corbel.parts[3].answer.value == approx(276e3 * 1.15 / 400)
