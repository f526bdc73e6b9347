"""Eurocode 2: a section under an axial load. Its materials are already factored, so its forces are its resistances."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from rcteach.codes.topics.columns import Failure, Ties
from rcteach.core.formula import formula, greatest, least
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, MOMENT, Area, Force, Length, Ratio, Stress
from rcteach.mechanics.section import Section

REF = "EN 1992-1-1 §6.1"


@formula("e_0", units="si", ref=REF)
def e_min(h: Length) -> Length:
    return greatest(h / 30, 20)


@formula("σ_s", ref=REF)
def squashed_stress(Es: Stress, eps_c2: Ratio, fyd: Stress) -> Stress:
    return least(Es * eps_c2, fyd)


@formula("N_Rd,max", ref=REF)
def squash_load(eta: Ratio, fcd: Stress, Ac: Area, As: Area, sigma_s: Stress) -> Force:
    return eta * fcd * (Ac - As) + sigma_s * As


class Reduction:
    """Of a bare section. `eps_c` is the strain to which pure compression is limited."""

    caution: Msg | None = None

    def __init__(self, section: Section, *, eps_c: float) -> None:
        self.section, self.eps_c = section, min(eps_c, section.concrete.eps_u)
        self.Po = float(section.at_plane(self.eps_c, 0.0).P)

    @property
    def cap(self) -> float:
        return self.Po

    def factor(self, P: float, eps_t: float) -> float:
        return 1.0

    def corners(self) -> np.ndarray:
        return np.empty(0)

    def force_for(self, Pu: float, strain_under: Callable[[float], float]) -> float:
        return Pu

    def axial(self, record: Record) -> None:
        section, steel = self.section, self.section.steel
        stress = record.step(
            _("Stress in the bars in pure compression"),
            squashed_stress,
            Es=steel.Es,
            eps_c2=self.eps_c,
            fyd=steel.fy,
            result="sigma_s",
            why=_("A uniform strain is limited to ε_c2, at which the bars may not have yielded."),
        )
        record.step(
            _("Strength in pure compression"),
            squash_load,
            eta=section.concrete.k3,
            fcd=section.concrete.fc,
            Ac=section.shape.area,
            As=section.areas.sum(),
            sigma_s=stress,
            result="NRd_max",
        )
        record.result("Po", self.Po, FORCE)

    def bending(self, record: Record, failure: Failure) -> tuple[float, float]:
        return 1.0, record.solved(_("Design resistance"), "M_Rd", failure.M, MOMENT, result="MRd", ref=REF)

    def point(self, record: Record, failure: Failure) -> float:
        record.result("NRd", failure.P, FORCE)
        record.result("MRd", failure.M, MOMENT)
        if not at_most(failure.P, self.cap):
            record.note(_("The load’s eccentricity is less than e_0 here, so this point may not be used."))
        return 1.0

    def along(self, record: Record, failure: Failure) -> None:
        if not at_most(failure.P, self.cap):
            record.note(_("The load’s eccentricity is less than e_0, so the resistance at e_0 governs."))


class ColumnReduction(Reduction):
    """To ask for a moment of at least N·e0 is to cut the curve off where its eccentricity is e0."""

    def __init__(self, section: Section, *, eps_c: float, ties: Ties) -> None:
        super().__init__(section, eps_c=eps_c)
        self.ties = ties

    @cached_property
    def cap(self) -> float:
        e0 = e_min(h=self.section.shape.h)
        return min(float(side.at_eccentricity(e0).P) for side in (self.section, self.section.flipped()))

    def axial(self, record: Record) -> None:
        super().axial(record)
        record.step(_("Least eccentricity"), e_min, h=self.section.shape.h, result="e_min")
        why = _("No load is truly concentric: this is the load on the curve at the eccentricity e_0.")
        record.solved(_("Greatest axial resistance"), "N_Rd,e0", self.cap, FORCE, result="NRd_e0", ref=REF, why=why)
        if self.ties == "spiral":
            record.note(_("Eurocode 2 treats a spiral as ties, and gives it no more strength."))

    def bending(self, record: Record, failure: Failure) -> tuple[float, float]:
        record.result("MRd", failure.M, MOMENT)
        return 1.0, failure.M
