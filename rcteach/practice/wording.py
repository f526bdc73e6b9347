"""A problem as HTML for one reader, the same on a page and on paper. It holds only our own markup."""

from __future__ import annotations

import re
from typing import Any

from rcteach.core.record import Remark, Step
from rcteach.core.record.steps import chain, line_html, source, written
from rcteach.core.text import Msg, Reader, sym
from rcteach.core.typeset import TIMES, branch, symbol
from rcteach.core.units import Q
from rcteach.drawing.panel import Json
from rcteach.practice import crosses
from rcteach.practice.draw import Worked
from rcteach.practice.parts import Design, FindError, Part, Pick, Value
from rcteach.practice.question import Problem


def _math(members: list[str]) -> str:
    first, *rest = members
    return f'<span class="rc-math"><span>{first}</span>{"".join(f" <span>= {each}</span>" for each in rest)}</span>'


def line(item: Any, reader: Reader) -> str:
    """A message, or a step with its numbers."""
    return _math(chain(item, reader)) if isinstance(item, Step) else reader.html(item)


def hint(item: Msg | Step, reader: Reader) -> str:
    """Of a step, the formula that holds, without its numbers."""
    if not isinstance(item, Step):
        return reader.html(item)
    assert item.formula
    system = item.formula.units or reader.units
    values = {name: value / item.formula.dims[name].base(system).size for name, value in item.arguments.items()}
    signs = {name: item.names.get(name) or symbol(name) for name in values}
    symbols = {name: written(f"({sign})" if "/" in sign else sign, True) for name, sign in signs.items()}
    formula = branch(item.formula, values).html.format(**symbols).replace(TIMES, "·")
    cited = reader.html(source(item, reader))
    equation = _math([f"<var>{reader.html(sym(item.symbol))}</var>", formula])
    return f"{equation} <cite>{cited}</cite>" if cited else equation


def part(item: Part, reader: Reader) -> Json:
    """What is asked: with `options` to choose among, or else a `symbol` and a `unit` on either side of a box."""
    shown: Json = {"prompt": reader.html(item.prompt), "symbol": "", "unit": "", "like": "", "options": None}
    if isinstance(item, Pick):
        options = [[id, line(option, reader)] for id, option in item.options.items()]
        return {**shown, "options": options, "numbered": isinstance(item, FindError)}
    if isinstance(item, Value):
        return {**shown, "symbol": reader.html(sym(item.symbol)), "unit": reader.unit(item.answer.dim)}
    assert isinstance(item, Design)
    shown["design"] = True
    return shown | ({"unit": reader.unit(item.example.dim)} if isinstance(item.example, Q) else {"like": item.like})


def _capital(label: str) -> str:
    """Inputs are named in lower case and steps are not. A symbol keeps its case."""
    return label[0].upper() + label[1:] if re.match(r"[a-z]{3,}\b|[a-z]{2} [a-z]", label) else label


def statement(problem: Problem, reader: Reader) -> Json:
    return {
        "text": reader.html(problem.text),
        "given": [[_capital(reader.html(label)), reader.html(value)] for label, value in problem.data()],
        "panels": [{**panel.render(reader), "handles": []} for panel in problem.draw()],
    }


def worked(problem: Problem) -> list[Step | Remark]:
    """The lab's own steps, and its verdict on each case, and the reason for each cross that it shows."""
    lines: list[Step | Remark] = []
    items = problem.solution or [problem.case]
    for item in items:
        if isinstance(item, Msg):
            lines.append(Remark(item, True))
        elif isinstance(item, Worked):
            verdict = [Remark(sentence, False) for sentence in item.calc.sentences if sentence not in item.calc.faults]
            lines += [*item.calc.lines, *verdict, *crosses.remarks(item)]
        else:
            lines += [*item.lines, *(Remark(sentence, False) for sentence in item.sentences)]
    if not any(item is problem.case for item in items):
        lines += crosses.remarks(problem.case)
    return lines


def solution(problem: Problem, reader: Reader) -> list[str]:
    return [line_html(each, reader) for each in worked(problem)]
