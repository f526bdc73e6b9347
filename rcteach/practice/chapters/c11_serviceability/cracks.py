"""Questions on the width of cracks."""

from __future__ import annotations

import math

from rcteach.codes.bars import Bars
from rcteach.core.record import Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, FINE, LENGTH, PERCENT, STRESS, Q
from rcteach.design.service.cracks import enough
from rcteach.drawing import Sketch
from rcteach.practice import Design, Draw, FindError, Mistake, Problem, Value, Worked, ask, question
from rcteach.practice.chapters.c11_serviceability.common import NEEDS
from rcteach.practice.crosses import failed, owning_up, sentence
from rcteach.practice.figures import section
from rcteach.research import serviceability as models

BY_MC90 = ("width_mc90", "least_steel")  # checks of the lab that are not the design code's
SQUARE_ROOT = _("You took the square root of d_c·A. It is the cube root.")
WHOLE_AREA = _("That is the concrete around all the bars. A is the share of one bar.")


def cracked(r: Draw, *, steel: float = 4000) -> Worked:
    b, h = r.number("b", LENGTH, 30, 45, 5), r.number("h", LENGTH, 50, 70, 5)
    x = r.solve(
        "crack-width",
        b=b,
        h=h,
        d=h - r.fixed(LENGTH, 6, 60, 2.5),
        bars=r.bars(3, 5, ("DB20", "DB25")),
        fc=r.fc(),
        fy=r.fy(steel, steel),
        fs=r.number("fs", STRESS, 1800, 2600, 100),
    )
    r.require(len(x.model.cracks.steel.layout.rows) == 1 and not x.calc.warnings)
    return x


def cut(x: Worked) -> list[Sketch]:
    return [section(x.b, x.h, x.d, x.model.cracks.steel.bars)]


def width(x: Worked, name: str, hint: Msg, *mistakes: Mistake, symbol: str = "w") -> Value:
    """Asked in mm, as a crack is measured."""
    asked = ask(x, name, hint)
    return Value(asked.prompt, symbol, Q(asked.answer.value, FINE), mistakes, 0.015, hints=asked.hints)


@question("gergely-lutz", "calculation", _("Crack width by Gergely and Lutz"), needs=NEEDS)
def gergely_lutz(r: Draw) -> Problem:
    x = cracked(r)
    count, w, size = len(x.model.cracks.steel.bars.diameters), x.w_gergely_lutz, LENGTH.base("kgf").size
    root = (x.dc * x.A / size**3) ** (1 / 6)  # the square root over the cube root, in cm
    text = _("Find the likely greatest width of a crack at the soffit of this beam.")
    parts = [
        ask(
            x,
            "beta",
            _("Strain grows in proportion to the distance from the neutral axis."),
            Mistake(x.h / x.d, _("Measure both distances from the neutral axis, not from the top.")),
            Mistake(1 / x.beta, _("That is upside down: the soffit stretches more than the steel.")),
        ),
        ask(
            x,
            "A",
            _("Take the concrete that has the same centroid as the bars, and share it among them."),
            Mistake(count * x.A, WHOLE_AREA),
            Mistake(x.A / 2, _("That concrete reaches as far above the bars as below: it is 2·(h − d) deep.")),
        ),
        width(
            x,
            "w_gergely_lutz",
            _("The constant 1.08×10⁻⁶ holds in ksc and cm, and gives w in cm."),
            Mistake(w * root, SQUARE_ROOT),
            Mistake(w / x.beta, _("You left out β: that is the width at the steel.")),
            Mistake(w * x.fy / x.fs, _("You used f_y. Cracks are checked at the service stress.")),
        ),
    ]
    return Problem(text, x, ("b", "h", "d", "bars", "fs", "c"), lambda: cut(x), parts)


@question("mc90", "calculation", _("Crack width by MC90"), needs=NEEDS)
def mc90(r: Draw) -> Problem:
    x = cracked(r)
    deeper, eps_s = max(2.5 * (x.h - x.d), (x.h - x.c) / 3), x.fs / r.code.materials.Es
    text = _("Find the spacing and the width of this beam's cracks under a long-term load, by MC90.")
    parts = [
        ask(
            x,
            "rho_ef",
            _("The bars grip a depth of 2.5·(h − d) or (h − c)/3, whichever is less."),
            Mistake(x.rho, _("That is A_s/(b·d). Only the concrete near the bars counts here.")),
            Mistake(x.As / (x.b * deeper), _("You took the greater of the two depths. The lesser governs.")),
        ),
        ask(
            x,
            "spacing_mc90",
            _("Bond needs a length to bring that concrete back up to its tensile strength."),
            Mistake(x.spacing_mc90 / 2, _("That is the least spacing. The widest crack comes with twice that.")),
        ),
        width(
            x,
            "w_mc90",
            _("Find ε_s = f_s/E_s and ε_sr = f_ctm·(1 + n·ρ_ef)/(ρ_ef·E_s). Long-term, β_t = 0.38."),
            Mistake(x.spacing_mc90 * eps_s, _("You left out the tension that the concrete carries between cracks.")),
            Mistake(models.mc90_width(x.spacing_mc90, eps_s, 0.6, x.eps_sr), _("0.60 is for a short-term load.")),
        ),
    ]
    given = ("b", "h", "d", "bars", "fs", "c", "n", "fctm")
    return Problem(text, x, given, lambda: cut(x), parts)


@question("choose-bars", "design", _("Bars that keep the cracks fine"), needs=NEEDS)
def choose_bars(r: Draw) -> Problem:
    b, h, As = r.number("b", LENGTH, 50, 60, 5), r.number("h", LENGTH, 50, 70, 5), r.number("As", AREA, 13, 20, 1)
    x = r.solve(
        "crack-width",
        b=b,
        h=h,
        As=As,
        bar=r.code.bars.like("DB16"),
        fs=r.number("fs", STRESS, 2300, 2700, 100),
        fc=r.fc(240, 320),
        fy=r.fy(4000, 4000),
        exposure="outdoors",
    )

    def as_asked(bars: Bars) -> tuple[bool, Msg]:
        if len(bars.diameters) < 2 or any(name.startswith("RB") for _count, name in bars.groups):
            return False, _("Use deformed bars, and at least two: one for each corner of the stirrup.")
        if bars.area < 0.99 * As:
            return False, _("Too little steel: these bars give {As}.", As=Q(bars.area, AREA))
        if bars.area > 1.25 * As:
            return False, _(
                "That is wasteful: {over} more steel than is needed.", over=Q(bars.area / As - 1, PERCENT, 3)
            )
        y = x.changed(As=None, bar=None, bars=bars)
        rule = next(check for check in y.calc.checks if check.name == "code")
        return rule.ok, sentence(y, rule)

    def judge(bars: Bars) -> tuple[bool, Msg]:
        passes, why = as_asked(bars)
        if not passes:
            return False, why
        y, forced = x.changed(As=None, bar=None, bars=bars), {check.name for check in failed(x)}
        if broken := [check for check in failed(y) if check.name not in {*forced, *BY_MC90}]:
            return False, sentence(y, broken[0])
        return True, owning_up(why, y)

    large = enough(As, r.code.bars.like("DB36"))
    r.require(as_asked(x.model.cracks.steel.bars)[0] and not as_asked(large)[0])
    text = _(
        "Choose bars for this outdoor beam that give the steel needed, with at most 25 % to spare, and that meet "
        "the code's rule for cracks at the stress given. The clear cover is 40 mm, to a 10 mm "
        "stirrup."
    )
    given = [(_("steel needed"), sym("A_s = {As}", As=Q(As, AREA))), "b", "h", "fs"]
    parts = [
        Design(
            _("Your bars"),
            judge,
            x.bars,
            poor=["2DB12", str(large), "20DB25"],
            hints=[r.code.serviceability.outdoor_rule, _("Many small bars make many fine cracks.")],
        ),
    ]
    return Problem(text, x, given, lambda: [section(b, h, label="?", stirrup=True)], parts)


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, x = r.scenario("slip", ("beta", "bars", "root", "stress")), cracked(r)
    theirs, count, size = Record(), len(x.model.cracks.steel.bars.diameters), LENGTH.base("kgf").size
    beta = theirs.step("", models.strain_gradient, h=x.h, d=x.d, c=x.h - x.c if slip == "beta" else x.c)
    A = theirs.step("", models.area_per_bar, b=x.b, h=x.h, d=x.d, N=1 if slip == "bars" else count)
    if slip == "root":
        w = x.w_gergely_lutz * math.pow(x.dc * A / size**3, 1 / 6)
        theirs.note(sym("w = 1.08×10⁻⁶·β·f_s·√(d_c·A) = {w}", w=Q(w, FINE, 3)))
    else:
        w = theirs.step("", models.gergely_lutz, beta=beta, fs=x.fy if slip == "stress" else x.fs, dc=x.dc, A=A)
    line, why = {
        "beta": (0, _("c is measured from the compressed face: h − c was put in for it.")),
        "bars": (1, _("A is the share of one bar: the area was not divided by the number of bars.")),
        "root": (2, _("The formula has the cube root of d_c·A, not the square root.")),
        "stress": (2, _("Cracks are checked at the service stress: f_y was put in for f_s.")),
    }[slip]
    text = _("A classmate has found this beam's crack width by Gergely and Lutz, with one error.")
    parts = [
        FindError(theirs.lines, line, why, hints=[_("Check each formula, and then each number that is put in.")]),
        width(
            x,
            "w_gergely_lutz",
            _("Mend that line, and carry the change down."),
            Mistake(w, _("That is the classmate's answer, with the error still in it.")),
        ),
    ]
    return Problem(text, x, ("b", "h", "d", "bars", "fs", "fy", "c"), lambda: cut(x), parts)
