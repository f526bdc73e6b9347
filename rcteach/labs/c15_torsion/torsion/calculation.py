"""The design of the cage, and what to say of it."""

from __future__ import annotations

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, Q
from rcteach.design.torsion.cage import TorsionDesign, design_torsion
from rcteach.design.torsion.section import Torque, TorsionSection
from rcteach.labs.c15_torsion.torsion.case import SIDES, Inputs
from rcteach.labs.kit import Calc


def _torque(x: Inputs, found: TorsionDesign) -> list[Msg]:
    """Why it is designed for less than the torque that was given, if it is."""
    if found.Tu >= abs(x.Tu):
        return []
    if found.Tu:
        shed = {"T": Q(found.Tu, MOMENT), "rest": Q(abs(x.Tu) - found.Tu, MOMENT)}
        return [_("Cracking leaves {T} in the beam, and sheds {rest} to the spans that frame in.", **shed)]
    if x.kind == "compatibility" and found.needs.closed:
        return [_("The code lets this compatibility torque be left out, if the cage controls its cracks.")]
    return [_("The torque is too small to need steel of its own.")]


def _cage(x: Inputs, found: TorsionDesign) -> Msg:
    cage = {"bar": found.bar, "s": Q(found.s, LENGTH), "bars": str(found.bars)}
    if not found.ok:
        return sym("{text}.", text=next(check.text for check in found.checks if not check.ok))
    if found.Al:
        Al = sym(x.code.symbol("A_l") + " = {Al}", Al=Q(found.Al, AREA))
        return _(
            "Use closed {bar} stirrups at {s}, and {bars} round them for {Al}, besides the steel for bending.",
            **cage,
            Al=Al,
        )
    if found.needs.closed:
        return _("Use closed {bar} stirrups at {s}, with at least {bars} round them.", **cage)
    return _("For the shear, use {bar} stirrups at {s}.", bar=found.bar, s=cage["s"])


def calculate(x: Inputs, calc: Calc) -> TorsionDesign:
    section = TorsionSection(
        b=x.b,
        h=x.h,
        d=x.d,
        fc=x.fc,
        fy=x.fy,
        fyt=x.fyt,
        x0=x.x0,
        y0=x.y0,
        cover=x.cover,
        bar=x.bar,
        long_bar=x.long_bar,
        legs=x.legs if x.is_solid() else 2,
        s=x.spacing,
        theta=x.theta,
        sides=SIDES.index(x.slab),
        hf=x.hf if x.has_slab() else None,
        wall=x.wall,
        units=NMM,
    )
    found = design_torsion(section, Torque(Tu=x.Tu, Vu=x.Vu, kind=x.kind, units=NMM), code=x.code)
    calc.include(found.record)
    if not calc.faults:
        calc.verdict(*_torque(x, found), _cage(x, found), ok=found.ok)
    elif any(check.name in ("stirrup_gap", "bar_gap") and not check.ok for check in found.checks):
        calc.verdict(_("Choose larger bars."))
    if found.needs.fits:
        calc.controls.answer(Inputs.spacing, found.s)
    calc.controls.show(Inputs.x0, found.beam.x0)
    calc.controls.show(Inputs.y0, found.beam.y0)
    flattest, steepest = x.code.torsion.angles
    calc.controls.span(Inputs.theta, round(flattest), steepest)
    for steel in (Inputs.fy, Inputs.fyt):
        calc.controls.span(steel, *x.code.safety.usual_steels)
    return found
