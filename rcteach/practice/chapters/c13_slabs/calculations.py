"""Loads, moments and punching stresses to be worked out."""

from __future__ import annotations

import math

from rcteach.core.formula import formula
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, UNIT_WEIGHT, Force, Length, Moment, Q
from rcteach.design.slabs.floor import CONCRETE_WEIGHT
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, Mistake, Problem, ask, question
from rcteach.practice.chapters.c13_slabs.common import (
    ANY_CODE,
    MATERIALS,
    WITH_PHI,
    area_load,
    column_plan,
    elevation,
    floor,
    plan,
    strip_width,
)
from rcteach.practice.mistakes import H_FOR_D, NO_PHI, UNFACTORED

AT_FACE = _("That is at the column's face. The critical perimeter lies further out.")
LONG_SQUARED = _("You used L². Both directions take the short span's S².")


@question("stair", "calculation", _("A flight of stairs"), needs=ANY_CODE)
def stair(r: Draw) -> Problem:
    L = r.number("L", SPAN, 2.8, 3.8, 0.2)
    x = r.solve(
        "one-way-slab",
        support="stair",
        L=L,
        h=r.number("h", LENGTH, 15, 20, 1),
        riser=r.number("riser", LENGTH, 16, 19, 1),
        tread=r.number("tread", LENGTH, 25, 28, 1),
        finishes=area_load(r, "finishes", 50, 150),
        wL=area_load(r, "wL", 300, 500),
        bar=r.code.bars.like("DB12"),
        **floor(r),
    )
    r.require(x.passed and x.As_strength > 1.1 * x.As_min)
    slope = math.hypot(1, x.riser / x.tread)
    deeper = x.changed(h=x.h + (x.h - x.d), wD=x.wD, finishes=None)
    return Problem(
        _("This stair is simply supported, and h is its waist. Find the main steel of a strip."),
        x,
        (
            *("L", "h", "riser", "tread", "finishes", "wL", *MATERIALS, "bar"),
            (_("weight of the concrete"), sym("γ = {g}", g=Q(CONCRETE_WEIGHT, UNIT_WEIGHT))),
            strip_width(x),
        ),
        lambda: [elevation(x)],
        [
            ask(
                x,
                "wD",
                _("On plan, the waist is h·√(R² + T²)/T deep, and the steps add R/2."),
                Mistake(x.wD - CONCRETE_WEIGHT * x.riser / 2, _("You left out the weight of the steps.")),
                Mistake(x.wD - CONCRETE_WEIGHT * x.h * (slope - 1), _("The waist slopes, so it weighs more on plan.")),
            ),
            ask(
                x,
                "Mu",
                _("The loads are on plan, so use the span on plan."),
                Mistake(x.Mu * slope**2, _("You used the sloping length with a load that is on plan.")),
                Mistake(x.Mu * (x.wD + x.wL) / x.wu, UNFACTORED),
            ),
            ask(
                x,
                "As",
                _("Take d from the waist, and design the strip as a beam."),
                Mistake(deeper.As_strength, H_FOR_D),
                Mistake(x.As_min, _("That is the least steel. Here the moment needs more.")),
            ),
        ],
    )


@question("panel-moments", "calculation", _("The moments in a panel"), needs=WITH_PHI)
def panel_moments(r: Draw) -> Problem:
    L, m, free = r.number("L", SPAN, 5, 7, 0.5), r.choice("m", (0.6, 0.7, 0.8)), r.choice("free", (1, 2))
    loads = {"wD": area_load(r, "wD", 450, 600), "wL": area_load(r, "wL", 200, 400)}
    h = r.fixed(LENGTH, 16, 160, 6.5)
    x = r.solve("two-way-slab", S=m * L, L=L, h=h, discontinuous=free, method="coefficients", **loads, **floor(r))
    r.require(x.passed)
    short, long = (r.code.slabs.coefficients(m=row, discontinuous=free) for row in (m, 1.0))
    rows = [
        (
            _("C for m = {m}: continuous edge; discontinuous edge; sagging", m=row),
            sym("{a}; {b}; {c}", a=own.continuous, b=own.discontinuous, c=own.sagging),
        )
        for row, own in ((m, short), (1.0, long))
    ]
    return Problem(
        _("The hatched edges of this panel are continuous. Find the sizes of its moments on a strip, by Method 2."),
        x,
        ("S", "L", "wD", "wL", strip_width(x), *rows),
        lambda: [plan(x.L, x.S, edges=x.model.layout.edges)],
        [
            ask(
                x,
                "Ms_hog",
                _("Factor the load, and take the row for m = S/L."),
                Mistake(
                    x.Ms_hog * short.discontinuous / short.continuous,
                    _("That is at a discontinuous edge. The continuous edge has the greater moment."),
                ),
                Mistake(x.Ms_hog * (x.wD + x.wL) / x.wu, UNFACTORED),
            ),
            ask(
                x,
                "Ml_sag",
                _("The long span takes the row for m = 1. Which span is squared?"),
                Mistake(x.Ml_sag / m**2, LONG_SQUARED),
                Mistake(x.Ms_sag, _("That is the short span's. The long span takes the row for m = 1.")),
            ),
        ],
    )


@question("static-moment", "calculation", _("The total static moment"), needs=WITH_PHI)
def static_moment(r: Draw) -> Problem:
    spans = {"l1": r.number("l1", SPAN, 5.5, 6.5, 0.5), "l2": r.number("l2", SPAN, 4, 5, 0.5)}
    c, h = r.number("c", LENGTH, 45, 60, 5), r.fixed(LENGTH, 22, 220, 9)
    loads = {"wD": area_load(r, "wD", 600, 700), "wL": area_load(r, "wL", 200, 300)}
    x = r.solve("flat-plate", **spans, c1=c, c2=c, h=h, spans=3, **loads, **floor(r))
    r.require(x.passed)
    shares = Calc()
    shares.solved(_("The column strip at the first inner support"), "M", x.M_column_strip, MOMENT, result="M")
    return Problem(
        _("An inner frame of a flat plate with no edge beam runs along l_1. Use direct design."),
        x,
        ("l1", "l2", "c1", "c2", "wD", "wL"),
        lambda: [plan(x.l1, x.l2, column=c)],
        [
            ask(
                x,
                "Mo",
                _("The frame is l_2 wide, and carries the whole load over its clear span."),
                Mistake(x.Mo * (x.l1 / x.ln) ** 2, _("You used the span between centres. M_o takes the clear span.")),
                Mistake(x.Mo / 2, _("You gave half the load to each direction. Each must carry all of it.")),
                Mistake(x.wu * x.l1 * (x.l2 - c) ** 2 / 8, _("You exchanged l_1 and l_2.")),
            ),
            ask(
                shares,
                "M",
                _("That support takes 0.70 of M_o, and the column strip 0.75 of that."),
                Mistake(x.M_first, _("That is the whole frame's. The column strip takes 0.75 of it.")),
                Mistake(0.75 * x.M_inner, _("0.65 is for the other inner supports. The first takes 0.70.")),
            ),
        ],
    )


@question("punching", "calculation", _("Punching at an interior column"), needs=ANY_CODE)
def punching(r: Draw) -> Problem:
    c1, c2, h = r.number("c1", LENGTH, 40, 60, 5), r.number("c2", LENGTH, 30, 45, 5), r.number("h", LENGTH, 20, 26, 1)
    d, Vu = h - r.fixed(LENGTH, 3.5, 35, 1.5), r.number("Vu", FORCE, 25, 50, 1)
    x = r.solve("punching", position="interior", c1=c1, c2=c2, d=d, Vu=Vu, fc=r.fc(240, 350), rho=0.01)
    r.require(x.passed)
    face, deep, mean = 2 * (c1 + c2), x.changed(d=h), Vu / (x.b0 * d)
    uneven = [(_("Factor for uneven shear"), sym("β = {b}", b=x.q("beta")))] if "beta" in x.calc.results else []
    return Problem(
        _("This shear crosses the critical perimeter of an interior column, whose moment is negligible."),
        x,
        ("c1", "c2", (_("thickness"), sym("h = {h}", h=Q(h, LENGTH))), "d", "Vu", *uneven),
        lambda: [column_plan(x)],
        [
            ask(
                x,
                "b0",
                _("Draw the perimeter at the code's distance from each face."),
                Mistake(face, AT_FACE),
                Mistake(face + 8 * d, _("You went d from each face, as for a beam's shear.")),
            ),
            ask(
                x,
                "vu",
                _("The shear is spread over the perimeter times the effective depth."),
                Mistake(x.vu * x.b0 / face, AT_FACE),
                Mistake(deep.vu, H_FOR_D),
                Mistake(x.vu * d / h, H_FOR_D),
                Mistake(mean if uneven else None, _("That is the mean stress. Multiply it by β.")),
            ),
        ],
    )


@formula("M_u", names={"Mc": "M_col"})
def about_centroid(Mc: Moment, Vu: Force, e: Length) -> Moment:
    return Mc - Vu * e


@formula("e")
def offset(b1: Length, c: Length, c1: Length) -> Length:
    return b1 - c - c1 / 2


@question("edge-column", "calculation", _("An edge column with its moment"), needs=WITH_PHI)
def edge_column(r: Draw) -> Problem:
    c, d = r.number("c", LENGTH, 35, 50, 5), r.number("d", LENGTH, 15, 20, 1)
    Vu, Mc = r.number("Vu", FORCE, 10, 18, 1), r.number("Mc", MOMENT, 4, 7, 0.5)
    whole = r.solve("punching", position="edge", span="across", c1=c, c2=c, d=d, Vu=Vu, Mu=Mc, fc=r.fc(240, 350))
    first = Calc()
    e = first.step(_("From the column's centre to the perimeter's centroid"), offset, b1=whole.b1, c=whole.c, c1=c)
    title = _("Moment about the perimeter's centroid")
    x = whole.changed(Mu=first.step(title, about_centroid, Mc=Mc, Vu=Vu, e=e, result="Mu"))
    r.require(x.passed)
    mean, at_centre = (
        Vu / (x.b0 * d),
        _("That moment is about the column's centre. Deduct V_u·e, to reach the centroid."),
    )
    return Problem(
        _("The span runs at right angles to the free edge. The frame's analysis gives M_col, at the column's centre."),
        x,
        ("c1", "c2", "d", "fc", "Vu", (_("moment that the column takes"), sym("M_col = {M}", M=Q(Mc, MOMENT)))),
        lambda: [column_plan(x)],
        [
            ask(
                x,
                "b0",
                _("The perimeter has three sides, and two of them end at the free edge."),
                Mistake(4 * (c + d), _("That is an interior column's. There is no slab beyond the free edge.")),
                Mistake(3 * (c + d), _("The sides that reach the free edge are c_1 + d/2 long, not c_1 + d.")),
            ),
            ask(
                first,
                "Mu",
                _("The centroid is c = b_1²/b_0 from the inner side, and e = b_1 − c − c_1/2 from the column's axis."),
                Mistake(Mc, at_centre),
                Mistake(Mc + Vu * e, _("The shear's offset lessens the moment: deduct V_u·e.")),
            ),
            ask(
                x,
                "vu",
                _("Add γ_v·M_u·c/J_c to the mean stress, at the inner side."),
                Mistake(mean, _("That is the mean stress. The moment adds to it.")),
                Mistake(whole.vu, at_centre),
                Mistake(mean + (x.vu - mean) / x.gamma_v, _("Shear carries only the share γ_v of the moment.")),
            ),
            ask(
                x,
                "phi_vc",
                _("Take the least of the code's three expressions."),
                Mistake(x.vc, NO_PHI),
                Mistake(
                    x.phi_vc / 2, _("That is about a beam's strength. In punching the concrete resists twice that.")
                ),
            ),
        ],
        solution=[first, x],
    )
