"""The load, the section and the kind of chart."""

from __future__ import annotations

from rcteach.codes.topics.columns import Ties
from rcteach.core.text import _
from rcteach.core.units import FORCE, MOMENT, RATIO, TONNE
from rcteach.design.columns.cage import Faces
from rcteach.design.columns.steel import ALL_SIZES, GAMMAS
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns import common
from rcteach.labs.kit import Case, Choice, Number, holding


class Inputs(Case):
    def is_rectangle(self) -> bool:
        return self.shape == "rectangle"

    def usual_ties(self) -> Ties:
        return "tied" if self.is_rectangle() else "spiral"

    def leaves_factor_out(self) -> bool:
        return self.with_phi == "no" and common.has_nominal(self)

    Mu = Number(
        "Mu",
        _("factored moment"),
        MOMENT,
        0,
        100e3 * TONNE,
        default=45e3 * TONNE,
        step=1e3 * TONNE,
        limits=(-1e12, 1e12),
        main=True,
    )
    Pu = Number(
        "Pu",
        _("factored load"),
        FORCE,
        0,
        600 * TONNE,
        default=300 * TONNE,
        step=5 * TONNE,
        limits=(0.0, 1e9),
        main=True,
    )
    gamma = Number("gamma", _("spread of the bars"), RATIO, 0.6, 0.85, default=0.8, step=0.01, limits=GAMMAS, main=True)
    fc = inputs.fc(main=True)
    fy = common.fy()
    shape = common.shape()
    b = common.b(when=is_rectangle)
    h = common.h()
    ties = holding(common.ties(default=usual_ties), Ties)
    faces = holding(common.faces(default="four", when=is_rectangle), Faces)
    bar = inputs.BarSize("bar", _("bar size"), {"any": _("any"), **{name: name for name in ALL_SIZES}})
    with_phi = Choice(
        "with_phi",
        _("the chart includes the strength reduction factor"),
        inputs.YES_NO,
        default="yes",
        when=common.has_nominal,
    )
