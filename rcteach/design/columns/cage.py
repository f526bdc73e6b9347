"""Where a column's bars lie, and whether they can be built there."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from rcteach.codes import Code
from rcteach.codes.bars import Bars
from rcteach.codes.catalogues import NOMINAL_AREAS
from rcteach.codes.topics.columns import Ties
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import FINE, LENGTH, Q
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.interaction import bars_round_circle, layers_of
from rcteach.mechanics.section import Layer
from rcteach.mechanics.shapes import Circle, Shape

Faces = Literal["two", "four"]


def _cage(shape: Shape, count: int, db: float, inset: float, faces: int = 4, spread: float = 0.0) -> Cage:
    return replace(Cage.round(shape, count, db, inset, faces, spread), Ab=NOMINAL_AREAS.get(db))


def usual_cover(code: Code) -> float:
    return code.bars.length(code.columns.usual_cover)


def arrange(code: Code, shape: Shape, count: int, db: float, inset: float, faces: str) -> Cage:
    """For bending in one plane. Bars on two faces reach out to the usual cover at the sides, however deep they lie."""
    if faces != "two":
        return _cage(shape, count, db, inset)
    usual = usual_cover(code) + max(code.columns.least_tie(db), code.bars.stirrup_db) + db / 2
    return _cage(shape, count, db, inset, faces=2, spread=max(inset - usual, 0.0))


def place(
    shape: Shape, bars: Bars, inset: float, faces: str = "four", *, code: Code | None = None, typed: bool = True
) -> Cage:
    """The bars round the section, as `arrange` puts them if given a code. Those that do not fit are refused."""
    sizes, count = set(bars.diameters), len(bars.diameters)
    if len(sizes) > 1:
        raise InputError(_("A column’s bars must all be of one size here, like 8DB25."))
    if count < 4 or (count % 2 and not isinstance(shape, Circle)):
        raise InputError(_("A column needs at least four bars, and a rectangle an even number."))
    if code:
        cage = arrange(code, shape, count, sizes.pop(), inset, faces)
    else:
        cage = _cage(shape, count, sizes.pop(), inset, 2 if faces == "two" else 4)
    if cage.clear >= 0 and inset >= cage.db / 2:
        return cage
    if typed:
        raise InputError(
            _(
                "The bars {bars} do not fit in this section with their centres {inset} from its faces.",
                bars=str(bars),
                inset=Q(inset, LENGTH, 3),
            )
        )
    raise InputError(
        _(
            "The default bars, {bars}, do not fit in this section with their centres {inset} from its "
            "faces: type your own, like 4DB16.",
            bars=str(bars),
            inset=Q(inset, LENGTH, 3),
        )
    )


def smeared_layers(shape: Shape, *, gamma: float, faces: str, As: float) -> list[Layer]:
    """Steel as a design chart takes it: on two faces, or in 16 equal bars round four faces or a circle."""
    h = shape.h
    inset, shares = (1 - gamma) * h / 2, (8, 8) if faces == "two" else (5, 2, 2, 2, 5)
    if isinstance(shape, Circle):
        return layers_of(bars_round_circle(h, inset, 16, As / 16))
    return [Layer(inset + gamma * h * i / (len(shares) - 1), As * share / 16) for i, share in enumerate(shares)]


def cover_left(code: Code, inset: float, db: float) -> float:
    """Over the thinnest tie that the code allows."""
    return inset - db / 2 - code.columns.least_tie(db)


def check_spacing(record: Record, code: Code, *, clear: float, db: float) -> None:
    got, least = Q(max(clear, 0.0), LENGTH, 3), Q(code.columns.least_clear(db), LENGTH, 3)
    text = _("The clear space between bars is {clear}, and must be at least {least}", clear=got, least=least)
    ok = at_most(least.value, clear)
    record.check("bar_spacing", ok, text, demand=least, capacity=got, clause=code.columns.spacing_clause)
    if not at_most(code.columns.least_bar, db):
        sizes = ("", Q(code.columns.least_bar, FINE)), ("", Q(db, FINE))
        record.compare("bar_size", _("Size of the bars"), *sizes, clause=code.columns.steel_clause)


def check_count(record: Record, code: Code, count: int, ties: Ties) -> None:
    if count < (least := code.columns.least_bars(ties)):
        text = _("This column needs at least {least} bars", least=least)
        record.check("bar_count", False, text, demand=Q(least), capacity=Q(count))


def check_enclosed(record: Record, shape: Shape, ties: Ties) -> None:
    """For bars along the faces."""
    if ties == "spiral" and not isinstance(shape, Circle):
        record.check("enclosed", False, _("A spiral cannot hold bars that lie along the faces of a rectangle"))


def check_bars(record: Record, code: Code, cage: Cage, ties: Ties) -> None:
    check_spacing(record, code, clear=cage.clear, db=cage.db)
    check_count(record, code, cage.count, ties)
    check_enclosed(record, cage.shape, ties)
