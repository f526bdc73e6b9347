"""TRANSITION"""

from collections.abc import Callable

from rcteach.core.formula import formula, greatest, least
from rcteach.core.text import _
from rcteach.core.units import Area, Fine, Force, Length, Ratio, Stress

__all__ = ["CAP", "PHI", "PHI_FOLLOWS_STRAIN", "PITCH", "RHO", "UNHELD", "Ash_seismic", "Po", "Pu", "Pu_uplift",
           "Pu_wind", "confining_strength", "e_min", "hoops_for_load", "phi", "phiPn_max", "rho_s_min", "tie_diameter",
           "tie_spacing"]  # fmt: skip

PHI = {"tied": 0.65, "spiral": 0.75}  # of a compression-controlled section
PHI_FOLLOWS_STRAIN = True
CAP = {"tied": 0.80, "spiral": 0.85}
RHO = (0.01, 0.08)
PITCH = (25.0, 75.0)  # a spiral's least and greatest clear pitch
UNHELD = 150.0  # the greatest clear distance from a bar that no tie's corner holds to one that is held


@formula("P_u", ref="ACI 318-19 §5.3.1")
def Pu(PD: Force, PL: Force) -> Force:
    return greatest(1.4 * PD, 1.2 * PD + 1.6 * PL)


@formula("P_u", ref="ACI 318-19 §5.3.1, §5.3.5")
def Pu_wind(PD: Force, PL: Force, PW: Force) -> Force:
    """The wind is at service level, and so takes 1.6 in place of 1.0."""
    return 1.2 * PD + PL + 1.6 * PW


@formula("P_u,min", ref="ACI 318-19 §5.3.1, §5.3.5")
def Pu_uplift(PD: Force, PW: Force) -> Force:
    return 0.9 * PD - 1.6 * PW


@formula("e_min", units="si", ref="ACI 318-19 §6.6.4.5")
def e_min(h: Length) -> Length:
    return 15 + 0.03 * h


@formula("P_o", units="si", ref="ACI 318-19 §22.4.2")
def Po(fc: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    return 0.85 * fc * (Ag - Ast) + fy * Ast if fy <= 550 else 0.85 * fc * (Ag - Ast) + 550 * Ast


@formula("φP_n,max", ref="ACI 318-19 §22.4.2")
def phiPn_max(alpha: Ratio, phi: Ratio, Po: Force) -> Force:
    return alpha * phi * Po


@formula("φ", ref="ACI 318-19 §21.2.2")
def phi(eps_t: Ratio, eps_ty: Ratio, phi_c: Ratio) -> Ratio:
    return (
        phi_c
        if eps_t <= eps_ty
        else phi_c + (0.90 - phi_c) * (eps_t - eps_ty) / 0.003
        if eps_t < eps_ty + 0.003
        else 0.90
    )


@formula("d_tie,min", units="si", ref="ACI 318-19 §25.7.2")
def tie_diameter(db: Fine) -> Fine:
    return 10 if db <= 32 else 13


@formula("s_max", ref="ACI 318-19 §25.7.2", names={"side": "b_min"})
def tie_spacing(db: Length, d_tie: Length, side: Length) -> Length:
    return least(16 * db, 48 * d_tie, side)


@formula("f_yh", units="si", ref="ACI 318-19 §20.2.2.4, §25.7.3")
def confining_strength(fyh: Stress) -> Stress:
    return least(fyh, 690)


@formula("ρ_s,min", ref="ACI 318-19 §25.7.3")
def rho_s_min(Ag: Area, Ac: Area, fc: Stress, fyh: Stress) -> Ratio:
    return 0.45 * (Ag / Ac - 1) * (fc / fyh)


@formula("A_sh,min", ref="ACI 318-19 §18.7.5.4 (a), (b)")
def Ash_seismic(s: Length, hc: Length, fc: Stress, fyh: Stress, Ag: Area, Ac: Area) -> Area:
    return s * hc * (fc / fyh) * greatest(0.30 * (Ag / Ac - 1), 0.09)


@formula("k_f", units="si", ref="ACI 318-19 §18.7.5.4")
def _concrete_factor(fc: Stress) -> Ratio:
    return greatest(fc / 175 + 0.6, 1)


@formula("k_n", ref="ACI 318-19 §18.7.5.4", names={"nl": "n_l"})
def _holding_factor(nl: Ratio) -> Ratio:
    return nl / (nl - 2)


@formula("A_sh,min", ref="ACI 318-19 §18.7.5.4 (c)", names={"kf": "k_f", "kn": "k_n"})
def _Ash_for_load(s: Length, hc: Length, kf: Ratio, kn: Ratio, Pu: Force, fyh: Stress, Ac: Area) -> Area:
    return 0.2 * kf * kn * Pu * s * hc / (fyh * Ac)


def hoops_for_load(
    step: Callable[..., float], *, Pu: float | None, fc: float, Ag: float, held: int, **hoops: float
) -> float | None:
    """The area of seismic hoops that a heavy load or a strong concrete asks for. None if it needs the missing Pu."""
    if Pu is None:
        return None
    if Pu <= 0.3 * Ag * fc and fc <= 70:
        return 0.0
    kf = step(_("Factor for the concrete’s strength"), _concrete_factor, fc=fc)
    kn = step(_("Factor for the number of bars that are held"), _holding_factor, nl=held)
    why = _("This applies too where P_u > 0.3·A_g·f′_c, or f′_c > 70 MPa.")
    return step(_("Area of seismic hoops for the load"), _Ash_for_load, kf=kf, kn=kn, Pu=Pu, why=why, **hoops)
