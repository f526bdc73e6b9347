"""Eurocode 2: what a national annex may choose."""

from __future__ import annotations

from copy import copy
from typing import Any

from rcteach.codes.code import Code
from rcteach.codes.options import Option
from rcteach.core.text import _


def _with_alpha_cc(code: Code, alpha_cc: float) -> dict[str, Any]:
    safety = copy(code.safety)
    vars(safety)["alpha_cc"] = alpha_cc
    return {"safety": safety}


ALPHA_CC = Option(
    name="alpha_cc",
    label=_("long-term factor on the concrete, α_cc"),
    default=1.0,
    limits=(0.8, 1.0),
    changes=_with_alpha_cc,
)
