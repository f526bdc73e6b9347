"""Design for a moment, by either route, down to real bars that fit, which are then checked at their true depth."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcteach.codes.bars import COVER, DIAMETERS, MAX_BARS, STIRRUP, Bars, Layout, bar_area, lay_out, width_needed
from rcteach.core.formula import formula, greatest
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, CM, KSC, LENGTH, MOMENT, RATIO, STRESS, TONNE, Area, Length, Q, Ratio
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.section import Bar, draw_section, draw_stirrup
from rcteach.drawing.style import ACCENT, GOOD, INK, TENSION
from rcteach.labs.kit import Calc, Case, Choice, Lab, Number, Preset
from rcteach.labs.kit.calc import at_most, comparison
from rcteach.labs.parts import inputs
from rcteach.labs.parts.beam import Beam, Limits, check_limits, limits, strength
from rcteach.labs.parts.materials import check_materials
from rcteach.mechanics import bending

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32", "DB36")
MAX_LAYERS = 3


class Option(NamedTuple):
    bars: Bars
    layout: Layout
    beam: Beam
    phiMn: float
    ok: bool


class Model(NamedTuple):
    limits: Limits
    rho: float
    Rn: float
    chosen: Option | None
    trial: Beam


@formula("ρ", names={"share": "ρ/ρ_max"})
def chosen_ratio(share: Ratio, rho_max: Ratio) -> Ratio:
    return share * rho_max


@formula("A_s")
def area_needed(rho: Ratio, rho_min: Ratio, b: Length, d: Length) -> Area:
    return greatest(rho, rho_min) * b * d


@formula("d", names={"y": "ȳ"})
def true_depth(h: Length, y: Length) -> Length:
    return h - y


def size_section(x: Case, calc: Calc, trial: Beam, bounds: Limits) -> tuple[Beam, float, float]:
    """The route that chooses ρ first. The depth is rounded up to 5 cm."""
    calc.heading(_("The size, from a chosen ρ"))
    rho = calc.step(_("Steel ratio chosen"), chosen_ratio, share=x.rho_over_rho_max, rho_max=bounds.most, result="rho")
    Rn = calc.step(_("Resistance factor"), bending.resistance, rho=rho, fy=x.fy, fc=x.fc, result="Rn")
    bd2 = calc.step(_("Size needed"), bending.size_needed, Mu=x.Mu, phi=x.code.flexure.PHI, Rn=Rn, result="bd2")
    d = calc.step(_("Effective depth needed"), bending.depth_needed, bd2=bd2, b=x.b, result="d_needed")
    below = x.cover + STIRRUP + CM
    h = calc.solved(_("Overall depth"), "h", max(math.ceil((d + below) / 50 - 1e-9) * 50, 4 * CM + 2 * below), LENGTH,
                    why=_("d + {below}, rounded up to a whole 5 cm.", below=Q(below, LENGTH)))  # fmt: skip
    return replace(trial, h=h, d=h - below), rho, Rn


def find_steel(x: Case, calc: Calc, trial: Beam, bounds: Limits) -> tuple[float, float, float]:
    calc.heading(_("The steel, for a known b and d"))
    phi, first = x.code.flexure.PHI, x.route == "steel"
    Rn = calc.step(_("Resistance factor needed"), bending.resistance_needed, Mu=x.Mu, phi=phi, b=x.b, d=trial.d,
                   result="Rn" if first else None)  # fmt: skip
    if 2 * Rn > 0.85 * x.fc:
        least = math.sqrt(x.Mu / (phi * bending.resistance(bounds.most, x.fy, x.fc) * x.b))
        raise InputError(_("The section is too small for Mu = {Mu}, whatever its steel: at this width d must be at "
                           "least {d}.", Mu=Q(x.Mu, MOMENT), d=Q(least, LENGTH, 3)))  # fmt: skip
    rho = calc.step(_("Steel ratio needed"), bending.ratio_needed, Rn=Rn, fc=x.fc, fy=x.fy,
                    result="rho" if first else None)  # fmt: skip
    calc.result("As_strength", rho * x.b * trial.d, AREA)
    why = _("The least steel governs.") if rho < bounds.least else None
    As = calc.step(
        _("Steel needed"), area_needed, rho=rho, rho_min=bounds.least, b=x.b, d=trial.d, result="As", why=why
    )
    return rho, Rn, As


def try_size(x: Case, trial: Beam, As: float, size: str) -> Option | None:
    """The fewest bars of one size that are strong enough at their true depth, or None if they do not fit."""
    fixed = x.route == "size" or "h" in x.given
    for count in range(max(2, math.ceil(As / bar_area(DIAMETERS[size]) - 1e-9)), MAX_BARS):
        bars = Bars.of(count, size)
        layout = lay_out(bars, x.b, x.cover)
        if layout is None or len(layout.rows) > MAX_LAYERS:
            break
        h = trial.h if fixed else max(trial.h, trial.d + layout.centroid)
        if layout.rows[-1][0].rise > h / 2:
            break
        d = h - layout.centroid if fixed else trial.d
        spread = layout.centroid - layout.rows[0][0].rise if len(layout.rows) > 1 else 0.0
        beam, scrap = replace(trial, h=h, d=d, As=bars.area, spread=spread), Calc()
        phiMn = strength(scrap, beam).phiMn
        enough, within = check_limits(scrap, beam, limits(scrap, beam))
        if not within or (enough and at_most(x.Mu, phiMn)):
            return Option(bars, layout, beam, phiMn, within)
    return None


def choose(x: Case, calc: Calc, trial: Beam, As: float) -> Option | None:
    """The lightest choice that passes; a second layer must save a tenth of the steel to be worth its trouble."""
    tried = (try_size(x, trial, As, size) for size in (SIZES if x.bar == "auto" else [x.bar]))
    options = [option for option in tried if option]
    best = min(options, key=lambda o: (not o.ok, o.bars.area * 1.1 ** len(o.layout.rows)), default=None)
    rows = [
        [sym("{bars} ◀" if o is best else "{bars}", bars=str(o.bars)), Q(o.bars.area, AREA), len(o.layout.rows),
         Q(o.beam.d, LENGTH), Q(o.phiMn, MOMENT), _("passes") if o.ok else sym("ρ > ρ_max")]
        for o in options
    ]  # fmt: skip
    if len(rows) > 1:
        calc.table(_("The bars that fit"), [_("bars"), sym("A_s"), _("layers"), sym("d"), sym("φM_n"), ""], rows)
    return best


def check_bars(x: Case, calc: Calc, option: Option) -> None:
    beam, layout = option.beam, option.layout
    calc.heading(_("Check of {bars}", bars=str(option.bars)))
    calc.result("bars", str(option.bars))
    calc.result("layers", len(layout.rows))
    calc.result("h", beam.h, LENGTH)
    calc.used("h", beam.h)
    calc.solved(_("Steel provided"), "A_s", beam.As, AREA, result="As_provided")
    calc.step(_("True effective depth"), true_depth, h=beam.h, y=beam.h - beam.d, result="d",
              why=_("ȳ is the height of the bars' centroid above the soffit."))  # fmt: skip
    strength(calc, beam)
    needed = width_needed([bar.db for bar in layout.rows[0]], x.cover)
    calc.compare("fit", _("Width for the lowest layer"), ("", Q(needed, LENGTH)), ("b", Q(x.b, LENGTH)))
    calc.compare("strength", _("Strength"), ("M_u", Q(x.Mu, MOMENT)), ("φM_n", Q(option.phiMn, MOMENT)))
    check_limits(calc, beam, limits(Calc(), beam))


def calculate(x: Case, calc: Calc) -> Model:
    if x.route == "steel":
        inputs.require_inside(x.d, x.h)
    check_materials(calc, x.code, fc=x.fc, fy=x.fy)
    trial = Beam(x.code, x.b, x.h, x.d, 0.0, x.fc, x.fy)
    calc.step(_("Depth factor of the stress block"), x.code.flexure.beta1, fc=x.fc)
    bounds = limits(calc, trial)
    if x.route == "size":
        trial, *entry = size_section(x, calc, trial, bounds)
    rho, Rn, As = find_steel(x, calc, trial, bounds)
    needed = _("A_s = {As} is needed.", As=Q(As, AREA))
    chosen = choose(x, calc, trial, As) if at_most(rho, bounds.most) else None
    if chosen:
        check_bars(x, calc, chosen)
        use = _("Use {bars} in {b} × {h}: {both}.", bars=str(chosen.bars), b=Q(x.b, LENGTH), h=Q(chosen.beam.h, LENGTH),
                both=comparison(("M_u", Q(x.Mu, MOMENT)), ("φM_n", Q(chosen.phiMn, MOMENT))))  # fmt: skip
        heavy = _("The nearest real bars, {bars}, take ρ past ρ_max: enlarge the section.", bars=str(chosen.bars))
        calc.verdict(needed, use if chosen.ok else heavy, ok=calc.passed)
    elif calc.compare("rho_max", _("Greatest steel"), ("ρ", Q(rho, digits=3)), ("ρ_max", Q(bounds.most, digits=3))):
        calc.check("fit", False, _("The bars do not fit in {count} layers", count=MAX_LAYERS))
        calc.verdict(needed, _("No such bars fit in this section: widen it."), ok=False)
    else:
        calc.verdict(
            _("The moment needs more steel than ρ_max allows: enlarge the section, or add top steel."), ok=False
        )
    rho, Rn = entry if x.route == "size" else (rho, Rn)
    return Model(bounds, rho, Rn, chosen, trial)


def detail(x: Case, model: Model) -> Panel:
    option = model.chosen
    beam = option.beam if option else model.trial
    room = still(90 * CM, beam.h)
    pad, half, edge = 0.2 * room, x.b / 2, still(40 * CM, x.b / 2)
    sketch = Sketch("section", _("The section as it will be built"), (-edge - 0.8 * pad, edge + 0.8 * pad),
                    (-room - 0.4 * pad, 0.6 * pad), span=5, height=28)  # fmt: skip
    bars = [Bar(bar.x, beam.h - bar.rise, bar.db) for bar in option.layout.bars] if option else []
    draw_section(sketch, beam.shape, [])
    if min(x.b, beam.h) > 2 * (x.cover + 2 * STIRRUP):
        draw_stirrup(sketch, x.b, beam.h, x.cover, STIRRUP)
    for bar in bars:
        sketch.disc(bar.x, -bar.depth, bar.db / 2, TENSION)
    sketch.dimension((-half, 0), (half, 0), 0.25 * pad, sym("b = {b}", b=Q(x.b, LENGTH)))
    sketch.dimension((-half, -beam.h), (-half, 0), 0.35 * pad, sym("h = {h}", h=Q(beam.h, LENGTH)))
    sketch.dimension((half, 0), (half, -beam.d), 0.35 * pad, sym("d = {d}", d=Q(beam.d, LENGTH)))
    if option:
        left, right = option.layout.rows[0][:2]
        gap = Q(right.x - left.x - left.db, LENGTH, 3)
        sketch.label(0, -beam.h, _("{bars}, {gap} clear", bars=str(option.bars), gap=gap), "s", TENSION, bold=True)
    else:
        sketch.label(0, -beam.h, _("no bars will do"), "s", TENSION, bold=True)
    return sketch


def design_curve(x: Case, model: Model) -> Panel:
    bounds, top = model.limits, still(0.04, model.limits.most if x.fy > 3500 * KSC else 0)
    chart = Chart("curve", _("The design curve, read one way or the other"), Axis(sym("ρ"), 0, top),
                  Axis(sym("R_n = M_n/(b·d²)"), 0, still(130 * KSC, model.Rn / 1.9), STRESS), span=7)  # fmt: skip
    rho = np.sort([*np.linspace(0, min(0.85 * x.fc / x.fy, top), 50), min(bounds.most, top)])
    chart.band(bounds.least, bounds.most, GOOD)
    chart.vertical(bounds.least, sym("ρ_min"))
    chart.vertical(bounds.most, sym("ρ_max"))
    chart.curve(rho, bending.resistance(rho, x.fy, x.fc), INK, inside=rho <= bounds.most)
    at, level = min(model.rho, top), min(model.Rn, chart.y.high)
    chart.line([0, at, at], [level, level, 0], ACCENT, 1.5)
    forwards = x.route == "steel"
    chart.points(at / 2, level, ACCENT, 11, "triangle-right" if forwards else "triangle-left")
    chart.points(at, level / 2, ACCENT, 11, "triangle-down" if forwards else "triangle-up")
    chart.label(0, level, sym("R_n = {Rn}", Rn=Q(model.Rn, STRESS)), "ne", ACCENT, bold=True)
    chart.label(at, 0, sym("ρ = {rho}", rho=Q(model.rho, digits=3)), "ne", ACCENT, bold=True)
    chart.here(model.rho, model.Rn)
    return chart


def by_steel(x: Case) -> bool:
    return x.route == "steel"


LAB = Lab(
    "beam-design",
    2,
    _("Design for a moment"),
    inputs=(
        Number("Mu", _("factored moment"), MOMENT, 2e3 * TONNE, 50e3 * TONNE, default=20e3 * TONNE, step=500 * TONNE,
               limits=(1e4, 1e11), main=True),
        Choice("route", _("route"), {"steel": _("size known: find the steel"), "size": _("ρ chosen: find the size")},
               default=lambda x: "size" if "rho_over_rho_max" in x.given else "steel", main=True),
        inputs.d(main=True, when=by_steel),
        Number("rho_over_rho_max", _("steel chosen"), RATIO, 0.25, 1, default=0.5, limits=(0.05, 1), step=0.01,
               main=True, when=lambda x: not by_steel(x)),
        inputs.b(main=True),
        inputs.h(when=by_steel),
        inputs.fc(),
        inputs.fy(),
        Choice("bar", _("bar size"), {"auto": _("the lightest that fits"), **{size: size for size in SIZES}}),
        inputs.size("cover", _("clear cover"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol=""),
    ),
    presets=(
        Preset(_("Example 3: steel for 30 × 44 cm"), "eit", b="30cm", d="44cm", Mu="20t-m", fc="240ksc", fy="4000ksc"),
        Preset(_("Example 4: the size for 50 t·m"), "eit", route="size", rho_over_rho_max=0.5, b="35cm", Mu="50t-m",
               fc="280ksc", fy="4000ksc"),
        Preset(_("A second layer costs depth"), "eit", b="25cm", d="44cm", h="50cm", Mu="21t-m", bar="DB20"),
        Preset(_("150 kN·m under ACI 318-19"), "aci318-19", b="300mm", d="450mm", Mu="150kNm", fc="28MPa", fy="420MPa"),
    ),
    calculate=calculate,
    draw=lambda x, model: [design_curve(x, model), detail(x, model)],
)  # fmt: skip
