"""Torsion with shear, by the thin tube and the space truss: the steel that one section needs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, Protocol

from rcteach.codes.topics.shear import Shear, Web
from rcteach.core.record import Record
from rcteach.core.text import Msg

Kind = Literal["equilibrium", "compatibility"]


@dataclass(frozen=True, kw_only=True)
class Twisted:
    """`x0` and `y0` are on the closed stirrup's centre line, and `edge` is from a face to the long bars' centres.

    A slab `hf` thick is cast on so many `sides`. `wall` is a hollow section's thickness. `theta` is the struts' angle.
    """

    b: float
    h: float
    d: float
    x0: float
    y0: float
    edge: float
    fc: float
    fy: float
    fyt: float
    theta: float
    sides: int
    hf: float
    wall: float | None

    @property
    def web(self) -> Web:
        """What carries the shear. Its tension steel earns nothing."""
        return Web(b=2 * self.wall if self.wall else self.b, d=self.d, h=self.h, fc=self.fc, simple=True)


@dataclass(frozen=True, kw_only=True)
class Envelope:
    """The torques and shears that do not crush a section: (T/torque)^power + (V/shear)^power ≤ 1."""

    torque: float
    shear: float
    power: int


@dataclass(frozen=True, kw_only=True)
class Needs:
    """What a section needs, as areas per length but for `Al`. `At` is one leg; `Av` and `least` are all the legs.

    `torque` is what it is designed for: none if the code lets it be left out. The design takes it as cracked from
    `cracking`. `closed` says whether the rules for a torsion cage hold. `thickness` is the tube's wall, and
    `overhang` the slab that counts on each side. `across` is the greatest spacing of the legs, if there is a rule.
    """

    torque: float
    cracking: float
    closed: bool
    At: float
    Av: float
    least: float
    Al: float
    s_max: float
    across: float | None
    thickness: float
    overhang: float
    envelope: Envelope
    fits: bool


class Torsion(Protocol):
    caution: Msg | None  # on where these rules come from
    angles: tuple[float, float]  # the least and the greatest θ
    strength_clause: str
    spacing_clause: str
    bars_clause: str
    bars_apart: float  # the most, round the perimeter
    least_bar: float  # a long bar's diameter
    bar_over_spacing: float  # and the least that it may be, over the stirrups' spacing

    def needs(self, record: Record, shear: Shear, beam: Twisted, *, Tu: float, Vu: float, kind: Kind) -> Needs:
        """Checks `section`. Publishes Tu_design, Tcr, At_over_s, Av_over_s, Al and s_max, with the code's own."""

    def resistance(self, record: Record, shear: Shear, beam: Twisted, *, At: float, Al: float) -> float:
        """The design torque of this steel, whatever the concrete could bear. Publishes resistance."""
