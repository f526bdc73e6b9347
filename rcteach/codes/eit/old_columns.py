"""TRANSITION"""

from collections.abc import Callable

from rcteach.core.formula import formula, greatest, least
from rcteach.core.units import Area, Fine, Force, Length, Ratio, Stress

__all__ = ["CAP", "PHI", "PHI_FOLLOWS_STRAIN", "PITCH", "RHO", "UNHELD", "Ash_seismic", "Po", "Pu", "Pu_uplift",
           "Pu_wind", "confining_strength", "e_min", "hoops_for_load", "phi", "phiPn_max", "rho_s_min", "tie_diameter",
           "tie_spacing"]  # fmt: skip

REF = "EIT 1008-38"
PHI = {"tied": 0.70, "spiral": 0.75}  # of a section that fails in compression
PHI_FOLLOWS_STRAIN = False  # it follows the axial load
CAP = {"tied": 0.80, "spiral": 0.85}
RHO = (0.01, 0.08)
PITCH = (25.0, 75.0)  # a spiral's least and greatest clear pitch
UNHELD = 150.0  # the greatest clear distance from a bar that no tie's corner holds to one that is held


@formula("P_u", ref=REF)
def Pu(PD: Force, PL: Force) -> Force:
    return 1.4 * PD + 1.7 * PL


@formula("P_u", ref=REF)
def Pu_wind(PD: Force, PL: Force, PW: Force) -> Force:
    return 0.75 * (1.4 * PD + 1.7 * PL + 1.7 * PW)


@formula("P_u,min", ref=REF)
def Pu_uplift(PD: Force, PW: Force) -> Force:
    return 0.9 * PD - 1.3 * PW


@formula("e_min", units="kgf", ref=REF)
def e_min(h: Length) -> Length:
    return 1.5 + 0.03 * h


@formula("P_o", units="kgf", ref=REF)
def Po(fc: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    """When the concrete crushes at 0.003, no bar can have reached more than 6,120 ksc."""
    return 0.85 * fc * (Ag - Ast) + fy * Ast if fy <= 6_120 else 0.85 * fc * (Ag - Ast) + 6_120 * Ast


@formula("φP_n,max", ref=REF)
def phiPn_max(alpha: Ratio, phi: Ratio, Po: Force) -> Force:
    return alpha * phi * Po


@formula("P_low", ref=REF)
def transition_load(fc: Stress, Ag: Area, phi_c: Ratio, Pb: Force) -> Force:
    """The design load below which φ rises."""
    return least(0.10 * fc * Ag, phi_c * Pb)


@formula("φ", ref=REF)
def phi(Pn: Force, P_low: Force, phi_c: Ratio) -> Ratio:
    """The straight line φ = 0.90 − (0.90 − φc)·φPn/P_low, solved for φ."""
    return 0.90 if Pn <= 0 else phi_c if phi_c * Pn >= P_low else 0.90 / (1 + (0.90 - phi_c) * Pn / P_low)


@formula("d_tie,min", units="si", ref=REF)
def tie_diameter() -> Fine:
    return 9


@formula("s_max", ref=REF, names={"side": "b_min"})
def tie_spacing(db: Length, d_tie: Length, side: Length) -> Length:
    return least(16 * db, 48 * d_tie, side)


@formula("f_yh", units="kgf", ref=REF)
def confining_strength(fyh: Stress) -> Stress:
    """The limit is 60,000 psi, rounded, so steel of that grade counts in full."""
    return fyh if fyh <= 4_220 else 4_200


@formula("ρ_s,min", ref=REF)
def rho_s_min(Ag: Area, Ac: Area, fc: Stress, fyh: Stress) -> Ratio:
    return 0.45 * (Ag / Ac - 1) * (fc / fyh)


@formula("A_sh,min", ref=REF)
def Ash_seismic(s: Length, hc: Length, fc: Stress, fyh: Stress, Ag: Area, Ac: Area) -> Area:
    return s * hc * (fc / fyh) * greatest(0.30 * (Ag / Ac - 1), 0.09)


def hoops_for_load(step: Callable[..., float], **column: float | None) -> float | None:
    """The area of seismic hoops does not depend on the load."""
    return 0.0
