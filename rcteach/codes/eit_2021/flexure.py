"""EIT 011008-21: beams in bending. The strain in the outermost steel sets φ, and limits the steel."""

from __future__ import annotations

from rcteach.codes.eit import flexure
from rcteach.codes.eit_2021.sources import CONTROLLED, PARENT, PHI, REF
from rcteach.codes.topics.flexure import Ceiling, Couple, LumpedBeam
from rcteach.core.formula import formula
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Length, Ratio, Stress

LIMITS = f"{REF} §10.3"
LEAST_STRAIN, TENSION_CONTROLLED = 0.004, 0.005


@formula("φ", ref=f"{PHI}; {PARENT}")
def phi(eps_t: Ratio, eps_ty: Ratio, phi_c: Ratio, phi_t: Ratio) -> Ratio:
    return (
        phi_t
        if eps_t >= 0.005
        else phi_c
        if eps_t <= eps_ty
        else phi_c + (phi_t - phi_c) * (eps_t - eps_ty) / (0.005 - eps_ty)
    )


@formula("ρ_b", units="kgf", ref=REF)
def rho_b(beta1: Ratio, fc: Stress, fy: Stress) -> Ratio:
    return 0.85 * beta1 * (fc / fy) * (6_000 / (6_000 + fy))


@formula("ρ_max", ref=LIMITS, names={"eps_t": "ε_t,min"})
def rho_max(beta1: Ratio, fc: Stress, fy: Stress, eps_t: Ratio) -> Ratio:
    """For one layer in a rectangle."""
    return 0.85 * beta1 * (fc / fy) * (0.003 / (0.003 + eps_t))


@formula("c_max", ref=LIMITS, names={"eps_t": "ε_t,min"})
def c_max(dt: Length, eps_t: Ratio) -> Length:
    return 0.003 * dt / (0.003 + eps_t)


class Flexure(flexure.Flexure):
    strength_clause = flange_clause = REF
    ductile_factor = CONTROLLED.bending
    brittle_factor = CONTROLLED.tied
    rho_b = rho_b

    def factor(self, *, eps_t: float, eps_y: float) -> float:
        return float(phi(eps_t=eps_t, eps_ty=eps_y, phi_c=self.brittle_factor, phi_t=self.ductile_factor))

    def _phi(self, record: Record, beam: LumpedBeam, couple: Couple) -> tuple[float, float]:
        eps_t = self._outermost_strain(record, beam, couple)
        factor = record.step(
            _("Strength reduction factor"),
            phi,
            eps_t=eps_t,
            eps_ty=beam.materials.eps_y,
            phi_c=self.brittle_factor,
            phi_t=self.ductile_factor,
            result="phi",
        )
        return factor, eps_t

    def most_steel(self, record: Record, beam: LumpedBeam, *, rho_b: float) -> Ceiling:
        """A beam whose steel is still to be found is held to the strain at which φ is `ductile_factor`."""
        if beam.As:
            strain, name = LEAST_STRAIN, _("Greatest steel")
            why = _("A beam needs ε_t ≥ 0.004.")
        else:
            strain, name = TENSION_CONTROLLED, _("Tension-controlled")
            why = _("The design keeps ε_t ≥ 0.005, for the full φ. The code allows 0.004, but gains little by it.")
        title = _("Greatest steel ratio")
        if beam.is_plain and not beam.spread:
            most = beam.materials.step(record, title, rho_max, eps_t=strain, result="rho_max", why=why)
        else:
            c = record.step(_("Deepest neutral axis allowed"), c_max, dt=beam.d + beam.spread, eps_t=strain, why=why)
            why = _("The tension steel that balances all the compression at that depth.")
            most = record.solved(title, "ρ_max", beam.ratio_for(c), result="rho_max", why=why)
        return Ceiling(rho=most, title=name, clause=LIMITS)
