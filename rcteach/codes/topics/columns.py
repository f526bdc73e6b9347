"""Short columns: their loads, what a section resists, and their bars, ties and spirals."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, Protocol

import numpy as np

from rcteach.core.formula import Formula
from rcteach.core.record import Record
from rcteach.core.text import Msg
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.interaction import Interaction
from rcteach.mechanics.materials import Law

if TYPE_CHECKING:
    from rcteach.codes.code import Code
    from rcteach.codes.topics.safety import DesignMaterials

Ties = Literal["tied", "spiral"]


@dataclass(frozen=True, kw_only=True)
class Failure:
    """The forces in a section as it fails with its top the more compressed face, and the strain in its far bars."""

    P: float
    M: float
    eps_t: float


@dataclass(frozen=True, kw_only=True)
class Spiral:
    """`ds` is the core's diameter, to the outside of the spiral, and `D` the column's. Strengths are as specified."""

    D: float
    db: float
    Ag: float
    ds: float
    d_tie: float
    fc: float
    fyh: float


@dataclass(frozen=True, kw_only=True)
class Hoops:
    """Of a rectangle. `hc` is the core's side in the weaker direction, and `held` the number of bars that are held."""

    Ag: float
    Ac: float
    hc: float
    s: float
    held: int
    fc: float
    fyh: float


@dataclass(frozen=True, kw_only=True)
class Wording:
    """What a code calls the forces at failure: in general, `along` a load's own line, and `under` a given load."""

    load: Msg
    moment: Msg
    load_along: Msg
    moment_along: Msg
    why_along: Msg
    moment_under: Msg
    cap: Msg
    design_curve: Msg
    failure_curve: Msg


class Reduction(Protocol):
    """From one section's forces at failure to its resistances. Where a code factors the materials, each factor is 1."""

    @property
    def Po(self) -> float:
        """The most compression that the code counts."""

    @property
    def cap(self) -> float:
        """The most factored compression."""

    @property
    def caution(self) -> Msg | None:
        """Why Po is less than the section's own, if it is."""

    def factor(self, P: float, eps_t: float) -> float:
        """The resistances over the forces at this failure, but for the cap."""

    def corners(self) -> np.ndarray:
        """Depths of the neutral axis that a curve needs, in order to follow the factor."""

    def force_for(self, Pu: float, strain_under: Callable[[float], float]) -> float:
        """The axial force at failure whose resistance is Pu. `strain_under` gives eps_t for such a force."""

    def axial(self, record: Record) -> None:
        """Writes `Po` and `cap`. Publishes the code's own results, such as Po and phiPn_max."""

    def bending(self, record: Record, failure: Failure) -> tuple[float, float]:
        """The factor, and the resistance to a moment. Publishes the code's own results, such as phi and phiMn."""

    def point(self, record: Record, failure: Failure) -> float:
        """Writes both resistances, even above the cap, and gives the factor. Publishes phiPn too, or its like."""

    def along(self, record: Record, failure: Failure) -> None:
        """Writes both resistances of a failure on a load's own line, or else that the cap governs."""


class Columns(Protocol):
    strength_clause: str
    cap_clause: str
    steel_clause: str
    spacing_clause: str
    Pu: Formula  # of PD and PL
    e_min: Formula  # of h
    usual_cover: float  # clear, over the ties
    least_cover: float
    least_bar: float  # its diameter
    usual_reduction: str  # the rule for the live load of many floors
    wording: Wording

    def modulus(self, record: Record, *, fc: float) -> float:
        """The concrete's."""

    def concrete(self, materials: DesignMaterials, *, fc: float) -> Law:
        """The block, with any limit on the strain of a section that is wholly compressed."""

    def tilted_concrete(self, record: Record, materials: DesignMaterials, *, fc: float) -> Law:
        """The law for a rectangle that is bent about both axes."""

    def contour_exponent(
        self, record: Record, materials: DesignMaterials, *, P: float, Ag: float, Ast: float
    ) -> float | None:
        """The a of Σ(M/M_R)^a ≤ 1 for two moments, if the code has such a rule."""

    def with_wind(self, record: Record, *, PD: float, PL: float, PW: float) -> tuple[float, float]:
        """The greatest and the least factored load. Publishes Pu_wind and Pu_uplift."""

    def area_needed(self, record: Record, code: Code, *, Pu: float, fc: float, fy: float, rho_t: float) -> float:
        """The gross area of a tied column with no moment. Publishes Ag."""

    def tension_resistance(self, record: Record, *, h: float, fy: float, rho_t: float) -> float:
        """Of a square column."""

    def reduction(self, curve: Interaction, *, fc: float, fy: float, ties: Ties) -> Reduction:
        """For the section of this curve, which has these specified strengths."""

    def compression_factor(self, ties: Ties) -> float:
        """The factor on a section that fails in compression."""

    def steel_limits(self, *, Ag: float, fy: float, Pu: float = 0.0) -> tuple[float, float]:
        """The least and the most steel, over Ag."""

    def steel_needed(self, record: Record, *, rho_t: float, Ag: float, fy: float, Pu: float) -> float:
        """The area for this ratio, or the least if that is more. Publishes As."""

    def least_bars(self, ties: Ties) -> int: ...

    def least_clear(self, db: float) -> float:
        """Between two bars."""

    def least_tie(self, db: float) -> float:
        """The diameter of the thinnest tie round such bars."""

    def least_spiral(self, db: float) -> float: ...

    def check_cover(self, record: Record, cover: float) -> None: ...

    def widest_ties(self, cage: Cage, *, d_tie: float) -> float:
        """Their greatest spacing."""

    def holds_enough(self, cage: Cage, held: str) -> bool: ...

    def check_ties(self, record: Record, cage: Cage, *, d_tie: float, s: float, held: str) -> None:
        """Publishes s_max."""

    def counted_strength(self, record: Record, fyh: float) -> float:
        """The yield strength of a spiral or of seismic hoops, written down if the code counts less than all of it."""

    def spiral_needed(self, *, Ag: float, Ac: float, fc: float, fyh: float) -> float:
        """Its volume over the core's, if all of fyh counts."""

    def spiral_pitches(self, spiral: Spiral) -> tuple[float, float]:
        """The closest and the widest pitch. No spiral of this size will do if the first is the greater."""

    def check_spiral(self, record: Record, spiral: Spiral, *, s: float) -> None:
        """Publishes rho_s and rho_s_min, if the code asks for a ratio."""

    def seismic_hoops(self, record: Record, hoops: Hoops, *, Pu: float | None) -> tuple[float, bool]:
        """Their least area, and False if a factored load, which is missing, might raise it. Publishes Ash_min."""
