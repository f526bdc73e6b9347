"""Strengths, limits and areas of steel to be worked out."""

from __future__ import annotations

import math

from rcteach.core.text import _, sym
from rcteach.core.units import AREA, KSC, LENGTH, LINE_LOAD, SPAN, Q
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending
from rcteach.practice import Draw, Mistake, Problem, Worked, ask, question
from rcteach.practice.chapters.c02_flexure.common import NEEDS, block_depth, ductile, rectangle, singly_reinforced
from rcteach.practice.figures import beam, section
from rcteach.practice.mistakes import (
    ASSUMED_YIELD,
    H_FOR_D,
    KSC_IN_MPA,
    MPA_IN_KSC,
    NO_085,
    NO_PHI,
    OTHER_FACTORS,
    UNFACTORED,
)

A_FOR_C = _("You used the depth of the block, a, where the depth of the neutral axis, c = a/β_1, belongs.")
WHOLE_A = _("You took the lever arm as d − a. The compression acts at the middle of the block, so it is d − a/2.")
SECTION = ("b", "h", "d", "bars", "As", "fc", "fy")


def strain(x: Worked, *, d: float, c: float) -> float:
    return float(x.model.beam.materials.value(bending.tension_strain, d=d, c=c))


@question("strength", "calculation", _("The strength of a rectangular beam"), needs=NEEDS)
def strength(r: Draw) -> Problem:
    x = ductile(r, r.fc())
    T = x.As * x.fy
    return Problem(
        _("Find the design strength of this section in positive bending."),
        x,
        SECTION,
        lambda: [section(x.b, x.h, x.d, x.bars)],
        [
            ask(
                x,
                "a",
                _("Assume that the steel yields, and set the compression equal to the tension."),
                Mistake(0.85 * x.a, NO_085),
                Mistake(x.c, _("That is c. The block is shallower: a = β_1·c.")),
            ),
            ask(
                x,
                "eps_t",
                _("Find c = a/β_1, then use similar triangles with 0.003 at the top."),
                Mistake(strain(x, d=x.d, c=x.a), A_FOR_C),
                Mistake(strain(x, d=x.h, c=x.c), H_FOR_D),
                tolerance=0.02,
            ),
            ask(
                x,
                "Mn",
                _("The tension and the compression make a couple. What is its lever arm?"),
                Mistake(T * (x.h - x.a / 2), H_FOR_D),
                Mistake(T * (x.d - x.a), WHOLE_A),
                Mistake(x.phiMn, _("That is φM_n. The nominal strength has no φ in it.")),
            ),
            ask(
                x,
                "phiMn",
                _("The steel is well past yield, so φ has its full value for bending."),
                Mistake(x.Mn, NO_PHI),
                Mistake(0.85 * x.Mn, _("You used φ = 0.85. For bending it is 0.90.")),
            ),
        ],
    )


@question("limits", "calculation", _("The least and the most steel"), needs=NEEDS)
def limits(r: Draw) -> Problem:
    x = r.solve("beam-section", **rectangle(r), rho=0.01, fc=r.fc(350, 500), fy=r.fy())
    if r.code.textbook.units == "kgf":
        mixed, flat = Mistake(14 / x.fy, MPA_IN_KSC), 14 * KSC / x.fy
    else:
        mixed, flat = Mistake(0.25 * math.sqrt(x.fc / KSC) / (x.fy / KSC), KSC_IN_MPA), 1.4 / x.fy
    share, slip = r.code.textbook.margin_slip
    rule = Mistake(share * x.rho_b, slip)
    return Problem(
        _("Between which steel ratios may this beam be reinforced, with one layer of tension bars?"),
        x,
        ("b", "d", "fc", "fy"),
        lambda: [section(x.b, x.h, x.d, x.As, label=sym("ρ = ?"))],
        [
            ask(
                x,
                "beta1",
                _("β_1 falls as the concrete gets stronger."),
                Mistake(0.85, _("β_1 is 0.85 only up to 280 ksc (28 MPa). This concrete is stronger.")),
            ),
            ask(
                x,
                "rho_b",
                _("At balance the steel reaches ε_y just as the concrete reaches 0.003."),
                Mistake(x.rho_b / 0.85, NO_085),
                Mistake(x.rho_b / x.beta1, _("You left out β_1.")),
            ),
            ask(x, "rho_max", _("The code wants the steel to yield well before the concrete crushes."), rule),
            ask(
                x,
                "rho_min",
                _("There are two expressions, and the greater governs."),
                mixed,
                Mistake(flat, _("You used only the constant. For concrete this strong the term in √f′_c governs.")),
            ),
        ],
    )


@question("over-reinforced", "calculation", _("A beam with a great deal of steel"), needs=NEEDS)
def over_reinforced(r: Draw) -> Problem:
    b, h = r.number("b", LENGTH, 30, 35, 5), r.number("h", LENGTH, 45, 55, 5)
    x = r.solve(
        "beam-section",
        b=b,
        h=h,
        d=h - r.fixed(LENGTH, 9, 90, 3.5),
        bars=r.bars(6, 8, ("DB25", "DB28")),
        fc=r.fc(180, 240),
        fy=r.fy(4000, 5000),
    )
    a = block_depth(r, As=x.As, fy=x.fy, fc=x.fc, b=b)
    r.require(x.fs < 0.93 * x.fy and x.rho < 0.036 and a < x.d and len(x.model.layout.rows) == 2)
    r.require(all(check.name != "fc_min" for check in x.calc.checks))
    Es = r.code.materials.Es
    return Problem(
        _("Find the nominal strength of this existing beam. Take all its bars at their centroid."),
        x,
        SECTION,
        lambda: [section(b, h, x.d, x.bars)],
        [
            ask(
                x,
                "c",
                _("Compare ρ with ρ_b. If the steel is elastic, solve 0.85·f′_c·b·β_1·c = A_s·E_s·0.003·(d − c)/c."),
                Mistake(a / x.beta1, ASSUMED_YIELD),
                Mistake(x.a, _("That is a. The neutral axis is deeper: c = a/β_1.")),
            ),
            ask(
                x,
                "fs",
                _("Find the steel's strain from c, and its stress from its strain."),
                Mistake(x.fy, ASSUMED_YIELD),
                Mistake(Es * strain(x, d=x.d, c=x.a), A_FOR_C),
                tolerance=0.02,
            ),
            ask(
                x,
                "Mn",
                _("Use the stress that the steel really has."),
                Mistake(x.As * x.fy * (x.d - a / 2), ASSUMED_YIELD),
                Mistake(x.As * x.fy * (x.d - x.a / 2), ASSUMED_YIELD),
                Mistake(x.As * x.fs * (h - x.a / 2), H_FOR_D),
            ),
        ],
    )


@question("steel-needed", "calculation", _("From the loads to the steel"), needs=NEEDS)
def steel_needed(r: Draw) -> Problem:
    L, size = r.number("L", SPAN, 5, 8, 0.5), rectangle(r)
    wD, wL = r.number("wD", LINE_LOAD, 1.2, 3, 0.1), r.number("wL", LINE_LOAD, 0.8, 2, 0.1)
    loads = Calc()
    wu = loads.step(_("Factored load"), r.code.loads.wu, wD=wD, wL=wL, result="wu")
    Mu = loads.step(_("Factored moment"), bending.simple_span_moment, wu=wu, L=L, result="Mu")
    b, h, d, fc, fy = size["b"], size["h"], size["d"], r.fc(), r.fy()
    r.require(25 * KSC < Mu / (b * d * d) < 55 * KSC)
    x = r.solve("beam-design", b=b, d=d, Mu=Mu, fc=fc, fy=fy)
    r.require(singly_reinforced(x) and x.rho > 1.1 * x.rho_min)
    given = [
        (_("dead load, with the beam's weight"), sym("w_D = {w}", w=Q(wD, LINE_LOAD))),
        (_("live load"), sym("w_L = {w}", w=Q(wL, LINE_LOAD))),
        (_("span"), sym("L = {L}", L=Q(L, SPAN))),
        "b",
        "d",
        "fc",
        "fy",
    ]
    return Problem(
        _("Find the tension steel that this simply supported beam needs at midspan."),
        x,
        given,
        lambda: [beam(L, h, sym("w_D, w_L"), span=7), section(b, h, d, x.As, label=sym("A_s = ?"), span=5)],
        [
            ask(
                loads,
                "wu",
                _("Dead load and live load each have their own factor."),
                Mistake(wD + wL, UNFACTORED),
                Mistake(r.code.textbook.mistaken_for.loads.wu(wD, wL), OTHER_FACTORS),
            ),
            ask(
                loads,
                "Mu",
                _("The span is simply supported, and its load is uniform."),
                Mistake((wD + wL) * L**2 / 8, UNFACTORED),
                Mistake(4 * Mu, _("w·L²/2 is a cantilever's moment.")),
            ),
            ask(
                x,
                "Rn",
                _("Set φM_n equal to M_u, with M_n = R_n·b·d²."),
                Mistake(0.9 * x.Rn, NO_PHI),
                Mistake(x.Rn * (d / h) ** 2, H_FOR_D),
            ),
            ask(
                x,
                "As",
                _("Find ρ = (0.85·f′_c/f_y)·(1 − √(1 − 2·R_n/(0.85·f′_c))), and compare it with ρ_min."),
                Mistake(x.As * h / d, H_FOR_D),
                Mistake(Mu / (0.9 * fy * d), _("You took the whole of d as the lever arm.")),
                tolerance=0.015,
            ),
        ],
        solution=[loads, x],
        h=h,
    )


@question("t-beam", "calculation", _("The strength of a T-beam"), needs=NEEDS)
def t_beam(r: Draw) -> Problem:
    b, h = r.number("b", LENGTH, 30, 35, 5), r.number("h", LENGTH, 55, 70, 5)
    bf, hf, As = r.number("bf", LENGTH, 60, 80, 5), r.number("hf", LENGTH, 8, 10, 1), r.number("As", AREA, 38, 56, 1)
    fc, fy, d = r.fc(210, 240), r.fy(4000, 4000), h - r.fixed(LENGTH, 9, 90, 3.5)
    wide, narrow = (block_depth(r, As=As, fy=fy, fc=fc, b=width) for width in (bf, b))
    r.require(wide > 1.2 * hf)
    x = r.solve("beam-section", b=b, h=h, d=d, bf=bf, hf=hf, As=As, fc=fc, fy=fy)
    r.require(x.eps_t > 1.5 * x.eps_y)
    no_flange = _("You left out the flange's overhangs, which carry compression too.")
    return Problem(
        _("Find the nominal strength of this T-beam, whose flange is in compression."),
        x,
        ("bf", "hf", "b", "d", "As", "fc", "fy"),
        lambda: [section(b, h, d, As, bf=bf, hf=hf)],
        [
            ask(
                x,
                "a",
                _("Take the overhangs' force, 0.85·f′_c·(b_f − b)·h_f, from A_s·f_y. The web carries the rest."),
                Mistake(wide, _("You took the block as b_f wide all the way down, but it is deeper than the flange.")),
                Mistake(narrow, no_flange),
            ),
            ask(
                x,
                "Mn",
                _("The overhangs and the web each have their own lever arm."),
                Mistake(
                    As * fy * (d - x.a / 2),
                    _("You put all the compression at a/2. The overhangs' share acts at h_f/2."),
                ),
                Mistake(As * fy * (d - narrow / 2), no_flange),
                Mistake(x.Mn + As * fy * (h - d), H_FOR_D),
            ),
        ],
    )
