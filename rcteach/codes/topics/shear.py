"""One-way shear in normal-weight concrete: what a web resists with stirrups and without, and their spacing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg


@dataclass(frozen=True, kw_only=True)
class Web:
    """`rho` is the tension steel over b·d, and `axial` is Pu/Ag, positive in compression, which is used or refused.

    `simple` asks for the formula with no ρ in it, where the code gives a choice. Left out, `h` and `rho` earn nothing.
    `cot_theta` is the slope of the struts, where the code has a range of `slopes`; left out, the code chooses.
    """

    b: float
    d: float
    fc: float
    h: float | None = None
    rho: float = 0.0
    axial: float = 0.0
    simple: bool = False
    cot_theta: float | None = None


@dataclass(frozen=True, kw_only=True)
class Stirrup:
    """`db` is the bar's diameter, and `beta` its angle to the member's axis."""

    db: float
    fy: float
    legs: int = 2
    beta: float = 90.0


@dataclass(frozen=True, kw_only=True)
class Plain:
    """A web with no stirrups: its resistance, and the greatest shear for which the code lets it go without them."""

    resistance: float
    free: float

    def excuses(self, Vu: float) -> bool:
        """Whether this shear needs no stirrups. With no `free` shear, even an unloaded web has them."""
        return self.free > 0 and at_most(Vu, self.free)


@dataclass(frozen=True, kw_only=True)
class Spacings:
    """The widest that each rule allows. `strength` is infinite if the concrete could carry the shear."""

    strength: float
    along: float
    minimum: float

    @property
    def needed(self) -> float:
        return min(self.strength, self.along, self.minimum)


@dataclass(frozen=True, kw_only=True)
class Shares:
    """A shear, which is `factor`·(Vc + Vs), and the most that Vs may be."""

    factor: float
    Vc: float
    Vs: float
    Vs_max: float


class Reinforced(Protocol):
    """A web with one kind of stirrup, at any spacing. Its forces are design values, to compare with Vu."""

    @property
    def Av(self) -> float: ...

    @property
    def fyt(self) -> float: ...

    @property
    def concrete(self) -> float:
        """Up to this shear the minimum stirrups will do, since the concrete could carry it."""

    @property
    def cot_theta(self) -> float:
        """The slope of the struts."""

    @property
    def z(self) -> float:
        """The depth of the truss."""

    @property
    def greatest(self) -> float:
        """Beyond this the web crushes, whatever its stirrups."""

    @property
    def halving(self) -> float:
        """Beyond this the limits on spacing are tighter."""

    def spacings(self, record: Record, *, Vu: float) -> Spacings:
        """Checks `section`. Publishes s, s_max and s_minimum_steel, with the code's own results."""

    def resistance(self, record: Record, *, s: float) -> float:
        """To follow the steps that made this web."""

    def rating(self, record: Record, *, s: float) -> float:
        """The resistance again, in the few steps that stand alone."""

    def at(self, s: float) -> Reinforced:
        """As it is at this spacing, which may be too wide for the concrete to count in full."""

    def serves(self, s: float) -> float:
        """The greatest shear for which a spacing, no wider than the least stirrups', meets every rule."""

    def across(self, record: Record, *, Vu: float) -> float | None:
        """The greatest spacing of the legs, if there is a rule. Publishes s_across_max."""

    def caution_on_legs(self, *, Vu: float, apart: float) -> Msg | None: ...


class Shear(Protocol):
    strength_clause: str
    spacing_clause: str
    minimum_clause: str
    factor: float  # a resistance over the nominal strength
    research_model: str  # its formula with no stirrups, or the nearest, among `research.shear.FAILURE`
    slopes: tuple[float, float]  # the least and the greatest cot θ of the struts
    method: Msg  # how it finds the stirrups, as a heading

    def reinforced(self, record: Record, web: Web, stirrup: Stirrup, *, Vu_face: float) -> Reinforced:
        """`Vu_face` is the greatest shear, by which a code may choose its struts' angle. Publishes Av and fyt."""

    def plain(self, record: Record, web: Web) -> Plain:
        """To follow `reinforced`. Publishes Vu_no_stirrups."""

    def plain_rating(self, record: Record, web: Web) -> Plain:
        """The same, in steps that stand alone. Publishes Vc too."""

    def critical_distance(self, web: Web) -> float:
        """From the face of a support that compresses the member, to the section whose shear is designed for."""

    def concrete(
        self, record: Record, web: Web, *, title: Any, stirrups: bool = True, result: str | None = None
    ) -> float:
        """The concrete's nominal share, with at least the minimum stirrups or with none, in one step."""

    def concrete_alone(self, record: Record, web: Web, *, result: str | None = None) -> float:
        """The nominal strength with no stirrups. Publishes lambda_s, if the code has a size factor."""

    def free_of_stirrups(self, record: Record, web: Web, *, Vc: float) -> float:
        """The greatest shear that needs no stirrups, where Vc is the strength with none. Publishes Vu_no_stirrups."""

    def concrete_in_detail(self, record: Record, web: Web, *, Vd_over_M: float, result: str | None = None) -> float:
        """The concrete's nominal share beside the minimum stirrups, with all the credit that the code allows."""

    def stirrup_strength(self, record: Record, *, fy: float, result: str | None = None) -> float:
        """The yield strength that a stirrup may count on."""

    def least_stirrups(self, record: Record, web: Web, *, fyt: float, title: Any) -> float:
        """As Av/s."""

    def shares(self, record: Record, web: Web, *, Vu: float) -> Shares:
        """Publishes Vc and Vs."""

    def stirrups_needed(self, record: Record, web: Web, *, Vs: Any, fyt: float) -> Any:
        """Upright ones, as Av/s, for their share of the shear, which may be an array. Publishes Av_over_s_code."""

    def widest(self, record: Record, web: Web, *, Vs: float, title: Any, result: str | None = None) -> float:
        """The greatest spacing along the member, for stirrups with this share."""

    def widest_across(self, record: Record, web: Web, *, Vs: float) -> float | None:
        """And between their legs, if there is a rule."""

    def caution_on_size(self, web: Web) -> Msg | None:
        """For a member, or a part of one, that has no stirrups."""

    def caution_on_tests(self, *, fc: float) -> Msg | None:
        """If design counts less of this concrete's strength than a comparison with tests does."""
