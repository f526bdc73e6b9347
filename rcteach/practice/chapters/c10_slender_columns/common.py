"""What the chapter's questions share."""

from __future__ import annotations

from typing import Any

from rcteach.core.record import Record, Step
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, Q
from rcteach.drawing import Sketch
from rcteach.drawing.style import COMPRESSION, INK
from rcteach.labs.c10_slender_columns import common
from rcteach.practice import Draw, Worked

NEEDS = (*common.NEEDS, "materials")  # the magnifier rests on the code's E_c
NO_PHI_ON_PC = _("You left out the φ that reduces the critical load.")
COLUMN = ("b", "h", "lu", "k", "fc", "Pu", "M1", "M2", "curvature", "beta_d")


def column(x: Worked, sizes: bool = True) -> list[Sketch]:
    """The column with its load and its end moments, which turn opposite ways in single curvature."""
    lu, half, symbol = x.lu, x.h / 2, x.outcome.case.code.symbol
    sketch = Sketch("column", _("Elevation"), (-0.55 * lu, 0.55 * lu), (-0.22 * lu, 1.36 * lu), span=12, height=19)
    sketch.box(-half, 0, half, lu)
    sketch.arrow((0, 1.33 * lu), (0, 1.16 * lu), COMPRESSION, sym(symbol("P_u")), "e", at=0.3)
    sketch.arc((0, lu), 0.12 * lu, 10, 170, None, INK, arrow=True)
    sketch.label(0.13 * lu, 1.04 * lu, sym("M_2 + M_2s" if x.frame == "sway" else "M_2"), "e")
    if x.M1:
        start, end = (350, 190) if x.curvature == "single" else (190, 350)
        sketch.arc((0, 0), 0.12 * lu, start, end, None, INK, arrow=True)
        sketch.label(0.13 * lu, -0.04 * lu, sym("M_1 + M_1s" if x.frame == "sway" else "M_1"), "e")
    else:
        sketch.support(0, 0)
    sketch.dimension((-0.15 * lu, 0), (-0.15 * lu, lu), 0.1 * lu, sym(symbol("l_u") + " = {v}", v=Q(lu, SPAN)))
    sketch.label(half, lu / 2, sym("h = {v}", v=Q(x.h, LENGTH)) if sizes else sym("h = ?"), "e")
    return [sketch]


def braced(r: Draw, lengths: tuple[int, int] = (12, 16), **more: Any) -> Worked:
    """A square column in single curvature, under some 20 to 35 % of f′c·Ag. `lengths` are the ends of lu/h."""
    h, fc = r.number("h", LENGTH, 30, 45, 5), r.fc(240, 350)
    load = 0.25 * fc * h * h / FORCE.kgf.size
    Pu = r.number("Pu", FORCE, 0.8 * load, 1.4 * load, 5)
    lu = r.number("lu", SPAN, h * lengths[0] / 1000, h * lengths[1] / 1000, 0.25)
    if "M2" not in more:
        more |= {"M1": r.number("M1", MOMENT, 2, 7, 1), "M2": r.number("M2", MOMENT, 8, 12, 1)}
    x = r.solve(
        "slender-column",
        b=h,
        h=h,
        fc=fc,
        Pu=Pu,
        lu=lu,
        k=r.choice("k", (0.9, 0.95, 1.0)),
        beta_d=r.choice("beta_d", (0.5, 0.6, 0.7)),
        rho_t=0.04,
        **more,
    )
    grows_too_much = any(check.name == "growth" and not check.ok for check in x.calc.checks)
    r.require(x.state == "slender" and x.model.moment.analysis.worst_share < 0.7 and not grows_too_much)
    return x


def step_for(x: Worked, result: str) -> Step:
    return next(line for line in x.calc.lines if isinstance(line, Step) and line.result == result)


def redone(record: Record, x: Worked, result: str, **changes: float) -> float:
    """The lab's step for this result, by the code's own formula, with some of its values changed."""
    step = step_for(x, result)
    assert step.formula
    return record.step(
        "", step.formula, symbol=step.symbol, ref=step.ref, **step.formula.pick(step.arguments | changes)
    )


def Cm_in(record: Record, x: Worked, *, other_curvature: bool) -> float:
    ratio = step_for(x, "Cm").arguments["M1_over_M2"]
    return redone(record, x, "Cm", M1_over_M2=-ratio if other_curvature else ratio)


def phi_on_Pc(x: Worked) -> float:
    return step_for(x, "delta").arguments["phi"]


def magnifier(x: Worked, Cm: float, phi: float) -> float:
    return max(Cm / (1 - x.Pu / (phi * x.Pc)), 1.0)
