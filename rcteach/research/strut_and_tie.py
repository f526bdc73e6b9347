"""Effective strengths of struts and nodes, before any safety factor, by three schools."""

from rcteach.core.formula import formula, least, tan
from rcteach.core.units import Angle, Ratio, Stress

COLLINS = "Collins and Mitchell (CSA 1984)"
MC90 = "CEB-FIP MC90"
SCHLAICH = "Schlaich et al."

# Each is a share of f'c; under MC90, of ν·f'c. Nodes are named by what meets there: C a strut or a bearing, T a tie.
COLLINS_NODES = {"ccc": 0.85, "cct": 0.75, "ctt": 0.60}
MC90_NODES = {"ccc": 0.85, "cct": 0.60, "ctt": 0.60}
MC90_STRUTS = {"uncracked": 0.85, "cracked": 0.60}
MC90_STEEP = 55.0  # from this angle a node with layered, confined bars counts as one without a tie
SCHLAICH_NODES = {"ccc": 1.0, "cct": 0.8, "ctt": 0.8}
SCHLAICH_STRUTS = {"uncracked": 1.0, "parallel": 0.8, "skew": 0.6, "wide": 0.4}


@formula("f_ce")
def share_of_fc(k: Ratio, fc: Stress) -> Stress:
    return k * fc


@formula("ε_1", ref=COLLINS)
def cross_strain(eps_s: Ratio, theta: Angle) -> Ratio:
    """The tensile strain across a strut that a tie, strained by eps_s, crosses at theta."""
    return eps_s + (eps_s + 0.002) / tan(theta) ** 2


@formula("f_ce", ref=COLLINS)
def softened(fc: Stress, eps_1: Ratio) -> Stress:
    return least(fc / (0.8 + 170 * eps_1), 0.85 * fc)


@formula("ν", units="kgf", ref=MC90)
def brittleness(fc: Stress) -> Ratio:
    return 1 - fc / 2_500


@formula("f_ce", ref=MC90)
def share_of_nu_fc(k: Ratio, nu: Ratio, fc: Stress) -> Stress:
    return k * nu * fc
