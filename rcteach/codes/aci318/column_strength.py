"""A column's design strength: φ times its nominal strength, up to a cap."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from rcteach.codes.aci318.flexure import design_moment
from rcteach.codes.topics.columns import Failure, Ties
from rcteach.core.formula import Formula, formula
from rcteach.core.record import Record
from rcteach.core.text import Msg, _
from rcteach.core.units import Force, Ratio
from rcteach.mechanics.interaction import Interaction
from rcteach.mechanics.roots import root

CAP = {"tied": 0.80, "spiral": 0.85}
DUCTILE = 0.90


@formula("φP_n,max")
def phiPn_max(alpha: Ratio, phi: Ratio, Po: Force) -> Force:
    return alpha * phi * Po


@formula("φP_n")
def design_load(phi: Ratio, Pn: Force) -> Force:
    return phi * Pn


class Reduction(ABC):
    squash_load: Formula  # of fc, Ag, Ast and fy

    def __init__(self, curve: Interaction, *, fc: float, fy: float, ties: Ties, phi_c: float) -> None:
        self.curve, self.section = curve, curve.section
        self.fc, self.fy, self.ties, self.phi_c = fc, fy, ties, phi_c
        self.Ag, self.Ast = self.section.shape.area, sum(layer.area for layer in self.section.layers)

    @abstractmethod
    def factor(self, P: float, eps_t: float) -> float: ...

    @abstractmethod
    def corners(self) -> np.ndarray: ...

    @abstractmethod
    def _phi(self, record: Record, failure: Failure, result: str) -> float: ...

    @cached_property
    def Po(self) -> float:
        return self.squash_load(fc=self.fc, Ag=self.Ag, Ast=self.Ast, fy=self.fy)

    @property
    def cap(self) -> float:
        return CAP[self.ties] * self.phi_c * self.Po

    @property
    def caution(self) -> Msg | None:
        return None

    def _factor_under(self, P: float, strain_under: Callable[[float], float]) -> float:
        return self.factor(P, strain_under(P))

    def force_for(self, Pu: float, strain_under: Callable[[float], float]) -> float:
        """Pu/φ, where φ is that of the failure under Pu/φ itself."""

        @lru_cache
        def excess(phi: float) -> float:
            return phi - self._factor_under(Pu / phi, strain_under)

        for phi in (self.phi_c, DUCTILE):
            if not excess(phi):
                return Pu / phi
        return Pu / float(root(lambda phi: excess(float(phi)), self.phi_c, DUCTILE))

    def axial(self, record: Record) -> None:
        title = _("Strength in pure compression")
        Po = record.step(title, self.squash_load, fc=self.fc, Ag=self.Ag, Ast=self.Ast, fy=self.fy, result="Po")
        record.step(
            _("The greatest axial strength allowed"),
            phiPn_max,
            alpha=CAP[self.ties],
            phi=self.phi_c,
            Po=Po,
            result="phiPn_max",
            ref=self.squash_load.ref,
            why=_("No load is truly concentric, so the curve’s top is cut off."),
        )

    def bending(self, record: Record, failure: Failure) -> tuple[float, float]:
        phi = self._phi(record, failure, "phi")
        return phi, record.step(_("Design strength"), design_moment, phi=phi, Mn=failure.M, result="phiMn")

    def point(self, record: Record, failure: Failure) -> float:
        phi = self._phi(record, failure, "phi")
        why = _("This is above the cap, so it may not be used.") if phi * failure.P > self.cap else None
        record.step(_("Design axial strength"), design_load, phi=phi, Pn=failure.P, result="phiPn", why=why)
        record.step(_("Design strength"), design_moment, phi=phi, Mn=failure.M, result="phiMn")
        return phi

    def along(self, record: Record, failure: Failure) -> None:
        self._phi(record, failure, "phi_load")
        phi = self.factor(failure.P, failure.eps_t)
        if phi * failure.P > self.cap:
            record.note(_("φP_n would pass the cap, so the cap governs."))
        else:
            record.step(_("Design axial strength"), design_load, phi=phi, Pn=failure.P)
            record.step(_("Design strength"), design_moment, phi=phi, Mn=failure.M)
