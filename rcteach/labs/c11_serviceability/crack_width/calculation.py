"""The beam's cracks, the rules of both codes and of MC90 beside one another, and the verdict."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes.aci318_19.serviceability import Serviceability as BySpacing
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, lay_out
from rcteach.codes.eit.serviceability import Serviceability as ByZ
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import CrackLimit
from rcteach.core.formula import formula
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, at_most, comparison
from rcteach.core.text import InputError, _
from rcteach.core.units import FINE, LENGTH, STRESS, Length, Q
from rcteach.design.detailing import layers, misfit
from rcteach.design.flexure.section import require_inside
from rcteach.design.service.cracks import (
    Cracks,
    ServiceMoment,
    check_beam,
    check_limit,
    crack,
    enough,
    write_cover_left,
    write_steel,
)
from rcteach.design.service.widths import Reinforced, check_mc90
from rcteach.labs.c11_serviceability.crack_width.case import Inputs
from rcteach.labs.kit import Calc
from rcteach.research import serviceability as models


@dataclass(frozen=True, kw_only=True)
class Model:
    cracks: Cracks
    rule: CrackLimit


@formula("c_c", names={"cover": "c_s", "ds": "d_s"})
def cover_to_bars(cover: Length, ds: Length) -> Length:
    return cover + ds


def chosen_bars(x: Inputs) -> Bars:
    if x.bars:
        return x.bars
    assert x.As and x.bar
    return enough(x.As, x.bar)


def reinforce(x: Inputs, bars: Bars) -> Reinforced:
    """The bars sit on the stirrup, unless d is given; then h, if it was left out, grows to hold them."""
    stirrup = DIAMETERS.get(x.stirrup, 0.0)
    cover = x.cover if x.cc is None else x.cc - stirrup
    assert cover is not None
    layout = lay_out(bars, x.b, cover, stirrup) if len(bars.diameters) <= MAX_BARS else None
    d = x.d or x.h - (layout.centroid if layout else 0.0)
    if layout is None or not layers(bars, x.b, d, cover, stirrup):
        raise InputError(misfit(bars, x.b, named=x.gave(Inputs.bar) or x.gave(Inputs.bars)))
    h = max(x.h, d + layout.centroid - 5) if x.d and not x.gave(Inputs.h) else x.h
    require_inside(d, h)
    beam = LumpedBeam(code=x.code, b=x.b, h=h, d=d, As=bars.area, fc=x.fc, fy=x.fy)
    return Reinforced(beam=beam, bars=bars, layout=layout, cover=cover, stirrup=stirrup)


def write_cover(x: Inputs, calc: Calc, steel: Reinforced) -> None:
    """Publishes cc, the clear cover to the bars at the tension face."""
    calc.controls.show(Inputs.cover, steel.cover)
    calc.controls.show(Inputs.cc, steel.cover + steel.stirrup)
    title = _("Clear cover to the bars")
    if x.d:
        write_cover_left(calc, steel)
    elif x.cc:
        calc.solved(title, "c_c", x.cc, LENGTH, result="cc")
    else:
        why = _("The cover to the stirrup, and the stirrup's diameter.") if steel.stirrup else _("There is no stirrup.")
        calc.step(title, cover_to_bars, cover=steel.cover, ds=steel.stirrup, result="cc", why=why)


def load(x: Inputs) -> ServiceMoment:
    if x.fs and not x.gave(Inputs.fs) and not at_most(x.fs, x.fy):
        fs, fy = Q(x.fs, STRESS), Q(x.fy, STRESS)
        raise InputError(_("The default steel stress, {fs}, is beyond f_y = {fy}: type a lower one.", fs=fs, fy=fy))
    return ServiceMoment(Ma=x.Ma, fs=x.fs, exposure=x.exposure, duration=x.duration, units=NMM)


def without_calculation(calc: Calc, cracks: Cracks) -> None:
    """MC90's table, which is met by either the size of the bars or their spacing."""
    steel, fs, rows = cracks.steel, cracks.state.fs, []
    for title, name, has, most, dim in (
        (_("bar diameter"), "db_table", steel.db, models.largest_bar(fs, cracks.mc90.fctm), FINE),
        (_("bar spacing"), "s_table", steel.spacing, models.largest_spacing(fs), LENGTH),
    ):
        calc.result(name, most, LENGTH)
        rows.append([title, Q(has, dim, 3), Q(most, dim, 3) if most else "–", "✓" if at_most(has, most) else "✗"])
    header = ["", _("here"), _("at most"), ""]
    calc.table(_("MC90's table for 0.30 mm at this stress: either line is enough"), header, rows)


def judge(x: Inputs, calc: Calc, cracks: Cracks) -> CrackLimit:
    """The code's own limit is checked. Beside one that calculates no width stand the other kind, and MC90's."""
    calc.heading(_("The limits"))
    rule = x.code.serviceability.crack_limit(calc if cracks.own else QUIET, cracks.state)
    if not cracks.own:
        for kind, other in (("z_max", ByZ()), ("s_max", BySpacing())):
            (x.code.serviceability if rule.limit[0] == kind else other).crack_limit(calc, cracks.state)
    controlled = check_limit(calc, x.code, rule)
    failed = [] if cracks.own else check_mc90(calc, cracks.steel.beam, cracks.mc90)
    check_beam(calc, cracks, d_given=x.d is not None)
    both = comparison(*failed[0]) if controlled and failed else comparison(rule.measure, rule.limit)
    if failed or not controlled:
        words = _("The cracks are not under control: {both}.", both=both)
    elif calc.passed:
        words = _("The cracks are under control: {both}.", both=both)
    else:
        words = _("Cracking is not what fails: {both}.", both=both)
    gergely, mc90 = Q(cracks.gergely.w, FINE, 2), Q(cracks.mc90.w, FINE, 2)
    widths = _("w = {gergely} by Gergely and Lutz, {mc90} by MC90.", gergely=gergely, mc90=mc90)
    calc.verdict(words, widths, ok=calc.passed)
    return rule


def show(calc: Calc, cracks: Cracks) -> None:
    steel, controls = cracks.steel, calc.controls
    controls.show(Inputs.fs, cracks.state.fs)
    controls.show(Inputs.Ma, cracks.Ma)
    controls.show(Inputs.d, steel.beam.d)
    controls.show(Inputs.h, steel.beam.h)
    controls.show(Inputs.As, steel.beam.As)
    controls.show(Inputs.bar, max((name for _count, name in steel.bars.groups), key=DIAMETERS.__getitem__))


def calculate(x: Inputs, calc: Calc) -> Model:
    steel = reinforce(x, chosen_bars(x))
    write_steel(calc, steel)
    write_cover(x, calc, steel)
    cracks = crack(calc, steel, load(x))
    show(calc, cracks)
    if not cracks.own:
        without_calculation(calc, cracks)
    return Model(cracks=cracks, rule=judge(x, calc, cracks))
