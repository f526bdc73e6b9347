"""Where to put the live load, and the moments that follow: by statics, at a face, and by the coefficients."""

from __future__ import annotations

from typing import Any

from rcteach.core.text import _, sym
from rcteach.core.units import FLOOR_LOAD, LENGTH, LINE_LOAD, SPAN, STRESS, Q
from rcteach.design.continuous.analysis import LETTERS
from rcteach.drawing import Sketch
from rcteach.drawing.style import CONCRETE, INK, MUTED
from rcteach.labs.beam_line.typed import Numbers, Spans
from rcteach.labs.kit import Calc
from rcteach.mechanics import panel, spans
from rcteach.practice import Draw, Mistake, Pick, Problem, Value, Worked, ask, question
from rcteach.practice.chapters.c12_continuous_beams.common import NEEDS, elevation
from rcteach.practice.mistakes import UNFACTORED

ALL_LOADED = _("You put live load on every span. Load on the next span lifts this one, so leave it off.")


def _solve(r: Draw, lengths: list[float], **values: Any) -> Worked:
    """With a section that is ample, since these questions are about the moments alone."""
    section = {"b": r.fixed(LENGTH, 40, 400, 16), "h": r.fixed(LENGTH, 70, 700, 28), "bar": r.code.bars.like("DB25")}
    grades = {"fc": r.fixed(STRESS, 280, 28, 4000), "fy": r.fixed(STRESS, 5000, 500, 60_000)}
    return r.solve("continuous-beam", spans=str(Spans(lengths)), **section, **grades, **values)


def _loads(r: Draw) -> dict[str, float]:
    return {"wD": r.number("wD", LINE_LOAD, 1.5, 3, 0.1), "wL": r.number("wL", LINE_LOAD, 1, 2.5, 0.1)}


@question("which-pattern", "prediction", _("Where should the live load go?"), needs=NEEDS)
def which_pattern(r: Draw) -> Problem:
    sense, at = r.scenario("target", [("sag", 2), ("sag", 3), ("hog", 1), ("hog", 3), ("lift", 2), ("lift", 3)])
    L, same, other = r.number("L", SPAN, 4, 7, 0.5), (2, 4) if at == 2 else (1, 3), (1, 3) if at == 2 else (2, 4)
    right: tuple[int, ...]
    if sense == "hog":
        right = (1, 2, 4) if at == 1 else (1, 3, 4)
        prompt = _("Which spans should have live load, for the greatest hogging at {name}?", name=LETTERS[at])
        why = _(
            "Load the two spans beside the support, and then every second one: each of these bends it the same way."
        )
    elif sense == "sag":
        right, prompt = (
            same,
            _("Which spans should have live load, for the greatest sagging in span {number}?", number=at),
        )
        why = _("Load that span and every second one. Its neighbours stay bare, since load on them would lift it.")
    else:
        right = other
        prompt = _("Which spans should have live load, to make the middle of span {number} hog most?", number=at)
        why = _("Leave that span bare, and load its neighbours: they lift it.")
    patterns = [(1, 2, 3, 4), (1, 3), (2, 4), (1, 2, 4), (1, 3, 4)]
    options = {str(Numbers(each)): sym(", ".join(map(str, each))) for each in patterns}
    return Problem(
        _("The spans are numbered from the left. Sketch the shape that each load bends the beam to, and choose."),
        _solve(r, [L] * 4, **_loads(r), loaded=str(Numbers(right))),
        ("wD", "wL"),
        lambda: [elevation([L] * 4, loaded=False)],
        [
            Pick(
                prompt,
                options,
                str(Numbers(right)),
                why,
                {"1,2,3,4": _("Load on every span is the heaviest, but neighbouring spans partly balance each other.")},
                hints=[_("A loaded span sags, its neighbours rise, and the spans beyond them sag again.")],
            )
        ],
    )


def _sagging(*, w: float, L: float, far: float) -> float:
    return float(spans.greatest_sagging(V=spans.end_shear(w=w, L=L, near=0.0, far=far), w=w, near=0.0))


@question("two-spans", "calculation", _("The envelope of two spans"), needs=NEEDS)
def two_spans(r: Draw) -> Problem:
    L1, L2 = r.number("L1", SPAN, 6, 7.5, 0.5), r.number("L2", SPAN, 4, 5.5, 0.5)
    x = _solve(r, [L1, L2], **_loads(r))
    both, bare = x.M_hog, spans.two_spans(w1=x.wu, L1=L1, w2=0.0, L2=L2)
    no_dead = _("You took all the load off span 2. Its dead load stays, with its factor.")
    return Problem(
        _(
            "This beam stands on knife edges. Find the greatest hogging moment, and then the "
            "greatest sagging in span 1."
        ),
        x,
        ("wD", "wL"),
        lambda: [elevation([L1, L2])],
        [
            ask(
                x,
                "M_hog",
                _("Put live load on both spans."),
                Mistake(both * (x.wD + x.wL) / x.wu, UNFACTORED),
                Mistake(x.wu * L1**2 / 8, _("w·L²/8 holds only if the two spans are equal.")),
            ),
            ask(
                x,
                "M_far",
                _("For sagging in span 1, take the live load off span 2, and find the moment at B again."),
                Mistake(both, ALL_LOADED),
                Mistake(bare, no_dead),
                prompt=_("The hogging moment at B, under the pattern that makes span 1 sag most"),
            ),
            ask(
                x,
                "M_sag",
                _("Find the reaction at A. The moment is greatest where the shear is zero."),
                Mistake(_sagging(w=x.wu, L=L1, far=both), ALL_LOADED),
                Mistake(x.wu * L1**2 / 8, _("That is a simple span's moment. The hogging at B takes some of it away.")),
            ),
        ],
    )


def plan(*, S: float, L: float) -> Sketch:
    sketch = Sketch("plan", _("Plan"), (-0.3 * L, 1.3 * L), (-0.2 * L, S + 0.06 * L), span=12, height=14)
    sketch.box(0, 0, L, S, CONCRETE, INK, width=3)
    sketch.line([0, L], [0, 0], INK, 7)
    sketch.label(L / 2, 0.02 * L, _("the beam"), "n", MUTED)
    sketch.dimension((0, 0), (L, 0), -0.07 * L, sym("L = {v}", v=Q(L, SPAN)))
    sketch.dimension((L, 0), (L, S), -0.07 * L, sym("S = {v}", v=Q(S, SPAN)))
    return sketch


@question("slab-to-beam", "calculation", _("From the slab to a beam, and to its columns"), needs=NEEDS)
def slab_to_beam(r: Draw) -> Problem:
    S, L = r.number("S", SPAN, 3.5, 4.5, 0.5), r.number("L", SPAN, 5, 6.5, 0.5)
    slab = {"slab_wD": r.number("wD", FLOOR_LOAD, 350, 500, 10), "slab_wL": r.number("wL", FLOOR_LOAD, 200, 400, 50)}
    x = _solve(r, [L], slab="one", across=S, wD=r.fixed(LINE_LOAD, 0.7, 7, 0.5), wL=0.0, **slab)
    w, total = 2 * x.w_peak / S, Calc()
    W = total.step(_("Total load that the panel puts on the beam"), panel.long_total, w=w, S=S, L=L, result="W")
    service = (x.slab_wD + x.slab_wL) / w
    return Problem(
        _("This panel has a beam along each side. Find the factored load that it hands to one of the long beams."),
        x,
        ("slab_wD", "slab_wL"),
        lambda: [plan(S=S, L=L)],
        [
            ask(
                x,
                "w_equivalent",
                _("Lines at 45° from the corners give the long beam a trapezoid."),
                Mistake(x.w_equivalent * service, UNFACTORED),
                Mistake(w * S / 3, _("That is for the triangle on a short beam.")),
                Mistake(x.w_peak, _("That is the trapezoid's peak, which acts along the middle only.")),
            ),
            ask(
                total,
                "W",
                _("This is what goes down to the columns: the load per area times the trapezoid's area."),
                Mistake(
                    x.w_equivalent * L,
                    _("The uniform load matches the moment only. It is heavier than the true load."),
                ),
                Mistake(W * service, UNFACTORED),
            ),
        ],
        solution=[x, total],
    )


@question("face-moment", "calculation", _("The moment at the face of a support"), needs=NEEDS)
def face_moment(r: Draw) -> Problem:
    L, c = r.number("L", SPAN, 5, 7, 0.5), r.number("c", LENGTH, 40, 60, 5)
    x = _solve(r, [L, L], **_loads(r), c=c)
    half_span = _("w·L/2 is a simple span's shear. The hogging moment adds M/L to it.")
    return Problem(
        _(
            "These two equal spans are cast with their supports, which let them turn. Find the moment for which the "
            "top bars over B are designed. The supports are c wide."
        ),
        x,
        ("wD", "wL", (_("width of each support"), sym("c = {c}", c=Q(c, LENGTH)))),
        lambda: [elevation([L, L])],
        [
            ask(
                x,
                "V_hog",
                _("With both spans loaded, the moment at the centre of B is w·L²/8."),
                Mistake(x.wu * L / 2, half_span),
                Mistake(3 * x.wu * L / 8, _("That is the shear at the outer support.")),
                prompt=_("The shear beside B, at its centre"),
            ),
            ask(
                x,
                "M_face",
                _("The moment falls by the area of the shear diagram between the centre and the face."),
                Mistake(x.M_hog, _("That is the moment at the centre of the support.")),
                Mistake(
                    spans.at_face(M=x.M_hog, V=x.V_hog, c=2 * c, w=x.wu), _("The face is c/2 from the centre, not c.")
                ),
            ),
        ],
    )


@question("coefficients", "calculation", _("An end span by the coefficients"), needs=(*NEEDS, "moment_coefficients"))
def coefficients(r: Draw) -> Problem:
    count, L, c = r.scenario("count", (2, 3)), r.number("L", SPAN, 5, 7, 0.5), r.number("c", LENGTH, 30, 50, 10)
    x = _solve(r, [L] * count, **_loads(r), supports="columns", c=c, method="coefficients")
    ln = L - c
    centres = _("You used the span between centres. The coefficients take the clear span.")
    wrong_k = _("At the first inner support, divide by 9 if there are two spans, and by 10 if there are more.")
    return Problem(
        _("This beam is cast with columns at every support. Use the code's coefficients for span 1."),
        x,
        ("wD", "wL", (_("width of each support"), sym("c = {c}", c=Q(c, LENGTH)))),
        lambda: [elevation([L] * count)],
        [
            ask(
                x,
                "M1",
                _("This is an end span, whose outer end is cast with its support."),
                Mistake(x.wu * L**2 / 14, centres),
                Mistake(x.wu * ln**2 / 11, _("11 is for an end that is free to turn. This one is held by its column.")),
            ),
            ask(
                x,
                "M1_right",
                _("This is the outer face of the first inner support."),
                Mistake(x.M1_right * (L / ln) ** 2, centres),
                Mistake(x.wu * ln**2 / (10 if count == 2 else 9), wrong_k),
            ),
            Value(
                _("Greatest shear at a face"),
                r.code.symbol("V_u"),
                x.q("V"),
                [
                    Mistake(x.V / 1.15, _("The first inner support draws 15 % more shear.")),
                    Mistake(x.V * L / ln, centres),
                ],
                hints=[_("The greater hogging at one end adds to the shear there.")],
            ),
        ],
    )
