"""The three regions: the concrete of each, and the truss that the reader has drawn in it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rcteach.core.member import NMM
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import LENGTH, Q
from rcteach.design.trusses.model import Duct, Hanger, Node, Tie, TrussModel
from rcteach.drawing.struts import Window, rectangle
from rcteach.labs.c06_strut_and_tie.common import stated, untyped
from rcteach.labs.c06_strut_and_tie.d_region.case import Inputs
from rcteach.mechanics.plane_truss import Point


@dataclass(frozen=True, kw_only=True)
class Region:
    """`fittings` are the plates, piles and columns that bear on it. `loose` says why it moves without its brace."""

    model: TrussModel
    fittings: Sequence[Window]
    loose: Msg


def drawn(
    x: Inputs,
    *,
    nodes: Mapping[str, Node],
    members: str,
    brace: str,
    outline: Sequence[Point],
    tie: str,
    hangers: Sequence[Hanger] = (),
    ducts: Sequence[Duct] = (),
) -> TrussModel:
    depth = x.h - x.y_tie if x.region == "corbel" else None
    main = Tie(
        members=tie,
        inset=x.y_tie,
        bar=x.bar if x.gave(Inputs.bar) else None,
        anchorage=x.anchorage,
        cover=x.cover,
        stirrup=x.stirrup(),
        below=depth or 0.0,
        in_ground=x.region == "pile-cap",
        corbel_d=depth,
        units=NMM,
    )
    return TrussModel(
        nodes=nodes,
        members=f"{members} {brace}" if x.brace == "yes" else members,
        outline=outline,
        b=x.b,
        fc=x.fc,
        fy=x.fy,
        strengths=x.strengths,
        cracks=x.cracks if x.by_schlaich() else None,
        web_steel=x.web == "yes",
        ties=[main],
        hangers=hangers,
        ducts=ducts,
        untyped=untyped(x, Inputs.b, Inputs.cover),
        units=NMM,
    )


def corbel(x: Inputs) -> Region:
    """From the corner under the corbel. The load's line meets the tie at A; the column's far bars hold B and D."""
    if x.x_node + x.y_tie > 0.9 * x.column:
        text = _(
            "The column, {column} wide, has no room for node C at {node} from one face and its bars at "
            "{tie} from the other.",
            column=stated(x, Inputs.column),
            node=stated(x, Inputs.x_node),
            tie=stated(x, Inputs.y_tie),
        )
        raise InputError(text)
    if x.h_tip > x.h:
        text = _(
            "The corbel's tip, {tip}, cannot be deeper than its root, {h}.",
            tip=stated(x, Inputs.h_tip),
            h=stated(x, Inputs.h),
        )
        raise InputError(text)
    if x.a < x.w1 / 2:
        text = _(
            "The plate runs into the column: it is {w1} long, and its centre is {a} from the face.",
            w1=stated(x, Inputs.w1),
            a=stated(x, Inputs.a),
        )
        raise InputError(text)
    top, far, tip = x.h - x.y_tie, x.y_tie - x.column, x.a + x.w1 / 2 + x.end
    shift = x.y_tie * x.Nu / x.Pu
    if shift > x.w1 / 2 + x.end:
        text = _(
            "With a pull of {Nu} on a load of {Pu}, the load's line misses the tie.",
            Nu=stated(x, Inputs.Nu),
            Pu=stated(x, Inputs.Pu),
        )
        raise InputError(text)
    nodes = {
        "A": Node(x=x.a + shift, y=top, Px=x.Nu, Py=-x.Pu, w1=x.w1, w3=2 * x.y_tie, end=x.end, shift=shift, units=NMM),
        "B": Node(x=far, y=top, units=NMM),
        "C": Node(x=-x.x_node, y=x.y_node, held="y", w1=2 * x.x_node, w3=2 * x.y_node, units=NMM),
        "D": Node(x=far, y=x.y_node, held="xy", units=NMM),
    }
    low, high, back = -0.45 * x.h, 1.4 * x.h, -x.column
    outline = [(back, low), (0, low), (0, 0), (tip, x.h - x.h_tip), (tip, x.h), (0, x.h), (0, high), (back, high)]
    return Region(
        model=drawn(x, nodes=nodes, members="AB AC BD CD", brace="BC", outline=outline, tie="AB"),
        fittings=[(x.a - x.w1 / 2, x.h, x.a + x.w1 / 2, 1.04 * x.h)],
        loose=_("The tie pulls B sideways, and without the diagonal BC nothing holds it back."),
    )


def pile_cap(x: Inputs) -> Region:
    """From the middle of the soffit. Half of the load acts at each quarter point of the column."""
    half, quarter, top = x.spacing / 2, x.column / 4, x.h - x.y_node
    if x.pile >= x.spacing:
        text = _(
            "The piles overlap: each is {pile} wide, and their centres are {spacing} apart.",
            pile=stated(x, Inputs.pile),
            spacing=stated(x, Inputs.spacing),
        )
        raise InputError(text)
    if abs(x.e) + 2 * quarter > half:
        text = _(
            "A column {column} wide and {e} off centre reaches past the centre of a pile, as the piles "
            "are {spacing} apart.",
            column=stated(x, Inputs.column),
            e=Q(abs(x.e), LENGTH),
            spacing=stated(x, Inputs.spacing),
        )
        raise InputError(text)
    pile = Node(x=-half, y=x.y_tie, held="xy", w1=x.pile, w3=2 * x.y_tie, end=x.end, units=NMM)
    load = Node(x=x.e - quarter, y=top, Py=-x.Pu / 2, w1=2 * quarter, w3=2 * x.y_node, units=NMM)
    nodes = {"A": pile, "B": replace(pile, x=half, held="y"), "C": load, "D": replace(load, x=x.e + quarter)}
    edge, brace = half + x.pile / 2 + x.end, "BC" if x.e >= 0 else "AD"
    piles = [(at - x.pile / 2, -0.3 * x.h, at + x.pile / 2, 0.0) for at in (-half, half)]
    return Region(
        model=drawn(
            x, nodes=nodes, members="AB AC BD CD", brace=brace, outline=rectangle(-edge, 0, edge, x.h), tie="AB"
        ),
        fittings=[*piles, (x.e - 2 * quarter, x.h, x.e + 2 * quarter, 1.3 * x.h)],
        loose=_(
            "Four members balance only a central column. Off centre there is shear between C and D: add the diagonal."
        ),
    )


def hanger(x: Inputs) -> Region:
    """From the left support. Another beam brings its load to the bottom, at C."""
    margin = (x.w1 + x.w_hanger) / 2
    if not all(margin <= at <= x.L - margin for at in (x.x_load, x.x_load + x.lean)):
        text = _(
            "The hanger, spread over {w}, must stand between the two bearings, and clear of them: the "
            "load is {at} from the left support, in a span of {L}.",
            w=stated(x, Inputs.w_hanger),
            at=stated(x, Inputs.x_load),
            L=stated(x, Inputs.L),
        )
        raise InputError(text)
    ducts = [Duct(x=x.x_duct, y=x.y_duct, diameter=x.duct, units=NMM)] if x.has_duct() else []
    if ducts and not (x.duct / 2 < x.y_duct < x.h - x.duct / 2 and x.duct / 2 <= x.x_duct <= x.L - x.duct / 2):
        text = _(
            "The duct must lie inside the beam, between its supports: it is {duct} across, {along} from "
            "the left support and {up} above the soffit. For no duct, type a diameter of 0.",
            duct=stated(x, Inputs.duct),
            along=stated(x, Inputs.x_duct),
            up=stated(x, Inputs.y_duct),
        )
        raise InputError(text)
    support = Node(x=0.0, y=x.y_tie, held="xy", w1=x.w1, w3=2 * x.y_tie, end=x.end, units=NMM)
    nodes = {
        "A": support,
        "B": replace(support, x=x.L, held="y"),
        "C": Node(x=x.x_load, y=x.y_tie, Py=-x.Pu, units=NMM),
        "D": Node(x=x.x_load + x.lean, y=x.h - x.y_node, w1=x.w_hanger, w3=2 * x.y_node, units=NMM),
    }
    beyond = x.w1 / 2 + x.end
    hangers = (
        [Hanger(member="CD", width=x.w_hanger, bar=x.code.bars.like("DB12"), units=NMM)] if x.brace == "yes" else []
    )
    outline = rectangle(-beyond, 0, x.L + beyond, x.h)
    return Region(
        model=drawn(
            x,
            nodes=nodes,
            members="AC BC AD BD",
            brace="CD",
            outline=outline,
            tie="AC BC",
            hangers=hangers,
            ducts=ducts,
        ),
        fittings=[(at - x.w1 / 2, -0.04 * x.h, at + x.w1 / 2, 0.0) for at in (0.0, x.L)],
        loose=_(
            "A level tie cannot lift the load at C. Without a hanger, the load tears out of the bottom of the beam."
        ),
    )


def region(x: Inputs) -> Region:
    if x.y_tie + x.y_node > 0.9 * x.h:
        text = _(
            "In a depth of {h} the nodes leave no lever arm: the tie is {tie} from one face, and the "
            "compression node {node} from the other.",
            h=stated(x, Inputs.h),
            tie=stated(x, Inputs.y_tie),
            node=stated(x, Inputs.y_node),
        )
        raise InputError(text)
    return {"corbel": corbel, "pile-cap": pile_cap, "hanger": hanger}[x.region](x)
