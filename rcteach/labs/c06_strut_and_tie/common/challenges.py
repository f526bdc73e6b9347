"""The challenges of the strut-and-tie labs."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.kit import Challenge
from rcteach.labs.kit.lab import Outcome


def _small_node(outcome: Outcome) -> bool:
    return outcome.calc.passed and min(outcome.model.stresses) >= 0.85 * outcome.model.limit


def _just_ductile(outcome: Outcome) -> bool:
    trial = outcome.model.trial
    others = (part for part in trial.allowed if part != "tie")
    chosen = not outcome.case.given.isdisjoint(("rho", "As"))
    return bool(chosen and outcome.calc.passed and trial.weakest == "tie" and trial.used(*others) >= 0.9)


def _flattest(outcome: Outcome) -> bool:
    used = {check.name: check.utilisation or 0.0 for check in outcome.calc.checks}
    flat = "theta" in outcome.case.given and vars(outcome.case)["theta"] < 40
    return outcome.calc.passed and flat and max(used["struts"], used["angle"]) >= 0.93


def _full_node(outcome: Outcome) -> bool:
    return outcome.calc.passed and max(outcome.model.found.used.values()) >= 0.7


SMALL_NODE = Challenge(
    "small-node",
    _("Make the node pass, with all three faces at 85 % or more of the limit."),
    start={"Vu": "80t", "theta": "45", "w1": "15cm", "w3": "10cm"},
    free=["w1", "w3"],
    met=_small_node,
    solution=[{"w1": "22cm", "w3": "22cm"}, {"w1": "25cm", "w3": "25cm"}, {"w1": "28cm", "w3": "28cm"}],
)
JUST_DUCTILE = Challenge(
    "just-ductile",
    _("Add steel until the next part to fail is 90 % used, while the tie still yields first."),
    start={"rho": "0.002", "anchorage": "plate", "a_over_d": "1.1"},
    free=["rho", "As"],
    met=_just_ductile,
    solution=[{"rho": "0.0084"}, {"rho": "0.0038"}],
)
FLATTEST = Challenge(
    "flattest-struts",
    _("Save stirrups: make the struts as flat as every check allows."),
    start={"theta": "45", "Vu": "48t"},
    free=["theta"],
    met=_flattest,
    solution=[{"theta": "28"}, {"theta": "25.5"}, {"theta": "22.5"}],
)
FULL_NODE = Challenge(
    "full-node",
    _("Lengthen the cap's lever arm until a node is at least 70 % full, and every check still passes."),
    start={"region": "pile-cap", "y_node": "25cm", "anchorage": "plate"},
    free=["y_node"],
    met=_full_node,
    solution=[{"y_node": "3cm"}, {"y_node": "5cm"}],
)
