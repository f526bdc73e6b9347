"""A code's safety format: the materials that a section is analysed with, and those that a design may use."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol

from rcteach.codes.code import Code
from rcteach.codes.topics.columns import Reduction, Ties
from rcteach.core.formula import Formula
from rcteach.core.record import QUIET, Record
from rcteach.core.typeset import symbol as symbol_of
from rcteach.mechanics.interaction import Interaction
from rcteach.mechanics.materials import Law, Steel, block


@dataclass(frozen=True, kw_only=True, eq=False)
class DesignMaterials:
    """A block of alpha·fc over beta1·c, and elastic–plastic steel.

    `fc` and `fy` are as specified where a code factors the strength of a section, and are design strengths where it
    factors the materials. `notation` maps the symbols of `mechanics.bending` to the code's own, or to its constants.
    """

    fc: float
    fy: float
    Es: float
    alpha: float
    beta1: float
    eps_u: float
    notation: Mapping[str, str]

    @property
    def eps_y(self) -> float:
        return self.fy / self.Es

    @cached_property
    def concrete(self) -> Law:
        return block(self.fc, self.beta1, self.alpha, self.eps_u)

    @cached_property
    def steel(self) -> Steel:
        return Steel(self.fy, self.Es)

    def symbol(self, usual: str) -> str:
        return self.notation.get(usual, usual)

    def _own(self, formula: Formula) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _SUPPLIED if name in formula.dims}

    def value(self, formula: Formula, /, **values: Any) -> Any:
        """A formula of `mechanics.bending`, which is given these materials' values unless others are named."""
        return formula(**self._own(formula) | values)

    def step(
        self,
        record: Record,
        title: Any,
        formula: Formula,
        /,
        *,
        symbol: str | None = None,
        names: Mapping[str, str] | None = None,
        **values: Any,
    ) -> float:
        """The same, written down in the code's notation."""
        usual = {name: symbol_of(name) for name in formula.dims} | formula.names | dict(names or {})
        return record.step(
            title,
            formula,
            symbol=self.symbol(symbol or formula.symbol),
            names={name: self.symbol(sign) for name, sign in usual.items()},
            **self._own(formula) | values,
        )

    @property
    def twice_alpha(self) -> float:
        return 2 * self.alpha


_SUPPLIED = ("fc", "fy", "Es", "alpha", "twice_alpha", "beta1", "eps_u", "eps_y")


class Safety(Protocol):
    usual_fy: float
    usual_steels: tuple[float, float]  # the weakest and the strongest

    def materials(self, record: Record = QUIET, *, fc: float, fy: float) -> DesignMaterials:
        """From the specified strengths."""

    def narrowing(self, record: Record, materials: DesignMaterials) -> DesignMaterials:
        """Those for a compression zone that narrows towards its most compressed edge."""

    def check_materials(self, record: Record, *, fc: float | None = None, fy: float | None = None) -> None:
        """Fail a check for each specified strength that a design may not use."""

    def reduction(self, code: Code, curve: Interaction, *, fc: float, fy: float, ties: Ties) -> Reduction:
        """From a section's forces at failure under an axial load to its resistances, with its specified strengths."""
