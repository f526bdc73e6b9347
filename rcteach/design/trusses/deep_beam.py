"""A deep beam as it is given, and whether an arch has room in it."""

from __future__ import annotations

import math
from typing import Literal, get_args

from rcteach.codes.bars import DIAMETERS
from rcteach.core.member import MaybeMeasure, Measure, measure, one_of
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import ANGLE, AREA, CM, LENGTH, RATIO, STRESS, Q
from rcteach.design.flexure.section import MOST_STEEL
from rcteach.design.materials import CONCRETES, STEELS, bar_size, usual_length
from rcteach.design.trusses.strengths import Strutted
from rcteach.design.trusses.tie import SIZES, Anchorage

WEB_BARS = ("DB10", "DB12", "DB16", "RB6", "RB9")


def usual_tie_height(*, d: float, h: float) -> float:
    """Centred on the steel and reaching the soffit, unless that leaves no room for the arch."""
    height = 2 * (h - d)
    return height if height < d else d / 2


class DeepBeam(Strutted):
    """A simple span `L`, between the centres of bearings `w1` long, with `end` of concrete beyond each.

    Given `a`, it has a load that far from each support, on a plate `w_load` long; left out, its load is uniform. Its
    tie is `As` or `rho`, spread over a height `w3`. Each face has `web` bars, vertical at `s` and horizontal at `sh`,
    which are the widest allowed unless given. Left out, the strut's angle `theta` follows from equilibrium,
    with a top `chord` of the "least" depth that carries its force, or of the "best", which makes the arch strongest.
    """

    b: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    L: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    h: Measure = measure(LENGTH)
    fy: Measure = measure(STRESS, within=STEELS)
    w1: Measure = measure(LENGTH)
    As: MaybeMeasure = measure(AREA, default=None)
    rho: MaybeMeasure = measure(RATIO, default=None, within=(0.0001, 0.12))
    a: MaybeMeasure = measure(LENGTH, default=None)
    w_load: MaybeMeasure = measure(LENGTH, default=None)
    w3: MaybeMeasure = measure(LENGTH, default=None)
    end: Measure = usual_length(default=30 * CM, zero=True)
    cover: Measure = usual_length(default=3 * CM)
    bar: str | None = bar_size(SIZES, default=None, optional=True)
    anchorage: Anchorage = one_of(*get_args(Anchorage), default="hook")
    web: str | None = bar_size(WEB_BARS, default="DB10", optional=True)
    s: MaybeMeasure = measure(LENGTH, default=None)
    sh: MaybeMeasure = measure(LENGTH, default=None)
    theta: MaybeMeasure = measure(ANGLE, default=None)
    chord: Literal["least", "best"] = one_of("least", "best", default="least")

    @property
    def shear_span(self) -> float:
        """Each half of a uniform load acts at a quarter point."""
        return self.a or self.L / 4

    @property
    def plate(self) -> float | None:
        return None if self.a is None else self.w_load or self.w1

    @property
    def tie_height(self) -> float:
        return self.w3 or usual_tie_height(d=self.d, h=self.h)

    @property
    def stirrup(self) -> float:
        return DIAMETERS[self.web] if self.web else 0.0

    def validate(self) -> None:
        super().validate()
        if (self.As is None) == (self.rho is None):
            raise InputError(_("Give exactly one of {names}.", names=["As", "rho"]))
        idle = {"w_load": self.w_load and not self.a, "s": self.s and not self.web, "sh": self.sh and not self.web}
        idle["chord"] = self.chord == "best" and self.theta is not None
        if names := [name for name, unused in idle.items() if unused]:
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=names))
        self._require_length()
        self._require_depth()
        if self.As and self.As > MOST_STEEL * self.b * self.d:
            text = _(
                "So much steel cannot fit: {As} is more than 12 % of b·d, with b = {b} and d = {d}.",
                As=Q(self.As, AREA),
                b=self.stated("b", self.b),
                d=self.stated("d", self.d),
            )
            raise InputError(text)

    def _require_length(self) -> None:
        a, plate = self.shear_span, self.plate
        if plate and not at_most(2 * a, self.L):
            text = _(
                "Each load is {a} from its support, which is past the middle of a span of {L}.",
                a=Q(a, LENGTH),
                L=Q(self.L, LENGTH),
            )
            raise InputError(text)
        if plate and not at_most(2 * a + plate, self.L):
            text = _(
                "The two loading plates overlap: each is {w} long, and the loads are only {gap} apart.",
                w=self.stated("w_load", plate),
                gap=self.stated("gap", max(self.L - 2 * a, 0.0)),
            )
            raise InputError(text)
        if plate and a - plate / 2 < -self.w1 / 2 - self.end:
            raise InputError(_("The loading plate reaches beyond the end of the beam."))
        if a <= self.w1 / 2:
            w1 = self.stated("w1", self.w1)
            raise InputError(_("The span is too short for a bearing of {w1}: the load stands over the support.", w1=w1))

    def _require_depth(self) -> None:
        """The tie, and a strut at a given angle, must lie inside the concrete."""
        d, h, w3 = self.stated("d", self.d), self.stated("h", self.h), Q(self.tie_height, LENGTH)
        if self.d >= self.h:
            raise InputError(
                _("d = {d} must be less than h = {h}: the steel would lie outside the concrete.", d=d, h=h)
            )
        if not at_most(w3.value, most := 2 * (self.h - self.d)):
            text = _(
                "A tie {w3} high sticks out below the beam: it can be at most 2·(h − d) = {most}.",
                w3=w3,
                most=Q(most, LENGTH),
            )
            raise InputError(text)
        if w3.value >= self.d:
            raise InputError(
                _("A tie {w3} high leaves no room for the arch: it must be less than d = {d}.", w3=w3, d=d)
            )
        if self.cover >= self.end + self.w1:
            cover = self.stated("cover", self.cover)
            raise InputError(_("With a cover of {cover} the bars end before they reach the bearing.", cover=cover))
        flattest, steepest = (math.degrees(math.atan(z / self.shear_span)) for z in (w3.value / 2, self.d))
        if self.theta is not None and not flattest + 1e-6 < self.theta < steepest - 1e-6:
            text = _(
                "At θ = {theta} the strut misses the concrete under the load: θ must lie between {low} and {high}.",
                theta=Q(self.theta, ANGLE),
                low=Q(flattest, ANGLE, 3),
                high=Q(steepest, ANGLE, 3),
            )
            raise InputError(text)
