"""The spacing and width of cracks by two methods, and the rules that control them."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from rcteach.codes import ACI, EIT
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, Layout, bar_area, lay_out
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import Formula, formula
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, _
from rcteach.core.units import AREA, FINE, FORCE_PER_WIDTH, LENGTH, MOMENT, STRESS, Length, Q
from rcteach.design.detailing import check_cover, check_depths, cover_left, misfit
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.service import Elastic, check_section, elastic_section
from rcteach.mechanics import service
from rcteach.research import materials
from rcteach.research import serviceability as models

STIRRUPS = ("RB6", "RB9", "DB10", "DB12")


class Reinforced(NamedTuple):
    bars: Bars
    layout: Layout
    beam: LumpedBeam

    @property
    def dc(self) -> float:
        """From the tension face to the centre of the nearest bars."""
        return self.beam.h - self.beam.d - self.layout.centroid + self.layout.rows[0][0].rise

    @property
    def spacing(self) -> float:
        """The widest, centre to centre, in the layer nearest the tension face; for one bar, the width of that face."""
        row = self.layout.rows[0]
        return max((right.x - left.x for left, right in zip(row, row[1:], strict=False)), default=self.beam.b)


class Widths(NamedTuple):
    gergely: float
    z: float
    mc90: float
    ls_max: float
    hef: float
    rho_ef: float
    fctm: float
    eps_sr: float


class Model(NamedTuple):
    steel: Reinforced
    section: Elastic
    fs: float
    widths: Widths


@formula("c_c", names={"cover": "c_s", "ds": "d_s"})
def cover_to_bars(cover: Length, ds: Length) -> Length:
    return cover + ds


def covers(x: Case) -> tuple[float, float]:
    """The clear cover to the stirrup, and the stirrup's diameter. The bars lie behind both."""
    ds = DIAMETERS.get(x.stirrup, 0.0)
    return (x.cover if x.cc is None else x.cc - ds), ds


def enough(As: float, name: str) -> Bars:
    """The fewest bars of one size, two at least, that come within 1 % of an area."""
    return Bars.of(min(max(math.ceil(0.99 * As / bar_area(DIAMETERS[name])), 2), MAX_BARS + 1), name)


def reinforce(x: Case, bars: Bars) -> Reinforced:
    """The bars sit on the stirrup, unless d is given; then h, if it was left out, grows to hold them."""
    layout = lay_out(bars, x.b, *covers(x)) if len(bars.diameters) <= MAX_BARS else None
    h = x.h if not (layout and x.d) or "h" in x.given else max(x.h, x.d + layout.centroid - 5)
    d = x.d or h - (layout.centroid if layout else 0)
    if layout is None or layout.rows[-1][0].rise - layout.centroid > d / 3:
        raise InputError(misfit(bars, x.b, named=bool(x.given & {"bar", "bars"})))
    inputs.require_inside(d, h)
    steel = Reinforced(bars, layout, LumpedBeam(code=x.code, b=x.b, h=h, d=d, As=bars.area, fc=x.fc, fy=x.fy))
    if steel.dc < bars.diameters[0] / 2:
        raise InputError(_("With their centroid at d = {d}, the bars {bars} stick out below h = {h}.",
                           d=Q(d, LENGTH), bars=str(bars), h=Q(h, LENGTH)))  # fmt: skip
    return steel


def write_cover(x: Case, calc: Calc, steel: Reinforced) -> None:
    """Publishes cc, the clear cover to the bars at the tension face."""
    (cover, ds), title = covers(x), _("Clear cover to the bars")
    left = cover_left(steel.layout, steel.beam.d, steel.beam.h)
    if x.d:
        calc.solved(title, "c_c", left, LENGTH, result="cc", why=_("What d and h leave under the bars."))
    elif x.cc:
        calc.solved(title, "c_c", x.cc, LENGTH, result="cc")
    else:
        why = _("The cover to the stirrup, and the stirrup's diameter.") if ds else _("There is no stirrup.")
        calc.step(title, cover_to_bars, cover=cover, ds=ds, result="cc", why=why)
    calc.used("cover", cover)
    calc.used("cc", cover + ds)
    if left < cover + ds - 6:
        calc.warn(_("At this d and h the cover under the bars is only {cover}.", cover=Q(left, LENGTH, 2)))


def require_elastic(x: Case, fs: float) -> None:
    if at_most(fs, x.fy):
        return
    values = {"fs": Q(fs, STRESS), "fy": Q(x.fy, STRESS)}
    if x.Ma is not None:
        raise InputError(_("A service moment of {Ma} would stress the steel to {fs}, beyond f_y = {fy}: it yields, and "
                           "the cracks open without limit.", Ma=Q(x.Ma, MOMENT), **values))  # fmt: skip
    if "fs" not in x.given:
        raise InputError(_("The default steel stress, {fs}, is beyond f_y = {fy}: type a lower one.", **values))
    raise InputError(
        _("f_s = {fs} is beyond f_y = {fy}: the steel yields, and the cracks open without limit.", **values)
    )


def _width(calc: Calc, rule: Formula, name: str, **values: Any) -> float:
    """It is read in mm, and published as any other length."""
    w = calc.step(_("Crack width"), rule, **values, result=name)
    calc.result(name, w, LENGTH)
    return w


def widths(x: Case, calc: Calc, steel: Reinforced, section: Elastic, fs: float) -> Widths:
    sizes = steel.bars.diameters
    known = {**vars(steel.beam), **section._asdict(), "fs": fs, "Es": x.code.materials.Es}
    calc.heading(_("By Gergely and Lutz"))
    known["beta"] = calc.step(_("Strain at the face over strain at the steel"), models.strain_gradient, **known,
                              result="beta")  # fmt: skip
    known["dc"] = calc.solved(_("Cover to the centre of the nearest bars"), "d_c", steel.dc, LENGTH, result="dc")
    why = _("Mixed bars count as A_s over the area of the largest.") if sizes[0] != sizes[-1] else None
    known["A"] = calc.step(_("Concrete around each bar"), models.area_per_bar, **known, result="A", why=why,
                           N=steel.beam.As / bar_area(sizes[0]))  # fmt: skip
    w = _width(calc, models.gergely_lutz, "w_gergely_lutz", **known)
    z = calc.step(_("Measure of cracking"), models.z_factor, **known, result="z")
    calc.step(_("Spacing that this width implies"), models.implied_spacing, **known, w=w,
              result="spacing_gergely_lutz")  # fmt: skip

    calc.heading(_("By MC90"))
    fctm = calc.step(_("Mean tensile strength"), materials.direct_mc90, fc=x.fc, symbol="f_ctm", result="fctm")
    hef = calc.step(_("Depth of the concrete that the bars grip"), models.effective_depth, **known, result="hef")
    rho_ef = calc.step(_("Steel ratio of that concrete"), models.effective_ratio, **known, hef=hef, result="rho_ef")
    why = _("Mixed bars count as Σd_b²/Σd_b.") if why else None
    ls_max = calc.step(_("Greatest spacing of cracks"), models.slip_length, rho_ef=rho_ef, result="spacing_mc90",
                       db=sum(db**2 for db in sizes) / sum(sizes), why=why)  # fmt: skip
    eps_s = calc.step(_("Steel strain at a crack"), service.steel_strain, **known)
    eps_sr = calc.step(_("Steel strain as that concrete cracks"), models.cracking_strain, **known, fctm=fctm,
                       rho_ef=rho_ef, eps_s=eps_s, result="eps_sr")  # fmt: skip
    wide = _width(calc, models.mc90_width, "w_mc90", ls_max=ls_max, eps_s=eps_s, eps_sr=eps_sr,
                  beta_t=models.STIFFENING[x.duration])  # fmt: skip
    return Widths(w, z, wide, ls_max, hef, rho_ef, fctm, eps_sr)


def without_calculation(calc: Calc, model: Model) -> None:
    """MC90's table, which is met by either the size of the bars or their spacing."""
    steel, fs = model.steel, model.fs
    rows = []
    for title, name, has, most, dim in (
        (_("bar diameter"), "db_table", steel.bars.diameters[0], models.largest_bar(fs, model.widths.fctm), FINE),
        (_("bar spacing"), "s_table", steel.spacing, models.largest_spacing(fs), LENGTH),
    ):
        calc.result(name, most, LENGTH)
        rows.append([title, Q(has, dim, 3), Q(most, dim, 3) if most else "–", "✓" if at_most(has, most) else "✗"])
    calc.table(_("MC90's table for 0.30 mm at this stress: either line is enough"),
               ["", _("here"), _("at most"), ""], rows)  # fmt: skip


def judge(x: Case, calc: Calc, model: Model, Ma: float) -> None:
    steel, found, beam = model.steel, model.widths, model.steel.beam
    calc.heading(_("The limits"))
    z_max = calc.step(
        _("Limit on z"), EIT.serviceability.crack_limit, outdoors=x.exposure == "outdoors", result="z_max"
    )
    s_max = calc.step(_("Limit on the spacing of the bars"), ACI.serviceability.crack_limit, fs=model.fs,
                      cc=steel.dc - steel.bars.diameters[0] / 2, result="s_max")  # fmt: skip
    calc.result("s", steel.spacing, LENGTH)
    rule = ("z", Q(found.z, FORCE_PER_WIDTH, 3)), ("z_max", Q(z_max, FORCE_PER_WIDTH, 3))
    if not x.code.serviceability.LIMITS_Z:
        rule = ("s", Q(steel.spacing, LENGTH, 3)), ("s_max", Q(s_max, LENGTH, 3))
    kappa = calc.step(_("Factor for the depth"), models.depth_factor, h=beam.h)
    fct = calc.step(_("Upper tensile strength"), materials.direct_mc90_upper, fc=x.fc, symbol="f_ct,max")
    least = calc.step(_("Least steel to control cracks"), models.least_steel, kappa=kappa, kappa_c=0.4, fct_max=fct,
                      Act=beam.b * beam.h / 2, fs=x.fy, names={"fs": "f_y"}, result="As_min",
                      why=_("The steel must not yield as the lower half of the section cracks."))  # fmt: skip
    checks = (
        ("code", x.code.name, rule),
        ("width_mc90", _("Width by MC90"), (("w", Q(found.mc90, FINE, 2)), ("", Q(models.WIDTH_LIMIT, FINE, 2)))),
        ("least_steel", _("Least steel by MC90"), (("A_s,min", Q(least, AREA, 3)), ("A_s", Q(beam.As, AREA, 3)))),
    )
    failed = [pair for name, title, pair in checks if not calc.compare(name, title, *pair)]
    check_section(calc, beam, "M_a", Ma)
    check_cover(calc, x.code, covers(x)[0], x.exposure)
    if x.d:
        check_depths(calc, x.code, beam.d, beam.h, steel.layout)
    if failed:
        words = _("The cracks are not under control: {both}.", both=comparison(*failed[0]))
    elif calc.passed:
        words = _("The cracks are under control: {both}.", both=comparison(*rule))
    else:
        words = _("Cracking is not what fails: {both}.", both=comparison(*rule))
    calc.verdict(words, _("w = {gergely} by Gergely and Lutz, {mc90} by MC90.", gergely=Q(found.gergely, FINE, 2),
                          mc90=Q(found.mc90, FINE, 2)), ok=calc.passed)  # fmt: skip


def calculate(x: Case, calc: Calc) -> Model:
    steel = reinforce(x, x.bars or enough(x.As, x.bar))
    beam = steel.beam
    calc.result("bars", str(steel.bars))
    calc.solved(_("Area of the tension steel"), "A_s", beam.As, AREA, result="As", why=str(steel.bars))
    calc.solved(_("Effective depth"), "d", beam.d, LENGTH, result="d")
    write_cover(x, calc, steel)
    section = elastic_section(calc, beam)
    if x.Ma is None:
        fs = x.fs
        Ma = calc.step(_("Service moment at this stress"), service.moment_at_stress, **section._asdict(), fs=fs,
                       d=beam.d, result="Ma")  # fmt: skip
        calc.result("fs", fs, STRESS)
    else:
        Ma = x.Ma
        fs = calc.step(_("Steel stress at a crack"), service.steel_stress, **section._asdict(), Ma=Ma, d=beam.d,
                       result="fs")  # fmt: skip
    require_elastic(x, fs)
    for name, value in (("fs", fs), ("Ma", Ma), ("d", beam.d), ("h", beam.h), ("As", beam.As)):
        calc.used(name, value)
    calc.used("bar", max((name for _count, name in steel.bars.groups), key=DIAMETERS.__getitem__))
    model = Model(steel, section, fs, widths(x, calc, steel, section, fs))
    if Ma < section.Mcr:
        calc.warn(_("M_a is below M_cr = {Mcr}: these widths are for cracks made by shrinkage or an earlier load.",
                    Mcr=Q(section.Mcr, MOMENT, 3)))  # fmt: skip
    elif at_most(fs / x.code.materials.Es, model.widths.eps_sr):
        calc.warn(_("Cracks are still forming at this stress, and MC90's formula is for a finished pattern."))
    without_calculation(calc, model)
    judge(x, calc, model, Ma)
    return model
