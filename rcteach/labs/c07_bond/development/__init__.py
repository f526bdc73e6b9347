"""How far a bar must be embedded to reach its stress: straight, hooked or lapped."""

from __future__ import annotations

from dataclasses import replace

from rcteach.codes.anchorage import Embedded
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, STRESS, Q
from rcteach.design.anchorage import SYMBOLS, Anchorage, anchor_bar
from rcteach.labs.c07_bond.development.case import Inputs
from rcteach.labs.c07_bond.development.figure import draw
from rcteach.labs.c07_bond.development.rules import CodeRule, compare
from rcteach.labs.kit import Calc, Challenge, Lab, Preset


def what_it_needs(x: Inputs, found: Anchorage, bar: Embedded) -> list[Msg]:
    length = sym(x.code.symbol(SYMBOLS[found.kind]) + " = {length}", length=Q(found.required, LENGTH))
    numbers = {"bar": x.bar, "length": length, "times": Q(found.required / bar.db, digits=3)}
    needs = {
        "straight": _("A straight {bar} needs {length}, or {times} diameters.", **numbers),
        "hook": _("A hooked {bar} needs {length}, or {times} diameters.", **numbers),
        "lap": _("Two {bar} must lap by {length}, or {times} diameters.", **numbers),
        "compression": _("In compression a {bar} needs {length}, or {times} diameters.", **numbers),
        "compression_lap": _("In compression two {bar} must lap by {length}, or {times} diameters.", **numbers),
    }
    sentences = [needs[found.kind]]
    if x.code.bond.crowded(bar, found.kind):
        sentences.append(_("The cover or the spacing is tight, so the concrete splits sooner."))
    return sentences


def whether_it_holds(x: Inputs, found: Anchorage) -> list[Msg]:
    sentence = _("The bar is developed.") if found.ok else _("More length would not cure that.")
    if not found.long_enough:
        sentence = _(
            "Too short: by proportion the bond gives way at {held}, before the bar reaches {target}.",
            held=Q(found.fs, STRESS),
            target=Q(found.fs_needed, STRESS),
        )
    both = comparison((x.code.symbol(SYMBOLS[found.kind]), Q(found.required, LENGTH)), ("l", Q(found.length, LENGTH)))
    return [sentence, sym("{both}.", both=both)]


def calculate(x: Inputs, calc: Calc) -> Anchorage:
    bar, detail = x.member, x.detail
    found = anchor_bar(replace(bar, **bar.unused(x.code)), code=x.code)  # the compared rules use those
    calc.include(found.record)
    compare(calc, CodeRule(x.code.bond), found.kind, detail)
    if x.length is None:
        calc.verdict(*what_it_needs(x, found, detail.bar))
    else:
        calc.verdict(*whether_it_holds(x, found), ok=found.ok)
    calc.controls.answer(Inputs.length, found.length)
    return found


PRESETS = (
    Preset(_("A large bar: DB40 in 240 ksc concrete"), "eit", bar="DB40", fc="240ksc"),
    Preset(_("A top bar: DB28"), "eit", bar="DB28", top="yes"),
    Preset(_("A hook with steel to spare"), "eit", anchor="hook90", needed=0.8135),
    Preset(_("Too short: 80 cm of DB25"), "eit", length="80cm"),
    Preset(_("Thin cover"), cover="2cm"),
    Preset(_("A class B lap"), anchor="lap", bar="DB20"),
    Preset(_("A column's starter bar, in compression"), anchor="compression"),
    Preset(_("The general equation of ACI 318-19"), "aci318-19", fc="28MPa", fy="420MPa", Ktr="14mm"),
    Preset(
        _("Eurocode 2: from a bond stress"), "ec2", bar="DB20", fc="30MPa", fy="500MPa", cover="35mm", spacing="70mm"
    ),
)

CHALLENGES = (
    Challenge(
        "fit-the-bar",
        _("There is room for only {length}. Develop a bar of at least 16 mm in it.", length=Q(500, LENGTH)),
        start={"length": "50cm", "fc": "35MPa", "fy": "420MPa", "spacing": "16cm"},
        free=["bar", "anchor", "cover"],
        met=lambda outcome: (
            outcome.calc.passed and outcome.model.kind in ("straight", "hook") and outcome.model.embedded.db > 15.5
        ),
        solution={"bar": "DB16", "anchor": "hook90", "cover": "7cm"},
    ),
)

LAB = Lab(
    "development",
    7,
    _("Developing a bar"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("safety", "detailing", "bond"),
    calculate=calculate,
    draw=draw,
)
