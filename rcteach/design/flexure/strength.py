"""A section's strength in bending and the limits on its steel, step by step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.codes.topics.flexure import Ceiling, Couple, LumpedBeam
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import MOMENT, Q
from rcteach.design.flexure.axis import Axis, block_width, neutral_axis, top_force
from rcteach.mechanics import bending


@dataclass(frozen=True, kw_only=True)
class Strength:
    """`M` is the moment of the section's forces at failure: Mn, or MRd where the code factors the materials."""

    a: float
    c: float
    eps_t: float
    fs: float
    yields: bool
    M: float
    resistance: float


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Ratios on b·d, for the section as it is, with its flange and its top steel."""

    least: float
    ceiling: Ceiling
    balanced: float

    @property
    def most(self) -> float:
        return self.ceiling.rho


def strength(record: Record, beam: LumpedBeam) -> Strength:
    """Publishes eps_y, a, c, eps_t, fs and resistance, with the code's own results."""
    materials = beam.code.safety.materials(record, fc=beam.fc, fy=beam.fy)
    eps_y = materials.step(record, _("Yield strain"), bending.yield_strain, result="eps_y")
    axis = neutral_axis(record, beam)
    a, c = axis.a, axis.c
    title = _("Strain in the tension steel")
    eps_s = materials.step(record, title, bending.tension_strain, d=beam.d, c=c, result="eps_t")
    yields = at_most(eps_y, eps_s)
    why = _("The strain has reached ε_y: the steel yields.") if yields else _("The strain is below ε_y: no yield.")
    title = _("Stress in the tension steel")
    fs = materials.step(record, title, bending.steel_stress, eps_s=eps_s, result="fs", why=why)

    known = {"As": beam.As, "fs": fs, "d": beam.d, "a": a, "hf": beam.hf, "d_top": beam.d_top}
    if beam.As_top or axis.regime.in_web or not axis.regime.bottom_yields:
        known |= _forces(record, beam, axis, fs=fs)
    if "Cs" in known:
        moment = bending.moment_double_tee if "Cf" in known else bending.moment_double
    else:
        moment = bending.moment_tee if "Cf" in known else bending.moment_single
    couple = Couple(formula=moment, arguments=moment.pick(known), c=c, eps_s=eps_s)
    found = beam.code.flexure.resistance(record, beam, couple)
    record.result("resistance", found.resistance, MOMENT)
    return Strength(a=a, c=c, eps_t=found.eps_t, fs=fs, yields=yields, M=found.M, resistance=found.resistance)


def _forces(record: Record, beam: LumpedBeam, axis: Axis, *, fs: float) -> dict[str, float]:
    """Each resultant of compression."""
    step, (width, names) = beam.materials.step, block_width(beam, axis.regime)
    forces = axis.forces | {
        "Cc": step(record, _("Force in the block"), bending.block_force, b=width, a=axis.a, names=names, result="Cc")
    }
    if beam.As_top:
        eps = step(
            record,
            _("Strain in the top steel"),
            bending.compression_strain,
            d_top=beam.d_top,
            c=axis.c,
            result="eps_top",
        )
        stress = step(
            record,
            _("Stress in the top steel"),
            bending.steel_stress,
            eps_s=eps,
            symbol="f′_s",
            names={"eps_s": "ε′_s"},
            result="fs_top",
        )
        if "Cs" not in forces:
            forces["Cs"] = top_force(record, beam, stress=stress, in_block=axis.regime.top_in_block)
    step(record, _("Tension, which balances the compression"), bending.steel_force, As=beam.As, fs=fs)
    return forces


def limits(record: Record, beam: LumpedBeam) -> Limits:
    """Publishes rho_min, rho_max and rho_b, which is that of the rectangle b × d with no top steel."""
    rules = beam.code.flexure
    least = rules.least_steel(record, beam)
    rho_b = balanced = rules.balanced_ratio(record, beam.materials)
    if not beam.is_plain:
        cb = beam.materials.step(record, _("Neutral axis at balance"), bending.balanced_axis, d=beam.d)
        why = _("The tension steel that balances all the compression at that depth.")
        balanced = record.solved(
            _("Balanced ratio of this section"), "ρ_bal", beam.ratio_for(cb), result="rho_bal", why=why
        )
    return Limits(least=least, ceiling=rules.most_steel(record, beam, rho_b=rho_b), balanced=balanced)


def check_limits(record: Record, beam: LumpedBeam, bounds: Limits) -> tuple[bool, bool]:
    """Whether there is enough steel, and whether there is not too much."""
    rho, least, most = ("ρ", Q(beam.rho, digits=3)), Q(bounds.least, digits=3), Q(bounds.most, digits=3)
    enough = record.compare("rho_min", _("Least steel"), ("ρ_min", least), rho, clause=beam.code.flexure.least_clause)
    return enough, record.compare("rho_max", bounds.ceiling.title, rho, ("ρ_max", most), clause=bounds.ceiling.clause)


def moments(beam: LumpedBeam, *, Mu: float, resistance: float) -> tuple[tuple[str, Q], tuple[str, Q]]:
    """The demand and the resistance, with the code's symbols, for a comparison."""
    return (beam.code.symbol("M_u"), Q(Mu, MOMENT)), (beam.code.symbol("φM_n"), Q(resistance, MOMENT))


def check_strength(record: Record, beam: LumpedBeam, *, Mu: float, resistance: float) -> bool:
    both = moments(beam, Mu=Mu, resistance=resistance)
    return record.compare("strength", _("Strength"), *both, clause=beam.code.flexure.strength_clause)


def against_steel(beam: LumpedBeam, rho: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """`M` and the resistance that the section would have with each of these ratios of tension steel."""
    areas = [rho * (beam.b * beam.d)]
    if beam.As_top:
        areas.append(np.full_like(rho, beam.As_top))
    states = beam.section.ultimate(areas=np.column_stack(areas))
    strains = states.eps_t + states.curvature * beam.spread
    factors = [beam.code.flexure.factor(eps_t=eps, eps_y=beam.materials.eps_y) for eps in strains.tolist()]
    return states.M, np.array(factors) * states.M
