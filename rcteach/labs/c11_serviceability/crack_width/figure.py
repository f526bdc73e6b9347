"""The section, a cracked length of the beam, and the width against the steel's stress and the size of the bars."""

from __future__ import annotations

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import FINE, KSC, LENGTH, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import jitter
from rcteach.drawing.section import Bar, draw_section, draw_stirrup
from rcteach.drawing.style import ACCENT, COMPRESSION, INK, MUTED, PAPER, SERIES, TENSION, tint
from rcteach.labs.c11_serviceability.crack_width.calculation import Model, covers, enough, reinforce, widths
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.service import elastic_section
from rcteach.research import serviceability as models

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
MOST_STRESS = 4000 * KSC
WIDER = 100  # how many times wider than life a crack is drawn
_GERGELY, _MC90 = INK, SERIES[2]


def section(x: Case, model: Model) -> Panel:
    steel, found = model.steel, model.widths
    beam, layout = steel.beam, steel.layout
    h, half, unit = beam.h, beam.b / 2, max(beam.h, 0.6 * beam.b)
    sketch = Sketch("section", _("The section at a crack"), (-half - 0.34 * unit, half + 0.34 * unit),
                    (-h - 0.2 * unit, 0.14 * unit), span=4, height=17)  # fmt: skip
    bars = [Bar(bar.x, beam.d + layout.centroid - bar.rise, bar.db) for bar in layout.bars]
    draw_section(sketch, beam.shape, bars, model.section.c)
    cover, ds = covers(x)
    if ds:
        draw_stirrup(sketch, beam.b, h, min(cover, h / 4), ds)
    top = min(2 * (h - beam.d), h) - h
    sketch.box(-half, -h, half, top, tint(_GERGELY, 0.1), _GERGELY, width=1, dash="dot")
    sketch.line([-half, half], [found.hef - h] * 2, _MC90, 1.5, "dashdot")
    sketch.dimension((-half, 0), (half, 0), 0.04 * unit, Q(beam.b, LENGTH))
    sketch.dimension((half, -h), (half, found.hef - h), -0.05 * unit, None, _MC90)
    sketch.label(half + 0.06 * unit, found.hef / 2 - h, sym("h_ef"), "e", _MC90)
    sketch.dimension((-half, -h), (-half, steel.dc - h), 0.05 * unit, None)
    sketch.label(-half - 0.06 * unit, steel.dc / 2 - h, sym("d_c"), "w", MUTED)
    sketch.dimension((-half, -h), (-half, 0), 0.22 * unit, sym("h = {h}", h=Q(h, LENGTH)))
    sketch.label(0, max(top, found.hef - h), sym("ΣA"), "n", _GERGELY)
    sketch.label(0, -h - 0.02 * unit, str(steel.bars), "s", TENSION, bold=True)
    return sketch


def cracked_length(x: Case, model: Model) -> Panel:
    """Cracks at MC90's greatest spacing, and beneath them the stress that bond takes out of the steel."""
    beam, found, h = model.steel.beam, model.widths, model.steel.beam.h
    half, pitch = still(2.1 * h, 0.75 * found.ls_max), found.ls_max
    base, room = -0.95 * h, 0.48 * h
    sketch = Sketch("cracks", _("Cracks by MC90, drawn {times} times as wide", times=WIDER),
                    (-1.02 * half, 1.02 * half), (base - 0.03 * h, 1.03 * h), span=8, height=17)  # fmt: skip
    sketch.box(-half, 0, half, h)
    sketch.box(-half, h - model.section.c, half, h, tint(COMPRESSION, 0.2), None)
    count = min(int(half / pitch + 0.45), 30)
    places, rise = (np.arange(-count, count) + 0.5) * pitch, np.linspace(0, 0.93 * (h - model.section.c), 8)
    gap = min(WIDER * found.mc90, 0.5 * pitch) / 2 * (1 - rise / rise[-1])
    for index, at in enumerate(places):
        path = at + min(0.02 * h, 0.1 * pitch) * jitter(index - count, 8) * (rise > 0)
        sketch.area(np.append(path - gap, (path + gap)[::-1]), np.append(rise, rise[::-1]), PAPER, INK, 1)
    for row in model.steel.layout.rows:
        level = h - beam.d - model.steel.layout.centroid + row[0].rise
        sketch.box(-half, level - row[0].db / 2, half, level + row[0].db / 2, TENSION, None)
    sketch.dimension((-pitch / 2, 0), (pitch / 2, 0), -0.07 * h, sym("l_s,max = {s}", s=Q(pitch, LENGTH, 3)))
    relief = min(2 * models.STIFFENING[x.duration] * found.eps_sr * x.code.materials.Es, model.fs)
    along = np.arange(-2 * count - 2, 2 * count + 3) * pitch / 2
    inside = np.concatenate([[-half], along[abs(along) < half], [half]])
    stress = np.interp(inside, along, model.fs - relief * (np.arange(len(along)) % 2 == 0))
    scale = room / still(MOST_STRESS, model.fs)
    sketch.area([-half, *inside, half], [base, *(base + scale * stress), base], tint(TENSION, 0.16), TENSION)
    words = _("steel stress: {fs} at a crack", fs=Q(model.fs, STRESS))
    sketch.label(-half, base + scale * model.fs, words, "ne", TENSION)
    return sketch


def _chart(id: str, title: object, across: Axis, *values: float) -> Chart:
    chart = Chart(id, title, across, Axis(sym("w"), 0, still(0.6, *values), FINE), height=16)
    chart.horizontal(models.WIDTH_LIMIT, _("MC90's limit") if id == "stress" else None, _MC90, side="ne")
    return chart


def against_stress(x: Case, model: Model) -> Panel:
    found, top, Es = model.widths, still(MOST_STRESS, model.fs), x.code.materials.Es
    fs = np.linspace(0, top, 41)
    eps_sr = models.cracking_strain(found.fctm, model.section.n, found.rho_ef, Es, fs / Es)
    chart = _chart("stress", _("Width against steel stress"), Axis(sym("f_s"), 0, top, STRESS), found.gergely,
                   found.mc90)  # fmt: skip
    elastic = fs <= x.fy * (1 + 1e-9)
    chart.curve(fs, found.gergely * fs / model.fs, _GERGELY, inside=elastic, label=sym("Gergely–Lutz"), side="nw",
                at=0.9)  # fmt: skip
    chart.curve(fs, models.mc90_width(found.ls_max, fs / Es, models.STIFFENING[x.duration], eps_sr), _MC90,
                inside=elastic & (eps_sr < fs / Es), label=sym("MC90"), side="se")  # fmt: skip
    rules = x.code.serviceability
    if rules.LIMITS_Z and chart.x.holds(edge := model.fs * rules.crack_limit(x.exposure == "outdoors") / found.z):
        chart.vertical(edge, sym("z = z_max"), side="nw")
    chart.points(model.fs, found.mc90, _MC90, 11, "diamond")
    chart.here(model.fs, found.gergely, Q(found.gergely, FINE, 2))
    return chart


def against_size(x: Case, model: Model) -> Panel:
    rows = []
    for name in SIZES:
        try:
            steel = reinforce(x, enough(x.As or model.steel.beam.As, name))
            found = widths(x, Calc(), steel, elastic_section(Calc(), steel.beam), model.fs)
        except InputError:  # this size does not fit, and is left off the chart
            continue
        rows.append((DIAMETERS[name], found.gergely, found.mc90, str(steel.bars)))
    db, found = model.steel.bars.diameters[0], model.widths
    ticks = tuple(
        (size, sym("{count}\n{name}", count=bars.split("DB")[0], name=f"DB{size:g}")) for size, *_w, bars in rows
    )
    across = Axis("", min(db, 12) - 2, max(db, 32) + 2, ticks=ticks or ((db, f"{db:g}"),))
    chart = _chart("size", _("The same steel in other bars"), across, found.gergely, found.mc90)
    for column, color, symbol in ((1, _GERGELY, "circle"), (2, _MC90, "diamond")):
        sizes, values = [row[0] for row in rows], [row[column] for row in rows]
        chart.line(sizes, values, color, 1.5)
        chart.points(sizes, values, color, 7, symbol)
    chart.points(db, found.mc90, ACCENT, 12, "diamond")
    chart.here(db, found.gergely)
    return chart


def draw(x: Case, model: Model) -> list[Panel]:
    return [section(x, model), cracked_length(x, model), against_stress(x, model), against_size(x, model)]
