"""A plain concrete column under a steady stress, as it creeps and dries."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import CM, DAYS, FINE, KSC, LENGTH, PERCENT, RATIO, SPAN, STRESS, Length, Q, Ratio, Stress
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, SERIES, tint
from rcteach.labs import inputs
from rcteach.labs.c01_materials.common import code_modulus
from rcteach.labs.kit import Calc, Case, Challenge, Lab, Number, Preset
from rcteach.research.materials import (
    CREEP,
    NILSON,
    USUAL_SHRINKAGE,
    creep_coefficient,
    shrinkage_strain,
    ultimate_creep,
)

LINEAR_UP_TO = 0.5  # of f'c; beyond it creep grows faster than the stress
TICKS = ((1, _("1 day")), (30, _("1 month")), (365, _("1 year")), (3650, _("10 years")))
PARTS = ((_("elastic"), COMPRESSION, ""), (_("creep"), SERIES[2], "/"), (_("shrinkage"), SERIES[3], ""))


class Inputs(Case):
    t = Number("t", _("time under load"), DAYS, 1, 10_950, default=365.0, limits=(0.0, 73_000.0), log=True, main=True)
    fc = inputs.fc(280 * KSC, 210 * KSC, 840 * KSC, main=True)
    stress = Number(
        "stress",
        _("sustained stress"),
        STRESS,
        0,
        120 * KSC,
        default=100 * KSC,
        limits=(0.0, 2000 * KSC),
        step=5 * KSC,
        symbol="f",
        main=True,
    )
    eps_sh_u = Number(
        "eps_sh_u", _("ultimate shrinkage"), RATIO, *USUAL_SHRINKAGE, default=0.0004, limits=(0.0, 0.002), step=0.00001
    )
    L = Number(
        "L",
        _("height of the column"),
        LENGTH,
        200 * CM,
        600 * CM,
        default=300 * CM,
        step=10 * CM,
        limits=(10 * CM, 100_000 * CM),
    )


@dataclass(frozen=True, kw_only=True)
class Found:
    Ccu: float
    strains: tuple[float, float, float]  # as in PARTS
    room: float


@formula("ε_i")
def elastic_strain(f: Stress, Ec: Stress) -> Ratio:
    return f / Ec


@formula("ε_cr")
def creep_strain(Ct: Ratio, eps_i: Ratio) -> Ratio:
    return Ct * eps_i


@formula("ε")
def total_strain(eps_i: Ratio, eps_cr: Ratio, eps_sh: Ratio) -> Ratio:
    return eps_i + eps_cr + eps_sh


@formula("Δ")
def shortening(eps: Ratio, L: Length) -> Length:
    return eps * L


@formula("E_eff")
def effective_modulus(Ec: Stress, Ct: Ratio) -> Stress:
    return Ec / (1 + Ct)


def story(x: Inputs, *, short: float, elastic: float, total: float, share: float) -> Msg:
    day, by = Q(x.t, digits=5), Q(short, FINE, 3)
    if not x.stress:
        return _(
            "With no load there is no creep, yet by day {t} drying alone has shortened the column by {short}.",
            t=day,
            short=by,
        )
    return _(
        "On day {t} the column is {short} shorter: {times} times its elastic shortening. Creep has "
        "reached {share} of its final value.",
        t=day,
        short=by,
        times=Q(total / elastic, digits=2),
        share=Q(share, PERCENT, 2),
    )


def calculate(x: Inputs, calc: Calc) -> Found:
    if x.stress >= x.fc:
        raise InputError(
            _(
                "stress = {stress} must be less than f′_c = {fc}: the concrete would be crushed.",
                stress=Q(x.stress, STRESS),
                fc=Q(x.fc, STRESS),
            )
        )
    if x.stress > LINEAR_UP_TO * x.fc * (1 + 1e-9):
        calc.warn(_("Above half of f′_c, creep grows faster than the stress: these figures are too low."))
    calc.note(_("Loading and drying begin on the same day. The column has no steel, and is free to shorten."))
    Ec = code_modulus(calc, x.code, x.fc)
    eps_i = calc.step(_("Elastic strain"), elastic_strain, f=x.stress, Ec=Ec, result="eps_i")
    why = _("Interpolated in his table, and held level beyond its ends.")
    Ccu = calc.solved(
        _("Ultimate creep coefficient"), "C_cu", ultimate_creep(x.fc), result="Ccu", ref="Nilson", why=why
    )
    calc.warn(CREEP.why_outside(fc=x.fc))
    Ct = calc.step(_("Creep coefficient"), creep_coefficient, t=x.t, Ccu=Ccu, result="Ct")
    eps_cr = calc.step(_("Creep strain"), creep_strain, Ct=Ct, eps_i=eps_i, result="eps_cr")
    eps_sh = calc.step(_("Shrinkage strain"), shrinkage_strain, t=x.t, eps_sh_u=x.eps_sh_u, result="eps_sh")
    if not USUAL_SHRINKAGE[0] <= round(x.eps_sh_u, 9) <= USUAL_SHRINKAGE[1]:
        calc.warn(_("The ultimate shrinkage usually lies between 0.0002 and 0.0006."))
    eps = calc.step(_("Total strain"), total_strain, eps_i=eps_i, eps_cr=eps_cr, eps_sh=eps_sh, result="eps")
    short = calc.step(_("Shortening of the column"), shortening, eps=eps, L=x.L, result="shortening")
    calc.step(_("Effective modulus"), effective_modulus, Ec=Ec, Ct=Ct, result="E_eff")
    calc.verdict(story(x, short=short, elastic=eps_i, total=eps, share=Ct / Ccu))
    return Found(Ccu=Ccu, strains=(eps_i, eps_cr, eps_sh), room=still(0.0026, eps_i * (1 + Ccu) + x.eps_sh_u))


def times(x: Inputs) -> tuple[Axis, np.ndarray]:
    end = still(Inputs.t.high, x.t)
    return Axis(Inputs.t.label, 1, end, log=True, ticks=TICKS), np.geomspace(1, end, 50)


def history(x: Inputs, found: Found) -> Panel:
    axis, t = times(x)
    chart = Chart("history", _("Strain against time"), axis, Axis(_("strain"), 0, found.room), span=8, height=22)
    eps_i, below = found.strains[0], 0 * t
    layers = eps_i + below, eps_i * creep_coefficient(t, found.Ccu), shrinkage_strain(t, x.eps_sh_u)
    for (name, color, hatch), layer in zip(PARTS, layers, strict=True):
        if layer.any():
            above = below + layer
            chart.area([*t, *t[::-1]], [*above, *below[::-1]], tint(color, 0.15), color, 1, hatch=hatch)
            chart.label(t[-2], (above[-2] + below[-2]) / 2, name, "w", color, bold=True)
            below = above
    chart.line(t, below, INK, 2.5)
    now, eps = max(x.t, 1), sum(found.strains)
    chart.line([now, now], [0, eps], ACCENT, 1.5)
    chart.here(now, eps, Q(eps, digits=3), "nw" if now > 5 else "ne")
    return chart


def column(x: Inputs, found: Found) -> Panel:
    L, half = x.L, 0.09 * x.L
    times = 0.52 / found.room
    sketch = Sketch(
        "column",
        _("Shortening, magnified {times} times", times=Q(times, digits=3)),
        (-0.4 * L, 0.85 * L),
        (-0.05 * L, 1.2 * L),
        span=4,
        height=22,
    )
    top = L
    for (name, color, hatch), eps in zip(PARTS, found.strains, strict=True):
        if drop := eps * times * L:
            sketch.box(1.3 * half, top - drop, 2 * half, top, tint(color, 0.15), color, width=1, hatch=hatch)
            sketch.label(2 * half, top - drop / 2, sym("{name} {v}", name=name, v=Q(eps * L, FINE, 2)), "e", color)
            top -= drop
    sketch.line([-half, -half, half, half], [top, L, L, top], FAINT, 1.3, "dot")
    sketch.box(-half, 0, half, top)
    sketch.ground((-2 * half, 0), (2 * half, 0))
    sketch.dimension((-half, 0), (-half, L), 0.1 * L, sym("L = {L}", L=Q(L, SPAN)))
    if x.stress:
        sketch.arrow((0, 1.09 * L), (0, top), COMPRESSION, Q(x.stress, STRESS))
    return sketch


def pace(x: Inputs, found: Found) -> Panel:
    axis, t = times(x)
    chart = Chart("pace", _("Share of the final value"), axis, Axis(_("share"), 0, 1.05, PERCENT), height=16)
    rules = (creep_coefficient, shrinkage_strain)
    for (name, color, _hatch), rule, dash in zip(PARTS[1:], rules, ("solid", "dashdot"), strict=True):
        chart.curve(t, rule(t, 1.0), color, 2.5, dash, label=name, at=0.6, side="se" if dash == "solid" else "nw")
        chart.points(max(x.t, 1), rule(x.t, 1.0), ACCENT, 11, clip=False)
    return chart


def by_strength(x: Inputs, found: Found) -> Panel:
    reach = still(1000 * KSC, x.fc)
    chart = Chart(
        "nilson",
        _("Stronger concrete creeps less (Nilson)"),
        Axis(sym("f′_c"), 0, reach, STRESS),
        Axis(sym("C_cu"), 0, 4),
        height=16,
    )
    fc = np.array([80 * KSC, *NILSON["fc"], reach])
    chart.curve(fc, ultimate_creep(fc), INK, inside=CREEP.inside(fc=fc))
    chart.points(NILSON["fc"], NILSON["Ccu"], MUTED)
    chart.here(x.fc, found.Ccu, Q(found.Ccu, digits=3), "ne")
    return chart


def draw(x: Inputs, found: Found) -> list[Panel]:
    return [panel(x, found) for panel in (history, column, pace, by_strength)]


PRESETS = (
    Preset(_("Five years under load"), t="5 years", fc="280ksc", stress="100ksc"),
    Preset(_("The same stress on high-strength concrete"), t="5 years", fc="700ksc", stress="100ksc"),
    Preset(_("No load: shrinkage alone"), t="5 years", stress="0ksc"),
)  # fmt: skip

SHORTENING = 4.0
CHALLENGES = (
    Challenge(
        "hold-the-shortening",
        _(
            "Keep the shortening after five years within {most}, with concrete no stronger than it needs.",
            most=Q(SHORTENING, LENGTH),
        ),
        start={"t": "5 years", "fc": "280ksc", "stress": "100ksc"},
        free=["fc"],
        met=lambda outcome: 0.96 * SHORTENING <= outcome.result("shortening") <= SHORTENING,
        solution={"fc": "480ksc"},
    ),
)

LAB = Lab(
    "creep-shrinkage",
    1,
    _("Creep and shrinkage"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("materials",),
    calculate=calculate,
    draw=draw,
)
