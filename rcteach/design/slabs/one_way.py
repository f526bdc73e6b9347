"""A slab that spans one way: between supports, as a cantilever, or as a flight of stairs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import Spaced
from rcteach.codes.topics.slabs import Spanning
from rcteach.core.formula import formula, sqrt
from rcteach.core.member import NMM, Measure, Reads, measure, one_of, read, require
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, LINE_LOAD, FloorLoad, Force, Length, LineLoad, Moment, Q, Ratio
from rcteach.design.anchorage import AnchoredBar, anchor_bar
from rcteach.design.materials import as_spaced
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.design.slabs.floor import Floor, check_materials, check_thickness, dead, factor, governing
from rcteach.design.slabs.strip import StripDesign, as_built, check_shear, check_spacing, reinforce, spaced, unit_width
from rcteach.design.slabs.summary import hold, worst_checks

Support = Literal["simple", "one-end", "both-ends", "cantilever", "stair"]

# Elastic shares of w·L² in sagging and hogging, and of w·L in shear, each for dead load and for live load at its worst.
# They are those of two equal spans, and of an inner one among very many.
CONTINUOUS = {
    "one-end": ((9 / 128, 49 / 512), (1 / 8, 1 / 8), (5 / 8, 5 / 8)),
    "both-ends": ((1 / 24, 1 / 12), (1 / 12, 0.1138), (1 / 2, 0.5915)),
}


class OneWaySlab(Floor):
    """`L` and the loads are on plan. A stair's `h` is its waist. `parapet` is a dead load along a cantilever's tip.

    Given `bars`, they are checked as the main bars: those of the span, or on top of a cantilever.
    """

    L: Measure = measure(LENGTH)
    support: Support = one_of("simple", "one-end", "both-ends", "cantilever", "stair", default="simple")
    parapet: Measure = measure(LINE_LOAD, default=0.0, zero=True)
    riser: Measure = measure(LENGTH, default=175.0)
    tread: Measure = measure(LENGTH, default=250.0)
    bars: Reads[Spaced | None, str] = read(as_spaced, default=None)

    def validate(self) -> None:
        super().validate()
        if self.parapet and self.support != "cantilever":
            raise InputError(_("Only a cantilever has a parapet."))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class OneWayDesign(Result):
    """On a strip `main.beam.b` wide. `top` lies over a continuous support, and `ld` runs behind a cantilever's face."""

    wD: float
    wu: float
    Mu: float
    Vu: float
    h_min: float
    main: StripDesign
    top: StripDesign | None
    cross: Spaced
    ld: float | None


@formula("h_m")
def stair_depth(h: Length, R: Length, T: Length) -> Length:
    """The sloping waist and the steps, spread over the plan."""
    return h * sqrt(R**2 + T**2) / T + R / 2


@formula("M_u")
def simple_moment(wu: FloorLoad, b: Length, L: Length) -> Moment:
    return wu * b * L**2 / 8


@formula("M_u")
def cantilever_moment(wu: FloorLoad, b: Length, L: Length, P: Force) -> Moment:
    return wu * b * L**2 / 2 + P * L if P else wu * b * L**2 / 2


@formula("P", names={"fD": "γ_D"})
def tip_load(fD: Ratio, wp: LineLoad, b: Length) -> Force:
    return fD * wp * b


@formula("M_u")
def continuous_moment(C: Ratio, wu: FloorLoad, b: Length, L: Length) -> Moment:
    return C * wu * b * L**2


@formula("V_u")
def support_shear(k: Ratio, wu: FloorLoad, b: Length, L: Length) -> Force:
    return k * wu * b * L


def _forces(record: Record, code: Code, slab: OneWaySlab, *, wD: float) -> tuple[float, float, float, float]:
    """wu, the moment on the main bars, that over a continuous support, and the shear."""
    floor: Floor = slab
    b, L, wL, hogging = unit_width(code), slab.L, floor.wL, 0.0
    factors = governing(code, D=wD + 2 * slab.parapet / L, L=wL)
    wu = factor(record, code, factors, wD=wD, wL=wL)
    record.note(_("Design a strip {b} wide, as a beam with no stirrups.", b=Q(b, LENGTH)))
    title = _("Factored moment")
    known: dict[str, Any] = {"wu": wu, "b": b, "L": L}

    def worst(D: float, live: float) -> float:
        return governing(code, D=D * wD, L=live * wL).of(D=D * wD, L=live * wL) / wu

    if slab.support == "cantilever":
        P = record.step(_("The parapet"), tip_load, fD=factors.D, wp=slab.parapet, b=b) if slab.parapet else 0.0
        Mu = record.step(title, cantilever_moment, **known, P=P, **signs(code, cantilever_moment), result="Mu")
        k = worst(1 + slab.parapet / (wD * L), 1)
    elif slab.support in CONTINUOUS:
        sagging, over, k = (worst(*shares) for shares in CONTINUOUS[slab.support])
        why = _("C is that of equal elastic spans, with the live load where it does most harm.")
        own = signs(code, continuous_moment)
        Mu = record.step(title, continuous_moment, C=sagging, **known, **own, result="Mu", why=why)
        hogging = record.step(_("Moment over the support"), continuous_moment, C=over, **known, **own, result="M_hog")
    else:
        Mu, k = record.step(title, simple_moment, **known, **signs(code, simple_moment), result="Mu"), 0.5
    Vu = record.step(_("Shear at the support"), support_shear, k=k, **known, **signs(code, support_shear), result="Vu")
    return wu, Mu, hogging, Vu


def _cross_bars(record: Record, code: Code, main: StripDesign) -> Spaced:
    record.heading(_("Bars across the span"))
    As, widest = code.slabs.cross_steel(record, main.beam), code.slabs.widest_across(record, h=main.beam.h)
    bar = code.bars.like("DB10" if main.beam.h <= 250 else "DB16")
    if main.bars and main.bars.size.startswith("RB"):
        bar = main.bars.size
    bars = spaced(record, code, bar, As=As, b=main.beam.b, widest=widest)
    check_spacing(record, code, bars, widest=widest)
    if bars.area_per_width * main.beam.b < As * (1 - 1e-9):
        record.fault("cross_steel", _("The cross bars are too small for so thick a slab."))
    record.result("s_cross", bars.s, LENGTH)
    return bars


def _behind_face(record: Record, code: Code, slab: OneWaySlab, bars: Spaced | None) -> float | None:
    floor: Floor = slab
    if bars is None or bars.size.startswith("RB") or bars.db < 9:
        record.note(_("Carry the top bars well into the slab or beam behind the face, and hook them."))
        return None
    high = floor.h - floor.cover - bars.db > code.bond.top_depth
    bar = AnchoredBar(
        bar=bars.size,
        fc=floor.fc,
        fy=floor.fy,
        cover=floor.cover,
        spacing=bars.s - bars.db,
        top=high,
        stirrups=False,
        units=NMM,
    )
    length, why = anchor_bar(bar, code=code).length, _("The development length of a straight bar, as in chapter 7.")
    title = _("Length of the top bars behind the face")
    return record.solved(title, code.symbol("l_d"), length, LENGTH, result="ld", why=why)


def design_one_way(slab: OneWaySlab, *, code: Code | str = DEFAULT) -> OneWayDesign:
    """Its main and cross bars, and the checks of its shear and its thickness."""
    require("slab", slab, OneWaySlab)
    code, record = begin(code, slab)
    slab = as_built(code, slab)
    floor: Floor = slab
    check_materials(record, code, slab)
    mean = None
    if slab.support == "stair":
        title = _("Mean depth of concrete, on plan")
        mean = record.step(title, stair_depth, h=floor.h, R=slab.riser, T=slab.tread)
    wD = dead(record, code, slab, mean=mean)
    wu, Mu, hogging, Vu = _forces(record, code, slab, wD=wD)
    record.heading(_("The main bars"))
    main, top = reinforce(record, code, slab.strip(bars=slab.bars), Mu=Mu), None
    ld = _behind_face(record, code, slab, main.bars) if slab.support == "cantilever" else None
    if hogging:
        top = reinforce(Record(source=code.ref), code, slab.strip(), Mu=hogging)
        hold(record, "top", top.record, shown=_("Top bars over the support"))
        worst_checks(record, [(_("Top bars over the support"), top.record)])
    cross = _cross_bars(record, code, main)
    record.heading(_("Shear and thickness"))
    check_shear(record, (top or main).beam, Vu=Vu, use="one-way")
    ends = "simple" if slab.support == "stair" else slab.support
    span = Spanning(strip=main.beam, needed=main.As, L=slab.L, ends=ends)
    h_min = check_thickness(record, h=floor.h, least=code.slabs.one_way_thickness(record, span))
    return OneWayDesign(record=record, wD=wD, wu=wu, Mu=Mu, Vu=Vu, h_min=h_min, main=main, top=top, cross=cross, ld=ld)
