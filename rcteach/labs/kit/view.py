"""Everything that a page shows of a lab in one state, as plain JSON. Its `html` holds only our own markup."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from rcteach import codes
from rcteach.codes import DEFAULT
from rcteach.codes.catalogues import THAI, Catalogue
from rcteach.core.record import Table
from rcteach.core.record.steps import line_html
from rcteach.core.text import InputError, Reader, _, quoted, sym
from rcteach.core.units import Q, number
from rcteach.drawing.figure import with_ghost
from rcteach.drawing.panel import Json
from rcteach.labs.kit.calc import Calc
from rcteach.labs.kit.compare import Comparison
from rcteach.labs.kit.inputs import Case, Choice, Input, Kept, Number, Text
from rcteach.labs.kit.lab import Lab, Outcome, guarded


@dataclass(frozen=True)
class State:
    """`values` are kept, but for text that could not be read, which stays as typed so that it can be mended.

    `parked` values were set earlier and do not apply to the present case. They return when they apply again.
    """

    code: str = DEFAULT
    units: str = "kgf"
    values: Mapping[str, Any] = field(default_factory=dict)
    parked: Mapping[str, Any] = field(default_factory=dict)

    def setting(self, lab: Lab, changes: Mapping[str, Kept | None]) -> State:
        gone = {other for name in changes for other in lab.rivals[name] if changes[name] is not None}
        values = {name: value for name, value in self.values.items() if name not in gone} | dict(changes)
        return replace(
            self,
            values={name: value for name, value in values.items() if value is not None},
            parked={name: value for name, value in self.parked.items() if name not in gone and name not in changes},
        )

    def settled(self, lab: Lab) -> State:
        """The same values, each in use or parked as the case now stands."""
        every = {**self.parked, **self.values}
        try:
            with guarded():
                kept = {name: lab.accept(name, value, self.units) for name, value in every.items()}
                idle = lab.idle(lab.case(kept, self.code))
        except InputError:
            return self
        values = {name: value for name, value in every.items() if name not in idle}
        return replace(self, values=values, parked={name: every[name] for name in idle})


@lru_cache(maxsize=1024)
def _control(
    lab: Lab, item: Input, sign: str, reader: Reader, span: tuple[float, float] | None, bars: Catalogue
) -> Json:
    control = {
        "name": item.name,
        "label": reader.html(item.label),
        "symbol": reader.html(sym(sign)),
        "title": reader.text(item.label),
        "main": item.main,
        "rivals": lab.rivals[item.name],
    }
    if isinstance(item, Number):
        low, high, step = item.slider(reader.units, span)
        return {
            **control,
            "kind": "number",
            "low": low,
            "high": high,
            "step": step,
            "log": item.log,
            "whole": item.whole,
            "feet": item.doubts_feet(reader.units),
            "size": item.dim.unit(reader.units).size,
            "unit": reader.unit(item.dim),
            "examples": [reader.text(title) for _value, title in item.words.values()],
        }
    if isinstance(item, Choice):
        return {
            **control,
            "kind": "choice",
            "options": [[id, reader.text(title)] for id, title in item.offered(bars).items()],
        }
    return {
        **control,
        "kind": "text",
        "examples": list(map(bars.respelt, item.examples)) if isinstance(item, Text) else [],
        "longest": item.longest if isinstance(item, Text) else None,
    }


def _setting(item: Input, value: Any, reader: Reader) -> Json:
    """The text in a control's box, and where its slider stands."""
    if isinstance(item, Number):
        if isinstance(value, str) and value in item.words:
            value = item.words[value][0]
        if isinstance(value, int | float):
            for named, title in item.words.values():
                if named == value:
                    at = reader.scale(min(max(value, item.low), item.high), item.dim)
                    return {"text": reader.text(title), "at": float(at)}
            at = float(reader.scale(value, item.dim))
            digits = 6 if math.isclose(float(f"{at:.6g}"), at, rel_tol=1e-9) else 4
            return {"text": number(at, digits).replace(",", ""), "at": at}
    return {"text": "" if value is None else str(value), "at": None}


def _controls(lab: Lab, state: State, reader: Reader, case: Case | None, calc: Calc, bad: list[str]) -> list[Json]:
    controls = []
    for item in lab.inputs:
        value = state.values.get(item.name)
        if value is None:
            value = calc.controls.shown.get(item.name, getattr(case, item.name, None))
        sign = case.code.symbol(item.sign) if case else item.sign
        hidden = bool(case and item.when and not item.when(case)) and item.name not in state.values
        control = _control(
            lab, item, sign, reader, calc.controls.spans.get(item.name), case.code.bars if case else THAI
        )
        controls.append({**control, **_setting(item, value, reader), "hidden": hidden, "bad": item.name in bad})
    return controls


def table_json(table: Table, reader: Reader) -> Json:
    rows = [[reader.html(cell) for cell in row] for row in (table.header, *table.rows)]
    return {"title": reader.html(table.title), "rows": rows}


def _known(outcome: Outcome) -> list[float | str]:
    """The values of the inputs that apply, but for those left empty for the lab to work out."""
    case, known = outcome.case, list[float | str]()
    for item in outcome.lab.inputs:
        value = getattr(case, item.name)
        stated = item.name in case.given or item.name not in outcome.calc.controls.shown
        if value is not None and stated and (not item.when or item.when(case)):
            known.append(value if isinstance(value, int | float) else str(value))
    return known


def _onward(title: Any, lab: str, typed: Mapping[str, Q | str], chapter: int | None, reader: Reader) -> Json:
    absent = _("The lab {name} is not open on this page.", name=quoted(lab))
    values = {
        name: f"{reader.scale(value.value, value.dim):.11g}" if isinstance(value, Q) else value
        for name, value in typed.items()
    }
    return {
        "title": reader.text(title),
        "lab": lab,
        "values": values,
        "chapter": chapter,
        "absent": reader.text(absent),
    }


def _findings(outcome: Outcome, reader: Reader, beside: Comparison | None) -> Json:
    calc, known, panels = outcome.calc, _known(outcome), list(outcome.panels())
    rendered = [panel.render(reader, known) for panel in panels]
    if beside:
        rendered = [*beside.overlaid(panels, rendered, reader), *(bars.render(reader, known) for bars in beside.bars())]
    return {
        "verdict": {"html": " ".join(map(reader.html, calc.sentences)), "ok": calc.ok},
        "panels": rendered,
        "checks": [{"ok": check.ok, "html": reader.html(check.text)} for check in calc.checks],
        "warnings": [reader.html(warning) for warning in calc.warnings],
        "tables": [table_json(table, reader) for table in (*(beside.tables() if beside else ()), *calc.tables)],
        "steps": [line_html(line, reader) for line in calc.lines],
        "caveat": reader.html(outcome.case.code.caveat),
        "onward": [_onward(*each, reader) for each in calc.onward],
    }


def _challenges(lab: Lab, code: str, outcome: Outcome | None, kept: Mapping[str, Kept], reader: Reader) -> list[Json]:
    """`rule` speaks of the inputs alone, so that it can stay on show while the verdict is held back."""

    def called(item: Input) -> Any:
        sign = codes.find(code).symbol(item.sign)
        return sym("{label} {sign}", label=item.label, sign=sym(sign)) if sign else item.label

    shown = []
    for challenge in lab.challenges:
        if not challenge.offered(code):
            continue
        rule = _("You may change: {names}.", names=[called(lab.input(name)) for name in challenge.free])
        strayed = challenge.strayed(outcome, kept, code) if outcome else []
        if strayed:
            rule = _("This does not count. Start again, or put back: {names}.", names=list(map(called, strayed)))
        shown.append(
            {
                "id": challenge.id,
                "goal": reader.html(challenge.worded(codes.find(code))),
                "free": list(challenge.free),
                "rule": reader.html(rule),
                "met": bool(outcome and not strayed and challenge.met(outcome)),
            }
        )
    return shown


def view(
    lab: Lab,
    state: State,
    lang: str = "en",
    *,
    own: Any = None,
    pinned: Json | None = None,
    compare: bool = False,
    moving: bool = False,
) -> Json:
    """A case that cannot be worked out has its `error` and no findings.

    `pinned` is the view to leave as a ghost. With `compare`, the other codes are shown beside this one.
    """
    reader = Reader(lang, state.units)
    values, good, errors = dict(state.values), {}, {}
    for name, value in state.values.items():
        try:
            values[name] = kept = lab.accept(name, value, state.units)
            lab.input(name).use(kept)
            good[name] = kept
        except InputError as error:
            errors[name] = error
    state = replace(state, values=values)
    case, calc, problem = None, Calc(), next(iter(errors.values()), None)
    found: Json = {"verdict": None, "panels": [], "checks": [], "warnings": [], "tables": [], "steps": [], "caveat": ""}
    challenges: list[Json] = []
    try:
        with guarded():
            case = lab.case(good, state.code, own)
            case.moving = moving
            if not problem:
                outcome = lab.work(case, calc)
                challenges = _challenges(lab, state.code, outcome, good, reader)
                found = _findings(outcome, reader, Comparison(outcome, good) if compare else None)
    except InputError as error:
        problem = problem or error
    if pinned:
        found["panels"] = [with_ghost(panel, pinned["panels"]) for panel in found["panels"]]
    return {
        "state": {"code": state.code, "units": state.units, "values": values, "parked": dict(state.parked)},
        "controls": _controls(lab, state, reader, case, calc, list(errors)),
        "answers": [] if problem else sorted(calc.controls.answers - values.keys()),
        "error": reader.html(problem.message) if problem else None,
        "challenges": _challenges(lab, state.code, None, good, reader) if problem else challenges,
        **found,
    }
