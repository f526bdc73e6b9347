"""What the codes ask of a corbel's shape, besides a truss that works."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.codes import Code
from rcteach.core.formula import formula
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, LENGTH, Length, Q
from rcteach.design.trusses.sideways import check_sideways


@dataclass(frozen=True, kw_only=True)
class Corbel:
    """Its bearing is `w1` long, with its centre `a` from the column and `end` of concrete beyond it."""

    b: float
    h: float
    d: float
    h_tip: float
    a: float
    w1: float
    end: float
    cover: float
    fc: float


@formula("h_edge", names={"h_tip": "h_tip", "end": "l_end", "w1": "w_1"})
def depth_inside_tip(h_tip: Length, h: Length, end: Length, a: Length, w1: Length, back: Length) -> Length:
    return h_tip + (h - h_tip) * back / (a + w1 / 2 + end)


def check_corbel(record: Record, code: Code, corbel: Corbel, *, Pu: float) -> list[Msg]:
    """Fails `edge_depth`, `tip`, `section` and `sideways`, and says how to mend what fails."""
    rules, advice, title = code.strut_and_tie, [], _("Depth at the bearing's outer edge")
    shape: dict[str, Any] = {"h_tip": corbel.h_tip, "h": corbel.h, "end": corbel.end, "a": corbel.a, "w1": corbel.w1}
    record.heading(_("The corbel's shape"))
    edge = record.step(title, depth_inside_tip, **shape, back=corbel.end, names={"back": "l_end"}, result="h_edge")
    least = rules.corbel_edge(record, d=corbel.d)
    need, has = Q(least or 0.0, LENGTH, 3), Q(edge, LENGTH, 3)
    bars, at_bars = corbel.h - corbel.d + corbel.cover, depth_inside_tip(**shape, back=corbel.cover)
    if least and not record.compare("edge_depth", title, ("d/2", need), ("h_edge", has)):
        text = _(
            "The tip could break off: the corbel is {has} deep at the bearing's outer edge, and needs {need}.",
            has=has,
            need=need,
        )
        advice.append(text)
    elif not at_most(bars, at_bars):
        text = _("The tie's bars come out of the sloping face: deepen the tip.")
        record.fault("tip", text, demand=Q(bars, LENGTH), capacity=Q(at_bars, LENGTH))
    most = Q(rules.corbel_resistance(record, fc=corbel.fc, b=corbel.b, d=corbel.d), FORCE)
    load, title = (code.symbol("P_u"), Q(Pu, FORCE)), _("Size of the section")
    if not record.compare("section", title, load, (code.symbol("φV_n,max"), most)):
        advice.append(_("The load is more than the code allows on this section: deepen or widen the corbel."))
    reach = corbel.a + corbel.w1 / 2 + corbel.end
    if not check_sideways(record, code, "cantilever", L=reach, b=corbel.b, d=corbel.d, h=corbel.h):
        advice.append(_("The corbel is thin enough to buckle sideways: widen it."))
    return advice
