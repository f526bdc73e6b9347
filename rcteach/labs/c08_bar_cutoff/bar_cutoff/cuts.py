"""Where the bars end, as the reader set them or as short as is safe; the checks on each end; and the list of bars."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

from rcteach.codes import curtailment
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import CM, LENGTH, PERCENT, Q
from rcteach.design.anchorage import publishing
from rcteach.labs.c08_bar_cutoff.bar_cutoff.rules import Ends, Rule, Run
from rcteach.labs.c08_bar_cutoff.bar_cutoff.span import hook_and_column, runs_of
from rcteach.labs.c08_bar_cutoff.bar_cutoff.steel import PLACES, placed
from rcteach.labs.c08_bar_cutoff.bar_cutoff.web import STIRRUP_CHECKS, Web
from rcteach.labs.kit import Calc, Case

TITLES = {"bottom_left": _("Bottom bars, left"), "bottom_right": _("Bottom bars, right"),
          "top_left": PLACES["_left"], "top_right": PLACES["_right"]}  # fmt: skip
CUT_INPUTS = {"bottom_left": "cut_left", "bottom_right": "cut_right", "top_left": "top_cut_left",
              "top_right": "top_cut_right"}  # fmt: skip
END_INPUTS = {"top_left": "top_end_left", "top_right": "top_end_right"}
SLACK = 0.5  # mm: an end that is typed as it was shown is not beyond itself


class Cut(NamedTuple):
    """A run as it is detailed. `extra` is the spacing of the stirrups added at its cut, or 0."""

    run: Run
    ends: Ends
    behind: Ends | None
    shortest: Ends
    customary: float | None
    rules: list[Rule]
    extra: float


class Model(NamedTuple):
    cuts: list[Cut]
    la: float
    hook: float
    column: float


def from_support(run: Run, reach: float) -> float:
    """A reach from the peak as a distance from the support, which is how the inputs give it; and the reverse."""
    return reach if run.branch.hogging else run.room - reach


def least_la(runs: list[Run]) -> float:
    needs = [run.least_kept() - run.room for run in runs if not run.branch.hogging]
    return max(curtailment.INTO_SUPPORT, *needs) if needs else 0.0


@lru_cache(maxsize=64)
def shortest(run: Run, la: float) -> Ends:
    """Cutting top bars may lengthen the others, and is then done only if it saves steel."""
    if run.towards != "inflection":
        kept = run.room + (0.0 if run.towards == "tip" else la)
        return Ends(run.least_cut(kept), kept)
    uncut, kept = (min(run.least_kept(cutting), run.room) for cutting in (False, True))
    area, going = run.steel.whole.bars.area, run.steel.kept.bars.area
    options = (Ends(uncut, uncut), Ends(run.least_cut(kept), kept))
    return min(options, key=lambda ends: (area - going) * ends.cut + going * ends.kept)


def require_between(run: Run, what: Msg, at: float, low: float, high: float) -> None:
    """All three are distances from the support."""
    if not low - SLACK <= at <= high + SLACK:
        text = _(
            "{what} must lie between {low} and {high} from the support, and {at} does not.",
            what=what,
            low=Q(low, LENGTH),
            high=Q(high, LENGTH),
            at=Q(at, LENGTH),
        )
        raise InputError(placed(TITLES[run.id], text))


def typed_cut(x: Case, run: Run) -> float | None:
    """From the support, if a cut was typed and there are bars to cut."""
    return getattr(x, CUT_INPUTS[run.id]) if run.steel.cut else None


def as_set(x: Case, calc: Calc, run: Run, la: float, best: Ends) -> Ends:
    """The ends that were given, and for those that were not the shortest that are safe beside them."""
    name, kept = CUT_INPUTS[run.id], best.kept if run.branch.hogging else run.room + la
    end = getattr(x, END_INPUTS[run.id]) if run.towards == "inflection" else None
    if end is not None:
        require_between(run, _("The end of the long bars"), end, 0.0, run.room)
    low, high = (0.0, end or run.room) if run.branch.hogging else (-la, run.room)
    if (cut := typed_cut(x, run)) is not None:
        require_between(run, _("The cut"), cut, low, high)
        cut = from_support(run, cut)
    if run.towards == "inflection":
        if end is None and cut is not None:
            end = cut if cut >= run.least_kept() else run.least_kept(cutting=True)
        kept = min(kept if end is None else end, run.room)
        calc.used(END_INPUTS[run.id], kept)
        calc.span(END_INPUTS[run.id], max(10 * CM, cut or 0.0), max(run.L / 2, best.kept, kept))
    if cut is None:
        cut = best.cut if kept == best.kept else run.least_cut(kept)
    ends = Ends(min(max(cut, 0.0), kept), kept)
    calc.used(name, from_support(run, ends.cut))
    calc.result(name, from_support(run, ends.cut), LENGTH)
    calc.span(name, low, min(high, max(run.L / 2, best.kept)) if run.towards == "inflection" else high)
    return ends


def customary(x: Case, run: Run) -> float | None:
    """The reach of the top bars, or of the cut bottom bars, by the rule of thumb for a continuous beam."""
    k, side = curtailment.CONTINUOUS.get(x.support), int(run.id.endswith("right"))
    if k is None:
        return None
    if run.branch.hogging:
        return float(k.top_ends[side] * x.L)
    return run.room - k.bottom_cuts[side] * x.L if k.bottom_cuts[side] and run.steel.cut else None


def write_ends(x: Case, calc: Calc, run: Run, ends: Ends, web: Web) -> float:
    """The steps that depend on where a run ends. Returns the spacing of the stirrups added at its cut, or 0."""
    steel, extra = run.steel, 0.0
    in_tension = not ends.through and ends.cut < run.zero - 1e-6
    calc.heading(_("The rules: {place}", place=TITLES[run.id]))
    if run.towards == "inflection":
        calc.solved(_("End of the long top bars, from the face"), "l", ends.kept, LENGTH, result=END_INPUTS[run.id])
    if not run.branch.hogging:
        run.ld_limit(ends, publishing(calc, {"l_d,max": "ld_limit" + run.id.removeprefix("bottom")}))
    if in_tension and run.phiVn is not None:
        run.cut_limit(ends.cut, calc.step)
    elif in_tension:
        extra = calc.step(_("Spacing of the extra stirrups"), x.code.cutoff.extra_spacing, Av=web.Av, fyt=web.fyt,
                          b=x.b, d=x.d, beta_b=1 - steel.kept.bars.area / steel.whole.bars.area,
                          result=f"s_extra_{run.id}",
                          why=_("Besides the others, over the last 0.75d of the cut bars."))  # fmt: skip
    return extra


def lengths(cuts: list[Cut], best: bool) -> dict[str, Ends]:
    """The length of the bars at each place, with top bars measured from the support's face."""
    found: dict[str, Ends] = {}
    for cut in cuts:
        ends, before = cut.shortest if best else cut.ends, found.get(cut.run.steel.place, Ends(0.0, 0.0))
        found[cut.run.steel.place] = Ends(before.cut + ends.cut, before.kept + ends.kept)
    return found


def schedule(calc: Calc, cuts: list[Cut]) -> float:
    """List the bars and their ends. Returns the share of the steel that cutting saves."""
    steels, now, best = {c.run.steel.place: c.run.steel for c in cuts}, lengths(cuts, False), lengths(cuts, True)
    rows: list[list[Any]] = []
    saved = total = 0.0
    for place, steel in steels.items():
        for bars, length, least in zip((steel.kept, steel.cut), now[place][::-1], best[place][::-1], strict=True):
            if bars:
                rows.append([PLACES[place], str(bars.bars), Q(length, LENGTH), Q(least, LENGTH)])
        total += steel.whole.bars.area * now[place].kept
        saved += steel.cut.bars.area * (now[place].kept - now[place].cut) if steel.cut else 0.0
    title = _("The bars (top bars from the support's face)") if len(steels) > ("" in steels) else _("The bars")
    calc.table(title, ["", _("bars"), _("length"), _("shortest")], rows)
    if "" in steels and steels[""].cut:
        calc.heading(_("The bars"))
        calc.solved(_("Length of the cut bottom bars"), "l", now[""].cut, LENGTH, result="cut_length")
        calc.result("cut_length_min", best[""].cut, LENGTH)
    rows = []
    for cut in cuts:
        if cut.customary is not None:
            pair = (ends.kept if cut.run.branch.hogging else ends.cut for ends in (cut.ends, cut.shortest))
            rows.append([TITLES[cut.run.id], *(Q(from_support(cut.run, at), LENGTH) for at in (*pair, cut.customary))])
    if rows:
        calc.table(_("Where they stop, from the support's face"), ["", _("now"), _("shortest"), _("customary")], rows)
    calc.result("saved", saved / total)
    return saved / total


def check_rules(calc: Calc, cuts: list[Cut]) -> None:
    """One check for each rule, worded for the place that has least to spare."""
    found: dict[str, list[tuple[Rule, str]]] = {}
    for cut in cuts:
        for rule in cut.rules:
            found.setdefault(rule.name, []).append((rule, cut.run.id))
    for name, places in found.items():
        rule, id = min(places, key=lambda place: (place[0].ok, round(place[0].margin, 3)))
        everywhere = rule.ok and name == "envelope"
        calc.check(name, rule.ok, rule.text if everywhere else placed(TITLES[id], rule.text))


def uncut(x: Case, calc: Calc, runs: list[Run]) -> bool:
    """Whether a cut was typed where, as it turns out, there are too few bars to cut any."""
    idle = [run for run in runs if not run.steel.cut and getattr(x, CUT_INPUTS[run.id]) is not None]
    for run in idle:
        text = _("No bar of {bars} is cut, so the cut that was set is not used.", bars=str(run.steel.whole.bars))
        calc.warn(placed(TITLES[run.id], text))
    return bool(idle)


def conclude(x: Case, calc: Calc, cuts: list[Cut], saved: float) -> None:
    failed = [check for check in calc.checks if not check.ok]
    idle = uncut(x, calc, [cut.run for cut in cuts])
    best = all(abs(a - b) < 1 for cut in cuts for a, b in zip(cut.ends, cut.shortest, strict=True))
    saving: Msg = _("Cutting saves {share} of the steel.", share=Q(saved, PERCENT, 2)) if saved else _("No bar is cut.")
    if not failed:
        words = _("Every rule is met, by the shortest safe bars.") if best else _("Every rule is met.")
        calc.verdict(words, saving, ok=calc.tick_if(not idle))
        return
    spoken = calc.sentences  # the faults, which head the verdict
    sentences = [] if spoken else [sym("{text}.", text=failed[0].text)]
    if len(failed) > 1:
        sentences.append(_("In all, {count} checks fail.", count=len(failed)))
    if not spoken and failed[0].name in STIRRUP_CHECKS:
        sentences.append(_("No cut point cures this: change the stirrups or the section."))
    elif not spoken and best and not x.given & {"la", "column"}:
        sentences.append(_("No cut point cures this: change the bars or the section."))
    calc.verdict(*sentences, ok=False)


def calculate(x: Case, calc: Calc) -> Model:
    runs, web = runs_of(x, calc)
    least = least_la(runs)
    past = [-cut for run in runs if not run.branch.hogging and (cut := typed_cut(x, run)) is not None]
    la = max([least, *past]) if x.la is None or not least else x.la
    hook, column = hook_and_column(x, calc, runs, la)
    if least:
        calc.used("la", la)
        calc.result("la", la, LENGTH)
        inside = la + column / 2 * (x.support == "simple")
        calc.compare("embedment", _("Bottom bars enter the support"), ("", Q(curtailment.INTO_SUPPORT, LENGTH)),
                     ("", Q(inside, LENGTH)))  # fmt: skip
        if x.support == "simple" and la + x.cover > column:
            calc.warn(_("The beam must overhang its supports to hold the bars: smaller or hooked bars would not."))
    best = {run.id: shortest(run, least) for run in runs}
    ends = {run.id: as_set(x, calc, run, la, best[run.id]) for run in runs}
    cuts = []
    for run in runs:
        behind = ends.get({"bottom_left": "bottom_right", "bottom_right": "bottom_left"}.get(run.id, ""))
        rules = run.rules(ends[run.id], behind)
        extra = write_ends(x, calc, run, ends[run.id], web)
        for rule in rules:
            calc.note(sym("✓ {text}" if rule.ok else "✗ {text}", text=rule.text))
        cuts.append(Cut(run, ends[run.id], behind, best[run.id], customary(x, run), rules, extra))
    if x.extra == "yes" and not any(cut.extra for cut in cuts):
        calc.warn(_("No bar stops in a tension zone, so no extra stirrups are needed."))
    check_rules(calc, cuts)
    conclude(x, calc, cuts, schedule(calc, cuts))
    return Model(cuts, la, hook, column)
