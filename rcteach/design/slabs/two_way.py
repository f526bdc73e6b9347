"""A rectangular panel with a stiff beam under each edge."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.serviceability import Ends
from rcteach.codes.topics.slabs import PanelMethod, Spanning
from rcteach.core.formula import formula
from rcteach.core.member import Measure, measure, one_of, read, require
from rcteach.core.record import Record
from rcteach.core.text import InputError, Msg, _, quoted, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, RATIO, FloorLoad, Force, Length, Moment, Q, Ratio
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.design.slabs.floor import Floor, check_materials, check_thickness, dead, factor, governing
from rcteach.design.slabs.panel_moments import FREED, SIDES, Layout, Shares, shares
from rcteach.design.slabs.strip import StripDesign, as_built, called, check_shear, reinforce, unit_width
from rcteach.design.slabs.summary import hold, worst_checks
from rcteach.mechanics import yield_lines
from rcteach.mechanics.panel import spans_one_way

METHODS: dict[PanelMethod, Msg] = {
    "coefficients": _("coefficients (Method 2)"),
    "plate": _("plate theory"),
    "yield-lines": _("yield lines"),
}
PLACES = {
    "short_sag": _("Short span, bottom"),
    "short_hog": _("Short span, top at a continuous edge"),
    "short_edge": _("Short span, top at a discontinuous edge"),
    "long_sag": _("Long span, bottom"),
    "long_hog": _("Long span, top at a continuous edge"),
    "long_edge": _("Long span, top at a discontinuous edge"),
}
SPELT_OUT = ("short_sag",)
_ENDS: tuple[Ends, ...] = ("simple", "one-end", "both-ends")


def read_edges(name: str, text: Any, _units: str = "") -> str:
    """Some of the letters N, E, S and W in that order, or "-" for no edge."""
    letters = "".join(str(text).upper().replace(",", " ").split())
    if letters in ("-", "NONE", "0"):
        return "-"
    if not letters or not set(letters) <= set(SIDES):
        raise InputError(
            _("{name}: write some of the letters N, E, S and W, or a dash, not {text}.", name=name, text=quoted(text))
        )
    return "".join(side for side in SIDES if side in letters)


class TwoWayPanel(Floor):
    """`S` and `L` are between the centres of beams that are `beams` wide. With no `method`, the code's usual one.

    Give the `continuous` edges, N and S being the long ones, or else count those that are `discontinuous`.
    `nu` is for plate theory, and `i`, the hogging strength over the sagging, for yield lines.
    """

    S: Measure = measure(LENGTH)
    L: Measure = measure(LENGTH)
    discontinuous: int = one_of(0, 1, 2, 3, 4, default=0)
    continuous: str | None = read(read_edges, default=None)
    method: PanelMethod | None = one_of(*METHODS, default=None)
    beams: Measure = measure(LENGTH, default=200.0, zero=True)
    nu: Measure = measure(RATIO, default=0.2, within=(0, 0.5))
    i: Measure = measure(RATIO, default=1.5, within=(0.5, 2))

    def validate(self) -> None:
        super().validate()
        if self.continuous and self.discontinuous:
            raise InputError(_("Give only one of {names}.", names=["continuous", "discontinuous"]))
        if 2 * self.beams > min(self.S, self.L):
            raise InputError(_("Beams {b} wide leave too little slab between them.", b=Q(self.beams, LENGTH)))

    @property
    def edges(self) -> str:
        """Those that are continuous."""
        held = self.continuous or FREED[self.discontinuous :]
        return "".join(side for side in SIDES if side in held)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class TwoWayDesign(Result):
    """`strips` has a middle strip of unit width for each of the `PLACES` that it has. `S` is the shorter span."""

    S: float
    L: float
    wD: float
    wu: float
    h_min: float
    method: PanelMethod
    layout: Layout
    strips: Mapping[str, StripDesign]


@formula("m")
def side_ratio(S: Length, L: Length) -> Ratio:
    return S / L


@formula("M_u")
def panel_moment(C: Ratio, wu: FloorLoad, b: Length, S: Length) -> Moment:
    return C * wu * b * S**2


@formula("V_u")
def edge_shear(wu: FloorLoad, b: Length, S: Length) -> Force:
    return wu * b * S / 2


def _explain(record: Record, code: Code, layout: Layout, method: PanelMethod, *, wu: float, S: float) -> None:
    if method == "coefficients":
        text = _(
            "C is from ACI 318-63's Method 2, with {count} of the edges discontinuous. The long span takes the row "
            "for m = 1, and S² too.",
            count=len(SIDES) - len(layout.edges),
        )
    elif method == "plate":
        text = _(
            "C is that of an elastic plate, clamped at each continuous edge. For sagging, the live load is on "
            "alternate panels. A discontinuous edge is given a third of the sagging moment."
        )
    else:
        title, spans = _("Reduced span"), []
        for symbol, span, held in (("S", S, layout.short), ("L", S * layout.ratio, layout.long)):
            i1, i2 = layout.fixities(held)
            known: dict[str, Any] = {"S": span, "i1": i1, "i2": i2}
            spans.append(
                record.step(title, yield_lines.reduced_span, **known, symbol=f"{symbol}′", names={"S": symbol})
            )
        r = record.step(_("Ratio of the reduced spans"), yield_lines.reduced_ratio, S=spans[0], L=spans[1])
        title, known = _("Sagging strength at which it collapses"), {"S": spans[0], "L": spans[1], "r": r}
        names = {"wu": code.symbol("w_u")}
        record.step(title, yield_lines.plastic_moment, wu=wu, b=unit_width(code), **known, names=names, result="mp")
        text = _(
            "C is for m_p/0.9, since fans at the corners take off about a tenth. A discontinuous edge is given a "
            "third of the sagging moment."
        )
    record.note(text)


def _moments(record: Record, code: Code, layout: Layout, both: tuple[Shares, Shares], **known: Any) -> dict[str, float]:
    """By place. Publishes Ms_sag, Ms_hog, Ml_sag and Ml_hog."""
    found = {}
    for span, own, held in (("short", both[0], layout.short), ("long", both[1], layout.long)):
        wanted = {"sag": (own.sagging, "sag")}
        if any(held):
            wanted["hog"] = (own.continuous, "hog")
        if not all(held):
            wanted["edge"] = (own.discontinuous, "edge" if any(held) else "hog")
        for place, (C, name) in wanted.items():
            key, result = f"{span}_{place}", f"M{span[0]}_{name}"
            found[key] = record.step(
                PLACES[key], panel_moment, C=C, **known, **signs(code, panel_moment), result=result
            )
    return found


def _compare(record: Record, code: Code, layout: Layout, scale: float) -> None:
    rows = []
    for method in code.slabs.panel_methods:
        short, long = shares(code, layout, method)
        four = (short.sagging, short.hogging(layout.short), long.sagging, long.hogging(layout.long))
        rows.append([METHODS[method], *(Q(C * scale, MOMENT, 3) for C in four)])
    header = [_("method"), _("short, sagging"), _("short, hogging"), _("long, sagging"), _("long, hogging")]
    record.table(_("Moments on a strip {b} wide, by each method", b=Q(unit_width(code), LENGTH)), header, rows)


def design_two_way(panel: TwoWayPanel, *, code: Code | str = DEFAULT, compare: bool = False) -> TwoWayDesign:
    """Its moments and bars each way, its shear and its thickness. `compare` adds a table of every method's moments."""
    require("panel", panel, TwoWayPanel)
    code, record = begin(code, panel)
    panel = as_built(code, panel)
    floor: Floor = panel
    method, b = panel.method or code.slabs.panel_methods[0], unit_width(code)
    if method not in code.slabs.panel_methods:
        raise InputError(_("Method 2 is no part of {code}: use plate theory or yield lines.", code=code.name))
    check_materials(record, code, panel)
    S, L = sorted((panel.S, panel.L))
    if panel.S > panel.L:
        record.warn(_("S was the longer span, so S and L are exchanged."))
    wD = dead(record, code, panel)
    factors = governing(code, D=wD, L=floor.wL)
    wu = factor(record, code, factors, wD=wD, wL=floor.wL)
    layout = Layout(ratio=L / S, edges=panel.edges, live=factors.L * floor.wL / wu, nu=panel.nu, i=panel.i)
    record.heading(_("Moments on a strip {b} wide", b=Q(b, LENGTH)))
    record.step(_("Short span over long"), side_ratio, S=S, L=L, result="m")
    _explain(record, code, layout, method, wu=wu, S=S)
    both = shares(code, layout, method)
    moments = _moments(record, code, layout, both, wu=wu, b=b, S=S)
    if method == "coefficients" and panel.discontinuous == 3:
        title = _("Long span, if it is a short edge that is continuous")
        known: dict[str, Any] = {"C": both[1].continuous, "wu": wu, "b": b, "S": S}
        record.step(title, panel_moment, **known, **signs(code, panel_moment), result="Ml_hog")
    if compare:
        _compare(record, code, layout, wu * b * S**2)

    strips: dict[str, StripDesign] = {}
    for place, Mu in moments.items():
        outer = strips["short_sag"].beam if place == "long_sag" else None
        under = 2 * (floor.h - floor.cover - outer.d) if outer else 0.0
        strips[place] = reinforce(Record(source=code.ref), code, panel.strip(use="two-way", under=under), Mu=Mu)
        hold(record, place, strips[place].record, shown=PLACES[place] if place in SPELT_OUT else None)
    worst_checks(record, [(PLACES[place], strip.record) for place, strip in strips.items()])
    rows = [
        [PLACES[place], Q(own.Mu, MOMENT, 3), Q(own.As, AREA, 3), called(own.bars) if own.bars else sym("–")]
        for place, own in strips.items()
    ]
    record.table(_("Bars of the middle strips"), [_("place"), sym(code.symbol("M_u")), sym("A_s"), _("bars")], rows)
    if not all(layout.short) and not all(layout.long):
        record.note(
            _(
                "A corner between two discontinuous edges tries to lift. Give it a mesh like the short span's bottom "
                "bars, top and bottom, for a fifth of the long span each way."
            )
        )

    record.heading(_("Shear and thickness"))
    title, main = _("Shear at the support"), strips["short_sag"]
    Vu = record.step(title, edge_shear, wu=wu, b=b, S=S, **signs(code, edge_shear), result="Vu")
    at_edges = [strips["short_hog"] if held else main for held in layout.short]
    check_shear(record, min((strip.beam for strip in at_edges), key=lambda beam: beam.As), Vu=Vu, use="two-way")
    span = Spanning(strip=main.beam, needed=main.As, L=S, ends=_ENDS[sum(layout.short)])
    if spans_one_way(S, L):
        record.note(_("The short side is under half the long one, so the slab is taken to span one way."))
        least = code.slabs.one_way_thickness(record, span)
    else:
        least = code.slabs.panel_thickness(record, span, long=L, beams=panel.beams)
    h_min = check_thickness(record, h=floor.h, least=least)
    return TwoWayDesign(record=record, S=S, L=L, wD=wD, wu=wu, h_min=h_min, method=method, layout=layout, strips=strips)
