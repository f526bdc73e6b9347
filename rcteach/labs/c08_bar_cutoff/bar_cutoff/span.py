"""A span's envelopes and its supports, and the runs of bars from each peak."""

from __future__ import annotations

import math
from dataclasses import replace

from rcteach.codes import curtailment
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import CM, LENGTH, Q
from rcteach.design.anchorage import publishing
from rcteach.design.detailing import check_cover
from rcteach.labs.c08_bar_cutoff.bar_cutoff.rules import Run
from rcteach.labs.c08_bar_cutoff.bar_cutoff.steel import PLACES, Steel, reinforce
from rcteach.labs.c08_bar_cutoff.bar_cutoff.web import Web, web
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc, Case
from rcteach.mechanics import bending, envelope
from rcteach.mechanics.envelope import Branch

SIDES = (("_left", -1), ("_right", 1))


def branches(x: Case, calc: Calc) -> dict[str, Branch]:
    """Each side of each peak, by the name of its run."""
    calc.heading(_("The envelopes"))
    load, half = {"wu": x.wu, "Ln": x.L, "L": x.L}, x.wu * x.L / 2
    if x.support in ("simple", "cantilever"):
        simple = x.support == "simple"
        moment = bending.simple_span_moment if simple else bending.cantilever_moment
        Mu = calc.step(_("Factored moment"), moment, **load, result="Mu" if simple else "Mu_left")
        Vu = calc.step(_("Shear at the support"), envelope.shear_by_coefficient, k=1 if simple else 2, **load,
                       names={"Ln": "L"}, result="Vu")  # fmt: skip
        if not simple:
            return {"top_left": Branch(Mu, Vu, Vu, x.wu)}
        return {"bottom" + side: Branch(Mu, 0.0, 0.0, x.wu) for side, _way in SIDES}
    k = curtailment.CONTINUOUS[x.support]
    left, middle, right = (
        calc.step(PLACES[place], envelope.by_coefficient, k=divisor, **load, result="Mu" + place)
        for place, divisor in (("_left", k.left), ("", k.middle), ("_right", k.right))
    )
    calc.step(_("Greatest shear at a support"), envelope.shear_by_coefficient, k=max(k.shears), **load, result="Vu")
    found = {"bottom" + side: Branch(middle, 0.0, (factor - 1) * half, x.wu)
             for (side, _way), factor in zip(SIDES, k.shears, strict=True)}  # fmt: skip
    for side, near, far, factor in (("_left", left, right, k.shears[0]), ("_right", right, left, k.shears[1])):
        title = _("Slope of the negative envelope, {place}", place=_("left") if side == "_left" else _("right"))
        V = calc.step(title, envelope.end_shear, near=near, far=far, **load, result="V" + side)
        found["top" + side] = Branch(near, V, factor * half, x.wu)
    return found


def write_points(calc: Calc, run: Run) -> None:
    """Where the run's moment is zero, where its cut bars are no longer needed, and what must be added to each."""
    branch, steel, clauses = run.branch, run.steel, run.code.cutoff.CLAUSES
    reach = envelope.hogging_reach if branch.hogging else envelope.sagging_reach
    origin = _("From the support's face.") if branch.hogging else _("Each way from midspan.")
    if run.towards in ("continuous", "inflection"):
        calc.step(_("Inflection point"), reach, **vars(branch), M=0.0, symbol="x_0", why=origin,
                  result="inflection" + steel.place)  # fmt: skip
    if run.towards == "inflection":
        calc.step(_("Extension past the inflection point"), curtailment.past_inflection, d=run.d, db=steel.whole.db,
                  Ln=run.L, ref=clauses["negative"])  # fmt: skip
    if steel.cut:
        calc.step(_("Where the cut bars are no longer needed"), reach, **vars(branch), M=steel.kept.phiMn,
                  names={"M": "φM_n"}, why=origin, result="theoretical" + steel.place)  # fmt: skip
        calc.step(_("Extension past that point"), curtailment.extension, d=run.d, db=steel.cut.db,
                  ref=clauses["extension"], result="extension" + steel.place)  # fmt: skip


def runs_of(x: Case, calc: Calc) -> tuple[list[Run], Web]:
    require_depths(x, d=x.d, h=x.h)
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    check_cover(calc, x.code, x.cover, "indoors")
    slenderness = x.L / x.h * (2 if x.support == "cantilever" else 1)
    if slenderness < 2 or x.cover > x.L / 4:
        raise InputError(_("A span of {L} is too short for a depth of {h}: use a strut-and-tie model.",
                           L=Q(x.L, LENGTH), h=Q(x.h, LENGTH)))  # fmt: skip
    if at_most(slenderness, 4):
        calc.fault("slender", _("This is a deep beam. Its bars act as a tie, and should not be cut by these rules."))
    curves = branches(x, calc)
    shear = web(x, calc, max(b.Vu if b.hogging else b.shear(x.L / 2) for b in curves.values()))
    runs: list[Run] = []
    steels: dict[str, Steel] = {}
    for id, branch in curves.items():
        place, way = id.removeprefix("top") if branch.hogging else "", 1 if id.endswith("right") else -1
        if first := place not in steels:
            calc.heading(PLACES[place])
            steels[place] = reinforce(x, calc, place, branch.Mu, shear.minimum)
        if branch.hogging:
            towards = "tip" if x.support == "cantilever" else "inflection"
            where = (x.L if way > 0 else 0.0, -way, x.L - x.cover * (towards == "tip"))
        else:
            towards, where = "simple" if x.support == "simple" else "continuous", (x.L / 2, way, x.L / 2)
        phiVn = None if x.extra == "yes" else shear.phiVn
        runs.append(Run(id, x.code, towards, branch, steels[place], *where, x.d, x.L, phiVn))
        if first:
            write_points(calc, runs[-1])
    return runs, shear


def hook_and_column(x: Case, calc: Calc, runs: list[Run], la: float) -> tuple[float, float]:
    """The hook of the top bars in an outer support, or 0, and the width of the supports."""
    hook = 0.0
    if x.support in ("end", "cantilever"):
        calc.heading(_("The hook in the outer support"))
        bar = next(run.steel.embedded for run in runs if run.id == "top_left")
        hook = x.code.bond.hooked(replace(bar, tied=x.tied == "yes", in_column=True), publishing(calc, {"l_dh": "ldh"}))
    inside = max(hook, la) + x.cover if hook else 0.0
    column = x.column or max(
        math.ceil(inside / (5 * CM) - 1e-9) * 5 * CM, 30 * CM if x.support == "simple" else 40 * CM
    )
    calc.used("column", column)
    calc.result("column", column, LENGTH)
    if hook:
        calc.compare("hook", _("The bars' ends fit in the outer support"), ("", Q(inside, LENGTH)),
                     ("", Q(column, LENGTH)))  # fmt: skip
    return hook, column
