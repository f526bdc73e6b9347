"""Whether a member is wide enough not to buckle sideways, by customary limits and by the code's own."""

from __future__ import annotations

from typing import Literal

from rcteach.codes import Code
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Q

Kind = Literal["beam", "cantilever", "deep"]
_LIMITS = {"beam": (60.0, 250.0), "cantilever": (25.0, 100.0)}  # of L/b and of L·d/b²
_DEEP = 25.0  # of h/b


def check_sideways(record: Record, code: Code, kind: Kind, *, L: float, b: float, d: float, h: float) -> bool:
    """Fails `sideways`, by the limit that the member comes nearest to. Nothing braces it along the length L."""
    if kind == "deep":
        limits = [("h/b", h / b, _DEEP)]
    else:
        limits = [("L/b", L / b, _LIMITS[kind][0]), ("L·d/b²", L * d / b**2, _LIMITS[kind][1])]
    limits.append(("L/b", L / b, code.strut_and_tie.span_over_width))
    name, value, most = max(limits, key=lambda limit: limit[1] / limit[2])
    return record.compare("sideways", _("Sideways buckling"), (name, Q(value, digits=3)), ("", Q(most)))
