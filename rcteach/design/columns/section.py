"""A column's section as it is given, and as it is analysed."""

from __future__ import annotations

from typing import Any

from rcteach.codes import Code
from rcteach.codes.bars import Bars, read_stirrups
from rcteach.codes.topics.columns import Ties
from rcteach.core.member import NMM, MaybeMeasure, Measure, Member, Reads, measure, one_of, read
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, STRESS
from rcteach.design.columns.cage import Faces, check_bars, place, usual_cover
from rcteach.design.columns.layers import Layers, check_layers, read_layers, require_inside
from rcteach.design.columns.strength import Column
from rcteach.design.columns.ties import HOLDS, Held, Tie, check_ties, require_apart
from rcteach.design.materials import CONCRETES, STEELS, MaybeBars, as_bars
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Circle, Rectangle, Shape

SIDES = (80.0, 5000.0)


def _as_layers(name: str, value: Any, units: str) -> Layers:
    return value if isinstance(value, Layers) else read_layers(name, str(value), "si" if units == NMM else units)


def _as_tie(name: str, value: Any, units: str) -> Tie:
    if not isinstance(value, Tie):
        value = Tie(*read_stirrups(name, str(value), "si" if units == NMM else units))
    require_apart(value)
    return value


class Outline(Member):
    """A rectangle `b` wide and `h` deep in the plane of bending, or a circle of diameter `D`."""

    b: MaybeMeasure = measure(LENGTH, default=None, within=SIDES)
    h: MaybeMeasure = measure(LENGTH, default=None, within=SIDES)
    D: MaybeMeasure = measure(LENGTH, default=None, within=SIDES)
    faces: Faces | None = one_of("two", "four", default=None)

    @property
    def shape(self) -> Shape:
        if self.b and self.h and not self.D:
            return Rectangle(self.b, self.h)
        if self.D and not (self.b or self.h):
            return Circle(self.D)
        raise InputError(_("Give b and h for a rectangle, or D for a circle."))

    def _refuse(self, *names: str) -> None:
        """Those of these fields that were given, and would have no effect."""
        if given := [name for name in names if getattr(self, name) is not None]:
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=given))

    def validate(self) -> None:
        if isinstance(self.shape, Circle):
            self._refuse("faces")


class ColumnSection(Outline):
    """Give its steel as `bars` of one size, on four `faces` or on two, or else as `layers` from the top down.

    The bars lie behind a clear `cover`, the usual one unless given, or with their centres `inset` from the faces.
    `ties` or `spiral` is a bar and a spacing, like "RB9@25cm". The ties hold only the corners, unless `held` says more.
    """

    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    bars: MaybeBars = read(as_bars, default=None)
    layers: Reads[Layers | None, str] = read(_as_layers, default=None)
    cover: MaybeMeasure = measure(LENGTH, default=None)
    inset: MaybeMeasure = measure(LENGTH, default=None)
    ties: Reads[Tie | None, str] = read(_as_tie, default=None)
    spiral: Reads[Tie | None, str] = read(_as_tie, default=None)
    held: Held | None = one_of(*HOLDS, default=None)

    def validate(self) -> None:
        super().validate()
        if (self.bars is None) == (self.layers is None):
            raise InputError(_("Give exactly one of {names}.", names=["bars", "layers"]))
        if self.layers:
            self._refuse("faces", "cover", "inset", "ties", "spiral")
            require_inside("layers", self.layers, self.shape)
        if self.cover and self.inset:
            raise InputError(_("Give only one of {names}.", names=["cover", "inset"]))
        if self.ties and self.spiral:
            raise InputError(_("Give only one of {names}.", names=["ties", "spiral"]))
        if self.D or not self.ties:
            self._refuse("held")

    @property
    def confined_by(self) -> Ties:
        return "spiral" if self.spiral else "tied"


def _cage(record: Record, code: Code, section: ColumnSection, bars: Bars) -> Cage:
    db, tie, faces = bars.diameters[0], section.ties or section.spiral, section.faces or "four"
    to_centres = db / 2 + (tie.d if tie else code.columns.least_tie(db))
    if section.inset:
        cage = place(section.shape, bars, section.inset, faces, code=code)
    else:
        cage = place(section.shape, bars, (section.cover or usual_cover(code)) + to_centres, faces)
    check_bars(record, code, cage, section.confined_by)
    code.columns.check_cover(record, cage.inset - cage.spread - to_centres)
    return cage


def build(record: Record, code: Code, section: ColumnSection) -> tuple[Column, Cage | None]:
    """The column, and its cage unless it has layers. Checks that the steel can be built, and the ties if given."""
    shape, cage, layers = section.shape, None, []
    if section.layers:
        check_layers(record, code, shape, section.layers, section.confined_by)
        layers = section.layers.pairs
    elif section.bars:
        cage = _cage(record, code, section, section.bars)
        layers = list(cage.layers)
    column = Column.of(code, shape, layers, fc=section.fc, fy=section.fy, ties=section.confined_by)
    if cage and (tie := section.ties or section.spiral):
        check_ties(record, column, cage, tie, section.held or "corners")
    else:
        record.warn(_("The column is taken to be tied. Its ties were not given, and so are not checked."))
    return column, cage
