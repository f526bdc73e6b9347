"""The inputs of an embedded bar."""

from __future__ import annotations

from functools import cached_property
from typing import Literal

from rcteach.codes.bars import COVER, DIAMETERS, STIRRUP
from rcteach.codes.topics.bond import COMPRESSED
from rcteach.core.member import NMM
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import CM, KSC, LENGTH, RATIO, STRESS
from rcteach.design.anchorage import DEFORMED, KINDS, Anchor, AnchoredBar
from rcteach.labs import inputs
from rcteach.labs.c07_bond.development.rules import Detail
from rcteach.labs.inputs import YES_NO
from rcteach.labs.kit import Case, Choice, Number, holding, optional

WEAKEST, STRONGEST, THINNEST = 180 * KSC, 900 * KSC, 1.5 * CM  # the ends of the main sliders
ANCHORS = {
    "straight": _("straight"),
    "hook90": _("90° hook"),
    "hook180": _("180° hook"),
    "lap": _("lapped"),
    "compression": _("straight, in compression"),
    "compression_lap": _("lapped, in compression"),
}
METHODS = {"table": _("its table"), "general": _("its general equation")}


class Inputs(Case):
    def three_diameters(self) -> float:
        return 3 * DIAMETERS[self.bar]

    def usual_method(self) -> str:
        return "general" if self.gave(Inputs.Ktr) else "table"

    def usual_fy(self) -> float:
        return self.code.safety.usual_fy

    def by_bond_stress(self) -> bool:
        """Whether a rule that starts from a bond stress is shown. MC90's is given only for uncoated bars."""
        return self.epoxy == "no" or "pressure" in self.code.bond.reads("straight")

    def welding_counts(self) -> bool:
        return self.by_bond_stress() or KINDS[self.anchor] in COMPRESSED

    def ties_count(self) -> bool:
        return self.small_bar() or KINDS[self.anchor] in COMPRESSED

    def small_bar(self) -> bool:
        return DIAMETERS[self.bar] <= 36

    def column_counts(self) -> bool:
        """For any other end it moves the hooked length in the table, if the side cover lies between these bounds."""
        between = at_most(65.0, self.cover) and not at_most(6 * DIAMETERS[self.bar], self.cover)
        return KINDS[self.anchor] == "hook" or (self.small_bar() and between)

    def share_counts(self) -> bool:
        """Always to MC90, and to the codes only with twice the steel needed."""
        return self.by_bond_stress() or at_most(self.needed, 0.5)

    def Ktr_counts(self) -> bool:
        if self.stirrups == "no":
            return False
        return self.method == "general" or self.code.bond.least_Ktr(self.member.embedded, KINDS[self.anchor]) > 0

    def stirrup_steel_counts(self) -> bool:
        return self.by_bond_stress() and self.stirrups == "yes"

    fc = inputs.fc(low=WEAKEST, high=STRONGEST, main=True)
    cover = inputs.size(
        "cover",
        _("clear cover to the bar"),
        COVER + STIRRUP,
        THINNEST,
        8 * CM,
        step=1.0,
        limits=(5.0, 1000.0),
        symbol="",
        main=True,
    )
    bar = inputs.bar("DB25", DEFORMED, main=True)
    anchor = holding(Choice("anchor", _("the bar's end"), ANCHORS, main=True), Anchor)
    length = optional(
        Number("length", _("length embedded"), LENGTH, 10 * CM, 300 * CM, step=CM, limits=(50.0, 20_000.0), symbol="l")
    )
    fy = inputs.fy(usual_fy)
    top = Choice("top", _("top bar"), YES_NO)
    spacing = inputs.size(
        "spacing",
        _("clear spacing of the bars"),
        three_diameters,
        2 * CM,
        25 * CM,
        step=5.0,
        limits=(5.0, 2000.0),
        symbol="",
    )
    stirrups = Choice("stirrups", _("stirrups along the bar"), YES_NO, default="yes")
    needed = Number(
        "needed",
        _("steel needed over steel provided"),
        RATIO,
        0.2,
        1.0,
        default=1.0,
        step=0.01,
        limits=(0.01, 1.0),
        symbol="A_s,req/A_s,prov",
    )
    share = Number(
        "share",
        _("share of the bars lapped at one place"),
        RATIO,
        0.1,
        1.0,
        default=1.0,
        step=0.05,
        limits=(0.01, 1.0),
        symbol="",
        when=share_counts,
    )
    epoxy = Choice("epoxy", _("epoxy coating"), YES_NO)
    tied = Choice("tied", _("enclosed by close ties (ACI)"), YES_NO, when=ties_count)
    in_column = Choice("in_column", _("hooked inside a column (ACI 318-19)"), YES_NO, default="yes", when=column_counts)
    method = holding(
        Choice("method", _("ACI 318-19 length by"), METHODS, default=usual_method), Literal["table", "general"]
    )
    Ktr = Number(
        "Ktr",
        _("stirrup index, 40A_tr/(s·n)"),
        LENGTH,
        0,
        5 * CM,
        default=0.0,
        step=1.0,
        limits=(0.0, 1000.0),
        when=Ktr_counts,
    )
    welded = Choice("welded", _("welded cross bars (Eurocode 2, MC90)"), YES_NO, when=welding_counts)
    Ast_over_As = Number(
        "Ast_over_As",
        _("stirrup steel along a corner bar (Eurocode 2, MC90)"),
        RATIO,
        0,
        4,
        default=0.25,
        step=0.05,
        limits=(0.0, 100.0),
        symbol="ΣA_st/A_s",
        when=stirrup_steel_counts,
    )
    pressure = Number(
        "pressure",
        _("pressure across the bar (Eurocode 2, MC90)"),
        STRESS,
        0,
        100 * KSC,
        default=0.0,
        symbol="p",
        when=by_bond_stress,
    )

    @cached_property
    def member(self) -> AnchoredBar:
        return AnchoredBar(
            bar=self.bar,
            fc=self.fc,
            fy=self.fy,
            anchor=self.anchor,
            length=self.length,
            cover=self.cover,
            spacing=self.spacing,
            top=self.top == "yes",
            stirrups=self.stirrups == "yes",
            needed=self.needed,
            share=self.share,
            epoxy=self.epoxy == "yes",
            tied=self.tied == "yes",
            in_column=self.in_column == "yes",
            method=self.method,
            Ktr=self.Ktr if self.stirrups == "yes" else 0.0,
            welded=self.welded == "yes",
            Ast_over_As=self.Ast_over_As,
            pressure=self.pressure,
            units=NMM,
        )

    @cached_property
    def detail(self) -> Detail:
        return Detail(bar=self.member.embedded, share=self.share)
