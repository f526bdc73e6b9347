"""Lines, areas and markers. They match those that the page's script draws while a slider moves."""

from __future__ import annotations

import math
import re

from rcteach.drawing.panel import Json
from rcteach.drawing.svg.frame import Frame

Point = tuple[float, float]
DASHES = {"dot": (1, 1), "dash": (3, 3), "longdash": (5, 5), "dashdot": (3, 1, 1, 1), "longdashdot": (5, 2, 1, 2)}
SHAPES = {
    "circle": "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "square": "M-4-4H4V4H-4Z", "diamond": "M0-5.2 5.2 0 0 5.2-5.2 0Z",
    "triangle-up": "M0-4 4.6 2H-4.6Z", "triangle-down": "M0 4 4.6-2H-4.6Z", "triangle-left": "M-4 0 2 4.6V-4.6Z",
    "triangle-right": "M4 0-2 4.6V-4.6Z", "pentagon": "M0-4 3.8-1.2 2.4 3.2H-2.4L-3.8-1.2Z",
    "hexagon": "M0-4 3.5-2V2L0 4-3.5 2V-2Z", "bowtie": "M-4-4V4L4-4V4Z", "hourglass": "M-4-4H4L-4 4H4Z",
    "star": "M0-5.6 1.3-1.7H5.3L2 .7 3.3 4.5 0 2.1-3.3 4.5-2 .7-5.3-1.7H-1.3Z",
    "x": "M-4.5-2.3-2.3-4.5 0-2.3 2.3-4.5 4.5-2.3 2.3 0 4.5 2.3 2.3 4.5 0 2.3-2.3 4.5-4.5 2.3-2.3 0Z",
    "cross": "M-1.6-4.8h3.2v3.2h3.2v3.2H1.6v3.2h-3.2V1.6h-3.2v-3.2h3.2Z",
}  # fmt: skip
HATCHES = {"/": "M0 1 1 0", "\\": "M0 0 1 1", "x": "M0 1 1 0M0 0 1 1", "-": "M0 .5H1", "|": "M.5 0V1",
           "+": "M0 .5H1M.5 0V1", ".": "M.4.5H.6"}  # fmt: skip


def _thinned(run: list[Point]) -> list[Point]:
    """Without the points that lie within a fifth of a pixel of the line (Douglas and Peucker)."""
    if len(run) < 3:
        return run
    (x0, y0), (x1, y1) = run[0], run[-1]
    dx, dy = x1 - x0, y1 - y0

    def away(index: int) -> float:
        x, y = run[index][0] - x0, run[index][1] - y0
        along = min(max((x * dx + y * dy) / (dx * dx + dy * dy or 1), 0), 1)
        return round(math.hypot(x - along * dx, y - along * dy), 3)

    far = max(range(1, len(run) - 1), key=away)
    return [run[0], run[-1]] if away(far) < 0.2 else _thinned(run[: far + 1]) + _thinned(run[far:])[1:]


def _pair(point: Point) -> str:
    return f"{round(point[0], 1) + 0:g} {round(point[1], 1) + 0:g}"


def _markers(marker: Json, points: list[Point]) -> str:
    shape, size = SHAPES.get(marker["symbol"].removesuffix("-open"), SHAPES["circle"]), marker["size"]
    if marker["symbol"].endswith("-open"):
        paint = f'fill="none" stroke="{marker["color"]}"'
    else:
        paint = f'fill="{marker["color"]}" stroke="{marker["line"]["color"]}"'
    each = "".join(f'<path d="{shape}" transform="translate({_pair(at)})scale({size / 8:.2f})"/>' for at in points)
    return f'<g {paint} stroke-width="{marker["line"]["width"] * 8 / size:.2f}">{each}</g>'


def _outline(trace: Json, path: str, id: str) -> str:
    line, pattern, fill = trace["line"], "", trace.get("fillcolor", "none")
    stroke = f' stroke="{line["color"]}" stroke-width="{line["width"]:.3g}"' if line["width"] else ""
    if (dash := line.get("dash", "solid")) != "solid":
        lengths = ",".join(f"{n * max(line['width'], 3):.3g}" for n in DASHES[dash]) if dash in DASHES else dash
        stroke += f' stroke-dasharray="{lengths}"'
    if hatch := trace.get("fillpattern"):
        side = round(hatch["size"] * (math.sqrt(2) if hatch["shape"] in "/\\x" else 1), 1)
        id += re.sub(r"\W", "", f"{hatch['bgcolor']}{hatch['fgcolor']}{ord(hatch['shape'])}")
        pattern, fill = (
            f'<pattern id="{id}" patternUnits="userSpaceOnUse" width="{side}" height="{side}" viewBox="0 0 1 1">'
            f'<path d="M0 0H1V1H0Z" fill="{hatch["bgcolor"]}"/>'
            f'<path d="{HATCHES[hatch["shape"]]}" stroke="{hatch["fgcolor"]}" stroke-width=".06"/></pattern>',
            f"url(#{id})",
        )
    return f'{pattern}<path d="{path}" fill="{fill}"{stroke}/>'


def trace(trace: Json, frame: Frame, clip: str, index: int) -> str:
    runs: list[list[Point]] = [[]]
    for x, y in zip(trace["x"], trace["y"], strict=True):
        if x is None:
            runs.append([])
        else:
            runs[-1].append((frame.x(x), frame.y(y)))
    inside = [point for run in runs for point in run if frame.holds(*point)]
    look = f' opacity="{trace["opacity"]}"' if "opacity" in trace else ""
    look += f' data-part="{trace["meta"]}"' if "meta" in trace else ""
    if "marker" in trace:
        body = _markers(trace["marker"], inside)
    else:
        path = "".join("M" + " ".join(map(_pair, _thinned(run))) for run in runs if run)
        body = _outline(trace, path, f"{clip}t{index}")
        if len(inside) < sum(map(len, runs)):
            look += f' clip-path="url(#{clip})"'
    return f"<g{look}>{body}</g>" if look else body


def swatch(trace: Json, x: float, y: float, id: str) -> str:
    """A trace's sample, for the key."""
    if "marker" in trace:
        return _markers({**trace["marker"], "size": min(trace["marker"]["size"], 10)}, [(x, y)])
    return _outline(trace, f"M{_pair((x, y))}" + ("m-9-5h18v10h-18Z" if "fillcolor" in trace else "m-13 0h26"), id)
