"""The stirrups of a whole member, for any shear diagram."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.shear import Web
from rcteach.core.member import require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, SPAN, Q
from rcteach.design.detailing import check_cover, check_gap
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.design.shear.demand import Demand, Span, demands, spans
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.layout import FIRST, Zone, join
from rcteach.design.shear.run import Basis, Run, design_run, prepare
from rcteach.design.shear.section import WebSection, check_bare, examine


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class StirrupDesign(Result):
    """`zones` and `places` are measured as the diagram's x is. `Vu` is the greatest shear designed for, and `s` the
    closest spacing chosen for a critical section, or None if no stirrups are needed.
    """

    zones: tuple[Zone, ...]
    places: tuple[float, ...]
    Vu: float
    s: float | None


def clear_spans(record: Record, code: Code, web: Web, diagram: ShearDiagram, *, h: float) -> list[Span]:
    """Fails `slender` for a deep beam. A shear span of half its length is deep too."""
    ratio = code.detailing.deep
    deep = ratio * h
    found = list(spans(diagram, reach=code.shear.critical_distance(web), near=deep / 2))
    for span in found:
        length = span.end - span.start
        if span.supports == 2 and at_most(length, deep):
            text = _("The clear span is at most {n}·h: design this deep beam by a strut-and-tie model.", n=Q(ratio))
            record.fault("slender", text)
        elif span.loaded_near_support or (span.supports == 1 and span.face and at_most(length, deep / 2)):
            record.warn(
                _(
                    "A point load or a free end lies within {n}·h of a support. Check that part by a strut-and-tie "
                    "model too.",
                    n=Q(ratio / 2),
                )
            )
    return found


def falls(span: Span, web: Web) -> list[Demand]:
    return demands(span, shortest=max(web.d, 8 * FIRST), margin=4 * FIRST)


def _design_part(record: Record, basis: Basis, demand: Demand) -> Run:
    code, part = basis.code, basis.code.record(record.units)
    why = _("The greatest in this length. Within d of a support it is that at d, unless a point load lies there.")
    part.solved(_("Shear to design for"), code.symbol("V_u"), demand.at(0), FORCE, result="Vu", why=why)
    run = design_run(part, basis, demand)
    if not run.zones:
        check_bare(part, code, Vu=run.Vu, free=basis.plain.free)
    ends = Q(demand.origin, SPAN), Q(demand.origin + demand.sense * demand.length, SPAN)
    record.nest(str(len(record.parts) + 1), part, _("From {start} to {end}", start=ends[0], end=ends[1]))
    return run


def _tabulate(record: Record, basis: Basis, zones: list[Zone]) -> None:
    rows = [
        [
            Q(zone.start, LENGTH),
            Q(zone.end, LENGTH),
            zone.spaces,
            Q(zone.s, LENGTH),
            Q(basis.reinforced.resistance(QUIET, s=zone.s), FORCE),
        ]
        for zone in zones
    ]
    header = [_("from"), _("to"), _("spaces"), sym("s"), sym(basis.code.symbol("φV_n"))]
    record.table(_("The stirrups along the member"), header, rows)


def _places(zones: list[Zone]) -> tuple[float, ...]:
    found = [zone.start + index * zone.s for zone in zones for index in range(zone.spaces + 1)]
    return (*found[:1], *(x for before, x in pairwise(found) if x - before > 1e-2))


def design_stirrups(section: WebSection, diagram: ShearDiagram, *, code: Code | str = DEFAULT) -> StirrupDesign:
    """At most three spacings from each end of each clear span. A given `s` is checked and used at those ends."""
    require("section", section, WebSection)
    require("diagram", diagram, ShearDiagram)
    code, record = begin(code, section)
    section = in_practice(code, section)
    web = examine(record, code, section, Pu=diagram.Pu)
    check_cover(record, code, section.cover, "indoors")
    clear = clear_spans(record, code, web, diagram, h=section.depth)
    basis = prepare(record, code, section, web, Vu_face=max(span.face for span in clear))
    runs, zones = [], []
    for span in clear:
        along = [_design_part(record, basis, demand) for demand in falls(span, web)]
        zones += join([(run.demand, run.zones) for run in along])
        runs += along
    Vu, s = max(run.Vu for run in runs), min((run.s for run in runs if run.zones), default=None)
    places = _places(zones)
    record.result("Vu", Vu, FORCE)
    record.result("count", len(places))
    if s is not None:
        db = section.stirrup(code).db
        check_gap(record, "stirrup_gap", _("The stirrups"), min(zone.s for zone in zones) - db, db)
        record.result("spacing", s, LENGTH)
        _tabulate(record, basis, zones)
    return StirrupDesign(record=record, zones=tuple(zones), places=places, Vu=Vu, s=s)
