"""The one figure of models over tests, and its table of statistics.

    chart = Chart("shear", title, Axis(…), Axis(…), span=8)
    draw_tests(chart, tests, lambda t: (t.fc, t.vu), own=x.own, about={"rho": RATIO, "a_over_d": RATIO})
    draw_models(chart, models, "fc", np.linspace(20, 110, 50), rho=x.rho, a_over_d=x.a_over_d)
    statistics_table(calc, title, models, tests, "vu")

A lab that names a `dataset` gets the reader's own tests as `x.own`, or None. The widget shows their statistics.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from rcteach.core.text import Msg, _, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import Dim, Q
from rcteach.drawing import Axis, Chart, style
from rcteach.labs.kit import Calc
from rcteach.research.data import CREDIT, Tests
from rcteach.research.model import Model
from rcteach.research.statistics import Statistics, summarise

Position = Callable[[Tests], tuple[Any, Any]]
MAX_OWN_POINTS = 1000


def _positions(tests: Tests, position: Position) -> tuple[Any, Any]:
    x, y = (np.broadcast_to(values, len(tests)) for values in position(tests))
    return x, y


def _within(axis: Axis, values: Any) -> Any:
    return np.clip(values, min(axis.low, axis.high), max(axis.low, axis.high))


def _draw(
    chart: Chart, tests: Tests, position: Position, about: Mapping[str, Dim], *, at_edge: bool = False, **look: Any
) -> None:
    x, y = _positions(tests, position)
    known = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    if len(known) > MAX_OWN_POINTS:
        known = known[np.linspace(0, len(known) - 1, MAX_OWN_POINTS).astype(int)]
        look["name"] = _("{name} (an even sample of {count})", name=look["name"], count=MAX_OWN_POINTS)
    columns = [(symbol(name) + " = {v}", tests[name], dim) for name, dim in about.items()]
    hover = [
        sym(
            "{specimen}\n{series}\n{x}; {y}\n{more}",
            specimen=str(tests.specimen[i]),
            series=str(tests.series[i]),
            x=Q(x[i], chart.x.dim, 3),
            y=Q(y[i], chart.y.dim, 3),
            more=[sym(text, v=Q(values[i], dim, 3)) for text, values, dim in columns if np.isfinite(values[i])],
        )
        for i in known.tolist()
    ]
    if at_edge:
        x, y = _within(chart.x, x), _within(chart.y, y)
    chart.points(x[known], y[known], hover=hover, clip=not at_edge, **look)


def _draw_own(chart: Chart, own: Tests, position: Position, about: Mapping[str, Dim]) -> None:
    """Every test is drawn, on the edge if it lies beyond an axis, or is counted as one that has no place here."""
    x, y = _positions(own, position)
    known, inside = np.isfinite(x) & np.isfinite(y), chart.x.holds(x) & chart.y.holds(y)
    _draw(chart, own.where(inside), position, about, color=style.BAD, size=12, symbol="star", name=_("your tests"))
    if (beyond := known & ~inside).any():
        name = _("your tests beyond the axes, drawn at the edge: {count}", count=int(beyond.sum()))
        _draw(
            chart,
            own.where(beyond),
            position,
            about,
            at_edge=True,
            color=style.BAD,
            size=12,
            symbol="star-open",
            name=name,
        )
    if not known.all():
        text = _("your tests with no value here: {count}", count=int((~known).sum()))
        chart.label(chart.x.low, chart.y.high, text, "se", style.BAD)


def reach(own: Tests | None, value: Callable[[Tests], Any]) -> float:
    """How far an axis must run to hold the reader's tests, with a margin. Give it to `still`."""
    return 0.0 if own is None else 1.03 * float(np.nanmax(value(own), initial=0.0))


def draw_tests(
    chart: Chart,
    tests: Tests,
    position: Position,
    *,
    own: Tests | None = None,
    about: Mapping[str, Dim] | None = None,
    name: Msg | None = None,
    symbol: str = "circle-open",
) -> None:
    """Each test at its `position`. Hovering names the specimen and its researchers, and the columns in `about`."""
    name = name or _("{count} published tests", count=int(np.isfinite(np.add(*position(tests))).sum()))
    _draw(chart, tests, position, about or {}, color=style.MUTED, size=7, symbol=symbol, name=name)
    if own is not None:
        _draw_own(chart, own, position, about or {})


def draw_models(
    chart: Chart,
    models: Iterable[Model],
    along: str,
    values: np.ndarray,
    /,
    *,
    chosen: str | None = None,
    over: Any = 1.0,
    **fixed: Any,
) -> None:
    """Each model, divided by `over`, as the input `along` runs through `values`; dashed outside its tested range."""
    case = {**fixed, along: values}
    for index, model in enumerate(models):
        y, inside = np.broadcast_arrays(model(**case) / over, model.inside(**case), values)[:2]
        known = np.isfinite(y)
        chart.curve(
            values[known],
            y[known],
            width=3.5 if model.id == chosen else 1.7,
            name=model.name,
            inside=inside[known],
            **style.series(index),
        )


def statistics_rows(found: Iterable[tuple[Any, Statistics]]) -> tuple[list[Any], list[list[Any]]]:
    """A table's header and rows, for models by name."""
    header = [_("model"), sym("n"), _("mean"), _("COV"), _("least"), _("most"), _("unsafe")]
    rows = []
    for name, s in found:
        cov = "–" if s.cov is None else f"{100 * s.cov:.1f} %"
        rows.append([name, s.n, f"{s.mean:.2f}", cov, f"{s.low:.2f}", f"{s.high:.2f}", s.unsafe])
    return header, rows


def statistics_table(calc: Calc, title: Any, models: Iterable[Model], tests: Tests, measured: str) -> None:
    """Test over prediction for the column `measured`. A test is unsafe if it fell short of the prediction."""
    calc.table(title, *statistics_rows((m.name, summarise(tests[measured], m(**tests.columns))) for m in models))
    if all(line != (CREDIT, False) for line in calc.lines):
        calc.note(CREDIT)
