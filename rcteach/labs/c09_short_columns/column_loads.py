"""The load on one column of a tall building, gathered floor by floor from the roof down."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from rcteach.codes import live_load
from rcteach.core.formula import formula, greatest
from rcteach.core.record import at_most
from rcteach.core.text import _, sym
from rcteach.core.units import (
    CM,
    FLOOR_AREA,
    FLOOR_LOAD,
    FORCE,
    KGF,
    LENGTH,
    MOMENT,
    PERCENT,
    RATIO,
    TONNE,
    Area,
    FloorLoad,
    Force,
    Length,
    Moment,
    Q,
    Ratio,
    Stress,
)
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.cage import section_sketch
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, SERIES, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Lab, Number, Preset
from rcteach.labs.parts.column import broken_rules
from rcteach.mechanics.shapes import Rectangle

PER_M2 = KGF / 1e6
TALLEST, STOREY, BAY = 20, 3000.0, 9000.0
RULES = {
    "thai": _("Thai regulation No. 6"),
    "ubc": _("UBC, early editions"),
    "ubc-later": _("UBC, later editions"),
    "none": _("no reduction"),
}
BY_AREA = {"ubc": live_load.ubc_reduction, "ubc-later": live_load.later_ubc_reduction}


class Model(NamedTuple):
    """`loads` has, for each rule, the factored load in each storey from the top down."""

    loads: dict[str, np.ndarray]
    dead: np.ndarray
    h: float
    e: float


@formula("P_D")
def dead_load(n: Ratio, A: Area, wD: FloorLoad) -> Force:
    return n * A * wD


@formula("P_L", names={"floors": "n_eff", "w_roof": "w_L,roof"})
def reduced_live_load(A: Area, w_roof: FloorLoad, floors: Ratio, wL: FloorLoad) -> Force:
    return A * (w_roof + floors * wL)


@formula("n_eff")
def floors_counted(n: Ratio, R: Ratio) -> Ratio:
    return (n - 1) * (1 - R)


@formula("A_g")
def area_needed(Pu: Force, alpha: Ratio, phi: Ratio, fc: Stress, fy: Stress, rho_t: Ratio) -> Area:
    return Pu / (alpha * phi * (0.85 * fc * (1 - rho_t) + fy * rho_t))


@formula("φT_n")
def tension_strength(rho_t: Ratio, h: Length, fy: Stress) -> Force:
    return 0.9 * rho_t * h**2 * fy


@formula("M_u", names={"k": "(k_above/k)"})
def share_of_moment(M_joint: Moment, k: Ratio) -> Moment:
    return M_joint / (1 + k)


@formula("e")
def eccentricity(Mu: Moment, Pu: Force, e_min: Length) -> Length:
    return greatest(Mu / Pu, e_min)


@formula("M_u")
def moment_at(Pu: Force, e: Length) -> Moment:
    return Pu * e


def counted(x: Case, rule: str) -> np.ndarray:
    """For each storey from the top down, the floors above it after reduction, with the roof left out."""
    floors = np.arange(x.storeys, dtype=float)
    if rule == "thai":
        return np.cumsum([0.0] + [1 - live_load.thai_reduction(n) for n in range(1, x.storeys)])
    if rule == "none" or not x.wL:
        return floors
    return floors * [1 - BY_AREA[rule](A=n * x.A / 1e6, wD=x.wD, wL=x.wL) for n in floors.tolist()]


def live_steps(x: Case, calc: Calc) -> float:
    title, floors = _("Floors of live load that count"), counted(x, x.reduction)[-1]
    if x.reduction in BY_AREA and x.wL:
        why = _("ΣA is the area of all the floors carried, in m², without the roof.")
        R = calc.step(_("Reduction"), BY_AREA[x.reduction], A=(x.storeys - 1) * x.A / 1e6, wD=x.wD, wL=x.wL, result="R",
                      names={"A": "ΣA"}, ref=RULES[x.reduction], why=why)  # fmt: skip
        calc.step(title, floors_counted, n=x.storeys, R=R, result="floors")
    elif x.reduction == "thai":
        why = _("From the roof down the floors count 1, 1, 0.9, 0.8, 0.7, 0.6, and then 0.5 each.")
        calc.solved(title, "n_eff", floors, result="floors", ref=RULES["thai"], why=why)
        calc.note(_("This regulation has since been replaced by that of B.E. 2566: check the current one."))
    else:
        calc.step(title, floors_counted, n=x.storeys, R=0, result="floors")
    return calc.step(_("Live load"), reduced_live_load, A=x.A, w_roof=x.w_roof, floors=floors, wL=x.wL, result="PL")


def storey_table(x: Case, calc: Calc, PD: np.ndarray, PL: np.ndarray, Pu: np.ndarray) -> None:
    floors = counted(x, x.reduction)
    rows = [[x.storeys - n, Q(1 - floors[n] / n if n else 0.0, PERCENT, 3), *(Q(P[n], FORCE) for P in (PD, PL, Pu))]
            for n in range(x.storeys) if n < 8 or n == x.storeys - 1]  # fmt: skip
    calc.table(_("The load in the top eight storeys and the lowest") if x.storeys > 9 else _("The load in each storey"),
               [_("storey"), _("mean reduction"), sym("P_D"), sym("P_L"), sym("P_u")], rows)  # fmt: skip


def calculate(x: Case, calc: Calc) -> Model:
    rules, levels = x.code.columns.old, np.arange(1, x.storeys + 1)
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    dead = dead_load(levels, x.A, x.wD)
    live = {rule: reduced_live_load(x.A, x.w_roof, counted(x, rule), x.wL) for rule in RULES}
    loads = {rule: rules.Pu(dead, PL) for rule, PL in live.items()}
    storey_table(x, calc, dead, live[x.reduction], loads[x.reduction])

    calc.heading(_("The column of the lowest storey"))
    PD = calc.step(_("Dead load"), dead_load, n=x.storeys, A=x.A, wD=x.wD, result="PD")
    PL = live_steps(x, calc)
    if x.storeys == 1:
        calc.note(_("One storey carries only the roof, so the floors’ live load and its reduction do not count."))
    Pu = gravity = calc.step(_("Factored load"), rules.Pu, PD=PD, PL=PL, result="Pu")
    saved = 1 - gravity / loads["none"][-1]
    calc.result("saved", saved)
    sentences = [_("The lowest column carries P_u = {Pu}.", Pu=Q(Pu, FORCE))]
    if saved > 1e-9:
        sentences = [_("The lowest column carries P_u = {Pu}, which is {saved} less than with every floor full.",
                       Pu=Q(Pu, FORCE), saved=Q(saved, PERCENT, 2))]  # fmt: skip
    least = 0.0
    if x.PW:
        windy = calc.step(_("With the wind pressing on it"), rules.Pu_wind, PD=PD, PL=PL, PW=x.PW, result="Pu_wind")
        least = calc.step(_("With the wind lifting it"), rules.Pu_uplift, PD=PD, PW=x.PW, result="Pu_uplift")
        if windy > gravity:
            sentences.append(_("Wind governs, with P_u = {Pu}.", Pu=Q(windy, FORCE)))
        if least < 0:
            calc.warn(_("The wind puts this column in tension: {P}.", P=Q(least, FORCE)))
        Pu = max(gravity, windy)
    calc.result("Pu_design", Pu, FORCE)

    Ag = calc.step(_("Area for a first size, with ties"), area_needed, Pu=Pu, alpha=rules.CAP["tied"],
                   phi=rules.PHI["tied"], fc=x.fc, fy=x.fy, rho_t=x.rho_t, result="Ag")  # fmt: skip
    h = x.h or max(math.ceil(math.sqrt(Ag) / (5 * CM) - 1e-9) * 5 * CM, 20 * CM)
    calc.used("h", calc.solved(_("Side of a square column"), "h", h, LENGTH, result="h"))
    if not at_most(Ag, h**2):
        calc.fault("size", _("At this steel ratio a side of {h} is too small for the load.", h=Q(h, LENGTH)))
    if least < 0:
        title = _("Strength in pure tension")
        phiTn = calc.step(title, tension_strength, rho_t=x.rho_t, h=h, fy=x.fy)
        calc.compare("uplift", title, ("T_u", Q(-least, FORCE)), ("φT_n", Q(phiTn, FORCE)))
    e_min = calc.step(_("Least eccentricity"), x.code.columns.e_min, h=h, result="e_min")
    M = calc.step(_("This column’s share of the joint’s moment"), share_of_moment, M_joint=x.M_joint,
                  k=x.k_above * (x.storeys > 1), result="M_share") if x.M_joint else 0.0  # fmt: skip
    e = calc.step(_("Eccentricity to design for"), eccentricity, Mu=M, Pu=Pu, e_min=e_min, result="e")
    Mu = calc.step(_("Moment to design for"), moment_at, Pu=Pu, e=e, result="Mu")
    sentences.append(_("Design it for e = {e}: M_u = {Mu}.", e=Q(e, LENGTH, 3), Mu=Q(Mu, MOMENT)))
    calc.verdict(*broken_rules(calc), *sentences)
    return Model(loads, rules.Pu(dead, 0 * dead), h, e)


def load_axis(x: Case, model: Model) -> float:
    return still(TALLEST * x.A * (1.4 * x.wD + 1.7 * 560 * PER_M2), 1.05 * model.loads["none"][-1])


def building(x: Case, model: Model) -> Panel:
    top, loads = still(TALLEST, x.storeys) * STOREY, model.loads[x.reduction]
    sketch = Sketch("building", _("The load comes down"), (-1.3 * BAY, 2.3 * BAY), (-0.1 * top, 1.06 * top),
                    span=3, height=26)  # fmt: skip
    roof, floors, scale = x.storeys * STOREY, counted(x, x.reduction), 0.45 * BAY / load_axis(x, model)
    for side in (-BAY, BAY):
        sketch.line([side, side], [0, roof], FAINT, 1.5)
    heights = roof - STOREY * np.arange(x.storeys)
    for y in heights:
        sketch.line([-BAY, BAY], [y, y], MUTED, 2)
    ys, half = np.repeat(np.append(heights, 0), 2)[1:-1], np.repeat(loads, 2) * scale + 60
    sketch.area([*half, *-half[::-1]], [*ys, *ys[::-1]], tint(COMPRESSION, 0.45), COMPRESSION, 1)
    sketch.ground((-1.2 * BAY, 0), (1.2 * BAY, 0))
    sketch.label(BAY, roof, _("roof"), "e", MUTED)
    if x.reduction == "thai" and x.storeys <= TALLEST:
        for n in range(3, min(x.storeys, 8), 2):
            text = sym("−{R}" + " ↓" * (n == 7), R=Q(live_load.thai_reduction(n), PERCENT))
            sketch.label(BAY, heights[n], text, "e", ACCENT)
    elif x.storeys > 1 and floors[-1] < x.storeys - 1:
        sketch.label(BAY, STOREY, sym("−{R}", R=Q(1 - floors[-1] / (x.storeys - 1), PERCENT, 2)), "e", ACCENT)
    sketch.label(0, -0.02 * top, sym("P_u = {P}", P=Q(loads[-1], FORCE)), "s", COMPRESSION, bold=True)
    return sketch


def down_the_building(x: Case, model: Model) -> Panel:
    chart = Chart("loads", _("The factored load in each storey"), Axis(sym("P_u"), 0, load_axis(x, model), FORCE),
                  Axis(_("storey"), 0, still(TALLEST, x.storeys)), span=5, height=25)  # fmt: skip
    ys = np.repeat(np.arange(x.storeys, -1, -1), 2)[1:-1]
    chart.area([0, *np.repeat(model.dead, 2), 0], [ys[0], *ys, 0], tint(MUTED, 0.15), name=_("dead load alone"))
    for rule in ("none", "thai", "ubc-later" if x.reduction == "ubc-later" else "ubc"):
        color = ACCENT if rule == x.reduction else {"none": INK, "thai": SERIES[1]}.get(rule, SERIES[3])
        chart.line(np.repeat(model.loads[rule], 2), ys, color, 3 if rule == x.reduction else 1.3,
                   "dot" if rule == "none" else "solid", name=RULES[rule])  # fmt: skip
    chart.here(model.loads[x.reduction][-1], 0)
    return chart


def plan(x: Case, model: Model) -> Panel:
    h, e = model.h, model.e
    sketch = section_sketch("plan", _("The lowest column, in plan"), Rectangle(h, h), still(75 * CM, h, 2 * e), span=4)
    sketch.line([-0.55 * h, 0.55 * h], [-h / 2, -h / 2], MUTED, 1, "dashdot")
    sketch.line([0, 0], [-1.05 * h, 0], MUTED, 1, "dashdot")
    sketch.points(e, -h / 2, COMPRESSION, 11)
    sketch.label(e, -h / 2, sym("P_u"), "ne", COMPRESSION, bold=True)
    sketch.dimension((0, -h), (e, -h), -sketch.em, sym("e = {e}", e=Q(e, LENGTH, 3)))
    sketch.line([e, e], [-h / 2, -h], MUTED, 1, "dot")
    return sketch


LAB = Lab(
    "column-loads",
    9,
    _("The load on a column"),
    inputs=(
        Number("storeys", _("storeys"), RATIO, 1, TALLEST, default=12, whole=True, limits=(1, 120), symbol="n",
               main=True),
        Number("wL", _("live load on a floor"), FLOOR_LOAD, 150 * PER_M2, 500 * PER_M2, default=300 * PER_M2,
               step=10 * PER_M2, limits=(0.0, 5000 * PER_M2), main=True),
        Choice("reduction", _("live-load reduction"), RULES, main=True),
        Number("A", _("floor area that the column carries"), FLOOR_AREA, 9e6, 80e6, default=30e6, step=1e6,
               limits=(1e6, 500e6)),
        Number("wD", _("dead load a level, with the frame"), FLOOR_LOAD, 300 * PER_M2, 1000 * PER_M2,
               default=600 * PER_M2, step=10 * PER_M2, limits=(50 * PER_M2, 5000 * PER_M2)),
        Number("w_roof", _("live load on the roof"), FLOOR_LOAD, 30 * PER_M2, 200 * PER_M2, default=100 * PER_M2,
               step=10 * PER_M2, limits=(0.0, 5000 * PER_M2), symbol="w_L,roof"),
        Number("PW", _("axial load from wind, unfactored"), FORCE, 0, 300 * TONNE, default=0.0, limits=(0.0, 1e9)),
        Number("M_joint", _("factored unbalanced moment at its top"), MOMENT, 0, 100e3 * TONNE, default=0.0,
               limits=(0.0, 1e11)),
        Number("k_above", _("stiffness of the column above, over its own"), RATIO, 0, 2, default=1.0,
               limits=(0.0, 100.0), symbol="k_above/k", when=lambda x: x.M_joint > 0 and x.storeys > 1),
        inputs.size("h", _("side of the column"), None, 20 * CM, 120 * CM),
        Number("rho_t", _("steel ratio"), RATIO, 0.01, 0.08, default=0.02, step=0.001, limits=(0.01, 0.08)),
        inputs.fc(),
        inputs.fy(),
    ),
    presets=(
        Preset(_("Example 1: twelve storeys"), "eit", storeys=12, A="30m2", wD="600kg/m2", wL="300kg/m2"),
        Preset(_("The same, by the Uniform Building Code"), "eit", storeys=12, reduction="ubc"),
        Preset(_("Three storeys: no reduction yet"), storeys=3),
        Preset(_("An edge column in the wind"), A="15m2", PW="90t", M_joint="30t-m"),
    ),
    calculate=calculate,
    draw=lambda x, model: [building(x, model), down_the_building(x, model), plan(x, model)],
)  # fmt: skip
