"""The briefs of a class on paper, a page for each student, and as a table for the lecturer."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.core.text import Reader, _
from rcteach.design.building.members import BULK, WEIGHT
from rcteach.labs.building_papers.project import lab
from rcteach.labs.building_papers.schedule import headed
from rcteach.labs.kit import Input, Number
from rcteach.labs.kit.paper import Paper, stated
from rcteach.labs.kit.papers import Cover
from rcteach.practice.briefs import OPTIONS, Brief, fixed_inputs


class Sheets:
    def __init__(self, code: Code, title: str, reader: Reader) -> None:
        self.paper = Paper(_("Design brief"), Cover.typed(title), code, reader)

    def add(self, brief: Brief, file: str) -> None:
        paper = self.paper
        paper.title_block(brief.project.cover)
        paper.paragraph(_("Design this braced frame for gravity load, from its roof to its foundations."))
        paper.facts(stated(brief.outcome, fixed_inputs()))
        paper.heading(_("What to do"))
        for step in (
            _("In the lab of chapter 17, press “Open project” and choose your file, {file}.", file=file),
            _("Keep the code and every value above. The sizes and the bars are yours to choose."),
            _("Make every member pass its checks, at the least cost that you can."),
            _("Hand in the file from “Save project”, and the printed report."),
        ):
            paper.paragraph(step)

    def html(self) -> str:
        return self.paper.html()


def _dealt(reader: Reader) -> list[Input]:
    return [lab().input(name) for name in OPTIONS[reader.units]]


def headings(reader: Reader) -> list[str | float]:
    units = {item.name: reader.unit(item.dim) if isinstance(item, Number) else "" for item in _dealt(reader)}
    return [
        *map(reader.text, (_("Student ID"), _("Name"))),
        *(f"{name} ({unit})" if unit else name for name, unit in units.items()),
        headed(_("Concrete"), BULK, reader),
        headed(_("Steel"), WEIGHT, reader),
        reader.text(_("Cost")),
    ]


def row(brief: Brief, reader: Reader) -> list[str | float]:
    (cover, state), found = brief.project, brief.outcome.model
    return [
        cover.id,
        cover.student,
        *(
            item.write(state.values[item.name], reader.units) if item.name in state.values else ""
            for item in _dealt(reader)
        ),
        reader.scale(found.quantities.concrete, BULK),
        reader.scale(found.quantities.steel, WEIGHT),
        f"{found.cost:.0f}",
    ]
