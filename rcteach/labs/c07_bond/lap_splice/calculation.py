"""The pattern in which a lap splits, and the stress at which each model says that it does."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any

from rcteach.codes.bars import DIAMETERS
from rcteach.core.formula import formula, least
from rcteach.core.text import _
from rcteach.core.units import STRESS, Length, Q, Ratio, Stress
from rcteach.labs.c07_bond.lap_splice.case import Inputs
from rcteach.labs.kit import Calc
from rcteach.labs.over_tests import statistics_table
from rcteach.research import bond
from rcteach.research.data import load
from rcteach.research.model import Model

PULLS_OUT = 2.5  # the C/db beyond which more concrete no longer helps
NOTCHES = 4.0  # the Cs/Cb from which a V notch is drawn; the change is gradual
PATTERNS = {
    "side": _("The bars are closer to each other than to the face: the concrete splits along their plane."),
    "face-and-side": _("The cover is the thinnest ring: it cracks to the face first, then splits to the sides."),
    "v-notch": _("The bars are far apart under a thin cover: each lap breaks out a V-shaped notch."),
    "pull-out": _("There is so much concrete all round that the ribs shear it off before it splits: pull-out."),
}


@dataclass(frozen=True, kw_only=True)
class Splice:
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
    title = _("Stress that the bar has then reached")
    return calc.step(title, stress_reached, u=u, ls_over_db=values["ls_over_db"], result=f"fs_{name}")


def calculate(x: Inputs, calc: Calc) -> Splice:
    Cb, Cs = (x.C_over_db, x.C_over_db) if x.C_over_db else (x.cover_over_db, x.spacing_over_db / 2)
    db = DIAMETERS[x.bar]
    C = calc.step(_("The thinnest ring of concrete"), thinnest_ring, Cb=Cb, Cs=Cs, result="C_over_db")
    calc.controls.show(Inputs.C_over_db, C)
    calc.controls.show(Inputs.cover_over_db, Cb)
    calc.controls.show(Inputs.spacing_over_db, 2 * Cs)
    calc.step(_("Lap length"), lap_length, ls_over_db=x.ls_over_db, db=db, result="ls")
    values = {"fc": x.fc, "C_over_db": C, "ls_over_db": x.ls_over_db, "db": db, "Atr": x.Atr, "fyt": x.fyt, "s": x.s}
    models = list(bond.MODELS.values())
    if x.has_stirrups():
        models.append(bond.ORANGUN_WITH_STIRRUPS)
    reached = {model.id: predict(calc, model, values) for model in models}
    fitted, pattern = bond.MODELS["kiatyuttachat"], pattern_of(Cb, Cs)
    calc.result("pattern", pattern)
    calc.warn(fitted.why_outside(**values))
    if x.has_stirrups():
        calc.warn(_("The tests had no stirrups along the lap, and only the formula of Orangun et al. counts them."))
    if C > PULLS_OUT:
        calc.warn(_("Both models are for splitting. Beyond C/d_b = 2.5 they promise strength that is not there."))
    calc.include(published())
    quoted = [bond.ORANGUN_WITH_STIRRUPS if x.has_stirrups() else bond.MODELS["orangun"]]
    if fitted.inside(**values) and not x.has_stirrups():
        quoted.append(fitted)
    found = [_("{fs} by {name}", fs=Q(fs, STRESS, 3), name=m.name) for m in quoted if (fs := reached[m.id])]
    weakest = min(fs for model in quoted if (fs := reached[model.id]))
    fy = Q(x.fy, STRESS)
    title = _("Yield strength against what the lap holds")
    if calc.compare("bars_yield", title, ("f_y", fy), ("f_s", Q(weakest, STRESS))):
        sentence = _("But the bars yield first: the bond alone would hold f_s = {found}.", found=found)
    else:
        sentence = _("The lap may fail before the bars yield: it holds f_s = {found}; f_y is {fy}.", found=found, fy=fy)
    calc.verdict(PATTERNS[pattern], sentence)
    return Splice(pattern=pattern, Cb=Cb, Cs=Cs, models=models, values=values)
