"""The check of any plane strut-and-tie model: its forces, its concrete, its steel and their anchorage."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS, GAP, Bars, bar_area
from rcteach.core.member import require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import ANGLE, AREA, FORCE, LENGTH, Q
from rcteach.design.columns.ties import tie_strength
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.design.trusses.concrete import Concrete
from rcteach.design.trusses.model import Hanger, Tie, TrussModel
from rcteach.design.trusses.room import within_outline
from rcteach.design.trusses.strengths import introduce
from rcteach.design.trusses.tie import TieBars, anchored_length
from rcteach.mechanics import plane_truss
from rcteach.mechanics.plane_truss import Forces, Point


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class TrussCheck(Result):
    """Each mapping is by the name of a member or a node. Tension is positive, and `used` is a share of a node's room.

    A mechanism has only `unbalanced`, the force left over at each node. `advice` says how to mend what fails.
    """

    unbalanced: dict[str, Point] = field(default_factory=dict)
    forces: dict[str, float] = field(default_factory=dict)
    reactions: dict[str, Point] = field(default_factory=dict)
    widths: dict[str, float] = field(default_factory=dict)
    steel: dict[str, float] = field(default_factory=dict)
    used: dict[str, float] = field(default_factory=dict)
    bars: dict[str, Bars] = field(default_factory=dict)
    stirrups: dict[str, int] = field(default_factory=dict)
    failing: frozenset[str] = frozenset()
    advice: tuple[Msg, ...] = ()


def _write_forces(record: Record, model: TrussModel, forces: Forces) -> None:
    record.heading(_("The forces, with tension positive"))
    supports = model.truss.supports
    shared = sum("x" in axes for axes in supports.values()) > 1  # else one support takes all the level load
    for node, (level, up) in forces.reactions.items():
        if "y" in supports[node]:
            record.solved(_("Upward reaction at {node}", node=node), f"R_{node}", up, FORCE, result=f"R_{node}")
        if supports[node] == "x" or (shared and supports[node] == "xy"):
            title = _("Reaction to the right at {node}", node=node)
            record.solved(title, f"H_{node}", level, FORCE, result=f"H_{node}")
    why: Msg | None = _("From ΣF_x = 0 and ΣF_y = 0 at each node in turn.")
    if forces.redundants:
        why = _("Equilibrium alone cannot fix these forces: the members share the load as if all had the same E·A.")
        record.warn(why)
    for name, member in model.ends.items():
        across, up = model.truss.direction(member, member[0])
        slope = math.degrees(math.atan2(abs(up), abs(across)))
        record.result(f"theta_{name}", slope, ANGLE)
        title = _("Member {name}, at {slope} to the horizontal", name=name, slope=Q(slope, ANGLE))
        record.solved(title, f"F_{name}", forces.members[member], FORCE, result=f"F_{name}", why=why)
        why = None


def _pulled(concrete: Concrete, members: tuple[str, ...]) -> str:
    """Of the members that one run of bars serves, that with the most tension."""
    if not concrete.ties.keys() & members:
        raise InputError(_("{name} is given bars, but carries no tension.", name=members[0]))
    return max(members, key=lambda member: concrete.ties.get(member, 0.0))


def _area(record: Record, concrete: Concrete, tie: Tie, steel: dict[str, float]) -> float:
    """Publishes T and As."""
    model, member = concrete.model, _pulled(concrete, tie.members)
    As = steel[member]
    if tie.corbel_d:
        rules = concrete.code.strut_and_tie
        As = max(As, rules.corbel_steel(record, fc=model.fc, fy=model.fy, b=model.b, d=tie.corbel_d))
    record.result("T", concrete.ties[member], FORCE)
    record.result("As", As, AREA)
    return As


def _hang(record: Record, concrete: Concrete, hanger: Hanger, steel: dict[str, float]) -> int:
    hanger = in_practice(concrete.code, hanger)
    db, name = DIAMETERS[hanger.bar], _pulled(concrete, (hanger.member,))
    As, fy = steel[name], tie_strength(hanger.bar, concrete.model.fy)
    if fy < concrete.model.fy:
        title = _("Steel for hanger {name}, in plain bars", name=name)
        As = concrete.basis.safety.steel(record, title, T=concrete.ties[name], fy=fy, symbol=f"A_{name}")
    count = math.ceil(As / (2 * bar_area(db)) - 1e-6)
    if "stirrups" not in record.results:
        record.result("stirrups", count)
    if not at_most(need := count * (db + GAP) - GAP, hanger.width):
        text = _("The hanger's stirrups are too close to build: spread them over a greater length.")
        record.fault("hanger", text, demand=Q(need, LENGTH), capacity=Q(hanger.width, LENGTH))
    return count


def _anchors(concrete: Concrete, tie: Tie) -> list[dict[str, float]]:
    """Each place where the tie leaves a strut and stops, with the node's room along the tie as w1."""
    model, found = concrete.model, []
    for name, node in model.nodes.items():
        if node.end is None:
            continue
        for member in (member for member in tie.members if name in model.ends[member]):
            across, up = model.truss.direction(model.ends[member], name)
            w1, w3 = (node.w1, node.w3) if abs(across) >= abs(up) else (node.w3, node.w1)
            angles = [each.angle for each in concrete.meetings if each.tie == member and name in model.ends[each.strut]]
            theta = max(*angles, 1e-3) if angles else 90.0
            found.append({"end": node.end - node.shift, "cover": tie.cover, "w1": w1, "w3": w3, "theta": theta})
    return found


def _build(record: Record, concrete: Concrete, tie: Tie, As: float) -> Bars:
    """Fails `fit`, `cover` and `anchorage`."""
    model, tie = concrete.model, in_practice(concrete.code, tie)
    run = TieBars(
        member=model,
        fy=model.fy,
        bar=tie.bar,
        cover=tie.cover,
        stirrup=tie.stirrup,
        inset=tie.inset,
        anchorage=tie.anchorage,
        below=tie.below or 0.0,
        in_ground=tie.in_ground,
    )
    bars, layout = run.choose(record, concrete.code, As)
    beyond = min(end for name in tie.nodes if (end := model.nodes[name].end) is not None)
    if (ld := run.development(record, concrete.code, layout, end=beyond)) is not None:
        shortest = min(_anchors(concrete, tie), key=lambda anchor: round(anchored_length(QUIET, **anchor), 6))
        if not run.check_anchorage(record, concrete.code, ld=ld, la=anchored_length(record, **shortest)):
            concrete.advice.append(_("The tie would pull out: use smaller bars, a longer end, or a welded plate."))
    return bars


def _reinforce(concrete: Concrete, steel: dict[str, float]) -> tuple[dict[str, Bars], dict[str, int]]:
    """The first tie publishes its results in the model's record, and each other in a part that has its name."""
    record, model = concrete.record, concrete.model
    bars: dict[str, Bars] = {}
    records = [concrete.code.record(record.units) if index else record for index in range(len(model.ties))]
    areas = [_area(own, concrete, tie, steel) for own, tie in zip(records, model.ties, strict=True)]
    stirrups = {each.member: _hang(record, concrete, each, steel) for each in model.hangers}
    for own, tie, As in zip(records, model.ties, areas, strict=True):
        bars |= dict.fromkeys(tie.members, _build(own, concrete, tie, As))
        if own is not record:
            record.nest(tie.members[0], own)
    return bars, stirrups


def _tabulate(record: Record, forces: dict[str, float], widths: dict[str, float], steel: dict[str, float]) -> None:
    rows = []
    for name, force in forces.items():
        kind, needs = _("idle"), sym("—")
        if name in widths:
            kind, needs = _("strut"), sym("w = {w}", w=Q(widths[name], LENGTH, 3))
        elif name in steel:
            kind, needs = _("tie"), sym("A_s = {As}", As=Q(steel[name], AREA, 3))
        rows.append([sym(name), kind, Q(force, FORCE, 3), needs])
    record.table(_("The members"), [_("member"), _("acts as"), _("force"), _("needs")], rows)


def _unchecked(concrete: Concrete) -> list[Msg]:
    """What the model says too little about to be checked."""
    model, found = concrete.model, []
    built = {member for tie in model.ties for member in tie.members} | {each.member for each in model.hangers}
    if bare := [name for name in concrete.ties if name not in built]:
        found.append(_("No bars are given for {members}, so their fit and anchorage are not checked.", members=bare))
    for tie in model.ties:
        met = [node for member in tie.members for node in model.ends[member]]
        if loose := [node for node in met if met.count(node) == 1 and model.nodes[node].end is None]:
            text = _(
                "The anchorage of {name} is not checked at {nodes}, where no end is given.",
                name=tie.members[0],
                nodes=loose,
            )
            found.append(text)
    if roomless := [name for name, node in model.nodes.items() if not (node.w1 or node.smeared)]:
        found.append(_("Nodes with no w1 and w3 are not checked: {nodes}.", nodes=roomless))
    return found


def check_truss(model: TrussModel, *, code: Code | str = DEFAULT) -> TrussCheck:
    """Whether forces balance every node, the concrete has room for them, and the ties can be built and anchored."""
    require("model", model, TrussModel)
    code, record = begin(code, model)
    solved = plane_truss.solve(model.truss)
    if solved.unbalanced:
        record.check("equilibrium", False, _("No forces in these members can balance every node"))
        return TrussCheck(record=record, unbalanced=solved.unbalanced, advice=(_("This truss is a mechanism."),))
    record.check("equilibrium", True, _("Every node is in equilibrium"))
    code.safety.check_materials(record, fc=model.fc, fy=model.fy)
    _write_forces(record, model, solved)
    model = within_outline(record, model)
    basis = introduce(record, code, model, web_steel=model.web_steel)
    concrete = Concrete(record, code, model, solved, basis)
    concrete.check_angles()
    concrete.check_crossings()
    concrete.check_inside()
    used, steel = concrete.check_nodes(), {}
    if concrete.ties:
        record.heading(_("The ties"))
    for name, T in concrete.ties.items():
        title = _("Steel for tie {name}", name=name)
        steel[name] = basis.safety.steel(record, title, T=T, fy=model.fy, symbol=f"A_{name}", result=f"As_{name}")
    bars, stirrups = _reinforce(concrete, steel)
    forces = {name: solved.members[member] for name, member in model.ends.items()}
    _tabulate(record, forces, concrete.widths, steel)
    for text in reversed(_unchecked(concrete)):
        record.caveat = sym("{first} {rest}", first=text, rest=record.caveat)
    basis.rewrite(record)
    return TrussCheck(
        record=record,
        forces=forces,
        reactions=solved.reactions,
        widths=concrete.widths,
        steel=steel,
        used=used,
        bars=bars,
        stirrups=stirrups,
        failing=frozenset(concrete.failing),
        advice=tuple(concrete.advice),
    )
