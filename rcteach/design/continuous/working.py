"""The hand calculation behind an elastic envelope: the loads, and the statics of the patterns that govern."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.codes import Code
from rcteach.core.record import Record
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, LINE_LOAD, MOMENT, SPAN, Q
from rcteach.design.continuous.analysis import LETTERS, LineForces
from rcteach.design.continuous.line import BeamLine
from rcteach.design.continuous.patterns import Pattern
from rcteach.design.continuous.redistribution import inner_joints
from rcteach.design.shear.notation import signs
from rcteach.mechanics import panel, spans

_SOLVED = _("By the stiffness method: each joint turns until its moments balance.")


def described(case: Pattern, count: int) -> Msg:
    if not case.loaded:
        return _("{factor} × dead load alone", factor=case.D)
    if len(case.loaded) == count:
        return _("live load on every span")
    if len(case.loaded) == 1:
        return _("live load on span {number}", number=case.loaded[0] + 1)
    return _("live load on spans {numbers}", numbers=[index + 1 for index in case.loaded])


def write_panel(record: Record, code: Code, line: BeamLine) -> None:
    """What one panel hands to the longest span. Publishes w_peak, and w_equivalent if it spans two ways."""
    span = max(line.spans, key=lambda each: each.L)
    if not span.panels:
        return
    slab = span.panels[0]
    share, w = slab.share(span.L), float(code.loads.wu(wD=slab.wD, wL=slab.wL))
    S, L = sorted((share.length, slab.across))
    record.heading(_("The factored load from one panel, on the longest span"))
    m = record.step(_("Ratio of the panel's sides"), panel.side_ratio, S=S, L=L)
    if not share.depth:
        record.note(_("The panel spans one way, along this beam, and hands it nothing."))
        return
    why = None if share.rise else _("The panel spans one way, so this load is uniform.")
    record.step(_("Greatest load on the beam"), panel.peak_load, w=w, S=2 * share.depth, result="w_peak", why=why)
    if share.rise:
        rule = panel.long_equivalent if share.length > S else panel.short_equivalent
        title, why = (
            _("Uniform load with the same moment"),
            _("For a check by hand. The analysis takes the true shape."),
        )
        record.step(title, rule, **rule.pick({"w": w, "S": S, "m": m}), result="w_equivalent", why=why)


def _uniform(found: LineForces, index: int, row: int) -> float | None:
    """A span's load in one pattern, if that is uniform."""
    bay = found.line.frame.bays[index]
    if bay.free or not (bay.dead + bay.live).is_uniform:
        return None
    return float(found.response.integral(index, bay.L, 0)[row, 0])


def _hogging(found: LineForces, index: int, row: int) -> tuple[float, float]:
    return -float(found.response.left[row, index]), -float(found.response.right[row, index])


def _greatest(values: list[tuple[Any, np.ndarray]]) -> tuple[Any, int]:
    """The first place that has the greatest value in any pattern, and that pattern."""
    most = max(float(rows.max()) for _place, rows in values)
    near = most - 1e-9 * abs(most)
    return next((place, int((rows >= near).argmax())) for place, rows in values if rows.max() >= near)


def _support(record: Record, found: LineForces, index: int, side: int, row: int) -> float:
    """The hogging moment at one end of a member."""
    line, joint, title = found.line, index + side, _("Hogging moment at the centre of the support")
    M, support = _hogging(found, index, row)[side], line.joints[index + side]
    if found.shed and joint in inner_joints(found):
        why = _("Cut down from the elastic peak. The rest follows by statics.")
        return record.solved(title, "M", M, MOMENT, result="M_hog", why=why)
    if support and not support.k and 0 < joint < len(line.members):
        w1, w2 = _uniform(found, joint - 1, row), _uniform(found, joint, row)
        first, second = line.members[joint - 1 : joint + 1]
        if w1 is not None and w2 is not None and first.stiffness == second.stiffness:
            known: dict[str, Any] = {"w1": w1, "L1": first.L, "w2": w2, "L2": second.L}
            before, after = _hogging(found, joint - 1, row)[0], _hogging(found, joint, row)[1]
            if not (before or after):
                return record.step(title, spans.two_spans, **known, result="M_hog")
            why = _("The three-moment equation. There is one for each inner support, and they are solved together.")
            return record.step(title, spans.three_moments, **known, before=before, after=after, result="M_hog", why=why)
    if (w := _uniform(found, index, row)) is not None:
        record.step(_("Fixed-end moment"), spans.fixed_end, w=w, L=line.members[index].L)
    why = _("By statics, from the loads on the cantilever.") if found.members[index].is_cantilever else _SOLVED
    return record.solved(title, "M", M, MOMENT, result="M_hog", why=why)


def _shear(record: Record, found: LineForces, index: int, side: int, row: int, **more: Any) -> float:
    title, ends, span = _("Shear at that end"), _hogging(found, index, row), found.members[index]
    if (w := _uniform(found, index, row)) is None:
        return record.solved(title, "V", abs(span.V[row, -side]), FORCE, **more)
    why = _("M_1 and M_2 are the hogging moments at this end and at the other.")
    return record.step(title, spans.end_shear, w=w, L=span.L, near=ends[side], far=ends[1 - side], why=why, **more)


def _face(record: Record, found: LineForces) -> None:
    ends = [
        ((index, side), -span.M[:, np.searchsorted(span.x, end.face)])
        for index, span in enumerate(found.members)
        for side, end in enumerate((span.left, span.right))
    ]
    (index, side), row = _greatest(ends)
    support, title = found.line.joints[index + side], _("Hogging moment at the face")
    if not (support and support.c and found.M_face):
        return
    name, case = LETTERS[index + side - bool(found.line.left)], described(found.patterns[row], len(found.members))
    record.heading(_("The face of support {name} in span {number}: {case}", name=name, number=index + 1, case=case))
    if (w := _uniform(found, index, row)) is None:
        record.solved(title, "M_f", found.M_face, MOMENT, result="M_face")
        return
    V, M = _shear(record, found, index, side, row), _hogging(found, index, row)[side]
    record.step(title, spans.at_face, M=M, V=V, c=support.c, w=w, result="M_face")


def _sagging(record: Record, found: LineForces) -> None:
    index, row = _greatest([(index, span.M.max(axis=1)) for index, span in enumerate(found.members)])
    span, case = found.members[index], described(found.patterns[row], len(found.members))
    record.heading(_("The greatest sagging, in span {number}: {case}", number=index + 1, case=case))
    title, w, ends = (
        _("Sagging moment, where the shear is zero"),
        _uniform(found, index, row),
        _hogging(found, index, row),
    )
    if not w or not 0 < span.x_sag < span.L:
        why = _("At {x} from the left end of the span.", x=Q(span.x_sag, SPAN, 3))
        record.solved(title, "M_sag", found.M_sag, MOMENT, result="M_sag", why=why)
        return
    for side in (0, 1):
        if ends[side]:
            text = _("Hogging moment at its right end") if side else _("Hogging moment at its left end")
            record.solved(text, f"M_{side + 1}", ends[side], MOMENT, result="M_far" if side else "M_near")
    V = record.step(
        _("Shear at its left end"), spans.end_shear, w=w, L=span.L, near=ends[0], far=ends[1], result="V_sag"
    )
    record.step(title, spans.greatest_sagging, V=V, w=w, near=ends[0], result="M_sag")


def write_envelope(record: Record, found: LineForces) -> None:
    """Publishes wu, if every span has one uniform load; and V_hog, the shear beside the greatest hogging moment."""
    code, count = found.code, len(found.members)
    loads = {(bay.dead.integral(bay.L, 0), bay.live.integral(bay.L, 0)) for bay in found.line.frame.bays}
    if len(loads) == 1 and all((bay.dead + bay.live).is_uniform for bay in found.line.frame.bays):
        wD, wL = loads.pop()
        record.step(_("Factored load"), code.loads.wu, wD=wD, wL=wL, result="wu", **signs(code, code.loads.wu))
        why = _("The dead load keeps its factor of {factor}.", factor=found.patterns[0].D)
        record.solved(
            _("Load on a span with no live load"), "w_0", found.patterns[0].D * wD, LINE_LOAD, result="w0", why=why
        )
    if found.M_hog:
        ends = [((index, side), -span.M[:, -side]) for index, span in enumerate(found.members) for side in (0, 1)]
        (index, side), row = _greatest(ends)
        name, case = LETTERS[index + side - bool(found.line.left)], described(found.patterns[row], count)
        record.heading(_("The greatest hogging, at support {name}: {case}", name=name, case=case))
        _support(record, found, index, side, row)
        _shear(record, found, index, side, row, result="V_hog")
        _face(record, found)
    if found.M_sag:
        _sagging(record, found)
