"""A beam's section as it is given, and as it is analysed."""

from __future__ import annotations

from typing import Literal

from rcteach.codes import Code
from rcteach.codes.bars import Bars, Layout
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of, read
from rcteach.core.record import Record
from rcteach.core.text import InputError, _, named, sym
from rcteach.core.units import AREA, CM, LENGTH, RATIO, STRESS, Q
from rcteach.design.detailing import layers, misfit
from rcteach.design.materials import CONCRETES, STEELS, MaybeBars, as_bars, usual_length
from rcteach.mechanics import bending

BELOW_STEEL = 6 * CM  # h − d, where h is not given
MOST_STEEL = 0.1201  # of b·d
_COVER_SLACK = 3.0  # mm, since d is usually rounded


def require_inside(d: float, h: float) -> None:
    if d >= h:
        raise InputError(
            _(
                "d = {d} must be less than h = {h}: the steel would lie outside the concrete.",
                d=Q(d, LENGTH),
                h=Q(h, LENGTH),
            )
        )


def require_flange(*, b: float, bf: float | None, hf: float | None) -> None:
    if (bf is None) != (hf is None):
        raise InputError(_("A flange needs both its width bf and its thickness hf."))
    if bf is not None and bf < b:
        raise InputError(_("bf = {bf} must not be less than b = {b}.", bf=Q(bf, LENGTH), b=Q(b, LENGTH)))


def require_thin_flange(beam: LumpedBeam) -> None:
    if beam.bf > beam.b and beam.hf >= (beam.h / 2 if beam.flange_in_tension else beam.d):
        raise InputError(_("hf = {hf} is too thick a flange for this depth.", hf=Q(beam.hf, LENGTH)))


class BeamSection(Member):
    """A rectangle or a T. Give its tension steel, whose centroid is at `d`, as one of `bars`, `As` and `rho`.

    Left out, `h` is d + 6 cm, or as much more as the bars need. `cover` is clear, to the catalogue's stirrup.
    """

    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    h: MaybeMeasure = measure(LENGTH, default=None)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    bars: MaybeBars = read(as_bars, default=None)
    As: MaybeMeasure = measure(AREA, default=None)
    rho: MaybeMeasure = measure(RATIO, default=None)
    cover: Measure = usual_length()
    As_top: Measure = measure(AREA, default=0.0, zero=True)
    d_top: Measure = usual_length(default=6 * CM)
    bf: MaybeMeasure = measure(LENGTH, default=None)
    hf: MaybeMeasure = measure(LENGTH, default=None)
    flange: Literal["compression", "tension"] = one_of("compression", "tension", default="compression")

    def validate(self) -> None:
        if sum(steel is not None for steel in (self.bars, self.As, self.rho)) != 1:
            raise InputError(_("Give exactly one of {names}.", names=["bars", "As", "rho"]))
        require_flange(b=self.b, bf=self.bf, hf=self.hf)
        if self.h is not None:
            require_inside(self.d, self.h)
        if self.As_top and self.d_top >= self.d:
            raise InputError(
                _(
                    "{name} must be less than d: the top steel lies above the tension steel.",
                    name=named("d_top", sym("d′")),
                )
            )


def _place(record: Record, section: BeamSection, bars: Bars, *, h: float, stirrup: float) -> tuple[Layout, float]:
    """The bars with their centroid at d, and the depth h, which grows to hold them unless it was given."""
    layout, d, written = layers(bars, section.b, section.d, section.cover, stirrup), section.d, str(bars)
    if layout is None:
        raise InputError(misfit(bars, section.b, named=True))
    if section.h is None:
        h = max(h, d + layout.centroid)
    if len(layout.rows) > 1:
        record.warn(
            _(
                "{bars} need {count} layers in this width. They are lumped at their centroid, d.",
                bars=written,
                count=len(layout.rows),
            )
        )
    left = section.cover + h - d - layout.centroid
    if left + stirrup < 0:
        raise InputError(
            _(
                "With their centroid at d = {d}, the bars {bars} stick out below h = {h}.",
                d=Q(d, LENGTH),
                bars=written,
                h=Q(h, LENGTH),
            )
        )
    if left < section.cover - _COVER_SLACK:
        wanted, got = Q(section.cover, LENGTH), Q(max(left, 0), LENGTH, 2)
        text = _("At this d and h the clear cover is only {left}, not {cover}.", left=got, cover=wanted)
        record.fault("cover", text, demand=wanted, capacity=got)
    return layout, h


def _area(record: Record, section: BeamSection) -> float:
    b, d, title = section.b, section.d, _("Area of the tension steel")
    if section.rho is not None:
        record.result("rho", section.rho)
        return record.step(title, bending.steel_area, rho=section.rho, b=b, d=d, result="As")
    As = record.solved(title, "A_s", section.bars.area if section.bars else section.As or 0.0, AREA, result="As")
    record.step(_("Steel ratio"), bending.steel_ratio, As=As, b=b, d=d, result="rho")
    return As


def lump(record: Record, code: Code, section: BeamSection) -> tuple[LumpedBeam, Layout | None]:
    """The section as it is analysed, and where its bars lie if it has any. Publishes As, rho and h."""
    b, d, layout = section.b, section.d, None
    h, bf, hf = section.h or d + code.bars.length(BELOW_STEEL), section.bf or b, section.hf or 0.0
    if section.bars:
        layout, h = _place(record, section, section.bars, h=h, stirrup=code.bars.stirrup_db)
    As = _area(record, section)
    if max(As, section.As_top) > MOST_STEEL * b * d:
        name = named("As", sym("A_s")) if As > section.As_top else named("As_top", sym("A′_s"))
        raise InputError(_("So much steel cannot fit: {name} may be at most 12 % of b·d.", name=name))
    record.result("h", h, LENGTH)
    beam = LumpedBeam(
        code=code,
        b=b,
        h=h,
        d=d,
        As=As,
        fc=section.fc,
        fy=section.fy,
        spread=layout.spread if layout else 0.0,
        As_top=section.As_top,
        d_top=section.d_top,
        bf=bf,
        hf=hf,
        flange_in_tension=section.flange == "tension",
    )
    require_thin_flange(beam)
    return beam, layout
