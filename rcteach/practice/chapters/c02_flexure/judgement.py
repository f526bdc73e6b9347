"""Choosing bars, predicting a change, and finding an error."""

from __future__ import annotations

import math

from rcteach.codes.aci318.flexure import design_moment
from rcteach.codes.bars import COVER, DIAMETERS, STIRRUP, Bars, bar_area, lay_out
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, KSC, LENGTH, MOMENT, PERCENT, Q
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, ask, question
from rcteach.practice.chapters.c02_flexure.common import NEEDS, block_depth, ductile, rectangle, singly_reinforced
from rcteach.practice.figures import section
from rcteach.practice.mistakes import (
    NO_PHI,
)


@question("choose-bars", "design", _("Choose the bars"), needs=NEEDS)
def choose_bars(r: Draw) -> Problem:
    b, h, Mu = r.number("b", LENGTH, 25, 40, 5), r.number("h", LENGTH, 45, 70, 5), r.number("Mu", MOMENT, 12, 40, 1)
    fc, fy, d = r.fc(), r.fy(4000, 5000), h - COVER - STIRRUP - 10
    r.require(22 * KSC < Mu / (b * d * d) < 42 * KSC)
    x = r.solve("beam-design", b=b, h=h, d=d, Mu=Mu, fc=fc, fy=fy)
    r.require(singly_reinforced(x) and x.As_provided < 1.15 * x.As)

    def judge(bars: Bars) -> tuple[bool, Msg]:
        layout = lay_out(bars, b)
        if len(bars.diameters) < 2 or any(name.startswith("RB") for _count, name in bars.groups):
            return False, _("Use deformed bars, and at least two: one for each corner of the stirrup.")
        if layout is None or len(layout.rows) > 3:
            return False, _("{bars} do not fit in this width in three layers.", bars=str(bars))
        y = r.solve("beam-section", b=b, h=h, d=h - layout.centroid, bars=bars, fc=fc, fy=fy, Mu=Mu)
        both, over = comparison(("M_u", Q(Mu, MOMENT)), ("φM_n", y.q("phiMn"))), Q(bars.area / x.As - 1, PERCENT, 3)
        if not y.holds("strength"):
            return False, _("Too weak. At their true depth, d = {d}, these bars give {both}.", d=y.q("d"), both=both)
        if not y.passed:
            return False, _("Not permitted. {why}.", why=next(check.text for check in y.calc.checks if not check.ok))
        if over.value > 0.25:
            return False, _("Safe, but wasteful: {over} more steel than is needed.", over=over)
        return True, _("Safe and economical. At d = {d}, {both}.", d=y.q("d"), both=both)

    text = _(
        "Choose tension bars for this section. Any choice passes that fits, is safe and permitted, and has at "
        "most 25 % more steel than is needed. The clear cover is 40 mm, to a 10 mm stirrup."
    )
    heavy = f"{math.ceil(1.3 * x.As / bar_area(DIAMETERS['DB25']))}DB25"
    return Problem(
        text,
        x,
        ("Mu", "b", "h", "fc", "fy"),
        lambda: [section(b, h, label="?", stirrup=True)],
        [
            Design(
                _("Your bars"),
                judge,
                x.bars,
                poor=["2DB12", heavy, "1DB40", "60DB20"],
                hints=[
                    _("Guess d = {d}, and find R_n, ρ and A_s.", d=Q(d, LENGTH, 3)),
                    _("A_s = {As} is needed.", As=x.q("As")),
                    _("Leave 25 mm and a bar's diameter, whichever is more, between bars. A second layer lowers d."),
                ],
            ),
        ],
    )


@question("what-matters", "prediction", _("What makes a beam stronger?"), needs=NEEDS)
def what_matters(r: Draw) -> Problem:
    name, words, why = r.scenario(
        "change",
        [
            (
                "fc",
                _("the concrete's strength"),
                _(
                    "The steel sets the force. Stronger concrete only makes the block "
                    "shallower, which adds a little to the lever arm."
                ),
            ),
            (
                "b",
                _("the width"),
                _("The steel sets the force. A wider block is only shallower, which adds a little to the lever arm."),
            ),
            (
                "As",
                _("the area of steel"),
                _("The force grows by half, but the block deepens and the lever arm shrinks."),
            ),
            ("d", _("the effective depth"), _("The force and a stay the same, so d − a/2 grows faster than d does.")),
        ],
    )
    size = rectangle(r)
    x = r.solve("beam-section", **size, As=r.number("As", AREA, 10, 20, 1), fc=r.fc(210, 280), fy=r.fy(4000, 4000))
    y = x.changed(**{name: 1.5 * getattr(x, name)}, h=size["h"] + x.d / 2 if name == "d" else size["h"])
    gain = y.Mn / x.Mn - 1
    r.require(x.passed and y.passed and abs(gain - 0.1) > 0.02 and abs(gain - 0.5) > 0.02)
    options = {
        "none": _("It does not change."),
        "little": _("It rises by less than 10 %."),
        "less": _("It rises by 10 % to 50 %."),
        "more": _("It rises by more than 50 %."),
    }
    shown = _(
        "M_n goes from {before} to {after}, up {gain}. {why}",
        before=x.q("Mn"),
        after=y.q("Mn"),
        gain=Q(gain, PERCENT, 2),
        why=why,
    )
    return Problem(
        _(
            "In this under-reinforced beam, {what} is raised by 50 %, and nothing else changes. Answer "
            "without calculating, then try it in the lab.",
            what=words,
        ),
        x,
        ("b", "d", "As", "fc", "fy"),
        lambda: [section(x.b, x.h, x.d, x.As)],
        [
            Pick(
                _("What happens to M_n?"),
                options,
                "little" if gain < 0.1 else "less" if gain < 0.5 else "more",
                shown,
                hints=[_("M_n = A_s·f_y·(d − a/2). Does the change reach the force, the lever arm, or both?")],
            ),
        ],
        solution=[_("Before"), x, _("After"), y],
    )


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip = r.scenario("slip", ("area", "block", "depth", "phi"))
    x = ductile(r, r.fc())
    count, db = len(x.bars.diameters), x.bars.diameters[0]
    As = x.As * (4 if slip == "area" else 1)
    a = block_depth(r, As=As, fy=x.fy, fc=x.fc, b=x.h if slip == "block" else x.b)
    r.require(a < x.d and x.h > x.b)
    theirs = Calc()
    area = "A_s = {n} × π × ({db})² = {As}" if slip == "area" else "A_s = {n} × π × ({db})²/4 = {As}"
    theirs.note(sym(area, n=count, db=Q(db, LENGTH), As=Q(As, AREA)))
    x.model.beam.materials.step(theirs, "", bending.block_at_yield, As=As, b=x.h if slip == "block" else x.b)
    Mn = theirs.step(
        "", bending.moment_single, As=As, fs=x.fy, d=x.h if slip == "depth" else x.d, a=a, names={"fs": "f_y"}
    )
    phiMn = theirs.step("", design_moment, phi=0.75 if slip == "phi" else 0.9, Mn=Mn)
    line, why = {
        "area": (0, _("A bar's area is π·d_b²/4: the diameter was used as the radius.")),
        "block": (1, _("The block is as wide as the beam: h was put in for b.")),
        "depth": (2, _("The lever arm is measured to the steel: h was put in for d.")),
        "phi": (3, _("For a ductile beam in bending φ is 0.90.")),
    }[slip]
    return Problem(
        _("A classmate has worked out the design strength of this section, with one error."),
        x,
        ("b", "h", "d", "bars", "fc", "fy"),
        lambda: [section(x.b, x.h, x.d, x.bars)],
        [
            FindError(
                theirs.lines, line, why, hints=[_("Check each number that is put in against the drawing and the code.")]
            ),
            ask(
                x,
                "phiMn",
                _("Mend that line, and carry the change down."),
                Mistake(x.Mn, NO_PHI),
                Mistake(phiMn, _("That is the classmate's answer, with the error still in it.")),
                prompt=_("The right design strength"),
            ),
        ],
    )
