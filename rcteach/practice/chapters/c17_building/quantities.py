"""Measuring concrete, formwork and steel."""

from __future__ import annotations

from typing import Annotated, Any

from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.core.formula import formula
from rcteach.core.text import _, sym
from rcteach.core.units import FINE, FLOOR_LOAD, FORCE, LENGTH, SPAN, Area, FloorArea, Length, Q, Ratio, UnitWeight
from rcteach.design.building.members import BULK, STEEL_WEIGHT, WEIGHT
from rcteach.design.slabs.floor import CONCRETE_WEIGHT
from rcteach.drawing import Sketch
from rcteach.drawing.style import CONCRETE, MUTED, TENSION
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, Mistake, Problem, ask, figures, question

Bulk = Annotated[Any, BULK]
Weight = Annotated[Any, WEIGHT]
SHEAR = ("safety", "detailing", "shear", "loads", "redistribution")
_BAY = {"Lx": "L_x", "Ly": "L_y", "hf": "h_f"}


@formula("V", names=_BAY)
def bay_concrete(Lx: Length, Ly: Length, hf: Length, b: Length, h: Length) -> Bulk:
    return Lx * Ly * hf + (Lx + Ly) * b * (h - hf)


@formula("A", names=_BAY)
def bay_formwork(Lx: Length, Ly: Length, hf: Length, h: Length) -> FloorArea:
    return Lx * Ly + 2 * (Lx + Ly) * (h - hf)


@formula("l", names={"cover": "c_c"})
def stirrup_length(b: Length, h: Length, cover: Length, c: Length) -> Length:
    return 2 * (b - 2 * cover + h - 2 * cover) + 2 * c


@formula("n")
def stirrup_count(L: Length, e: Length, s: Length) -> Ratio:
    return (L - 2 * e) / s + 1


@formula("m", names={"length": "l", "gamma": "γ_steel"})
def bars_weight(n: Ratio, length: Length, Ab: Area, gamma: UnitWeight) -> Weight:
    return n * length * Ab * gamma


def _bay(Lx: float, Ly: float, b: float, h: float, hf: float) -> list[Sketch]:
    plan = Sketch("plan", _("Plan"), (-0.5 * Lx, 1.3 * Lx), (-0.55 * Ly, 1.3 * Ly), span=6, height=15)
    plan.box(-0.2 * Lx, -0.2 * Ly, 1.2 * Lx, 1.2 * Ly, CONCRETE, None)
    for side in (0, 1):
        plan.line([side * Lx] * 2, [-0.2 * Ly, 1.2 * Ly], MUTED, 4)
        plan.line([-0.2 * Lx, 1.2 * Lx], [side * Ly] * 2, MUTED, 4)
    plan.dimension((0, -0.2 * Ly), (Lx, -0.2 * Ly), -0.7 * plan.em, sym("L_x = {L}", L=Q(Lx, SPAN)))
    plan.dimension((-0.2 * Lx, 0), (-0.2 * Lx, Ly), 0.7 * plan.em, sym("L_y = {L}", L=Q(Ly, SPAN)))
    cut = Sketch("section", _("Section"), (-1.7 * h, 1.5 * h), (-1.45 * h, 0.2 * h), span=6, height=15)
    cut.area([-h, h, h, b / 2, b / 2, -b / 2, -b / 2, -h], [0, 0, -hf, -hf, -h, -h, -hf, -hf], CONCRETE, MUTED)
    cut.dimension((-b / 2, -h), (b / 2, -h), -cut.em, sym("b"))
    cut.dimension((-h, -h), (-h, 0), cut.em, sym("h"))
    cut.dimension((h, 0), (h, -hf), cut.em, sym("h_f"))
    return [plan, cut]


@question("one-bay", "calculation", _("The concrete and formwork of one bay"), needs=("loads",))
def one_bay(r: Draw) -> Problem:
    Lx, Ly = r.number("Lx", SPAN, 5, 7, 0.5), r.number("Ly", SPAN, 3.5, 4.5, 0.5)
    b, h, hf = r.number("b", LENGTH, 25, 30, 5), r.number("h", LENGTH, 45, 60, 5), r.number("hf", LENGTH, 12, 15, 1)
    own = Calc()
    V = own.step(_("Volume of concrete"), bay_concrete, Lx=Lx, Ly=Ly, hf=hf, h=h, b=b, result="V")
    A = own.step(_("Area of formwork"), bay_formwork, Lx=Lx, Ly=Ly, hf=hf, h=h, result="A")
    x = r.solve("load-path", L=Lx, S=Ly, wD=CONCRETE_WEIGHT * V / (Lx * Ly), wL=r.fixed(FLOOR_LOAD, 250, 2.5, 50))
    shared = _("You counted four beams. Each is shared with the next bay, which leaves one each way.")
    return Problem(
        _("Measure one inner bay of a floor. Take the beams between centres, and ignore the joints."),
        x,
        [
            (_("thickness of the slab"), sym("h_f = {v}", v=Q(hf, LENGTH))),
            (_("width of the beams"), sym("b = {v}", v=Q(b, LENGTH))),
            (_("overall depth of the beams"), sym("h = {v}", v=Q(h, LENGTH))),
        ],
        lambda: _bay(Lx, Ly, b, h, hf),
        [
            ask(
                own,
                "V",
                _("Take the slab over the whole bay, and add the webs that hang below it."),
                Mistake(V + (Lx + Ly) * b * hf, _("The top of each beam is in the slab, and you counted it twice.")),
                Mistake(V + (Lx + Ly) * b * (h - hf), shared),
            ),
            ask(
                own,
                "A",
                _("Formwork touches the whole underside, and both sides of each web."),
                Mistake(A - (Lx + Ly) * (h - hf), _("A web has two sides.")),
                Mistake(A + 2 * (Lx + Ly) * (h - hf), shared),
            ),
        ],
        solution=[own],
    )


@question("stirrup-weight", "calculation", _("A line of a bar schedule"), needs=SHEAR)
def stirrup_weight(r: Draw) -> Problem:
    b, h, s = r.number("b", LENGTH, 20, 30, 5), r.number("h", LENGTH, 50, 60, 5), r.number("s", LENGTH, 15, 20, 2.5)
    cover, e, hook = r.fixed(LENGTH, 4, 40, 1.5), r.fixed(LENGTH, 5, 50, 2), r.fixed(LENGTH, 12, 120, 5)
    L, size = r.choice("spaces", range(20, 29)) * s + 2 * e, r.code.bars.like("DB10")
    materials = {"fc": r.fc(280, 280), "fy": r.code.safety.usual_fy, "Vu": r.fixed(FORCE, 8, 80, 18)}
    x = r.solve("stirrups", b=b, h=h, d=h - r.fixed(LENGTH, 6, 60, 2.5), L=L, spacing=s, bar=size, **materials)
    r.require(x.passed)
    own = Calc()
    length = own.step(_("Cut length"), stirrup_length, b=b, h=h, cover=cover, c=hook, result="l")
    n = own.step(_("Number of stirrups"), stirrup_count, L=L, e=e, s=s, result="n")
    Ab = bar_area(DIAMETERS[size])
    weight = own.step(_("Weight of them all"), bars_weight, n=n, length=length, Ab=Ab, gamma=STEEL_WEIGHT, result="m")

    def views() -> list[Sketch]:
        side = figures.beam(L, h, span=7)
        for place in range(round(n)):
            side.line([e + place * s] * 2, [cover, h - cover], TENSION, 1)
        return [side, figures.section(b, h, stirrup=True, span=5)]

    return Problem(
        _("Schedule this beam's closed stirrups, which are evenly spaced. Steel weighs 7,850 kg/m³, or 490 pcf."),
        x,
        [
            "b",
            "h",
            "L",
            (_("diameter of the stirrups"), Q(DIAMETERS[size], FINE)),
            (_("their spacing"), Q(s, LENGTH)),
            (_("from each support to the first"), Q(e, LENGTH)),
            (_("cover to the stirrups"), Q(cover, LENGTH)),
            (_("length of each of the two hooks"), Q(hook, LENGTH)),
        ],
        views,
        [
            ask(
                own,
                "l",
                _("Go round the outside of the stirrup, and add its hooks. Take nothing off for the bends."),
                Mistake(length - 2 * hook, _("You left out the hooks.")),
                Mistake(length + 8 * cover, _("That goes round the beam. The stirrup lies inside the cover.")),
                Mistake(length + 4 * cover, _("There is cover on both faces: take it off twice from each size.")),
            ),
            ask(
                own,
                "m",
                _("Count the stirrups, and multiply their whole length by the area and the density."),
                Mistake(weight * (n - 1) / n, _("You counted the spaces. There is one stirrup more.")),
                Mistake(2 * weight, _("You took the area of two legs. The cut length has both legs in it already.")),
            ),
        ],
        solution=[own],
    )
