"""The steps of a column's calculation, in the symbols of the code at hand."""

from __future__ import annotations

from typing import Any

from rcteach.codes import Code
from rcteach.core.formula import Formula
from rcteach.core.record import Record
from rcteach.core.typeset import symbol


def noted(record: Record, code: Code, title: Any, formula: Formula, /, **values: Any) -> float:
    """As `record.step`."""
    usual = {name: symbol(name) for name in formula.dims} | formula.names | values.pop("names", {})
    names = {name: code.symbol(sign) for name, sign in usual.items()}
    return record.step(title, formula, symbol=code.symbol(values.pop("symbol", formula.symbol)), names=names, **values)
