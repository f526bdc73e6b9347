"""A rectangular column bent about both axes at once, beside Bresler's approximation."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcteach.core.formula import formula, sqrt
from rcteach.core.record import at_most, comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import ANGLE, CM, FORCE, LENGTH, MOMENT, PERCENT, TONNE, Force, Length, Moment, Q
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.cage import section_sketch
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, FAINT, GOOD, INK, MUTED, SERIES, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Lab, Number, Preset
from rcteach.labs.parts import cage
from rcteach.labs.parts.biaxial import TwoWay, two_way
from rcteach.labs.parts.column import axial_steps, broken_rules, phi_steps, require_carried
from rcteach.mechanics import legacy_bending as bending
from rcteach.mechanics.biaxial import BiaxialState
from rcteach.mechanics.shapes import Rectangle
from rcteach.research.columns import BRESLER_FROM, bresler


class Model(NamedTuple):
    """`demand` is the factored moment over φ, if there is one."""

    column: TwoWay
    P: float
    angle: float
    state: BiaxialState
    demand: float | None


@formula("M_u")
def resultant(Mux: Moment, Muy: Moment) -> Moment:
    return sqrt(Mux**2 + Muy**2)


@formula("e")
def eccentricity(M: Moment, P: Force) -> Length:
    return abs(M) / P


def loaded(x: Case) -> bool:
    return x.Mux is not None or x.Muy is not None


def bresler_steps(x: Case, calc: Calc, column: TwoWay, P: float, Mx: float, My: float) -> Msg | None:
    """At the eccentricities of this load. Publishes Pnx, Pny, Pn_bresler and Pn_exact."""
    calc.heading(_("Bresler’s approximation"))
    if P <= 0:
        calc.note(_("It holds only under compression."))
        return None
    ey = calc.step(_("Eccentricity that bends it about x"), eccentricity, M=Mx, P=P, symbol="e_y", names={"M": "M_x"},
                   result="ey")  # fmt: skip
    ex = calc.step(_("Eccentricity that bends it about y"), eccentricity, M=My, P=P, symbol="e_x", names={"M": "M_y"},
                   result="ex")  # fmt: skip
    Po = column.section.Po
    Pnx, Pny = (max(side.section.at_eccentricity(e).P, 1e-9) for side, e in zip(column.sides, (ey, ex), strict=True))
    calc.solved(_("Strength with e_y alone"), "P_nx", Pnx, FORCE, result="Pnx")
    calc.solved(_("Strength with e_x alone"), "P_ny", Pny, FORCE, result="Pny")
    guess = calc.step(_("Strength with both"), bresler, Pnx=Pnx, Pny=Pny, Po=Po, result="Pn_bresler")
    exact = max(column.section.at_eccentricity(ex, ey).P, 1e-9) if loaded(x) else P
    calc.solved(_("The same, by strain compatibility"), "P_n", exact, FORCE, result="Pn_exact")
    if guess < BRESLER_FROM * x.fc * x.b * x.h:
        calc.warn(_("Bresler’s formula is meant for P_n of at least 0.1·f′_c·A_g = {P}.",
                    P=Q(BRESLER_FROM * x.fc * x.b * x.h, FORCE)))  # fmt: skip
    return _("Bresler’s formula gives {share} of the true P_n.", share=Q(guess / exact, PERCENT, 3))


def axial_load(x: Case, calc: Calc, column: TwoWay, angle: float) -> float:
    """Pn. The default yields to a column that is too small for it."""
    upright, Pt = column.sides[0], column.section.Pt
    if x.Pu is not None:
        return require_carried(column.nominal_load(x.Pu, angle), upright.Po, Pt, Pu=x.Pu)
    if "P" in x.given:
        return require_carried(x.P, upright.Po, Pt)
    P = x.P if at_most(upright.phi_c * x.P, upright.cap) else upright.Po / 3
    if loaded(x) or P != x.P:
        calc.warn(_("No axial load was given, so P_n = {P} is assumed: type the factored load P_u.", P=Q(P, FORCE)))
    return P


def calculate(x: Case, calc: Calc) -> Model:
    placed = cage.place(Rectangle(x.b, x.h), x.bars, x.inset, x.faces, typed="bars" in x.given)
    column = two_way(x.code, placed, x.fc, x.fy)
    upright = column.sides[0]
    axial_steps(calc, upright)
    cage.check_bars(calc, placed, "tied")
    cage.check_cover(calc, cage.cover_left(x.code, x.inset, placed.db))
    Mux, Muy = x.Mux or 0.0, x.Muy or 0.0
    angle = math.degrees(math.atan2(Muy, Mux)) if loaded(x) else x.angle
    P = axial_load(x, calc, column, angle)
    state = column.at(angle, P)
    calc.used("angle", angle)
    calc.used("P", P)
    calc.span("P", 0.0, 0.9 * upright.Po)

    calc.heading(_("Strength by strain compatibility"))
    calc.solved(_("Nominal axial load"), "P_n", P, FORCE, result="Pn", why=None if x.Pu is None else sym("P_u/φ"))
    calc.solved(_("Direction of the moment"), "θ", angle, ANGLE, result="angle")
    tilt = angle + round((state.axis_angle - angle + 180) % 360 - 180, 3)
    calc.solved(_("Tilt of the neutral axis"), "α", tilt, ANGLE, result="axis_angle",
                why=_("Turned and moved until the forces sum to P_n and their moment points at θ."))  # fmt: skip
    if 1e-6 * x.h < state.c < math.inf:
        calc.solved(_("Depth of the neutral axis"), "c", state.c, LENGTH, result="c")
    Mx, My = (M if abs(M) > 1e-8 * upright.Po * x.h else 0.0 for M in (state.Mx, state.My))
    calc.solved(_("Moment about x"), "M_nx", Mx, MOMENT, result="Mnx")
    calc.solved(_("Moment about y"), "M_ny", My, MOMENT, result="Mny")
    Mn = calc.step(_("Nominal moment"), resultant, Mux=Mx, Muy=My, symbol="M_n", names={"Mux": "M_nx", "Muy": "M_ny"},
                   result="Mn")  # fmt: skip
    phi = phi_steps(calc, column.for_phi, P, min(state.eps_t, 1.0))
    phiMn = calc.step(_("Design strength"), bending.design_moment, phi=phi, Mn=Mn, result="phiMn")
    sentences = [_("The moment points at {angle}; the neutral axis tilts {tilt}. M_n = {Mn}.",
                   angle=Q(angle, ANGLE, 3), tilt=Q(tilt, ANGLE, 3), Mn=Q(Mn, MOMENT))]  # fmt: skip
    Mu, cap = None, (("φP_n" if x.Pu is None else "P_u", Q(phi * P, FORCE)), ("φP_n,max", Q(upright.cap, FORCE)))
    if loaded(x):
        Mu = calc.step(_("Factored moment"), resultant, Mux=Mux, Muy=Muy, result="Mu")
        both = ("M_u", Q(Mu, MOMENT)), ("φM_n", Q(phiMn, MOMENT))
        if calc.compare("strength", _("Strength"), *both):
            sentences.append(sym("{both}.", both=comparison(*both)))
    calc.compare("cap", _("The cap on the design load"), *cap)
    remark = bresler_steps(x, calc, column, *((phi * P, Mux, Muy) if loaded(x) else (P, Mx, My)))
    judged = loaded(x) and bool(x.given & {"P", "Pu"})
    calc.verdict(*broken_rules(calc), *sentences, *filter(None, [remark]), ok=calc.tick_if(judged))
    return Model(column, P, angle, state, None if Mu is None else Mu / phi)


def tilted_section(x: Case, model: Model) -> Panel:
    section, state, placed = model.column.section, model.state, model.column.cage
    sketch = section_sketch("section", _("The compression zone at failure"), placed.shape, max(x.b, x.h), height=27)
    for share, opacity in ((1.0, 0.1), (x.code.safety.beta1(x.fc), 0.2)):
        xs, ys = section.compression_zone(state, share)
        sketch.area(xs, -ys, tint(COMPRESSION, opacity))
    half, reach = x.h / 2, 0.62 * max(x.b, x.h)
    sketch.line([-x.b / 2, 0.56 * x.b], [-half, -half], FAINT, 1, "dot")
    sketch.line([0, 0], [0, -1.04 * x.h], FAINT, 1, "dot")
    for bar, strain in sorted(zip(placed.bars, state.bar_strain, strict=True), key=lambda pair: pair[1]):
        sketch.disc(bar.x, -bar.y, placed.db / 2, COMPRESSION if strain > 0 else TENSION)
    radians = math.radians(model.angle)
    tip = 0.36 * min(x.b, x.h) * np.array([math.sin(radians), math.cos(radians)])
    sketch.arrow((0, -half), (tip[0], tip[1] - half), ACCENT)
    sketch.label(tip[0] / 2, tip[1] / 2 - half, sym("θ"), "nw", ACCENT, bold=True)
    sketch.arc((0, -half), 0.13 * min(x.b, x.h), 90, 90 - model.angle, color=ACCENT)
    xs, ys = section.neutral_axis(state)
    if len(xs) == 2:
        turn = math.radians(state.axis_angle)
        along = np.array([math.cos(turn), -math.sin(turn)])
        ends = sorted(np.column_stack([xs, -ys]), key=lambda end: end @ along)
        start, end = ends[0] - 0.05 * reach * along, ends[1] + 0.12 * reach * along
        sketch.line([start[0], end[0]], [start[1], end[1]], INK, 1.5, "dashdot", top=True)
        sketch.label(end[0], end[1], _("neutral axis"), "se")
    sketch.label(0.56 * x.b, -half, sym("x"), "e", MUTED)
    sketch.label(0, -1.04 * x.h, sym("y"), "s", MUTED)
    return sketch


@lru_cache(maxsize=8)
def contours(column: TwoWay, P: float) -> tuple[BiaxialState, tuple[np.ndarray, np.ndarray]]:
    return column.section.contour(P, 96), column.bresler_contour(P)


def contour(x: Case, model: Model) -> Panel:
    column, state = model.column, model.state
    ring, (Mx, My) = contours(column, model.P)
    most = still(1.2 * max(side.curve.states.M.max() for side in column.sides), 1.05 * (model.demand or 0))
    least = 0.0 if 0 <= model.angle <= 90 else -most
    across, up = (Axis(sym(name), least, most, MOMENT) for name in ("M_ny", "M_nx"))
    chart = Chart("contour", _("Moments that fail it under P_n = {P}", P=Q(model.P, FORCE)), across, up, height=26)
    chart.area(ring.My, ring.Mx, tint(INK, 0.05), INK, 2, name=_("strain compatibility"))
    if len(Mx):
        quarters = [
            (sx * Mx[::way], sy * My[::way]) for sx, sy, way in ((1, 1, 1), (-1, 1, -1), (-1, -1, 1), (1, -1, -1))
        ]
        Mx, My = np.concatenate(quarters[: 4 if least else 1], axis=1)
        chart.curve(My, Mx, SERIES[2], 2.5, "dot", name=_("Bresler"), inside=BRESLER_FROM * x.fc * x.b * x.h <= model.P)
    chart.line([0, state.My], [0, state.Mx], ACCENT, 1.5)
    if model.demand is not None:
        ok, radians = at_most(model.demand, state.M), math.radians(model.angle)
        at, color = (model.demand * math.sin(radians), model.demand * math.cos(radians)), GOOD if ok else BAD
        chart.points(*at, color, 13, "diamond" if ok else "x", clip=False)
        chart.label(*at, sym("M_u/φ"), "se", color, bold=True)
    chart.here(state.My, state.Mx, Q(round(state.M), MOMENT), "ne")
    return chart


LAB = Lab(
    "biaxial",
    9,
    _("Bending about both axes"),
    inputs=(
        Number("angle", _("direction of the moment"), ANGLE, 0, 90, default=30.0, step=1, limits=(-360.0, 360.0),
               symbol="θ", main=True),
        Number("P", _("nominal axial load"), FORCE, 0, 650 * TONNE, default=250 * TONNE, limits=(-1e10, 1e10),
               symbol="P_n", main=True),
        cage.side("b", 40 * CM),
        cage.side("h", 60 * CM),
        cage.bars_input("10DB25"),
        cage.faces_input(default="four"),
        cage.inset_input(),
        inputs.fc(),
        inputs.fy(),
        Number("Pu", _("factored load"), FORCE, 0, 400 * TONNE, limits=(-1e10, 1e10)),
        Number("Mux", _("factored moment about x"), MOMENT, 0, 60e3 * TONNE, limits=(-1e13, 1e13)),
        Number("Muy", _("factored moment about y"), MOMENT, 0, 60e3 * TONNE, limits=(-1e13, 1e13)),
    ),
    either=(("P", "Pu"), ("angle", "Mux"), ("angle", "Muy")),
    presets=(
        Preset(_("Example 5: a corner column"), "eit", Pu="200t", Mux="30t-m", Muy="15t-m"),
        Preset(_("Safe about each axis, but not about both"), "eit", Pu="200t", Mux="40t-m", Muy="25t-m"),
        Preset(_("A square, along its diagonal"), b="50cm", h="50cm", bars="12DB25", angle=45),
        Preset(_("Too little load for Bresler"), P="30t"),
    ),
    calculate=calculate,
    draw=lambda x, model: [tilted_section(x, model), contour(x, model)],
)  # fmt: skip
