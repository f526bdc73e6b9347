"""How a lap splice splits its cover, and what two research models say that it holds, over the tests."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.core.formula import formula, least
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, CM, KSC, LENGTH, RATIO, STRESS, Length, Q, Ratio, Stress
from rcteach.drawing import Axis, Chart, Panel, Sketch, still, style
from rcteach.drawing.beam import jitter
from rcteach.drawing.style import BAD, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Lab, Number, Preset
from rcteach.labs.over_tests import draw_models, draw_tests, reach, statistics_table
from rcteach.research import bond
from rcteach.research.data import Tests, load
from rcteach.research.model import Model

PULLS_OUT = 2.5  # the C/db beyond which more concrete no longer helps
NOTCHES = 4.0  # the Cs/Cb from which a V notch is drawn; the change is gradual
PATTERNS = {
    "side": _("The bars are closer to each other than to the face: the concrete splits along their plane."),
    "face-and-side": _("The cover is the thinnest ring: it cracks to the face first, then splits to the sides."),
    "v-notch": _("The bars are far apart under a thin cover: each lap breaks out a V-shaped notch."),
    "pull-out": _("There is so much concrete all round that the ribs shear it off before it splits: pull-out."),
}
COVER = Number("cover_over_db", _("clear cover"), RATIO, 0.5, 3, default=1.6, step=0.025, limits=(0.1, 20.0),
               symbol="C_b/d_b", main=True)  # fmt: skip
SPACING = Number("spacing_over_db", _("clear spacing"), RATIO, 1, 8, default=4.0, step=0.05,
                 limits=(0.2, 60.0), symbol="2C_s/d_b", main=True)  # fmt: skip
LAP = Number("ls_over_db", _("lap length"), RATIO, 5, 60, default=20.0, step=0.5, limits=(2.0, 200.0), main=True)


class Splice(NamedTuple):
    pattern: str
    Cb: float
    Cs: float
    models: list[Model]
    values: dict[str, Any]  # whatever the models take


@formula("C/d_b", names={"Cb": "C_b/d_b", "Cs": "C_s/d_b"})
def thinnest_ring(Cb: Ratio, Cs: Ratio) -> Ratio:
    return least(Cb, Cs)


@formula("l_s")
def lap_length(ls_over_db: Ratio, db: Length) -> Length:
    return ls_over_db * db


@formula("f_s")
def stress_reached(u: Stress, ls_over_db: Ratio) -> Stress:
    return 4 * u * ls_over_db


def pattern_of(Cb: float, Cs: float) -> str:
    """Cb is the clear cover and Cs half the clear spacing, both in bar diameters."""
    if min(Cb, Cs) >= PULLS_OUT:
        return "pull-out"
    return "side" if Cs < Cb else "v-notch" if Cs >= NOTCHES * Cb else "face-and-side"


@cache
def published() -> Calc:
    """The statistics and the refit, which no input changes."""
    calc, tests = Calc(), load("lap_splices")
    statistics_table(calc, _("Test over prediction, for the 39 laps"), bond.MODELS.values(), tests, "u")
    calc.note(_("Multiple regression on these tests gives {equation}.", equation=bond.refit_lap(tests).equation))
    return calc


def predict(calc: Calc, model: Model, values: dict[str, Any]) -> float | None:
    """The bar's stress when the lap fails, or None where the model gives no strength at all."""
    name = model.id.replace("-", "_")
    calc.heading(model.name)
    u = calc.step(_("Mean bond stress at failure"), model.formula, **model.arguments(**values), result=f"u_{name}")
    if u <= 0:
        calc.warn(_("Here the formula of {authors} turns negative, which means nothing.", authors=model.authors))
        return None
    return calc.step(_("Stress that the bar has then reached"), stress_reached, u=u, **values, result=f"fs_{name}")


def calculate(x: Case, calc: Calc) -> Splice:
    Cb, Cs = (x.C_over_db, x.C_over_db) if x.C_over_db else (x.cover_over_db, x.spacing_over_db / 2)
    db = DIAMETERS[x.bar]
    C = calc.step(_("The thinnest ring of concrete"), thinnest_ring, Cb=Cb, Cs=Cs, result="C_over_db")
    for name, value in (("C_over_db", C), (COVER.name, Cb), (SPACING.name, 2 * Cs)):
        calc.used(name, value)
    calc.step(_("Lap length"), lap_length, ls_over_db=x.ls_over_db, db=db, result="ls")
    values = {"fc": x.fc, "C_over_db": C, "ls_over_db": x.ls_over_db, "db": db, "Atr": x.Atr, "fyt": x.fyt, "s": x.s}
    models = list(bond.MODELS.values()) + [bond.ORANGUN_WITH_STIRRUPS] * (x.Atr > 0)
    reached = {model.id: predict(calc, model, values) for model in models}
    fitted, pattern = bond.MODELS["kiatyuttachat"], pattern_of(Cb, Cs)
    calc.result("pattern", pattern)
    calc.warn(fitted.why_outside(**values))
    if x.Atr > 0:
        calc.warn(_("The tests had no stirrups along the lap, and only the formula of Orangun et al. counts them."))
    if C > PULLS_OUT:
        calc.warn(_("Both models are for splitting. Beyond C/d_b = 2.5 they promise strength that is not there."))
    calc.tables += published().tables
    calc.lines += published().lines
    quoted = [models[-1] if x.Atr else models[0]] + [fitted] * (fitted.inside(**values) and not x.Atr)
    found = [_("{fs} by {name}", fs=Q(fs, STRESS, 3), name=m.name) for m in quoted if (fs := reached[m.id])]
    weakest = min(fs for model in quoted if (fs := reached[model.id]))
    if calc.compare(
        "bars_yield",
        _("Yield strength against what the lap holds"),
        ("f_y", Q(x.fy, STRESS)),
        ("f_s", Q(weakest, STRESS)),
    ):
        sentence = _("But the bars yield first: the bond alone would hold f_s = {found}.", found=found)
    else:
        sentence = _(
            "The lap may fail before the bars yield: it holds f_s = {found}; f_y is {fy}.",
            found=found,
            fy=Q(x.fy, STRESS),
        )
    calc.verdict(PATTERNS[pattern], sentence)
    return Splice(pattern, Cb, Cs, models, values)


def crack(sketch: Sketch, start: tuple[float, float], end: tuple[float, float], seed: int, width: float = 2.5) -> None:
    along = np.linspace(0, 1, 8)
    dx, dy = end[0] - start[0], end[1] - start[1]
    wobble = 0.1 * jitter(seed, 8) * np.sin(np.pi * along) / max(np.hypot(dx, dy), 1)
    sketch.line(start[0] + dx * along - dy * wobble, start[1] + dy * along + dx * wobble, BAD, width)


def section(splice: Splice) -> Panel:
    """Two laps in the bottom of a beam, in bar diameters, with the bars' centres at y = 0."""
    Cb, Cs, pattern = splice.Cb, splice.Cs, splice.pattern
    half, soffit = 2 + 2 * Cs, -0.5 - Cb
    wide, deep = still(2 + SPACING.high, half), still(COVER.high, Cb)
    top = max(4.0, min(Cb, Cs) + 1)
    sketch = Sketch("section", _("How the concrete splits"), (-1.22 * wide, 1.22 * wide), (-deep - 2.5, top + 0.5),
                    span=6, height=15)  # fmt: skip
    sketch.box(-half, soffit, half, top, edge=None)
    sketch.line([-half, -half, half, half], [top, soffit, soffit, top], INK, 1.5)
    ring, turn = 0.5 + min(Cb, Cs), np.linspace(-np.pi / 2, np.pi / 2, 16)
    centres = (-1 - Cs, 1 + Cs)
    for centre in centres:
        xs, ys = 0.5 + ring * np.cos(turn), ring * np.sin(turn)
        sketch.area(centre + np.append(xs, -xs), np.append(ys, -ys), tint(TENSION, 0.13))
    for seed, centre in enumerate(centres):
        for way in (-1, 1):
            if pattern == "pull-out":
                sketch.disc(centre + way / 2, 0, 0.72, tint(BAD, 0.3), BAD)
            elif pattern == "v-notch":
                crack(sketch, (centre + way, 0), (centre + way * (1 + min(2.2 * (Cb + 0.5), 0.9 * Cs)), soffit), seed)
            else:
                crack(sketch, (centre + way, 0), (centre + way * (1 + Cs), 0), 3 * seed + way)
        if pattern in ("face-and-side", "v-notch"):
            crack(sketch, (centre, 0), (centre, soffit), 7 + seed)
    for centre in centres:
        for way in (-1, 1):
            sketch.disc(centre + way / 2, 0, 0.5, TENSION)
    db = splice.values["db"]
    sketch.dimension((-Cs, 0), (Cs, 0), 2.0, sym("2C_s = {s}", s=Q(2 * Cs * db, LENGTH, 3)))
    sketch.dimension((half, soffit), (half, -0.5), -0.05 * wide, None)
    sketch.label(half, soffit - 0.3, sym("C_b = {c}", c=Q(Cb * db, LENGTH, 3)), "s", MUTED)
    return sketch


def over_root(u: Any, fc: Any) -> Any:
    return u / KSC / np.sqrt(fc / KSC)


def over_tests(x: Case, splice: Splice, along: str, title: Msg, axis: Axis, first: float) -> Panel:
    """u/√f′c against one ratio. The curves hold the other at its present value; the tests each have their own."""
    values, tests = splice.values, load("lap_splices")
    up = Axis(sym("u/√f′_c, ksc"), 0, still(6, reach(x.own, lambda t: over_root(t.u, t.fc))))
    chart = Chart(along, title, axis, up, span=6, height=15)

    def position(some: Tests) -> tuple[Any, Any]:
        return some[along], over_root(some.u, some.fc)

    about, thin = {"fc": STRESS, "C_over_db": RATIO, "ls_over_db": RATIO}, tests.C_over_db < 1.3
    draw_tests(chart, tests.where(thin), position, about=about, name=_("tests, C/d_b ≈ 1"))
    draw_tests(chart, tests.where(~thin), position, about=about, name=_("tests, C/d_b ≈ 1.6"), symbol="square-open",
               own=x.own)  # fmt: skip
    root = KSC * np.sqrt(x.fc / KSC)
    others = {name: value for name, value in values.items() if name != along}
    draw_models(chart, splice.models, along, np.linspace(first, axis.high, 70), over=root, **others)
    chart.vertical(values[along], color=style.ACCENT, dash="solid")
    return chart


def strength(x: Case, splice: Splice, axis: Axis) -> Panel:
    chart = Chart("stress", _("Twice the lap does not hold twice the force"), axis,
                  Axis(sym("f_s"), 0, still(8000 * KSC, x.fy), STRESS), span=6, height=15)  # fmt: skip
    laps = np.linspace(2, axis.high, 59)
    others = {name: value for name, value in splice.values.items() if name != "ls_over_db"}
    draw_models(chart, splice.models, "ls_over_db", laps, over=1 / (4 * laps), **others)
    chart.horizontal(x.fy, sym("f_y"), TENSION)
    chart.vertical(x.ls_over_db, color=style.ACCENT, dash="solid")
    return chart


def draw(x: Case, splice: Splice) -> list[Panel]:
    laps = Axis(sym("l_s/d_b"), 0, still(LAP.high, x.ls_over_db, reach(x.own, lambda t: t.ls_over_db)))
    rings = Axis(sym("C/d_b"), 0, still(COVER.high, splice.values["C_over_db"], reach(x.own, lambda t: t.C_over_db)))
    return [
        section(splice),
        over_tests(x, splice, "C_over_db", _("More concrete round the bar: more bond"), rings, 0.1),
        over_tests(x, splice, "ls_over_db", _("A longer lap: less mean bond stress"), laps, 2.0),
        strength(x, splice, laps),
    ]


LAB = Lab(
    "lap-splice",
    7,
    _("Splitting of a lap splice"),
    inputs=(
        COVER,
        SPACING,
        LAP,
        inputs.fc(400 * KSC, 200 * KSC, 1100 * KSC, main=True),
        Number("C_over_db", _("cover and half spacing, both at once"), RATIO, 0.5, 3, step=0.025, limits=(0.1, 20.0)),
        inputs.bar("DB25", tuple(name for name in DIAMETERS if name.startswith("DB"))),
        inputs.fy(),
        Number("Atr", _("stirrup area across the split, for each lap"), AREA, 0, 3 * CM**2, default=0.0,
               limits=(0.0, 2000.0)),
        inputs.size("s", _("stirrup spacing"), 15 * CM, 5 * CM, 40 * CM, when=lambda x: x.Atr > 0),
        Number("fyt", _("yield strength of the stirrups"), STRESS, 2400 * KSC, 5000 * KSC, default=4000 * KSC,
               step=100 * KSC, limits=(1500 * KSC, 8500 * KSC), when=lambda x: x.Atr > 0),
    ),
    either=(("C_over_db", COVER.name), ("C_over_db", SPACING.name)),
    presets=(
        Preset(_("Crowded bars: a side split"), cover_over_db=2, spacing_over_db=2),
        Preset(_("A slab: a V notch"), cover_over_db=1, spacing_over_db=8),
        Preset(_("A long lap in high-strength concrete"), C_over_db=0.975, ls_over_db=56.8, fc="1064ksc", bar="DB36"),
        Preset(_("Stirrups along the lap"), C_over_db=1, Atr="0.785cm2", s="10cm"),
        Preset(_("Outside the tests: a negative strength"), cover_over_db=0.6, ls_over_db=40),
    ),
    calculate=calculate,
    draw=draw,
    dataset="lap-splice",
)  # fmt: skip
