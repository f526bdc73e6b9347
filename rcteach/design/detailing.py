"""Whether a beam can be built: its depths, its cover, and the room between its bars and between its stirrups."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.codes.bars import COVER, STIRRUP, Bars, Layout, lay_out, least_gap
from rcteach.codes.topics.detailing import Exposure
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, Q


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


def _covers(code: Code, cover: float, member: Exposure) -> bool:
    return at_most(min(code.detailing.least_cover[member]), cover)


def check_cover(record: Record, code: Code, cover: float, member: Exposure) -> None:
    """Fails `cover`."""
    if _covers(code, cover, member):
        return
    values = {"cover": Q(cover, LENGTH), "least": Q(code.detailing.least_cover[member][0], LENGTH)}
    texts = {
        "any": _("Too little cover: {cover}, where even a slab needs {least}.", **values),
        "indoors": _("Too little cover: {cover}, where a beam needs {least}.", **values),
        "outdoors": _("Too little cover: {cover}, where a beam outdoors needs {least}.", **values),
    }
    record.fault("cover", texts[member], demand=values["least"], capacity=values["cover"])


def check_depths(record: Record, code: Code, d: float, h: float, layout: Layout | None = None) -> None:
    """Fails `bar_cover` if h − d leaves too little concrete outside the bars. Bars not known are taken as small."""
    left = cover_left(layout, d, h) if layout else h - d - code.bars.stirrup_db / 2
    member: Exposure = "indoors" if layout else "any"
    if not _covers(code, left, member):
        text = _(
            "With d = {d} and h = {h} the bars have less than {least} of cover: raise h, or lower d.",
            d=Q(d, LENGTH),
            h=Q(h, LENGTH),
            least=Q(code.detailing.least_cover[member][0], LENGTH),
        )
        record.fault("bar_cover", text)


def check_top_cover(record: Record, code: Code, d_top: float) -> None:
    """Fails `top_cover` if even small bars at this depth would have too little concrete above them."""
    if not _covers(code, d_top - code.bars.stirrup_db / 2, "any"):
        text = _(
            "With d′ = {d_top} the top steel has less than {least} of cover.",
            d_top=Q(d_top, LENGTH),
            least=Q(code.detailing.least_cover["any"][0], LENGTH),
        )
        record.fault("top_cover", text)


def check_gap(record: Record, name: str, what: Msg, clear: float, db: float) -> None:
    """Fails `name` if the concrete could not be placed between bars with this clear space."""
    if not at_most(least := max(db, least_gap(db)), clear + 1e-6):
        text = _(
            "{what} are too close for the concrete to pass: {clear} clear, where {least} is needed.",
            what=what,
            clear=Q(max(clear, 0.0), LENGTH),
            least=Q(least, LENGTH),
        )
        record.fault(name, text, demand=Q(least, LENGTH), capacity=Q(clear, LENGTH))
