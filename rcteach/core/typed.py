"""Numbers and units as people type them. Nothing here evaluates what it reads."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import cache
from typing import Any

from rcteach.core import grades
from rcteach.core.text import InputError, Msg, _, quoted
from rcteach.core.units import CM, FOOT, INCH, KGF, KIP, KSC, LBF, PSI, STRESS, TONNE, Dim

MAX_LENGTH = 200

_DIGITS = str.maketrans("๐๑๒๓๔๕๖๗๘๙−–—‐’′”″", "0123456789----''\"\"", "\u200b\u200e\u200f\u2060\ufeff")
_RAISED = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_TEN_TO = re.compile(r"(?<=[\d.]) ?[xX×*·] ?10 ?(?:\^|\*\*) ?([-+]?\d+)")
_VALUE = re.compile(r"([-+]?)\s*(\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[.,]?\d[\d.,]*)(e[-+]?\d+)?\s*(.*)", re.I | re.S)
_FACTOR = re.compile(r"([a-z]+)\^?(-?[1-4])?")

# A mass is read as its weight, and a ton is always the tonne. Each entry: size, power of force, power of length.
_ATOMS: dict[str, tuple[float, int, int]] = {
    name: atom
    for names, atom in {
        "mm": (1.0, 0, 1), "cm": (CM, 0, 1), "m": (1e3, 0, 1), "in inch inches": (INCH, 0, 1),
        "yd yard yards": (3 * FOOT, 0, 1),
        "ft foot feet": (FOOT, 0, 1), "n": (1.0, 1, 0), "kn": (1e3, 1, 0), "mn": (1e6, 1, 0),
        "kg kgf kgs kilogram kilograms": (KGF, 1, 0), "t tf ton tons tonf tonne tonnes": (TONNE, 1, 0),
        "lb lbf lbs pound pounds": (LBF, 1, 0), "k kip kips": (KIP, 1, 0), "ksc": (KSC, 1, -2), "pa": (1e-6, 1, -2),
        "kpa": (1e-3, 1, -2), "mpa": (1.0, 1, -2), "gpa": (1e3, 1, -2), "psi": (PSI, 1, -2),
        "ksi": (1e3 * PSI, 1, -2), "psf": (LBF / FOOT**2, 1, -2), "ksm": (KGF / 1e6, 1, -2),
        "ksf": (KIP / FOOT**2, 1, -2), "pcf": (LBF / FOOT**3, 1, -3),
        "klf": (KIP / FOOT, 1, -1), "plf": (LBF / FOOT, 1, -1), "knm": (1e6, 1, 1), "nmm": (1.0, 1, 1),
        "nm": (1e3, 1, 1), "tm tfm tonm": (1e3 * TONNE, 1, 1), "kgm kgfm": (1e3 * KGF, 1, 1),
        "kgcm kgfcm": (KGF * CM, 1, 1), "kipft kft": (KIP * FOOT, 1, 1), "kipin": (KIP * INCH, 1, 1),
    }.items()
    for name in names.split()
}  # fmt: skip
_THAI = {
    "กิโลนิวตัน": "kn", "นิวตัน": "n", "เมกะปาสคาล": "mpa", "เมกะปาสกาล": "mpa", "กิโลกรัมแรง": "kg", "กิโลกรัม": "kg",
    "เซนติเมตร": "cm", "มิลลิเมตร": "mm", "เมตร": "m", "ตัน": "t", "นิ้ว": "in", "ฟุต": "ft", "ปอนด์": "lb",
    "เมกกะปาสคาล": "mpa", "กิโลปาสคาล": "kpa", "กิโลปาสกาล": "kpa", "กิโลปอนด์": "kip", "ตาราง": "sq", "ตร": "sq",
    "ต่อ": "/", "กก": "kg", "ก.ก": "kg", "กน": "kn", "ซม": "cm", "ซ.ม": "cm", "มม": "mm", "ม.ม": "mm", "ม": "m",
    "ต": "t", "น": "n",
}  # fmt: skip
_THAI_UNIT = re.compile("|".join(map(re.escape, sorted(_THAI, key=len, reverse=True))))
_YEAR = 365.0
_PERIODS = {
    "d day days วัน": 1.0,
    "week weeks สัปดาห์": 7.0,
    "mo month months เดือน": _YEAR / 12,
    "y yr year years ปี": _YEAR,
}
_DAYS = {name: days for names, days in _PERIODS.items() for name in names.split()}
_PLAIN = {
    "ratio": {"%": 0.01, "percent": 0.01, "pct": 0.01, "เปอร์เซ็นต์": 0.01, "‰": 0.001},
    "angle": {"°": 1.0, "deg": 1.0, "degree": 1.0, "degrees": 1.0, "องศา": 1.0, "rad": 180 / math.pi},
}


def kind(dim: Dim) -> Msg:
    """What a dimension is called in a sentence."""
    return {
        "ratio": _("a plain number"),
        "angle": _("an angle"),
        "time": _("a time"),
        "length": _("a length"),
        "area": _("an area"),
        "volume": _("a length cubed"),
        "inertia": _("a second moment of area"),
        "curvature": _("a curvature"),
        "force": _("a force"),
        "stress": _("a stress"),
        "moment": _("a moment"),
        "line load": _("a force per length"),
        "unit weight": _("a weight per volume"),
        "stiffness": _("a bending stiffness"),
    }[dim.name]


def normalise(text: str) -> str:
    """Thai digits, typographic signs, superscripts and odd spaces in their plain forms."""
    text = _RAISED.sub(r"^\g<0>", text).translate(_DIGITS)  # or else 10² would become 102
    return _TEN_TO.sub(r"e\1", " ".join(unicodedata.normalize("NFKC", text).translate(_DIGITS).split()))


def split(text: str) -> tuple[tuple[float, ...], str]:
    """The readings of a typed number, and the unit after it.

    No reading means that it is not a finite number; two, that its comma is ambiguous (1,207: grouped first).
    """
    match = _VALUE.fullmatch(normalise(text)) if len(text) <= MAX_LENGTH else None
    if not match:
        return (), ""
    sign, digits, exponent, unit = match.groups()
    digits = digits.replace(" ", "")
    forms = []
    if re.fullmatch(r"\d*\.?\d*|[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        forms.append(digits.replace(",", ""))
    if re.fullmatch(r"\d*,\d+|[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        forms.append(digits.replace(".", "").replace(",", "."))
    values = (float(sign + form + (exponent or "")) for form in forms)
    return tuple(value for value in values if math.isfinite(value)), unit


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _atom(name: str) -> tuple[float, int, int] | None:
    """A unit's size and powers. Pint, which is slow to load, knows the names that the trade seldom uses."""
    if name in _ATOMS:
        return _ATOMS[name]
    if len(name) < 3 or not _registry().parse_unit_name(name):
        return None
    try:
        one = _registry().Quantity(1.0, name)
    except TypeError:  # a prefix on a unit that cannot take one, such as a temperature
        return None
    for target, force, length in (("mm", 0, 1), ("N", 1, 0), ("MPa", 1, -2)):
        if one.is_compatible_with(target):
            return one.m_as(target), force, length
    return None


def unit_size(unit: str, dim: Dim) -> float | None:
    """The size of a typed unit in N and mm, or None if it is not a unit of this dimension."""
    if len(unit) > MAX_LENGTH:
        return None
    unit = normalise(unit).lower()
    if dim.name == "time":
        return _DAYS[unit] / _DAYS[dim.si.label] if unit in _DAYS else None
    if dim.name in _PLAIN:
        return _PLAIN[dim.name].get(unit)
    unit = _THAI_UNIT.sub(lambda m: f" {_THAI[m[0]]}", {'"': "in", "'": "ft"}.get(unit, unit))
    unit = re.sub(r"sq[. ]*([a-z]+)", r"\g<1>2", re.sub(r"\.(?=\^?\d)", "", unit.replace("**", "^")))
    sides = re.split(r"/|\bper\b", unit)
    if len(sides) > 2:
        return None
    size, force, length = 1.0, 0, 0
    for sign, side in zip((1, -1), sides, strict=False):
        factors = [f for f in re.split(r"[\s.·⋅•*×]+|-(?!\d)", side) if f and (f, sign) != ("1", 1)]
        if len(factors) > 3:
            return None
        for factor in factors:
            match = _FACTOR.fullmatch(factor)
            atom = _atom(match[1]) if match else None
            if not match or not atom:
                return None
            power = sign * int(match[2] or 1)
            size, force, length = size * atom[0] ** power, force + atom[1] * power, length + atom[2] * power
    return size if (force, length) == (dim.force, dim.length) else None


def readings(name: str, text: str, dim: Dim, system: str) -> tuple[float, ...]:
    """A typed value in N and mm: one reading, or two if its comma is ambiguous. A bare number is in `system`.

    A stress may be typed as a grade, such as SD40 or C30/37.
    """
    values, unit = split(text)
    if not values and dim is STRESS and len(text) <= MAX_LENGTH and (graded := grades.strength(normalise(text))):
        return (graded,)
    if not values:
        raise InputError(_("{name}: {text} is not a finite number.", name=name, text=quoted(text)))
    size = unit_size(unit, dim) if unit else dim.unit(system).size
    if size is None:
        raise InputError(_("{name} must be {kind}, and {text} is not.", name=name, kind=kind(dim), text=quoted(text)))
    if not math.isfinite(values[0] * size):
        raise InputError(_("{name}: {text} is not a finite number.", name=name, text=quoted(text)))
    return tuple(value * size for value in values)


def ambiguous(name: str, text: str) -> InputError:
    grouped, decimal = (f"{value:g}" for value in split(text)[0])
    message = _(
        "{name}: does {text} mean {grouped} or {decimal}? Type it again without the comma.",
        name=name,
        text=quoted(text),
        grouped=grouped,
        decimal=decimal,
    )
    return InputError(message)


def quantity(name: str, text: str, dim: Dim, system: str = "kgf") -> float:
    """A typed value in N and mm. An ambiguous comma is refused."""
    values = readings(name, text, dim, system)
    if len(values) > 1:
        raise ambiguous(name, text)
    return values[0]
