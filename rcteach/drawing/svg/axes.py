"""A chart's grid, ticks and titles."""

from __future__ import annotations

import math

from rcteach.drawing.panel import Json
from rcteach.drawing.style import GRID, MUTED
from rcteach.drawing.svg import lettering
from rcteach.drawing.svg.frame import EM, Frame


def ticks(axis: Json, most: float) -> list[tuple[float, str]]:
    """The axis's own ticks, or else round numbers: about `most` of them, or fewer."""
    if "tickvals" in axis:
        return list(zip(axis["tickvals"], axis["ticktext"], strict=True))
    low, high = sorted(axis["range"])
    if axis["type"] == "log":
        digits = (1,) if axis["dtick"] == 1 else (1, 2, 5)
        every = [digit * 10.0**power for power in range(math.floor(low), math.ceil(high) + 1) for digit in digits]
        values = [value for value in every if low - 1e-9 <= math.log10(value) <= high + 1e-9]
    else:
        power = 10.0 ** math.floor(math.log10((high - low) / most))
        step = next(digit * power for digit in (1, 2, 5, 10) if (high - low) / (digit * power) <= most)
        values = [n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
    return [(value, f"{value:,.9f}".rstrip("0").rstrip(".").replace("-", "−")) for value in values]


def _title(axis: Json, x: float, y: float, room: float, upright: bool) -> str:
    words = axis["title"]["text"]
    shrink = min(1.0, room / max(lettering.size(words)[0], 1))
    return lettering.text(words, x, y, upright=upright, size=shrink * EM) if words else ""


def drawn(layout: Json, frame: Frame) -> str:
    left, top, right, bottom = frame.left, frame.top, frame.right, frame.bottom
    grid, words = [], []
    for value, tick in ticks(layout["xaxis"], max(4, (right - left) / (4 * EM))):
        grid.append(f"M{frame.x(value):.0f} {top:.0f}V{bottom:.0f}")
        words.append(lettering.text(tick, frame.x(value), bottom + 0.8 * EM))
    for value, tick in ticks(layout["yaxis"], max(4, (bottom - top) / (2.5 * EM))):
        grid.append(f"M{left:.0f} {frame.y(value):.0f}H{right:.0f}")
        words.append(lettering.text(tick, left - 4, frame.y(value), anchor="end"))
    return (
        f'<path d="{"".join(grid)}" stroke="{GRID}"/>'
        f'<path d="M{left:.0f} {top:.0f}V{bottom:.0f}H{right:.0f}" fill="none" stroke="{MUTED}"/>{"".join(words)}'
        + _title(layout["xaxis"], (left + right) / 2, bottom + 2.2 * EM, right - left + 2 * EM, False)
        + _title(layout["yaxis"], 0.8 * EM, (top + bottom) / 2, bottom - top + EM, True)
    )
