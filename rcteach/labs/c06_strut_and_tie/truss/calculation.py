"""The drawing through its check, beside the region's reference, and the verdict on it."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.formula import formula
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import MOMENT, PERCENT, Moment, Q, Ratio
from rcteach.design.trusses.drawn import DrawnCheck, check_drawing, check_reference
from rcteach.design.trusses.region import Region
from rcteach.labs.c06_strut_and_tie.truss.case import Inputs
from rcteach.labs.kit import Calc


@dataclass(frozen=True, kw_only=True)
class Model:
    region: Region
    found: DrawnCheck
    reference: DrawnCheck

    @property
    def ratio(self) -> float | None:
        """Of its score to the reference's, if that passes its checks."""
        mine, best = self.found.score, self.reference.score
        return mine / best if mine is not None and best and self.reference.ok else None


@formula("r", names={"mine": "ΣT·l", "best": "S_ref"})
def score_ratio(mine: Moment, best: Moment) -> Ratio:
    return mine / best


def ranking(model: Model) -> Msg:
    score, ratio = Q(model.found.score or 0.0, MOMENT, 3), model.ratio
    if model.found is model.reference:
        return _("This is the reference, which scores {score}: press Clear, and draw your own.", score=score)
    if ratio is None:
        return _("It scores {score}.", score=score)
    gap = Q(round(abs(ratio - 1), 2), PERCENT)
    if not gap.value:
        return _("It scores {score}, as the reference does.", score=score)
    if ratio > 1:
        return _("It scores {score}: {gap} more tie steel than the reference.", score=score, gap=gap)
    return _("It scores {score}: {gap} less tie steel than the reference.", score=score, gap=gap)


def calculate(x: Inputs, calc: Calc) -> Model:
    brief = x.brief()
    region, reference = brief.region, check_reference(brief, x.code)
    found = check_drawing(brief, x.model, x.code) if x.gave(Inputs.model) else reference
    model = Model(region=region, found=found, reference=reference)
    calc.include(found.record)
    if x.region == "corbel":
        calc.controls.span(Inputs.a, x.w1 / 2, max(x.h, x.w1))
    elif x.region not in ("anchorage", "corner"):
        margin = x.column / 2 if x.region == "pile-cap" else x.w1
        calc.controls.span(Inputs.a, margin, x.L - margin)
    if model.ratio is not None and found.score is not None and reference.score:
        calc.solved(_("The reference's score"), "S_ref", reference.score, MOMENT, result="score_reference")
        calc.step(_("Against the reference"), score_ratio, mine=found.score, best=reference.score, result="ratio")
    if found.ok:
        calc.verdict(_("The model works."), ranking(model), ok=True)
    else:
        failed = (sym("{text}.", text=check.text) for check in found.checks if not check.ok)
        calc.verdict(*(found.advice[:2] or [next(failed)]), ok=False)
    return model
