"""The envelope by the method chosen, beside the other two; then the bars and the deflection."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, MOMENT, Q
from rcteach.design.continuous.analysis import LETTERS, LineForces
from rcteach.design.continuous.coefficients import by_coefficients, why_not
from rcteach.design.continuous.deflection import deflect_line
from rcteach.design.continuous.forces import SpanMoments
from rcteach.design.continuous.patterns import Pattern, gravity
from rcteach.design.continuous.redistribution import under
from rcteach.design.continuous.steel import LineDesign, LineSteel, design_line
from rcteach.design.continuous.two_cycle import two_cycle
from rcteach.design.continuous.working import described, write_envelope, write_panel
from rcteach.labs.beam_line.typed import Numbers
from rcteach.labs.c12_continuous_beams.continuous_beam.case import METHODS, Inputs
from rcteach.labs.kit import Calc
from rcteach.mechanics.continuous import Response

Moments = tuple[SpanMoments, ...]


@dataclass(frozen=True, kw_only=True)
class Model:
    """`shown` is the beam under the one `pattern` that is drawn, and the envelope is drawn of the first `drawn` ones.

    `moments` are those of the method chosen: at the faces by the coefficients, and else at the centres.
    """

    found: LineForces
    pattern: Pattern
    shown: Response
    drawn: int
    moments: Moments
    design: LineDesign

    @cached_property
    def shown_moments(self) -> list[np.ndarray]:
        """At each member's stations."""
        return [self.shown.moment(index, span.x)[0] for index, span in enumerate(self.found.members)]


def _pattern(x: Inputs, calc: Calc, found: LineForces) -> tuple[Pattern, int]:
    count = len(found.patterns)
    calc.controls.span(Inputs.patterns, 1, count)
    if x.patterns is not None:
        drawn = min(x.patterns, count)
        calc.controls.show(Inputs.loaded, Numbers(index + 1 for index in found.patterns[drawn - 1].loaded))
        return found.patterns[drawn - 1], drawn
    calc.controls.show(Inputs.patterns, count)
    loaded = x.loaded or ()
    if absent := [number for number in loaded if number > x.count()]:
        calc.warn(_("There is no span {numbers} to load.", numbers=absent))
    return gravity(x.code, [number - 1 for number in loaded if number <= x.count()]), count


def _at_faces(found: LineForces, centres: Moments) -> Moments:
    """Each less what the envelope loses between the centre of its support and the face."""
    return tuple(
        SpanMoments(
            left=max(each.left - span.left.M + span.left.M_face, 0.0),
            middle=each.middle,
            right=max(each.right - span.right.M + span.right.M_face, 0.0),
        )
        for each, span in zip(centres, found.members, strict=True)
    )


def _by_place(moments: Moments) -> list[float]:
    """Each support's worse side and each span, in order along the beam, with hogging negative."""
    values = [-moments[0].left]
    for each, after in zip(moments, [*(each.left for each in moments[1:]), 0.0], strict=True):
        values += [each.middle, -max(each.right, after)]
    return values


def _compare(calc: Calc, design: LineDesign, methods: dict[str, Moments]) -> None:
    places = [design.top[0], *(place for pair in zip(design.bottom, design.top[1:], strict=True) for place in pair)]
    columns = zip(*map(_by_place, methods.values()), strict=True)
    rows = [
        [place.name, *(Q(M, MOMENT) for M in moments)]
        for place, moments in zip(places, columns, strict=True)
        if max(map(abs, moments)) > 1
    ]
    title = _("The methods side by side, at the faces and in the spans")
    calc.table(title, [_("place"), *(METHODS[name] for name in methods)], rows)


def _publish(x: Inputs, calc: Calc, model: Model) -> None:
    """The moments of each span by the method chosen, those of the pattern drawn, and what the supports take."""
    found = model.found
    for index, (each, span) in enumerate(zip(model.moments, found.members, strict=True)):
        name, drawn = f"M{index + 1}", model.shown_moments[index]
        for suffix, M in (("_left", each.left), ("", each.middle), ("_right", each.right)):
            calc.result(name + suffix, M, MOMENT)
        calc.result(name + "_least", span.M_least, MOMENT)
        calc.result(name + "_pattern", float(drawn.max()), MOMENT)
    joints = [joint for joint, support in enumerate(found.line.joints) if support]
    for letter, support, joint in zip(LETTERS, found.supports, joints, strict=False):
        sides = [*model.shown.right[0, :joint][-1:], *model.shown.left[0, joint : joint + 1]]
        calc.result(f"M{letter}_pattern", -min(sides), MOMENT)
        calc.result(f"R{letter}", support.Ru, FORCE)
    if x.on_columns():
        calc.result("M_column", max(support.below.Mu for support in found.supports if support.below), MOMENT)


def _sentences(x: Inputs, calc: Calc, model: Model) -> list[Msg]:
    found = model.found
    peaks = {"hog": Q(-max(max(m.left, m.right) for m in model.moments), MOMENT), "sag": calc.results["M_sag"]}
    sentences = [sym("{text}.", text=check.text) for check in calc.checks if not check.ok and not calc.faults][:1]
    if x.method == "coefficients":
        return [*sentences, _("The coefficients give {hog} at a face, and +{sag} in a span.", **peaks)]
    if x.method == "two-cycle":
        return [*sentences, _("Two cycles give {hog} over a support, and +{sag} at a midspan.", **peaks)]
    moments = model.shown_moments
    hog, sag = min(0.0, *(float(M.min()) for M in moments)), max(0.0, *(float(M.max()) for M in moments))
    drawn = _(
        "With {case}, the moments reach {hog} and +{sag}.",
        case=described(model.pattern, len(found.members)),
        hog=Q(round(hog), MOMENT),
        sag=Q(round(sag), MOMENT),
    )
    return [*sentences, drawn, _("All the patterns together reach {hog} and +{sag}.", **peaks)]


def _hand_on(x: Inputs, calc: Calc, design: LineDesign) -> None:
    """The beam's first span, with the least effective depth that its bars have anywhere."""
    depths = [place.built.beam.d for place in design.top + design.bottom if place.built]
    sizes = {"b": x.b, "h": x.h, "d": min(depths, default=0.85 * x.h)}
    beam = x.typed_line() | {name: f"{size:.10g}mm" for name, size in sizes.items()} | {"fc": f"{x.fc:.11g}MPa"}
    beam["span"] = "2" if x.cantilever_left else "1"
    bars = {"support": "analysed", "bar": x.bar, "fy": f"{x.fy:.11g}MPa"}
    calc.hand_on(_("Cut off the bars of a span"), "bar-cutoff", beam | bars)
    calc.hand_on(_("Design the stirrups of a span"), "stirrups", beam | {"beam": "analysed"})


def calculate(x: Inputs, calc: Calc) -> Model:
    found = x.analyse(b=x.b, h=x.h)
    line, cycles = found.line, two_cycle(found.line, code=x.code)
    at_faces = {"elastic": found.moments, "two-cycle": _at_faces(found, cycles.moments)}
    moments = tuple(SpanMoments(left=span.left.M, middle=span.M_sag, right=span.right.M) for span in found.members)
    calc.include(found.record)
    write_panel(calc, x.code, line)
    if x.method == "coefficients" or not (reason := why_not(line, x.code)):
        short_cut = by_coefficients(line, code=x.code)
        at_faces["coefficients"] = short_cut.moments
    elif x.code.redistribution.coefficients:
        calc.note(reason)
    if x.method == "coefficients":
        moments = short_cut.moments
        calc.include(short_cut.record)
    elif x.method == "two-cycle":
        moments = cycles.moments
        calc.include(cycles.record)
        calc.result("M_face", max(max(each.left, each.right) for each in at_faces[x.method]), MOMENT)
        calc.note(_("The shears, and the fall from the centre of a support to its face, are the stiffness method's."))
    else:
        write_envelope(calc, found)

    steel = LineSteel(fc=x.fc, fy=x.fy, bar=x.bar, hf=x.hf if x.has_slab() else None, units=NMM)
    design = design_line(found, steel, at_faces[x.method])
    _compare(calc, design, at_faces)
    calc.include(design.record)
    calc.include(deflect_line(found, design).record)
    pattern, drawn = _pattern(x, calc, found)
    model = Model(
        found=found, pattern=pattern, shown=under(found, pattern), drawn=drawn, moments=moments, design=design
    )
    _publish(x, calc, model)
    _hand_on(x, calc, design)
    calc.verdict(*_sentences(x, calc, model))
    return model
