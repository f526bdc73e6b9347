"""The way down of a floor's load: from a panel of slab to its four beams, and from those to an inner column."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure
from rcteach.core.text import _
from rcteach.core.units import FLOOR_LOAD, FORCE, LENGTH, LINE_LOAD, FloorLoad, Force, Length, Ratio
from rcteach.design.result import Result, begin
from rcteach.design.slabs import floor
from rcteach.mechanics import panel


class Bay(Member):
    """A panel among others like it. The shorter of `S` and `L` is its short side."""

    S: Measure = measure(LENGTH)
    L: Measure = measure(LENGTH)
    wD: Measure = measure(FLOOR_LOAD)
    wL: Measure = measure(FLOOR_LOAD, zero=True)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class LoadPath(Result):
    """The totals are what one panel gives one beam."""

    wu: float
    peak: float
    W_short: float
    W_long: float
    P_floor: float
    Pu: float


@formula("P_1")
def column_share(w: FloorLoad, S: Length, L: Length) -> Force:
    return w * S * L


@formula("P_u", names={"P": "P_1"})
def at_the_ground(n: Ratio, P: Force) -> Force:
    return n * P


def trace_load(bay: Bay, *, floors: int = 1, code: Code | str = DEFAULT) -> LoadPath:
    code, record = begin(code, bay)
    S, L = sorted((bay.S, bay.L))
    wu = floor.factor(record, code, floor.governing(code, D=bay.wD, L=bay.wL), wD=bay.wD, wL=bay.wL)
    names = {"w": code.symbol("w_u")}
    m = record.step(_("Short side over long side"), panel.side_ratio, S=S, L=L, result="m")
    peak = record.step(_("Greatest load on a length of beam"), panel.peak_load, w=wu, S=S, names=names, result="w_peak")
    on_long, on_short = _("All that the panel gives a long beam"), _("All that the panel gives a short beam")
    if panel.spans_one_way(S, L):
        record.note(_("The short side is under half the long one, so the slab is taken to span one way."))
        long, short = record.step(on_long, panel.one_way_total, w=wu, S=S, L=L, names=names, result="W_long"), 0.0
        record.result("W_short", 0.0, FORCE)
        record.result("w_short", 0.0, LINE_LOAD)
        record.result("w_long", peak, LINE_LOAD)
    else:
        short = record.step(on_short, panel.short_total, w=wu, S=S, names=names, result="W_short")
        long = record.step(on_long, panel.long_total, w=wu, S=S, L=L, names=names, result="W_long")
        title = _("Uniform load that bends a short beam as much")
        record.step(title, panel.short_equivalent, w=wu, S=S, names=names, result="w_short")
        title = _("Uniform load that bends a long beam as much")
        record.step(title, panel.long_equivalent, w=wu, S=S, m=m, names=names, result="w_long")
    title = _("One floor's load on an inner column")
    P = record.step(title, column_share, w=wu, S=S, L=L, names=names, result="P_floor")
    why = _("The beams, walls and columns add their own weight to this.")
    title = _("Load on that column's footing")
    Pu = record.step(title, at_the_ground, n=floors, P=P, symbol=code.symbol("P_u"), result="Pu", why=why)
    return LoadPath(record=record, wu=wu, peak=peak, W_short=short, W_long=long, P_floor=P, Pu=Pu)
