"""`rcteach briefs`: deal each student a building of their own, and check the files that they hand in."""

from __future__ import annotations

import argparse
import os
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from rcteach import codes
from rcteach.cli import CODE_HELP, building, worksheet
from rcteach.core import tables
from rcteach.core.text import InputError, Msg, Reader, _, quoted
from rcteach.core.units import SYSTEMS

if TYPE_CHECKING:
    from rcteach.labs.kit.papers import Project

HELP = _("Deal each student of a class list a different building, or check the project files that they hand in.")
APART, TOGETHER, KEY = "students", "all-briefs.html", "briefs.csv"


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    source = _("the students' names and ids, as CSV or xlsx; with --check, the folder of their briefs")
    add("source", metavar="CLASSLIST", help=say(source))
    add("-o", "--output", default="briefs", metavar="FOLDER", help=say(_("where they go (default: briefs)")))
    add("--code", metavar="CODE", default=codes.DEFAULT, help=say(CODE_HELP))
    add("--units", choices=SYSTEMS, default="kgf", help=say(_("the units of the problems")))
    add("--seed", default="", metavar="TEXT", help=say(_("any text: another seed deals other variants")))
    add("--title", default="", metavar="TEXT", help=say(_("the heading of every sheet")))
    add("--check", nargs="+", metavar="FILES", help=say(_("the students' project files, or a folder of them")))


def _deal(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.hosts.print import briefs as printing
    from rcteach.labs.building_papers import project
    from rcteach.practice import briefs, classlist

    folder = Path(os.path.expanduser(args.output))
    if any(os.path.lexists(folder / name) for name in (APART, TOGETHER, KEY)):
        raise InputError(
            _(
                "{folder} already holds briefs, which are left alone. Name another folder with -o.",
                folder=quoted(args.output),
            )
        )
    students, code = classlist.read(tables.contents(args.source), args.source), codes.find(args.code)
    files, sheets, rows = dict[str, str | bytes](), printing.Sheets(code, args.title, reader), []
    for position, brief in enumerate(briefs.deal(students, code, args.units, seed=args.seed, title=args.title), 1):
        name = Path(worksheet.file_name(position, brief.project.cover.id)).with_suffix(project.SUFFIX).name
        files[f"{APART}/{name}"] = project.write(brief.project, reader.lang)
        sheets.add(brief, name)
        rows.append(printing.row(brief, reader))
    files |= {TOGETHER: sheets.html(), KEY: tables.write([printing.headings(reader), *rows])}
    worksheet.write(folder, APART, files)
    for name, what in (
        (APART, _("a project file for each student to start from")),
        (TOGETHER, _("every sheet, to print at once")),
        (KEY, _("every brief, with the cost of the lab's own design")),
    ):
        print(f"{folder / name}: {reader.text(what)}")
    return 0


def _listed(names: list[str]) -> list[Path]:
    """A folder stands for the project files in it, at any depth. A pattern is expanded, since Windows does not."""
    found: list[Path] = []
    for path in (Path(os.path.expanduser(name)) for name in names):
        if os.path.isdir(path):
            found += sorted(each for each in path.rglob("[!.]*.toml*") if each.is_file())
        else:
            found += sorted(path.parent.glob(path.name)) if "*" in path.name.replace("**", "") else [path]
    return list(dict.fromkeys(found))


def _judged(handed: Project, brief: Project) -> tuple[bool, list[Msg]]:
    """Whether it meets the brief; and its faults, or else what it costs."""
    from rcteach.labs.building_papers.project import lab
    from rcteach.practice.briefs import departures, failures

    faults = departures(handed, brief)
    try:
        found, plain = (lab().run(each.state.values, each.state.code).model for each in (handed, brief))
    except InputError as error:
        return False, [*faults, error.message]
    if faults := [*faults, *failures(found)]:
        return False, faults
    costs = {"cost": round(found.cost), "plain": round(plain.cost)}
    return True, [_("It meets its brief, and costs {cost}; the lab's own design costs {plain}.", **costs)]


def _check(args: argparse.Namespace, reader: Reader) -> int:
    dealt = map(building.load, _listed([str(Path(args.source) / APART / "*.toml")]))
    briefs = {brief.cover.id: brief for brief in dealt}
    if not briefs:
        raise InputError(_("{folder} holds no briefs.", folder=quoted(args.source)))
    if not (paths := _listed(args.check)):
        raise InputError(_("No project file was found to check."))
    handed_in, faulty = Counter[str](), 0
    for path in paths:
        try:
            handed = building.load(path)
            if not (brief := briefs.get(handed.cover.id)):
                raise InputError(_("{file}: no brief has the ID {id}.", file=path.name, id=quoted(handed.cover.id)))
        except InputError as error:
            print(f"✗ {reader.text(error.message)}")
            faulty += 1
            continue
        handed_in[brief.cover.id] += 1
        met, lines = _judged(handed, brief)
        faulty += not met
        if handed_in[brief.cover.id] > 1:
            print("!", reader.text(_("The next file has the same ID as an earlier one.")))
        print(f"{'✓' if met else '✗'} {brief.cover.id} {brief.cover.student} ({path.name})")
        for line in lines:
            print(f"    {Reader(reader.lang, brief.state.units).text(line)}")
    if missing := [id for id in briefs if id not in handed_in]:
        print(reader.text(_("Nothing was handed in by: {ids}.", ids=missing)))
    return 1 if faulty or missing else 0


def run(args: argparse.Namespace, reader: Reader) -> int:
    return (_check if args.check else _deal)(args, Reader(reader.lang, args.units))
