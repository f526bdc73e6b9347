"""Slabs and footings as the editions of ACI 318 share them, with the coefficients of ACI 318-63's Method 2."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from rcteach.codes.aci318.shear import design_concrete
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Ends
from rcteach.codes.topics.shear import Web
from rcteach.codes.topics.slabs import PanelCoefficients, PanelMethod, Spanning, Use
from rcteach.core.formula import Formula, formula, least
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Area, Length, Ratio

SPAN_RATIOS: Mapping[Ends, float] = {"simple": 20, "one-end": 24, "both-ends": 28, "cantilever": 10}

# Thousandths of w·S², by the number of discontinuous edges and then by m: continuous edge, discontinuous edge, span.
_M = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
_METHOD_2 = (
    ((83, 63, 55, 48, 40, 33), (0, 0, 0, 0, 0, 0), (62, 47, 41, 36, 30, 25)),
    ((85, 69, 62, 55, 48, 41), (42, 35, 31, 27, 24, 21), (64, 52, 47, 41, 36, 31)),
    ((90, 78, 71, 64, 57, 49), (45, 39, 36, 32, 28, 25), (68, 59, 54, 48, 43, 37)),
    ((98, 90, 82, 74, 66, 58), (49, 45, 41, 37, 33, 29), (74, 68, 62, 56, 50, 44)),
    ((0, 0, 0, 0, 0, 0), (55, 53, 47, 43, 38, 33), (83, 80, 72, 64, 57, 50)),
)


@formula("A_s,min")
def As_min(rho_min: Ratio, b: Length, h: Length) -> Area:
    return rho_min * b * h


@formula("s_max")
def s_max(k: Ratio, h: Length, s_cap: Length) -> Length:
    return least(k * h, s_cap)


@formula("l_n")
def clear_span(L: Length, bw: Length) -> Length:
    return L - bw


@formula("β")
def panel_ratio(ln: Length, S: Length, bw: Length) -> Ratio:
    return ln / (S - bw)


class Slabs:
    least_clause: str
    spacing_clause: str
    thickness_clause: str
    panel_methods: tuple[PanelMethod, ...] = ("coefficients", "plate", "yield-lines")
    most_apart = 450.0
    rho_min: Formula
    h_min: Formula
    h_panel: Formula

    def _shrinkage(self, record: Record, strip: LumpedBeam) -> float:
        title = _("Least steel ratio, on the whole thickness")
        return record.step(title, self.rho_min, **self.rho_min.pick({"fy": strip.fy}), ref=self.least_clause)

    def least_steel(self, record: Record, strip: LumpedBeam) -> float:
        ratio = self._shrinkage(record, strip)
        return record.step(_("Least steel"), As_min, rho_min=ratio, b=strip.b, h=strip.h, result="As_min")

    def cross_steel(self, record: Record, strip: LumpedBeam) -> float:
        ratio, title = self._shrinkage(record, strip), _("Steel for shrinkage and temperature")
        return record.step(title, As_min, rho_min=ratio, b=strip.b, h=strip.h, symbol="A_st", result="As_cross")

    def widest(self, record: Record, *, h: float, use: Use) -> float:
        known: dict[str, Any] = {"k": 2 if use == "two-way" else 3, "h": h, "s_cap": self.most_apart}
        return record.step(_("Greatest spacing of the bars"), s_max, **known, ref=self.spacing_clause, result="s_max")

    def widest_across(self, record: Record, *, h: float) -> float:
        title = _("Greatest spacing of the bars")
        return record.step(title, s_max, k=5, h=h, s_cap=self.most_apart, ref=self.spacing_clause)

    def concrete(self, record: Record, strip: LumpedBeam, *, use: Use) -> float:
        web = Web(b=strip.b, d=strip.d, h=strip.h, fc=strip.fc, rho=strip.rho)
        return strip.code.shear.concrete_alone(record, web)

    def shear(self, record: Record, strip: LumpedBeam, *, use: Use) -> float:
        Vc, phi = self.concrete(record, strip, use=use), strip.code.shear.factor
        return record.step(_("Design shear strength"), design_concrete, phi=phi, Vc=Vc, symbol="φV_c", result="phiVc")

    def one_way_thickness(self, record: Record, span: Spanning) -> tuple[float, str]:
        h = record.step(
            _("Thickness that needs no calculation of deflection"),
            self.h_min,
            L=span.L,
            N=SPAN_RATIOS[span.ends],
            fy=span.strip.fy,
            ref=self.thickness_clause,
            result="h_min",
            why=_("N is 20 for a simple span, 24 with one end continuous, 28 with both, and 10 for a cantilever."),
        )
        return h, self.thickness_clause

    def panel_thickness(self, record: Record, span: Spanning, *, long: float, beams: float) -> tuple[float, str]:
        known = {"S": span.L, "L": long, "fy": span.strip.fy}
        if "ln" in self.h_panel.dims:
            known["ln"] = record.step(_("Long clear span"), clear_span, L=long, bw=beams)
            title = _("Long clear span over the short")
            known["beta"] = record.step(title, panel_ratio, ln=known["ln"], S=span.L, bw=beams)
        title = _("Thickness that needs no calculation of deflection")
        return record.step(title, self.h_panel, **self.h_panel.pick(known), result="h_min"), self.h_panel.ref

    def coefficients(self, *, m: float, discontinuous: int) -> PanelCoefficients:
        held, free, span = (float(np.interp(m, _M, row)) / 1000 for row in _METHOD_2[discontinuous])
        return PanelCoefficients(continuous=held, discontinuous=free, sagging=span)
