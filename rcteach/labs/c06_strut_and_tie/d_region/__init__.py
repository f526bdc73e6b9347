"""A corbel, a two-pile cap and a beam with a hanger, each a truss whose nodes the reader moves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from rcteach.core.text import Msg, _
from rcteach.core.units import CM, FORCE, KSC, TONNE
from rcteach.labs import inputs
from rcteach.labs.c06_strut_and_tie.d_region.calculation import calculate, stirrup_of
from rcteach.labs.c06_strut_and_tie.d_region.figure import steel, truss
from rcteach.labs.kit import Case, Choice, Lab, Number, Preset
from rcteach.labs.parts import tie
from rcteach.labs.parts.strut_strengths import cracks_input, strengths_input

REGIONS = {"corbel": _("a corbel"), "pile-cap": _("a two-pile cap"), "hanger": _("a beam with a hanger")}
OF_ONE_REGION = ("y_node", "y_tie", "brace", "Pu", "Nu", "h", "h_tip", "b", "column", "w1", "end", "web", "anchorage",
                 "cover", "y_duct")  # fmt: skip


def only(*regions: str) -> Callable[[Case], bool]:
    return lambda x: x.region in regions


def each(*values: Any, unit: Any = 1) -> Callable[[Case], Any]:
    """A default for each region, in the order of `REGIONS`."""
    return lambda x: values[list(REGIONS).index(x.region)] * unit


def length(name: str, label: Msg, default: Any, low: float, high: float, least: float = 1, **more: Any) -> Number:
    """In cm. It may be typed from `least` to ten times `high`."""
    usual = each(*default, unit=CM) if isinstance(default, tuple) else default if callable(default) else default * CM
    return inputs.size(name, label, usual, low * CM, high * CM, limits=(least * CM, 10 * high * CM), **more)


def stands(x: Case) -> bool:
    """A mechanism has no forces, so nothing in it is sized."""
    return bool(x.brace == "yes" or (x.region == "pile-cap" and abs(x.e) < 1e-6))


def has_duct(x: Case) -> bool:
    return bool(x.region == "hanger" and x.duct > 0)


LAB = Lab(
    "d-region",
    6,
    _("Draw your own truss"),
    inputs=(
        Choice("region", _("region"), REGIONS, main=True, resets=OF_ONE_REGION),
        length("a", _("load, from the column's face"), 25, 10, 60, main=True, when=only("corbel")),
        length("e", _("column, off centre"), 0, -40, 40, -400, main=True, when=only("pile-cap")),
        length("x_load", _("load, from the left support"), 110, 30, 210, main=True, when=only("hanger"),
               symbol="x_load"),
        length("y_node", _("compression node, from the face"), (7, 12, 10), 1, 30, 0.5, step=5.0, main=True,
               symbol="y_node"),
        Choice("brace", _("diagonal or hanger"), {"yes": _("in place"), "no": _("left out")}, main=True),
        length("x_node", _("node C, inside the column's face"), 8, 1, 20, 0.5, step=5.0, when=only("corbel"),
               symbol="x_node"),
        length("lean", _("top of the hanger, to the right of its foot"), 0, -60, 60, -600, when=only("hanger"),
               symbol=""),
        length("y_tie", _("tie, from the face"), (7, 12, 9), 4, 25, step=5.0, symbol="y_tie"),
        Number("Pu", _("factored load"), FORCE, 10 * TONNE, 200 * TONNE, default=each(30, 100, 45, unit=TONNE),
               step=TONNE, limits=(1000.0, 1e8)),
        Number("Nu", _("outward pull on the bearing"), FORCE, 0, 20 * TONNE, default=lambda x: 0.2 * x.Pu,
               step=TONNE / 2, limits=(0.0, 1e8), when=only("corbel")),
        length("h", _("overall depth"), (55, 90, 100), 30, 150, 10),
        length("b", _("thickness of the truss"), (35, 40, 30), 20, 80, 5, when=stands),
        length("h_tip", _("depth at the tip"), lambda x: x.h / 2, 10, 55, when=only("corbel"), symbol="h_tip"),
        length("column", _("width of the column"), (45, 40, 40), 30, 80, 5, when=only("corbel", "pile-cap"), symbol=""),
        length("spacing", _("between the piles' centres"), 140, 80, 200, 10, when=only("pile-cap"), symbol=""),
        length("pile", _("width of a pile"), 40, 20, 60, 5, when=only("pile-cap"), symbol=""),
        length("L", _("span"), 240, 150, 400, 30, when=only("hanger")),
        length("w_hanger", _("length over which the hanger is spread"), 35, 15, 60, symbol="",
               when=lambda x: x.region == "hanger" and stands(x)),
        length("duct", _("diameter of a duct"), 15, 0, 40, 0, when=only("hanger"), symbol=""),
        length("x_duct", _("duct, from the left support"), lambda x: x.L - 35 * CM, 20, 220, when=has_duct,
               symbol="x_duct"),
        length("y_duct", _("duct, above the soffit"), lambda x: 0.75 * x.h, 20, 80, when=has_duct, symbol="y_duct"),
        length("w1", _("length of the bearing"), (15, 20, 20), 10, 40, when=only("corbel", "hanger")),
        length("end", _("concrete beyond the bearing"), (10, 20, 30), 5, 60, 0, symbol="l_end"),
        inputs.fc(300 * KSC, when=stands),
        inputs.fy(when=stands),
        strengths_input(when=stands),
        cracks_input(when=lambda x: x.strengths == "schlaich" and stands(x)),
        Choice("web", _("crack-control steel crosses the struts"), inputs.YES_NO, default=each("yes", "no", "yes"),
               when=lambda x: x.strengths == "aci" and stands(x)),
        tie.anchorage_input(default=each("plate", "hook", "hook"), when=stands),
        length("cover", _("clear cover"), (3, 7.5, 3), 2, 7.5, step=5.0, symbol="", when=stands),
        Choice("bar", _("bar size"), {name: name for name in tie.SIZES}, when=stands,
               default=lambda x: tie.usual_bar(x, stirrup_of(x))),
    ),
    presets=(
        Preset(_("Example 4: a corbel"), "eit", region="corbel"),
        Preset(_("A node too near the corner"), region="corbel", x_node="3cm", y_node="3cm"),
        Preset(_("A cap whose top strut sticks out"), region="pile-cap", y_node="2cm"),
        Preset(_("An off-centre column, and no diagonal"), region="pile-cap", e="15cm", brace="no"),
        Preset(_("A beam with no hanger"), region="hanger", brace="no"),
        Preset(_("A duct in the way"), region="hanger", x_duct="180cm", y_duct="50cm"),
        Preset(_("A strut that is too flat"), region="hanger", x_load="55cm", duct="0cm"),
    ),
    calculate=calculate,
    draw=lambda x, model: [truss(x, model), steel(x, model)],
)  # fmt: skip
