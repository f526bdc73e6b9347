"""The published rules that the lab sets beside the code in use."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes.aci318_19 import bond as aci318_19
from rcteach.codes.anchorage import Embedded, Stepper, quietly
from rcteach.codes.eit import bond as eit
from rcteach.codes.topics.bond import COMPRESSED, Bond, Kind, Published
from rcteach.core.record import Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.design.anchorage import RESULTS, length_needed
from rcteach.research import anchorage as older


@dataclass(frozen=True, kw_only=True)
class Detail:
    """All that any of the rules reads."""

    bar: Embedded
    share: float


@dataclass(frozen=True)
class CodeRule:
    bond: Bond

    @property
    def published(self) -> Published:
        return self.bond.published

    def applies(self, kind: Kind, bar: Embedded) -> bool:
        return True

    def length(self, kind: Kind, detail: Detail, step: Stepper = quietly) -> float:
        return length_needed(self.bond, detail.bar, kind, share=detail.share, step=step)


class Aci89:
    published = Published(id="aci318-89", name=sym(older.ACI_89))

    def applies(self, kind: Kind, bar: Embedded) -> bool:
        return kind in ("straight", "lap") and bar.db <= older.LARGEST_89 and not bar.epoxy

    def length(self, kind: Kind, detail: Detail, step: Stepper = quietly) -> float:
        return older.aci_89(detail.bar, step, share=detail.share if kind == "lap" else None)


class Mc90:
    published = Published(id="mc90", name=sym("MC90"))

    def applies(self, kind: Kind, bar: Embedded) -> bool:
        return kind == "compression" if kind in COMPRESSED else not bar.epoxy

    def length(self, kind: Kind, detail: Detail, step: Stepper = quietly) -> float:
        if kind == "compression":
            return older.mc90_compression(detail.bar, step)
        share = detail.share if kind == "lap" else None
        return older.mc90(detail.bar, step, hook=kind == "hook", share=share)


IN_TENSION: dict[Kind, Msg] = {"straight": _("straight"), "hook": _("hooked"), "lap": _("lapped")}
IN_COMPRESSION: dict[Kind, Msg] = {
    "compression": _("straight, in compression"),
    "compression_lap": _("lapped, in compression"),
}
Rule = CodeRule | Aci89 | Mc90
COMPARED: tuple[Rule, ...] = (CodeRule(eit.Bond()), CodeRule(aci318_19.Bond()), Aci89(), Mc90())


def rules_beside(own: Rule) -> list[Rule]:
    """The compared rules, with the one in use in its own place, or else last."""
    by_id = {rule.published.id: rule for rule in (*COMPARED, own)}
    return list(by_id.values())


def compare(record: Record, own: Rule, kind: Kind, detail: Detail) -> None:
    """The other rules' steps for this kind of anchorage, and a table of every rule and kind."""
    columns = IN_TENSION | IN_COMPRESSION if kind in COMPRESSED else IN_TENSION
    rows = []
    for rule in rules_beside(own):
        name, suffix = rule.published.name, "" if rule is own else "_" + rule.published.id.replace("-", "_")
        if rule is not own and rule.applies(kind, detail.bar):
            record.heading(_("For comparison: {rule}", rule=name))
        row: list[Msg | Q | str] = [name]
        for each in columns:
            if not rule.applies(each, detail.bar):
                row.append("–")
                continue
            length = rule.length(each, detail, record.step if each == kind and rule is not own else quietly)
            record.result(RESULTS[each] + suffix, length, LENGTH)
            row.append(Q(length, LENGTH))
        rows.append(row)
    record.table(_("The same bar by each rule"), [_("rule"), *columns.values()], rows)
