"""The column's section: where its steel lies, and whether it can."""

from __future__ import annotations

from rcteach import labs
from rcteach.core.text import InputError, Named, _
from rcteach.core.units import LENGTH, Q
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts import cage
from rcteach.labs.parts.column import Column
from rcteach.labs.parts.column_design import smeared
from rcteach.mechanics.interaction import bars_round_circle, layers_of
from rcteach.mechanics.section import Layer
from rcteach.mechanics.shapes import Circle, Rectangle, Shape


def named(name: str) -> Named:
    return labs.find("slender-column").input(name).named


def check_bars(x: Case, calc: Calc, shape: Shape) -> None:
    """Bars of several sizes are spaced as if all were the largest. Of a bare ratio, only the cover is known."""
    sizes = x.bars.diameters if x.bars else []
    cage.check_cover(calc, cage.cover_left(x.code, x.edge, max(sizes, default=0.0)))
    cage.check_enclosed(calc, shape, x.ties)
    if not sizes:
        return
    cage.check_spacing(calc, cage.arrange(x.code, shape, places(x), sizes[0], x.edge, x.faces).clear, sizes[0])
    cage.check_count(calc, len(sizes), x.ties)
    if len(sizes) > cage.LEAST_BARS[x.ties] and len(sizes) != places(x):
        calc.check("bar_count", False, _("A rectangle needs an even number of bars"))


def places(x: Case) -> int:
    """The number of bars, raised to one that can be laid out. A check fails if it had to be."""
    count = max(len(x.bars.diameters), 4)
    return count if x.shape == "circular" else count + count % 2


def lay_out(x: Case, calc: Calc, shape: Shape, Ast: float) -> list[Layer]:
    if x.shape == "circular":
        count = places(x) if x.bars else 8
        calc.note(_("The steel is shared equally by {count} bars round the circle.", count=count))
        return layers_of(bars_round_circle(x.h, x.edge, count, Ast / count))
    if x.faces == "two":
        calc.note(_("Half of the steel lies on each of the two faces that the moment stresses most."))
        return [Layer(x.edge, Ast / 2), Layer(x.h - x.edge, Ast / 2)]
    if x.edge >= x.b / 2:
        raise InputError(_("{name} = {edge} must be less than half of b.", name=named("edge"), edge=Q(x.edge, LENGTH)))
    calc.note(_("The steel is shared equally by {count} bars round the four faces.", count=places(x) if x.bars else 16))
    if not x.bars:
        return list(smeared(x.code, shape, 1 - 2 * x.edge / x.h, "four", x.rho_t, x.fc, x.fy, x.ties).layers)
    placed = cage.arrange(x.code, shape, places(x), x.bars.diameters[0], x.edge, "four")
    return [Layer(depth, area * Ast / placed.area) for depth, area in placed.layers]


def build(x: Case, calc: Calc) -> Column:
    shape = Circle(x.h) if x.shape == "circular" else Rectangle(x.b, x.h)
    if x.edge >= x.h / 2:
        raise InputError(_("{name} = {edge} must be less than half of h.", name=named("edge"), edge=Q(x.edge, LENGTH)))
    Ast = x.bars.area if x.bars else x.rho_t * shape.area
    if Ast > 0.1201 * shape.area:
        raise InputError(_("So much steel cannot fit: the bars may take at most 12 % of the section."))
    calc.used("rho_t", Ast / shape.area)
    layers = lay_out(x, calc, shape, Ast)
    check_bars(x, calc, shape)
    return Column.of(x.code, shape, layers, x.fc, x.fy, x.ties)
