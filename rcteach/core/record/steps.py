"""The hand calculation as it is read: symbol = formula = numbers put in = result."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

import numpy as np

from rcteach.core.formula import Formula
from rcteach.core.record.entries import Remark, Step
from rcteach.core.text import Reader, _, sym
from rcteach.core.typeset import TIMES, branch, symbol
from rcteach.core.units import ANGLE, Q, number

_IN = {"kgf": _("in kgf and cm"), "si": _("in N and mm"), "us": _("in lb and in")}


def _digits(formula: Formula, values: dict[str, float], result: float) -> int:
    """How many digits the numbers need for a reader who keys them in to get this result."""
    with np.errstate(all="ignore"):
        for digits in range(4, 12):
            try:
                keyed = formula.fn(**{name: float(f"{value:.{digits}g}") for name, value in values.items()})
                if math.isclose(keyed, result, rel_tol=6e-4, abs_tol=1e-12):
                    return digits
            except (ArithmeticError, TypeError, ValueError):
                continue
    return 12


@lru_cache(maxsize=2048)
def written(text: str, as_html: bool) -> str:
    if as_html and not text.replace(".", "").isdigit():  # a code's notation may put its constant for a symbol
        return f"<var>{Reader().html(sym(text))}</var>"
    return Reader().text(sym(text))


def _put_in(value: float, digits: int, angle: bool) -> str:
    text = number(value, digits) + "°" * angle
    return f"({text})" if value < 0 or "×" in text else text


@lru_cache(maxsize=1024)
def _worked(
    formula: Formula,
    arguments: tuple[tuple[str, float], ...],
    names: tuple[tuple[str, str], ...],
    result: float,
    reader: Reader,
    as_html: bool,
) -> tuple[str, ...]:
    """The formula in symbols, in numbers, and worked out. Most steps stay as they are while a slider moves."""
    system = formula.units or reader.units
    values = {name: value / formula.dims[name].base(system).size for name, value in arguments}
    base, shown = formula.dim.base(system), branch(formula, values)
    template = shown.html if as_html else shown.text
    if "{" not in template:
        return ()
    digits = _digits(formula, values, result / base.size)
    signs = {name: symbol(name) for name in values} | {name: sign for name, sign in names if sign and name in values}
    symbols = {name: written(sign, as_html) for name, sign in signs.items()}
    if template.strip("{}") not in values:
        symbols |= {name: f"({symbols[name]})" for name, sign in signs.items() if "/" in sign and sign[0] != "("}
    numbers = {name: _put_in(value, digits, formula.dims[name] is ANGLE) for name, value in values.items()}
    return (
        template.format(**symbols).replace(TIMES, "·"),
        template.format(**numbers).replace(TIMES, " × "),
        reader.amount(result, base),
    )


def chain(step: Step, reader: Reader, as_html: bool = True) -> list[str]:
    """The members of a step's equation, each different from the one before."""
    parts = [written(step.symbol, as_html)]
    if step.formula:
        arguments, names = tuple(step.arguments.items()), tuple(step.names.items())
        parts += _worked(step.formula, arguments, names, step.value, reader, as_html)
    parts.append(reader.text(Q(step.value, step.dim)))
    return [part for index, part in enumerate(parts) if part not in parts[index + 1 :]]


def cited(ref: Any, reader: Reader) -> str:
    """A clause or the authors, with the Thai codes' names in the reader's language."""
    text = reader.text(ref) if ref else ""
    for name in (_("EIT"), _("Ministerial Regulation")):
        text = text.replace(name.template, reader.text(name))
    return text


def source(step: Step, reader: Reader) -> str:
    """The clause or the authors, and the units that the formula's constants hold in if they are not the reader's."""
    parts: list[Any] = [cited(step.ref, reader)] if step.ref else []
    if step.formula and step.formula.units and step.formula.units != reader.units:
        parts.append(_IN[step.formula.units])
    return reader.text(parts)


def line_html(line: Step | Remark, reader: Reader) -> str:
    """One line, for the style sheet `steps.css`."""
    if isinstance(line, Remark):
        return f'<p class="{"rc-heading" if line.heading else "rc-remark"}">{reader.html(line.text)}</p>'
    first, *rest = chain(line, reader)
    members = "".join(f" <span>= {part}</span>" for part in rest[:-1]) + f" <b>= {rest[-1]}</b>"
    why = f'<p class="rc-why">{reader.html(line.why)}</p>' if line.why else ""
    return (
        f'<div class="rc-step"><p class="rc-what">{reader.html(line.title)} <cite>{reader.html(source(line, reader))}'
        f'</cite></p><div><p class="rc-math"><span>{first}</span>{members}</p>{why}</div></div>'
    )


def line_text(line: Step | Remark, reader: Reader) -> str:
    if isinstance(line, Remark):
        return f"\n{reader.text(line.text)}" if line.heading else reader.text(line.text)
    cited = source(line, reader)
    rows = [reader.text(line.title) + (f" [{cited}]" if cited else ""), " = ".join(chain(line, reader, False))]
    return "\n  ".join(rows + ([reader.text(line.why)] if line.why else []))
