"""Seven D-regions, each with a truss that follows its stresses. Sizes are in mm, and forces in N."""

from __future__ import annotations

from dataclasses import replace

from rcteach.core.record import at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, Q
from rcteach.design.trusses.drawing import Drawing, read_drawing
from rcteach.design.trusses.region import Bearing, Region, corners
from rcteach.mechanics.plane_stress import Box
from rcteach.mechanics.plane_truss import Point

UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)
_THINNEST = 100.0  # of the concrete beside an opening or a notch


def _drawn(members: str, **nodes: Point) -> Drawing:
    return read_drawing("reference", " ".join([members, *(f"{n}:{x:.0f}:{y:.0f}" for n, (x, y) in nodes.items())]))


def _inset(h: float) -> float:
    """Of a node from its face: about a tenth of the depth, and room for two layers of bars."""
    return min(max(10.0 * round(h / 100), 100.0), 200.0, float(round(h / 4)))


def _supports(*, L: float, a: float, P: float, w: float, depth: float) -> tuple[Bearing, Bearing]:
    if not (at_most(w, a) and at_most(a, L - w)):
        text = _(
            "The load, {a} from the left support, must be at least {w} from each support of a span of {L}.",
            a=Q(a, LENGTH),
            w=Q(w, LENGTH),
            L=Q(L, LENGTH),
        )
        raise InputError(text)
    return Bearing("A", (0.0, 0.0), UP, P * (L - a) / L, w, depth), Bearing("B", (L, 0.0), UP, P * a / L, w, depth)


def deep_beam(*, L: float, h: float, a: float, P: float, w: float, end: float) -> Region:
    """From the left support. Each plate is `w` long, with `end` of concrete beyond a support's."""
    box, depth = (-w / 2 - end, 0.0, L + w / 2 + end, h), _inset(h)
    bearings = (*_supports(L=L, a=a, P=P, w=w, depth=depth), Bearing("C", (a, h), DOWN, P, w, depth))
    return Region(box=box, outline=corners(box), bearings=bearings, reference=_drawn("AB AC BC"))


def wall(*, L: float, h: float, a: float, P: float, w: float, end: float, opening: Box) -> Region:
    """Where the opening is in a strut's way, a sloping tie passes over it, and a pier beside it takes the reaction."""
    plain, (left, bottom, right, top) = deep_beam(L=L, h=h, a=a, P=P, w=w, end=end), opening
    if not at_most(_THINNEST, min(left - plain.box[0], bottom, plain.box[2] - right, h - top)):
        raise InputError(_("The opening must leave at least {least} of wall all round it.", least=Q(_THINNEST, LENGTH)))
    depth, reference = _inset(h), plain.reference
    on_left = left + right < 2 * a
    near, far = (left, right) if on_left else (L - right, L - left)
    run, rise = a if on_left else L - a, h - 2 * depth
    if depth + rise * near / run < top + w and depth + rise * far / run > bottom - w and far < run:
        foot = min(max(run, 2 * far), (run + L) / 2)
        head = min(depth + (top + depth / 2) * foot / (foot - far), h - depth)
        if on_left:
            reference = _drawn("AD CD DE CE BE BC", D=(0, head), E=(foot, depth))
        else:
            reference = _drawn("BD CD DE CE AE AC", D=(L, head), E=(L - foot, depth))
    return replace(plain, openings=(opening,), reference=reference)


def dapped_end(*, L: float, h: float, a: float, P: float, w: float, end: float, dap: float) -> Region:
    """The left support stands under a nib, whose notch is `dap` high. A hanger lifts the load into the nib."""
    plain, face, depth = deep_beam(L=L, h=h, a=a, P=P, w=w, end=end), w / 2 + _THINNEST, _inset(h)
    if not at_most(dap + 3 * depth, h):
        text = _("A notch {dap} high leaves too thin a nib in a depth of {h}.", dap=Q(dap, LENGTH), h=Q(h, LENGTH))
        raise InputError(text)
    (left, _bottom, right, _top), (support, *others) = plain.box, plain.bearings
    hanger = face + 1.5 * depth
    nodes = {"D": (hanger, h - depth), "E": (hanger + 0.9 * dap, dap + depth), "F": (hanger, depth)}
    return Region(
        box=plain.box,
        notches=((left, 0.0, face, dap),),
        outline=((face, 0.0), (right, 0.0), (right, h), (left, h), (left, dap), (face, dap)),
        bearings=(support._replace(at=(0.0, dap)), *others),
        reference=_drawn("AD AE DE DF EF BF CE CD BC", **nodes),
    )


def corbel(*, h: float, a: float, P: float, w: float, end: float, column: float) -> Region:
    """From the corner under the corbel. Below, the column's far bars pull and its near face is pressed."""
    if not at_most(w / 2, a):
        text = _(
            "The plate runs into the column: it is {w1} long, and its centre is {a} from the face.",
            w1=Q(w, LENGTH),
            a=Q(a, LENGTH),
        )
        raise InputError(text)
    depth, tip, low, high = _inset(min(h, column)), a + w / 2 + end, -column, h + column / 2
    far, near, cut = depth - column, -depth, ((-column, low), (0.0, low))
    pull = P * (a - near) / (near - far)
    return Region(
        box=(-column, low, tip, high),
        notches=((0.0, low, tip, 0.0), (0.0, h, tip, high)),
        outline=(*cut, (0.0, 0.0), (tip, 0.0), (tip, h), (0.0, h), (0.0, high), (-column, high)),
        bearings=(
            Bearing("A", (a, h), DOWN, P, w, depth),
            Bearing("B", (far, low), UP, -pull, 2 * depth, depth, cut),
            Bearing("C", (near, low), UP, P + pull, 2 * depth, depth, cut),
        ),
        reference=_drawn("AD AE DE BD CE", D=(far, h - depth), E=(near, depth)),
    )


def pile_cap(*, L: float, h: float, a: float, P: float, w: float, end: float, column: float) -> Region:
    """On piles `w` wide. Half of the load acts at each quarter point of the column."""
    box, depth = (-w / 2 - end, 0.0, L + w / 2 + end, h), _inset(1.5 * h)
    piles = (pile._replace(length=w) for pile in _supports(L=L, a=a, P=P, w=column / 2, depth=depth))
    if not at_most(w, L):
        text = _(
            "The piles overlap: each is {pile} wide, and their centres are {spacing} apart.",
            pile=Q(w, LENGTH),
            spacing=Q(L, LENGTH),
        )
        raise InputError(text)
    halves = (
        Bearing(name, (a + side * column / 4, h), DOWN, P / 2, column / 2, _inset(h))
        for name, side in (("C", -1), ("D", 1))
    )
    diagonal = "" if abs(a - L / 2) < 1e-6 else "BC" if a > L / 2 else "AD"
    reference = _drawn(f"AB AC BD CD {diagonal}")
    return Region(box=box, outline=corners(box), bearings=(*piles, *halves), reference=reference, in_ground=True)


def anchorage_zone(*, h: float, P: float, w: float) -> Region:
    """From the middle of a tendon's plate. Each half of its force spreads to half of the depth."""
    if not at_most(w, 0.9 * h):
        raise InputError(_("A plate of {w} is too long for a depth of {h}.", w=Q(w, LENGTH), h=Q(h, LENGTH)))
    box, depth = (0.0, -h / 2, 1.5 * h, h / 2), _inset(h)
    cut = (box[2], -h / 2), (box[2], h / 2)
    return Region(
        box=box,
        outline=corners(box),
        bearings=(
            Bearing("A", (0.0, w / 4), RIGHT, P / 2, w / 2, depth),
            Bearing("B", (0.0, -w / 4), RIGHT, P / 2, w / 2, depth),
            Bearing("C", (box[2], h / 4), LEFT, P / 2, h / 2, depth, cut),
            Bearing("D", (box[2], -h / 4), LEFT, P / 2, h / 2, depth, cut),
        ),
        reference=_drawn("AB AE BF EF CE DF", E=(depth + h / 2, h / 4), F=(depth + h / 2, -h / 4)),
    )


def frame_corner(*, h: float, column: float, M: float) -> Region:
    """From its inner corner, where a beam `h` deep meets a column. A positive moment closes it."""
    depth, right, low = _inset(min(h, column)), 1.5 * h, -1.2 * column
    beam, foot = ((right, 0.0), (right, h)), ((-column, low), (0.0, low))
    level, upright = M / (h - 2 * depth), M / (column - 2 * depth)
    return Region(
        box=(-column, low, right, h),
        notches=((0.0, low, right, 0.0),),
        outline=(*foot, (0.0, 0.0), *beam, (-column, h)),
        bearings=(
            Bearing("A", (right, h - depth), LEFT, -level, 2 * depth, depth, beam),
            Bearing("B", (right, depth), LEFT, level, 2 * depth, depth, beam),
            Bearing("C", (depth - column, low), UP, -upright, 2 * depth, depth, foot),
            Bearing("D", (-depth, low), UP, upright, 2 * depth, depth, foot),
        ),
        reference=_drawn("AE CE BF DF EF", E=(depth - column, h - depth), F=(-depth, depth)),
    )
