"""What an exercise must know of a code in order to name a student's mistakes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Protocol

from rcteach.core.text import Msg

if TYPE_CHECKING:
    from rcteach.codes.code import Code


class Textbook(Protocol):
    units: str  # the system in which its constants hold
    margin_slip: tuple[float, Msg]  # the share of ρ_b that students take for ρ_max, and what to tell them

    @property
    def mistaken_for(self) -> Code:
        """The code whose factors a student of this one is likeliest to use instead."""
