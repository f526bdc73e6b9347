"""The width that each strut needs, and whether the concrete and the nodes have room for it."""

from __future__ import annotations

import math
from itertools import combinations
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.codes.topics.strut_and_tie import NodeKind
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import ANGLE, LENGTH, Q
from rcteach.design.trusses.model import TrussModel
from rcteach.design.trusses.strengths import Basis, check_angle, least_angle
from rcteach.mechanics import nodes
from rcteach.mechanics.plane_truss import Forces, cross, distance_to, lies_within, overlap, strut_outline

_BY_TIES: tuple[NodeKind, ...] = ("ccc", "cct", "ctt")
_THIN = 0.1  # mm: the width of a tie's axis


class Meeting(NamedTuple):
    angle: float
    strut: str
    tie: str


class Fit(NamedTuple):
    """One face of a node: the width that it needs, the width that it has, and what to say if that is too little."""

    node: str
    need: float
    room: float
    fault: Msg


class Concrete:
    """Each `check_…` writes its check, and adds to `advice` and `failing` if it does not hold."""

    def __init__(self, record: Record, code: Code, model: TrussModel, forces: Forces, basis: Basis) -> None:
        self.record, self.code, self.model, self.basis = record, code, model, basis
        ends, truss = model.ends, model.truss
        self.struts = {name: -forces.members[pair] for name, pair in ends.items() if forces.members[pair] < 0}
        self.ties = {name: forces.members[pair] for name, pair in ends.items() if forces.members[pair] > 0}
        self.applied = {
            name: [(node.Px, node.Py), forces.reactions.get(name, (0.0, 0.0))] for name, node in model.nodes.items()
        }
        self.meetings = sorted(
            Meeting(angle=truss.angle(ends[strut], ends[tie]), strut=strut, tie=tie)
            for strut in self.struts
            for tie in self.ties
            if set(ends[strut]) & set(ends[tie])
        )
        self.advice: list[Msg] = []
        self.failing: set[str] = set()
        self.strutted = {node for strut in self.struts for node in ends[strut]}
        self.kinds = {name: self._kind(name) for name, node in model.nodes.items() if node.w1 or name in self.strutted}
        record.heading(_("The struts"))
        present = sorted(set(self.kinds.values()))
        limits = {kind: basis.strengths.node(record, kind, symbol=f"f_{kind.upper()}") for kind in present}
        self.limits = {node: limits[kind] for node, kind in self.kinds.items()}
        self.eps_y = code.safety.materials(fc=model.fc, fy=model.fy).eps_y
        self.widths = {strut: self._width(strut) for strut in self.struts}

    def _kind(self, node: str) -> NodeKind:
        return _BY_TIES[min(sum(node in self.model.ends[tie] for tie in self.ties), 2)]

    def _width(self, strut: str) -> float:
        """A prism, as strong as the weakest of itself and its two nodes."""
        record, strengths = self.record, self.basis.strengths
        if angles := [meeting.angle for meeting in self.meetings if meeting.strut == strut]:
            theta = max(angles[0], 1e-3)  # a strut in line with a tie fails by its angle
            own = strengths.strut(record, theta=theta, eps_s=self.eps_y, symbol=f"f_{strut}")
        else:
            own = strengths.chord(record, symbol=f"f_{strut}")
        fce = min(own, *(self.limits[node] for node in self.model.ends[strut]))
        return self.basis.safety.width(
            record,
            _("Width that strut {name} needs", name=strut),
            F=self.struts[strut],
            fce=fce,
            b=self.model.b,
            symbol=f"w_{strut}",
            result=f"w_{strut}",
            why=None if at_most(own, fce) else _("A node at its end is the weaker."),
        )

    def check_angles(self) -> None:
        if not self.meetings:
            return
        angle, strut, tie = self.meetings[0]
        self.record.result("theta_min", angle, ANGLE)
        if not check_angle(self.record, self.code, _("Least angle to a tie"), Q(angle, ANGLE, 3)):
            self.failing.add(strut)
            text = _(
                "Strut {strut} meets tie {tie} at less than {least}: concrete cannot shorten along nearly the line "
                "in which the steel stretches.",
                least=least_angle(self.code),
                strut=strut,
                tie=tie,
            )
            self.advice.append(text)

    def check_crossings(self) -> None:
        """Two struts cannot use the same concrete."""
        for one, other in combinations(self.struts, 2):
            if cross(self.model.line(one), self.model.line(other)):
                self.failing |= {one, other}
                text = _("Struts {one} and {other} cross: struts may meet only at nodes.", one=one, other=other)
                self.record.fault("crossing", text)
                return

    def check_inside(self) -> None:
        model, found = self.model, {}
        widths = {member: 2 * tie.inset for tie in model.ties for member in tie.members}
        widths |= {hanger.member: hanger.width for hanger in model.hangers} | self.widths
        for member in [*self.struts, *self.ties]:
            (a, b), width = model.line(member), widths.get(member, _THIN)
            if member in self.struts and not lies_within(strut_outline(a, b, width), model.outline):
                w = Q(width, LENGTH, 3)
                found[member] = _(
                    "Strut {name} needs a width of {w}, and sticks out of the concrete.", name=member, w=w
                )
            elif any(distance_to((duct.x, duct.y), a, b) < (width + duct.diameter) / 2 for duct in model.ducts):
                found[member] = _(
                    "{name} runs into the duct, where there is no concrete: move the duct or the node.", name=member
                )
            elif any(overlap(strut_outline(a, b, width), opening.corners) for opening in model.openings):
                found[member] = _("{name} runs into the opening: take the load round it.", name=member)
            elif member in self.ties and not found and not lies_within(strut_outline(a, b, _THIN), model.outline):
                found[member] = _("Tie {name} runs outside the concrete.", name=member)
        text = _("A member leaves the concrete") if found else _("Every member lies inside the concrete")
        self.record.check("inside", not found, text)
        self.failing |= found.keys()
        self.advice += list(found.values())[:1]

    def _back_is_pressed(self, name: str) -> bool:
        """It is not where only bars that are anchored by bond pull on the node, unless the strengths say that it is."""
        plate = any(tie.anchorage == "plate" and name in tie.nodes for tie in self.model.ties)
        bonded = self.model.nodes[name].end is not None and self.kinds[name] != "ccc" and not plate
        return self.basis.strengths.limits_tie_face or not bonded

    def _faces(self, name: str) -> list[Fit]:
        """Struts on one side of a node share its length by their vertical forces, and its height by the rest.

        A load or a reaction that is nearer level than upright bears on the node's height.
        """
        record, model, node = self.record, self.model, self.model.nodes[name]
        pushes = {
            strut: [force * part for part in model.truss.direction(model.ends[strut], name)]
            for strut, force in self.struts.items()
            if name in model.ends[strut]
        }
        across = [sum(max(side * level, 0.0) for level, _up in pushes.values()) for side in (-1, 1)]
        upright = [sum(max(side * up, 0.0) for _level, up in pushes.values()) for side in (-1, 1)]
        V, bearing = max(upright), max(abs(up) for _level, up in self.applied[name])
        if not at_most(bearing, V):  # ties take the rest
            V = bearing
        sideways = max((abs(level) for level, up in self.applied[name] if abs(level) > abs(up)), default=0.0)
        w1, w3, kind = Q(node.w1, LENGTH, 3), Q(node.w3, LENGTH, 3), self.kinds[name].upper()
        record.note(_("Node {node} is {kind}, and has room of {w1} by {w3}.", node=name, kind=kind, w1=w1, w3=w3))
        width, fce = self.basis.safety.width, self.limits[name]
        need = width(record, _("Length that it needs"), F=V, fce=fce, b=model.b, symbol="w_1,min", force="V")
        fits = [Fit(name, need, node.w1, _("Node {node} is too short for the vertical force through it.", node=name))]
        if self._back_is_pressed(name) or sideways:
            H = max(*across, sideways)
            need = width(record, _("Height that it needs"), F=H, fce=fce, b=model.b, symbol="w_3,min", force="H")
            fault = _("Node {node} is too shallow: move it further from the face.", node=name)
            fits.append(Fit(name, need, node.w3, fault))
        for strut, (level, up) in pushes.items():
            room = record.step(
                _("Width that it offers to strut {name}", name=strut),
                nodes.strut_width,
                w1=node.w1 * abs(up) / (upright[up > 0] or 1.0),
                w3=node.w3 * abs(level) / (across[level > 0] or 1.0),
                theta=math.degrees(math.atan2(abs(up), abs(level))),
            )
            fault = _(
                "Node {node} is too small for strut {name}: move it further in, or enlarge its bearing.",
                node=name,
                name=strut,
            )
            fits.append(Fit(name, self.widths[strut], room, fault))
        return fits

    def check_nodes(self) -> dict[str, float]:
        """Gives the share of each node's room that is used."""
        record, given = self.record, self.model.nodes
        loaded = [name for name, forces in self.applied.items() if any(map(any, forces))]
        if bare := [name for name in loaded if name in self.strutted and not (given[name].w1 or given[name].smeared)]:
            record.warn(_("A load or a support bears on {nodes}, with no w1 and w3 to check it by.", nodes=bare))
        seated = [name for name, node in given.items() if node.w1]
        if not seated:
            return {}
        record.heading(_("The nodes"))
        fits = [fit for name in seated for fit in self._faces(name)]
        fits.sort(key=lambda fit: round(fit.room / (fit.need or 1e-9), 9))
        worst = fits[0]
        title = sym("{what} ({node})", what=_("The tightest node"), node=worst.node)
        if not record.compare("nodes", title, ("w_min", Q(worst.need, LENGTH, 3)), ("w", Q(worst.room, LENGTH, 3))):
            self.advice.append(worst.fault)
        self.failing |= {fit.node for fit in fits if not at_most(fit.need, fit.room)}
        return {fit.node: fit.need / fit.room for fit in reversed(fits)}
