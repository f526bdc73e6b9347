"""Eurocode 2 §5.8: a column's design moment, with an imperfection and the deflection of a nominal curvature."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from rcteach.codes.ec2.section_strength import REF
from rcteach.codes.topics.slenderness import Bowed
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _
from rcteach.core.units import Area, Curvature, Force, Length, Moment, Ratio, Stress
from rcteach.mechanics.buckling import end_ratio

LEAN, LIMIT, CURVATURE = "EN 1992-1-1 §5.2", "EN 1992-1-1 §5.8.3.1", "EN 1992-1-1 §5.8.8"
_CREEP = {"creep": "ϕ_ef"}


@formula("α_h", units="si", ref=LEAN, names={"length": "l"})
def height_factor(length: Length) -> Ratio:
    return least(greatest(2 / sqrt(length / 1000), 2 / 3), 1)


@formula("e_i", ref=LEAN)
def imperfection(alpha_h: Ratio, l0: Length) -> Length:
    return alpha_h * l0 / 400


@formula("M_02", ref=LEAN)
def with_imperfection(M: Moment, NEd: Force, ei: Length) -> Moment:
    return M + NEd * ei


@formula("n", ref=LIMIT)
def relative_load(NEd: Force, Ac: Area, fcd: Stress) -> Ratio:
    return NEd / (Ac * fcd)


@formula("A", ref=LIMIT, names=_CREEP)
def creep_term(creep: Ratio) -> Ratio:
    return 1 / (1 + 0.2 * creep)


@formula("B", ref=LIMIT)
def steel_term(omega: Ratio) -> Ratio:
    return sqrt(1 + 2 * omega)


@formula("C", ref=LIMIT)
def moment_term(rm: Ratio) -> Ratio:
    return 1.7 - rm


@formula("λ_lim", ref=LIMIT)
def slenderness_limit(A: Ratio, B: Ratio, C: Ratio, n: Ratio) -> Ratio:
    return 20 * A * B * C / sqrt(n)


@formula("K_r", ref=CURVATURE)
def load_factor(omega: Ratio, n: Ratio) -> Ratio:
    return least((1 + omega - n) / (0.6 + omega), 1) if n < 1 + omega else 0


@formula("Kϕ", units="si", ref=CURVATURE, names=_CREEP)
def creep_factor(fck: Stress, lam: Ratio, creep: Ratio) -> Ratio:
    return greatest(1 + (0.35 + fck / 200 - lam / 150) * creep, 1)


@formula("1/r", ref=CURVATURE, names={"Kc": "Kϕ"})
def curvature(Kr: Ratio, Kc: Ratio, eps_yd: Ratio, d: Length) -> Curvature:
    return Kr * Kc * eps_yd / (0.45 * d)


@formula("e_2", ref=CURVATURE, names={"bend": "(1/r)"})
def deflection(bend: Curvature, l0: Length) -> Length:
    return bend * l0**2 / 10


@formula("M_0e", ref=CURVATURE)
def equivalent_moment(M02: Moment, M01: Moment) -> Moment:
    return greatest(0.6 * M02 + 0.4 * M01, 0.4 * M02)


@formula("M_Ed", ref=CURVATURE)
def braced_moment(M0e: Moment, NEd: Force, e2: Length, M02: Moment, e0: Length) -> Moment:
    return greatest(M0e + NEd * e2, M02, NEd * e0)


@formula("M_Ed", ref=CURVATURE)
def added_moment(M02: Moment, NEd: Force, e2: Length, e0: Length) -> Moment:
    return greatest(M02 + NEd * e2, NEd * e0)


@formula("M_Ed", ref=REF)
def short_moment(M02: Moment, NEd: Force, e0: Length) -> Moment:
    return greatest(M02, NEd * e0)


@dataclass(frozen=True, kw_only=True)
class NominalCurvature:
    """M1 is positive in single curvature, and both end moments include any from sway. `creep` is the effective ratio.

    A column that is not `imperfect` has neither the imperfection nor the least eccentricity.
    """

    length: float
    k: float
    i: float
    d: float
    e0: float
    Ac: float
    fck: float
    fcd: float
    eps_yd: float
    omega: float
    creep: float
    NEd: float
    M1: float
    M2: float
    sways: bool
    transverse: bool
    imperfect: bool = True

    method = _("by nominal curvature")
    worst_share = 0.0
    exact = None

    @property
    def l0(self) -> float:
        return self.k * self.length

    @property
    def slenderness(self) -> float:
        return self.l0 / self.i

    @property
    def least(self) -> float:
        return self.e0 if self.imperfect else 0.0

    def ends(self, record: Record = QUIET) -> tuple[float, float]:
        """M01 and M02. Publishes them, and ei."""
        ei = 0.0
        if self.imperfect:
            alpha_h = record.step(_("Factor for the column’s height"), height_factor, length=self.length)
            why = _("No column is built straight. This acts in the sense of the larger end moment.")
            ei = record.step(_("Imperfection"), imperfection, alpha_h=alpha_h, l0=self.l0, result="ei", why=why)
        title = _("Larger end moment, with the imperfection")
        load: dict[str, Any] = {"NEd": self.NEd, "ei": ei}
        larger = "(M_2 + M_2s)" if self.sways else "M_2"
        M02 = record.step(title, with_imperfection, M=self.M2, names={"M": larger}, result="M02", **load)
        if self.sways:
            return with_imperfection(M=self.M1, **load), M02
        title = _("Smaller end moment, with the imperfection; positive in single curvature")
        M01 = record.step(title, with_imperfection, M=self.M1, symbol="M_01", names={"M": "M_1"}, result="M01", **load)
        return M01, M02

    @cached_property
    def _ends(self) -> tuple[float, float]:
        return self.ends()

    def find_limit(self, record: Record = QUIET) -> float:
        """Publishes n and limit."""
        n = record.step(_("Relative axial load"), relative_load, NEd=self.NEd, Ac=self.Ac, fcd=self.fcd, result="n")
        if n < 1e-12:
            record.note(_("With no axial load there is no second-order moment."))
            return math.inf
        A = record.step(_("Term for creep"), creep_term, creep=self.creep)
        B = record.step(_("Term for the steel"), steel_term, omega=self.omega)
        rm, why = end_ratio(*self._ends), _("r_m is M_01/M_02.")
        if self.sways or self.transverse:
            rm, why = 1.0, _("r_m is 1 in a frame that sways, or with a load between the ends.")
        C = record.step(_("Term for the shape of the moment diagram"), moment_term, rm=rm, why=why)
        return record.step(
            _("Slenderness up to which it is short"), slenderness_limit, A=A, B=B, C=C, n=n, result="limit"
        )

    @cached_property
    def limit(self) -> float:
        return self.find_limit()

    @property
    def short(self) -> bool:
        return at_most(self.slenderness, self.limit)

    @property
    def first_order(self) -> float:
        return max(self._ends[1], self.NEd * self.least)

    def _deflection(self, record: Record) -> float:
        n, why = (
            relative_load(NEd=self.NEd, Ac=self.Ac, fcd=self.fcd),
            _("Above balance the section fails less curved."),
        )
        Kr = record.step(_("Factor for the axial load"), load_factor, omega=self.omega, n=n, result="Kr", why=why)
        title = _("Factor for creep in the curvature")
        Kc = record.step(title, creep_factor, fck=self.fck, lam=self.slenderness, creep=self.creep, result="K_creep")
        bend = record.step(_("Nominal curvature"), curvature, Kr=Kr, Kc=Kc, eps_yd=self.eps_yd, d=self.d)
        return record.step(_("Second-order deflection"), deflection, bend=bend, l0=self.l0, result="e2")

    def design_moment(self, record: Record = QUIET) -> float:
        """Publishes Mc; and Kr, K_creep, e2 and M0e where they count."""
        (M01, M02), title = self._ends, _("Design moment")
        load: dict[str, Any] = {"NEd": self.NEd, "e0": self.least}
        if self.short:
            return record.step(title, short_moment, M02=M02, **load, result="Mc")
        e2 = self._deflection(record)
        if self.sways or self.transverse:
            return record.step(title, added_moment, M02=M02, e2=e2, **load, result="Mc")
        M0e = record.step(_("Equivalent uniform moment"), equivalent_moment, M02=M02, M01=M01, result="M0e")
        return record.step(title, braced_moment, M0e=M0e, e2=e2, M02=M02, **load, result="Mc")

    def scaled(self, *, load: float = 1.0, length: float = 1.0) -> Self:
        return replace(self, length=length * self.length, NEd=load * self.NEd, M1=load * self.M1, M2=load * self.M2)

    def bowed(self, along: np.ndarray) -> Bowed:
        """The deflection is taken as a sine wave. The sum is drawn only in sway, where the code's is its greatest."""
        first, e2 = np.interp(along, [0, 1], self._ends), 0.0 if self.short else self._deflection(QUIET)
        if not self.sways:
            offset = e2 * np.sin(np.pi * along)
            return Bowed(first=first, moments=first + self.NEd * offset, offset=offset)
        wave = -np.cos(np.pi * along)
        return Bowed(first=first, moments=first + self.NEd * e2 * wave, offset=e2 * (1 + wave))
