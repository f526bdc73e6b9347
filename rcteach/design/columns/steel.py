"""Design of a short column by the chart: from the load to a steel ratio, and on to bars and ties, which are checked."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS, Bars
from rcteach.codes.topics.columns import Ties
from rcteach.core.formula import formula, greatest
from rcteach.core.member import NMM, MaybeMeasure, Measure, measure, one_of, require
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, PERCENT, RATIO, STRESS, Area, Force, Length, Moment, Q, Ratio, Stress
from rcteach.design.columns.cage import check_bars, smeared_layers, usual_cover
from rcteach.design.columns.choice import Chosen, Obstacle, choose
from rcteach.design.columns.notation import noted
from rcteach.design.columns.section import ColumnSection, Outline
from rcteach.design.columns.steps import SHORT, axial_steps, check_strength, design_strengths
from rcteach.design.columns.strength import Column
from rcteach.design.columns.ties import check_ties
from rcteach.design.forces import Forces
from rcteach.design.materials import CONCRETES, STEELS, bar_size
from rcteach.design.result import Result, begin
from rcteach.mechanics.roots import root
from rcteach.mechanics.shapes import Shape

SIZES = ("DB16", "DB20", "DB25", "DB28", "DB32", "DB36")  # those that are tried, unless one is named
ALL_SIZES = ("DB12", *SIZES, "DB40")
GAMMAS = (0.3, 0.98)
TRACE, HEAVY, MOST_RHO = 1e-7, 0.08, 0.25  # the steel of "plain" concrete, and the ends of the two ranges searched
TRACE_IN_TENSION = 1e-4  # with less, the solver cannot tell pure tension from its own rounding


class ColumnBrief(Outline):
    """A short column to be designed, with ties or a `spiral`. With no `bar`, the lightest size is chosen.

    `gamma` is the distance between the outer bars over h. Left out, it leaves the usual cover.
    """

    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    gamma: MaybeMeasure = measure(RATIO, default=None, within=GAMMAS)
    bar: str | None = bar_size(ALL_SIZES, default=None, optional=True)
    spiral: bool = one_of(False, True, default=False)

    @property
    def confined_by(self) -> Ties:
        return "spiral" if self.spiral else "tied"


@dataclass(frozen=True, kw_only=True)
class Family:
    """The columns of one chart, which differ only in their steel."""

    code: Code
    shape: Shape
    gamma: float
    faces: str
    fc: float
    fy: float
    ties: Ties

    def ratio_needed(self, *, Pu: float, Mu: float) -> float | None:
        """The steel ratio whose design curve passes through the load; None if there is none."""

        @lru_cache
        def spare(rho: float) -> float:
            return 1 / smeared(self, rho).along(Pu, Mu).usage - 1

        lightest = TRACE if Pu >= 0 else TRACE_IN_TENSION
        if not (Pu or Mu) or spare(lightest) >= 0:
            return 0.0
        for low, high in ((lightest, HEAVY), (HEAVY, MOST_RHO)):
            if spare(high) >= 0:
                return float(root(lambda rho: spare(float(rho)), low, high))
        return None


@lru_cache(maxsize=64)
def smeared(family: Family, rho: float) -> Column:
    """The chart's column with this steel ratio."""
    shape = family.shape
    layers = smeared_layers(shape, gamma=family.gamma, faces=family.faces, As=max(rho, TRACE) * shape.area)
    return Column.of(family.code, shape, layers, fc=family.fc, fy=family.fy, ties=family.ties)


@dataclass(frozen=True, kw_only=True)
class Entry:
    """A load on its chart, at (`R`, `K`). `Mu` is the moment to design for; `rho` is None if no steel would do."""

    family: Family
    inset: float
    Pu: float
    Mu: float
    m: float
    K: float
    R: float
    rho: float | None


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ColumnDesign(Result):
    """`rho` is the ratio that strength needs, and `As` the steel needed. `section` has the bars and the ties chosen.

    Each is None if there is none.
    """

    Mu: float
    rho: float | None
    As: float | None
    section: ColumnSection | None

    @property
    def bars(self) -> Bars | None:
        return self.section.bars if self.section else None


@formula("d′")
def inset_of(gamma: Ratio, h: Length) -> Length:
    return (1 - gamma) * h / 2


@formula("M_u")
def least_moment(Mu: Moment, Pu: Force, e_min: Length) -> Moment:
    return greatest(abs(Mu), Pu * e_min)


@formula("m")
def strength_ratio(fy: Stress, fc: Stress, alpha: Ratio) -> Ratio:
    return fy / (alpha * fc)


@formula("K")
def load_index(Pu: Force, fc: Stress, Ag: Area) -> Ratio:
    return Pu / (fc * Ag)


@formula("R")
def moment_index(Mu: Moment, fc: Stress, Ag: Area, h: Length) -> Ratio:
    return Mu / (fc * Ag * h)


@formula("ρ_t", names={"rho_m": "(ρ_t·m)"})
def ratio_read(rho_m: Ratio, m: Ratio) -> Ratio:
    return rho_m / m


def usual_gamma(code: Code, brief: ColumnBrief) -> float:
    """With the bars' centres a round distance from the faces."""
    db, h = DIAMETERS[brief.bar or code.bars.like("DB32")], brief.shape.h
    step, tie = code.bars.length(5), max(code.columns.least_tie(db), code.bars.stirrup_db)
    inset = step * round((usual_cover(code) + tie + db / 2 + 1) / step)
    if (gamma := 1 - 2 * inset / h) < GAMMAS[0]:
        raise InputError(_("A depth of {h} leaves no room for the bars inside the usual cover.", h=Q(h, LENGTH)))
    return gamma


def enter_chart(record: Record, code: Code, brief: ColumnBrief, forces: Forces) -> Entry:
    """Publishes inset, e_min, Mu_design, m, K and R."""
    forces.only("Pu", "Mu")
    shape, Pu, gamma = brief.shape, forces.Pu, brief.gamma or usual_gamma(code, brief)
    code.safety.check_materials(record, fc=brief.fc, fy=brief.fy)
    faces = brief.faces or "four"
    family = Family(code=code, shape=shape, gamma=gamma, faces=faces, fc=brief.fc, fy=brief.fy, ties=brief.confined_by)
    plain = smeared(family, 0.0)
    design_strengths(record, plain)
    step = plain.materials.step
    names = {name: code.symbol(sign) for name, sign in (("Pu", "P_u"), ("Mu", "M_u"), ("Ag", "A_g"))}
    inset = record.step(_("From a face to the bars’ centres"), inset_of, gamma=gamma, h=shape.h, result="inset")
    e_min = record.step(_("Least eccentricity"), code.columns.e_min, h=shape.h, result="e_min")
    Mu = noted(
        record, code, _("Moment to design for"), least_moment, Mu=forces.Mu, Pu=Pu, e_min=e_min, result="Mu_design"
    )
    m = step(record, _("Ratio of the two strengths"), strength_ratio, result="m")
    K = step(record, _("Up the chart"), load_index, Pu=Pu, Ag=shape.area, names=names, result="K")
    R = step(record, _("Along the chart"), moment_index, Mu=Mu, Ag=shape.area, h=shape.h, names=names, result="R")
    return Entry(family=family, inset=inset, Pu=Pu, Mu=Mu, m=m, K=K, R=R, rho=family.ratio_needed(Pu=Pu, Mu=Mu))


def _worse_way(column: Column, *, Pu: float, Mu: float) -> float:
    """Mu or its reverse. An odd ring of bars is not the same either way up, and nothing says how it will be placed."""
    if column.symmetric:
        return Mu
    return max(Mu, -Mu, key=lambda moment: column.along(Pu, moment).usage)


def _check(record: Record, chosen: Chosen, *, Pu: float, Mu: float) -> None:
    column, cage, tie = chosen.column, chosen.cage, chosen.tie
    record.heading(_("Check of {bars}", bars=str(chosen.bars)))
    record.result("bars", str(chosen.bars))
    record.note(_("The chart assumes the same steel on each face, so the real bars are checked where they lie."))
    if not column.symmetric:
        record.note(_("An odd ring of bars is not the same either way up, so it is checked in the weaker way."))
    axial_steps(record, column, Pu=Pu)
    check_strength(record, column.flipped if _worse_way(column, Pu=Pu, Mu=Mu) < 0 else column, Pu=Pu, Mu=Mu)
    check_bars(record, column.code, cage, column.ties)
    check_ties(record, column, cage, tie, chosen.held)
    record.result("tie", tie.size)
    record.result("s", tie.s, LENGTH)
    cover = record.solved(
        _("Clear cover that is left"), "c_c", cage.inset - cage.db / 2 - tie.d, LENGTH, result="cover"
    )
    rules = column.code.columns
    if at_most(rules.least_cover, cover):
        rules.check_cover(record, cover)
    else:
        text = _("At this γ the cover over the ties is only {cover}: lower γ.", cover=Q(cover, LENGTH, 2))
        record.fault("cover", text, demand=Q(rules.least_cover, LENGTH), capacity=Q(cover, LENGTH))


def reinforce(record: Record, entry: Entry, bar: str | None) -> tuple[float | None, Chosen | None]:
    """The steel needed, and the bars and ties. Publishes rho_m, rho and As; then bars, tie, s and cover."""
    family, rho, Pu, Mu, As = entry.family, entry.rho, entry.Pu, entry.Mu, None
    rules, Ag = family.code.columns, family.shape.area
    most = Q(rules.steel_limits(Ag=Ag, fy=family.fy, Pu=Pu)[1], PERCENT)
    if rho is not None:
        why = _("The curve that passes through the load, found exactly.")
        record.solved(_("Read from the chart"), "ρ_t·m", rho * entry.m, result="rho_m", why=why)
        record.step(_("Steel ratio"), ratio_read, rho_m=rho * entry.m, m=entry.m, result="rho")
        As = rules.steel_needed(record, rho_t=rho, Ag=Ag, fy=family.fy, Pu=Pu)
    if rho is None or As is None or not at_most(rho, most.value):
        text = _("The load needs more than {most} of steel: enlarge the section.", most=most)
        needed = None if rho is None else Q(rho, PERCENT)
        record.fault("bars", text, demand=needed, capacity=most, clause=rules.steel_clause)
        return As, None
    sizes = (bar,) if bar else family.code.bars.among(SIZES)
    found = choose(
        smeared(family, rho),
        sizes,
        inset=entry.inset,
        faces=family.faces,
        As=As,
        carries=lambda column, _cage: column.along(Pu, _worse_way(column, Pu=Pu, Mu=Mu)).ok,
    )
    if isinstance(found, Obstacle):
        record.fault(found.check, found.text)
        return As, None
    _check(record, found, Pu=Pu, Mu=Mu)
    return As, found


def section_of(brief: ColumnBrief, chosen: Chosen) -> ColumnSection:
    section = ColumnSection(
        b=brief.b,
        h=brief.h,
        D=brief.D,
        fc=brief.fc,
        fy=brief.fy,
        faces=brief.faces,
        bars=chosen.bars,
        inset=chosen.cage.inset,
        ties=None if brief.spiral else chosen.tie,
        spiral=chosen.tie if brief.spiral else None,
        held=None if brief.spiral or brief.D else chosen.held,
        units=NMM,
    )
    vars(section)["given_in"] = brief.given_in  # so that its check is shown in the same units
    return section


def design_column(brief: ColumnBrief, forces: Forces, *, code: Code | str = DEFAULT) -> ColumnDesign:
    """The steel, the bars and the ties, for a moment of at least Pu times the code's least eccentricity."""
    require("brief", brief, ColumnBrief)
    code, record = begin(code, brief)
    if not isinstance(forces, Forces):
        raise InputError(_("A column is designed for one moment, given as Forces: then check it under both."))
    entry = enter_chart(record, code, brief, forces)
    record.warn(SHORT)
    As, chosen = reinforce(record, entry, brief.bar)
    section = section_of(brief, chosen) if chosen else None
    return ColumnDesign(record=record, Mu=entry.Mu, rho=entry.rho, As=As, section=section)
