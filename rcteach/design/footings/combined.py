"""One footing under two columns: an upside-down beam. x runs from the end that is nearer the outer column."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.punching import Joint, Punched
from rcteach.core.formula import formula, sqrt
from rcteach.core.member import NMM, MaybeMeasure, Measure, Member, measure, require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import InputError, _
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, STRESS, Force, Length, LineLoad, Moment, Q, Ratio
from rcteach.design.footings import column as joints
from rcteach.design.footings import spread
from rcteach.design.footings.block import SIZES, Block, Mat, allowance, block_of, lay, one_way
from rcteach.design.footings.loads import ServiceLoads, factored_load, factors
from rcteach.design.footings.records import part, placed
from rcteach.design.footings.sizing import PLAN_STEP, Size, smallest
from rcteach.design.footings.soil import Soil, bear, will_bear
from rcteach.design.materials import CONCRETES, STEELS, bar_size, in_practice
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.mechanics.soil import Pressure, Thrust

_NAMES = {"span": "l", "wa": "w_a", "wb": "w_b"}


@formula("L_0")
def centred_length(x1: Length, s: Length, P1: Force, P2: Force) -> Length:
    return 2 * (x1 + s * P2 / (P1 + P2))


@formula("w")
def line_pressure(Pu1: Force, Pu2: Force, L: Length) -> LineLoad:
    return (Pu1 + Pu2) / L


@formula("w_a")
def end_pressure(w: LineLoad, k: Ratio) -> LineLoad:
    return w * (1 + k)


@formula("x")
def zero_shear(Pu1: Force, w: LineLoad) -> Length:
    return Pu1 / w


@formula("x", names=_NAMES)
def zero_shear_sloping(Pu1: Force, wa: LineLoad, wb: LineLoad, L: Length) -> Length:
    return 2 * Pu1 / (wa + sqrt(wa**2 + 2 * Pu1 * (wb - wa) / L))


@formula("M_u")
def hogging(Pu1: Force, x: Length, x1: Length, w: LineLoad) -> Moment:
    return Pu1 * (x - x1) - w * x**2 / 2


@formula("M_u", names=_NAMES)
def hogging_sloping(Pu1: Force, x: Length, x1: Length, wa: LineLoad, wb: LineLoad, L: Length) -> Moment:
    return Pu1 * (x - x1) - wa * x**2 / 2 - (wb - wa) * x**3 / (6 * L)


@formula("M_u", names=_NAMES)
def crosswise_moment(Pu: Force, B: Length, span: Length) -> Moment:
    return Pu / B * span**2 / 2


class CombinedFooting(Member):
    """The outer column is `c1` long, with its centre `x1` from the end, or flush; the inner one is `s` further on.

    Both are `c2` wide. Left out, L puts the centre under the resultant, and B and the depth are the least that pass.
    """

    c1: Measure = measure(LENGTH)
    c2: Measure = measure(LENGTH)
    s: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    c1_inner: MaybeMeasure = measure(LENGTH, default=None)
    x1: MaybeMeasure = measure(LENGTH, default=None)
    L: MaybeMeasure = measure(LENGTH, default=None)
    B: MaybeMeasure = measure(LENGTH, default=None)
    h: MaybeMeasure = measure(LENGTH, default=None)
    d: MaybeMeasure = measure(LENGTH, default=None)
    bar: str | None = bar_size(SIZES, default=None, optional=True)
    dowel: str = bar_size(joints.DOWELS, default="DB16")

    def validate(self) -> None:
        spread.require_projection(self.B, self.c2)
        if self.places[0] < self.c1 / 2 - 1e-6 or (self.L and self.far_face - 1e-6 > self.L):
            text = _(
                "Both columns must stand on the footing: they reach from {near} to {far}, measured from its end.",
                near=Q(self.places[0] - self.c1 / 2, SPAN),
                far=Q(self.far_face, SPAN),
            )
            raise InputError(text)

    @property
    def places(self) -> tuple[float, float]:
        x1 = self.x1 or self.c1 / 2
        return x1, x1 + self.s

    @property
    def lengths(self) -> tuple[float, float]:
        return self.c1, self.c1_inner or self.c1

    @property
    def far_face(self) -> float:
        return self.places[1] + self.lengths[1] / 2


@dataclass(frozen=True, kw_only=True)
class Beam:
    """Under the columns' loads `Pu` at `places`, and the soil's, which runs straight from `wa` to `wb`."""

    L: float
    wa: float
    wb: float
    places: tuple[float, float]
    Pu: tuple[float, float]

    def w(self, x: Any) -> Any:
        return self.wa + (self.wb - self.wa) * x / self.L

    def shear(self, x: Any) -> Any:
        above = sum(P * np.greater(x, at) for P, at in zip(self.Pu, self.places, strict=True))
        return (self.wa + self.w(x)) * x / 2 - above

    def moment(self, x: Any) -> Any:
        """Positive where the bottom is stretched."""
        above = sum(P * np.maximum(x - at, 0) for P, at in zip(self.Pu, self.places, strict=True))
        return (2 * self.wa + self.w(x)) * x**2 / 6 - above


@dataclass(frozen=True, kw_only=True)
class Under:
    """What lies under one column. The punched rectangle's centre is at `centre`, and `facing` −1 mirrors it."""

    strip: Mat
    strip_from: float
    punched: Punched | None
    centre: float
    facing: int
    dowels: joints.Dowels


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class CombinedDesign(Result):
    """`peak` is where the top steel works hardest, and `sections` are where one-way shear is checked."""

    footing: CombinedFooting
    L: float
    B: float
    block: Block
    service: Pressure
    beam: Beam
    peak: float
    sections: tuple[float, ...]
    top: Mat
    bottom: Mat
    cross: Mat
    columns: tuple[Under, ...]

    @property
    def h(self) -> float:
        return self.block.h


def _about_centre(pad: CombinedFooting, P1: float, P2: float, L: float) -> Thrust:
    M = P1 * (pad.places[0] - L / 2) + P2 * (pad.places[1] - L / 2)
    return Thrust(P1 + P2, M if abs(M) > 1e-7 * (P1 + P2) * L else 0.0)


def _beam(record: Record, code: Code, pad: CombinedFooting, loads: tuple[ServiceLoads, ...], size: Size) -> Beam:
    L, gammas = size.L, factors(code, sum(each.PD for each in loads), sum(each.PL for each in loads))
    titles = _("Factored load on the outer column"), _("Factored load on the inner column")
    Pu1, Pu2 = (
        record.step(title, factored_load, D=each.PD, L=each.PL, symbol=f"P_u{number}", **gammas)
        for number, title, each in zip((1, 2), titles, loads, strict=True)
    )
    thrust, known = _about_centre(pad, Pu1, Pu2, L), signs(code, spread.net_pressure, Pu="(P_u1 + P_u2)")
    record.step(_("Net factored pressure"), spread.net_pressure, Pu=thrust.P, B=size.B, L=L, result="qu", **known)
    wa = wb = w = record.step(_("Upward load on the beam"), line_pressure, Pu1=Pu1, Pu2=Pu2, L=L, result="w")
    if k := 6 * thrust.Mx / (thrust.P * L):
        if abs(k) >= 0.999:
            text = _(
                "The columns' resultant lies {x} from the end, outside the middle third of a footing {L} long.",
                x=Q(L / 2 + thrust.Mx / thrust.P, SPAN),
                L=Q(L, SPAN),
            )
            raise InputError(text)
        why, names = _("The factored resultant is e off the centre, so the load slopes."), {"k": "(6e/L)"}
        wa = record.step(_("At the outer end"), end_pressure, w=w, k=-k, names=names, why=why)
        wb = record.step(_("At the inner end"), end_pressure, w=w, k=k, names=names, symbol="w_b")
    return Beam(L=L, wa=wa, wb=wb, places=pad.places, Pu=(Pu1, Pu2))


def _peak(record: Record, code: Code, beam: Beam) -> tuple[float, float]:
    """Where the shear is zero between the columns, and the hogging moment there."""
    place, moment = (zero_shear, hogging) if beam.wa == beam.wb else (zero_shear_sloping, hogging_sloping)
    known = {"Pu1": beam.Pu[0], "w": beam.wa, "wa": beam.wa, "wb": beam.wb, "L": beam.L, "x1": beam.places[0]}
    x = record.step(_("Where the shear is zero"), place, **place.pick(known), result="x")
    if not beam.places[0] < x < beam.places[1] or beam.moment(x) > -1e-4 * beam.Pu[0] * beam.L:
        why = _("The footing hardly hogs between these columns.")
        x = min(max(x, beam.places[0]), beam.places[1])
        M = max(-float(beam.moment(x)), 0.0)
        return x, record.solved(_("Moment there"), code.symbol("M_u"), M, MOMENT, result="Mu", why=why)
    why, known = _("The soil pushes up between the columns, so it is the top that is stretched."), known | {"x": x}
    return x, record.step(_("Moment there"), moment, **moment.pick(known), result="Mu", why=why, **signs(code, moment))


def _shear(record: Record, block: Block, beam: Beam, sections: list[float], *, top: Mat, bottom: Mat) -> None:
    code = block.code

    def steel(x: float) -> float:
        return top.area if beam.moment(x) < 0 else bottom.area

    def used(x: float) -> float:
        return float(abs(beam.shear(x))) / code.slabs.shear(QUIET, block.beam(top.width, steel(x)), use="footing")

    worst = max(sections, key=used)
    why = _("From the shear diagram, at the worst section d from a face: {x} from the end.", x=Q(worst, SPAN))
    title, V = _("Shear at d from the face"), abs(beam.shear(worst))
    Vu = record.solved(title, code.symbol("V_u"), V, FORCE, result="Vu", why=why)
    one_way(record, block, _("One-way shear along L"), Vu=Vu, width=top.width, As=steel(worst))


def _worst_joint(
    block: Block, c1: float, c2: float, *, past: float, span: float, Pu: float, qu: float, rho: float
) -> Joint:
    """With a closed perimeter, or with one that runs out to the end, which lies `past` the column's face."""
    d, closed = block.d, joints.Plug(c1, c2, False, False)
    inner = replace(joints.joint_of(block, closed, Thrust(Pu), rho=rho, reach=min(span, past)), qu=qu)
    plug = joints.shortest_plug(c1, c2, past_x=past, past_y=math.inf, d=d)
    if plug == closed:
        return inner
    outer = replace(inner, c1=plug.c1, edge_x=True, reach=span, pinned_at=past / 2)

    def used(joint: Joint) -> float:
        found = block.code.punching.check(QUIET, joint)
        return found.vu / found.resistance

    return outer if past < d / 2 else max(inner, outer, key=used)


def _under(record: Record, block: Block, pad: CombinedFooting, beam: Beam, index: int, *, along: Mat) -> Under:
    code, d, B = block.code, block.d, along.width
    at, c, Pu, facing = pad.places[index], pad.lengths[index], beam.Pu[index], (1, -1)[index]
    past, span = max((at, beam.L - at)[index] - c / 2, 0.0), (B - pad.c2) / 2
    heading, suffix = ((_("Under the outer column"), ""), (_("Under the inner column"), "_inner"))[index]
    keep = {name: result + suffix for name, result in (joints.PUNCHING | joints.DOWEL_RESULTS).items()}
    with part(record, heading, ("_outer", "_inner")[index], keep | {"Mu": f"Mu_B{suffix}"}) as own:
        width = c + d / 2 + min(past, d / 2)
        why = _("A strip {width} wide carries the column's load across the footing.", width=Q(width, LENGTH))
        known = signs(code, crosswise_moment, Pu=f"P_u{index + 1}")
        Mu = own.step(_("Moment at the face"), crosswise_moment, Pu=Pu, B=B, span=span, why=why, result="Mu", **known)
        strip = lay(own, block, Mu=Mu, width=width, side=B, room=span - block.cover, edges=int(past < d / 2))
        rho = math.sqrt(along.area * strip.area / (B * width)) / d
        joint = _worst_joint(block, c, pad.c2, past=past, span=span, Pu=Pu, qu=float(beam.w(at)) / B, rho=rho)
        shift = (joint.c1 - c) / 2
        punched = joints.punch(own, joint)
        dowels = joints.seat_column(
            own,
            block,
            Thrust(Pu),
            c1=c,
            c2=pad.c2,
            room=min(1 + 2 * past / c, B / pad.c2),
            size=pad.dowel,
            fc_column=None,
            mat_db=(along.db + strip.db) / 2,
        )
        placed(own, _("inner column") if index else _("outer column"))
    start = at - c / 2 - (d / 2 if index else min(past, d / 2))
    return Under(
        strip=strip, strip_from=start, punched=punched, centre=at - facing * shift, facing=facing, dowels=dowels
    )


def _check(
    record: Record, code: Code, pad: CombinedFooting, soil: Soil, loads: tuple[ServiceLoads, ...], size: Size
) -> CombinedDesign:
    L, B, (P1, P2) = size.L, size.B, (each.PD + each.PL for each in loads)
    known: dict[str, Any]
    title, known = _("Length that puts the centre under the resultant"), {"x1": pad.places[0], "s": pad.s}
    record.step(title, centred_length, **known, P1=P1, P2=P2, result="L_centred")
    db = allowance(code, pad.bar)
    block = block_of(record, code, h=size.h, d=pad.d, fc=pad.fc, fy=pad.fy, bar=pad.bar, db=db)
    faces = [at + side * c / 2 for at, c in zip(pad.places, pad.lengths, strict=True) for side in (-1, 1)]
    if faces[2] - faces[1] < block.d:
        raise InputError(_("The columns are less than d apart: design a spread footing, as if they were one."))
    service = bear(record, soil, _about_centre(pad, P1, P2, L), L=L, B=B, h=block.h)
    record.heading(_("The concrete, under factored loads"))
    beam = _beam(record, code, pad, loads, size)
    with part(record, _("Top bars, between the columns"), "_top", {"Mu": "Mu", "As": "As", "x": "x"}) as own:
        peak, Mu = _peak(own, code, beam)
        room = min(peak, L - peak) - block.cover if Mu else None
        top = lay(own, block, Mu=Mu, width=B, side=L, room=room, top=True)
        placed(own, _("on top"))
    with part(record, _("Bottom bars, under the overhangs"), "", {"Mu": "Mu_bottom", "As": "As_bottom"}) as own:
        face = max(faces, key=beam.moment)
        sagging = float(beam.moment(face)) if beam.moment(face) > 1e-6 * Mu else 0.0
        Mu = own.solved(_("Moment at the face"), code.symbol("M_u"), sagging, MOMENT, result="Mu")
        room = min(face, L - face) - block.cover
        bottom = lay(own, block, Mu=Mu, width=B, side=L, room=room if Mu and room > block.d else None)
    sections = [x for face, side in zip(faces, (-1, 1, -1, 1), strict=True) if 0 < (x := face + side * block.d) < L]
    with part(record, _("One-way shear along L"), keep=spread.ALONG) as own:
        _shear(own, block, beam, sections, top=top, bottom=bottom)
    columns = tuple(_under(record, block, pad, beam, index, along=bottom) for index in (0, 1))
    with part(record, _("Across the rest of the footing"), "_B") as own:
        cross, rule = lay(own, block, Mu=0.0, width=L, side=B, room=None), spread.cantilever_shear
        known = {"qu": sum(beam.Pu) / (B * L), "B": L, "span": (B - pad.c2) / 2, "d": block.d}
        Vu = own.step(_("Shear at d from the face"), rule, **known, **signs(code, rule, B="L"))
        one_way(own, block, _("One-way shear along B"), Vu=Vu, width=L, As=cross.area)
    record.result("L", L, LENGTH)
    record.result("B", B, LENGTH)
    return CombinedDesign(
        record=record,
        footing=pad,
        L=L,
        B=B,
        block=block,
        service=service,
        beam=beam,
        peak=peak,
        sections=tuple(sections),
        top=top,
        bottom=bottom,
        cross=cross,
        columns=columns,
    )


def length_for(code: Code, *, x1: float, s: float, P1: float, P2: float, far_face: float) -> float:
    """A round length that centres the footing, or that just holds the inner column."""
    return code.bars.up(max(centred_length(x1=x1, s=s, P1=P1, P2=P2), far_face))


def design_combined_footing(
    footing: CombinedFooting, soil: Soil, outer: ServiceLoads, inner: ServiceLoads, *, code: Code | str = DEFAULT
) -> CombinedDesign:
    """Check it and give it bars, for two columns that bring no moment."""
    require("footing", footing, CombinedFooting)
    require("soil", soil, Soil)
    for name, loads in (("outer", outer), ("inner", inner)):
        require(name, loads, ServiceLoads)
        if loads != ServiceLoads(PD=loads.PD, PL=loads.PL, units=NMM):
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=["MD", "ML"]))
    code, record = begin(code, footing)
    pad, P1, P2 = in_practice(code, footing), outer.PD + outer.PL, inner.PD + inner.PL
    L = pad.L or length_for(code, x1=pad.places[0], s=pad.s, P1=P1, P2=P2, far_face=pad.far_face)
    service, step = _about_centre(pad, P1, P2, L), code.bars.length(PLAN_STEP)

    def plan(h: float, extra: int) -> tuple[float, float]:
        weight = soil.weight(QUIET, h=h)
        B = code.bars.up(max(soil.area_for(QUIET, P=service.P, weight=weight) / L, pad.c2 + step), PLAN_STEP)
        while not will_bear(soil, service, L=L, B=B, weight=weight) and B < L:
            B += step
        return L, B + extra * step

    size = smallest(
        code,
        lambda trial, size: _check(trial, code, pad, soil, (outer, inner), size),
        plan=(L, pad.B) if pad.B else plan,
        h=pad.h,
        d=pad.d,
        thinnest=lambda: joints.thinnest(code, size=pad.dowel, fc=pad.fc, fy=pad.fy, use="footing"),
    )
    return _check(record, code, pad, soil, (outer, inner), size)
