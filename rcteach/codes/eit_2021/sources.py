"""What today's Thai rules are cited as, and the regulation's two sets of φ."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.formula import Formula

REF = "EIT 011008-21"
REGULATION = "Ministerial Regulation 2566"
PARENT = "ACI 318-11"  # stands in for the clauses that were not seen
PHI = f"{REGULATION} §8"


def cited(rule: Formula, ref: str) -> Formula:
    """Another edition's formula, which this one repeats."""
    return Formula(rule.fn, rule.symbol, rule.units, ref, rule.names)


@dataclass(frozen=True, kw_only=True)
class Factors:
    bending: float  # and tension
    shear: float  # and torsion
    spiral: float
    tied: float  # and bearing


CONTROLLED = Factors(bending=0.90, shear=0.85, spiral=0.75, tied=0.70)
UNCONTROLLED = Factors(bending=0.75, shear=0.70, spiral=0.625, tied=0.60)
