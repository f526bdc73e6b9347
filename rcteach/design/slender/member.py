"""A slender column's length and forces, and the storey that it sways with."""

from __future__ import annotations

from typing import Literal

from rcteach.codes.topics.slenderness import LoadedColumn, Storey
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import FORCE, LENGTH, MOMENT, RATIO, Q
from rcteach.design.columns.strength import Column

USUAL_CREEP = 2.0


def require_sway_k(k: float) -> None:
    if k < 1:
        raise InputError(_("In a sway frame k is at least 1, and {k} is not.", k=Q(k)))


def ends_exchanged(one: str, M1s: Q, two: str, M2s: Q | Msg) -> InputError:
    return InputError(
        _(
            "{one} = {M1s} must not exceed {two} = {M2s}: call the end with the larger sway moment end 2.",
            one=one,
            M1s=M1s,
            two=two,
            M2s=M2s,
        )
    )


def storey_too_light(name: str, Pu: Q | Msg) -> InputError:
    return InputError(
        _("{name} must be at least P_u = {Pu}: the storey's load includes this column's.", name=name, Pu=Pu)
    )


class Sway(Member):
    """A storey that sways, and the sizes of the end moments that this gives the column. Left out, `M1s` is `M2s`.

    A sum that is left out is that of so many `columns` like this one. `k_braced` is the column's k with its ends held.
    """

    M2s: Measure = measure(MOMENT, zero=True)
    M1s: MaybeMeasure = measure(MOMENT, default=None, zero=True)
    columns: MaybeMeasure = measure(RATIO, default=None, within=(1, 10_000))
    sum_Pu: MaybeMeasure = measure(FORCE, default=None, zero=True)
    sum_Pc: MaybeMeasure = measure(FORCE, default=None)
    k_braced: Measure = measure(RATIO, default=1.0, within=(0.5, 1.0))
    beta_ds: Measure = measure(RATIO, default=0.0, within=(0.0, 1.0))

    def validate(self) -> None:
        if (self.columns is None) != (self.sum_Pu is not None and self.sum_Pc is not None):
            raise InputError(
                _("Give either the number of columns in the storey, or both of {sums}.", sums=["sum_Pu", "sum_Pc"])
            )
        if self.columns is not None and self.columns % 1:
            raise InputError(_("{name} must be a whole number.", name="columns"))
        if self.M1s is not None and self.M1s > self.M2s:
            raise ends_exchanged("M1s", Q(self.M1s, MOMENT), "M2s", Q(self.M2s, MOMENT))

    def storey(self, Pu: float) -> Storey:
        return Storey(
            M1s=self.M2s if self.M1s is None else self.M1s,
            M2s=self.M2s,
            k_braced=self.k_braced,
            beta_ds=self.beta_ds,
            sum_Pu=(self.columns or 1) * Pu if self.sum_Pu is None else self.sum_Pu,
            sum_Pc=self.sum_Pc,
            columns=self.columns,
        )


class SlenderColumn(Member):
    """A column's clear height and factored forces. It is braced unless it has a `sway`.

    `M1` and `M2` are the sizes of its end moments without sway; left out, `M1` is `M2`. `beta_d` is the share of `Pu`
    that stays, and `transverse` whether there is load between the ends. `stiffness` says whether EI counts the bars.
    `creep` is the final creep coefficient, for a code that takes one.
    """

    lu: Measure = measure(LENGTH)
    k: Measure = measure(RATIO, within=(0.5, 20.0))
    Pu: Measure = measure(FORCE, zero=True)
    M2: Measure = measure(MOMENT, default=0.0, zero=True)
    M1: MaybeMeasure = measure(MOMENT, default=None, zero=True)
    curvature: Literal["single", "double"] = one_of("single", "double", default="single")
    beta_d: Measure = measure(RATIO, default=0.6, within=(0.0, 1.0))
    transverse: bool = one_of(False, True, default=False)
    stiffness: Literal["simple", "steel"] = one_of("simple", "steel", default="simple")
    sway: Sway | None = None
    creep: Measure = measure(RATIO, default=USUAL_CREEP, within=(0.0, 10.0))

    def validate(self) -> None:
        if self.M1 is not None and self.M1 > self.M2:
            M1, M2 = Q(self.M1, MOMENT), Q(self.M2, MOMENT)
            raise InputError(_("M1 = {M1} must not exceed M2 = {M2}, which is the larger end moment.", M1=M1, M2=M2))
        if self.sway is None:
            return
        if not isinstance(self.sway, Sway):
            raise InputError(_("sway must be a Sway, or be left out if the frame is braced."))
        require_sway_k(self.k)
        if self.sway.sum_Pu is not None and self.sway.sum_Pu < self.Pu:
            raise storey_too_light("sum_Pu", Q(self.Pu, FORCE))

    def on(self, section: Column) -> LoadedColumn:
        M1 = self.M2 if self.M1 is None else self.M1
        return LoadedColumn(
            code=section.code,
            shape=section.shape,
            layers=section.layers,
            fc=section.fc,
            fy=section.fy,
            ties=section.ties,
            lu=self.lu,
            k=self.k,
            Pu=self.Pu,
            M1=M1 if self.curvature == "single" else -M1,
            M2=self.M2,
            beta_d=self.beta_d,
            transverse=self.transverse,
            bars_stiffen=self.stiffness == "steel",
            storey=self.sway.storey(self.Pu) if self.sway else None,
            creep=self.creep,
        )
