"""A whole building, in plan and cut away, with each member coloured by its utilisation."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import SPAN, Q
from rcteach.design.building.marks import STAIR, Place
from rcteach.design.building.members import BuildingDesign, Marked
from rcteach.design.footings.cap import CapDesign
from rcteach.drawing.panel import Side, still
from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import ACCENT, BAD, FAINT, INK, MUTED, PAPER

Box = tuple[float, float, float, float]
Outline = tuple[Sequence[float], Sequence[float]]

# The greatest utilisation of each class, its colour, and a paler one for a slab.
CLASSES = (
    (0.6, "#a9d3c0", "#e9f5ef"),
    (0.85, "#4fa884", "#c9e6d8"),
    (1.0, "#e2b93b", "#f8edc4"),
    (float("inf"), "#e8809b", "#f7ccd7"),
)
_KEY = ("≤ 0.6", "≤ 0.85", "≤ 1", "> 1 ✗")
_SOIL = "#f3eee4"
_SIDE = 100.0  # of the square that a plan is fitted in
_PILE = 1_800.0  # as much of it as is drawn


def _outline(box: Box) -> Outline:
    x0, y0, x1, y1 = box
    return (x0, x1, x1, x0), (y0, y0, y1, y1)


def _paint(sketch: Sketch, shapes: Iterable[tuple[Marked, Outline]], chosen: str | None, edge: str = INK) -> None:
    """Shapes that do not overlap, a colour at a time. One that fails is hatched, and the chosen ones are outlined."""
    ordered = sorted(shapes, key=lambda pair: (pair[0].mark == chosen, pair[0].usage))
    for member, (x, y) in ordered:
        _most, strong, pale = next(each for each in CLASSES if member.usage <= each[0])
        fill, picked = pale if member.kind in ("slab", "stair") else strong, member.mark == chosen
        line = ACCENT if picked else edge if member.ok else BAD
        sketch.area(x, y, fill, line, 2.5 if picked else 0.6, hatch="" if member.ok else "x")


def _name(sketch: Sketch, member: Marked, x: float, y: float, side: Side, chosen: str | None) -> None:
    picked, text = member.mark == chosen, member.mark if member.ok else f"{member.mark} ✗"
    color = ACCENT if picked else INK if member.ok else BAD
    sketch.label(x, y, text, side, color, bold=picked or not member.ok, spare=member.ok and not picked)


def _tap(sketch: Sketch, member: Marked, box: Box, chosen: str | None) -> None:
    if chosen:
        sketch.tap(box, sym("{mark}: {title}", mark=member.mark, title=member.title), {"member": member.mark})


def _firsts(shapes: Iterable[tuple[Marked, Box]], chosen: str | None) -> list[tuple[Marked, Box]]:
    """One of each mark, to be labelled: the chosen one first."""
    once = {member.mark: (member, box) for member, box in reversed(list(shapes))}
    return sorted(once.values(), key=lambda pair: pair[0].mark != chosen)


def _footing_box(member: Marked, x: float, y: float) -> Box:
    if isinstance(member.detail, CapDesign):
        along, across = member.detail.outline
        return x + along.low, y + across.low, x + along.high, y + across.high
    L, B = member.sizes["L"], member.sizes["B"]
    return x - L / 2, y - B / 2, x + L / 2, y + B / 2


def _plan_title(found: BuildingDesign, level: int) -> Msg:
    if level == 0:
        return _("Plan of the foundations")
    return _("Plan of the roof") if level == found.brief.storeys else _("Plan of the floor over storey {n}", n=level)


def _plan_layers(found: BuildingDesign, level: int) -> list[list[tuple[Marked, Box]]]:
    """From the lowest, in millimetres."""
    brief, members, grid = found.brief, found.members, found.brief.grid
    Lx, Ly, columns = brief.Lx, brief.Ly, []
    for node in grid.nodes(max(level, 1)):
        column, x, y = members[grid.column(node)], node.i * Lx, node.j * Ly
        h, b = column.sizes["h"] / 2, column.sizes["b"] / 2
        columns.append((column, (x - h, y - b, x + h, y + b)))
    if level == 0:
        under = ((members[grid.footing(node)], node) for node in grid.nodes(0))
        return [[(member, _footing_box(member, node.i * Lx, node.j * Ly)) for member, node in under], columns]
    slabs = [
        (members[grid.slab(bay)], (bay.i * Lx, bay.j * Ly, (bay.i + 1) * Lx, (bay.j + 1) * Ly))
        for bay in grid.bays(level)
    ]
    if stair := members.get(STAIR):
        slabs.append((stair, (Lx / 2 - stair.detail.width, -stair.detail.slab.L, Lx / 2 + stair.detail.width, 0.0)))
    beams: list[tuple[Marked, Box]] = []
    for start, along in grid.lines(level):
        beam, x, y = members[grid.beam(start, along)], start.i * Lx, start.j * Ly
        b = beam.sizes["b"] / 2
        beams.append((beam, (0, y - b, grid.nx * Lx, y + b) if along == "x" else (x - b, 0, x + b, grid.ny * Ly)))
    return [slabs, beams, columns]


def _steps(sketch: Sketch, stair: Marked, box: Box) -> None:
    x0, y0, x1, y1 = box
    scale, flight = (y1 - y0) / stair.detail.slab.L, stair.detail
    for step in range(flight.risers):
        sketch.line([x0, x1], [y1 - (150 + step * flight.slab.tread) * scale] * 2, FAINT, 1)
    sketch.line([(x0 + x1) / 2] * 2, [y1, y1 - (150 + flight.going) * scale], MUTED, 1)
    sketch.line([x0, x1], [y0, y0], MUTED, 4)


def plan(found: BuildingDesign, level: int, chosen: str | None = None) -> Sketch:
    """Of a level, with the columns under it; level 0 is the foundations. With a `chosen` mark, it can be tapped."""
    brief, layers = found.brief, _plan_layers(found, level)
    width, depth = brief.bays_x * brief.Lx, brief.bays_y * brief.Ly
    boxes = [box for layer in layers for _member, box in layer]
    left, low, right, high = (pick(box[n] for box in boxes) for n, pick in enumerate((min, min, max, max)))
    k = _SIDE / max(right - left, high - low)
    title = _plan_title(found, level)
    if chosen:
        title = _("{plan}: tap a member", plan=title)
    sketch = Sketch("plan", title, (-13, _SIDE + 8), (-11, _SIDE + 12), height=25)
    dx, dy = (_SIDE - k * (left + right)) / 2, (_SIDE - k * (low + high)) / 2
    layers = [[(m, (k * a + dx, k * b + dy, k * c + dx, k * d + dy)) for m, (a, b, c, d) in each] for each in layers]
    west, north = k * left + dx, k * high + dy
    for i in range(brief.bays_x + 1):
        with sketch.marked(given=True):
            sketch.line([k * i * brief.Lx + dx] * 2, [dy, north + 5], FAINT, 1, "dashdot")
            sketch.label(k * i * brief.Lx + dx, north + 5, "ABCDEF"[i], "n", MUTED)
    for j in range(brief.bays_y + 1):
        with sketch.marked(given=True):
            sketch.line([west - 5, k * width + dx], [k * j * brief.Ly + dy] * 2, FAINT, 1, "dashdot")
            sketch.label(west - 5, k * j * brief.Ly + dy, str(j + 1), "w", MUTED)
    top = k * depth + dy
    sketch.dimension((dx, top), (dx + k * brief.Lx, top), north - top + 3, Q(brief.Lx, SPAN))
    sketch.dimension((dx, top - k * brief.Ly), (dx, top), dx - west + 3, Q(brief.Ly, SPAN))
    for layer in layers:
        _paint(sketch, ((member, _outline(box)) for member, box in layer), chosen)
        for member, (x0, y0, x1, y1) in layer:
            if member.kind == "stair":
                _steps(sketch, member, (x0, y0, x1, y1))
            if isinstance(cap := member.detail, CapDesign):
                for x, y in cap.piles.places:
                    x, y = x0 + k * (x - cap.outline[0].low), y0 + k * (y - cap.outline[1].low)
                    sketch.points(x, y, INK, 4, "square")
            if level or member.kind == "footing":
                _tap(sketch, member, (x0, y0, x1, y1), chosen)
    for member, (x0, y0, x1, y1) in _firsts((pair for layer in layers for pair in layer), chosen):
        if member.kind in ("slab", "stair"):
            _name(sketch, member, (x0 + x1) / 2, (y0 + y1) / 2, "c", chosen)
        elif member.kind == "footing" or (member.kind == "column" and level):
            _name(sketch, member, x1, y1, "ne", chosen)
        elif member.kind == "beam" and x1 - x0 > y1 - y0:
            _name(sketch, member, x1 - k * brief.Lx / 2, y1, "n", chosen)
        elif member.kind == "beam":
            _name(sketch, member, x1, y1 - k * brief.Ly / 2, "e", chosen)
    for index, ((_most, fill, _pale), text) in enumerate(zip(CLASSES, _KEY, strict=True)):
        x = 2 + 25 * index
        sketch.box(x, -9, x + 4, -5, fill, MUTED, width=0.6, top=True)
        sketch.label(x + 4, -7, sym(text), "e", MUTED)
    return sketch


def _front(found: BuildingDesign, j: int) -> list[list[tuple[Marked, Box]]]:
    """What the cut passes through: the beams, the columns and the footings."""
    brief, members, grid = found.brief, found.members, found.brief.grid
    beams, columns, footings = [], [], []
    for level in range(1, grid.storeys + 1):
        beam, z = members[grid.beam(Place(level, 0, j), "x")], level * brief.height
        beams.append((beam, (0.0, z - beam.sizes["h"], grid.nx * brief.Lx, z)))
    for i in range(grid.nx + 1):
        footing, x = members[grid.footing(Place(0, i, j))], i * brief.Lx
        x0, _y0, x1, _y1 = _footing_box(footing, x, 0.0)
        footings.append((footing, (x0, -brief.depth, x1, foot := footing.sizes["h"] - brief.depth)))
        for level in range(1, grid.storeys + 1):
            column, z = members[grid.column(Place(level, i, j))], level * brief.height
            half = column.sizes["h"] / 2
            columns.append((column, (x - half, z - brief.height if level > 1 else foot, x + half, z)))
    return [beams, columns, footings]


def cutaway(found: BuildingDesign, chosen: str | None = None, *, longest: float = 0.0) -> Sketch:
    """Cut along a grid line, with the floors behind it seen from above. The frame holds bays as long as `longest`."""
    brief, members, grid = found.brief, found.members, found.brief.grid
    inner = chosen is None or chosen not in members or members[chosen].places[0].j > 0
    j = 1 if inner and grid.ny > 1 else 0
    rise = min(0.55 * brief.height / (grid.ny - j), 0.22 * brief.Ly)
    run, behind = 1.5 * rise, grid.ny - j
    room = grid.nx * still(longest or brief.Lx, brief.Lx)
    margin, low = 0.06 * room + 1_500, -brief.depth - (_PILE if brief.foundation == "piles" else 0.0)
    frame = -margin, room + behind * run + margin
    title = _("Cut along line {n}", n=j + 1)
    sketch = Sketch("cutaway", title, frame, (low - 0.06 * room, (grid.storeys + 0.75) * brief.height), height=25)
    with sketch.marked(given=True):
        sketch.area(*_outline((frame[0], low - 0.01 * room, frame[1], 0)), _SOIL)
        sketch.line(frame, [0, 0], MUTED, 1)

    def seen(i: float, back: float, level: float) -> tuple[float, float]:
        return i * brief.Lx + back * run, level * brief.height + back * rise

    with sketch.marked(given=True):
        for back in range(behind + 1):
            for i in range(grid.nx + 1):
                (x, foot), (_x, head) = seen(i, back, 0), seen(i, back, grid.storeys)
                sketch.line([x, x], [foot, head], FAINT, 1)
        for level in range(1, grid.storeys + 1):
            sketch.line([0, grid.nx * brief.Lx], [level * brief.height] * 2, FAINT, 1)
    slabs, sides, taps = [], [], []
    for level in range(1, grid.storeys + 1):
        for bay in (bay for bay in grid.bays(level) if bay.j >= j):
            corners = [seen(bay.i + a, bay.j - j + b, level) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))]
            slabs.append((slab := members[grid.slab(bay)], ([x for x, _z in corners], [z for _x, z in corners])))
            if bay.j == j:
                taps.append((slab, (corners[3][0], corners[0][1], corners[1][0], corners[0][1] + behind * rise)))
        beam = members[grid.beam(Place(level, grid.nx, 0), "y")]
        (x0, z0), (x1, z1), h = seen(grid.nx, 0, level), seen(grid.nx, behind, level), beam.sizes["h"]
        sides.append((beam, ([x0, x1, x1, x0], [z0, z1, z1 - h, z0 - h])))
    _paint(sketch, slabs, chosen, MUTED)
    _paint(sketch, sides, chosen)
    front = _front(found, j)
    for footing, (x0, z0, _x1, _z1) in front[-1]:
        if isinstance(cap := footing.detail, CapDesign):
            for x in {x0 - cap.outline[0].low + place[0] for place in cap.piles.places}:
                sketch.box(x - brief.dp / 2, low, x + brief.dp / 2, z0, PAPER, MUTED, width=0.6)
    for layer in front:
        _paint(sketch, ((member, _outline(box)) for member, box in layer), chosen)
    for member, box in (*taps, *(pair for layer in front for pair in layer)):
        _tap(sketch, member, box, chosen)
    for member, (x0, z0, x1, z1) in _firsts((pair for layer in front for pair in layer), chosen):
        if member.kind == "beam":
            _name(sketch, member, x1 - brief.Lx / 2, z0, "s", chosen)
        elif member.kind == "column":
            _name(sketch, member, x1, z1 - 0.6 * brief.height, "e", chosen)
        else:
            _name(sketch, member, (x0 + x1) / 2, low, "s", chosen)
    return sketch
