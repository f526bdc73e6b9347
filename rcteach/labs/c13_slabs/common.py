"""The inputs and the wording that the chapter's labs share."""

from __future__ import annotations

from typing import Any

from rcteach.core.member import NMM
from rcteach.core.record import Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CM, FLOOR_LOAD, KSC, LENGTH
from rcteach.design.slabs.strip import COVER, SIZES, StripDesign, called
from rcteach.labs import inputs
from rcteach.labs.kit import Choice, Number

NEEDS = ("safety", "loads", "detailing", "flexure", "shear", "slabs")
KG_M2 = FLOOR_LOAD.kgf.size


def span(name: str, label: Msg, default: Any, low: float, high: float, **more: Any) -> Number:
    return Number(name, label, LENGTH, low, high, default=default, step=10 * CM, limits=(500.0, 20_000.0), **more)


def h(default: float, high: float = 25 * CM) -> Number:
    return inputs.size("h", _("thickness"), default, 8 * CM, high, step=5.0, limits=(50.0, 1000.0), main=True)


def _load(name: str, label: Msg, default: float | None, low: float, high: float, **more: Any) -> Number:
    limits = (10 * KG_M2 if low else 0.0, 20_000 * KG_M2)
    value = None if default is None else default * KG_M2
    return Number(
        name, label, FLOOR_LOAD, low * KG_M2, high * KG_M2, default=value, step=10 * KG_M2, limits=limits, **more
    )


def live(default: float = 300) -> Number:
    return _load("wL", _("live load"), default, 0, 1000, main=True)


def finishes() -> Number:
    return _load("finishes", _("finishes, besides the slab's weight"), 100, 0, 400, symbol="")


def dead() -> Number:
    return _load("wD", _("dead load, with the slab's weight"), None, 200, 1200)


def fc(default: float = 240 * KSC) -> Number:
    return inputs.fc(default)


def fy() -> Number:
    return inputs.fy(lambda x: x.code.safety.usual_fy)


def cover() -> Number:
    return inputs.size("cover", _("clear cover"), COVER, 2 * CM, 5 * CM, step=5.0, limits=(10.0, 100.0), symbol="")


def bar(**more: Any) -> Choice:
    return inputs.BarSize(
        "bar", _("bar size"), {"auto": _("the least that leaves room"), **{s: s for s in SIZES[:7]}}, **more
    )


def floor(x: Any) -> dict[str, Any]:
    """The fields of a `Floor`."""
    return {
        "h": x.h,
        "fc": x.fc,
        "fy": x.fy,
        "wD": x.wD,
        "finishes": x.finishes or 0.0,
        "wL": x.wL,
        "cover": x.cover,
        "bar": None if x.bar == "auto" else x.bar,
        "units": NMM,
    }


def bars_of(strip: StripDesign) -> Msg:
    return called(strip.bars) if strip.bars else _("too thin")


def failure(record: Record) -> list[Msg]:
    """The first check that fails, unless a fault has already said what is wrong."""
    failed = [check for check in record.checks if not check.ok]
    return [sym("{text}.", text=failed[0].text)] if failed and not record.faults else []
