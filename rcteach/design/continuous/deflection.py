"""The deflection of a span or a cantilever in a line of beams, with its stiffness once it has cracked."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import LIFETIME, Elastic, Lasting, Sags, Sustained
from rcteach.core.member import require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import INERTIA, LENGTH, MOMENT
from rcteach.design.continuous.analysis import LineForces
from rcteach.design.continuous.steel import LineDesign
from rcteach.design.result import Result
from rcteach.design.service.long_term import USUAL_CREEP, USUAL_SHRINKAGE
from rcteach.design.service.section import elastic_section, noted
from rcteach.mechanics import spans
from rcteach.mechanics.continuous import Bay, Response

_KSH = (0.125, 0.09, 0.063)  # the deflection by a uniform curvature, over L² times it, with 0, 1 and 2 ends held
_KSH_CANTILEVER = 0.5


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class LineDeflection(Result):
    """`immediate` is under dead and live load, and `total` is after five years, by the number of the member checked."""

    immediate: dict[int, float]
    total: dict[int, float]


def _watched(bay: Bay) -> float:
    """Midspan, or a cantilever's tip."""
    return {"left": 0.0, "right": bay.L, None: bay.L / 2}[bay.free]


@dataclass(frozen=True, kw_only=True, eq=False)
class _Member:
    """The rows of `service` are dead load alone, the load that stays, and all of it. `held` are its hogging ends."""

    found: LineForces
    index: int
    service: Response
    main: Elastic
    held: dict[int, Elastic]

    @cached_property
    def _at_midspan(self) -> np.ndarray:
        return self.service.moment(self.index, self.found.line.frame.bays[self.index].L / 2)[:, 0]

    def moments(self, row: int) -> tuple[float, float, float]:
        """Hogging at each end, and the moment that cracks its `main` section."""
        bay, service = self.found.line.frame.bays[self.index], self.service
        left, right = -float(service.left[row, self.index]), -float(service.right[row, self.index])
        return left, right, max(left, right) if bay.free else float(self._at_midspan[row])

    def stiffness(self, record: Record, row: int) -> float:
        rules, moments = self.found.code.serviceability, self.moments(row)

        def of(section: Elastic, Ma: float) -> float:
            return rules.stiffness(QUIET, section, Ma=max(Ma, 1.0))

        Im, ends = of(self.main, moments[2]), [of(section, moments[side]) for side, section in self.held.items()]
        title, why = _("Effective second moment"), _("As in chapter 11, from the bars and the moment there.")
        if not ends:
            return record.solved(title, "I_e", Im, INERTIA, result="Ie", why=why)
        record.solved(_("Effective second moment at midspan"), "I_m", Im, INERTIA, why=why)
        for number, inertia in enumerate(ends, 1):
            record.solved(_("Effective second moment at a support"), f"I_{number}", inertia, INERTIA)
        mean = spans.mean_of_three if len(ends) == 2 else spans.mean_of_two
        return record.step(title, mean, **mean.pick({"Im": Im, "I1": ends[0], "I2": ends[-1]}), result="Ie")

    def sag(self, record: Record, row: int) -> float:
        bay, Ie, title = self.found.line.frame.bays[self.index], self.stiffness(record, row), _("Immediate deflection")
        if bay.free or not (bay.dead + bay.live).is_uniform:
            sag = -float(self.service.deflection(self.index, _watched(bay))[row, 0]) * bay.EI / (self.main.Ec * Ie)
            return record.solved(
                title, "Δ_i", sag, LENGTH, result="immediate", why=_("Curvature integrated along the span.")
            )
        M1, M2, Mm = self.moments(row)
        known = {"L": bay.L, "Mm": Mm, "M1": M1, "M2": M2, "Ec": self.main.Ec, "Ie": Ie}
        return noted(record, self.found.code)(
            title, spans.midspan_deflection, **known, symbol="Δ_i", result="immediate"
        )


def _service(found: LineForces, index: int) -> Response:
    """With live load on this member, and on every second one."""
    loaded = (np.arange(len(found.members)) - index) % 2 == 0
    shares = np.array([0.0, found.code.serviceability.usual_sustained, 1.0])
    return found.line.frame.solve(dead=np.ones(3), live=shares[:, None] * loaded)


def _check(record: Record, member: _Member, beam: LumpedBeam) -> tuple[float, float]:
    rules, span = member.found.code.serviceability, member.found.members[member.index]
    immediate, dead = member.sag(record, 2), member.sag(QUIET, 0)
    record.solved(_("The same under dead load alone"), "Δ_D", dead, LENGTH)
    stays, extra = member.sag(QUIET, 1) if rules.usual_sustained else dead, 0.0
    if stays > 0 and (Ma := member.moments(1)[2]) > 0:
        record.solved(_("Moment under the load that stays"), "M_a", Ma, MOMENT)
        Ksh = _KSH_CANTILEVER if span.is_cantilever else _KSH[len(member.held)]
        lasting = Lasting(L=span.L, Ksh=Ksh, creep=USUAL_CREEP, shrinkage=USUAL_SHRINKAGE)
        K = stays * member.main.Ec * member.stiffness(QUIET, 1) / (Ma * span.L**2)
        load = Sustained(beam=beam, section=member.main, Ma=Ma, deflection=stays, K=K)
        extra = float(rules.long_term(record, load, lasting, months=LIFETIME))
    initial = stays if rules.checked_share(rules.usual_sustained) < 1 else immediate
    total = record.solved(_("Total deflection"), "Δ", initial + extra, LENGTH, result="deflection")
    sags = Sags(L=span.L, live=immediate - dead, total=total, after_partitions=total - dead, lifetime=None, final=None)
    rules.check_deflections(record, sags, carries="floor", partitions="sturdy")
    return immediate, total


def deflect_line(found: LineForces, design: LineDesign) -> LineDeflection:
    """Of the span, and the cantilever, that sag most for their lengths: a floor under sturdy partitions, for life."""
    require("found", found, LineForces)
    require("design", design, LineDesign)
    record, immediate, total = found.code.record(found.record.units), {}, {}
    cases = [_service(found, index) for index in (0, 1)]

    def droop(index: int) -> float:
        bay = found.line.frame.bays[index]
        return float(f"{-cases[index % 2].deflection(index, _watched(bay))[2, 0] / bay.L:.9g}")

    for cantilever in (False, True):
        indices = [index for index, span in enumerate(found.members) if span.is_cantilever == cantilever]
        if not indices or droop(index := max(indices, key=droop)) <= 0:
            continue
        tops = {side: built for side in (0, 1) if (built := design.top[index + side].built)}
        main = next(iter(tops.values()), None) if cantilever else design.bottom[index].built
        if main is None:
            continue
        held = {} if cantilever else {side: elastic_section(QUIET, built.beam) for side, built in tops.items()}
        member = _Member(
            found=found, index=index, service=cases[index % 2], main=elastic_section(QUIET, main.beam), held=held
        )
        own = found.code.record(found.record.units)
        immediate[index + 1], total[index + 1] = _check(own, member, main.beam)
        title = _("Deflection of span {number}, under service load", number=index + 1)
        if cantilever:
            record.nest("cantilever", own, title)
        else:
            record.heading(title)
            record.include(own)
    return LineDeflection(record=record, immediate=immediate, total=total)
