"""The closed forms against hand derivations, and against a column of cubic beam elements."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from rcteach.mechanics.buckling import (
    buckled_shape,
    effective_length,
    greatest_moment,
    second_order_moments,
    sway_growth,
)

ELEMENTS = 16
FOOT, FOOT_TURN, TOP, TOP_TURN = 0, 1, 2 * ELEMENTS, 2 * ELEMENTS + 1


def frame(psi_a, psi_b, sway):
    """The elastic and geometric stiffness of a column with EI = l = 1 on its beams, and the freedoms that are left."""
    s = 1 / ELEMENTS
    scale = np.outer([1, s, 1, s], [1, s, 1, s])
    bend = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / s**3
    lean = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * scale / (30 * s)
    K, G = np.zeros((2, TOP + 2, TOP + 2))
    for i in range(0, TOP, 2):
        K[i : i + 4, i : i + 4] += bend
        G[i : i + 4, i : i + 4] += lean
    for turn, psi in ((FOOT_TURN, psi_a), (TOP_TURN, psi_b)):
        K[turn, turn] += (6 if sway else 2) / psi
    free = [i for i in range(TOP + 2) if i != FOOT and (sway or i != TOP)]
    return K[np.ix_(free, free)], G[np.ix_(free, free)], free


def spread(values, free):
    everywhere = np.zeros(TOP + 2)
    everywhere[free] = values
    return everywhere


@pytest.mark.parametrize("sway", [False, True])
def test_k_and_the_shape_are_those_of_the_lowest_mode(sway):
    r = random.Random(10)
    for _ in range(25):
        psi_a, psi_b = 10 ** r.uniform(-2, 2), 10 ** r.uniform(-2, 2)
        K, G, free = frame(psi_a, psi_b, sway)
        values, vectors = np.linalg.eig(np.linalg.solve(K, G))
        lowest, mode = values.real.argmax(), buckled_shape(psi_a, psi_b, sway)
        assert mode.k == approx(math.pi * math.sqrt(values.real[lowest]), rel=1e-4)
        assert mode.k == approx(effective_length(psi_b, psi_a, sway))
        theirs, ours = spread(vectors.real[:, lowest], free)[::2], mode.offset(np.linspace(0, 1, ELEMENTS + 1))
        assert ours / ours[8] == approx(theirs / theirs[8], abs=1e-3)


@pytest.mark.parametrize("sway", [False, True])
def test_k_rises_with_psi_and_meets_the_ideal_ends(sway):
    for other in (0, 1, 1e3):
        k = [effective_length(psi, other, sway) for psi in (0, 1e-9, 1e-3, 1, 1e3, 1e12, math.inf)]
        assert (np.diff(k) > -1e-9).all() and (k[0], k[-1]) == approx((k[1], k[-2]))


def test_the_inflections_of_ideal_ends():
    assert buckled_shape(0, 0, False).inflections == approx((0.25, 0.75))
    assert buckled_shape(0, math.inf, False).inflections == approx((1 - math.pi / 4.49341, 1), abs=1e-5)  # tan x = x
    assert buckled_shape(0, math.inf, True).inflections == approx((-1, 1))


def test_equal_end_moments_give_the_secant_formula():
    assert greatest_moment(1, 1, 0.25) == approx(math.sqrt(2))  # sec 45°
    assert greatest_moment(-3, -3, 4 / 9) == approx(6)  # sec 60°


def test_one_end_moment_is_the_greatest_up_to_a_quarter_of_the_critical_load():
    assert greatest_moment(0, 1, 0.24) == 1
    assert greatest_moment(0, 1, 9 / 16) == approx(math.sqrt(2))  # 1/sin 135°


def test_second_order_moments_are_in_equilibrium_with_the_bent_column():
    r, along = random.Random(11), np.linspace(0, 1, ELEMENTS + 1)
    K, G, free = frame(math.inf, math.inf, False)
    for _ in range(25):
        first, second, load = r.uniform(-1, 1), r.uniform(-1, 1), r.uniform(0, 0.9)
        P, couples = load * math.pi**2, spread([first, -second], [FOOT_TURN, TOP_TURN])
        offsets = spread(np.linalg.solve(K - P * G, couples[free]), free)[::2]
        moments = first + (second - first) * along + P * offsets
        assert second_order_moments(first, second, load, along) == approx(moments, abs=1e-3)
        finely = second_order_moments(first, second, load, np.linspace(0, 1, 2001))
        assert greatest_moment(first, second, load) == approx(abs(finely).max(), rel=1e-5)


@pytest.mark.parametrize("psi", [0.01, 1, 10])
@pytest.mark.parametrize("load", [0, 0.3, 0.8])
def test_sway_moments_grow_as_in_the_frame(psi, load):
    k, (K, G, free) = effective_length(psi, psi, True), frame(psi, psi, True)
    moved = spread(np.linalg.solve(K - load * (math.pi / k) ** 2 * G, spread(1, [TOP])[free]), free)
    assert sway_growth(load, k) == approx(6 / psi * moved[TOP_TURN] / 0.5, rel=1e-4)  # first-order, H·l/2


def test_there_is_no_moment_at_the_critical_load():
    with pytest.raises(ValueError, match="critical load"):
        greatest_moment(1, 1, 1.0)
