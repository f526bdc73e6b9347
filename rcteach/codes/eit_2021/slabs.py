"""EIT 011008-21: slabs, flat plates and punching."""

from __future__ import annotations

from rcteach.codes.eit import slabs
from rcteach.codes.eit.slabs import DirectDesign as DirectDesign
from rcteach.codes.eit_2021.serviceability import h_min
from rcteach.codes.eit_2021.sources import PARENT, REF
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import Length, Ratio, Stress


@formula("h_min", units="kgf", ref=f"{PARENT} §9.5.3.3")
def h_panel(ln: Length, fy: Stress, beta: Ratio) -> Length:
    return greatest(ln * (0.8 + fy / 14_000) / (36 + 9 * beta), 9)


@formula("v_c", units="kgf", ref=f"{REF} §11.11")
def vc(fc: Stress, beta: Ratio, alpha_s: Ratio, d: Length, b0: Length) -> Stress:
    return least(1, 0.53 * (1 + 2 / beta), 0.27 * (2 + alpha_s * d / b0)) * least(sqrt(fc), 27)


class Slabs(slabs.Slabs):
    least_clause = f"{REF} §7.12"
    thickness_clause = REF
    h_min = h_min
    h_panel = h_panel


class Punching(slabs.Punching):
    clause = vc.ref
    vc = vc
