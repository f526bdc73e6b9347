"""A beam section's strength in bending and its steel limits, step by step."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from rcteach.codes import Code
from rcteach.core.formula import Formula, formula
from rcteach.core.text import Msg, _
from rcteach.core.units import AREA, LENGTH, Q, Ratio
from rcteach.labs.kit import Calc
from rcteach.labs.kit.calc import at_most
from rcteach.mechanics import bending
from rcteach.mechanics.materials import Steel, block
from rcteach.mechanics.section import Layer, Section
from rcteach.mechanics.shapes import Rectangle, Shape, Tee


@dataclass(frozen=True)
class Beam:
    """The tension steel is lumped at `d`; its outermost layer lies `spread` deeper. `bf` of 0 means no flange."""

    code: Code
    b: float
    h: float
    d: float
    As: float
    fc: float
    fy: float
    spread: float = 0.0
    As_top: float = 0.0
    d_top: float = 0.0
    bf: float = 0.0
    hf: float = 0.0
    flange_in_tension: bool = False

    @property
    def rho(self) -> float:
        return self.As / (self.b * self.d)

    @property
    def is_tee(self) -> bool:
        """Whether a flange takes compression."""
        return self.bf > self.b and not self.flange_in_tension

    @property
    def shape(self) -> Shape:
        if self.bf <= self.b:
            return Rectangle(self.b, self.h)
        tee = Tee(self.b, self.h, self.bf, self.hf)
        return tee.flipped() if self.flange_in_tension else tee

    @cached_property
    def section(self) -> Section:
        layers = [Layer(self.d, self.As)] + [Layer(self.d_top, self.As_top)] * (self.As_top > 0)
        concrete = block(self.fc, self.code.flexure.beta1(self.fc))
        return Section(self.shape, layers, concrete, Steel(self.fy, self.code.materials.Es))

    def steel_for(self, c: float) -> float:
        """The area of yielded tension steel that puts the neutral axis at c."""
        state = self.section.at_depth(c)
        return float(state.Cc + state.bar_force[1:].sum()) / self.fy


class Strength(NamedTuple):
    beta1: float
    eps_y: float
    a: float
    eps_t: float
    yields: bool
    Mn: float
    phiMn: float


class Limits(NamedTuple):
    """Ratios on b·d, for the section as it is, with its flange and its top steel."""

    least: float
    most: float
    balanced: float


@formula("ρ_b")
def _with_flange(rho_b: Ratio, rho_f: Ratio) -> Ratio:
    return rho_b + rho_f


def strength(calc: Calc, beam: Beam) -> Strength:
    """Publishes beta1, a, c, eps_t, fs, Mn, phi and phiMn."""
    rules, Es = beam.code.flexure, beam.code.materials.Es
    known = {"As": beam.As, "fc": beam.fc, "fy": beam.fy, "d": beam.d, "Es": Es, "hf": beam.hf, "d_top": beam.d_top}
    beta1 = calc.step(_("Depth factor of the stress block"), rules.beta1, fc=beam.fc, result="beta1")
    eps_y = calc.step(_("Yield strain"), bending.yield_strain, **known, result="eps_y")
    width, names = (beam.bf, {"b": "b_f"}) if beam.is_tee else (beam.b, {})
    a = bending.block_at_yield(b=width, **known)
    trial_holds = at_most(a / beta1, bending.balanced_axis(beam.d, eps_y)) and not (beam.is_tee and a > beam.hf)
    if by_hand := trial_holds and not beam.As_top:
        a = calc.step(_("Depth of the block, from C = T"), bending.block_at_yield, b=width, **known, names=names,
                      result="a")  # fmt: skip
        c = calc.step(_("Depth of the neutral axis"), bending.axis_from_block, a=a, beta1=beta1, result="c")
    else:
        why = _("Found by trial, with each bar's stress taken from its strain, until compression equals tension.")
        c = calc.solved(_("Depth of the neutral axis"), "c", beam.section.ultimate().c, LENGTH, result="c", why=why)
        a = calc.step(_("Depth of the block"), bending.block_from_axis, c=c, beta1=beta1, result="a")
    eps_t = eps_s = calc.step(_("Strain in the tension steel"), bending.tension_strain, d=beam.d, c=c, result="eps_t")
    yields = at_most(eps_y, eps_s)
    why = _("The strain has reached ε_y: the steel yields.") if yields else _("The strain is below ε_y: no yield.")
    fs = calc.step(_("Stress in the tension steel"), bending.steel_stress, eps_s=eps_s, **known, result="fs", why=why)
    moment, forces = (bending.moment_single, {}) if by_hand else _forces(calc, beam, a, c, fs)
    Mn = calc.step(_("Nominal strength"), moment, a=a, fs=fs, **known, **forces, result="Mn")
    if rules.LIMITS_STRAIN and beam.spread:
        eps_t = calc.step(_("Strain in the outermost layer"), bending.tension_strain, d=beam.d + beam.spread, c=c,
                          symbol="ε_t", names={"d": "d_t"}, result="eps_t")  # fmt: skip
    phi = calc.step(_("Strength reduction factor"), rules.phi, eps_t=eps_t, eps_ty=eps_y, result="phi")
    phiMn = calc.step(_("Design strength"), bending.design_moment, phi=phi, Mn=Mn, result="phiMn")
    return Strength(beta1, eps_y, a, eps_t, yields, Mn, phiMn)


def _forces(calc: Calc, beam: Beam, a: float, c: float, fs: float) -> tuple[Formula, dict[str, Any]]:
    """Each resultant, and the formula that takes their moments about the tension steel."""
    in_web = beam.is_tee and a > beam.hf
    width, names = (beam.bf, {"b": "b_f"}) if beam.is_tee and not in_web else (beam.b, {})
    forces = {"Cc": calc.step(_("Force in the block"), bending.block_force, fc=beam.fc, b=width, a=a, names=names)}
    if in_web:
        forces["Cf"] = calc.step(_("Force in the flange's overhangs"), bending.overhang_force, **vars(beam))
    if beam.As_top:
        eps = calc.step(_("Strain in the top steel"), bending.compression_strain, d_top=beam.d_top, c=c)
        stress = calc.step(_("Stress in the top steel"), bending.steel_stress, eps_s=eps, Es=beam.code.materials.Es,
                           fy=beam.fy, symbol="f′_s", names={"eps_s": "ε′_s"}, result="fs_top")  # fmt: skip
        title = _("Force in the top steel")
        if a > beam.d_top:
            forces["Cs"] = calc.step(title, bending.force_in_block, As_top=beam.As_top, fs_top=stress, fc=beam.fc,
                                     why=_("The concrete that the bars displace is deducted."))  # fmt: skip
        else:
            forces["Cs"] = calc.step(title, bending.steel_force, As=beam.As_top, fs=stress, symbol="C_s",
                                     names={"As": "A′_s", "fs": "f′_s"})  # fmt: skip
    calc.step(_("Tension, which balances the compression"), bending.steel_force, As=beam.As, fs=fs)
    if beam.As_top:
        return bending.moment_double_tee if in_web else bending.moment_double, forces
    return bending.moment_tee if in_web else bending.moment_single, forces


def limits(calc: Calc, beam: Beam) -> Limits:
    """Publishes rho_min, rho_max and rho_b, which is that of the rectangle b × d with no top steel."""
    rules, area = beam.code.flexure, beam.b * beam.d
    beta1, eps_y = rules.beta1(beam.fc), beam.fy / beam.code.materials.Es
    known = {**vars(beam), "beta1": beta1, "eps_ty": eps_y, "eps_y": eps_y}
    least = calc.step(_("Least steel ratio"), rules.rho_min, **known, result="rho_min")
    if beam.flange_in_tension and beam.bf > beam.b:
        least = calc.step(_("Least steel, with the flange in tension"), rules.As_min_flange_in_tension, **known,
                          bw=beam.b, rho_min=least, names={"bw": "b"}, result="As_min") / area  # fmt: skip
        calc.result("rho_min", least)
    rho_b = balanced = calc.step(_("Balanced ratio of the rectangle b × d"), rules.rho_b, **known, result="rho_b")
    plain, title = not (beam.is_tee or beam.As_top), _("Greatest steel ratio")
    balancing = _("The tension steel that balances all the compression at that depth.")
    if not plain:
        cb = calc.step(_("Neutral axis at balance"), bending.balanced_axis, **known)
        balanced = calc.solved(_("Balanced ratio of this section"), "ρ_bal", beam.steel_for(cb) / area,
                               result="rho_bal", why=balancing)  # fmt: skip
    if rules.LIMITS_STRAIN and (beam.spread or not plain):
        c = calc.step(_("Deepest neutral axis of a tension-controlled section"), rules.c_max, dt=beam.d + beam.spread,
                      eps_ty=eps_y)  # fmt: skip
        most = calc.solved(title, "ρ_max", beam.steel_for(c) / area, result="rho_max",
                           why=balancing)  # fmt: skip
        return Limits(least, most, balanced)
    names = {}
    if beam.is_tee:
        rho_f = calc.step(_("Steel that balances the overhangs"), bending.overhang_ratio, **known, ab=beta1 * cb,
                          names={"ab": "β_1·c_b"})  # fmt: skip
        rho_b = calc.step(_("Balanced ratio with the flange"), _with_flange, rho_b=rho_b, rho_f=rho_f, symbol="ρ_bT")
        names = {"rho_b": "ρ_bT"}
    if beam.As_top:
        stress = calc.step(_("Stress in the top steel at balance"), bending.steel_stress, fy=beam.fy,
                           eps_s=bending.compression_strain(beam.d_top, cb), Es=beam.code.materials.Es,
                           symbol="f′_s,b", names={"eps_s": "ε′_s,b"})  # fmt: skip
        most = calc.step(title, rules.rho_max_double, rho_b=rho_b, rho_top=beam.As_top / area, fs_top=stress,
                         fy=beam.fy, names=names, result="rho_max")  # fmt: skip
    else:
        most = calc.step(title, rules.rho_max, **known, rho_b=rho_b, names=names, result="rho_max")
    return Limits(least, most, balanced)


def check_limits(calc: Calc, beam: Beam, bounds: Limits) -> tuple[bool, bool]:
    """Whether there is enough steel, and whether there is not too much."""
    rho = ("ρ", Q(beam.rho, digits=3))
    enough = calc.compare("rho_min", _("Least steel"), ("ρ_min", Q(bounds.least, digits=3)), rho)
    title = _("Tension-controlled") if beam.code.flexure.LIMITS_STRAIN else _("Greatest steel")
    return enough, calc.compare("rho_max", title, rho, ("ρ_max", Q(bounds.most, digits=3)))


def steel_label(area: float, bars: object = None, symbol: str = "A_s") -> Msg:
    return Msg("{bars}" if bars else symbol + " = {area}", {"area": Q(area, AREA), "bars": str(bars)}, False)
