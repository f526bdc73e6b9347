"""What the labs about a column in a frame share."""

from rcteach.core.text import _
from rcteach.labs.kit import Choice

NEEDS = ("safety", "columns", "slenderness")


def frame() -> Choice:
    return Choice("frame", _("the frame is"), {"braced": _("braced"), "sway": _("free to sway")}, main=True)
