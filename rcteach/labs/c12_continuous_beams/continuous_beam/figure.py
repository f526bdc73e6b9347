"""The beam under one pattern, over the envelope of its moments; then its shears, and its two busiest sections."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, Q
from rcteach.design.continuous.analysis import LETTERS, LineForces
from rcteach.design.continuous.steel import Place
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.panel import Side
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, FAINT, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs.beam_line.typed import Numbers
from rcteach.labs.c12_continuous_beams.continuous_beam.calculation import Model
from rcteach.labs.c12_continuous_beams.continuous_beam.case import METHODS, Inputs
from rcteach.mechanics.bending import block_at_yield
from rcteach.mechanics.loading import Loading

DOWNWARD = 0.9  # the room for sagging moments, as a share of that for hogging


def usual_load(found: LineForces) -> float:
    """A factored load per length that the live load does not move, from which the scales are set."""
    bays, case = found.line.frame.bays, found.patterns[0]
    dead, live = (sum(getattr(bay, kind).integral(bay.L, 1) for bay in bays) for kind in ("dead", "live"))
    return float((case.D + 1.6 * case.L) * (dead or live) / sum(bay.L for bay in bays))


def along(found: LineForces, rows: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """Each member's values, joined end to end."""
    return np.concatenate([span.start + span.x for span in found.members]), np.concatenate(rows, axis=-1)


class Drawing(Sketch):
    """The beam's soffit is at y = 0, and it runs from x = 0. `unit` is a hundredth of the width."""

    least_height = 27.0

    def __init__(self, x: Inputs, model: Model) -> None:
        self.case, self.model, self.found = x, model, model.found
        found, longest = model.found, max(span.L for span in model.found.members)
        self.length = sum(span.L for span in found.members)
        self.unit = unit = max(self.length, 16 * x.h) / 100
        self.below = (5.2 if x.supports == "columns" else 3) * unit
        usual = usual_load(found) * longest**2 / 9
        most = still(usual, found.M_hog, found.M_sag / DOWNWARD)
        self.scale, self.axis = 14 * unit / most, -22.5 * unit
        stiffest = found.line.frame.bays[0].EI
        self.stretch = 2.6 * unit / still(most * longest**2 / (16 * stiffest), *map(self.sag_of, range(x.count())))
        across = (self.length / 2 - 55 * unit, self.length / 2 + 55 * unit)
        up = (self.axis - (14 * DOWNWARD + 2) * unit, x.h + 10.5 * unit)
        title = _("Tap a span to put live load on it, or to take it off")
        super().__init__("beam", title, across, up, span=12, height=33)

    def sag_of(self, index: int) -> float:
        return float(np.abs(self.found.response.deflection(index, self.found.members[index].x[::4])).max())

    def supports(self) -> None:
        x, unit = self.case, self.unit
        joints = [joint for joint, support in enumerate(self.found.line.joints) if support]
        for letter, support, joint in zip(LETTERS, self.found.supports, joints, strict=False):
            half, turn = x.c / 2, float(self.model.shown.turns[0, joint]) * self.stretch
            if x.supports == "knife":
                self.support(support.x, 0, roller=letter != "A")
            elif x.supports == "beams":
                self.box(support.x - half, -2 * unit, support.x + half, x.h)
            for way, column in ((-1, support.below), (1, support.above)):
                if column:
                    share, height = np.linspace(0, 1, 9), x.h / 2 + 4.6 * unit
                    xs = support.x - way * turn * height * share * (1 - share) ** 2
                    ys = x.h / 2 + way * height * share
                    self.area(np.append(xs - half, xs[::-1] + half), np.append(ys, ys[::-1]), CONCRETE, INK)
                    if way < 0:
                        self.ground((support.x - half - unit, ys[-1]), (support.x + half + unit, ys[-1]))
            with self.marked(given=True):
                self.label(support.x, -self.below, sym(letter), "s", bold=True)
            self.line([support.x] * 2, [-self.below - 3 * unit, self.axis], FAINT, 1, "dot")

    def beam(self) -> None:
        """Bent, with its stretched face in vermilion."""
        members, shown, h = self.found.members, self.model.shown, self.case.h
        xs, ys = along(self.found, [shown.deflection(at, span.x)[0] * self.stretch for at, span in enumerate(members)])
        M = np.concatenate(self.model.shown_moments)
        self.area(np.append(xs, xs[::-1]), np.append(ys, ys[::-1] + h), CONCRETE, INK)
        for part in np.split(np.arange(len(xs)), np.flatnonzero(np.diff(M < -1)) + 1):
            self.line(xs[part], ys[part] + (h if M[part[0]] < -1 else 0), TENSION, 3.5, name=_("stretched face"))
        with self.marked(given=True):
            for number, span in enumerate(members, 1):
                text = sym("{number}: {L}", number=number, L=Q(span.L, SPAN, 3))
                self.label(span.start + span.L / 2, -self.below, text, "s", MUTED, spare=True)

    def loads(self) -> None:
        found, unit, loaded = self.found, self.unit, self.model.pattern.loaded
        base, bays = self.case.h + 2.2 * unit, found.line.frame.bays
        places = [span.x.clip(1e-3, span.L - 1e-3) for span in found.members]
        dead, live = (
            [getattr(bay, kind).integral(x, 0) for bay, x in zip(bays, places, strict=True)]
            for kind in ("dead", "live")
        )
        most = max(float((D + L).max()) for D, L in zip(dead, live, strict=True))
        scale = 7.5 * unit / still(3 * max(float(D.max()) for D in dead) or most or 1.0, most)
        xs, D = along(found, dead)
        with self.marked(given=True):
            outline = np.concatenate([xs[:1], xs, xs[-1:]]), base + scale * np.concatenate([[0], D, [0]])
            self.area(*outline, tint(MUTED, 0.25), MUTED, 1, name=_("dead load"))
            for on in (False, True):
                for at, span in enumerate(found.members):
                    if (at in loaded) == on:
                        xs = span.start + np.append(span.x, span.x[::-1])
                        ys = base + scale * np.append(dead[at], (dead[at] + live[at])[::-1])
                        if on:
                            self.area(xs, ys, tint(ACCENT, 0.25), ACCENT, hatch="|", name=_("live load"))
                        else:
                            self.line(xs, ys, FAINT, 1, "dot")
            for at, span in enumerate(found.members):
                self.point_loads(bays[at].dead + bays[at].live if at in loaded else bays[at].dead, span.start)
                after = Numbers(sorted({index + 1 for index in loaded} ^ {at + 1}))
                box = (span.start, -4 * unit, span.start + span.L, self.y[1])
                self.tap(box, _("Live load on span {number}", number=at + 1), {"loaded": str(after)}, on=at in loaded)

    def point_loads(self, loading: Loading, start: float) -> None:
        for at in {term.at for term in loading.points}:
            P = sum(term.size for term in loading.points if term.at == at)
            tail, tip = (start + at, self.case.h + 9 * self.unit), (start + at, self.case.h + 0.5 * self.unit)
            self.arrow(tail, tip, INK)
            self.label(*tail, Q(P, FORCE, 3), "e", spare=True)

    def moments(self) -> None:
        """On the side that they stretch."""
        found, model = self.found, self.model
        xs, M = along(found, [span.M for span in found.members])
        levels = self.axis - self.scale * M
        top, bottom = np.maximum(levels[: model.drawn].max(axis=0), self.axis), levels[: model.drawn].min(axis=0)
        outline = np.append(xs, xs[::-1]), np.append(top, np.minimum(bottom, self.axis)[::-1])
        self.area(*outline, tint(MUTED, 0.14), INK, 1.8, name=_("moment envelope"))
        for row in levels[: model.drawn]:
            self.line(xs, row, FAINT, 0.8)
        with self.marked(given=True):
            self.line([0, self.length], [self.axis] * 2, MUTED, 1)
        shown = np.concatenate(model.shown_moments)
        self.line(xs, self.axis - self.scale * shown, ACCENT, 3, name=_("this pattern"))

    def peaks(self) -> None:
        """Of the envelope as far as it is drawn, or else of the short cut that was chosen."""
        method, marks = self.case.method, list[tuple[float, float]]()
        for span, each in zip(self.found.members, self.model.moments, strict=True):
            M = span.M[: self.model.drawn]
            if method == "elastic":
                at, moments = [0, span.x[M.max(axis=0).argmax()], span.L], [M[:, 0].min(), M.max(), M[:, -1].min()]
            else:
                ends = (span.left.face, span.right.face) if method == "coefficients" else (0, span.L)
                at, moments = [ends[0], span.L / 2, ends[1]], [-each.left, each.middle, -each.right]
            marks += [(span.start + x, float(moment)) for x, moment in zip(at, moments, strict=True)]
        marks = [mark for index, mark in enumerate(marks) if (mark[1] > 1 if index % 3 == 1 else mark[1] < -1)]
        if method != "elastic" and marks:
            xs, moments = np.array(marks).T
            self.points(xs, self.axis - self.scale * moments, GOOD, 11, "diamond", name=METHODS[method])
        labelled: list[tuple[float, float]] = []
        for x, moment in sorted(marks, key=lambda mark: -abs(mark[1])):
            if not any(abs(x - other) <= self.case.c + 1 and moment * size > 0 for other, size in labelled):
                side: Side = "s" if moment > 0 else "n"
                text = sym("+{M}" if moment > 0 else "{M}", M=Q(moment, MOMENT, 3))
                color = INK if method == "elastic" else GOOD
                self.label(x, self.axis - self.scale * moment, text, side, color, bold=True, spare=len(labelled) > 1)
                labelled.append((x, moment))


def shears(model: Model) -> Panel:
    found = model.found
    xs, V = along(found, [span.V[: model.drawn] for span in found.members])
    most = still(0.65 * usual_load(found) * max(span.L for span in found.members), 1.1 * found.V)
    across = Axis(_("along the beam"), 0, float(xs[-1]), SPAN)
    chart = Chart("shear", _("The envelope of shear"), across, Axis(_("shear"), -most, most, FORCE), span=7, height=15)
    upper, lower = np.maximum(V.max(axis=0), 0), np.minimum(V.min(axis=0), 0)
    chart.area(np.append(xs, xs[::-1]), np.append(upper, lower[::-1]), tint(MUTED, 0.14), INK)
    after = [np.append(np.diff(span.x) > 0, False) for span in found.members]
    shown = [model.shown.shear(at, span.x, after=after[at])[0] for at, span in enumerate(found.members)]
    chart.line(*along(found, shown), ACCENT, 2.5)
    sizes = np.round(np.maximum(upper, -lower), 3)
    at = int(sizes.argmax())
    up = upper[at] > -lower[at]
    side: Side = "e" if xs[at] < xs[-1] / 2 else "w"
    chart.label(xs[at], upper[at] if up else lower[at], Q(sizes[at], FORCE), side, bold=True)
    return chart


def section(sketch: Sketch, x: Inputs, place: Place, *, centre: float, hogging: bool) -> None:
    """Its slab is cut short, where that is wider than there is room for."""
    b, h, built = x.b, x.h, place.built
    reach, hf = (0.45 * h, min(x.hf, h)) if x.has_slab() else (0.0, 0.0)
    left, right = centre - b / 2 - (reach if x.slab == "both" else 0), centre + b / 2 + reach
    xs = [left, left, centre - b / 2, centre - b / 2, centre + b / 2, centre + b / 2, right, right]
    sketch.area(xs, [0, -hf, -hf, -h, -h, -hf, -hf, 0], CONCRETE, INK)
    with sketch.marked(given=True):
        sketch.label(centre, -h, place.name, "s", MUTED)
    if not built:
        return
    depth = min(built.beam.materials.value(block_at_yield, As=built.beam.As, b=place.bf or b), h)
    if hogging:
        sketch.box(centre - b / 2, -h, centre + b / 2, depth - h, tint(COMPRESSION, 0.3), None)
    else:
        sketch.box(left, -min(depth, hf or h), right, 0, tint(COMPRESSION, 0.3), None)
    for bar in built.layout.bars:
        sketch.disc(centre + bar.x, -bar.rise if hogging else bar.rise - h, bar.db / 2, TENSION)
    sketch.label(centre, -h / 2, str(built.bars), "c", TENSION, bold=True)
    if place.bf:
        sketch.label((left + right) / 2, 0, sym("b_f = {bf}", bf=Q(place.bf, LENGTH, 3)), "n", COMPRESSION)


def sections(x: Inputs, model: Model) -> Panel:
    half = x.b / 2 + (0.55 if x.has_slab() else 0.3) * x.h
    title = _("The busiest sections, {b} × {h}", b=Q(x.b, LENGTH), h=Q(x.h, LENGTH))
    sketch = Sketch("sections", title, (-2 * half, 2 * half), (-1.3 * x.h, 0.25 * x.h), span=5, height=15)
    for centre, places in ((-half, model.design.top), (half, model.design.bottom)):
        if (place := max(places, key=lambda each: each.Mu)).Mu:
            section(sketch, x, place, centre=centre, hogging=centre < 0)
    return sketch


def draw(x: Inputs, model: Model) -> list[Panel]:
    drawing = Drawing(x, model)
    drawing.supports()
    drawing.beam()
    drawing.moments()
    drawing.peaks()
    drawing.loads()
    return [drawing, shears(model), sections(x, model)]
