"""The bars at one peak of moment: those that go on, those that are cut, and the strength of each."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from rcteach.codes import CODES
from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, bar_area
from rcteach.codes.curtailment import CORNER_BARS
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.record import Step
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, Q
from rcteach.design.anchorage import publishing
from rcteach.design.detailing import check_depths, layers, misfit
from rcteach.design.flexure.strength import check_limits, limits, strength
from rcteach.labs.kit import Calc, Case
from rcteach.mechanics import legacy_bending as bending

PLACES = {"": _("Bottom bars"), "_left": _("Top bars, left"), "_right": _("Top bars, right")}


class Group(NamedTuple):
    """Some bars. Their `db` and `ld` are the largest one's, and the strength is theirs if they are alone."""

    bars: Bars
    db: float
    ld: float
    Mn: float
    phiMn: float


@dataclass(frozen=True)
class Steel:
    """`place` is a key of `PLACES`, and ends the names of its inputs and results. `spare` is φMn of half of `kept`."""

    place: str
    whole: Group
    kept: Group
    cut: Group | None
    spare: float
    embedded: Embedded

    @property
    def added(self) -> float:
        """What the cut bars add to the strength."""
        return max(self.whole.phiMn - self.kept.phiMn, 0.0)


@lru_cache(maxsize=256)
def _worked(code: str, b: float, h: float, d: float, As: float, fc: float, fy: float) -> tuple[Calc, Calc]:
    """A section's strength and its limits, which dragging a cut point does not change."""
    beam, strong, bounded = LumpedBeam(code=CODES[code], b=b, h=h, d=d, As=As, fc=fc, fy=fy), Calc(), Calc()
    strength(strong, beam)
    check_limits(bounded, beam, limits(bounded, beam))
    return strong, bounded


def worked(x: Case, As: float) -> tuple[Calc, Calc]:
    return _worked(x.code.id, x.b, x.h, x.d, As, x.fc, x.fy)


def value(calc: Calc, name: str) -> float:
    found: Any = calc.results[name]
    return float(found.value)


def choose(x: Case, calc: Calc, place: str, Mu: float) -> tuple[Bars, float]:
    """The bars as given, or else enough of the chosen size; and the area that the moment needs."""
    rules, given = x.code.flexure, getattr(x, "bars" + place)
    Rn = bending.resistance_needed(Mu, rules.ductile_factor, x.b, x.d)
    if 2 * Rn > 0.85 * x.fc:
        raise InputError(_("The section is too small for the moment that this load and span make, {Mu}, whatever its "
                           "steel.", Mu=Q(Mu, MOMENT)))  # fmt: skip
    needed = calc.solved(_("Steel needed"), "A_s", bending.ratio_needed(Rn, x.fc, x.fy) * x.b * x.d, AREA,
                         result="As" + place, why=_("For strength, as in chapter 2."))  # fmt: skip
    least = max(needed, rules.rho_min(x.fc, x.fy) * x.b * x.d)
    count = max(CORNER_BARS, math.ceil(least / bar_area(DIAMETERS[x.bar]) - 1e-9))
    if not given and count > MAX_BARS:
        raise InputError(_("This needs more than {most} bars of {bar}.", most=MAX_BARS, bar=x.bar))
    return given or Bars.of(count, x.bar), needed


def split(x: Case, calc: Calc, place: str, bars: Bars) -> tuple[Bars, Bars]:
    """The bars that go on, and those that are cut, which are the last as written."""
    names = [name for count, name in bars.groups for _bar in range(count)]
    count = getattr(x, "n_cut" + place)
    if count is None:
        count = max(min(len(names) // 2, len(names) - CORNER_BARS), 0)
    if count >= len(names):
        raise InputError(_("{name}: {count} bars cannot be cut out of {bars}; some must go on.",
                           name=PLACES[place], count=count, bars=str(bars)))  # fmt: skip
    calc.used("bars" + place, str(bars))
    calc.used("n_cut" + place, count)
    calc.span("n_cut" + place, 0, len(names) - 1)
    parts = names[: len(names) - count], names[len(names) - count :]
    kept, cut = (Bars(tuple((len(list(same)), name) for name, same in groupby(part))) for part in parts)
    return kept, cut


def clear_spacing(x: Case, calc: Calc, place: str, bars: Bars) -> float:
    layout = layers(bars, x.b, x.d, x.cover, DIAMETERS[x.stirrup])
    if layout is None:
        raise InputError(misfit(bars, x.b, named=bool(x.given & {"bar", "bars" + place})))
    if "h" in x.given:  # otherwise h only frames the drawing
        check_depths(calc, x.code, x.d, x.h, layout)
    if len(layout.rows) > 1:
        calc.warn(_("{bars} need {count} layers in this width. They are lumped at their centroid, d.",
                    bars=str(bars), count=len(layout.rows)))  # fmt: skip
    return min((b.x - a.x - (a.db + b.db) / 2 for a, b in pairwise(layout.rows[0])), default=x.b)


def write_strength(x: Case, calc: Calc, bars: Bars, suffix: str) -> None:
    calc.note(sym("{bars}: A_s = {As}", bars=str(bars), As=Q(bars.area, AREA)))
    for line in worked(x, bars.area)[0].lines:
        if isinstance(line, Step) and line.result in ("a", "Mn", "phiMn"):
            calc.lines.append(Step(**{**vars(line), "result": line.result + suffix}))
            calc.result(line.result + suffix, line.value, line.dim)


def reinforce(x: Case, calc: Calc, place: str, Mu: float, stirrups: bool) -> Steel:
    """`stirrups` says whether there are at least the minimum ones."""
    bars, needed = choose(x, calc, place, Mu)
    kept, cut = split(x, calc, place, bars)
    spacing, title = clear_spacing(x, calc, place, bars), PLACES[place]
    cover = x.cover + DIAMETERS[x.stirrup]

    def embedded(db: float) -> Embedded:
        return Embedded(db, x.fc, x.fy, cover, spacing, top=bool(place) and x.d - db / 2 > 300, stirrups=stirrups)

    def group(some: Bars) -> Group:
        db, strong = some.diameters[0], worked(x, some.area)[0]
        return Group(some, db, x.code.bond.straight(embedded(db)), value(strong, "Mn"), value(strong, "phiMn"))

    whole = group(bars)
    write_strength(x, calc, bars, place)
    if cut.groups:
        write_strength(x, calc, kept, "_kept" + place)
    x.code.bond.straight(embedded(whole.db), publishing(calc, {"l_d": "ld" + place, "l_d,0": "ld_full" + place}))
    calc.result("bars" + place, str(bars))
    bar = Embedded(**{**vars(embedded(whole.db)), "needed": min(needed / bars.area, 1.0)})
    steel = Steel(place, whole, group(kept), group(cut) if cut.groups else None,
                  value(worked(x, kept.area / 2)[0], "phiMn"), bar)  # fmt: skip
    for some in (steel.kept, steel.cut):
        if some and some.db != whole.db:
            calc.solved(_("Development length of {bars}", bars=str(some.bars)), "l_d", some.ld, LENGTH)
    calc.compare("strength" + place, title, ("M_u", Q(Mu, MOMENT)), ("φM_n", Q(whole.phiMn, MOMENT)))
    for check in worked(x, bars.area)[1].checks:
        if not check.ok:
            calc.check(check.name + place, False, placed(title, check.text))
    return steel


def placed(title: Msg, text: Any) -> Msg:
    return sym("{title} – {text}", title=title, text=text)
