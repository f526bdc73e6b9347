import pytest

from rcteach.core.formula import Formula
from rcteach.core.typeset import branches
from rcteach.research import bond, columns, flexure, shear


@pytest.mark.parametrize("module", [bond, columns, flexure, shear])
def test_every_formula_shows_itself_with_all_its_arguments(module):
    formulas = [value for value in vars(module).values() if isinstance(value, Formula)]
    assert formulas
    for formula in formulas:
        (shown,) = branches(formula)
        assert all(f"{{{name}}}" in shown.html for name in formula.dims), formula.fn.__name__
