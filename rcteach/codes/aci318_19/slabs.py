"""ACI 318-19: slabs, flat plates and punching. A footing on soil has no size effect (§13.2.6.2)."""

from __future__ import annotations

from rcteach.codes.aci318 import direct_design, punching, slabs
from rcteach.codes.aci318_19 import serviceability, shear
from rcteach.codes.aci318_19 import shear_inch_pound as inch_pound
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.punching import Joint, Punched
from rcteach.codes.topics.slabs import Use
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import INCH, PSI, Area, Length, Ratio, Stress

PANELS, TWO_WAY, OVER_COLUMNS = "ACI 318-19 Table 8.3.1.2", "ACI 318-19 Table 22.6.5.2", "ACI 318-19 §8.6.1.2"
_SIZE = {"lambda_s": "λ_s"}


@formula("ρ_min")
def rho_min() -> Ratio:
    return 0.0018


@formula("h_min", units="si", ref=PANELS)
def h_panel(ln: Length, fy: Stress, beta: Ratio) -> Length:
    return greatest(ln * (0.8 + fy / 1_400) / (36 + 9 * beta), 90)


@formula("h_min", units="us", ref=PANELS)
def h_panel_inch_pound(ln: Length, fy: Stress, beta: Ratio) -> Length:
    return greatest(ln * (0.8 + fy / 200_000) / (36 + 9 * beta), 3.5)


@formula("v_c", units="si", ref=TWO_WAY, names=_SIZE)
def vc(fc: Stress, beta: Ratio, alpha_s: Ratio, d: Length, b0: Length, lambda_s: Ratio) -> Stress:
    return least(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / b0)) * lambda_s * least(sqrt(fc), 8.3)


@formula("v_c", units="us", ref=TWO_WAY, names=_SIZE)
def vc_inch_pound(fc: Stress, beta: Ratio, alpha_s: Ratio, d: Length, b0: Length, lambda_s: Ratio) -> Stress:
    return least(4, 2 + 4 / beta, 2 + alpha_s * d / b0) * lambda_s * least(sqrt(fc), 100)


@formula("v_0", units="si", ref=OVER_COLUMNS, names=_SIZE)
def low_stress(phi: Ratio, lambda_s: Ratio, fc: Stress) -> Stress:
    return 0.17 * phi * lambda_s * sqrt(fc)


@formula("v_0", units="us", ref=OVER_COLUMNS, names=_SIZE)
def low_stress_inch_pound(phi: Ratio, lambda_s: Ratio, fc: Stress) -> Stress:
    return 2 * phi * lambda_s * sqrt(fc)


@formula("A_s,min", ref=OVER_COLUMNS)
def As_over_column(vV: Stress, bs: Length, b0: Length, phi: Ratio, alpha_s: Ratio, fy: Stress) -> Area:
    return 5 * vV * bs * b0 / (phi * alpha_s * fy)


def _no_size_effect(record: Record) -> float:
    why = _("A footing on soil is excused the size effect.")
    return record.solved(_("Size factor"), "λ_s", 1.0, ref="ACI 318-19 §13.2.6.2", result="lambda_s", why=why)


class Slabs(slabs.Slabs):
    least_clause = "ACI 318-19 §7.6.1.1, §24.4.3.2"
    spacing_clause = "ACI 318-19 §7.7.2.3, §8.7.2.2, §24.4.3.3"
    thickness_clause = "ACI 318-19 Table 7.3.1.1"
    rho_min = rho_min
    h_min = serviceability.h_min
    h_panel = h_panel
    Vc = shear.Vc_no_stirrups

    def concrete(self, record: Record, strip: LumpedBeam, *, use: Use) -> float:
        if use != "footing":
            return super().concrete(record, strip, use=use)
        size, title = _no_size_effect(record), _("Strength of the concrete, with no stirrups")
        return record.step(title, self.Vc, fc=strip.fc, b=strip.b, d=strip.d, rho=strip.rho, lambda_s=size)


class InchPoundSlabs(Slabs):
    most_apart = 18 * INCH
    h_min = serviceability.h_min_inch_pound
    h_panel = h_panel_inch_pound
    Vc = inch_pound.Vc_no_stirrups


class Punching(punching.Punching):
    clause = "ACI 318-19 §22.6, §8.4.4.2"
    vc = vc
    lambda_s = shear.lambda_s
    low_stress = low_stress

    def concrete(self, record: Record, joint: Joint, known: dict[str, float]) -> float:
        if joint.within == "footing":
            size = _no_size_effect(record)
        else:
            size = record.step(_("Size factor"), self.lambda_s, d=joint.d, result="lambda_s")
        return super().concrete(record, joint, known | {"lambda_s": size})

    def top_steel(self, record: Record, joint: Joint, found: Punched, *, width: float) -> float:
        phi, stress, title = joint.code.shear.factor, found.stress, _("Mean stress that asks for no more top steel")
        low = record.step(title, self.low_stress, phi=phi, lambda_s=self.lambda_s(d=joint.d), fc=joint.fc)
        if at_most(stress.mean, low):
            return 0.0
        return record.step(
            _("Least top steel over the column"),
            As_over_column,
            vV=stress.mean,
            bs=width,
            b0=stress.perimeter.length,
            phi=phi,
            alpha_s=punching.ALPHA_S[joint.free_edges],
            fy=joint.fy,
        )


class InchPoundPunching(Punching):
    vc = vc_inch_pound
    lambda_s = inch_pound.lambda_s
    low_stress = low_stress_inch_pound


class DirectDesign(direct_design.DirectDesign):
    clause = "ACI 318-14 §8.10"
    thickness_clause = "ACI 318-19 Table 8.3.1.1"
    span_ratios = ((280.0, 33.0), (420.0, 30.0), (550.0, 27.0))


class InchPoundDirectDesign(DirectDesign):
    span_ratios = ((40_000 * PSI, 33.0), (60_000 * PSI, 30.0), (80_000 * PSI, 27.0))
    thinnest = 5 * INCH
