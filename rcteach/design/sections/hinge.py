"""Whether a section can act as a plastic hinge: the ductility needed, the span's deflection, and the least steel."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure, one_of
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, MOMENT, RATIO, Force, Length, Moment, Q, Ratio
from rcteach.design.result import Result, begin
from rcteach.design.sections.ductility import Ductility, part_of_balance
from rcteach.research import flexure
from rcteach.research.laws import LAWS
from rcteach.research.materials import RUPTURE

RULE = flexure.RHO_OVER_RHO_B_REDISTRIBUTION
SHEAR_SPAN = {"thirds": 1 / 3, "midspan": 1 / 2}
RUPTURES = ("aci", "carrasquillo")


class HingeSpan(Member):
    L_over_d: Measure = measure(RATIO)
    loading: Literal["thirds", "midspan"] = one_of(*SHEAR_SPAN, default="thirds")


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class HingeCheck(Result):
    """`limit` is the greatest ρ/ρb that gives the ductility `needed`."""

    needed: float
    limit: float
    ductile: bool
    enough_steel: bool
    L: float
    deflections: np.ndarray  # at midspan, for each state of the curve


@formula("Δ_u/Δ_y")
def deflection_ductility(Delta_u: Length, Delta_y: Length) -> Ratio:
    return Delta_u / Delta_y


@formula("L")
def span_length(L_over_d: Ratio, d: Length) -> Length:
    return L_over_d * d


@formula("P")
def total_load(M: Moment, a: Length) -> Force:
    return 2 * M / a


def ductilities(*, needed: float, provided: float) -> tuple[tuple[str, Q], tuple[str, Q]]:
    """With their symbols, for a comparison."""
    return ("u_req", Q(needed, digits=3)), ("u", Q(provided, digits=3))


def _most_steel(record: Record, section: Ductility, needed: float) -> float:
    limit = float(np.interp(1 / needed, 1 / section.ductilities, section.shares))
    why = _("Read from the curve of ductility against steel.")
    limit = record.solved(_("Most steel that gives it"), "ρ/ρ_b", limit, result="rho_over_rho_b_max", why=why)
    title = _("The same, as a steel ratio")
    record.step(title, part_of_balance, share=limit, rho_b=section.rho_b, symbol="ρ_max", result="rho_max")
    record.step(
        _("The rule for redistribution"),
        part_of_balance,
        share=RULE,
        rho_b=section.rho_b,
        result="rho_rule",
        symbol="ρ_rule",
        ref=LAWS["kiatyuttachat"].authors,
    )
    return limit


def _against_the_code(record: Record, section: Ductility) -> None:
    """The balanced ratio by the code's block, which is not the law's."""
    beam, code = section.beam, section.code
    rho_b = code.flexure.balanced_ratio(QUIET, code.safety.materials(fc=beam.fc, fy=beam.fy))
    why = _("The code's limits are set on its own block. Everywhere else here, ρ_b is by the stress–strain law chosen.")
    record.solved(_("Balanced ratio by the code's block"), "ρ_b,code", rho_b, result="rho_b_code", why=why)


def _deflect(record: Record, section: Ductility, span: HingeSpan) -> tuple[float, np.ndarray]:
    """The span, and its deflection at each state: that of a support from the level tangent at midspan."""
    curve = section.response.curve
    L = record.step(_("Span"), span_length, L_over_d=span.L_over_d, d=section.beam.d, result="L")
    a, towards = SHEAR_SPAN[span.loading] * L, np.linspace(0, 1, 120) ** 2  # crowded where yield spreads from the load
    stations = np.concatenate([[0], L / 2 - a + a * towards])
    sags = curve.history(stations, np.concatenate([[1], 1 - towards]), "cantilever")[:, -1]
    why = _("The load is at a distance a from each support. The beam's own weight is left out.")
    record.step(_("Greatest load"), total_load, M=curve.peak.M, a=a, result="P", names={"M": "M_max"}, why=why)
    if section.snaps:
        return L, sags
    why = _("Curvature integrated along the span.")
    last = record.solved(_("Deflection at crushing"), "Δ_u", sags[-1], LENGTH, result="deflection_u", why=why)
    if curve.yielding:
        at_yield = sags[curve.index(curve.yielding)]
        first = record.solved(_("Deflection at yield"), "Δ_y", at_yield, LENGTH, result="deflection_y")
        title = _("Deflection ductility")
        record.step(title, deflection_ductility, Delta_u=last, Delta_y=first, result="deflection_ductility")
        if span.loading == "midspan":
            record.warn(
                _(
                    "Under one load, yield hardly spreads along the span. Inclined cracks and slip lengthen a real "
                    "hinge, so a real beam deflects more than this."
                )
            )
    return L, sags


def _least_steel(record: Record, section: Ductility) -> float:
    """By the code, with a table of the margin that each published rule leaves."""
    beam = section.beam
    sizes = {"fc": beam.fc, "fy": beam.fy, "d": beam.d, "h": beam.h}
    least: float = section.code.flexure.least_ratio(record, fc=beam.fc, fy=beam.fy, result="rho_min")
    record.step(
        _("Strength over cracking moment, with that steel"),
        flexure.reserve,
        rho=least,
        fr=section.fr,
        fc=beam.fc,
        fy=beam.fy,
        d=beam.d,
        h=beam.h,
        names={"rho": "ρ_min"},
        result="reserve_at_rho_min",
        why=_("By the rectangular block, with the plain section's M_cr = f_r·b·h²/6."),
    )
    rows = []
    for rule in flexure.RHO_MIN.values():
        rho = rule(fc=beam.fc, fy=beam.fy)
        margins = (f"{flexure.reserve(rho=rho, fr=RUPTURE[id](fc=beam.fc), **sizes):.2f}" for id in RUPTURES)
        rows.append([rule.name, Q(rho, digits=3), *margins])
    header = [_("rule"), sym("ρ_min"), *(_("f_r by {model}", model=RUPTURE[id].name) for id in RUPTURES)]
    record.table(_("M_n/M_cr of a beam with the least steel"), header, rows)
    return least


def check_hinge(section: Ductility, span: HingeSpan) -> HingeCheck:
    """Under the code that the section's ductility was found with."""
    code, record = begin(section.code, section.beam)
    record.heading(_("The ductility that a hinge needs"))
    title, demand = _("Ductility needed"), flexure.ductility_needed
    needed = record.step(title, demand, L_over_d=span.L_over_d, symbol="u_req", result="ductility_needed")
    limit = _most_steel(record, section, needed)
    _against_the_code(record, section)
    record.heading(_("Load against deflection"))
    L, deflections = _deflect(record, section, span)
    record.heading(_("Least steel"))
    least = _least_steel(record, section)

    both = ductilities(needed=needed, provided=section.ductility)
    ductile = record.compare("ductility", _("Ductility"), *both, clause=demand.ref)
    both = ("ρ_min", Q(least, digits=3)), ("ρ", Q(section.rho, digits=3))
    enough = record.compare("rho_min", _("Least steel"), *both, clause=code.flexure.least_clause)
    both = ("M_cr", Q(section.response.cracking.M, MOMENT)), ("M_max", Q(section.response.strongest_cracked, MOMENT))
    record.compare("cracking", _("Outlives its first crack"), *both)
    return HingeCheck(
        record=record, needed=needed, limit=limit, ductile=ductile, enough_steel=enough, L=L, deflections=deflections
    )
