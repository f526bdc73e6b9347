"""A section's strength in bending and the limits on its steel, step by step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.codes.topics.flexure import Ceiling, Couple, LumpedBeam
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import LENGTH, MOMENT, Q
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
    width, names = (beam.bf, {"b": "b_f"}) if beam.is_tee else (beam.b, {})
    a = materials.value(bending.block_at_yield, As=beam.As, b=width)
    yields_in_trial = at_most(a / materials.beta1, materials.value(bending.balanced_axis, d=beam.d))
    by_hand = yields_in_trial and not beam.As_top and not (beam.is_tee and a > beam.hf)
    axis = _("Depth of the neutral axis")
    if by_hand:
        title = _("Depth of the block, from C = T")
        a = materials.step(record, title, bending.block_at_yield, As=beam.As, b=width, names=names, result="a")
        c = materials.step(record, axis, bending.axis_from_block, a=a, result="c")
    else:
        why = _("Found by trial, with each bar's stress taken from its strain, until compression equals tension.")
        c = record.solved(axis, materials.symbol("c"), beam.section.ultimate().c, LENGTH, result="c", why=why)
        a = materials.step(record, _("Depth of the block"), bending.block_from_axis, c=c, result="a")
    title = _("Strain in the tension steel")
    eps_s = materials.step(record, title, bending.tension_strain, d=beam.d, c=c, result="eps_t")
    yields = at_most(eps_y, eps_s)
    why = _("The strain has reached ε_y: the steel yields.") if yields else _("The strain is below ε_y: no yield.")
    title = _("Stress in the tension steel")
    fs = materials.step(record, title, bending.steel_stress, eps_s=eps_s, result="fs", why=why)

    known = {"As": beam.As, "fs": fs, "d": beam.d, "a": a, "hf": beam.hf, "d_top": beam.d_top}
    if not by_hand:
        known |= _forces(record, beam, a=a, c=c, fs=fs)
    if "Cs" in known:
        moment = bending.moment_double_tee if "Cf" in known else bending.moment_double
    else:
        moment = bending.moment_tee if "Cf" in known else bending.moment_single
    couple = Couple(formula=moment, arguments=moment.pick(known), c=c, eps_s=eps_s)
    found = beam.code.flexure.resistance(record, beam, couple)
    record.result("resistance", found.resistance, MOMENT)
    return Strength(a=a, c=c, eps_t=found.eps_t, fs=fs, yields=yields, M=found.M, resistance=found.resistance)


def _forces(record: Record, beam: LumpedBeam, *, a: float, c: float, fs: float) -> dict[str, float]:
    """Each resultant of compression."""
    step, in_web = beam.materials.step, beam.is_tee and a > beam.hf
    width, names = (beam.bf, {"b": "b_f"}) if beam.is_tee and not in_web else (beam.b, {})
    forces = {"Cc": step(record, _("Force in the block"), bending.block_force, b=width, a=a, names=names)}
    if in_web:
        title = _("Force in the flange's overhangs")
        forces["Cf"] = step(record, title, bending.overhang_force, bf=beam.bf, b=beam.b, hf=beam.hf)
    if beam.As_top:
        eps = step(record, _("Strain in the top steel"), bending.compression_strain, d_top=beam.d_top, c=c)
        stress = step(
            record,
            _("Stress in the top steel"),
            bending.steel_stress,
            eps_s=eps,
            symbol="f′_s",
            names={"eps_s": "ε′_s"},
            result="fs_top",
        )
        title = _("Force in the top steel")
        if a > beam.d_top:
            why = _("The concrete that the bars displace is deducted.")
            forces["Cs"] = step(record, title, bending.force_in_block, As_top=beam.As_top, fs_top=stress, why=why)
        else:
            names = {"As": "A′_s", "fs": "f′_s"}
            forces["Cs"] = step(
                record, title, bending.steel_force, As=beam.As_top, fs=stress, symbol="C_s", names=names
            )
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
