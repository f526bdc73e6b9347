"""The moments and shears in each span under every pattern, and what reaches each support."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcteach.core.member import NMM
from rcteach.design.continuous.line import BeamLine, Support
from rcteach.design.cutoff.envelopes import End, SpanEnvelope
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.mechanics.continuous import Response

_SHARES = np.linspace(0, 1, 41)


@dataclass(frozen=True, kw_only=True)
class SpanMoments:
    """The sizes of the hogging moment at each end of a member, and of the sagging moment between."""

    left: float
    middle: float
    right: float


@dataclass(frozen=True, kw_only=True)
class EndForces:
    """The greatest hogging moment and shear, as sizes, at the centre of a support and at its `face`."""

    kind: End
    face: float
    M: float
    V: float
    M_face: float
    V_face: float


@dataclass(frozen=True, kw_only=True, eq=False)
class SpanForces:
    """`M` (sagging positive) and `V` have a row for each pattern, and a column for each station `x`.

    The stations run from the member's left end, which is `start` along the line. One at a point load comes twice.
    """

    start: float
    L: float
    x: np.ndarray
    M: np.ndarray
    V: np.ndarray
    left: EndForces
    right: EndForces

    @cached_property
    def M_max(self) -> np.ndarray:
        return self.M.max(axis=0)

    @cached_property
    def M_min(self) -> np.ndarray:
        return self.M.min(axis=0)

    @property
    def M_sag(self) -> float:
        return 0.0 if self.is_cantilever else max(float(self.M_max.max()), 0.0)

    @property
    def x_sag(self) -> float:
        return float(self.x[self.M_max.argmax()])

    @property
    def M_least(self) -> float:
        """At midspan. Where it is negative, top steel must run right through."""
        return float(np.interp(self.L / 2, self.x, self.M_min))

    @property
    def ln(self) -> float:
        return self.right.face - self.left.face

    @property
    def is_cantilever(self) -> bool:
        return "free" in (self.left.kind, self.right.kind)

    def _within(self, start: float, end: float) -> slice:
        return slice(np.searchsorted(self.x, start, "right") - 1, np.searchsorted(self.x, end, "left") + 1)

    @property
    def extent(self) -> tuple[float, float]:
        """Where `envelope` starts and ends: at a face; but at the centre of a simple support, or if the face sags."""
        start, end = (
            centre if each.kind == "simple" or np.interp(each.face, self.x, self.M_max) > 0 else each.face
            for each, centre in ((self.left, 0.0), (self.right, self.L))
        )
        return start, end

    def envelope(self, *, mirrored: bool = False) -> SpanEnvelope:
        """For cutting its bars. `mirrored`, it runs from the right."""
        start, end = self.extent
        part, left, right = np.arange(len(self.x))[self._within(start, end)], self.left.kind, self.right.kind
        if mirrored:
            part, start, left, right = part[::-1], end, right, left
        return SpanEnvelope(
            x=abs(self.x[part] - start),
            M_max=self.M_max[part],
            M_min=self.M_min[part],
            V=np.abs(self.V[:, part]).max(axis=0),
            left=left,
            right=right,
            units=NMM,
        )

    def shear_diagram(self) -> ShearDiagram:
        """For its stirrups, on the same stations."""
        ends = ((self.left, (0.0, self.left.face)), (self.right, (self.right.face, self.L)))
        supports = [faces for end, faces in ends if end.kind != "free"]
        return ShearDiagram(x=self.x, V=self.V.max(axis=0), V_other=self.V.min(axis=0), supports=supports, units=NMM)


@dataclass(frozen=True, kw_only=True)
class ColumnMoments:
    """At the joint; the far end has half as much, in double curvature. `Mu` is the greatest factored size.

    The others are at service and anticlockwise: of dead load, and of live load all over, at its most and at its least.
    """

    Mu: float
    MD: float
    ML: float
    ML_most: float
    ML_least: float


@dataclass(frozen=True, kw_only=True)
class SupportForces:
    """`RD` and `RL` are the service reactions, with live load all over: they add up to the load.

    `RL_most` has it only where it presses on this support. `Ru` and `Ru_least` are factored, over the patterns.
    `M_hog` and `M_face` are those of the worse side.
    """

    x: float
    RD: float
    RL: float
    RL_most: float
    Ru: float
    Ru_least: float
    M_hog: float
    M_face: float
    below: ColumnMoments | None
    above: ColumnMoments | None


def _stations(response: Response, index: int, faces: tuple[float, float]) -> tuple[np.ndarray, np.ndarray]:
    """Even ones, the faces, each load's corners and the greatest sagging; and whether each is past a load on it."""
    bay = response.frame.bays[index]
    loads = bay.dead + bay.live
    exact = np.array([0.0, bay.L, *faces, *(min(term.at, bay.L) for term in loads.terms)])

    def with_exact(others: np.ndarray) -> np.ndarray:
        return np.array(sorted({*exact.tolist(), *others[np.abs(others[:, None] - exact).min(axis=1) > 1e-6].tolist()}))

    x = with_exact(_SHARES * bay.L)
    V = response.shear(index, x)[response.moment(index, x).max(axis=1).argmax()]
    at = np.flatnonzero((V[:-1] > 0) & (V[1:] < 0))
    peaks = x[at] + (x[at + 1] - x[at]) * V[at] / (V[at] - V[at + 1])
    x = with_exact(np.append(x, peaks[np.abs(peaks[:, None] - x).min(axis=1) > 1e-6]))
    x = np.sort(np.append(x, list({term.at for term in loads.points if 0 < term.at < bay.L})))
    return x, np.append(np.diff(x) > 0, False)


def _kind(line: BeamLine, joint: int) -> End:
    support = line.joints[joint]
    if support is None:
        return "free"
    if 0 < joint < len(line.joints) - 1:
        return "continuous"
    return "column" if support.k else "simple"


def span_forces(line: BeamLine, response: Response) -> tuple[SpanForces, ...]:
    """Of each member, cantilevers too."""
    found, start = [], 0.0
    for index, bay in enumerate(line.frame.bays):
        near, far = (joint.c / 2 if joint else 0.0 for joint in line.joints[index : index + 2])
        x, after = _stations(response, index, (near, bay.L - far))
        M, V = response.moment(index, x), response.shear(index, x, after=after)
        M[:, -1] = response.right[:, index]
        hogging, shear = np.maximum(-M.min(axis=0), 0.0), np.abs(V).max(axis=0)
        faces = np.searchsorted(x, near, "right") - 1, np.searchsorted(x, bay.L - far, "left")
        left, right = (
            EndForces(
                kind=_kind(line, index + side),
                face=float(x[face]),
                M=float(hogging[-side]),
                V=float(shear[-side]),
                M_face=float(hogging[face]),
                V_face=float(shear[face]),
            )
            for side, face in enumerate(faces)
        )
        found.append(SpanForces(start=start, L=bay.L, x=x, M=M, V=V, left=left, right=right))
        start += bay.L
    return tuple(found)


def _columns(support: Support, factored: np.ndarray, service: list[float]) -> list[ColumnMoments | None]:
    dead, *live = service
    whole = {
        "Mu": float(np.abs(factored).max()),
        "MD": dead,
        "ML": sum(live),
        "ML_most": sum(max(each, 0.0) for each in live),
        "ML_least": sum(min(each, 0.0) for each in live),
    }
    return [
        ColumnMoments(**{name: M * column.k / support.k for name, M in whole.items()}) if column else None
        for column in (support.below, support.above)
    ]


def support_forces(
    line: BeamLine, response: Response, members: tuple[SpanForces, ...], *, elastic: Response
) -> tuple[SupportForces, ...]:
    count = len(members)
    service = line.frame.solve(dead=np.eye(count + 1)[0], live=np.eye(count + 1)[:, 1:])
    found = []
    for joint, support in enumerate(line.joints):
        if support is None:
            continue
        ends = [each.right for each in members[:joint][-1:]] + [each.left for each in members[joint : joint + 1]]
        dead, *live = service.reactions[:, joint].tolist()
        factored = response.reactions[:, joint].tolist()
        turning = np.append(response.into_columns[:, joint], elastic.into_columns[:, joint])
        below, above = _columns(support, turning, service.into_columns[:, joint].tolist())
        forces = SupportForces(
            x=sum(each.L for each in members[:joint]),
            RD=dead,
            RL=sum(live),
            RL_most=sum(max(each, 0.0) for each in live),
            Ru=max(factored),
            Ru_least=min(factored),
            M_hog=max(end.M for end in ends),
            M_face=max(end.M_face for end in ends),
            below=below,
            above=above,
        )
        found.append(forces)
    return tuple(found)
