"""A node where a strut, at theta to the horizontal, meets a bearing of length w1 and a tie or chord of height w3."""

from __future__ import annotations

import math

from rcteach.core.formula import cos, formula, sin, tan
from rcteach.core.units import Angle, Force, Length, Stress

Point = tuple[float, float]


@formula("w_2")
def strut_width(w1: Length, w3: Length, theta: Angle) -> Length:
    return w1 * sin(theta) + w3 * cos(theta)


@formula("F")
def strut_force(V: Force, theta: Angle) -> Force:
    return V / sin(theta)


@formula("T")
def tie_force(V: Force, theta: Angle) -> Force:
    return V / tan(theta)


@formula("σ")
def face_stress(F: Force, b: Length, w: Length) -> Stress:
    return F / (b * w)


@formula("σ_1")
def bearing_stress(sigma_2: Stress, w1: Length, w3: Length, theta: Angle) -> Stress:
    return sigma_2 * (1 + w3 / (w1 * tan(theta))) * sin(theta) ** 2


@formula("w_3")
def hydrostatic_height(w1: Length, theta: Angle) -> Length:
    """The height at which all three faces carry the same stress."""
    return w1 / tan(theta)


def node_outline(w1: float, w3: float, theta: float) -> list[Point]:
    """The node above the middle of its bearing, anticlockwise: the bearing's ends, the strut's face, the back's top.

    The strut's face is square to the strut. Two pairs of corners coincide when the node is hydrostatic.
    """
    ux, uy = math.cos(math.radians(theta)), math.sin(math.radians(theta))
    toe, crown = (w1 / 2, 0.0), (-w1 / 2, w3)
    along = [x * ux + y * uy for x, y in (toe, crown)]
    face = [
        (x + (max(along) - s) * ux, y + (max(along) - s) * uy) for (x, y), s in zip((toe, crown), along, strict=True)
    ]
    return [(-w1 / 2, 0.0), toe, *face, crown]
