"""The words of a lecture, which desks/static/lecture/ makes from the lesson's page. The page fills in each ‹slot›."""

from rcteach.core.text import _

WORDS = {
    "lecture": _("Lecture"),
    "keys": _(
        "Present this chapter. Page Down and Page Up step through it, N skips to the next slide, and Esc leaves."
    ),
    "back": _("Previous slide"),
    "onward": _("Next slide"),
    "leave": _("Leave the lecture"),
    "starting": _("Getting this ready…"),
    "qr": _("The link as a QR code"),
    "voted": _("Votes: ‹n›"),
    "unreached": _("The server cannot be reached."),
    "local": _("This address works on this machine only. For a room, start the course with rcteach serve --host."),
    "hands": _("Show of hands"),
    "notLecturer": _("For a vote by phone, first open the lecturer's link that rcteach serve gives."),
    "bars": _("Show the bars"),
    "again": _("Ask again (R)"),
    "earlier": _("Grey: the vote before"),
    "save": _("Save the votes as CSV"),
    "headings": _("prediction|question|round|option|answer|right|votes"),
}
