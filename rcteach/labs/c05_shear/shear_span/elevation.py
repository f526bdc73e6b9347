"""Half the beam at failure. The strut and the loads are computed; the cracks are a sketch of the mode that governs."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, Q
from rcteach.drawing import Panel, Sketch
from rcteach.drawing.beam import jitter
from rcteach.drawing.style import COMPRESSION, CONCRETE, INK, MUTED, PAPER, TENSION, tint
from rcteach.labs.c05_shear.shear_span.case import Inputs
from rcteach.labs.c05_shear.shear_span.charts import COLORS, NAMES, stretches
from rcteach.labs.c05_shear.shear_span.limits import MODES, Model

Path = tuple[np.ndarray, np.ndarray]
PLATE = 0.06  # its thickness, over d


class Failure:
    """The drawing, in which the support's centre is at x = 0 and the soffit at y = 0."""

    def __init__(self, x: Inputs, model: Model) -> None:
        self.x, self.model, self.here = x, model, model.here
        self.d, self.h, self.a, self.mode = x.d, x.h, x.a_over_d * x.d, MODES[int(model.here.mode)]
        self.plate, self.tie, self.color = x.bearing / 2, x.h - x.d, COLORS[self.mode]
        self.left = -self.plate - 0.3 * x.d
        self.half = model.curve.a_over_d[-1] * x.d + self.plate + 0.6 * x.d
        materials = model.beam.materials
        stressed = 2 * float(self.here.V) * self.a / (materials.alpha * materials.fc * x.b)
        self.chord = min(x.d - max(x.d**2 - stressed, 0) ** 0.5, x.d)  # the depth of the compression at the top
        self.unit = (self.half - self.left) / 9.75  # about d, in the usual beam
        title = _("Half the beam at failure, with schematic cracks. The strip: how it fails under a load there")
        self.sketch = Sketch(
            "beam",
            title,
            (self.left - 0.5 * self.unit, self.half + 0.1 * self.unit),
            (-0.85 * self.unit, x.h + 0.75 * self.unit),
            span=12,
            height=22,
        )

    def body(self) -> None:
        """The concrete, with the strut as dark as the share of the load that it could carry."""
        sketch, h, a, plate = self.sketch, self.h, self.a, self.plate
        sketch.box(self.left, 0, self.half, h, CONCRETE, None)
        node, top = min(2 * self.tie, h), h - self.chord
        share = min(float(self.here.strut.V / self.here.V), 1.0)
        sketch.area(
            [-plate, plate, a + plate, a + plate, a - plate, -plate],
            [0, 0, top, h, h, node],
            tint(COMPRESSION, 0.05 + 0.27 * share**3),
        )
        sketch.box(a + plate, top, self.half, h, tint(COMPRESSION, 0.32), None)
        if share < 1:  # in a slender span the compression follows the top
            sketch.area([0, a + plate, a + plate], [h, top, h], tint(COMPRESSION, 0.27 * (1 - share**3)))
        sketch.line([self.half, self.left, self.left, self.half], [h, h, 0, 0], INK, 1.5)
        end = self.left + 0.1 * self.d
        sketch.line([end, end, self.half], [min(self.tie + 0.35 * self.d, h), self.tie, self.tie], TENSION, 3)
        sketch.line([self.half] * 2, [-0.15 * self.unit, h + 0.2 * self.unit], INK, 1, "dashdot")

    def diagonal(self) -> Path | None:
        """The inclined crack, if the shear has reached the sectional strength."""
        a, d, h, plate, t = self.a, self.d, self.h, self.plate, np.linspace(0, 1, 19)
        if self.mode == "diagonal-tension":
            foot, tip = max(a - 2.1 * d, 0.3 * a), max(a - plate, 0.8 * a)
            xs = np.append(foot + (tip - foot) * (0.45 * t + 0.55 * t**2.6), tip + 0.05 * d)
            ys = np.append(self.tie + 0.05 * d + (0.93 * h - self.tie - 0.05 * d) * (1 - (1 - t) ** 1.25), h)
            split = np.linspace(max(min(plate, foot / 2), foot - 1.6 * d), foot, 9)[:-1]  # along the bars
            return np.append(split, xs), np.append(np.full(8, self.tie + 0.04 * d), ys)
        if self.here.section >= self.here.V:
            return None
        start, tip = min(plate, 0.3 * a), a - min(plate, 0.3 * a) * 0.4
        return start + (tip - start) * t, (h - 0.75 * self.chord) * (t + 0.22 * min(a / d - 0.25, 1) * t * (1 - t))

    def crack(self, path: Path, seed: int, opening: float = 0.0) -> None:
        """A hairline, or a crack that gapes by `opening` at its widest."""
        xs, ys = path
        along = np.linspace(0, 1, len(xs))
        dx, dy = np.gradient(xs), np.gradient(ys)
        nx, ny = np.array([-dy, dx]) / np.maximum(np.hypot(dx, dy), 1e-9)
        rough = 0.014 * self.d * jitter(seed, len(xs))
        if not opening:
            self.sketch.line(xs + nx * rough, np.clip(ys + ny * rough, 0, self.h), INK, 1)
            return
        gap = opening * (1 - along if self.mode == "flexure" else np.sin(np.pi * along) ** 0.8 + 0.1) / 2
        sides = np.append(rough + gap, (rough - gap)[::-1])
        xs, ys, nx, ny = (np.append(part, part[::-1]) for part in (xs, ys, nx, ny))
        self.sketch.area(xs + nx * sides, np.clip(ys + ny * sides, 0, self.h), self.color, self.color, 1, top=True)

    def flexural_cracks(self, diagonal: Path | None) -> None:
        """Wherever the moment has passed the cracking moment. They keep their places as the load moves."""
        x, d, h, a, V = self.x, self.d, self.h, self.a, float(self.here.V)
        cracking = min(x.code.materials.fr(x.fc) * x.b * h**2 / 6, 0.9 * self.model.Mn)
        pitch, yielded = 0.42 * self.unit, self.mode == "flexure" and self.model.yields
        count = int(self.half / pitch - 0.5)
        for seed, at in enumerate((np.arange(count) + 1 + 0.22 * jitter(5, count)) * pitch):
            past = (V * min(at, a) - cracking) / (self.model.Mn - cracking)
            if past <= 0 or at < self.plate:
                continue
            height = (h - max(self.model.c, self.chord)) * (0.3 + 0.7 * min(past, 1) ** 0.6) * (1 - 0.14 * (seed % 2))
            ys = np.linspace(0, height, 9)
            xs = at + 0.75 * min(max(a - at, 0) / d, 1) * ys**2 / h
            if diagonal is not None and at < diagonal[0][-1]:
                ceiling = np.interp(xs, *diagonal, left=self.tie)
                keep = np.cumprod(ys <= ceiling).astype(bool)
                xs, ys = xs[keep], ys[keep]
            if len(ys) > 1:
                wide = yielded and abs(at - self.hinge) < 0.7 * self.unit and at > a - 0.2 * d
                self.crack((xs, ys), seed, 0.06 * d if wide else 0.0)

    @property
    def hinge(self) -> float:
        return min(self.a + self.plate + 0.55 * self.d, self.half - 0.45 * self.d)

    def crushed(self, centre: tuple[float, float], long: float, short: float, slope: float = 0.0) -> None:
        turn = np.linspace(0, 2 * np.pi, 18, endpoint=False)
        rough = 1 + 0.14 * jitter(7, 18)
        u, v = long * np.cos(turn) * rough, short * np.sin(turn) * rough
        xs, ys = centre[0] + u * np.cos(slope) - v * np.sin(slope), centre[1] + u * np.sin(slope) + v * np.cos(slope)
        self.sketch.area(np.clip(xs, self.left, self.half), np.clip(ys, 0, self.h), PAPER, self.color, 2, hatch="x")

    def damage(self) -> None:
        d, h, a, diagonal = self.d, self.h, self.a, self.diagonal()
        self.flexural_cracks(diagonal)
        slope = np.radians(float(self.here.strut.theta))
        if diagonal is not None:
            self.crack(diagonal, 2, {"diagonal-tension": 0.055, "shear-compression": 0.045}.get(self.mode, 0.0) * d)
        if self.mode in ("arch", "bearing"):
            t = np.linspace(0.2, 0.85, 11)
            for seed, shift in enumerate((-0.45, 0.05)):
                self.crack((a * t + shift * self.plate, self.tie + (h - self.chord / 2 - self.tie) * t), seed)
        if self.mode == "bearing":
            self.crushed((0, 0), 1.05 * self.plate, 0.26 * d)
        elif self.mode == "arch":
            self.crushed((0.33 * a, self.tie + 0.33 * float(self.here.strut.z)), 0.25 * d, 0.17 * d, slope)
        elif self.mode == "shear-compression":
            self.crushed((a - self.plate - 0.08 * d, h - 0.13 * d), 0.3 * d, 0.15 * d, 0.5 * slope)
        elif self.mode == "flexure":
            self.crushed((self.hinge, h), 0.42 * d, min(self.model.c, 0.5 * d))

    def loads(self) -> None:
        sketch, a, h, unit, thick = self.sketch, self.a, self.h, self.unit, PLATE * self.unit
        sketch.box(-self.plate, -thick, self.plate, 0, MUTED, None)
        sketch.box(a - self.plate, h, a + self.plate, h + thick, MUTED, None)
        sketch.support(0, -thick)
        top = h + 0.52 * unit
        sketch.arrow((a, top), (a, h + thick), INK, width=3.5)
        sketch.handle(a, top, _("the load"), across=("a_over_d", 1 / self.d))
        text = sym("V = {V}: {mode}", V=Q(self.here.V, FORCE, 3), mode=NAMES[self.mode])
        rightwards = a < 0.5 * self.half
        along = a + (0.12 if rightwards else -0.12) * unit
        sketch.label(along, h + 0.38 * unit, text, "e" if rightwards else "w", self.color, bold=True)
        sketch.dimension((self.left, self.tie), (self.left, h), 0.1 * unit, sym("d"))

    def ruler(self) -> None:
        """A strip under the beam, coloured by how it fails when the load stands over each point."""
        sketch, unit, ratio = self.sketch, self.unit, self.model.curve.a_over_d
        top, foot = -0.2 * unit, -0.31 * unit
        for mode, part in stretches(self.model.curve):
            ends = ratio[part][[0, -1]] * self.d
            sketch.box(ends[0], foot, ends[1], top, tint(COLORS[mode], 0.75), None, name=NAMES[mode])
        sketch.line([self.a, self.a], [0, foot], INK, 1.2, top=True)
        sketch.dimension((0, foot), (self.a, foot), -0.1 * unit, sym("a = {a}", a=Q(self.a, LENGTH, 3)))


def elevation(x: Inputs, model: Model) -> Panel:
    failure = Failure(x, model)
    failure.body()
    failure.damage()
    failure.loads()
    failure.ruler()
    return failure.sketch
