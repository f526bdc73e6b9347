"""The embedded bar over its stress, and its length against f′c by each rule."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np

from rcteach.codes.topics.bond import COMPRESSED, LAPS, Kind
from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, LENGTH, STRESS, Q
from rcteach.design.anchorage import SYMBOLS, Anchorage
from rcteach.drawing import Axis, Chart, Panel, Sketch, still, style
from rcteach.drawing.bars import bar_outline, hook_line
from rcteach.drawing.style import BAD, COMPRESSION, INK, MUTED, TENSION, tint
from rcteach.labs.c07_bond.development.case import STRONGEST, THINNEST, WEAKEST, Inputs
from rcteach.labs.c07_bond.development.rules import CodeRule, Detail, Rule, rules_beside


def worst(detail: Detail) -> Detail:
    """The case at the sliders' ends that needs the greatest length, which fixes the frames."""
    return replace(detail, bar=replace(detail.bar, fc=WEAKEST, cover=THINNEST))


def with_fc(detail: Detail, fc: float) -> Detail:
    return replace(detail, bar=replace(detail.bar, fc=fc))


@lru_cache(maxsize=256)
def against_fc(rule: Rule, kind: Kind, detail: Detail, high: float) -> tuple[np.ndarray, np.ndarray]:
    fc = np.sort([*np.geomspace(150 * KSC, high, 13), 700 * KSC])
    return fc, np.array([rule.length(kind, with_fc(detail, each)) for each in fc.tolist()])


@lru_cache(maxsize=64)
def length_by(rule: Rule, kind: Kind, detail: Detail) -> float:
    """Kept for the worst case, which the main sliders do not change."""
    return rule.length(kind, detail)


def rules_chart(x: Inputs, found: Anchorage, detail: Detail) -> Panel:
    kind, own, extreme = found.kind, CodeRule(x.code.bond), worst(detail)
    shown = {index: rule for index, rule in enumerate(rules_beside(own)) if rule.applies(kind, detail.bar)}
    longest = {rule: length_by(rule, kind, extreme) for rule in shown.values()}
    high = still(STRONGEST, x.fc)
    top = still(still(40 * CM, 0.8 * max(longest.values()), longest[own]), found.required)
    across, up = (
        Axis(sym(x.code.symbol("f′_c")), 0, high, STRESS),
        Axis(sym(x.code.symbol(SYMBOLS[kind])), 0, top, LENGTH),
    )
    chart = Chart("rules", _("Length needed, by each rule"), across, up, span=5)
    any_fc = with_fc(detail, 0.0)
    for index, rule in shown.items():
        width, name = 3.5 if rule == own else 1.7, rule.published.name
        chart.curve(*against_fc(rule, kind, any_fc, high), width=width, name=name, **style.series(index))
    chart.here(x.fc, found.required, Q(found.required, LENGTH), "ne")
    return chart


class Embedment(Sketch):
    """The bar runs to the right from the section of its peak stress, at (0, 0). Its stress is drawn beneath."""

    def __init__(self, x: Inputs, found: Anchorage, detail: Detail) -> None:
        self.found, self.bar, self.ld = found, detail.bar, x.code.bond.straight(detail.bar)
        self.symbol, self.pushed = x.code.symbol, found.kind in COMPRESSED
        self.colour = COMPRESSION if self.pushed else TENSION
        hook, db = found.hook, self.bar.db
        longest = length_by(CodeRule(x.code.bond), found.kind, worst(detail))
        usual = max(90 * CM, 1.02 * longest, 34 * db) if hook else max(130 * CM, 1.02 * longest)
        self.room = room = still(usual, found.length, found.required)
        self.near = still(8 * CM, self.bar.cover) + db / 2  # the room for the cover
        self.far = max(0.09 * room, 19.5 * db if hook else 0.0)  # and for the concrete on the bar's other side
        self.up = 1 if self.bar.top or hook else -1  # which way the nearest face lies
        above, below = (self.near, self.far) if self.up > 0 else (self.far, self.near)
        self.rise = 0.27 * room
        self.base = -below - 0.1 * room - self.rise
        self.level = above + 0.035 * room
        frame = (-0.2 * room, (1.2 if found.kind in LAPS else 1.1) * room)
        edge = (0.15 if hook else 0.1) * room
        title = _("The bar, and its stress along the length")
        super().__init__("bar", title, frame, (self.base - edge, self.level + edge), span=7, height=22)

    def concrete(self) -> None:
        face, db = self.up * (self.bar.cover + self.bar.db / 2), self.bar.db
        left = -0.08 * self.room if self.found.kind in LAPS else 0.0
        right = 1.08 * self.room
        self.box(left, face, right, -self.up * self.far, edge=None)
        self.line([left, right], [face, face], INK, 1.5)
        if not left:
            self.line([0, 0], [face, -self.up * self.far], INK, 1.5)
        self.dimension((1.05 * self.room, self.up * db / 2), (1.05 * self.room, face), 0.0, None)
        cover = _("cover {cover}", cover=Q(self.bar.cover, LENGTH, 3))
        self.label(right, face, cover, "nw" if self.up > 0 else "sw", MUTED)

    def bond(self, start: float, end: float, y: float, way: int) -> None:
        """The concrete's grip on a bar, as arrows beside it."""
        pitch = 0.06 * self.room
        for at in np.arange(start + pitch / 2, end - pitch / 4, pitch).tolist():
            self.arrow((at - way * pitch / 3, y), (at + way * pitch / 3, y), MUTED, width=1)

    def force(self, end: float, y: float, outwards: int) -> None:
        near, far = (end, y), (end + outwards * 0.085 * self.room, y)
        if self.pushed:
            self.arrow(far, near, self.colour, sym("C"), at=0.4)
        else:
            self.arrow(near, far, self.colour, sym("T"), at=0.6)

    def steel(self, anchor: str, *, length_given: bool) -> None:
        found, db, out = self.found, self.bar.db, 0.1 * self.room
        xs, ys, straight = np.array([found.length]), np.zeros(1), found.length
        if found.hook:
            xs, ys = hook_line(found.length, 0.0, db, found.hook.bend, found.hook.tail, float(anchor[4:]))
            straight = xs[0]
        start = min(-out, straight - db)
        with self.marked(given=length_given):
            self.area(*bar_outline(np.append(start, xs), np.append(0.0, ys), db), self.colour)
        with self.marked(given=True):
            self.box(start, -db / 2, min(straight, 0.0), db / 2, self.colour, None)
            self.force(start, 0.0, -1)
        gap = db / 2 + 0.018 * self.room
        if found.kind in LAPS:
            y, end = -self.up * 1.15 * db, 1.1 * self.room
            self.box(0, y - db / 2, end, y + db / 2, tint(self.colour, 0.45), self.colour, width=1)
            self.force(end, y, 1)
        else:
            self.bond(0, min(straight, found.required), -self.up * gap, -1 if self.pushed else 1)
        if found.hook:
            tail = _("tail {tail}", tail=Q(found.hook.tail, LENGTH, 3))
            self.label(xs[-1] - db / 2, (ys[-1] + ys[-2] - db) / 2, tail, "w" if anchor == "hook90" else "s", MUTED)
            self.label(
                found.length + db / 2, -found.hook.bend / 2, sym("D = {D}", D=Q(found.hook.bend, LENGTH, 3)), "e", MUTED
            )
        self.handle(found.length, 0.0, _("length embedded"), across=("length", 1.0))

    def stress(self) -> None:
        found, base = self.found, self.base
        scale, short = self.rise / self.bar.fy, found.fs < found.fs_needed * (1 - 1e-9)
        peak, reach = base + found.fs * scale, min(found.length, found.required)
        if found.hook:
            bend = max(found.length - found.hook.bend / 2 - self.bar.db, 0.0)
            left = max(found.fs - found.fs_needed * bend / self.ld, 0.0)
            bend = min(bend, self.ld * found.fs / found.fs_needed)
            xs, ys = [0, 0, bend, found.length], [base, peak, base + left * scale, base]
            if left > 0:
                self.label(found.length, (base + ys[2]) / 2, _("the bend's share"), "e", MUTED)
        elif found.kind in LAPS:
            xs, ys = [-0.1 * self.room, -0.1 * self.room, 0, found.length], [base, peak, peak, base]
            self.line([0, found.length, 1.1 * self.room], [base, peak, peak], self.colour, 2, "dot")
        else:
            xs, ys = [0, 0, reach], [base, peak, base]
        self.area(xs, ys, tint(self.colour, 0.18), self.colour, 2)
        self.line([min(xs), 1.08 * self.room], [base, base], INK, 1, top=True)
        self.line([min(xs), 1.08 * self.room], [base + self.rise] * 2, MUTED, 1, "dot", top=True)
        self.label(
            0,
            peak,
            sym(self.symbol("f_s") + " = {fs}", fs=Q(found.fs, STRESS)),
            "ne",
            BAD if short else self.colour,
            bold=True,
        )
        self.label(1.08 * self.room, base + self.rise, sym(self.symbol("f_y")), "sw", MUTED)
        need = sym(self.symbol(SYMBOLS[found.kind]) + " = {length}", length=Q(found.required, LENGTH))
        self.dimension((0, base), (found.required, base), -0.02 * self.room, need, INK)
        given = sym("l = {l}", l=Q(found.length, LENGTH))
        self.dimension((0, self.level), (found.length, self.level), 1.0, given, BAD if short else MUTED)
        self.line([found.length] * 2, [self.level, base], style.FAINT, 1, "dot", top=True)


def draw(x: Inputs, found: Anchorage) -> list[Panel]:
    detail = x.detail
    sketch = Embedment(x, found, detail)
    with sketch.marked(given=True):
        sketch.concrete()
    with sketch.marked(given=False):
        sketch.stress()
    sketch.steel(x.anchor, length_given=x.length is not None)
    return [sketch, rules_chart(x, found, detail)]
