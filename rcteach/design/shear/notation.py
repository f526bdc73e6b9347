"""A step of mechanics, written in a code's own symbols."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rcteach.codes import Code
from rcteach.core.formula import Formula
from rcteach.core.record import Step
from rcteach.core.typeset import symbol


def _own(formula: Formula, names: Mapping[str, str], notation: Mapping[str, str]) -> dict[str, str]:
    usual = {name: names.get(name) or symbol(name) for name in formula.dims}
    return {name: notation[sign] for name, sign in usual.items() if sign in notation}


def signs(code: Code, formula: Formula, **names: str) -> dict[str, Any]:
    """The `symbol` and `names` for `Record.step`. `names` are arguments that stand here for something else."""
    return {"symbol": code.symbol(formula.symbol), "names": _own(formula, formula.names, code.notation) | names}


def renamed(step: Step, notation: Mapping[str, str]) -> Step:
    own = _own(step.formula, step.names, notation) if step.formula else {}
    return replace(step, symbol=notation.get(step.symbol, step.symbol), names=step.names | own)
