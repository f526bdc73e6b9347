"""The stirrups and the long bars of a twisted beam."""

from __future__ import annotations

import math

from rcteach.codes.aci318 import torsion as aci
from rcteach.codes.bars import DIAMETERS, read_stirrups
from rcteach.core.formula import cot, formula
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, AREA_PER_LENGTH, LENGTH, PERCENT, Area, AreaPerLength, Length, Q
from rcteach.labs.c15_torsion.torsion import NEEDS
from rcteach.labs.kit import Calc
from rcteach.mechanics import torsion
from rcteach.practice import Design, Draw, FindError, Mistake, Part, Pick, Problem, Worked, ask, question
from rcteach.practice.chapters.c15_torsion.common import (
    ONCE,
    WITH_PHI,
    beam,
    cut,
    edge,
    hoop,
    leg_mistakes,
    material_mistakes,
    sourced,
)

ONE_TUBE = _("The torque makes a shear flow round the tube. One leg holds that flow across a crack.")


@formula("(ΣA/s)", names=torsion.SIGNS)
def _added_once(Av_s: AreaPerLength, At_s: AreaPerLength) -> AreaPerLength:
    return Av_s + At_s


@formula("s", names={"both": "(ΣA/s)"})
def _spacing(Ab: Area, both: AreaPerLength) -> Length:
    return 2 * Ab / both


def _for_shear(r: Draw, x: Worked) -> tuple[Msg, Msg]:
    sign = r.code.symbol("(A_v/s)")
    return _("stirrups that the shear needs"), sym(sign + " = {A}", A=Q(x.Av_over_s, AREA_PER_LENGTH))


@question("space-truss", "calculation", _("Stirrups and long bars for a torque"), needs=NEEDS)
def truss(r: Draw) -> Problem:
    x = beam(r, theta=r.choice("theta", (32.0, 35.0, 38.0, 40.0)))
    result = "Al_strength" if "Al_strength" in x.calc.results else "Al"
    Al, slope = getattr(x, result), float(cot(x.theta))
    parts: list[Part] = [
        ask(
            x,
            "At_over_s",
            ONE_TUBE,
            *leg_mistakes(r, x),
            Mistake(
                x.At_over_s * slope**2, _("You used tan θ. Flatter struts cross more stirrups, so each needs less.")
            ),
        ),
        ask(
            x,
            result,
            _("The struts push along the beam too, and bars all round the tube hold them."),
            Mistake(Al / slope, _("You took the struts at 45°. The same θ holds for both kinds of steel.")),
            Mistake(Al / slope**2, _("You left out cot²θ: flatter struts need more long steel.")),
            Mistake(2 * Al, _("You counted two legs. The long steel follows from one.")),
            *material_mistakes(r, x, Al),
            prompt=_("Long steel for the torque, before any minimum"),
        ),
    ]
    text = sourced(r, _("Find the steel that this equilibrium torque needs, with the struts at the angle given."))
    return Problem(text, x, ["Tu", "b", "h", *hoop(x), edge(x), "fy", "fyt", "theta"], lambda: [cut(x)], parts)


@question("with-shear", "calculation", _("Stirrups for torsion and shear"), needs=NEEDS)
def with_shear(r: Draw) -> Problem:
    x = beam(r)
    At, Av = x.At_over_s, x.Av_over_s
    r.require(Av > 0.3 * At)
    parts: list[Part] = [
        ask(x, "At_over_s", ONE_TUBE, *leg_mistakes(r, x)),
        ask(
            x,
            "A_over_s",
            _("Count the legs that each of the two is for."),
            Mistake(Av + At, ONCE),
            Mistake(2 * (Av + At), _("You doubled the shear's part too. It is already for both legs.")),
        ),
        ask(
            x,
            "s",
            _("Divide the area of both legs by the area that each unit length needs."),
            Mistake(2 * x.Ab / (Av + At), ONCE),
            Mistake(x.s / 2, _("You counted one leg. A crack cuts both legs of each stirrup.")),
            Mistake(x.Ab / At, _("You left out the shear, which needs its own stirrups.")),
            built=math.floor,
        ),
    ]
    text = sourced(r, _("Find the spacing of two-leg closed stirrups for this equilibrium torque and its shear."))
    given = ["Tu", _for_shear(r, x), "b", "h", *hoop(x), edge(x), "bar", "fyt", "theta"]
    return Problem(text, x, given, lambda: [cut(x)], parts)


@question("what-changes", "prediction", _("What changes the cage?"), needs=NEEDS)
def what_changes(r: Draw) -> Problem:
    change, x = r.scenario("change", ("flatter", "concrete", "shear", "wider")), beam(r)
    text, values, why = {
        "flatter": (
            _("The struts are flattened from 45° to 35°."),
            {"theta": 35.0},
            _("A flatter crack crosses more stirrups, and flatter struts push harder along the beam."),
        ),
        "concrete": (
            _("The concrete is made 10 % stronger."),
            {"fc": 1.1 * x.fc},
            _("Once the beam has cracked, the steel carries the whole torque. The concrete has no share."),
        ),
        "shear": (
            _("The shear is halved."),
            {"Vu": x.Vu / 2},
            _("The steel for the shear is found apart, and then added. The torque's part does not depend on it."),
        ),
        "wider": (
            _("The beam and its stirrups are made a quarter wider."),
            {"b": 1.25 * x.b},
            _("The tube encloses more, so the shear flow falls, and by more than the perimeter grows."),
        ),
    }[change]
    y = x.changed(**values)
    r.require(y.model.Tu > 0)
    long = "Al_strength" if "Al_strength" in x.calc.results else "Al"
    options = {"less": _("It falls"), "same": _("It stays the same"), "more": _("It rises")}

    def part(prompt: Msg, name: str) -> Pick:
        ratio = getattr(y, name) / getattr(x, name)
        right = "same" if math.isclose(ratio, 1) else "less" if ratio < 1 else "more"
        numbers = _("{why} It goes from {before} to {after}.", why=why, before=x.q(name), after=y.q(name))
        return Pick(prompt, options, right, numbers, hints=[ONE_TUBE])

    parts = [
        part(_("What happens to the area of stirrups that the torque needs?"), "At_over_s"),
        part(_("And to its long steel, before any minimum?"), long),
    ]
    text = _("This beam needs steel for an equilibrium torque. {change}", change=text)
    return Problem(sourced(r, text), x, ["Tu", "Vu", "b", "h", "fc"], lambda: [cut(x)], parts)


@question("choose-stirrups", "design", _("Choose the closed stirrups"), needs=NEEDS)
def choose_stirrups(r: Draw) -> Problem:
    x, bars = beam(r), r.code.bars
    r.require(x.spacing >= 100 and x.s < x.s_max)
    sizes, least = [bars.like(size) for size in ("DB10", "DB12")], bars.length(75.0)

    def judge(choice: tuple[str, float]) -> tuple[bool, Msg]:
        name, s = choice
        if name.startswith("RB") or not 9.5 <= DIAMETERS[name] <= 13:
            return False, _("Use {small} or {large}.", small=sizes[0], large=sizes[1])
        if s < least - 1e-6:
            return False, _("Stirrups closer than {s} are hard to build: use a larger bar.", s=Q(least, LENGTH))
        y = x.changed(bar=name, spacing=s, x0=x.x0, y0=x.y0)
        if not y.passed:
            return False, y.calc.sentences[-1]
        if (over := y.s / s - 1) > 0.4:
            return False, _("Safe, but wasteful: {over} more steel than is needed.", over=Q(over, PERCENT, 3))
        return True, _("Safe and economical: this bar could be at most {s} apart.", s=Q(min(y.s, y.s_max), LENGTH))

    hints = [
        ONE_TUBE,
        _("The two together need {A}.", A=x.q("A_over_s")),
        _("The spacing may not exceed {s}.", s=x.q("s_max")),
    ]
    poor = [f"{x.bar}@{1.1 * x.s:.0f}mm", "DB12@500mm", "RB9@80mm", "DB10@50mm"]
    part = Design(
        _("Your stirrups"), judge, f"{x.bar}@{x.spacing:g}mm", poor, read_stirrups, f"{sizes[0]}@60mm", hints=hints
    )
    text = _(
        "Choose two-leg closed stirrups of {small} or {large} for this equilibrium torque and its shear. Any choice "
        "passes that meets the code with at most 40 % more steel than is needed.",
        small=sizes[0],
        large=sizes[1],
    )
    given = ["Tu", _for_shear(r, x), "b", "h", "d", *hoop(x), edge(x), "fyt", "theta"]
    return Problem(sourced(r, text), x, given, lambda: [cut(x)], [part])


@question("find-the-error", "error", _("Check a classmate's solution"), needs=WITH_PHI)
def find_the_error(r: Draw) -> Problem:
    slip, x, theirs = r.scenario("slip", ("outline", "flow", "phi", "once")), beam(r), Calc()
    r.require(x.Av_over_s > 0.1 * x.At_over_s)
    Av, (x0, y0) = x.Av_over_s, (x.b, x.h) if slip == "outline" else (x.x0, x.y0)
    Aoh = theirs.step("", torsion.hoop_area, x0=x0, y0=y0)
    Ao = theirs.solved("", "A_o = A_oh", Aoh, AREA) if slip == "flow" else theirs.step("", aci.flow_area, Aoh=Aoh)
    phi = 0.9 if slip == "phi" else x.phi
    At = theirs.step("", aci.one_leg, T=x.Tu, phi=phi, Ao=Ao, fyt=x.fyt_counted, theta=x.theta, names={"T": "T_u"})
    both = theirs.step("", _added_once if slip == "once" else torsion.both_legs, Av_s=Av, At_s=At)
    s = theirs.step("", _spacing, Ab=x.Ab, both=both)
    line, why = {
        "outline": (0, _("A_oh is inside the stirrup's centre line: b and h were put in.")),
        "flow": (1, _("The shear flows round A_o = 0.85·A_oh: the 0.85 was left out.")),
        "phi": (2, _("0.90 is φ for bending. For torsion it is {phi}.", phi=x.phi)),
        "once": (3, _("A_t is one leg and A_v is both, so A_t/s must be added twice.")),
    }[slip]
    parts: list[Part] = [
        FindError(
            theirs.lines, line, why, hints=[_("Check each number that is put in against the drawing and the code.")]
        ),
        ask(
            x,
            "s",
            _("Mend that line, and carry the change down."),
            Mistake(s, _("That is the classmate's answer, with the error still in it.")),
            prompt=_("The right spacing for strength"),
            built=math.floor,
        ),
    ]
    text = _("A classmate has worked out the spacing that this beam's stirrups need, with one error.")
    given = ["Tu", _for_shear(r, x), "b", "h", *hoop(x), "bar", "fyt", "theta"]
    return Problem(sourced(r, text), x, given, lambda: [cut(x)], parts)
