"""What the lab's drawings share: the region's concrete, its plates and the forces on it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from rcteach.core.text import Msg, sym
from rcteach.core.units import FORCE, Q
from rcteach.design.trusses.drawing import MOST_MEMBERS, MOST_NODES, Drawing, too_large
from rcteach.design.trusses.region import Bearing, Region, corners
from rcteach.drawing import Sketch
from rcteach.drawing.editor import Editor, Fixed
from rcteach.drawing.panel import Side
from rcteach.drawing.struts import fill
from rcteach.drawing.style import CONCRETE, INK, MUTED, PAPER
from rcteach.mechanics.plane_truss import Point

_GROWTH = 1.15  # the frame grows by such steps, so that it mostly holds still while a size is dragged


def _stepped(size: float) -> float:
    return float(100 * _GROWTH ** math.ceil(math.log(size / 100, _GROWTH)))


def arrow_length(region: Region) -> float:
    left, bottom, right, top = region.box
    return 0.09 * _stepped(max(right - left, 1.4 * (top - bottom)))


def concrete(region: Region, id: str, title: Msg, *, span: int, height: float, loaded: bool = True) -> Sketch:
    """A face where the member goes on is dashed."""
    (left, bottom, right, top), long = region.box, arrow_length(region)
    room = dict.fromkeys(((1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)), 0.55 * long)
    if loaded:
        room |= {each.inward: (2.2 if each.inward[0] else 1.4) * long for each in region.bearings}
    wide, tall = _stepped(right - left), _stepped(top - bottom)
    x = (left - room[1, 0], left + max(wide, right - left + room[-1, 0]))
    y = (bottom - room[0, 1], bottom + max(tall, top - bottom + room[0, -1]))
    sketch = Sketch(id, title, x, y, span=span, height=height)
    fill(sketch, region.outline, CONCRETE)
    cuts = {each.cut for each in region.bearings}
    with sketch.marked(given=True):
        for opening in region.openings:
            fill(sketch, corners(opening), PAPER)
        for plate in (each for each in region.bearings if not each.cut):
            (x0, y0), (x1, y1) = plate.ends
            sketch.box(x0, y0, x1 - 0.12 * long * plate.inward[0], y1 - 0.12 * long * plate.inward[1], MUTED, INK)
        for a, b in sorted(region.faces, key=cuts.__contains__):
            sketch.line([a[0], b[0]], [a[1], b[1]], INK, 1.5, "dashdot" if (a, b) in cuts else "solid")
    return sketch


def _side(region: Region, bearing: Bearing) -> Side:
    if bearing.inward[0]:
        return "w" if bearing.inward[0] > 0 else "e"
    others = [each.at[0] for each in region.bearings if each.inward == bearing.inward and each is not bearing]
    near = bool(others) and abs(others[0] - bearing.at[0]) < 4 * arrow_length(region)
    return "w" if others and (others[0] > bearing.at[0]) == near else "e"


def forces(sketch: Sketch, region: Region) -> None:
    long = arrow_length(region)
    for each in region.bearings:
        far, near = each.inside(-long), each.inside(0.0 if each.cut else -0.12 * long)
        sketch.arrow(*((far, near) if each.force > 0 else (near, far)), INK)
        with sketch.marked(given=True):
            sketch.label(*far, Q(abs(each.force), FORCE, 3), _side(region, each), INK, bold=True)


def letters(sketch: Sketch, nodes: Mapping[str, Point]) -> None:
    """Where the drawing can be edited, the editor's own nodes take their place."""
    with sketch.marked(given=True):
        for name, point in nodes.items():
            sketch.points(*point, INK, 7)
            sketch.label(*point, sym(name), "ne", INK, bold=True, spare=True)


def label_line(sketch: Sketch, a: Point, b: Point, text: Any, color: str) -> None:
    dx, dy = b[0] - a[0], b[1] - a[1]
    side: Side = "n" if abs(dy) < 0.2 * abs(dx) else "e" if abs(dx) < 0.2 * abs(dy) else "nw" if dx * dy > 0 else "ne"
    sketch.label(a[0] + dx / 2, a[1] + dy / 2, text, side, color, bold=True, spare=True)


def editor(
    region: Region, drawing: Drawing, subject: str, nodes: int = MOST_NODES, members: int = MOST_MEMBERS
) -> Editor:
    fixed = [
        Fixed(each.name, each.at, each.inward, each.depth, None if each.cut else region.ahead(each.at, each.inward))
        for each in region.bearings
    ]
    return Editor(
        input="model",
        text=str(drawing),
        subject=subject,
        fixed=fixed,
        box=region.box,
        nodes=nodes,
        members=members,
        full=too_large(nodes=nodes, members=members).message,
    )
