"""A tied rectangular column under moments about both axes, with a code's φ."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rcteach.codes import Code
from rcteach.labs.parts.column_strength import Column
from rcteach.mechanics.biaxial import BiaxialSection, BiaxialState
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.interaction import Bar, layers_of
from rcteach.mechanics.roots import root
from rcteach.mechanics.shapes import Pair, Rectangle


@dataclass(frozen=True, eq=False)
class TwoWay:
    """`sides` are the column bent about x alone, and about y alone."""

    cage: Cage
    section: BiaxialSection
    sides: tuple[Column, Column]

    @property
    def for_phi(self) -> Column:
        """Where φ follows the load, the lower balanced load sets it, which is safe."""
        return min(self.sides, key=lambda side: side.curve.balanced.P)

    def at(self, angle: float, P: float) -> BiaxialState:
        """Failure with the moment in this direction, which in pure tension has none to have."""
        if self.section.Pt * (1 - 1e-9) >= P:
            return self.section.at_axis_angle(angle, P)
        return self.section.at_moment_angle(angle, P)

    def nominal_load(self, Pu: float, angle: float) -> float:
        """Pu/φ, where φ is that of the failure under Pu/φ itself."""
        column, section = self.for_phi, self.section

        @lru_cache
        def excess(phi: float) -> float:
            P = Pu / phi
            follows = column.code.columns.old.PHI_FOLLOWS_STRAIN
            eps_t = self.at(angle, min(max(P, section.Pt), section.Po)).eps_t if follows else 0.0
            return phi - column.phi(P, eps_t)

        for phi in (column.phi_c, 0.9):
            if not excess(phi):
                return Pu / phi
        return Pu / float(root(lambda phi: excess(float(phi)), column.phi_c, 0.9))

    def bresler_contour(self, P: float) -> Pair:
        """Mx and My, in the first quadrant, of every load for which Bresler's formula gives P."""
        Po = self.section.Po
        if not 1e-4 * Po < P < Po * (1 - 1e-6):
            return np.array([]), np.array([])
        share, spare = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2, 1 / P - 1 / Po
        alone = [1 / (1 / Po + spare * part) for part in (1 - share, share)]
        Mx, My = (P * side.section.ultimate(load).M / load for side, load in zip(self.sides, alone, strict=True))
        return Mx, My


@lru_cache(maxsize=8)
def two_way(code: Code, cage: Cage, fc: float, fy: float) -> TwoWay:
    b, h = cage.b, cage.shape.h
    upright = Column.of(code, cage.shape, cage.layers, fc, fy)
    sideways = Column.of(code, Rectangle(h, b), layers_of(Bar(y, b / 2 - x, area) for x, y, area in cage.bars), fc, fy)
    section = BiaxialSection(Rectangle(b, h), cage.bars, upright.section.concrete, upright.section.steel)
    return TwoWay(cage, section, (upright, sideways))
