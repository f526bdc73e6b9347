"""A course in reinforced-concrete design in which every formula can be pulled at."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from rcteach.core.text import InputError, reader_for

if TYPE_CHECKING:
    from rcteach.hosts.widgets.lab import LabWidget
    from rcteach.hosts.widgets.practice import PracticeWidget
    from rcteach.labs.kit import Lab
    from rcteach.labs.kit.solution import Solution

__all__ = ["InputError", "exercises", "show", "solve"]


def solve(lab: str | Lab, /, *, code: str = "eit", units: str = "kgf", lang: str = "en", **inputs: Any) -> Solution:
    """Work out one case of a lab. A value is text with its unit (`fc="28 MPa"`), or a bare number in `units`."""
    from rcteach import contents, labs
    from rcteach.labs.kit import solution

    if isinstance(lab, str) and lab not in labs.names():
        labs.look_in(contents.inherited().folder)
    return solution.solve(labs.find(lab), inputs, code, reader_for(lang, units))


def show(lab: str | Lab, /, *, code: str = "eit", units: str = "kgf", lang: str = "en", **inputs: Any) -> LabWidget:
    """A lab's widget, opened at these inputs, for the last line of a notebook cell."""
    from rcteach.hosts.widgets.lab import LabWidget
    from rcteach.hosts.widgets.shell import page_desks

    return LabWidget(page_desks().lab(lab, inputs, code=code, units=units, lang=lang))


def exercises(chapter: int | str, /, *, code: str = "eit", units: str = "kgf", lang: str = "en") -> PracticeWidget:
    """A chapter's questions, by its number or its name, for the last line of a notebook cell."""
    from rcteach.hosts.widgets.practice import PracticeWidget
    from rcteach.hosts.widgets.shell import page_desks

    return PracticeWidget(page_desks().practice(chapter, code=code, units=units, lang=lang))
