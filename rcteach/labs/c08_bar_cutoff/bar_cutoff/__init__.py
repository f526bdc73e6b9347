"""Where a beam's bars may stop: the strength of those that are present, drawn round the moment envelope."""

from __future__ import annotations

from rcteach.codes.bars import Bars
from rcteach.codes.curtailment import Ends, Place, Run
from rcteach.core.member import NMM
from rcteach.core.text import _, sym
from rcteach.core.units import CM, LENGTH, PERCENT, Q
from rcteach.design.cutoff.beam import CUTS, ENDS, CutBeam
from rcteach.design.cutoff.choices import Choices
from rcteach.design.cutoff.ends import given_cut
from rcteach.design.cutoff.envelopes import Envelope, UniformSpan
from rcteach.design.cutoff.procedure import CutOff, cut_off_telling
from rcteach.labs import inputs
from rcteach.labs.c08_bar_cutoff.bar_cutoff.case import Inputs
from rcteach.labs.c08_bar_cutoff.bar_cutoff.figure import draw
from rcteach.labs.kit import Action, Calc, Challenge, Input, Lab, Preset
from rcteach.labs.kit.calc import Controls

STIRRUP_CHECKS = ("shear", "stirrup_spacing", "stirrup_minimum", "stirrup_legs", "struts")
STEEL_INPUTS: dict[Place, tuple[Input, Input]] = {
    "": (Inputs.bars, Inputs.n_cut),
    "_left": (Inputs.bars_left, Inputs.n_cut_left),
    "_right": (Inputs.bars_right, Inputs.n_cut_right),
}


def conclude(x: Inputs, calc: Calc, found: CutOff) -> None:
    failed = [check for check in found.checks if not check.ok]
    best = all(abs(a - b) < 1 for cut in found.cuts for a, b in zip(cut.ends, cut.shortest, strict=True))
    if not failed:
        words = _("Every rule is met, by the shortest safe bars.") if best else _("Every rule is met.")
        saving = _("Cutting saves {share} of the steel.", share=Q(found.saved, PERCENT, 2))
        calc.verdict(words, saving if found.saved else _("No bar is cut."), ok=calc.tick_if(not found.idle))
        return
    spoken = bool(calc.faults)  # they head the verdict
    sentences = [] if spoken else [sym("{text}.", text=failed[0].text)]
    if len(failed) > 1:
        sentences.append(_("In all, {count} checks fail.", count=len(failed)))
    if not spoken and failed[0].name in STIRRUP_CHECKS:
        sentences.append(_("No cut point cures this: change the stirrups or the section."))
    elif not spoken and best and not (x.gave(Inputs.la) or x.gave(Inputs.column)):
        sentences.append(_("No cut point cures this: change the bars or the section."))
    calc.verdict(*sentences, ok=False)


class Shown(Choices):
    """Sets the controls that were left empty. Those set before an impossible end then stay where they were."""

    def __init__(self, beam: CutBeam, controls: Controls) -> None:
        self.beam, self.controls = beam, controls

    def bars(self, place: Place, *, whole: Bars, cut: Bars) -> None:
        bars, n_cut = STEEL_INPUTS[place]
        self.controls.show(bars, str(whole))
        self.controls.show(n_cut, len(cut.diameters))
        self.controls.span(n_cut, 0, len(whole.diameters) - 1)

    def supports(self, *, column: float, la: float | None) -> None:
        self.controls.show(Inputs.column, column)
        if la is not None:
            self.controls.show(Inputs.la, la)

    def ends(self, run: Run, ends: Ends, *, shortest: Ends, bounds: tuple[float, float]) -> None:
        low, high = bounds
        if run.ends_in_span:
            end, far = LAB.input(ENDS[run.id]), max(run.L / 2, shortest.kept)
            self.controls.answer(end, ends.kept)
            self.controls.span(end, max(10 * CM, given_cut(self.beam, run) or 0.0), max(far, ends.kept))
            high = min(high, far)
        cut = LAB.input(CUTS[run.id])
        self.controls.answer(cut, run.from_support(ends.cut))
        self.controls.span(cut, low, high)


def envelope(x: Inputs, calc: Calc) -> Envelope:
    if x.support == "analysed":
        span = x.chosen_span(calc, b=x.b, h=x.h)
        return span.envelope(mirrored=span.left.kind == "free")
    two_spans = x.is_end_span() and x.two_spans == "yes"
    return UniformSpan(L=x.L, wu=x.wu, support=x.support, two_spans=two_spans, units=NMM)


def calculate(x: Inputs, calc: Calc) -> CutOff:
    inputs.require_depths(x, d=x.d, h=x.h)
    beam, span = x.member(), envelope(x, calc)
    found = cut_off_telling(Shown(beam, calc.controls), beam, span, x.code)
    calc.include(found.record)
    if x.chooses_slope():
        calc.controls.show(Inputs.cot_theta, found.cuts[0].run.stirrups.cot_theta)
    conclude(x, calc, found)
    return found


def empty_the_ends(_x: Inputs) -> dict[str, None]:
    return dict.fromkeys([*CUTS.values(), *ENDS.values(), "la"])


END_SPAN: dict[str, str | float] = {
    "support": "end", "L": "7.6m", "wu": "8t/m", "b": "40cm", "h": "60cm", "d": "53.6cm", "fc": "280ksc",
    "fy": "4000ksc", "bars": "4DB25", "n_cut": 2, "bars_left": "4DB25", "n_cut_left": 0, "bars_right": "2DB25+3DB28",
    "n_cut_right": 0,
}  # fmt: skip
PRESETS = (
    Preset(_("Cut where theory says: too soon"), "eit", cut_left="145cm", cut_right="145cm"),
    Preset(_("Example 1: large bars at a simple support"), "eit", L="5m", wu="12t/m", b="40cm", d="54cm",
           bars="2DB40", fc="240ksc", fy="4000ksc", la="15cm"),
    Preset(_("Example 2: an end span"), "eit", **END_SPAN),
    Preset(_("The trap: bottom bars cut by the negative envelope"), "eit", **END_SPAN, cut_left="210cm",
           cut_right="267cm"),
    Preset(_("Example 2 at the customary points"), "eit", **END_SPAN, cut_left="-15cm", cut_right="95cm",
           top_end_left="190cm", top_end_right="253.4cm"),
    Preset(_("Light stirrups: the shear governs"), "eit", **END_SPAN, s="19cm"),
    Preset(_("A cantilever"), support="cantilever"),
    Preset(_("An end span of a continuous beam"), support="analysed", c="40cm", b="30cm", d="44cm", bar="DB20"),
    Preset(_("Eurocode 2: the shift rule"), "ec2", fc="30MPa", bars="6DB20", s="20cm"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "cut-closely",
        _("Move both cuts until every rule is met, with at most {spare} of bar to spare.", spare=Q(20 * CM, LENGTH)),
        start={"fy": "420MPa", "bars": "6DB25", "cut_left": "200cm", "cut_right": "200cm"},
        free=["cut_left", "cut_right"],
        met=lambda outcome: (
            outcome.calc.passed and outcome.result("cut_length") - outcome.result("cut_length_min") <= 20 * CM
        ),
        solution=[{"cut_left": cut, "cut_right": cut} for cut in ("100cm", "5cm")],
    ),
)

LAB = Lab(
    "bar-cutoff",
    8,
    _("Cutting off bars"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    actions=(Action(_("Find the shortest safe bars"), empty_the_ends),),
    challenges=CHALLENGES,
    needs=("safety", "detailing", "flexure", "shear", "bond", "cutoff", "loads", "redistribution"),
    calculate=calculate,
    draw=draw,
)
