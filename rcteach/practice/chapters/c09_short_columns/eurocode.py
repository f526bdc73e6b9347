"""A short column by Eurocode 2: its axial resistance with its least steel and its ties, and its balanced point."""

from __future__ import annotations

import math

from rcteach.codes.bars import Bars
from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, STRESS, TONNE
from rcteach.design.columns.cage import place
from rcteach.labs.c09_short_columns.common import NEEDS as LABS
from rcteach.labs.kit import Calc
from rcteach.mechanics.bending import balanced_axis
from rcteach.mechanics.shapes import Rectangle
from rcteach.practice import Draw, Mistake, Problem, ask, question
from rcteach.practice.chapters.c09_short_columns.axial import column_section
from rcteach.practice.chapters.c09_short_columns.bending import ABOUT_STEEL, BALANCED, NO_HALF, data
from rcteach.practice.mistakes import H_FOR_D

NEEDS = (*LABS, "partial_factors")
CLASSES = ((250, 25, 3500), (300, 30, 4500), (350, 35, 5000), (400, 40, 6000))  # in ksc, MPa and psi
CHARACTERISTIC = _("You used f_ck. The materials carry the safety factors here: use f_cd = α_cc·f_ck/1.5.")


def strengths(r: Draw) -> dict[str, float]:
    return {"fc": r.fixed(STRESS, *r.choice("class", CLASSES)), "fy": r.fy(5000, 5000)}


@question("axial-resistance", "calculation", _("Axial resistance, least steel and ties"), needs=NEEDS)
def axial_resistance(r: Draw) -> Problem:
    b, given = r.number("b", LENGTH, 35, 50, 5), strengths(r)
    bars = Bars.of(8, r.code.bars.like(r.choice("size", ("DB16", "DB20", "DB25"))))
    plain = given["fc"] * b * b / TONNE
    x = r.solve(
        "axial-column",
        ties="tied",
        b=b,
        h=b,
        bars=bars,
        tie=r.code.bars.stirrup,
        s=200.0,
        held="all",
        cover=r.fixed(LENGTH, 3, 30, 1.25),
        Pu=r.number("Pu", FORCE, 0.5 * plain, 0.65 * plain, 10),
        k3="aci",
        **given,
    )
    r.require(x.passed)
    steps, concrete, db = Calc(), x.fcd * (x.Ag - x.Ast), bars.diameters[0]
    least = r.code.columns.steel_needed(steps, rho_t=0.0, Ag=x.Ag, fy=x.fy, Pu=x.Pu)
    wider = _("That is one of the three limits, but not the least of them.")
    text = _("Find this short column’s resistance to pure compression, its least steel, and the spacing of its ties.")
    parts = [
        ask(
            x,
            "sigma_s",
            _("Under a uniform strain the concrete fails at 0.002."),
            Mistake(x.fyd, _("The bars do not reach f_yd: the strain stops at 0.002.")),
            Mistake(x.fy, _("That is f_yk, with no partial factor and no limit on the strain.")),
        ),
        ask(
            x,
            "NRd_max",
            _("Add the concrete, on its net area, to the bars at that stress."),
            Mistake(x.NRd_max + concrete * (x.fc / x.fcd - 1), CHARACTERISTIC),
            Mistake(0.8 * x.NRd_max, _("The factor 0.80 is ACI’s. Eurocode 2 asks for a least eccentricity instead.")),
            Mistake(concrete, _("That is the concrete alone. The bars carry a share as well.")),
        ),
        ask(
            steps,
            "As",
            _("The bars must carry a tenth of the load, and be at least 0.2 % of the section."),
            Mistake(0.01 * x.Ag, _("1 % is the least steel of EIT and ACI.")),
            Mistake(0.002 * x.Ag if least > 0.0021 * x.Ag else None, _("The other limit, 0.1·N_Ed/f_yd, is greater.")),
            prompt=_("Least steel"),
        ),
        ask(
            x,
            "s_max",
            _("Compare 20 bar diameters, the least side and 400 mm."),
            *(Mistake(s, wider) for s in (20 * db, b, 400.0) if s > 1.03 * x.s_max),
            Mistake(
                16 * db if 16 * db < 0.95 * x.s_max else None, _("16 bar diameters is ACI’s limit. Here it is 20.")
            ),
            built=math.floor,
        ),
    ]
    return Problem(
        text,
        x,
        ("b", "h", "bars", "fc", "fy", "Pu"),
        lambda: [column_section(x.model.cage, bars, "all")],
        parts,
        solution=[x, _("Least steel"), steps],
    )


@question("balanced-resistance", "calculation", _("The balanced point, with design strengths"), needs=NEEDS)
def balanced_resistance(r: Draw) -> Problem:
    b, h, given = r.number("b", LENGTH, 35, 45, 5), r.number("h", LENGTH, 50, 70, 5), strengths(r)
    bars = Bars.of(r.choice("count", (6, 8)), r.code.bars.like(r.choice("size", ("DB20", "DB25"))))
    inset, materials = r.fixed(LENGTH, 6, 60, 2.5), r.code.safety.materials(fc=given["fc"], fy=given["fy"])
    d = h - inset
    c = materials.value(balanced_axis, d=d)
    x = r.solve("interaction", b=b, h=h, bars=bars, faces="two", inset=inset, c=c, Pu=0.0, Mu=0.0, **given)
    r.require(x.passed and x.model.state.bar_stress[0] >= x.fyd)
    cage, Cc = place(Rectangle(b, h), bars, inset, "two"), x.model.state.Cc
    parts = [
        ask(
            x,
            "cb",
            _("At balance the steel reaches f_yd/E_s just as the concrete reaches 0.0035."),
            Mistake(c * h / d, H_FOR_D),
            Mistake(0.003 * d / (0.003 + materials.eps_y), _("0.003 is ACI’s crushing strain. Here it is 0.0035.")),
        ),
        ask(
            x,
            "Pb",
            _("Add the block and the near bars, less the concrete they displace. Take away the far bars."),
            Mistake(x.Pb * x.fc / x.fcd, CHARACTERISTIC),
            Mistake(x.Pb + Cc * (1 / materials.beta1 - 1), _("You took the block as x deep. Its depth is 0.8·x.")),
            tolerance=0.02,
        ),
        ask(
            x,
            "Mb",
            _("The steel is symmetrical, so the plastic centroid is at mid-depth."),
            Mistake(x.Mb - Cc * x.a / 2, NO_HALF),
            Mistake(x.Mb + x.Pb * (d - h / 2), ABOUT_STEEL),
            tolerance=0.015,
        ),
    ]
    return Problem(BALANCED, x, data(cage, bars), lambda: [column_section(cage, bars, inset=True)], parts)
