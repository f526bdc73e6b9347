"""Deflection and crack width under the load that stays, by a code with partial factors."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.labs.c11_serviceability import common
from rcteach.practice import Draw, Mistake, Problem, ask, question
from rcteach.practice.chapters.c11_serviceability.cracks import cracked, cut, width
from rcteach.practice.chapters.c11_serviceability.deflection import loaded, span

NEEDS = (*common.NEEDS, "partial_factors")


@question("quasi-permanent", "calculation", _("Deflection with creep"), needs=(*NEEDS, "loads"))
def quasi_permanent(r: Draw) -> Problem:
    x = loaded(r, steel=5000, sustained=0.3, creep=r.choice("creep", (1.5, 2.0, 2.5)))
    M, sag = x.M_sustained, x.quasi_permanent
    r.require(x.Mcr / M > 0.25 and x.holds("total"))
    parts = [
        ask(
            x,
            "M_sustained",
            _("The quasi-permanent load is g_k + ψ_2·q_k."),
            Mistake(x.Ma, _("You took all the live load. Only the share ψ_2 stays.")),
            Mistake(x.Mu, _("You used factored loads. Deflection is found under service loads.")),
            prompt=_("Quasi-permanent moment"),
        ),
        ask(
            x,
            "zeta",
            _("β is 0.5 for a load that stays."),
            Mistake(1 - (x.Mcr / M) ** 2, _("β = 1 is for a short-term load.")),
            Mistake(1 - 0.5 * x.Mcr / M, _("You did not square M_cr/M.")),
        ),
        ask(
            x,
            "quasi_permanent",
            _("Interpolate between the deflections with I_cr and with I_g, each with E_cm/(1 + C_t)."),
            Mistake(sag / (1 + x.Ct), _("You used E_cm. Under a load that stays, use the effective modulus.")),
            Mistake(sag * x.Ct / (1 + x.Ct), _("You divided E_cm by C_t. It is 1 + C_t.")),
            tolerance=0.015,
        ),
    ]
    given = (
        "L",
        "wD",
        "wL",
        (_("share of the live load that stays"), sym("ψ_2 = 0.3")),
        "Ec",
        "Ct",
        "Mcr",
        "Ig",
        "Icr_long",
    )
    text = _(
        "Find the final deflection of this simply supported beam under its quasi-permanent load, without shrinkage. "
        "The I_cr that is given already allows for creep."
    )
    return Problem(text, x, given, lambda: span(x), parts)


@question("characteristic-width", "calculation", _("The calculated crack width"), needs=NEEDS)
def characteristic_width(r: Draw) -> Problem:
    x = cracked(r, steel=5000)
    state, bond = x.model.cracks.state, x.sr_max - 3.4 * x.cc
    eps_s = x.fs / state.beam.materials.Es
    r.require(x.passed and x.s < 5 * x.dc and x.delta_eps > 0.61 * eps_s)
    short = max(eps_s - 1.5 * (eps_s - x.delta_eps), 0.6 * eps_s)
    parts = [
        ask(
            x,
            "rho_p_eff",
            _("The bars grip a depth of 2.5·(h − d) or (h − x)/3, whichever is less."),
            Mistake(x.rho, _("That is A_s/(b·d). Only the concrete near the bars counts here.")),
        ),
        ask(
            x,
            "sr_max",
            _("It has a term for the cover, and one for the bond of the bars."),
            Mistake(bond, _("You left out the term for the cover, 3.4c.")),
            Mistake(bond + 3.4 * x.dc, _("c is the clear cover to the bars, not the distance to their centres.")),
        ),
        width(
            x,
            "wk",
            _("Multiply the spacing by Δε. For a long-term load, k_t = 0.4."),
            Mistake(x.sr_max * eps_s, _("You left out the tension that the concrete carries between cracks.")),
            Mistake(x.sr_max * short, _("0.60 is for a short-term load.")),
            symbol="w_k",
        ),
    ]
    given = ("b", "h", "d", "bars", "cc", "fs", "c", "n", "fct")
    text = _("Find the width w_k of this beam's cracks under a long-term load.")
    return Problem(text, x, given, lambda: cut(x), parts)
