"""The bars that a region sells, and the practice that goes with them: its usual cover, and its round numbers.

The library states its own usual values in Thai practice. A catalogue gives their counterparts: `like("DB25")` is "#8",
and `length(40)` is 1.5 in. The Thai catalogue gives each back unchanged.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence

from rcteach.core.text import Msg, _
from rcteach.core.units import INCH, KSC, PSI

_THAI = ("RB6", "RB9", "RB12", "DB10", "DB12", "DB16", "DB20", "DB25", "DB28", "DB32", "DB36", "DB40")
_METRIC = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40)
_US = {  # diameter in inches, nominal area in square inches
    "#3": (0.375, 0.11), "#4": (0.500, 0.20), "#5": (0.625, 0.31), "#6": (0.750, 0.44), "#7": (0.875, 0.60),
    "#8": (1.000, 0.79), "#9": (1.128, 1.00), "#10": (1.270, 1.27), "#11": (1.410, 1.56),
}  # fmt: skip


class Catalogue:
    id: str
    name: Msg
    diameters: Mapping[str, float]  # of every bar that may be typed
    sizes: tuple[str, ...]  # those that are offered, and that a design chooses from

    def like(self, bar: str) -> str:
        """Its nearest size to a bar of any catalogue; the smaller, of two that are as near."""
        if bar in self.diameters:
            return bar
        return min(self.sizes, key=lambda size: abs(self.diameters[size] - DIAMETERS[bar]))

    def respelt(self, text: str) -> str:
        """Text such as 2DB25+1DB20, with its own size for each Thai one."""
        return re.sub(r"[DR]B\d+", lambda bar: self.like(bar[0]) if bar[0] in _THAI else bar[0], text)

    def spans(self, bars: Sequence[str], db: float) -> bool:
        """Whether a diameter lies within the range of these bars and its counterparts of them."""
        ends = [self.diameters[self.like(bar)] for bar in bars] + [DIAMETERS[bar] for bar in bars]
        return min(ends) <= db <= max(ends)

    def among(self, bars: Sequence[str]) -> tuple[str, ...]:
        """Its sizes over the same range as these."""
        if all(bar in self.diameters for bar in bars):
            return tuple(bars)
        return tuple(size for size in self.sizes if self.spans(bars, self.diameters[size]))

    def length(self, usual: float) -> float:
        """Its round counterpart of a length that is round in millimetres."""
        return usual

    def concrete(self, usual: float) -> float:
        """Its round counterpart of a strength that is round in ksc."""
        return usual

    def steel(self, usual: float) -> float:
        """Its grade for a Thai one."""
        return usual

    def up(self, length: float, step: float = 50.0) -> float:
        """Rounded up to its counterpart of `step`, as a member's size is."""
        step = self.length(step)
        return math.ceil(length / step - 1e-9) * step

    def down(self, length: float, step: float = 25.0) -> float:
        """Rounded down to its counterpart of `step`, as a spacing is. It may be zero."""
        step = self.length(step)
        return math.floor(length / step + 1e-9) * step

    @property
    def bar(self) -> str:
        return self.like("DB25")

    @property
    def stirrup(self) -> str:
        return self.like("DB10")

    @property
    def stirrup_db(self) -> float:
        return self.diameters[self.stirrup]

    @property
    def cover(self) -> float:
        """Of a beam or a column: clear, to the stirrup."""
        return self.length(40.0)

    def __repr__(self) -> str:
        return f"<bars {self.id}>"


class Thai(Catalogue):
    id = "thai"
    name = _("Thai (DB, RB)")
    diameters = {name: float(name[2:]) for name in _THAI}
    sizes = _THAI


class Metric(Catalogue):
    id = "metric"
    name = _("metric (Ø)")
    diameters = {f"Ø{size}": float(size) for size in _METRIC}
    sizes = tuple(f"Ø{size}" for size in (6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40))

    def concrete(self, usual: float) -> float:
        return 5.0 * round(usual / (50 * KSC))

    def steel(self, usual: float) -> float:
        return 500.0


class Us(Catalogue):
    id = "us"
    name = _("US (#3 to #11)")
    diameters = {name: inches * INCH for name, (inches, _area) in _US.items()}
    sizes = tuple(_US)

    def length(self, usual: float) -> float:
        """An inch for each 25 mm, to the nearest quarter below 2 in, and the nearest half from there."""
        if not usual:
            return 0.0
        parts = 4 if usual < 50 else 2
        return max(round(parts * usual / 25), 1) / parts * INCH

    def concrete(self, usual: float) -> float:
        return 500 * PSI * round(usual / (500 * PSI))

    def steel(self, usual: float) -> float:
        return min((ksi * 1_000 * PSI for ksi in (40, 60, 80)), key=lambda grade: abs(grade - usual))


THAI, METRIC, US = Thai(), Metric(), Us()
CATALOGUES: dict[str, Catalogue] = {each.id: each for each in (THAI, METRIC, US)}
DIAMETERS = {name: db for each in CATALOGUES.values() for name, db in each.diameters.items()}
# No other bar has a US bar's diameter, so a diameter is enough to find the area of any bar.
NOMINAL_AREAS = {US.diameters[name]: area * INCH**2 for name, (_inches, area) in _US.items()}


def catalogue_of(bar: str) -> Catalogue:
    return next(each for each in CATALOGUES.values() if bar in each.diameters)


def usual_fy(bar: str) -> float:
    """Of the grade in which this bar is commonly sold."""
    return catalogue_of(bar).steel((2_400 if bar.startswith("RB") else 4_000) * KSC)
