"""The building, its floors and its column."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.core.units import CM, FLOOR_AREA, FLOOR_LOAD, FORCE, KGF, MOMENT, RATIO, TONNE
from rcteach.design.columns.loads import MOST_STOREYS, RULES
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns import common
from rcteach.labs.kit import Case, Choice, Number, holding, optional

PER_M2 = KGF / 1e6
TALLEST = 20


class Inputs(Case):
    def shares_moment(self) -> bool:
        return self.M_joint > 0 and self.storeys > 1

    def usual_reduction(self) -> str:
        return self.code.columns.usual_reduction

    storeys = holding(
        Number(
            "storeys",
            _("storeys"),
            RATIO,
            1,
            TALLEST,
            default=12,
            whole=True,
            limits=(1, MOST_STOREYS),
            symbol="n",
            main=True,
        ),
        int,
    )
    wL = Number(
        "wL",
        _("live load on a floor"),
        FLOOR_LOAD,
        150 * PER_M2,
        500 * PER_M2,
        default=300 * PER_M2,
        step=10 * PER_M2,
        limits=(0.0, 5000 * PER_M2),
        main=True,
    )
    reduction = Choice("reduction", _("live-load reduction"), RULES, default=usual_reduction, main=True)
    A = Number(
        "A", _("floor area that the column carries"), FLOOR_AREA, 9e6, 80e6, default=30e6, step=1e6, limits=(1e6, 500e6)
    )
    wD = Number(
        "wD",
        _("dead load a level, with the frame"),
        FLOOR_LOAD,
        300 * PER_M2,
        1000 * PER_M2,
        default=600 * PER_M2,
        step=10 * PER_M2,
        limits=(50 * PER_M2, 5000 * PER_M2),
    )
    w_roof = Number(
        "w_roof",
        _("live load on the roof"),
        FLOOR_LOAD,
        30 * PER_M2,
        200 * PER_M2,
        default=100 * PER_M2,
        step=10 * PER_M2,
        limits=(0.0, 5000 * PER_M2),
        symbol="w_L,roof",
    )
    PW = Number("PW", _("axial load from wind, unfactored"), FORCE, 0, 300 * TONNE, default=0.0, limits=(0.0, 1e9))
    M_joint = Number(
        "M_joint", _("factored unbalanced moment at its top"), MOMENT, 0, 100e3 * TONNE, default=0.0, limits=(0.0, 1e11)
    )
    k_above = Number(
        "k_above",
        _("stiffness of the column above, over its own"),
        RATIO,
        0,
        2,
        default=1.0,
        limits=(0.0, 100.0),
        symbol="k_above/k",
        when=shares_moment,
    )
    h = optional(inputs.size("h", _("side of the column"), None, 20 * CM, 120 * CM))
    rho_t = Number("rho_t", _("steel ratio"), RATIO, 0.01, 0.08, default=0.02, step=0.001, limits=(0.01, 0.08))
    fc = inputs.fc()
    fy = common.fy()
