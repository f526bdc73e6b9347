"""The column, what confines it, and its loads."""

from __future__ import annotations

import math

from rcteach.codes.topics.columns import Ties
from rcteach.core.text import _
from rcteach.core.units import CM, FORCE, KSC, RATIO, STRESS, TONNE
from rcteach.design.columns import cage
from rcteach.design.columns.ties import TIE_BARS, Held, tie_strength
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns import common
from rcteach.labs.kit import Case, Choice, Number, holding, optional
from rcteach.research.columns import K3

HELD = {"all": _("every bar"), "alternate": _("every other bar"), "corners": _("the corners only")}


class Inputs(Case):
    def tied(self) -> bool:
        return self.ties == "tied"

    def width_counts(self) -> bool:
        """A round column that is given a width and no diameter has the area of that square."""
        return self.tied() or (self.gave(Inputs.b) and not self.gave(Inputs.h))

    def sustained(self) -> bool:
        return self.P is not None

    def usual_spacing(self) -> float:
        return self.code.bars.length(10 * CM if self.tied() else 4 * CM)

    def usual_depth(self) -> float:
        return self.b if self.tied() else round(2 * self.b / math.sqrt(math.pi), -1)

    def usual_cover(self) -> float:
        return cage.usual_cover(self.code)

    def usual_tie(self) -> str:
        return self.code.bars.like("DB10" if self.tied() else "DB12")

    def usual_fyh(self) -> float:
        return tie_strength(self.tie, self.fy)

    ties = holding(common.ties(main=True), Ties)
    s = inputs.size(
        "s", _("spacing or pitch"), usual_spacing, 4 * CM, 45 * CM, step=5.0, limits=(10.0, 2000.0), main=True
    )
    fc = inputs.fc(560 * KSC, 200 * KSC, 1200 * KSC, main=True)
    held = holding(Choice("held", _("the ties hold"), HELD, main=True, when=tied), Held)
    b = common.b(when=width_counts)
    h = common.h(usual_depth)
    bars = common.bars("8DB25")
    tie = inputs.BarSize("tie", _("size of the ties or spiral"), {name: name for name in TIE_BARS}, default=usual_tie)
    cover = inputs.size(
        "cover", _("clear cover"), usual_cover, 2 * CM, 7.5 * CM, step=5.0, limits=(5.0, 150.0), symbol=""
    )
    fy = common.fy()
    fyh = Number(
        "fyh",
        _("yield strength of the ties or spiral"),
        STRESS,
        2400 * KSC,
        5000 * KSC,
        step=100 * KSC,
        default=usual_fyh,
        limits=(1500 * KSC, 15_000 * KSC),
    )
    k3 = Choice("k3", _("strength in the column, by"), {id: model.name for id, model in K3.items()}, symbol="k_3")
    seismic = Choice("seismic", _("check the area of seismic hoops"), inputs.YES_NO, when=tied)
    Pu = optional(Number("Pu", _("factored load"), FORCE, 0, 800 * TONNE, limits=(0.0, 1e10)))
    P = optional(Number("P", _("sustained service load"), FORCE, 0, 400 * TONNE, limits=(0.0, 1e10)))
    creep = Number(
        "creep", _("creep coefficient"), RATIO, 0, 4, default=2.0, limits=(0.0, 10.0), symbol="C_t", when=sustained
    )
