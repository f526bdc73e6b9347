"""Eurocode 2 §9.3 and §7.4.2: solid slabs. It has no table of moments: a panel is analysed, elastically or not."""

from __future__ import annotations

from rcteach.codes.ec2 import deflection_formulas as deflection
from rcteach.codes.ec2.flexure import STEEL, As_min
from rcteach.codes.ec2.serviceability import SYSTEMS
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.shear import Web
from rcteach.codes.topics.slabs import PanelCoefficients, PanelMethod, Spanning, Use
from rcteach.core.formula import formula, least
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Area, Length, Ratio, Stress

REF = "EN 1992-1-1 §9.3.1.1"
NOTATION = {"v_u": "v_Ed", "φv_c": "v_Rd,c", "b_0": "u_1", "q_u": "q_Ed"}


@formula("A_st", ref=REF)
def cross_steel(As_prov: Area) -> Area:
    return 0.2 * As_prov


@formula("s_max", units="si", ref=REF)
def s_max(h: Length) -> Length:
    """Where the moment is greatest."""
    return least(2 * h, 250)


@formula("s_max", units="si", ref=REF)
def s_max_across(h: Length) -> Length:
    return least(3 * h, 400)


@formula("ρ")
def ratio_needed(As_req: Area, b: Length, d: Length) -> Ratio:
    return As_req / (b * d)


@formula("l/d", units="si", ref=deflection.DEEMED, names={"basic": "(l/d)_0"})
def allowed_ratio(basic: Ratio, As_prov: Area, As_req: Area, fyk: Stress) -> Ratio:
    return basic * least(500 * As_prov / (fyk * As_req), 1.5)


class Slabs:
    least_clause = STEEL
    spacing_clause = REF
    panel_methods: tuple[PanelMethod, ...] = ("plate", "yield-lines")

    def least_steel(self, record: Record, strip: LumpedBeam) -> float:
        ratio = strip.code.flexure.least_ratio(record, fc=strip.fc, fy=strip.fy)
        return record.step(_("Least steel"), As_min, rho_min=ratio, bt=strip.b, d=strip.d, result="As_min")

    def cross_steel(self, record: Record, strip: LumpedBeam) -> float:
        return record.step(_("Steel across the span"), cross_steel, As_prov=strip.As, result="As_cross")

    def widest(self, record: Record, *, h: float, use: Use) -> float:
        return record.step(_("Greatest spacing of the bars"), s_max, h=h, result="s_max")

    def widest_across(self, record: Record, *, h: float) -> float:
        return record.step(_("Greatest spacing of the bars"), s_max_across, h=h)

    def shear(self, record: Record, strip: LumpedBeam, *, use: Use) -> float:
        web = Web(b=strip.b, d=strip.d, h=strip.h, fc=strip.fc, rho=strip.rho)
        return strip.code.shear.concrete_alone(record, web, result="phiVc")

    def one_way_thickness(self, record: Record, span: Spanning) -> tuple[float, str]:
        strip = span.strip
        basic = record.step(
            _("Basic ratio of span to depth"),
            deflection.basic_ratio,
            K=SYSTEMS[span.ends],
            fck=strip.fc,
            rho0=record.step(_("Reference steel ratio"), deflection.reference_ratio, fck=strip.fc),
            rho=record.step(_("Steel ratio needed"), ratio_needed, As_req=span.needed, b=strip.b, d=strip.d),
            rho_top=0.0,
        )
        title = _("Ratio that needs no calculation")
        ratio = record.step(title, allowed_ratio, basic=basic, As_prov=strip.As, As_req=span.needed, fyk=strip.fy)
        title = _("Thickness that needs no calculation of deflection")
        h = record.step(title, deflection.least_depth, L=span.L, ratio=ratio, h=strip.h, d=strip.d, result="h_min")
        return h, deflection.DEEMED

    def panel_thickness(self, record: Record, span: Spanning, *, long: float, beams: float) -> tuple[float, str]:
        return self.one_way_thickness(record, span)

    def coefficients(self, *, m: float, discontinuous: int) -> PanelCoefficients:
        raise NotImplementedError("Eurocode 2 has no coefficients, and they are not among its `panel_methods`")
