"""A wall footing, a spread footing or a combined one, with every critical section."""

from __future__ import annotations

from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import CM
from rcteach.design.footings.spread import FootingDesign
from rcteach.design.footings.wall import WallDesign
from rcteach.design.slabs.strip import called
from rcteach.labs.c14_footings import common
from rcteach.labs.c14_footings.footing.case import Design, Inputs, designed
from rcteach.labs.c14_footings.footing.figure import draw
from rcteach.labs.kit import Action, Calc, Challenge, Lab, Outcome, Preset
from rcteach.labs.kit.inputs import Kept


def bars(found: Design) -> Msg:
    if isinstance(found, FootingDesign):
        along, across = common.called(found.along.bottom), common.called(found.across.bottom)
        return _("It passes, with {along} along L and {across} along B.", along=along, across=across)
    if isinstance(found, WallDesign):
        crossing = called(found.bars) if found.bars else ""
        return _(
            "It passes, with {across} across the wall and {along} along it.", across=crossing, along=str(found.runners)
        )
    top, bottom = common.called(found.top), common.called(found.bottom)
    return _("It passes, with {top} on top and {bottom} at the bottom.", top=top, bottom=bottom)


def calculate(x: Inputs, calc: Calc) -> Design:
    found = designed(x)
    calc.include(found.record)
    common.give_verdict(calc, bars(found))
    calc.controls.show(Inputs.h, found.h)
    calc.controls.show(Inputs.d, found.block.d)
    calc.controls.show(Inputs.L, found.L)
    calc.controls.span(Inputs.fy, *x.code.safety.usual_steels)
    if x.is_combined():
        calc.controls.span(Inputs.L, x.s + x.x1 + x.c1_inner / 2, 2 * (x.s + x.x1))
    elif x.is_wall():
        calc.controls.span(Inputs.L, 50 * CM, 300 * CM)
    return found


def smallest(x: Inputs) -> dict[str, Kept | None]:
    found = designed(x, least=True)
    if failed := [check for check in found.checks if not check.ok]:
        cause = found.record.faults[0] if found.record.faults else failed[0].text
        raise InputError(_("No size passes. {why}", why=cause))
    return {"L": found.L, "B": found.B if x.has_column() else None, "h": found.h, "d": None, "bars": None}


def lean(outcome: Outcome) -> bool:
    assert isinstance(outcome.case, Inputs)
    found, least = outcome.model, designed(outcome.case, least=True)
    return outcome.calc.passed and found.L * found.B * found.h <= 1.1 * least.L * least.B * least.h


_WIGHT = {"fc": "3000psi", "fy": "60ksi", "dowel": "#6"}
PRESETS = (
    Preset(_("Example 2: an oblong footing"), "eit", L="3m", B="2m", h="55cm", dowel="DB20"),
    Preset(_("With a moment"), L="3.2m", B="2.5m", h="60cm", MD="9t-m", ML="6t-m"),
    Preset(_("A masonry wall"), kind="wall", wall="masonry"),
    Preset(_("Two columns, one on the boundary"), kind="combined"),
    Preset(_("Published (after Wight): fails in shear since 2019"), "aci318-19", **_WIGHT, L="134in", B="134in",
           h="32in", d="28in", c1="18in", PD="400kip", PL="270kip", qa="6ksf", depth="44in", bars="11#8"),
    Preset(_("Published (after Wight): a combined footing"), "aci318-19", **_WIGHT, kind="combined", L="304in", B="8ft",
           h="40in", c1="16in", c1_inner="24in", c2="24in", s="20ft", PD="200kip", PL="150kip", PD2="300kip",
           PL2="225kip", qa="5ksf", depth="4ft"),
    Preset(_("A pad under Eurocode 2"), "ec2", fc="30MPa", fy="500MPa", PD="600kN", PL="400kN", qa="200kPa", h="50cm"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "least-concrete",
        _("Without the button, size a footing for this heavier column, with at most 10 % more concrete than it needs."),
        start={"PD": "100t", "PL": "60t", "fy": "5000ksc"},
        free=["L", "B", "h"],
        met=lambda outcome: outcome.case.gave(Inputs.PD) and lean(outcome),
        solution=[{"L": "3.1m", "B": "3.1m", "h": h} for h in ("55cm", "60cm", "70cm", "75cm")],
    ),
)

LAB = Lab(
    "footing",
    14,
    _("A footing and its critical sections"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    actions=(Action(_("Find the smallest that passes"), smallest),),
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
