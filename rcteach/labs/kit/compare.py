"""One member under every code that a lab is offered under: a table, a bar for each code, and their curves together."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from rcteach.codes import Code
from rcteach.core.record import Step, Table
from rcteach.core.text import InputError, Msg, Reader, _, sym
from rcteach.core.units import Q
from rcteach.drawing import Axis, Chart, Panel
from rcteach.drawing.panel import Json
from rcteach.drawing.style import ACCENT, DASHES, MARKERS, PAPER, SERIES, tint
from rcteach.labs.kit.inputs import Kept
from rcteach.labs.kit.lab import Lab, Outcome

MOST_ROWS = 10
Found = Outcome | InputError


def offered(lab: Lab) -> bool:
    """In the labs that design or check a member. Those of behaviour and of research ask a code for its materials."""
    return len(lab.codes) > 1 and "materials" not in lab.needs


def _under(lab: Lab, kept: Mapping[str, Kept], code: Code, own: Any) -> Found:
    """What does not apply under this code is left out, as it would be on switching to it."""
    try:
        idle = lab.idle(lab.case(kept, code, own))
        return lab.run({name: value for name, value in kept.items() if name not in idle}, code, own)
    except InputError as error:
        return error


def _quantities(item: Any) -> Iterator[Q]:
    if isinstance(item, Q):
        yield item
    elif isinstance(item, Msg | list | tuple):
        for part in item.args.values() if isinstance(item, Msg) else item:
            yield from _quantities(part)


def _steps(found: Found) -> dict[str, Step]:
    """The step that gives each result. One that all codes share, such as `resistance`, repeats a step's value."""
    if not isinstance(found, Outcome):
        return {}
    steps = [line for line in found.calc.lines if isinstance(line, Step)]
    named, by_value = {step.result: step for step in steps}, {(step.value, step.dim): step for step in steps}
    results = ((name, q) for name, q in found.calc.results.items() if isinstance(q, Q))
    return {name: step for name, q in results if (step := named.get(name) or by_value.get((q.value, q.dim)))}


def _result(found: Found, name: str) -> Any:
    return found.calc.results.get(name) if isinstance(found, Outcome) else None


class Comparison:
    """`rows` are results that two codes or more give. Those that differ, and that the verdict speaks of, come first."""

    def __init__(self, outcome: Outcome, kept: Mapping[str, Kept]) -> None:
        lab, case = outcome.lab, outcome.case
        self.outcome, self.found = outcome, dict[Code, Found]()
        known = {case.code: outcome}
        for plain in lab.codes.values():
            code = plain.like(case.code)
            self.found[code] = known.get(code) or _under(lab, {**lab.grades(case), **kept}, code, case.own)
        self.steps = {code: _steps(found) for code, found in self.found.items()}
        spoken = [q.value for q in _quantities(outcome.calc.sentences)]

        def values(name: str) -> list[float]:
            return [q.value for found in self.found.values() if isinstance(q := _result(found, name), Q)]

        def rank(name: str) -> tuple[bool, bool]:
            same = math.isclose(min(values(name)), max(values(name)), rel_tol=1e-4)
            return same, _result(outcome, name).value not in spoken

        own = [
            name for name in self.steps[case.code] if isinstance(_result(outcome, name), Q) and len(values(name)) > 1
        ]
        ranked = sorted(own, key=lambda name: (*rank(name), -len(values(name)), -own.index(name)))
        self.headline = ranked[0] if ranked else None
        distinct = {id(self.steps[case.code][name]): name for name in reversed(ranked)}.values()
        chosen = [name for name in ranked if name in distinct][:MOST_ROWS]
        self.rows = [name for name in own if name in chosen]

    def _cell(self, code: Code, name: str) -> Any:
        value, step = _result(self.found[code], name), self.steps[code].get(name)
        return "–" if value is None else sym(step.symbol + " = {value}", value=value) if step else value

    def tables(self) -> list[Table]:
        titles, rows = self.steps[self.outcome.case.code], list[list[Any]]()
        rows += [[titles[name].title, *(self._cell(code, name) for code in self.found)] for name in self.rows]
        verdicts = [
            [code.name, found.message]
            if isinstance(found, InputError)
            else [
                code.name,
                sym("{mark}{words}", mark={True: "✓ ", False: "✗ ", None: ""}[found.calc.ok], words=_joined(found)),
            ]
            for code, found in self.found.items()
        ]
        note = _(
            "The same member under each code. Service loads take each code's own factors; "
            "a factored force stays as given."
        )
        numbers = [Table(note, ["", *(code.name for code in self.found)], rows)] if rows else []
        return [*numbers, Table(_("What each code concludes"), [_("Design code"), _("Verdict")], verdicts)]

    def _color(self, code: Code) -> str:
        return (
            ACCENT
            if self.found[code] is self.outcome
            else (SERIES[1], SERIES[2], SERIES[3], SERIES[5])[self._place(code)]
        )

    def _place(self, code: Code) -> int:
        return list(self.found).index(code) % 4

    def bars(self) -> list[Panel]:
        if not self.headline:
            return []
        step = self.steps[self.outcome.case.code][self.headline]
        sizes = {code: q for code, found in self.found.items() if isinstance(q := _result(found, self.headline), Q)}
        ticks = tuple((-float(row), code.name) for row, code in enumerate(sizes, 1))
        most = max(abs(q.value) for q in sizes.values()) or 1.0
        across = Axis(step.title, 0, 1.45 * most, next(iter(sizes.values())).dim)
        chart = Chart(
            "codes", _("Under each code"), across, Axis("", -0.6 - len(sizes), -0.4, ticks=ticks), span=12, height=12
        )
        for row, (code, q) in enumerate(sizes.items(), 1):
            xs, ys = [0, abs(q.value), abs(q.value), 0], [0.3 - row, 0.3 - row, -0.3 - row, -0.3 - row]
            chart.area(xs, ys, tint(self._color(code), 0.35), self._color(code))
            chart.label(abs(q.value), -row, self._cell(code, self.headline), "e", self._color(code), bold=True)
        return [chart]

    def overlaid(self, panels: list[Panel], rendered: list[Json], reader: Reader) -> list[Json]:
        """Each chart with the other codes' curves and points, where theirs has the same axes and they differ."""
        data = [list(shown["data"]) for shown in rendered]
        for code, found in self.found.items():
            theirs = {} if found is self.outcome or isinstance(found, InputError) else {p.id: p for p in found.panels()}
            for panel, shown, traces in zip(panels, rendered, data, strict=True):
                other = theirs.get(panel.id)
                if isinstance(panel, Chart) and isinstance(other, Chart) and _alike(panel, other):
                    traces += self._curves(code, other.render(reader), shown, reader)
        return [{**shown, "data": traces} for shown, traces in zip(rendered, data, strict=True)]

    def _curves(self, code: Code, theirs: Json, ours: Json, reader: Reader) -> Iterator[Json]:
        color, place = self._color(code), self._place(code)
        drawn = [(trace["x"], trace["y"]) for trace in ours["data"]]
        look = {"type": "scatter", "name": reader.html(code.name), "showlegend": True, "hoverinfo": "x+y+name"}
        for trace in theirs["data"][: theirs["subject"]]:
            points = {"x": trace["x"], "y": trace["y"], "mode": trace["mode"]}
            if (trace["x"], trace["y"]) in drawn:
                continue
            if trace.get("cliponaxis") is False:
                edge = {"color": PAPER, "width": 1}
                yield (
                    look | points | {"marker": {"color": color, "size": 10, "symbol": MARKERS[place + 1], "line": edge}}
                )
            elif "line" in trace and trace["line"]["width"] >= 1.5 and len(trace["x"]) > 3:
                yield look | points | {"line": {"color": color, "width": 1.4, "dash": DASHES[place]}}


def _alike(one: Chart, other: Chart) -> bool:
    return all(a.dim is b.dim and not a.ticks and not b.ticks for a, b in ((one.x, other.x), (one.y, other.y)))


def _joined(outcome: Outcome) -> Msg:
    sentences = {f"s{index}": sentence for index, sentence in enumerate(outcome.calc.sentences)}
    return sym(" ".join(f"{{{name}}}" for name in sentences), **sentences)
