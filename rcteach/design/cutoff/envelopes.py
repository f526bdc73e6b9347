"""The moments and shears along a span: by the usual formulas for a uniform load, or as any analysis found them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from rcteach.codes import Code
from rcteach.codes.curtailment import Place, Side
from rcteach.core.member import Measure, Member, Reads, measure, one_of, quantity, read
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.core.units import FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN, Dim, Q
from rcteach.design.cutoff.beam import PLACES
from rcteach.design.shear.notation import signs
from rcteach.mechanics import bending, envelope
from rcteach.mechanics.envelope import Branch, Parabola, Polyline

Support = Literal["simple", "cantilever", "end", "inner"]
End = Literal["simple", "column", "continuous", "free"]  # a column is an outer one, into which the top bars are hooked

MOST_STATIONS = 5_000
_NOISE = 1e-6  # of the greatest moment: what an analysis leaves at a pin
_STEEPEST = 1.5  # slope of the moments over the shear: coefficients and redistribution make the two differ a little
ENDS_OF: dict[Support, tuple[End, End]] = {
    "simple": ("simple", "simple"),
    "cantilever": ("column", "free"),
    "end": ("column", "continuous"),
    "inner": ("continuous", "continuous"),
}


@dataclass(frozen=True, kw_only=True)
class Peak:
    """One side of a peak that lies at `origin`. `customary` is a rule of thumb's cut point, from the support.

    `suffix` ends the names of its results, and is None if it only mirrors the other side.
    """

    side: Side
    branch: Branch
    origin: float
    suffix: str | None
    customary: float | None = None


class UniformSpan(Member):
    """A span under a factored uniform load. An end or an inner span takes the code's moment coefficients.

    `two_spans` says that an end span has only one neighbour, which is an end span too.
    """

    L: Measure = measure(LENGTH)
    wu: Measure = measure(LINE_LOAD)
    support: Support = one_of(*ENDS_OF, default="simple")
    two_spans: bool = one_of(False, True, default=False)

    def validate(self) -> None:
        if self.two_spans and self.support != "end":
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=["two_spans"]))

    @property
    def ends(self) -> tuple[End, End]:
        return ENDS_OF[self.support]

    def peaks(self, record: Record, code: Code) -> list[Peak]:
        if self.support in ("end", "inner"):
            return self._continuous(record, code)
        simple = self.support == "simple"
        moment = bending.simple_span_moment if simple else bending.cantilever_moment
        Mu = record.step(
            _("Factored moment"),
            moment,
            wu=self.wu,
            L=self.L,
            **signs(code, moment),
            result="Mu" if simple else "Mu_left",
        )
        Vu = record.step(
            _("Shear at the support"),
            envelope.shear_by_coefficient,
            k=1 if simple else 2,
            wu=self.wu,
            Ln=self.L,
            **signs(code, envelope.shear_by_coefficient, Ln="L"),
            result="Vu",
        )
        if not simple:
            return [Peak(side="top_left", branch=Parabola(Mu=Mu, V=Vu, Vu=Vu, wu=self.wu), origin=0.0, suffix="_left")]
        branch = Parabola(Mu=Mu, V=0.0, Vu=0.0, wu=self.wu)
        return [
            Peak(side="bottom_left", branch=branch, origin=self.L / 2, suffix=""),
            Peak(side="bottom_right", branch=branch, origin=self.L / 2, suffix=None),
        ]

    def _continuous(self, record: Record, code: Code) -> list[Peak]:
        if not code.cutoff.coefficients:
            text = _(
                "{code} has no moment coefficients for an end or an inner span: take a span of an analysed beam.",
                code=code.name,
            )
            raise InputError(text)
        k, wu, L = code.cutoff.coefficients["one-of-two" if self.two_spans else self.support], self.wu, self.L
        half = wu * L / 2

        def moment(place: Place, divisor: float) -> float:
            rule = envelope.by_coefficient
            return record.step(PLACES[place], rule, k=divisor, wu=wu, Ln=L, **signs(code, rule), result="Mu" + place)

        def sagging(side: Side, end: int, suffix: str | None) -> Peak:
            branch = Parabola(Mu=middle, V=0.0, Vu=(k.shears[end] - 1) * half, wu=wu)
            return Peak(side=side, branch=branch, origin=L / 2, suffix=suffix, customary=k.bottom_cuts[end] * L or None)

        def hogging(side: Side, end: int, near: float, far: float) -> Peak:
            suffix = side.removeprefix("top")
            title = _("Slope of the negative envelope, {place}", place=_("right") if end else _("left"))
            shown = signs(code, envelope.end_shear, far=code.symbol("M_u") + ",far")
            V = record.step(title, envelope.end_shear, near=near, far=far, wu=wu, Ln=L, **shown, result="V" + suffix)
            branch = Parabola(Mu=near, V=V, Vu=k.shears[end] * half, wu=wu)
            return Peak(side=side, branch=branch, origin=end * L, suffix=suffix, customary=k.top_ends[end] * L or None)

        left, middle, right = moment("_left", k.left), moment("", k.middle), moment("_right", k.right)
        title, rule = _("Greatest shear at a support"), envelope.shear_by_coefficient
        record.step(title, rule, k=max(k.shears), wu=wu, Ln=L, **signs(code, rule), result="Vu")
        return [
            sagging("bottom_left", 0, ""),
            sagging("bottom_right", 1, None),
            hogging("top_left", 0, left, right),
            hogging("top_right", 1, right, left),
        ]

    def design_shear(self, peaks: list[Peak], distance: float) -> float:
        """The greatest, at this distance from a support."""
        at_support = max(peak.branch.shear(0.0 if peak.branch.hogging else self.L / 2) for peak in peaks)
        return max(at_support - self.wu * distance, 0.0)


Series = Reads[tuple[float, ...], Iterable[float | str]]


def _series(dim: Dim, **default: Any) -> Any:
    def convert(name: str, values: Any, units: str) -> tuple[float, ...]:
        listed = isinstance(values, list | tuple | range) or (isinstance(values, np.ndarray) and values.ndim == 1)
        if not listed or len(values) > MOST_STATIONS:
            raise InputError(_("{name} must be a list of at most {most} values.", name=name, most=MOST_STATIONS))
        return tuple(quantity(name, value, dim, units) for value in values)

    return read(convert, **default)


class SpanEnvelope(Member):
    """The greatest and the least moment, sagging positive, and the greatest shear, at stations `x` from 0 to the span.

    They are straight between stations. Give a station twice where a concentrated load makes the shear jump. The span
    ends at the centre of a simple support, and at the face of any other. For one load case, leave `M_min` out.
    """

    x: Series = _series(LENGTH)
    M_max: Series = _series(MOMENT)
    M_min: Series = _series(MOMENT, default=())
    V: Series = _series(FORCE)
    left: End = one_of("simple", "column", "continuous", "free", default="simple")
    right: End = one_of("simple", "column", "continuous", "free", default="simple")

    @property
    def L(self) -> float:
        return self.x[-1]

    @property
    def ends(self) -> tuple[End, End]:
        return self.left, self.right

    def _moments(self) -> tuple[np.ndarray, np.ndarray]:
        """The sagging and the hogging envelope, each positive where it acts."""
        both = np.array([self.M_max, np.negative(self.M_min or self.M_max)])
        both[abs(both) <= _NOISE * abs(both).max()] = 0.0
        return both[0], both[1]

    def validate(self) -> None:
        if len(self.x) < 2 or self.x[0] != 0 or self.L <= 0 or (np.diff(self.x) < 0).any():
            raise InputError(_("The stations x must rise from 0 to the length of the span."))
        if {len(self.M_max), len(self.M_min or self.M_max), len(self.V)} != {len(self.x)}:
            raise InputError(
                _("M_max, M_min and V need one value for each of the {count} stations.", count=len(self.x))
            )
        sagging, hogging = self._moments()
        if (sagging + hogging < -_NOISE * abs(hogging).max()).any():
            raise InputError(_("M_min must not be greater than M_max. Sagging moments are positive."))
        if not (sagging.any() or hogging.any()) or not any(self.V):
            raise InputError(_("The envelope needs both a moment and a shear."))
        fixed = [end in ("column", "continuous") for end in self.ends]
        if "free" in self.ends and (not any(fixed) or sagging.max() > 0):
            raise InputError(_("A cantilever must be fixed at its other end, and hog all along."))
        if max(sagging[0], sagging[-1]) > 0:
            raise InputError(_("A sagging moment at the end of a span is beyond these rules for cutting bars."))
        pinned = [moment for moment, held in zip(hogging[[0, -1]], fixed, strict=True) if not held]
        if max(pinned, default=0.0) > 0 or (hogging.max() > 0 and not any(fixed)):
            raise InputError(
                _("A hogging moment needs a support that holds it: set left or right to column or continuous.")
            )
        self._require_shear(sagging, hogging)

    def _require_shear(self, *envelopes: np.ndarray) -> None:
        """Shears that are far too small for the moments would pass a web that fails."""
        V, lengths = np.abs(self.V), np.diff(self.x)
        changes = np.abs(np.diff(np.maximum(envelopes, 0))).max(axis=0)
        allowed = _STEEPEST * np.maximum(V[:-1], V[1:]) + 0.1 * V.max()
        unexplained = np.where(lengths > 0, np.maximum(changes - allowed * lengths, 0), 0)
        if unexplained.sum() > 0.1 * np.max(envelopes):
            at = int(unexplained.argmax())
            text = _(
                "From {start} to {end} the moments imply a shear of {slope}, which is far more than V.",
                start=Q(self.x[at], SPAN),
                end=Q(self.x[at + 1], SPAN),
                slope=Q(float(changes[at] / lengths[at]), FORCE),
            )
            raise InputError(text)

    def _branch(self, moments: np.ndarray, *, station: int, way: int, hogging: bool, until: float) -> Polyline:
        x, part = np.array(self.x), slice(station, None, way)
        return Polyline(
            x=abs(x[part] - x[station]), M=moments[part], V=np.abs(self.V)[part], hogging=hogging, until=until
        )

    def _trough(self, hogging: np.ndarray) -> float:
        """Where the top bars of one end hand over to those of the other."""
        lowest = self.x[int(hogging.argmin())]
        return lowest if hogging.min() <= 0 else min(max(lowest, self.L / 3), 2 * self.L / 3)

    def peaks(self, record: Record, code: Code) -> list[Peak]:
        (sagging, hogging), L = self._moments(), self.L
        branches: dict[Side, tuple[Polyline, float]] = {}
        if sagging.max() > 0:
            highest = np.flatnonzero(sagging >= sagging.max() * (1 - 1e-9))
            station = int(highest[len(highest) // 2])
            at = self.x[station]
            branches["bottom_left"] = self._branch(sagging, station=station, way=-1, hogging=False, until=at), at
            branches["bottom_right"] = self._branch(sagging, station=station, way=1, hogging=False, until=L - at), at
        left, right = (end in ("column", "continuous") for end in self.ends)
        split = self._trough(hogging) if left and right else L if left else 0.0
        if left:
            branches["top_left"] = self._branch(hogging, station=0, way=1, hogging=True, until=split), 0.0
        if right:
            branches["top_right"] = self._branch(hogging, station=-1, way=-1, hogging=True, until=L - split), L
        peaks = []
        for side, (branch, origin) in branches.items():
            if branch.Mu <= 0:
                continue
            if not branch.hogging and not (branch.shear(branch.reach()) and branch.shear(branch.until)):
                raise InputError(_("The shear cannot be zero where a sagging moment runs out."))
            if side != "bottom_right":
                place = place_of(side)
                record.solved(PLACES[place], code.symbol("M_u"), branch.Mu, MOMENT, result="Mu" + place)
            suffix = place_of(side) or "_" + side
            peaks.append(Peak(side=side, branch=branch, origin=origin, suffix=suffix))
        return peaks

    def design_shear(self, peaks: list[Peak], distance: float) -> float:
        """The greatest beyond this distance from each support; or from its face, if a concentrated load is nearer."""
        x, V, L = np.array(self.x), np.abs(self.V), self.L
        jumps = x[1:][np.diff(x) == 0]
        start, end = min(distance, L / 2), max(L - distance, L / 2)
        if self.left == "free" or (jumps <= start).any():
            start = 0.0
        if self.right == "free" or (jumps >= end).any():
            end = L
        return float(V[(x >= start) & (x <= end)].max(initial=np.interp([start, end], x, V).max()))


def place_of(side: Side) -> Place:
    return "_left" if side == "top_left" else "_right" if side == "top_right" else ""


Envelope = UniformSpan | SpanEnvelope
