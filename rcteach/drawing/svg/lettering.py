"""Words in a picture. With no font to measure, their widths are those of an ordinary sans-serif."""

from __future__ import annotations

import html
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rcteach.drawing.panel import Json
from rcteach.drawing.style import PAPER
from rcteach.drawing.svg.frame import EM, Frame

LINE, SMALL = 1.25, 0.75
SIDES = {"n": (0, -1), "s": (0, 1), "e": (1, 0), "w": (-1, 0), "ne": (1, -1), "nw": (-1, -1), "se": (1, 1),
         "sw": (-1, 1), "c": (0, 0)}  # fmt: skip
_SHIFTS = {"sub": 0.22 * EM, "sup": -0.4 * EM}


class Box(NamedTuple):
    x: float
    y: float
    w: float
    h: float

    def meets(self, other: Box) -> bool:
        across = self.x < other.x + other.w + 3 and other.x < self.x + self.w + 3
        return across and self.y < other.y + other.h and other.y < self.y + self.h


def _runs(line: str) -> Iterator[tuple[str, float]]:
    """Each stretch of plain text, and how far it is lowered."""
    shift = 0.0
    for index, piece in enumerate(re.split(r"<(/?\w+)[^>]*>", line)):
        if index % 2:
            shift = _SHIFTS.get(piece, 0.0)
        elif piece:
            yield html.unescape(piece), shift


def _advance(letter: str) -> float:
    if unicodedata.category(letter) == "Mn":
        return 0.0
    if letter in " \xa0.,:;′'|!iIljftr()[]/·-เ":
        return 0.3
    return 0.86 if letter in "mwMW%→←ฒณญ" else 0.69 if letter.isupper() else 0.57


def size(words: str) -> tuple[float, float]:
    lines = words.split("<br>")
    widths = (sum(sum(map(_advance, run)) * (SMALL if shift else 1) for run, shift in _runs(line)) for line in lines)
    return max(widths) * EM, len(lines) * LINE * EM


def wrapped(words: str, room: float) -> str:
    lines = [""]
    for word in words.split(" "):
        if lines[-1] and size(f"{lines[-1]} {word}")[0] > room:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return "<br>".join(lines)


def text(
    words: str,
    x: float,
    y: float,
    *,
    anchor: str = "middle",
    bold: bool = False,
    upright: bool = False,
    size: float = EM,
) -> str:
    """Lines of our own HTML, centred on the height y."""
    look = f' text-anchor="{anchor}"' if anchor != "middle" else ""
    look += ' font-weight="bold"' if bold else ""
    look += f' font-size="{size:.1f}"' if size != EM else ""
    look += f' transform="rotate(-90 {x:.0f} {y:.0f})"' if upright else ""
    lines, written = words.split("<br>"), []
    for row, line in enumerate(lines):
        level, spans = 0.0, ""
        for run, shift in _runs(line):
            small = ' font-size="75%"' if shift else ""
            run = html.escape(run, quote=False)
            spans += f'<tspan dy="{shift - level:.1f}"{small}>{run}</tspan>' if shift or level else run
            level = shift
        base = y + (row - (len(lines) - 1) / 2) * LINE * size + 0.35 * size
        written.append(f'<text x="{x:.0f}" y="{base:.0f}"{look}>{spans}</text>')
    return "".join(written)


@cache
def _shifts(dx: int, dy: int) -> list[tuple[float, float]]:
    """Moves from a label's own place, the least first. One back across its point counts double."""
    grid = [(i * 0.9 * EM, j * 0.45 * EM) for i in range(-8, 9) for j in range(-14, 15)]
    return sorted(grid, key=lambda s: math.hypot(s[0], 1.2 * s[1]) + max(0, -s[0] * dx) + max(0, -s[1] * dy))


def _place(label: Json, x: float, y: float, frame: Frame, taken: Sequence[Box]) -> Box | None:
    w, h = size(label["html"])
    w *= 1.06 if label["bold"] else 1
    w, h = (h, w) if label["upright"] else (w, h)
    dx, dy = SIDES[label["side"]]
    gap = (0.45 if label["bold"] else 0.25) * EM * (0.8 if dx and dy else 1)
    left, top = x - w / 2 + dx * (w / 2 + gap + 1), y - h / 2 + dy * (h / 2 + gap - 1)

    def moved(across: float, down: float) -> Box:
        inside = max(frame.left, min(left + across, frame.right - w)), max(frame.top, min(top + down, frame.bottom - h))
        return Box(*inside, w, h)

    for box in (moved(*shift) for shift in _shifts(dx, dy)):
        if not any(box.meets(other) for other in taken):
            return box
        if label["spare"]:
            return None
    return moved(0, 0)


def labels(labels: Sequence[Json], frame: Frame) -> str:
    """Each on its own side of its point, or else in the nearest free place, with a leader line."""
    taken, written = list[Box](), []
    for label in labels:
        x, y = frame.x(label["x"]), frame.y(label["y"])
        if not frame.holds(x, y) or not (box := _place(label, x, y, frame, taken)):
            continue
        taken.append(box)
        end = min(max(x, box.x), box.x + box.w), min(max(y, box.y), box.y + box.h)
        if math.dist(end, (x, y)) > 1.1 * EM:
            leader = f"M{x:.0f} {y:.0f} {end[0]:.0f} {end[1]:.0f}"
            written.append(f'<path d="{leader}" stroke="{label["color"]}" stroke-width=".7" stroke-opacity="1"/>')
        part = f' data-part="{label["part"]}"' if "part" in label else ""
        words = text(label["html"], box.x + box.w / 2, box.y + box.h / 2, bold=label["bold"], upright=label["upright"])
        written.append(f'<g fill="{label["color"]}"{part}>{words}</g>')
    halo = f'stroke="{PAPER}" stroke-opacity=".85" stroke-width="3" stroke-linejoin="round" paint-order="stroke"'
    return f"<g {halo}>{''.join(written)}</g>"
