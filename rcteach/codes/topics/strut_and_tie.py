"""Strut-and-tie models: the strengths of struts and nodes, their safety format, and deep beams and corbels."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Literal, Protocol

from rcteach.core.formula import Formula
from rcteach.core.record import Record
from rcteach.core.text import Msg

NodeKind = Literal["ccc", "cct", "ctt"]  # by what meets there: C a strut or a bearing, T a tie
Cracks = Literal["skew", "wide", "parallel", "uncracked"]


class Format(Protocol):
    """From what a set of strengths gives to what factored forces are compared with. `fy` is as specified."""

    @property
    def notation(self) -> Mapping[str, str]:
        """Its own symbols for those of the trusses' mechanics."""

    def introduce(self, record: Record, *, fc: float, why: Msg | None) -> float | None:
        """Writes and publishes its factors. Gives the concrete's design strength, if it factors the materials."""

    def yield_strength(self, record: Record, *, fy: float) -> float:
        """The stress in a tie when the model reaches its strength."""

    def strength_needed(self, demand: Any) -> Any:
        """The strength whose resistance is this demand."""

    def stress(self, record: Record, *, fce: float) -> float:
        """The stress that a node resists."""

    def shear(self, record: Record, *, Vn: float) -> float:
        """The shear that a model of this strength resists."""

    def width(
        self,
        record: Record,
        title: Msg,
        *,
        F: float,
        fce: float,
        b: float,
        symbol: str,
        force: str = "F",
        result: str | None = None,
        why: Msg | None = None,
    ) -> float:
        """Of the concrete that resists F, whose symbol is `force`."""

    def steel(
        self, record: Record, title: Msg, *, T: float, fy: float, symbol: str | None = None, result: str | None = None
    ) -> float:
        """The area of a tie."""

    def stirrups(self, record: Record, *, Vu: Any, theta: float, fyt: float, z: float) -> Any:
        """The area per length that lifts a web's shear. Publishes Av_over_s_truss."""

    def web_stress(self, record: Record, *, Vu: float, theta: Any, b: float, z: float) -> Any:
        """In a web's struts, to be compared with their strength. Publishes sigma."""


@dataclass(frozen=True, kw_only=True)
class WebLimit:
    """The least ratio of web steel in one direction, and the formula in b or d of its greatest spacing."""

    ratio: float
    spacing: Formula


@dataclass(frozen=True, kw_only=True)
class Grid:
    """Steel both ways, of at least this ratio and at most this spacing."""

    ratio: float
    spacing: float


@dataclass(frozen=True, kw_only=True)
class Strengths(ABC):
    """A set of effective strengths, a code's or an author's, for one concrete. Angles and strains may be arrays.

    `web_steel` is whether the set's `crack_control` crosses the struts. Given `fcd`, they are design strengths.
    """

    fc: float
    fcd: float | None = None
    cracks: Cracks = "skew"
    web_steel: bool = True

    name: ClassVar[Msg]
    safety: ClassVar[Format | None] = None  # a code's set brings its own, and an author's takes the code's
    crack_control: ClassVar[Grid | None] = None
    limits_tie_face: ClassVar[bool] = False  # a tie anchored by bond is spread as if it bore on the back of its node
    follows_strain: ClassVar[bool] = False  # a strut is softened by a tie's strain, and only where that tie crosses it

    @abstractmethod
    def node(
        self, record: Record, kind: NodeKind, *, symbol: str | None = None, result: str | None = None
    ) -> float: ...

    @abstractmethod
    def chord(self, record: Record, *, symbol: str | None = None) -> float:
        """An uncracked strut that no tie crosses."""

    @abstractmethod
    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        """A strut that meets, at theta, a tie strained by eps_s."""

    def introduce(self, record: Record) -> None:  # noqa: B027
        """Write down what its strengths have in common."""

    def confined(self, record: Record, *, theta: float) -> NodeKind:
        """What a CCT node counts as, if its bars are layered and confined."""
        return "cct"

    def in_deep_beam(
        self, record: Record, shears: Sequence[tuple[Msg, Any]], *, theta: Any, b: float, d: float
    ) -> list[Any]:
        """The shear that each end of a deep beam's strut allows, from its title and what its stress alone allows."""
        return [V for _title, V in shears]


@dataclass(frozen=True, kw_only=True)
class DeepSpan:
    """From centre to centre, `a` is to the load, or to the quarter point if it is `uniform`, and `L` is the span.

    Both may be arrays. `w1` is the length of a support.
    """

    b: float
    d: float
    h: float
    fc: float
    rho: float
    w1: float
    a: Any
    L: Any
    uniform: bool

    @property
    def ln(self) -> Any:
        return self.L - self.w1

    @property
    def av(self) -> Any:
        """From the support's face to a point load."""
        return math.inf if self.uniform else self.a - self.w1 / 2


class StrutAndTie(Protocol):
    usual_strengths: str  # the name of the set that goes with the code: one of its own, or an author's
    least_angle: float  # between a strut and a tie
    steepest_in_web: float  # of a strut between stirrups
    angle_clause: str
    web_clause: str
    spare_for_waiver: float  # a tie with this many times the strength that it needs is excused the least steel
    span_over_width: float  # the greatest L/b of any beam

    @property
    def strengths(self) -> Mapping[str, type[Strengths]]:
        """Its own sets, by name."""

    @property
    def safety(self) -> Format: ...

    def admits(self, strengths: type[Strengths]) -> bool:
        """Whether a set that is not its own may be used with its loads."""

    def borrowing(self, name: Msg) -> Msg:
        """What to say where an author's strengths are used under this code."""

    def is_deep(self, span: DeepSpan) -> Any: ...

    def web_limits(self, *, b: float) -> tuple[WebLimit, WebLimit]:
        """Of a deep beam's vertical steel, and of its horizontal steel."""

    def deep_share(self, record: Record, span: DeepSpan) -> Any | None:
        """The support's shear by the code's own formula for a deep beam's concrete, if it has one."""

    def greatest_shear(self, record: Record, span: DeepSpan) -> float:
        """The most strength that may be counted at a deep beam's support. Publishes V_max."""

    def corbel_steel(self, record: Record, *, fc: float, fy: float, b: float, d: float) -> float:
        """The least in its tie. Publishes As_min."""

    def corbel_edge(self, record: Record, *, d: float) -> float | None:
        """Its least depth at the outer edge of its bearing, if there is a rule. Publishes h_edge_min."""

    def corbel_resistance(self, record: Record, *, fc: float, b: float, d: float) -> float:
        """The greatest factored load on its section. Publishes V_max."""
