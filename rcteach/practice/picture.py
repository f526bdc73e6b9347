"""A rendered panel as still SVG, for a sheet that is read or printed where no script runs."""

from __future__ import annotations

import html
import math
import re
import unicodedata
import zlib
from collections.abc import Callable, Iterator
from itertools import groupby, product
from typing import NamedTuple

from rcteach.core.units import number
from rcteach.drawing.panel import Json
from rcteach.drawing.style import GRID, INK, MUTED
from rcteach.labs.kit.inputs import round_step

EM = 13.0
ROW = 40 * EM  # the width of a row of panels
WIDE = 1.55  # how much larger a row is across the whole page
_DASHES = {"dot": "3 3", "dash": "9 9", "longdash": "15 15", "dashdot": "9 3 3 3", "longdashdot": "15 6 3 6"}
_CORNERS = {"square": (4, 45), "diamond": (4, 0), "triangle-up": (3, -90), "triangle-down": (3, 90),
            "triangle-left": (3, 180), "triangle-right": (3, 0), "pentagon": (5, -90)}  # fmt: skip
_NUDGES = sorted(product(range(-6, 7), range(-8, 9)), key=lambda step: math.hypot(1.6 * step[0], step[1]))


class Box(NamedTuple):
    x: float
    y: float
    w: float
    h: float

    def meets(self, other: Box) -> bool:
        across = self.x < other.x + other.w + 2 and other.x < self.x + self.w + 2
        return across and self.y < other.y + other.h and other.y < self.y + self.h


def _scale(axis: Json, start: float, end: float) -> Callable[[float], float]:
    (low, high), log = axis["range"], axis.get("type") == "log"
    return lambda value: (
        start + ((math.log10(max(value, 1e-12)) if log else value) - low) / (high - low) * (end - start)
    )


def _size(markup: str) -> tuple[float, float]:
    """About the room that text takes."""
    lines = [html.unescape(re.sub("<.*?>", "", line)) for line in markup.split("<br>")]
    widths = (
        sum(0.3 if c in " \xa0.,·′il" else 0.6 for c in line if unicodedata.category(c) != "Mn") for line in lines
    )
    return EM * max(widths), 1.25 * EM * len(lines)


def _text(markup: str, x: float, y: float, color: str = INK, *, bold: bool = False, upright: bool = False) -> str:
    """Text centred on a point."""
    lines, drawn = markup.split("<br>"), ""
    for index, line in enumerate(lines):
        line = re.sub(
            "<sub>(.*?)</sub>", r'<tspan dy="3" font-size="75%">\1</tspan><tspan dy="-3">&#8203;</tspan>', line
        )
        drawn += f'<text y="{EM * (0.35 + 1.25 * (index - (len(lines) - 1) / 2)):.1f}">{line}</text>'
    place = f"translate({x:.1f} {y:.1f})"
    if upright:
        place += " rotate(-90)"
    return f'<g transform="{place}" fill="{color}" font-weight="{600 if bold else 400}">{drawn}</g>'


def _marker(marker: Json, x: float, y: float) -> str:
    corners, turn = _CORNERS.get(marker["symbol"].removesuffix("-open"), (16, 0))
    angles, radius = (math.radians(turn + 360 * i / corners) for i in range(corners)), 0.55 * marker["size"]
    points = " ".join(f"{x + radius * math.cos(a):.1f},{y + radius * math.sin(a):.1f}" for a in angles)
    fill = "none" if marker["symbol"].endswith("-open") else marker["color"]
    return f'<polygon points="{points}" fill="{fill}" stroke="{marker["color"]}"/>'


def _trace(trace: Json, points: list[tuple[float, float] | None]) -> str:
    if "marker" in trace:
        return "".join(_marker(trace["marker"], *point) for point in points if point)
    runs = (" ".join(f"{p[0]:.1f},{p[1]:.1f}" for p in run if p) for drawn, run in groupby(points, bool) if drawn)
    line, path = trace["line"], "".join(f"M{run}" for run in runs)
    dash = _DASHES.get(line["dash"], "none" if line["dash"] == "solid" else line["dash"])
    drawn = (
        f'<path d="{path}" fill="{trace.get("fillcolor", "none")}" stroke="{line["color"]}" '
        f'stroke-width="{line["width"]}" stroke-dasharray="{dash}"/>'
    )
    if hatch := trace.get("fillpattern"):
        turn = {"/": 45, "\\": -45, "-": 90, "x": 45}.get(hatch["shape"], 0)
        lines = {"x": "M3 0V7M0 3H7", "+": "M3 0V7M0 3H7", ".": "M3 3V4"}.get(hatch["shape"], "M3 0V7")
        pattern = (
            f'width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate({turn})">'
            f'<path d="{lines}" stroke="{hatch["fgcolor"]}" stroke-width=".7"/></pattern>'
        )
        name = f"hatch{zlib.crc32(pattern.encode())}"
        drawn += f'<pattern id="{name}" {pattern}<path d="{path}" fill="url(#{name})"/>'
    return drawn


def _ticks(axis: Json) -> list[tuple[float, str]]:
    low, high = sorted(axis["range"])
    if "tickvals" in axis:
        return list(zip(axis["tickvals"], axis["ticktext"], strict=True))
    if axis["type"] == "log":
        every = (k * 10.0**power for power in range(math.floor(low), math.ceil(high) + 1) for k in (1, 2, 5))
        values = [value for value in every if low <= math.log10(value) <= high]
    else:
        step = round_step((high - low) / 5)
        values = [i * step for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
    return [(value, number(value)) for value in values]


def _axes(layout: Json, plot: Box, x: Callable[[float], float], y: Callable[[float], float]) -> Iterator[str]:
    foot = plot.y + plot.h
    for value, text in _ticks(layout["xaxis"]):
        yield f'<path d="M{x(value):.1f} {plot.y}V{foot}" stroke="{GRID}"/>' + _text(text, x(value), foot + 0.9 * EM)
    for value, text in _ticks(layout["yaxis"]):
        yield f'<path d="M{plot.x} {y(value):.1f}h{plot.w}" stroke="{GRID}"/>'
        yield _text(text, plot.x - 4 - _size(text)[0] / 2, y(value))
    yield f'<path d="M{plot.x} {plot.y}V{foot}h{plot.w}" fill="none" stroke="{MUTED}"/>'
    yield _text(layout["xaxis"]["title"]["text"], plot.x + plot.w / 2, foot + 2.4 * EM)
    yield _text(layout["yaxis"]["title"]["text"], 0.8 * EM, plot.y + plot.h / 2, upright=True)


def _place(label: Json, x: float, y: float, room: Box, taken: list[Box]) -> Box:
    """On its side of its point, or in the nearest free place."""
    w, h = _size(label["html"])[:: -1 if label["upright"] else 1]
    side = label["side"]
    dx, dy = ("e" in side) - ("w" in side), ("s" in side) - ("n" in side)
    gap = (0.6 if label["bold"] else 0.35) * EM  # a bold label may name a marker
    left, top = x - w / 2 + dx * (w / 2 + gap), y - h / 2 + dy * (h / 2 + 0.2 * EM)

    def nudged(across: int, down: int) -> Box:
        new_left = max(room.x, min(left + across * 0.9 * EM, room.x + room.w - w))
        new_top = max(room.y, min(top + down * 0.45 * EM, room.y + room.h - h))
        return Box(new_left, new_top, w, h)

    places = (nudged(*step) for step in _NUDGES)
    return next((box for box in places if not any(map(box.meets, taken))), nudged(0, 0))


def _frame(panel: Json, width: float, zoom: float) -> tuple[Box, Box, float]:
    """Where the axes' ranges fall, where things may be drawn, and the height."""
    height = min(panel["height"], 20) * EM * zoom
    if not panel["toScale"]:
        left = 2.4 * EM + max((_size(text)[0] for _value, text in _ticks(panel["layout"]["yaxis"])), default=0)
        plot = Box(left, 0.6 * EM, width - left - 1.5 * EM, height - 4 * EM)
        return plot, plot, height
    across, up = (abs(axis["range"][1] - axis["range"][0]) for axis in panel["layout"].values())
    scale = min(width / across, height / up)
    height = max(scale * up, panel.get("leastHeight", 0) * EM)
    return Box((width - scale * across) / 2, 0, scale * across, height), Box(0, 0, width, height), height


def svg(panel: Json, *, wide: bool = False) -> str:
    zoom = WIDE if wide else 1
    width, layout = zoom * ROW * panel["span"] / 12, panel["layout"]
    plot, room, height = _frame(panel, width, zoom)
    x, y = _scale(layout["xaxis"], plot.x, plot.x + plot.w), _scale(layout["yaxis"], plot.y + plot.h, plot.y)
    drawn = [] if panel["toScale"] else list(_axes(layout, plot, x, y))
    traces = "".join(
        _trace(trace, [None if a is None else (x(a), y(b)) for a, b in zip(trace["x"], trace["y"], strict=True)])
        for trace in panel["data"]
    )
    clip = " ".join(f"{value:.1f}" for value in room)
    drawn.append('<svg x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" '.format(*room) + f'viewBox="{clip}">')
    drawn.append(f'{traces}</svg><g stroke="#fff" stroke-width="3" stroke-opacity=".85" paint-order="stroke">')
    taken: list[Box] = []
    for label in panel["labels"]:
        across, down = x(label["x"]), y(label["y"])
        if Box(across - 1, down - 1, 2, 2).meets(room):
            taken.append(box := _place(label, across, down, room, taken))
            centre = box.x + box.w / 2, box.y + box.h / 2
            drawn.append(_text(label["html"], *centre, label["color"], bold=label["bold"], upright=label["upright"]))
    drawn.append("</g>")
    for name, trace in {trace["name"]: trace for trace in panel["data"] if trace["showlegend"]}.items():
        height += 1.4 * EM
        middle = height - 0.7 * EM
        swatch = [(EM, middle - 4), (3 * EM, middle - 4), (3 * EM, middle + 4), (EM, middle + 4), (EM, middle - 4)]
        sample = (
            [(2 * EM, middle)] if "marker" in trace else swatch if "fill" in trace else [(EM, middle), (3 * EM, middle)]
        )
        drawn.append(_trace(trace, [*sample]) + _text(name, 3.6 * EM + _size(name)[0] / 2, middle))
    title = html.escape(html.unescape(re.sub("<.*?>", "", panel["title"])))
    return (
        f'<svg role="img" aria-label="{title}" viewBox="0 0 {width:.0f} {height:.0f}" font-size="{EM}" '
        f'text-anchor="middle" stroke-linejoin="round">{"".join(drawn)}</svg>'
    )
