"""Deformed bars: the length that one needs, straight, hooked or lapped; and the hooks of stirrups."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, Protocol

from rcteach.codes.anchorage import Embedded, Stepper, quietly
from rcteach.core.record import Record
from rcteach.core.text import Msg

Kind = Literal["straight", "hook", "lap", "compression", "compression_lap"]
COMPRESSED: tuple[Kind, ...] = ("compression", "compression_lap")
LAPS: tuple[Kind, ...] = ("lap", "compression_lap")


@dataclass(frozen=True, kw_only=True)
class Published:
    """A rule as the literature knows it. Codes that print the same rule share it."""

    id: str
    name: Msg


@dataclass(frozen=True, kw_only=True)
class Hook:
    """`bend` is the diameter inside the bend."""

    bend: float
    tail: float


@dataclass(frozen=True, kw_only=True)
class StirrupEnd:
    """Bent through `angle` round a main bar. `reach` is from the member's mid-depth to the outside of the bend."""

    db: float
    angle: int
    fc: float
    fy: float
    reach: float


class Bond(Protocol):
    """The last formula of each length has the symbol l_d, l_dh, l_st, l_dc or l_sc, whatever its step shows."""

    published: Published
    top_depth: float  # with more fresh concrete than this below it, a bar is a top bar

    def straight(self, bar: Embedded, step: Stepper = quietly) -> float: ...

    def hooked(self, bar: Embedded, step: Stepper = quietly) -> float:
        """To the outside of the bend."""

    def lapped(self, bar: Embedded, step: Stepper = quietly, share: float = 1.0) -> float:
        """With this share of the bars spliced at one place."""

    def compressed(self, bar: Embedded, step: Stepper = quietly) -> float:
        """Straight, since a hook is of no use in compression."""

    def lapped_in_compression(self, bar: Embedded, step: Stepper = quietly, share: float = 1.0) -> float: ...

    def stirrup_hook(self, record: Record, end: StirrupEnd) -> Hook:
        """Publishes bend and tail, and checks whatever else its anchorage needs."""

    def hook(self, record: Record, *, db: float, angle: int) -> Hook:
        """The standard hook of 90° or 180°. Publishes bend and tail."""

    def stress_to_reach(self, record: Record, bar: Embedded, kind: Kind) -> float:
        """The stress that the length develops."""

    def check(self, record: Record, bar: Embedded, kind: Kind) -> None:
        """Check what no length would cure, and caution where the length gives no credit."""

    def least_Ktr(self, bar: Embedded, kind: Kind) -> float:
        """The stirrups that are demanded along the bar, whatever its length."""

    def crowded(self, bar: Embedded, kind: Kind) -> bool:
        """Whether its cover or its spacing puts it in a class that needs a greater length."""

    def reads(self, kind: Kind) -> frozenset[str]:
        """The fields of `Embedded`, besides db, fc and fy, that can bear on this kind of anchorage; and "share"."""
