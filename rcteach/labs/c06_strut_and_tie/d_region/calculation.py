"""A region's truss through the check of any model, and the verdict on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Length, Q
from rcteach.design.trusses.check import TrussCheck, check_truss
from rcteach.design.trusses.corbel import Corbel, check_corbel
from rcteach.design.trusses.model import TrussModel
from rcteach.drawing.struts import Window
from rcteach.labs.c06_strut_and_tie.d_region.case import Inputs
from rcteach.labs.c06_strut_and_tie.d_region.regions import region
from rcteach.labs.kit import Calc


@dataclass(frozen=True, kw_only=True)
class Model:
    given: TrussModel
    fittings: Sequence[Window]
    found: TrussCheck


@formula("z", names={"y_tie": "y_tie", "y_node": "y_node"})
def lever_arm(h: Length, y_tie: Length, y_node: Length) -> Length:
    return h - y_tie - y_node


def caution(x: Inputs, calc: Calc) -> None:
    if x.brace == "no":
        calc.warn(_("With no diagonal this truss stands only because its shape suits this one load."))
    if x.region == "pile-cap" and not at_most(x.b, x.pile):
        text = _(
            "The truss is thicker than a pile is wide. Its nodes are checked as if each pile bore on the whole "
            "thickness, {b}.",
            b=Q(x.b, LENGTH),
        )
        calc.warn(text)


def calculate(x: Inputs, calc: Calc) -> Model:
    drawn = region(x)
    found = check_truss(drawn.model, code=x.code)
    model, advice = Model(given=drawn.model, fittings=drawn.fittings, found=found), list(found.advice)
    calc.step(_("Lever arm"), lever_arm, h=x.h, y_tie=x.y_tie, y_node=x.y_node, result="z")
    calc.include(found.record)
    if found.unbalanced:
        calc.verdict(*advice, drawn.loose, ok=False)
        return model
    if x.region == "corbel":
        shape = Corbel(b=x.b, h=x.h, d=x.h - x.y_tie, h_tip=x.h_tip, a=x.a, w1=x.w1, end=x.end, cover=x.cover, fc=x.fc)
        advice += check_corbel(calc, x.code, shape, Pu=x.Pu)
    caution(x, calc)
    steel = _("The main tie carries {T}, and needs A_s = {As}.", T=calc.results["T"], As=calc.results["As"])
    if calc.passed:
        calc.verdict(_("The model works."), steel, ok=True)
    else:
        calc.verdict(*(advice[: 1 if calc.faults else 2] or [steel]), ok=False)
    return model
