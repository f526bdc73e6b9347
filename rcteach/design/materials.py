"""What the fields that hold a member's materials and bars are declared with."""

from __future__ import annotations

from typing import Any

from rcteach.codes.bars import Bars, read_bars
from rcteach.core.member import Reads
from rcteach.core.units import KSC

CONCRETES = (80 * KSC, 2000 * KSC)  # for measure(STRESS, within=…)
STEELS = (1500 * KSC, 8500 * KSC)

MaybeBars = Reads[Bars | None, str]


def as_bars(name: str, value: Any, _units: str) -> Bars:
    return value if isinstance(value, Bars) else read_bars(name, str(value))
