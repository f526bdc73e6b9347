"""The runs of bars from each peak of moment, and the supports that hold them."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from typing import Any

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS
from rcteach.codes.curtailment import Place, Run, Steel, Stirrups, Towards
from rcteach.codes.topics.shear import Stirrup, Web
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import CM, FORCE, LENGTH, Q
from rcteach.design.anchorage import publishing
from rcteach.design.cutoff.beam import PLACES, CutBeam
from rcteach.design.cutoff.choices import Choices
from rcteach.design.cutoff.envelopes import Envelope, Peak, place_of
from rcteach.design.cutoff.steel import reinforce
from rcteach.design.shear.notation import signs
from rcteach.design.shear.web import WebCheck, Wording, check_web
from rcteach.mechanics.envelope import Parabola

_WIDE = 100 * CM
_AT_D = Wording(strength=("shear", _("Shear at d from the support")))


def check_slenderness(record: Record, code: Code, beam: CutBeam, span: Envelope) -> None:
    slenderness = span.L / beam.depth * (2 if "free" in span.ends else 1)
    if slenderness < 2 or beam.cover > span.L / 4:
        sizes = {"L": Q(span.L, LENGTH), "h": Q(beam.depth, LENGTH)}
        raise InputError(_("A span of {L} is too short for a depth of {h}: use a strut-and-tie model.", **sizes))
    if at_most(slenderness, code.detailing.deep):
        text = _("This is a deep beam. Its bars act as a tie, and should not be cut by these rules.")
        record.fault("slender", text, demand=Q(code.detailing.deep), capacity=Q(slenderness))


@lru_cache(maxsize=64)
def _checked_web(code: Code, web: Web, stirrup: Stirrup, s: float, cover: float, Vu: float) -> tuple[WebCheck, Record]:
    """Kept, since moving a cut does not change it."""
    record = Record(source=code.ref)
    return check_web(record, code, web, stirrup, s=s, cover=cover, Vu=Vu, words=_AT_D), record


def _check_shear(
    record: Record, code: Code, beam: CutBeam, span: Envelope, peaks: list[Peak]
) -> tuple[WebCheck, Stirrups]:
    """Whichever bars are cut, the least steel is taken to remain."""
    by_truss = "cot_theta" in code.cutoff.reads
    record.heading(
        _("Shear strength, and the slope of the struts")
        if by_truss
        else _("Shear strength, for cuts in a tension zone")
    )
    rho = code.flexure.least_ratio(QUIET, fc=beam.fc, fy=beam.fy)
    slope = beam.cot_theta if by_truss else None
    web = Web(b=beam.b, d=beam.d, h=beam.depth, fc=beam.fc, rho=rho, simple=True, cot_theta=slope)
    stirrup = Stirrup(db=DIAMETERS[beam.stirrup], legs=beam.legs, fy=beam.stirrup_fy)
    Vu = span.design_shear(peaks, code.shear.critical_distance(web))
    found, written = _checked_web(code, web, stirrup, s=beam.s, cover=beam.cover, Vu=Vu)
    record.include(written)
    rated = {name: value for name, value in written.results.items() if isinstance(value, Q)}
    if "VRd_max" in rated:
        both = (code.symbol("V_u,face"), Q(span.design_shear(peaks, 0.0), FORCE)), ("V_Rd,max", rated["VRd_max"])
        record.compare("struts", _("Struts"), *both, clause=code.shear.strength_clause)
    truss = found.reinforced
    return found, Stirrups(
        resistance=found.resistance,
        Av=truss.Av,
        fyt=truss.fyt,
        z=truss.z,
        cot_theta=rated["cot_theta"].value if "cot_theta" in rated else truss.cot_theta,
        extra=beam.extra,
    )


def _usual_column(code: Code, span: Envelope) -> float:
    return code.bars.length(30 * CM if span.ends == ("simple", "simple") else 40 * CM)


def _run(
    code: Code, beam: CutBeam, span: Envelope, peak: Peak, steel: Steel, stirrups: Stirrups, *, shift: float
) -> Run:
    way, branch = 1 if peak.side in ("bottom_right", "top_left") else -1, peak.branch
    ahead, room = (span.ends[1], span.L - peak.origin) if way > 0 else (span.ends[0], peak.origin)
    towards: Towards = "inflection"
    if not branch.hogging:
        towards = "simple" if ahead == "simple" else "continuous"
    elif ahead == "free":
        towards, room = "tip", room - beam.cover
    elif branch.moment(branch.reach()) > 1e-9 * branch.Mu:
        towards = "lap"
    run = Run(
        id=peak.side,
        code=code,
        towards=towards,
        branch=branch,
        steel=steel,
        stirrups=stirrups,
        origin=peak.origin,
        way=way,
        room=room,
        b=beam.b,
        d=beam.d,
        L=span.L,
        shift=shift,
        bearing=min((beam.column or _usual_column(code, span)) / 2, room) if towards == "simple" else 0.0,
    )
    if towards == "inflection" and ahead == "simple" and run.zero + code.cutoff.past_inflection(QUIET, run) > room:
        return replace(run, towards="tip")  # the bars run to the end of the beam
    return run


def _write_reach(record: Record, run: Run, title: Msg, M: float, *, symbol: str = "x", **shown: Any) -> None:
    if isinstance(run.branch, Parabola):
        rule, arguments = run.branch.reach_by_hand(M)
        why = _("From the support's face.") if run.branch.hogging else _("Each way from midspan.")
        names = signs(run.code, rule, **shown.pop("names", {}))["names"]
        record.step(title, rule, symbol=symbol, names=names, why=why, **shown, **arguments)
        return
    why = _("Read from the envelope, from the peak towards the {side}.", side=_("right") if run.way > 0 else _("left"))
    record.solved(title, symbol, run.branch.reach(M), LENGTH, why=why, result=shown["result"])


def _write_points(record: Record, run: Run, suffix: str) -> None:
    """Where the run's moment is zero, where its cut bars are no longer needed, and what must be added to each."""
    if run.towards in ("continuous", "inflection"):
        _write_reach(record, run, _("Inflection point"), 0.0, symbol="x_0", result="inflection" + suffix)
    if run.towards == "inflection":
        run.code.cutoff.past_inflection(record, run)
    if run.steel.cut:
        title, names = _("Where the cut bars are no longer needed"), {"M": run.code.symbol("φM_n")}
        _write_reach(record, run, title, run.steel.kept.resistance, names=names, result="theoretical" + suffix)
        run.code.cutoff.extension(record, run, run.steel.cut, result="extension" + suffix)


def _lapped(record: Record, code: Code, runs: list[Run]) -> list[Run]:
    """Where the moment hogs all along the span, the top bars of its two ends lap by the length that either needs."""
    bars = [replace(run.steel.embedded, needed=1.0) for run in runs if run.towards == "lap"]
    if not bars:
        return runs
    record.heading(_("The moment hogs all along, so the top bars are lapped"))
    bar = max(bars, key=code.bond.lapped)
    lap = code.bond.lapped(bar, publishing(record, {"l_st": "lap"}))
    code.bond.check(record, bar, "lap")
    return [replace(run, lap=lap) if run.towards == "lap" else run for run in runs]


def runs_of(
    record: Record, code: Code, beam: CutBeam, span: Envelope, peaks: list[Peak], choices: Choices
) -> list[Run]:
    web, stirrups = _check_shear(record, code, beam, span, peaks)
    shift = code.cutoff.shift(record, stirrups)
    steels: dict[Place, Steel] = {}
    runs = []
    for peak in peaks:
        if (place := place_of(peak.side)) not in steels:
            record.heading(PLACES[place])
            steels[place] = reinforce(
                record, code, beam, place, Mu=peak.branch.Mu, stirrups=web.minimum, choices=choices
            )
        runs.append(_run(code, beam, span, peak, steels[place], stirrups, shift=shift))
        if peak.suffix is not None:
            _write_points(record, runs[-1], peak.suffix)
    return _lapped(record, code, runs)


def hook_and_column(
    record: Record, code: Code, beam: CutBeam, span: Envelope, runs: list[Run], la: float
) -> tuple[float, float]:
    """The longest hook of the top bars in an outer support, or 0; and the width of the supports."""
    hook = 0.0
    for run in runs:
        if run.branch.hogging and span.ends[0 if run.way > 0 else 1] == "column":
            record.heading(_("The hook in the outer support"))
            side = beam.cover + DIAMETERS[beam.stirrup]
            bar = replace(run.steel.embedded, cover=side, tied=beam.tied, in_column=True)
            hook = max(hook, run.code.bond.hooked(bar, publishing(record, {"l_dh": "ldh_right" if hook else "ldh"})))
    inside = max(hook, la) + beam.cover if hook else 0.0
    column = beam.column or max(code.bars.up(inside, 5 * CM), _usual_column(code, span))
    record.result("column", column, LENGTH)
    if hook and not beam.column and column > _WIDE:
        record.warn(
            _("These hooks need a support {column} wide: smaller top bars would not.", column=Q(column, LENGTH))
        )
    if hook:
        both = ("", Q(inside, LENGTH)), ("", Q(column, LENGTH))
        record.compare("hook", _("The bars' ends fit in the outer support"), *both)
    return hook, column


def check_embedment(record: Record, code: Code, beam: CutBeam, span: Envelope, *, la: float, column: float) -> None:
    """Of the bottom bars. A simple span ends at the middle of its support."""
    record.result("la", la, LENGTH)
    inside = la + column / 2 if span.ends == ("simple", "simple") else la
    both = ("", Q(code.cutoff.into_support, LENGTH)), ("", Q(inside, LENGTH))
    record.compare("embedment", _("Bottom bars enter the support"), *both)
    if "simple" in span.ends and la + beam.cover > column:
        record.warn(_("The beam must overhang its supports to hold the bars: smaller or hooked bars would not."))
