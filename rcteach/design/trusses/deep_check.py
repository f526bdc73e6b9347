"""The check of a deep beam: its strength as a tied arch, what the code counts of that, and its detailing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import Bars, Layout
from rcteach.codes.topics.shear import Web
from rcteach.codes.topics.strut_and_tie import DeepSpan, Format
from rcteach.core.formula import formula
from rcteach.core.member import require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, AREA, FORCE, LENGTH, LINE_LOAD, Force, Length, Q, Ratio, Stress
from rcteach.design.forces import Forces
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.design.trusses.arch import KINDS, Arch, Trial
from rcteach.design.trusses.deep_beam import DeepBeam
from rcteach.design.trusses.deep_web import check_web, controls_cracks, spacings_of
from rcteach.design.trusses.sideways import check_sideways
from rcteach.design.trusses.strengths import check_angle, introduce
from rcteach.design.trusses.tie import TieBars
from rcteach.mechanics import bending, nodes, tied_arch


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class DeepBeamCheck(Result):
    """Shears are at the support. `V` is the arch's at failure, of which the code allows `counted`."""

    V: float
    counted: float
    resistance: float
    fails: str
    theta: float
    As: float
    bars: Bars
    layout: Layout
    slender_share: float
    span: DeepSpan
    arch: Arch
    trial: Trial
    safety: Format


@formula("V_n/(b·d·f′_c)")
def shear_index(Vn: Force, b: Length, d: Length, fc: Stress) -> Ratio:
    return Vn / (b * d * fc)


def shears(code: Code, *, Vu: float, resistance: float) -> tuple[tuple[str, Q], tuple[str, Q]]:
    """The demand and the resistance, with the code's symbols, for a comparison."""
    return (code.symbol("V_u"), Q(Vu, FORCE)), (code.symbol("φV_n"), Q(resistance, FORCE))


def _measure(record: Record, beam: DeepBeam) -> tuple[DeepSpan, float]:
    """Its span as the code sees it, and the tie's area."""
    b, d = beam.b, beam.d
    for name, length in (("a", beam.shear_span), ("L", beam.L)):
        record.result(name, length, LENGTH)
        record.result(f"{name}_over_d", length / d)
    if beam.rho is None:
        As = beam.As or 0.0
        record.result("As", As, AREA)
        rho = record.step(_("Steel ratio"), bending.steel_ratio, As=As, b=b, d=d)
    else:
        rho = beam.rho
        As = record.step(_("Area of the tension steel"), bending.steel_area, rho=rho, b=b, d=d, result="As")
    span = DeepSpan(
        b=b, d=d, h=beam.h, fc=beam.fc, rho=rho, w1=beam.w1, a=beam.shear_span, L=beam.L, uniform=not beam.a
    )
    return span, As


def _failure_shear(record: Record, arch: Arch, *, a: float, theta: float | None, floor: float) -> float:
    """In closed form where the tie or a bearing governs. The strength of a strut or a node depends on its slope."""
    V, title = arch.strength(a, theta, floor), _("Shear at the support")
    if theta is not None:
        why = _("θ is given, so the lever arm follows from it. V is the least of the shears below.")
        return record.solved(title, "V", V, FORCE, result="Vn", why=why)
    trial, why = arch.trial(QUIET, a=a, V=V, floor=floor), _("This part fails first: no shear below is less.")
    top, foot = arch.node_strengths
    if trial.weakest == "tie" and floor < trial.wc < arch.d - arch.w3 / 2:
        known: dict[str, Any] = {"As": arch.As, "fy": arch.fy, "d": arch.d, "fce": top, "b": arch.b, "a": a}
        title = _("Shear at the support, when the tie yields")
        return record.step(title, tied_arch.shear_at_yield, **known, names={"fce": "f_CCC"}, result="Vn", why=why)
    if trial.weakest == "support":
        known, title = {"fce": foot, "b": arch.b, "w": arch.w1}, _("Shear at the support, when its bearing crushes")
        names = {"fce": "f_CCT", "w": "w_1"}
        return record.step(title, tied_arch.shear_by_bearing, **known, names=names, result="Vn", why=why)
    why = _("Raise V, reshaping the arch each time, until the least of the shears below equals V.")
    return record.solved(_("Shear at the support, by trial"), "V", V, FORCE, result="Vn", why=why)


def _at_failure(record: Record, code: Code, arch: Arch, span: DeepSpan, theta: float | None) -> Trial:
    record.heading(_("The arch at failure, and the shear that each part allows"))
    floor = float(arch.chord_floor(span.a))
    V = _failure_shear(record, arch, a=span.a, theta=theta, floor=floor)
    trial = arch.trial(record, a=span.a, V=V, theta=theta, floor=floor)
    record.step(_("Force in the strut"), nodes.strut_force, V=V, theta=trial.theta, result="F_strut")
    title = _("Strength, without its dimensions")
    record.step(
        title, shear_index, Vn=V, b=span.b, d=span.d, fc=span.fc, result="v_over_fc", **signs(code, shear_index)
    )
    record.result("theta", trial.theta, ANGLE)
    record.result("z", trial.z, LENGTH)
    record.result("wc", trial.wc, LENGTH)
    record.result("fails", KINDS[trial.weakest])
    for kind in dict.fromkeys(KINDS.values()):
        if used := trial.kind_used(kind):
            record.result(f"V_{kind}", V / used, FORCE)
    if span.uniform:
        record.result("wn", 2 * V / span.L, LINE_LOAD)
    return trial


def _counted(record: Record, code: Code, span: DeepSpan, V: float) -> float:
    """The strength that the code lets a designer count on, beside its own formula's."""
    rules = code.strut_and_tie
    if not rules.is_deep(span):
        record.warn(_("By {code} this is not a deep beam: design it as a slender one.", code=code.name))
    if (V_code := rules.deep_share(record, span)) is not None:
        record.result("V_code", V_code, FORCE)
        record.result("v_code_over_fc", V_code / (span.b * span.d * span.fc))
    most = rules.greatest_shear(record, span)
    if most < V:
        cap, resistance = sym(code.symbol("V_n,max") + " = {most}", most=Q(most, FORCE)), sym(code.symbol("φV_n"))
        record.warn(_("The code counts no more than {cap}, so {V} is taken from that.", cap=cap, V=resistance))
    return min(V, most)


def _check_least_steel(record: Record, code: Code, beam: DeepBeam, *, rho: float, Vu: float, of_tie: float) -> None:
    """`of_tie` is the shear that the tie resists."""
    least, clause = (
        code.flexure.least_ratio(record, fc=beam.fc, fy=beam.fy, result="rho_min"),
        code.flexure.least_clause,
    )
    if Vu and rho < least and at_most(spare := code.strut_and_tie.spare_for_waiver * Vu, of_tie):
        text = _("Least steel: waived, as the tie has a third more than V_u needs")
        record.check("rho_min", True, text, demand=Q(spare, FORCE), capacity=Q(of_tie, FORCE))
    else:
        record.compare(
            "rho_min", _("Least steel"), ("ρ_min", Q(least, digits=3)), ("ρ", Q(rho, digits=3)), clause=clause
        )


def check_deep_beam(beam: DeepBeam, load: Forces | None = None, *, code: Code | str = DEFAULT) -> DeepBeamCheck:
    """Its strength, what fails first, its detailing and, given Vu at a support, whether it is strong enough."""
    require("beam", beam, DeepBeam)
    code, record = begin(code, beam)
    beam = in_practice(code, beam)
    if load is not None:
        require("load", load, Forces)
        load.only("Vu")
    code.safety.check_materials(record, fc=beam.fc, fy=beam.fy)
    (span, As), (s, sh) = _measure(record, beam), spacings_of(code, beam)
    basis = introduce(record, code, beam, web_steel=controls_cracks(code, beam, s=max(s, sh)))
    tie = TieBars(
        member=beam,
        fy=beam.fy,
        bar=beam.bar,
        cover=beam.cover,
        stirrup=beam.stirrup,
        inset=beam.h - beam.d,
        anchorage=beam.anchorage,
    )
    bars, layout = tie.choose(record, code, As)
    arch = Arch(
        strengths=basis.strengths,
        b=beam.b,
        d=beam.d,
        As=As,
        fy=basis.safety.yield_strength(record, fy=beam.fy),
        Es=code.safety.materials(fc=beam.fc, fy=beam.fy).Es,
        w1=beam.w1,
        w3=beam.tie_height,
        w_load=beam.plate,
        end=beam.end,
        cover=beam.cover,
        ld=tie.development(record, code, layout, end=beam.end),
        best_chord=beam.chord == "best",
        least_angle=code.strut_and_tie.least_angle,
    )
    trial = _at_failure(record, code, arch, span, beam.theta)

    record.heading(_("Beside the code's formulas"))
    web, title = Web(b=beam.b, d=beam.d, fc=beam.fc, rho=span.rho, simple=True), _("Concrete's share in a slender beam")
    shared = bool(beam.web) and code.shear.concrete(QUIET, web, title=title) > 0
    slender_share = code.shear.concrete(record, web, title=title, stirrups=shared, result="Vc_slender")
    counted = _counted(record, code, span, trial.V)

    record.heading(_("Design strength and detailing"))
    resistance, Vu = basis.safety.shear(record, Vn=counted), abs(load.Vu) if load else 0.0
    record.result("resistance", resistance, FORCE)
    if load is not None:
        record.compare("strength", _("Strength"), *shears(code, Vu=Vu, resistance=resistance))
    check_angle(record, code, _("Angle of the strut"), Q(trial.theta, ANGLE, 3))
    if arch.ld is not None:
        tie.check_anchorage(record, code, ld=arch.ld, la=trial.la)
    of_tie = basis.safety.shear(QUIET, Vn=trial.allowed["tie"])
    _check_least_steel(record, code, beam, rho=span.rho, Vu=Vu, of_tie=of_tie)
    check_web(record, code, beam, s=s, sh=sh)
    check_sideways(
        record, code, "deep" if code.strut_and_tie.is_deep(span) else "beam", L=beam.L, b=beam.b, d=beam.d, h=beam.h
    )
    basis.rewrite(record)
    return DeepBeamCheck(
        record=record,
        V=trial.V,
        counted=counted,
        resistance=resistance,
        fails=KINDS[trial.weakest],
        theta=float(trial.theta),
        As=As,
        bars=bars,
        layout=layout,
        slender_share=slender_share,
        span=span,
        arch=arch,
        trial=trial,
        safety=basis.safety,
    )
