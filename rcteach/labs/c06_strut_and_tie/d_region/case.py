"""The inputs of the three regions."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from rcteach.core.text import Msg, _
from rcteach.core.units import CM, FORCE, KSC, TONNE
from rcteach.design.trusses.tie import usual_bar
from rcteach.labs import inputs
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.kit import Case, Choice, Number

REGIONS = {"corbel": _("a corbel"), "pile-cap": _("a two-pile cap"), "hanger": _("a beam with a hanger")}
OF_ONE_REGION = ("y_node", "y_tie", "brace", "Pu", "Nu", "h", "h_tip", "b", "column", "w1", "end", "web", "anchorage",
                 "cover", "y_duct")  # fmt: skip


def only(*regions: str) -> Callable[[Inputs], bool]:
    def applies(x: Inputs) -> bool:
        return x.region in regions

    return applies


def each(*values: float | str) -> Callable[[Inputs], float | str]:
    """A default for each region, in the order of `REGIONS`."""

    def default(x: Inputs) -> float | str:
        return values[list(REGIONS).index(x.region)]

    return default


def length(
    name: str,
    label: Msg,
    default: float | tuple[float, ...] | Callable[[Inputs], float],
    low: float,
    high: float,
    least: float = 1,
    **more: Any,
) -> Number:
    """In cm, with one default or one for each region. It may be typed from `least` to ten times `high`."""
    more["limits"] = least * CM, 10 * high * CM
    if isinstance(default, tuple):
        return inputs.size(name, label, each(*(value * CM for value in default)), low * CM, high * CM, **more)
    return inputs.size(name, label, default if callable(default) else default * CM, low * CM, high * CM, **more)


class Inputs(Case):
    def stands(self) -> bool:
        """A mechanism has no forces, so nothing in it is sized."""
        return self.brace == "yes" or (self.region == "pile-cap" and abs(self.e) < 1e-6)

    def hangs(self) -> bool:
        return self.region == "hanger" and self.stands()

    def has_duct(self) -> bool:
        return self.region == "hanger" and self.duct > 0

    def by_schlaich(self) -> bool:
        return self.strengths == "schlaich" and self.stands()

    def counts_web_steel(self) -> bool:
        return self.strengths == "aci" and self.stands()

    def stirrup(self) -> float:
        return 0.0 if self.region == "pile-cap" else self.code.bars.stirrup_db

    def usual_pull(self) -> float:
        return 0.2 * self.Pu

    def usual_tip(self) -> float:
        return self.h / 2

    def usual_x_duct(self) -> float:
        return self.L - 35 * CM

    def usual_y_duct(self) -> float:
        return 0.75 * self.h

    def usual_size(self) -> str:
        return usual_bar(self.code, b=self.b, cover=self.cover, stirrup=self.stirrup())

    region = Choice("region", _("region"), REGIONS, main=True, resets=OF_ONE_REGION)
    a = length("a", _("load, from the column's face"), 25, 10, 60, main=True, when=only("corbel"))
    e = length("e", _("column, off centre"), 0, -40, 40, -400, main=True, when=only("pile-cap"))
    x_load = length(
        "x_load", _("load, from the left support"), 110, 30, 210, main=True, when=only("hanger"), symbol="x_load"
    )
    y_node = length(
        "y_node", _("compression node, from the face"), (7, 12, 10), 1, 30, 0.5, step=5.0, main=True, symbol="y_node"
    )
    brace = Choice("brace", _("diagonal or hanger"), {"yes": _("in place"), "no": _("left out")}, main=True)
    x_node = length(
        "x_node", _("node C, inside the column's face"), 8, 1, 20, 0.5, step=5.0, when=only("corbel"), symbol="x_node"
    )
    lean = length(
        "lean", _("top of the hanger, to the right of its foot"), 0, -60, 60, -600, when=only("hanger"), symbol=""
    )
    y_tie = length("y_tie", _("tie, from the face"), (7, 12, 9), 4, 25, step=5.0, symbol="y_tie")
    Pu = Number(
        "Pu",
        _("factored load"),
        FORCE,
        10 * TONNE,
        200 * TONNE,
        default=each(30 * TONNE, 100 * TONNE, 45 * TONNE),
        step=TONNE,
        limits=(1000.0, 1e8),
    )
    Nu = Number(
        "Nu",
        _("outward pull on the bearing"),
        FORCE,
        0,
        20 * TONNE,
        default=usual_pull,
        step=TONNE / 2,
        limits=(0.0, 1e8),
        when=only("corbel"),
    )
    h = length("h", _("overall depth"), (55, 90, 100), 30, 150, 10)
    b = length("b", _("thickness of the truss"), (35, 40, 30), 20, 80, 5, when=stands)
    h_tip = length("h_tip", _("depth at the tip"), usual_tip, 10, 55, when=only("corbel"), symbol="h_tip")
    column = length(
        "column", _("width of the column"), (45, 40, 40), 30, 80, 5, when=only("corbel", "pile-cap"), symbol=""
    )
    spacing = length("spacing", _("between the piles' centres"), 140, 80, 200, 10, when=only("pile-cap"), symbol="")
    pile = length("pile", _("width of a pile"), 40, 20, 60, 5, when=only("pile-cap"), symbol="")
    L = length("L", _("span"), 240, 150, 400, 30, when=only("hanger"))
    w_hanger = length("w_hanger", _("length over which the hanger is spread"), 35, 15, 60, symbol="", when=hangs)
    duct = length("duct", _("diameter of a duct"), 15, 0, 40, 0, when=only("hanger"), symbol="")
    x_duct = length("x_duct", _("duct, from the left support"), usual_x_duct, 20, 220, when=has_duct, symbol="x_duct")
    y_duct = length("y_duct", _("duct, above the soffit"), usual_y_duct, 20, 80, when=has_duct, symbol="y_duct")
    w1 = length("w1", _("length of the bearing"), (15, 20, 20), 10, 40, when=only("corbel", "hanger"))
    end = length("end", _("concrete beyond the bearing"), (10, 20, 30), 5, 60, 0, symbol="l_end")
    fc = inputs.fc(300 * KSC, when=stands)
    fy = inputs.fy(common.usual_fy, when=stands)
    strengths = common.strengths(when=stands)
    cracks = common.cracks(when=by_schlaich)
    web = Choice(
        "web",
        _("crack-control steel crosses the struts"),
        inputs.YES_NO,
        default=each("yes", "no", "yes"),
        when=counts_web_steel,
    )
    anchorage = common.anchorage(default=each("plate", "hook", "hook"), when=stands)
    cover = length("cover", _("clear cover"), (3, 7.5, 3), 2, 7.5, step=5.0, symbol="", when=stands)
    bar = common.bar(default=usual_size, when=stands)
