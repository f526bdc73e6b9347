"""The challenges of the shear labs."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.kit import Challenge
from rcteach.labs.kit.lab import Outcome


def _passes_using(outcome: Outcome, name: str, share: float) -> bool:
    calc = outcome.calc
    return calc.passed and any(check.name == name and (check.utilisation or 0) >= share for check in calc.checks)


FLAT_CRACK = Challenge(
    "flat-crack",
    _("Find a point where a crack would run at 30° to the axis, to within 3°."),
    start={"x_over_L": "0.3", "y_over_h": "0.2"},
    free=["x_over_L", "y_over_h"],
    met=lambda outcome: abs(outcome.result("alpha") - 60) <= 3,
    solution={"x_over_L": "0.2", "y_over_h": "0.62"},
)
MOST_STEEL = Challenge(
    "most-steel",
    _("Give this beam as much steel as you can, to within 10 %, while it still fails in flexure."),
    start={"a_over_d": "4"},
    free=["rho"],
    met=lambda outcome: _passes_using(outcome, "flexure_first", 0.93),
    solution={"rho": "0.01"},
)
SAFE_FIT = Challenge(
    "safe-fit",
    _("Turn the fit into a design formula: no test may fall short, and the mean may be at most 1.6."),
    start={"model": "refit-power"},
    free=["A_power", "B_power"],
    met=lambda outcome: outcome.result("unsafe") == 0 and outcome.result("mean") <= 1.6,
    solution={"A_power": "7.4"},
)
WIDEST_SPACING = Challenge(
    "widest-spacing",
    _("Set the spacing yourself: pass every check, with no more than 5 % of strength to spare."),
    start={"Vu": "32t", "bar": "DB10", "spacing": "35cm"},
    free=["spacing"],
    met=lambda outcome: "spacing" in outcome.case.given and _passes_using(outcome, "strength", 0.953),
    solution=[{"spacing": "10.5cm"}, {"spacing": "8.5cm"}, {"spacing": "21cm"}],
)
NARROWEST_WEB = Challenge(
    "narrowest-web",
    _("No stirrups can save this web. Widen it until it passes, and its struts are still at least 80 % used."),
    start={"Vu": "45t", "bar": "DB12", "legs": "3", "b": "15cm"},
    free=["b"],
    met=lambda outcome: _passes_using(outcome, "section", 0.8),
    solution=[{"b": "29cm"}, {"b": "32cm"}],
)
