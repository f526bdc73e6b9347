"""Curvatures, deflections and margins to be worked out."""

from __future__ import annotations

from rcteach.core.formula import formula
from rcteach.core.text import _, sym
from rcteach.core.units import SPAN, Curvature, Length, Moment, Q, Ratio, Stress
from rcteach.design.sections.hinge import deflection_ductility
from rcteach.drawing import Axis, Chart
from rcteach.drawing.style import ACCENT, tint
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending
from rcteach.practice import Draw, Mistake, Part, Pick, Problem, ask, question
from rcteach.practice.chapters.c04_ductility.common import NEEDS, SECTION, drawn, ductile, member
from rcteach.practice.mistakes import H_FOR_D

WHOLE_DEPTH = _("You divided by d. The steel's strain grows from the neutral axis, so divide by d − c_y.")


@formula("Δ_y")
def sag_at_yield(phi_y: Curvature, L: Length) -> Length:
    return phi_y * L**2 / 27 + 5 * phi_y * L**2 / 72


@formula("Δ_u")
def sag_at_crushing(phi_y: Curvature, phi_u: Curvature, L: Length) -> Length:
    return phi_y * L**2 / 27 + 5 * phi_u * L**2 / 72


@formula("M_cr")
def plain_cracking(fr: Stress, b: Length, h: Length) -> Moment:
    return fr * b * h**2 / 6


@formula("M_n/M_cr")
def margin(Mn: Moment, Mcr: Moment) -> Ratio:
    return Mn / Mcr


@question("ductility", "calculation", _("The ductility of a section"), needs=NEEDS)
def ductility(r: Draw) -> Problem:
    x = ductile(r)
    text = _("Find the curvature ductility of this section. Its neutral axis at yield is given.")
    parts: list[Part] = [
        ask(
            x,
            "phi_y",
            _("Curvature is a strain over its distance from the neutral axis."),
            Mistake(x.eps_y / x.d, WHOLE_DEPTH),
            Mistake(x.eps_y / (x.h - x.cy), H_FOR_D),
            Mistake(x.eps_y / x.cy, _("c_y is the distance to the top, but ε_y is the strain in the steel.")),
        ),
        ask(
            x,
            "cu",
            _("Set k_1·k_3·f′_c·b·c equal to the force in the yielded steel."),
            Mistake(x.cu * x.k3, _("You left out k_3. The force has both factors, k_1·k_3.")),
            Mistake(x.cu * x.k1, _("You let the peak stress act over the whole of c.")),
        ),
        ask(
            x,
            "phi_u",
            _("Now the strain that you know is at the top."),
            Mistake(x.eps_u / x.cy, _("You used c_y. The neutral axis rises after yield, to c_u.")),
            Mistake(x.eps_u / (x.d - x.cu), _("ε_u is at the top, so its distance is c_u, not d − c_u.")),
        ),
        ask(
            x,
            "ductility",
            _("Compare the curvature at crushing with that at yield."),
            Mistake(1 / x.ductility, _("That is upside down: the curvature at crushing goes on top.")),
            Mistake(x.eps_u / x.eps_y, _("That is a ratio of strains, not of curvatures.")),
        ),
    ]
    return Problem(text, x, SECTION, lambda: drawn(x), parts)


@question("deflection", "calculation", _("From curvature to deflection"), needs=NEEDS)
def deflection(r: Draw) -> Problem:
    x, work = ductile(r), Calc()
    L = x.L
    first = work.step(
        _("Deflection at yield"),
        sag_at_yield,
        phi_y=x.phi_y,
        L=L,
        result="first",
        why=_("The triangle's moment about the support, and then the rectangle's."),
    )
    last = work.step(_("Deflection at crushing"), sag_at_crushing, phi_y=x.phi_y, phi_u=x.phi_u, L=L, result="last")
    work.step(_("Deflection ductility"), deflection_ductility, Delta_u=last, Delta_y=first, result="ratio")

    def draw() -> list[Chart]:
        ticks = tuple((L * i / 3, sym(text)) for i, text in enumerate(("0", "L/3", "2L/3", "L")))
        levels = ((x.phi_y, sym("φ_y")), (x.phi_u, sym("φ_u")))
        chart = Chart(
            "curvature",
            _("Curvature along the span, at crushing"),
            Axis(sym("x"), 0, L, ticks=ticks),
            Axis(sym("φ"), 0, 1.15 * x.phi_u, ticks=levels),
            span=12,
            height=15,
        )
        along = [L * i / 3 for i in (0, 1, 1, 2, 2, 3)]
        chart.area(along, [0, x.phi_y, x.phi_u, x.phi_u, x.phi_y, 0], tint(ACCENT, 0.15), ACCENT, 2)
        return [chart]

    uniform = _("φ·L²/8 is for the same curvature all along the span. The end thirds have less.")
    text = _(
        "A simple span carries two loads at its third points. Take the curvature as rising in a straight line to "
        "φ_y under each load. Between the loads it is φ_y at yield, and φ_u at crushing. Find the deflections at "
        "midspan."
    )
    parts: list[Part] = [
        ask(
            work,
            "first",
            _("Take the moment, about the support, of the curvature diagram over half the span."),
            Mistake(x.phi_y * L**2 / 8, uniform),
            Mistake(x.phi_y * L**2 / 12, _("φ·L²/12 is for one load at midspan.")),
        ),
        ask(
            work,
            "last",
            _("Only the middle third gains curvature."),
            Mistake(x.phi_u * L**2 / 8, uniform),
            Mistake(first * x.ductility, _("You scaled the whole diagram up. The end thirds do not yield.")),
            Mistake(5 * x.phi_u * L**2 / 72, _("You left out the end thirds.")),
        ),
        ask(
            work,
            "ratio",
            _("Compare the two deflections."),
            Mistake(x.ductility, _("That is the curvature ductility. The member has less than its section.")),
        ),
    ]
    return Problem(text, x, ("phi_y", "phi_u", (_("span"), sym("L = {L}", L=Q(L, SPAN)))), draw, parts, solution=[work])


@question("least-steel", "calculation", _("Does it outlive its first crack?"), needs=NEEDS)
def least_steel(r: Draw) -> Problem:
    rho = r.choice("rho", (0.003, 0.0035, 0.004, 0.0045, 0.005, 0.006))
    x, work = member(r, r.fc(400, 800), r.fy(4000, 4000), rho=rho, rupture="carrasquillo"), Calc()
    Mcr = work.step(_("Moment at cracking"), plain_cracking, fr=x.fr, b=x.b, h=x.h, result="Mcr")
    As = work.step(_("Area of the tension steel"), bending.steel_area, rho=rho, b=x.b, d=x.d)
    materials = r.code.safety.materials(fc=x.fc, fy=x.fy)
    a = materials.step(work, _("Depth of the block, from C = T"), bending.block_at_yield, As=As, b=x.b)
    eps_t = materials.value(bending.tension_strain, d=x.d, c=a / materials.beta1)
    factor = r.code.flexure.factor(eps_t=eps_t, eps_y=materials.eps_y)
    Mn = work.step(
        _("Nominal strength"), bending.moment_single, As=As, fs=x.fy, d=x.d, a=a, names={"fs": "f_y"}, result="Mn"
    )
    ratio = work.step(_("Strength over cracking moment"), margin, Mn=Mn, Mcr=Mcr)
    r.require(not 0.97 < ratio < 1.15)  # nor so near that counting the bars in Mcr, as the lab does, would turn it
    options = {"falls": _("It falls at once."), "stands": _("It stands, and can take more load.")}
    text = _(
        "This beam has little steel, and its modulus of rupture has been measured. Leave the bars out of "
        "the cracking moment."
    )
    parts: list[Part] = [
        ask(
            work,
            "Mcr",
            _("Until it cracks the section is elastic, and its whole depth works."),
            Mistake(Mcr * (x.d / x.h) ** 2, _("You used d. Before cracking, the whole depth h works.")),
            Mistake(Mcr / 2, _("The section modulus is b·h²/6, not b·h²/12.")),
        ),
        ask(
            work,
            "Mn",
            _("Use the rectangular block of chapter 2."),
            Mistake(As * x.fy * (x.h - a / 2), H_FOR_D),
            Mistake(factor * Mn, _("That is φM_n. The nominal strength has no φ in it.")),
        ),
        Pick(
            _("What happens when the load cracks it?"),
            options,
            "falls" if ratio < 1 else "stands",
            sym("M_n/M_cr = {ratio}.", ratio=Q(ratio, digits=3)),
            hints=[_("The load that cracked it is still there. Can the cracked section carry it?")],
        ),
    ]
    return Problem(text, x, ("b", "h", "d", "rho", "fc", "fy", "fr"), lambda: drawn(x), parts, solution=[work])
