"""A step of mechanics, written in a code's own symbols."""

from __future__ import annotations

from typing import Any

from rcteach.codes import Code
from rcteach.core.formula import Formula
from rcteach.core.typeset import symbol


def signs(code: Code, formula: Formula, **names: str) -> dict[str, Any]:
    """The `symbol` and `names` for `Record.step`. `names` are arguments that stand here for something else."""
    usual = {name: symbol(name) for name in formula.dims} | formula.names
    own = {name: code.symbol(sign) for name, sign in usual.items() if code.symbol(sign) != sign}
    return {"symbol": code.symbol(formula.symbol), "names": own | names}
