"""Dimensions and unit systems. Inside the library every quantity is a float in N, mm and degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, NamedTuple

KGF = 9.80665
CM = 10.0
KSC = KGF / CM**2
TONNE = 1000 * KGF
INCH = 25.4
FOOT = 12 * INCH
LBF = 4.4482216152605
KIP = 1000 * LBF
PSI = LBF / INCH**2

SYSTEMS = ("kgf", "si", "us")


class Unit(NamedTuple):
    label: str
    size: float


@dataclass(frozen=True, eq=False)
class Dim:
    """A kind of quantity: its powers of force and length, and the unit that each system shows it in."""

    name: str
    force: int
    length: int
    kgf: Unit
    si: Unit
    us: Unit

    def unit(self, system: str) -> Unit:
        return getattr(self, system)

    def base(self, system: str) -> Unit:
        """The coherent unit (kgf and cm, N and mm, lb and in), in which a formula needs no conversion factor."""
        shown = self.unit(system)
        force, length = _BASE[system]
        size = force.size**self.force * length.size**self.length
        if math.isclose(size, shown.size):
            return shown
        top = [force.label + _POWER[self.force]] if self.force else []
        if self.length > 0:
            top.append(length.label + _POWER[self.length])
        bottom = f"/{length.label}{_POWER[-self.length]}" if self.length < 0 else ""
        return Unit(("·".join(top) or "1") + bottom if top or bottom else "", size)


_BASE = {
    "kgf": (Unit("kgf", KGF), Unit("cm", CM)),
    "si": (Unit("N", 1.0), Unit("mm", 1.0)),
    "us": (Unit("lb", LBF), Unit("in", INCH)),
}
_POWER = {1: "", 2: "²", 3: "³", 4: "⁴"}


def _dim(name: str, force: int, length: int, *units: tuple[str, float]) -> Dim:
    kgf, si, us = (Unit(*unit) for unit in (units * 3)[:3])
    return Dim(name, force, length, kgf, si, us)


RATIO = _dim("ratio", 0, 0, ("", 1))
PERCENT = _dim("ratio", 0, 0, ("%", 0.01))
ANGLE = _dim("angle", 0, 0, ("°", 1))
DAYS = _dim("time", 0, 0, ("days", 1))
MONTHS = _dim("time", 0, 0, ("months", 1))
LENGTH = _dim("length", 0, 1, ("cm", CM), ("mm", 1), ("in", INCH))
SPAN = _dim("length", 0, 1, ("m", 1000), ("m", 1000), ("ft", FOOT))  # for labels and axes; inputs are LENGTH
FINE = _dim("length", 0, 1, ("mm", 1), ("mm", 1), ("in", INCH))  # crack widths, bar diameters
AREA = _dim("area", 0, 2, ("cm²", CM**2), ("mm²", 1), ("in²", INCH**2))
FLOOR_AREA = _dim("area", 0, 2, ("m²", 1e6), ("m²", 1e6), ("ft²", FOOT**2))
AREA_PER_LENGTH = _dim("length", 0, 1, ("cm²/cm", CM), ("mm²/mm", 1), ("in²/in", INCH))
VOLUME = _dim("volume", 0, 3, ("cm³", CM**3), ("mm³", 1), ("in³", INCH**3))
INERTIA = _dim("inertia", 0, 4, ("cm⁴", CM**4), ("mm⁴", 1), ("in⁴", INCH**4))
CURVATURE = _dim("curvature", 0, -1, ("1/m", 1e-3), ("1/m", 1e-3), ("1/ft", 1 / FOOT))
FORCE = _dim("force", 1, 0, ("t", TONNE), ("kN", 1e3), ("kip", KIP))
STRESS = _dim("stress", 1, -2, ("ksc", KSC), ("MPa", 1), ("psi", PSI))
FLOOR_LOAD = _dim("stress", 1, -2, ("kgf/m²", KGF / 1e6), ("kPa", 1e-3), ("psf", LBF / FOOT**2))
SOIL_PRESSURE = _dim("stress", 1, -2, ("t/m²", TONNE / 1e6), ("kPa", 1e-3), ("ksf", KIP / FOOT**2))
UNIT_WEIGHT = _dim("unit weight", 1, -3, ("t/m³", TONNE / 1e9), ("kN/m³", 1e-6), ("pcf", LBF / FOOT**3))
MOMENT = _dim("moment", 1, 1, ("t·m", TONNE * 1e3), ("kN·m", 1e6), ("kip·ft", KIP * FOOT))
LINE_LOAD = _dim("line load", 1, -1, ("t/m", TONNE / 1e3), ("kN/m", 1), ("kip/ft", KIP / FOOT))
FORCE_PER_WIDTH = _dim("line load", 1, -1, ("kgf/cm", KGF / CM), ("kN/m", 1), ("kip/in", KIP / INCH))
STIFFNESS = _dim("stiffness", 1, 2, ("t·m²", TONNE * 1e6), ("kN·m²", 1e9), ("kip·ft²", KIP * FOOT**2))

# Annotations for the arguments and result of a formula: a float, or an array of them, of that dimension.
Ratio = Annotated[Any, RATIO]
Percent = Annotated[Any, PERCENT]
Angle = Annotated[Any, ANGLE]
Days = Annotated[Any, DAYS]
Months = Annotated[Any, MONTHS]
Length = Annotated[Any, LENGTH]
Fine = Annotated[Any, FINE]
Area = Annotated[Any, AREA]
FloorArea = Annotated[Any, FLOOR_AREA]
AreaPerLength = Annotated[Any, AREA_PER_LENGTH]
Volume = Annotated[Any, VOLUME]
Inertia = Annotated[Any, INERTIA]
Curvature = Annotated[Any, CURVATURE]
Force = Annotated[Any, FORCE]
Stress = Annotated[Any, STRESS]
FloorLoad = Annotated[Any, FLOOR_LOAD]
SoilPressure = Annotated[Any, SOIL_PRESSURE]
UnitWeight = Annotated[Any, UNIT_WEIGHT]
Moment = Annotated[Any, MOMENT]
LineLoad = Annotated[Any, LINE_LOAD]
ForcePerWidth = Annotated[Any, FORCE_PER_WIDTH]
Stiffness = Annotated[Any, STIFFNESS]


class Q(NamedTuple):
    """A quantity on its way to the reader, shown in the reader's units to so many significant digits."""

    value: float
    dim: Dim = RATIO
    digits: int = 4


_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def number(value: float, digits: int = 4) -> str:
    """A number as an engineer writes it: 12.07, 4,000, 0.0131, 1.415×10⁹."""
    return _number(float(value), digits)


@lru_cache(maxsize=4096)
def _number(value: float, digits: int) -> str:
    if math.isnan(value):
        raise ArithmeticError("NaN cannot be shown")
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if abs(value) < 1e-13:
        return "0"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    power = int(exponent)
    text = f"{float(f'{mantissa}e{power}'):,.{max(0, digits - 1 - power)}f}" if -6 < power < 8 else mantissa
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if not -6 < power < 8:
        text += "×10" + str(power).translate(_SUPERSCRIPT)
    return text.replace("-", "−")
