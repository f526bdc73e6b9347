"""A beam that is to be designed."""

from __future__ import annotations

from typing import Literal

from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, RATIO, STRESS
from rcteach.design.flexure.section import require_flange, require_inside
from rcteach.design.materials import CONCRETES, STEELS, bar_size, usual_length

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32", "DB36")


class BeamBrief(Member):
    """A rectangle or a T to be designed. Give `d` to find its steel, or `rho_over_rho_max` to find its depth too.

    Given `h`, a second layer of bars lessens d; left out, h grows instead. With no `bar`, the lightest size is chosen.
    Given `d_top`, steel is put at that depth below the compression face if the moment is too much without it.
    """

    b: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    d: MaybeMeasure = measure(LENGTH, default=None)
    h: MaybeMeasure = measure(LENGTH, default=None)
    rho_over_rho_max: MaybeMeasure = measure(RATIO, default=None, within=(0.05, 1))
    bar: str | None = bar_size(SIZES, default=None, optional=True)
    cover: Measure = usual_length()
    d_top: MaybeMeasure = measure(LENGTH, default=None)
    bf: MaybeMeasure = measure(LENGTH, default=None)
    hf: MaybeMeasure = measure(LENGTH, default=None)
    flange: Literal["compression", "tension"] = one_of("compression", "tension", default="compression")

    def validate(self) -> None:
        if (self.d is None) == (self.rho_over_rho_max is None):
            raise InputError(_("Give exactly one of {names}.", names=["d", "rho_over_rho_max"]))
        if self.h is not None and self.d is None:
            raise InputError(_("Give only one of {names}.", names=["h", "rho_over_rho_max"]))
        if self.h is not None and self.d is not None:
            require_inside(self.d, self.h)
        require_flange(b=self.b, bf=self.bf, hf=self.hf)
