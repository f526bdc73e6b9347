"""Variant 1 of each calculation, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach.practice.chapters import c14_footings as chapter
from tests.practice.reading import answers, given, told


def test_lifting_heel():
    problem = chapter.lifting_heel.deal(1)
    assert given(problem) == "L = 3.6 m; B = 1.8 m; P = 55 t; M = 58 t·m"
    contact = 3 * (1.8 - 58 / 55)
    assert answers(problem) == approx([100 * contact, 2 * 55 / (1.8 * contact)])
    assert "only inside the kern" in told(problem.parts[1], "23.4")


def test_cantilever():
    problem = chapter.cantilever.deal(1)
    assert given(problem) == "PD = 75 t; PL = 30 t; L = 2.7 m; B = 2.4 m; c1 = 35 cm; c2 = 35 cm; d = 65 cm"
    w = 156 / 2.7
    assert answers(problem) == approx([w / 2.4, w * 1.175**2 / 2, w * 0.525])


def test_punching():
    problem = chapter.punching.deal(1)
    assert given(problem).startswith("PD = 60 t; PL = 50 t; L = 2.6 m; B = 2.3 m; c1 = 35 cm; c2 = 35 cm; d = 60 cm")
    assert answers(problem) == approx([380, 169e3 * (1 - 0.95**2 / 5.98) / (380 * 60), 0.85 * 1.06 * 240**0.5])


def test_two_columns():
    problem = chapter.two_columns.deal(1)
    assert given(problem) == "PD = 40 t; PL = 28 t; PD2 = 70 t; PL2 = 49 t; s = 4.5 m; x1 = 20 cm"
    L = 2 * (0.2 + 4.5 * 119 / 187)
    x = L * 68 / 187
    assert answers(problem) == approx([100 * L, 100 * x, 103.6 * (x / 2 - 0.2)])


def test_driven_off():
    problem = chapter.driven_off.deal(1)
    assert given(problem) == "Pu = 108 t; Mx = 5 t·m"
    assert problem.case.model.piles.places[::3] == ((490, 600), (-710, -600))
    assert answers(problem) == approx([27 + (5 + 108 * 0.11) / 2.4])
    assert "against the drift" in told(problem.parts[0], "29.87")


def test_cap_forces():
    problem = chapter.cap_forces.deal(1)
    assert given(problem) == "Pu = 80 t; Mx = 10 t·m; c1 = 40 cm; dp = 30 cm; d = 55 cm"
    side = 40 + 10 / 1.3  # the piles are 65 cm from the column's centre
    assert answers(problem) == approx([side * 0.45, side * (0.5 - 10 / 30)])
