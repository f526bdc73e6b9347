"""EIT: beams in bending. φ is constant, and the steel is limited by its ratio."""

from __future__ import annotations

from rcteach.codes.aci318 import flexure
from rcteach.codes.topics.flexure import Ceiling, Couple, LumpedBeam
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Area, Length, Ratio, Stress
from rcteach.mechanics import bending

REF = "EIT 1008-38"


@formula("φ", ref=REF)
def phi() -> Ratio:
    return 0.90


@formula("ρ_b", units="kgf", ref=REF)
def rho_b(beta1: Ratio, fc: Stress, fy: Stress) -> Ratio:
    return 0.85 * beta1 * (fc / fy) * (6_120 / (6_120 + fy))


@formula("ρ_max", ref=REF)
def rho_max(rho_b: Ratio) -> Ratio:
    return 0.75 * rho_b


@formula("ρ_max", ref=REF, names={"fs_top": "f′_s,b"})
def rho_max_double(rho_b: Ratio, rho_top: Ratio, fs_top: Stress, fy: Stress) -> Ratio:
    """With compression steel, whose share of the tension steel is not cut to three quarters."""
    return 0.75 * rho_b + rho_top * fs_top / fy


@formula("ρ_min", units="kgf", ref=REF)
def rho_min(fc: Stress, fy: Stress) -> Ratio:
    return greatest(0.8 * sqrt(fc), 14) / fy


@formula("A_s,min", units="kgf", ref=REF)
def As_min_flange_in_tension(fc: Stress, fy: Stress, bw: Length, bf: Length, d: Length, rho_min: Ratio) -> Area:
    return least(1.6 * sqrt(fc) * bw * d / fy, rho_min * bf * d)


@formula("ρ_bT")
def _with_flange(rho_b: Ratio, rho_f: Ratio) -> Ratio:
    return rho_b + rho_f


class Flexure(flexure.Flexure):
    strength_clause = least_clause = flange_clause = REF
    rho_min = rho_min
    rho_b = rho_b

    def factor(self, *, eps_t: float, eps_y: float) -> float:
        return self.ductile_factor

    def _phi(self, record: Record, beam: LumpedBeam, couple: Couple) -> tuple[float, float]:
        return record.step(_("Strength reduction factor"), phi, result="phi"), couple.eps_s

    def _least_area_with_flange_in_tension(self, record: Record, beam: LumpedBeam, rho_min: float) -> float:
        return record.step(
            _("Least steel, with the flange in tension"),
            As_min_flange_in_tension,
            fc=beam.fc,
            fy=beam.fy,
            bw=beam.b,
            bf=beam.bf,
            d=beam.d,
            rho_min=rho_min,
            names={"bw": "b"},
            result="As_min",
        )

    def most_steel(self, record: Record, beam: LumpedBeam, *, rho_b: float) -> Ceiling:
        materials, names = beam.materials, {}
        cb = materials.value(bending.balanced_axis, d=beam.d)
        if beam.is_tee:
            rho_f = materials.step(
                record,
                _("Steel that balances the overhangs"),
                bending.overhang_ratio,
                bf=beam.bf,
                b=beam.b,
                hf=beam.hf,
                d=beam.d,
                ab=materials.beta1 * cb,
                names={"ab": "β_1·c_b"},
            )
            rho_b = record.step(_("Balanced ratio with the flange"), _with_flange, rho_b=rho_b, rho_f=rho_f)
            names = {"rho_b": "ρ_bT"}
        title = _("Greatest steel ratio")
        if beam.As_top:
            stress = materials.step(
                record,
                _("Stress in the top steel at balance"),
                bending.steel_stress,
                eps_s=materials.value(bending.compression_strain, d_top=beam.d_top, c=cb),
                symbol="f′_s,b",
                names={"eps_s": "ε′_s,b"},
            )
            most = record.step(
                title,
                rho_max_double,
                rho_b=rho_b,
                rho_top=beam.As_top / (beam.b * beam.d),
                fs_top=stress,
                fy=beam.fy,
                names=names,
                result="rho_max",
            )
        else:
            most = record.step(title, rho_max, rho_b=rho_b, names=names, result="rho_max")
        return Ceiling(rho=most, title=_("Greatest steel"), clause=REF)
