"""Whether a beam can be built: its depths, its cover, and the room between its bars and between its stirrups."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.codes.bars import COVER, DIAMETERS, GAP, STIRRUP, Bars, Layout, lay_out
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.labs.kit import Calc, Case
from rcteach.labs.kit.calc import at_most
from rcteach.labs.parts.inputs import require_inside

SMALLEST_BAR = DIAMETERS["DB10"]


def require_depths(x: Case) -> None:
    """Refuse a d that is not less than h, and say so if that d is only the default."""
    if x.d >= x.h and "d" not in x.given:
        raise InputError(
            _(
                "The default effective depth, {d}, must be less than h = {h}: type d as well.",
                d=Q(x.d, LENGTH),
                h=Q(x.h, LENGTH),
            )
        )
    require_inside(x.d, x.h)


def layers(bars: Bars, b: float, d: float, cover: float = COVER, stirrup: float = STIRRUP) -> Layout | None:
    """None if the bars do not fit, or pile up so high that they cannot be lumped at d."""
    layout = lay_out(bars, b, cover, stirrup)
    return layout if layout and layout.rows[-1][0].rise - layout.centroid <= d / 3 else None


def misfit(bars: Bars, b: float, *, named: bool) -> Msg:
    """`named` says whether the reader chose these bars, or their size."""
    text = _("The bars {bars} do not fit in a width of {b}, even in layers.", bars=str(bars), b=Q(b, LENGTH))
    if named:
        return text
    return sym("{text} {hint}", text=text, hint=_("That size is only the default: choose another, or type the bars."))


def cover_left(layout: Layout, d: float, h: float) -> float:
    """The clear cover to the outermost bars, when the centroid of them all is at d."""
    outer = layout.rows[0][0]
    return h - d - layout.centroid + outer.rise - outer.db / 2


def _covers(code: Code, cover: float, member: str) -> bool:
    return at_most(min(code.bond.LEAST_COVER[member]), cover)


def check_cover(calc: Calc, code: Code, cover: float, member: str) -> None:
    """Fails `cover`. `member` is a key of the code's `LEAST_COVER`."""
    if _covers(code, cover, member):
        return
    values = {"cover": Q(cover, LENGTH), "least": Q(code.bond.LEAST_COVER[member][0], LENGTH)}
    texts = {
        "any": _("Too little cover: {cover}, where even a slab needs {least}.", **values),
        "indoors": _("Too little cover: {cover}, where a beam needs {least}.", **values),
        "outdoors": _("Too little cover: {cover}, where a beam outdoors needs {least}.", **values),
    }
    calc.fault("cover", texts[member])


def check_depths(calc: Calc, code: Code, d: float, h: float, layout: Layout | None = None) -> None:
    """Fails `bar_cover` if h − d leaves too little concrete outside the bars. Bars not known are taken as small."""
    left, member = (cover_left(layout, d, h), "indoors") if layout else (h - d - SMALLEST_BAR / 2, "any")
    if not _covers(code, left, member):
        text = _(
            "With d = {d} and h = {h} the bars have less than {least} of cover: raise h, or lower d.",
            d=Q(d, LENGTH),
            h=Q(h, LENGTH),
            least=Q(code.bond.LEAST_COVER[member][0], LENGTH),
        )
        calc.fault("bar_cover", text)


def check_gap(calc: Calc, name: str, what: Msg, clear: float, db: float) -> None:
    """Fails `name` if the concrete could not be placed between bars with this clear space."""
    if not at_most(least := max(db, GAP), clear + 1e-6):
        text = _(
            "{what} are too close for the concrete to pass: {clear} clear, where {least} is needed.",
            what=what,
            clear=Q(max(clear, 0.0), LENGTH),
            least=Q(least, LENGTH),
        )
        calc.fault(name, text)
