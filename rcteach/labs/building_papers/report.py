"""The building's calculation report, in the order in which the load travels."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.design.building.marks import Kind
from rcteach.design.building.members import BuildingDesign, Marked
from rcteach.design.building.summary import bars_of, members_table, quantities_table, sizes_of
from rcteach.drawing.building import cutaway, plan
from rcteach.drawing.building_members import reinforcement
from rcteach.labs.building_papers import schedule
from rcteach.labs.building_papers.project import ON_SHOW, is_overrule
from rcteach.labs.kit import Outcome
from rcteach.labs.kit.paper import Paper, stated

RATES = ("price_", "carbon_")
KINDS: dict[Kind, object] = {
    "slab": _("Slabs"),
    "stair": _("Stair"),
    "beam": _("Beams"),
    "column": _("Columns"),
    "footing": _("Footings"),
}


def _basis(outcome: Outcome, paper: Paper) -> None:
    found: BuildingDesign = outcome.model
    inputs = [item for item in outcome.lab.inputs if item.name not in ON_SHOW and not item.name.startswith(RATES)]
    paper.facts(stated(outcome, [item for item in inputs if not is_overrule(item.name)]))
    if overruled := [item for item in inputs if is_overrule(item.name) and outcome.case.gave(item)]:
        paper.heading(_("Sizes and bars set by the designer"), 4)
        paper.facts(stated(outcome, overruled))
    paper.steps(found.record.lines)
    paper.tables(found.record.tables)
    paper.warnings(found.record.warnings)


def _layout(outcome: Outcome, paper: Paper) -> None:
    found: BuildingDesign = outcome.model
    levels = sorted({member.places[0].level for member in found.members.values()}, reverse=True)
    paper.paragraph(_("The colours show each member's utilisation: what it must carry, over what it may."))
    paper.drawings([cutaway(found), *(plan(found, level) for level in levels)])
    paper.table(members_table(found)._replace(title=""), kind="words wide")


def _member(found: BuildingDesign, member: Marked, paper: Paper) -> None:
    paper.heading(sym("{mark}: {title}", mark=member.mark, title=member.title), 3, anchor=member.mark)
    summary = _(
        "{sizes}; {bars}. Number in the building: {count}.",
        count=member.count,
        sizes=sizes_of(member),
        bars=bars_of(member),
    )
    paper.verdict([summary], member.ok)
    paper.drawings(reinforcement(found, member.mark))
    paper.calculation(member.record, 4)


def _bars(outcome: Outcome, paper: Paper) -> None:
    paper.paragraph(_("The sizes a, b and c are to the outside of the bar. Each number is for the whole building."))
    paper.table(schedule.bars(outcome.model, paper.reader), kind="schedule totalled wide")


def _quantities(outcome: Outcome, paper: Paper) -> None:
    found, reader = outcome.model, paper.reader
    paper.tables(
        [quantities_table(found)._replace(title=_("By kind of member")), schedule.by_size(found, reader)],
        kind="totalled",
    )
    paper.table(schedule.by_mark(found, reader), kind="totalled")
    paper.heading(_("Rates"), 4)
    paper.facts(stated(outcome, [item for item in outcome.lab.inputs if item.name.startswith(RATES)]))


def write(outcome: Outcome, paper: Paper) -> None:
    found: BuildingDesign = outcome.model
    kinds = [kind for kind in KINDS if any(member.kind == kind for member in found.members.values())]
    titles = [_("Basis of design and loads"), _("Plans and members"), *(KINDS[kind] for kind in kinds)]
    titles += [schedule.TITLE, _("Quantities")]
    numbered = [sym("{number}. {title}", number=number, title=title) for number, title in enumerate(titles, 1)]
    sections = iter(enumerate(numbered, 1))

    def begin(*, new_page: bool = False) -> None:
        number, title = next(sections)
        paper.heading(title, new_page=new_page, anchor=f"part-{number}")

    paper.verdict([schedule.outcome_of(found)], found.ok)
    paper.contents({f"part-{number}": title for number, title in enumerate(numbered, 1)})
    begin()
    _basis(outcome, paper)
    begin()
    _layout(outcome, paper)
    for kind in kinds:
        begin()
        for member in found.members.values():
            if member.kind == kind:
                _member(found, member, paper)
    begin(new_page=True)
    _bars(outcome, paper)
    begin()
    _quantities(outcome, paper)
