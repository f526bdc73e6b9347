"""The inputs of the slender column's lab."""

from __future__ import annotations

from typing import Any, Literal

from rcteach.codes.topics.columns import Ties
from rcteach.core.text import Msg, _
from rcteach.core.units import CM, FORCE, LENGTH, MOMENT, RATIO, TONNE
from rcteach.design.slender.member import USUAL_CREEP
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns import common as short_columns
from rcteach.labs.c10_slender_columns import common
from rcteach.labs.kit import Case, Choice, Number, holding, optional

LONGEST = 1000 * CM


def _moment(name: str, label: Msg, **more: Any) -> Number:
    return Number(name, label, MOMENT, 0, 25e3 * TONNE, limits=(0.0, 1e12), **more)


def _share(name: str, label: Msg, **more: Any) -> Number:
    return Number(name, label, RATIO, 0, 1, step=0.05, limits=(0, 1), **more)


class Inputs(Case):
    def sways(self) -> bool:
        return self.frame == "sway"

    def sums_storey(self) -> bool:
        return self.sways() and "storey" in self.code.slenderness.uses

    def takes_creep(self) -> bool:
        return "creep" in self.code.slenderness.uses

    def takes_stiffness(self) -> bool:
        return "stiffness" in self.code.slenderness.uses

    def braced_k_counts(self) -> bool:
        """Without the storey's sums, it matters only across a narrow column."""
        return self.sums_storey() or (self.sways() and self.rectangular() and self.b < self.h)

    def bent_at_both_ends(self) -> bool:
        return self.M1 > 0 and self.M2 > 0

    def counts_columns(self) -> bool:
        return self.sums_storey() and not (self.gave(Inputs.sum_Pu) and self.gave(Inputs.sum_Pc))

    def rectangular(self) -> bool:
        return self.shape == "rectangular"

    def usual_k(self) -> float:
        return 1.3 if self.sways() else 1.0

    def usual_M1(self) -> float:
        return 0.8 * self.M2

    def usual_M1s(self) -> float:
        return self.M2s

    def usual_storey_load(self) -> float:
        return self.columns * self.Pu

    def usual_edge(self) -> float:
        return min(self.code.bars.length(6 * CM), self.h / 4)

    lu = Number(
        "lu",
        _("clear height"),
        LENGTH,
        200 * CM,
        LONGEST,
        default=600 * CM,
        step=10 * CM,
        limits=(10 * CM, 6000 * CM),
        main=True,
    )
    Pu = Number("Pu", _("factored axial load"), FORCE, 0, 300 * TONNE, default=120 * TONNE, limits=(0, 1e9), main=True)
    curvature = holding(
        Choice(
            "curvature",
            _("it bends in"),
            {"single": _("single curvature"), "double": _("double curvature")},
            main=True,
            when=bent_at_both_ends,
        ),
        Literal["single", "double"],
    )
    frame = common.frame()
    k = Number("k", _("effective length factor"), RATIO, 0.5, 2.5, default=usual_k, step=0.01, limits=(0.5, 20))
    M2 = _moment("M2", _("larger end moment, without sway"), default=10e3 * TONNE)
    M1 = _moment("M1", _("smaller end moment, without sway"), default=usual_M1)
    beta_d = _share("beta_d", _("share of the axial load that stays"), default=0.6)
    creep = Number(
        "creep",
        _("creep coefficient"),
        RATIO,
        0,
        4,
        default=USUAL_CREEP,
        limits=(0.0, 10.0),
        symbol="ϕ(∞)",
        when=takes_creep,
    )
    transverse = Choice("transverse", _("load between the ends"), inputs.YES_NO)
    M2s = _moment("M2s", _("sway moment at end 2"), default=4e3 * TONNE, when=sways)
    M1s = _moment("M1s", _("sway moment at end 1"), default=usual_M1s, when=sways)
    k_braced = Number(
        "k_braced",
        _("k if the frame were braced"),
        RATIO,
        0.5,
        1,
        default=1.0,
        step=0.01,
        limits=(0.5, 1),
        symbol="k_b",
        when=braced_k_counts,
    )
    columns = Number(
        "columns",
        _("columns in the storey"),
        RATIO,
        1,
        40,
        default=12.0,
        whole=True,
        limits=(1, 10_000),
        symbol="N",
        when=counts_columns,
    )
    sum_Pu = Number(
        "sum_Pu",
        _("load on the storey"),
        FORCE,
        0,
        4000 * TONNE,
        default=usual_storey_load,
        limits=(0.0, 1e13),
        when=sums_storey,
    )
    sum_Pc = optional(
        Number(
            "sum_Pc",
            _("critical load of the storey"),
            FORCE,
            1000 * TONNE,
            20_000 * TONNE,
            limits=(1e3, 1e14),
            when=sums_storey,
        )
    )
    beta_ds = _share("beta_ds", _("share of the lateral load that stays"), default=0.0, when=sums_storey)
    shape = Choice("shape", _("section"), {"rectangular": _("rectangular"), "circular": _("circular")})
    h = inputs.size("h", _("depth in the plane of bending"), 40 * CM, 20 * CM, 100 * CM)
    b = inputs.b(40 * CM, when=rectangular)
    fc = inputs.fc()
    fy = short_columns.fy()
    rho_t = optional(
        Number("rho_t", _("steel ratio"), RATIO, 0.01, 0.08, default=0.025, step=0.001, limits=(0.001, 0.12))
    )
    bars = optional(inputs.bars())
    faces = short_columns.faces(when=rectangular)
    edge = inputs.size(
        "edge", _("face to the bars' centres"), usual_edge, 4 * CM, 10 * CM, step=5.0, limits=(5.0, 500.0), symbol="d′"
    )
    ties = holding(Choice("ties", _("held by"), short_columns.TIES), Ties)
    stiffness = holding(
        Choice(
            "stiffness",
            _("EI counts"),
            {"simple": _("the concrete alone"), "steel": _("the bars too")},
            when=takes_stiffness,
        ),
        Literal["simple", "steel"],
    )
