"""A loaded span's immediate deflection, under any share of its live load."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Elastic, Sustained
from rcteach.core.formula import Formula, formula
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import LineLoad, Ratio
from rcteach.design.service.section import noted
from rcteach.mechanics import service
from rcteach.mechanics.materials import hognestad
from rcteach.mechanics.moment_curvature import MomentCurvature, moment_curvature
from rcteach.mechanics.section import Section

ALONG = np.linspace(0, 1, 121)


@formula("w")
def _service_load(wD: LineLoad, wL: LineLoad, s: Ratio) -> LineLoad:
    return wD + wL if s == 1 else wD + s * wL


@lru_cache(maxsize=32)
def _curve(beam: LumpedBeam, Ec: float, fr: float) -> MomentCurvature:
    law = hognestad(beam.fc, Ec, peak=1.0).with_tension(fr, Ec)
    return moment_curvature(Section(beam.shape, beam.section.layers, law, beam.section.steel), points=30)


@dataclass(frozen=True, kw_only=True)
class Span:
    """P is a live point load, at midspan or at the tip. `live` is everywhere the share of the live load that acts."""

    beam: LumpedBeam
    section: Elastic
    support: Literal["simple", "cantilever"]
    L: float
    wD: float
    wL: float
    P: float

    @property
    def _formulas(self) -> tuple[Formula, Formula]:
        """Those of its greatest moment and of its greatest deflection."""
        if self.support == "cantilever":
            return service.cantilever_moment, service.cantilever_deflection
        return service.span_moment, service.span_deflection

    def _loads(self, live: float) -> dict[str, Any]:
        return {"w": self.wD + live * self.wL, "P": live * self.P, "L": self.L}

    def moment(self, live: float = 1.0) -> float:
        return self._formulas[0].fn(**self._loads(live))

    def sag(self, live: float = 1.0, inertia: Formula | None = None) -> float:
        """The immediate deflection, by the code's stiffness or by another rule's. It is quick, for charts."""
        (moment, deflection), loads, section = self._formulas, self._loads(live), self.section
        Ma = moment.fn(**loads)
        if inertia:
            Ie = inertia.fn(Ma=Ma, Mcr=section.Mcr, Ig=section.Ig, Icr=section.Icr)
        else:
            Ie = self.beam.code.serviceability.stiffness(QUIET, section, Ma=Ma)
        return deflection.fn(**loads, Ma=Ma, Ec=section.Ec, Ie=Ie)

    def write_sag(self, record: Record, live: float, *, symbol: str, results: tuple[str, str, str]) -> float:
        """The code's, step by step. `results` are the names under which it publishes Ma, Ie and the deflection."""
        (moment, deflection), loads = self._formulas, self._loads(live)
        step = noted(record, self.beam.code)
        if live:
            step(_("Service load, with no load factors"), _service_load, wD=self.wD, wL=self.wL, s=live)
        Ma = step(_("Greatest moment"), moment, **loads, names={} if live else {"w": "w_D"}, result=results[0])
        Ie = self.beam.code.serviceability.stiffness(record, self.section, Ma=Ma, result=results[1])
        title, Ec = _("Immediate deflection"), self.section.Ec
        return step(title, deflection, **loads, Ma=Ma, Ec=Ec, Ie=Ie, symbol=symbol, result=results[2])

    def over(self, spans: np.ndarray, live: float) -> Sustained:
        """Its greatest moment and the code's immediate deflection, were it of each of these lengths."""
        (moment, deflection), loads, section = self._formulas, self._loads(live) | {"L": spans}, self.section
        Ma, rules = moment.fn(**loads), self.beam.code.serviceability
        Ie = np.array([rules.stiffness(QUIET, section, Ma=each) for each in Ma.tolist()])
        sag = deflection.fn(**loads, Ma=Ma, Ec=section.Ec, Ie=Ie)
        return Sustained(beam=self.beam, section=section, Ma=Ma, deflection=sag)

    def moments(self, along: np.ndarray = ALONG) -> np.ndarray:
        """Under the whole load, at these shares of the span. A cantilever is fixed at 0."""
        w, x = self.wD + self.wL, along * self.L
        if self.support == "cantilever":
            return w * (self.L - x) ** 2 / 2 + self.P * (self.L - x)
        return w * x * (self.L - x) / 2 + self.P * np.minimum(x, self.L - x) / 2

    @property
    def curve(self) -> MomentCurvature:
        return _curve(self.beam, self.section.Ec, self.section.fr)

    def integrated(self, share: Any = 1.0) -> Any:
        """The deflection from the moment–curvature curve, under these shares of the whole load."""
        return self.curve.deflection(ALONG * self.L, np.multiply.outer(share, self.moments()), self.support).max(-1)
