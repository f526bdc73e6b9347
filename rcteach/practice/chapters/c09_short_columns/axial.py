"""The load that comes down a column, and the strength of a tied or spiral column under it."""

from __future__ import annotations

import math
from dataclasses import replace

from rcteach.codes.bars import DIAMETERS, Bars, bar_area
from rcteach.core.formula import formula
from rcteach.core.text import _, sym
from rcteach.core.units import FLOOR_AREA, FLOOR_LOAD, LENGTH, Area, Length, Q, Ratio
from rcteach.drawing import Sketch
from rcteach.drawing.cage import draw_cage, section_sketch
from rcteach.drawing.style import COMPRESSION, MUTED
from rcteach.labs.c09_short_columns import common
from rcteach.labs.kit import Calc
from rcteach.mechanics.cage import Cage, round_core
from rcteach.practice import Draw, Mistake, Problem, Value, Worked, ask, question
from rcteach.practice.mistakes import NO_085, NO_PHI, OTHER_FACTORS, UNFACTORED

NEEDS = (*common.NEEDS, "materials")  # these questions speak of φ and of Whitney's block
NO_BARS = _("That is the concrete alone. The bars carry A_st·f_y as well.")
NO_CAP = _("You left out the cap: only 0.80 of φP_o may be used with ties, and 0.85 with a spiral.")


@formula("s_max")
def pitch_needed(Asp: Area, ds: Length, rho_s: Ratio) -> Length:
    return 4 * Asp / (ds * rho_s)


def column_section(cage: Cage, bars: Bars, held: str = "corners", *, inset: bool = False, span: int = 12) -> Sketch:
    """With `inset`, the distance from a face to the bars is shown."""
    sketch = section_sketch("section", _("Section"), cage.shape, span=span, height=18)
    draw_cage(sketch, cage, 10.0, held)
    sketch.label(0, -cage.shape.h - 0.2 * sketch.em, str(bars), "s", bold=True)
    if inset:
        sketch.dimension((cage.b / 2, 0), (cage.b / 2, -cage.inset), sketch.em, None)
        sketch.label(cage.b / 2 + 1.2 * sketch.em, -cage.inset / 2, sym("d′"), "e", MUTED)
    return sketch


def ask_Po(r: Draw, x: Worked) -> Value:
    concrete, alpha = x.Po - x.Ast * x.fy, r.code.safety.materials(fc=x.fc, fy=x.fy).alpha
    return ask(
        x,
        "Po",
        _("Add the concrete, on its net area, to the bars at yield."),
        Mistake(x.Po + concrete * (1 / alpha - 1), NO_085),
        Mistake(concrete, NO_BARS),
    )


def building(storeys: int) -> Sketch:
    sketch = Sketch("building", _("Elevation"), (-7, 7), (-1.5, storeys + 1), span=12, height=18)
    for level in range(1, storeys + 1):
        sketch.line([-3, 3], [level, level], MUTED, 2)
    for at in (-3, 0, 3):
        sketch.line([at, at], [0, storeys], MUTED, 1.5)
    sketch.line([0, 0], [0, 1], COMPRESSION, 6)
    sketch.ground((-4, 0), (4, 0))
    sketch.label(3, storeys, _("roof"), "e", MUTED)
    sketch.label(0, -0.4, _("this column"), "s", COMPRESSION, bold=True)
    return sketch


@question("load-comes-down", "calculation", _("The load on the lowest column"), needs=NEEDS)
def load_comes_down(r: Draw) -> Problem:
    n, A = r.choice("storeys", range(9, 15)), r.number("A", FLOOR_AREA, 20, 40, 2)
    wD, wL = r.number("wD", FLOOR_LOAD, 500, 800, 50), r.number("wL", FLOOR_LOAD, 250, 500, 50)
    x = r.solve(
        "column-loads",
        storeys=n,
        A=A,
        wD=wD,
        wL=wL,
        w_roof=r.fixed(FLOOR_LOAD, 100, 1, 20),
        reduction="thai",
        h=r.number("h", LENGTH, 60, 80, 5),
    )
    text = _(
        "Find the factored load on the lowest column, and its least eccentricity. Every level has the same dead "
        "load. The live load of the roof and the two floors below it counts in full. That of the next floors is "
        "reduced by 10, 20, 30 and 40 %, and that of each lower floor by 50 %."
    )
    given = ("storeys", "A", "wD", "wL", "w_roof", "h")
    parts = [
        ask(
            x,
            "PL",
            _("The column carries the roof and n − 1 floors. Reduce each floor by its own share."),
            Mistake(A * (x.w_roof + (n - 1) * wL), _("You did not reduce the live load.")),
            Mistake(A * (x.w_roof + (n - 1) * wL / 2), _("You halved every floor. The upper ones are reduced less.")),
            Mistake(x.PL + A * wL / 2, _("You counted one floor too many: the ground floor is not on this column.")),
        ),
        ask(
            x,
            "Pu",
            _("Dead load and live load each have their own factor."),
            Mistake(x.PD + x.PL, UNFACTORED),
            Mistake(r.code.textbook.mistaken_for.columns.Pu(PD=x.PD, PL=x.PL), OTHER_FACTORS),
        ),
        ask(
            x,
            "e_min",
            _("It has a fixed part, and a part that grows with the column."),
            Mistake(0.03 * x.h, _("You left out the fixed part, 15 mm.")),
            Mistake(15 + 0.06 * x.h, _("The factor on h is 0.03, not 0.06.")),
        ),
    ]
    return Problem(text, x, given, lambda: [building(n)], parts)


@question("tied-column", "calculation", _("A tied column"), needs=NEEDS)
def tied_column(r: Draw) -> Problem:
    b, bars = r.number("b", LENGTH, 30, 50, 5), Bars.of(8, r.code.bars.like(r.choice("size", ("DB20", "DB25", "DB28"))))
    x = r.solve(
        "axial-column",
        ties="tied",
        b=b,
        h=b + r.number("more", LENGTH, 0, 10, 5),
        bars=bars,
        tie=r.code.bars.stirrup,
        s=250.0,
        held="all",
        cover=r.fixed(LENGTH, 4, 40, 1.5),
        fc=r.fc(),
        fy=r.fy(),
        k3="aci",
    )
    r.require(x.passed)
    phi = r.code.columns.compression_factor("tied")
    wider = _("That is one of the three limits, but not the least of them.")
    text = _("Find the greatest factored load that this short column may carry, and space its ties.")
    given = ("b", "h", "bars", "tie", "fc", "fy")
    parts = [
        ask_Po(r, x),
        ask(
            x,
            "phiPn_max",
            _("There are two factors: φ, and the cap for an accidental eccentricity."),
            Mistake(phi * x.Po, NO_CAP),
            Mistake(x.phiPn_max / phi, NO_PHI),
            Mistake(
                replace(x.model.column, ties="spiral").cap,
                _("Those are the factors for a spiral. This column has ties."),
            ),
        ),
        ask(
            x,
            "s_max",
            _("Compare 16 bar diameters, 48 tie diameters and the least side."),
            *(
                Mistake(s, wider)
                for s in (16 * bars.diameters[0], 48 * r.code.bars.stirrup_db, b)
                if s > 1.03 * x.s_max
            ),
            built=math.floor,
        ),
    ]
    return Problem(text, x, given, lambda: [column_section(x.model.cage, x.bars, "all")], parts)


@question("spiral", "calculation", _("The pitch of a spiral"), needs=NEEDS)
def spiral(r: Draw) -> Problem:
    h, cover, tie = (
        r.number("h", LENGTH, 40, 60, 5),
        r.fixed(LENGTH, 4, 40, 1.5),
        r.code.bars.like(r.choice("tie", ("DB10", "DB12"))),
    )
    fy = r.fy(4000, 4000)
    x = r.solve(
        "axial-column",
        ties="spiral",
        h=h,
        bars=r.bars(8, 10, [r.code.bars.like(size) for size in ("DB20", "DB25")]),
        tie=tie,
        s=40.0,
        cover=cover,
        fc=r.fc(280, 400),
        fy=fy,
        fyh=fy,
        k3="aci",
    )
    ds, d_tie, steps = h - 2 * cover, DIAMETERS[tie], Calc()
    s = steps.step(
        _("Greatest pitch of the spiral"),
        pitch_needed,
        Asp=bar_area(d_tie),
        ds=ds,
        rho_s=x.rho_s_min,
        names={"rho_s": "ρ_s,min"},
        result="s_max",
    )
    r.require(40 < s < 75 + d_tie)
    x = x.changed(s=r.code.bars.down(s, 5.0))
    r.require(x.passed)
    ratio = x.Ag / round_core(ds)
    steps.note(_("Round it down: {s} also keeps the clear pitch within its limits.", s=Q(x.s, LENGTH, 3)))
    text = _("Find the spiral that lets the core make up for the shell, and the column’s design strength.")
    given = ("h", "cover", "bars", "tie", "fc", "fy", "fyh")
    parts = [
        ask(
            x,
            "rho_s_min",
            _("The core is measured to the outside of the spiral."),
            Mistake(x.rho_s_min * ratio / (ratio - 1), _("You left out the − 1: only the shell has to be made up.")),
            Mistake(
                x.rho_s_min * (h**2 / (h - cover) ** 2 - 1) / (ratio - 1),
                _("You took off the cover once. The core’s diameter is less by two covers."),
            ),
        ),
        ask(
            steps,
            "s_max",
            _("One turn has the volume π·d_s·A_sp, and confines a core of height s."),
            Mistake(s * ds / h, _("You used the column’s diameter where the core’s belongs.")),
            Mistake(s / 2, _("The ratio is 4·A_sp/(d_s·s). The 2 belongs to the pressure.")),
            built=math.floor,
        ),
        ask(
            x,
            "phiPn_max",
            _("There are two factors: φ, and the cap for an accidental eccentricity."),
            Mistake(r.code.columns.compression_factor("spiral") * x.Po, NO_CAP),
            Mistake(
                replace(x.model.column, ties="tied").cap,
                _("Those are the factors for ties. This is a spiral."),
            ),
        ),
    ]
    return Problem(
        text,
        x,
        given,
        lambda: [column_section(x.model.cage, x.bars)],
        parts,
        solution=[x, _("Greatest pitch of the spiral"), steps],
    )
