"""Which field a header names, and in what unit: `fc_MPa`, `f'c (ksc)`, `bw [mm]`, `ความกว้าง b (ซม.)`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rcteach.core import typed
from rcteach.core.units import RATIO, Dim
from rcteach.research.own.fields import FC, Field

_LONGEST = 100
_SPELLING = {"ρ": "rho", "ϱ": "rho", "τ": "tau", "_over_": "/", " over ": "/", "ของ": "", "ที่วัดได้": ""}
_MEASURED = re.compile(
    r"(?<=.)(?:test|exp|experiment|experimental|measured|(?:จาก)?(?:การ)?ทดสอบ)$|^(?:test|measured)(?=.)"
)
_BREAK = re.compile(r"[\s_,:;/.\-(\[{]|(?<=[^\s(\[{_])(?=%)")
_BRACKETED = re.compile(r"(.*?)[(\[{]([^(\[{]*)[)\]}]\s*")
_REMARK = re.compile(r"(?<![a-z])(?:measured|tested|test|experimental|exp|actual|at failure)(?![a-z])")
_CYLINDER = re.compile(r"(?<![a-z])cyl(?:inders?|indrical)?(?![a-z])|(?:รูป)?ทรงกระบอก|(?:at )?28[ -]?(?:days?|d\b|วัน)")
_CUBE = re.compile("cube|ลูกบาศก์")
_NO_UNIT = ("", "-", "--", "1", "ratio", "none", "dimensionless", "mm/mm", "cm/cm", "ไม่มีหน่วย")


class Heading(NamedTuple):
    """The fields that go by a header's name (Vu is a force or a stress), and whatever follows the name."""

    fields: tuple[Field, ...]
    unit: str
    bracketed: bool

    @property
    def of_cubes(self) -> bool:
        return FC in self.fields and bool(_CUBE.search(self.unit))

    def without_remarks(self) -> Heading:
        """`fc [MPa, cylinder]` is in MPa. A remark that may change the meaning, such as "predicted", stays."""
        unit = _REMARK.sub("", _CYLINDER.sub("", self.unit) if FC in self.fields else self.unit)
        return self if unit == self.unit else self._replace(unit=unit.strip(" _,:;.-/([{}])"))

    def resolve(self, unit: str) -> tuple[Field, float] | None:
        """The field that can have this unit, and the unit's size."""
        for field in self.fields:
            size = unit_size(unit, field.dim) if field.dim else None if unit else 1.0
            if size:
                return field, size
        return None


@lru_cache(maxsize=1024)
def unit_size(unit: str, dim: Dim) -> float | None:
    """As `typed.unit_size`, where an underscore may stand for a product (kN_m) or a quotient (N_mm2)."""
    if dim is RATIO and unit in _NO_UNIT:
        return 1.0
    unit = re.sub(r"^(?:in|หน่วย|unit)[ _:]*(?<!in)(?=[^.\d^])", "", unit).replace("ร้อยละ", "%")
    forms = dict.fromkeys((unit.replace("_", " "), unit.replace("_", "/"), re.sub("[_ ]", "", unit)))
    return next(filter(None, (typed.unit_size(form, dim) for form in forms)), None) if unit else None


def plain(text: str) -> str:
    text = typed.normalise(text[:_LONGEST]).lower()
    for old, new in _SPELLING.items():
        text = text.replace(old, new)
    return text


def _key(name: str) -> str:
    """The prime of f′c may be left out, but d′ is not d."""
    name = re.sub(r"[`´‘ʹʼ\u0301]", "'", re.sub(r"^'|[\s_\".,:;\-·*×()\[\]{}$\\#]", "", name))
    return _MEASURED.sub("", re.sub("f'c|fc'", "fc", name))


@cache
def _index(fields: tuple[Field, ...]) -> dict[str, tuple[Field, ...]]:
    """Each name, and each pair of a word and a name for the same field."""
    singles: dict[str, tuple[Field, ...]] = {}
    pairs: dict[str, tuple[Field, ...]] = {}
    for field in fields:
        names = {_key(plain(name)) for name in field.names.split(",")}
        for name in names:
            singles[name] = (*singles.get(name, ()), field)
        words = {name for name in names if len(name) > 3 or not name.isascii()}
        for name in {pair for word in words for other in names for pair in (word + other, other + word)}:
            pairs[name] = (*pairs.get(name, ()), field)
    return pairs | singles


def _cuts(text: str) -> Iterator[tuple[str, str, bool]]:
    """The ways to part a header into a name and the rest, the longest name first."""
    yield text, "", False
    bracketed = _BRACKETED.fullmatch(text)
    if bracketed:
        yield bracketed[1], bracketed[2].strip(), True
    for match in reversed(list(_BREAK.finditer(text))):
        yield text[: match.start()], text[match.end() :].strip(" _,:;/([{}])"), False


def heading(header: str, fields: tuple[Field, ...]) -> Heading | None:
    """What a header begins with. Its `unit` may turn out to be no unit at all, as in `d_aggregate`."""
    index = _index(fields)
    found = [Heading(index[key], *rest) for name, *rest in _cuts(plain(header)) if (key := _key(name)) in index]  # type: ignore[arg-type]
    found += [each.without_remarks() for each in found]
    return next((each for each in found if not each.unit or each.resolve(each.unit)), found[0] if found else None)
