"""Whether a column is slender, whether it buckles, and whether it carries its magnified moment."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.core.formula import formula, pi
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import FORCE, INERTIA, MOMENT, Force, Inertia, Length, Q, Ratio
from rcteach.labs.c10_slender_columns.slender_column.magnifier import Loaded, end_ratio, least_moment
from rcteach.labs.c10_slender_columns.slender_column.section import build, named
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.column import Capacity, Column, axial_steps, broken_rules, phi_steps
from rcteach.mechanics import buckling, service
from rcteach.mechanics import legacy_bending as bending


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


def as_given(x: Case, name: str, value: Q) -> Q | Msg:
    return value if name in x.given else _("{value} (the default)", value=value)


def end_moments(x: Case, calc: Calc) -> tuple[float, float]:
    """M1, positive in single curvature, and M2."""
    if x.M1 > x.M2:
        calc.warn(_("M_2 is by definition the larger end moment, so M_1 = {M1} and M_2 = {M2} have been exchanged.",
                    M1=Q(x.M1, MOMENT), M2=as_given(x, "M2", Q(x.M2, MOMENT))))  # fmt: skip
    if x.frame == "sway" and x.M1s > x.M2s:
        raise InputError(_("{one} = {M1s} must not exceed {two} = {M2s}: call the end with the larger sway moment "
                           "end 2.", one=named("M1s"), M1s=Q(x.M1s, MOMENT), two=named("M2s"),
                           M2s=as_given(x, "M2s", Q(x.M2s, MOMENT))))  # fmt: skip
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
        raise InputError(_("{name} must be at least P_u = {Pu}: the storey's load includes this column's.",
                           name=named("sum_Pu"), Pu=as_given(x, "Pu", Q(x.Pu, FORCE))))  # fmt: skip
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


def slender_across(x: Case, calc: Calc, loaded: Loaded) -> bool:
    """Whether a narrow column is slender the other way too, where only its buckling can be checked."""
    if x.shape == "circular" or x.b >= x.h:
        return False
    rules, across = x.code.slenderness, loaded.slenderness * x.h / x.b
    if at_most(across, rules.sway_limit()):
        return False
    calc.warn(_("Across b the slenderness is {across}: check that direction too.", across=Q(across, digits=3)))
    Ig = service.gross_inertia(b=x.h, h=x.b)
    EI = rules.EI_simple(Ec=x.code.materials.Ec(fc=x.fc), Ig=Ig, beta_d=x.beta_d)
    why = _("With the ends held, the same height and k, and the concrete alone.")
    k = x.k_braced if x.frame == "sway" else x.k
    Pc = calc.step(_("Critical load across b"), buckling.critical_load, EI=EI, k=k, lu=x.lu, why=why)
    if at_most(loaded.phi * Pc, x.Pu):
        text = _(
            "The column buckles across its width: P_u = {Pu} ≥ φP_c = {Pc}. Widen it, or brace it that way.",
            Pu=Q(x.Pu, FORCE),
            Pc=Q(loaded.phi * Pc, FORCE),
        )
        calc.fault("stable_across", text)
    return True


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
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    column = build(x, calc)
    loaded = load(x, calc, column)
    calc.result("state", "buckles" if loaded.buckles else "short" if loaded.short else "slender")
    strength = column.at_design_load(x.Pu)
    if sentence := stability(calc, loaded):
        calc.verdict(sentence, ok=False)
        return Model(column, loaded, None, strength)

    unchecked = slender_across(x, calc, loaded)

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
    broken = broken_rules(calc, "strength", "method", "growth")
    calc.verdict(*broken, kind, carried, *([beyond] if beyond else []), ok=calc.tick_if(not unchecked))
    return Model(column, loaded, Mc, strength)
