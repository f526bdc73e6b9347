"""`rcteach building FILE`: design the building of a project file, and write its report or check it against a brief."""

from __future__ import annotations

import argparse
import json
import os
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcteach.core.text import InputError, Msg, Reader, _, quoted, sym
from rcteach.core.units import FLOOR_AREA, LENGTH, SYSTEMS, Dim

if TYPE_CHECKING:
    from rcteach.design.building.members import BuildingDesign, Marked, Quantities
    from rcteach.labs.kit.papers import Project

HELP = _("Design the building of a project file, and write its report and its bar schedule.")


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    add("file", metavar="FILE", help=say(_("a project file, as the lab of chapter 17 saves it")))
    add("--report", metavar="OUT.html", help=say(_("write the calculation report, to print from a browser")))
    add("--schedule", metavar="OUT.xlsx", help=say(_("write the bar schedule")))
    add("--brief", metavar="FILE", help=say(_("check that it is the building of this brief")))
    add("--units", choices=SYSTEMS, help=say(_("the units of the results (default: the file's)")))
    add("--json", action="store_true", help=say(_("print JSON")))


def load(name: str | Path) -> Project:
    from rcteach.labs.building_papers import project

    path = Path(os.path.expanduser(name))
    try:
        with path.open("rb") as file:
            content = file.read(project.MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", None) or str(error)
        raise InputError(_("{file} cannot be opened ({why}).", file=quoted(path.name or name), why=why)) from None
    try:
        return project.read(content)
    except InputError as error:
        raise InputError(sym("{file}: {why}", file=quoted(path.name), why=error.message)) from None


def _destination(flag: str, name: str, suffixes: tuple[str, ...], inputs: list[str]) -> Path:
    """A name that cannot be a slip for the project file's."""
    path = Path(os.path.expanduser(name))
    if path.suffix.lower() not in suffixes:
        raise InputError(_("{flag} needs a name that ends in {suffix}.", flag=flag, suffix=suffixes[0]))
    if os.path.exists(path) and any(path.samefile(os.path.expanduser(each)) for each in inputs):
        raise InputError(_("{flag} would write over {file}.", flag=flag, file=quoted(path.name)))
    return path


def _write(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except (OSError, ValueError) as error:
        why = f"{path.name}: {getattr(error, 'strerror', None) or error}"
        raise InputError(_("The file cannot be written ({why}).", why=why)) from None


def _measured(value: float, dim: Dim, reader: Reader) -> dict[str, Any]:
    return {"value": reader.scale(value, dim), "unit": dim.unit(reader.units).label}


def _quantities(quantities: Quantities, reader: Reader) -> dict[str, Any]:
    from rcteach.design.building.members import BULK, WEIGHT

    dims = {"concrete": BULK, "steel": WEIGHT, "formwork": FLOOR_AREA}
    amounts = asdict(quantities)
    return {name: _measured(value, dims[name], reader) if name in dims else value for name, value in amounts.items()}


def _member(member: Marked, reader: Reader) -> dict[str, Any]:
    return {
        "kind": member.kind,
        "count": member.count,
        "ok": member.ok,
        "sizes": {name: _measured(size, LENGTH, reader) for name, size in member.sizes.items()},
        "bars": {name: str(bars) for name, bars in member.bars.items()},
        "checks": [{"name": check.name, "ok": check.ok, "text": reader.text(check.text)} for check in member.checks],
        "quantities": _quantities(member.quantities, reader),
    }


def _details(project: Project, found: BuildingDesign, reader: Reader) -> dict[str, Any]:
    return {
        "project": {**project.cover._asdict(), "code": project.state.code},
        "ok": found.ok,
        "members": {mark: _member(member, reader) for mark, member in found.members.items()},
        "quantities": _quantities(found.quantities, reader),
    }


def _summary(project: Project, found: BuildingDesign, notes: list[Msg], reader: Reader) -> str:
    from rcteach.core.record import Record, report
    from rcteach.design.building.summary import members_table, quantities_table
    from rcteach.design.result import FOR_TEACHING
    from rcteach.labs.building_papers.schedule import outcome_of
    from rcteach.practice.briefs import failures

    tables = Record()
    tables.tables += [members_table(found), quantities_table(found)]
    blocks = [
        "  ".join(filter(None, project.cover)),
        report.whole(tables, [found.code.caveat, FOR_TEACHING], reader),
        "\n".join(f"✗ {reader.text(failure)}" for failure in failures(found)),
        "\n".join(map(reader.text, [*notes, outcome_of(found)])),
    ]
    return "\n\n".join(filter(None, blocks))


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.labs.building_papers import SCHEDULE
    from rcteach.labs.building_papers.project import lab
    from rcteach.labs.kit.paper import printed
    from rcteach.labs.kit.solution import Solution
    from rcteach.practice.briefs import departures

    project = load(args.file)
    strayed = departures(project, load(args.brief)) if args.brief else []
    inputs = [name for name in (args.file, args.brief) if name]
    report = None if args.report is None else _destination("--report", args.report, (".html", ".htm"), inputs)
    schedule = None if args.schedule is None else _destination("--schedule", args.schedule, (".xlsx",), inputs)
    reader = Reader(reader.lang, args.units or project.state.units)
    try:
        outcome = lab().run(project.state.values, project.state.code)
    except InputError as error:
        error.told(reader)
        raise
    if report:
        _write(report, printed(outcome, project.cover, reader).encode())
    if schedule:
        _write(schedule, SCHEDULE.write(outcome, project.cover, reader))
    if args.json:
        told = Solution(outcome, reader).to_dict() | _details(project, outcome.model, reader)
        if args.brief:
            told["departures"] = list(map(reader.text, strayed))
        print(json.dumps(told, ensure_ascii=False, allow_nan=False))
    else:
        notes = [sym("! {warning}", warning=warning) for warning in outcome.calc.warnings]
        notes += [sym("✗ {departure}", departure=departure) for departure in strayed]
        if args.brief and not strayed:
            notes.append(_("It is the building of its brief."))
        print(_summary(project, outcome.model, notes, reader))
    return 1 if args.brief and (strayed or not outcome.model.ok) else 0
