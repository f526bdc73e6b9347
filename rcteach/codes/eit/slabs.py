"""EIT: slabs, flat plates and punching."""

from __future__ import annotations

from rcteach.codes.aci318 import punching, slabs
from rcteach.codes.aci318.direct_design import DirectDesign as DirectDesign
from rcteach.codes.eit.serviceability import REF, h_min
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import Length, Ratio, Stress


@formula("ρ_min", units="kgf")
def rho_min(fy: Stress) -> Ratio:
    """SR24, SD30, SD40 and above. SD30 and SD40 are also sold as 295 and 390 MPa."""
    return (
        0.0025
        if fy < 2_950
        else 0.0020
        if fy < 3_950
        else 0.0018
        if fy < 4_001
        else greatest(0.0018 * 4_000 / fy, 0.0014)
    )


@formula("h_min", units="kgf", ref=REF)
def h_panel(S: Length, L: Length) -> Length:
    return greatest(2 * (S + L) / 180, 9)


@formula("v_c", units="kgf", ref=REF)
def vc(fc: Stress, beta: Ratio, alpha_s: Ratio, d: Length, b0: Length) -> Stress:
    return least(1.06, 0.53 * (1 + 2 / beta), 0.27 * (2 + alpha_s * d / b0)) * sqrt(fc)


class Slabs(slabs.Slabs):
    least_clause = spacing_clause = thickness_clause = REF
    rho_min = rho_min
    h_min = h_min
    h_panel = h_panel


class Punching(punching.Punching):
    clause = REF
    vc = vc
