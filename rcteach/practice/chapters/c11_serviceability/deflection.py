"""Questions on deflection, at once and with time."""

from __future__ import annotations

import math
from typing import Any

from rcteach.core.text import _, pgettext, sym
from rcteach.core.units import AREA, LENGTH, LINE_LOAD, SPAN
from rcteach.drawing import Sketch
from rcteach.practice import Draw, Mistake, Pick, Problem, Worked, ask, question
from rcteach.practice.chapters.c11_serviceability.common import NEEDS
from rcteach.practice.figures import beam, section

LOADED = (*NEEDS, "loads")


def loaded(r: Draw, *, steel: float = 4000, **more: Any) -> Worked:
    """A simple span that is cracked under its dead load, with its steel at a usual service stress."""
    b, h, bars = r.number("b", LENGTH, 30, 35, 5), r.number("h", LENGTH, 45, 60, 5), r.bars(3, 4, ("DB20", "DB25"))
    d, L = h - r.fixed(LENGTH, 6, 60, 2.5), r.number("L", SPAN, 6, 8, 0.5)
    w = 8 * 200 * bars.area * 0.88 * d / L**2 / LINE_LOAD.kgf.size  # the load that puts 200 MPa in the steel
    x = r.solve(
        "deflection",
        b=b,
        h=h,
        d=d,
        bars=bars,
        L=L,
        fc=r.fc(),
        fy=r.fy(steel, steel),
        wD=r.number("wD", LINE_LOAD, 0.55 * w, 0.7 * w, 0.1),
        wL=r.number("wL", LINE_LOAD, 0.3 * w, 0.45 * w, 0.1),
        **more,
    )
    r.require(x.Mcr < x.MD and x.holds("elastic"))
    return x


def span(x: Worked) -> list[Sketch]:
    sign = x.outcome.case.code.symbol
    return [
        beam(x.L, x.h, sym(f"{sign('w_D')}, {sign('w_L')}"), span=7),
        section(x.b, x.h, x.d, x.bars, As_top=x.As_top, span=5),
    ]


@question("immediate", "calculation", _("The deflection of a cracked beam"), needs=LOADED)
def immediate(r: Draw) -> Problem:
    x = loaded(r)
    ratio, bare = x.Mcr / x.Ma, x.Icr - (x.n - 1) * x.As * (x.d - x.c) ** 2
    mistakes = []
    if math.isclose(x.immediate, x.immediate_branson):
        mistakes.append(Mistake(ratio * x.Ig + (1 - ratio) * x.Icr, _("You did not cube M_cr/M_a.")))
    text = _("Find the immediate deflection of this simply supported beam under dead and live load.")
    parts = [
        ask(
            x,
            "Mcr",
            _("The soffit of the gross section reaches the modulus of rupture."),
            Mistake(x.Mcr / 2, _("You divided by h. The soffit is h/2 from the centroid.")),
            Mistake(x.Mcr * (x.d / x.h) ** 2, _("You used d. Before it cracks, the whole depth h works.")),
        ),
        ask(
            x,
            "Icr",
            _("Find n = E_s/E_c, and c from b·c²/2 = n·A_s·(d − c)."),
            Mistake(bare, _("You left out n: the steel counts as n·A_s of concrete.")),
            Mistake(x.Icr - x.b * x.c**3 / 4, _("You used b·c³/12. About its own edge a rectangle has b·c³/3.")),
        ),
        ask(
            x,
            "Ie",
            _("Use the greatest service moment, M_a = (w_D + w_L)·L²/8."),
            *mistakes,
            Mistake(x.Ig, _("That is I_g, but the beam has cracked.")),
        ),
        ask(
            x,
            "immediate",
            _("For a uniform load on a simple span, K = 5/48."),
            Mistake(x.immediate * x.Ie / x.Ig, _("You used I_g, but the beam has cracked.")),
            Mistake(
                x.immediate * r.code.loads.wu(x.wD, x.wL) / (x.wD + x.wL),
                _("You used factored loads. Deflection is found under service loads."),
            ),
            Mistake(0.8 * x.immediate, _("K = 1/12 is for a point load at midspan.")),
        ),
    ]
    given = ("L", "wD", "wL", "b", "h", "d", "bars", "fc")
    return Problem(text, x, given, lambda: span(x), parts)


@question("long-term", "calculation", _("What the partitions feel"), needs=LOADED)
def long_term(r: Draw) -> Problem:
    x = loaded(r, As_top=r.number("As_top", AREA, 4, 10, 1), partitions=r.choice("partitions", ("sturdy", "fragile")))
    N, rho_top = x.model.limits["after_partitions"].N, x.As_top / (x.b * x.d)
    r.require(abs(x.after_partitions * N / x.L - 1) > 0.04)
    check = next(check for check in x.calc.checks if check.name == "after_partitions")
    labels = {
        "dead": _("immediate deflection under dead load"),
        "immediate": _("immediate deflection under dead and live load"),
    }
    text = _(
        "The partitions are fixed as soon as the dead load acts, and none of the live load stays. Check "
        "this floor beam after five years."
    )
    parts = [
        ask(
            x,
            "multiplier",
            _("At five years ξ = 2. Compression steel does not creep."),
            Mistake(2, _("You left out the compression steel, which holds creep back.")),
            Mistake(2 / (1 + 50 * x.rho), _("You used the tension steel. ρ′ is the ratio of the compression steel.")),
            Mistake(2 / (1 + 5000 * rho_top), _("You put in ρ′ as a percentage. It is a plain ratio.")),
        ),
        ask(
            x,
            "after_partitions",
            _("They feel what time adds to the dead load's deflection, and the live load's."),
            Mistake(x.total, _("You counted the dead load's immediate deflection, which came before the partitions.")),
            Mistake(x.live + x.multiplier * x.immediate, _("You let the live load creep. Only load that stays does.")),
            Mistake(x.long_term, _("You left out the live load's deflection.")),
            tolerance=0.015,
        ),
        Pick(
            _("Is it within the limit?"),
            {"yes": pgettext("is it within the limit?", "yes"), "no": pgettext("is it within the limit?", "no")},
            "yes" if check.ok else "no",
            sym("{text}.", text=check.text),
            hints=[_("The limit is L/480 if they are fragile, and L/240 if not.")],
        ),
    ]
    given = ("L", "b", "d", "As", "As_top", "dead", "immediate", "partitions")
    return Problem(text, x, given, lambda: span(x), parts, labels=labels)


@question("creep-and-shrinkage", "calculation", _("Creep and shrinkage apart"), needs=LOADED)
def creep_and_shrinkage(r: Draw) -> Problem:
    x = loaded(r, method="branson", t=r.choice("t", (12, 24, 60)), eps_sh_u=r.choice("eps", (0.0004, 0.0005, 0.0006)))
    percent = _("You left out the 100: under the cube root the steel is in per cent.")
    text = _(
        "By Branson's method, find what creep and shrinkage each add to the deflection of this simply "
        "supported beam. It has no compression steel, and only the dead load stays."
    )
    parts = [
        ask(
            x,
            "creep",
            _("With no compression steel, k_r = 0.85."),
            Mistake(x.creep / x.kr, _("You left out k_r: the steel does not creep, so the beam creeps less than C_t.")),
            Mistake(x.creep + x.dead, _("That includes the immediate deflection. Give only what creep adds.")),
        ),
        ask(
            x,
            "shrinkage",
            _("φ_sh = 0.7·(ε_sh/h)·(100·ρ)^(1/3), and it is the same all along the span."),
            Mistake(4 * x.shrinkage, _("K_sh = 0.5 is for a cantilever. A simple span has 0.125.")),
            Mistake(x.shrinkage / 100 ** (1 / 3), percent),
            Mistake(x.shrinkage * x.h / x.d, _("You used d. The curvature by shrinkage is over the whole depth h.")),
        ),
    ]
    given = ("L", "b", "h", "d", "As", "dead", "Ct", "eps_sh")
    return Problem(text, x, given, lambda: span(x), parts, labels={"dead": _("immediate deflection under dead load")})


@question("what-stiffens", "prediction", _("What makes a beam sag?"), needs=LOADED)
def what_stiffens(r: Draw) -> Problem:
    name, words, right, why = r.scenario(
        "change",
        [
            ("L", _("the span"), "double", _("Δ goes as L⁴, and the greater moment cracks more of the beam.")),
            (
                "fc",
                _("the concrete's strength"),
                "little",
                _("E_c grows only as √f′_c, and a cracked beam owes most of its stiffness to its steel."),
            ),
            ("d", _("the depth"), "much", _("I_cr grows a little faster than d², and less of the beam cracks.")),
            ("fy", _("the steel's yield strength"), "none", _("Every grade of steel has the same modulus.")),
        ],
    )
    x = loaded(r)
    y = x.changed(**{name: 1.25 * getattr(x, name)}, h=x.h + (name == "d") * x.d / 4)
    ratio = y.immediate / x.immediate
    r.require(y.holds("elastic") and {"L": ratio > 2, "fc": 0.87 < ratio < 1, "d": ratio < 0.7, "fy": True}[name])
    options = {
        "much": _("It falls by more than 30 %."),
        "little": _("It falls by less than 15 %."),
        "none": _("It does not change."),
        "some": _("It rises by 25 % to 60 %."),
        "double": _("It more than doubles."),
    }
    shown = _(
        "Δ_i goes from {before} to {after}. {why}", before=x.q("immediate", 3), after=y.q("immediate", 3), why=why
    )
    text = _(
        "In this cracked beam, {what} is raised by 25 %. The bars and the loads stay the same. Answer "
        "without calculating, then try it in the lab.",
        what=words,
    )
    parts = [
        Pick(
            _("What happens to the immediate deflection?"),
            options,
            right,
            shown,
            hints=[_("Δ = (5/384)·w·L⁴/(E_c·I_e). Which of these does the change reach, and how strongly?")],
        ),
    ]
    given = ("L", "wD", "wL", "b", "d", "bars", "fc", "fy")
    return Problem(text, x, given, lambda: span(x), parts, solution=[_("Before"), x, _("After"), y])
