"""What the chapter's questions share: a case, its drawings and its steps."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS
from rcteach.core.record import Step
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.design.anchorage import Anchorage
from rcteach.drawing import Sketch
from rcteach.drawing.bars import bar_outline, hook_line
from rcteach.drawing.style import CONCRETE, INK, TENSION
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, Worked

NEEDS = ("safety", "detailing", "bond", "materials")
SIZES = ("DB16", "DB20", "DB25", "DB28", "DB32")
PLAIN = {"epoxy": "no", "stirrups": "yes", "tied": "no", "in_column": "yes", "method": "table", "needed": 1.0}
NO_TOP = _("You left out ψ_t = 1.3. More than 30 cm of concrete is cast below this bar.")
NOT_TOP = _("You used ψ_t = 1.3, but less than 30 cm of concrete is cast below this bar.")
NO_ROOT = _("You divided by f′_c. Bond follows its square root.")
LAYER = ("bar", "fc", "fy", "cover", "spacing")


def layer(x: Worked, below: float | None = None, lapped: bool = False) -> Sketch:
    """Three bars, or three laps, in a section: at its top if `below` is the concrete under them."""
    db, cover = DIAMETERS[x.bar], x.cover
    each = db * (2 if lapped else 1)
    b, h = 2 * cover + 3 * each + 2 * x.spacing, cover + db + (below or 100.0)
    pad, y = 0.2 * max(b, h), below + db / 2 if below else cover + db / 2
    sketch = Sketch("layer", _("Section"), (-2 * pad, b + 2 * pad), (-1.1 * pad, h + 1.1 * pad), span=12, height=15)
    sketch.box(0, 0, b, h, edge=INK if below else None)
    sketch.line([0, 0, b, b], [h, 0, 0, h], INK, 1.5)
    for index in range(3):
        for part in range(2 if lapped else 1):
            sketch.disc(cover + index * (each + x.spacing) + (part + 0.5) * db, y, db / 2)
    face, way = (h, 1) if below else (0.0, -1)
    sketch.dimension((cover + each, y), (cover + each + x.spacing, y), face - y + way * 0.3 * pad, Q(x.spacing, LENGTH))
    sketch.dimension((b, face - way * cover), (b, face), -way * 0.3 * pad, None)
    sketch.label(b + 0.4 * pad, face - way * cover / 2, Q(cover, LENGTH), "e")
    if below:
        sketch.dimension((0, 0), (0, below), 0.3 * pad, Q(below, LENGTH))
    return sketch


def hook(x: Worked) -> Sketch:
    """The hook is to scale, and its straight part is not."""
    db, end = DIAMETERS[x.bar], 20 * DIAMETERS[x.bar]
    sketch = Sketch("hook", _("Elevation"), (-16 * db, end + 10 * db), (-22 * db, 10 * db), span=12, height=15)
    sketch.area(np.array([-12, 23, 23, 0, 0, -12]) * db, np.array([3, 3, -21, -21, -15, -15]) * db, CONCRETE, INK)
    xs, ys = hook_line(end, 0.0, db, x.bend, x.tail, float(x.anchor[4:]))
    sketch.area(*bar_outline(np.append(-12 * db, xs), np.append(0.0, ys), db), TENSION)
    sketch.dimension((0, 3 * db), (end, 3 * db), 2 * db, sym("l_dh = ?"))
    return sketch


def embedded(r: Draw, good: bool = True, **more: Any) -> Worked:
    bar = r.code.bars.like(r.choice("bar", SIZES))
    cover = r.number("cover", LENGTH, 4, 6, 0.5) if good else r.fixed(LENGTH, 2, 20, 0.75)
    r.require(good or cover < DIAMETERS[bar] - 1)
    given = {"top": "no", "fc": r.fc(), "fy": r.fy(3000, 4000), "spacing": r.number("spacing", LENGTH, 4, 10, 1)}
    return r.solve("development", bar=bar, cover=cover, **(PLAIN | given | more))


def bar_of(x: Worked) -> Embedded:
    found: Anchorage = x.model
    return found.embedded


def own_steps(x: Worked) -> Calc:
    """The chosen code's steps, without the other rules beside them."""
    calc = Calc()
    for line in x.calc.lines:
        if not isinstance(line, Step) or line.result in ("u", "fs"):
            break
        calc.lines.append(line)
    return calc
