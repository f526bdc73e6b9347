"""From the truss's forces to its steel, its checks and the verdict."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from rcteach.codes.bars import DIAMETERS, GAP, STIRRUP, Bars, bar_area
from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import ANGLE, AREA, FORCE, LENGTH, Area, Force, Length, Q, Ratio, Stress
from rcteach.labs.c06_strut_and_tie.d_region.concrete import Concrete, named
from rcteach.labs.c06_strut_and_tie.d_region.corbel import check_corbel
from rcteach.labs.c06_strut_and_tie.d_region.regions import Region, region
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts import tie
from rcteach.labs.parts.strut_strengths import introduce
from rcteach.mechanics import plane_truss, tied_arch
from rcteach.mechanics.plane_truss import Forces, Member

HANGER_BAR = "DB12"
TOP_BAR = 300.0  # with more fresh concrete than this below it, a bar bonds less well


@dataclass
class Model:
    """A mechanism has only the first two. `used` is each node's share of its room; `stirrups` make up the hanger."""

    region: Region
    forces: Forces
    widths: dict[Member, float] = field(default_factory=dict)
    steel: dict[Member, float] = field(default_factory=dict)
    used: dict[str, float] = field(default_factory=dict)
    failing: set[Member | str] = field(default_factory=set)
    bars: Bars | None = None
    stirrups: int = 0


@formula("z", names={"y_tie": "y_tie", "y_node": "y_node"})
def lever_arm(h: Length, y_tie: Length, y_node: Length) -> Length:
    return h - y_tie - y_node


@formula("A_s")
def tie_steel(T: Force, phi: Ratio, fy: Stress) -> Area:
    return T / (phi * fy)


def stirrup_of(x: Case) -> float:
    return 0.0 if x.region == "pile-cap" else STIRRUP


def write_forces(calc: Calc, found: Region, forces: Forces) -> None:
    calc.heading(_("The forces, with tension positive"))
    for node, (_level, up) in forces.reactions.items():
        calc.solved(_("Upward reaction at {node}", node=node), f"R_{node}", up, FORCE, result=f"R_{node}")
    why: Msg | None = _("From ΣF_x = 0 and ΣF_y = 0 at each node in turn.")
    for member, force in forces.members.items():
        name, (across, up) = named(member), found.truss.direction(member, member[0])
        slope = math.degrees(math.atan2(abs(up), abs(across)))
        calc.result(f"theta_{name}", slope, ANGLE)
        calc.solved(_("Member {name}, at {slope} to the horizontal", name=name, slope=Q(slope, ANGLE)), f"F_{name}",
                    force, FORCE, result=f"F_{name}", why=why)  # fmt: skip
        why = None


def reinforce(x: Case, calc: Calc, model: Model, concrete: Concrete) -> None:
    found, phi = model.region, concrete.phi
    calc.heading(_("The ties"))
    for member, T in concrete.ties.items():
        model.steel[member] = calc.step(_("Steel for tie {name}", name=named(member)), tie_steel, T=T, phi=phi, fy=x.fy,
                                        symbol=f"A_{named(member)}", result=f"As_{named(member)}")  # fmt: skip
    As = max(model.steel[member] for member in found.tie)
    if x.region == "corbel":
        least = calc.step(_("Least steel in a corbel's tie"), x.code.strut_and_tie.As_min_corbel, fc=x.fc, fy=x.fy,
                          b=x.b, d=x.h - x.y_tie, result="As_min")  # fmt: skip
        As = max(As, least)
    calc.result("T", max(concrete.ties[member] for member in found.tie), FORCE)
    calc.result("As", As, AREA)
    if found.hanger:
        db = DIAMETERS[HANGER_BAR]
        model.stirrups = math.ceil(model.steel[found.hanger] / (2 * bar_area(db)) - 1e-6)
        calc.result("stirrups", model.stirrups)
        if not at_most(model.stirrups * (db + GAP), x.w_hanger + GAP):
            calc.fault("hanger", _("The hanger's stirrups are too close to build: spread them over a greater length."))
    model.bars, layout = tie.choose_bars(x, calc, As, stirrup_of(x), x.y_tie)
    tie.check_cover(x, calc, tie.LEAST_COVER_IN_GROUND if x.region == "pile-cap" else tie.LEAST_COVER)
    top = x.region == "corbel" and x.h - x.y_tie > TOP_BAR
    if (ld := tie.development(x, calc, layout, stirrup_of(x), top=top)) is None:
        return
    ends = [
        {"end": seat.end, "w1": seat.w1, "w3": seat.w3, "theta": meeting.angle}
        for node, seat in found.seats.items()
        if seat.end is not None
        for meeting in concrete.meetings
        if node in meeting.strut and node in meeting.tie and meeting.tie in found.tie
    ]
    shortest = min(ends, key=lambda end: round(tied_arch.anchored_length(**end, cover=x.cover), 6))
    la = calc.step(_("Length that anchors the tie"), tied_arch.anchored_length, cover=x.cover, result="la",
                   names={"end": "l_end", "cover": "c_c"}, end=shortest["end"], w1=shortest["w1"], w3=shortest["w3"],
                   theta=shortest["theta"])  # fmt: skip
    if not tie.check_anchorage(x, calc, ld, la):
        concrete.faults.append(_("The tie would pull out: use smaller bars, a longer end, or a welded plate."))


def tabulate(calc: Calc, model: Model) -> None:
    rows = []
    for member, force in model.forces.members.items():
        kind, needs = _("idle"), sym("—")
        if member in model.widths:
            kind, needs = _("strut"), sym("w = {w}", w=Q(model.widths[member], LENGTH, 3))
        elif member in model.steel:
            kind, needs = _("tie"), sym("A_s = {As}", As=Q(model.steel[member], AREA, 3))
        rows.append([sym(named(member)), kind, Q(force, FORCE, 3), needs])
    calc.table(_("The members"), [_("member"), _("acts as"), _("force"), _("needs")], rows)


def calculate(x: Case, calc: Calc) -> Model:
    found = region(x)
    model = Model(found, plane_truss.solve(found.truss))
    calc.step(_("Lever arm"), lever_arm, h=x.h, y_tie=x.y_tie, y_node=x.y_node, result="z")
    if model.forces.unbalanced:
        calc.check("equilibrium", False, _("No forces in these members can balance every node"))
        calc.verdict(_("This truss is a mechanism."), found.loose, ok=False)
        return model
    calc.check("equilibrium", True, _("Every node is in equilibrium"))
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    write_forces(calc, found, model.forces)
    concrete = Concrete(x, calc, found, model.forces.members, introduce(x, calc))
    concrete.check_angles()
    concrete.check_inside()
    model.widths, model.used, model.failing = concrete.widths, concrete.check_nodes(), concrete.failing
    reinforce(x, calc, model, concrete)
    faults = list(concrete.faults)
    if x.region == "corbel":
        faults += check_corbel(x, calc)
    tabulate(calc, model)
    steel = _("The main tie carries {T}, and needs A_s = {As}.", T=calc.results["T"], As=calc.results["As"])
    if x.brace == "no":
        calc.warn(_("With no diagonal this truss stands only because its shape suits this one load."))
    if x.region == "pile-cap" and not at_most(x.b, x.pile):
        calc.warn(_("The truss is thicker than a pile is wide. Its nodes are checked as if each pile bore on the whole "
                    "thickness, {b}.", b=Q(x.b, LENGTH)))  # fmt: skip
    if calc.passed:
        calc.verdict(_("The model works."), steel, ok=True)
    else:
        calc.verdict(*(faults[:2] or [steel]), ok=False)
    return model
