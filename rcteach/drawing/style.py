"""The course's colours. Compression is always blue and tension always vermilion, so no other thing takes those two."""

from __future__ import annotations

from typing import Any

COMPRESSION = "#0068a5"
TENSION = "#c44d00"
INK = "#22262b"
MUTED = "#5f6770"
FAINT = "#a9b0b7"
GRID = "#e9ebee"
CONCRETE = "#ecebe6"
PAPER = "#ffffff"
GOOD = "#00785a"
BAD = "#b3123f"
ACCENT = "#6a3fb5"  # the present case
GHOST = "#9aa0a8"

SERIES = ("#22262b", "#00785a", "#a8438b", "#8f6b00", "#6a3fb5", "#0a7f8a", "#7a4a2b", "#5c7a00", "#b3123f", "#5f6770")
MARKERS = ("circle", "square", "diamond", "triangle-up", "triangle-down", "pentagon", "hexagon", "bowtie", "hourglass")
DASHES = ("solid", "dot", "dashdot", "longdashdot")  # a plain dash is kept for "outside the tested range"


def tint(color: str, opacity: float) -> str:
    red, green, blue = (int(color[i : i + 2], 16) for i in (1, 3, 5))
    return f"rgba({red},{green},{blue},{min(max(opacity, 0), 1):.2f})"


def series(index: int) -> dict[str, Any]:
    """The colour and dash of one among several curves, as keywords for `line`."""
    return {"color": SERIES[index % len(SERIES)], "dash": DASHES[index % len(DASHES)]}
