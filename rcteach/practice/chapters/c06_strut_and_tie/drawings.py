"""Trusses to draw. Any that balances, fits and can be built passes."""

from __future__ import annotations

import math
from collections.abc import Sequence

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, STRESS
from rcteach.design.trusses.drawing import Drawing, read_drawing
from rcteach.drawing import Panel
from rcteach.drawing.stresses import draw_stresses, stresses
from rcteach.labs.c06_strut_and_tie import truss
from rcteach.labs.c06_strut_and_tie.truss.concrete import concrete, editor, forces, letters
from rcteach.practice import Design, Draw, Problem, Worked, question

NODES, MEMBERS = 11, 20  # as many as an answer's box has room for
FOLLOW = _("Lay struts along the blue strokes, and ties along the vermilion ones. Make triangles.")


def blank(x: Worked) -> list[Panel]:
    region = x.model.region
    sketch = concrete(region, "truss", _("The stresses before cracking"), span=12, height=26)
    draw_stresses(sketch, stresses(region.wall))
    forces(sketch, region)
    letters(sketch, region.nodes(Drawing()))
    sketch.edit(editor(region, Drawing(), str(x.values), nodes=NODES, members=MEMBERS))
    return [sketch]


def to_draw(x: Worked, given: Sequence[str], *, hint: Msg, poor: str) -> Problem:
    def judge(drawing: Drawing) -> tuple[bool, Msg]:
        tried = x.changed(model=str(drawing))
        if left := tried.model.found.unbalanced:
            worst = max(left, key=lambda node: math.hypot(*left[node]))
            return False, _("This truss cannot balance its load: most is left over at {node}.", node=worst)
        first, *rest = tried.calc.sentences
        return tried.passed, sym("{first} {rest}", first=first, rest=rest[0]) if rest else first

    text = _(
        "Draw a truss on the figure that carries these forces. Any truss passes if it balances, fits in the concrete, "
        "keeps its struts far enough from its ties' directions, and leaves room to anchor its bars."
    )
    example = str(x.model.region.reference)
    part = Design(_("Your truss"), judge, example, ["-", poor], read_drawing, "D:0:500 AD BD", hints=[FOLLOW, hint])
    return Problem(text, x.changed(model=example), [*given, "b", "fc", "fy", "anchorage"], lambda: blank(x), [part])


@question("draw-corbel", "design", _("Draw a corbel's truss"), needs=truss.LAB.needs)
def draw_corbel(r: Draw) -> Problem:
    x = r.solve(
        "truss",
        region="corbel",
        Pu=r.number("Pu", FORCE, 14, 24, 2),
        a=r.number("a", LENGTH, 20, 35, 5),
        h=r.number("h", LENGTH, 55, 70, 5),
        column=r.number("column", LENGTH, 55, 65, 5),
        b=r.fixed(LENGTH, 35, 350, 14),
        w1=r.fixed(LENGTH, 20, 200, 8),
        end=r.fixed(LENGTH, 10, 100, 4),
        fc=r.fc(280, 350),
        fy=r.fixed(STRESS, 5000, 500, 75_000),
        anchorage="plate",
    )
    r.require(x.passed)
    hint = _("Tie A back to a node above B, and prop both on a node above C, level with the corbel's underside.")
    return to_draw(x, ["Pu", "a", "h", "column"], hint=hint, poor="AB AC")


@question("draw-wall", "design", _("Draw a truss round an opening"), needs=truss.LAB.needs)
def draw_wall(r: Draw) -> Problem:
    x = r.solve(
        "truss",
        region="wall",
        Pu=r.number("Pu", FORCE, 50, 80, 10),
        L=r.number("L", LENGTH, 380, 420, 20),
        h=r.number("h", LENGTH, 280, 300, 10),
        a=r.number("a", LENGTH, 250, 280, 10),
        x_open=r.fixed(LENGTH, 40, 400, 16),
        y_open=r.fixed(LENGTH, 40, 400, 16),
        w_open=r.number("w_open", LENGTH, 70, 90, 10),
        h_open=r.fixed(LENGTH, 80, 800, 32),
        b=r.fixed(LENGTH, 30, 300, 12),
        w1=r.fixed(LENGTH, 30, 300, 12),
        end=r.fixed(LENGTH, 35, 350, 14),
        fc=r.fc(280, 350),
        fy=r.fixed(STRESS, 5000, 500, 75_000),
        anchorage="hook",
    )
    r.require(x.passed)
    hint = _(
        "Carry A's reaction straight up, past the opening. From there a sloping tie can run down over the opening."
    )
    return to_draw(x, ["Pu", "L", "h", "a"], hint=hint, poor="AB AC BC")
