"""The shear that one strut carries straight from a point load to the support, by Collins and Mitchell."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.mechanics.roots import root
from rcteach.research.strut_and_tie import COLLINS_NODES, cross_strain, softened


@dataclass(frozen=True, kw_only=True)
class DirectStrut:
    """The nominal shear, and at that shear the strut's angle, its width at the support, its strength and lever arm."""

    V: Any
    theta: Any
    w2: Any
    fce: Any
    z: Any
    eps_s: Any


def direct_strut(
    a_over_d: Any, *, b: float, d: float, h: float, As: float, fc: float, fy: float, bearing: float, Es: float
) -> DirectStrut:
    """Where the strut, or the node under it, crushes at a support whose plate is `bearing` long. Floats or arrays.

    The tie is 2·(h − d) high, and is taken as anchored. Its yielding is left to the flexural strength M_n/a: beyond
    that load the tie's strain and the lever arm stay as they were at yield.
    """
    a, w3 = np.asarray(a_over_d, dtype=float) * d, 2 * (h - d)
    chord, node = COLLINS_NODES["ccc"] * fc * b, COLLINS_NODES["cct"] * fc
    deepest = min(As * fy / chord, d)

    def under(V: Any) -> DirectStrut:
        depth = np.minimum(d - np.sqrt(np.maximum(d * d - 2 * V * a / chord, 0.0)), deepest)
        z, eps_s = d - depth / 2, depth * chord / (As * Es)
        slope = np.arctan(z / a)
        theta, w2 = np.degrees(slope), bearing * np.sin(slope) + w3 * np.cos(slope)
        fce = np.minimum(softened.fn(fc, cross_strain.fn(eps_s, theta)), node)
        carried = np.minimum(fce * w2 * np.sin(slope), node * bearing) * b
        return DirectStrut(V=carried, theta=theta, w2=w2, fce=fce, z=z, eps_s=eps_s)

    return under(root(lambda V: V - under(V).V, 0 * a, 1.001 * node * bearing * b + 0 * a))
