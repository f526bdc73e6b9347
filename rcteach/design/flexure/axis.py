"""The neutral axis at failure in closed form: C = T is linear if every bar has yielded, and else a quadratic."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula, sqrt
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import Area, Force, Length, Ratio, Stress
from rcteach.mechanics import bending

_TOP = {"d_top": "d′"}


@formula("a")
def block_for_the_rest(As: Area, fy: Stress, C: Force, fc: Stress, b: Length, alpha: Ratio) -> Length:
    """`C` is the compression that the block need not carry."""
    return (As * fy - C) / (alpha * fc * b)


@formula("C_d")
def displaced(fc: Stress, As_top: Area, alpha: Ratio) -> Force:
    return alpha * fc * As_top


@formula("p")
def p_bottom_elastic(
    As: Area, Es: Stress, eps_u: Ratio, C: Force, fc: Stress, b: Length, beta1: Ratio, alpha: Ratio
) -> Length:
    return (As * Es * eps_u + C) / (alpha * fc * b * beta1) if C else As * Es * eps_u / (alpha * fc * b * beta1)


@formula("q")
def q_one_elastic(
    As: Area, Es: Stress, eps_u: Ratio, d: Length, fc: Stress, b: Length, beta1: Ratio, alpha: Ratio
) -> Area:
    return As * Es * eps_u * d / (alpha * fc * b * beta1)


@formula("p")
def p_top_elastic(
    As_top: Area,
    Es: Stress,
    eps_u: Ratio,
    As: Area,
    fy: Stress,
    C: Force,
    fc: Stress,
    b: Length,
    beta1: Ratio,
    alpha: Ratio,
) -> Length:
    return (
        (As_top * Es * eps_u - As * fy - C) / (alpha * fc * b * beta1)
        if C
        else (As_top * Es * eps_u - As * fy) / (alpha * fc * b * beta1)
    )


@formula("p")
def p_both_elastic(
    As: Area, As_top: Area, Es: Stress, eps_u: Ratio, C: Force, fc: Stress, b: Length, beta1: Ratio, alpha: Ratio
) -> Length:
    return (
        ((As + As_top) * Es * eps_u - C) / (alpha * fc * b * beta1)
        if C
        else (As + As_top) * Es * eps_u / (alpha * fc * b * beta1)
    )


@formula("q", names=_TOP)
def q_both_elastic(
    As: Area,
    d: Length,
    As_top: Area,
    d_top: Length,
    Es: Stress,
    eps_u: Ratio,
    fc: Stress,
    b: Length,
    beta1: Ratio,
    alpha: Ratio,
) -> Area:
    return (As * d + As_top * d_top) * Es * eps_u / (alpha * fc * b * beta1)


@formula("c")
def positive_root(p: Length, q: Area) -> Length:
    return (sqrt(p**2 + 4 * q) - p) / 2


@dataclass(frozen=True, kw_only=True)
class Regime:
    """What a student assumes before solving, and confirms from the strains afterwards."""

    bottom_yields: bool
    in_web: bool = False
    top_stress: float | None = None  # known only if the top steel yields
    top_in_block: bool = False


@dataclass(frozen=True, kw_only=True)
class Axis:
    """`forces` are the resultants of compression that had to be found on the way, by their symbols' names."""

    a: float
    c: float
    regime: Regime
    forces: dict[str, float]


def _regime(beam: LumpedBeam) -> Regime:
    materials = beam.materials
    balanced = materials.value(bending.balanced_axis, d=beam.d)
    if beam.is_plain:
        a = materials.value(bending.block_at_yield, As=beam.As, b=beam.b)
        return Regime(bottom_yields=at_most(a / materials.beta1, balanced))
    c = beam.section.ultimate().c
    stress = materials.Es * materials.value(bending.compression_strain, d_top=beam.d_top, c=c)
    top_yields = beam.As_top and abs(stress) >= materials.fy
    return Regime(
        bottom_yields=at_most(c, balanced),
        in_web=beam.is_tee and materials.beta1 * c > beam.hf,
        top_stress=max(-materials.fy, min(stress, materials.fy)) if top_yields else None,
        top_in_block=bool(beam.As_top) and materials.beta1 * c > beam.d_top,
    )


def block_width(beam: LumpedBeam, regime: Regime) -> tuple[float, dict[str, str]]:
    """The block's width, and the names that call it b_f where it is the flange's."""
    return (beam.bf, {"b": "b_f"}) if beam.is_tee and not regime.in_web else (beam.b, {})


def top_force(record: Record, beam: LumpedBeam, *, stress: float, in_block: bool, why: Msg | None = None) -> float:
    step, title = beam.materials.step, _("Force in the top steel")
    if in_block:
        deducted = _("The concrete that the bars displace is deducted.")
        why = sym("{one} {other}", one=why, other=deducted) if why else deducted
        return step(record, title, bending.force_in_block, As_top=beam.As_top, fs_top=stress, why=why, result="Cs")
    names = {"As": "A′_s", "fs": "f′_s"}
    return step(
        record, title, bending.steel_force, As=beam.As_top, fs=stress, symbol="C_s", names=names, why=why, result="Cs"
    )


def _known_forces(record: Record, beam: LumpedBeam, regime: Regime) -> dict[str, float]:
    """Those that do not depend on the depth of the neutral axis."""
    forces = {}
    if regime.in_web:
        forces["Cf"] = beam.materials.step(
            record,
            _("Force in the flange's overhangs"),
            bending.overhang_force,
            bf=beam.bf,
            b=beam.b,
            hf=beam.hf,
            why=_("The flange alone cannot balance the steel, so the block reaches into the web."),
            result="Cf",
        )
    if regime.top_stress is not None:
        why = _("Take the top steel as yielded: its strain, below, confirms it.")
        forces["Cs"] = top_force(record, beam, stress=regime.top_stress, in_block=regime.top_in_block, why=why)
    return forces


def _sum_of(forces: dict[str, float]) -> str:
    signs = " + ".join(f"C_{name[1]}" for name in forces)
    return f"({signs})" if len(forces) > 1 else signs


def _linear(record: Record, beam: LumpedBeam, regime: Regime, forces: dict[str, float]) -> float:
    step, title = beam.materials.step, _("Depth of the block, from C = T")
    b, names = block_width(beam, regime)
    if not forces:
        return step(record, title, bending.block_at_yield, As=beam.As, b=b, names=names, result="a")
    names["C"] = _sum_of(forces)
    return step(record, title, block_for_the_rest, As=beam.As, C=sum(forces.values()), b=b, names=names, result="a")


def _coefficients(record: Record, beam: LumpedBeam, regime: Regime, forces: dict[str, float]) -> tuple[float, float]:
    """p and q of c² + p·c − q = 0."""
    step, first, second = beam.materials.step, _("Its coefficient"), _("Its constant")
    b, width = block_width(beam, regime)
    C = sum(forces.values())
    if not beam.As_top or regime.top_stress is not None:
        p = step(
            record,
            first,
            p_bottom_elastic,
            As=beam.As,
            C=C,
            b=b,
            names=width | {"C": _sum_of(forces)},
            result="quadratic_p",
        )
        return p, step(record, second, q_one_elastic, As=beam.As, d=beam.d, b=b, names=width, result="quadratic_q")
    C, sign = -C, "(−C_f)"
    if regime.top_in_block:
        C += step(record, _("Force of the concrete that the top bars displace"), displaced, As_top=beam.As_top)
        sign = "(C_d − C_f)" if forces else "C_d"
    steel: dict[str, Any] = {"As": beam.As, "As_top": beam.As_top, "b": b}
    if regime.bottom_yields:
        p = step(record, first, p_top_elastic, **steel, C=C, names=width | {"C": sign}, result="quadratic_p")
        names = width | {"As": "A′_s", "d": "d′"}
        return p, step(
            record, second, q_one_elastic, As=beam.As_top, d=beam.d_top, b=b, names=names, result="quadratic_q"
        )
    p = step(record, first, p_both_elastic, **steel, C=C, names=width | {"C": sign}, result="quadratic_p")
    return p, step(
        record, second, q_both_elastic, **steel, d=beam.d, d_top=beam.d_top, names=width, result="quadratic_q"
    )


def _why_quadratic(beam: LumpedBeam, regime: Regime) -> Msg:
    if regime.bottom_yields:
        elastic = _("The top steel does not yield.")
    elif beam.As_top and regime.top_stress is None:
        elastic = _("Neither layer of steel yields.")
    else:
        elastic = _("The tension steel does not yield.")
    return _(
        "{elastic} With the stress written as E_s times the strain, C = T becomes the quadratic {equation}.",
        elastic=elastic,
        equation=sym("{c}² + p·{c} − q = 0".replace("{c}", beam.materials.symbol("c"))),
    )


def neutral_axis(record: Record, beam: LumpedBeam) -> Axis:
    """Publishes a and c."""
    step, regime, title = beam.materials.step, _regime(beam), _("Depth of the neutral axis")
    forces = _known_forces(record, beam, regime)
    if regime.bottom_yields and (not beam.As_top or regime.top_stress is not None):
        a = _linear(record, beam, regime, forces)
        c = step(record, title, bending.axis_from_block, a=a, result="c")
    else:
        record.note(_why_quadratic(beam, regime))
        p, q = _coefficients(record, beam, regime, forces)
        c = step(record, title, positive_root, p=p, q=q, result="c")
        a = step(record, _("Depth of the block"), bending.block_from_axis, c=c, result="a")
    return Axis(a=a, c=c, regime=regime, forces=forces)
