"""How a rectangular panel of slab, S × L with S ≤ L, hands its load to the four beams round it."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.formula import formula
from rcteach.core.units import FloorLoad, Force, Length, LineLoad, Moment, Ratio
from rcteach.mechanics.loading import Loading, trapezoid

ONE_WAY_BELOW = 0.5  # of S/L


@formula("m")
def side_ratio(S: Length, L: Length) -> Ratio:
    return S / L


@formula("w_peak")
def peak_load(w: FloorLoad, S: Length) -> LineLoad:
    """Of the triangle and the trapezoid; and all along a long beam, if the panel spans one way."""
    return w * S / 2


@formula("W_short")
def short_total(w: FloorLoad, S: Length) -> Force:
    return w * S**2 / 4


@formula("W_long")
def long_total(w: FloorLoad, S: Length, L: Length) -> Force:
    return w * S * (2 * L - S) / 4


@formula("W_long")
def one_way_total(w: FloorLoad, S: Length, L: Length) -> Force:
    return w * S * L / 2


@formula("w_short")
def short_equivalent(w: FloorLoad, S: Length) -> LineLoad:
    """The uniform load that gives a simple span the triangle's moment. It is too heavy to be taken to the columns."""
    return w * S / 3


@formula("w_long")
def long_equivalent(w: FloorLoad, S: Length, m: Ratio) -> LineLoad:
    return w * S / 3 * (3 - m**2) / 2


@formula("M_F")
def short_fixed_end(w: FloorLoad, S: Length) -> Moment:
    return 5 * w * S**3 / 192


@formula("M_F")
def long_fixed_end(w: FloorLoad, S: Length, L: Length, m: Ratio) -> Moment:
    return w * S * L**2 / 24 * (1 - m**2 / 2 + m**3 / 8)


def spans_one_way(S: float, L: float) -> bool:
    return S / L < ONE_WAY_BELOW * (1 - 1e-9)


@dataclass(frozen=True, kw_only=True)
class Tributary:
    """The part of a panel that one beam carries: `depth` deep, reached over `rise` from each end of its `length`."""

    length: float
    depth: float
    rise: float

    @property
    def area(self) -> float:
        return self.depth * (self.length - self.rise)

    @property
    def equivalent_depth(self) -> float:
        """Of the even strip that gives a simple span the same moment."""
        return self.depth * (1 - 4 / 3 * (self.rise / self.length) ** 2)

    def loading(self, w: float, *, start: float = 0.0) -> Loading:
        return trapezoid(w * self.depth, start=start, end=start + self.length, rise=self.rise)


def tributary(*, along: float, across: float, one_way: bool = False) -> Tributary:
    """Of the beam on the side `along`. `one_way` makes the panel span across onto it, whatever its shape."""
    S, L = sorted((along, across))
    if one_way or spans_one_way(S, L):
        return Tributary(length=along, depth=across / 2 if one_way or along > across else 0.0, rise=0.0)
    return Tributary(length=along, depth=S / 2, rise=S / 2)
