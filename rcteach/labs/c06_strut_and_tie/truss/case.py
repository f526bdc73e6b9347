"""The inputs of the seven regions, and the region that they describe."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import CM, FORCE, KSC, MOMENT, TONNE
from rcteach.design.trusses import regions
from rcteach.design.trusses.drawing import LONGEST, Drawing, read_drawing
from rcteach.design.trusses.drawn import Brief
from rcteach.design.trusses.region import Region
from rcteach.design.trusses.tie import usual_bar
from rcteach.labs import inputs
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.kit import Case, Choice, Number, Text

REGIONS = {
    "deep-beam": _("a deep beam"),
    "wall": _("a wall with an opening"),
    "dapped-end": _("a dapped end"),
    "corbel": _("a corbel"),
    "pile-cap": _("a two-pile cap"),
    "anchorage": _("an anchorage zone"),
    "corner": _("a frame's corner"),
}
# Each region's usual sizes, in cm. It has no use for one that it lacks.
SIZES: dict[str, dict[str, float]] = {
    "deep-beam": {"h": 160, "b": 30, "L": 300, "a": 130, "w1": 30, "end": 35},
    "wall": {"h": 280, "b": 30, "L": 400, "a": 260, "w1": 30, "end": 35,
             "x_open": 40, "y_open": 40, "w_open": 90, "h_open": 80},
    "dapped-end": {"h": 100, "b": 30, "L": 240, "a": 120, "w1": 20, "end": 10, "dap": 45},
    "corbel": {"h": 60, "b": 30, "a": 30, "w1": 20, "end": 10, "column": 60},
    "pile-cap": {"h": 100, "b": 40, "L": 160, "a": 80, "w1": 40, "end": 35, "column": 50},
    "anchorage": {"h": 100, "b": 30, "w1": 30},
    "corner": {"h": 70, "b": 30, "column": 60},
}  # fmt: skip
LOADS = {"deep-beam": 60, "wall": 80, "dapped-end": 40, "corbel": 20, "pile-cap": 80, "anchorage": 100}  # t
OF_ONE_REGION = (
    *dict.fromkeys(name for sizes in SIZES.values() for name in sizes),
    "Pu",
    "anchorage",
    "cover",
    "model",
)


def length(name: str, label: Msg, low: float, high: float, **more: Any) -> Number:
    """In cm, with the default and the use that `SIZES` gives it."""

    def usual(x: Inputs) -> float:
        return SIZES[x.region].get(name, low) * CM

    def applies(x: Inputs) -> bool:
        return name in SIZES[x.region]

    more = {"step": 5 * CM, "limits": (min(low, 20) * CM, 3 * high * CM), **more}
    return inputs.size(name, label, usual, low * CM, high * CM, when=applies, **more)


class Inputs(Case):
    def is_corner(self) -> bool:
        return self.region == "corner"

    def is_loaded(self) -> bool:
        return self.region in LOADS

    def usual_load(self) -> float:
        return LOADS.get(self.region, 10) * TONNE

    def usual_anchorage(self) -> str:
        return "plate" if self.region in ("dapped-end", "corbel") else "hook"

    def usual_cover(self) -> float:
        return (7.5 if self.region == "pile-cap" else 3) * CM

    def usual_size(self) -> str:
        return usual_bar(self.code, b=self.b, cover=self.cover, stirrup=self.code.bars.stirrup_db)

    def chosen(self) -> Region:
        span = {"L": self.L, "h": self.h, "a": self.a, "P": self.Pu, "w": self.w1, "end": self.end}
        opening = (self.x_open, self.y_open, self.x_open + self.w_open, self.y_open + self.h_open)
        M = self.Mu if self.moment == "closing" else -self.Mu
        makers: dict[str, Callable[[], Region]] = {
            "deep-beam": lambda: regions.deep_beam(**span),
            "wall": lambda: regions.wall(**span, opening=opening),
            "dapped-end": lambda: regions.dapped_end(**span, dap=self.dap),
            "corbel": lambda: regions.corbel(
                h=self.h, a=self.a, P=self.Pu, w=self.w1, end=self.end, column=self.column
            ),
            "pile-cap": lambda: regions.pile_cap(**span, column=self.column),
            "anchorage": lambda: regions.anchorage_zone(h=self.h, P=self.Pu, w=self.w1),
            "corner": lambda: regions.frame_corner(h=self.h, column=self.column, M=M),
        }
        return makers[self.region]()

    def reference(self) -> Drawing | None:
        """An impossible region has none, and says why when it is worked out."""
        try:
            return self.chosen().reference
        except InputError:
            return None

    def brief(self) -> Brief:
        return Brief(
            region=self.chosen(),
            b=self.b,
            fc=self.fc,
            fy=self.fy,
            cover=self.cover,
            anchorage=self.anchorage,
            bar=self.bar if self.gave(Inputs.bar) else None,
        )

    region = Choice("region", _("region"), REGIONS, main=True, resets=OF_ONE_REGION)
    a = length("a", _("position of the load"), 30, 270, main=True, limits=(50.0, 30_000.0))
    Pu = Number(
        "Pu",
        _("factored load"),
        FORCE,
        10 * TONNE,
        200 * TONNE,
        default=usual_load,
        step=TONNE,
        limits=(1000.0, 1e8),
        main=True,
        when=is_loaded,
    )
    moment = Choice(
        "moment",
        _("the moment"),
        {"closing": _("closes the corner"), "opening": _("opens the corner")},
        main=True,
        when=is_corner,
    )
    Mu = Number(
        "Mu",
        _("factored moment"),
        MOMENT,
        2e3 * TONNE,
        40e3 * TONNE,
        default=12e3 * TONNE,
        step=1e3 * TONNE,
        limits=(1e6, 1e11),
        main=True,
        when=is_corner,
    )
    L = length("L", _("span"), 100, 800, step=10 * CM)
    h = length("h", _("overall depth"), 40, 500)
    b = length("b", _("thickness of the truss"), 20, 80, limits=(100.0, 3000.0))
    w1 = length("w1", _("length of the bearing"), 10, 60)
    end = length("end", _("concrete beyond the bearing"), 5, 60, symbol="l_end")
    column = length("column", _("width of the column"), 30, 120, symbol="")
    dap = length("dap", _("height of the notch"), 15, 100, symbol="")
    x_open = length("x_open", _("opening, from the left support"), 0, 700, symbol="")
    y_open = length("y_open", _("opening, above the soffit"), 10, 400, symbol="")
    w_open = length("w_open", _("width of the opening"), 20, 300, symbol="")
    h_open = length("h_open", _("height of the opening"), 20, 300, symbol="")
    fc = inputs.fc(300 * KSC)
    fy = inputs.fy(common.usual_fy)
    anchorage = common.anchorage(default=usual_anchorage)
    cover = inputs.size("cover", _("clear cover"), usual_cover, 20, 75, step=5.0, limits=(10.0, 150.0), symbol="")
    bar = common.bar(default=usual_size)
    model = Text(
        "model",
        _("the truss, as text"),
        read_drawing,
        ("-", "AB AC BC"),
        default=reference,
        longest=LONGEST,
    )
