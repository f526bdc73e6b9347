"""A direction and a nominal load, or else factored forces; and the section."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.core.units import ANGLE, FORCE, MOMENT, TONNE
from rcteach.design.columns.cage import Faces
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns import common
from rcteach.labs.kit import Case, Number, holding, optional


class Inputs(Case):
    def loaded(self) -> bool:
        return self.Mux is not None or self.Muy is not None

    angle = optional(
        Number(
            "angle",
            _("direction of the moment"),
            ANGLE,
            0,
            90,
            default=30.0,
            step=1,
            limits=(-360.0, 360.0),
            symbol="θ",
            main=True,
        )
    )
    P = optional(
        Number(
            "P",
            _("axial load at failure"),
            FORCE,
            0,
            650 * TONNE,
            default=250 * TONNE,
            limits=(-1e10, 1e10),
            symbol="P_n",
            main=True,
        )
    )
    b = common.b()
    h = common.h()
    bars = common.bars("10DB25")
    faces = holding(common.faces(default="four"), Faces)
    inset = common.inset()
    fc = inputs.fc()
    fy = common.fy()
    Pu = optional(Number("Pu", _("factored load"), FORCE, 0, 400 * TONNE, limits=(-1e10, 1e10)))
    Mux = optional(Number("Mux", _("factored moment about x"), MOMENT, 0, 60e3 * TONNE, limits=(-1e13, 1e13)))
    Muy = optional(Number("Muy", _("factored moment about y"), MOMENT, 0, 60e3 * TONNE, limits=(-1e13, 1e13)))
