"""The inputs that describe a line of beams, and the analysis that they lead to."""

from __future__ import annotations

from itertools import accumulate

from rcteach.core.member import NMM
from rcteach.core.record import at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import CM, FLOOR_LOAD, LENGTH, LINE_LOAD, PERCENT, SPAN, TONNE, Q
from rcteach.design.continuous.analysis import LineForces, analyse_line
from rcteach.design.continuous.line import BeamLine, Column, Panel, PointLoad, Span, Support
from rcteach.design.continuous.redistribution import MOST_SHARE, redistribute
from rcteach.labs import inputs
from rcteach.labs.beam_line.typed import read_points, read_spans
from rcteach.labs.kit import Case, Choice, Number, Text

T_PER_M = TONNE / 1000
KG_PER_M2 = FLOOR_LOAD.kgf.size
LEAST_COLUMN = 10 * CM
SUPPORTS = {"knife": _("knife edges"), "columns": _("columns"), "beams": _("cross beams, cast with it")}
SLABS = {"no": _("no"), "one": _("on one side"), "both": _("on both sides")}


def _line_load(name: str, label: Msg, *, low: float, high: float, default: float) -> Number:
    low, high, default = (each * T_PER_M for each in (low, high, default))
    step, limits = T_PER_M / 10, (0.0, 2000.0)
    return Number(
        name, label, LINE_LOAD, low, high, default=default, step=step, limits=limits, when=lambda x: x.is_line()
    )


def _slab_load(name: str, label: Msg, *, default: float, symbol: str) -> Number:
    return Number(
        name,
        label,
        FLOOR_LOAD,
        0,
        1000 * KG_PER_M2,
        default=default * KG_PER_M2,
        step=10 * KG_PER_M2,
        symbol=symbol,
        when=lambda x: x.has_slab(),
    )


def _cantilever(name: str, label: Msg) -> Number:
    limits = (0.0, 1000 * CM)
    return Number(
        name,
        label,
        LENGTH,
        0,
        300 * CM,
        default=0.0,
        step=10 * CM,
        limits=limits,
        symbol="",
        when=lambda x: x.is_line(),
    )


class LineInputs(Case):
    def is_line(self) -> bool:
        """Whether these inputs apply."""
        return True

    def on_columns(self) -> bool:
        return self.is_line() and self.supports == "columns"

    def has_slab(self) -> bool:
        return self.is_line() and self.slab != "no"

    def may_shed(self) -> bool:
        return self.is_line() and len(self.spans) > 1

    def count(self) -> int:
        """Of its spans and cantilevers."""
        return len(self.spans) + bool(self.cantilever_left) + bool(self.cantilever_right)

    def usual_width(self) -> float:
        return 0.0 if self.supports == "knife" else self.code.bars.length(30 * CM)

    spans = Text(
        "spans",
        _("spans, between centres"),
        read_spans,
        ("5m,7m", "6m,6m,6m", "8m,3m,8m", "6x5m"),
        default="6m,6m,6m",
        when=lambda x: x.is_line(),
    )
    wD = _line_load("wD", _("dead load, with its own weight"), low=0.5, high=6, default=2)
    wL = _line_load("wL", _("live load"), low=0, high=4, default=1.5)
    supports = Choice("supports", _("it stands on"), SUPPORTS, when=lambda x: x.is_line())
    c = Number(
        "c",
        _("width of each support"),
        LENGTH,
        0,
        80 * CM,
        default=usual_width,
        step=5 * CM,
        limits=(0.0, 300 * CM),
        symbol="",
        when=lambda x: x.is_line(),
    )
    c2 = inputs.size("c2", _("column size across the beam"), 30 * CM, 20 * CM, 80 * CM, when=on_columns)
    height = inputs.size("height", _("storey height"), 300 * CM, 250 * CM, 600 * CM, symbol="", when=on_columns)
    above = Choice("above", _("columns above too"), inputs.YES_NO, default="yes", when=on_columns)
    cantilever_left = _cantilever("cantilever_left", _("cantilever on the left"))
    cantilever_right = _cantilever("cantilever_right", _("cantilever on the right"))
    points = Text(
        "points",
        _("point loads (distance from A : dead : live)"),
        read_points,
        ("3m:4t:2t", "2m:3t:2t,4m:3t:2t"),
        default="0",
        when=lambda x: x.is_line(),
    )
    slab = Choice("slab", _("slab panels beside the spans"), SLABS, when=lambda x: x.is_line())
    across = inputs.size(
        "across", _("distance to the next beam"), 400 * CM, 200 * CM, 800 * CM, symbol="", when=has_slab
    )
    slab_wD = _slab_load("slab_wD", _("dead load of the slab"), default=390, symbol="")
    slab_wL = _slab_load("slab_wL", _("live load on the slab"), default=300, symbol="")
    redistribution = Number(
        "redistribution",
        _("redistribution at the inner supports"),
        PERCENT,
        0,
        0.3,
        default=0.0,
        step=0.01,
        limits=(0.0, MOST_SHARE),
        symbol="β",
        when=lambda x: x.may_shed(),
    )

    def _support(self) -> Support:
        if self.supports != "columns":
            return Support(width=self.c, spandrel=self.supports == "beams", units=NMM)
        if self.c < LEAST_COLUMN:
            raise InputError(
                _(
                    "A column must be at least {least} wide, not {c}.",
                    least=Q(LEAST_COLUMN, LENGTH),
                    c=Q(self.c, LENGTH),
                )
            )
        column = Column(c1=self.c, c2=self.c2, height=self.height, units=NMM)
        return Support(below=column, above=column if self.above == "yes" else None)

    def _panels(self) -> list[Panel]:
        if not self.has_slab():
            return []
        panel = Panel(across=self.across, wD=self.slab_wD, wL=self.slab_wL, units=NMM)
        return [panel, panel] if self.slab == "both" else [panel]

    def line(self, *, b: float, h: float) -> BeamLine:
        lengths = [self.cantilever_left, *self.spans, self.cantilever_right]
        edges = list(accumulate(lengths, initial=-self.cantilever_left))
        loads: list[list[PointLoad]] = [[] for _length in lengths]
        for load in self.points:
            within = (at for at, L in enumerate(lengths) if L and edges[at] - 1e-3 <= load.x <= edges[at + 1] + 1e-3)
            if (at := next(within, None)) is None:
                ends = {"start": Q(edges[0], SPAN), "end": Q(edges[-1], SPAN)}
                raise InputError(
                    _(
                        "The point load at {x} is off the beam, which runs from {start} to {end}.",
                        x=Q(load.x, SPAN),
                        **ends,
                    )
                )
            x = min(max(load.x - edges[at], 0.0), lengths[at])
            loads[at].append(PointLoad(x=x, PD=load.PD, PL=load.PL, units=NMM))
        if short := [L for L in (lengths[0], lengths[-1]) if L and not at_most(self.c / 2 + 5 * CM, L)]:
            raise InputError(
                _("A cantilever of {L} hardly passes its support: lengthen it, or make it 0.", L=Q(short[0], LENGTH))
            )
        panels = self._panels()

        def member(at: int) -> Span:
            beside = panels if 0 < at <= len(self.spans) else []
            return Span(L=lengths[at], wD=self.wD, wL=self.wL, points=loads[at], panels=beside, units=NMM)

        return BeamLine(
            spans=[member(at) for at in range(1, len(lengths) - 1)],
            left=member(0) if lengths[0] else None,
            right=member(len(lengths) - 1) if lengths[-1] else None,
            supports=self._support(),
            b=b,
            h=h,
            units=NMM,
        )

    def analyse(self, *, b: float, h: float) -> LineForces:
        found = analyse_line(self.line(b=b, h=h), code=self.code)
        if max(found.M_hog, found.M_sag) < 1:
            raise InputError(_("The beam carries no load: give it at least its own weight."))
        return redistribute(found, self.redistribution) if self.may_shed() and self.redistribution else found

    def typed_line(self) -> dict[str, str]:
        """Those of these inputs that were set and apply, as text for another lab."""
        typed = {}
        for item in LineInputs.declared():
            if self.gave(item) and item.when and item.when(self):
                value = getattr(self, item.name)
                typed[item.name] = (
                    item.write(value, "si") + item.dim.si.label if isinstance(item, Number) else str(value)
                )
        return typed
