"""A stirrup has no room for a straight anchorage, so its ends are hooked round a main bar."""

from __future__ import annotations

import numpy as np

from rcteach.codes.bars import COVER
from rcteach.codes.catalogues import usual_fy
from rcteach.core.member import NMM
from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, LENGTH, Q
from rcteach.design.stirrup_hook import SIZES, HookedStirrup, StirrupHooks, hook_stirrup
from rcteach.drawing import Panel, Sketch, still
from rcteach.drawing.bars import bar_outline
from rcteach.drawing.style import INK, MUTED, PAPER, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Preset
from rcteach.mechanics.hooks import hook_path


class Inputs(Case):
    def usual_fyt(self) -> float:
        return max(usual_fy(self.bar), self.code.safety.usual_steels[0])

    h = inputs.size("h", _("overall depth"), 50 * CM, 30 * CM, 80 * CM, main=True)
    bar = inputs.bar("DB10", SIZES, main=True)
    angle = Choice(
        "angle", _("angle of the hooks"), {"90": "90°", "135": "135°", "180": "180°"}, default="135", main=True
    )
    b = inputs.b()
    cover = inputs.size(
        "cover", _("clear cover to the stirrup"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol=""
    )
    fc = inputs.fc(low=150 * KSC)
    fyt = inputs.fyt(usual_fyt)


def calculate(x: Inputs, calc: Calc) -> StirrupHooks:
    stirrup = HookedStirrup(bar=x.bar, angle=int(x.angle), b=x.b, h=x.h, fc=x.fc, fyt=x.fyt, cover=x.cover, units=NMM)
    found = hook_stirrup(stirrup, code=x.code)
    calc.include(found.record)
    shape = _(
        "Bend the {bar} to an inside diameter of {bend}, round a main bar, and leave a tail of {tail}.",
        bar=x.bar,
        bend=Q(found.hook.bend, LENGTH, 3),
        tail=Q(found.hook.tail, LENGTH, 3),
    )
    failed = [sym("{text}.", text=check.text) for check in found.checks if not check.ok and not calc.faults]
    calc.verdict(*failed[:1], shape, ok=found.ok)
    return found


def draw_hooked_stirrup(
    sketch: Sketch, found: StirrupHooks, *, b: float, h: float, cover: float, angle: float
) -> tuple[float, float]:
    """In a section whose top left corner is at (0, 0). One end is drawn paler, since it lies behind the other.

    Returns the tip of the nearer tail.
    """
    db, hook = found.db, found.hook
    inset, radius = cover + db + hook.bend / 2, (hook.bend + db) / 2
    xs, ys = hook_path(db=db, bend=hook.bend, tail=hook.tail, angle=angle)
    corners = ((b - inset, -inset), (b - inset, inset - h), (inset, inset - h))
    turns = [np.radians(np.linspace(90 - 90 * index, -90 * index, 7)) for index in range(3)]
    round_x = np.concatenate([x + radius * np.cos(turn) for (x, _y), turn in zip(corners, turns, strict=True)])
    round_y = np.concatenate([y + radius * np.sin(turn) for (_x, y), turn in zip(corners, turns, strict=True)])
    behind = np.append(round_x[0], inset - ys), np.append(round_y[0], -inset - xs)
    sketch.area(*bar_outline(*behind, db), tint(TENSION, 0.45), TENSION, 1)
    sketch.area(*bar_outline(np.append(round_x, inset + xs), np.append(round_y, ys - inset), db), TENSION, PAPER, 0.5)
    main = min(20.0, hook.bend)
    nest = (hook.bend - main) / 2 / np.sqrt(2)
    for x, y in ((inset, -inset), *corners):
        sketch.disc(x + nest * np.sign(x - b / 2), y + nest * np.sign(y + h / 2), main / 2, INK)
    return inset + xs[-1], ys[-1] - inset


def draw(x: Inputs, found: StirrupHooks) -> list[Panel]:
    deep, wide = still(Inputs.h.high, x.h), max(x.b, 30 * CM)
    frame = (-0.2 * deep, wide + 0.2 * deep), (-1.03 * deep, 0.08 * deep)
    whole = Sketch("section", _("Section"), *frame, span=5, height=22)
    near = still(22 * CM, 1.15 * (x.cover + found.hook.bend + 2 * found.db + found.hook.tail))
    close = Sketch("hook", _("The hooks"), (-0.1 * near, 1.2 * near), (-near, 0.12 * near), span=7, height=22)
    for sketch in (whole, close):
        sketch.box(0, -x.h, x.b, 0)
        tip = draw_hooked_stirrup(sketch, found, b=x.b, h=x.h, cover=x.cover, angle=float(x.angle))
    words = _("tail {tail}", tail=Q(found.hook.tail, LENGTH, 3))
    close.label(tip[0], tip[1] - found.db, words, "sw" if x.angle == "90" else "se")
    close.label(x.cover, 0, sym("D = {D}", D=Q(found.hook.bend, LENGTH, 3)), "ne")
    whole.line([0, x.b], [-x.h / 2] * 2, MUTED, 1, "dashdot")
    whole.dimension((x.b, -x.h / 2), (x.b, -x.cover), -0.05 * deep, sym("l = {l}", l=Q(x.h / 2 - x.cover, LENGTH, 3)))
    return [close, whole]


CHALLENGES = (
    Challenge(
        "largest-stirrup",
        _("Find the largest stirrup that can be anchored in this shallow beam."),
        start={"b": "45cm", "h": "40cm", "bar": "DB25"},
        free=["bar"],
        met=lambda outcome: outcome.calc.passed and outcome.model.db > 15.5,
        solution={"bar": "DB16"},
        needs=["materials"],
    ),
)

LAB = Lab(
    "stirrup-hook",
    7,
    _("Anchoring a stirrup"),
    inputs=Inputs.declared(),
    presets=(
        Preset(_("A 90° hook"), angle="90"),
        Preset(_("A large stirrup in a shallow beam"), "eit", bar="DB20", h="45cm", b="40cm"),
    ),
    challenges=CHALLENGES,
    needs=("safety", "detailing", "bond"),
    calculate=calculate,
    draw=draw,
)
