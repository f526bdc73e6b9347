"""A column's steel as it is typed (bars round the faces, or layers), and the rules for its ties and spirals."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import COVER, DIAMETERS, Bars, bar_area, read_bars
from rcteach.core import typed
from rcteach.core.formula import formula, greatest, pi
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _, quoted
from rcteach.core.units import AREA, CM, FINE, KSC, LENGTH, PERCENT, STRESS, Area, Dim, Length, Q, Ratio
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Number, Text
from rcteach.labs.parts.column import TIES
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Circle, Rectangle, Shape

MAX_LAYERS = 20
LEAST_COVER = COVER - 4  # the usual cover, less what is lost in rounding the distance to the bars' centres
LEAST_BARS = {"tied": 4, "spiral": 6}
TIE_BARS = ("RB6", "RB9", "DB10", "DB12", "DB16")
HELD = {"all": _("every bar"), "alternate": _("every other bar"), "corners": _("the corners only")}


class TypedLayer(NamedTuple):
    depth: float
    area: float
    bars: Bars | None


@dataclass(frozen=True)
class Layers:
    rows: tuple[TypedLayer, ...]
    text: str

    def __str__(self) -> str:
        return self.text


def _with_unit(name: str, text: str, dim: Dim, system: str) -> tuple[float, str]:
    """A typed value, and text for it that means the same in any units."""
    value, text = typed.quantity(name, text, dim, system), text.strip().replace(",", "." if "." not in text else "")
    if len(typed.split(text)[0]) != 1 or not typed.split(text)[1] or typed.quantity(name, text, dim) != value:
        unit = dim.unit(system)
        text = f"{value / unit.size:.12g}{unit.label.replace('²', '2')}"
    return value, text


def read_layers(name: str, text: str, system: str) -> Layers:
    """Layers as typed: 6cm:5DB25,54cm:24.5cm2. A semicolon may stand for the comma between two."""
    first, *rest = typed.normalise(text).strip(" ,;").split(":")
    pieces = [first]
    for piece in rest[:-1]:
        pieces += piece.rsplit(";" if ";" in piece else ",", 1)
    pieces += rest[-1:]
    if not rest or len(pieces) != 2 * len(rest):
        raise InputError(_("{name}: write each layer as depth:steel, like 6cm:5DB25,54cm:24.5cm2, not {text}.",
                           name=name, text=quoted(text)))  # fmt: skip
    if len(rest) > MAX_LAYERS:
        raise InputError(_("{name}: give at most {most} layers.", name=name, most=MAX_LAYERS))
    rows, parts = [], []
    for place, steel in zip(pieces[::2], pieces[1::2], strict=True):
        depth, place = _with_unit(name, place, LENGTH, system)
        bars = read_bars(name, steel) if re.search("[DR]B", steel, re.I) else None
        area, steel = (bars.area, str(bars)) if bars else _with_unit(name, steel, AREA, system)
        if depth <= 0 or area < 0:
            raise InputError(_("{name}: a depth must be more than zero, and an area not negative.", name=name))
        rows += [TypedLayer(depth, area, bars)] * (area > 0)
        parts.append(f"{place}:{steel}")
    if sum(row.area for row in rows) < 1:
        raise InputError(_("{name}: the column needs some steel.", name=name))
    return Layers(tuple(sorted(rows, key=lambda row: row[:2])), ", ".join(parts))


LAYERS = Text(
    "layers",
    _("layers, as depth:steel"),
    read_layers,
    ("6cm:5DB25, 54cm:5DB25", "6cm:2DB20, 54cm:5DB28", "6cm:15cm2, 30cm:10cm2, 54cm:15cm2"),
)


def is_rectangle(x: Case) -> bool:
    return x.shape == "rectangle"


def side(name: str, default: Any, **more: Any) -> Number:
    label = _("width") if name == "b" else _("depth, or diameter")
    return inputs.size(name, label, default, 20 * CM, 120 * CM, **{"limits": (80.0, 5000.0), **more})


def faces_input(**more: Any) -> Choice:
    return Choice("faces", _("bars on"), {"two": _("two faces"), "four": _("four faces")}, **more)


def section_inputs(**faces: Any) -> tuple[Choice, Number, Number, Choice, Choice]:
    """shape, b, h, ties and faces."""
    return (
        Choice("shape", _("shape"), {"rectangle": _("rectangle"), "circle": _("circle")}),
        side("b", 40 * CM, when=is_rectangle),
        side("h", 60 * CM),
        Choice("ties", _("confined by"), TIES, default=lambda x: "tied" if is_rectangle(x) else "spiral"),
        faces_input(**{"when": is_rectangle, **faces}),
    )


def bars_input(default: str) -> Text:
    return Text("bars", _("bars"), read_bars, ("4DB20", "8DB25", "12DB28"), default=default)


def inset_input(when: Callable[[Case], bool] | None = None) -> Number:
    return inputs.size("inset", _("from a face to the bars’ centres"), 6 * CM, 4 * CM, 10 * CM, step=5.0,
                       limits=(10.0, 1000.0), symbol="d′", when=when)  # fmt: skip


def shape_of(x: Case) -> Shape:
    return Rectangle(x.b, x.h) if is_rectangle(x) else Circle(x.h)


def arrange(code: Code, shape: Shape, count: int, db: float, inset: float, faces: str) -> Cage:
    """For bending in one plane. Bars on two faces reach out to the usual cover at the sides, however deep they lie."""
    if faces != "two":
        return Cage.round(shape, count, db, inset)
    usual = COVER + max(code.columns.old.tie_diameter(db=db), DIAMETERS["DB10"]) + db / 2
    return Cage.round(shape, count, db, inset, faces=2, spread=max(inset - usual, 0.0))


def place(
    shape: Shape, bars: Bars, inset: float, faces: str = "four", *, code: Code | None = None, typed: bool = True
) -> Cage:
    """The bars round the section, as `arrange` puts them if given a code. Those that do not fit are refused."""
    sizes, count = set(bars.diameters), len(bars.diameters)
    if len(sizes) > 1:
        raise InputError(_("A column’s bars must all be of one size here, like 8DB25."))
    if count < 4 or (count % 2 and not isinstance(shape, Circle)):
        raise InputError(_("A column needs at least four bars, and a rectangle an even number."))
    if code:
        cage = arrange(code, shape, count, sizes.pop(), inset, faces)
    else:
        cage = Cage.round(shape, count, sizes.pop(), inset, 2 if faces == "two" else 4)
    if cage.clear >= 0 and inset >= cage.db / 2:
        return cage
    if typed:
        raise InputError(_("The bars {bars} do not fit in this section with their centres {inset} from its faces.",
                           bars=str(bars), inset=Q(inset, LENGTH, 3)))  # fmt: skip
    raise InputError(_("The default bars, {bars}, do not fit in this section with their centres {inset} from its "
                       "faces: type your own, like 4DB16.", bars=str(bars), inset=Q(inset, LENGTH, 3)))  # fmt: skip


@formula("s_clear,min", units="si", ref="EIT 1008-38, ACI 318-19 §25.2.3")
def least_clear(db: Length) -> Length:
    return greatest(1.5 * db, 40)


@formula("A_c")
def round_core(ds: Length) -> Area:
    return pi * ds**2 / 4


@formula("ρ_s")
def spiral_ratio(Asp: Area, ds: Length, s: Length) -> Ratio:
    return 4 * Asp / (ds * s)


def tie_strength(tie: str, fy: float) -> float:
    """A plain round bar is of grade SR24; a deformed one is taken to be of the main bars' grade."""
    return min(fy, 2400 * KSC) if tie.startswith("RB") else fy


def check_spacing(calc: Calc, clear: float, db: float) -> None:
    least = least_clear(db)
    text = _(
        "The clear space between bars is {clear}, and must be at least {least}",
        clear=Q(max(clear, 0.0), LENGTH, 3),
        least=Q(least, LENGTH, 3),
    )
    calc.check("bar_spacing", at_most(least, clear), text)


def check_cover(calc: Calc, cover: float) -> None:
    text = _(
        "The clear cover is {cover}, and must be {usual}, or {least} after rounding",
        cover=Q(max(cover, 0.0), LENGTH, 3),
        usual=Q(COVER, LENGTH, 3),
        least=Q(LEAST_COVER, LENGTH, 3),
    )
    calc.check("cover", at_most(LEAST_COVER, cover), text)


def cover_left(code: Code, inset: float, db: float) -> float:
    """Over the thinnest tie that the code allows."""
    return inset - db / 2 - code.columns.old.tie_diameter(db=db)


def check_count(calc: Calc, count: int, ties: str) -> None:
    if count < LEAST_BARS[ties]:
        calc.check("bar_count", False, _("This column needs at least {least} bars", least=LEAST_BARS[ties]))


def check_enclosed(calc: Calc, shape: Shape, ties: str) -> None:
    """For bars along the faces."""
    if ties == "spiral" and not isinstance(shape, Circle):
        calc.check("enclosed", False, _("A spiral cannot hold bars that lie along the faces of a rectangle"))


def check_bars(calc: Calc, cage: Cage, ties: str) -> None:
    check_spacing(calc, cage.clear, cage.db)
    check_count(calc, cage.count, ties)
    check_enclosed(calc, cage.shape, ties)


def counted_strength(calc: Calc, code: Code, fyh: float) -> float:
    """The yield strength of a spiral or of seismic hoops, written down if the code counts less than all of it."""
    rule = code.columns.old.confining_strength
    if at_most(fyh, most := rule(fyh=fyh)):
        return fyh
    why = _("A stronger tie may not yield, so f_yh counts only to {most}.", most=Q(most, STRESS))
    return calc.step(_("Yield strength that the code counts"), rule, fyh=fyh, why=why)


def holds_enough(code: Code, cage: Cage, held: str) -> bool:
    run, clear = cage.unheld(held)
    return run <= 1 and at_most(clear, code.columns.old.UNHELD)


def check_ties(calc: Calc, code: Code, cage: Cage, tie: str, s: float, held: str) -> None:
    """Publishes s_max."""
    rules, d_tie = code.columns.old, DIAMETERS[tie]
    least = calc.step(_("Least diameter of a tie"), rules.tie_diameter, db=cage.db)
    most = calc.step(_("Greatest spacing of the ties"), rules.tie_spacing, db=cage.db, d_tie=d_tie,
                     side=min(cage.b, cage.shape.h), result="s_max")  # fmt: skip
    calc.compare("tie_size", _("Size of the ties"), ("", Q(least, FINE)), ("d_tie", Q(d_tie, FINE)))
    calc.compare("tie_spacing", _("Spacing of the ties"), ("s", Q(s, LENGTH)), ("s_max", Q(most, LENGTH)))
    if not cage.circular:
        text = _("Every other bar is held, and none is over {most} clear of a held one",
                 most=Q(rules.UNHELD, LENGTH, 3))  # fmt: skip
        calc.check("held", holds_enough(code, cage, held), text)


def check_spiral(calc: Calc, code: Code, Ag: float, ds: float, tie: str, s: float, fc: float, fyh: float) -> None:
    """`ds` is the core's diameter, to the outside of the spiral. Publishes rho_s and rho_s_min."""
    rules, d_tie = code.columns.old, DIAMETERS[tie]
    Ac = calc.step(_("Area of the core, to the outside of the spiral"), round_core, ds=ds)
    rho = calc.step(_("Ratio of the spiral"), spiral_ratio, Asp=bar_area(d_tie), ds=ds, s=s, result="rho_s")
    fyh = counted_strength(calc, code, fyh)
    least = calc.step(_("Least ratio of the spiral"), rules.rho_s_min, Ag=Ag, Ac=Ac, fc=fc, fyh=fyh, result="rho_s_min",
                      why=_("With this much, the core gains about what is lost with the shell."))  # fmt: skip
    calc.compare("spiral_ratio", _("Spiral"), ("ρ_s,min", Q(least, PERCENT, 3)), ("ρ_s", Q(rho, PERCENT, 3)))
    calc.compare("tie_size", _("Size of the spiral"), ("", Q(rules.tie_diameter(db=0.0), FINE)), ("", Q(d_tie, FINE)))
    low, high, clear = (Q(value, LENGTH, 3) for value in (*rules.PITCH, s - d_tie))
    text = _("The clear pitch, {clear}, must lie between {low} and {high}", clear=clear, low=low, high=high)
    calc.check("pitch", at_most(low.value, clear.value) and at_most(clear.value, high.value), text)
