"""A deep beam as a tied arch: its struts, tie, nodes and bearings to scale, and which of them fails first."""

from __future__ import annotations

from rcteach.codes.bars import DIAMETERS
from rcteach.core.text import _
from rcteach.core.units import ANGLE, AREA, CM, FORCE, KSC, LENGTH, RATIO, TONNE
from rcteach.labs import inputs
from rcteach.labs.c06_strut_and_tie.deep_beam.calculation import calculate
from rcteach.labs.c06_strut_and_tie.deep_beam.charts import A_OVER_D, L_OVER_D, against_span, usage
from rcteach.labs.c06_strut_and_tie.deep_beam.elevation import close_up, elevation
from rcteach.labs.c06_strut_and_tie.deep_beam.geometry import span_applies
from rcteach.labs.c06_strut_and_tie.deep_beam.rules import widest_spacing
from rcteach.labs.kit import Case, Choice, Lab, Number, Preset
from rcteach.labs.parts import tie
from rcteach.labs.parts.strut_strengths import cracks_input, strengths_input

WORKED = {"loading": "uniform", "L": "200cm", "h": "100cm", "b": "20cm", "d": "90cm", "w1": "20cm", "fc": "300ksc",
          "rho": "0.01", "strengths": "schlaich"}  # fmt: skip


def point(x: Case) -> bool:
    return bool(x.loading == "point")


def uniform(x: Case) -> bool:
    return not point(x)


def usual_loading(x: Case) -> str:
    """A span by itself means a uniform load. With a shear span it is that of two point loads."""
    return "uniform" if x.given & {"L", "L_over_d"} and not x.given & {"a", "a_over_d"} else "point"


def tie_height(x: Case) -> float:
    """Centred on the steel and reaching the soffit, unless that leaves no room for the arch."""
    height = 2 * (x.h - x.d)
    return float(height if height < x.d else x.d / 2)


def has_web(x: Case) -> bool:
    return bool(x.web != "none")


LAB = Lab(
    "deep-beam",
    6,
    _("A deep beam as a tied arch"),
    inputs=(
        Number("a_over_d", _("shear span"), RATIO, *A_OVER_D, default=1.0, step=0.02, limits=(0.1, 10.0), main=True,
               when=point),
        Number("L_over_d", _("span"), RATIO, *L_OVER_D, default=3.0, step=0.05, limits=(0.4, 40.0), main=True,
               when=lambda x: uniform(x) or ("L_over_d" in x.given and span_applies(x))),
        inputs.rho(0.008, 0.002, 0.015, main=True),
        Choice("loading", _("load"), {"point": _("two point loads"), "uniform": _("uniform")}, main=True,
               default=usual_loading),
        strengths_input(main=True),
        cracks_input(),
        inputs.fc(300 * KSC),
        inputs.fy(),
        inputs.b(20 * CM),
        inputs.size("d", _("effective depth"), 90 * CM, 50 * CM, 300 * CM, limits=(100.0, 20_000.0)),
        inputs.size("h", _("overall depth"), lambda x: x.d / 0.9, 55 * CM, 330 * CM, limits=(110.0, 25_000.0)),
        Number("a", _("from support to load"), LENGTH, 40 * CM, 270 * CM, limits=(20.0, 1e5), when=point),
        inputs.span(None, 90 * CM, 580 * CM, limits=(100.0, 2e5),  # type: ignore[arg-type]
                    when=lambda x: uniform(x) or ("L" in x.given and span_applies(x))),
        inputs.size("w1", _("bearing at the support"), 20 * CM, 10 * CM, 40 * CM, limits=(20.0, 5000.0)),
        inputs.size("w_load", _("bearing under each load"), lambda x: x.w1, 10 * CM, 40 * CM, limits=(20.0, 5000.0),
                    when=point),
        inputs.size("gap", _("between the loads"), lambda x: max(x.d / 2, x.w_load), 20 * CM, 200 * CM, symbol="",
                    limits=(20.0, 5e4), when=lambda x: point(x) and ("gap" in x.given or not span_applies(x))),
        inputs.size("w3", _("height of the tie"), tie_height, 4 * CM, 40 * CM, limits=(10.0, 10_000.0)),
        Number("As", _("tension steel"), AREA, 4 * CM**2, 60 * CM**2, limits=(10.0, 1e6)),
        tie.anchorage_input(),
        inputs.size("end", _("beam beyond the bearing"), 30 * CM, 0, 80 * CM, limits=(0.0, 5000.0), symbol="l_end"),
        inputs.size("cover", _("clear cover"), 3 * CM, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol=""),
        Choice("web", _("web steel, in each face"), {"DB10": "DB10", "DB12": "DB12", "DB16": "DB16", "RB6": "RB6",
                                                     "RB9": "RB9", "none": _("none")}),
        Choice("bar", _("bar size"), {name: name for name in tie.SIZES},
               default=lambda x: tie.usual_bar(x, DIAMETERS.get(x.web, 0.0))),
        inputs.size("s", _("spacing of the vertical bars"), lambda x: widest_spacing(x, True), 5 * CM, 45 * CM,
                    limits=(20.0, 2000.0), when=has_web),
        inputs.size("sh", _("spacing of the horizontal bars"), lambda x: widest_spacing(x, False), 5 * CM, 45 * CM,
                    limits=(20.0, 2000.0), when=has_web),
        Number("theta", _("strut angle, if not from equilibrium"), ANGLE, 15, 75, step=0.5, limits=(3.0, 87.0)),
        Number("Vu", _("factored shear at the support"), FORCE, 0, 120 * TONNE, limits=(0.0, 1e9)),
    ),
    either=(("a_over_d", "a"), ("L_over_d", "L"), ("rho", "As")),
    presets=(
        Preset(_("Example 2: a uniform load, with θ given as 56°"), "eit", **WORKED, theta="56"),
        Preset(_("Example 2, with θ from equilibrium"), "eit", **WORKED),
        Preset(_("Straight bars that pull out"), "eit", a_over_d="0.8", anchorage="straight", end="10cm"),
        Preset(_("A tie in too shallow a band"), "eit", a_over_d="0.6", h="96cm", w1="35cm", bar="DB32"),
        Preset(_("No web steel, under ACI 318-19"), "aci318-19", a_over_d="1.2", web="none"),
        Preset(_("Too slender for one strut"), "eit", a_over_d="2.4"),
    ),
    calculate=calculate,
    draw=lambda x, model: [elevation(x, model), close_up(x, model), usage(model), against_span(x, model)],
)  # fmt: skip
