"""What the codes ask of a corbel's shape, besides a truss that works."""

from __future__ import annotations

from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, LENGTH, Force, Length, Q, Ratio
from rcteach.labs.kit import Calc, Case


@formula("h_edge", names={"h_tip": "h_tip", "end": "l_end", "w1": "w_1"})
def depth_inside_tip(h_tip: Length, h: Length, end: Length, a: Length, w1: Length, back: Length) -> Length:
    return h_tip + (h - h_tip) * back / (a + w1 / 2 + end)


@formula("φV_n,max", names={"most": "V_n,max"})
def design_limit(phi: Ratio, most: Force) -> Force:
    return phi * most


def check_corbel(x: Case, calc: Calc) -> list[Msg]:
    """Gives a sentence for each check that fails."""
    code, d, faults = x.code.strut_and_tie, x.h - x.y_tie, []
    shape = {"h_tip": x.h_tip, "h": x.h, "end": x.end, "a": x.a, "w1": x.w1}
    calc.heading(_("The corbel's shape"))
    edge = calc.step(_("Depth at the bearing's outer edge"), depth_inside_tip, **shape, back=x.end,
                     names={"back": "l_end"}, result="h_edge")  # fmt: skip
    least = calc.step(_("Least depth there"), code.corbel_edge, d=d, result="h_edge_min")
    need, has = Q(least, LENGTH, 3), Q(edge, LENGTH, 3)
    if not calc.compare("edge_depth", _("Depth at the bearing's outer edge"), ("d/2", need), ("h_edge", has)):
        faults.append(_("The tip could break off: the corbel is {has} deep at the bearing's outer edge, and needs "
                        "{need}.", has=has, need=need))  # fmt: skip
    elif not at_most(x.y_tie + x.cover, depth_inside_tip(**shape, back=x.cover)):
        calc.fault("tip", _("The tie's bars come out of the sloping face: deepen the tip."))
    most = calc.step(_("The most that a corbel may carry"), code.V_max_corbel, fc=x.fc, b=x.b, d=d, result="V_max")
    most = calc.step(_("Design strength"), design_limit, phi=code.PHI, most=most)
    if not calc.compare("section", _("Size of the section"), ("P_u", Q(x.Pu, FORCE)), ("φV_n,max", Q(most, FORCE))):
        faults.append(_("The load is more than the code allows on this section: deepen or widen the corbel."))
    return faults
