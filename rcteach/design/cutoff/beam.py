"""A span's section, bars and stirrups, as they are given."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from rcteach.codes.bars import MAX_BARS, Bars
from rcteach.codes.catalogues import catalogue_of
from rcteach.codes.curtailment import Place, Run, Side
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of, quantity, read
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import LENGTH, RATIO, STRESS
from rcteach.design.anchorage import DEFORMED
from rcteach.design.flexure.section import BELOW_STEEL, require_inside
from rcteach.design.materials import CONCRETES, STEELS, MaybeBars, as_bars, bar_size, usual_length
from rcteach.design.shear.web import PLAIN_FY

STIRRUPS = ("RB6", "RB9", "DB10", "DB12")
USUAL_BAR = "DB25"
PLACES: dict[Place, Msg] = {"": _("Bottom bars"), "_left": _("Top bars, left"), "_right": _("Top bars, right")}
TITLES: dict[Side, Msg] = {
    "bottom_left": _("Bottom bars, left"),
    "bottom_right": _("Bottom bars, right"),
    "top_left": PLACES["_left"],
    "top_right": PLACES["_right"],
}
CUTS: dict[Side, str] = {
    "bottom_left": "cut_left",
    "bottom_right": "cut_right",
    "top_left": "top_cut_left",
    "top_right": "top_cut_right",
}
ENDS: dict[Side, str] = {"top_left": "top_end_left", "top_right": "top_end_right"}
_OF_THE_BARS = (*(name + place for place in PLACES for name in ("bars", "n_cut")), *CUTS.values(), *ENDS.values(), "la")


def placed(title: Msg, text: Any) -> Msg:
    return sym("{title} – {text}", title=title, text=text)


def _count(*, low: int, high: int, default: int | None) -> Any:
    def convert(name: str, value: Any, units: str) -> int:
        number = quantity(name, value, RATIO, units)
        if number != round(number):
            raise InputError(_("{name} must be a whole number.", name=name))
        if not low <= number <= high:
            ends = {"low": low, "high": high, "value": round(number)}
            raise InputError(_("{name} must lie between {low} and {high}, and {value} does not.", name=name, **ends))
        return round(number)

    return read(convert, default=default)


class CutBeam(Member):
    """A rectangular beam with stirrups at one spacing `s`. Whatever is left out of its bars is chosen for it.

    `bars` are at the bottom, and `bars_left` and `bars_right` on top. The last `n_cut` of each, as written, are cut.
    The cuts, and the ends of the other top bars, are measured from the nearer end of the span, and the other bottom
    bars pass it by `la`. `column` is the width of the supports. `cot_theta` is the slope of the web's struts, where
    the code lets it be chosen.
    """

    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    h: MaybeMeasure = measure(LENGTH, default=None)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    cover: Measure = usual_length()
    column: MaybeMeasure = measure(LENGTH, default=None)
    tied: bool = one_of(False, True, default=False)

    s: Measure = measure(LENGTH)
    stirrup: str = bar_size(STIRRUPS, default="DB10")
    legs: int = _count(low=1, high=40, default=2)
    fyt: MaybeMeasure = measure(STRESS, within=STEELS, default=None)
    extra: bool = one_of(False, True, default=False)
    cot_theta: MaybeMeasure = measure(RATIO, default=None, within=(1.0, 2.5))

    bar: str | None = bar_size(DEFORMED, default=None, optional=True)
    bars: MaybeBars = read(as_bars, default=None)
    n_cut: int | None = _count(low=0, high=MAX_BARS, default=None)
    cut_left: MaybeMeasure = measure(LENGTH, default=None, signed=True)
    cut_right: MaybeMeasure = measure(LENGTH, default=None, signed=True)
    la: MaybeMeasure = measure(LENGTH, default=None, zero=True)
    bars_left: MaybeBars = read(as_bars, default=None)
    n_cut_left: int | None = _count(low=0, high=MAX_BARS, default=None)
    top_cut_left: MaybeMeasure = measure(LENGTH, default=None, zero=True)
    top_end_left: MaybeMeasure = measure(LENGTH, default=None)
    bars_right: MaybeBars = read(as_bars, default=None)
    n_cut_right: int | None = _count(low=0, high=MAX_BARS, default=None)
    top_cut_right: MaybeMeasure = measure(LENGTH, default=None, zero=True)
    top_end_right: MaybeMeasure = measure(LENGTH, default=None)

    def validate(self) -> None:
        require_inside(self.d, self.depth)

    @property
    def depth(self) -> float:
        return self.h or self.d + catalogue_of(self.stirrup).length(BELOW_STEEL)

    @property
    def stirrup_fy(self) -> float:
        return self.fyt or (PLAIN_FY if self.stirrup.startswith("RB") else self.fy)

    def bars_at(self, place: Place) -> Bars | None:
        return {"": self.bars, "_left": self.bars_left, "_right": self.bars_right}[place]

    def n_cut_at(self, place: Place) -> int | None:
        return {"": self.n_cut, "_left": self.n_cut_left, "_right": self.n_cut_right}[place]

    def cut_at(self, side: Side) -> float | None:
        if side in ENDS:
            return self.top_cut_left if side == "top_left" else self.top_cut_right
        return self.cut_left if side == "bottom_left" else self.cut_right

    def end_at(self, side: Side) -> float | None:
        return {"top_left": self.top_end_left, "top_right": self.top_end_right}.get(side)

    def unused(self, runs: Sequence[Run]) -> list[str]:
        """The fields that were given for bars, or for ends, that this span does not have, or that the code ignores."""
        used = set()
        for run in runs:
            used |= {"bars" + run.steel.place, "n_cut" + run.steel.place, CUTS[run.id]}
            if run.ends_in_span:
                used.add(ENDS[run.id])
            if not run.branch.hogging:
                used.add("la")
        idle = [name for name in _OF_THE_BARS if name not in used and vars(self)[name] is not None]
        return idle + [
            name for name in ("extra", "cot_theta") if vars(self)[name] and name not in runs[0].code.cutoff.reads
        ]
