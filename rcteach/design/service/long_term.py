"""What time adds to a deflection: by the code, by Nilson's multiplier, or by Branson's creep and shrinkage."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from rcteach.codes.topics.serviceability import Lasting, Sustained
from rcteach.core.formula import formula
from rcteach.core.record import Record
from rcteach.core.text import Msg, _
from rcteach.core.units import Length
from rcteach.mechanics import service
from rcteach.research import materials
from rcteach.research import serviceability as models

Method = Literal["code", "nilson", "branson"]

DAYS_IN_MONTH = 365 / 12
USUAL_SHRINKAGE = 0.0004
USUAL_CREEP = 2.0


@formula("Δ_t")
def _apart(Delta_cp: Length, Delta_sh: Length) -> Length:
    return Delta_cp + Delta_sh


@dataclass(frozen=True, kw_only=True)
class Ageing:
    """A span under the load that stays. With an unwritten record, either it or the time may be an array."""

    load: Sustained
    L: Any
    support: str
    method: Method
    eps_sh_u: float
    creep: float

    def extra(self, record: Record, months: Any) -> Any:
        """Publishes long_term."""
        if self.method == "nilson":
            return self._by_nilson(record, months)
        if self.method == "branson":
            return self._by_branson(record, months * DAYS_IN_MONTH)
        Ksh = models.SHRINKAGE_FACTORS[self.support]
        lasting = Lasting(L=self.L, Ksh=Ksh, creep=self.creep, shrinkage=self.eps_sh_u)
        return self.load.beam.code.serviceability.long_term(record, self.load, lasting, months=months)

    @property
    def caution(self) -> Msg | None:
        """Why the method may not hold for this concrete."""
        model = {"nilson": models.NILSON, "branson": materials.CREEP}.get(self.method)
        return model.why_outside(fc=self.load.beam.fc) if model else None

    @property
    def _rho_top(self) -> float:
        return self.load.beam.As_top / (self.load.beam.b * self.load.beam.d)

    def _by_nilson(self, record: Record, months: Any) -> Any:
        beam = self.load.beam
        xi = beam.code.serviceability.time_factor(record, months)
        mu = record.step(_("Factor for the concrete's strength"), models.nilson_factor, fc=beam.fc)
        title = _("Long-term multiplier")
        lam = record.step(title, models.nilson_multiplier, mu=mu, xi=xi, rho_top=self._rho_top, result="multiplier")
        title = _("Extra deflection with time")
        return record.step(title, service.multiplied, lam=lam, Delta_sus=self.load.deflection, result="long_term")

    def _by_branson(self, record: Record, days: Any) -> Any:
        creep, warp = self._creep(record, days), self._shrinkage(record, days)
        return record.step(_("Extra deflection with time"), _apart, Delta_cp=creep, Delta_sh=warp, result="long_term")

    def _creep(self, record: Record, days: Any) -> Any:
        beam, sag = self.load.beam, self.load.deflection
        Ccu = record.solved(_("Ultimate creep coefficient"), "C_cu", materials.ultimate_creep(beam.fc), ref="Nilson")
        title = _("Creep coefficient, with t in days")
        Ct = record.step(title, materials.creep_coefficient, t=days, Ccu=Ccu, result="Ct")
        title = _("Restraint by the steel")
        kr = record.step(title, models.creep_restraint, As_top=beam.As_top, As=beam.As, result="kr")
        title = _("Deflection by creep")
        return record.step(title, models.creep_deflection, kr=kr, Ct=Ct, Delta_sus=sag, result="creep")

    def _shrinkage(self, record: Record, days: Any) -> Any:
        beam, Ksh = self.load.beam, models.SHRINKAGE_FACTORS[self.support]
        title = _("Free shrinkage")
        eps_sh = record.step(title, materials.shrinkage_strain, t=days, eps_sh_u=self.eps_sh_u, result="eps_sh")
        curvature = record.step(
            _("Curvature by shrinkage"),
            models.shrinkage_curvature,
            eps_sh=eps_sh,
            h=beam.h,
            rho=beam.rho,
            rho_top=self._rho_top,
            result="phi_sh",
        )
        title = _("Deflection by shrinkage")
        return record.step(title, models.shrinkage_deflection, Ksh=Ksh, phi_sh=curvature, L=self.L, result="shrinkage")
