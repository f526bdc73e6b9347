"""Whether a column is slender, whether it buckles, and whether it carries its magnified moment."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.core.formula import formula, pi
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import FORCE, INERTIA, LENGTH, MOMENT, Force, Inertia, Length, Q, Ratio
from rcteach.labs.kit import Calc, Case
from rcteach.labs.kit.calc import at_most, comparison
from rcteach.labs.parts.column import Capacity, Column, axial_steps, phi_steps
from rcteach.labs.slender_column.magnifier import Loaded, end_ratio, least_moment
from rcteach.mechanics import bending, buckling, service
from rcteach.mechanics.interaction import bars_round_circle, layers_of
from rcteach.mechanics.shapes import Circle, Rectangle


class Model(NamedTuple):
    column: Column
    loaded: Loaded
    Mc: float | None  # None if it buckles
    strength: Capacity | None  # at Pu; None above the cap


@formula("I_g")
def _round_inertia(h: Length) -> Inertia:
    return pi * h**4 / 64


@formula("ΣP_c")
def _storey(N: Ratio, Pcs: Force) -> Force:
    return N * Pcs


def build(x: Case, calc: Calc) -> Column:
    shape = Circle(x.h) if x.shape == "circular" else Rectangle(x.b, x.h)
    if x.edge >= x.h / 2:
        raise InputError(_("edge = {edge} must be less than half of h.", edge=Q(x.edge, LENGTH)))
    Ast = x.bars.area if x.bars else x.rho_t * shape.area
    if Ast > 0.1201 * shape.area:
        raise InputError(_("So much steel cannot fit: the bars may take at most 12 % of the section."))
    calc.used("rho_t", Ast / shape.area)
    layers: list = [(x.edge, Ast / 2), (x.h - x.edge, Ast / 2)]
    if x.shape == "circular":
        count = max(len(x.bars.diameters), 6) if x.bars else 8
        layers = layers_of(bars_round_circle(x.h, x.edge, count + count % 2, Ast / (count + count % 2)))
    return Column.of(x.code, shape, layers, x.fc, x.fy, x.ties)


def end_moments(x: Case, calc: Calc) -> tuple[float, float]:
    """M1, positive in single curvature, and M2."""
    if x.M1 > x.M2:
        calc.warn(_("M_2 is by definition the larger end moment, so the two have been exchanged."))
    if x.frame == "sway" and x.M1s > x.M2s:
        raise InputError(_("M1s must not exceed M2s: call the end with the larger sway moment end 2."))
    return min(x.M1, x.M2) * (1 if x.curvature == "single" else -1), max(x.M1, x.M2)


def critical_loads(x: Case, calc: Calc, column: Column) -> tuple[float, float | None]:
    """The column's with its ends held, and the storey's if it can sway."""
    rules, sway = x.code.slenderness, x.frame == "sway"
    Ec = calc.step(_("Modulus of the concrete"), x.code.materials.Ec, fc=x.fc, result="Ec")
    gross = _round_inertia if x.shape == "circular" else service.gross_inertia
    known = {"Ec": Ec, "Es": x.code.materials.Es, "lu": x.lu}
    known["Ig"] = calc.step(_("Second moment of the gross section"), gross, b=x.b, h=x.h, result="Ig")
    stiffness = rules.EI_simple
    if x.stiffness == "steel":
        Ise, stiffness = sum(area * (depth - x.h / 2) ** 2 for depth, area in column.layers), rules.EI_with_steel
        known["Ise"] = calc.solved(_("Second moment of the bars"), "I_se", Ise, INERTIA, result="Ise")
    EI = calc.step(_("Stiffness, after cracking and creep"), stiffness, **known, beta_d=x.beta_d, result="EI")
    Pc = calc.step(_("Critical load, with the ends held"), buckling.critical_load, EI=EI, lu=x.lu, result="Pc",
                   k=x.k_braced if sway else x.k, names={"k": "k_b"} if sway else None)  # fmt: skip
    if not sway:
        return Pc, None
    EI = calc.step(_("Stiffness against sway"), stiffness, **known, beta_d=x.beta_ds, names={"beta_d": "β_ds"})
    Pcs = calc.step(_("Critical load in sway"), buckling.critical_load, EI=EI, k=x.k, lu=x.lu, symbol="P_cs",
                    result="Pc_sway")  # fmt: skip
    title = _("Critical load of the storey")
    if x.sum_Pc:
        return Pc, calc.solved(title, "ΣP_c", x.sum_Pc, FORCE, result="sum_Pc")
    calc.used("sum_Pc", x.columns * Pcs)
    return Pc, calc.step(title, _storey, N=x.columns, Pcs=Pcs, result="sum_Pc",
                         why=_("Every column of the storey is taken to be like this one."))  # fmt: skip


def load(x: Case, calc: Calc, column: Column) -> Loaded:
    rules, sway, (M1, M2) = x.code.slenderness, x.frame == "sway", end_moments(x, calc)
    if sway and x.k < 1:
        raise InputError(_("In a sway frame k is at least 1, and {k} is not.", k=Q(x.k)))
    if sway and x.sum_Pu < x.Pu:
        raise InputError(_("{name} must be at least Pu: the storey's load includes this column's.", name="sum_Pu"))
    if not sway and x.k > 1:
        calc.warn(_("In a braced frame k is at most 1. Does this frame sway?"))
    r = calc.step(_("Radius of gyration"), rules.radius, h=x.h, circular=x.shape == "circular", result="r")
    slenderness = calc.step(_("Slenderness"), buckling.slenderness_ratio, k=x.k, lu=x.lu, r=r, result="slenderness")
    why = _("This code takes M_1/M_2 as positive in single curvature.")
    if rules.SINGLE < 0:
        why = _("This code takes M_1/M_2 as negative in single curvature.")
    limit = calc.step(_("Slenderness up to which it is short"), rules.sway_limit if sway else rules.braced_limit,
                      M1_over_M2=rules.SINGLE * end_ratio(M1, M2), result="limit",
                      why=None if sway else why)  # fmt: skip
    if x.shape != "circular" and x.b < x.h and (across := slenderness * x.h / x.b) > 22:
        calc.warn(_("Across b the slenderness is {across}: check that direction too.", across=Q(across, digits=3)))
    calc.heading(_("Buckling"))
    Pc, sum_Pc = critical_loads(x, calc, column)
    phi = calc.step(_("Reduction factor on the critical load"), rules.phi, spiral=x.ties == "spiral")
    storey = (x.M1s, x.M2s, x.sum_Pu, sum_Pc) if sway else (0.0, 0.0, 0.0, None)
    return Loaded(x.code, slenderness, limit, phi, Pc, x.Pu, M1, M2, x.code.columns.e_min(x.h), x.transverse == "yes",
                  x.k, *storey)  # fmt: skip


def stability(calc: Calc, loaded: Loaded) -> Msg | None:
    """The sentence for a column or a storey that buckles."""
    cases = [("stable", _("The column does not buckle"), _("The column buckles"), "", loaded.Pu, loaded.Pc)]
    if loaded.sum_Pc:
        cases.append(("storey_stable", _("The storey does not buckle"), _("The whole storey buckles sideways"), "Σ",
                      loaded.sum_Pu, loaded.sum_Pc))  # fmt: skip
    sentence = None
    for (name, holds, fails, total, Pu, Pc), share in zip(cases, loaded.shares, strict=False):
        ok = share < 1 - 1e-9
        both = sym(f"{total}P_u = {{Pu}} {'<' if ok else '≥'} φ{total}P_c = {{Pc}}", Pu=Q(Pu, FORCE),
                   Pc=Q(loaded.phi * Pc, FORCE))  # fmt: skip
        if not calc.check(name, ok, sym("{title}: {both}", title=holds if ok else fails, both=both)):
            sentence = _("{what}: {both}, so there is no magnifier. Enlarge the section or shorten the column.",
                         what=fails, both=both)  # fmt: skip
    return sentence


def method_limits(calc: Calc, loaded: Loaded, Mc: float) -> Msg | None:
    rules = loaded.code.slenderness
    if rules.MOST_SLENDER:
        pair = ("k·l_u/r", Q(loaded.slenderness, digits=3)), ("", Q(rules.MOST_SLENDER))
        if not calc.compare("method", _("Range of the magnifier"), *pair):
            return _("Above k·l_u/r = 100 the code requires a second-order analysis.")
    if rules.MOST_GROWTH:
        pair = ("M_c", Q(Mc, MOMENT)), ("", Q(rules.MOST_GROWTH * loaded.first_order, MOMENT))
        if not calc.compare("growth", _("At most 1.4 times the first-order moment"), *pair):
            return _("The moment grows more than 1.4 times, which is not permitted: stiffen the column.")
    return None


def section_strength(calc: Calc, column: Column, strength: Capacity | None, Pu: float, Mc: float) -> Msg:
    pair = ("P_u", Q(Pu, FORCE)), ("φP_n,max", Q(column.cap, FORCE))
    if strength:
        Mn = calc.solved(_("Nominal moment where φP_n = P_u"), "M_n", strength.Mn, MOMENT, result="Mn",
                         why=_("From the section's P–M curve, by strain compatibility."))  # fmt: skip
        phi = phi_steps(calc, column, strength.Pn, strength.eps_t)
        phiMn = calc.step(_("Design strength"), bending.design_moment, phi=phi, Mn=Mn, result="phiMn")
        pair = ("M_c", Q(Mc, MOMENT)), ("φM_n", Q(phiMn, MOMENT))
    if calc.compare("strength", _("Strength"), *pair):
        return _("The section carries it: φM_n = {phiMn}.", phiMn=pair[1][1])
    return _("The section does not carry it: {both}.", both=comparison(*pair))


def calculate(x: Case, calc: Calc) -> Model:
    column = build(x, calc)
    loaded = load(x, calc, column)
    calc.result("state", "buckles" if loaded.buckles else "short" if loaded.short else "slender")
    strength = column.at_design_load(x.Pu)
    if sentence := stability(calc, loaded):
        calc.verdict(sentence, ok=False)
        return Model(column, loaded, None, strength)

    calc.heading(_("The design moment"))
    if loaded.M2_min:
        e_min = calc.step(_("Least eccentricity"), x.code.columns.e_min, h=x.h)
        calc.step(_("Least moment"), least_moment, Pu=x.Pu, e_min=e_min, result="M2_min")
    Mc = loaded.design_moment(calc)
    if not loaded.transverse:
        why = _("From the differential equation of a column with the same reduced stiffness, φ·EI.")
        calc.solved(_("Greatest moment by elastic theory"), "M_exact", loaded.exact, MOMENT, result="M_exact", why=why)
    beyond = method_limits(calc, loaded, Mc)

    calc.heading(_("The section's strength"))
    axial_steps(calc, column)
    carried = section_strength(calc, column, strength, x.Pu, Mc)
    ratios = {"ratio": Q(loaded.slenderness, digits=3), "limit": Q(loaded.limit, digits=3), "Mc": Q(Mc, MOMENT)}
    kind = _("Short, as k·l_u/r = {ratio} ≤ {limit}: M_c = {Mc}.", **ratios)
    if not loaded.short and at_most(Mc, loaded.first_order):
        kind = _("Slender, as k·l_u/r = {ratio} > {limit}, but the greatest moment does not grow: M_c = {Mc}.",
                 **ratios)  # fmt: skip
    elif not loaded.short:
        kind = _("Slender, as k·l_u/r = {ratio} > {limit}: M_c = {Mc}, {times} times the first-order moment.", **ratios,
                 times=Q(Mc / loaded.first_order, digits=3))  # fmt: skip
    if not all(check.ok for check in calc.checks if check.name.startswith("rho")):
        beyond = beyond or _("The steel is outside the code's 1 to 8 %.")
    calc.verdict(kind, carried, *([beyond] if beyond else []), ok=calc.passed)
    return Model(column, loaded, Mc, strength)
