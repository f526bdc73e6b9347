"""Beams, stirrups and columns by allowable stresses."""

from __future__ import annotations

import math

from rcteach.codes import working_stress as thai
from rcteach.codes.bars import Bars
from rcteach.codes.catalogues import usual_fy
from rcteach.core.record import QUIET, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, Q
from rcteach.design.working_stress.allowable import constants
from rcteach.drawing import Sketch
from rcteach.labs.c16_working_stress import working_column
from rcteach.labs.kit import Calc
from rcteach.mechanics import straight_line
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, Worked, ask, figures, question

NEEDS = ("materials", "safety", "loads", "detailing", "flexure")
YIELD_FOR_ALLOWABLE = _("You used the yield strength. Working stress uses the allowable stress, f_s.")
STRENGTH_FOR_ALLOWABLE = _("You used the concrete's strength f′_c, where its allowable stress f_c belongs.")
HALF_FOR_THIRD = _("The stress is a triangle, whose force acts a third of the way down, not half.")
FACTORED = _("You factored the load. Working stress takes the service load as it is.")


def _beam(r: Draw, low: float, high: float) -> Worked:
    """Its moment is between these multiples of what its concrete can resist."""
    b, d = r.number("b", LENGTH, 25, 40, 5), r.number("d", LENGTH, 39, 59, 5)
    fc, fy = r.fc(210, 280), r.fy(3000, 4000)
    MR = straight_line.resisting_moment(R=constants(QUIET, fc=fc, fy=fy).R, b=b, d=d) / MOMENT.kgf.size
    M = r.number("M", MOMENT, low * MR, high * MR, 0.5)
    x = r.solve("working-stress", b=b, d=d, fc=fc, fy=fy, M=M, d_top=r.fixed(LENGTH, 6, 60, 2.5), live=0.4)
    r.require(x.passed and (x.As_top > 0) == (low > 1))
    return x


def _given(x: Worked, *more: str) -> list[str | tuple[Msg, Q]]:
    return [
        *("b", "d", "fc", "fy", *more),
        (_("allowable stress in the concrete"), x.q("fc_allow")),
        (_("allowable stress in the steel"), x.q("fs_allow")),
        (_("modular ratio"), x.q("n")),
    ]


def _section(x: Worked) -> list[Sketch]:
    return [figures.section(x.b, x.model.working.h, x.d)]


def _working(x: Worked) -> Calc:
    """The lab's calculation, without the strength method's."""
    calc = Calc()
    calc.include(x.model.working.record)
    return calc


@question("k-j-r", "calculation", _("The constants, and the steel"), needs=NEEDS)
def k_j_r(r: Draw) -> Problem:
    x = _beam(r, 0.55, 0.9)
    fs, f = x.fs_allow, x.fc_allow
    return Problem(
        _("Find k, j and R, and the steel that this service moment needs by working stress."),
        x,
        _given(x, "M"),
        lambda: _section(x),
        [
            ask(
                x,
                "k",
                _("Draw the straight line of stress, with f_c at the top and f_s/n at the steel."),
                Mistake(straight_line.axis_from_stresses(fs=x.fy, n=x.n, f=f), YIELD_FOR_ALLOWABLE),
                Mistake(straight_line.axis_from_stresses(fs=fs, n=x.n, f=x.fc), STRENGTH_FOR_ALLOWABLE),
            ),
            ask(x, "j", _("Where does the force of a triangle of stress act?"), Mistake(1 - x.k / 2, HALF_FOR_THIRD)),
            ask(
                x,
                "R",
                _("R·b·d² is the concrete's force times the lever arm."),
                Mistake(2 * x.R, _("The stress is a triangle, so its mean is half of f_c.")),
                Mistake(x.R * x.fc / f, STRENGTH_FOR_ALLOWABLE),
            ),
            ask(
                x,
                "As",
                _("The steel's force, times the lever arm j·d, is the moment."),
                Mistake(x.As * fs / x.fy, YIELD_FOR_ALLOWABLE),
                Mistake(x.As * x.j, _("The lever arm is j·d, not d.")),
            ),
        ],
        solution=[_working(x)],
    )


@question("past-the-concrete", "calculation", _("Top steel by working stress"), needs=NEEDS)
def past_the_concrete(r: Draw) -> Problem:
    x = _beam(r, 1.25, 1.5)
    r.require(x.fs_top < 0.93 * x.fs_allow)
    elastic = _("That is the elastic stress. Creep is allowed for by doubling it.")
    at_fs = _("The top steel is near the neutral axis, and does not reach f_s.")
    return Problem(
        _("This service moment is too much for the concrete. Find the steel in both faces by working stress."),
        x,
        _given(x, "M", "d_top"),
        lambda: _section(x),
        [
            ask(
                x,
                "MR",
                _("Find k, j and R first."),
                Mistake(2 * x.MR, _("The stress is a triangle, so its mean is half of f_c.")),
            ),
            ask(
                x,
                "As",
                _("One part balances the concrete, on the arm j·d. The other takes M − M_R, on the arm d − d′."),
                Mistake(x.As1, _("That balances the concrete alone. Add the steel for the rest of the moment.")),
            ),
            ask(
                x,
                "fs_top",
                _("Read it off the straight line of stress, and then allow for creep."),
                Mistake(x.fs_top / 2, elastic),
                Mistake(x.fs_allow, at_fs),
            ),
            ask(
                x,
                "As_top",
                _("Its force equals that of the added tension steel."),
                Mistake(2 * x.As_top, elastic),
                Mistake(x.As2, at_fs),
                tolerance=0.02,
            ),
        ],
        solution=[_working(x)],
    )


@question("working-stirrups", "calculation", _("Stirrups by working stress"), needs=NEEDS)
def working_stirrups(r: Draw) -> Problem:
    b, d, fc = r.number("b", LENGTH, 25, 35, 5), r.number("d", LENGTH, 39, 59, 5), r.fc(210, 280)
    Vc = thai.concrete_shear(fc=fc, b=b, d=d) / FORCE.kgf.size
    V, bar = r.number("V", FORCE, 1.9 * Vc, 2.6 * Vc, 0.5), r.code.bars.like(r.choice("bar", ("RB9", "DB10")))
    x = r.solve("working-shear", b=b, d=d, fc=fc, V=V, bar=bar, fyt=usual_fy(bar))
    r.require(x.passed and x.s_needed < x.s_max)
    return Problem(
        _("Find the concrete's share of this service shear, and the spacing that stirrups of two legs need."),
        x,
        ["b", "d", "fc", "V", "bar", "fyt", (_("allowable stress in the steel"), x.q("fs_allow"))],
        lambda: [figures.section(b, d + r.fixed(LENGTH, 6, 60, 2.5), d, stirrup=True)],
        [
            ask(
                x,
                "Vc",
                _("The concrete's allowable shear stress is 0.29·√f′_c, in ksc."),
                Mistake(x.Vc * 0.53 / 0.29, _("0.53 belongs to the strength method, with factored loads.")),
            ),
            ask(
                x,
                "s_needed",
                _("The stirrups carry V − V_c."),
                Mistake(x.s_needed / 2, _("Each stirrup has two legs.")),
                Mistake(x.s_needed * x.fyt / x.fs_allow, YIELD_FOR_ALLOWABLE),
                Mistake(x.s_needed * (V - x.Vc) / V, _("You gave the stirrups all the shear. Take off V_c.")),
                built=math.floor,
            ),
        ],
    )


@question("allowable-load", "calculation", _("A column by working stress"), needs=NEEDS)
def allowable_load(r: Draw) -> Problem:
    kind, h = r.scenario("kind", ("tied", "spiral")), r.number("h", LENGTH, 30, 45, 5)
    bars = Bars.of(r.choice("count", (6, 8)), r.code.bars.like(r.choice("size", ("DB20", "DB25"))))
    x = r.solve("working-column", h=h, bars=bars, kind=kind, fc=r.fc(210, 320), fy=r.fy(3000, 4000), P=0.0)
    r.require(x.passed)
    load, values = x.model.column.load, {"Ag": x.Ag, "fc": x.fc, "fs": x.fs_allow, "rho_g": x.rho_g}
    other = Mistake(thai.spiral_load(**values), _("A tied column is allowed only 0.85 of that."))
    if kind == "spiral":
        other = Mistake(thai.tied_load(**values), _("The 0.85 is for ties. This column has a spiral."))
    return Problem(
        _("Find the axial load that working stress allows on this short column."),
        x,
        ["kind", "h", "bars", "fc", "fy"],
        lambda: [working_column.section(x.model, cover=r.code.bars.cover, room=h)],
        [
            ask(
                x,
                "P_allow",
                _("The concrete works at 0.25·f′_c, and the steel at 0.4·f_y."),
                other,
                Mistake(load(**values | {"fs": x.fy}), YIELD_FOR_ALLOWABLE),
                Mistake(load(**values | {"fc": x.fc * 0.45 / 0.25}), _("0.45·f′_c is for bending. A column has 0.25.")),
            )
        ],
    )


@question("deep-enough", "design", _("A depth that needs no top steel"), needs=NEEDS)
def deep_enough(r: Draw) -> Problem:
    x = _beam(r, 1.25, 1.5)
    least = x.d_needed

    def judge(d: float) -> tuple[bool, Msg]:
        MR = Q(straight_line.resisting_moment(R=x.R, b=x.b, d=d), MOMENT)
        if not at_most(least, d):
            return False, _("At that depth the concrete can resist only {MR}.", MR=MR)
        if d > 1.1 * least:
            return False, _("That is deeper than it need be: the concrete could resist {MR}.", MR=MR)
        return True, _("The concrete can resist {MR}, so no top steel is needed.", MR=MR)

    step = r.fixed(LENGTH, 1, 10, 0.5)
    return Problem(
        _("By working stress this beam needs top steel. Deepen it until it does not, with at most 10 % to spare on d."),
        x,
        _given(x, "M"),
        lambda: _section(x),
        [
            Design(
                _("The new effective depth"),
                judge,
                Q(math.ceil(least / step) * step, LENGTH),
                [f"{0.95 * least:.0f} mm", f"{1.2 * least:.0f} mm"],
                hints=[_("Find R, and set R·b·d² equal to M.")],
            )
        ],
        solution=[_working(x)],
    )


@question("which-method-moves", "prediction", _("Which method notices?"), needs=NEEDS)
def which_method_moves(r: Draw) -> Problem:
    x = _beam(r, 0.55, 0.9)
    options = {
        "both": _("Both methods need more steel."),
        "working": _("Only working stress needs more steel."),
        "strength": _("Only the strength method needs more steel."),
        "neither": _("Neither needs more steel."),
    }
    if r.scenario("change", ("share", "size")) == "share":
        after, right = x.changed(live=0.8), "strength"
        text = _("The service moment stays the same, but live load's share of it doubles.")
        why = _("Working stress sees only the sum. The strength method gives live load the greater factor.")
    else:
        after, right = x.changed(M=1.1 * x.M), "both"
        text = _("The dead and live loads both grow by a tenth.")
        why = _("Both M and M_u grow by a tenth, and each method's steel follows its own moment.")
    r.require(after.passed)
    hint = _("Which moment does each method design for?")
    return Problem(
        text,
        x,
        ["b", "d", "fc", "fy", "M", "live"],
        lambda: _section(x),
        [Pick(_("What happens to the steel that the moment needs?"), options, right, why, hints=[hint])],
        solution=[_("Before"), x, _("After"), after],
    )


@question("mixed-methods", "error", _("A classmate's working-stress design"), needs=NEEDS)
def mixed_methods(r: Draw) -> Problem:
    x, slip = _beam(r, 0.55, 0.9), r.scenario("slip", ("strength", "arm", "yield", "factored"))
    theirs = Calc()
    f = x.fc if slip == "strength" else x.fc_allow
    k = theirs.step("", straight_line.axis_from_stresses, fs=x.fs_allow, n=x.n, f=f)
    parts = 2 if slip == "arm" else 3
    j, M = 1 - k / parts, x.Mu if slip == "factored" else x.M
    theirs.note(sym("j = 1 − {k}/{parts} = {j}", k=Q(k), parts=parts, j=Q(j)))
    theirs.note(_("Design for M = {M}", M=Q(M, MOMENT)))
    theirs.step("", straight_line.steel_needed, M=M, fs=x.fy if slip == "yield" else x.fs_allow, j=j, d=x.d)
    line, why = {
        "strength": (0, STRENGTH_FOR_ALLOWABLE),
        "arm": (1, HALF_FOR_THIRD),
        "factored": (2, FACTORED),
        "yield": (3, YIELD_FOR_ALLOWABLE),
    }[slip]
    return Problem(
        _("A classmate has found this beam's steel by working stress, with one error."),
        x,
        _given(x, "M"),
        lambda: _section(x),
        [
            FindError(theirs.lines, line, why, hints=[_("Look for something that belongs to the strength method.")]),
            ask(x, "As", _("Mend that line, and carry the change down.")),
        ],
        solution=[_working(x)],
    )


QUESTIONS = [k_j_r, past_the_concrete, working_stirrups, allowable_load, deep_enough, which_method_moves, mixed_methods]
