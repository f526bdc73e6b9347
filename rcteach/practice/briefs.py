"""A term project's briefs: a different building for each student, and the check of a handed-in file against one."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rcteach.codes import Code
from rcteach.core.text import InputError, Msg, _, quoted, sym
from rcteach.design.building.brief import USES
from rcteach.design.building.members import BuildingDesign
from rcteach.labs.building_papers.project import ON_SHOW, is_overrule, lab
from rcteach.labs.kit import Input, Outcome
from rcteach.labs.kit.paper import called, code_named, value_of
from rcteach.labs.kit.papers import MAX_LINE, Cover, Project
from rcteach.labs.kit.view import State
from rcteach.practice.classlist import Student

MOST_STUDENTS = 500
TRIES = 30
FREE = (*ON_SHOW, "reduce")  # besides the sizes and the bars

_LAYOUT: dict[str, Sequence[Any]] = {
    "bays_x": (2, 3, 4),
    "bays_y": (2, 3),
    "storeys": (2, 3, 4),
    "use": ("flat", "office", "classroom", "retail"),
    "foundation": ("spread", "piles"),
}
_METRIC = {
    "Lx": [f"{cm} cm" for cm in range(450, 701, 25)],
    "Ly": [f"{cm} cm" for cm in range(350, 551, 25)],
    "height": ("300 cm", "320 cm", "350 cm"),
}
OPTIONS: dict[str, Mapping[str, Sequence[Any]]] = {
    "kgf": {**_METRIC, **_LAYOUT, "qa": (18, 20, 25, 30), "Ra": (35, 40, 50)},
    "si": {**_METRIC, **_LAYOUT, "qa": (180, 200, 250, 300), "Ra": (350, 400, 500)},
    "us": {
        "Lx": [f"{feet} ft" for feet in range(15, 24)],
        "Ly": [f"{feet} ft" for feet in range(12, 19)],
        "height": ("10 ft", "11 ft", "12 ft"),
        **_LAYOUT,
        "qa": (4, 5, 6),
        "Ra": (80, 90, 110),
    },
}
_TELLING = ("Lx", "Ly", "bays_x", "bays_y", "storeys", "use")  # no two students have all of these alike


class Brief(NamedTuple):
    """Its `outcome` is the building as the lab designs it, with nothing overruled."""

    project: Project
    outcome: Outcome


def fixed_inputs() -> list[Input]:
    return [item for item in lab().inputs if item.name not in FREE and not is_overrule(item.name)]


def _drawn(key: str, units: str) -> dict[str, Any]:
    typed = {
        name: options[int.from_bytes(hashlib.sha256(f"{key}/{name}".encode()).digest()[:4]) % len(options)]
        for name, options in OPTIONS[units].items()
    }
    del typed["qa" if typed["foundation"] == "piles" else "Ra"]
    return typed


def deal(students: Sequence[Student], code: Code, units: str, *, seed: str = "", title: str = "") -> Iterator[Brief]:
    """Each brief can be met: the lab's own design of it passes."""
    if len(students) > MOST_STUDENTS:
        raise InputError(_("Briefs can be dealt to at most {most} students at once.", most=MOST_STUDENTS))
    taken = set[tuple[Any, ...]]()
    for student in students:
        cover = Cover.typed(title, student.name[:MAX_LINE], student.id)
        for attempt in range(TRIES):
            typed = _drawn(f"{seed}/{student.id}/{attempt}", units)
            if (telling := tuple(typed[name] for name in _TELLING)) in taken:
                continue
            kept = lab().keep(typed, units)
            try:
                outcome = lab().run(kept, code)
            except InputError:
                continue
            if outcome.model.ok:
                taken.add(telling)
                yield Brief(Project(cover, State(code.spec, units, kept)), outcome)
                break
        else:
            raise InputError(_("No brief was found for {id}. Try another --seed.", id=quoted(student.id)))


def _value(case: Any, name: str) -> Any:
    value = getattr(case, name)
    return USES[case.use].wL if name == "wL" and value is None else value


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=5e-4)  # a box shows four digits, which may be typed in again
    return bool(one == other)


def departures(handed: Project, brief: Project) -> list[Msg]:
    """Each way in which a file is not the building of its brief. Sizes and bars are the student's to choose."""
    theirs, asked = (lab().case(each.state.values, each.state.code) for each in (handed, brief))
    found = []

    def depart(name: Any, value: Any, wanted: Any) -> None:
        found.append(_("{name} is {value}, where the brief has {wanted}.", name=name, value=value, wanted=wanted))

    if brief.cover.id and handed.cover.id != brief.cover.id:
        depart(_("Student ID"), quoted(handed.cover.id), quoted(brief.cover.id))
    if theirs.code.spec != asked.code.spec:
        depart(_("Design code"), code_named(theirs.code), code_named(asked.code))
    for item in fixed_inputs():
        values = [_value(case, item.name) for case in (theirs, asked)]
        if (not item.when or item.when(asked)) and not _same(*values):
            shown = (value_of(item, value, asked.code) for value in values)
            depart(sym("“{name}”", name=called(item, asked.code)), *shown)
    return found


def failures(found: BuildingDesign) -> list[Msg]:
    return [
        _("{mark} fails: {check}", mark=mark, check=check.text)
        for mark, member in found.members.items()
        for check in member.failures
    ]
