"""The factors of a code that divides the materials' strengths. An exercise that names them needs this topic."""

from typing import Protocol


class PartialFactors(Protocol):
    gamma_c: float
    gamma_s: float
