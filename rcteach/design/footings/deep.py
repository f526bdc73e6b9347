"""A deep cap as a truss: a strut from a quarter of the column to each pile, and ties over the piles' heads."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rcteach.core.formula import atan, cos, formula, greatest, sin
from rcteach.core.member import NMM
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import MOMENT, STRESS, Angle, Force, Length, Moment, Q, Stress
from rcteach.design.footings.block import Block
from rcteach.design.trusses.strengths import Strutted, introduce
from rcteach.mechanics.soil import Point

DEEP = 2  # effective depths from the face, within which every pile of a deep cap lies


@formula("z")
def truss_depth(d: Length) -> Length:
    return 0.9 * d


@formula("T", names={"M": "ΣR·a"})
def tie_force(M: Moment, z: Length) -> Force:
    return M / z


@formula("θ")
def strut_angle(z: Length, a: Length) -> Angle:
    return atan(z / a)


@formula("σ")
def node_stress(R: Force, dp: Length, theta: Angle, wt: Length) -> Stress:
    return greatest(R / dp**2, R / (sin(theta) * dp * (dp * sin(theta) + wt * cos(theta))))


@dataclass(frozen=True, kw_only=True)
class Tie:
    """The ties in one direction, together. `theta` is the slope of the outermost struts, seen from the side."""

    T: float
    As: float
    theta: float


@dataclass(frozen=True, kw_only=True)
class CapTruss:
    """`ties` are along x and along y: None, where the cap is slender that way or has no pile to tie."""

    z: float
    ties: tuple[Tie | None, ...]


def _is_deep(block: Block, offsets: Sequence[float], c: float) -> bool:
    far = max(map(abs, offsets))
    steep = math.degrees(math.atan2(truss_depth(d=block.d), far - c / 4)) >= block.code.strut_and_tie.least_angle
    return c / 4 < far <= c / 2 + DEEP * block.d and steep


def truss_of(
    record: Record, block: Block, places: Sequence[Point], R: Sequence[float], *, column: Point, dp: float
) -> CapTruss | None:
    """None for a slender cap, or if a pile pulls. Checks `node`. Publishes z, and T and As_tie each way."""
    deep = [_is_deep(block, [place[axis] for place in places], column[axis]) for axis in (0, 1)]
    if not any(deep) or min(R) < 0:
        return None
    record.heading(_("A deep cap: struts and ties"))
    basis = introduce(record, block.code, Strutted(b=dp, fc=block.fc, units=NMM), web_steel=False)
    z = record.step(_("Depth of the truss"), truss_depth, d=block.d, result="z")
    ties: list[Tie | None] = [None, None]
    for axis in (axis for axis in (0, 1) if deep[axis]):
        offsets, top, suffix = [place[axis] for place in places], column[axis] / 4, ("", "_y")[axis]
        M = max(sum(r * max(side * x - top, 0) for r, x in zip(R, offsets, strict=True)) for side in (1, -1))
        why = _("The piles of one side, each times its distance a from the column's quarter point.")
        M = record.solved(_("Moment about the top node"), "ΣR·a", max(M, 0.0), MOMENT, why=why)
        title = _("Force in the ties along {axis}", axis="xy"[axis])
        T = record.step(title, tie_force, M=M, z=z, result="T" + suffix)
        title = _("Steel for the ties")
        As = basis.safety.steel(record, title, T=T, fy=block.fy, symbol="A_s,tie", result="As_tie" + suffix)
        ties[axis] = Tie(T=T, As=As, theta=strut_angle(z=z, a=max(map(abs, offsets)) - top))
    wt = 2 * (block.h - block.d)
    runs = [max(math.hypot(*(max(abs(at[axis]) - column[axis] / 4, 0) for axis in (0, 1))), 1.0) for at in places]
    a, worst = max(
        zip(runs, R, strict=True),
        key=lambda each: round(node_stress(R=each[1], dp=dp, theta=strut_angle(z=z, a=each[0]), wt=wt), 9),
    )
    theta = record.step(_("Slope of the strut to the worst pile"), strut_angle, z=z, a=a, result="theta")
    why = _("On the pile's head, or on the end of the strut. The node is w_t = 2·(h − d) high.")
    stress = record.step(_("Stress in the node over it"), node_stress, R=worst, dp=dp, theta=theta, wt=wt, why=why)
    allowed = basis.safety.stress(record, fce=basis.strengths.node(record, "ctt" if all(deep) else "cct"))
    both = ("σ", Q(stress, STRESS)), (block.code.symbol("φf_ce"), Q(allowed, STRESS))
    record.compare("node", _("The node over a pile"), *both)
    basis.rewrite(record)
    return CapTruss(z=z, ties=tuple(ties))
