"""A loaded beam's deflection under any share of its load, at any span and any age, with no record of the steps."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import Formula
from rcteach.labs.parts.service import Elastic
from rcteach.mechanics import service
from rcteach.mechanics.materials import hognestad
from rcteach.mechanics.moment_curvature import MomentCurvature, Support, moment_curvature
from rcteach.mechanics.section import Section
from rcteach.research import materials, serviceability

DAYS_IN_MONTH = 365 / 12
ALONG = np.linspace(0, 1, 121)


@lru_cache(maxsize=32)
def _curve(beam: LumpedBeam, Ec: float, fr: float) -> MomentCurvature:
    law = hognestad(beam.fc, Ec, peak=1.0).with_tension(fr, Ec)
    return moment_curvature(Section(beam.shape, beam.section.layers, law, beam.section.steel), points=30)


@dataclass(frozen=True)
class Member:
    """P is a live point load, at midspan or at the tip. `live` is everywhere the share of the live load that acts."""

    beam: LumpedBeam
    section: Elastic
    support: Support
    L: float
    wD: float
    wL: float
    P: float
    eps_sh_u: float

    @property
    def formulas(self) -> tuple[Formula, Formula]:
        """Those of its greatest moment and of its greatest deflection."""
        if self.support == "cantilever":
            return service.cantilever_moment, service.cantilever_deflection
        return service.span_moment, service.span_deflection

    def loads(self, live: float = 1.0) -> dict[str, Any]:
        return {"w": self.wD + live * self.wL, "P": live * self.P, "L": self.L}

    def moment(self, live: float = 1.0) -> float:
        return self.formulas[0].fn(**self.loads(live))

    def sag(self, live: float = 1.0, inertia: Formula | None = None) -> float:
        """The immediate deflection, by the code's Ie or by another."""
        Ma, s = self.moment(live), self.section
        Ie = (inertia or self.beam.code.serviceability.Ie).fn(Ma, s.Mcr, s.Ig, s.Icr)
        return self.formulas[1].fn(**self.loads(live), Ma=Ma, Ec=s.Ec, Ie=Ie)

    def moments(self, along: np.ndarray = ALONG) -> np.ndarray:
        """Under the whole load, at these shares of the span. A cantilever is fixed at 0."""
        w, x = self.wD + self.wL, along * self.L
        if self.support == "cantilever":
            return w * (self.L - x) ** 2 / 2 + self.P * (self.L - x)
        return w * x * (self.L - x) / 2 + self.P * np.minimum(x, self.L - x) / 2

    @property
    def curve(self) -> MomentCurvature:
        return _curve(self.beam, self.section.Ec, self.section.fr)

    def integrated(self, share: Any = 1.0) -> Any:
        """The deflection from the moment–curvature curve, under these shares of the whole load."""
        return self.curve.deflection(ALONG * self.L, np.multiply.outer(share, self.moments()), self.support).max(-1)

    def extra(self, method: str, months: Any, sustained: Any, L: Any = None) -> Any:
        """What time adds to the immediate deflection `sustained`, at its own span or at L."""
        beam, rules = self.beam, self.beam.code.serviceability
        rho_top, xi, days = beam.As_top / (beam.b * beam.d), rules.xi(months), months * DAYS_IN_MONTH
        if method == "aci":
            return rules.long_term(xi, rho_top) * sustained
        if method == "nilson":
            return serviceability.nilson_multiplier(serviceability.nilson_factor(beam.fc), xi, rho_top) * sustained
        Ct = materials.creep_coefficient(days, materials.ultimate_creep(beam.fc))
        creep = serviceability.creep_deflection(serviceability.creep_restraint(beam.As_top, beam.As), Ct, sustained)
        warp = serviceability.shrinkage_curvature(materials.shrinkage_strain(days, self.eps_sh_u), beam.h, beam.rho,
                                                  rho_top)  # fmt: skip
        factor = serviceability.SHRINKAGE_FACTORS[self.support]
        return creep + serviceability.shrinkage_deflection(factor, warp, self.L if L is None else L)
