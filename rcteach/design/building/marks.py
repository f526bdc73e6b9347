"""The marks of a building's members. A mark names a role, so it means the same member whatever the bays and storeys."""

from __future__ import annotations

from typing import Literal, NamedTuple

from rcteach.core.text import Msg, _

Kind = Literal["slab", "stair", "beam", "column", "footing"]
Axis = Literal["x", "y"]

BAND = 3  # storeys, over which a column keeps its section and its bars
STAIR = "ST1"
MARKS: dict[str, Kind] = {
    **{f"S{number}": "slab" for number in range(1, 9)},
    STAIR: "stair",
    **{f"B{number}": "beam" for number in range(1, 9)},
    **{f"C{number}": "column" for number in range(1, 13)},
    **{f"F{number}": "footing" for number in range(1, 5)},
}
FIELDS: dict[Kind, tuple[str, ...]] = {
    "slab": ("h", "bottom", "top"),
    "stair": ("h", "bottom"),
    "beam": ("b", "h", "bottom", "top", "stirrups"),
    "column": ("b", "h", "bars", "ties"),
    "footing": ("L", "h", "piles", "bar"),
}
_POSITIONS = (_("at a corner"), _("on an edge along x"), _("on an edge along y"), _("inside"))
_LINES = (_("on an edge along x"), _("inside, along x"), _("on an edge along y"), _("inside, along y"))


class Place(NamedTuple):
    """`i` counts grid lines or bays along x, and `j` along y, from 0. The first floor up is `level` 1.

    A column stands under its level, and a footing is at level 0. A beam runs the whole length of a grid line.
    """

    level: int
    i: int
    j: int


class Grid(NamedTuple):
    """So many bays each way, and so many storeys."""

    nx: int
    ny: int
    storeys: int

    def slab(self, place: Place) -> str:
        inner = (0 < place.i < self.nx - 1) + 2 * (0 < place.j < self.ny - 1)
        return f"S{1 + inner + 4 * (place.level == self.storeys)}"

    def beam(self, place: Place, along: Axis) -> str:
        role = (0 < place.j < self.ny) if along == "x" else 2 + (0 < place.i < self.nx)
        return f"B{1 + role + 4 * (place.level == self.storeys)}"

    def column(self, place: Place) -> str:
        return f"C{self._position(place) + 4 * ((place.level - 1) // BAND)}"

    def footing(self, place: Place) -> str:
        return f"F{self._position(place)}"

    def _position(self, place: Place) -> int:
        return 1 + (0 < place.i < self.nx) + 2 * (0 < place.j < self.ny)

    def nodes(self, level: int) -> list[Place]:
        return [Place(level, i, j) for j in range(self.ny + 1) for i in range(self.nx + 1)]

    def bays(self, level: int) -> list[Place]:
        return [Place(level, i, j) for j in range(self.ny) for i in range(self.nx)]

    def lines(self, level: int) -> list[tuple[Place, Axis]]:
        """Where each beam starts, and the way that it runs."""
        along_x: list[tuple[Place, Axis]] = [(Place(level, 0, j), "x") for j in range(self.ny + 1)]
        return [*along_x, *((Place(level, i, 0), "y") for i in range(self.nx + 1))]

    def places(self, *, stair: bool) -> dict[str, tuple[Place, ...]]:
        """Of each mark that the building has, in the order of `MARKS`."""
        found: dict[str, list[Place]] = {mark: [] for mark in MARKS}
        for level in range(1, self.storeys + 1):
            for place in self.bays(level):
                found[self.slab(place)].append(place)
            for place, along in self.lines(level):
                found[self.beam(place, along)].append(place)
            for place in self.nodes(level):
                found[self.column(place)].append(place)
            if stair:
                found[STAIR].append(Place(level, 0, 0))
        for place in self.nodes(0):
            found[self.footing(place)].append(place)
        return {mark: tuple(places) for mark, places in found.items() if places}


def _index(mark: str) -> int:
    return int(mark.lstrip("STBCF")) - 1


def along_of(mark: str) -> Axis:
    """Of a beam."""
    return "x" if _index(mark) % 4 < 2 else "y"


def on_roof(mark: str) -> bool:
    """Of a slab or a beam."""
    return _index(mark) >= 4


def title_of(mark: str) -> Msg:
    group, role = divmod(_index(mark), 4)
    where = (_LINES if MARKS[mark] == "beam" else _POSITIONS)[role]
    match MARKS[mark]:
        case "slab":
            return _("roof slab, {where}", where=where) if group else _("floor slab, {where}", where=where)
        case "beam":
            return _("roof beam, {where}", where=where) if group else _("floor beam, {where}", where=where)
        case "column":
            return _("column from storey {first}, {where}", first=group * BAND + 1, where=where)
        case "footing":
            return _("footing, {where}", where=where)
    return _("stair")


def grid_name(place: Place) -> str:
    """Such as B/3: letters run along x, and numbers along y."""
    return f"{'ABCDEF'[place.i]}/{place.j + 1}"
