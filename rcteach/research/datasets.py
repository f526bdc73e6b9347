"""The four kinds of test that anybody may bring from their own laboratory: flexure, shear, lap-splice and column.

    dataset = DATASETS["shear"]
    mine = dataset.read(data, "class.xlsx")    # `Tests` with the columns of `dataset.published()`; or an InputError
    dataset.read(data, skip_bad_rows=True)     # without the rows that the error named, if it has `bad_rows`
    mine.notices                               # messages that name what was not read: show every one
    found = dataset.compare(mine)              # .models {id: Statistics}, .refits, .notices, .as_json()
    dataset.template(reader)                   # a CSV file to fill in, to be saved as `dataset.template_name`

`dataset.models` predict the column `dataset.result`. `rcteach.core.tables.LIMITS` states the size limits.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from functools import reduce
from operator import add
from typing import Any

import numpy as np

from rcteach.core.text import InputError, Msg, Reader, _
from rcteach.core.units import AREA, FINE, FORCE, LENGTH, MOMENT, PERCENT, RATIO, STRESS
from rcteach.research import bond, columns, flexure, shear
from rcteach.research.data import Tests, load
from rcteach.research.model import Model
from rcteach.research.own import forms, reading, template
from rcteach.research.own.template import Blank
from rcteach.research.refit import Refit
from rcteach.research.statistics import Statistics, summarise


@dataclass(frozen=True)
class Comparison:
    """Test over prediction, by model id. `outside` counts the tests beyond each model's range, which are included."""

    n: int
    models: dict[str, Statistics]
    outside: dict[str, int]
    refits: tuple[tuple[Refit, Statistics], ...]
    notices: tuple[Msg, ...]

    def as_json(self, reader: Reader | None = None) -> dict[str, Any]:
        text = (reader or Reader()).text
        return {
            "tests": self.n,
            "models": {id: {**asdict(found), "outside": self.outside[id]} for id, found in self.models.items()},
            "refits": {
                fit.id: {"equation": text(fit.equation), "constants": dict(fit.constants), **asdict(found)}
                for fit, found in self.refits
            },
            "warnings": [text(notice) for notice in self.notices],
        }


@dataclass(frozen=True)
class Dataset:
    id: str
    title: Msg
    result: str
    models: Mapping[str, Model]
    _files: tuple[str, ...]
    _form: forms.Form
    _fits: tuple[Callable[[Tests], Refit], ...]
    _blanks: tuple[Blank, ...]

    def published(self) -> Tests:
        return reduce(add, map(load, self._files))

    def read(self, data: bytes, filename: str = "", *, skip_bad_rows: bool = False) -> Tests:
        return reading.read(self._form, data, filename, skip_bad_rows=skip_bad_rows)

    @property
    def template_name(self) -> str:
        return f"{self.id}-tests.csv"

    def template(self, reader: Reader) -> bytes:
        """In the reader's language and units."""
        return template.write(self._blanks, reader)

    def _statistics(self, model: Model, tests: Tests, notices: list[Msg]) -> Statistics | None:
        try:
            found = summarise(tests[self.result], model(**tests.columns))
        except InputError:
            found = None
        if not found or found.left_out:
            notice = _(
                "{model} gives no positive strength for {count} of the tests, which its statistics leave out.",
                model=model.name,
                count=found.left_out if found else len(tests),
            )
            notices.append(notice)
        return found

    def compare(self, tests: Tests) -> Comparison:
        """Its notices include those of the tests. A model that predicts none of the tests has only a notice."""
        notices, refits = list(tests.notices), []
        models = {id: found for id, model in self.models.items() if (found := self._statistics(model, tests, notices))}
        for refit in self._fits:
            try:
                fit = refit(tests)
            except InputError as error:
                notices.append(_("No refit. {why}", why=error.message))
                continue
            if found := self._statistics(fit, tests, notices):
                refits.append((fit, found))
        outside = {id: int(np.sum(~self.models[id].inside(**tests.columns))) for id in models}
        unique = {Reader().text(notice): notice for notice in notices}
        return Comparison(len(tests), models, outside, tuple(refits), tuple(unique.values()))


def _ksc(*values: float) -> Any:
    return tuple(value * STRESS.kgf.size for value in values)


def _tonnes(*values: float) -> Any:
    return tuple(value * FORCE.kgf.size for value in values)


_B = Blank("b", "ความกว้าง", LENGTH, (150, 150), _("the width of the section, or of a T-beam's web"))
_D = Blank("d", "ความลึกประสิทธิผล", LENGTH, (260, 260), _("from the compression face to the centre of the tension steel"))
_FC = Blank("f'c", "กำลังอัด", STRESS, _ksc(280, 450), _("the measured strength of concrete cylinders, not cubes"))
_FY = Blank("fy", "กำลังคราก", STRESS, _ksc(4500, 4500), _("the measured yield strength of the main bars"))
_RHO = Blank(
    "rho", "อัตราส่วนเหล็กเสริม", PERCENT, (0.01, 0.016), _("the tension steel, As/(b·d), in per cent: 1.5 for 1.5 %")
)
_WIDTH = _B._replace(meaning=_("the width of the rectangular section"))
_FLEXURE = (
    _WIDTH,
    _D,
    _FC,
    _FY,
    _RHO,
    Blank(
        "Mu", "โมเมนต์วิบัติ", MOMENT, _tonnes(4500, 7200), _("the greatest moment that the beam carried, with no factor")
    ),
)
_SHEAR = (
    _B,
    _D,
    _FC,
    _RHO,
    Blank("a/d", "อัตราส่วนช่วงการเฉือน", RATIO, (3, 3.5), _("the distance from the support to the load, over d")),
    Blank(
        "rfy",
        "ดัชนีเหล็กปลอก",
        STRESS,
        _ksc(0, 6),
        _("the stirrups, Av·fyt/(b·s), with Av of all the legs and s their spacing. With none, 0 or empty"),
    ),
    Blank(
        "Vu",
        "แรงเฉือนวิบัติ",
        FORCE,
        _tonnes(4.4, 8.1),
        _("the shear in the span that failed, not the load: half of a load at midspan"),
    ),
)
_LAP_SPLICE = (
    Blank("db", "ขนาดเหล็ก", FINE, (16, 20), _("the diameter of the lapped bars")),
    Blank("C", "ระยะ", LENGTH, (25, 25), _("the lesser of the clear cover and half the clear spacing between laps")),
    Blank("ls", "ระยะทาบ", LENGTH, (240, 400), _("the length of the lap, which must have no stirrups along it")),
    _FC,
    Blank(
        "u",
        "หน่วยแรงยึดเหนี่ยว",
        STRESS,
        _ksc(56, 48),
        _("the mean bond stress at failure, fs·db/(4·ls), where fs is the stress in the bar"),
    ),
)
_COLUMN = (
    _WIDTH,
    Blank("h", "ความลึก", LENGTH, (150, 200), _("the other side of the section, not the column's height")),
    Blank("Ast", "พื้นที่เหล็กยืน", AREA, (452, 804), _("the area of all the main bars, or 0 for plain concrete")),
    _FC,
    _FY,
    Blank(
        "Pu",
        "แรงอัดประลัย",
        FORCE,
        _tonnes(75, 146),
        _("the greatest axial load, on the concrete and the steel together"),
    ),
)

_ALL = (
    Dataset(
        "flexure",
        _("Beams in flexure"),
        "Mu",
        flexure.MOMENT,
        ("flexure_beams",),
        forms.FLEXURE,
        (flexure.refit_moment,),
        _FLEXURE,
    ),
    Dataset(
        "shear",
        _("Beams in shear"),
        "vu",
        shear.FAILURE,
        ("shear_no_stirrups", "shear_with_stirrups"),
        forms.SHEAR,
        (shear.refit_sum, shear.refit_power),
        _SHEAR,
    ),
    Dataset(
        "lap-splice",
        _("Lap splices"),
        "u",
        bond.MODELS,
        ("lap_splices",),
        forms.LAP_SPLICE,
        (bond.refit_lap,),
        _LAP_SPLICE,
    ),
    Dataset(
        "column",
        _("Columns under axial load"),
        "k3",
        columns.K3,
        ("column_k3",),
        forms.COLUMN,
        (columns.refit_k3,),
        _COLUMN,
    ),
)
DATASETS = {dataset.id: dataset for dataset in _ALL}
