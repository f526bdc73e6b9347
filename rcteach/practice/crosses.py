"""Why a lab shows a cross beside a question's case. A lab checks the whole member, and a question asks about a part."""

from __future__ import annotations

from rcteach.core.record import Check, Remark
from rcteach.core.text import Msg, _, sym
from rcteach.practice.draw import Worked

HEADING = _("Why the lab shows a cross")
OTHER = _("A real member would have to meet this too. The question takes the member as it is given.")
MUCH_STEEL = _("The code allows less steel in a new design, so that it fails gently. This one is analysed as it is.")
LITTLE_STEEL = _("The code asks for more steel in a new design, to outlive cracking. This one is analysed as it is.")
COVER = _("The question fixes the bars’ centres. In a real member these bars would be moved further in.")
NODE = _("The lab checks all three faces. A real node would need a longer bearing, a deeper tie or a wider beam.")
ANOTHER_RULE = _("That is not the rule that is asked about, but a real beam must meet it too, as with smaller bars.")
SLENDER = _("The question asks what slenderness does to this column. To be built, it would need a larger section.")
SAG = _("The question asks how far this beam sags. To be built, it would need to be stiffer.")

# By the check's name, or by the lab's id and that name where labs differ.
REASONS: dict[str, Msg] = {
    "rho_max": MUCH_STEEL,
    "rho_max_right": MUCH_STEEL,
    "rho_min": LITTLE_STEEL,
    "rho_min_left": LITTLE_STEEL,
    "cracking": LITTLE_STEEL,
    "fc_min": OTHER,
    "cover": COVER,
    "bar_cover": COVER,
    "ductility": _("That is the ductility that Furlong asks of a plastic hinge. This section could not serve as one."),
    "flexure_first": _("This beam has no stirrups, so that shear can be studied. A real one would be given them."),
    "node/strut_face": NODE,
    "node/back": NODE,
    "node/bearing": NODE,
    "truss-angle/section": _("The question asks what the truss alone needs. A real beam must meet this limit too."),
    "truss-angle/legs": _("The question fixes two legs. A real web would have more, for the same A_v/s."),
    "d-region/anchorage": _("The question does not give the overhang. These bars need a longer one than the lab has."),
    "bars_yield": _("This lap is short, so that its bond can be studied. A real lap must let the bars yield."),
    "bar-cutoff/envelope": ANOTHER_RULE,
    "bar-cutoff/zero_moment": _("These bars gain stress too slowly near the support. Smaller bars would mend it."),
    "bar-cutoff/peak": ANOTHER_RULE,
    "column-loads/size": _(
        "The lab also sizes the column, with materials and steel that the question does not give. The loads do not "
        "depend on them."
    ),
    "slender-column/strength": SLENDER,
    "slender-column/growth": SLENDER,
    "slender-column/stable": SLENDER,
    "after_partitions": SAG,
    "lifetime": SAG,
    "deflection/strength": _("The question is about service loads. A real beam must carry factored ones too."),
    "width_mc90": _("That limit is MC90’s, not the design code’s. More and smaller bars would narrow the cracks."),
}


def failed(case: Worked) -> list[Check]:
    return [check for check in case.calc.checks if not check.ok]


def sentence(case: Worked, check: Check) -> Msg:
    """A check's text with one full stop: a fault has its own."""
    return sym("{text}" if check.text in case.calc.faults else "{text}.", text=check.text)


def explained(case: Worked, check: Check) -> Msg:
    """A check that the case fails, and why the question lets it."""
    why = REASONS.get(f"{case.lab.id}/{check.name}") or REASONS.get(check.name, OTHER)
    return sym("{text} {why}", text=sentence(case, check), why=why)


def remarks(case: Worked) -> list[Remark]:
    """The lines of a worked solution that account for each cross."""
    lines = [Remark(explained(case, check), False) for check in failed(case)]
    return [Remark(HEADING, True), *lines] if lines else []


def owning_up(mark: Msg, case: Worked) -> Msg:
    """A design's mark, and then each check that the lab would fail it on though the question does not."""
    for check in failed(case):
        mark = _("{mark} The lab shows a cross, though. {why}", mark=mark, why=explained(case, check))
    return mark
