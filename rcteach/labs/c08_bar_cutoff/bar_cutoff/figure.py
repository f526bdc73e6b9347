"""The envelopes inside their strength diagrams, drawn on the side of the tension, and the bars in elevation below."""

from __future__ import annotations

import numpy as np

from rcteach.codes.curtailment import SLACK, Rule
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import MOMENT, SPAN, Q
from rcteach.design.cutoff.beam import CUTS, ENDS, TITLES
from rcteach.design.cutoff.envelopes import End
from rcteach.design.cutoff.procedure import CutOff
from rcteach.design.cutoff.schedule import Cut, by_place
from rcteach.drawing import Panel, Sketch
from rcteach.drawing.bars import hook_line
from rcteach.drawing.panel import Side
from rcteach.drawing.style import BAD, FAINT, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs.c08_bar_cutoff.bar_cutoff.case import Inputs


def greatest_moment(found: CutOff, *, hogging: bool) -> float:
    """Of the envelope or of the strength diagram, on one side of the axis."""
    runs = [cut.run for cut in found.cuts if cut.run.branch.hogging == hogging]
    return max((max(run.branch.Mu, run.steel.whole.resistance) for run in runs), default=0.0)


class Drawing(Sketch):
    """The beam's soffit is at y = 0, and its span runs from x = 0 to L. `unit` is a hundredth of the width."""

    least_height = 26.0

    def __init__(self, x: Inputs, found: CutOff) -> None:
        self.case, self.found, self.ends, self.L = x, found, x.ends(), found.cuts[0].run.L
        simple = self.ends == ("simple", "simple")
        self.marks: list[tuple[bool, float, float]] = []
        self.overhang = max(found.column / 2, found.la + x.cover) if simple else found.column
        self.unit = unit = (self.L + 2 * self.overhang) / 100
        left = max(self.overhang, found.la, found.hook) + 4 * unit
        right = 5 * unit if "free" in self.ends else left
        up, down = greatest_moment(found, hogging=True), greatest_moment(found, hogging=False)
        self.scale = (22 if up and down else 19) * unit / (up + down)
        self.axis = x.h + (9.5 if up else 5) * unit + down * self.scale
        frame = (-left, self.L + right), (-(8.5 if down else 4) * unit, self.axis + up * self.scale + 3.5 * unit)
        title = _("The strength of the bars, round the moment envelope")
        super().__init__("cutoff", title, *frame, span=12, height=29)

    def level(self, cut: Cut, moment: np.ndarray | float) -> np.ndarray:
        return self.axis + (1 if cut.run.branch.hogging else -1) * self.scale * np.asarray(moment)

    def heights(self, cut: Cut) -> tuple[float, float]:
        """Of the cut bars and of those that go on. They lie in one layer, and are drawn apart."""
        x = self.case
        outer = min(x.h - x.d, x.h / 5)
        inner = outer + 0.19 * x.h
        return (x.h - inner, x.h - outer) if cut.run.branch.hogging else (inner, outer)

    def beam(self) -> None:
        x, over, stub = self.case, self.overhang, 3 * self.unit
        if self.ends == ("simple", "simple"):
            self.box(-over, 0, self.L + over, x.h)
            self.support(0, 0)
            self.support(self.L, 0, roller=True)
            return
        self.box(0, 0, self.L, x.h, edge=None)
        for face, way, end in ((0.0, -1, self.ends[0]), (self.L, 1, self.ends[1])):
            if end in ("free", "simple") or (x.is_line() and not x.c):
                self.loose_end(face, way, end)
                continue
            back, above = face + way * over, stub if x.is_uniform() or (x.on_columns() and x.above == "yes") else 0.0
            self.box(face, -stub, back, x.h + above, edge=None)
            if end == "continuous":
                self.box(back, 0, back + way * stub, x.h, edge=None)
            for y, out in ((0.0, -stub), (x.h, x.h + above)):
                self.line([face, face, self.L / 2], [out, y, y], INK, 1.5)
                if end == "continuous":
                    self.line([back, back, back + way * stub], [out, y, y], INK, 1.5)
            if not above:
                self.line([face, back], [x.h, x.h], INK, 1.5)
            if end == "column":
                self.line([back, back], [-stub, x.h + above], INK, 1.5)

    def loose_end(self, face: float, way: int, end: End) -> None:
        """A cantilever's tip, or a knife edge."""
        h, past = self.case.h, {"free": 0.0, "simple": self.found.la + self.case.cover}
        back = face + way * past.get(end, self.overhang + 3 * self.unit)
        if end != "free":
            self.box(face, 0, back, h, edge=None)
            self.support(face, 0)
        for y in (0.0, h):
            self.line([self.L / 2, back], [y, y], INK, 1.5)
        if end != "continuous":
            self.line([back, back], [0, h], INK, 1.5)

    def moments(self) -> None:
        shapes = []
        for cut in self.found.cuts:
            run = cut.run
            at = run.stations(cut.ends, max(run.zero, run.last, cut.ends.kept))
            shapes.append((cut, at, run.along(at), run.branch.moment(at), run.strength(at, cut.ends, cut.behind)))
        with self.marked(given=True):
            for cut, _at, xs, demand, _strength in shapes:
                self.area(np.append(xs[0], xs), self.level(cut, np.append(0, demand)), tint(MUTED, 0.16))
        for cut, at, xs, _demand, strength in shapes:
            own = at <= cut.run.last  # further on, a span that hogs right through has the other end's bars
            if (own * cut.run.demand(at) - strength).max() > SLACK * cut.run.branch.Mu:
                outer = own * cut.run.shifted(at)
                inner = np.minimum(outer, strength)
                self.area(np.append(xs, xs[::-1]), self.level(cut, np.append(outer, inner[::-1])), tint(BAD, 0.55))
        with self.marked(given=True):
            self.line([0, self.L], [self.axis] * 2, MUTED, 1)
        needed = _("moment envelope, {sign}", sign=sym(self.case.code.symbol("M_u")))
        provided = _("strength of the bars, {sign}", sign=sym(self.case.code.symbol("φM_n")))
        for cut, at, xs, demand, strength in shapes:
            loaded = at <= cut.run.zero
            with self.marked(given=True):
                self.line(xs[loaded], self.level(cut, demand[loaded]), INK, 2, name=needed)
            if cut.run.shift:
                within = at <= cut.run.last
                moved = self.level(cut, cut.run.demand(at[within]))
                self.line(xs[within], moved, INK, 1.5, "dash", name=_("shifted by a_l"))
            self.line(xs, self.level(cut, strength), GOOD, 2.5, name=provided)

    def figures(self, cut: Cut) -> None:
        """The peak moment and the strength there."""
        run = cut.run
        inward: Side = "ne" if run.way > 0 else "nw"
        top = run.branch.hogging
        peak = sym("−{M}" if top else "+{M}", M=Q(run.branch.Mu, MOMENT))
        self.label(run.origin, self.axis, peak, inward if top else "s", bold=True)
        strength = float(run.strength(0.0, cut.ends, cut.behind))
        self.label(run.origin, float(self.level(cut, strength)), Q(strength, MOMENT), inward if top else "s", GOOD)

    def guides(self, cut: Cut) -> None:
        """From the diagram down to the bars: where the cut bars are no longer needed, and the inflection point."""
        run, (inner, outer) = cut.run, self.heights(cut)
        if run.steel.cut and run.theory > 0:
            at, y = run.along(run.theory), float(self.level(cut, run.steel.kept.resistance))
            self.line([run.origin, at, at], [y, y, inner], MUTED, 1, "dot", top=True)
            self.points(at, y, INK, 7, "circle-open", name=_("cut bars no longer needed"))
        if run.towards in ("inflection", "continuous"):
            self.line([run.along(run.zero)] * 2, [self.axis, outer], FAINT, 1, "dot", top=True)
        if cut.customary is not None:
            y = self.case.h + 0.9 * self.unit if run.branch.hogging else -0.9 * self.unit
            self.points(run.along(cut.customary), y, MUTED, 9, "diamond", name=_("customary cut point"))

    def bars(self, cut: Cut) -> None:
        run, x, steel = cut.run, self.case, cut.run.steel
        top = run.branch.hogging
        for index, (bars, reach, y) in enumerate(
            zip((steel.cut, steel.kept), cut.ends, self.heights(cut), strict=True)
        ):
            if not bars:
                continue
            xs, ys = np.array([run.along(reach), run.origin]), np.array([y, y])
            if top and self.ends[run.way < 0] == "column":
                hook = x.code.bond.hook(QUIET, db=bars.db, angle=90)
                back, down = hook_line(self.found.hook, y, bars.db, hook.bend, hook.tail, 90)
                xs, ys = np.append(xs[0], run.origin - run.way * back), np.append(y, np.maximum(down, -3 * self.unit))
            elif top:
                xs[1] -= run.way * (self.overhang + 3 * self.unit)
            self.line(xs, ys, TENSION, 3)
            name = ENDS.get(run.id) if run.towards == "inflection" else None
            if name := name if index else CUTS[run.id]:
                title = sym("{place}: {bars}", place=TITLES[run.id], bars=str(bars.bars))
                self.handle(xs[0], y, title, across=(name, run.way if top else -run.way))
        if cut.extra:
            for back in np.arange(0, 0.75 * x.d + cut.extra / 2, cut.extra)[:40].tolist():
                self.line([run.along(cut.ends.cut - back)] * 2, [0.07 * x.h, 0.93 * x.h], MUTED, 1.2)

    def names(self, cuts: list[Cut]) -> None:
        """Of the bars at one place: each group, with its length."""
        run, h = cuts[0].run, self.case.h
        steel = run.steel
        for index, bars in enumerate((steel.cut, steel.kept)):
            ends = [run.origin, *(cut.run.along(cut.ends[index]) for cut in cuts)]
            if not bars:
                continue
            start, end = min(ends), max(ends)
            text = sym("{bars}, {length}", bars=str(bars.bars), length=Q(end - start, SPAN, 3))
            row = 1.9 * self.unit
            if bars is steel.kept and (steel.cut or run.towards == "simple"):
                row = 5.2 * self.unit
            y = h + row if run.branch.hogging else -row
            self.dimension((start, y), (end, y), 1.0, None)
            self.label((start + end) / 2, y, text, "n" if run.branch.hogging else "s", TENSION)

    def verdicts(self, cut: Cut) -> None:
        """A mark at each place where rules apply, with the name of the first that is broken there."""
        run, (inner, outer) = cut.run, self.heights(cut)
        places: dict[tuple[float, float], list[Rule]] = {}
        for rule in cut.rules:
            if rule.name == "envelope":
                place = run.along(rule.at), float(self.level(cut, run.branch.moment(rule.at)))
            elif rule.name == "zero_moment":
                place = run.along(rule.at), self.axis
            else:
                beyond = 2.2 if rule.at < run.room or run.towards == "inflection" else 1.2
                place = run.along(rule.at + beyond * self.unit), outer if rule.at == cut.ends.kept else inner
            if rule.name != "envelope" or not rule.ok:
                places.setdefault(place, []).append(rule)
        for (where, y), rules in places.items():
            failed = [rule for rule in rules if not rule.ok]
            if (mark := (bool(failed), where, y)) in self.marks:
                continue
            self.marks.append(mark)
            if failed:
                sides: tuple[Side, Side] = ("e", "w")
                if y >= self.axis:
                    sides = ("ne", "nw")
                elif y > self.case.h:
                    sides = ("se", "sw")
                self.label(where, y, failed[0].tag, sides[run.way < 0], BAD, bold=True)


def draw(x: Inputs, found: CutOff) -> list[Panel]:
    drawing = Drawing(x, found)
    drawing.beam()
    drawing.moments()
    for cut in found.cuts:
        drawing.bars(cut)
        drawing.guides(cut)
        drawing.verdicts(cut)
    for cuts in by_place(found.cuts).values():
        drawing.names(cuts)
        drawing.figures(cuts[0])
    for failed, color, symbol, name in ((False, GOOD, "circle", _("rules met")), (True, BAD, "x", _("rule broken"))):
        if marks := [mark[1:] for mark in drawing.marks if mark[0] == failed]:
            xs, ys = zip(*marks, strict=True)
            drawing.points(xs, ys, color, 13 if failed else 8, symbol, name=name)
    return [drawing]
