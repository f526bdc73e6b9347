"""Neither a beam's load nor its strength is known exactly. The factors keep the two apart."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.text import _, sym
from rcteach.core.units import MOMENT, PERCENT, Moment, Q, Ratio
from rcteach.design.footings.loads import factored_moment
from rcteach.design.slabs.floor import governing
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.style import ACCENT, BAD, GOOD, INK, tint
from rcteach.labs.kit import Calc, Case, Challenge, Lab, Number, Preset
from rcteach.research.reliability import Risk, chance_of, risk

T_M = MOMENT.kgf.size
RAREST = 1e-7  # a normal curve says nothing true of its far tail


class Inputs(Case):
    provided = Number(
        "provided",
        _("strength built, as a share of what the code asks"),
        PERCENT,
        0.5,
        1.3,
        step=0.01,
        default=1.0,
        limits=(0.1, 3.0),
        symbol="k",
        main=True,
    )
    cov_R = Number(
        "cov_R",
        _("scatter of the strength"),
        PERCENT,
        0.05,
        0.3,
        step=0.01,
        default=0.11,
        limits=(0.01, 0.5),
        symbol="δ_R",
        main=True,
    )
    ML = Number(
        "ML",
        _("moment from the live load"),
        MOMENT,
        2 * T_M,
        8 * T_M,
        limits=(0, 500 * T_M),
        default=4 * T_M,
        symbol="M_L",
        main=True,
    )
    MD = Number("MD", _("moment from the dead load"), MOMENT, 2 * T_M, 12 * T_M, default=6 * T_M, symbol="M_D")
    cov_L = Number(
        "cov_L",
        _("scatter of the live load"),
        PERCENT,
        0.1,
        0.5,
        step=0.01,
        default=0.25,
        limits=(0.01, 1.0),
        symbol="δ_L",
    )


class Model(NamedTuple):
    Mu: float
    Mn: float
    symbol: str
    risk: Risk


@formula("M_Rk", names={"gamma": "γ_s", "M": "M_Ed"})
def unfactored_strength(gamma: Ratio, M: Moment) -> Moment:
    return gamma * M


@formula("M_n")
def built(k: Ratio, needed: Moment) -> Moment:
    return k * needed


def calculate(x: Inputs, calc: Calc) -> Model:
    code, factors, symbol = x.code, governing(x.code, D=x.MD, L=x.ML), "M_n"
    Mu = calc.step(
        _("Factored moment"),
        factored_moment,
        gD=factors.D,
        D=x.MD,
        gL=factors.L,
        L=x.ML,
        symbol=code.symbol("M_u"),
        ref=code.loads.wu.ref,
        result="Mu",
    )
    needed = code.flexure.moment_needed(calc, Mu=Mu)
    fy = code.safety.usual_fy
    if (gamma := fy / code.safety.materials(fc=30.0, fy=fy).fy) > 1:
        symbol = unfactored_strength.symbol
        title = _("Strength needed, with the steel at its specified strength")
        needed = calc.step(title, unfactored_strength, gamma=gamma, M=needed, result="Mn_needed")
    names = {"needed": f"{symbol},req"}
    Mn = calc.step(_("Strength built"), built, k=x.provided, needed=needed, symbol=symbol, names=names, result="Mn")
    found = risk(calc, MD=x.MD, ML=x.ML, Mn=Mn, live_cov=x.cov_L, strength_cov=x.cov_R, symbol=symbol)
    calc.compare("strength", _("Strength"), ("", Q(needed, MOMENT)), (symbol, Q(Mn, MOMENT)))
    if found.chance > 0.1:
        chance = _("About {share} of such beams would fail.", share=Q(found.chance, PERCENT, 2))
    elif found.chance > RAREST:
        chance = _("About one such beam in {count} would fail.", count=int(float(f"{1 / found.chance:.2g}")))
    else:
        chance = _("Fewer than one such beam in {count} would fail.", count=round(1 / RAREST))
    calc.verdict(chance, ok=calc.passed)
    calc.warn(_("This simple model shows trends. Most real failures come from mistakes, which it leaves out."))
    return Model(Mu, Mn, symbol, found)


def _bells(x: Inputs, model: Model) -> Chart:
    load, strength, service = model.risk.load, model.risk.strength, x.MD + x.ML
    reach = still(30 * T_M, strength.mean)
    peaks = [bell.density(bell.mean) for bell in (load, strength)]
    top = 1.15 * still(0.5 / T_M, *peaks) * T_M
    how_likely = Axis(_("how likely"), 0, top, ticks=((0.0, ""),))
    chart = Chart(
        "bells",
        _("The load and the strength of many such beams"),
        Axis(_("moment"), 0, reach, MOMENT),
        how_likely,
        span=8,
    )
    at = np.linspace(0, reach, 301)
    curves = [bell.density(at) * T_M for bell in (load, strength)]
    chart.area(np.r_[0, at, reach], np.r_[0, np.minimum(*curves), 0], tint(BAD, 0.45))
    for bell, curve, peak, color, name in zip(
        (load, strength), curves, peaks, (INK, GOOD), (_("load"), _("strength")), strict=True
    ):
        chart.line(at, curve, color, 2.5)
        chart.label(bell.mean, peak * T_M, name, "n", color, bold=True)
    chart.vertical(service, _("service"), side="sw")
    chart.vertical(model.Mu, sym(x.code.symbol("M_u")), side="sw")
    chart.vertical(model.Mn, sym(model.symbol), GOOD)
    return chart


def _chance(x: Inputs, model: Model) -> Chart:
    ticks = tuple((-float(power), sym("1/{n}", n=10**power)) for power in range(1, 7))
    across = Axis(sym("k"), 0.5, 1.3, PERCENT)
    chart = Chart("chance", _("The chance of failure"), across, Axis("", -6.5, 0, ticks=ticks), span=4)
    shares, load, strength = np.linspace(0.5, 1.3, 33), model.risk.load, model.risk.strength
    means = strength.mean * shares / x.provided
    betas = (means - load.mean) / np.hypot(x.cov_R * means, load.deviation)
    chart.line(shares, [math.log10(max(chance_of(beta), 1e-12)) for beta in betas], INK)
    chart.vertical(1.0, _("the code"))
    chart.here(
        x.provided,
        math.log10(max(model.risk.chance, 1e-12)),
        sym("β = {b}", b=Q(model.risk.beta, digits=2)),
        "sw",
        ACCENT,
    )
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [_bells(x, model), _chance(x, model)]


LAB = Lab(
    "safety",
    0,
    _("Why loads and strengths are factored"),
    inputs=Inputs.declared(),
    presets=(
        Preset(_("No factors at all"), "eit", provided="59.2%"),
        Preset(_("A careless site"), cov_R="22%"),
    ),
    challenges=(
        Challenge(
            "careless-site",
            _("On a careless site, bring the chance of failure to between one in 300 and one in 400."),
            start={"cov_R": "16%"},
            free=["provided"],
            met=lambda outcome: 1 / 400 < outcome.result("pf") < 1 / 300,
            solution=[{"provided": f"{share}%"} for share in range(104, 131)],
        ),
    ),
    needs=("loads", "safety", "flexure"),
    calculate=calculate,
    draw=draw,
)
