"""ACI 318-19: beams in bending. The strain in the outermost steel sets φ, and limits the steel."""

from __future__ import annotations

from rcteach.codes.aci318 import flexure
from rcteach.codes.topics.flexure import Ceiling, Couple, LumpedBeam, Slab
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Area, Length, Ratio, Stress


@formula("φ", ref="ACI 318-19 §21.2.2")
def phi(eps_t: Ratio, eps_ty: Ratio) -> Ratio:
    return 0.65 if eps_t <= eps_ty else 0.65 + 0.25 * (eps_t - eps_ty) / 0.003 if eps_t < eps_ty + 0.003 else 0.90


@formula("ρ_b", units="si", ref="ACI 318-19 §22.2")
def rho_b(beta1: Ratio, fc: Stress, fy: Stress) -> Ratio:
    return 0.85 * beta1 * (fc / fy) * (600 / (600 + fy))


@formula("ρ_max", ref="ACI 318-19 §9.3.3.1")
def rho_max(beta1: Ratio, fc: Stress, fy: Stress, eps_ty: Ratio) -> Ratio:
    """The most steel, in one layer, that leaves a rectangular beam tension-controlled."""
    return 0.85 * beta1 * (fc / fy) * (0.003 / (0.006 + eps_ty))


@formula("c_max", ref="ACI 318-19 §9.3.3.1")
def c_max(dt: Length, eps_ty: Ratio) -> Length:
    """The deepest neutral axis of a tension-controlled section."""
    return 0.003 * dt / (0.006 + eps_ty)


@formula("ρ_min", units="si", ref="ACI 318-19 §9.6.1.2")
def rho_min(fc: Stress, fy: Stress) -> Ratio:
    return greatest(0.25 * sqrt(fc), 1.4) / least(fy, 550)


@formula("A_s,min", ref="ACI 318-19 §9.6.1.2")
def As_min_flange_in_tension(bw: Length, bf: Length, d: Length, rho_min: Ratio) -> Area:
    return rho_min * least(bf, 2 * bw) * d


@formula("b_o", ref="ACI 318-19 Table 6.3.2.1")
def tee_overhang(hf: Length, sw: Length, ln: Length) -> Length:
    return least(8 * hf, sw / 2, ln / 8)


@formula("b_o", ref=tee_overhang.ref)
def ell_overhang(hf: Length, sw: Length, ln: Length) -> Length:
    return least(6 * hf, sw / 2, ln / 12)


class Flexure(flexure.Flexure):
    strength_clause = "ACI 318-19 §9.5.1.1"
    least_clause = rho_min.ref
    rho_min = rho_min
    rho_b = rho_b

    def factor(self, *, eps_t: float, eps_y: float) -> float:
        return float(phi(eps_t=eps_t, eps_ty=eps_y))

    def _phi(self, record: Record, beam: LumpedBeam, couple: Couple) -> tuple[float, float]:
        eps_t = self._outermost_strain(record, beam, couple)
        factor = record.step(
            _("Strength reduction factor"), phi, eps_t=eps_t, eps_ty=beam.materials.eps_y, result="phi"
        )
        return factor, eps_t

    def _least_area_with_flange_in_tension(self, record: Record, beam: LumpedBeam, rho_min: float) -> float:
        return record.step(
            _("Least steel, with the flange in tension"),
            As_min_flange_in_tension,
            bw=beam.b,
            bf=beam.bf,
            d=beam.d,
            rho_min=rho_min,
            names={"bw": "b"},
            result="As_min",
        )

    def overhang(self, record: Record, slab: Slab) -> float:
        rule, title = tee_overhang if slab.sides == 2 else ell_overhang, _("Overhang that acts with the web")
        return record.step(title, rule, hf=slab.hf, sw=slab.sw, ln=slab.ln, result="overhang")

    def most_steel(self, record: Record, beam: LumpedBeam, *, rho_b: float) -> Ceiling:
        materials, title = beam.materials, _("Greatest steel ratio")
        if beam.is_plain and not beam.spread:
            most = materials.step(record, title, rho_max, eps_ty=materials.eps_y, result="rho_max")
        else:
            deepest = _("Deepest neutral axis of a tension-controlled section")
            c = record.step(deepest, c_max, dt=beam.d + beam.spread, eps_ty=materials.eps_y)
            why = _("The tension steel that balances all the compression at that depth.")
            most = record.solved(title, "ρ_max", beam.ratio_for(c), result="rho_max", why=why)
        return Ceiling(rho=most, title=_("Tension-controlled"), clause=rho_max.ref)


@formula("ρ_b", units="us", ref=rho_b.ref)
def rho_b_inch_pound(beta1: Ratio, fc: Stress, fy: Stress) -> Ratio:
    return 0.85 * beta1 * (fc / fy) * (87_000 / (87_000 + fy))


@formula("ρ_min", units="us", ref=rho_min.ref)
def rho_min_inch_pound(fc: Stress, fy: Stress) -> Ratio:
    return greatest(3 * sqrt(fc), 200) / least(fy, 80_000)


class InchPoundFlexure(Flexure):
    rho_min = rho_min_inch_pound
    rho_b = rho_b_inch_pound
