"""Where a panel's points fall, in pixels."""

from __future__ import annotations

import math
from dataclasses import dataclass

from rcteach.drawing.panel import Json

EM = 14


@dataclass(frozen=True)
class Frame:
    """`foot` is where the panel ends, under its axis. A logarithmic axis's range is in powers of ten."""

    left: float
    top: float
    right: float
    bottom: float
    foot: float
    xaxis: Json
    yaxis: Json

    @classmethod
    def of(cls, panel: Json, width: float, top: float) -> Frame:
        xaxis, yaxis = panel["layout"]["xaxis"], panel["layout"]["yaxis"]
        most = panel["height"] * EM
        if not panel["toScale"]:
            words = yaxis.get("ticktext", ["00,000"])
            longest = max(len(word.replace("<sub>", "").replace("</sub>", "")) for word in words)
            left = (1.9 + 0.52 * longest) * EM
            return cls(left, top + 0.6 * EM, width - 1.3 * EM, top + most - 3.1 * EM, top + most, xaxis, yaxis)
        across, up = (axis["range"][1] - axis["range"][0] for axis in (xaxis, yaxis))
        scale = min(width / across, most / up)
        bottom, spare = top + max(up * scale, panel["leastHeight"] * EM), (width / scale - across) / 2
        wider = {"range": [xaxis["range"][0] - spare, xaxis["range"][1] + spare]}
        return cls(0, top, width, bottom, bottom, wider, yaxis)

    def x(self, value: float) -> float:
        return self.left + _share(self.xaxis, value) * (self.right - self.left)

    def y(self, value: float) -> float:
        return self.bottom - _share(self.yaxis, value) * (self.bottom - self.top)

    def holds(self, x: float, y: float) -> bool:
        return self.left - 1 <= x <= self.right + 1 and self.top - 1 <= y <= self.bottom + 1


def _share(axis: Json, value: float) -> float:
    low, high = axis["range"]
    if axis.get("type") == "log":
        value = math.log10(max(value, 1e-12))
    return float((value - low) / (high - low))
