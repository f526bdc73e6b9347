"""The inputs that most labs have, so that each has one name, one label and one set of limits. Values are N and mm."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcteach.codes.bars import Bars, read_bars, read_size
from rcteach.codes.catalogues import THAI, Catalogue
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import CM, KSC, LENGTH, RATIO, STRESS, Q
from rcteach.design.flexure.section import BELOW_STEEL, require_inside
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.labs.kit import Case, Choice, Number, Text

YES_NO = {"no": _("no"), "yes": _("yes")}


def fc(default: float = 280 * KSC, low: float = 180 * KSC, high: float = 560 * KSC, **more: Any) -> Number:
    more = {"step": 10 * KSC, "limits": CONCRETES, **more}
    return Number("fc", _("concrete strength"), STRESS, low, high, default=default, **more)


def fy(default: Any = 4000 * KSC, **more: Any) -> Number:
    more = {"step": 100 * KSC, "limits": STEELS, **more}
    return Number("fy", _("steel yield strength"), STRESS, 2400 * KSC, 5000 * KSC, default=default, **more)


def fyt(default: Any, **more: Any) -> Number:
    label = _("yield strength of the stirrups")
    return Number("fyt", label, STRESS, 2400 * KSC, 5000 * KSC, default=default, step=100 * KSC, limits=STEELS, **more)


def cot_theta(**more: Any) -> Number:
    return Number("cot_theta", _("slope of the struts"), RATIO, 1, 2.5, step=0.05, symbol="cot θ", main=True, **more)


def size(name: str, label: Msg, default: Any, low: float, high: float, **more: Any) -> Number:
    """A dimension of a section."""
    return Number(name, label, LENGTH, low, high, default=default, **{"step": CM, "limits": (30.0, 10_000.0), **more})


def span(default: float = 600 * CM, low: float = 200 * CM, high: float = 1200 * CM, **more: Any) -> Number:
    more = {"step": 10 * CM, "limits": (30 * CM, 6000 * CM), **more}
    return Number("L", _("span"), LENGTH, low, high, default=default, **more)


def b(default: float = 30 * CM, **more: Any) -> Number:
    return size("b", _("width"), default, 15 * CM, 80 * CM, **more)


def d(default: float = 44 * CM, **more: Any) -> Number:
    return size("d", _("effective depth"), default, 20 * CM, 120 * CM, **more)


def h(**more: Any) -> Number:
    """Left out, it follows `d`, which must come before it."""
    return size("h", _("overall depth"), lambda x: x.d + x.code.bars.length(BELOW_STEEL), 25 * CM, 130 * CM, **more)


def rho(default: float = 0.012, low: float = 0.001, high: float = 0.05, **more: Any) -> Number:
    more = {"step": 0.0002, "limits": (0.0001, 0.12), **more}
    return Number("rho", _("steel ratio"), RATIO, low, high, default=default, **more)


def bars(default: str | None = None, name: str = "bars", label: Msg | None = None, **more: Any) -> Text[Bars]:
    examples = ("3DB20", "4DB25", "2DB25+3DB28", "2DB12")
    return Text(name, label or _("bars"), read_bars, examples, default=default, **more)


class BarSize(Choice):
    """Its options are Thai sizes. A bar of another catalogue, within their range, may be typed."""

    def usual(self, bars: Catalogue) -> str:
        return bars.respelt(self.default)

    def offered(self, bars: Catalogue) -> Mapping[str, Any]:
        sizes = bars.among([name for name in self.options if name in THAI.sizes])
        others = {name: title for name, title in self.options.items() if name not in THAI.sizes}
        return self.options if bars is THAI else others | {name: name for name in sizes}

    def keep(self, text: str, system: str) -> str:
        if (word := text.strip().lower()) in self.options:
            return word
        return read_size(self.named, text, [name for name in self.options if name in THAI.sizes])


def bar(default: str, sizes: tuple[str, ...] = THAI.sizes, **more: Any) -> Choice:
    """Its value is a key of `DIAMETERS`."""
    return BarSize("bar", _("bar size"), {name: name for name in sizes}, default=default, **more)


def require_depths(x: Case, *, d: float, h: float) -> None:
    """Refuse a d that is not less than h, and say so if that d is only the default."""
    if d >= h and "d" not in x.given:
        raise InputError(
            _(
                "The default effective depth, {d}, must be less than h = {h}: type d as well.",
                d=Q(d, LENGTH),
                h=Q(h, LENGTH),
            )
        )
    require_inside(d, h)
