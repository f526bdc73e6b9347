"""Eurocode 2 §6.3: a tube whose wall is A/u thick, and one angle of the struts for the torque and the shear."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.codes.ec2 import materials, shear_formulas
from rcteach.codes.ec2.bond import fctd
from rcteach.codes.ec2.of_code import OfCode, design_concrete
from rcteach.codes.topics.shear import Shear
from rcteach.codes.topics.torsion import Envelope, Kind, Needs, Twisted
from rcteach.core.formula import cot, formula, greatest, least, sin, tan
from rcteach.core.record import QUIET, Record, at_most, comparison
from rcteach.core.text import Msg, _
from rcteach.core.units import (
    AREA,
    AREA_PER_LENGTH,
    MOMENT,
    Angle,
    Area,
    AreaPerLength,
    Force,
    Length,
    Moment,
    Q,
    Ratio,
    Stress,
)
from rcteach.mechanics.torsion import truss_torque

KINDS, TUBE, DETAILS = "EN 1992-1-1 §6.3.1", "EN 1992-1-1 §6.3.2", "EN 1992-1-1 §9.2.3"
NOTATION = {
    "T_u": "T_Ed", "T_u,d": "T_Ed,d", "t_u": "t_Ed", "φT_cr": "T_Rd,c", "A_l": "ΣA_sl",
    "A_l,prov": "ΣA_sl,prov", "(A_t/s)": "(A_sw/s)_T", "(A_v/s)": "(A_sw/s)_V", "(A_t/s)_left": "(A_sw/s)_left",
}  # fmt: skip
_SIGNS = {"T": "T_Ed,d", "TRdc": "T_Rd,c", "VRdc": "V_Rd,c", "TRdmax": "T_Rd,max", "VRdmax": "V_Rd,max", "edge": "a"}


@formula("t_ef", ref=TUBE, names=_SIGNS)
def solid_wall(b: Length, h: Length, edge: Length) -> Length:
    return least(greatest(b * h / (2 * (b + h)), 2 * edge), b / 2, h / 2)


@formula("t_ef", ref=TUBE, names=_SIGNS)
def hollow_wall(b: Length, h: Length, edge: Length, t: Length) -> Length:
    return least(greatest(b * h / (2 * (b + h)), 2 * edge), t)


@formula("A_k", ref=TUBE)
def tube_area(b: Length, h: Length, tef: Length) -> Area:
    return (b - tef) * (h - tef)


@formula("u_k", ref=TUBE)
def tube_perimeter(b: Length, h: Length, tef: Length) -> Length:
    return 2 * (b + h - 2 * tef)


@formula("T_Rd,c", ref=TUBE)
def cracking_torque(Ak: Area, tef: Length, fctd: Stress) -> Moment:
    return 2 * Ak * tef * fctd


@formula("T_Rd,max", ref=TUBE)
def crushing_torque(nu: Ratio, fcd: Stress, Ak: Area, tef: Length, theta: Angle) -> Moment:
    return nu * fcd * Ak * tef * sin(2 * theta)


@formula("V_Rd,max", ref=shear_formulas.TRUSS)
def crushing_shear(bw: Length, z: Length, nu: Ratio, fcd: Stress, theta: Angle) -> Force:
    return bw * z * nu * fcd / (cot(theta) + tan(theta))


@formula("η_c", ref=TUBE, names=_SIGNS)
def uncracked_share(T: Moment, TRdc: Moment, VEd: Force, VRdc: Force) -> Ratio:
    return T / TRdc + VEd / VRdc


@formula("η_max", ref=TUBE, names=_SIGNS)
def crushing_share(T: Moment, TRdmax: Moment, VEd: Force, VRdmax: Force) -> Ratio:
    return T / TRdmax + VEd / VRdmax


@formula("(A_sw/s)_T", ref=TUBE, names=_SIGNS)
def one_leg(T: Moment, Ak: Area, fywd: Stress, theta: Angle) -> AreaPerLength:
    return T / (2 * Ak * fywd * cot(theta))


@formula("(A_sw/s)_V", ref=shear_formulas.TRUSS)
def shear_legs(VEd: Force, z: Length, fywd: Stress, theta: Angle) -> AreaPerLength:
    return VEd / (z * fywd * cot(theta))


@formula("ΣA_sl", ref=TUBE, names=_SIGNS)
def long_steel(T: Moment, uk: Length, theta: Angle, Ak: Area, fyd: Stress) -> Area:
    return T * uk * cot(theta) / (2 * Ak * fyd)


@formula("s_max", ref=DETAILS)
def widest(b: Length, h: Length, d: Length) -> Length:
    return least(2 * (b + h) / 8, 0.75 * d, b, h)


@dataclass(frozen=True, kw_only=True)
class Tube:
    t: float
    Ak: float
    uk: float


def _tube(record: Record, beam: Twisted) -> Tube:
    size: dict[str, Any] = {"b": beam.b, "h": beam.h}
    title = _("Wall of the tube")
    why = _("A/u, but at least twice the distance a from a face to the long bars' centres.")
    if beam.wall:
        t = record.step(title, hollow_wall, **size, edge=beam.edge, t=beam.wall, why=why, result="t_ef")
    else:
        t = record.step(title, solid_wall, **size, edge=beam.edge, why=why, result="t_ef")
    Ak = record.step(_("Area inside the shear flow"), tube_area, **size, tef=t, result="Ak")
    return Tube(t=t, Ak=Ak, uk=record.step(_("Length of that centre line"), tube_perimeter, **size, tef=t, result="uk"))


def _check_enclosed(record: Record, beam: Twisted, tube: Tube) -> None:
    """A_k is measured from the faces, which holds only if the stirrups are near them."""
    if not at_most(tube.Ak, beam.x0 * beam.y0):
        areas = {"Ak": Q(tube.Ak, AREA), "inside": Q(beam.x0 * beam.y0, AREA)}
        text = _("The stirrups enclose only {inside}, less than the tube's {Ak}: make them larger.", **areas)
        record.fault("tube", text, demand=areas["Ak"], capacity=areas["inside"])


class Torsion(OfCode):
    caution: Msg | None = None
    angles = (21.8, 45.0)
    strength_clause = TUBE
    spacing_clause = bars_clause = DETAILS
    bars_apart, least_bar, bar_over_spacing = 350.0, 0.0, 0.0

    def _uncracked(
        self, record: Record, shear: Shear, beam: Twisted, tube: Tube, *, T: float, V: float
    ) -> tuple[float, bool]:
        """T_Rd,c, and whether the minimum steel will do, as it may in a solid section."""
        mean = record.step(_("Mean tensile strength"), materials.fctm, fck=beam.fc)
        tension = record.step(_("Design tensile strength"), fctd, fctm=mean, gamma_c=self.factors.gamma_c)
        Tc = record.step(_("Cracking torque"), cracking_torque, Ak=tube.Ak, tef=tube.t, fctd=tension, result="Tcr")
        if beam.wall and T:
            return Tc, False
        record.note(_("The tension steel is not given, so V_Rd,c is the least that the code allows."))
        Vc = shear.concrete_alone(record, beam.web, result="VRd_c")
        title, why = _("Share of the concrete's strength that is used"), _("Up to 1, the minimum steel will do.")
        used = record.step(title, uncracked_share, T=T, TRdc=Tc, VEd=V, VRdc=Vc, why=why, result="eta_c")
        return Tc, at_most(used, 1.0)

    def _struts(
        self, record: Record, beam: Twisted, tube: Tube, *, z: float, T: float, V: float
    ) -> tuple[Envelope, bool]:
        fcd = design_concrete(record, self.factors, fc=beam.fc)
        nu = record.step(_("Share of f_cd that a cracked web keeps"), shear_formulas.nu, fck=beam.fc, result="nu")
        struts: dict[str, Any] = {"nu": nu, "fcd": fcd, "theta": beam.theta}
        title = _("Torque that crushes the struts")
        torque = record.step(title, crushing_torque, **struts, Ak=tube.Ak, tef=tube.t, result="TRd_max")
        title = _("Shear that crushes the struts")
        force = record.step(title, crushing_shear, **struts, bw=beam.web.b, z=z, result="VRd_max")
        title = _("The two together")
        used = record.step(title, crushing_share, T=T, TRdmax=torque, VEd=V, VRdmax=force, result="eta_max")
        both = ("η_max", Q(used)), ("", Q(1.0))
        if fits := at_most(used, 1.0):
            record.compare("section", _("Size of the section"), *both, clause=TUBE)
        else:
            text = _("The struts would crush, and no steel helps: {both}. Enlarge the section.", both=comparison(*both))
            record.fault("section", text, demand=Q(used), capacity=Q(1.0), clause=TUBE)
        return Envelope(torque=torque, shear=force, power=1), fits

    def needs(self, record: Record, shear: Shear, beam: Twisted, *, Tu: float, Vu: float, kind: Kind) -> Needs:
        record.heading(_("How much torque counts"))
        T, why = Tu, _("Equilibrium torsion: there is no other path, so all of it counts.")
        if kind == "compatibility":
            T, why = 0.0, _("Compatibility torsion is left out, and the spans that frame in are taken as pinned here.")
        record.solved(_("Torque to design for"), "T_Ed,d", T, MOMENT, ref=KINDS, why=why, result="Tu_design")
        if beam.sides:
            record.note(_("The web carries all the torque: the slab is not counted."))
        tube = _tube(record, beam)
        cracking, uncracked = self._uncracked(record, shear, beam, tube, T=T, V=Vu)

        record.heading(_("Size of the section"))
        z = record.step(_("Lever arm"), shear_formulas.lever_arm, d=beam.d, result="z")
        envelope, fits = self._struts(record, beam, tube, z=z, T=T, V=Vu)

        record.heading(_("The steel that is needed"))
        fywd = shear.stirrup_strength(record, fy=beam.fyt, result="fyt_counted")
        title = _("Design strength of the steel")
        fyd = record.step(title, materials.fyd, fyk=beam.fy, gamma_s=self.factors.gamma_s, result="fy_counted")
        At = Av = Al = 0.0
        if uncracked:
            record.result("Av_over_s", Av, AREA_PER_LENGTH)
            record.result("At_over_s", At, AREA_PER_LENGTH)
            record.result("Al", Al, AREA)
        else:
            if T and not beam.wall:
                _check_enclosed(record, beam, tube)
            title = _("Stirrups for the shear: all legs")
            truss: dict[str, Any] = {"fywd": fywd, "theta": beam.theta}
            Av = record.step(title, shear_legs, VEd=Vu, z=z, **truss, result="Av_over_s")
            At = record.step(
                _("Stirrups for the torque: one leg"), one_leg, T=T, Ak=tube.Ak, **truss, result="At_over_s"
            )
            title = _("Long steel needed")
            Al = record.step(title, long_steel, T=T, uk=tube.uk, theta=beam.theta, Ak=tube.Ak, fyd=fyd, result="Al")
        sparsest = shear.least_stirrups(record, beam.web, fyt=fywd, title=_("Minimum stirrups"))
        if Tu:
            s_max = record.step(
                _("Greatest spacing with torsion"), widest, b=beam.b, h=beam.h, d=beam.d, result="s_max"
            )
        else:
            s_max = shear.widest(record, beam.web, Vs=Vu, title=_("Greatest spacing for shear"), result="s_max")
        return Needs(
            torque=0.0 if uncracked else T,
            cracking=cracking,
            closed=Tu > 0,
            At=At,
            Av=Av,
            least=sparsest,
            Al=Al,
            s_max=s_max,
            across=shear.widest_across(QUIET, beam.web, Vs=Vu),
            thickness=tube.t,
            overhang=0.0,
            envelope=envelope,
            fits=fits,
        )

    def resistance(self, record: Record, shear: Shear, beam: Twisted, *, At: float, Al: float) -> float:
        tube, gamma_s = _tube(QUIET, beam), self.factors.gamma_s
        return record.step(
            _("Torque that this steel can carry"),
            truss_torque,
            Ao=tube.Ak,
            At_s=At,
            fyt=materials.fyd(fyk=beam.fyt, gamma_s=gamma_s),
            Al=Al,
            fy=materials.fyd(fyk=beam.fy, gamma_s=gamma_s),
            ph=tube.uk,
            theta=beam.theta,
            symbol="T_Rd,s",
            names={"Ao": "A_k", "At_s": "(A_sw/s)_left", "fyt": "f_ywd", "Al": "ΣA_sl,prov", "fy": "f_yd", "ph": "u_k"},
            ref=TUBE,
            result="resistance",
        )
