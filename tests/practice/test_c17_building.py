"""Variant 1 of each calculation, under EIT in kgf and cm, worked by hand."""

import math

from pytest import approx

from rcteach.practice.chapters import c17_building as chapter
from tests.practice.reading import answers, given, told


def test_take_down():
    problem = chapter.take_down.deal(1)  # a corner of bays 5.5 × 3.5 m
    assert given(problem).startswith("n = 3; 15 cm; 2.4 t/m³; 200 kgf/m²; 75 kgf/m²; wL = 350 kgf/m²")
    A = 2.75 * 1.75
    PD, PL = 3 * A * (0.36 + 0.2 + 0.075), A * (0.1 + 2 * 0.35)
    assert answers(problem) == approx([A, PD, PL, 1.4 * PD + 1.7 * PL])
    assert "left out the roof" in told(problem.parts[1], "6.11")


def test_one_bay():
    problem = chapter.one_bay.deal(1)  # 6 × 4 m
    assert given(problem) == "hf = 14 cm; b = 30 cm; h = 55 cm"
    assert answers(problem) == approx([24 * 0.14 + 10 * 0.3 * 0.41, 24 + 2 * 10 * 0.41])


def test_stirrup_weight():
    problem = chapter.stirrup_weight.deal(1)
    assert given(problem) == "b = 25 cm; h = 55 cm; L = 4.3 m; 10 mm; 15 cm; 5 cm; 4 cm; 12 cm"
    assert answers(problem) == approx([2 * (17 + 47) + 24, 29 * 1.52 * math.pi * 0.005**2 * 7850])
