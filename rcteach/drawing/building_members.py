"""The reinforcement of each kind of a building's member, as it would be drawn for the site."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from rcteach.codes.bars import Spaced
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, SPAN, Q
from rcteach.design.building.beam_bars import Detailed, Piece
from rcteach.design.building.columns import Caged
from rcteach.design.building.footings import Foundation
from rcteach.design.building.marks import Axis
from rcteach.design.building.members import BuildingDesign, Marked
from rcteach.design.building.slabs import Slab
from rcteach.design.building.stair import BEARING, Stair
from rcteach.design.footings.cap import CapDesign
from rcteach.design.slabs.strip import called
from rcteach.drawing.cage import draw_cage, section_sketch
from rcteach.drawing.panel import Panel
from rcteach.drawing.section import draw_stirrup
from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import CONCRETE, FAINT, INK, MUTED, PAPER
from rcteach.mechanics.shapes import Rectangle


def _titled(member: Marked, view: Any) -> Msg:
    return sym("{mark}: {view}", mark=member.mark, view=view)


def _bar(sketch: Sketch, x: Sequence[float], y: Sequence[float]) -> None:
    sketch.line(x, y, INK, 2.2)


def _piece(sketch: Sketch, piece: Piece, y: float, *, hook: float, until: float, slip: float) -> None:
    """A lapped end is drawn with a tick, towards the middle of the beam."""
    x, ys = [piece.start, min(piece.end, until)], [y, y]
    x, ys = [piece.start + (0 if piece.hooked[0] else -abs(slip)), *x], [y + (hook if piece.hooked[0] else slip), *ys]
    if piece.end <= until:
        x, ys = [*x, piece.end + (0 if piece.hooked[1] else abs(slip))], [*ys, y + (hook if piece.hooked[1] else slip)]
    _bar(sketch, x, ys)


def _beam_elevation(member: Marked, detail: Detailed) -> Panel:
    beam, columns = detail.beam, detail.columns
    L, h, spans = beam.demand.L, beam.section.h, beam.demand.spans
    until, left = 1.5 * L if spans > 1 else L + columns[1] / 2, -columns[0] / 2
    view = _("elevation") if spans == 1 else _("the end span, and half of the next")
    room = 0.085 * until
    sketch = Sketch("bars", _titled(member, view), (left - 0.03 * L, until + 0.03 * L), (-h - 1.7 * room, room), span=9)
    sketch.least_height = 9
    for index, c in enumerate(columns[:2]):
        above = 0.5 * room if detail.line.line.supports[0].above else 0.0
        sketch.box(index * L - c / 2, -h - 0.6 * room, index * L + c / 2, above)
    sketch.box(left, -h, until, 0)
    for index, c in enumerate(columns[:-1][:2]):
        clear = L - (c + columns[index + 1]) / 2
        for x in (index * L + c / 2 + place * clear / beam.demand.ln for place in beam.places):
            if x < until:
                sketch.line([x, x], [-beam.cover, beam.cover - h], FAINT, 1)
    inset, named = beam.cover + 20, set()
    levels = {"bottom": inset - h, "through": -inset, "extra": -inset - 0.16 * h}
    for piece in (piece for piece in detail.pieces if piece.start < until):
        way, y = 1 if piece.role == "bottom" else -1, levels[piece.role]
        _piece(sketch, piece, y, hook=way * 0.3 * h, until=until, slip=way * 0.07 * h)
        if piece.role == "extra" or piece.role not in named:
            named.add(piece.role)
            like = [each for each in detail.pieces if (each.role, each.start) == (piece.role, piece.start)]
            text = "+".join(f"{each.number}{each.size}" for each in like)
            if piece.role == "bottom":
                sketch.label(0.7 * L, -h, text, "s", bold=True)
            elif piece.role == "through":
                sketch.label(0.5 * L, 0, text, "n", bold=True)
            elif piece is like[0]:
                sketch.label(min(piece.end, until) - 0.08 * L, 0, "+" + text, "n", bold=True)
    sketch.label(0.28 * L, -h, called(beam.stirrups), "s", MUTED)
    sketch.dimension((0, -h - 0.6 * room), (L, -h - 0.6 * room), -0.3 * room, Q(L, SPAN))
    return sketch


def _beam(member: Marked, detail: Detailed) -> list[Panel]:
    beam = detail.beam
    b, h = beam.section
    sketch = section_sketch("section", _titled(member, _("at a column")), Rectangle(b, h), h, span=3, height=13)
    draw_stirrup(sketch, b, h, beam.cover, beam.stirrups.db)
    for x in np.linspace(beam.cover - b / 2, b / 2 - beam.cover, beam.web.legs)[1:-1]:
        sketch.line([x, x], [-beam.cover, beam.cover - h], MUTED, 2)
    for bar in beam.bottom.layout.bars:
        sketch.disc(bar.x, bar.rise - h, bar.db / 2)
    for bar in beam.top.layout.bars:
        sketch.disc(bar.x, -bar.rise, bar.db / 2)
    sketch.label(b / 2, -beam.top.layout.centroid, str(beam.top.bars), "e", bold=True)
    sketch.label(b / 2, beam.bottom.layout.centroid - h, str(beam.bottom.bars), "e", bold=True)
    return [_beam_elevation(member, detail), sketch]


def _column(found: BuildingDesign, member: Marked, caged: Caged) -> list[Panel]:
    cage, tie, H = caged.cage, caged.tie, found.brief.height
    h, ties = cage.shape.h, called(Spaced(*tie))
    section = section_sketch("section", _titled(member, _("section")), cage.shape, height=15)
    draw_cage(section, cage, tie.d, caged.held)
    section.label(0, -h, _("{bars}, ties {ties}", bars=str(caged.bars), ties=ties), "s", bold=True)
    lap = min(caged.lap, 0.8 * H)
    side = Sketch("bars", _titled(member, _("one storey")), (-0.7 * H, 0.7 * H), (-0.15 * H, 1.1 * H + lap), height=15)
    for z in (0, H):
        side.box(-0.35 * H, z - 0.1 * H, 0.35 * H, z, edge=MUTED)
    last = member.places[0].level == found.brief.storeys
    side.box(-h / 2, -0.13 * H, h / 2, H if last else 1.05 * H + lap)
    for z in np.arange(tie.s / 2, H, tie.s):
        side.line([cage.inset - h / 2 - cage.db, h / 2 - cage.inset + cage.db], [z, z], MUTED, 1)
    for x in (cage.inset - h / 2, h / 2 - cage.inset):
        _bar(side, [x, x, 0.2 * x] if last else [x, x], [0, H - 60, H - 60] if last else [0, H + lap])
        side.line([0.55 * x] * 2, [-0.13 * H, lap], MUTED, 2)
    side.dimension((-0.35 * H, 0), (-0.35 * H, H), 0.08 * H, Q(H, SPAN))
    side.label(h / 2, lap / 2, _("lap {length}", length=Q(caged.lap, LENGTH)), "e")
    side.label(h / 2, 0.68 * H, ties, "e", MUTED)
    return [section, side]


def _slab_section(member: Marked, slab: Slab, along: Axis) -> Panel:
    asked, mesh, h = slab.asked, slab.meshes[along], slab.h
    L, half, held = asked.span(along), asked.beams / 2, asked.held(along)
    beyond, drop = 0.1 * L, max(2.5 * h, 300.0)
    title = _titled(member, _("section along {axis}", axis=along))
    sketch = Sketch(f"bars-{along}", title, (-0.13 * L, 1.13 * L), (-drop - 0.17 * L, 0.11 * L))
    sketch.least_height = 9
    left, right = -beyond if held[0] else -half, L + (beyond if held[1] else half)
    x = [left, right, right, L + half, L + half, L - half, L - half, half, half, -half, -half, left]
    sketch.area(x, [0, 0, -h, -h, -drop, -drop, -h, -h, -drop, -drop, -h, -h], CONCRETE, INK, 1)
    inset = max(slab.cover + 5, 0.25 * h)
    if mesh.bottom:
        _bar(sketch, [half - 150, L - half + 150], [inset - h] * 2)
        sketch.label(L / 2, -h, called(mesh.bottom), "s", bold=True)
    for centre, way, inner in ((0.0, 1, held[0]), (L, -1, held[1])):
        if bars := mesh.inner if inner else mesh.outer:
            end, back = centre + way * (half + slab.reach(inner=inner)), centre - way * (beyond if inner else half - 40)
            _bar(sketch, [end, back, back], [-inset, -inset, -inset if inner else -0.6 * drop])
            sketch.label((centre + end) / 2, 0, called(bars), "n", bold=True)
    sketch.dimension((0, -drop), (L, -drop), -0.06 * L, sym("{L}, h = {h}", L=Q(L, SPAN), h=Q(h, LENGTH)))
    return sketch


def _stair(member: Marked, stair: Stair) -> list[Panel]:
    slab, main = stair.slab, stair.found.main.bars
    R, T, L, h, rise = slab.riser, slab.tread, slab.L, float(slab.h), stair.risers * slab.riser
    plumb, inset = h * math.hypot(R, T) / T, float(slab.cover) + 10
    sketch = Sketch("bars", _titled(member, _("a flight")), (-900, L + 600), (-950, rise + 450), span=12, height=17)
    x = [-BEARING, *(BEARING + step // 2 * T for step in range(2 * stair.risers)), L]
    y = [0.0, *((step + 1) // 2 * R for step in range(2 * stair.risers)), rise]
    knee = BEARING + (rise - h + plumb) * T / R
    sketch.box(L - BEARING, rise - 700, L + BEARING, rise + 300, PAPER, MUTED, hatch="/")
    sketch.area([*x, L, knee, BEARING, BEARING, -BEARING], [*y, rise - h, rise - h, -plumb, -450, -450], CONCRETE, INK)

    def soffit(at: float) -> float:
        return (at - BEARING) * R / T - plumb + 1.2 * inset

    past = knee + (h - 2.2 * inset) * T / R
    _bar(sketch, [-40, 0, past, past + 300], [soffit(0), soffit(0), soffit(past), soffit(past)])
    under, behind = rise - h + inset, knee - (plumb - 2 * inset) * T / R
    _bar(sketch, [L - 20, behind, behind - 300], [under, under, under - 300 * R / T])
    _bar(sketch, [L - 20, 0.75 * L], [rise - inset] * 2)
    _bar(sketch, [-40, 0.2 * L], [soffit(at) + plumb - 2.4 * inset for at in (-40, 0.2 * L)])
    across = np.arange(BEARING, knee, stair.found.cross.s * T / math.hypot(R, T))
    sketch.points(across, [soffit(at) + 25 for at in across], MUTED, 4)
    if main:
        sketch.label(0.55 * knee, soffit(0.55 * knee) - inset, called(main), "se", bold=True)
    sketch.label(0.25 * knee, soffit(0.25 * knee) - inset, _("across: {bars}", bars=called(stair.found.cross)), "se")
    steps = _("{n} risers of {R}, waist {h}", n=stair.risers, R=Q(R, LENGTH, 3), h=Q(h, LENGTH))
    sketch.label(0.6 * knee, 0.8 * rise, steps, "nw", MUTED)
    sketch.dimension((0, -450), (L, -450), -150, Q(L, SPAN))
    return [sketch]


def _footing(found: BuildingDesign, member: Marked, base: Foundation) -> list[Panel]:
    L, B, h, cover, dp = base.L, base.B, base.h, base.block.cover, found.brief.dp
    piled = isinstance(base, CapDesign)
    given = base.cap if isinstance(base, CapDesign) else base.footing
    x0, y0 = (base.outline[0].low, base.outline[1].low) if isinstance(base, CapDesign) else (-L / 2, -B / 2)
    piles, room = base.piles.places if isinstance(base, CapDesign) else (), 0.2 * max(L, B)
    along, across, c1, c2 = base.along.bottom, base.across.bottom, given.c1, given.c2
    frame = (x0 - room, x0 + L + room)
    above = Sketch("section", _titled(member, _("plan")), frame, (y0 - room, y0 + B + room), height=16)
    above.box(x0, y0, x0 + L, y0 + B)
    for x, y in piles:
        above.box(x - dp / 2, y - dp / 2, x + dp / 2, y + dp / 2, PAPER, MUTED, dash="dot")
    xs = np.linspace(x0 + cover, x0 + L - cover, across.count)
    for x in xs:
        above.line([x, x], [y0 + cover, y0 + B - cover], MUTED, 1)
    for y in np.linspace(y0 + cover, y0 + B - cover, along.count):
        above.line([x0 + cover, x0 + L - cover], [y, y], MUTED, 1)
    above.box(-c1 / 2, -c2 / 2, c1 / 2, c2 / 2, FAINT)
    above.dimension((x0, y0 + B), (x0 + L, y0 + B), 0.3 * room, Q(L, LENGTH))
    above.dimension((x0, y0), (x0, y0 + B), 0.3 * room, Q(B, LENGTH))
    both = _("{x} along x, {y} along y", x=str(along.bars), y=str(across.bars))
    above.label(x0 + L / 2, y0, both, "s", bold=True)

    stub, under = max(base.dowels.lap, 1.5 * room), room if piled else 0.0
    side = Sketch("bars", _titled(member, _("section")), frame, (-under - 0.7 * room, h + 1.25 * stub), height=16)
    for x in {place[0] for place in piles}:
        side.box(x - dp / 2, -under, x + dp / 2, 0, PAPER, MUTED)
    outline = [x0, x0 + L, x0 + L, c1 / 2, c1 / 2, -c1 / 2, -c1 / 2, x0]
    side.area(outline, [0, 0, h, h, h + 1.1 * stub, h + 1.1 * stub, h, h], CONCRETE, INK)
    ends, up = [x0 + cover] * 2 + [x0 + L - cover] * 2, min(14 * along.db, h - 2 * cover) if along.hooked else 0.0
    _bar(side, ends, [cover + up, cover, cover, cover + up])
    if base.along.top:
        _bar(side, ends[1:3], [h - cover] * 2)
    side.points(xs, cover + 1.5 * along.db, INK, 5)
    for x in (60 - c1 / 2, c1 / 2 - 60):
        foot = cover + 3 * along.db
        _bar(side, [x, x, x + math.copysign(220, x)], [h + stub, foot, foot])
    side.label(c1 / 2, h + stub / 2, _("dowels {bars}", bars=str(member.bars["dowels"])), "e", bold=True)
    side.label(x0 + L / 2, -under, str(along.bars), "s", bold=True)
    side.dimension((x0, 0), (x0, h), 0.3 * room, Q(h, LENGTH))
    return [above, side]


def reinforcement(found: BuildingDesign, mark: str) -> list[Panel]:
    """One or two drawings, which fill a row."""
    member = found.members[mark]
    match member.detail:
        case Slab() as slab:
            return [_slab_section(member, slab, "x"), _slab_section(member, slab, "y")]
        case Stair() as stair:
            return _stair(member, stair)
        case Detailed() as beam:
            return _beam(member, beam)
        case Caged() as caged:
            return _column(found, member, caged)
    return _footing(found, member, member.detail)
