"""Bond: straight bars, hooks and laps."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from rcteach.codes import EIT, anchorage
from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, Bars, bar_area, width_needed
from rcteach.core.record import Step, comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, KSC, LENGTH, PERCENT, RATIO, Q
from rcteach.drawing import Sketch
from rcteach.drawing.bars import bar_outline, hook_line
from rcteach.drawing.style import CONCRETE, INK, TENSION
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, Value, Worked, ask, question
from rcteach.practice.figures import section
from rcteach.practice.mistakes import KSC_IN_MPA, MPA_IN_KSC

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
        for part in range(1 + lapped):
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
    bar = r.choice("bar", SIZES)
    cover = r.number("cover", LENGTH, 4, 6, 0.5) if good else r.fixed(LENGTH, 2, 20, 0.75)
    r.require(good or cover < DIAMETERS[bar] - 1)
    given = {"top": "no", "fc": r.fc(), "fy": r.fy(3000, 4000), "spacing": r.number("spacing", LENGTH, 4, 10, 1)}
    return r.solve("development", bar=bar, cover=cover, **(PLAIN | given | more))


def mixed_units(r: Draw, length: float) -> Mistake:
    """Of a length that goes with fy/√f′c."""
    root = math.sqrt(KSC)
    return Mistake(length * root, MPA_IN_KSC) if r.code is EIT else Mistake(length / root, KSC_IN_MPA)


def full_length(r: Draw, x: Worked) -> Value:
    """Ask for the length that develops fy."""
    bar, length = x.model.detail.bar, x.ld_full
    other = replace(bar, cover=0.0) if bar.favourable else replace(bar, cover=99.0, spacing=999.0)
    turned = r.code.bond.straight(replace(other, needed=1.0))
    why = _("You took the constant for the other class of cover and spacing. Compare each with d_b.")
    return ask(x, "ld_full", _("Class the cover and the spacing, and see how much concrete lies below the bar."),
               Mistake(length / 1.3, NO_TOP) if bar.top else Mistake(length * 1.3, NOT_TOP), Mistake(turned, why),
               mixed_units(r, length),
               Mistake(length / math.sqrt(x.fc / (KSC if r.code is EIT else 1)), NO_ROOT),
               built=math.ceil)  # fmt: skip


@question("straight-bar", "calculation", _("The development length of a straight bar"))
def straight_bar(r: Draw) -> Problem:
    top, needed = r.scenario("top", (True, True, False)), r.number("needed", RATIO, 0.7, 0.9, 0.05)
    below = r.number("below", LENGTH, *((35, 60) if top else (15, 25)), 5)
    x = embedded(r, r.scenario("good", (True, True, False)), top="yes" if top else "no", needed=needed)
    r.require(x.ld > 330)
    return Problem(_("These uncoated bars lie at the top of a beam that has minimum stirrups. Find their development "
                     "length, with credit for the spare steel."), x, (*LAYER, "needed"), lambda: [layer(x, below)], [
        full_length(r, x),
        ask(x, "ld", _("With steel to spare, the bars need not reach f_y."),
            Mistake(x.ld_full, _("You gave no credit for the spare steel.")),
            Mistake(x.ld_full / needed, _("The ratio is upside down: spare steel shortens the length.")),
            built=math.ceil),
    ], solution=[own_steps(x)])  # fmt: skip


def own_steps(x: Worked) -> Calc:
    """The chosen code's steps, without the other rules beside them."""
    calc = Calc()
    for line in x.calc.lines:
        if not isinstance(line, Step) or line.result in ("u", "fs"):
            break
        calc.lines.append(line)
    return calc


@question("hook", "calculation", _("A standard hook"))
def standard_hook(r: Draw) -> Problem:
    anchor, needed = r.scenario("anchor", ("hook90", "hook180")), r.number("needed", RATIO, 0.75, 0.9, 0.05)
    x = embedded(r, anchor=anchor, needed=needed, top="yes", tied=r.scenario("tied", ("no", "yes")))
    bar, db = x.model.detail.bar, DIAMETERS[x.bar]
    r.require(x.ldh > 8.5 * db and abs(x.spacing - 5 * db) > 2)
    mistakes = [Mistake(1.3 * x.ldh, _("A hook has no factor for top bars.")),
                Mistake(x.ldh + x.tail, _("You added the tail. l_dh ends at the outside of the bend."))]  # fmt: skip
    if r.code is EIT:
        mistakes.append(Mistake(x.lhb, _("You gave no credit for the spare steel.")))
    else:
        mistakes += [Mistake(x.ldh * needed, _("ACI 318-19 does not shorten a hook for spare steel.")),
                     Mistake(r.code.bond.hooked(replace(bar, cover=999.0)),
                             _("You left out ψ_o = 1.25: the side cover is less than 65 mm."))]  # fmt: skip
    other = (anchorage.tail_180 if anchor == "hook90" else anchorage.tail_90)(db)
    given: list[Any] = ["bar", "anchor", "fc", "fy", "needed"]
    if r.code is not EIT:
        given += [(_("Side cover"), x.q("cover")), "spacing", "tied"]
    return Problem(_("The uncoated top bars of a beam are hooked into an outer column. Detail the hook."), x, given,
                   lambda: [hook(x)], [
        ask(x, "ldh", _("Use the code's formula for hooks, not the one for straight bars."), *mistakes,
            built=math.ceil),
        ask(x, "bend", _("The bend is gentler for bars above 25 mm."),
            Mistake(x.bend / 2, _("That is the radius.")),
            Mistake((8 if db <= 25 else 6) * db, _("The bend is 6d_b up to 25 mm, and 8d_b from there to 36 mm."))),
        ask(x, "tail", _("A 90° hook needs a longer tail than a 180° one."),
            Mistake(other, _("That is the tail of the other kind of hook."))),
    ], solution=[own_steps(x)])  # fmt: skip


@question("lap", "calculation", _("The length of a lap"))
def lap(r: Draw) -> Problem:
    needed, share = r.scenario("class", ((0.4, 0.5), (0.5, 0.5), (0.4, 1.0), (0.8, 0.5), (0.6, 1.0)))
    x = embedded(r, anchor="lap", needed=needed, share=share)
    first = x.model.detail.bar.class_a(share)
    why = _("Class A needs both: at most half of the steel is needed, and at most half of it is spliced.")
    return Problem(_("These uncoated bottom bars are lapped in tension, inside minimum stirrups. Find the lap."), x,
                   (*LAYER, "needed", "share"), lambda: [layer(x, lapped=True)], [
        full_length(r, x),
        Pick(_("Class of lap"), {"A": sym("A"), "B": sym("B")}, "A" if first else "B", why,
             hints=[_("There are two conditions: one on the spare steel, and one on the share that is spliced.")]),
        ask(x, "lap", _("The class gives the factor on l_d."),
            Mistake(x.lap * (1.3 if first else 1 / 1.3), _("That is the lap of the other class.")),
            Mistake(x.lap * needed, _("Spare steel decides the class. It does not scale the lap as well.")),
            built=math.ceil),
    ], solution=[own_steps(x)])  # fmt: skip


@question("lap-strength", "calculation", _("What a lap can hold"))
def lap_strength(r: Draw) -> Problem:
    bar, fc = r.choice("bar", SIZES[:3]), r.fc(280, 600)
    cover, spacing = r.number("cover", LENGTH, 2.5, 4, 0.5), r.number("spacing", LENGTH, 4, 9, 1)
    db, ls = DIAMETERS[bar], r.number("ls", LENGTH, 25, 45, 5)
    r.require(min(cover, spacing / 2) <= 2 * db)
    x = r.solve("lap-splice", bar=bar, fc=fc, cover_over_db=cover / db, spacing_over_db=spacing / db,
                ls_over_db=ls / db, Atr=0.0)  # fmt: skip
    shown = r.solve("development", bar=bar, cover=cover, spacing=spacing)
    u, steps = x.u_orangun, Calc()
    steps.lines += x.calc.lines[:5]
    given: list[Any] = [(_("clear cover"), Q(cover, LENGTH)), (_("clear spacing"), Q(spacing, LENGTH)), "ls",
             (_("Orangun et al."), sym("u/√f′_c = 0.32 + 0.8C/d_b + 13.26d_b/l_s (ksc)"))]  # fmt: skip
    return Problem(_("These laps have no stirrups round them. By the formula of Orangun et al., at what stress in the "
                     "bars do they split?"), x, ("bar", "fc", *given), lambda: [layer(shown, lapped=True)], [
        ask(x, "C_over_db", _("Two neighbouring laps share the concrete between them."),
            Mistake(max(cover, spacing / 2) / db, _("The split takes the shorter way: C is the lesser of the two.")),
            Mistake(x.C_over_db + 0.5, _("C is measured from the bar's surface, not from its centre."))),
        ask(x, "u_orangun", _("The formula's constants hold in ksc."), Mistake(u / math.sqrt(KSC), MPA_IN_KSC),
            Mistake(u * math.sqrt(fc / KSC), _("You multiplied by f′_c. Bond follows its square root."))),
        ask(x, "fs_orangun", _("The bond on the bar's surface balances the force on its area."),
            Mistake(x.fs_orangun / 4, _("You left out the 4: the surface is π·d_b·l_s and the area is π·d_b²/4."))),
    ], solution=[steps])  # fmt: skip


@question("bars-that-anchor", "design", _("Choose bars that can be anchored"))
def bars_that_anchor(r: Draw) -> Problem:
    b, As = r.number("b", LENGTH, 35, 45, 5), r.number("As", AREA, 8, 14, 1)
    room, fc, fy = r.number("room", LENGTH, 80, 130, 5), r.fc(), r.fy(4000, 4000)

    def judge(bars: Bars) -> tuple[bool, Msg]:
        if bars.area < As:
            return False, _("Too little steel: {both}.", both=comparison(("", Q(As, AREA)), ("", Q(bars.area, AREA))))
        if any(name.startswith("RB") for _count, name in bars.groups):
            return False, _("Use deformed bars: a plain bar needs a hook.")
        if width_needed(bars.diameters) > b + 1e-6:
            return False, _("They do not fit in one layer: that takes {b}.", b=Q(width_needed(bars.diameters), LENGTH))
        if bars.area > 1.35 * As:
            return False, _("That is wasteful: {area} is over 35 % more than is needed.", area=Q(bars.area, AREA))
        ld = r.code.bond.straight(Embedded.well_spaced(bars.diameters[0], fc, fy, top=True))
        both = comparison(("l_d", Q(ld, LENGTH)), ("", Q(room, LENGTH)))
        if ld > room:
            return False, _("The bars are too large to develop: {both}.", both=both)
        return True, _("They fit, and can be developed: {both}.", both=both)

    tries = [Bars.of(max(2, math.ceil(As / bar_area(DIAMETERS[name]))), name) for name in ("DB12", *SIZES)]
    good = [bars for bars in tries if judge(bars)[0]]
    r.require(good and not judge(tries[-2])[0])
    best = good[-1]
    x = r.solve("development", **PLAIN, bar=best.groups[0][1], fc=fc, fy=fy, top="yes", length=room)
    given: list[Any] = ["fc", "fy", (_("Steel needed"), Q(As, AREA)), (_("length available"), Q(room, LENGTH))]
    return Problem(_("Choose the top bars of this short cantilever. They must fit in one layer, inside 4 cm of cover "
                     "and a 10 mm stirrup, and develop f_y in the straight length available."), x, given,
                   lambda: [section(b, r.fixed(LENGTH, 50, 500, 20), stirrup=True)], [
        Design(_("Bars"), judge, str(best), ["2DB10", "2DB40", "30DB10"],
               hints=[_("Find the largest bar whose l_d, as a top bar, fits. Then count how many you need.")]),
    ], solution=[sym("{bars}: A_s = {As}", bars=str(best), As=Q(best.area, AREA)), own_steps(x)])  # fmt: skip


@question("what-changes", "prediction", _("What changes the length?"))
def what_changes(r: Draw) -> Problem:
    change = r.scenario("change", ("fc", "strong", "cover", "thin", "top", "bar"))
    x = embedded(r, fc=r.fc(800, 800, "strong")) if change == "strong" else embedded(r)
    values, words, why = {
        "fc": ({"fc": 2 * x.fc}, _("f′_c is doubled."), _("Bond follows the square root of f′_c.")),
        "strong": ({"fc": 1.25 * x.fc}, _("f′_c is raised by a quarter."), _("f′_c was already past the code's cap.")),
        "cover": ({"cover": 2 * x.cover}, _("The cover is doubled."), _("The code's table has no class above good.")),
        "thin": ({"cover": 0.8 * DIAMETERS[x.bar]}, _("The cover is cut to 0.8d_b."), _("The class drops to poor.")),
        "top": ({"top": "yes"}, _("The bars move to the top of a deep beam."), _("Water gathers under a top bar.")),
        "bar": ({"bar": "DB12"}, _("The same area is made up of DB12, well spaced."), _("Small bars grip better.")),
    }[change]  # fmt: skip
    y = x.changed(**values)
    gain = y.ld / x.ld - 1
    r.require(abs(abs(gain) - 0.4) > 0.02)
    options = {"much-less": _("It falls by more than 40 %."), "less": _("It falls by less than 40 %."),
               "same": _("It does not change."), "more": _("It grows by less than 40 %."),
               "much-more": _("It grows by more than 40 %.")}  # fmt: skip
    right = "same" if abs(gain) < 1e-9 else "much-" * (abs(gain) > 0.4) + ("more" if gain > 0 else "less")
    shown = _("l_d goes from {before} to {after}, a change of {gain}. {why}", before=x.q("ld"), after=y.q("ld"),
              gain=Q(gain, PERCENT, 2), why=why)  # fmt: skip
    return Problem(_("These are bottom bars, inside stirrups. {change} Answer without calculating, then try it in the "
                     "lab.", change=words), x, LAYER, lambda: [layer(x)], [
        Pick(_("What happens to l_d, by the code's table?"), options, right, shown,
             hints=[_("Which term of the formula does the change reach, and has that term a limit?")]),
    ], solution=[_("Before"), own_steps(x), _("After"), own_steps(y)])  # fmt: skip


@question("find-the-error", "error", _("Check a classmate's lap"))
def find_the_error(r: Draw) -> Problem:
    slip, below = r.scenario("slip", ("class", "top", "lap", "spare")), r.number("below", LENGTH, 40, 60, 5)
    x = embedded(r, anchor="lap", top="yes", needed=r.number("needed", RATIO, 0.6, 0.8, 0.1), share=1.0)
    bar, theirs = replace(x.model.detail.bar, needed=1.0, top=slip != "top"), Calc()
    r.code.bond.straight(replace(bar, cover=0.0) if slip == "class" else bar, theirs.step)
    constant, top, *_others, full, _ld = (line for line in theirs.lines if isinstance(line, Step))
    k, spare = 1.0 if slip == "lap" else 1.3, x.needed if slip == "spare" else 1.0
    length = k * spare * full.value
    last = sym("l_st = {k} × " + "{spare} × " * (slip == "spare") + "{ld} = {length}", k=k, spare=spare,
               ld=Q(full.value, LENGTH), length=Q(length, LENGTH))  # fmt: skip
    named = _("The lap is of class {name}.", name="A" if slip == "lap" else "B")
    line, why = {
        "class": (0, _("The cover and the spacing both exceed d_b, with stirrups: that is the good class.")),
        "top": (1, _("More than 30 cm of concrete lies below the bars, so ψ_t is 1.3.")),
        "lap": (3, _("All the bars are spliced at one place, so the lap is of class B.")),
        "spare": (4, _("Spare steel decides the class. It does not scale the lap as well.")),
    }[slip]
    return Problem(_("A classmate has worked out the lap of these uncoated bars, inside stirrups, with one error."), x,
                   (*LAYER, "needed", "share"), lambda: [layer(x, below, lapped=True)], [
        FindError([constant, top, full, named, last], line, why,
                  hints=[_("Check each factor against the drawing and the data.")]),
        ask(x, "lap", _("Mend that line, and carry the change down."),
            Mistake(length, _("That is the classmate's answer, with the error still in it.")), built=math.ceil),
    ], solution=[own_steps(x)])  # fmt: skip


QUESTIONS = (straight_bar, standard_hook, lap, lap_strength, bars_that_anchor, what_changes, find_the_error)
