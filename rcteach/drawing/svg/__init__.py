"""Rendered panels as SVG, for wherever no script runs: a lesson's figures, a lab's still, a printed report."""

from __future__ import annotations

import html
import zlib
from collections.abc import Sequence

from rcteach.drawing.panel import Json
from rcteach.drawing.style import INK, PAPER
from rcteach.drawing.svg import axes, lettering, marks
from rcteach.drawing.svg.frame import EM, Frame

CLASS = "rc-picture"
FONT = "Helvetica,Arial,'Noto Sans Thai','Leelawadee UI',Thonburi,sans-serif"


def _key(panel: Json, width: float, top: float, id: str) -> tuple[str, float]:
    """The names of the curves, in rows under the plot, and the height that they take."""
    named = {trace["name"]: trace for trace in reversed(panel["data"]) if trace.get("showlegend")}
    parts, x, rows = [], 0.0, 0
    for index, (name, trace) in enumerate(reversed(named.items())):
        long = 2.9 * EM + lettering.size(name)[0]
        if not rows or x + long > width:
            x, rows = 0.0, rows + 1
        y = top + (rows - 0.5) * 1.4 * EM
        parts += [
            marks.swatch(trace, x + EM, y, f"{id}k{index}"),
            lettering.text(name, x + 2.3 * EM, y, anchor="start"),
        ]
        x += long
    return "".join(parts), rows * 1.4 * EM


def _panel(panel: Json, width: float, titled: bool) -> tuple[str, float]:
    # Pictures share a page, so the names of their patterns and clips come from what they hold.
    id = f"p{zlib.crc32(repr((panel['id'], panel['layout'], len(panel['data']), round(width))).encode()):x}"
    heading = lettering.wrapped(panel["title"], width * 0.92) if titled and panel["title"] else ""
    top = lettering.size(heading)[1] + 0.4 * EM if heading else 0.0
    frame = Frame.of(panel, width, top)
    clip = f"M{frame.left:.0f} {frame.top:.0f}H{frame.right:.0f}V{frame.bottom:.0f}H{frame.left:.0f}Z"
    key, below = _key(panel, width, frame.foot, id)
    parts = [
        lettering.text(heading, 2, top / 2, anchor="start", bold=True) if heading else "",
        "" if panel["toScale"] else axes.drawn(panel["layout"], frame),
        f'<clipPath id="{id}"><path d="{clip}"/></clipPath>',
        *(marks.trace(trace, frame, id, index) for index, trace in enumerate(panel["data"])),
        lettering.labels(panel["labels"], frame),
        key,
    ]
    return "".join(parts), frame.foot + below


def picture(panels: Sequence[Json], width: float = 460, *, alt: str = "", titled: bool = True) -> str:
    """One picture, `width` pixels wide. From 700 pixels up, panels share a row as their spans allow."""
    parts, used, top, bottom = [], 0, 0.0, 0.0
    for panel in panels:
        span = panel["span"] if width >= 700 and len(panels) > 1 else 12
        if used + span > 12:
            used, top = 0, bottom + EM
        body, height = _panel(panel, width * span / 12 - (EM if used + span < 12 else 0), titled)
        parts.append(f'<g transform="translate({width * used / 12:.0f} {top:.0f})">{body}</g>')
        used, bottom = used + span, max(bottom, top + height)
    size = f'width="{width:.0f}" height="{bottom:.0f}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="{CLASS}" {size} viewBox="0 0 {width:.0f} {bottom:.0f}" '
        f'role="img" aria-label="{html.escape(alt)}" font-family="{FONT}" font-size="{EM}" text-anchor="middle" '
        f'fill="{INK}" stroke-miterlimit="2"><rect {size} fill="{PAPER}"/>{"".join(parts)}</svg>'
    )
