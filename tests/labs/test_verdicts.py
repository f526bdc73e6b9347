"""A verdict with a cross says first what fails, and does not run on."""

import pytest

import rcteach


@pytest.mark.parametrize(
    "name, values, opening, most",
    [
        ("node", {"code": "aci318-19"}, "The tie is too concentrated", 2),
        ("node", {"theta": 20, "w1": 10, "w3": 0}, "The bearing is overstressed", 3),
        ("slender-column", {"code": "aci318-19"}, "The moment grows more than 1.4 times", 3),
        ("d-region", {"a": 60, "y_node": 30}, "The bars do not fit", 3),
    ],
)
def test_a_cross_is_followed_by_its_cause(name, values, opening, most):
    verdict = rcteach.solve(name, **values).verdict
    assert verdict.startswith(opening) and len(verdict.split(". ")) <= most
