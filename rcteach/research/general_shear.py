"""The shear strength of a beam by the simplified compression field theory of Bentz, Vecchio and Collins (2006), as
CSA A23.3's general method and fib Model Code 2010 have it. Strengths are nominal.

    beam = Beam(b=300, d=540, h=600, As=4000, a=1800, fc=30, rfy=157 * 400 / (300 * 200))
    csa(beam).V, csa(beam).theta, mc2010(beam).V      # N and mm, floats or arrays
    csa_under(beam, 200e3).V                          # the strength at the strain that this shear causes

The beam carries a point load at `a` from its support, and is checked at one lever arm from that load.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rcteach.core.formula import cos, cot, formula, greatest, least, sin, sqrt
from rcteach.core.units import Angle, Area, Fine, Force, Length, Moment, Ratio, Stress
from rcteach.mechanics.roots import root
from rcteach.research.compression_field import ES

CSA, MC2010 = "CSA A23.3", "fib Model Code 2010"
AGGREGATE = 20.0  # taken where a test does not give its size
MOST_STRAIN = 0.003
CONTROLLED = 300.0  # the cracks' spacing in a web with the least stirrups
_RFY = {"rfy": "r·f_y"}


@formula("r·f_y")
def stirrup_stress(Av: Area, fyt: Stress, b: Length, s: Length) -> Stress:
    return Av * fyt / (b * s)


@formula("d_v", ref=CSA)
def shear_depth(d: Length, h: Length) -> Length:
    return greatest(0.9 * d, 0.72 * h)


@formula("(r·f_y)_min", units="si", ref=CSA)
def csa_least_stirrups(fc: Stress) -> Stress:
    return 0.06 * sqrt(fc)


@formula("s_max", units="si", ref=CSA)
def widest_spacing(dv: Length) -> Length:
    return least(0.7 * dv, 600)


@formula("a_g,eff", units="si", ref=CSA)
def effective_aggregate(ag: Fine, fc: Stress) -> Fine:
    return ag * least(greatest((70 - fc) / 10, 0), 1)


@formula("s_ze", units="si", ref=CSA)
def csa_spacing(dv: Length, ag: Fine) -> Length:
    return greatest(35 * dv / (15 + ag), 0.85 * dv)


@formula("M", ref=CSA)
def csa_moment(V: Force, a: Length, dv: Length) -> Moment:
    return V * greatest(a - dv, dv)


@formula("ε_x")
def web_strain(M: Moment, dv: Length, V: Force, Es: Stress, As: Area) -> Ratio:
    return least((M / dv + V) / (2 * Es * As), 0.003)


@formula("θ", ref=CSA)
def csa_angle(eps_x: Ratio) -> Angle:
    return 29 + 7000 * eps_x


@formula("β", units="si", ref="Bentz, Vecchio and Collins (2006)")
def concrete_factor(eps_x: Ratio, sze: Length) -> Ratio:
    """The strain effect times the size effect."""
    return 0.4 / (1 + 1500 * eps_x) * (1300 / (1000 + sze))


@formula("V_c", units="si")
def concrete_share(beta: Ratio, fc: Stress, b: Length, dv: Length) -> Force:
    return beta * least(sqrt(fc), 8) * b * dv


@formula("V_s", names=_RFY)
def stirrups_share(rfy: Stress, b: Length, dv: Length, theta: Angle) -> Force:
    return rfy * b * dv * cot(theta)


@formula("V_max", ref=CSA)
def csa_crushing(fc: Stress, b: Length, dv: Length) -> Force:
    return 0.25 * fc * b * dv


@formula("V")
def strength(Vc: Force, Vs: Force, V_max: Force) -> Force:
    return least(Vc + Vs, V_max)


@formula("T", ref=CSA)
def bar_force(M: Moment, dv: Length, V: Force, Vs: Force, theta: Angle) -> Force:
    return M / dv + (V - least(Vs, V) / 2) * cot(theta)


@formula("α_1", units="si", ref=CSA)
def block_stress(fc: Stress) -> Ratio:
    return greatest(0.85 - 0.0015 * fc, 0.67)


@formula("β_1", units="si", ref=CSA)
def block_depth(fc: Stress) -> Ratio:
    return greatest(0.97 - 0.0025 * fc, 0.67)


@formula("z", ref=MC2010)
def lever_arm(d: Length) -> Length:
    return 0.9 * d


@formula("(r·f_y)_min", units="si", ref=MC2010)
def mc_least_stirrups(fc: Stress) -> Stress:
    return 0.08 * sqrt(fc)


@formula("s_ze", units="si", ref=MC2010)
def mc_spacing(z: Length, ag: Fine) -> Length:
    return z * greatest(32 / (16 + ag), 0.75)


@formula("M", ref=MC2010)
def mc_moment(V: Force, a: Length, z: Length) -> Moment:
    return V * greatest(a - z, 0)


@formula("θ", ref=MC2010)
def mc_angle(eps_x: Ratio) -> Angle:
    return 20 + 10000 * eps_x


@formula("ε_1", ref=MC2010)
def cross_strain(eps_x: Ratio, theta: Angle) -> Ratio:
    return eps_x + (eps_x + 0.002) * cot(theta) ** 2


@formula("k_c", units="si", ref=MC2010)
def strut_factor(eps_1: Ratio, fc: Stress) -> Ratio:
    return least(1 / (1.2 + 55 * eps_1), 0.65) * least((30 / fc) ** (1 / 3), 1)


@formula("V_max", ref=MC2010)
def mc_crushing(kc: Ratio, fc: Stress, b: Length, z: Length, theta: Angle) -> Force:
    return kc * fc * b * z * sin(theta) * cos(theta)


@formula("k_v", ref=MC2010)
def factor_beside_stirrups(eps_x: Ratio, V: Force, V_max: Force) -> Ratio:
    return greatest(0.4 / (1 + 1500 * eps_x) * (1 - V / V_max), 0)


@dataclass(frozen=True, kw_only=True, eq=False)
class Beam:
    """Floats or arrays, in N and mm. `rfy` is Av·fyt/(b·s), and `ag` the size of the aggregate."""

    b: Any
    d: Any
    h: Any
    As: Any
    a: Any
    fc: Any
    ag: Any = AGGREGATE
    rfy: Any = 0.0

    @cached_property
    def dv(self) -> Any:
        return shear_depth(d=self.d, h=self.h)

    @cached_property
    def z(self) -> Any:
        return lever_arm(d=self.d)

    @cached_property
    def has_least_stirrups(self) -> Any:
        """By CSA's rule."""
        return self.rfy >= csa_least_stirrups(fc=self.fc) * (1 - 1e-9)

    @cached_property
    def csa_sze(self) -> Any:
        alone = csa_spacing(dv=self.dv, ag=effective_aggregate(ag=self.ag, fc=self.fc))
        return np.where(self.has_least_stirrups, CONTROLLED, alone)

    @cached_property
    def mc_ag(self) -> Any:
        """Above 70 MPa a crack runs through the stones."""
        return np.where(self.fc > 70, 0.0, self.ag)


class Shear(NamedTuple):
    """`beta` is MC2010's kv."""

    eps_x: Any
    theta: Any
    beta: Any
    Vc: Any
    Vs: Any
    V_max: Any

    @property
    def V(self) -> Any:
        return strength(Vc=self.Vc, Vs=self.Vs, V_max=self.V_max)


def csa_at(beam: Beam, eps_x: Any) -> Shear:
    """The strength at a given strain."""
    theta, beta = csa_angle(eps_x=eps_x), concrete_factor(eps_x=eps_x, sze=beam.csa_sze)
    Vc = concrete_share(beta=beta, fc=beam.fc, b=beam.b, dv=beam.dv)
    Vs = stirrups_share(rfy=beam.rfy, b=beam.b, dv=beam.dv, theta=theta)
    return Shear(eps_x, theta, beta, Vc, Vs, csa_crushing(fc=beam.fc, b=beam.b, dv=beam.dv))


def csa_under(beam: Beam, V: Any) -> Shear:
    M = csa_moment(V=V, a=beam.a, dv=beam.dv)
    return csa_at(beam, web_strain(M=M, dv=beam.dv, V=V, Es=ES, As=beam.As))


def mc2010_under(beam: Beam, V: Any, level: int = 3) -> Shear:
    """A beam with no stirrups is at level II. With them, level II leaves out the concrete's share."""
    z, stirrups = beam.z, beam.rfy > 0
    eps_x = web_strain(M=mc_moment(V=V, a=beam.a, z=z), dv=z, V=V, Es=ES, As=beam.As)
    theta = mc_angle(eps_x=eps_x)
    kv = concrete_factor(eps_x=eps_x, sze=mc_spacing(z=z, ag=beam.mc_ag))
    V_max: Any = np.inf
    if np.any(stirrups):
        kc = strut_factor(eps_1=cross_strain(eps_x=eps_x, theta=theta), fc=beam.fc)
        crushing = mc_crushing(kc=kc, fc=beam.fc, b=beam.b, z=z, theta=theta)
        beside = factor_beside_stirrups(eps_x=eps_x, V=V, V_max=crushing) if level == 3 else 0.0
        kv, V_max = np.where(stirrups, beside, kv)[()], np.where(stirrups, crushing, V_max)[()]
    Vc = concrete_share(beta=kv, fc=beam.fc, b=beam.b, dv=z)
    return Shear(eps_x, theta, kv, Vc, stirrups_share(rfy=beam.rfy, b=beam.b, dv=z, theta=theta), V_max)


def _returning_itself(beam: Beam, under: Callable[[Any], Shear]) -> Shear:
    """The strength falls as the shear strains the web, so the beam fails at the shear that equals it."""
    beyond = (beam.fc + 1) * beam.b * beam.dv
    return under(root(lambda V: V - under(V).V, 0.0, beyond))


def csa(beam: Beam) -> Shear:
    return _returning_itself(beam, lambda V: csa_under(beam, V))


def mc2010(beam: Beam, level: int = 3) -> Shear:
    return _returning_itself(beam, lambda V: mc2010_under(beam, V, level))


def flexural_strength(beam: Beam, fy: float) -> float:
    """Mn by CSA's stress block, whether or not the bars yield before the top reaches 0.0035."""
    beta1 = block_depth(fc=beam.fc)
    per_depth, elastic = block_stress(fc=beam.fc) * beam.fc * beam.b * beta1, beam.As * ES * 0.0035
    unyielded = 2 * beam.d / (1 + sqrt(1 + 4 * per_depth * beam.d / elastic))
    c = min(beam.As * fy / per_depth, unyielded)
    return float(per_depth * c * (beam.d - beta1 * c / 2))
