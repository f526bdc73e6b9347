"""What is computed ahead of a lab: its main slider at each stop, and its predictions' cases."""

from __future__ import annotations

import base64
import gzip
import html
import json
import math
import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rcteach.core.text import _
from rcteach.desks.lab import Desk
from rcteach.desks.patch import difference
from rcteach.drawing.panel import Json

MAX_FRAMES = 130
NOTES = {
    "lab": _("In this copy the slider for ‹slider› and its ▶ work; the other values are fixed."),
    "fixed": _("In this copy the values are fixed."),
    "prompt": _("This may need a control that this copy lacks. Only a lab's first slider moves here."),
}


def stops(control: Json, most: int = MAX_FRAMES) -> list[float]:
    """The slider's own stops, thinned if they are many, and the value that it opens at; all in N and mm."""
    low, high, step, at = control["low"], control["high"], control["step"], control["at"]
    if control["log"]:
        spread = np.geomspace(low, high, min(most, 91))
        values = [float(round(v)) if control["whole"] else float(f"{v:.3g}") for v in spread]
        values = [min(max(value, low), high) for value in values]
    else:
        count = round((high - low) / step)
        values = [float(f"{low + step * i:.10g}") for i in (*range(0, count, math.ceil(count / most) or 1), count)]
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


def cases(prose: str, desk: Desk) -> list[str]:
    """The cases that the predictions of a page's HTML set this lab to."""
    found = [json.loads(html.unescape(text)) for text in re.findall(r'data-predict="([^"]*)"', prose)]
    return [each["case"] for each in found if each["lab"] == desk.lab.id]


def _view(desk: Desk, request: Json) -> Json:
    ((shown,),) = desk.answer({**request, "id": "ahead"})["patches"]
    return shown


def record(desk: Desk, links: Sequence[str] = (), *, most: int = MAX_FRAMES, alone: bool = False) -> Json:
    """The first view, each frame as a patch on the one before, and each of the cases as a patch on the first.

    With `alone`, no Python will ever take over, so only the slider's own rings are kept.
    """
    sliders = (c for c in desk.first["controls"] if c["main"] and c["kind"] == "number" and not c["hidden"])
    control = next(sliders, None)
    name, values = (control["name"], stops(control, most)) if control else ("", [])

    def kept(shown: Json) -> Json:
        return with_live_rings(shown, name) if alone else shown

    first = kept(desk.first)
    views = [kept(_view(desk, {"state": first["state"], "changes": [["set", name, value]]})) for value in values]
    patches = [difference(before, after) for before, after in pairwise([first, *views])]
    prepared = {}
    for link in links:
        reply = desk.handle({"type": "case", "link": link})
        if reply and "state" in reply.message:
            case = {key: reply.message[key] for key in ("state", "pin")}
            prepared[link] = case | {"patch": difference(first, kept(_view(desk, case)))}
    about = desk.about() | {"instance": f"{desk.key}:{desk.placing.twin}"}  # the same from one build to the next
    return {"about": about, "first": first, "slider": name, "values": values, "patches": patches, "cases": prepared}


def packed(desk: Desk, links: Sequence[str] = ()) -> str:
    """The record for an export: JSON, compressed, in base 64."""
    text = json.dumps(record(desk, links, alone=True), ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()
