"""A way to hear of each choice as it is made, so that those made before a refusal are not lost with the result."""

from __future__ import annotations

from rcteach.codes.bars import Bars
from rcteach.codes.curtailment import Ends, Place, Run


class Choices:
    """This one keeps nothing."""

    def bars(self, place: Place, *, whole: Bars, cut: Bars) -> None:
        """The bars at a peak, and those of them that are cut."""

    def supports(self, *, column: float, la: float | None) -> None:
        """`la` is None where there are no bottom bars."""

    def ends(self, run: Run, ends: Ends, *, shortest: Ends, bounds: tuple[float, float]) -> None:
        """`bounds` are the distances from the support between which the cut can lie."""
