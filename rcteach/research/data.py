"""The published laboratory tests, as columns of numbers in N and mm. NaN stands for "not measured".

    tests = load("shear_no_stirrups")
    tests.fc, tests["vu"]                      # numpy arrays, one value a test
    tests.series, tests.specimen               # the researchers and the specimen: credit them wherever a point is shown
    tests.where(tests.fc > 70)                 # a mask, indices or a slice; also .measured("vcr") and .by_series()
    model(**tests.columns)                     # a model's prediction for each test

| name                | n  | columns                                                                       |
| ------------------- | -- | ----------------------------------------------------------------------------- |
| stress_block_tests  | 37 | fc k1 k2 k3 k1k3 k2_over_k1k3 eps_u                                           |
| flexure_beams       | 12 | b d fc fy rho Mu                                                              |
| shear_no_stirrups   | 43 | b d fc rho a_over_d rfy (0) vcr vu; v is V/(b·d), and rfy is Av·fy/(b·s)      |
| shear_with_stirrups | 44 | the same, with b and vcr not measured                                         |
| lap_splices         | 39 | db C ls fc u C_over_db ls_over_db; `notes["position"]` is "top" or "bottom"   |
| column_k3           | 38 | fc Pc Ac k3; Pc is the load on the concrete                                   |
| column_confinement  | 26 | fc tie_dia s rho_h fyh ke fl fle fco fcc K                                    |
"""

from __future__ import annotations

import csv
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcteach.core.text import InputError, Msg, _, quoted
from rcteach.core.units import CM, KSC, TONNE

Array = NDArray[np.float64]

NAMES = (
    "stress_block_tests",
    "flexure_beams",
    "shear_no_stirrups",
    "shear_with_stirrups",
    "lap_splices",
    "column_k3",
    "column_confinement",
)
THESIS = "Kiatyuttachat (1994)"
CREDIT = _("Published tests as collected by Kiatyuttachat (1994), Chulalongkorn University.")

_FOLDER = Path(__file__).parent / "measured"
_UNITS = {"cm": CM, "ksc": KSC, "t": TONNE, "tm": 1000 * TONNE, "percent": 0.01}
_RENAMED = {"rfyw": "rfy", "vn": "vu"}
_WORDS = ("series", "specimen", "position", "note")


@dataclass(frozen=True, eq=False)
class Tests:
    """A set of tests. Its arrays are shared, and so read-only.

    `notices` belongs to a file that somebody brought: show each one, as they name what was not read.
    """

    __test__ = False  # not a class for pytest to collect

    series: NDArray[Any]
    specimen: NDArray[Any]
    columns: Mapping[str, Array]
    notes: Mapping[str, NDArray[Any]] = field(default_factory=dict)
    notices: tuple[Msg, ...] = ()

    def __post_init__(self) -> None:
        for values in (self.series, self.specimen, *self.columns.values(), *self.notes.values()):
            values.flags.writeable = False

    def __len__(self) -> int:
        return len(self.series)

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    def __getattr__(self, name: str) -> Array:
        try:
            return self.__dict__["columns"][name]
        except KeyError:
            raise AttributeError(name) from None

    def __repr__(self) -> str:
        return f"<{len(self)} tests: {', '.join(self.columns)}>"

    def where(self, keep: Any) -> Tests:
        """The tests that a mask, some indices or a slice picks."""
        columns, notes = ({name: values[keep] for name, values in part.items()} for part in (self.columns, self.notes))
        return Tests(self.series[keep], self.specimen[keep], columns, notes)

    def measured(self, *names: str) -> Tests:
        """The tests in which all of these were measured."""
        return self.where(np.isfinite([self[name] for name in names]).all(axis=0))

    def by_series(self) -> dict[str, Tests]:
        return {name: self.where(self.series == name) for name in dict.fromkeys(self.series)}

    def __add__(self, other: Tests) -> Tests:
        """Both sets together, with the columns that they share."""
        columns, notes = (
            {name: np.concatenate([values, theirs[name]]) for name, values in ours.items() if name in theirs}
            for ours, theirs in ((self.columns, other.columns), (self.notes, other.notes))
        )
        return Tests(np.append(self.series, other.series), np.append(self.specimen, other.specimen), columns, notes)


def _derived(name: str, c: dict[str, Array]) -> dict[str, Array]:
    like = c["fc"]
    match name:
        case "shear_no_stirrups":
            return {"rfy": np.zeros_like(like)}
        case "shear_with_stirrups":
            return {"b": np.full_like(like, np.nan), "vcr": np.full_like(like, np.nan)}
        case "lap_splices":
            return {"C_over_db": c["C"] / c["db"], "ls_over_db": c["ls"] / c["db"]}
        case "column_k3":
            squash = c.pop("Ac_fc")
            return {"Ac": squash / c["fc"], "k3": c["Pc"] / squash}
        case "column_confinement":
            return {"K": (c["fcc"] - c["fco"]) / c["fle"]}
    return {}


@cache
def load(name: str) -> Tests:
    """One of `NAMES`."""
    if name not in NAMES:
        raise InputError(_("There are no tests called {name}. Choose from {names}.", name=quoted(name), names=NAMES))
    with (_FOLDER / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    words = {key: np.array([row[key] for row in rows], dtype=object) for key in _WORDS if key in rows[0]}
    columns = {}
    for header in (key for key in rows[0] if key not in words):
        stem, _sep, unit = header.rpartition("_")
        key = stem.removesuffix("_test") if unit in _UNITS else header
        columns[_RENAMED.get(key, key)] = np.array([float(row[header] or "nan") for row in rows]) * _UNITS.get(unit, 1)
    columns.update(_derived(name, columns))
    series = words.pop("series")
    numbered = np.array([str(np.sum(series[: i + 1] == who)) for i, who in enumerate(series)], dtype=object)
    return Tests(series, words.pop("specimen", numbered), columns, words)
