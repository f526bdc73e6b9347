"""Whether a line of beams has a web that stirrups can make strong enough."""

from __future__ import annotations

from rcteach.codes.topics.shear import Web
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _
from rcteach.core.units import FORCE, Q
from rcteach.design.continuous.analysis import LineForces
from rcteach.design.shear.section import WebSection
from rcteach.design.shear.stirrups import design_stirrups


def check_web(record: Record, found: LineForces, *, d: float, fc: float, fy: float) -> None:
    """Fails `web` if it would crush. A span whose shear at the faces is within the limit needs no closer look."""
    code, b, h = found.code, found.line.b, found.line.h
    shears = [max(span.left.V_face, span.right.V_face) for span in found.members]
    for V, index in sorted(((V, index) for index, V in enumerate(shears)), reverse=True):
        shares = code.shear.shares(QUIET, Web(b=b, d=d, h=h, fc=fc), Vu=V)
        if at_most(shares.Vs, shares.Vs_max):
            return
        section = WebSection(b=b, d=d, h=h, fc=fc, fy=fy, units=NMM)
        for check in design_stirrups(section, found.members[index].shear_diagram(), code=code).checks:
            if check.name.endswith("section") and not check.ok:
                text = _(
                    "The web of span {number} would crush under {V}, however many stirrups it had: enlarge it.",
                    number=index + 1,
                    V=Q(V, FORCE),
                )
                record.fault("web", text, demand=check.demand, capacity=check.capacity, clause=check.clause)
                return
