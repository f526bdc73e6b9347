"""A cap on two to nine piles, any of which may be dragged off its place."""

from __future__ import annotations

from rcteach.core.text import InputError, _, sym
from rcteach.core.units import FORCE, LENGTH, Q
from rcteach.design.footings.cap import CapDesign
from rcteach.labs.c14_footings import common
from rcteach.labs.c14_footings.pile_cap.case import DRIVEN, SQUARE, Inputs, designed
from rcteach.labs.c14_footings.pile_cap.figure import draw
from rcteach.labs.kit import Action, Calc, Challenge, Lab, Preset
from rcteach.labs.kit.inputs import Kept


def calculate(x: Inputs, calc: Calc) -> CapDesign:
    found = designed(x)
    calc.include(found.record)
    rows = [
        [number, Q(at[0], LENGTH), Q(at[1], LENGTH), Q(R, FORCE), Q(service, FORCE)]
        for number, (at, R, service) in enumerate(zip(found.piles.places, found.R, found.R_service, strict=True), 1)
    ]
    calc.table(_("The piles' reactions"), [_("pile"), sym("x"), sym("y"), _("factored"), _("in service")], rows)
    along, across = common.called(found.along.bottom), common.called(found.across.bottom)
    common.give_verdict(calc, _("It passes, with {along} along x and {across} along y.", along=along, across=across))
    for item, value in ((Inputs.n, len(found.R)), (Inputs.h, found.h), (Inputs.L, found.L), (Inputs.B, found.B)):
        calc.controls.show(item, value)
    calc.controls.show(Inputs.d, found.block.d)
    calc.controls.span(Inputs.fy, *x.code.safety.usual_steels)
    return found


def fewest(x: Inputs) -> dict[str, Kept | None]:
    found = designed(x, least=True)
    if len(found.R) > Inputs.n.high:
        raise InputError(_("Even {most} of these piles cannot carry the load: use stronger ones.", most=9))
    if failed := [check for check in found.checks if not check.ok]:
        cause = found.record.faults[0] if found.record.faults else failed[0].text
        raise InputError(_("No size passes. {why}", why=cause))
    edge = min(found.outline[axis].past(at[axis]) for at in found.piles.places for axis in (0, 1))
    return {"piles": str(found.piles), "d": found.block.d, "edge": edge, "h": None, "L": None, "B": None}


_EXAMPLE = {"L": "160cm", "B": "160cm", "d": "40cm", "Mx": "6t-m"}
PRESETS = (
    Preset(_("Example 3: four piles, as drawn"), "eit", piles=SQUARE, **_EXAMPLE),
    Preset(_("Example 3: one pile driven off its place"), "eit", piles=DRIVEN, **_EXAMPLE),
    Preset(_("Two piles"), n=2, Pu="80t", d="60cm", edge="35cm"),
    Preset(_("Three piles"), n=3, Pu="120t", d="55cm"),
    Preset(_("Nine piles"), n=9, Pu="340t", d="80cm", c1="50cm"),
    Preset(_("Four piles under Eurocode 2"), "ec2", fc="30MPa", fy="500MPa", Pu="1400kN", Ra="300kN", factor="1.4",
           d="60cm", edge="40cm"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "even-out",
        _("Under this moment, drag the piles until none carries 5 % more than its even share, and the cap passes."),
        start={"Mx": "18t-m", "d": "70cm", "edge": "45cm", "fy": "5000ksc"},
        free=["piles", "n"],
        met=lambda outcome: (
            outcome.calc.passed
            and outcome.model.thrust.Mx > 0
            and outcome.result("R_max") < 1.05 * outcome.model.thrust.P / len(outcome.model.R)
        ),
        solution={"piles": "60cm:45cm,60cm:-45cm,-30cm:45cm,-30cm:-45cm"},
    ),
)

LAB = Lab(
    "pile-cap",
    14,
    _("A pile cap"),
    inputs=Inputs.declared(),
    either=(("n", "piles"),),
    presets=PRESETS,
    challenges=CHALLENGES,
    actions=(Action(_("Find the fewest piles and the thinnest cap"), fewest),),
    needs=(*common.NEEDS, "strut_and_tie"),
    calculate=calculate,
    draw=draw,
)
