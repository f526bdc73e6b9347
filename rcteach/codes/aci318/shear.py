"""One-way shear, where the design strength is φ·(Vc + Vs) and the struts lie at 45°."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from rcteach.codes.bars import legs_area
from rcteach.codes.topics.shear import Plain, Shares, Spacings, Stirrup, Web
from rcteach.core.formula import Formula, formula, greatest, least
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, AreaPerLength, Force, Length, Q, Ratio, Stress
from rcteach.mechanics import shear


@formula("V_s")
def steel_share(Vu: Force, phi: Ratio, Vc: Force) -> Force:
    return greatest(Vu / phi - Vc, 0)


@formula("φV_n")
def design_strength(phi: Ratio, Vc: Force, Vs: Force, Vs_max: Force) -> Force:
    return phi * (Vc + least(Vs, Vs_max))


@formula("φV_n")
def design_shear(phi: Ratio, Vc: Force, Vs: Force) -> Force:
    return phi * (Vc + Vs)


@formula("φV_n")
def design_concrete(phi: Ratio, Vc: Force) -> Force:
    return phi * Vc


@formula("(A_v/s)_code")
def steel_needed(Vs: Force, fyt: Stress, d: Length) -> AreaPerLength:
    return Vs / (fyt * d)


@dataclass(frozen=True, kw_only=True)
class Reinforced:
    rules: Shear
    web: Web
    beta: float
    Av: float
    fyt: float
    Vc: float
    Vs_max: float
    Vs_close: float

    cot_theta = 1.0

    @property
    def z(self) -> float:
        return self.web.d

    @property
    def concrete(self) -> float:
        return self.rules.factor * self.Vc

    @property
    def greatest(self) -> float:
        return self.rules.factor * (self.Vc + self.Vs_max)

    @property
    def halving(self) -> float:
        return self.rules.factor * (self.Vc + self.Vs_close)

    @cached_property
    def _sparsest(self) -> float:
        return self.Av / self.rules.least_stirrups(QUIET, self.web, fyt=self.fyt, title="")

    def _left(self, record: Record, Vu: float) -> float:
        title = _("The share left for the stirrups")
        return record.step(title, steel_share, Vu=Vu, phi=self.rules.factor, Vc=self.Vc, result="Vs")

    def _lifted(self, record: Record, s: float, title: Msg, result: str | None = None) -> float:
        known = {"Av": self.Av, "fyt": self.fyt, "d": self.web.d, "s": s, "beta": self.beta}
        share = self.rules.Vs if self.beta == 90 else self.rules.Vs_inclined
        return record.step(title, share, **share.pick(known), result=result)

    def spacings(self, record: Record, *, Vu: float) -> Spacings:
        rules, Vs = self.rules, self._left(record, Vu)
        both = ("V_s", Q(Vs, FORCE)), ("V_s,max", Q(self.Vs_max, FORCE))
        record.compare("section", _("Size of the section"), *both, clause=rules.Vs_max.ref)
        strength = math.inf
        if Vs > 1e-9 * self.Vc:
            needed = shear.spacing_vertical if self.beta == 90 else shear.spacing_inclined
            known = needed.pick({"Av": self.Av, "fyt": self.fyt, "d": self.web.d, "beta": self.beta})
            record.step(_("Spacing for strength"), needed, **known, Vs=Vs, result="s")
            strength = needed(**known, Vs=min(Vs, self.Vs_max))
        along = rules.widest(record, self.web, Vs=Vs, title=_("Greatest spacing along the beam"), result="s_max")
        steel = rules.least_stirrups(record, self.web, fyt=self.fyt, title=_("Minimum stirrups"))
        minimum = record.step(
            _("Spacing of the minimum stirrups"),
            shear.spacing_of_least_steel,
            Av=self.Av,
            least_steel=steel,
            result="s_minimum_steel",
        )
        return Spacings(strength=strength, along=along, minimum=minimum)

    def resistance(self, record: Record, *, s: float) -> float:
        Vc = self.Vc if self.at(s).Vc == self.Vc else self._concrete_at(record, s)
        Vs = self._lifted(record, s, _("The stirrups' share at this spacing"), "Vs_provided")
        title, phi = _("Design strength"), self.rules.factor
        return record.step(title, design_strength, phi=phi, Vc=Vc, Vs=Vs, Vs_max=self.Vs_max, result="phiVn")

    def _concrete_at(self, record: Record, s: float) -> float:
        title = _("The concrete's share")
        if at_most(s, self._sparsest):
            return self.rules.concrete(record, self.web, title=title)
        why = _("These stirrups are less than the minimum.")
        return self.rules.concrete(record, self.web, title=title, stirrups=False, why=why)

    def rating(self, record: Record, *, s: float) -> float:
        web, Vc = self.web, self._concrete_at(record, s)
        Vs = self._lifted(record, s, _("The stirrups' share"))
        if Vs > self.Vs_max:
            Vs = record.step(_("The most that stirrups may count for"), self.rules.Vs_max, fc=web.fc, b=web.b, d=web.d)
        title = _("Design shear strength")
        return record.step(title, design_shear, phi=self.rules.factor, Vc=Vc, Vs=Vs, result="phiVn")

    def at(self, s: float) -> Reinforced:
        return self if at_most(s, self._sparsest) else replace(self, Vc=self._concrete_at(QUIET, s))

    def serves(self, s: float) -> float:
        close = self.rules.s_max(d=self.web.d, Vs=self.Vs_max, Vs_close=self.Vs_close)
        return min(self.resistance(QUIET, s=s), self.greatest if at_most(s, close) else self.halving)

    def across(self, record: Record, *, Vu: float) -> float | None:
        return self.rules.widest_across(record, self.web, Vs=self._left(QUIET, Vu))

    def caution_on_legs(self, *, Vu: float, apart: float) -> Msg | None:
        return self.rules.caution_on_legs(self.web, Vs=self._left(QUIET, Vu), apart=apart)


class Shear(ABC):
    slopes = (1.0, 1.0)
    method = _("By the code: struts at 45°, and a share for the concrete")
    factor: float
    fyt: Formula
    Vs: Formula
    Vs_inclined: Formula
    Vs_max: Formula
    Vs_close: Formula  # beyond this, the greatest spacings are halved
    Av_over_s_min: Formula
    s_max: Formula

    @abstractmethod
    def concrete(
        self, record: Record, web: Web, *, title: Any, stirrups: bool = True, result: str | None = None, why: Any = None
    ) -> float: ...

    @abstractmethod
    def free_of_stirrups(self, record: Record, web: Web, *, Vc: float) -> float: ...

    @abstractmethod
    def widest_across(self, record: Record, web: Web, *, Vs: float) -> float | None: ...

    def concrete_alone(self, record: Record, web: Web, *, result: str | None = None) -> float:
        title = _("Strength of the concrete, with no stirrups")
        return self.concrete(record, web, title=title, stirrups=False, result=result)

    def reinforced(self, record: Record, web: Web, stirrup: Stirrup, *, Vu_face: float) -> Reinforced:
        record.solved(_("Strength reduction factor"), "φ", self.factor, result="phi")
        Vc = self.concrete(record, web, title=_("The concrete's share"), result="Vc")
        title = _("The most that stirrups may carry before the web crushes")
        most = record.step(title, self.Vs_max, fc=web.fc, b=web.b, d=web.d, result="Vs_max")
        title = _("Beyond this the greatest spacings are halved")
        close = record.step(title, self.Vs_close, fc=web.fc, b=web.b, d=web.d)
        title = _("Area of one stirrup's legs")
        Av = legs_area(record, title, legs=stirrup.legs, db=stirrup.db, result="Av")
        fyt = self.stirrup_strength(record, fy=stirrup.fy, result="fyt")
        return Reinforced(rules=self, web=web, beta=stirrup.beta, Av=Av, fyt=fyt, Vc=Vc, Vs_max=most, Vs_close=close)

    def plain(self, record: Record, web: Web) -> Plain:
        Vc = self.concrete_alone(record, web, result="Vc_no_stirrups")
        return Plain(resistance=self.factor * Vc, free=self.free_of_stirrups(record, web, Vc=Vc))

    def plain_rating(self, record: Record, web: Web) -> Plain:
        Vc = self.concrete_alone(record, web, result="Vc")
        free = self.free_of_stirrups(record, web, Vc=Vc)
        resistance = record.step(_("Design shear strength"), design_concrete, phi=self.factor, Vc=Vc, result="phiVn")
        return Plain(resistance=resistance, free=free)

    def critical_distance(self, web: Web) -> float:
        return web.d

    def stirrup_strength(self, record: Record, *, fy: float, result: str | None = None) -> float:
        return record.step(_("Yield strength that a stirrup may count on"), self.fyt, fy=fy, result=result)

    def least_stirrups(self, record: Record, web: Web, *, fyt: float, title: Any) -> float:
        return record.step(title, self.Av_over_s_min, **self.Av_over_s_min.pick({"fc": web.fc, "b": web.b, "fyt": fyt}))

    def shares(self, record: Record, web: Web, *, Vu: float) -> Shares:
        Vc = self.concrete(record, web, title=_("Concrete's share"), result="Vc")
        Vs = record.step(_("Stirrups' share"), steel_share, Vu=Vu, phi=self.factor, Vc=Vc, result="Vs")
        return Shares(factor=self.factor, Vc=Vc, Vs=Vs, Vs_max=self.Vs_max(fc=web.fc, b=web.b, d=web.d))

    def stirrups_needed(self, record: Record, web: Web, *, Vs: Any, fyt: float) -> Any:
        return record.step(_("Stirrups needed"), steel_needed, Vs=Vs, fyt=fyt, d=web.d, result="Av_over_s_code")

    def _close(self, web: Web) -> float:
        return float(self.Vs_close(fc=web.fc, b=web.b, d=web.d))

    def widest(self, record: Record, web: Web, *, Vs: float, title: Any, result: str | None = None) -> float:
        return record.step(title, self.s_max, d=web.d, Vs=Vs, Vs_close=self._close(web), result=result)

    def caution_on_legs(self, web: Web, *, Vs: float, apart: float) -> Msg | None:
        return None

    def caution_on_size(self, web: Web) -> Msg | None:
        return None

    def caution_on_tests(self, *, fc: float) -> Msg | None:
        return None
