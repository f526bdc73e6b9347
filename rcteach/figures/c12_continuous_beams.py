"""Chapter 12's figures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import MOMENT, Q
from rcteach.design.continuous.analysis import LineForces, analyse_line
from rcteach.design.continuous.line import BeamLine, Column, Span, Support
from rcteach.design.continuous.patterns import Pattern, respond
from rcteach.design.continuous.redistribution import redistribute
from rcteach.design.continuous.two_cycle import two_cycle
from rcteach.drawing.line_of_beams import draw_line
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, FAINT, GOOD, INK, MUTED, PAPER, TENSION, tint
from rcteach.figures import Diagram, figure

L = 6000.0
T_M = MOMENT.kgf.size


def _beam(count: int, **more: Any) -> LineForces:
    """The beam of the lesson's examples."""
    return analyse_line(BeamLine(spans=[Span(L="6 m", wD=2, wL=1.5)] * count, b=30, h=50, **more))


def _curve(found: LineForces, loaded: Sequence[int], *, bent: bool = False) -> tuple[np.ndarray, np.ndarray]:
    """The moments of a pattern; or the shape that its live load alone bends the beam to, 1 at its deepest."""
    response = respond(found.line.frame, [Pattern(loaded=tuple(loaded), D=0.0 if bent else 1.4, L=1.7)])
    x, of = np.linspace(0, L, 25), response.deflection if bent else response.moment
    values = np.concatenate([of(index, x)[0] for index in range(len(found.members))])
    return np.concatenate([span.start + x for span in found.members]), values / abs(values).max() if bent else values


def _envelope(sketch: Diagram, found: LineForces, scale: float, color: str = INK, *, filled: bool = True) -> None:
    x = np.concatenate([span.start + span.x for span in found.members])
    top = np.concatenate([np.maximum(-span.M_min, 0) for span in found.members]) * scale
    bottom = np.concatenate([np.minimum(-span.M_max, 0) for span in found.members]) * scale
    sketch.area(np.append(x, x[::-1]), np.append(top, bottom[::-1]), tint(MUTED, 0.14 * filled), color, 1.8)


@figure
def hogging_and_sagging() -> Diagram:
    sketch, found = Diagram((-700, 12700), (-5900, 1900)), _beam(2)
    x, bent = _curve(found, (0, 1), bent=True)
    y, M = 500 * bent, _curve(found, (0, 1))[1]
    sketch.area(np.append(x, x[::-1]), np.append(y, y[::-1] + 700), CONCRETE, INK)
    sketch.line(x[M < 0], y[M < 0] + 580, TENSION, 3.5)
    for part in (x < 0.8 * L, x > 1.2 * L):
        sketch.line(x[part], y[part] + 120, TENSION, 3.5)
    for at in (0, L, 2 * L):
        sketch.support(at, 0, roller=at != L)
    sketch.label(L, 750, _("hogging: bars at the top"), "n", TENSION)
    sketch.label(0.42 * L, -600, _("sagging: at the bottom"), "s", TENSION)
    sketch.area(x, -4000 - 1900 * M / -M.min(), tint(MUTED, 0.14), INK)
    sketch.label(L + 200, -2200, sym("w·L²/8"), "e")
    sketch.label(3 * L / 8, -5100, sym("9·w·L²/128"), "s")
    return sketch


@figure
def three_moments() -> Diagram:
    sketch = Diagram((-1500, 13000), (-2300, 2100))
    for start, end, n in ((0, 5800, 1), (7400, 11500, 2)):
        sketch.line([start, end], [0, 0], INK, 3.5)
        with sketch.part(f"w_{n}"):
            sketch.spread_load(start + 500, end - 500, 120, sym(f"w_{n}"))
        sketch.dimension((start, -1000), (end, -1000), -350, sym(f"L_{n}"))
        for x in (start, end):
            sketch.area([x, x - 220, x + 220], [0, -380, -380], PAPER, INK)
    with sketch.part("M_A"):
        sketch.arc((0, 0), 650, 100, 230, sym("M_A"), TENSION, arrow=True)
    with sketch.part("M_C"):
        sketch.arc((11500, 0), 650, 80, -50, sym("M_C"), TENSION, arrow=True)
    with sketch.part("M_B"):
        sketch.arc((5750, 0), 650, 80, -40, None, TENSION, arrow=True)
        sketch.arc((7450, 0), 650, 100, 220, None, TENSION, arrow=True)
        sketch.label(6600, 600, sym("M_B"), "n", TENSION)
    return sketch


@figure
def free_span() -> Diagram:
    sketch, x = Diagram((-1500, 7500), (-3700, 1400)), np.linspace(0, L, 31)
    sketch.line([0, L], [0, 0], INK, 3.5)
    with sketch.part("w"):
        sketch.spread_load(0, L, 80, sym("w"))
    sketch.arc((0, 0), 450, 110, 240, sym("M_1"), TENSION, arrow=True)
    sketch.arc((L, 0), 450, 70, -60, sym("M_2"), TENSION, arrow=True)
    sketch.arrow((0, -1000), (0, -50), INK, sym("V"), "e")
    sketch.arrow((L, -1000), (L, -50), INK)
    sketch.dimension((0, -450), (L, -450), -1, sym("L"))
    y = -2400 + 500 + 500 * x / L - 1650 * 4 * x * (L - x) / L**2
    sketch.area([0, *x, L], [-2400, *y, -2400], tint(MUTED, 0.14), INK)
    sketch.dimension((x[y.argmin()], y.min()), (x[y.argmin()], -2400), -1, sym("M_sag"))
    return sketch


@figure
def patterns() -> Diagram:
    sketch, found = Diagram((-900, 24900), (-11000, 3700)), _beam(4)
    rows = ((0, (0, 2), _("for sagging in spans 1 and 3")), (-7700, (0, 1), _("for hogging at B")))
    for y, loaded, words in rows:
        draw_line(sketch, [L] * 4, y=y)
        for index in loaded:
            sketch.box(index * L, y + 750, (index + 1) * L, y + 1750, tint(ACCENT, 0.25), ACCENT, hatch="|")
        x, bent = _curve(found, loaded, bent=True)
        sketch.line(x, y + 1000 * bent, ACCENT, 2, "dash")
        sketch.label(0, y + 1900, words, "ne")
    return sketch


@figure
def envelope() -> Diagram:
    sketch, found, scale = Diagram((-700, 18700), (-4900, 5400)), _beam(3), 190 / T_M
    _envelope(sketch, found, scale)
    sketch.line([0, 3 * L], [0, 0], MUTED, 1)
    for loaded, color, dash in (((0, 1), ACCENT, "solid"), ((0, 2), GOOD, "dash")):
        x, M = _curve(found, loaded)
        sketch.line(
            x, -scale * M, color, 2, dash, name=_("live load on spans {numbers}", numbers=[n + 1 for n in loaded])
        )
    sketch.label(L, scale * found.M_hog, Q(-found.M_hog, MOMENT), "n", ACCENT, bold=True)
    sketch.label(0.43 * L, -scale * found.M_sag, sym("+{M}", M=Q(found.M_sag, MOMENT)), "s", GOOD, bold=True)
    return sketch


@figure
def panel() -> Diagram:
    S, long = 4000, 5600
    sketch = Diagram((-1100, 8900), (-2700, 4900))
    sketch.box(0, 0, long, S)
    sketch.area([0, S / 2, long - S / 2, long], [0, S / 2, S / 2, 0], tint(ACCENT, 0.25), INK, 1)
    sketch.area([long, long - S / 2, long], [0, S / 2, S], tint(GOOD, 0.25), INK, 1)
    sketch.line([0, S / 2], [S, S / 2], INK, 1)
    sketch.arc((0, 0), 800, 0, 45, sym("45°"))
    sketch.dimension((0, S), (long, S), 300, sym("L"))
    sketch.dimension((0, 0), (0, S), 400, sym("S"))
    with sketch.part("w_long"):
        sketch.area([0, S / 2, long - S / 2, long], [-1700, -600, -600, -1700], tint(ACCENT, 0.25), ACCENT, hatch="|")
        sketch.line([0, long], [-790, -790], INK, 1.5, "dash")
    sketch.label(0, -790, sym("w_long"), "w")
    sketch.label(long / 2, -1750, _("the long beam: peak w·S/2"), "s")
    with sketch.part("w_short"):
        sketch.area([6200, 7300, 6200], [0, S / 2, S], tint(GOOD, 0.25), GOOD, hatch="-")
        sketch.line([6930, 6930], [0, S], INK, 1.5, "dash")
    sketch.label(6930, 0.85 * S, sym("w_short"), "e")
    return sketch


@figure
def face() -> Diagram:
    sketch, c = Diagram((-1900, 1900), (-950, 1500)), 600
    sketch.box(-1700, -500, 1700, 0, edge=None)
    sketch.box(-c / 2, -900, c / 2, -400, edge=None)
    sketch.line([-1700, 1700], [0, 0], INK, 1.5)
    for way in (-1, 1):
        sketch.line([way * 1700, way * c / 2, way * c / 2], [-500, -500, -900], INK, 1.5)
    x = np.linspace(-1700, 1700, 35)
    y = 1300 - 0.95 * abs(x) + 0.00016 * x**2
    sketch.area([-1700, *x, 1700], [100, *y, 100], tint(MUTED, 0.14), INK)
    at_face = float(np.interp(c / 2, x, y))
    sketch.line([0, 0], [-500, 1300], MUTED, 1, "dashdot")
    with sketch.part("M"):
        sketch.points(0, 1300, INK, 8)
    sketch.label(-60, 1300, sym("M"), "w")
    with sketch.part("M_f"):
        sketch.line([c / 2, c / 2], [-500, at_face], TENSION, 2, "dash")
        sketch.points(c / 2, at_face, TENSION, 9)
    sketch.label(c / 2, at_face, sym("M_f"), "ne", TENSION)
    sketch.label(950, 700, _("slope V"), "ne")
    sketch.dimension((-c / 2, -750), (c / 2, -750), 1, sym("c"))
    return sketch


@figure
def flanges() -> Diagram:
    sketch = Diagram((-60, 2500), (-800, 230))
    for centre, hogging in ((560, False), (1880, True)):
        xs = centre + np.array([-540, -540, -140, -140, 140, 140, 540, 540])
        sketch.area(xs, [0, -130, -130, -580, -580, -130, -130, 0], CONCRETE, INK)
        zone = (centre - 140, -580, centre + 140, -400) if hogging else (centre - 540, -60, centre + 540, 0)
        sketch.box(*zone, tint(COMPRESSION, 0.35), None)
        for x in (-80, 0, 80):
            sketch.disc(centre + x, -65 if hogging else -510, 22, TENSION)
        sketch.label(centre, -600, _("over a support") if hogging else _("in a span"), "s")
    sketch.dimension((20, 0), (1100, 0), 60, sym("b_f"))
    sketch.dimension((1740, -330), (2020, -330), 1, sym("b"))
    return sketch


@figure
def coefficients() -> Diagram:
    sketch, c = Diagram((-900, 13600), (-3300, 2200)), 500
    sketch.box(0, 0, 13300, 600, edge=None)
    for x in (0, L, 2 * L):
        sketch.box(x - c / 2, -1500, x + c / 2, 600, edge=None)
    sketch.line([-c / 2, -c / 2, 13300], [-1500, 600, 600], INK, 1.5)
    for x in (0, L):
        sketch.line([x + c / 2, x + c / 2, x + L - c / 2, x + L - c / 2], [-1500, 0, 0, -1500], INK, 1.5)
        sketch.dimension((x + c / 2, -1500), (x + L - c / 2, -1500), -500, sym("l_n"))
    sketch.line([2 * L + c / 2, 2 * L + c / 2, 13300], [-1500, 0, 0], INK, 1.5)
    with sketch.part("k"):
        for x, k in ((700, 16), (L - 850, 10), (L + 850, 11), (2 * L - 700, 11)):
            sketch.label(x, 650, sym(f"−1/{k}"), "n", TENSION, bold=True)
        for x, k in ((L / 2, 14), (1.5 * L, 16)):
            sketch.label(x, -50, sym(f"+1/{k}"), "s", TENSION, bold=True)
    return sketch


@figure
def two_cycles() -> Diagram:
    column = Column(c1=50, c2=30, height="6 m")
    line = _beam(3, supports=Support(below=column, above=column)).line
    table, sketch = two_cycle(line).cycles, Diagram((-2100, 13300), (-6700, 1900))
    sketch.line([0, 13000], [0, 0], INK, 3.5)
    for x, letter in zip((0, L, 2 * L), "ABC", strict=True):
        sketch.line([x, x], [-1300, 1300], INK, 3.5)
        sketch.line([x, x], [-1700, -6500], FAINT, 1)
        sketch.ground((x - 400, -1300), (x + 400, -1300))
        sketch.ground((x + 400, 1300), (x - 400, 1300))
        sketch.label(x, 0, sym(letter), "ne", bold=True)
    rows = {"DF": table.DF, "D": table.D, "T": table.T, "C": table.C, "X": table.T + table.C, "M": table.M}
    for row, (name, values) in enumerate(rows.items()):
        y = -2200 - 800 * row
        sketch.label(-1900, y, sym(name), "e", MUTED)
        for index in (0, 1):
            for end in (0, 1):
                text = Q(values[index, end], digits=2) if name == "DF" else f"{values[index, end] / T_M:.2f}"
                with sketch.part(name):
                    sketch.label((index + end) * L, y, text, "w" if end else "e", bold=name == "M")
    return sketch


@figure
def hinges() -> Diagram:
    sketch, x = Diagram((-1700, 7700), (-2300, 2100)), np.linspace(0, L, 31)
    sketch.line([0, L], [0, 0], INK, 3.5)
    sketch.ground((0, 400), (0, -400))
    sketch.ground((L, -400), (L, 400))
    shape = 4 * x * (L - x) / L**2
    sketch.line(x, 1300 - 1950 * shape, MUTED, 1.5, "dash", name=_("at the first hinges"))
    sketch.line(x, 1300 - 2900 * shape, ACCENT, 2.5, name=_("at collapse"))
    sketch.line([0, L], [1300, 1300], FAINT, 1)
    sketch.points([0, L / 2, L], [0, 0, 0], ACCENT, 12)
    sketch.dimension((0, 0), (0, 1300), 450, sym("M_p,hog"))
    sketch.dimension((L / 2, -1600), (L / 2, 0), -1, sym("M_p,sag"))
    sketch.line([L / 2, L + 500], [-1600, -1600], FAINT, 1)
    sketch.dimension((L, 1300), (L, -1600), 600, sym("w·L²/8"))
    return sketch


@figure
def redistributed() -> Diagram:
    found, scale = _beam(3), 190 / T_M
    sketch, cut = Diagram((-700, 18700), (-4900, 5400)), redistribute(found, 0.12)
    _envelope(sketch, found, scale, FAINT, filled=False)
    _envelope(sketch, cut, scale)
    sketch.line([0, 3 * L], [0, 0], MUTED, 1)
    sketch.label(L, scale * found.M_hog, sym("M_e = {M}", M=Q(found.M_hog, MOMENT)), "n", MUTED)
    sketch.label(L + 300, scale * cut.M_hog, sym("M = {M}", M=Q(cut.M_hog, MOMENT)), "e", bold=True)
    sketch.label(0.1 * L, -scale * cut.M_sag, _("still {M}", M=Q(cut.M_sag, MOMENT)), "se")
    return sketch


@figure
def deflection() -> Diagram:
    sketch, x = Diagram((-1300, 7300), (-1900, 1000)), np.linspace(0, L, 31)
    sketch.line([0, L], [0, 0], FAINT, 1.5, "dash")
    sketch.line(x, -700 * np.abs(np.sin(np.pi * x / L)) ** 1.5, INK, 3.5)
    for at, n, turn in ((0, 1, (110, 240)), (L, 2, (70, -60))):
        sketch.area([at, at - 150, at + 150], [0, -260, -260], PAPER, INK)
        sketch.arc((at, 0), 480, *turn, sym(f"M_{n}"), TENSION, arrow=True)
        sketch.label(at + (350 if n == 1 else -350), 50, sym(f"I_{n}"), "n")
    sketch.dimension((L / 2, -700), (L / 2, 0), -1, sym("Δ"))
    sketch.label(L / 2, -730, sym("M_m, I_m"), "s")
    sketch.dimension((0, -1200), (L, -1200), -150, sym("L"))
    return sketch
