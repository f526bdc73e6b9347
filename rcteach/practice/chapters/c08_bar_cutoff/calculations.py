"""Cut points and limits to be worked out."""

from __future__ import annotations

from rcteach.codes.bars import Bars, read_bars
from rcteach.core.text import _, pgettext, sym
from rcteach.core.units import LENGTH, Q
from rcteach.practice import Draw, Mistake, Pick, Problem, Worked, ask, question
from rcteach.practice.chapters.c08_bar_cutoff.common import (
    BEAM,
    CUT_STEPS,
    HALF,
    NEEDS,
    NO_EXTENSION,
    ductile_factor,
    elevation,
    loaded,
    steps,
)
from rcteach.practice.mistakes import H_FOR_D, NO_PHI


def cut_bottom(r: Draw) -> Worked:
    """Bottom bars whose cut is governed by the extension past the theoretical point."""
    count, cut = r.choice("bars", ((4, 2), (5, 2), (5, 3), (6, 2), (6, 3)))
    bars = Bars.of(count, r.code.bars.like(r.choice("size", ("DB20", "DB25"))))
    x = loaded(r, "simple", bars, place="", divisor=8, spans=(7, 9), n_cut=cut)
    r.require(abs(x.cut_length - 2 * (x.theoretical + x.extension)) < 3 and x.holds("strength") and x.holds("envelope"))
    return x


@question("simple-span", "calculation", _("Cutting the bars of a simple span"), needs=NEEDS)
def simple_span(r: Draw) -> Problem:
    x = cut_bottom(r)
    whole = read_bars("bars", x.bars)
    share = 1 - x.n_cut / len(whole.diameters)
    given = (*BEAM, (_("bottom bars"), str(whole)), (_("number of them that are cut"), x.n_cut))
    return Problem(
        _(
            "Some of the bottom bars are cut, the same way at both ends. How long must they be? Bond and "
            "shear do not govern."
        ),
        x,
        given,
        lambda: [elevation(x)],
        [
            ask(
                x,
                "phiMn_kept",
                _("Work out the section again, with only the bars that go on."),
                Mistake(share * x.phiMn, HALF),
                Mistake(x.Mn_kept, NO_PHI),
                Mistake(x.phiMn_kept + ductile_factor(r) * share * whole.area * x.fy * (x.h - x.d), H_FOR_D),
                prompt=_("Design strength of the bars that go on"),
            ),
            ask(
                x,
                "theoretical",
                _("At x from midspan the moment has fallen by w_u·x²/2."),
                Mistake(x.L / 2 * (1 - x.phiMn_kept / x.Mu), _("You drew the moment as a triangle. It is a parabola.")),
                Mistake(x.L / 2 - x.theoretical, _("That is the distance from the support, not from midspan.")),
                prompt=_("From midspan to the theoretical cut point"),
            ),
            ask(
                x,
                "cut_length",
                _("The bars must run on past the theoretical point, at both ends."),
                Mistake(2 * x.theoretical, NO_EXTENSION),
                Mistake(2 * x.theoretical + x.extension, _("You added the extension at one end only.")),
                Mistake(
                    2 * x.theoretical + 24 * whole.diameters[0], _("You added 12d_b, but d is greater and governs.")
                ),
            ),
        ],
        solution=[steps(x, *CUT_STEPS)],
    )


@question("bond-at-a-support", "calculation", _("Bond at a simple support"), needs=NEEDS)
def bond_at_a_support(r: Draw) -> Problem:
    bars, la = r.bars(2, 3, ("DB28", "DB32", "DB36")), r.number("la", LENGTH, 15, 25, 5)
    x = loaded(r, "simple", bars, place="", divisor=8, spans=(3, 5), n_cut=0, la=la)
    limit, lever = x.ld_limit_left, x.Mn / x.Vu
    r.require(abs(limit / x.ld - 1) > 0.03 and x.h < x.L / 4 and x.holds("strength"))
    passes = x.ld <= limit
    why = _("l_d = {ld}, against a limit of {limit}.", ld=x.q("ld"), limit=x.q("ld_limit_left"))
    return Problem(
        _(
            "All the bars run through, and past the centres of the supports. Can they gain stress as fast as "
            "the moment rises there?"
        ),
        x,
        (*BEAM, (_("bottom bars"), str(bars)), "la", "ld"),
        lambda: [elevation(x, cut=False, label=str(bars))],
        [
            ask(
                x,
                "Mn",
                _("Find the depth of the block, then the couple."),
                Mistake(x.phiMn, _("That is φM_n. The nominal strength has no φ in it.")),
                Mistake(x.Mn + bars.area * x.fy * (x.h - x.d), H_FOR_D),
            ),
            ask(
                x,
                "ld_limit_left",
                _("Take V_u at the support's centre. The reaction presses on the bars' ends."),
                Mistake(lever + la, _("You left out the 1.3, which the reaction earns at a simple support.")),
                Mistake(
                    1.3 * ductile_factor(r) * lever + la, _("You used φM_n. This rule takes the nominal strength.")
                ),
                Mistake(1.3 * lever, _("You left out l_a, the length past the centre of the support.")),
            ),
            Pick(
                _("Do the bars pass?"),
                {"yes": pgettext("does it pass?", "yes"), "no": pgettext("does it pass?", "no")},
                "yes" if passes else "no",
                why,
                hints=[_("The rule sets the greatest development length that the bars may have.")],
            ),
        ],
        solution=[steps(x, "a", "Mn", "Vu", "ld_limit_left"), why],
    )


@question("top-bars", "calculation", _("The top bars of an end span"), needs=NEEDS)
def top_bars(r: Draw) -> Problem:
    bars = r.bars(4, 6, ("DB20", "DB25"))
    x = loaded(r, "end", bars, place="_right", divisor=10, spans=(7, 10), n_cut_right=0, n_cut_left=0, n_cut=0)
    past, db = x.top_end_right - x.inflection_right, bars.diameters[0]
    r.require(abs(past - max(x.d, x.L / 16)) < 2)
    half, load = x.wu * x.L / 2, x.wu * x.L**2
    return Problem(
        _(
            "In this end span the moments at the faces are w_u·L_n²/16 on the left and w_u·L_n²/10 on the "
            "right. All the top bars on the right stop together. How far from the face? Their development "
            "length does not govern."
        ),
        x,
        ("L", "wu", "h", "d", (_("top bars, right"), str(bars))),
        lambda: [elevation(x, top=True)],
        [
            ask(
                x,
                "V_right",
                _("Take moments about the left face, with both end moments acting."),
                Mistake(half, _("That is the shear of a simple span. The unequal end moments add to it.")),
                Mistake(x.V_left, _("That is the shear at the left face. The larger moment draws the larger shear.")),
                Mistake(
                    1.15 * half,
                    _("1.15·w_u·L_n/2 is for designing the stirrups. It is not in equilibrium with these moments."),
                ),
                prompt=_("Shear at the right face, with these two moments"),
            ),
            ask(
                x,
                "inflection_right",
                _("From the face, the moment is M_u − V·x + w_u·x²/2. Set it to zero."),
                Mistake(
                    load / 10 / x.V_right, _("You left out the load: the diagram is a parabola, not a straight line.")
                ),
                Mistake(x.L - x.inflection_left, _("That is the other root, near the far support.")),
                prompt=_("From the face to the inflection point"),
                tolerance=0.015,
            ),
            ask(
                x,
                "top_end_right",
                _("Pass the inflection point by the greatest of d, 12d_b and L_n/16."),
                Mistake(x.inflection_right, _("You stopped at the inflection point, which moves with the load.")),
                Mistake(x.inflection_right + 12 * db, _("You added 12d_b, which is the least of the three.")),
            ),
        ],
        solution=[
            steps(x, "Mu_left", "Mu_right", "V_right", "inflection_right"),
            sym("max(d; 12d_b; L_n/16) = {past}", past=Q(max(x.d, x.L / 16), LENGTH)),
            steps(x, "top_end_right"),
        ],
    )
