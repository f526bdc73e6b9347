"""Empirical models of concrete as a material, each with its authors and its tested range. Stresses are in MPa.

MODULUS["carrasquillo"](fc=60.0)               # also SPLITTING, RUPTURE and DIRECT_TENSION: dicts of Models by id
MODULUS["tomosawa"](fc=60.0)                   # for ordinary concrete; `modulus_of_mix` takes a1, a2 and γ
CONFINEMENT["richart"](fco=30.0, fl=3.0)
CREEP(t=365.0, Ccu=ultimate_creep(fc=28.0)), SHRINKAGE(t=365.0, eps_sh_u=0.0004)
popovics(fc=40.0, eps_0=0.004, Ec=27_000.0, eps_u=0.02)    # a Law
HOGNESTAD["fc"], HOGNESTAD["k1"]               # measured; also k2, k3 and eps_u
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from rcteach.core.formula import Formula, formula, least, sqrt
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import KSC, STRESS, Days, Ratio, Stress
from rcteach.mechanics.materials import Law
from rcteach.mechanics.shapes import plain
from rcteach.research.model import Model, Range


def strengths(low: float = -math.inf, high: float = math.inf) -> tuple[Range, ...]:
    """A tested range of f'c, given in ksc."""
    return (Range("fc", STRESS, low * KSC, high * KSC),)


def _model(id: str, name: Msg, rule: Formula, ranges: tuple[Range, ...] = ()) -> Model:
    return Model(id, name, rule.ref, rule, ranges)


def _by_id(*models: Model) -> dict[str, Model]:
    return {model.id: model for model in models}


@formula("E_c", units="kgf", ref="ACI 318-89")
def modulus_aci(fc: Stress) -> Stress:
    return 15_100 * sqrt(fc)


@formula("E_c", units="kgf", ref="CEB-FIP MC90")
def modulus_mc90(fc: Stress) -> Stress:
    return 47_000 * (fc + 80) ** (1 / 3)


@formula("E_c", units="kgf", ref="NS 3473")
def modulus_ns3473(fc: Stress) -> Stress:
    return 48_200 * fc**0.3


@formula("E_c", units="kgf", ref="Carrasquillo et al.")
def modulus_carrasquillo(fc: Stress) -> Stress:
    return 10_600 * sqrt(fc) + 70_000


@formula("E_c", units="kgf", ref="Tomosawa and Noguchi")
def modulus_tomosawa(fc: Stress) -> Stress:
    """For ordinary aggregate, no admixture and 2.4 t/m³."""
    return 342_000 * (fc / 600) ** (1 / 3)


@formula("E_c", units="kgf", ref="Tomosawa and Noguchi")
def modulus_of_mix(fc: Stress, a1: Ratio, a2: Ratio, gamma: Ratio) -> Stress:
    """a1 is from AGGREGATE, a2 from ADMIXTURE, and γ is the density in t/m³."""
    return a1 * a2 * 342_000 * (gamma / 2.4) ** 2 * (fc / 600) ** (1 / 3)


AGGREGATE = {"limestone": 1.2, "bauxite": 1.2, "quartzite": 0.95, "andesite": 0.95, "basalt": 0.95, "other": 1.0}
ADMIXTURE = {"silica-fume": 0.95, "slag": 0.95, "fly-ash": 1.1, "none": 1.0}

MODULUS = _by_id(
    _model("aci", sym("ACI 318-89, EIT"), modulus_aci, strengths(high=500)),
    _model("mc90", sym("MC90"), modulus_mc90),
    _model("ns3473", sym("NS 3473"), modulus_ns3473),
    _model("carrasquillo", sym("Carrasquillo"), modulus_carrasquillo, strengths(210, 840)),
    _model("tomosawa", sym("Tomosawa–Noguchi"), modulus_tomosawa, strengths(200, 1200)),
)


@formula("f_sp", units="kgf", ref="Carrasquillo et al.")
def splitting_carrasquillo(fc: Stress) -> Stress:
    return 1.8 * sqrt(fc)


@formula("f_sp", units="kgf", ref="Ahmad and Shah")
def splitting_ahmad(fc: Stress) -> Stress:
    return 1.37 * fc**0.55


@formula("f_sp", units="kgf", ref="Ahmad and Shah")
def splitting_ahmad_lower(fc: Stress) -> Stress:
    return 1.59 * sqrt(fc)


@formula("f_sp", units="kgf", ref="Imam et al.")
def splitting_imam(fc: Stress) -> Stress:
    return 3.12 * fc**0.44


SPLITTING = _by_id(
    _model("carrasquillo", sym("Carrasquillo"), splitting_carrasquillo, strengths(210, 840)),
    _model("ahmad", _("Ahmad–Shah, mean"), splitting_ahmad, strengths(high=840)),
    _model("ahmad-lower", _("Ahmad–Shah, lower bound"), splitting_ahmad_lower, strengths(high=840)),
    _model("imam", sym("Imam"), splitting_imam, strengths(700, 1150)),
)


@formula("f_r", units="kgf", ref="ACI 318-89")
def rupture_aci(fc: Stress) -> Stress:
    return 1.98 * sqrt(fc)


@formula("f_r", units="kgf", ref="Carrasquillo et al.")
def rupture_carrasquillo(fc: Stress) -> Stress:
    return 3.1 * sqrt(fc)


@formula("f_r", units="kgf", ref="Ahmad and Shah")
def rupture_ahmad(fc: Stress) -> Stress:
    return 0.94 * fc ** (2 / 3)


@formula("f_r", units="kgf", ref="Ahmad and Shah")
def rupture_ahmad_lower(fc: Stress) -> Stress:
    return 0.82 * fc ** (2 / 3)


@formula("f_r", units="kgf", ref="Imam et al.")
def rupture_imam(fc: Stress) -> Stress:
    return 5.14 * fc**0.44


RUPTURE = _by_id(
    _model("aci", sym("ACI 318-89"), rupture_aci),
    _model("carrasquillo", sym("Carrasquillo"), rupture_carrasquillo, strengths(210, 840)),
    _model("ahmad", _("Ahmad–Shah, mean"), rupture_ahmad, strengths(high=840)),
    _model("ahmad-lower", _("Ahmad–Shah, lower bound"), rupture_ahmad_lower, strengths(high=840)),
    _model("imam", sym("Imam"), rupture_imam, strengths(700, 1150)),
)


@formula("f_ct", units="kgf", ref="CEB-FIP MC90")
def direct_mc90(fc: Stress) -> Stress:
    return 0.65 * fc ** (2 / 3)


@formula("f_ct", units="kgf", ref="CEB-FIP MC90")
def direct_mc90_lower(fc: Stress) -> Stress:
    return 0.44 * fc ** (2 / 3)


@formula("f_ct", units="kgf", ref="CEB-FIP MC90")
def direct_mc90_upper(fc: Stress) -> Stress:
    return 0.86 * fc ** (2 / 3)


@formula("f_ct", units="kgf", ref="Thorenfeldt and Drangsholt")
def direct_thorenfeldt(fc: Stress) -> Stress:
    return 0.77 * least(fc, 750) ** 0.6


DIRECT_TENSION = _by_id(
    _model("mc90", _("MC90, mean"), direct_mc90),
    _model("mc90-lower", _("MC90, lower bound"), direct_mc90_lower),
    _model("mc90-upper", _("MC90, upper bound"), direct_mc90_upper),
    _model("thorenfeldt", sym("Thorenfeldt–Drangsholt"), direct_thorenfeldt),
)


@formula("f′_cc", ref="Richart et al.")
def confined_richart(fco: Stress, fl: Stress) -> Stress:
    return fco + 4.1 * fl


@formula("f′_cc", units="kgf", ref="Bjerkeli et al.")
def confined_bjerkeli(fco: Stress, fl: Stress) -> Stress:
    """For one strength at a time; the pressure may be an array."""
    return fco + 4 * fl if fco < 800 else fco + 3 * fl


CONFINEMENT = _by_id(
    _model("richart", sym("Richart"), confined_richart),
    _model("bjerkeli", sym("Bjerkeli"), confined_bjerkeli),
)
BIAXIAL_GAIN = 0.27  # the most that compression in a second direction adds to the strength (Kupfer et al.)


@formula("C_t", ref="Branson", names={"Ccu": "C_cu"})
def creep_coefficient(t: Days, Ccu: Ratio) -> Ratio:
    return Ccu * t**0.6 / (10 + t**0.6)


@formula("ε_sh", ref="Branson")
def shrinkage_strain(t: Days, eps_sh_u: Ratio) -> Ratio:
    return eps_sh_u * t / (35 + t)


CREEP = _model("branson", sym("Branson–Nilson"), creep_coefficient, strengths(210, 840))
SHRINKAGE = _model("branson", sym("Branson"), shrinkage_strain)
USUAL_SHRINKAGE = (0.0002, 0.0006)

NILSON = {"fc": np.array([210, 280, 420, 560, 700, 840]) * KSC, "Ccu": np.array([3.1, 2.9, 2.4, 2.0, 1.6, 1.4])}


def ultimate_creep(fc: Any) -> Any:
    """Nilson's ultimate creep coefficient: straight between his values, and level beyond them."""
    return plain(np.interp(fc, NILSON["fc"], NILSON["Ccu"]))


# The stress block that Hognestad et al. measured on eccentrically loaded prisms.
HOGNESTAD = {
    "fc": np.array([140, 210, 280, 350, 420, 490, 560]) * KSC,
    "k1": np.array([0.86, 0.82, 0.79, 0.75, 0.71, 0.67, 0.63]),
    "k2": np.array([0.48, 0.46, 0.45, 0.44, 0.42, 0.41, 0.40]),
    "k3": np.array([1.03, 0.97, 0.94, 0.92, 0.92, 0.93, 0.95]),
    "eps_u": np.array([3.7, 3.5, 3.4, 3.2, 3.1, 2.9, 2.8]) / 1000,
}


def popovics(fc: float, eps_0: float, Ec: float, eps_u: float = 0.003) -> Law:
    """Popovics' curve, which starts at the slope Ec and peaks at the stress `fc` and the strain `eps_0`."""
    if not Ec * eps_0 > fc:
        raise InputError(_("Popovics’ curve needs a modulus greater than the peak stress over the peak strain."))
    r = Ec / (Ec - fc / eps_0)

    def curve(eps: Any) -> Any:
        x = np.asarray(eps / eps_0)
        with np.errstate(over="ignore"):
            return fc * r * x / (r - 1 + x**r)

    return Law(curve, fc, eps_u, tuple(eps_0 * x for x in (0.25, 1.0, 1.5, 3.0)), k3=1.0)
