"""Each region as a challenge: from nothing, a truss that works and is about as lean as the reference."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.core.units import PERCENT, Q
from rcteach.labs.c06_strut_and_tie.truss.case import REGIONS
from rcteach.labs.kit import Challenge
from rcteach.labs.kit.lab import Outcome

SPARE = 0.1


def _lean(outcome: Outcome) -> bool:
    ratio = outcome.model.ratio
    return bool("model" in outcome.case.given and outcome.calc.passed and ratio and ratio <= 1 + SPARE)


def _challenge(region: str, solution: str, **start: str) -> Challenge:
    """Its sizes are not the region's usual ones, so that a nudge of the first truss on show does not meet it."""
    goal = _(
        "In {region}, draw a truss that works, with at most {spare} more tie steel than the reference.",
        region=REGIONS[region],
        spare=Q(SPARE, PERCENT),
    )
    opening = {"region": region, "model": "-", **start}
    return Challenge(region, goal, start=opening, free=["model"], met=_lean, solution={"model": solution})


CHALLENGES = (
    _challenge("deep-beam", "AB AC BC", a="180cm"),
    _challenge("pile-cap", "AB AC BD CD BC", a="90cm"),
    _challenge("corbel", "D:-500:500 E:-100:100 AD AE DE BD CE", a="25cm"),
    _challenge("anchorage", "E:600:250 F:600:-250 AB AE BF EF CE DF", w1="40cm"),
    _challenge("corner", "E:-500:700 F:-100:100 AE CE BF DF EF", h="80cm"),
    _challenge("dapped-end", "D:350:900 E:750:550 F:350:100 AD AE DE DF EF BF CE CD BC", a="130cm"),
    _challenge("wall", "D:0:2600 E:2700:200 AD CD DE CE BE BC", a="270cm"),
)
