"""Concrete and steel under a short test: their curves, and the stiffness and tensile strength by every model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import KSC, PERCENT, RATIO, STRESS, Q, Ratio, Stress
from rcteach.design.sections.compression_zone import peak_strain
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.c01_materials.common import code_modulus
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Number, Preset
from rcteach.labs.over_tests import draw_models
from rcteach.mechanics import bending
from rcteach.mechanics.materials import Law
from rcteach.research import materials
from rcteach.research.laws import LAWS, muguruma_slope
from rcteach.research.model import Model

HIGH_STRENGTH = 400 * KSC
STRAIGHT, PAST_PEAK = 0.95, 0.0005  # a curve is straight while its secant keeps this share of its first slope
STRAINS = np.linspace(0, 0.005, 101)
GRADES = {"SR24": 2400 * KSC, "SD30": 3000 * KSC, "SD40": 4000 * KSC, "SD50": 5000 * KSC}
TENSILE = {
    "rupture": (_("Modulus of rupture"), "f_r", materials.RUPTURE),
    "splitting": (_("Splitting strength"), "f_sp", materials.SPLITTING),
    "direct": (_("Direct tensile strength"), "f_ct", materials.DIRECT_TENSION),
}
AGGREGATES = {
    "other": _("other"),
    "limestone": _("crushed limestone"),
    "bauxite": _("bauxite"),
    "quartzite": _("quartzite"),
    "andesite": _("andesite"),
    "basalt": _("basalt"),
}
ADMIXTURES = {"none": _("none"), "silica-fume": _("silica fume"), "slag": _("slag"), "fly-ash": _("fly ash")}
TENSION_TESTS = {"rupture": _("bending"), "splitting": _("splitting"), "direct": _("direct pull")}


class Inputs(Case):
    fc = inputs.fc(280 * KSC, 200 * KSC, 1200 * KSC, main=True)
    fy = inputs.fy(main=True)
    tension = Choice("tension", _("tension test"), TENSION_TESTS, main=True)
    law = Choice("law", _("stress–strain law"), {id: LAWS[id].name for id in ("collins", "muguruma")})
    fl = Number("fl", _("confining pressure"), STRESS, 0, 100 * KSC, default=0.0, limits=(0.0, 1000 * KSC))
    aggregate = Choice("aggregate", _("aggregate"), AGGREGATES)
    admixture = Choice("admixture", _("mineral admixture"), ADMIXTURES)
    density = Number(
        "density",
        _("density, relative to water"),
        RATIO,
        1.8,
        2.6,
        default=2.4,
        limits=(1.2, 3.5),
        step=0.05,
        symbol="γ",
    )


@dataclass(frozen=True, kw_only=True)
class Curve:
    law: Law
    eps_0: float
    slope: float
    straight: float  # the strain at which the curve leaves its first slope


@dataclass(frozen=True, kw_only=True)
class Found:
    curve: Curve
    Ec: float
    fr: float
    mix: float | None
    confined: float | None


@formula("E_s/E_c")
def modular_ratio(Es: Stress, Ec: Stress) -> Ratio:
    return Es / Ec


def every_model(calc: Calc, title: Msg, models: dict[str, Model], fc: float) -> None:
    """A table of what each model gives."""
    rows: list[list[object]] = []
    for model in models.values():
        value, tested = model(fc=fc), [span.text for span in model.ranges] or "–"
        rows.append([model.name, Q(value, STRESS), tested if model.inside(fc=fc) else _("outside {span}", span=tested)])
    calc.table(title, [_("model"), _("value"), _("tested range")], rows)


def curve(x: Inputs, calc: Calc) -> Curve:
    law, eps_0 = LAWS[x.law].make(x.fc), peak_strain(calc, x.law, x.fc)
    assert eps_0
    calc.warn(LAWS[x.law].why_outside(x.fc))
    if x.law == "muguruma":
        slope = calc.step(_("First slope of the curve"), muguruma_slope, fc=x.fc)
    else:
        slope = materials.modulus_carrasquillo(x.fc)
        calc.warn(materials.MODULUS["carrasquillo"].why_outside(fc=x.fc))
    eps = np.geomspace(1e-6, 1, 600) * eps_0
    straight = float(np.interp(-STRAIGHT, -law.stress(eps) / (slope * eps), eps))
    linear = calc.solved(
        _("End of the straight part"),
        "f/f′_c",
        law.stress(straight) / x.fc,
        result="straight_to",
        why=_("Where the stress has fallen 5 % below the first slope."),
    )
    left = calc.solved(
        _("Stress left at a strain of 0.0005 past the peak"),
        "f/f′_c",
        law.stress(eps_0 + PAST_PEAK) / x.fc,
        result="left_past_peak",
    )
    calc.verdict(
        _("High-strength concrete.") if x.fc > HIGH_STRENGTH * (1 + 1e-9) else _("Normal-strength concrete."),
        _(
            "Straight up to {linear} of f′_c, it peaks at ε_0 = {peak}; a strain of 0.0005 later, {left} is left.",
            linear=Q(linear, PERCENT, 2),
            peak=Q(eps_0, digits=3),
            left=Q(round(left, 2), PERCENT, 3),
        ),
    )
    return Curve(law=law, eps_0=eps_0, slope=slope, straight=straight)


def calculate(x: Inputs, calc: Calc) -> Found:
    rules, mix, confined = x.code.materials, None, None
    shape = curve(x, calc)
    calc.heading(_("By the code"))
    Ec = code_modulus(calc, x.code, x.fc)
    fr = calc.step(_("Modulus of rupture"), rules.fr, fc=x.fc, result="fr")
    calc.step(_("Yield strain"), bending.yield_strain, fy=x.fy, Es=rules.Es, result="eps_y")
    calc.step(_("Modular ratio"), modular_ratio, Es=rules.Es, Ec=Ec, result="modular_ratio")
    calc.heading(_("By the researchers"))
    title, sign, tensile = TENSILE[x.tension]
    for name, models in (("Ec", materials.MODULUS), (sign.replace("_", ""), tensile)):
        for id, model in models.items():
            calc.step(model.name, model.formula, fc=x.fc, result=f"{name}_{id.replace('-', '_')}")
    a1, a2 = materials.AGGREGATE[x.aggregate], materials.ADMIXTURE[x.admixture]
    if (a1, a2, x.density) != (1, 1, 2.4):
        mix = calc.step(
            _("Modulus of this mix"), materials.modulus_of_mix, fc=x.fc, a1=a1, a2=a2, gamma=x.density, result="Ec_mix"
        )
    if x.fl:
        confined = min(
            calc.step(_("Strength when confined"), model.formula, fco=x.fc, fl=x.fl, result=f"fcc_{id}")
            for id, model in materials.CONFINEMENT.items()
        )
    every_model(calc, _("Modulus of the concrete"), materials.MODULUS, x.fc)
    every_model(calc, title, tensile, x.fc)
    return Found(curve=shape, Ec=Ec, fr=fr, mix=mix, confined=confined)


def concrete(x: Inputs, found: Found) -> Panel:
    top = 1.1 * still(Inputs.fc.high, x.fc, found.confined or 0)
    chart = Chart(
        "concrete",
        _("Concrete in compression"),
        Axis(_("strain"), 0, STRAINS[-1]),
        Axis(_("stress"), 0, top, STRESS),
        span=7,
        height=22,
    )
    eps = np.sort(np.append(STRAINS, found.curve.eps_0))
    stress = found.curve.law.stress(eps)
    chart.area([*eps, eps[-1]], [*stress, 0], tint(COMPRESSION, 0.1))
    for fc in np.linspace(Inputs.fc.low, Inputs.fc.high, 6):
        chart.line(STRAINS, LAWS[x.law].make(fc).stress(STRAINS), FAINT, 1)
    eps_u = x.code.safety.materials(fc=x.fc, fy=x.fy).eps_u
    chart.vertical(eps_u, _("ε_u of the codes"), side="nw" if x.fc > 600 * KSC else "se")
    chart.line([0, x.fc / found.curve.slope], [0, x.fc], MUTED, 1.3, "dot")
    chart.line(eps, stress, COMPRESSION, 3.5)
    end = found.curve.straight, float(found.curve.law.stress(found.curve.straight))
    chart.points(*end, COMPRESSION, 9, "diamond")
    chart.label(*end, _("straight to here"), "se", COMPRESSION)
    if found.confined:
        chart.horizontal(found.confined, _("confined: {fcc}", fcc=Q(found.confined, STRESS)), COMPRESSION, side="ne")
    chart.here(found.curve.eps_0, x.fc, sym("f′_c = {fc}", fc=Q(x.fc, STRESS)))
    return chart


def steel(x: Inputs, found: Found) -> Panel:
    Es, end = x.code.materials.Es, STRAINS[-1]
    chart = Chart(
        "steel",
        _("Steel, with the concrete to the same scale"),
        Axis(_("strain"), 0, end),
        Axis(_("stress"), 0, still(5800 * KSC, 1.1 * x.fy), STRESS),
        span=5,
        height=22,
    )
    for grade, fy in GRADES.items():
        chart.line([0, fy / Es, end], [0, fy, fy], FAINT, 1)
        chart.label(end, fy, sym(grade), "nw", MUTED)
    chart.curve(STRAINS, found.curve.law.stress(STRAINS), COMPRESSION, 2.5, label=_("concrete"), at=0.5)
    chart.line([0, x.fy / Es, end], [0, x.fy, x.fy], TENSION, 3.5)
    chart.here(x.fy / Es, x.fy, sym("ε_y = {e}", e=Q(x.fy / Es, digits=3)))
    return chart


def against_strength(x: Inputs, id: str, title: Msg, y: Axis, models: dict[str, Model]) -> Chart:
    reach = still(Inputs.fc.high, x.fc)
    chart = Chart(id, title, Axis(sym("f′_c"), 0, reach, STRESS), y, height=18)
    draw_models(chart, models.values(), "fc", np.arange(100, reach / KSC + 1, 10) * KSC)
    chart.vertical(x.fc, color=ACCENT)
    return chart


def stiffness(x: Inputs, found: Found) -> Panel:
    y = Axis(sym("E_c"), 1e5 * KSC, still(5.6e5 * KSC, found.Ec, found.mix or 0), STRESS)
    chart = against_strength(x, "modulus", _("Modulus of the concrete"), y, materials.MODULUS)
    if found.mix:
        chart.points(x.fc, found.mix, ACCENT, 11, "diamond")
        chart.label(x.fc, found.mix, _("this mix"), "se", ACCENT)
    text = sym("{code}: {v}", code=x.code.name, v=Q(found.Ec, STRESS, 3))
    chart.here(x.fc, found.Ec, text, "se" if x.fc < 550 * KSC else "nw")
    return chart


def tension(x: Inputs, found: Found) -> Panel:
    title, sign, models = TENSILE[x.tension]
    y = Axis(sym(sign), 0, 125 * KSC * (still(Inputs.fc.high, x.fc) / Inputs.fc.high) ** (2 / 3), STRESS)
    chart = against_strength(x, "tension", title, y, models)
    if x.tension == "rupture":
        chart.here(x.fc, found.fr, sym("{code}: {v}", code=x.code.name, v=Q(found.fr, STRESS, 3)), "se")
    else:
        chart.points(x.fc, [model(fc=x.fc) for model in models.values()], ACCENT)
    return chart


def draw(x: Inputs, found: Found) -> list[Panel]:
    return [panel(x, found) for panel in (concrete, steel, stiffness, tension)]


PRESETS = (
    Preset(_("Ordinary concrete"), fc="240ksc", fy="4000ksc"),
    Preset(_("High strength: the code's modulus is too high"), fc="800ksc", fy="4000ksc"),
    Preset(_("The same strength, with limestone"), fc="800ksc", fy="4000ksc", aggregate="limestone"),
    Preset(_("Confined by a spiral"), fc="280ksc", fl="40ksc"),
)  # fmt: skip

STIFFNESS = 350_000 * KSC
CHALLENGES = (
    Challenge(
        "stiff-enough",
        _(
            "Find the weakest concrete, within 5 %, whose modulus by Carrasquillo reaches {Ec}.",
            Ec=Q(STIFFNESS, STRESS, 3),
        ),
        start={"fc": "280ksc"},
        free=["fc"],
        met=lambda outcome: STIFFNESS <= outcome.result("Ec_carrasquillo") <= 1.02 * STIFFNESS,
        solution={"fc": "710ksc"},
    ),
)

LAB = Lab(
    "stress-strain",
    1,
    _("Concrete and steel under test"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("safety", "materials"),
    calculate=calculate,
    draw=draw,
)
