"""Rendered panels put to other uses: as the ghost of a pinned case, and as a plain plotly figure."""

from __future__ import annotations

import math

from rcteach.drawing.panel import Json
from rcteach.drawing.style import GHOST, PAPER


def _meaning(panel: Json) -> list[object]:
    return [panel["id"], "beside" in panel, *(axis.get("title") for axis in panel["layout"].values())]


def _ghost(trace: Json) -> Json:
    pale = {
        "type": "scatter",
        "x": trace["x"],
        "y": trace["y"],
        "mode": trace["mode"],
        "hoverinfo": "skip",
        "showlegend": False,
        "opacity": 0.85,
    }
    if "marker" in trace:
        symbol = trace["marker"]["symbol"].removesuffix("-open") + "-open"
        marker = {"color": GHOST, "size": trace["marker"]["size"], "symbol": symbol, "line": {"width": 2}}
        return {**pale, "marker": marker}
    return {**pale, "line": {"color": GHOST, "width": 1.5, "dash": "4px,2px"}}


def _aligned(trace: Json, before: Json, panel: Json) -> Json:
    """A pinned trace, with what stood beside its section moved to the axes of the diagrams as they now stand."""
    if before.get("beside") == panel.get("beside"):
        return trace
    (old_edge, old_unit), (edge, unit) = before["beside"], panel["beside"]
    xs = [x if x is None or x <= old_edge else round(edge + (x - old_edge) * unit / old_unit, 2) for x in trace["x"]]
    return {**trace, "x": xs}


def with_ghost(panel: Json, pinned: list[Json]) -> Json:
    """A panel with the grey outline of whatever was otherwise in the pinned case, if that had the same axes."""
    before = next((other for other in pinned if _meaning(other) == _meaning(panel)), None)
    if before is None:
        return panel
    traces = (_aligned(trace, before, panel) for trace in before["data"][: before["subject"]])
    moved = [t for t in traces if "meta" not in t and t not in panel["data"] and t.get("line", {}).get("width", 1)]
    return {**panel, "data": panel["data"] + [_ghost(trace) for trace in moved]}


def plain_figure(panel: Json) -> Json:
    """A figure for `plotly.graph_objects.Figure`, with the labels as annotations."""
    layout: Json = {name: dict(axis) for name, axis in panel["layout"].items()}
    notes = []
    for label in panel["labels"]:
        side, note = label["side"], {"text": label["html"], "showarrow": False, "font": {"color": label["color"]}}
        for name in "xy":
            log = layout[name + "axis"].get("type") == "log"
            note[name] = math.log10(max(label[name], 1e-12)) if log else label[name]
        note["xanchor"] = "left" if "e" in side else "right" if "w" in side else "center"
        note["yanchor"] = "bottom" if "n" in side else "top" if "s" in side else "middle"
        notes.append({**note, "textangle": -90 * label["upright"]})
    if panel["toScale"]:
        layout["yaxis"]["scaleanchor"] = "x"
    layout |= {"title": {"text": panel["title"]}, "annotations": notes, "plot_bgcolor": PAPER}
    return {"data": panel["data"], "layout": layout}
