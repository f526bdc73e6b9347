"""Effective lengths and magnified moments to be worked out."""

from __future__ import annotations

import math

from rcteach.core.formula import formula
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, RATIO, SPAN, Inertia, Length, Q, Ratio
from rcteach.drawing import Sketch
from rcteach.drawing.style import CONCRETE, INK
from rcteach.labs.kit import Calc
from rcteach.mechanics import buckling, service
from rcteach.practice import Draw, Mistake, Problem, ask, question
from rcteach.practice.chapters.c10_slender_columns.common import (
    COLUMN,
    NEEDS,
    NO_PHI_ON_PC,
    Cm_in,
    braced,
    column,
    magnifier,
    phi_on_Pc,
)

NO_PI = _("You left out π²: P_c = π²·EI/(k·l_u)².")
OTHER_CURVATURE = _("That is for the other curvature. Check the sign that this code gives M_1/M_2.")


@formula("ψ_A")
def _psi(Ic: Inertia, lc: Length, Ib: Inertia, l1: Length, l2: Length) -> Ratio:
    return 0.7 * (2 * Ic / lc) / (0.35 * (Ib / l1 + Ib / l2))


def frame(lc: float, l1: float, l2: float, foot: str) -> list[Sketch]:
    sketch = Sketch("frame", _("Elevation"), (-1.22 * l1, 1.08 * l2), (-0.3 * lc, 2.1 * lc), span=12, height=17)
    low, high = lc - 250, lc + 250
    sketch.area(
        [-180, 180, 180, l2, l2, 180, 180, -180, -180, -l1, -l1, -180],
        [0, 0, low, low, high, high, 2 * lc, 2 * lc, high, high, low, low],
        CONCRETE,
        INK,
    )
    if foot == "fixed":
        sketch.ground((-700, 0), (700, 0))
    else:
        sketch.support(0, 0)
    for a, b, name in ((-l1, 0.0, "l_1"), (0.0, l2, "l_2")):
        sketch.dimension((a, high), (b, high), 0.15 * lc, sym(name + " = {v}", v=Q(b - a, SPAN)))
    for y in (0.0, lc):
        sketch.dimension((-l1, y), (-l1, y + lc), 0.06 * l1, sym("l_c"))
    sketch.label(200, low, "A", "se", bold=True)
    sketch.label(200, 100, "B", "ne", bold=True)
    return [sketch]


@question("effective-length", "calculation", _("From the frame to k"), needs=NEEDS)
def effective_length(r: Draw) -> Problem:
    foot, side = r.scenario("foot", ("fixed", "pinned")), r.number("side", LENGTH, 30, 45, 5)
    b, h = r.number("b", LENGTH, 25, 35, 5), r.number("h", LENGTH, 50, 70, 5)
    lc, l1, l2 = r.number("lc", SPAN, 3, 4.5, 0.5), r.number("l1", SPAN, 5, 8, 1), r.number("l2", SPAN, 4, 7, 1)
    joint = Calc()
    Ic = joint.step(_("The column"), service.gross_inertia, b=side, h=side, symbol="I_c")
    Ib = joint.step(_("The beams"), service.gross_inertia, b=b, h=h, symbol="I_b")
    psi = joint.step(_("Columns over beams at A"), _psi, Ic=Ic, Ib=Ib, lc=lc, l1=l1, l2=l2, result="psi")
    r.require(0.6 < psi < 6)
    held, free = (r.solve("effective-length", psi_a=psi, psi_b=foot, frame=frame) for frame in ("braced", "sway"))
    other, swapped = math.inf if foot == "fixed" else 0.0, _("That is from the chart for the other kind of frame.")
    wrong_foot = _("A fixed end has ψ = 0, and a pinned end has ψ = ∞: you have exchanged them.")
    given = [
        (_("columns, above and below A"), sym("{v} × {v}", v=Q(side, LENGTH))),
        (_("storey height"), sym("l_c = {v}", v=Q(lc, SPAN))),
        (_("beams, b × h"), sym("{b} × {h}", b=Q(b, LENGTH), h=Q(h, LENGTH))),
        "psi_b",
    ]
    text = _(
        "Find k for the column AB. To allow for cracking, take 0.70·I_g for the columns and 0.35·I_g for "
        "the beams. Read k from the lab's alignment chart."
    )
    parts = [
        ask(
            joint,
            "psi",
            _("Two columns and two beams meet at A. Add up I/l for each kind."),
            Mistake(1 / psi, _("That is beams over columns. ψ is columns over beams.")),
            Mistake(psi / 2, _("Count both columns at the joint, and take the two factors for cracking.")),
        ),
        ask(
            held,
            "k",
            _("Join ψ_A and ψ_B by a straight line. In a braced frame k lies from 0.5 to 1."),
            Mistake(free.k, swapped),
            Mistake(buckling.effective_length(psi, other, False), wrong_foot),
            prompt=_("k, if the frame is braced"),
            tolerance=0.03,
        ),
        ask(
            free,
            "k",
            _("In a frame that sways, k is at least 1."),
            Mistake(held.k, swapped),
            Mistake(buckling.effective_length(psi, other, True), wrong_foot),
            prompt=_("k, if the frame is free to sway"),
            tolerance=0.03,
        ),
    ]
    return Problem(
        text,
        held,
        given,
        lambda: frame(lc, l1, l2, foot),
        parts,
        solution=[joint, _("k, if the frame is braced"), held, _("k, if the frame is free to sway"), free],
    )


@question("braced", "calculation", _("The magnified moment in a braced frame"), needs=NEEDS)
def braced_column(r: Draw) -> Problem:
    x = braced(r)
    r.require(x.delta > 1.15 and x.M2_min < x.M2)
    phi = phi_on_Pc(x)
    text = _(
        "Find the design moment of this tied column in a braced frame. Use the code's simple EI, which "
        "leaves out the bars."
    )
    parts = [
        ask(
            x,
            "slenderness",
            _("For a rectangle, r = 0.3·h."),
            Mistake(0.3 * x.slenderness, _("You divided by h. Slenderness is measured by r = 0.3·h.")),
        ),
        ask(
            x,
            "Pc",
            _("EI is 0.4·E_c·I_g, divided by 1 + β_d for creep."),
            Mistake(x.Pc / math.pi**2, NO_PI),
            Mistake(x.Pc * (1 + x.beta_d), _("You left out creep: divide EI by 1 + β_d.")),
            Mistake(2.5 * x.Pc, _("You used the whole of E_c·I_g. A cracked column keeps only 0.4 of it.")),
        ),
        ask(
            x,
            "Cm",
            _("Single curvature is the worse case, so C_m lies above 0.6."),
            Mistake(Cm_in(QUIET, x, other_curvature=True), OTHER_CURVATURE),
        ),
        ask(
            x,
            "Mc",
            _("Find δ = C_m/(1 − P_u/(φ·P_c)), with φ = {phi}.", phi=phi),
            Mistake(x.M2 * magnifier(x, x.Cm, 1), NO_PHI_ON_PC),
            Mistake(x.M1 * x.delta, _("You magnified M_1. The magnifier acts on the larger end moment.")),
            Mistake(x.Mc / x.Cm, _("You left out C_m.")),
            tolerance=0.015,
        ),
    ]
    return Problem(text, x, COLUMN, lambda: column(x), parts)


@question("least-moment", "calculation", _("Almost no moment"), needs=NEEDS)
def least_moment(r: Draw) -> Problem:
    x = braced(r, (15, 18), M1=0.0, M2=r.number("M2", MOMENT, 0.5, 2, 0.5))
    r.require(x.delta > 1.1 and 0.8 * x.M2_min > x.M2)
    doubled = _("The least eccentricity is 1.5 cm + 0.03·h, not 1.5 cm + 0.06·h.")
    text = _(
        "This tied column in a braced frame is pinned at its foot, and has only a small moment at its "
        "top. Find its design moment, with C_m from the actual end moments."
    )
    parts = [
        ask(
            x,
            "limit",
            _("The moment at the pin is zero, and so is M_1/M_2."),
            Mistake(22, _("22 is for equal end moments in single curvature, or for a sway frame.")),
        ),
        ask(
            x,
            "M2_min",
            _("No column is straight: the code sets a least eccentricity, 1.5 cm + 0.03·h."),
            Mistake(x.M2_min + 0.03 * x.h * x.Pu, doubled),
            Mistake(0.03 * x.h * x.Pu, _("You left out the 1.5 cm.")),
        ),
        ask(
            x,
            "Mc",
            _("C_m = 0.6. Magnify the greater of M_2 and M_2,min, with φ = {phi}.", phi=phi_on_Pc(x)),
            Mistake(x.delta * x.M2, _("You magnified M_2, but the least moment is greater, and governs.")),
            Mistake(x.M2_min, _("That is the least moment itself. The column is slender, so magnify it.")),
            tolerance=0.015,
        ),
    ]
    return Problem(text, x, ("b", "h", "lu", "k", "Pu", "M2", "Pc"), lambda: column(x), parts)


@question("sway", "calculation", _("A storey that sways"), needs=NEEDS)
def sway(r: Draw) -> Problem:
    h, count, Pu = r.number("h", LENGTH, 40, 45, 5), r.choice("N", (8, 10, 12, 16)), r.number("Pu", FORCE, 130, 190, 10)
    mean = r.number("mean", FORCE, 80, 120, 10)
    x = r.solve(
        "slender-column",
        frame="sway",
        b=h,
        h=h,
        fc=r.fc(240, 320),
        lu=r.number("lu", SPAN, 4, 5, 0.25),
        k=r.number("k", RATIO, 1.3, 1.7, 0.1),
        k_braced=0.8,
        Pu=Pu,
        columns=count,
        sum_Pu=count * mean,
        M1=r.number("M1", MOMENT, 2, 4, 1),
        M2=r.number("M2", MOMENT, 6, 8, 1),
        curvature="double",
        M2s=r.number("M2s", MOMENT, 6, 12, 1),
        rho_t=0.03,
    )
    r.require(x.state == "slender" and x.delta == 1 and 1.2 < x.delta_s < 1.7 and x.M2_min < x.M2)
    alone = 1 - Pu / (phi_on_Pc(x) * x.Pc_sway)
    text = _(
        "Every column of this storey has the same size and the same k. The wind is brief, and the "
        "column's own bow adds nothing (its magnifier is 1). Find the design moment of this tied column."
    )
    parts = [
        ask(
            x,
            "Pc_sway",
            _("Use the k for sway. A brief load causes no creep, so EI = 0.4·E_c·I_g."),
            Mistake(x.Pc_sway / math.pi**2, NO_PI),
            Mistake(x.Pc_sway * x.k**2, _("You left out k.")),
        ),
        ask(
            x,
            "delta_s",
            _("The floor makes all the columns sway together. Take φ = {phi}.", phi=phi_on_Pc(x)),
            Mistake(1 / alone if alone > 0 else None, _("You used this column alone. δ_s needs the storey's sums.")),
            Mistake(1 / (1 - x.sum_Pu / x.sum_Pc), NO_PHI_ON_PC),
        ),
        ask(
            x,
            "Mc",
            _("Only the moment that comes with sway grows with sway."),
            Mistake(x.delta_s * (x.M2 + x.M2s), _("You magnified the whole moment. δ_s acts on M_2s alone.")),
            Mistake(x.M2 + x.M2s, _("That is the first-order moment, with no magnifier.")),
        ),
    ]
    given = ("b", "h", "lu", "k", "fc", "Pu", "columns", "sum_Pu", "M2", "M2s")
    return Problem(text, x, given, lambda: column(x), parts)
