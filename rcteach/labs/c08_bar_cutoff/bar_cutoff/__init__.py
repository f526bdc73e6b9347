"""Where a beam's bars may stop: the strength of those that are present, drawn round the moment envelope."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from rcteach.codes.bars import COVER, DIAMETERS
from rcteach.core.text import Msg, _
from rcteach.core.units import CM, KSC, LENGTH, LINE_LOAD, RATIO, STRESS, TONNE
from rcteach.labs import inputs
from rcteach.labs.c08_bar_cutoff.bar_cutoff.cuts import CUT_INPUTS, END_INPUTS, calculate
from rcteach.labs.c08_bar_cutoff.bar_cutoff.figure import draw
from rcteach.labs.kit import Action, Case, Choice, Input, Lab, Number, Preset

SUPPORTS = {"simple": _("simple span"), "cantilever": _("cantilever"), "end": _("end span, continuous"),
            "inner": _("inner span, continuous")}  # fmt: skip
HAS = {"": ("simple", "end", "inner"), "_left": ("cantilever", "end", "inner"), "_right": ("end", "inner")}
T_PER_M = TONNE / 1000
END_SPAN: dict[str, Any] = {
    "support": "end", "L": "7.6m", "wu": "8t/m", "b": "40cm", "h": "60cm", "d": "53.6cm", "fc": "280ksc",
    "fy": "4000ksc", "bars": "4DB25", "n_cut": 2, "bars_left": "4DB25", "n_cut_left": 0, "bars_right": "2DB25+3DB28",
    "n_cut_right": 0,
}  # fmt: skip


def has(place: str) -> Callable[[Case], bool]:
    return lambda x: x.support in HAS[place]


def cuts(place: str) -> Callable[[Case], bool]:
    """Whether there may be bars to cut there."""

    def some(x: Case) -> bool:
        count, bars = getattr(x, "n_cut" + place), getattr(x, "bars" + place)
        return x.support in HAS[place] and (count > 0 if count is not None else not bars or len(bars.diameters) > 2)

    return some


def chosen_for_me(x: Case) -> bool:
    """Whether there is a place whose bars were not typed."""
    return any(x.support in supports and getattr(x, "bars" + place) is None for place, supports in HAS.items())


def point(name: str, label: Msg, when: Callable[[Case], bool], least: float = 0.0, main: bool = False) -> Number:
    """A distance from a support. Left empty, it is the one that makes the shortest safe bars."""
    return Number(name, label, LENGTH, max(least, 0.0), 380 * CM, step=CM, limits=(least, 6000 * CM), symbol="",
                  when=when, main=main)  # fmt: skip


def steel(place: str, bars: Msg, count: Msg) -> tuple[Input, Input]:
    return (
        inputs.bars(name="bars" + place, label=bars, when=has(place)),
        Number("n_cut" + place, count, RATIO, 0, 4, whole=True, limits=(0, 200), symbol="", when=has(place)),
    )


LAB = Lab(
    "bar-cutoff",
    8,
    _("Cutting off bars"),
    inputs=(
        Choice("support", _("supports"), SUPPORTS, main=True),
        point("cut_left", _("bottom cut, from the left"), cuts(""), -500 * CM, main=True),
        point("cut_right", _("bottom cut, from the right"), cuts(""), -500 * CM, main=True),
        point("top_cut_left", _("top cut, from the left"), cuts("_left"), main=True),
        point("top_cut_right", _("top cut, from the right"), cuts("_right")),
        point("top_end_left", _("end of the long top bars, from the left"), has("_right"), 5 * CM),
        point("top_end_right", _("end of the long top bars, from the right"), has("_right"), 5 * CM),
        replace(inputs.span(), default=lambda x: (320 if x.support == "cantilever" else 760) * CM),
        Number("wu", _("factored load"), LINE_LOAD, T_PER_M, 15 * T_PER_M, step=T_PER_M / 10, limits=(0.1, 5e3),
               default=lambda x: (6 if x.support == "simple" else 8) * T_PER_M),
        inputs.b(40 * CM),
        inputs.d(53.6 * CM),
        inputs.h(),
        inputs.fc(),
        inputs.fy(),
        inputs.bar("DB25", tuple(name for name in DIAMETERS if name.startswith("DB")), when=chosen_for_me),
        *steel("", _("bottom bars"), _("bottom bars cut, the last as written")),
        *steel("_left", _("top bars, left"), _("top bars cut, left")),
        *steel("_right", _("top bars, right"), _("top bars cut, right")),
        Number("la", _("bottom bars past the end of the span"), LENGTH, 0, 60 * CM, step=CM, limits=(0.0, 500 * CM),
               when=has("")),
        inputs.size("column", _("width of the supports"), None, 20 * CM, 100 * CM, symbol=""),
        Choice("tied", _("close ties round the hook"), inputs.YES_NO,
               when=lambda x: x.support in ("end", "cantilever") and "tied" in x.code.bond.reads("hook")),
        inputs.size("cover", _("clear cover to the stirrup"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0),
                    symbol=""),
        Choice("stirrup", _("stirrup size"), {name: name for name in ("RB6", "RB9", "DB10", "DB12")}, default="DB10"),
        Number("legs", _("legs of a stirrup"), RATIO, 2, 6, default=2, whole=True, limits=(1, 40), symbol=""),
        inputs.size("s", _("stirrup spacing"), 12.5 * CM, 5 * CM, 40 * CM, step=5.0),
        Number("fyt", _("yield strength of the stirrups"), STRESS, 2400 * KSC, 5000 * KSC, step=100 * KSC,
               limits=(1500 * KSC, 8500 * KSC), default=lambda x: 2400 * KSC if x.stirrup.startswith("RB") else x.fy),
        Choice("extra", _("extra stirrups at cuts in a tension zone"), inputs.YES_NO),
    ),
    presets=(
        Preset(_("Cut where theory says: too soon"), "eit", cut_left="145cm", cut_right="145cm"),
        Preset(_("Example 1: large bars at a simple support"), "eit", L="5m", wu="12t/m", b="40cm", d="54cm",
               bars="2DB40", fc="240ksc", fy="4000ksc", la="15cm"),
        Preset(_("Example 2: an end span"), "eit", **END_SPAN),
        Preset(_("The trap: bottom bars cut by the negative envelope"), "eit", **END_SPAN, cut_left="210cm",
               cut_right="267cm"),
        Preset(_("Example 2 at the customary points"), "eit", **END_SPAN, cut_left="-15cm", cut_right="95cm",
               top_end_left="190cm", top_end_right="253.4cm"),
        Preset(_("Light stirrups: the shear governs"), "eit", **END_SPAN, s="19cm"),
        Preset(_("A cantilever"), support="cantilever"),
    ),
    actions=(
        Action(_("Find the shortest safe bars"),
               lambda _x: dict.fromkeys([*CUT_INPUTS.values(), *END_INPUTS.values(), "la"])),
    ),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
