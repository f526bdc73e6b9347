"""A lab's main slider, computed ahead at each of its stops."""

from __future__ import annotations

import base64
import gzip
import json
import math

import numpy as np

from rcteach.desks.lab import Desk
from rcteach.desks.patch import difference
from rcteach.drawing.panel import Json
from rcteach.labs.kit.view import view

MAX_FRAMES = 130


def stops(control: Json) -> list[float]:
    """The slider's own stops, thinned if they are many, and the value that it opens at; all in N and mm."""
    low, high, step, at = control["low"], control["high"], control["step"], control["at"]
    if control["log"]:
        values = [float(round(v)) if control["whole"] else float(f"{v:.3g}") for v in np.geomspace(low, high, 91)]
        values = [min(max(value, low), high) for value in values]
    else:
        count = round((high - low) / step)
        values = [
            float(f"{low + step * i:.10g}") for i in (*range(0, count, math.ceil(count / MAX_FRAMES) or 1), count)
        ]
    if at is not None:
        values = [value for value in values if not math.isclose(value, at, rel_tol=1e-9)] + [at]
    return [value * control["size"] for value in sorted(set(values))]


def with_live_rings(shown: Json, slider: str) -> Json:
    """The view with rings that move `slider` alone, since no other input has frames."""

    def live(handles: list[Json]) -> list[Json]:
        kept = []
        for handle in handles:
            links = {way: handle[way] if handle[way] and handle[way][0] == slider else None for way in ("across", "up")}
            if any(links.values()):
                kept.append(handle | links)
        return kept

    return shown | {"panels": [panel | {"handles": live(panel["handles"])} for panel in shown["panels"]]}


def packed(desk: Desk) -> str:
    """The first view, and each frame as a patch on the one before: JSON, compressed, in base 64."""
    sliders = (c for c in desk.first["controls"] if c["main"] and c["kind"] == "number" and not c["hidden"])
    control = next(sliders, None)
    name, values = (control["name"], stops(control)) if control else ("", [])
    first = with_live_rings(desk.first, name)
    before, patches = first, []
    for value in values:
        after = {**desk.first, **view(desk.lab, desk.start.setting(desk.lab, {name: value}), desk.lang)}
        after = with_live_rings(after, name)
        patches.append(difference(before, after))
        before = after
    record = {"about": desk.about(), "first": first, "slider": name, "values": values, "patches": patches}
    text = json.dumps(record, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()
