"""The width that each strut needs, and whether the concrete and the nodes have room for it."""

from __future__ import annotations

import math
from typing import NamedTuple

from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import ANGLE, LENGTH, Force, Length, Q, Ratio, Stress
from rcteach.labs.c06_strut_and_tie.d_region.regions import Region
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.strut_strengths import LEAST_ANGLE, Strengths
from rcteach.mechanics import bending, nodes
from rcteach.mechanics.plane_truss import Member, distance_to, lies_within, strut_outline


class Meeting(NamedTuple):
    angle: float
    strut: Member
    tie: Member


class Fit(NamedTuple):
    """One face of a node: the width that it needs, the width that it has, and what to say if that is too little."""

    node: str
    need: float
    room: float
    fault: Msg


@formula("w")
def width_needed(F: Force, phi: Ratio, fce: Stress, b: Length) -> Length:
    return F / (phi * fce * b)


def named(member: Member) -> str:
    return "".join(member)


class Concrete:
    """Each `check_…` writes one check, and adds to `faults` and `failing` if it does not hold."""

    def __init__(self, x: Case, calc: Calc, region: Region, forces: dict[Member, float], phi: float) -> None:
        self.x, self.calc, self.region, self.truss, self.phi = x, calc, region, region.truss, phi
        self.rules = Strengths(x.strengths, x.fc, x.cracks, x.web == "yes")
        self.struts = {member: -force for member, force in forces.items() if force < 0}
        self.ties = {member: force for member, force in forces.items() if force > 0}
        self.meetings = sorted(
            Meeting(self.truss.angle(strut, tie), strut, tie)
            for strut in self.struts
            for tie in self.ties
            if set(strut) & set(tie)
        )
        self.faults: list[Msg] = []
        self.failing: set[Member | str] = set()
        kinds = {node: self.kind(node) for strut in self.struts for node in strut}
        calc.heading(_("The struts"))
        present = sorted(set(kinds.values()))
        limits = {kind: self.rules.node(kind, calc.step, symbol=f"f_{kind.upper()}") for kind in present}
        self.limits = {node: limits[kind] for node, kind in kinds.items()}
        self.widths = {strut: self.width(strut) for strut in self.struts}

    def kind(self, node: str) -> str:
        return ("ccc", "cct", "ctt")[min(sum(node in tie for tie in self.ties), 2)]

    def width(self, strut: Member) -> float:
        """A prism, as strong as the weakest of itself and its two nodes."""
        x, calc, name = self.x, self.calc, named(strut)
        angles = [meeting.angle for meeting in self.meetings if meeting.strut == strut]
        if angles:
            strain = bending.yield_strain(x.fy, x.code.materials.Es)
            own = self.rules.strut(angles[0], strain, calc.step, symbol=f"f_{name}")
        else:
            own = self.rules.chord(calc.step, symbol=f"f_{name}")
        fce = min(own, *(self.limits[node] for node in strut))
        why = None if at_most(own, fce) else _("A node at its end is the weaker.")
        return calc.step(_("Width that strut {name} needs", name=name), width_needed, F=self.struts[strut], fce=fce,
                         phi=self.phi, b=x.b, symbol=f"w_{name}", result=f"w_{name}", why=why)  # fmt: skip

    def check_angles(self) -> None:
        angle, strut, tie = self.meetings[0]
        self.calc.result("theta_min", angle, ANGLE)
        if not self.calc.compare("angle", _("Least angle to a tie"), ("", Q(LEAST_ANGLE, ANGLE)),
                                 ("θ", Q(angle, ANGLE, 3))):  # fmt: skip
            self.failing.add(strut)
            self.faults.append(_("Strut {strut} meets tie {tie} at less than 25°: concrete cannot shorten along nearly "
                                 "the line in which the steel stretches.",
                                 strut=named(strut), tie=named(tie)))  # fmt: skip

    def check_inside(self) -> None:
        region, duct, found = self.region, self.region.duct, []
        for member in [*self.struts, *self.ties]:
            a, b = (self.truss.nodes[node] for node in member)
            width = self.widths.get(member, self.x.w_hanger if member == region.hanger else 2 * self.x.y_tie)
            if member in self.struts and not lies_within(strut_outline(a, b, width), region.outline):
                found.append(_("Strut {name} needs a width of {w}, and sticks out of the concrete.",
                               name=named(member), w=Q(width, LENGTH, 3)))  # fmt: skip
            elif duct and distance_to(duct.centre, a, b) < (width + duct.diameter) / 2:
                found.append(_("{name} runs into the duct, where there is no concrete: move the duct or the node.",
                               name=named(member)))  # fmt: skip
            else:
                continue
            self.failing.add(member)
        text = _("A member leaves the concrete") if found else _("Every member lies inside the concrete")
        self.calc.check("inside", not found, text)
        self.faults += found[:1]

    def faces(self, node: str) -> list[Fit]:
        """Struts that share a node share its bearing by their vertical forces, and its back by their level ones."""
        x, calc, (w1, w3, end) = self.x, self.calc, self.region.seats[node]
        pushes = {strut: [force * part for part in self.truss.direction(strut, node)]
                  for strut, force in self.struts.items() if node in strut}  # fmt: skip
        if not pushes:
            return []
        V = sum(abs(up) for _level, up in pushes.values())
        sides = [sum(max(side * level, 0.0) for level, _up in pushes.values()) for side in (-1, 1)]
        sizing = {"phi": self.phi, "fce": self.limits[node], "b": x.b}
        calc.note(_("Node {node} is {kind}, and has room of {w1} by {w3}.", node=node, kind=self.kind(node).upper(),
                    w1=Q(w1, LENGTH, 3), w3=Q(w3, LENGTH, 3)))  # fmt: skip
        need = calc.step(_("Length that it needs"), width_needed, F=V, **sizing, symbol="w_1,min", names={"F": "V"})
        fits = [Fit(node, need, w1, _("Node {node} is too short for the vertical force through it.", node=node))]
        if end is None or x.anchorage == "plate" or self.rules.limits_tie_face:
            need = calc.step(_("Height that it needs"), width_needed, F=max(sides), **sizing, symbol="w_3,min",
                             names={"F": "H"})  # fmt: skip
            fits.append(Fit(node, need, w3, _("Node {node} is too shallow: move it further from the face.", node=node)))
        for strut, (level, up) in pushes.items():
            room = calc.step(_("Width that it offers to strut {name}", name=named(strut)), nodes.strut_width,
                             w1=w1 * abs(up) / V, w3=w3 * abs(level) / (sides[level > 0] or 1.0),
                             theta=math.degrees(math.atan2(abs(up), abs(level))))  # fmt: skip
            fault = _("Node {node} is too small for strut {name}: move it further in, or enlarge its bearing.",
                      node=node, name=named(strut))  # fmt: skip
            fits.append(Fit(node, self.widths[strut], room, fault))
        return fits

    def check_nodes(self) -> dict[str, float]:
        """Gives the share of each node's room that is used."""
        self.calc.heading(_("The nodes"))
        fits = [fit for node in self.region.seats for fit in self.faces(node)]
        fits.sort(key=lambda fit: round(fit.room / (fit.need or 1e-9), 9))
        worst = fits[0]
        title = sym("{what} ({node})", what=_("The tightest node"), node=worst.node)
        if not self.calc.compare("nodes", title, ("w_min", Q(worst.need, LENGTH, 3)), ("w", Q(worst.room, LENGTH, 3))):
            self.faults.append(worst.fault)
        self.failing |= {fit.node for fit in fits if not at_most(fit.need, fit.room)}
        return {fit.node: fit.need / fit.room for fit in reversed(fits)}
