"""Beams in bending: what a section resists, and how much steel it may have."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, Protocol

from rcteach.codes.code import Code
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.formula import Formula
from rcteach.core.record import Record
from rcteach.core.text import Msg
from rcteach.mechanics.section import Layer, Section
from rcteach.mechanics.shapes import Rectangle, Shape, Tee


@dataclass(frozen=True, kw_only=True)
class LumpedBeam:
    """A section with its tension steel at `d`, whose outermost layer lies `spread` deeper. A `bf` of 0 is no flange.

    `fc` and `fy` are the specified strengths.
    """

    code: Code
    b: float
    h: float
    d: float
    As: float
    fc: float
    fy: float
    spread: float = 0.0
    As_top: float = 0.0
    d_top: float = 0.0
    bf: float = 0.0
    hf: float = 0.0
    flange_in_tension: bool = False

    @cached_property
    def materials(self) -> DesignMaterials:
        return self.code.safety.materials(fc=self.fc, fy=self.fy)

    @property
    def rho(self) -> float:
        return self.As / (self.b * self.d)

    @property
    def is_tee(self) -> bool:
        """Whether a flange takes compression."""
        return self.bf > self.b and not self.flange_in_tension

    @property
    def is_plain(self) -> bool:
        """Whether it bends as a rectangle with no top steel."""
        return not (self.is_tee or self.As_top)

    @property
    def shape(self) -> Shape:
        if self.bf <= self.b:
            return Rectangle(self.b, self.h)
        tee = Tee(self.b, self.h, self.bf, self.hf)
        return tee.flipped() if self.flange_in_tension else tee

    @cached_property
    def section(self) -> Section:
        layers = [Layer(self.d, self.As)]
        if self.As_top:
            layers.append(Layer(self.d_top, self.As_top))
        return Section(self.shape, layers, self.materials.concrete, self.materials.steel)

    def ratio_for(self, c: float) -> float:
        """The yielded tension steel, over b·d, that puts the neutral axis at c."""
        state = self.section.at_depth(c)
        return float(state.Cc + state.bar_force[1:].sum()) / self.materials.fy / (self.b * self.d)


@dataclass(frozen=True, kw_only=True)
class Couple:
    """The forces in a section at failure, whose moment `formula` gives from `arguments`."""

    formula: Formula
    arguments: dict[str, Any]
    c: float
    eps_s: float


@dataclass(frozen=True, kw_only=True)
class Resisted:
    """`M` is the couple's moment, and `resistance` what a factored moment is compared with."""

    M: float
    resistance: float
    eps_t: float


@dataclass(frozen=True, kw_only=True)
class Ceiling:
    """The most steel as a ratio on b·d, and the words and clause of its check."""

    rho: float
    title: Msg
    clause: str


@dataclass(frozen=True, kw_only=True)
class Slab:
    """A slab `hf` thick on one or two `sides` of a web `b` wide, with `sw` clear to the next. `ln` is a clear span."""

    b: float
    hf: float
    L: float
    ln: float
    sw: float
    sides: int
    span: Literal["simple", "end", "inner"]


class Flexure(Protocol):
    strength_clause: str
    least_clause: str

    def resistance(self, record: Record, beam: LumpedBeam, couple: Couple) -> Resisted:
        """Publishes the code's own results, such as Mn and phiMn."""

    def factor(self, *, eps_t: float, eps_y: float) -> float:
        """The resistance over the couple's moment, for this strain in the outermost steel."""

    def least_ratio(self, record: Record, *, fc: float, fy: float, result: str | None = None) -> Any:
        """Of a rectangle, from the specified strengths."""

    def least_steel(self, record: Record, beam: LumpedBeam) -> float:
        """As a ratio on b·d, for the section as it is. Publishes rho_min."""

    def balanced_ratio(self, record: Record, materials: DesignMaterials) -> float:
        """Of the rectangle b × d with no top steel. Publishes rho_b."""

    def most_steel(self, record: Record, beam: LumpedBeam, *, rho_b: float) -> Ceiling:
        """Publishes rho_max."""

    def overhang(self, record: Record, slab: Slab) -> float:
        """How far beyond a face of the web the slab acts as a flange in compression. Publishes overhang."""

    def moment_needed(self, record: Record, *, Mu: float) -> float:
        """The couple's moment that a ductile section needs."""

    def stress_needed(self, record: Record, *, Mu: float, b: float, d: float, result: str | None = None) -> float:
        """The couple's moment over b·d² that a ductile section needs."""

    def size_needed(self, record: Record, *, Mu: float, Rn: float) -> float:
        """b·d², for a ductile section with this moment over b·d². Publishes bd2."""
