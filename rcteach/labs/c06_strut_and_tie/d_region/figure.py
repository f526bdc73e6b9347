"""The truss in its concrete, with handles on its nodes; and the steel that it asks for."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.core.record import QUIET
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, CM, FORCE, LENGTH, Q
from rcteach.design.trusses.model import ends
from rcteach.drawing import Panel, Sketch, still
from rcteach.drawing.panel import Side
from rcteach.drawing.struts import fill, rectangle, ring, shade
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, FAINT, INK, MUTED, PAPER, TENSION, tint
from rcteach.labs.c06_strut_and_tie.d_region.calculation import Model
from rcteach.labs.c06_strut_and_tie.d_region.case import Inputs
from rcteach.mechanics.plane_truss import Point, strut_outline

# The side on which each node's letter, and each member's force, is written.
SIDES: dict[str, dict[str, Side]] = {
    "corbel": {"A": "e", "B": "nw", "C": "se", "D": "sw", "AB": "n", "BD": "w", "CD": "s"},
    "pile-cap": {"A": "w", "B": "e", "C": "nw", "D": "ne", "AB": "n", "CD": "n", "AC": "nw", "BD": "ne",
                 "BC": "sw", "AD": "se"},
    "hanger": {"A": "nw", "B": "ne", "C": "ne", "D": "n", "AC": "n", "BC": "n", "CD": "e"},
}  # fmt: skip


def concrete(x: Inputs, model: Model, id: str, title: Msg, span: int, height: float) -> Sketch:
    """The frame holds the region for as far as its handles go."""
    found = model.given
    left, right = (pick(px for px, _py in found.outline) for pick in (min, max))
    if x.region == "corbel":
        across, up = (left - 0.55 * x.h, still(60 * CM, x.a) + x.w1 / 2 + x.end + 0.3 * x.h), (-0.85 * x.h, 1.6 * x.h)
    elif x.region == "pile-cap":
        half = still(200 * CM, x.spacing) / 2 + x.pile / 2 + x.end + 0.25 * x.h
        across, up = (-half, half), (-0.8 * x.h, 1.75 * x.h)
    else:
        across, up = (left - 0.25 * x.h, right + 0.1 * x.h), (-0.65 * x.h, 1.3 * x.h)
    sketch = Sketch(id, title, across, up, span=span, height=height)
    fill(sketch, found.outline, CONCRETE, INK)
    for fitting in model.fittings:
        sketch.box(*fitting, CONCRETE if x.region == "pile-cap" else MUTED, INK)
    for duct in found.ducts:
        sketch.disc(duct.x, duct.y, duct.diameter / 2, PAPER, INK)
    return sketch


def loads(sketch: Sketch, x: Inputs, model: Model) -> None:
    long, Pu = 0.3 * x.h, sym(x.code.symbol("P_u") + " = {P}", P=Q(x.Pu, FORCE, 3))
    if x.region == "corbel":
        top = 1.04 * x.h
        sketch.arrow((x.a, top + long), (x.a, top), INK, Pu, "ne")
        if x.Nu > 0:
            start = x.a + x.w1 / 2
            sketch.arrow(
                (start, 1.02 * x.h), (start + 0.7 * long, 1.02 * x.h), INK, sym(x.code.symbol("N_u")), "n", at=0.8
            )
    elif x.region == "pile-cap":
        sketch.arrow((x.e, 1.3 * x.h + long), (x.e, 1.3 * x.h), INK, Pu, "e", at=0.3)
    else:
        sketch.arrow((x.x_load, 0), (x.x_load, -long), INK, Pu, "s", at=1)


def reactions(sketch: Sketch, x: Inputs, model: Model) -> None:
    long, nodes = 0.3 * x.h, model.given.truss.nodes
    if x.region == "corbel" and x.Nu > 0:
        sketch.arrow(
            (-x.column, x.y_node), (-x.column - 0.7 * long, x.y_node), INK, sym(x.code.symbol("N_u")), "w", at=1
        )
    base = min(point[1] for point in [*model.given.outline, *(box[:2] for box in model.fittings)])
    for node, (_level, up) in model.found.reactions.items():
        at = nodes[node][0]
        tips = [(at, base - 0.75 * long), (at, base)]
        sketch.arrow(tips[up < 0], tips[up >= 0], INK, Q(abs(up), FORCE, 3), "s", at=float(up < 0))
        if x.region == "corbel":
            sketch.line([at, at], [base, nodes[node][1]], TENSION if up < 0 else COMPRESSION, 1.5, "dot")


def handles(sketch: Sketch, x: Inputs, model: Model) -> None:
    nodes, title = model.given.truss.nodes, _("Drag the node")
    if x.region == "corbel":
        sketch.handle(*nodes["A"], title, across=("a", 1.0), up=("y_tie", -1.0))
        sketch.handle(*nodes["C"], title, across=("x_node", -1.0), up=("y_node", 1.0))
    elif x.region == "pile-cap":
        for node, side in (("A", -2.0), ("B", 2.0)):
            sketch.handle(*nodes[node], title, across=("spacing", side), up=("y_tie", 1.0))
        for node in "CD":
            sketch.handle(*nodes[node], title, across=("e", 1.0), up=("y_node", -1.0))
    else:
        sketch.handle(*nodes["C"], title, across=("x_load", 1.0), up=("y_tie", 1.0))
        sketch.handle(*nodes["D"], title, across=("lean", 1.0), up=("y_node", -1.0))
        if x.has_duct():
            sketch.handle(x.x_duct, x.y_duct, _("Drag the duct"), across=("x_duct", 1.0), up=("y_duct", 1.0))


def join(
    sketch: Sketch, nodes: Mapping[str, Point], member: str, color: str, width: float, dash: str = "solid"
) -> Point:
    """Draw a member's axis, and give its middle."""
    (x0, y0), (x1, y1) = (nodes[node] for node in ends(member))
    sketch.line([x0, x1], [y0, y1], color, width, dash)
    return (x0 + x1) / 2, (y0 + y1) / 2


def collapse(sketch: Sketch, x: Inputs, model: Model) -> None:
    truss, moves = model.given.truss, model.found.unbalanced
    scale = 0.2 * x.h / max(math.hypot(*move) for move in moves.values())
    moved = {node: (px + scale * moves[node][0], py + scale * moves[node][1]) for node, (px, py) in truss.nodes.items()}
    for member in model.given.members:
        join(sketch, truss.nodes, member, MUTED, 2)
        join(sketch, moved, member, BAD, 2.5, "dash")
    for node, point in truss.nodes.items():
        if math.dist(point, moved[node]) > 0.02 * x.h:
            sketch.arrow(point, moved[node], BAD, width=1.5)


def members(sketch: Sketch, x: Inputs, model: Model) -> None:
    nodes, forces = model.given.truss.nodes, model.found.forces
    for strut, width in model.found.widths.items():
        outline = strut_outline(*model.given.line(strut), width)
        fill(sketch, outline, shade(COMPRESSION, 0.7), COMPRESSION, width=1)
        if strut in model.found.failing:
            ring(sketch, outline)
    for node, used in model.found.used.items():
        (px, py), w1, w3 = nodes[node], model.given.nodes[node].w1, model.given.nodes[node].w3
        room = rectangle(px - w1 / 2, py - w3 / 2, px + w1 / 2, py + w3 / 2)
        fill(sketch, room, tint(INK, 0.04 + 0.2 * min(used, 1)), MUTED, width=1)
        if node in model.found.failing:
            ring(sketch, room)
    for member, force in forces.items():
        if not force:
            join(sketch, nodes, member, FAINT, 1.5, "dot")
            continue
        color = COMPRESSION if force < 0 else BAD if member in model.found.failing else TENSION
        weight, dash = (1, "dashdot") if force < 0 else (4, "solid")
        middle = join(sketch, nodes, member, color, weight, dash)
        text = sym("+{F}" if force > 0 else "{F}", F=Q(force, FORCE, 3))
        sketch.label(*middle, text, SIDES[x.region].get(member, "c"), color, bold=True)


def letters(sketch: Sketch, x: Inputs, model: Model) -> None:
    for node, point in model.given.truss.nodes.items():
        sketch.points(point[0], point[1], INK, 8)
        sketch.label(*point, sym(node), SIDES[x.region][node], INK, bold=True)


def truss(x: Inputs, model: Model) -> Panel:
    title = (
        _("How the mechanism moves") if model.found.unbalanced else _("The truss, with each strut as wide as it needs")
    )
    sketch = concrete(x, model, "truss", title, 7, 27)
    if model.found.unbalanced:
        collapse(sketch, x, model)
    else:
        members(sketch, x, model)
        reactions(sketch, x, model)
    loads(sketch, x, model)
    letters(sketch, x, model)
    handles(sketch, x, model)
    return sketch


def main_bars(sketch: Sketch, x: Inputs, model: Model) -> None:
    """A tie runs on past a bearing to the cover. In a column it turns down along the far face."""
    found, db = model.given, DIAMETERS[x.bar]
    (left, y), (right, _y) = sorted(found.truss.nodes[node] for node in "AB")
    edges, turn = [px for px, _py in found.outline], -1 if x.region == "corbel" else 1
    stops = [max(edges) - x.cover] if x.region == "corbel" else [min(edges) + x.cover, max(edges) - x.cover]
    if x.region == "corbel":
        sketch.line([left, left], [y, min(py for _px, py in found.outline)], TENSION, 3.5)
    sketch.line([min(left, *stops), max(stops)], [y, y], TENSION, 3.5)
    for end in stops:
        if x.anchorage == "hook":
            room = (x.h_tip if x.region == "corbel" else x.h) - x.y_tie - x.cover
            sketch.line(
                [end, end],
                [y, y + turn * max(min(x.code.bond.hook(QUIET, db=db, angle=90).tail + 4 * db, room), 0)],
                TENSION,
                3.5,
            )
        elif x.anchorage == "plate":
            sketch.box(end - db / 2, y - 0.75 * x.y_tie, end + db / 2, y + 0.75 * x.y_tie, INK, INK)
    bars, middle = str(model.found.bars[found.ties[0].members[0]]), (left + right) / 2
    if x.region == "pile-cap":
        sketch.label(middle, y, _("{bars}, over the piles", bars=bars), "n", TENSION, bold=True)
    else:
        sketch.label(middle, y if x.region == "corbel" else 0.0, sym(bars), "s", TENSION, bold=True)


def steel(x: Inputs, model: Model) -> Panel:
    found = model.given
    sketch, nodes = concrete(x, model, "steel", _("The steel goes where the ties are"), 5, 22), found.truss.nodes
    left = min(px for px, _py in found.outline)
    sketch.dimension((left, 0), (left, x.h), 0.08 * x.h, sym("h = {h}", h=Q(x.h, LENGTH, 3)))
    if x.region == "corbel":
        sketch.dimension((0, 1.04 * x.h), (x.a, 1.04 * x.h), 0.12 * x.h, None)
        sketch.label(x.a, 1.16 * x.h, sym("a = {a}", a=Q(x.a, LENGTH, 3)), "e", MUTED)
    else:
        a, b = ((nodes[node][0], -0.3 * x.h) for node in "BA")
        sketch.dimension(a, b, 0.1 * x.h, Q(a[0] - b[0], LENGTH, 3))
    if model.found.unbalanced:
        sketch.label(sum(sketch.x) / 2, sketch.y[0], _("A mechanism has no forces to design for."), "n", BAD)
        return sketch
    main_bars(sketch, x, model)
    for hanger in found.hangers:
        stirrups = model.found.stirrups[hanger.member]
        count, run = min(stirrups, 30), x.lean / (nodes["D"][1] - x.y_tie)
        heights = np.array([x.cover, x.h - x.cover])
        for at in x.x_load + x.w_hanger * ((np.arange(count) + 0.5) / count - 0.5):
            sketch.line(at + run * (heights - x.y_tie), heights, TENSION, 1.5)
        text = _("{count} closed stirrups, {bar}", count=stirrups, bar=hanger.bar)
        sketch.label(nodes["D"][0], x.h, text, "n", TENSION, bold=True)
    if x.region != "corbel":
        return sketch
    sketch.label(nodes["B"][0], -0.3 * x.h, Q(model.found.steel["BD"], AREA, 3), "e", TENSION)
    if (As := model.found.steel.get("CD")) is not None:
        sketch.line([x.cover - x.column, -x.cover], [x.y_node] * 2, TENSION, 2)
        sketch.label(-x.column / 2, x.y_node, Q(As, AREA, 3), "n", TENSION)
    return sketch
