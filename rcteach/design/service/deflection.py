"""The check of a beam's deflection: at once, with time, and against the limits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.serviceability import LIFETIME, Carries, Partitions, SagLimit, Sags, Sustained
from rcteach.core.formula import formula
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of, require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import InputError, _
from rcteach.core.units import AREA, FORCE, LENGTH, MOMENT, MONTHS, RATIO, STRESS, Length, Q
from rcteach.design.detailing import check_cover, check_depths, layers, misfit
from rcteach.design.flexure.check import UniformLoad
from rcteach.design.flexure.section import BeamSection
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.design.service.long_term import USUAL_CREEP, USUAL_SHRINKAGE, Ageing, Method
from rcteach.design.service.section import as_analysed, check_section, elastic_section, steel_stress
from rcteach.design.service.span import Span
from rcteach.research import materials


class _LeftOut(float):
    """A default, as against the same number when the reader gives it."""


class InService(Member):
    """How a beam is used. `P` is a live load at midspan or the tip, and `sustained` the share of live load that stays.

    It is looked at after `t` months, and its partitions are fixed after `t0`. `eps_sh_u` is for Branson's `method`.
    A code that works from the concrete's final `creep` coefficient and shrinkage takes both. Left out, `sustained` is
    the code's usual share.
    """

    P: Measure = measure(FORCE, default=0.0, zero=True)
    sustained: Measure = measure(RATIO, default=_LeftOut(0.0), within=(0.0, 1.0))
    t: Measure = measure(MONTHS, default=LIFETIME, zero=True)
    t0: Measure = measure(MONTHS, default=0.0, zero=True)
    carries: Carries = one_of("floor", "roof", default="floor")
    partitions: Partitions = one_of("sturdy", "fragile", default="sturdy")
    method: Method = one_of("code", "nilson", "branson", default="code")
    eps_sh_u: MaybeMeasure = measure(RATIO, default=None, within=(0.0, 0.002))
    modulus: Literal["code", "carrasquillo"] = one_of("code", "carrasquillo", default="code")
    creep: MaybeMeasure = measure(RATIO, default=None, within=(0.0, 10.0))

    def under(self, code: Code) -> InService:
        """With the code's own share of live load that stays. What the code has no use for is refused."""
        reads = code.serviceability.reads | ({"eps_sh_u"} if self.method == "branson" else set())
        usual = {"carries": "floor", "method": "code", "modulus": "code", "eps_sh_u": None, "creep": None}
        if unused := [name for name, value in usual.items() if name not in reads and vars(self)[name] != value]:
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=unused))
        if isinstance(self.sustained, _LeftOut):
            return self.changed(sustained=code.serviceability.usual_sustained)
        return self


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class DeflectionCheck(Result):
    """`immediate` is under dead and live load, and `long_term` is what time adds.

    `total` adds that to `initial`, the immediate deflection under the load that the code checks.
    """

    immediate: float
    initial: float
    live: float
    long_term: float
    total: float
    after_partitions: float
    h_min: float
    span: Span
    ageing: Ageing
    limits: Mapping[str, SagLimit]
    elastic: bool


@formula("Δ_L")
def _live(Delta_i: Length, Delta_D: Length) -> Length:
    return Delta_i - Delta_D


@formula("Δ")
def _total(Delta_i: Length, Delta_t: Length) -> Length:
    return Delta_i + Delta_t


@formula("Δ_p")
def _after(Delta_L: Length, Delta_t: Length, Delta_t0: Length) -> Length:
    return Delta_L + Delta_t - Delta_t0 if Delta_t0 else Delta_L + Delta_t


def _span(record: Record, code: Code, section: BeamSection, load: UniformLoad, use: InService) -> Span:
    beam, modulus = as_analysed(code, section), None
    record.solved(_("Area of the tension steel"), "A_s", beam.As, AREA, result="As")
    record.result("L", load.L, LENGTH)
    if use.modulus != "code":
        model = materials.MODULUS[use.modulus]
        record.warn(model.why_outside(fc=beam.fc))
        modulus = model.formula
    elastic = elastic_section(record, beam, modulus)
    if code.detailing.deep * beam.h * (0.5 if load.support == "cantilever" else 1) > load.L:
        record.warn(_("This is a deep beam: shear adds much to its deflection, and is left out here."))
    return Span(beam=beam, section=elastic, support=load.support, L=load.L, wD=load.wD, wL=load.wL, P=use.P)


def _ageing(record: Record, span: Span, use: InService, *, dead: float) -> Ageing:
    """Publishes sustained."""
    if use.sustained:
        results = "M_sustained", "Ie_sustained", "sustained"
        sag = span.write_sag(record, use.sustained, symbol="Δ_sus", results=results)
    else:
        sag, why = dead, _("Only the dead load stays.")
        record.solved(_("Immediate deflection"), "Δ_sus", dead, LENGTH, result="sustained", why=why)
    return Ageing(
        load=Sustained(beam=span.beam, section=span.section, Ma=span.moment(use.sustained), deflection=sag),
        L=span.L,
        support=span.support,
        method=use.method,
        eps_sh_u=USUAL_SHRINKAGE if use.eps_sh_u is None else use.eps_sh_u,
        creep=USUAL_CREEP if use.creep is None else use.creep,
    )


def _after_partitions(
    record: Record, ageing: Ageing, use: InService, *, live: float, extra: float, names: dict[str, str]
) -> float:
    if early := ageing.extra(QUIET, min(use.t0, use.t)):
        record.solved(_("Extra deflection before the partitions are fixed"), "Δ_t0", early, LENGTH)
    title = _("Deflection that the partitions feel")
    return record.step(
        title, _after, Delta_L=live, Delta_t=extra, Delta_t0=early, names=names, result="after_partitions"
    )


def _lifetime(record: Record, ageing: Ageing, use: InService, *, live: float) -> float:
    """What the partitions will have felt by five years, which is what their limit is for."""
    early, late = (ageing.extra(QUIET, t) for t in (min(use.t0, LIFETIME), LIFETIME))
    title, why = _("The same by five years"), _("The limit is for the whole life of the beam.")
    return record.solved(title, "Δ_p,60", live + late - early, LENGTH, result="lifetime", why=why)


def _check_beam(record: Record, span: Span, section: BeamSection, *, bars_named: bool) -> None:
    """What fails a beam, however stiff it is."""
    beam, bars, dead = span.beam, section.bars, span.moment(0.0)
    sign, Mu = beam.code.symbol("M_u"), beam.code.loads.wu(wD=dead, wL=span.moment() - dead)
    check_section(record, beam, sign, record.solved(_("Factored moment"), sign, Mu, MOMENT, result="Mu"))
    if bars:
        check_cover(record, beam.code, section.cover, "indoors")
    layout = layers(bars, beam.b, beam.d, section.cover, beam.code.bars.stirrup_db) if bars else None
    if bars and not layout:
        record.fault("bars_fit", misfit(bars, beam.b, named=bars_named))
    check_depths(record, beam.code, beam.d, beam.h, layout)


def deflect(
    record: Record, code: Code, section: BeamSection, load: UniformLoad, use: InService, *, bars_named: bool = True
) -> DeflectionCheck:
    """`check_deflection`, in a record that is already begun. `bars_named` says whether the reader chose the bars."""
    use = use.under(code)
    span, rules = _span(record, code, section, load, use), code.serviceability
    record.heading(_("Under dead and live load"))
    immediate = span.write_sag(record, 1.0, symbol="Δ_i", results=("Ma", "Ie", "immediate"))
    record.heading(_("Under dead load alone"))
    dead = span.write_sag(record, 0.0, symbol="Δ_D", results=("MD", "Ie_dead", "dead"))
    live = record.step(_("Deflection by the live load"), _live, Delta_i=immediate, Delta_D=dead, result="live")

    record.heading(_("Under the load that stays"))
    ageing = _ageing(record, span, use, dead=dead)
    record.warn(ageing.caution)
    extra = ageing.extra(record, use.t)
    initial, names = immediate, {}
    if rules.checked_share(use.sustained) < 1:
        initial, names = ageing.load.deflection, {"Delta_i": "Δ_sus", "Delta_L": "(Δ_sus − Δ_D)"}
    total = record.step(_("Total deflection"), _total, Delta_i=initial, Delta_t=extra, names=names, result="total")

    record.heading(_("The limits"))
    after = _after_partitions(record, ageing, use, live=initial - dead, extra=extra, names=names)
    h_min = rules.least_depth(record, span.beam, L=span.L, ends=span.support, partitions=use.partitions)
    lifetime = final = None
    if use.t < LIFETIME:
        lifetime, final = _lifetime(record, ageing, use, live=initial - dead), initial + ageing.extra(QUIET, LIFETIME)
    sags = Sags(L=span.L, live=live, total=total, after_partitions=after, lifetime=lifetime, final=final)
    limits = rules.check_deflections(record, sags, carries=use.carries, partitions=use.partitions)
    fs, fy = Q(steel_stress(record, span.beam, span.section, Ma=span.moment()), STRESS), Q(section.fy, STRESS)
    elastic = record.compare(
        "elastic", _("The steel stays elastic"), (code.symbol("f_s"), fs), (code.symbol("f_y"), fy)
    )
    _check_beam(record, span, section, bars_named=bars_named)
    return DeflectionCheck(
        record=record,
        immediate=immediate,
        initial=initial,
        live=live,
        long_term=extra,
        total=total,
        after_partitions=after,
        h_min=h_min,
        span=span,
        ageing=ageing,
        limits=limits,
        elastic=elastic,
    )


def check_deflection(
    section: BeamSection, load: UniformLoad, use: InService | None = None, *, code: Code | str = DEFAULT
) -> DeflectionCheck:
    """A beam's deflections against the code's limits. It also fails if it is too weak for the load."""
    use = InService() if use is None else use
    require("section", section, BeamSection)
    require("load", load, UniformLoad)
    require("use", use, InService)
    code, record = begin(code, section)
    return deflect(record, code, in_practice(code, section), load, use)
