"""Eurocode 2: a section under an axial load. Its materials are already factored, so its forces are its resistances."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from rcteach.codes.topics.columns import Failure
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import FORCE, MOMENT
from rcteach.mechanics.section import Section

REF = "EN 1992-1-1 §6.1"


class Reduction:
    """For a neutral axis within the section. `eps_c` is the strain to which pure compression is limited."""

    caution: Msg | None = None

    def __init__(self, section: Section, *, eps_c: float) -> None:
        self.section = section
        self.Po = self.cap = float(section.at_plane(eps_c, 0.0).P)

    def factor(self, P: float, eps_t: float) -> float:
        return 1.0

    def corners(self) -> np.ndarray:
        return np.empty(0)

    def force_for(self, Pu: float, strain_under: Callable[[float], float]) -> float:
        return Pu

    def axial(self, record: Record) -> None:
        record.solved(_("Strength in pure compression"), "N_Rd,max", self.cap, FORCE, result="NRd_max", ref=REF)

    def bending(self, record: Record, failure: Failure) -> tuple[float, float]:
        if not at_most(self.section.at_depth(self.section.shape.h).eps_t, failure.eps_t):
            raise InputError(
                _(
                    "This load compresses the whole section, for which Eurocode 2 lowers the crushing strain: "
                    "that rule is not in the course."
                )
            )
        return 1.0, record.solved(_("Design resistance"), "M_Rd", failure.M, MOMENT, result="MRd", ref=REF)

    def point(self, record: Record, failure: Failure) -> float:
        record.solved(_("Design load"), "N_Rd", failure.P, FORCE, result="NRd", ref=REF)
        return self.bending(record, failure)[0]

    def along(self, record: Record, failure: Failure) -> None:
        self.point(record, failure)
