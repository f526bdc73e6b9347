"""The stiffness and the cracking of the materials."""

from typing import Protocol

from rcteach.core.formula import Formula


class Materials(Protocol):
    Es: float
    Ec: Formula  # of fc
    fr: Formula  # of fc
