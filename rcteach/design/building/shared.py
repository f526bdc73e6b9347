"""What the design of every kind of member shares: the materials, the judging of a trial, and the cutting of a bar."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS
from rcteach.codes.topics.bond import StirrupEnd
from rcteach.codes.topics.detailing import Exposure
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, sym
from rcteach.design.building.members import Cut, Shape

_OF_MATERIALS = ("fc_min", "fc_max", "fy_min", "fy_max")
_OF_STRENGTH = ("strength", "steel", "shear", "cap", "soil", "pile", "one_way", "punching", "face")
_FAILED = 1.01


class Basis(NamedTuple):
    code: Code
    fc: float
    fy: float

    @property
    def grades(self) -> dict[str, Any]:
        return {"fc": self.fc, "fy": self.fy}

    def record(self) -> Record:
        return self.code.record("si")

    def cover(self, usual: float, exposure: Exposure) -> float:
        """The usual one, or more if the code asks for it."""
        least, cover = min(self.code.detailing.least_cover[exposure]), self.code.bars.length(usual)
        return cover if at_most(least, cover) else self.code.bars.up(least, 5)

    def factored(self, D: float, L: float) -> float:
        return max(each.of(D=D, L=L) for each in self.code.loads.combinations)

    def cut(self, role: Msg, size: str, count: int, run: float, *, hooks: int = 0) -> Cut:
        """A bar that is `run` long outside, with so many ends bent square."""
        db, run = DIAMETERS[size], self.code.bars.up(run, 10)
        hook = self.code.bond.hook(QUIET, db=db, angle=90)
        leg = self.code.bars.up(hook.tail + hook.bend / 2 + db, 10)
        shapes: tuple[tuple[Shape, tuple[float, ...]], ...] = (
            ("straight", (run,)),
            ("L", (run, leg)),
            ("U", (leg, run, leg)),
        )
        shape, legs = shapes[hooks]
        return Cut(role=role, size=size, count=count, shape=shape, legs=legs, length=sum(legs))

    def hoop(self, role: Msg, size: str, count: int, *sides: float) -> Cut:
        """A closed stirrup with two outside sides, or a cross-tie with one."""
        db = DIAMETERS[size]
        hook = self.code.bond.stirrup_hook(QUIET, StirrupEnd(db=db, angle=135, reach=max(sides) / 2, **self.grades))
        leg, closed = self.code.bars.up(hook.tail + hook.bend / 2 + db, 10), len(sides) == 2
        length = (2 if closed else 1) * sum(sides) + 2 * leg
        shape: Shape = "stirrup" if closed else "cross-tie"
        return Cut(role=role, size=size, count=count, shape=shape, legs=(*sides, leg), length=length)


def sound(record: Record, *excused: str) -> bool:
    """Whether it passes all that a change of size could cure."""
    return all(check.ok or check.name in _OF_MATERIALS or check.name in excused for check in record.checks)


def usage(record: Record) -> float:
    """Of its strength; or, if it fails, of its worst failure."""
    if not record.passed:
        return min(max(_FAILED, *(check.utilisation or 0.0 for check in record.checks if not check.ok)), 9.99)
    shares = (check.utilisation or 0.0 for check in record.checks if check.name.startswith(_OF_STRENGTH))
    return min(max(shares, default=0.0), 1.0)


def nest(record: Record, name: str, part: Record, title: Msg) -> None:
    """As `Record.nest`, with each of the part's checks once, and named by its title."""
    record.nest(name, part, title)
    del record.checks[len(record.checks) - len(part.checks) :]
    for check in part.checks:
        if (named := replace(check, text=sym("{place} – {text}", place=title, text=check.text))) not in record.checks:
            record.checks.append(named)


def gathered(cuts: list[Cut]) -> tuple[Cut, ...]:
    """With like bars on one line."""
    counts: dict[tuple[Any, ...], Cut] = {}
    for cut in cuts:
        like = counts.get(key := (cut.role, cut.size, cut.legs))
        counts[key] = replace(cut, count=cut.count + like.count) if like else cut
    return tuple(cut for cut in counts.values() if cut.count)


@contextmanager
def about(mark: str) -> Iterator[None]:
    """A refusal names the member."""
    try:
        yield
    except InputError as error:
        raise InputError(sym("{mark}: {text}", mark=mark, text=error.message)) from None
