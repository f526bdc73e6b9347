"""The compression zone under its rectangle, the eight laws, and the laws over the prism tests and the beam tests."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from rcteach.codes import Code
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import KSC, MOMENT, PERCENT, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still, style
from rcteach.drawing.style import COMPRESSION, FAINT, INK, MUTED, tint
from rcteach.labs.c03_stress_blocks.stress_block.calculation import PLOTS, Inputs, Prediction, laws_under, steel_of
from rcteach.labs.over_tests import draw_tests
from rcteach.mechanics.materials import Law
from rcteach.research import flexure
from rcteach.research.data import load
from rcteach.research.laws import Factors
from rcteach.research.materials import HOGNESTAD

Found = dict[str, Prediction]


def _columns(k: dict[str, Any]) -> dict[str, Any]:
    return {**k, "k1k3": k["k1"] * k["k3"], "k2_over_k1k3": k["k2"] / (k["k1"] * k["k3"])}


def _outline(law: Law) -> tuple[np.ndarray, np.ndarray]:
    """Strains up to crushing, with both sides of any jump, and their stresses over f′c."""
    eps = np.concatenate([np.linspace(0, law.eps_u, 41), law.kinks, np.add(law.kinks, 1e-9)])
    eps = np.sort(eps[eps <= law.eps_u])
    return eps, law.stress(eps) / law.fc


def compression(x: Inputs, found: Found) -> Panel:
    """Depth is in units of c, and stress in units of f′c."""
    chosen, block = found[x.law].zone, found["aci"].zone
    law = chosen.law
    sketch = Sketch("zone", _("The compression zone at crushing"), (-0.78, 2.0), (-1.22, 0.2), span=6, height=23)
    axis, width = -0.56, 90 * law.eps_u
    with sketch.marked(given=True):
        sketch.area([axis, axis + width, axis], [0, 0, -1], tint(COMPRESSION, 0.12), COMPRESSION)
        sketch.label(axis + 0.12, 0.02, sym("ε_u = {e}", e=Q(law.eps_u, digits=3)), "n", COMPRESSION)
    sketch.dimension((axis, -1), (axis, 0), 0.07, sym("c"))
    eps, stress = _outline(law)
    sketch.area([*stress, 0], [*(eps / law.eps_u - 1), 0], tint(COMPRESSION, 0.25), COMPRESSION, 2.5)
    with sketch.marked(given=True):
        sketch.line([axis, 1.95], [-1, -1], INK, 1, "dashdot")
        sketch.label(1.95, -1, _("neutral axis"), "sw", MUTED)
    depth, force = 2 * chosen.k2, chosen.k1 * chosen.k3
    alpha = force / depth
    sketch.line([0, alpha, alpha, 0, 0], [0, 0, -depth, -depth, 0], INK, 2)
    sketch.label(alpha / 2 + 0.1, 0.02, sym("α·f′_c = {a}·f′_c", a=f"{alpha:.2f}"), "n")
    with sketch.marked(given=False):
        sketch.dimension((0, -depth), (0, 0), 0.07, sym("β·c = {b}·c", b=f"{depth:.2f}"), INK)
    sketch.points(alpha / 2, -chosen.k2, INK, 9, "circle-cross-open")
    sketch.line([alpha / 2, 1.06], [-chosen.k2] * 2, INK, 1, "dot", top=True)
    sketch.arrow((1.06 + 0.6 * force, -chosen.k2), (1.06, -chosen.k2), COMPRESSION, width=3)
    resultant = _("C = {force}·f′_c·b·c\nat {depth}·c", force=Q(force, digits=3), depth=Q(chosen.k2, digits=3))
    sketch.label(1.08, 0.04 - chosen.k2, resultant, "ne", COMPRESSION, bold=True)
    if x.law != "aci":
        sketch.line([0, block.k3, block.k3], [-block.k1, -block.k1, 0], MUTED, 1.5, "dot")
        sketch.arrow((1.6 + 0.6 * block.k3 * block.k1 * 0.9, -block.k2), (1.6, -block.k2), MUTED, width=1.5)
        pushes, at = Q(block.k3 * block.k1, digits=3), Q(block.k2, digits=3)
        text = _("ACI block, dotted:\n{force} at {depth}·c", force=pushes, depth=at)
        sketch.label(2.0, -0.06 - max(chosen.k2, block.k2), text, "sw", MUTED)
    with sketch.marked(given=True):
        sketch.label(axis + 0.1, -1.03, _("strain"), "s", MUTED)
        sketch.label(0.4, -1.03, _("stress"), "s", MUTED)
    return sketch


def curves(x: Inputs, found: Found) -> Panel:
    chart = Chart(
        "laws",
        _("The eight laws at this strength"),
        Axis(_("strain"), 0, 0.004),
        Axis(sym("f/f′_c"), 0, 1.15),
        height=18,
    )
    for index, (id, entry) in enumerate(laws_under(x.code).items()):
        if id in found:
            eps, stress = _outline(found[id].zone.law)
            chart.curve(
                eps,
                stress,
                width=4 if id == x.law else 1.5,
                inside=entry.inside(x.fc),
                name=entry.name,
                **style.series(index),
            )
    law = found[x.law].zone.law
    chart.here(law.eps_u, float(law.stress(law.eps_u)) / x.fc, sym("ε_u"), "e")
    return chart


@lru_cache(maxsize=64)
def _over_strength(code: Code, id: str, reach: float) -> tuple[Factors, np.ndarray]:
    entry, fc = laws_under(code)[id], np.arange(140, reach / KSC + 1, 20) * KSC
    fc = fc[entry.defined(fc)]
    return entry.factors(fc), entry.inside(fc)


def prisms(x: Inputs, found: Found) -> Panel:
    plot, reach, steel = PLOTS[x.plot], still(Inputs.fc.high, x.fc), {"fy": x.fy, "eps_y": steel_of(x).eps_y}
    zone = found[x.law].zone
    now = plot.of(_columns({"k1": zone.k1, "k2": zone.k2, "k3": zone.k3, "eps_u": zone.eps_u, "fc": x.fc}) | steel)
    high = still(plot.high * (4000 * KSC / x.fy if x.plot == "rho_b" else 1), now)
    chart = Chart(
        "prisms",
        _("The laws over the prism tests"),
        Axis(sym("f′_c"), 0, reach, STRESS),
        Axis(sym(plot.sign), plot.low if now > plot.low else 0, high),
        height=21,
    )
    for index, (id, entry) in enumerate(laws_under(x.code).items()):
        k, inside = _over_strength(x.code, id, reach)
        chart.curve(
            k.fc,
            plot.of(_columns(k._asdict()) | steel),
            width=4 if id == x.law else 1.5,
            inside=inside,
            name=entry.name,
            **style.series(index),
        )
    if x.plot == "k2_over_k1k3":
        chart.horizontal(flexure.K2_OVER_K1K3_DESIGN, _("0.65 for design"), side="ne")
    draw_tests(chart, load("stress_block_tests"), lambda t: (t.fc, plot.of({**t.columns, **steel})))
    chart.points(HOGNESTAD["fc"], plot.of(_columns(HOGNESTAD) | steel), MUTED, 7, "square", name=sym("Hognestad"))
    chart.here(x.fc, now, Q(now, digits=3), "n")
    return chart


def beams(x: Inputs, found: Found) -> Panel:
    index, unit = x.rho * x.fy / x.fc, x.fc * x.b * x.d**2
    reach = still(0.6, index)
    chart = Chart(
        "beams",
        _("The laws over the beam tests"),
        Axis(sym("ρ·f_y/f′_c"), 0, reach),
        Axis(sym("M_n/(f′_c·b·d²)"), 0, still(0.42, found[x.law].Mn / unit)),
        height=19,
    )
    for id in sorted(found, key=lambda id: id == x.law):
        rho = np.sort([*np.linspace(1e-4, reach, 24) * x.fc / x.fy, found[id].rho_b])
        zone = found[id].zone
        Mn = zone.moment(rho=rho, fs=zone.steel_stress(QUIET, steel_of(x), rho=rho), b=x.b, d=x.d)
        entry = laws_under(x.code)[id]
        if id == x.law:
            color = style.series(list(laws_under(x.code)).index(id))["color"]
            chart.curve(rho * x.fy / x.fc, Mn / unit, color, 3, inside=entry.inside(x.fc), name=entry.name)
        elif entry.inside(x.fc):
            chart.line(rho * x.fy / x.fc, Mn / unit, FAINT, 1.2, name=_("the other laws"))
    chart.vertical(found[x.law].rho_b * x.fy / x.fc, sym("ρ_b"), side="ne")
    chart.here(index, found[x.law].Mn / unit, Q(found[x.law].Mn, MOMENT), "se")
    draw_tests(
        chart,
        load("flexure_beams"),
        lambda t: (t.rho * t.fy / t.fc, t.Mu / (t.fc * t.b * t.d**2)),
        own=x.own,
        about={"fc": STRESS, "rho": PERCENT, "Mu": MOMENT},
    )
    return chart


def draw(x: Inputs, found: Found) -> list[Panel]:
    return [panel(x, found) for panel in (compression, prisms, curves, beams)]
