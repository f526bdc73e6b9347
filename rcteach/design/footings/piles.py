"""A group of piles: where they stand, the usual patterns, and their reactions step by step."""

from __future__ import annotations

import itertools
import math
import re
from dataclasses import dataclass
from typing import Any

from rcteach.codes import Code
from rcteach.core import typed
from rcteach.core.formula import formula
from rcteach.core.member import NMM, quantity
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _, quoted
from rcteach.core.units import AREA, FORCE, LENGTH, MOMENT, Area, Force, Length, LineLoad, Moment, Q, Ratio
from rcteach.design.shear.notation import signs
from rcteach.mechanics.piles import Group, Reactions
from rcteach.mechanics.soil import Point, Thrust

MOST = 36
FARTHEST = 20_000.0
APART = 3  # sizes, between centres
COUNTS = (2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 20, 25, 30, 36)
PRACTICE = "Terzaghi, Peck"
_NAMES = {"Sxx": "Σx²", "Syy": "Σy²", "Sxy": "Σxy", "Mxc": "M_x,c", "Myc": "M_y,c"}


@formula("M_x,c")
def about_centroid(Pu: Force, ex: Length, Mx: Moment) -> Moment:
    return Pu * ex + Mx


@formula("a", names=_NAMES)
def slope(Mxc: Moment, Sxx: Area) -> LineLoad:
    return Mxc / Sxx


@formula("a", names=_NAMES)
def coupled_slope(Mxc: Moment, Myc: Moment, Sxx: Area, Syy: Area, Sxy: Area) -> LineLoad:
    return (Mxc * Syy - Myc * Sxy) / (Sxx * Syy - Sxy * Sxy)


@formula("R_max")
def reaction(Pu: Force, n: Ratio, a: LineLoad, x: Length, b: LineLoad, y: Length) -> Force:
    return Pu / n + a * x + b * y if b else Pu / n + a * x if a else Pu / n


@dataclass(frozen=True)
class Piles:
    """Their centres, from the column's."""

    places: tuple[Point, ...]

    def __str__(self) -> str:
        return ",".join(f"{x + 0.0:.9g}mm:{y + 0.0:.9g}mm" for x, y in self.places)


def _group(name: str, places: list[Point], most: int) -> Piles:
    if not 2 <= len(places) <= most:
        raise InputError(_("{name}: a cap takes from 2 to {most} piles.", name=name, most=most))
    if max(abs(each) for place in places for each in place) > FARTHEST:
        raise InputError(_("{name}: a pile must lie within {most} of the column.", name=name, most=Q(FARTHEST, LENGTH)))
    if any(math.dist(a, b) < 1 for a, b in itertools.combinations(places, 2)):
        raise InputError(_("{name}: two piles stand in one place.", name=name))
    return Piles(tuple(places))


def read_piles(name: str, text: str, system: str, *, most: int = 9) -> Piles:
    """As x:y for each pile: 50:50, -50:50, or with units."""
    plain = typed.normalise(text[: 40 * most]).strip(" ,;")
    pairs = [part.split(":") for part in re.split(r"\s*[,;]\s*", plain)]
    if any(len(pair) != 2 for pair in pairs) or len(text) > 40 * most:
        raise InputError(
            _("{name}: write each pile as x:y, like 50:50, -50:50, not {text}.", name=name, text=quoted(text))
        )
    places = [(typed.quantity(name, x, LENGTH, system), typed.quantity(name, y, LENGTH, system)) for x, y in pairs]
    return _group(name, places, most)


def as_piles(name: str, value: Any, units: str) -> Piles:
    if isinstance(value, Piles):
        return value
    if isinstance(value, list | tuple) and all(isinstance(pair, list | tuple) and len(pair) == 2 for pair in value):
        places = [(quantity(name, x, LENGTH, units), quantity(name, y, LENGTH, units)) for x, y in value[: MOST + 1]]
        return _group(name, places, MOST)
    return read_piles(name, str(value), "si" if units == NMM else units, most=MOST)


def pattern(code: Code, count: int, *, dp: float, turned: bool = False) -> Piles:
    """The usual one for a number in `COUNTS`, centred on the column, and longer along x unless it is `turned`."""
    half = code.bars.up(APART * dp / 2, 25)
    s, up = 2 * half, code.bars.up
    places: list[Point]
    if count == 3:
        near = up(s * math.sqrt(3) / 6, 25)
        places = [(half, -near), (-half, -near), (0, 2 * near)]
    elif count == 5:
        out = up(s / math.sqrt(2), 25)
        places = [(out, out), (out, -out), (-out, out), (-out, -out), (0, 0)]
    elif count in (7, 8):
        row = up(s * math.sqrt(3) / 2, 25)
        outer, middle = ((half, -half), (s, 0, -s)) if count == 7 else ((s, 0, -s), (half, -half))
        places = [(x, y) for x in outer for y in (row, -row)] + [(x, 0) for x in middle]
    else:
        rows = math.isqrt(count)
        xs, ys = ([half * (n - 1 - 2 * index) for index in range(n)] for n in (count // rows, rows))
        places = list(itertools.product(xs, ys))
    return Piles(tuple((float(y), float(x)) if turned else (float(x), float(y)) for x, y in places))


def check_spacing(record: Record, piles: Piles, *, dp: float) -> None:
    closest = min(math.dist(a, b) for a, b in itertools.combinations(piles.places, 2))
    if not at_most(APART * dp, closest + 1e-3):
        both = {"least": Q(APART * dp, LENGTH), "closest": Q(closest, LENGTH)}
        text = _("Two piles are {closest} apart, and need three times their size, {least}, to act fully.", **both)
        record.fault("pile_spacing", text, demand=both["least"], capacity=both["closest"], clause=PRACTICE)


def share_out(record: Record, code: Code, group: Group, thrust: Thrust) -> Reactions:
    """The reactions to a factored load. Publishes ex, ey and R_max."""
    found = group.reactions(thrust)
    if found.left and group.reactions(thrust._replace(P=0.0)).left > 1e-6 * found.left:
        raise InputError(_("Piles in one row cannot resist a moment across it: add a row, or let a tie beam take it."))
    if found.left:
        text = _("The column stands off the row of piles: a tie beam must take {M}.", M=Q(found.left, MOMENT))
        record.fault("one_row", text, clause=PRACTICE)
    for axis, e, M in (("x", group.ex, thrust.Mx), ("y", group.ey, thrust.My)):
        record.result(f"e{axis}", e, LENGTH)
        if e:
            why = _("It is opposite to the piles' drift.")
            title = _("From the piles' centroid to the column")
            record.solved(title, f"e_{axis}", e, LENGTH, result=f"e{axis}", why=why)
        if e or M:
            known: dict[str, Any] = signs(code, about_centroid, ex=f"e_{axis}", Mx=f"M_{axis}") | {
                "symbol": f"M_{axis},c"
            }
            record.step(_("Moment about the centroid"), about_centroid, Pu=thrust.P, ex=e, Mx=M, **known)
    _slopes(record, group, found)
    worst = max(range(group.n), key=lambda index: round(found.R[index], 6))
    known = {"Pu": thrust.P, "n": group.n, "a": found.a, "b": found.b, "x": group.x[worst], "y": group.y[worst]}
    title = _("Greatest reaction, at pile {number}", number=worst + 1)
    record.step(title, reaction, **known, result="R_max", **signs(code, reaction))
    record.result("R_min", min(found.R), FORCE)
    return found


def _slopes(record: Record, group: Group, found: Reactions) -> None:
    sums = {"Sxx": group.Sxx, "Syy": group.Syy, "Sxy": group.Sxy}
    used = {"Sxx": found.a or group.Sxy, "Syy": found.b or group.Sxy, "Sxy": group.Sxy}
    for name in (name for name in sums if used[name] and (found.a or found.b)):
        record.solved(_("Summed over the piles, from their centroid"), _NAMES[name], sums[name], AREA)
    swapped = {"Mxc": "M_y,c", "Myc": "M_x,c", "Sxx": "Σy²", "Syy": "Σx²"}
    for title, symbol, value, names, known in (
        (_("Rise of the reactions along x"), "a", found.a, {}, (found.Mx, found.My, group.Sxx, group.Syy)),
        (_("Rise of the reactions along y"), "b", found.b, swapped, (found.My, found.Mx, group.Syy, group.Sxx)),
    ):
        if value and group.in_one_row and group.Sxy:
            record.solved(title, symbol, value, slope.dim)
        elif value:
            rule = coupled_slope if group.Sxy else slope
            values = dict(zip(("Mxc", "Myc", "Sxx", "Syy"), known, strict=True), Sxy=group.Sxy)
            record.step(title, rule, **rule.pick(values), symbol=symbol, names=names)
