"""A slender column by Eurocode 2: whether it is slender, and its moment by nominal curvature."""

from __future__ import annotations

import math

from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, TONNE
from rcteach.labs.c10_slender_columns.common import NEEDS as LABS
from rcteach.practice import Draw, Mistake, Problem, Worked, ask, question
from rcteach.practice.chapters.c09_short_columns.eurocode import CHARACTERISTIC, strengths
from rcteach.practice.chapters.c10_slender_columns.common import column

NEEDS = (*LABS, "partial_factors")
NO_IMPERFECTION = _("You left out the imperfection: add N_Ed·e_i to both end moments.")


def braced(r: Draw) -> Worked:
    """A square column in single curvature, loaded above balance."""
    h, given = r.number("h", LENGTH, 35, 45, 5), strengths(r)
    plain = given["fc"] * h * h / TONNE
    x = r.solve(
        "slender-column",
        b=h,
        h=h,
        Pu=r.number("Pu", FORCE, 0.38 * plain, 0.48 * plain, 10),
        lu=r.number("lu", SPAN, 5, 6.5, 0.5),
        k=r.choice("k", (0.85, 0.9, 1.0)),
        M1=r.number("M1", MOMENT, 2, 4, 1),
        M2=r.number("M2", MOMENT, 7, 10, 1),
        creep=r.choice("creep", (2.0, 2.5)),
        beta_d=0.6,
        rho_t=r.choice("rho_t", (0.015, 0.02, 0.025)),
        edge=r.fixed(LENGTH, 5, 50, 2),
        **given,
    )
    r.require(x.state == "slender" and x.passed)
    return x


@question("slenderness-limit", "calculation", _("Is it slender?"), needs=NEEDS)
def slenderness_limit(r: Draw) -> Problem:
    x = braced(r)
    C, B = 1.7 - x.M01 / x.M02, math.sqrt(1 + 2 * x.omega)
    text = _("Find the slenderness of this braced column, and the limit up to which it would be short.")
    parts = [
        ask(
            x,
            "slenderness",
            _("For a rectangle, i = h/√12."),
            Mistake(x.l0 / x.h, _("You divided by h. Slenderness is measured by the radius of gyration.")),
            Mistake(x.l0 / (0.3 * x.h), _("0.3·h is ACI’s rounding. Use i = h/√12.")),
        ),
        ask(x, "n", _("The load over what the concrete alone resists."), Mistake(x.n * x.fcd / x.fc, CHARACTERISTIC)),
        ask(
            x,
            "limit",
            _("Add N_Ed·e_i to both end moments before you take their ratio."),
            Mistake(x.limit * (1.7 - x.M1 / x.M2) / C, NO_IMPERFECTION),
            Mistake(x.limit * (3.4 - C) / C, _("In single curvature M_01/M_02 is positive, so C is less than 1.7.")),
            Mistake(x.limit / B, _("You left out B, the term for the steel.")),
            tolerance=0.015,
        ),
    ]
    given = ("b", "h", "lu", "k", "fc", "Pu", "M1", "M2", "curvature", "ei", "omega", "creep_ef")
    return Problem(text, x, given, lambda: column(x), parts)


@question("nominal-curvature", "calculation", _("The moment by nominal curvature"), needs=NEEDS)
def nominal_curvature(r: Draw) -> Problem:
    x = braced(r)
    second = x.Pu * x.e2
    r.require(x.M0e + second > 1.1 * x.M02)
    text = _("This braced column is slender, and has its steel on two faces. Find its design moment.")
    parts = [
        ask(
            x,
            "ei",
            _("The lean is 1/200, times α_h = 2/√l with l in metres, over half of l_0."),
            Mistake(x.l0 / 400, _("You left out α_h, which allows a taller column less lean.")),
        ),
        ask(
            x,
            "e2",
            _("Find K_r and Kϕ, and then the curvature, with ε_yd = f_yd/E_s."),
            Mistake(x.e2 / x.Kr, _("You left out K_r: above balance the section fails at a smaller curvature.")),
            Mistake(x.e2 / x.K_creep, _("You left out creep, which adds to the curvature.")),
            Mistake(
                x.e2 * (x.h - x.edge) / x.h, _("You used the overall depth h where the effective depth d belongs.")
            ),
            tolerance=0.02,
        ),
        ask(
            x,
            "Mc",
            _("At mid-height, add N_Ed·e_2 to the equivalent moment M_0e."),
            Mistake(x.M02 + second, _("You added it to M_02. In a braced column the bow is greatest near mid-height.")),
            Mistake(x.Mc - x.Pu * x.ei, NO_IMPERFECTION),
            Mistake(x.M02, _("That is the first-order moment alone.")),
            tolerance=0.015,
        ),
    ]
    given = ("b", "h", "edge", "lu", "k", "fc", "fy", "Pu", "M1", "M2", "curvature", "omega", "creep_ef")
    return Problem(text, x, given, lambda: column(x), parts)
