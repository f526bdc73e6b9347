"""Torsion as ACI 318 has had it since 1995: a tube on the stirrup's centre line, with no share for the concrete."""

from __future__ import annotations

from typing import Any

from rcteach.codes.topics.shear import Shear
from rcteach.codes.topics.torsion import Envelope, Kind, Needs, Twisted
from rcteach.core.formula import Formula, cot, formula, greatest, least
from rcteach.core.record import QUIET, Record, at_most, comparison
from rcteach.core.text import Msg, _
from rcteach.core.units import (
    AREA,
    AREA_PER_LENGTH,
    LENGTH,
    MOMENT,
    STRESS,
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
from rcteach.mechanics import torsion as tube

SIGNS = {**tube.SIGNS, "T": "T_u,d", "Al_T": "A_l,T"}


@formula("b_o")
def overhang(h: Length, hf: Length) -> Length:
    return least(h - hf, 4 * hf)


@formula("φT_th")
def design_threshold(phi: Ratio, Tth: Moment) -> Moment:
    return phi * Tth


@formula("T_u,d")
def after_cracking(Tu: Moment, phi: Ratio, Tcr: Moment) -> Moment:
    return least(Tu, phi * Tcr)


@formula("A_o")
def flow_area(Aoh: Area) -> Area:
    return 0.85 * Aoh


@formula("v_T", names=SIGNS)
def torsion_stress(T: Moment, ph: Length, Aoh: Area) -> Stress:
    return T * ph / (1.7 * Aoh**2)


@formula("v_T", names=SIGNS)
def thin_wall_stress(T: Moment, Aoh: Area, t: Length) -> Stress:
    return T / (1.7 * Aoh * t)


@formula("(A_t/s)", names=SIGNS)
def one_leg(T: Moment, phi: Ratio, Ao: Area, fyt: Stress, theta: Angle) -> AreaPerLength:
    return T / (phi * 2 * Ao * fyt * cot(theta))


@formula("(A_v/s)")
def shear_legs(Vs: Force, fyt: Stress, d: Length) -> AreaPerLength:
    return Vs / (fyt * d)


@formula("A_l,T", names=SIGNS)
def long_steel(At_s: AreaPerLength, ph: Length, fyt: Stress, fy: Stress, theta: Angle) -> Area:
    return At_s * ph * fyt * cot(theta) ** 2 / fy


@formula("A_l", names=SIGNS)
def long_steel_needed(Al_T: Area, Al_min: Area) -> Area:
    return greatest(Al_T, Al_min)


@formula("φT_n")
def design_torque(phi: Ratio, Tn: Moment) -> Moment:
    return phi * Tn


class Torsion:
    """An edition gives the formulas that have constants, and the clause of each step that has none."""

    caution: Msg | None = None
    angles = (30.0, 60.0)
    bars_apart, least_bar, bar_over_spacing = 300.0, 9.5, 0.042  # the least bar is No. 10, or #3
    strength_clause: str
    spacing_clause: str
    bars_clause: str
    compatibility_clause: str
    flange_clause: str
    wall_clause: str
    Tcr: Formula
    Tth: Formula
    v_max: Formula
    least_stirrups: Formula
    Al_min: Formula
    s_max: Formula

    def _outline(self, record: Record, beam: Twisted) -> tuple[float, float, float]:
        """A_cp and p_cp, and the overhang that they count."""
        b, h, hf, sides, bo = beam.b, beam.h, beam.hf, beam.sides, 0.0
        if sides:
            bo = record.step(_("Slab that twists with the beam"), overhang, h=h, hf=hf, ref=self.flange_clause)
            flanged = tube.outline_area(b, h, sides, bo, hf) ** 2 / tube.outline_perimeter(b, h, sides, bo)
            if flanged < (b * h) ** 2 / (2 * (b + h)):
                record.note(_("So thin a slab would lower the cracking torque, and is left out."))
                sides, bo = 0, 0.0
        size: dict[str, Any] = {"b": b, "h": h, "sides": sides, "bo": bo}
        Acp = record.step(_("Area inside the outline"), tube.outline_area, **size, hf=hf, result="Acp")
        return Acp, record.step(_("Perimeter of the outline"), tube.outline_perimeter, **size, result="pcp"), bo

    def _threshold(self, record: Record, beam: Twisted, *, phi: float, Acp: float, pcp: float) -> float:
        area, names = Acp, {}
        if beam.wall:
            area = record.step(_("Area of the walls"), tube.hollow_area, Acp=Acp, b=beam.b, h=beam.h, t=beam.wall)
            names = {"Acp": "A_g"}
        Tth = record.step(_("Threshold torque"), self.Tth, fc=beam.fc, Acp=area, pcp=pcp, names=names, result="Tth")
        return record.step(_("Torsion may be ignored below"), design_threshold, phi=phi, Tth=Tth, result="phiTth")

    def _torque(self, record: Record, kind: Kind, *, Tu: float, phi: float, Tcr: float, threshold: float) -> float:
        title, result = _("Torque to design for"), "Tu_design"
        if kind == "compatibility" and Tu >= threshold:
            why = _("Compatibility torsion: cracking sheds the rest, which the spans that frame in must carry.")
            known: dict[str, Any] = {"Tu": Tu, "phi": phi, "Tcr": Tcr}
            return record.step(title, after_cracking, **known, ref=self.compatibility_clause, why=why, result=result)
        if Tu >= threshold:
            why = _("Equilibrium torsion: there is no other path, so all of it counts.")
            return record.solved(title, "T_u,d", Tu, MOMENT, why=why, result=result)
        why = _("Equilibrium torsion, but below the threshold.")
        if kind == "compatibility":
            why = _("Compatibility torsion, and below the threshold.")
        return record.solved(title, "T_u,d", 0.0, MOMENT, why=why, result=result)

    def _stress(self, record: Record, beam: Twisted, *, T: float, Aoh: float, ph: float) -> float:
        title = _("Shear stress from the torque")
        if beam.wall and beam.wall < Aoh / ph:
            return record.step(title, thin_wall_stress, T=T, Aoh=Aoh, t=beam.wall, ref=self.v_max.ref, result="vT")
        return record.step(title, torsion_stress, T=T, ph=ph, Aoh=Aoh, ref=self.v_max.ref, result="vT")

    def _check_wall(self, record: Record, beam: Twisted, *, wall: float, Aoh: float, ph: float) -> None:
        """The tube is centred on the stirrup, so half of it must lie inside that."""
        inside = wall - max(beam.b - beam.x0, beam.h - beam.y0) / 2
        both = ("0.5·A_oh/p_h", Q(0.5 * Aoh / ph, LENGTH)), ("", Q(inside, LENGTH))
        record.compare("wall_inside", _("Wall inside the stirrup's centre line"), *both, clause=self.wall_clause)

    def _long_steel(
        self, record: Record, beam: Twisted, *, At: float, Acp: float, ph: float, fy: float, fyt: float
    ) -> float:
        known: dict[str, Any] = {"At_s": At, "ph": ph, "fy": fy, "fyt": fyt}
        title, ref = _("Long steel for the torque"), self.strength_clause
        Al = record.step(title, long_steel, **known, theta=beam.theta, ref=ref, result="Al_strength")
        title = _("Minimum long steel")
        floor = record.step(title, self.Al_min, **known, fc=beam.fc, Acp=Acp, bw=beam.web.b, result="Al_min")
        return record.step(_("Long steel needed"), long_steel_needed, Al_T=Al, Al_min=floor, result="Al")

    def needs(self, record: Record, shear: Shear, beam: Twisted, *, Tu: float, Vu: float, kind: Kind) -> Needs:
        web, bw, d = beam.web, beam.web.b, beam.d
        record.heading(_("How much torque counts"))
        phi = record.solved(_("Strength reduction factor"), "φ", shear.factor, result="phi")
        Acp, pcp, bo = self._outline(record, beam)
        Tcr = record.step(_("Cracking torque"), self.Tcr, fc=beam.fc, Acp=Acp, pcp=pcp, result="Tcr")
        threshold = self._threshold(record, beam, phi=phi, Acp=Acp, pcp=pcp)
        T = self._torque(record, kind, Tu=Tu, phi=phi, Tcr=Tcr, threshold=threshold)

        record.heading(_("Size of the section"))
        hoop: dict[str, Any] = {"x0": beam.x0, "y0": beam.y0}
        twisted = record if T else QUIET
        Aoh = record.step(_("Area inside the stirrup's centre line"), tube.hoop_area, **hoop, result="Aoh")
        ph = record.step(_("Length of that centre line"), tube.hoop_perimeter, **hoop, result="ph")
        shares = shear.shares(record, web, Vu=Vu)
        vV = record.step(_("Shear stress from the shear"), tube.shear_stress, Vu=Vu, bw=bw, d=d, result="vV")
        vT = self._stress(twisted, beam, T=T, Aoh=Aoh, ph=ph)
        together = tube.hollow_stress if beam.wall else tube.solid_stress
        v = record.step(_("The two together"), together, vV=vV, vT=vT, result="v")
        title = _("The most before the struts crush")
        most = record.step(title, self.v_max, phi=phi, Vc=shares.Vc, bw=bw, d=d, fc=beam.fc, result="v_max")
        both = ("v", Q(v, STRESS)), ("v_max", Q(most, STRESS))
        if fits := at_most(v, most):
            record.compare("section", _("Size of the section"), *both, clause=self.v_max.ref)
        else:
            text = _("The struts would crush, and no steel helps: {both}. Enlarge the section.", both=comparison(*both))
            record.fault("section", text, demand=both[0][1], capacity=both[1][1], clause=self.v_max.ref)
        if T and beam.wall:
            self._check_wall(record, beam, wall=beam.wall, Aoh=Aoh, ph=ph)

        record.heading(_("The steel that is needed"))
        fyt = shear.stirrup_strength(record, fy=beam.fyt, result="fyt_counted")
        fy = shear.stirrup_strength(QUIET, fy=beam.fy)
        record.solved(_("Yield strength that a long bar may count on"), "f_y", fy, STRESS, result="fy_counted")
        Av = record.step(
            _("Stirrups for the shear: all legs"), shear_legs, Vs=shares.Vs, fyt=fyt, d=d, result="Av_over_s"
        )
        s_max = shear.widest(record, web, Vs=shares.Vs, title=_("Greatest spacing for shear"), result="s_max")
        if T:
            Ao = record.step(_("Area inside the shear flow"), flow_area, Aoh=Aoh, ref=self.strength_clause, result="Ao")
            title = _("Stirrups for the torque: one leg")
            known: dict[str, Any] = {"T": T, "phi": phi, "Ao": Ao, "fyt": fyt}
            At = record.step(title, one_leg, **known, theta=beam.theta, ref=self.strength_clause, result="At_over_s")
            floor = self.least_stirrups
            sparsest = record.step(_("Minimum stirrups"), floor, **floor.pick({"fc": beam.fc, "bw": bw, "fyt": fyt}))
            Al = self._long_steel(record, beam, At=At, Acp=Acp, ph=ph, fy=fy, fyt=fyt)
            s_max = record.step(_("Greatest spacing with torsion"), self.s_max, ph=ph, sV=s_max, result="s_max")
        else:
            At, Al, sparsest = 0.0, 0.0, shear.least_stirrups(record, web, fyt=fyt, title=_("Minimum stirrups"))
            record.result("At_over_s", At, AREA_PER_LENGTH)
            record.result("Al", Al, AREA)
        unit_stress = self._stress(QUIET, beam, T=1.0, Aoh=Aoh, ph=ph)
        return Needs(
            torque=T,
            cracking=phi * Tcr,
            closed=T > 0,
            At=At,
            Av=Av,
            least=sparsest,
            Al=Al,
            s_max=s_max,
            across=shear.widest_across(QUIET, web, Vs=shares.Vs),
            thickness=beam.wall or Aoh / ph,
            overhang=bo,
            envelope=Envelope(torque=most / unit_stress, shear=most * bw * d, power=1 if beam.wall else 2),
            fits=fits,
        )

    def resistance(self, record: Record, shear: Shear, beam: Twisted, *, At: float, Al: float) -> float:
        Tn = record.step(
            _("Torque that this steel can carry"),
            tube.truss_torque,
            Ao=flow_area(Aoh=tube.hoop_area(beam.x0, beam.y0)),
            At_s=At,
            fyt=shear.stirrup_strength(QUIET, fy=beam.fyt),
            Al=Al,
            fy=shear.stirrup_strength(QUIET, fy=beam.fy),
            ph=tube.hoop_perimeter(beam.x0, beam.y0),
            theta=beam.theta,
            ref=self.strength_clause,
            result="Tn",
        )
        return record.step(_("Design strength"), design_torque, phi=shear.factor, Tn=Tn, result="resistance")
