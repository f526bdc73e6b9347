"""Deflection by an effective second moment and a multiplier for time, with the tables that the editions share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.materials import Materials
from rcteach.codes.topics.serviceability import (
    Carries,
    Cracked,
    Elastic,
    Ends,
    Lasting,
    Partitions,
    SagLimit,
    Sags,
    Sustained,
)
from rcteach.core.formula import Formula, formula
from rcteach.core.record import QUIET, Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import Ratio
from rcteach.mechanics import service

SPAN_RATIOS = {"roof": 180, "floor": 360, "fragile": 480, "sturdy": 240}  # the span over the greatest deflection


@formula("λ")
def multiplier(xi: Ratio, rho_top: Ratio) -> Ratio:
    return xi / (1 + 50 * rho_top)


class Serviceability:
    depth_ratios: Mapping[Ends, float] = {"simple": 16.0, "one-end": 18.5, "both-ends": 21.0, "cantilever": 8.0}
    depth_rules: Mapping[Ends, Msg] = {ends: sym("L/{N}", N=N) for ends, N in depth_ratios.items()}
    usual_sustained = 0.0
    reads = frozenset({"carries", "method", "modulus"})
    materials: Materials
    deflection_clause: str
    multiplier_clause: str
    Ie: Formula
    h_min: Formula

    def concrete(self, record: Record, *, fc: float, modulus: Formula | None = None) -> tuple[float, float]:
        Ec = record.step(_("Modulus of the concrete"), modulus or self.materials.Ec, fc=fc, result="Ec")
        return Ec, record.step(_("Modulus of rupture"), self.materials.fr, fc=fc)

    def checked_share(self, sustained: float) -> float:
        return 1.0

    def stiffness(self, record: Record, section: Elastic, *, Ma: float, result: str | None = None) -> float:
        title = _("Effective second moment")
        return record.step(title, self.Ie, Ma=Ma, Mcr=section.Mcr, Ig=section.Ig, Icr=section.Icr, result=result)

    def time_factor(self, record: Record, months: Any) -> Any:
        xi = np.interp(months, [0, 3, 6, 12, 60], [0, 1.0, 1.2, 1.4, 2.0])
        if np.ndim(xi):
            return xi
        why = _("1.0, 1.2, 1.4 and 2.0 at 3, 6, 12 and 60 months, and straight between.")
        return record.solved(_("Time factor"), "ξ", float(xi), ref=self.deflection_clause, result="xi", why=why)

    def long_term(self, record: Record, load: Sustained, lasting: Lasting, *, months: Any) -> Any:
        beam = load.beam
        lam = record.step(
            _("Long-term multiplier"),
            multiplier,
            xi=self.time_factor(record, months),
            rho_top=beam.As_top / (beam.b * beam.d),
            ref=self.multiplier_clause,
            result="multiplier",
        )
        title = _("Extra deflection with time")
        return record.step(title, service.multiplied, lam=lam, Delta_sus=load.deflection, result="long_term")

    def least_depth(
        self, record: Record, beam: LumpedBeam, *, L: float, ends: Ends, partitions: Partitions = "sturdy"
    ) -> float:
        title = _("Depth that needs no calculation")
        return record.step(title, self.h_min, L=L, N=self.depth_ratios[ends], fy=beam.fy, result="h_min")

    def longest_span(self, beam: LumpedBeam, *, ends: Ends, partitions: Partitions) -> float:
        return 0.0 if partitions == "fragile" else beam.h / self.least_depth(QUIET, beam, L=1.0, ends=ends)

    def crack_width(self, record: Record, cracked: Cracked) -> None:
        """It limits z or the spacing of the bars instead."""

    def check_crack_steel(self, record: Record, cracked: Cracked) -> None:
        """The least steel in bending serves."""

    def check_deflections(
        self, record: Record, sags: Sags, *, carries: Carries, partitions: Partitions
    ) -> Mapping[str, SagLimit]:
        limits = {}
        for name, title, symbol, sag, use in (
            ("live", _("Under live load"), "Δ_L", sags.live, carries),
            ("after_partitions", _("After the partitions are fixed"), "Δ_p", sags.after_partitions, partitions),
            ("lifetime", _("By five years"), "Δ_p,60", sags.lifetime, partitions),
        ):
            if sag is not None:
                limits[name] = SagLimit(symbol=symbol, sag=sag, L=sags.L, N=SPAN_RATIOS[use])
                record.compare(name, title, *limits[name].both, clause=self.deflection_clause)
        return limits
