"""What the shear labs share: the code's strength of a beam without stirrups, and its caution about size."""

from __future__ import annotations

from rcteach.codes import ACI, Code
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, Q
from rcteach.labs.kit import Calc

DEEP = 600.0  # from this effective depth most tests without stirrups fall short of a formula with no size effect


def unreinforced(code: Code, fc: float, b: float, d: float, rho: float) -> float:
    """The code's Vc with no stirrups."""
    return code.shear.Vc_no_stirrups(fc=fc, b=b, d=d, rho=rho, lambda_s=code.shear.lambda_s(d=d))


def without_stirrups(calc: Calc, code: Code, fc: float, b: float, d: float, rho: float, result: str) -> float:
    """The same, step by step."""
    rules, size = code.shear, 1.0
    if rules.SIZE_EFFECT:
        size = calc.step(_("Size factor"), rules.lambda_s, d=d, result="lambda_s")
    return calc.step(_("Strength of the concrete, with no stirrups"), rules.Vc_no_stirrups, fc=fc, b=b, d=d, rho=rho,
                     lambda_s=size, result=result)  # fmt: skip


def warn_of_size(calc: Calc, code: Code, fc: float, b: float, d: float, rho: float) -> None:
    """For a beam, or a part of one, that has no stirrups."""
    if not code.shear.SIZE_EFFECT and at_most(DEEP, d):
        calc.warn(_("Size effect: with no stirrups and d ≥ {deep}, most tested beams failed below EIT's V_c, here "
                    "{Vc}. ACI 318-19 gives {aci}. Provide at least the minimum stirrups throughout.",
                    deep=Q(DEEP, LENGTH), Vc=Q(unreinforced(code, fc, b, d, rho), FORCE),
                    aci=Q(unreinforced(ACI, fc, b, d, rho), FORCE)))  # fmt: skip
