"""The strength of concrete in a column, and what confinement adds to it.

    K3["collins"](fc=80.0)                         # ids: aci, ns3473, collins, kiatyuttachat, kiatyuttachat-design
    summarise(tests.k3, K3["collins"](**tests.columns))
    CONFINEMENT(fco=70.0, fle=5.0)                 # K in f′cc = f′co + K·fle; `confined_strength` gives f′cc
    MARTINEZ(fc=40.0, fl=spiral_pressure(fy=400.0, Asp=63.6, ds=320.0, s=50.0), s=50.0, ds=320.0)
    ke = mander_ke(sum_w2=…, bc=…, dc=…, s_clear=…, rho_cc=…); mander_fle(ke=ke, fyh=…, Ashx=…, Ashy=…, s=…, bc=…, dc=…)
    refit_k3(tests), refit_confinement(tests)      # the constants fitted again; see refit.py

Kiatyuttachat fitted k3 to the first `K3_FITTED` tests of "column_k3", and kept the rest to try the formula on.
"""

from __future__ import annotations

from rcteach.core.formula import formula, greatest, least
from rcteach.core.text import _, sym
from rcteach.core.units import KSC, RATIO, STRESS, Area, Force, Length, Ratio, Stress
from rcteach.research.data import THESIS, Tests
from rcteach.research.model import Model, Range
from rcteach.research.refit import Refit, refit
from rcteach.research.statistics import linear, power

K3_FITTED = 30
MARTINEZ_K3 = 0.85  # the share of f′c that their formula gives with no pressure
BRESLER_FROM = 0.1  # of f′c·Ag: the least load for which his formula is meant
FYH_DESIGN_LIMIT = 4200 * KSC  # in design a tie counts only to this stress; the tests and the fit use its full fyh

_MANDER = "Mander et al."


@formula("k_3", ref="EIT 1008-38, ACI 318")
def k3_aci() -> Ratio:
    return 0.85


@formula("k_3", units="kgf", ref="NS 3473")
def k3_ns3473(fc: Stress) -> Ratio:
    return (0.56 * (fc + 110) + 28) / fc


@formula("k_3", units="kgf", ref="Collins et al.")
def k3_collins(fc: Stress) -> Ratio:
    return least(0.60 + 105 / fc, 0.85)


@formula("k_3", units="kgf", ref=THESIS)
def k3_mean(fc: Stress) -> Ratio:
    return 0.68 + 108 / fc


@formula("k_3", units="kgf", ref=THESIS)
def k3_design(fc: Stress) -> Ratio:
    return least(0.60 + 100 / fc, 0.85)


@formula("k_3", units="kgf")
def k3_form(A: Ratio, B: Ratio, fc: Stress) -> Ratio:
    return A + B / fc


@formula("f_l")
def spiral_pressure(fy: Stress, Asp: Area, ds: Length, s: Length) -> Stress:
    return 2 * fy * Asp / (ds * s)


@formula("f′_cc", ref="Martinez et al.")
def martinez(fc: Stress, fl: Stress, s: Length, ds: Length) -> Stress:
    return 0.85 * fc + 4 * fl * greatest(1 - s / ds, 0)


@formula("k_e", ref=_MANDER, names={"sum_w2": "Σw′²", "s_clear": "s′"})
def mander_ke(sum_w2: Area, bc: Length, dc: Length, s_clear: Length, rho_cc: Ratio) -> Ratio:
    """`sum_w2` is the sum of the squares of the clear gaps between held bars. Arches that meet confine nothing."""
    return (
        greatest(1 - sum_w2 / (6 * bc * dc), 0)
        * greatest(1 - s_clear / (2 * bc), 0)
        * greatest(1 - s_clear / (2 * dc), 0)
        / (1 - rho_cc)
    )


@formula("f_le", ref=_MANDER)
def mander_fle(ke: Ratio, fyh: Stress, Ashx: Area, Ashy: Area, s: Length, bc: Length, dc: Length) -> Stress:
    return ke * fyh * (Ashx + Ashy) / (s * (bc + dc))


@formula("ε_cc", ref=_MANDER)
def mander_peak_strain(eps_0: Ratio, fcc: Stress, fco: Stress) -> Ratio:
    return eps_0 * (1 + 5 * (fcc / fco - 1))


@formula("K", ref=THESIS)
def confinement_factor(fco_over_fle: Ratio) -> Ratio:
    return 1.63 * fco_over_fle**0.41


@formula("f′_cc", ref=THESIS)
def confined_strength(fco: Stress, fle: Stress) -> Stress:
    """f′co + K·fle, in a form that holds at fle = 0 too."""
    return fco * (1 + 1.63 * (fle / fco) ** 0.59)


@formula("K")
def confinement_form(A: Ratio, B: Ratio, fco_over_fle: Ratio) -> Ratio:
    return A * fco_over_fle**B


@formula("P_n", ref="Bresler")
def bresler(Pnx: Force, Pny: Force, Po: Force) -> Force:
    """Under two eccentricities, from the strength under each alone."""
    return 1 / (1 / Pnx + 1 / Pny - 1 / Po)


_FITTED = Range("fc", STRESS, 536 * KSC, 1182 * KSC)

K3 = {
    model.id: model
    for model in (
        Model("aci", _("EIT and ACI"), k3_aci.ref, k3_aci),
        Model("ns3473", sym("NS 3473"), k3_ns3473.ref, k3_ns3473, (Range("fc", STRESS, 400 * KSC, 940 * KSC),)),
        Model("collins", _("Collins et al."), k3_collins.ref, k3_collins),
        Model("kiatyuttachat", sym(THESIS), THESIS, k3_mean, (_FITTED,)),
        Model("kiatyuttachat-design", _("Kiatyuttachat (1994), design"), THESIS, k3_design),
    )
}
# The range of f′co/fle is that of the 26 tests.
CONFINEMENT = Model(
    "kiatyuttachat", sym(THESIS), THESIS, confinement_factor, (_FITTED, Range("fco_over_fle", RATIO, 2.96, 63.5))
)
MARTINEZ = Model("martinez", _("Martinez et al."), martinez.ref, martinez)


def refit_k3(tests: Tests) -> Refit:
    """k3 = A + B/f′c."""
    constants = linear(KSC / tests.fc, tests.k3)
    return refit("refit", _("Refit"), k3_form, "k_3 = {A} + {B}/f′_c (ksc)", constants, tests, fc=STRESS)


def refit_confinement(tests: Tests) -> Refit:
    """K = A·(f′co/fle)^B."""
    constants = power(tests.fco / tests.fle, tests.K)
    return refit("refit", _("Refit"), confinement_form, "K = {A}·(f′_co/f_le)^{B}", constants, tests, fc=STRESS)
