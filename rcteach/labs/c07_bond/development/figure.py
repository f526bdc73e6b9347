"""The embedded bar over its stress, and its length against f′c by each rule."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, LENGTH, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still, style
from rcteach.drawing.bars import bar_outline, hook_line
from rcteach.drawing.style import BAD, INK, MUTED, TENSION, tint
from rcteach.labs.c07_bond.development.lengths import RULES, SYMBOLS, Detail, Model, applies, length_by
from rcteach.labs.kit import Case

WEAKEST, STRONGEST, THINNEST = 180 * KSC, 900 * KSC, 1.5 * CM  # the ends of the main sliders


def worst(detail: Detail) -> Detail:
    """The case at the sliders' ends that needs the greatest length, which fixes the frames."""
    return detail._replace(bar=replace(detail.bar, fc=WEAKEST, cover=THINNEST))


@lru_cache(maxsize=256)
def against_fc(rule: str, kind: str, detail: Detail, high: float) -> tuple[np.ndarray, np.ndarray]:
    fc = np.sort([*np.geomspace(150 * KSC, high, 13), 700 * KSC])
    return fc, np.array([length_by(rule, kind, detail._replace(bar=replace(detail.bar, fc=f))) for f in fc.tolist()])


def rules_chart(x: Case, model: Model) -> Panel:
    rules = [rule for rule in RULES if applies(rule, model.kind, model.detail.bar)]
    longest = max(length_by(rule, model.kind, worst(model.detail)) for rule in rules)
    high = still(STRONGEST, x.fc)
    top = still(still(40 * CM, 0.8 * longest, length_by(x.code.id, model.kind, worst(model.detail))), model.needed)
    chart = Chart("rules", _("Length needed, by each rule"), Axis(sym("f′_c"), 0, high, STRESS),
                  Axis(sym(SYMBOLS[model.kind]), 0, top, LENGTH), span=5)  # fmt: skip
    any_fc = model.detail._replace(bar=replace(model.detail.bar, fc=0.0))
    for index, (rule, name) in enumerate(RULES.items()):
        if rule in rules:
            width = 3.5 if rule == x.code.id else 1.7
            chart.curve(*against_fc(rule, model.kind, any_fc, high), width=width, name=name, **style.series(index))
    chart.here(x.fc, model.needed, Q(model.needed, LENGTH), "ne")
    return chart


class Embedment(Sketch):
    """The bar runs to the right from the section of its peak stress, at (0, 0). Its stress is drawn beneath."""

    def __init__(self, x: Case, model: Model) -> None:
        self.model, self.bar = model, model.detail.bar
        hook, db = model.kind == "hook", self.bar.db
        longest = length_by(x.code.id, model.kind, worst(model.detail))
        usual = max((90 if hook else 130) * CM, 1.02 * longest, 34 * db * hook)
        self.room = room = still(usual, model.length, model.needed)
        self.near = still(8 * CM, self.bar.cover) + db / 2  # the room for the cover
        self.far = max(0.09 * room, 19.5 * db * hook)  # and for the concrete on the bar's other side
        self.up = 1 if self.bar.top or hook else -1  # which way the nearest face lies
        above, below = (self.near, self.far) if self.up > 0 else (self.far, self.near)
        self.rise = 0.27 * room
        self.base = -below - 0.1 * room - self.rise
        self.level = above + 0.035 * room
        frame = (-0.2 * room, (1.2 if model.kind == "lap" else 1.1) * room)
        edge = (0.15 if hook else 0.1) * room
        title = _("The bar, and its stress along the length")
        super().__init__("bar", title, frame, (self.base - edge, self.level + edge), span=7, height=22)

    def concrete(self) -> None:
        face, db = self.up * (self.bar.cover + self.bar.db / 2), self.bar.db
        left = -0.08 * self.room if self.model.kind == "lap" else 0.0
        right = 1.08 * self.room
        self.box(left, face, right, -self.up * self.far, edge=None)
        self.line([left, right], [face, face], INK, 1.5)
        if not left:
            self.line([0, 0], [face, -self.up * self.far], INK, 1.5)
        self.dimension((1.05 * self.room, self.up * db / 2), (1.05 * self.room, face), 0.0, None)
        self.label(right, face, _("cover {cover}", cover=Q(self.bar.cover, LENGTH, 3)),
                   "nw" if self.up > 0 else "sw", MUTED)  # fmt: skip

    def bond(self, start: float, end: float, y: float, way: int) -> None:
        """The concrete's grip on a bar, as arrows beside it."""
        pitch = 0.06 * self.room
        for at in np.arange(start + pitch / 2, end - pitch / 4, pitch).tolist():
            self.arrow((at - way * pitch / 3, y), (at + way * pitch / 3, y), MUTED, width=1)

    def steel(self, anchor: str) -> None:
        model, db, out = self.model, self.bar.db, 0.1 * self.room
        xs, ys, straight = np.array([model.length]), np.zeros(1), model.length
        if model.kind == "hook":
            xs, ys = hook_line(model.length, 0.0, db, model.bend, model.tail, float(anchor[4:]))
            straight = xs[0]
        start = min(-out, straight - db)
        self.area(*bar_outline(np.append(start, xs), np.append(0.0, ys), db), TENSION)
        self.arrow((start, 0), (start - 0.085 * self.room, 0), TENSION, sym("T"), at=0.6)
        gap = db / 2 + 0.018 * self.room
        if model.kind == "lap":
            y, end = -self.up * 1.15 * db, 1.1 * self.room
            self.box(0, y - db / 2, end, y + db / 2, tint(TENSION, 0.45), TENSION, width=1)
            self.arrow((end, y), (end + 0.085 * self.room, y), TENSION, sym("T"), at=0.6)
        else:
            self.bond(0, min(straight, model.needed), -self.up * gap, 1)
        if model.kind == "hook":
            tail = _("tail {tail}", tail=Q(model.tail, LENGTH, 3))
            self.label(xs[-1] - db / 2, (ys[-1] + ys[-2] - db) / 2, tail, "w" if anchor == "hook90" else "s", MUTED)
            self.label(model.length + db / 2, -model.bend / 2, sym("D = {D}", D=Q(model.bend, LENGTH, 3)), "e", MUTED)
        self.handle(model.length, 0.0, _("length embedded"), across=("length", 1.0))

    def stress(self) -> None:
        model, base = self.model, self.base
        scale, short = self.rise / self.bar.fy, model.held < model.target * (1 - 1e-9)
        peak, reach = base + model.held * scale, min(model.length, model.needed)
        if model.kind == "hook":
            bend = max(model.length - model.bend / 2 - self.bar.db, 0.0)
            left = max(model.held - model.target * bend / model.ld, 0.0)
            bend = min(bend, model.ld * model.held / model.target)
            xs, ys = [0, 0, bend, model.length], [base, peak, base + left * scale, base]
            if left > 0:
                self.label(model.length, (base + ys[2]) / 2, _("the bend's share"), "e", MUTED)
        elif model.kind == "lap":
            xs, ys = [-0.1 * self.room] * 2 + [0, model.length], [base, peak, peak, base]
            self.line([0, model.length, 1.1 * self.room], [base, peak, peak], TENSION, 2, "dot")
        else:
            xs, ys = [0, 0, reach], [base, peak, base]
        self.area(xs, ys, tint(TENSION, 0.18), TENSION, 2)
        self.line([min(xs), 1.08 * self.room], [base, base], INK, 1, top=True)
        self.line([min(xs), 1.08 * self.room], [base + self.rise] * 2, MUTED, 1, "dot", top=True)
        self.label(0, peak, sym("f_s = {fs}", fs=Q(model.held, STRESS)), "ne", BAD if short else TENSION, bold=True)
        self.label(1.08 * self.room, base + self.rise, sym("f_y"), "sw", MUTED)
        need = sym(SYMBOLS[model.kind] + " = {length}", length=Q(model.needed, LENGTH))
        self.dimension((0, base), (model.needed, base), -0.02 * self.room, need, INK)
        self.dimension((0, self.level), (model.length, self.level), 1.0, sym("l = {l}", l=Q(model.length, LENGTH)),
                       BAD if short else MUTED)  # fmt: skip
        self.line([model.length] * 2, [self.level, base], style.FAINT, 1, "dot", top=True)


def draw(x: Case, model: Model) -> list[Panel]:
    sketch = Embedment(x, model)
    sketch.concrete()
    sketch.stress()
    sketch.steel(x.anchor)
    return [sketch, rules_chart(x, model)]
