import math

import numpy as np
import pytest

from rcteach.mechanics.roots import NoRoot, first_root, last_root, root


def test_one_root_or_many():
    assert root(lambda x: x * x - 2, 0.0, 2.0) == pytest.approx(math.sqrt(2), rel=1e-10)
    assert root(lambda x: np.array([0, 1, 8, 27]) - x**3, 0.0, 3.0) == pytest.approx([0, 1, 2, 3], abs=1e-9)


@pytest.mark.parametrize("shift", [0.0, 1.0])
def test_a_root_at_a_bound(shift):
    assert root(lambda x: x - shift, 0.0, 1.0) == shift


def test_the_first_and_the_last_rise_are_found():
    assert first_root(np.sin, np.linspace(4, 20, 40)) == pytest.approx(2 * math.pi)
    assert last_root(np.sin, np.linspace(4, 17, 40)) == pytest.approx(4 * math.pi)


def test_no_crossing_is_refused():
    for solve in (lambda: root(np.exp, 0.0, 1.0), lambda: first_root(np.exp, np.arange(3.0))):
        with pytest.raises(NoRoot):
            solve()


def test_a_case_that_is_settled_stays_put_while_the_others_are_solved():
    targets = np.array([1 + 1e-7, 0.3])
    found = first_root(lambda x: x**3 - targets, np.array([[0.0], [1.0]]), slack=1e-6)
    assert found == pytest.approx([1, 0.3 ** (1 / 3)], rel=1e-9)
