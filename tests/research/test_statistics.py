import numpy as np
import pytest
from pytest import approx

from rcteach.core.text import InputError
from rcteach.research.statistics import linear, multiple, power, summarise


def test_statistics_by_hand():
    found = summarise([8, 10, 12, 18, np.nan], 10)  # squares about 1.2: 0.16 + 0.04 + 0 + 0.36
    assert (found.n, found.unsafe, found.left_out) == (4, 1, 0)
    assert (found.mean, found.cov, found.low, found.high) == approx((1.2, (0.56 / 3) ** 0.5 / 1.2, 0.8, 1.8))


def test_a_test_with_no_positive_prediction_is_counted_as_left_out():
    found = summarise([2, 2, 2, 2, 2], [1, 0, -1, np.nan, np.inf])
    assert (found.n, found.mean, found.cov, found.left_out) == (1, 2, None, 4)
    with pytest.raises(InputError):
        summarise([2], [-1])


def test_a_line_by_hand():
    assert linear([0, 1, 2, np.nan], [1, 2, 6, 9]) == approx((0.5, 2.5))


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
def test_exact_laws_come_back_in_any_units(scale):
    x, z = np.random.default_rng(1).uniform(1, 9, (2, 20))
    assert multiple([x * scale, z], 3 - 2 * x + 5 * z) == approx((3, -2 / scale, 5))
    assert power(np.append(x, 0), np.append(scale * x**0.4, 1)) == approx((scale, 0.4))


def test_a_fit_that_the_tests_cannot_support_is_refused():
    with pytest.raises(InputError, match="at least 3 tests"):
        linear([1, 2], [1, 2])
    with pytest.raises(InputError, match="alike"):
        linear([2, 2, 2], [1, 2, 3])
    with pytest.raises(InputError, match="alike"):
        multiple([[1, 2, 3, 4], [2, 4, 6, 8]], [1, 2, 3, 5])
    with pytest.raises(InputError, match="alike"):
        power([20, 20.001, 20.002], [1, 2, 3])
