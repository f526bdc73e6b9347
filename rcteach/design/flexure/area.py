"""The areas of steel that a moment needs: in a rectangle, in a T, and with top steel past the limit."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula, greatest
from rcteach.core.record import QUIET, Record, Remark, Step, at_most
from rcteach.core.text import _
from rcteach.core.units import AREA, STRESS, Area, Force, Length, Moment, Ratio, Stress
from rcteach.design.flexure.axis import neutral_axis
from rcteach.design.flexure.section import MOST_STEEL
from rcteach.design.flexure.strength import Limits
from rcteach.mechanics import bending

_TOP = {"d_top": "d′", "fs_top": "f′_s"}


@dataclass(frozen=True, kw_only=True)
class Needed:
    """`As` is no less than the least steel. `rho` is what strength alone asks, and it and `Rn` are on the web's b·d."""

    As: float
    As_top: float
    rho: float
    Rn: float
    within_limit: bool


@formula("A_s")
def area_needed(rho: Ratio, rho_min: Ratio, b: Length, d: Length) -> Area:
    return greatest(rho, rho_min) * b * d


@formula("M_hf")
def flange_moment(fc: Stress, bf: Length, hf: Length, d: Length, alpha: Ratio) -> Moment:
    return alpha * fc * bf * hf * (d - hf / 2)


@formula("R_n")
def stress_of(Mn: Moment, b: Length, d: Length) -> Stress:
    return Mn / (b * d**2)


@formula("R_w")
def stress_left(Mn: Moment, Cf: Force, d: Length, hf: Length, b: Length) -> Stress:
    return (Mn - Cf * (d - hf / 2)) / (b * d**2)


@formula("ρ", names={"rho_f": "ρ_bf"})
def ratio_on_web(rho_f: Ratio, bf: Length, b: Length) -> Ratio:
    return rho_f * bf / b


@formula("ρ")
def ratio_with_overhangs(rho_w: Ratio, Cf: Force, fy: Stress, b: Length, d: Length) -> Ratio:
    return rho_w + Cf / (fy * b * d)


@formula("A_s2", names=_TOP)
def second_area(Mn: Moment, M1: Moment, fy: Stress, d: Length, d_top: Length) -> Area:
    return (Mn - M1) / (fy * (d - d_top))


@formula("A′_s", names=_TOP)
def top_area_in_block(As2: Area, fy: Stress, fs_top: Stress, fc: Stress, alpha: Ratio) -> Area:
    return As2 * fy / (fs_top - alpha * fc)


@formula("A′_s", names=_TOP)
def top_area(As2: Area, fy: Stress, fs_top: Stress) -> Area:
    return As2 * fy / fs_top


@formula("A_s")
def both_areas(As1: Area, As2: Area) -> Area:
    return As1 + As2


def _ratio(
    record: Record, beam: LumpedBeam, Rn: float, *, symbol: str = "ρ", of: str = "R_n", result: str | None = None
) -> float | None:
    """Of a rectangle, or None if no steel will do."""
    materials = beam.materials
    if 2 * Rn > materials.alpha * materials.fc:
        return None
    title = _("Steel ratio needed")
    return materials.step(record, title, bending.ratio_needed, Rn=Rn, symbol=symbol, names={"Rn": of}, result=result)


def ratio_needed(record: Record, beam: LumpedBeam, *, Mu: float, publish: bool = False) -> tuple[float | None, float]:
    """The steel ratio that a rectangle needs if it is ductile, or None if no steel will do; and its Rn."""
    Rn = beam.code.flexure.stress_needed(record, Mu=Mu, b=beam.b, d=beam.d, result="Rn" if publish else None)
    return _ratio(record, beam, Rn, result="rho" if publish else None), Rn


def _demand(beam: LumpedBeam) -> dict[str, str]:
    """The name of the moment needed: Mu itself under a code whose couple is its resistance."""
    same = beam.code.symbol("M_n") == beam.code.symbol("φM_n")
    return {"Mn": beam.code.symbol("M_u") if same else "M_n"}


def _tee_ratio(record: Record, beam: LumpedBeam, *, Mn: float, result: str | None) -> float | None:
    step, b, d, hf, on_web = beam.materials.step, beam.b, beam.d, beam.hf, _("Steel ratio on the web's width")
    whole = step(
        record,
        _("Moment when the block just fills the flange"),
        flange_moment,
        bf=beam.bf,
        hf=hf,
        d=d,
        result="M_flange",
    )
    if at_most(Mn, whole):
        why = _("That is enough, so the block lies in the flange: design a rectangle as wide as the flange.")
        names = _demand(beam) | {"b": "b_f"}
        title = _("Resistance factor needed")
        Rf = step(
            record, title, stress_of, Mn=Mn, b=beam.bf, d=d, symbol="R_bf", names=names, why=why, result="R_flange"
        )
        rho_f = _ratio(record, beam, Rf, symbol="ρ_bf", of="R_bf", result="rho_flange")
        if rho_f is None:
            return None
        return step(record, on_web, ratio_on_web, rho_f=rho_f, bf=beam.bf, b=b, result=result)
    why = _("That is too little, so the block reaches into the web: the overhangs and the web share the moment.")
    Cf = step(
        record,
        _("Force in the flange's overhangs"),
        bending.overhang_force,
        bf=beam.bf,
        b=b,
        hf=hf,
        why=why,
        result="C_overhangs",
    )
    title = _("Resistance factor left for the web")
    Rw = step(record, title, stress_left, Mn=Mn, Cf=Cf, d=d, hf=hf, b=b, names=_demand(beam), result="R_web")
    rho_w = _ratio(record, beam, Rw, symbol="ρ_w", of="R_w", result="rho_web")
    if rho_w is None:
        return None
    title = _("Steel ratio for the web and the overhangs")
    return step(record, title, ratio_with_overhangs, rho_w=rho_w, Cf=Cf, b=b, d=d, result=result)


def _singly(record: Record, beam: LumpedBeam, *, Mu: float, publish: bool) -> tuple[float | None, float]:
    if not beam.is_tee:
        return ratio_needed(record, beam, Mu=Mu, publish=publish)
    Mn = beam.code.flexure.moment_needed(record, Mu=Mu)
    Rn = stress_of(Mn=Mn, b=beam.b, d=beam.d)
    if publish:
        record.result("Rn", Rn, STRESS)
    return _tee_ratio(record, beam, Mn=Mn, result="rho" if publish else None), Rn


def _doubly(record: Record, beam: LumpedBeam, bounds: Limits, *, Mu: float) -> tuple[float, float] | None:
    """As and As_top, or None if steel at d′ would be of no use, or could not fit in any section."""
    step, d, d_top = beam.materials.step, beam.d, beam.d_top
    record.heading(_("Past the limit: top steel"))
    Mn = beam.code.flexure.moment_needed(QUIET if beam.is_tee else record, Mu=Mu)
    title, names = _("The most steel that the concrete may balance"), {"rho": "ρ_max"}
    As1 = step(
        record, title, bending.steel_area, rho=bounds.most, b=beam.b, d=d, symbol="A_s1", names=names, result="As1"
    )
    full, working = replace(beam, As=As1), Record()
    axis = neutral_axis(working, full)
    record.lines += [_as_first_part(line) for line in working.lines]
    record.results |= {name + "1": value for name, value in working.results.items()}
    title = _("Moment that it carries")
    if axis.regime.in_web:
        Cc, Cf = step(record, _("Force in the block"), bending.block_force, b=beam.b, a=axis.a), axis.forces["Cf"]
        M1 = step(record, title, bending.moment_tee, Cc=Cc, Cf=Cf, d=d, a=axis.a, hf=beam.hf, symbol="M_1", result="M1")
    else:
        names, fy = {"As": "A_s1", "fs": "f_y"}, beam.materials.fy
        M1 = step(
            record, title, bending.moment_single, As=As1, fs=fy, d=d, a=axis.a, symbol="M_1", names=names, result="M1"
        )
    title = _("Tension steel for the rest of the moment")
    As2 = step(record, title, second_area, Mn=Mn, M1=M1, d=d, d_top=d_top, names=_demand(beam), result="As2")
    eps = step(
        record, _("Strain in the top steel"), bending.compression_strain, d_top=d_top, c=axis.c, result="eps_top1"
    )
    title, names = _("Stress in the top steel"), {"eps_s": "ε′_s"}
    stress = step(record, title, bending.steel_stress, eps_s=eps, symbol="f′_s", names=names, result="fs_top1")
    if stress <= beam.materials.alpha * beam.materials.fc or not axis.regime.bottom_yields:
        return None
    area, why = top_area, None
    if axis.a > d_top:
        area, why = top_area_in_block, _("The concrete that the bars displace is deducted.")
    As_top = step(record, _("Top steel needed"), area, As2=As2, fs_top=stress, result="As_top", why=why)
    As = step(record, _("Steel needed"), both_areas, As1=As1, As2=As2, result="As")
    return (As, As_top) if max(As - As1, As_top) <= MOST_STEEL * beam.b * d else None


def _as_first_part(line: Step | Remark) -> Step | Remark:
    """A line of the analysis of A_s1, whose result is told from the whole section's by a 1."""
    if isinstance(line, Remark):
        return line
    return replace(line, result=line.result and line.result + "1", names={**line.names, "As": "A_s1"})


def steel_needed(record: Record, beam: LumpedBeam, bounds: Limits, *, Mu: float, publish: bool = True) -> Needed | None:
    """For a section with no steel as yet, or None if no steel will do. Top steel is used only if it has a `d_top`.

    Publishes As_strength, As and As_top, and with `publish` Rn and rho.
    """
    rho, Rn = _singly(record, beam, Mu=Mu, publish=publish)
    within = rho is not None and at_most(rho, bounds.most)
    working = Record()
    if not within and beam.d_top and (both := _doubly(working, beam, bounds, Mu=Mu)):
        record.include(working)
        As, As_top = both
        record.result("As_strength", As, AREA)
        result = "rho" if publish else None
        rho = record.step(_("Steel ratio"), bending.steel_ratio, As=As, b=beam.b, d=beam.d, result=result)
        return Needed(As=As, As_top=As_top, rho=rho, Rn=Rn, within_limit=True)
    if rho is None:
        return None
    record.result("As_strength", rho * beam.b * beam.d, AREA)
    why = _("The least steel governs.") if rho < bounds.least else None
    As = record.step(
        _("Steel needed"), area_needed, rho=rho, rho_min=bounds.least, b=beam.b, d=beam.d, result="As", why=why
    )
    record.result("As_top", 0.0, AREA)
    return Needed(As=As, As_top=0.0, rho=rho, Rn=Rn, within_limit=within)


def design_curve(beam: LumpedBeam, rho: np.ndarray) -> np.ndarray:
    """The couple's moment over b·d² for each of these ratios of yielded tension steel, with no top steel."""
    materials, share = beam.materials, beam.bf / beam.b if beam.is_tee else 1.0
    in_flange: np.ndarray = share * materials.value(bending.resistance, rho=rho / share)
    if not beam.is_tee:
        return in_flange
    rho_f = materials.value(bending.overhang_ratio, bf=beam.bf, b=beam.b, hf=beam.hf, ab=beam.hf, d=beam.d)
    in_web = materials.value(bending.resistance, rho=rho - rho_f) + rho_f * materials.fy * (1 - beam.hf / (2 * beam.d))
    return np.where(rho <= rho_f * share / (share - 1), in_flange, in_web)
