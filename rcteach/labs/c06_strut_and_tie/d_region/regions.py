"""The three regions: the concrete of each, and the truss that the reader has drawn in it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import FORCE, LENGTH, Q
from rcteach.drawing.struts import Window, rectangle
from rcteach.labs.kit import Case
from rcteach.labs.parts.stated import stated
from rcteach.mechanics.plane_truss import Member, Point, Truss


class Seat(NamedTuple):
    """The room that a node has: w1 along its bearing and w3 across. `end` is the concrete beyond it, for the bars."""

    w1: float
    w3: float
    end: float | None = None


class Duct(NamedTuple):
    centre: Point
    diameter: float


@dataclass(frozen=True)
class Region:
    """`tie` is the main tie. `loose` says why the truss moves, if its brace is left out.

    `fittings` are the plates, piles and columns that bear on the outline.
    """

    truss: Truss
    outline: Sequence[Point]
    seats: Mapping[str, Seat]
    tie: Sequence[Member]
    fittings: Sequence[Window]
    loose: Msg
    hanger: Member | None = None
    duct: Duct | None = None


def members(x: Case, names: str, brace: str) -> list[Member]:
    present = names.split()
    if x.brace == "yes":
        present.append(brace)
    return [(name[0], name[1]) for name in present]


def corbel(x: Case) -> Region:
    """From the corner under the corbel. The load's line meets the tie at A; the column's far bars hold B and D."""
    if x.x_node + x.y_tie > 0.9 * x.column:
        raise InputError(_("The column, {column} wide, has no room for node C at {node} from one face and its bars at "
                           "{tie} from the other.", column=stated(x, "column"), node=stated(x, "x_node"),
                           tie=stated(x, "y_tie")))  # fmt: skip
    if x.h_tip > x.h:
        raise InputError(_("The corbel's tip, {tip}, cannot be deeper than its root, {h}.", tip=stated(x, "h_tip"),
                           h=stated(x, "h")))  # fmt: skip
    if x.a < x.w1 / 2:
        raise InputError(_("The plate runs into the column: it is {w1} long, and its centre is {a} from the face.",
                           w1=stated(x, "w1"), a=stated(x, "a")))  # fmt: skip
    top, far, tip = x.h - x.y_tie, x.y_tie - x.column, x.a + x.w1 / 2 + x.end
    shift = x.y_tie * x.Nu / x.Pu
    if shift > x.w1 / 2 + x.end:
        raise InputError(_("With a pull of {Nu} on a load of {Pu}, the load's line misses the tie.",
                           Nu=stated(x, "Nu", FORCE), Pu=stated(x, "Pu", FORCE)))  # fmt: skip
    nodes = {"A": (x.a + shift, top), "B": (far, top), "C": (-x.x_node, x.y_node), "D": (far, x.y_node)}
    low, high = -0.45 * x.h, 1.4 * x.h
    return Region(
        Truss(nodes, members(x, "AB AC BD CD", "BC"), {"C": "y", "D": "xy"}, {"A": (x.Nu, -x.Pu)}),
        [(-x.column, low), (0, low), (0, 0), (tip, x.h - x.h_tip), (tip, x.h), (0, x.h), (0, high), (-x.column, high)],
        {"A": Seat(x.w1, 2 * x.y_tie, x.end - shift), "C": Seat(2 * x.x_node, 2 * x.y_node)},
        [("A", "B")],
        [(x.a - x.w1 / 2, x.h, x.a + x.w1 / 2, 1.04 * x.h)],
        _("The tie pulls B sideways, and without the diagonal BC nothing holds it back."),
    )


def pile_cap(x: Case) -> Region:
    """From the middle of the soffit. Half of the load acts at each quarter point of the column."""
    half, quarter, top = x.spacing / 2, x.column / 4, x.h - x.y_node
    if x.pile >= x.spacing:
        raise InputError(_("The piles overlap: each is {pile} wide, and their centres are {spacing} apart.",
                           pile=stated(x, "pile"), spacing=stated(x, "spacing")))  # fmt: skip
    if abs(x.e) + 2 * quarter > half:
        raise InputError(_("A column {column} wide and {e} off centre reaches past the centre of a pile, as the piles "
                           "are {spacing} apart.", column=stated(x, "column"), e=Q(abs(x.e), LENGTH),
                           spacing=stated(x, "spacing")))  # fmt: skip
    nodes = {"A": (-half, x.y_tie), "B": (half, x.y_tie), "C": (x.e - quarter, top), "D": (x.e + quarter, top)}
    edge, on_pile, on_top = half + x.pile / 2 + x.end, Seat(x.pile, 2 * x.y_tie, x.end), Seat(2 * quarter, 2 * x.y_node)
    piles = [(at - x.pile / 2, -0.3 * x.h, at + x.pile / 2, 0.0) for at in (-half, half)]
    return Region(
        Truss(nodes, members(x, "AB AC BD CD", "BC" if x.e >= 0 else "AD"), {"A": "xy", "B": "y"},
              dict.fromkeys("CD", (0.0, -x.Pu / 2))),
        rectangle(-edge, 0, edge, x.h),
        {"A": on_pile, "B": on_pile, "C": on_top, "D": on_top},
        [("A", "B")],
        [*piles, (x.e - 2 * quarter, x.h, x.e + 2 * quarter, 1.3 * x.h)],
        _("Four members balance only a central column. Off centre there is shear between C and D: add the diagonal."),
    )  # fmt: skip


def hanger(x: Case) -> Region:
    """From the left support. Another beam brings its load to the bottom, at C."""
    margin = (x.w1 + x.w_hanger) / 2
    if not all(margin <= at <= x.L - margin for at in (x.x_load, x.x_load + x.lean)):
        raise InputError(_("The hanger, spread over {w}, must stand between the two bearings, and clear of them: the "
                           "load is {at} from the left support, in a span of {L}.", w=stated(x, "w_hanger"),
                           at=stated(x, "x_load"), L=stated(x, "L")))  # fmt: skip
    duct = Duct((x.x_duct, x.y_duct), x.duct) if x.duct > 0 else None
    if duct and not (x.duct / 2 < x.y_duct < x.h - x.duct / 2 and x.duct / 2 <= x.x_duct <= x.L - x.duct / 2):
        raise InputError(_("The duct must lie inside the beam, between its supports: it is {duct} across, {along} from "
                           "the left support and {up} above the soffit. For no duct, type a diameter of 0.",
                           duct=stated(x, "duct"), along=stated(x, "x_duct"), up=stated(x, "y_duct")))  # fmt: skip
    nodes = {"A": (0.0, x.y_tie), "B": (x.L, x.y_tie), "C": (x.x_load, x.y_tie),
             "D": (x.x_load + x.lean, x.h - x.y_node)}  # fmt: skip
    beyond, bearing = x.w1 / 2 + x.end, Seat(x.w1, 2 * x.y_tie, x.end)
    return Region(
        Truss(nodes, members(x, "AC BC AD BD", "CD"), {"A": "xy", "B": "y"}, {"C": (0.0, -x.Pu)}),
        rectangle(-beyond, 0, x.L + beyond, x.h),
        {"A": bearing, "B": bearing, "D": Seat(x.w_hanger, 2 * x.y_node)},
        [("A", "C"), ("B", "C")],
        [(at - x.w1 / 2, -0.04 * x.h, at + x.w1 / 2, 0.0) for at in (0.0, x.L)],
        _("A level tie cannot lift the load at C. Without a hanger, the load tears out of the bottom of the beam."),
        ("C", "D"),
        duct,
    )


def region(x: Case) -> Region:
    if x.y_tie + x.y_node > 0.9 * x.h:
        raise InputError(_("In a depth of {h} the nodes leave no lever arm: the tie is {tie} from one face, and the "
                           "compression node {node} from the other.", h=stated(x, "h"), tie=stated(x, "y_tie"),
                           node=stated(x, "y_node")))  # fmt: skip
    return {"corbel": corbel, "pile-cap": pile_cap, "hanger": hanger}[x.region](x)
