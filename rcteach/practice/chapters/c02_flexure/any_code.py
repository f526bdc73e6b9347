"""Calculations that hold whether a code factors the strength or the materials: rectangles, top steel and flanges."""

from __future__ import annotations

from dataclasses import replace

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, SPAN, Length, LineLoad, Moment, Q
from rcteach.design.flexure.area import ratio_needed, steel_needed
from rcteach.design.flexure.strength import strength
from rcteach.drawing import Sketch
from rcteach.drawing.style import CONCRETE, INK
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending
from rcteach.practice import Draw, Mistake, Problem, Worked, ask, question
from rcteach.practice.chapters.c02_flexure.common import rectangle
from rcteach.practice.figures import beam, section
from rcteach.practice.mistakes import H_FOR_D, NO_085, NO_PHI

NEEDS = ("safety", "loads", "detailing", "flexure")
NO_GAMMA_C = _("You used f_ck. The block carries the design strength, f_cd = α_cc·f_ck/1.5.")
NO_GAMMA_S = _("You used f_yk. The steel yields at its design strength, f_yd = f_yk/1.15.")
EXTRA_FACTOR = _("You took 0.9 of the resistance. This code has factored the materials, and needs no other factor.")


@formula("w_u")
def greatest_load(M: Moment, L: Length) -> LineLoad:
    return 8 * M / L**2


def _grades(r: Draw) -> dict[str, float]:
    return {"fc": r.code.bars.concrete(r.fc(240, 350)), "fy": r.code.bars.steel(r.fy(4000, 5000))}


def _block_slips(lumped: LumpedBeam, a: float) -> list[Mistake]:
    """What the depth of the block would be with a strength that was not factored."""
    materials = lumped.materials
    if materials.fy == lumped.fy:
        return [Mistake(a * materials.alpha, NO_085)]
    return [Mistake(a * materials.fc / lumped.fc, NO_GAMMA_C), Mistake(a * lumped.fy / materials.fy, NO_GAMMA_S)]


def _area_slip(x: Worked) -> Mistake:
    """The area with the code's factor left out, whether that is on the moment or on the steel."""
    trial = x.model.trial
    if trial.materials.fy < trial.fy:
        return Mistake(x.As * trial.materials.fy / trial.fy, NO_GAMMA_S)
    factor = x.Mu / trial.code.flexure.moment_needed(QUIET, Mu=x.Mu)
    needed = steel_needed(QUIET, trial, x.model.limits, Mu=factor * x.Mu)
    return Mistake(needed.As if needed else None, NO_PHI)


def _resistance_slip(x: Worked) -> Mistake:
    M = x.model.strength.M
    return Mistake(M, NO_PHI) if x.resistance < M else Mistake(0.9 * M, EXTRA_FACTOR)


def _resistance(x: Worked) -> str:
    """The name of the step that gives it."""
    return next(name for name in ("phiMn", "MRd") if name in x.calc.results)


@question("greatest-load", "calculation", _("From the section to the load that it can carry"), needs=NEEDS)
def load_carried(r: Draw) -> Problem:
    size, L = rectangle(r), r.number("L", SPAN, 5, 8, 0.5)
    x = r.solve("beam-section", **size, As=r.number("As", AREA, 9, 20, 1), **_grades(r))
    r.require(x.passed)
    lumped, code, load = x.model.beam, r.code, Calc()
    names = {"M": code.symbol("φM_n")}
    title = _("Greatest factored load")
    wu = load.step(title, greatest_load, M=x.resistance, L=L, symbol=code.symbol("w_u"), names=names, result="wu")
    return Problem(
        _("Find the greatest factored load that this simply supported beam may carry, its own weight included."),
        x,
        [(_("span"), sym("L = {L}", L=Q(L, SPAN))), "b", "h", "d", "As", "fc", "fy"],
        lambda: [beam(L, x.h, sym(code.symbol("w_u") + " = ?"), span=7), section(x.b, x.h, x.d, x.As, span=5)],
        [
            ask(
                x,
                "a",
                _("Assume that the steel yields, and set the compression equal to the tension."),
                *_block_slips(lumped, x.a),
            ),
            ask(
                x,
                _resistance(x),
                _("The tension and the compression make a couple. What is its lever arm?"),
                _resistance_slip(x),
                Mistake(x.resistance * (x.h - x.a / 2) / (x.d - x.a / 2), H_FOR_D),
            ),
            ask(
                load,
                "wu",
                _("Set the moment at midspan equal to the design strength."),
                Mistake(wu / 4, _("w·L²/2 is a cantilever's moment.")),
            ),
        ],
        solution=[x, load],
    )


@question("top-steel-strength", "calculation", _("The strength of a doubly reinforced beam"), needs=NEEDS)
def top_steel_strength(r: Draw) -> Problem:
    size, d_top = rectangle(r), r.fixed(LENGTH, 6, 60, 2.5)
    steel = {"As": r.number("As", AREA, 16, 26, 1), "As_top": r.number("As_top", AREA, 6, 10, 1)}
    x = r.solve("beam-section", **size, **steel, d_top=d_top, **_grades(r))
    lumped, materials = x.model.beam, x.model.beam.materials
    r.require(x.passed and x.a > 1.1 * d_top and x.fs_top < 0.85 * materials.fy)
    pushed = materials.value(bending.force_in_block, As_top=x.As_top, fs_top=materials.fy)
    if_yielded = materials.value(bending.block_at_yield, As=x.As - pushed / materials.fy, b=x.b) / materials.beta1
    yielded = _("You assumed that the top steel yields. It lies near the neutral axis, so its strain is too small.")
    return Problem(
        _("Find the design strength of this section. Deduct the concrete that the top bars displace."),
        x,
        ("b", "h", "d", "d_top", "As", "As_top", "fc", "fy"),
        lambda: [section(x.b, x.h, x.d, x.As, As_top=x.As_top, d_top=d_top)],
        [
            ask(
                x,
                "c",
                _("If the top steel is elastic, write its stress in terms of the neutral axis: C = T is a quadratic."),
                Mistake(if_yielded, yielded),
                Mistake(strength(QUIET, replace(lumped, As_top=0.0)).c, _("You left out the top steel.")),
                tolerance=0.015,
            ),
            ask(
                x,
                "fs_top",
                _("Find the strain at d′ from similar triangles."),
                Mistake(materials.fy, yielded),
                tolerance=0.025,
            ),
            ask(
                x,
                _resistance(x),
                _("Take moments about the tension steel: the block and the top bars each have their own lever arm."),
                _resistance_slip(x),
                Mistake(x.resistance * (1 + x.As * x.fs * (x.h - x.d) / x.model.strength.M), H_FOR_D),
            ),
        ],
    )


@question("top-steel-needed", "calculation", _("A moment too great for tension steel alone"), needs=NEEDS)
def top_steel_needed(r: Draw) -> Problem:
    b, d, d_top = r.number("b", LENGTH, 30, 35, 5), r.number("d", LENGTH, 45, 50, 1), r.fixed(LENGTH, 6, 60, 2.5)
    x = r.solve(
        "beam-design",
        b=b,
        d=d,
        d_top=d_top,
        Mu=r.number("Mu", MOMENT, 50, 68, 1),
        bar=r.code.bars.like("DB28"),
        **_grades(r),
    )
    first = x.rho_max * b * d
    r.require(x.passed and x.As > 1.15 * first)
    h = d + r.fixed(LENGTH, 10, 100, 4)
    return Problem(
        _(
            "This beam cannot be made larger. Let the concrete balance the most steel that the code allows, taken as "
            "one layer, and add a couple of steel for the rest. Deduct the concrete that the top bars displace."
        ),
        x,
        ("Mu", "b", "d", "d_top", "fc", "fy"),
        lambda: [section(b, h, d, x.As, As_top=x.As_top, d_top=d_top, label=sym("A_s = ?, A′_s = ?"))],
        [
            ask(
                x,
                "rho_max",
                _("The code wants the steel to yield well before the concrete crushes."),
                Mistake(x.rho_b, _("That is the balanced ratio. The code stays well below it.")),
            ),
            ask(
                x,
                "As",
                _("Find the moment M_1 that ρ_max·b·d carries. The rest has the lever arm d − d′."),
                Mistake(first, _("That is only the steel that the concrete balances. Add that of the second couple.")),
                _area_slip(x),
            ),
            ask(
                x,
                "As_top",
                _("The top steel balances the extra tension steel. Find its stress from its strain."),
                Mistake(x.As, _("That is the tension steel. The top steel balances only its second part.")),
                tolerance=0.03,
            ),
        ],
    )


@question("floor-beam", "calculation", _("A T-beam in a floor"), needs=NEEDS)
def floor_beam(r: Draw) -> Problem:
    size, hf, L = rectangle(r), r.number("hf", LENGTH, 10, 14, 2), r.number("L", SPAN, 5, 8, 0.5)
    b, h, d, sw = size["b"], size["h"], size["d"], r.number("sw", LENGTH, 200, 360, 20)
    Mu, bar = r.number("Mu", MOMENT, 25, 50, 1), r.code.bars.like("DB25")
    x = r.solve("beam-design", b=b, d=d, hf=hf, L=L, sw=sw, Mu=Mu, bar=bar, **_grades(r))
    web = replace(x.model.trial, bf=0.0)
    as_web = ratio_needed(QUIET, web, Mu=x.Mu)[0]
    r.require(x.passed and not x.As_top and as_web and x.rho > 1.1 * x.rho_min)
    return Problem(
        _(
            "This simply supported beam is cast with a slab on both sides. Take L as its clear span too. Find the "
            "width of its flange, and the steel that it needs at midspan."
        ),
        x,
        ("Mu", "L", "sw", "hf", "b", "d", "fc", "fy"),
        lambda: [floor(b=b, h=h, d=d, hf=hf, sw=sw)],
        [
            ask(
                x,
                "bf",
                _("The code gives three limits, and the least governs."),
                Mistake(b + sw, _("That is the distance between the beams. Slab so far from the web does not help.")),
                Mistake(x.bf - b, _("That is the two overhangs. The flange's width includes the web.")),
            ),
            ask(
                x,
                "As",
                _("If the block lies in the flange, design a rectangle as wide as the flange."),
                Mistake((as_web or 0.0) * b * d, _("You designed the web alone. The block is as wide as the flange.")),
                _area_slip(x),
            ),
        ],
    )


def floor(*, b: float, h: float, d: float, hf: float, sw: float) -> Sketch:
    """The beam and its two neighbours."""
    pitch = b + sw
    sketch = Sketch("floor", _("Section"), (-1.2 * pitch, 1.2 * pitch), (-h - 0.25 * pitch, 0.15 * pitch), span=12)
    edge = 1.15 * pitch
    xs = [at * pitch + side * b / 2 for at in (-1, 0, 1) for side in (-1, -1, 1, 1)]
    sketch.area([-edge, -edge, *xs, edge, edge], [0, -hf, *[-hf, -h, -h, -hf] * 3, -hf, 0], CONCRETE, INK)
    sketch.line([-b / 4, b / 4], [-d, -d], INK, 3)
    sketch.dimension((b / 2, -h), (b / 2 + sw, -h), -0.05 * pitch, sym("s_w = {v}", v=Q(sw, LENGTH)))
    sketch.label(-pitch / 2, 0, sym("h_f = {v}", v=Q(hf, LENGTH)), "n")
    sketch.label(-b / 2, -d, sym("b = {v}", v=Q(b, LENGTH)), "w")
    return sketch
