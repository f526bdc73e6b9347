"""Singly reinforced beams: strength by each compression-zone law, least steel, and the ductility that a hinge needs.

    MOMENT["collins"](b=200.0, d=360.0, fc=70.0, fy=400.0, rho=0.015)     # Mn; the ids are those of `laws.LAWS`
    summarise(tests.Mu, MOMENT["aci"](**tests.columns))                   # NaN where a law is undefined
    RHO_MIN["zia"](fc=70.0, fy=400.0)          # ids: aci318-89, eit, aci318-19, zia, kiatyuttachat
    FURLONG(L_over_d=15.0)                     # the curvature ductility needed
    refit_moment(tests)                        # the constants fitted again; see refit.py

Over-reinforced beams are allowed for: the steel's stress fs then comes from compatibility.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import _, sym
from rcteach.core.units import KSC, PERCENT, STRESS, Length, Moment, Ratio, Stress
from rcteach.research.data import THESIS, Tests
from rcteach.research.laws import LAWS
from rcteach.research.model import Model
from rcteach.research.refit import Refit, refit
from rcteach.research.statistics import linear

ES = 2.04e6 * KSC
K2_OVER_K1K3_DESIGN = 0.65  # Kiatyuttachat's value for design at high strength, where ACI has 0.59
RHO_OVER_RHO_B_REDISTRIBUTION = 0.375  # Kiatyuttachat's limit where moments redistribute

_ANY_STRENGTH = 40.0  # at which every law exists


@formula("M_n")
def moment(rho: Ratio, fs: Stress, k1: Ratio, k2: Ratio, k3: Ratio, fc: Stress, b: Length, d: Length) -> Moment:
    return rho * fs * (1 - k2 / (k1 * k3) * rho * fs / fc) * b * d**2


@formula("f_s")
def steel_stress(k1: Ratio, k3: Ratio, fc: Stress, rho: Ratio, Es: Stress, eps_u: Ratio, fy: Stress) -> Stress:
    """From ρ·fs = k1·k3·f′c·c/d with fs = Es·εu·(d − c)/c."""
    return least(fy, Es * eps_u / 2 * (sqrt(1 + 4 * k1 * k3 * fc / (rho * Es * eps_u)) - 1))


@formula("ρ_b")
def balanced_ratio(k1: Ratio, k3: Ratio, fc: Stress, fy: Stress, eps_u: Ratio, eps_y: Ratio) -> Ratio:
    return k1 * k3 * (fc / fy) * (eps_u / (eps_u + eps_y))


@formula("c")
def axis_depth(rho: Ratio, fs: Stress, d: Length, k1: Ratio, k3: Ratio, fc: Stress) -> Length:
    return rho * fs * d / (k1 * k3 * fc)


@formula("M_u")
def moment_form(A: Ratio, B: Ratio, rho: Ratio, fy: Stress, fc: Stress, b: Length, d: Length) -> Moment:
    return rho * fy * (A + B * rho * fy / fc) * b * d**2


@formula("ρ_min", units="kgf", ref="ACI 318-89")
def rho_min_aci318_89(fy: Stress) -> Ratio:
    return 14 / fy


@formula("ρ_min", units="kgf", ref="EIT 1008-38")
def rho_min_eit(fc: Stress, fy: Stress) -> Ratio:
    return greatest(0.8 * sqrt(fc), 14) / fy


@formula("ρ_min", units="si", ref="ACI 318-19 9.6.1.2")
def rho_min_aci318_19(fc: Stress, fy: Stress) -> Ratio:
    return greatest(0.25 * sqrt(fc), 1.4) / least(fy, 550)


@formula("ρ_min", units="kgf", ref="Zia")
def rho_min_zia(fc: Stress, fy: Stress) -> Ratio:
    return 0.72 * sqrt(fc) / fy


@formula("ρ_min", units="kgf", ref=THESIS)
def rho_min_kiatyuttachat(fc: Stress, fy: Stress) -> Ratio:
    return greatest(0.82 * sqrt(fc), 14) / fy


@formula("ρ_min", ref=THESIS)
def rho_to_outlast_cracking(fr: Stress, fy: Stress) -> Ratio:
    """The steel at which Mn equals Mcr."""
    return 0.22 * fr / fy


@formula("M_n/M_cr")
def reserve(rho: Ratio, fy: Stress, fc: Stress, fr: Stress, d: Length, h: Length) -> Ratio:
    """By Whitney's block, over the cracking moment of the plain section."""
    return 6 * rho * fy * (1 - rho * fy / (1.7 * fc)) * d**2 / (fr * h**2)


@formula("u", ref="Furlong")
def ductility_needed(L_over_d: Ratio) -> Ratio:
    return 1 + 0.25 * L_over_d


@dataclass(frozen=True)
class _ByLaw(Model):
    def arguments(self, **values: Any) -> dict[str, Any]:
        law = LAWS[self.id]
        defined = law.defined(values["fc"])
        found = law.factors(np.where(defined, values["fc"], _ANY_STRENGTH))._asdict()
        factors = {name: np.where(defined, value, np.nan)[()] for name, value in found.items() if name != "fc"}
        values = {"Es": ES, **values, **factors}
        return super().arguments(**{**values, "fs": steel_stress(**steel_stress.pick(values))})


MOMENT: dict[str, Model] = {id: _ByLaw(id, law.name, law.authors, moment, law.ranges) for id, law in LAWS.items()}
RHO_MIN = {
    id: Model(id, name, rule.ref, rule)
    for id, name, rule in (
        ("aci318-89", sym("ACI 318-89"), rho_min_aci318_89),
        ("eit", _("EIT"), rho_min_eit),
        ("aci318-19", sym("ACI 318-19"), rho_min_aci318_19),
        ("zia", sym("Zia"), rho_min_zia),
        ("kiatyuttachat", sym(THESIS), rho_min_kiatyuttachat),
    )
}
FURLONG = Model("furlong", sym("Furlong"), "Furlong", ductility_needed)


def refit_moment(tests: Tests) -> Refit:
    """Mu = ρ·fy·(A + B·ρ·fy/f′c)·b·d², where the rectangular block has A = 1 and B = −0.59."""
    force = tests.rho * tests.fy
    constants = linear(force / tests.fc, tests.Mu / (force * tests.b * tests.d**2))
    pattern = "M_u = ρ·f_y·({A} + {B}·ρ·f_y/f′_c)·b·d²"
    return refit("refit", _("Refit"), moment_form, pattern, constants, tests, fc=STRESS, rho=PERCENT)
