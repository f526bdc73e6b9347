"""The code's strength and rules, the confined core, and the load that each part carries as the column shortens."""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.core.formula import formula, pi, sqrt
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, FORCE, LENGTH, PERCENT, STRESS, Area, Force, Length, Q, Ratio, Stress
from rcteach.labs.kit import Calc, Case
from rcteach.labs.over_tests import statistics_table
from rcteach.labs.parts import cage as cages
from rcteach.labs.parts.column import Column, axial_steps, broken_rules
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Circle, Rectangle
from rcteach.research import columns
from rcteach.research.data import load
from rcteach.research.laws import peak_strain
from rcteach.research.materials import modulus_carrasquillo, popovics
from rcteach.research.statistics import summarise

END = 0.015  # the shortening to which the curve is followed
BRACED = 6  # bar diameters between ties, within which a bar stays straight with no shell round it


class Core(NamedTuple):
    """`pressure` is the effective one; `area` is within the ties' centre line, or the spiral's outside."""

    area: float
    pressure: float
    fcc: float


class Response(NamedTuple):
    """The load on each part, for each shortening. The shell is gone at `spalled`."""

    strain: np.ndarray
    bars: np.ndarray
    core: np.ndarray
    shell: np.ndarray
    spalled: float

    @property
    def total(self) -> np.ndarray:
        return self.bars + self.core + self.shell


class Model(NamedTuple):
    column: Column
    cage: Cage
    k3: float
    core: Core
    response: Response
    rival: Response


@formula("f′_co")
def in_place(k3: Ratio, fc: Stress) -> Stress:
    return k3 * fc


@formula("P_o")
def squash_load(fco: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    return fco * (Ag - Ast) + fy * Ast


@formula("s_cr", ref="Bresler and Gilbert")
def buckling_spacing(db: Length, Es: Stress, fy: Stress) -> Length:
    return (pi * db / 4) * sqrt(Es / fy)


@formula("n")
def modular_ratio(Es: Stress, Ec: Stress, Ct: Ratio) -> Ratio:
    return (1 + Ct) * Es / Ec


@formula("f_c")
def elastic_stress(P: Force, Ag: Area, n: Ratio, Ast: Area) -> Stress:
    return P / (Ag + (n - 1) * Ast)


@formula("f_s", names={"stress": "f_c"})
def bar_stress(n: Ratio, stress: Stress) -> Stress:
    return n * stress


def tie_steps(x: Case, calc: Calc, cage: Cage) -> None:
    cages.check_ties(calc, x.code, cage, x.tie, x.s, x.held)
    calc.step(_("Spacing at which an elastic bar buckles as it yields"), buckling_spacing, db=cage.db,
              Es=x.code.materials.Es, fy=x.fy, result="s_cr",
              why=_("With k = 1 and E_t = E_s. A bar that has yielded needs far closer ties."))  # fmt: skip


def seismic_steps(x: Case, calc: Calc, cage: Cage) -> bool:
    """Publishes Ash_min. False if the code's rule needs a factored load, and none was given."""
    rules, (down, across) = x.code.columns.old, (len(legs) for legs in cage.legs(x.held))
    bc, dc = x.b - 2 * x.cover, x.h - 2 * x.cover
    hc, legs = max((dc, across), (bc, down), key=lambda pair: pair[0] / pair[1])
    fyh = cages.counted_strength(calc, x.code, x.fyh)
    hoops = {"Ag": x.b * x.h, "Ac": bc * dc, "s": x.s, "hc": hc, "fc": x.fc, "fyh": fyh}
    why = _("In the weaker direction. The other seismic rules are not checked.")
    least = calc.step(_("Least area of seismic hoops"), rules.Ash_seismic, **hoops, result="Ash_min", why=why)
    for_load = rules.hoops_for_load(calc.step, Pu=x.Pu, held=2 * (down + across) - 4, **hoops)
    if for_load is None:
        calc.warn(_("Type the factored load P_u too: under this code a heavy load may need more seismic hoops."))
    elif for_load:
        least = calc.solved(_("The greater of the two"), "A_sh,min", max(least, for_load), AREA, result="Ash_min")
    Ash = legs * bar_area(DIAMETERS[x.tie])
    calc.compare("seismic", _("Seismic hoops"), ("A_sh,min", Q(least, AREA, 3)), ("A_sh", Q(Ash, AREA, 3)))
    return for_load is not None


def tied_core(x: Case, calc: Calc, cage: Cage, fco: float) -> Core:
    d_tie = DIAMETERS[x.tie]
    bc, dc = (side - 2 * x.cover - d_tie for side in (x.b, x.h))
    Ashy, Ashx = (len(legs) * bar_area(d_tie) for legs in cage.legs(x.held))
    calc.heading(_("Confinement"))
    ke = calc.step(_("Share of the core that the arches confine"), columns.mander_ke, bc=bc, dc=dc, s_clear=x.s - d_tie,
                   sum_w2=(cage.gaps(x.held) ** 2).sum(), rho_cc=cage.area / (bc * dc), result="ke")  # fmt: skip
    limited = x.fyh > columns.FYH_DESIGN_LIMIT
    fle = calc.step(_("Effective pressure"), columns.mander_fle, ke=ke, fyh=min(x.fyh, columns.FYH_DESIGN_LIMIT),
                    Ashx=Ashx, Ashy=Ashy, s=x.s, bc=bc, dc=dc, result="fle",
                    why=_("A stronger tie may not yield, so f_yh counts only to {most}.",
                          most=Q(columns.FYH_DESIGN_LIMIT, STRESS)) if limited else None)  # fmt: skip
    if fle:
        calc.step(_("Strength gained for each unit of pressure"), columns.confinement_factor, fco_over_fle=fco / fle,
                  result="K")  # fmt: skip
        calc.warn(columns.CONFINEMENT.why_outside(fc=x.fc, fco=fco, fle=fle))
    fcc = calc.step(_("Strength of the confined core"), columns.confined_strength, fco=fco, fle=fle, result="fcc")
    return Core(bc * dc, fle, fcc)


def spiral_core(x: Case, calc: Calc, cage: Cage, fco: float) -> Core:
    ds = x.h - 2 * x.cover
    cages.check_spiral(calc, x.code, cage.shape.area, ds, x.tie, x.s, x.fc, x.fyh)
    calc.heading(_("Confinement"))
    if not at_most(x.fyh, x.code.columns.old.confining_strength(fyh=x.fyh)):
        calc.warn(_("The curve takes the spiral at its full yield strength, which so strong a steel may not reach."))
    fl = calc.step(_("Pressure of the spiral"), columns.spiral_pressure, fy=x.fyh, Asp=bar_area(DIAMETERS[x.tie]),
                   ds=ds, s=x.s, names={"fy": "f_yh"}, result="fl")  # fmt: skip
    fcc = calc.step(_("Strength of the confined core"), columns.martinez, fc=fco / 0.85, fl=fl, s=x.s, ds=ds,
                    names={} if x.k3 == "aci" else {"fc": "(f′_co/0.85)"}, result="fcc")  # fmt: skip
    return Core(cages.round_core(ds), fl, fcc)


def rival_core(x: Case, column: Column, fco: float) -> Core:
    """To compare with: the same areas inside the least spiral, or a core that ordinary ties hardly confine."""
    ds = math.sqrt(4 * column.Ag / pi) - 2 * x.cover
    area = cages.round_core(ds)
    if x.ties == "spiral":
        return Core(area, 0.0, fco)
    fl = x.code.columns.old.rho_s_min(Ag=column.Ag, Ac=area, fc=x.fc, fyh=x.fyh) * x.fyh / 2
    return Core(area, fl, columns.martinez(fc=fco / 0.85, fl=fl, s=50.0, ds=ds))


def respond(column: Column, fco: float, core: Core) -> Response:
    """Popovics' curve for the core. The shell follows its own to the peak, then falls straight to nothing."""
    eps_0, Ec, steel = float(peak_strain(column.fc)), modulus_carrasquillo(column.fc), column.section.steel
    eps_cc = columns.mander_peak_strain(eps_0, core.fcc, fco)
    corners = [min(eps, END) for eps in (eps_0, 2 * eps_0, eps_cc, steel.eps_y)]
    strain = np.unique([*END * np.linspace(0, 1, 70) ** 1.5, *corners])
    shell = np.where(strain <= eps_0, popovics(fco, eps_0, Ec).curve(strain), fco * np.maximum(2 - strain / eps_0, 0))
    inner = popovics(core.fcc, eps_cc, Ec).curve(strain)
    return Response(strain, steel.stress(strain) * column.Ast, inner * (core.area - column.Ast),
                    shell * (column.Ag - core.area), 2 * eps_0)  # fmt: skip


def service_steps(x: Case, calc: Calc, column: Column) -> None:
    calc.heading(_("Under the service load"))
    materials = x.code.materials
    Ec = calc.step(_("Modulus of the concrete"), materials.Ec, fc=x.fc)
    for Ct, title, name in ((0.0, _("Stress in the bars at first"), "fs_first"),
                            (x.creep, _("Stress in the bars after creep"), "fs_late")):  # fmt: skip
        n = calc.step(_("Modular ratio"), modular_ratio, Es=materials.Es, Ec=Ec, Ct=Ct)
        stress = calc.step(_("Stress in the concrete"), elastic_stress, P=x.P, Ag=column.Ag, n=n, Ast=column.Ast,
                           result=name.replace("fs", "fc"))  # fmt: skip
        fs = calc.step(title, bar_stress, n=n, stress=stress, result=name)
        if fs > x.fy or stress > x.fc / 2:
            calc.warn(_("The service load is too high for the elastic stresses to hold."))
    calc.compare("service_stress", _("The bars in service"), ("f_s", Q(fs, STRESS)), ("f_y", Q(x.fy, STRESS)))
    title = _("The sustained load, factored as dead load")
    Pu = calc.step(title, x.code.columns.old.Pu, PD=x.P, PL=0, names={"PD": "P"})
    calc.compare("sustained", title, ("P_u", Q(Pu, FORCE)), ("φP_n,max", Q(column.cap, FORCE)))


@cache
def published_record() -> Calc:
    """The statistics of the published tests, which no input changes."""
    calc, tests, tied = Calc(), load("column_k3"), load("column_confinement")
    fitted, later = tests.where(slice(columns.K3_FITTED)), tests.where(slice(columns.K3_FITTED, None))
    statistics_table(calc, _("k_3, test over model: the 30 tests of the fit"), columns.K3.values(), fitted, "k3")
    statistics_table(calc, _("k_3, test over model: 8 later tests"), columns.K3.values(), later, "k3")
    for name, values, fit in (
        ("k3", fitted.k3, columns.refit_k3(fitted)),
        ("K", tied.K, columns.refit_confinement(tied)),
    ):
        found = summarise(values)
        calc.note(_("Over {n} tests the mean is {mean} and the COV {cov}; regression gives {fit}.", n=found.n,
                    mean=Q(found.mean, digits=3), cov=Q(found.cov or 0, PERCENT, 2), fit=fit.equation))  # fmt: skip
        calc.result(f"{name}_tests_mean", found.mean)
        calc.result(f"{name}_tests_cov", found.cov or 0)
    return calc


def story(kept: float) -> Msg:
    share = Q(kept, PERCENT, 2 if kept < 1 else 3)
    if kept >= 0.85:
        return _(
            "The shell spalls, but the core goes on: at 1 % shortening it still carries {share} of P_o.", share=share
        )
    if kept >= 0.6:
        return _("It weakens once the shell spalls: at 1 % shortening {share} of P_o is left.", share=share)
    return _("It fails soon after its peak: at 1 % shortening no more than {share} of P_o is left.", share=share)


def calculate(x: Case, calc: Calc) -> Model:
    tied, d_tie = x.ties == "tied", DIAMETERS[x.tie]
    if x.s < d_tie:
        raise InputError(_("s = {s} is less than the thickness of the tie itself.", s=Q(x.s, LENGTH)))
    shape, inset = Rectangle(x.b, x.h) if tied else Circle(x.h), x.cover + d_tie + x.bars.diameters[0] / 2
    cage = cages.place(shape, x.bars, inset, typed="bars" in x.given)
    column = Column.of(x.code, cage.shape, cage.layers, x.fc, x.fy, x.ties)
    calc.span("s", *((40.0, 450.0) if tied else (30.0, 150.0)))
    axial_steps(calc, column)
    model = columns.K3[x.k3]
    k3 = calc.step(_("Strength in the column over that of the cylinder"), model.formula, fc=x.fc, result="k3")
    calc.warn(model.why_outside(fc=x.fc))
    fco = calc.step(_("Strength of the concrete with no confinement"), in_place, k3=k3, fc=x.fc, result="fco")
    Po = column.Po
    if not math.isclose(k3, 0.85):
        Po = calc.step(_("Strength in pure compression, with this k_3"), squash_load, fco=fco, Ag=column.Ag,
                       Ast=column.Ast, fy=x.fy)  # fmt: skip
    calc.result("Po_k3", Po, FORCE)
    calc.heading(_("Rules for the ties") if tied else _("Rules for the spiral"))
    cages.check_bars(calc, cage, x.ties)
    cages.check_cover(calc, x.cover)
    complete = True
    if tied:
        tie_steps(x, calc, cage)
        if x.seismic == "yes":
            complete = seismic_steps(x, calc, cage)
    core = (tied_core if tied else spiral_core)(x, calc, cage, fco)
    calc.step(_("Strain at the core’s peak"), columns.mander_peak_strain, eps_0=peak_strain(x.fc), fcc=core.fcc,
              fco=fco, result="eps_cc")  # fmt: skip
    response = respond(column, fco, core)
    calc.solved(_("Greatest load on the curve"), "P_max", response.total.max(), FORCE, result="P_max",
                why=_("Bars, core and shell added up, with Popovics’ curve for the concrete."))  # fmt: skip
    kept = float(np.interp(0.01, response.strain, response.total)) / Po
    calc.result("kept", kept)
    if not at_most(x.s, BRACED * cage.db):
        calc.warn(_("With ties more than 6·d_b apart the bars buckle once the shell has gone: the dashed part is an "
                    "upper bound."))  # fmt: skip
    sentences = [sym("P_o = {Po}, φP_n,max = {cap}.", Po=Q(column.Po, FORCE), cap=Q(column.cap, FORCE))]
    if Po != column.Po:
        sentences.append(_("With k_3 = {k3}, P_o is {Po}.", k3=Q(k3, digits=3), Po=Q(Po, FORCE)))
    sentences.append(story(kept))
    if x.Pu is not None:
        both = ("P_u", Q(x.Pu, FORCE)), ("φP_n,max", Q(column.cap, FORCE))
        if calc.compare("strength", _("Strength"), *both):
            sentences.append(sym("{both}.", both=comparison(*both)))
    if x.P is not None:
        service_steps(x, calc, column)
    calc.heading(_("The tests"))
    calc.lines += published_record().lines
    calc.tables += published_record().tables
    calc.results.update(published_record().results)
    calc.verdict(*broken_rules(calc), *sentences, ok=calc.tick_if(complete))
    return Model(column, cage, k3, core, response, respond(column, fco, rival_core(x, column, fco)))
