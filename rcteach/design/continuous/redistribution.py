"""An envelope whose peaks over the supports are cut down, and what a section's ductility allows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.member import NMM, quantity, require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import InputError, _
from rcteach.core.units import PERCENT, RATIO, Q
from rcteach.design.continuous.analysis import LineForces, from_response
from rcteach.design.continuous.patterns import Pattern, respond
from rcteach.design.flexure.strength import strength
from rcteach.mechanics.continuous import Response

MOST_SHARE = 0.5


def inner_joints(found: LineForces) -> list[int]:
    """Those between two spans, each as the number of members to its left. A cantilever's moment cannot be shed."""
    members = found.members
    return [at for at in range(1, len(members)) if not (members[at - 1].is_cantilever or members[at].is_cantilever)]


def redistribute(found: LineForces, share: float | str) -> LineForces:
    """Cut the peak at each inner support by this share. A pattern is cut only if it exceeds the new peak.

    Whether the sections can shed so much is checked by `design_line`.
    """
    require("found", found, LineForces)
    share = quantity("share", share, RATIO, NMM)
    if not 0 <= share <= MOST_SHARE:
        low, high, value = (Q(each, PERCENT) for each in (0.0, MOST_SHARE, share))
        text = _(
            "{name} must lie between {low} and {high}, and {value} does not.",
            name="share",
            low=low,
            high=high,
            value=value,
        )
        raise InputError(text)
    left, right = found.response.left.copy(), found.response.right.copy()
    for at in inner_joints(found):
        for moments in (right[:, at - 1], left[:, at]):
            moments[:] = np.maximum(moments, (1 - share) * moments.min())
    record = found.code.record(found.record.units)
    found.code.redistribution.check_spans(record, [span.L for span in found.spans])
    response = replace(found.response, left=left, right=right)
    return replace(
        from_response(record, found.code, found.line, found.patterns, response, elastic=found.response), shed=share
    )


def under(found: LineForces, case: Pattern) -> Response:
    """Any one pattern, cut down to the same peaks as the envelope was."""
    response = respond(found.line.frame, [case])
    for at in inner_joints(found) if found.shed else []:
        response.right[0, at - 1] = max(response.right[0, at - 1], found.response.right[:, at - 1].min())
        response.left[0, at] = max(response.left[0, at], found.response.left[:, at].min())
    return response


def allowed_share(record: Record, beam: LumpedBeam) -> float:
    """Of its elastic moment, which this section may shed. Publishes share_max."""
    state = strength(QUIET, beam)
    return beam.code.redistribution.most(record, beam, c=state.c, eps_t=state.eps_t)
