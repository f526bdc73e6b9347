"""The section, a cracked length of the beam, and the width against the steel's stress and the size of the bars."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.codes.topics.serviceability import CrackLimit, Width
from rcteach.core.member import NMM
from rcteach.core.record import QUIET
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import FINE, KSC, LENGTH, STRESS, Q
from rcteach.design.service.cracks import Cracks, ServiceMoment, crack, enough
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import jitter
from rcteach.drawing.section import Bar, draw_section, draw_stirrup
from rcteach.drawing.style import ACCENT, COMPRESSION, INK, MUTED, PAPER, SERIES, TENSION, tint
from rcteach.labs.c11_serviceability.crack_width.calculation import Model, reinforce
from rcteach.labs.c11_serviceability.crack_width.case import SIZES, Inputs
from rcteach.research import serviceability as models

MOST_STRESS = 4000 * KSC
WIDER = 100  # how many times wider than life a crack is drawn
_GERGELY, _MC90, _OWN = INK, SERIES[2], SERIES[3]


def pattern(cracks: Cracks) -> Width:
    """The cracks that are drawn: the code's own, or else MC90's."""
    found = cracks.mc90
    return cracks.own or Width(
        w=found.w, spacing=found.ls_max, depth=found.hef, strain=found.w / found.ls_max, symbols=("l_s,max", "h_ef")
    )


def section(cracks: Cracks) -> Panel:
    steel, found = cracks.steel, pattern(cracks)
    beam, layout = steel.beam, steel.layout
    h, half, unit = beam.h, beam.b / 2, max(beam.h, 0.6 * beam.b)
    sketch = Sketch(
        "section",
        _("The section at a crack"),
        (-half - 0.34 * unit, half + 0.34 * unit),
        (-h - 0.2 * unit, 0.14 * unit),
        span=4,
        height=17,
    )
    bars = [Bar(bar.x, beam.d + layout.centroid - bar.rise, bar.db) for bar in layout.bars]
    draw_section(sketch, beam.shape, bars, cracks.state.section.c)
    if steel.stirrup:
        draw_stirrup(sketch, beam.b, h, min(steel.cover, h / 4), steel.stirrup)
    top = min(2 * (h - beam.d), h) - h
    sketch.box(-half, -h, half, top, tint(_GERGELY, 0.1), _GERGELY, width=1, dash="dot")
    sketch.line([-half, half], [found.depth - h] * 2, _MC90, 1.5, "dashdot")
    sketch.dimension((-half, 0), (half, 0), 0.04 * unit, Q(beam.b, LENGTH))
    sketch.dimension((half, -h), (half, found.depth - h), -0.05 * unit, None, _MC90)
    sketch.label(half + 0.06 * unit, found.depth / 2 - h, sym(found.symbols[1]), "e", _MC90)
    sketch.dimension((-half, -h), (-half, steel.dc - h), 0.05 * unit, None)
    sketch.label(-half - 0.06 * unit, steel.dc / 2 - h, sym("d_c"), "w", MUTED)
    sketch.dimension((-half, -h), (-half, 0), 0.22 * unit, sym("h = {h}", h=Q(h, LENGTH)))
    sketch.label(0, max(top, found.depth - h), sym("ΣA"), "n", _GERGELY)
    sketch.label(0, -h - 0.02 * unit, str(steel.bars), "s", TENSION, bold=True)
    return sketch


def cracked_length(x: Inputs, cracks: Cracks) -> Panel:
    """Cracks at their greatest spacing, and beneath them the stress that bond takes out of the steel."""
    beam, found, h = cracks.steel.beam, pattern(cracks), cracks.steel.beam.h
    half, pitch = still(2.1 * h, 0.75 * found.spacing), found.spacing
    base, room = -0.95 * h, 0.48 * h
    sketch = Sketch(
        "cracks",
        _(
            "Cracks by {rule}, drawn {times} times as wide",
            rule=x.code.name if cracks.own else sym("MC90"),
            times=WIDER,
        ),
        (-1.02 * half, 1.02 * half),
        (base - 0.03 * h, 1.03 * h),
        span=8,
        height=17,
    )
    sketch.box(-half, 0, half, h)
    sketch.box(-half, h - cracks.state.section.c, half, h, tint(COMPRESSION, 0.2), None)
    count = min(int(half / pitch + 0.45), 30)
    places, rise = (np.arange(-count, count) + 0.5) * pitch, np.linspace(0, 0.93 * (h - cracks.state.section.c), 8)
    gap = min(WIDER * found.w, 0.5 * pitch) / 2 * (1 - rise / rise[-1])
    for index, at in enumerate(places):
        path = at + min(0.02 * h, 0.1 * pitch) * jitter(index - count, 8) * (rise > 0)
        sketch.area(np.append(path - gap, (path + gap)[::-1]), np.append(rise, rise[::-1]), PAPER, INK, 1)
    for row in cracks.steel.layout.rows:
        level = h - beam.d - cracks.steel.layout.centroid + row[0].rise
        sketch.box(-half, level - row[0].db / 2, half, level + row[0].db / 2, TENSION, None)
    sketch.dimension(
        (-pitch / 2, 0), (pitch / 2, 0), -0.07 * h, sym(found.symbols[0] + " = {s}", s=Q(pitch, LENGTH, 3))
    )
    relief = min(2 * (cracks.state.fs - found.strain * beam.materials.Es), cracks.state.fs)
    along = np.arange(-2 * count - 2, 2 * count + 3) * pitch / 2
    inside = np.concatenate([[-half], along[abs(along) < half], [half]])
    stress = np.interp(inside, along, cracks.state.fs - relief * (np.arange(len(along)) % 2 == 0))
    scale = room / still(MOST_STRESS, cracks.state.fs)
    sketch.area([-half, *inside, half], [base, *(base + scale * stress), base], tint(TENSION, 0.16), TENSION)
    words = _("steel stress: {fs} at a crack", fs=Q(cracks.state.fs, STRESS))
    sketch.label(-half, base + scale * cracks.state.fs, words, "ne", TENSION)
    return sketch


def _chart(id: str, title: object, across: Axis, cracks: Cracks, rule: CrackLimit) -> Chart:
    high = still(0.6, cracks.gergely.w, cracks.mc90.w, pattern(cracks).w)
    chart = Chart(id, title, across, Axis(sym("w"), 0, high, FINE), height=16)
    if cracks.own:
        chart.horizontal(rule.limit[1].value, sym(rule.limit[0]), _OWN, side="ne")
    else:
        chart.horizontal(models.WIDTH_LIMIT, _("MC90's limit") if id == "stress" else None, _MC90, side="ne")
    return chart


def against_stress(x: Inputs, cracks: Cracks, rule: CrackLimit) -> Panel:
    found, top, Es = cracks.mc90, still(MOST_STRESS, cracks.state.fs), cracks.steel.beam.materials.Es
    fs = np.linspace(0, top, 41)
    eps_sr = models.cracking_strain(found.fctm, cracks.state.section.n, found.rho_ef, Es, fs / Es)
    chart = _chart(
        "stress", _("Width against steel stress"), Axis(sym(x.code.symbol("f_s")), 0, top, STRESS), cracks, rule
    )
    elastic = fs <= x.fy * (1 + 1e-9)
    chart.curve(
        fs,
        cracks.gergely.w * fs / cracks.state.fs,
        _GERGELY,
        inside=elastic,
        label=sym("Gergely–Lutz"),
        side="nw",
        at=0.9,
    )
    chart.curve(
        fs,
        models.mc90_width(found.ls_max, fs / Es, models.STIFFENING[x.duration], eps_sr),
        _MC90,
        inside=elastic & (eps_sr < fs / Es),
        label=sym("MC90"),
        side="se",
    )
    if rule.fs is not None and chart.x.holds(rule.fs):
        chart.vertical(rule.fs, sym(f"{rule.measure[0]} = {rule.limit[0]}"), side="nw")
    chart.points(cracks.state.fs, cracks.mc90.w, _MC90, 11, "diamond")
    if cracks.own:
        widths = (x.code.serviceability.crack_width(QUIET, replace(cracks.state, fs=each)) for each in fs.tolist())
        own = [each.w for each in widths if each]
        chart.curve(fs, own, _OWN, 3.5, inside=elastic, label=sym(rule.measure[0]), side="se", at=0.3)
    shown = (cracks.own or cracks.gergely).w
    chart.here(cracks.state.fs, shown, Q(shown, FINE, 2))
    return chart


def against_size(x: Inputs, cracks: Cracks, rule: CrackLimit) -> Panel:
    others: dict[str, Cracks] = {}
    load = ServiceMoment(fs=cracks.state.fs, exposure=x.exposure, duration=x.duration, units=NMM)
    for name in x.code.bars.among(SIZES):
        try:
            others[name] = crack(QUIET, reinforce(x, enough(x.As or cracks.steel.beam.As, name)), load)
        except InputError:  # this size does not fit, and is left off the chart
            continue
    db, sizes = cracks.steel.db, [DIAMETERS[name] for name in others]
    ticks = tuple(
        (DIAMETERS[name], sym("{count}\n{name}", count=str(len(other.steel.bars.diameters)), name=name))
        for name, other in others.items()
    )
    across = Axis("", min(db, 12) - 2, max(db, 32) + 2, ticks=ticks or ((db, f"{db:g}"),))
    chart = _chart("size", _("The same steel in other bars"), across, cracks, rule)
    for widths, color, symbol in (
        ([other.gergely.w for other in others.values()], _GERGELY, "circle"),
        ([other.mc90.w for other in others.values()], _MC90, "diamond"),
        ([other.own.w for other in others.values() if other.own], _OWN, "square"),
    ):
        if widths:
            chart.line(sizes, widths, color, 1.5)
            chart.points(sizes, widths, color, 7, symbol)
    chart.points(db, cracks.mc90.w, ACCENT, 12, "diamond")
    chart.here(db, (cracks.own or cracks.gergely).w)
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    cracks = model.cracks
    return [
        section(cracks),
        cracked_length(x, cracks),
        against_stress(x, cracks, model.rule),
        against_size(x, cracks, model.rule),
    ]
