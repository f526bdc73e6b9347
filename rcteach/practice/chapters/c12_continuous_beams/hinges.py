"""Hinges and redistribution: the loads at which they come, the top steel that they save, and the span that pays."""

from __future__ import annotations

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, LENGTH, LINE_LOAD, MOMENT, PERCENT, SPAN, Q
from rcteach.labs.kit import Calc
from rcteach.mechanics import hinges, spans
from rcteach.practice import Design, Draw, FindError, Mistake, Problem, Worked, ask, question
from rcteach.practice.chapters.c12_continuous_beams.common import NEEDS, elevation, materials

STILL_ELASTIC = _("That is the span's elastic moment. What the support sheds, the span must take.")


def _beam(r: Draw, *, kind: str) -> Worked:
    """Under a light load. Its support hinges first, and can turn until there is a mechanism."""
    d = r.number("d", LENGTH, 45, 55, 5)
    size = {"L": r.number("L", SPAN, 5, 7, 0.5), "b": r.number("b", LENGTH, 30, 40, 5), "d": d}
    steel = {"As_hog": r.number("As_hog", AREA, 9, 12, 1), "As_sag": r.number("As_sag", AREA, 9, 12, 1)}
    h, w = d + r.fixed(LENGTH, 6, 60, 2.5), r.fixed(LINE_LOAD, 1, 10, 0.7)
    x = r.solve("redistribution", kind=kind, w=w, h=h, **size, **steel, **materials(r))
    r.require(x.passed and x.model.span.support_first and not x.model.crushes)
    r.require(1.05 * x.w_hinge < x.w_allowed < 0.97 * x.w_collapse)
    return x


def _round_load(r: Draw, w: float) -> float:
    step = r.fixed(LINE_LOAD, 0.1, 1, 0.05)
    return round(w / step) * step


@question("hinge-loads", "calculation", _("From the first hinge to a mechanism"), needs=NEEDS)
def hinge_loads(r: Draw) -> Problem:
    x = _beam(r, kind="inner")
    return Problem(
        _("This is an inner span of many, all under the same uniform load, so that its ends cannot turn."),
        x,
        ("L", "Mp_hog", "Mp_sag", "share_max"),
        lambda: [elevation([x.L] * 3)],
        [
            ask(
                x,
                "w_hinge",
                _("While it is elastic, the ends have twice the moment of the middle."),
                Mistake(8 * x.Mp_hog / x.L**2, _("With both ends held, the moment there is w·L²/12, not w·L²/8.")),
                Mistake(24 * x.Mp_sag / x.L**2, _("That would hinge the middle, but the ends get there first.")),
            ),
            ask(
                x,
                "w_collapse",
                _("The hogging and the sagging moment always add up to w·L²/8."),
                Mistake(x.w_hinge, _("Hinges at the ends only make it a simple span, which can carry more.")),
                Mistake(8 * x.Mp_sag / x.L**2, _("A plastic hinge is no pin: it goes on holding its moment.")),
            ),
            ask(
                x,
                "w_allowed",
                _("The support's strength must be at least (1 − β_max) times its elastic moment."),
                Mistake(x.w_collapse, _("That needs more redistribution than the code allows.")),
                Mistake(x.w_hinge * (1 + x.share_max), _("β is a share of the elastic moment: divide by 1 − β.")),
            ),
        ],
    )


@question("least-top-steel", "design", _("Ease the steel over a support"), needs=NEEDS)
def least_top_steel(r: Draw) -> Problem:
    x = _beam(r, kind="two-spans")
    x = x.changed(w=_round_load(r, 0.98 * x.w_allowed))
    r.require(x.passed and x.share > 0.09)

    def judge(As: float) -> tuple[bool, Msg]:
        y = x.changed(As_hog=As)
        if not y.passed:
            return False, y.calc.sentences[0]
        share, most = Q(y.share, PERCENT, 3), Q(y.share_max, PERCENT, 3)
        if y.share < 0.05 or not y.model.span.support_first:
            return False, _("Safe, but the support sheds less than 5 % of its moment: use less top steel.")
        return True, _("The support sheds {share}, the code allows {most}, and the span holds.", share=share, most=most)

    return Problem(
        _(
            "The bars over the middle support are crowded. With this load on both spans, choose an area of top steel "
            "that sheds at least 5 % of the elastic moment, and no more than the code allows."
        ),
        x,
        ("w", "L", "b", "d", "As_sag", "fc", "fy"),
        lambda: [elevation([x.L] * 2)],
        [
            Design(
                _("Your area of top steel"),
                judge,
                x.q("As_hog"),
                poor=[f"{0.6 * x.As_hog:.0f} mm2", f"{1.5 * x.As_hog:.0f} mm2"],
                hints=[
                    _("The elastic moment is w·L²/8 = {M}.", M=x.q("M_elastic")),
                    _("Design for 8 % less than that. Then check the share that this section may shed."),
                ],
            )
        ],
    )


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip = r.scenario("slip", ("fixed", "share", "elastic", "sign"))
    x = _beam(r, kind="two-spans")
    x = x.changed(w=_round_load(r, 0.98 * x.w_allowed))
    r.require(x.passed and x.share > 0.09)
    beta, theirs, w, L = round(x.share, 3), Calc(), x.w, x.L
    Me = theirs.step("", hinges.elastic_moment, w=w, L=L, k=12 if slip == "fixed" else 8, symbol="M_e")
    M = (beta if slip == "share" else 1 - beta) * Me
    rule = "M = {beta} × {Me} = {M}" if slip == "share" else "M = (1 − {beta}) × {Me} = {M}"
    theirs.note(sym(rule, beta=Q(beta), Me=Q(Me, MOMENT), M=Q(M, MOMENT)))
    far, way = Me if slip == "elastic" else M, 1 if slip == "sign" else -1
    V = w * L / 2 + way * far / L
    known = {"w": Q(w, LINE_LOAD), "L": Q(L, SPAN), "M": Q(far, MOMENT), "V": Q(V, spans.end_shear.dim)}
    theirs.note(sym("V_A = {w} × {L}/2 " + ("+" if way > 0 else "−") + " {M}/{L} = {V}", **known))
    sagging = theirs.step("", spans.greatest_sagging, V=V, w=w, near=0.0)
    line, why = {
        "fixed": (0, _("The outer ends are free to turn, so the elastic moment is w·L²/8.")),
        "share": (1, _("β is the share that is taken away, so 1 − β is left.")),
        "elastic": (2, _("The shears must be found again from the reduced moment, or the span is too weak.")),
        "sign": (2, _("The hogging at B lightens the reaction at A.")),
    }[slip]
    return Problem(
        _(
            "A classmate has redistributed the moment at B, with both spans loaded, and found the sagging. "
            "There is one error."
        ),
        x,
        ("w", "L", (_("Redistribution"), sym("β = {beta}", beta=Q(beta, PERCENT)))),
        lambda: [elevation([L] * 2)],
        [
            FindError(theirs.lines, line, why, hints=[_("After the first two lines, all the rest is statics.")]),
            ask(
                x,
                "M_sag",
                _("Mend that line, and carry the change down."),
                Mistake(
                    sagging if slip != "elastic" else None,
                    _("That is the classmate's answer, with the error still in it."),
                ),
                Mistake(9 * w * L**2 / 128, STILL_ELASTIC),
                Mistake(w * L**2 / 8 - x.M_hog, _("The whole hogging moment comes off only if both ends have it.")),
            ),
        ],
    )
