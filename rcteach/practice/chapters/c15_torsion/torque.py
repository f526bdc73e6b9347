"""How much torque a beam must carry, and whether its section is large enough."""

from __future__ import annotations

from rcteach.core.formula import formula
from rcteach.core.text import _, sym
from rcteach.core.units import FLOOR_LOAD, KSC, LENGTH, MOMENT, SPAN, FloorLoad, Force, Length, Q
from rcteach.design.shear.notation import signs
from rcteach.drawing import Sketch, edge_beams
from rcteach.labs.c15_torsion.torsion import NEEDS
from rcteach.labs.kit import Calc
from rcteach.mechanics import torsion
from rcteach.practice import Draw, Mistake, Part, Pick, Problem, ask, question
from rcteach.practice.chapters.c15_torsion.common import WITH_PARTIAL_FACTORS, WITH_PHI, beam, cut, edge, hoop, sourced
from rcteach.practice.mistakes import H_FOR_D, NO_PHI

ON_OUTLINE = _("An uncracked beam twists as a whole: use the area and the perimeter of its outline.")


@formula("t_u", names={"a": "l_c"})
def canopy_torque(wu: FloorLoad, a: Length, b: Length) -> Force:
    return wu * a * (a + b) / 2


@question("canopy", "calculation", _("The torque from a canopy"), needs=NEEDS)
def canopy(r: Draw) -> Problem:
    b, h = r.number("width", LENGTH, 30, 40, 5), r.number("depth", LENGTH, 55, 65, 5)
    d, reach, ln = h - r.fixed(LENGTH, 6, 60, 2.5), r.number("a", SPAN, 1.25, 2, 0.25), r.number("ln", SPAN, 5, 7, 0.5)
    wu, work, sign = r.number("wu", FLOOR_LOAD, 600, 900, 50), Calc(), r.code.symbol
    title = _("Torque on each unit length of the beam")
    tu = work.step(title, canopy_torque, wu=wu, a=reach, b=b, **signs(r.code, canopy_torque), result="tu")
    title, rule = _("Torque at d from the face"), torsion.at_critical_section
    Tu = work.step(title, rule, tu=tu, ln=ln, d=d, **signs(r.code, rule), result="Tu")
    x = beam(r, b=b, h=h, d=d, Tu=Tu, Vu=wu * reach * (ln / 2 - d))

    def draw() -> list[Sketch]:
        sketch = Sketch(
            "canopy", _("Section"), (-0.2 * reach, b + 1.1 * reach), (-1.4 * h, 0.8 * h), span=12, height=12
        )
        edge_beams.canopy(sketch, b=b, h=h, reach=reach, hf=0.22 * h, load=sym(sign("w_u")))
        sketch.dimension((b, -h), (b + reach, -h), -0.1 * h, sym("l_c = {a}", a=Q(reach, SPAN)))
        sketch.dimension((0, -h), (b, -h), -0.1 * h, sym("b"))
        return [sketch]

    parts: list[Part] = [
        ask(
            work,
            "Tu",
            _("Take the canopy's moment about the beam's axis. Each column holds half of the span."),
            Mistake(
                Tu * reach / (reach + b), _("You took the moment about the beam's face. It twists about its axis.")
            ),
            Mistake(tu * ln / 2, _("That is the torque at the face. The critical section is d from it.")),
            Mistake(tu * (ln - d), _("You sent all the torque to one end. The two columns share it.")),
        ),
        Pick(
            _("May the beam be designed for less than this, since it will crack?"),
            {"yes": _("Yes: cracking sheds the rest"), "no": _("No: it must carry all of it")},
            "no",
            _("It is equilibrium torsion. If the beam gave way, the canopy would fall."),
            {"yes": _("Shed it to what? Only compatibility torsion has another path.")},
            hints=[_("Imagine that the beam could turn freely. Would the canopy stand?")],
        ),
    ]
    given = [
        (_("factored load on the canopy"), sym(sign("w_u") + " = {w}", w=Q(wu, FLOOR_LOAD))),
        (_("reach of the canopy"), sym("l_c = {a}", a=Q(reach, SPAN))),
        (_("clear span"), sym("l_n = {L}", L=Q(ln, SPAN))),
        "b",
        "d",
    ]
    text = _("A canopy stands out from a beam, which spans between two columns that stop its ends from twisting.")
    return Problem(text, x, given, draw, parts, solution=[work])


@question("threshold", "calculation", _("May the torque be ignored?"), needs=WITH_PHI)
def threshold(r: Draw) -> Problem:
    small = r.scenario("small", (True, False))
    x = beam(r, Tu=r.number("torque", MOMENT, *((0.4, 0.9, 0.1) if small else (1.5, 2.5, 0.1))))
    r.require(x.Tu < 0.95 * x.phiTth if small else x.Tu > 1.05 * x.phiTth)
    inside = (x.Aoh**2 / x.ph) / (x.Acp**2 / x.pcp)
    mixed = _("You put f′_c under the root in a unit that does not belong with the constant.")
    parts: list[Part] = [
        ask(
            x,
            "Tcr",
            ON_OUTLINE,
            Mistake(x.Tcr * inside, _("You used the stirrup's centre line. Before cracking the stirrups do nothing.")),
            Mistake(2 * x.Tcr, _("The perimeter has four sides: it is 2·(b + h).")),
            Mistake(x.Tcr * KSC**0.5, mixed),
            Mistake(x.Tcr / KSC**0.5, mixed),
        ),
        ask(
            x,
            "phiTth",
            _("It is φ times a quarter of the cracking torque."),
            Mistake(x.Tth, NO_PHI),
            Mistake(x.phi * x.Tcr, _("That is φT_cr. The threshold is a quarter of it.")),
        ),
        Pick(
            _("May the torque be ignored?"),
            {"yes": _("yes"), "no": _("no")},
            "yes" if small else "no",
            _("The torque is {T}, and the threshold is {least}.", T=x.q("Tu"), least=x.q("phiTth")),
            hints=[_("Compare it with the threshold, not with the cracking torque.")],
        ),
    ]
    text = sourced(r, _("A small torque acts on this beam."))
    return Problem(text, x, ["Tu", "b", "h", "fc"], lambda: [cut(x)], parts)


@question("spandrel", "calculation", _("A spandrel sheds its torque"), needs=WITH_PHI)
def spandrel(r: Draw) -> Problem:
    hf, Tu = r.number("hf", LENGTH, 14, 18, 2), r.number("elastic", MOMENT, 8, 12, 0.5)
    x = beam(r, slab="one", hf=hf, Tu=Tu, kind="compatibility")
    r.require(x.Tcr < 0.95 * Tu and x.model.needs.overhang > 0)
    bare = (x.b * x.h) ** 2 / (2 * (x.b + x.h)) / (x.Acp**2 / x.pcp)
    no_slab = _("You left out the slab. It is cast with the beam, and twists with it.")
    parts: list[Part] = [
        ask(x, "Acp", _("The slab counts out to the lesser of h − h_f and 4·h_f."), Mistake(x.b * x.h, no_slab)),
        ask(
            x,
            "Tu_design",
            _("The floor can stand without this torque, so the beam need only carry what cracks it."),
            Mistake(Tu, _("That is the elastic torque. It is safe, but cracking sheds much of it.")),
            Mistake(x.Tcr, NO_PHI),
            Mistake(x.Tu_design * bare if bare < 0.96 else None, no_slab),
            Mistake(x.phiTth, _("That is the threshold, below which torsion is ignored. The cap is four times it.")),
        ),
    ]
    text = _("A floor spans from this edge beam to an inner one. An elastic analysis gives the torque below.")
    return Problem(sourced(r, text), x, ["Tu", "b", "h", "hf", "fc"], lambda: [cut(x)], parts)


@question("section-limit", "calculation", _("Is the section large enough?"), needs=WITH_PHI)
def section_limit(r: Draw) -> Problem:
    x = beam(r)
    parts: list[Part] = [
        ask(
            x,
            "vT",
            _("Find the area and the perimeter inside the stirrup's centre line."),
            Mistake(x.Tu * x.pcp / (1.7 * x.Acp**2), _("You used the outline. Use the stirrup's centre line.")),
            Mistake(x.vT / 0.85**2, _("You used A_o. The 1.7 already holds its 0.85: use A_oh.")),
        ),
        ask(
            x,
            "v",
            _("In a solid section the core takes much of the shear, so the two stresses do not simply add."),
            Mistake(x.vV + x.vT, _("You added them directly, as in a hollow section.")),
            Mistake(x.vT, _("You left out the shear, which loads the same struts.")),
        ),
    ]
    text = _("Find the stress that decides whether the struts crush. The code allows {most}.", most=x.q("v_max", 2))
    return Problem(sourced(r, text), x, ["Tu", "Vu", "b", "d", *hoop(x)], lambda: [cut(x)], parts)


@question("crushing", "calculation", _("The struts under torque and shear"), needs=WITH_PARTIAL_FACTORS)
def crushing(r: Draw) -> Problem:
    x = beam(r, theta=r.choice("theta", (30.0, 35.0, 40.0, 45.0)))
    twist, push = x.Tu / x.TRd_max, x.Vu / x.VRd_max
    parts: list[Part] = [
        ask(
            x,
            "TRd_max",
            _("Find the tube's wall, and then the area inside the middle of that wall."),
            Mistake(x.TRd_max * x.b * x.h / x.Ak, _("You used the outline. A_k is inside the middle of the wall.")),
            Mistake(x.TRd_max * x.fc / x.fcd, _("You used f_ck. The struts work at ν·f_cd.")),
            Mistake(x.TRd_max / x.nu, _("You left out ν: a cracked web is weaker than a cylinder.")),
        ),
        ask(
            x,
            "VRd_max",
            _("It is b·z·ν·f_cd/(cot θ + tan θ)."),
            Mistake(x.VRd_max / 0.9, _("You used d as the truss's depth. It is z = 0.9·d.")),
            Mistake(x.VRd_max * x.h / x.d, H_FOR_D),
        ),
        ask(
            x,
            "eta_max",
            _("Each takes its own share of the struts' strength."),
            Mistake((twist**2 + push**2) ** 0.5, _("You took the root of the squares. Eurocode 2 adds the shares.")),
            prompt=_("Share of the struts' strength that is used"),
        ),
    ]
    text = _("Check the struts of this beam, with one angle for the torque and the shear.")
    return Problem(text, x, ["Tu", "Vu", "b", "h", "d", edge(x), "fc", "theta"], lambda: [cut(x)], parts)
