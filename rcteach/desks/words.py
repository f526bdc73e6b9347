"""The words on a lab's own buttons and dialogs."""

from rcteach.core.text import _

WORDS = {
    "more": _("More inputs"),
    "steps": _("Hand calculation"),
    "preset": _("Examples…"),
    "code": _("Design code"),
    "units": _("Units"),
    "pin": _("Pin"),
    "pinHint": _("Leave this case behind in grey, to compare against"),
    "pinned": _("Pinned:"),
    "reset": _("Reset"),
    "working": _("Working…"),
    "play": _("Play"),
    "save": _("Save this figure"),
    "noFigure": _("There is nothing to draw for these values."),
    "present": _("Present"),
    "verdict": _("Verdict"),
    "details": _("Details"),
    "back": _("Previous step"),
    "next": _("Next step"),
    "close": _("Close"),
    "keys": _(
        "← → move the slider, ↑ ↓ choose it, Space plays it. V hides the answer, C shows the calculation, "
        "Page Down gives its next step. 1, 2, 3… enlarge one figure, and 0 shows all. Esc leaves."
    ),
    "link": _("Copy link"),
    "copied": _("Copied"),
    "qr": _("The link as a QR code"),
    "linkIsLocal": _(
        "This address works on this machine only. For a room, start the course with rcteach serve --host."
    ),
    "linkNeedsServer": _("This address works while rcteach serve is running on this machine."),
    "own": _("Add your own tests"),
    "upload": _("Choose a CSV or xlsx file"),
    "template": _("Download a template"),
    "remove": _("Remove my tests"),
    "reading": _("Reading the file…"),
    "chooseAgain": _("This browser could not keep your file when the page was loaded again. Choose it once more:"),
    "otherCode": _("Your values were saved under a code that this lab does not offer, so it now uses ‹code›."),
    "foreign": _("The method of this lab is not part of ‹code›, so it uses ‹now›."),
    "usBars": _("For US bars, and sizes that are round in inches, choose the bar catalogue under “More inputs”."),
    "compare": _("Compare codes"),
    "feetOrInches": _("Feet or inches?"),
    "noRoom": _("No room for:"),
    "challenges": _("Challenges"),
    "start": _("Take it on"),
    "restart": _("Back to its start"),
    "leaveChallenge": _("Leave this challenge"),
    "met": _("Met"),
    "challengeMet": _("You have met the challenge."),
}
UNITS = {"kgf": _("kgf-cm"), "si": _("SI"), "us": _("US")}
