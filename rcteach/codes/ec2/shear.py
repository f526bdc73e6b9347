"""Eurocode 2: one-way shear. The stirrups carry all of it, in a truss whose struts' angle the designer chooses."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rcteach.codes.bars import legs_area
from rcteach.codes.ec2 import materials
from rcteach.codes.ec2 import shear_formulas as rule
from rcteach.codes.ec2.of_code import OfCode, design_concrete
from rcteach.codes.topics.shear import Plain, Shares, Spacings, Stirrup, Web
from rcteach.core.record import QUIET, Record, at_most, comparison
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, Q
from rcteach.mechanics import shear

STEEPEST, FLATTEST = 1.0, 2.5  # cot θ
SLAB = 5.0  # §5.3.1: a member this many times as wide as it is deep is a slab
NOTATION = {
    "V_u": "V_Ed", "V_u,face": "V_Ed,face", "V_u,0": "V_Ed,0", "V_n": "V_Rd", "φV_n": "V_Rd", "V_c": "V_Rd,c",
    "φV_c": "V_Rd,c", "V_s": "V_Rd,s", "A_v": "A_sw", "f_yt": "f_ywd", "A_v/s": "A_sw/s",
    "(A_v/s)_min": "(A_sw/s)_min", "s_Av,min": "s_Asw,min", "(N_u/A_g)": "(N_Ed/A_c)", "P_u": "N_Ed",
    "|N_u|/A_g": "|N_Ed|/A_c",
}  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Struts:
    """The concrete between the cracks. `force` is b_w·z·ν·f_cd."""

    z: float
    nu: float
    fcd: float
    force: float


@dataclass(frozen=True, kw_only=True)
class Reinforced:
    rules: Shear
    web: Web
    beta: float
    Av: float
    fyt: float
    struts: Struts
    cot_theta: float
    face: float
    concrete: float

    halving = math.inf

    @property
    def z(self) -> float:
        return self.struts.z

    @property
    def greatest(self) -> float:
        return self._crushing(QUIET, self.web.cot_theta or STEEPEST)

    @property
    def _truss(self) -> dict[str, Any]:
        return {"Asw": self.Av, "z": self.z, "fywd": self.fyt, "cot_theta": self.cot_theta, "beta": self.beta}

    def _crushing(self, record: Record, cot_theta: float) -> float:
        title, Fw = _("Shear that crushes the struts"), self.struts.force
        return record.step(title, rule.VRd_max, Fw=Fw, beta=self.beta, cot_theta=cot_theta, result="VRd_max")

    def _check_struts(self, record: Record, V: float) -> None:
        here, face = self._crushing(record, self.cot_theta), ("V_Ed,face", Q(V, FORCE))
        strongest = "V_Rd,max(45°)", Q(self._crushing(QUIET, STEEPEST), FORCE)
        record.compare("section", _("Size of the section"), face, strongest, clause=rule.TRUSS)
        if self.web.cot_theta:
            record.compare("struts", _("Struts"), face, ("V_Rd,max", Q(here, FORCE)), clause=rule.TRUSS)

    def spacings(self, record: Record, *, Vu: float) -> Spacings:
        self._check_struts(record, max(Vu, self.face))
        strength, alone = math.inf, at_most(Vu, self.concrete)
        if Vu > 1e-6 * self.struts.force:
            why = _("The stirrups carry all the shear: V_Rd,c is not added.")
            if alone:
                why = _("V_Ed is no more than V_Rd,c, so this spacing need not be kept: the minimum stirrups will do.")
            record.step(_("Spacing for strength"), rule.spacing, **self._truss, VEd=Vu, result="s", why=why)
        if not alone:
            strength = rule.spacing(**self._truss, VEd=min(Vu, self.greatest))
        title = _("Greatest spacing along the beam")
        along = record.step(title, rule.s_max, d=self.web.d, beta=self.beta, result="s_max")
        steel = self.rules.least_stirrups(record, self.web, fyt=self.fyt, title=_("Minimum stirrups"), beta=self.beta)
        minimum = record.step(
            _("Spacing of the minimum stirrups"),
            shear.spacing_of_least_steel,
            Av=self.Av,
            least_steel=steel,
            symbol="s_Asw,min",
            names={"Av": "A_sw", "least_steel": "(A_sw/s)_min"},
            result="s_minimum_steel",
        )
        return Spacings(strength=strength, along=along, minimum=minimum)

    def resistance(self, record: Record, *, s: float) -> float:
        lifted = record.step(_("Shear that the stirrups lift"), rule.VRd_s, **self._truss, s=s, result="VRd_s")
        most = self._crushing(QUIET, self.cot_theta)
        return record.step(_("Design resistance"), rule.VRd, VRds=lifted, VRdmax=most, VRdc=self.concrete, result="VRd")

    def rating(self, record: Record, *, s: float) -> float:
        """At the angle that makes the most of these stirrups, unless one was chosen."""
        web = self.web
        self.rules.concrete_alone(record, web, result="VRd_c")
        struts = self.rules.struts(record, web)
        if web.cot_theta:
            slope = _chosen(record, web.cot_theta)
        else:
            slope = record.step(
                _("Slope of the struts"),
                rule.strongest_slope,
                bw=web.b,
                s=s,
                nu=struts.nu,
                fcd=struts.fcd,
                Asw=self.Av,
                fywd=self.fyt,
                beta=self.beta,
                result="cot_theta",
                why=_("The section is strongest when the stirrups yield just as the struts crush."),
            )
        self._crushing(record, slope)
        return replace(self, cot_theta=slope).resistance(record, s=s)

    def at(self, s: float) -> Reinforced:
        return self

    def serves(self, s: float) -> float:
        return self.resistance(QUIET, s=s)

    def across(self, record: Record, *, Vu: float) -> float:
        return self.rules.widest_across(record, self.web, Vs=Vu)

    def caution_on_legs(self, *, Vu: float, apart: float) -> Msg | None:
        return None


def _chosen(record: Record, cot_theta: float) -> float:
    title = _("Slope of the struts")
    record.solved(title, "cot θ", cot_theta, result="cot_theta", why=_("As chosen."))
    slope = "cot θ", Q(cot_theta)
    small, large = (slope, ("", Q(FLATTEST))) if cot_theta >= STEEPEST else (("", Q(STEEPEST)), slope)
    if not at_most(small[1].value, large[1].value):
        text = _("The code allows struts only from cot θ = 1 to 2.5: {both}.", both=comparison(small, large))
        record.fault("angle", text, demand=small[1], capacity=large[1], clause=rule.TRUSS)
    return cot_theta


def _flattest(record: Record, struts: Struts, *, V: float, beta: float) -> float:
    """The flattest that V does not crush, which needs the fewest stirrups."""
    title = _("Slope of the struts")
    flat, steep = (rule.VRd_max(Fw=struts.force, cot_theta=slope, beta=beta) for slope in (FLATTEST, STEEPEST))
    shears = {"V": Q(V, FORCE), "flat": Q(flat, FORCE)}
    if at_most(V, flat):
        why = _("The flattest allowed. They carry {flat}, and the shear at the face is {V}.", **shears)
        return record.solved(title, "cot θ", FLATTEST, result="cot_theta", ref=rule.TRUSS, why=why)
    if steep <= V:
        why = _("The steepest allowed, which are the strongest.")
        return record.solved(title, "cot θ", STEEPEST, result="cot_theta", ref=rule.TRUSS, why=why)
    why = _("At cot θ = 2.5 they would crush under {flat}, so V_Rd,max is set equal to {V}, at the face.", **shears)
    return record.step(title, rule.crushing_slope, Fw=struts.force, Vface=V, beta=beta, result="cot_theta", why=why)


class Shear(OfCode):
    strength_clause = "EN 1992-1-1 §6.2.1"
    spacing_clause = minimum_clause = rule.DETAILS
    factor = 1.0
    research_model = "zsutty"
    slopes = (STEEPEST, FLATTEST)
    method = _("By the code: the flattest struts that do not crush")

    def struts(self, record: Record, web: Web) -> Struts:
        fcd = design_concrete(record, self.factors, fc=web.fc)
        nu = record.step(_("Share of f_cd that a cracked web keeps"), rule.nu, fck=web.fc, result="nu")
        z = record.step(_("Lever arm"), rule.lever_arm, d=web.d, result="z")
        force = record.step(
            _("Crushing strength of the web"), rule.web_force, bw=web.b, z=z, nu=nu, fcd=fcd, result="Fw"
        )
        return Struts(z=z, nu=nu, fcd=fcd, force=force)

    def reinforced(self, record: Record, web: Web, stirrup: Stirrup, *, Vu_face: float) -> Reinforced:
        struts = self.struts(record, web)
        if web.cot_theta:
            slope = _chosen(record, web.cot_theta)
        else:
            slope = _flattest(record, struts, V=Vu_face, beta=stirrup.beta)
        record.step(_("Angle of the struts"), rule.angle, cot_theta=slope, result="theta")
        title = _("Area of one stirrup's legs")
        return Reinforced(
            rules=self,
            web=web,
            beta=stirrup.beta,
            Av=legs_area(record, title, legs=stirrup.legs, db=stirrup.db, symbol="A_sw", result="Av"),
            fyt=self.stirrup_strength(record, fy=stirrup.fy, result="fyt"),
            struts=struts,
            cot_theta=slope,
            face=Vu_face,
            concrete=self.concrete_alone(QUIET, web),
        )

    def plain(self, record: Record, web: Web) -> Plain:
        Vc = self.concrete_alone(record, web, result="VRd_c")
        return Plain(resistance=Vc, free=self.free_of_stirrups(record, web, Vc=Vc))

    def plain_rating(self, record: Record, web: Web) -> Plain:
        plain = self.plain(record, web)
        record.result("Vc", plain.resistance, FORCE)
        return plain

    def critical_distance(self, web: Web) -> float:
        return web.d

    def concrete(
        self, record: Record, web: Web, *, title: Any, stirrups: bool = True, result: str | None = None
    ) -> float:
        if not stirrups:
            return self.concrete_alone(record, web, result=result)
        why = _("The stirrups carry all the shear: V_Rd,c is not added.")
        return record.solved(title, "V", 0.0, FORCE, result=result, ref=rule.TRUSS, why=why)

    def concrete_alone(self, record: Record, web: Web, *, result: str | None = None) -> float:
        k = record.step(_("Size factor"), rule.size_factor, d=web.d, result="k_size")
        floor = record.step(_("Least shear stress that the concrete resists"), rule.v_min, k=k, fck=web.fc)
        title = _("Shear stress that it resists with this tension steel")
        v = record.step(title, rule.vRd_c, k=k, rho_l=web.rho, fck=web.fc, v_min=floor, result="vRd_c")
        title = _("Strength of the concrete, with no stirrups")
        if not web.axial:
            return record.step(title, rule.VRd_c, v=v, bw=web.b, d=web.d, result=result)
        fcd = design_concrete(QUIET, self.factors, fc=web.fc)
        counted = record.step(_("Axial stress that counts"), rule.sigma_cp, axial=web.axial, fcd=fcd)
        return record.step(title, rule.VRd_c_axial, v=v, sigma_cp=counted, bw=web.b, d=web.d, result=result)

    def free_of_stirrups(self, record: Record, web: Web, *, Vc: float) -> float:
        if not at_most(SLAB * (web.h or web.d), web.b):
            record.note(_("Every beam needs the minimum stirrups, however small its shear."))
            record.result("Vu_no_stirrups", 0.0, FORCE)
            return 0.0
        title, why = _("No stirrups are needed up to"), _("A member five times as wide as it is deep is a slab.")
        return record.solved(title, "V_Ed,0", Vc, FORCE, result="Vu_no_stirrups", ref=self.strength_clause, why=why)

    def concrete_in_detail(self, record: Record, web: Web, *, Vd_over_M: float, result: str | None = None) -> float:
        return self.concrete(record, web, title=_("With at least the minimum stirrups"), result=result)

    def stirrup_strength(self, record: Record, *, fy: float, result: str | None = None) -> float:
        self.factors.check_materials(record, fy=fy)
        title = _("Design strength of the stirrups")
        return record.step(title, materials.fyd, fyk=fy, gamma_s=self.factors.gamma_s, symbol="f_ywd", result=result)

    def least_stirrups(self, record: Record, web: Web, *, fyt: float, title: Any, beta: float = 90.0) -> float:
        return record.step(title, rule.least_steel, fck=web.fc, bw=web.b, fyk=fyt * self.factors.gamma_s, beta=beta)

    def shares(self, record: Record, web: Web, *, Vu: float) -> Shares:
        record.result("Vc", 0.0, FORCE)
        why = _("The stirrups carry all the shear: V_Rd,c is not added.")
        record.solved(_("Stirrups' share"), "V_Ed", Vu, FORCE, result="Vs", why=why)
        most = rule.VRd_max(Fw=self.struts(QUIET, web).force, cot_theta=STEEPEST, beta=90)
        return Shares(factor=self.factor, Vc=0.0, Vs=Vu, Vs_max=most)

    def stirrups_needed(self, record: Record, web: Web, *, Vs: Any, fyt: float) -> Any:
        struts = self.struts(record, web)
        if np.ndim(Vs):
            slope = np.clip(rule.crushing_slope(Fw=struts.force, Vface=np.maximum(Vs, 1.0), beta=90), *self.slopes)
        else:
            slope = _flattest(record, struts, V=Vs, beta=90)
        known = {"VEd": Vs, "z": struts.z, "fywd": fyt, "cot_theta": slope}
        return record.step(_("Stirrups needed"), rule.steel_needed, **known, result="Av_over_s_code")

    def widest(self, record: Record, web: Web, *, Vs: float, title: Any, result: str | None = None) -> float:
        return record.step(title, rule.s_max, d=web.d, beta=90, result=result)

    def widest_across(self, record: Record, web: Web, *, Vs: float) -> float:
        return record.step(_("Greatest spacing across the beam"), rule.s_across, d=web.d, result="s_across_max")

    def caution_on_size(self, web: Web) -> Msg | None:
        return None

    def caution_on_tests(self, *, fc: float) -> Msg | None:
        return None
