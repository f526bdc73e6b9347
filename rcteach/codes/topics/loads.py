"""Factored loads."""

from typing import Protocol

from rcteach.core.formula import Formula


class Loads(Protocol):
    wu: Formula  # of wD and wL
