"""Eurocode 2 §7.4: deflection under the quasi-permanent load, between that of a whole and of a cracked beam."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from rcteach.codes.ec2 import deflection_formulas as rule
from rcteach.codes.ec2.cracks import Cracks
from rcteach.codes.ec2.materials import fctm
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import (
    LIFETIME,
    Carries,
    Elastic,
    Ends,
    Lasting,
    Partitions,
    SagLimit,
    Sags,
    Sustained,
)
from rcteach.core.formula import Formula
from rcteach.core.record import QUIET, Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import INERTIA, LENGTH, VOLUME
from rcteach.mechanics import service
from rcteach.mechanics.elastic import Transformed, cracked

SYSTEMS: Mapping[Ends, float] = {"simple": 1.0, "one-end": 1.3, "both-ends": 1.5, "cantilever": 0.4}  # K
NOTATION = {"E_c": "E_cm", "f_r": "f_ctm"}
_DAYS = 365 / 12  # in a month


@lru_cache(maxsize=256)
def _cracked(beam: LumpedBeam, n: float) -> Transformed:
    if beam.As_top or beam.bf > beam.b:
        return cracked(beam.shape, beam.section.layers, n)
    c = service.cracked_axis(rho=beam.rho, n=n, d=beam.d)
    inertia = service.cracked_inertia(b=beam.b, c=c, n=n, As=beam.As, d=beam.d)
    return Transformed(c=c, area=beam.b * c + n * beam.As, I=inertia, n=n, h=beam.h, depths=(beam.d,))


def _progress(beam: LumpedBeam, months: float) -> tuple[float, float]:
    """The shares of their creep and shrinkage that beams have reached, by Annex B and §3.1.4 in dry air."""
    h0 = beam.b * beam.h / (beam.b + beam.h)
    t = np.array([min(months, LIFETIME), LIFETIME]) * _DAYS
    creep, shrinkage = (t / (min(1.5 * h0 + 250, 1_500) + t)) ** 0.3, t / (t + 0.04 * h0**1.5)
    return creep[0] / creep[1], shrinkage[0] / shrinkage[1]


class Serviceability(Cracks):
    usual_sustained = 0.3  # ψ2, in homes and offices
    reads = frozenset({"creep", "eps_sh_u"})
    depth_rules: Mapping[Ends, Msg] = {ends: sym("K = {K}", K=K) for ends, K in SYSTEMS.items()}

    def concrete(self, record: Record, *, fc: float, modulus: Formula | None = None) -> tuple[float, float]:
        stiffness = record.step(_("Modulus of the concrete"), rule.Ecm, fck=fc, result="Ec")
        return stiffness, record.step(_("Mean tensile strength"), fctm, fck=fc, result="fct")

    def checked_share(self, sustained: float) -> float:
        return sustained

    def stiffness(self, record: Record, section: Elastic, *, Ma: float, result: str | None = None) -> float:
        title = _("Share that behaves as fully cracked")
        zeta = record.step(title, rule.distribution, beta=1.0, Mcr=section.Mcr, Ma=Ma)
        title = _("Effective second moment")
        return record.step(title, rule.interpolated, zeta=zeta, Icr=section.Icr, Ig=section.Ig, result=result)

    def time_factor(self, record: Record, months: Any) -> Any:
        raise NotImplementedError("Eurocode 2 has no multiplier, and its `reads` has no method that needs one")

    def long_term(self, record: Record, load: Sustained, lasting: Lasting, *, months: Any) -> Any:
        cases = np.broadcast(load.Ma, load.deflection, lasting.L, months)
        if not cases.ndim:
            return self._added(record, load, lasting, months=months)
        return np.array(
            [
                self._added(QUIET, replace(load, Ma=Ma, deflection=sag), replace(lasting, L=L), months=t)
                for Ma, sag, L, t in cases
            ]
        )

    def _added(self, record: Record, load: Sustained, lasting: Lasting, *, months: float) -> float:
        beam, section, Ma, L = load.beam, load.section, load.Ma, lasting.L
        if not months:
            return record.solved(_("Extra deflection with time"), "Δ_t", 0.0, LENGTH, result="long_term")
        crept, shrunk = _progress(beam, months)
        why = _("The final value is taken as reached at five years; before that, it grows as in Annex B.")
        Ct = record.solved(_("Creep coefficient"), "C_t", crept * lasting.creep, result="Ct", why=why)
        E = record.step(_("Effective modulus"), rule.effective_modulus, Ecm=section.Ec, Ct=Ct, result="Ec_eff")
        n = record.step(
            _("Modular ratio"), service.modular_ratio, Es=beam.materials.Es, Ec=E, symbol="α_e", names={"Ec": "E_c,eff"}
        )
        split, why = _cracked(beam, n), _("As above, with this modular ratio.")
        record.solved(_("Neutral axis of the cracked section"), "x", split.c, LENGTH, why=why)
        record.solved(_("Second moment of the cracked section"), "I_cr", split.I, INERTIA, result="Icr_long")
        title, why = _("Share that behaves as fully cracked"), _("β is 0.5 for a load that stays.")
        zeta = record.step(title, rule.distribution, beta=0.5, Mcr=section.Mcr, Ma=Ma, result="zeta", why=why)
        both: dict[str, Any] = {"zeta": zeta, "Icr": split.I, "Ig": section.Ig}
        Ie = record.step(_("Effective second moment"), rule.interpolated, **both, result="Ie_long")
        if (K := load.K) is None:
            K = load.deflection * section.Ec * self.stiffness(QUIET, section, Ma=Ma) / (Ma * L**2) if Ma else 0.0
        title = _("Deflection by the load that stays, with creep")
        sag = record.step(title, rule.crept, K=K, Ma=Ma, L=L, E=E, Ie=Ie, result="quasi_permanent")

        def steel_about(axis: float, symbol: str, title: Msg) -> float:
            moment = beam.As * (beam.d - axis) + beam.As_top * (beam.d_top - axis)
            return record.solved(title, symbol, moment, VOLUME)

        curvature = record.step(
            _("Curvature by shrinkage"),
            rule.shrinkage_curvature,
            eps_cs=record.solved(_("Free shrinkage"), "ε_cs", shrunk * lasting.shrinkage, result="eps_sh"),
            alpha_e=n,
            Scr=steel_about(split.c, "S_cr", _("First moment of the steel about the cracked axis")),
            Sg=steel_about(section.centroid, "S_g", _("First moment of the steel about the gross centroid")),
            **both,
        )
        title = _("Deflection by shrinkage")
        warp = record.step(title, rule.warped, Ksh=lasting.Ksh, curvature=curvature, L=L, result="shrinkage")
        title = _("Extra deflection with time")
        return record.step(
            title, rule.added, Delta_qp=sag, Delta_sh=warp, Delta_sus=load.deflection, result="long_term"
        )

    def _ratio(self, record: Record, beam: LumpedBeam, *, L: float, ends: Ends, fragile: bool) -> float:
        width = beam.bf if beam.is_tee else beam.b
        basic = record.step(
            _("Basic ratio of span to depth"),
            rule.basic_ratio,
            K=SYSTEMS[ends],
            fck=beam.fc,
            rho0=record.step(_("Reference steel ratio"), rule.reference_ratio, fck=beam.fc),
            rho=beam.rho,
            rho_top=min(beam.As_top, beam.As / 2) / (beam.b * beam.d),
            result="l_over_d_basic",
            why=_("All the tension steel is taken to be needed, and up to half as much compression steel counts."),
        )
        flange = record.step(_("Factor for a wide flange"), rule.flange_factor, bf=width, b=beam.b)
        span = record.step(_("Factor for a long span under partitions"), rule.long_span_factor, L=L, fragile=fragile)
        title = _("Ratio that needs no calculation")
        return record.step(title, rule.allowed_ratio, basic=basic, kb=flange, kL=span, fyk=beam.fy, result="l_over_d")

    def least_depth(
        self, record: Record, beam: LumpedBeam, *, L: float, ends: Ends, partitions: Partitions = "sturdy"
    ) -> float:
        ratio = self._ratio(record, beam, L=L, ends=ends, fragile=partitions == "fragile")
        title = _("Depth that needs no calculation")
        return record.step(title, rule.least_depth, L=L, ratio=ratio, h=beam.h, d=beam.d, result="h_min")

    def longest_span(self, beam: LumpedBeam, *, ends: Ends, partitions: Partitions) -> float:
        span = beam.d * self._ratio(QUIET, beam, L=1.0, ends=ends, fragile=False)
        return min(span, math.sqrt(7_000 * span)) if partitions == "fragile" else span

    def check_deflections(
        self, record: Record, sags: Sags, *, carries: Carries, partitions: Partitions
    ) -> Mapping[str, SagLimit]:
        asked = [("total", _("Under the load that stays"), "Δ", sags.total, 250)]
        if sags.final is not None:
            asked.append(("lifetime_total", _("By five years"), "Δ_60", sags.final, 250))
        if partitions == "fragile":
            asked.append(("after_partitions", _("After the partitions are fixed"), "Δ_p", sags.after_partitions, 500))
            if sags.lifetime is not None:
                asked.append(("lifetime", _("By five years"), "Δ_p,60", sags.lifetime, 500))
        limits = {}
        for name, title, symbol, sag, N in asked:
            limits[name] = SagLimit(symbol=symbol, sag=sag, L=sags.L, N=N)
            record.compare(name, title, *limits[name].both, clause=rule.LIMITS)
        return limits
