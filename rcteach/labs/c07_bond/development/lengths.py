"""The length that a bar needs, by the chosen code and by the rules beside it."""

from __future__ import annotations

from typing import Any, NamedTuple

from rcteach.codes import ACI, Code, anchorage, covering
from rcteach.codes.anchorage import Embedded, Record, quietly
from rcteach.codes.bars import DIAMETERS
from rcteach.core.formula import formula, least
from rcteach.core.record import at_most, comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, STRESS, Length, Q, Ratio, Stress
from rcteach.design.anchorage import publishing
from rcteach.design.detailing import check_cover, check_gap
from rcteach.labs.kit import Calc, Case
from rcteach.research import anchorage as older
from rcteach.research.bond import mean_bond_stress

RULES = {id: code.name for id, code in covering(["bond"]).items()} | {
    "aci318-89": sym(older.ACI_89),
    "mc90": sym("MC90"),
}
SYMBOLS = {"straight": "l_d", "hook": "l_dh", "lap": "l_st"}
RESULTS = {"straight": "ld", "hook": "ldh", "lap": "lap"}
PUBLISHED = {SYMBOLS[kind]: name for kind, name in RESULTS.items()} | {"l_hb": "lhb", "l_d,0": "ld_full"}


class Detail(NamedTuple):
    """`Ktr` is None for the table of ACI 318-19, and a length for its general equation."""

    bar: Embedded
    share: float
    Ktr: float | None
    extras: older.Extras


class Model(NamedTuple):
    detail: Detail
    kind: str
    needed: float
    length: float
    ld: float
    target: float
    held: float
    bend: float
    tail: float


@formula("f_s", names={"needed": "A_s,req/A_s,prov"})
def stress_needed(needed: Ratio, fy: Stress) -> Stress:
    return needed * fy


@formula("f_s,max", names={"length": "l"})
def stress_held(fs: Stress, length: Length, ld: Length) -> Stress:
    return fs * least(length / ld, 1)


def applies(rule: str, kind: str, bar: Embedded) -> bool:
    if rule == "aci318-89":
        return kind != "hook" and bar.db <= older.LARGEST_89 and not bar.epoxy
    return rule in covering(["bond"]) or not bar.epoxy


def length_by(rule: str, kind: str, detail: Detail, step: Record = quietly) -> float:
    bar, share = detail.bar, detail.share if kind == "lap" else None
    if rule == "aci318-89":
        return older.aci_89(bar, step, share)
    if rule == "mc90":
        return older.mc90(bar, step, detail.extras, kind == "hook", share)
    bond, more = covering(["bond"])[rule].bond, {"Ktr": detail.Ktr} if rule == ACI.id else {}
    if kind == "hook":
        return float(bond.hooked(bar, step))
    return float(bond.lapped(bar, step, share, **more) if kind == "lap" else bond.straight(bar, step, **more))


def describe(x: Case) -> Detail:
    bar = Embedded(DIAMETERS[x.bar], x.fc, x.fy, x.cover, x.spacing, x.top == "yes", x.stirrups == "yes", x.needed,
                   x.epoxy == "yes", x.tied == "yes", x.in_column == "yes")  # fmt: skip
    extras = older.Extras(x.welded == "yes", x.Ast_over_As, pressure=x.pressure)
    return Detail(bar, x.share, x.Ktr * bar.stirrups if x.method == "general" else None, extras)


def least_Ktr(x: Case) -> float:
    """The stirrups that the chosen code demands along this bar, whatever its length."""
    if x.code is not ACI or x.anchor.startswith("hook"):
        return 0.0
    return float(ACI.bond.least_Ktr(describe(x).bar))


def faults(x: Case, calc: Calc, bar: Embedded) -> None:
    """What no length would cure."""
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    check_cover(calc, x.code, bar.cover, "any")
    check_gap(calc, "spacing", _("The main bars"), bar.spacing, bar.db)
    if not at_most(least := least_Ktr(x), Ktr := x.Ktr if bar.stirrups else 0.0):
        text = _(
            "Steel of this grade, closer than 150 mm, needs stirrups that give K_tr ≥ 0.5d_b = {least}, not {Ktr}.",
            least=Q(least, LENGTH),
            Ktr=Q(Ktr, LENGTH),
        )
        calc.fault("confinement", text)
    if x.anchor == "lap":
        text = _("Only bars up to 36 mm may be lapped in tension.")
        if bar.db <= anchorage.LARGEST_LAPPED:
            calc.check("lap_size", True, text)
        else:
            calc.fault("lap_size", text)


def cautions(calc: Calc, code: Code, kind: str, detail: Detail) -> None:
    bar = detail.bar
    if bar.fc > code.bond.FC_MAX * (1 + 1e-9):
        calc.warn(_("The code counts f′_c only up to {most}: stronger concrete splits more suddenly, and shortens no "
                    "length.", most=Q(code.bond.FC_MAX, STRESS, 3)))  # fmt: skip
    if bar.needed < 1 and (kind == "lap" or (kind == "hook" and not code.bond.REDUCES_HOOKS)):
        calc.warn(_("Spare steel does not scale this length down: it must develop the whole of f_y."))


def beside(calc: Calc, code: Code, kind: str, detail: Detail) -> None:
    """The other rules: their steps for this kind of anchorage, and a table of every kind."""
    rows = []
    for rule, name in RULES.items():
        row: list[Any] = [name]
        if rule != code.id and applies(rule, kind, detail.bar):
            calc.heading(_("For comparison: {rule}", rule=name))
        for each, result in RESULTS.items():
            if not applies(rule, each, detail.bar):
                row.append("–")
                continue
            value = length_by(rule, each, detail, calc.step if each == kind and rule != code.id else quietly)
            calc.result(result if rule == code.id else f"{result}_{rule.replace('-', '_')}", value, LENGTH)
            row.append(Q(value, LENGTH))
        rows.append(row)
    calc.table(_("The same bar by each rule"), [_("rule"), _("straight"), _("hooked"), _("lapped")], rows)


def conclude(x: Case, calc: Calc, model: Model) -> None:
    sign, need = SYMBOLS[model.kind], Q(model.needed, LENGTH)
    if x.length is None:
        numbers = {"bar": x.bar, "length": need, "times": Q(model.needed / model.detail.bar.db, digits=3)}
        sentence: Msg = {
            "straight": _("A straight {bar} needs l_d = {length}, or {times} diameters.", **numbers),
            "hook": _("A hooked {bar} needs l_dh = {length}, or {times} diameters.", **numbers),
            "lap": _("Two {bar} must lap by l_st = {length}, or {times} diameters.", **numbers),
        }[model.kind]
        sentences = [sentence]
        if not model.detail.bar.favourable and model.kind != "hook":
            sentences.append(_("The cover or the spacing is tight, so the concrete splits sooner."))
        calc.verdict(*sentences)
        return
    pair = (sign, need), ("l", Q(model.length, LENGTH))
    sentence = _("The bar is developed.") if calc.passed else _("More length would not cure that.")
    if not calc.compare("length", _("Embedment"), *pair):
        sentence = _("Too short: by proportion the bond gives way at {held}, before the bar reaches {target}.",
                     held=Q(model.held, STRESS), target=Q(model.target, STRESS))  # fmt: skip
    calc.verdict(sentence, sym("{both}.", both=comparison(*pair)), ok=calc.passed)


def calculate(x: Case, calc: Calc) -> Model:
    detail, kind = describe(x), x.anchor.rstrip("0123456789")
    bar, sign = detail.bar, SYMBOLS[kind]
    needed = length_by(x.code.id, kind, detail, publishing(calc, PUBLISHED))
    bend = tail = 0.0
    if kind == "hook":
        bend = calc.step(_("Diameter inside the bend"), anchorage.bend_diameter, db=bar.db, result="bend")
        rule = anchorage.tail_90 if x.anchor == "hook90" else anchorage.tail_180
        tail = calc.step(_("Straight tail"), rule, db=bar.db, result="tail")
    length = needed if x.length is None else x.length
    calc.used("length", length)
    target = x.fy
    if bar.needed < 1 and (kind == "straight" or (kind == "hook" and x.code.bond.REDUCES_HOOKS)):
        target = calc.step(_("Stress that the bar must reach"), stress_needed, needed=bar.needed, fy=x.fy)
    stress = {"fs": "f_y" if target == x.fy else "f_s"}
    if kind != "hook":
        calc.step(_("Mean bond stress that this length implies"), mean_bond_stress, db=bar.db, fs=target, ls=needed,
                  names={"ls": sign, **stress}, result="u")  # fmt: skip
    held = calc.step(_("Stress that the embedment can hold"), stress_held, fs=target, length=length, ld=needed,
                     names={"ld": sign, **stress}, result="fs")  # fmt: skip
    faults(x, calc, bar)
    cautions(calc, x.code, kind, detail)
    beside(calc, x.code, kind, detail)
    model = Model(detail, kind, needed, length, length_by(x.code.id, "straight", detail), target, held, bend, tail)
    conclude(x, calc, model)
    return model
