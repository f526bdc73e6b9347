"""Eurocode 2 §8: anchorage and laps of ribbed bars, from a design bond stress."""

from __future__ import annotations

from typing import Any

from rcteach.codes.anchorage import Embedded, Stepper, quietly
from rcteach.codes.ec2.materials import Safety, fctm, fyd
from rcteach.codes.topics.bond import COMPRESSED, LAPS, Hook, Kind, Published, StirrupEnd
from rcteach.core.formula import Formula, formula, greatest, least, sqrt
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import LENGTH, STRESS, Length, Q, Ratio, Stress

BOND, ANCHORAGE, LAP = "EN 1992-1-1 §8.4.2", "EN 1992-1-1 §8.4.4", "EN 1992-1-1 §8.7.3"
FACTORS, LINKS = "EN 1992-1-1 Table 8.2", "EN 1992-1-1 §8.5"
STRONGEST = 60.0  # MPa: the tensile strength of stronger concrete is not counted
LARGE = 32.0  # mm: a larger bar is lapped only where it is not fully stressed
NOTATION = {"l_d": "l_bd", "l_dh": "l_bd", "l_dc": "l_bd", "l_st": "l_0", "l_sc": "l_0", "d_b": "Ø", "f_s": "σ_s"}
_NAMES = {"db": "Ø", "lb": "l_b,rqd", "needed": "A_s,req/A_s,prov", "Ast_over_As": "ΣA_st/A_s"}
_ALWAYS = frozenset({"top", "needed"})
_CONFINED = _ALWAYS | {"cover", "spacing", "stirrups", "Ast_over_As", "pressure"}


@formula("f_ctd", ref="EN 1992-1-1 §3.1.6")
def fctd(fctm: Stress, gamma_c: Ratio) -> Stress:
    return 0.7 * fctm / gamma_c


@formula("η_1", ref=BOND)
def eta1(top: Ratio) -> Ratio:
    return 0.7 if top else 1.0


@formula("η_2", units="si", ref=BOND, names=_NAMES)
def eta2(db: Length) -> Ratio:
    return 1.0 if db <= 32 else (132 - db) / 100


@formula("f_bd", ref=BOND)
def fbd(eta1: Ratio, eta2: Ratio, fctd: Stress) -> Stress:
    return 2.25 * eta1 * eta2 * fctd


@formula("σ_sd", names=_NAMES)
def design_stress(needed: Ratio, fyd: Stress) -> Stress:
    return needed * fyd


@formula("l_b,rqd", ref="EN 1992-1-1 §8.4.3", names=_NAMES)
def basic_length(db: Length, sigma_sd: Stress, fbd: Stress) -> Length:
    return db * sigma_sd / (4 * fbd)


@formula("c_d", ref=ANCHORAGE, names={"cover": "c", "spacing": "a"})
def cd(cover: Length, spacing: Length) -> Length:
    return least(cover, spacing / 2)


@formula("α_1", ref=FACTORS)
def alpha1(effective: Ratio) -> Ratio:
    return 0.7 if effective else 1.0


@formula("α_2", ref=FACTORS, names=_NAMES)
def alpha2(cd: Length, db: Length) -> Ratio:
    return least(greatest(1 - 0.15 * (cd - db) / db, 0.7), 1)


@formula("α_2", ref=FACTORS, names=_NAMES)
def alpha2_hook(cd: Length, db: Length) -> Ratio:
    return least(greatest(1 - 0.15 * (cd - 3 * db) / db, 0.7), 1)


@formula("α_3", ref=FACTORS, names=_NAMES | {"minimum": "ΣA_st,min/A_s"})
def alpha3(K: Ratio, Ast_over_As: Ratio, minimum: Ratio) -> Ratio:
    return least(greatest(1 - K * (Ast_over_As - minimum), 0.7), 1)


@formula("α_4", ref=FACTORS)
def alpha4(welded: Ratio) -> Ratio:
    return 0.7 if welded else 1.0


@formula("α_5", units="si", ref=FACTORS)
def alpha5(p: Stress) -> Ratio:
    return greatest(1 - 0.04 * p, 0.7)


@formula("α_235", ref=ANCHORAGE)
def confinement(alpha2: Ratio, alpha3: Ratio, alpha5: Ratio) -> Ratio:
    return greatest(alpha2 * alpha3 * alpha5, 0.7)


@formula("α_6", ref=LAP, names={"percent": "ρ_1"})
def alpha6(percent: Ratio) -> Ratio:
    return least(greatest(sqrt(percent / 25), 1), 1.5)


def _lbd(alpha1: Ratio, alpha235: Ratio, alpha4: Ratio, lb: Length, db: Length) -> Length:
    return greatest(alpha1 * alpha235 * alpha4 * lb, 0.3 * lb, 10 * db, 100)


lbd = formula("l_d", units="si", ref=ANCHORAGE, names=_NAMES)(_lbd)
lbd_hook = formula("l_dh", units="si", ref=ANCHORAGE, names=_NAMES)(_lbd)


@formula("l_dc", units="si", ref=ANCHORAGE, names=_NAMES)
def lbd_compression(alpha4: Ratio, lb: Length, db: Length) -> Length:
    return greatest(alpha4 * lb, 0.6 * lb, 10 * db, 100)


@formula("l_st", units="si", ref=LAP, names=_NAMES)
def lap(alpha235: Ratio, alpha6: Ratio, lb: Length, db: Length) -> Length:
    return greatest(alpha235 * alpha6 * lb, 0.3 * alpha6 * lb, 15 * db, 200)


@formula("l_sc", units="si", ref=LAP, names=_NAMES)
def lap_compression(alpha6: Ratio, lb: Length, db: Length) -> Length:
    return greatest(alpha6 * lb, 15 * db, 200)


@formula("Ø_m", units="si", ref="EN 1992-1-1 Table 8.1", names=_NAMES)
def mandrel(db: Length) -> Length:
    return 4 * db if db <= 16 else 7 * db


@formula("l_ext", ref="EN 1992-1-1 §8.4.1", names=_NAMES)
def tail(db: Length) -> Length:
    return 5 * db


@formula("l_ext", units="si", ref=LINKS, names=_NAMES)
def link_tail(db: Length, angle: Ratio) -> Length:
    return greatest(10 * db, 70) if angle < 135 else greatest(5 * db, 50)


def _length(step: Stepper, title: Msg, rule: Formula, **values: Any) -> float:
    """Known to the course by the rule's symbol, and shown by Eurocode 2's."""
    return step(title, rule, symbol=NOTATION[rule.symbol], **values)


class Bond:
    published = Published(id="ec2", name=_("Eurocode 2"))
    top_depth = 250.0

    def _stress(self, bar: Embedded, step: Stepper) -> float:
        steel = step(_("Design strength of the steel"), fyd, fyk=bar.fy, gamma_s=Safety.gamma_s)
        return step(_("Stress that the bar must reach"), design_stress, needed=bar.needed, fyd=steel)

    def _basic(self, bar: Embedded, step: Stepper) -> float:
        mean = step(_("Mean tensile strength"), fctm, fck=min(bar.fc, STRONGEST))
        tension = step(_("Design tensile strength"), fctd, fctm=mean, gamma_c=Safety.gamma_c)
        where = _("Poor bond: more than 250 mm of fresh concrete lies below the bar.") if bar.top else _("Good bond.")
        position = step(_("Casting position"), eta1, top=bar.top, why=where)
        size = step(_("Bar size"), eta2, db=bar.db)
        bond = step(_("Design bond stress"), fbd, eta1=position, eta2=size, fctd=tension)
        return step(_("Basic length"), basic_length, db=bar.db, sigma_sd=self._stress(bar, step), fbd=bond)

    def _confinement(self, bar: Embedded, step: Stepper, cover_rule: Formula, *, least_links: float = 0.25) -> float:
        """The bar is taken to lie in a link's corner."""
        nearest = step(_("The thinnest ring of concrete"), cd, cover=bar.cover, spacing=bar.spacing)
        cover = step(_("Cover and spacing"), cover_rule, cd=nearest, db=bar.db)
        title, K = _("Stirrups along the bar"), 0.1 if bar.stirrups else 0.0
        links = step(title, alpha3, K=K, Ast_over_As=bar.Ast_over_As, minimum=least_links)
        pressed = step(_("Pressure across the bar"), alpha5, p=bar.pressure)
        return step(_("The three together"), confinement, alpha2=cover, alpha3=links, alpha5=pressed)

    def straight(self, bar: Embedded, step: Stepper = quietly) -> float:
        basic, confined = self._basic(bar, step), self._confinement(bar, step, alpha2)
        welded = step(_("Welded cross bars"), alpha4, welded=bar.welded)
        title = _("Design anchorage length")
        return _length(step, title, lbd, alpha1=1.0, alpha235=confined, alpha4=welded, lb=basic, db=bar.db)

    def hooked(self, bar: Embedded, step: Stepper = quietly) -> float:
        basic, confined = self._basic(bar, step), self._confinement(bar, step, alpha2_hook)
        effective = not at_most(cd(bar.cover, bar.spacing), 3 * bar.db)
        shape = step(_("Shape of the bar's end"), alpha1, effective=effective, why=_("0.7 for a hook with c_d > 3Ø."))
        return _length(
            step,
            _("Design anchorage length"),
            lbd_hook,
            alpha1=shape,
            alpha235=confined,
            alpha4=step(_("Welded cross bars"), alpha4, welded=bar.welded),
            lb=basic,
            db=bar.db,
            why=_("Taken to the outside of the bend, which is safe: the code lets it be measured round the bend."),
        )

    def lapped(self, bar: Embedded, step: Stepper = quietly, share: float = 1.0) -> float:
        basic, confined = self._basic(bar, step), self._confinement(bar, step, alpha2, least_links=bar.needed)
        crowding = step(_("Share of the bars lapped"), alpha6, percent=100 * share)
        return _length(step, _("Lap length"), lap, alpha235=confined, alpha6=crowding, lb=basic, db=bar.db)

    def compressed(self, bar: Embedded, step: Stepper = quietly) -> float:
        basic, welded = self._basic(bar, step), step(_("Welded cross bars"), alpha4, welded=bar.welded)
        return _length(step, _("Design anchorage length"), lbd_compression, alpha4=welded, lb=basic, db=bar.db)

    def lapped_in_compression(self, bar: Embedded, step: Stepper = quietly, share: float = 1.0) -> float:
        basic, crowding = self._basic(bar, step), step(_("Share of the bars lapped"), alpha6, percent=100 * share)
        return _length(step, _("Lap length"), lap_compression, alpha6=crowding, lb=basic, db=bar.db)

    def hook(self, record: Record, *, db: float, angle: int) -> Hook:
        bend = record.step(_("Diameter inside the bend"), mandrel, db=db, result="bend")
        return Hook(bend=bend, tail=record.step(_("Straight tail"), tail, db=db, result="tail"))

    def stirrup_hook(self, record: Record, end: StirrupEnd) -> Hook:
        bend = record.step(_("Diameter inside the bend"), mandrel, db=end.db, result="bend")
        straight = record.step(_("Straight tail"), link_tail, db=end.db, angle=end.angle, result="tail")
        return Hook(bend=bend, tail=straight)

    def stress_to_reach(self, record: Record, bar: Embedded, kind: Kind) -> float:
        return self._stress(bar, QUIET.step)

    def check(self, record: Record, bar: Embedded, kind: Kind) -> None:
        if kind in LAPS and bar.db > LARGE + 0.5 and not at_most(bar.needed, 0.8):
            text = _("A bar above 32 mm may be lapped only where it carries at most 80 % of f_yd.")
            size, largest = Q(bar.db, LENGTH), Q(LARGE, LENGTH)
            record.fault("lap_size", text, demand=size, capacity=largest, clause="EN 1992-1-1 §8.8")
        if bar.epoxy and kind not in COMPRESSED:
            record.fault("coating", _("Eurocode 2 gives no bond stress for a coated bar."), clause=BOND)
        if not at_most(bar.fc, STRONGEST):
            text = _(
                "Bond counts f_ck only up to {most}: stronger concrete splits more suddenly, and shortens no length.",
                most=Q(STRONGEST, STRESS, 3),
            )
            record.warn(text)

    def least_Ktr(self, bar: Embedded, kind: Kind) -> float:
        return 0.0

    def crowded(self, bar: Embedded, kind: Kind) -> bool:
        return kind in ("straight", "lap") and not at_most(bar.db, cd(bar.cover, bar.spacing))

    def reads(self, kind: Kind) -> frozenset[str]:
        along = _ALWAYS if kind in COMPRESSED else _CONFINED
        return along | {"share" if kind in LAPS else "welded"}
