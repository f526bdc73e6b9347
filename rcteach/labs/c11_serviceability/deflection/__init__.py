"""A cracked beam's deflection, at once and with time, against its limits."""

from __future__ import annotations

from dataclasses import replace

from rcteach.core.text import _, sym
from rcteach.core.units import AREA, CM, FORCE, KSC, LINE_LOAD, MONTHS, PERCENT, RATIO, TONNE
from rcteach.labs import inputs
from rcteach.labs.c11_serviceability.deflection import calculation
from rcteach.labs.c11_serviceability.deflection.calculation import FINAL, METHODS, SUPPORTS, Model
from rcteach.labs.c11_serviceability.deflection.figure import SLENDERNESS, draw
from rcteach.labs.kit import Calc, Case, Choice, Lab, Number, Preset

_EXAMPLE = {"b": "30cm", "d": "44cm", "h": "50cm", "bars": "3DB25", "fc": "240ksc", "L": "7m", "wD": "1.2t/m",
            "wL": "0.8t/m"}  # fmt: skip


def calculate(x: Case, calc: Calc) -> Model:
    calc.span("L_over_d", *SLENDERNESS[x.support])
    return calculation.calculate(x, calc)


LAB = Lab(
    "deflection",
    11,
    _("Deflection"),
    inputs=(
        Choice("support", _("supports"), {name: SUPPORTS[name] for name in SLENDERNESS}),
        Number("L_over_d", _("span over depth"), RATIO, *SLENDERNESS["simple"], step=0.1, limits=(1, 60), main=True,
               default=lambda x: 6.5 if x.support == "cantilever" else 16.0),
        inputs.fc(280 * KSC, high=840 * KSC, main=True),
        Number("t", _("time under load"), MONTHS, 0, FINAL, default=FINAL, step=1, limits=(0, 1200), main=True),
        Choice("partitions", _("partitions"), {"sturdy": _("sturdy or none"), "fragile": _("fragile")}, main=True),
        replace(inputs.span(), default=None),
        inputs.b(),
        inputs.d(),
        inputs.h(),
        inputs.bars("3DB25"),
        Number("As", _("tension steel"), AREA, 2 * CM**2, 80 * CM**2, limits=(10.0, 1e6)),
        replace(inputs.rho(low=0.003, high=0.03), default=None),
        Number("As_top", _("compression steel"), AREA, 0, 30 * CM**2, default=0.0, limits=(0.0, 1e6)),
        inputs.size("d_top", _("depth of the compression steel"), 6 * CM, 4 * CM, 15 * CM, limits=(10.0, 5000.0),
                    when=lambda x: x.As_top > 0),
        inputs.fy(),
        Number("wD", _("dead load, with the beam's weight"), LINE_LOAD, 0, TONNE / 200, default=1.2 * TONNE / 1000,
               limits=(0.0, 5e3)),
        Number("wL", _("live load"), LINE_LOAD, 0, TONNE / 200, default=0.8 * TONNE / 1000, limits=(0.0, 5e3)),
        Number("P", _("live point load, at midspan or the tip"), FORCE, 0, 10 * TONNE, default=0.0, limits=(0.0, 1e8)),
        Number("sustained", _("share of the live load that stays"), PERCENT, 0, 1, default=0.0, step=0.05,
               limits=(0, 1), symbol="s"),
        Choice("member", _("the beam carries"), {"floor": _("a floor"), "roof": _("a flat roof")}),
        Number("t0", _("time when the partitions are fixed"), MONTHS, 0, 12, default=0.0, step=1, limits=(0, 1200)),
        Choice("method", _("long-term method"), METHODS),
        Number("eps_sh_u", _("ultimate shrinkage"), RATIO, 0.0002, 0.0008, default=0.0004, step=0.00002,
               limits=(0, 0.002)),
        Choice("modulus", _("modulus of the concrete"), {"code": _("the code's"), "carrasquillo": sym("Carrasquillo")}),
    ),
    either=(("L_over_d", "L"), ("bars", "As", "rho")),
    presets=(
        Preset(_("Example 1: a 7 m span with 3DB25"), "eit", **_EXAMPLE),
        Preset(_("Example 1 under fragile partitions"), "eit", **_EXAMPLE, partitions="fragile"),
        Preset(_("Cured by top steel and a wait"), "eit", **_EXAMPLE, partitions="fragile", As_top="14.73cm2", t0=3),
        Preset(_("Lightly reinforced, just cracked"), "eit", b="30cm", d="44cm", bars="3DB16", L="6m", wD="0.7t/m",
               wL="0.3t/m"),
        Preset(_("High-strength concrete"), fc="700ksc", modulus="carrasquillo", method="nilson", L_over_d=17),
        Preset(_("A cantilever"), support="cantilever", L="3m", method="branson"),
    ),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
