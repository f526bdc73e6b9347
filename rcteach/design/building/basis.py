"""The basis of design, and the loads from the roof to the ground, as they are written down."""

from __future__ import annotations

from rcteach.core.record import Record
from rcteach.core.text import _, sym
from rcteach.core.units import FLOOR_LOAD, FORCE, LINE_LOAD, PERCENT, SPAN, STRESS, UNIT_WEIGHT, Q
from rcteach.design.building.brief import USES
from rcteach.design.building.frame import Frame, live_shares, reduction_rule
from rcteach.design.building.marks import grid_name
from rcteach.design.building.slabs import live_load
from rcteach.design.columns.loads import RULES
from rcteach.design.slabs.floor import CONCRETE_WEIGHT

BRACED = _("The frame is taken as braced, and is designed for gravity load alone: not for wind or earthquake.")


def _assumptions(record: Record, frame: Frame) -> None:
    brief, code = frame.brief, frame.basis.code
    record.heading(_("Basis of design"))
    record.note(
        _(
            "{nx} × {ny} bays of {Lx} × {Ly}. Storeys: {storeys}, each {height} high.",
            nx=brief.bays_x,
            ny=brief.bays_y,
            Lx=Q(brief.Lx, SPAN),
            Ly=Q(brief.Ly, SPAN),
            storeys=brief.storeys,
            height=Q(brief.height, SPAN),
        )
    )
    record.note(BRACED)
    record.note(
        _(
            "The walls that brace it are not designed, and the ground floor lies on the soil. The lowest columns are "
            "taken down to the base of their footings, and as fixed there."
        )
    )
    record.note(
        _(
            "Each line of beams is analysed with the columns above and below it, under patterns of live load. The "
            "columns carry its true reactions. Twisting of the edge beams, and settlement, are left out."
        )
    )
    if frame.stair:
        record.note(_("Each flight of the stair spans from the edge beam to a wall, which takes half of its load."))
    record.solved(_("Concrete"), code.symbol("f′_c"), frame.basis.fc, STRESS)
    record.solved(_("Steel"), code.symbol("f_y"), frame.basis.fy, STRESS)


def _loads(record: Record, frame: Frame) -> None:
    brief, code = frame.brief, frame.basis.code
    record.heading(_("Loads"))
    record.solved(_("Weight of reinforced concrete"), "γ", CONCRETE_WEIGHT, UNIT_WEIGHT)
    record.solved(_("Finishes and partitions"), "w_fin", brief.finishes, FLOOR_LOAD)
    if brief.storeys > 1:
        record.solved(_("Wall on the floors' edge beams"), "w_wall", brief.wall, LINE_LOAD)
        why = None
        if brief.wL is None:
            why = _("For this use ({use}), from the Thai regulation of B.E. 2566.", use=USES[brief.use].title)
        record.solved(_("Live load on a floor"), code.symbol("w_L"), live_load(brief), FLOOR_LOAD, result="wL", why=why)
    record.solved(_("Live load on the roof"), "w_L,roof", brief.w_roof, FLOOR_LOAD)
    record.note(
        _("Reduction of the live load on columns and footings: {rule}.", rule=RULES[reduction_rule(brief, code)])
    )
    feet = [frame.carried[place] for place in brief.grid.nodes(1)]
    PD, PL, reduced = (sum(loads) for loads in zip(*feet, strict=True))
    record.solved(_("Dead load on all the footings"), "ΣP_D", PD, FORCE, result="PD")
    record.solved(_("Live load on all the footings"), "ΣP_L", PL, FORCE, result="PL")
    record.result("PL_reduced", reduced, FORCE)


def _takedown(record: Record, frame: Frame) -> None:
    brief, code, shares = frame.brief, frame.basis.code, live_shares(frame.brief, frame.basis)
    foot = max(brief.grid.nodes(1), key=lambda place: round(frame.carried[place].PD))
    rows = []
    for level in range(brief.storeys, 0, -1):
        PD, _PL, PL = frame.carried[place := foot._replace(level=level)]
        loads = (Q(P, FORCE) for P in (PD, PL, frame.basis.factored(PD, PL)))
        rows.append([level, brief.grid.column(place), Q(1 - shares[brief.storeys - level], PERCENT, 3), *loads])
    signs = (sym(code.symbol(sign)) for sign in ("P_D", "P_L", "P_u"))
    title = _("The load in the heaviest column, at {place}", place=grid_name(foot))
    record.table(title, [_("storey"), _("mark"), _("mean reduction"), *signs], rows)


def write_basis(record: Record, frame: Frame) -> None:
    _assumptions(record, frame)
    _loads(record, frame)
    _takedown(record, frame)
