"""The inputs of a span whose bars are cut."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Literal

from rcteach.codes.bars import COVER, Bars
from rcteach.codes.curtailment import CORNER_BARS
from rcteach.core.member import NMM
from rcteach.core.text import Msg, _
from rcteach.core.units import CM, LENGTH, LINE_LOAD, RATIO, TONNE
from rcteach.design.anchorage import DEFORMED
from rcteach.design.cutoff.beam import STIRRUPS, USUAL_BAR, CutBeam
from rcteach.design.cutoff.envelopes import ENDS_OF, End, Support
from rcteach.design.shear.web import PLAIN_FY
from rcteach.labs import inputs
from rcteach.labs.beam_line.one_span import ANALYSED, SpanInputs, which_span
from rcteach.labs.kit import Choice, Number, holding, optional
from rcteach.labs.kit.inputs import Typed

T_PER_M = TONNE / 1000
SUPPORTS = {
    "simple": _("simple span"),
    "cantilever": _("cantilever"),
    "end": _("end span, continuous"),
    "inner": _("inner span, continuous"),
    "analysed": ANALYSED,
}
When = Callable[["Inputs"], bool]


def point(name: str, label: Msg, *, when: When, least: float = 0.0, main: bool = False) -> Typed[Number, float | None]:
    """A distance from a support. Left empty, it is the one that makes the shortest safe bars."""
    low, limits = max(least, 0.0), (least, 6000 * CM)
    return optional(Number(name, label, LENGTH, low, 380 * CM, step=CM, limits=limits, symbol="", when=when, main=main))


def count(name: str, label: Msg, *, when: When) -> Typed[Number, int | None]:
    return holding(Number(name, label, RATIO, 0, 4, whole=True, limits=(0, 200), symbol="", when=when), int | None)


def may_cut(bars: Bars | None, n_cut: int | None) -> bool:
    if n_cut is not None:
        return n_cut > 0
    return bars is None or len(bars.diameters) > CORNER_BARS


class Inputs(SpanInputs):
    def is_line(self) -> bool:
        return self.support == "analysed"

    def is_uniform(self) -> bool:
        return not self.is_line()

    def ends(self) -> tuple[End, End]:
        return self.span_ends() if self.support == "analysed" else ENDS_OF[self.support]

    def has_bottom(self) -> bool:
        return "free" not in self.ends()

    def has_left(self) -> bool:
        return self.ends()[0] != "simple"

    def ends_left(self) -> bool:
        """Whether the top bars on the left end within the span."""
        return self.has_left() and self.has_bottom()

    def has_right(self) -> bool:
        return self.ends()[1] in ("continuous", "column")

    def cuts_bottom(self) -> bool:
        return self.has_bottom() and may_cut(self.bars, self.n_cut)

    def cuts_left(self) -> bool:
        return self.has_left() and may_cut(self.bars_left, self.n_cut_left)

    def cuts_right(self) -> bool:
        return self.has_right() and may_cut(self.bars_right, self.n_cut_right)

    def chosen_for_me(self) -> bool:
        """Whether there is a place whose bars were not typed."""
        places = (self.has_bottom(), self.bars), (self.has_left(), self.bars_left), (self.has_right(), self.bars_right)
        return any(present and bars is None for present, bars in places)

    def ties_count(self) -> bool:
        return "column" in self.ends() and "tied" in self.code.bond.reads("hook")

    def is_end_span(self) -> bool:
        return self.support == "end"

    def extra_counts(self) -> bool:
        return "extra" in self.code.cutoff.reads

    def chooses_slope(self) -> bool:
        return "cot_theta" in self.code.cutoff.reads

    def usual_fy(self) -> float:
        return self.code.safety.usual_fy

    def usual_span(self) -> float:
        return self.code.bars.length((320 if self.support == "cantilever" else 760) * CM)

    def usual_load(self) -> float:
        return (6 if self.support == "simple" else 8) * T_PER_M

    def usual_fyt(self) -> float:
        return PLAIN_FY if self.stirrup.startswith("RB") else self.fy

    support = holding(Choice("support", _("supports"), SUPPORTS, main=True), Support | Literal["analysed"])
    cut_left = point("cut_left", _("bottom cut, from the left"), when=cuts_bottom, least=-500 * CM, main=True)
    cut_right = point("cut_right", _("bottom cut, from the right"), when=cuts_bottom, least=-500 * CM, main=True)
    top_cut_left = point("top_cut_left", _("top cut, from the left"), when=cuts_left, main=True)
    top_cut_right = point("top_cut_right", _("top cut, from the right"), when=cuts_right)
    top_end_left = point("top_end_left", _("end of the long top bars, from the left"), when=ends_left, least=5 * CM)
    top_end_right = point("top_end_right", _("end of the long top bars, from the right"), when=has_right, least=5 * CM)
    L = replace(inputs.span(), default=usual_span, when=is_uniform)
    wu = Number(
        "wu",
        _("factored load"),
        LINE_LOAD,
        T_PER_M,
        15 * T_PER_M,
        step=T_PER_M / 10,
        limits=(0.1, 5e3),
        default=usual_load,
        when=is_uniform,
    )
    b = inputs.b(40 * CM)
    d = inputs.d(53.6 * CM)
    h = inputs.h()
    fc = inputs.fc()
    fy = inputs.fy(usual_fy)
    bar = inputs.bar(USUAL_BAR, DEFORMED, when=chosen_for_me)
    bars = optional(inputs.bars(label=_("bottom bars"), when=has_bottom))
    n_cut = count("n_cut", _("bottom bars cut, the last as written"), when=has_bottom)
    bars_left = optional(inputs.bars(name="bars_left", label=_("top bars, left"), when=has_left))
    n_cut_left = count("n_cut_left", _("top bars cut, left"), when=has_left)
    bars_right = optional(inputs.bars(name="bars_right", label=_("top bars, right"), when=has_right))
    n_cut_right = count("n_cut_right", _("top bars cut, right"), when=has_right)
    la = optional(
        Number(
            "la",
            _("bottom bars past the end of the span"),
            LENGTH,
            0,
            60 * CM,
            step=CM,
            limits=(0.0, 500 * CM),
            when=has_bottom,
        )
    )
    column = optional(
        inputs.size("column", _("width of the supports"), None, 20 * CM, 100 * CM, symbol="", when=is_uniform)
    )
    tied = Choice("tied", _("close ties round the hook"), inputs.YES_NO, when=ties_count)
    cover = inputs.size(
        "cover", _("clear cover to the stirrup"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol=""
    )
    stirrup = inputs.BarSize("stirrup", _("stirrup size"), {name: name for name in STIRRUPS}, default="DB10")
    legs = holding(
        Number("legs", _("legs of a stirrup"), RATIO, 2, 6, default=2, whole=True, limits=(1, 40), symbol=""), int
    )
    s = inputs.size("s", _("stirrup spacing"), 12.5 * CM, 5 * CM, 40 * CM, step=5.0)
    fyt = inputs.fyt(usual_fyt)
    extra = Choice("extra", _("extra stirrups at cuts in a tension zone"), inputs.YES_NO, when=extra_counts)
    cot_theta = optional(inputs.cot_theta(limits=(1, 2.5), when=chooses_slope))
    two_spans = Choice("two_spans", _("the beam has only two spans"), inputs.YES_NO, when=is_end_span)
    span = which_span()

    def member(self) -> CutBeam:
        """With the bars of only those places that this span has."""
        beam = CutBeam(
            b=self.b,
            d=self.d,
            h=self.h if self.gave(Inputs.h) else None,
            fc=self.fc,
            fy=self.fy,
            cover=self.cover,
            column=self.c or None if self.is_line() else self.column,
            tied=self.tied == "yes",
            s=self.s,
            stirrup=self.stirrup,
            legs=self.legs,
            fyt=self.fyt,
            extra=self.extra == "yes" and self.extra_counts(),
            cot_theta=self.cot_theta if self.chooses_slope() else None,
            bar=self.bar if self.gave(Inputs.bar) else None,
            units=NMM,
        )
        if self.has_bottom():
            beam = replace(
                beam, bars=self.bars, n_cut=self.n_cut, cut_left=self.cut_left, cut_right=self.cut_right, la=self.la
            )
        if self.has_left():
            beam = replace(beam, bars_left=self.bars_left, n_cut_left=self.n_cut_left, top_cut_left=self.top_cut_left)
        if self.ends_left():
            beam = replace(beam, top_end_left=self.top_end_left)
        if self.has_right():
            beam = replace(
                beam,
                bars_right=self.bars_right,
                n_cut_right=self.n_cut_right,
                top_cut_right=self.top_cut_right,
                top_end_right=self.top_end_right,
            )
        return beam
