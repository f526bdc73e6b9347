"""Flexure: the strength of a section, its limits, and design for a moment."""

from __future__ import annotations

import math

from rcteach.codes.aci318.flexure import design_moment
from rcteach.codes.bars import COVER, DIAMETERS, STIRRUP, Bars, bar_area, lay_out
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, KSC, LENGTH, LINE_LOAD, MOMENT, PERCENT, SPAN, Q
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, Worked, ask, question
from rcteach.practice.figures import beam, section
from rcteach.practice.mistakes import (
    ASSUMED_YIELD,
    H_FOR_D,
    KSC_IN_MPA,
    MPA_IN_KSC,
    NO_085,
    NO_PHI,
    OTHER_FACTORS,
    UNFACTORED,
)

A_FOR_C = _("You used the depth of the block, a, where the depth of the neutral axis, c = a/β_1, belongs.")
WHOLE_A = _("You took the lever arm as d − a. The compression acts at the middle of the block, so it is d − a/2.")
NEEDS = ("safety", "materials", "loads", "detailing", "flexure")
SECTION = ("b", "h", "d", "bars", "As", "fc", "fy")


def rectangle(r: Draw) -> dict[str, float]:
    b, h = r.number("b", LENGTH, 25, 40, 5), r.number("h", LENGTH, 45, 70, 5)
    return {"b": b, "h": h, "d": h - r.fixed(LENGTH, 6, 60, 2.5)}


def block_depth(r: Draw, *, As: float, fy: float, fc: float, b: float) -> float:
    """If the steel yields."""
    return float(r.code.safety.materials(fc=fc, fy=fy).value(bending.block_at_yield, As=As, b=b))


def strain(x: Worked, *, d: float, c: float) -> float:
    return float(x.model.beam.materials.value(bending.tension_strain, d=d, c=c))


def ductile(r: Draw, fc: float) -> Worked:
    """A permitted section with its bars in one layer."""
    x = r.solve("beam-section", **rectangle(r), bars=r.bars(3, 5, ("DB20", "DB25")), fc=fc, fy=r.fy())
    r.require(x.passed and len(x.model.layout.rows) == 1)
    return x


@question("strength", "calculation", _("The strength of a rectangular beam"), needs=NEEDS)
def strength(r: Draw) -> Problem:
    x = ductile(r, r.fc())
    T = x.As * x.fy
    return Problem(
        _("Find the design strength of this section in positive bending."),
        x,
        SECTION,
        lambda: [section(x.b, x.h, x.d, x.bars)],
        [
            ask(
                x,
                "a",
                _("Assume that the steel yields, and set the compression equal to the tension."),
                Mistake(0.85 * x.a, NO_085),
                Mistake(x.c, _("That is c. The block is shallower: a = β_1·c.")),
            ),
            ask(
                x,
                "eps_t",
                _("Find c = a/β_1, then use similar triangles with 0.003 at the top."),
                Mistake(strain(x, d=x.d, c=x.a), A_FOR_C),
                Mistake(strain(x, d=x.h, c=x.c), H_FOR_D),
                tolerance=0.02,
            ),
            ask(
                x,
                "Mn",
                _("The tension and the compression make a couple. What is its lever arm?"),
                Mistake(T * (x.h - x.a / 2), H_FOR_D),
                Mistake(T * (x.d - x.a), WHOLE_A),
                Mistake(x.phiMn, _("That is φM_n. The nominal strength has no φ in it.")),
            ),
            ask(
                x,
                "phiMn",
                _("The steel is well past yield, so φ has its full value for bending."),
                Mistake(x.Mn, NO_PHI),
                Mistake(0.85 * x.Mn, _("You used φ = 0.85. For bending it is 0.90.")),
            ),
        ],
    )


@question("limits", "calculation", _("The least and the most steel"), needs=NEEDS)
def limits(r: Draw) -> Problem:
    x = r.solve("beam-section", **rectangle(r), rho=0.01, fc=r.fc(350, 500), fy=r.fy())
    if r.code.textbook.units == "kgf":
        mixed, flat = Mistake(14 / x.fy, MPA_IN_KSC), 14 * KSC / x.fy
    else:
        mixed, flat = Mistake(0.25 * math.sqrt(x.fc / KSC) / (x.fy / KSC), KSC_IN_MPA), 1.4 / x.fy
    share, slip = r.code.textbook.margin_slip
    rule = Mistake(share * x.rho_b, slip)
    return Problem(
        _("Between which steel ratios may this beam be reinforced, with one layer of tension bars?"),
        x,
        ("b", "d", "fc", "fy"),
        lambda: [section(x.b, x.h, x.d, x.As, label=sym("ρ = ?"))],
        [
            ask(
                x,
                "beta1",
                _("β_1 falls as the concrete gets stronger."),
                Mistake(0.85, _("β_1 is 0.85 only up to 280 ksc (28 MPa). This concrete is stronger.")),
            ),
            ask(
                x,
                "rho_b",
                _("At balance the steel reaches ε_y just as the concrete reaches 0.003."),
                Mistake(x.rho_b / 0.85, NO_085),
                Mistake(x.rho_b / x.beta1, _("You left out β_1.")),
            ),
            ask(x, "rho_max", _("The code wants the steel to yield well before the concrete crushes."), rule),
            ask(
                x,
                "rho_min",
                _("There are two expressions, and the greater governs."),
                mixed,
                Mistake(flat, _("You used only the constant. For concrete this strong the term in √f′_c governs.")),
            ),
        ],
    )


@question("over-reinforced", "calculation", _("A beam with a great deal of steel"), needs=NEEDS)
def over_reinforced(r: Draw) -> Problem:
    b, h = r.number("b", LENGTH, 30, 35, 5), r.number("h", LENGTH, 45, 55, 5)
    x = r.solve(
        "beam-section",
        b=b,
        h=h,
        d=h - r.fixed(LENGTH, 9, 90, 3.5),
        bars=r.bars(6, 8, ("DB25", "DB28")),
        fc=r.fc(180, 240),
        fy=r.fy(4000, 5000),
    )
    a = block_depth(r, As=x.As, fy=x.fy, fc=x.fc, b=b)
    r.require(x.fs < 0.93 * x.fy and x.rho < 0.036 and a < x.d and len(x.model.layout.rows) == 2)
    Es = r.code.materials.Es
    return Problem(
        _("Find the nominal strength of this existing beam. Take all its bars at their centroid."),
        x,
        SECTION,
        lambda: [section(b, h, x.d, x.bars)],
        [
            ask(
                x,
                "c",
                _("Compare ρ with ρ_b. If the steel is elastic, solve 0.85·f′_c·b·β_1·c = A_s·E_s·0.003·(d − c)/c."),
                Mistake(a / x.beta1, ASSUMED_YIELD),
                Mistake(x.a, _("That is a. The neutral axis is deeper: c = a/β_1.")),
            ),
            ask(
                x,
                "fs",
                _("Find the steel's strain from c, and its stress from its strain."),
                Mistake(x.fy, ASSUMED_YIELD),
                Mistake(Es * strain(x, d=x.d, c=x.a), A_FOR_C),
                tolerance=0.02,
            ),
            ask(
                x,
                "Mn",
                _("Use the stress that the steel really has."),
                Mistake(x.As * x.fy * (x.d - a / 2), ASSUMED_YIELD),
                Mistake(x.As * x.fy * (x.d - x.a / 2), ASSUMED_YIELD),
                Mistake(x.As * x.fs * (h - x.a / 2), H_FOR_D),
            ),
        ],
    )


@question("steel-needed", "calculation", _("From the loads to the steel"), needs=NEEDS)
def steel_needed(r: Draw) -> Problem:
    L, size = r.number("L", SPAN, 5, 8, 0.5), rectangle(r)
    wD, wL = r.number("wD", LINE_LOAD, 1.2, 3, 0.1), r.number("wL", LINE_LOAD, 0.8, 2, 0.1)
    loads = Calc()
    wu = loads.step(_("Factored load"), r.code.loads.wu, wD=wD, wL=wL, result="wu")
    Mu = loads.step(_("Factored moment"), bending.simple_span_moment, wu=wu, L=L, result="Mu")
    b, h, d, fc, fy = size["b"], size["h"], size["d"], r.fc(), r.fy()
    r.require(25 * KSC < Mu / (b * d * d) < 55 * KSC)
    x = r.solve("beam-design", b=b, d=d, Mu=Mu, fc=fc, fy=fy)
    r.require(x.passed and x.rho > 1.1 * x.rho_min)
    given = [
        (_("dead load, with the beam's weight"), sym("w_D = {w}", w=Q(wD, LINE_LOAD))),
        (_("live load"), sym("w_L = {w}", w=Q(wL, LINE_LOAD))),
        (_("span"), sym("L = {L}", L=Q(L, SPAN))),
        "b",
        "d",
        "fc",
        "fy",
    ]
    return Problem(
        _("Find the tension steel that this simply supported beam needs at midspan."),
        x,
        given,
        lambda: [beam(L, h, sym("w_D, w_L"), span=7), section(b, h, d, x.As, label=sym("A_s = ?"), span=5)],
        [
            ask(
                loads,
                "wu",
                _("Dead load and live load each have their own factor."),
                Mistake(wD + wL, UNFACTORED),
                Mistake(r.code.textbook.mistaken_for.loads.wu(wD, wL), OTHER_FACTORS),
            ),
            ask(
                loads,
                "Mu",
                _("The span is simply supported, and its load is uniform."),
                Mistake((wD + wL) * L**2 / 8, UNFACTORED),
                Mistake(4 * Mu, _("w·L²/2 is a cantilever's moment.")),
            ),
            ask(
                x,
                "Rn",
                _("Set φM_n equal to M_u, with M_n = R_n·b·d²."),
                Mistake(0.9 * x.Rn, NO_PHI),
                Mistake(x.Rn * (d / h) ** 2, H_FOR_D),
            ),
            ask(
                x,
                "As",
                _("Find ρ = (0.85·f′_c/f_y)·(1 − √(1 − 2·R_n/(0.85·f′_c))), and compare it with ρ_min."),
                Mistake(x.As * h / d, H_FOR_D),
                Mistake(Mu / (0.9 * fy * d), _("You took the whole of d as the lever arm.")),
                tolerance=0.015,
            ),
        ],
        solution=[loads, x],
        h=h,
    )


@question("t-beam", "calculation", _("The strength of a T-beam"), needs=NEEDS)
def t_beam(r: Draw) -> Problem:
    b, h = r.number("b", LENGTH, 30, 35, 5), r.number("h", LENGTH, 55, 70, 5)
    bf, hf, As = r.number("bf", LENGTH, 60, 80, 5), r.number("hf", LENGTH, 8, 10, 1), r.number("As", AREA, 38, 56, 1)
    fc, fy, d = r.fc(210, 240), r.fy(4000, 4000), h - r.fixed(LENGTH, 9, 90, 3.5)
    wide, narrow = (block_depth(r, As=As, fy=fy, fc=fc, b=width) for width in (bf, b))
    r.require(wide > 1.2 * hf)
    x = r.solve("beam-section", b=b, h=h, d=d, bf=bf, hf=hf, As=As, fc=fc, fy=fy)
    r.require(x.eps_t > 1.5 * x.eps_y)
    no_flange = _("You left out the flange's overhangs, which carry compression too.")
    return Problem(
        _("Find the nominal strength of this T-beam, whose flange is in compression."),
        x,
        ("bf", "hf", "b", "d", "As", "fc", "fy"),
        lambda: [section(b, h, d, As, bf=bf, hf=hf)],
        [
            ask(
                x,
                "a",
                _("Take the overhangs' force, 0.85·f′_c·(b_f − b)·h_f, from A_s·f_y. The web carries the rest."),
                Mistake(wide, _("You took the block as b_f wide all the way down, but it is deeper than the flange.")),
                Mistake(narrow, no_flange),
            ),
            ask(
                x,
                "Mn",
                _("The overhangs and the web each have their own lever arm."),
                Mistake(
                    As * fy * (d - x.a / 2),
                    _("You put all the compression at a/2. The overhangs' share acts at h_f/2."),
                ),
                Mistake(As * fy * (d - narrow / 2), no_flange),
                Mistake(x.Mn + As * fy * (h - d), H_FOR_D),
            ),
        ],
    )


@question("choose-bars", "design", _("Choose the bars"), needs=NEEDS)
def choose_bars(r: Draw) -> Problem:
    b, h, Mu = r.number("b", LENGTH, 25, 40, 5), r.number("h", LENGTH, 45, 70, 5), r.number("Mu", MOMENT, 12, 40, 1)
    fc, fy, d = r.fc(), r.fy(4000, 5000), h - COVER - STIRRUP - 10
    r.require(22 * KSC < Mu / (b * d * d) < 42 * KSC)
    x = r.solve("beam-design", b=b, h=h, d=d, Mu=Mu, fc=fc, fy=fy)
    r.require(x.passed and x.As_provided < 1.15 * x.As)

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


QUESTIONS = (strength, limits, over_reinforced, steel_needed, t_beam, choose_bars, what_matters, find_the_error)
