"""The inputs of a pile cap, and the design that they ask for."""

from __future__ import annotations

from rcteach.core.member import NMM
from rcteach.core.text import _
from rcteach.core.units import CM, FORCE, MOMENT, RATIO, TONNE
from rcteach.design.footings.cap import CapDesign, PileCap, design_pile_cap
from rcteach.design.footings.loads import FactoredLoads
from rcteach.design.footings.piles import pattern, read_piles
from rcteach.labs import inputs
from rcteach.labs.c14_footings import common
from rcteach.labs.kit import Case, Number, Text, holding, optional

TM = MOMENT.kgf.size
SQUARE = "500mm:500mm,500mm:-500mm,-500mm:500mm,-500mm:-500mm"
DRIVEN = "580mm:560mm,500mm:-500mm,-500mm:500mm,-500mm:-500mm"


class Inputs(Case):
    def same_c1(self) -> float:
        return self.c1

    def pile_size(self) -> float:
        return self.dp

    def edge_counts(self) -> bool:
        return self.L is None or self.B is None

    Mx = Number(
        "Mx",
        _("factored moment, pressing +x down"),
        MOMENT,
        -40 * TM,
        40 * TM,
        default=0.0,
        step=TM,
        limits=(-1e11, 1e11),
        main=True,
    )
    n = holding(
        Number("n", _("number of piles"), RATIO, 2, 9, default=4.0, whole=True, limits=(2, 9), main=True), int | None
    )
    Pu = Number(
        "Pu",
        _("factored load"),
        FORCE,
        40 * TONNE,
        400 * TONNE,
        default=120 * TONNE,
        step=5 * TONNE,
        limits=(100.0, 1e8),
        main=True,
    )
    d = inputs.size("d", _("effective depth"), 50 * CM, 25 * CM, 110 * CM, step=25.0, limits=(50.0, 5000.0), main=True)
    piles = optional(Text("piles", _("piles, as x:y from the column"), read_piles, (SQUARE, DRIVEN, "45cm:0,-45cm:0")))
    My = Number(
        "My",
        _("factored moment, pressing +y down"),
        MOMENT,
        -40 * TM,
        40 * TM,
        default=0.0,
        step=TM,
        limits=(-1e11, 1e11),
    )
    dp = inputs.size("dp", _("size of a square pile"), 30 * CM, 18 * CM, 60 * CM, limits=(100.0, 2000.0))
    Ra = Number(
        "Ra",
        _("safe load of a pile"),
        FORCE,
        10 * TONNE,
        100 * TONNE,
        default=30 * TONNE,
        step=TONNE,
        limits=(100.0, 1e8),
    )
    factor = Number(
        "factor",
        _("factored load over service load"),
        RATIO,
        1.2,
        1.7,
        default=1.5,
        step=0.01,
        limits=(1.0, 2.0),
        symbol="γ",
    )
    c1 = common.column_side("c1", _("column, along x"), 40 * CM)
    c2 = common.column_side("c2", _("column, along y"), same_c1)
    h = optional(inputs.size("h", _("thickness"), None, 35 * CM, 120 * CM, limits=(130.0, 5000.0)))
    L = optional(common.side("L", _("cap, along x"), None))
    B = optional(common.side("B", _("cap, along y"), None))
    edge = inputs.size(
        "edge", _("from a pile's centre to the edge"), pile_size, 20 * CM, 80 * CM, symbol="", when=edge_counts
    )
    fc = common.fc()
    fy = inputs.fy(common.usual_fy)
    bar = common.bar()
    dowel = common.dowel()


def designed(x: Inputs, *, least: bool = False) -> CapDesign:
    """With the reader's piles and sizes, or else with the `least` that pass."""
    bar = None if x.bar == "auto" else x.bar
    cap = PileCap(c1=x.c1, c2=x.c2, dp=x.dp, Ra=x.Ra, fc=x.fc, fy=x.fy, bar=bar, dowel=x.dowel, units=NMM)
    if not least:
        piles = x.piles or pattern(x.code, x.n or 4, dp=x.dp)
        d = x.d if x.h is None or x.gave(Inputs.d) else None
        cap = cap.changed(piles=piles, d=d, h=x.h, L=x.L, B=x.B, edge=x.edge)
    return design_pile_cap(cap, FactoredLoads(Pu=x.Pu, Mx=x.Mx, My=x.My, factor=x.factor, units=NMM), code=x.code)
