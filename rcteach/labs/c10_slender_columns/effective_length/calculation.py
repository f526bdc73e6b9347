"""The effective length by the code, and the buckled shape by elastic theory."""

from __future__ import annotations

import math
from dataclasses import dataclass

from rcteach.codes import Code
from rcteach.core.formula import formula
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import Q, Ratio
from rcteach.design.slender.restraint import Joint, inertias, restraint
from rcteach.labs.c10_slender_columns.effective_length.inputs import ENDS, Inputs
from rcteach.labs.c10_slender_columns.effective_length.scales import chart_reading, height
from rcteach.labs.kit import Calc
from rcteach.mechanics.buckling import Mode, buckled_shape


@dataclass(frozen=True, kw_only=True)
class Model:
    """`mode` is by elastic theory, and `k` by the code."""

    psi_a: float
    psi_b: float
    sway: bool
    mode: Mode
    k: float


@formula("P_c/P_E")
def _strength(k: Ratio) -> Ratio:
    return 1 / k**2


def restraints(x: Inputs, calc: Calc) -> tuple[float, float]:
    calc.note(_("At each end, ψ is Σ(EI/l) of the columns over Σ(EI/l) of the beams: 0 if fixed, ∞ if pinned."))
    if x.typed():
        return x.psi_a, x.psi_b
    joint = Joint(bc=x.bc, hc=x.hc, lc=x.lc, bb=x.bb, hb=x.hb, lb=x.lb, beams=2 if x.beams == "both" else 1, units=NMM)
    inertias(calc, joint)
    psi_a = restraint(calc, x.code, joint.changed(columns=2 if x.top == "floor" else 1))
    return psi_a, restraint(calc, x.code, joint, end="B") if x.foot == "floor" else ENDS[x.foot][0]


def by_code(code: Code, psi_a: float, psi_b: float, sway: bool, record: Record = QUIET) -> float:
    if sway and math.isinf(psi_a) and math.isinf(psi_b):
        return math.inf
    return code.slenderness.effective_length(record, psi_a=psi_a, psi_b=psi_b, sway=sway)


def calculate(x: Inputs, calc: Calc) -> Model:
    (psi_a, psi_b), sway = restraints(x, calc), x.frame == "sway"
    mode = buckled_shape(psi_b, psi_a, sway)  # from the foot up
    if math.isinf(mode.k):
        words = _("Unstable: pinned at both ends and free to sway, the column is a mechanism, and has no k.")
        calc.check("stable", False, words)
        calc.verdict(words, ok=False)
        return Model(psi_a=psi_a, psi_b=psi_b, sway=sway, mode=mode, k=mode.k)
    k = by_code(x.code, psi_a, psi_b, sway, calc)
    if "alignment chart" in x.code.slenderness.uses:
        reading = chart_reading((height(psi_a, sway) + height(psi_b, sway)) / 2, sway)
        why = _("Three straight scales can only come close to the equation.")
        calc.solved(_("As read from the chart"), "k", reading, result="k_chart", why=why)
    else:
        why = _(
            "The code’s formula takes the place of the alignment chart. The buckled shape is drawn with this value."
        )
        calc.solved(_("By elastic theory"), "k", mode.k, result="k_elastic", why=why)
    ratio = calc.step(_("Critical load over that of a braced, pinned column"), _strength, k=k, result="load_ratio")
    other = by_code(x.code, psi_a, psi_b, not sway)
    if math.isinf(other):
        instead = _("Free to sway, it would be a mechanism.")
    elif sway:
        instead = _("Braced, it would carry {times} times as much.", times=Q((k / other) ** 2, digits=2))
    else:
        instead = _("Free to sway, it would have k = {k}.", k=Q(other, digits=3))
    calc.verdict(
        _(
            "k = {k}: it buckles at {ratio} times the load of a braced, pinned column.",
            k=Q(k, digits=3),
            ratio=Q(ratio, digits=3),
        ),
        instead,
    )
    return Model(psi_a=psi_a, psi_b=psi_b, sway=sway, mode=mode, k=k)
