"""Axial load with bending: the balanced point, design with a chart, and bending about both axes."""

from __future__ import annotations

from typing import Any

from rcteach.codes.bars import Bars
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, PERCENT, TONNE, Q
from rcteach.design.columns.cage import place
from rcteach.labs.c09_short_columns.design_chart.figure import bare_chart
from rcteach.labs.c09_short_columns.design_chart.inputs import Inputs
from rcteach.mechanics.bending import balanced_axis
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Rectangle
from rcteach.practice import Design, Draw, FindError, Mistake, Part, Pick, Problem, Worked, ask, question
from rcteach.practice.chapters.c09_short_columns.axial import NEEDS, ask_Po, column_section
from rcteach.practice.crosses import failed, owning_up
from rcteach.practice.mistakes import H_FOR_D

NO_HALF = _("The block’s force acts at a/2 from the face, not at a.")
ABOUT_STEEL = _("That is the moment about the tension steel. With an axial load, take it about the plastic centroid.")
BALANCED = _("Find the balanced point of this column, with moments about its plastic centroid.")


def sizes(r: Draw) -> dict[str, float]:
    return {
        "b": r.number("b", LENGTH, 35, 45, 5),
        "h": r.number("h", LENGTH, 50, 70, 5),
        "fc": r.fc(240, 350),
        "fy": r.fy(4000, 4000),
    }


def two_faces(r: Draw) -> tuple[Worked, Cage, Bars]:
    """A permitted column at its balanced point, where the bars of both faces yield."""
    size, inset, unit = sizes(r), r.fixed(LENGTH, 6, 60, 2.5), LENGTH.unit(r.units)
    count, bar, d = r.choice("count", (3, 4)), r.code.bars.like(r.choice("size", ("DB25", "DB28"))), size["h"] - inset
    layers = ",".join(f"{depth / unit.size:g}{unit.label}:{count}{bar}" for depth in (inset, d))
    c = r.code.safety.materials(fc=size["fc"], fy=size["fy"]).value(balanced_axis, d=d)
    x = r.solve("interaction", **size, layers=layers, c=c)
    r.require(x.passed and not x.calc.warnings and x.model.state.bar_stress[0] >= x.fy)
    bars = Bars.of(2 * count, bar)
    return x, place(Rectangle(x.b, x.h), bars, inset, "two"), bars


def data(cage: Cage, bars: Bars) -> list[Any]:
    inset = _("from a face to the bars’ centres"), sym("d′ = {v}", v=Q(cage.inset, LENGTH))
    return ["b", "h", (_("bars"), str(bars)), inset, "fc", "fy"]


@question("balanced-point", "calculation", _("The balanced point"), needs=NEEDS)
def balanced_point(r: Draw) -> Problem:
    x, cage, bars = two_faces(r)
    Cc, T, d = x.model.state.Cc, x.Ast * x.fy / 2, x.h - cage.inset
    parts = [
        ask(
            x,
            "cb",
            _("At balance the steel reaches ε_y just as the concrete reaches 0.003."),
            Mistake(x.cb * x.h / d, H_FOR_D),
            Mistake(x.a, _("That is a. The neutral axis is deeper: c = a/β_1.")),
        ),
        ask(
            x,
            "Pb",
            _("Add the block and the near bars, less the concrete they displace. Take away the far bars."),
            Mistake(x.Pb + Cc * (1 / x.beta1 - 1), _("You took the block as c deep. Its depth is a = β_1·c.")),
            Mistake(x.Pb + 2 * T, _("The far bars are in tension, so their force is taken away.")),
            tolerance=0.015,
        ),
        ask(
            x,
            "Mb",
            _("The steel is symmetrical, so the plastic centroid is at mid-depth."),
            Mistake(x.Mb - Cc * x.a / 2, NO_HALF),
            Mistake(x.Mb + x.Pb * (d - x.h / 2), ABOUT_STEEL),
            tolerance=0.015,
        ),
    ]
    return Problem(BALANCED, x, data(cage, bars), lambda: [column_section(cage, bars, inset=True)], parts)


def broken(x: Worked) -> list[Msg]:
    """The checks that fail, but for the cover: the question fixes d′, whatever the size of the bars."""
    return [check.text for check in failed(x) if check.name != "cover"]


@question("read-the-chart", "design", _("Design with the chart"), needs=NEEDS)
def read_the_chart(r: Draw) -> Problem:
    size, inset = sizes(r), r.fixed(LENGTH, 6, 60, 2.5)
    h = size["h"]
    force = size["fc"] * size["b"] * h
    Pu = r.number("Pu", FORCE, 0.3 * force / TONNE, 0.5 * force / TONNE, 10)
    low, high = ((line * force - 0.3 * Pu) * h / MOMENT.kgf.size for line in (0.235, 0.265))  # about 2 % of steel
    Mu = r.number("Mu", MOMENT, low, high, 1)
    K, R = Pu / force, Mu / (force * h)
    x = r.solve("design-chart", **size, Pu=Pu, Mu=Mu, gamma=1 - 2 * inset / h, faces="two", with_phi="yes", bar="any")
    r.require(not broken(x) and 0.25 < x.rho_m < 0.6 and x.rho > 0.012 and x.Ast < 1.2 * x.As)

    def judge(bars: Bars) -> tuple[bool, Msg]:
        if any(name.startswith("RB") for _count, name in bars.groups):
            return False, _("Use deformed bars.")
        y = r.solve("interaction", **size, bars=bars, faces="two", inset=inset, Pu=Pu, Mu=Mu)
        both, over = comparison(("P_u", Q(Pu, FORCE)), ("φP_n", y.q("phiPn_load"))), bars.area / x.As - 1
        if not y.holds("strength"):
            return False, _("The load is outside the design curve: {both}.", both=both)
        if texts := broken(y):
            return False, _("Not permitted. {why}.", why=texts[0])
        if over > 0.25:
            wasteful = _("Safe, but wasteful: {over} more steel than is needed.", over=Q(over, PERCENT, 3))
            return False, owning_up(wasteful, y)
        return True, owning_up(_("The load is inside the design curve: {both}.", both=both), y)

    text = _(
        "Choose bars of one size for this tied column, half on each of its narrow faces. Any choice passes that "
        "fits in one row a face, is safe and permitted, and has at most 25 % more steel than is "
        "needed."
    )
    over_phi, phi = _("This chart includes φ, so do not divide by it."), r.code.columns.compression_factor("tied")
    case = x.outcome.case
    assert isinstance(case, Inputs)
    given = ("Pu", "Mu", "b", "h", "inset", "fc", "fy")
    parts: list[Part] = [
        ask(x, "K", _("Read the title of the axis."), Mistake(K / phi, over_phi)),
        ask(
            x,
            "R",
            _("Read the title of the axis."),
            Mistake(R / phi, over_phi),
            Mistake(R * h / size["b"], _("You swapped b and h. The depth h lies in the plane of bending.")),
        ),
        ask(
            x,
            "rho",
            _("Read ρ_t·m between two curves, and divide by m = f_y/(0.85·f′_c)."),
            Mistake(x.rho_m, _("That is ρ_t·m. Divide it by m.")),
            tolerance=0.12,
        ),
        Design(
            _("Your bars"),
            judge,
            x.bars,
            poor=["4DB16", "12DB40", "7DB25", "60DB20"],
            like="4DB12",
            hints=[
                _("A_st = ρ_t·b·h. Leave 1.5 bar diameters, and at least 40 mm, between bars."),
            ],
        ),
    ]
    return Problem(text, x, given, lambda: [bare_chart(case, x.model, (0.24, 0.9))], parts)


@question("bresler", "calculation", _("Bresler’s approximation"), needs=NEEDS)
def bresler(r: Draw) -> Problem:
    P, angle = r.number("P", FORCE, 200, 350, 10), r.choice("angle", range(20, 50, 5))
    x = r.solve(
        "biaxial",
        **sizes(r),
        bars=Bars.of(r.choice("count", (10, 12)), r.code.bars.bar),
        faces="four",
        inset=r.fixed(LENGTH, 6, 60, 2.5),
        P=P,
        angle=float(angle),
    )
    r.require(not x.calc.warnings and x.holds("bar_spacing") and x.holds("rho_min"))
    cage = x.model.bent.column.cage
    both = 1 / x.Pnx + 1 / x.Pny
    text = _(
        "A corner column is loaded off both axes. Its strength under each eccentricity alone has been "
        "read from charts. Estimate its nominal strength under both."
    )
    given = ("b", "h", "bars", "fc", "fy", "Pnx", "Pny")
    parts = [
        ask_Po(r, x),
        ask(
            x,
            "Pn_bresler",
            _("The reciprocals add, but P_o is in both of them."),
            Mistake(1 / both, _("You left out the term in P_o.")),
            Mistake(1 / (both + 1 / x.Po), _("The term in P_o is taken away, not added.")),
            Mistake(min(x.Pnx, x.Pny), _("That is the weaker axis alone. The two moments together are worse.")),
        ),
    ]
    return Problem(text, x, given, lambda: [column_section(cage, x.bars, "all")], parts)


@question("less-load", "prediction", _("Is less load safer?"), needs=NEEDS)
def less_load(r: Draw) -> Problem:
    above, (x, cage, bars) = r.scenario("above", (True, False)), two_faces(r)
    low, high = (x.Pb / 0.7, 0.8 * x.Po) if above else (0.45 * x.Pb, 0.9 * x.Pb)
    P = r.number("P", FORCE, low / TONNE, high / TONNE, 10)
    before, after = (x.changed(c=None, P=load) for load in (P, 0.75 * P))
    r.require((after.Mn > before.Mn) == above)
    options = {"up": _("It rises."), "same": _("It does not change."), "down": _("It falls.")}
    why = (
        _("Above balance the concrete crushes first, and less load leaves more of it for the moment.")
        if above
        else _("Below balance the far bars yield first, and the axial load was holding their tension down.")
    )
    shown = _("M_n goes from {before} to {after}. {why}", before=before.q("Mn"), after=after.q("Mn"), why=why)
    text = _("This column’s axial load falls by a quarter. Answer without calculating, then try it in the lab.")
    given = [*data(cage, bars), "Po", "Pb", "Pn"]
    parts = [
        Pick(
            _("What happens to M_n?"),
            options,
            "up" if above else "down",
            shown,
            hints=[_("Sketch the interaction diagram. On which side of its nose is the load?")],
        ),
    ]
    return Problem(
        text,
        before,
        given,
        lambda: [column_section(cage, bars)],
        parts,
        solution=[_("Before"), before, _("After"), after],
    )


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, (x, cage, bars) = r.scenario("slip", ("stress", "area", "half", "steel")), two_faces(r)
    d, As, a = x.h - cage.inset, x.Ast / (1 if slip == "area" else 2), x.a
    materials = r.code.safety.materials(fc=x.fc, fy=x.fy)
    in_block, written = materials.alpha * x.fc, f"{materials.alpha:g}·f′_c"
    stress, block = (x.fc, "f′_c") if slip == "stress" else (in_block, written)
    Cc, Cs, T = stress * x.b * a, As * (x.fy - in_block), As * x.fy
    if slip == "steel":
        form, Mb = "C_c·(d − a/2) + C_s·(d − d′)", Cc * (d - a / 2) + Cs * (d - cage.inset)
    else:
        form = f"C_c·(h/2 − {'a' if slip == 'half' else 'a/2'}) + (C_s + T)·(h/2 − d′)"
        Mb = Cc * (x.h / 2 - (a if slip == "half" else a / 2)) + (Cs + T) * (x.h / 2 - cage.inset)
    lines = [
        sym("d = {d}, c_b = {eps}·d/({eps} + ε_y) = {c}", eps=f"{materials.eps_u:g}", d=Q(d, LENGTH), c=x.q("cb")),
        sym("a = β_1·c_b = {a}, C_c = " + block + "·b·a = {C}", a=Q(a, LENGTH), C=Q(Cc, FORCE)),
        sym(
            "A_s = {As}, T = A_s·f_y = {T}, C_s = A_s·(f_y − " + written + ") = {C}",
            As=x.q("Ast")._replace(value=As),
            T=Q(T, FORCE),
            C=Q(Cs, FORCE),
        ),
        sym("P_b = C_c + C_s − T = {P}", P=Q(Cc + Cs - T, FORCE)),
        sym("M_b = " + form + " = {M}", M=Q(Mb, MOMENT)),
    ]
    line, why = {
        "stress": (1, _("The stress in the block is 0.85·f′_c, not f′_c.")),
        "area": (2, _("Each face has half of the bars, not all of them.")),
        "half": (4, NO_HALF),
        "steel": (4, ABOUT_STEEL),
    }[slip]
    theirs = Mistake(Mb, _("That is the classmate's answer, with the error still in it."))
    text = _("A classmate has worked out the balanced point of this column, with one error.")
    parts: list[Part] = [
        FindError(lines, line, why, hints=[_("Check each number that is put in against the drawing and the code.")]),
        ask(x, "Mb", _("Mend that line, and carry the change down."), theirs, tolerance=0.015),
    ]
    return Problem(text, x, data(cage, bars), lambda: [column_section(cage, bars, inset=True)], parts)
