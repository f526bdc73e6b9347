"""The four kinds of test that anybody may bring from their own laboratory: flexure, shear, lap-splice and column.

    dataset = DATASETS["shear"]
    mine = dataset.read(data, "class.xlsx")    # `Tests` with the columns of `dataset.published()`; or an InputError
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
from typing import Any, NamedTuple

import numpy as np

from rcteach.core import tables
from rcteach.core.text import InputError, Msg, Reader, _
from rcteach.core.units import AREA, FINE, FORCE, LENGTH, MOMENT, PERCENT, RATIO, STRESS, Dim
from rcteach.research import bond, columns, flexure, shear
from rcteach.research.data import Tests, load
from rcteach.research.model import Model
from rcteach.research.own import forms, reading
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


class _Blank(NamedTuple):
    """A column of a template: its header in each language, and two examples in N and mm."""

    english: str
    thai: str
    dim: Dim
    examples: tuple[float, float]


@dataclass(frozen=True)
class Dataset:
    id: str
    title: Msg
    result: str
    models: Mapping[str, Model]
    _files: tuple[str, ...]
    _form: reading.Form
    _fits: tuple[Callable[[Tests], Refit], ...]
    _blanks: tuple[_Blank, ...]

    def published(self) -> Tests:
        return reduce(add, map(load, self._files))

    def read(self, data: bytes, filename: str = "") -> Tests:
        return reading.read(self._form, data, filename)

    @property
    def template_name(self) -> str:
        return f"{self.id}-tests.csv"

    def template(self, reader: Reader) -> bytes:
        """Headers in the reader's language and units, over two made-up rows. They are the words that `read` knows."""
        thai = reader.lang == "th"
        header = ["กลุ่ม", "ตัวอย่าง"] if thai else ["series", "specimen"]
        for blank in self._blanks:
            unit = reader.unit(blank.dim)
            header.append(f"{blank.thai} " * thai + blank.english + f" ({unit})" * bool(unit))
        rows = (["", f"{reading.EXAMPLE[thai]} {i + 1}", *(reader.scale(b.examples[i], b.dim) for b in self._blanks)]
                for i in range(2))  # fmt: skip
        return tables.write([header, *rows])

    def _statistics(self, model: Model, tests: Tests, notices: list[Msg]) -> Statistics | None:
        try:
            found = summarise(tests[self.result], model(**tests.columns))
        except InputError:
            found = None
        if not found or found.left_out:
            notice = _("{model} gives no positive strength for {count} of the tests, which its statistics leave out.",
                       model=model.name, count=found.left_out if found else len(tests))  # fmt: skip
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


_B = _Blank("b", "ความกว้าง", LENGTH, (150, 150))
_D = _Blank("d", "ความลึกประสิทธิผล", LENGTH, (260, 260))
_FC = _Blank("f'c", "กำลังอัด", STRESS, _ksc(280, 450))
_FY = _Blank("fy", "กำลังคราก", STRESS, _ksc(4500, 4500))
_RHO = _Blank("rho", "อัตราส่วนเหล็กเสริม", PERCENT, (0.01, 0.016))

_ALL = (
    Dataset(
        "flexure", _("Beams in flexure"), "Mu", flexure.MOMENT, ("flexure_beams",), forms.FLEXURE,
        (flexure.refit_moment,),
        (_B, _D, _FC, _FY, _RHO, _Blank("Mu", "โมเมนต์วิบัติ", MOMENT, _tonnes(4500, 7200))),
    ),
    Dataset(
        "shear", _("Beams in shear"), "vu", shear.FAILURE, ("shear_no_stirrups", "shear_with_stirrups"), forms.SHEAR,
        (shear.refit_sum, shear.refit_power),
        (_B, _D, _FC, _RHO, _Blank("a/d", "อัตราส่วนช่วงการเฉือน", RATIO, (3, 3.5)),
         _Blank("rfy", "ดัชนีเหล็กปลอก", STRESS, _ksc(0, 6)), _Blank("Vu", "แรงเฉือนวิบัติ", FORCE, _tonnes(4.4, 8.1))),
    ),
    Dataset(
        "lap-splice", _("Lap splices"), "u", bond.MODELS, ("lap_splices",), forms.LAP_SPLICE, (bond.refit_lap,),
        (_Blank("db", "ขนาดเหล็ก", FINE, (16, 20)), _Blank("C", "ระยะ", LENGTH, (25, 25)),
         _Blank("ls", "ระยะทาบ", LENGTH, (240, 400)), _FC, _Blank("u", "หน่วยแรงยึดเหนี่ยว", STRESS, _ksc(56, 48))),
    ),
    Dataset(
        "column", _("Columns under axial load"), "k3", columns.K3, ("column_k3",), forms.COLUMN, (columns.refit_k3,),
        (_B, _Blank("h", "ความลึก", LENGTH, (150, 200)), _Blank("Ast", "พื้นที่เหล็กยืน", AREA, (452, 804)), _FC, _FY,
         _Blank("Pu", "แรงอัดประลัย", FORCE, _tonnes(75, 146))),
    ),
)  # fmt: skip
DATASETS = {dataset.id: dataset for dataset in _ALL}
