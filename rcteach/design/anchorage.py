"""The anchorage of a deformed bar: straight, hooked or lapped, in tension or in compression."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from rcteach.codes import DEFAULT, Code
from rcteach.codes.anchorage import Embedded, Stepper, quietly
from rcteach.codes.bars import COVER, DIAMETERS, STIRRUP
from rcteach.codes.catalogues import THAI
from rcteach.codes.topics.bond import Bond, Hook, Kind
from rcteach.core.formula import Formula, formula, least
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of, require
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, RATIO, STRESS, Length, Q, Stress
from rcteach.design.detailing import check_cover, check_gap
from rcteach.design.materials import CONCRETES, STEELS, bar_size, in_practice, usual_length
from rcteach.design.result import Result, begin
from rcteach.research.bond import mean_bond_stress

Anchor = Literal["straight", "hook90", "hook180", "lap", "compression", "compression_lap"]

DEFORMED = tuple(name for name in THAI.sizes if name.startswith("DB"))
KINDS: dict[Anchor, Kind] = {
    "straight": "straight",
    "hook90": "hook",
    "hook180": "hook",
    "lap": "lap",
    "compression": "compression",
    "compression_lap": "compression_lap",
}
SYMBOLS: dict[Kind, str] = {
    "straight": "l_d",
    "hook": "l_dh",
    "lap": "l_st",
    "compression": "l_dc",
    "compression_lap": "l_sc",
}
RESULTS: dict[Kind, str] = {
    "straight": "ld",
    "hook": "ldh",
    "lap": "lap",
    "compression": "ldc",
    "compression_lap": "lsc",
}
_PUBLISHED = {SYMBOLS[kind]: name for kind, name in RESULTS.items()} | {"l_hb": "lhb", "l_d,0": "ld_full"}
_OF_BOND_STRESS = {"f_ctd": "fctd", "f_bd": "fbd", "l_b,rqd": "lb", "α_1": "alpha1", "α_2": "alpha2", "α_6": "alpha6"}


class AnchoredBar(Member):
    """`cover` and `spacing` are clear, to the bar itself; left out, the spacing is three diameters.

    `needed` is As,required/As,provided, and `share` that of the bars which are lapped at one place. Given the `length`
    that is embedded, it is checked. `Ast_over_As` is all the stirrup steel along the bar over the bar's area, and
    `pressure` acts across it.
    """

    bar: str = bar_size(DEFORMED)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    anchor: Anchor = one_of(*KINDS, default="straight")
    length: MaybeMeasure = measure(LENGTH, default=None)
    cover: Measure = usual_length(default=COVER + STIRRUP)
    spacing: MaybeMeasure = measure(LENGTH, default=None)
    top: bool = one_of(False, True, default=False)
    stirrups: bool = one_of(False, True, default=True)
    needed: Measure = measure(RATIO, default=1.0, within=(0.01, 1))
    share: Measure = measure(RATIO, default=1.0, within=(0.01, 1))
    epoxy: bool = one_of(False, True, default=False)
    tied: bool = one_of(False, True, default=False)
    in_column: bool = one_of(False, True, default=False)
    method: Literal["table", "general"] = one_of("table", "general", default="table")
    Ktr: Measure = measure(LENGTH, default=0.0, zero=True)
    welded: bool = one_of(False, True, default=False)
    Ast_over_As: Measure = measure(RATIO, default=0.25, zero=True)
    pressure: Measure = measure(STRESS, default=0.0, zero=True)

    def validate(self) -> None:
        if self.Ktr and not self.stirrups:
            raise InputError(_("K_tr must be zero where there are no stirrups."))

    @property
    def embedded(self) -> Embedded:
        db = DIAMETERS[self.bar]
        return Embedded(
            db=db,
            fc=self.fc,
            fy=self.fy,
            cover=self.cover,
            spacing=self.spacing or 3 * db,
            top=self.top,
            stirrups=self.stirrups,
            needed=self.needed,
            epoxy=self.epoxy,
            tied=self.tied,
            in_column=self.in_column,
            Ktr=self.Ktr,
            method=self.method,
            welded=self.welded,
            Ast_over_As=self.Ast_over_As,
            pressure=self.pressure,
        )

    def unused(self, code: Code) -> dict[str, Any]:
        """The options that were set and that this code has no use for here, each with its default."""
        kind = KINDS[self.anchor]
        used = code.bond.reads(kind)
        options = {"share": 1.0, "method": "table", "Ktr": 0.0, "tied": False, "in_column": False}
        options |= {"welded": False, "Ast_over_As": 0.25, "pressure": 0.0}
        if self.method == "table" and not code.bond.least_Ktr(self.embedded, kind):
            used -= {"Ktr"}
        return {name: usual for name, usual in options.items() if name not in used and vars(self)[name] != usual}


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Anchorage(Result):
    """`required` is ld, ldh or the lap, which develops `fs_needed`. The `length` that is embedded holds `fs`."""

    required: float
    length: float
    fs_needed: float
    fs: float
    hook: Hook | None
    kind: Kind
    embedded: Embedded
    long_enough: bool


@formula("f_s,max", names={"length": "l"})
def stress_held(fs: Stress, length: Length, ld: Length) -> Stress:
    return fs * least(length / ld, 1)


def publishing(record: Record, results: Mapping[str, str]) -> Stepper:
    """`record.step`, which also publishes the formulas whose symbols are in `results`, under the names given there."""

    def step(title: Any, rule: Formula, /, **values: Any) -> float:
        return record.step(title, rule, result=results.get(rule.symbol), **values)

    return step


def length_needed(bond: Bond, bar: Embedded, kind: Kind, *, share: float = 1.0, step: Stepper = quietly) -> float:
    if kind == "lap":
        return bond.lapped(bar, step, share)
    if kind == "compression_lap":
        return bond.lapped_in_compression(bar, step, share)
    if kind == "compression":
        return bond.compressed(bar, step)
    return bond.hooked(bar, step) if kind == "hook" else bond.straight(bar, step)


def anchor_bar(bar: AnchoredBar, *, code: Code | str = DEFAULT) -> Anchorage:
    """The length that it needs, whether it can be built, and whether the length that it has is enough."""
    require("bar", bar, AnchoredBar)
    code, record = begin(code, bar)
    bar = in_practice(code, bar)
    embedded, kind, hook = bar.embedded, KINDS[bar.anchor], None
    step = publishing(record, _PUBLISHED | _OF_BOND_STRESS)
    required = length_needed(code.bond, embedded, kind, share=bar.share, step=step)
    if kind == "hook":
        hook = code.bond.hook(record, db=embedded.db, angle=90 if bar.anchor == "hook90" else 180)
    length, sign = bar.length or required, code.symbol(SYMBOLS[kind])

    target = code.bond.stress_to_reach(record, embedded, kind)
    names = {"fs": code.symbol("f_y" if target == bar.fy else "f_s"), "ls": sign, "ld": sign}
    names["db"] = code.symbol("d_b")
    if kind in ("straight", "lap"):
        title = _("Mean bond stress that this length implies")
        record.step(title, mean_bond_stress, db=embedded.db, fs=target, ls=required, names=names, result="u")
    title = _("Stress that the embedment can hold")
    held = record.step(title, stress_held, fs=target, length=length, ld=required, names=names, result="fs")

    code.safety.check_materials(record, fc=bar.fc, fy=bar.fy)
    check_cover(record, code, embedded.cover, "any")
    check_gap(record, "spacing", _("The main bars"), embedded.spacing, embedded.db)
    code.bond.check(record, embedded, kind)
    enough = True
    if bar.length is not None:
        enough = record.compare("length", _("Embedment"), (sign, Q(required, LENGTH)), ("l", Q(length, LENGTH)))
    if unused := bar.unused(code):
        record.warn(_("Not used in this case: {names}.", names=list(unused)))
    return Anchorage(
        record=record,
        required=required,
        length=length,
        fs_needed=target,
        fs=held,
        hook=hook,
        kind=kind,
        embedded=embedded,
        long_enough=enough,
    )
