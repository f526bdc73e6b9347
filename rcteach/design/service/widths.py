"""The spacing and width of cracks, by Gergely and Lutz and by MC90."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.codes.bars import Bars, Layout, bar_area
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Elastic
from rcteach.core.formula import Formula
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.core.units import AREA, FINE, LENGTH, Q
from rcteach.design.detailing import cover_left
from rcteach.mechanics import service
from rcteach.research import materials
from rcteach.research import serviceability as models


@dataclass(frozen=True, kw_only=True)
class Reinforced:
    """A beam with its bars in place, their centroid at d. `cover` is clear, to a stirrup of the diameter `stirrup`."""

    beam: LumpedBeam
    bars: Bars
    layout: Layout
    cover: float
    stirrup: float

    def __post_init__(self) -> None:
        if self.dc < self.db / 2:
            d, h = Q(self.beam.d, LENGTH), Q(self.beam.h, LENGTH)
            bars = str(self.bars)
            raise InputError(
                _("With their centroid at d = {d}, the bars {bars} stick out below h = {h}.", d=d, bars=bars, h=h)
            )

    @property
    def db(self) -> float:
        """Of the largest bars."""
        return self.layout.rows[0][0].db

    @property
    def db_eq(self) -> float:
        """The one size that would bond as they all do."""
        return sum(db**2 for db in self.bars.diameters) / sum(self.bars.diameters)

    @property
    def dc(self) -> float:
        """From the tension face to the centre of the nearest bars."""
        return self.beam.h - self.beam.d - self.layout.centroid + self.layout.rows[0][0].rise

    @property
    def cc(self) -> float:
        """The clear cover to those bars."""
        return cover_left(self.layout, self.beam.d, self.beam.h)

    @property
    def spacing(self) -> float:
        """The widest, centre to centre, in the layer nearest the tension face; for one bar, the width of that face."""
        row = self.layout.rows[0]
        return max((right.x - left.x for left, right in zip(row, row[1:], strict=False)), default=self.beam.b)

    @property
    def mixed(self) -> bool:
        return self.bars.diameters[-1] != self.db


@dataclass(frozen=True, kw_only=True)
class GergelyLutz:
    w: float
    z: float


@dataclass(frozen=True, kw_only=True)
class Mc90:
    w: float
    ls_max: float
    hef: float
    rho_ef: float
    fctm: float
    eps_sr: float


def _width(record: Record, rule: Formula, name: str, **values: Any) -> float:
    """It is read in mm, and published as any other length."""
    w = record.step(_("Crack width"), rule, **values, result=name)
    record.result(name, w, LENGTH)
    return w


def by_gergely_lutz(record: Record, steel: Reinforced, section: Elastic, *, fs: float) -> GergelyLutz:
    beam, h, d = steel.beam, steel.beam.h, steel.beam.d
    record.heading(_("By Gergely and Lutz"))
    title = _("Strain at the face over strain at the steel")
    beta = record.step(title, models.strain_gradient, h=h, d=d, c=section.c, result="beta")
    dc = record.solved(_("Cover to the centre of the nearest bars"), "d_c", steel.dc, LENGTH, result="dc")
    N = beam.As / bar_area(steel.db)
    why = _("Mixed bars count as A_s over the area of the largest.") if steel.mixed else None
    A = record.step(_("Concrete around each bar"), models.area_per_bar, b=beam.b, h=h, d=d, N=N, result="A", why=why)
    w = _width(record, models.gergely_lutz, "w_gergely_lutz", beta=beta, fs=fs, dc=dc, A=A)
    z = record.step(_("Measure of cracking"), models.z_factor, fs=fs, dc=dc, A=A, result="z")
    title, Es = _("Spacing that this width implies"), beam.materials.Es
    record.step(title, models.implied_spacing, w=w, beta=beta, fs=fs, Es=Es, result="spacing_gergely_lutz")
    return GergelyLutz(w=w, z=z)


def by_mc90(record: Record, steel: Reinforced, section: Elastic, *, fs: float, duration: str) -> Mc90:
    beam, Es = steel.beam, steel.beam.materials.Es
    record.heading(_("By MC90"))
    fctm = record.step(_("Mean tensile strength"), materials.direct_mc90, fc=beam.fc, symbol="f_ctm", result="fctm")
    title = _("Depth of the concrete that the bars grip")
    hef = record.step(title, models.effective_depth, h=beam.h, d=beam.d, c=section.c, result="hef")
    title = _("Steel ratio of that concrete")
    rho_ef = record.step(title, models.effective_ratio, As=beam.As, b=beam.b, hef=hef, result="rho_ef")
    ls_max = record.step(
        _("Greatest spacing of cracks"),
        models.slip_length,
        db=steel.db_eq,
        rho_ef=rho_ef,
        result="spacing_mc90",
        why=_("Mixed bars count as Σd_b²/Σd_b.") if steel.mixed else None,
    )
    eps_s = record.step(_("Steel strain at a crack"), service.steel_strain, fs=fs, Es=Es)
    title = _("Steel strain as that concrete cracks")
    eps_sr = record.step(
        title, models.cracking_strain, fctm=fctm, n=section.n, rho_ef=rho_ef, Es=Es, eps_s=eps_s, result="eps_sr"
    )
    beta_t = models.STIFFENING[duration]
    w = _width(record, models.mc90_width, "w_mc90", ls_max=ls_max, eps_s=eps_s, beta_t=beta_t, eps_sr=eps_sr)
    return Mc90(w=w, ls_max=ls_max, hef=hef, rho_ef=rho_ef, fctm=fctm, eps_sr=eps_sr)


def check_mc90(record: Record, beam: LumpedBeam, found: Mc90) -> list[tuple[tuple[str, Q], tuple[str, Q]]]:
    """Checks `width_mc90` and `least_steel`, and returns the comparisons that fail. Publishes As_min."""
    kappa = record.step(_("Factor for the depth"), models.depth_factor, h=beam.h)
    fct_max = record.step(_("Upper tensile strength"), materials.direct_mc90_upper, fc=beam.fc, symbol="f_ct,max")
    least = record.step(
        _("Least steel to control cracks"),
        models.least_steel,
        kappa=kappa,
        kappa_c=0.4,
        fct_max=fct_max,
        Act=beam.b * beam.h / 2,
        fs=beam.fy,
        names={"fs": "f_y"},
        result="As_min",
        why=_("The steel must not yield as the lower half of the section cracks."),
    )
    width = ("w", Q(found.w, FINE, 2)), ("", Q(models.WIDTH_LIMIT, FINE, 2))
    steel = ("A_s,min", Q(least, AREA, 3)), ("A_s", Q(beam.As, AREA, 3))
    failed = []
    for name, title, pair in (
        ("width_mc90", _("Width by MC90"), width),
        ("least_steel", _("Least steel by MC90"), steel),
    ):
        if not record.compare(name, title, *pair, clause=models.MC90):
            failed.append(pair)
    return failed
