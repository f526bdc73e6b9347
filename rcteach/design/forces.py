"""The factored forces at a section."""

from __future__ import annotations

from rcteach.core.member import Measure, Member, measure
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import FORCE, MOMENT


def unsigned(name: str) -> Msg:
    """What to tell someone who gives a negative moment where its size is wanted."""
    return _(
        "{name} is the size of the moment, so type it without its sign: the tension steel goes on the face that the "
        "moment stretches, which is the top for a negative moment in a beam.",
        name=name,
    )


class Forces(Member):
    """`Pu` is positive in compression."""

    Mu: Measure = measure(MOMENT, default=0.0, signed=True)
    Vu: Measure = measure(FORCE, default=0.0, signed=True)
    Pu: Measure = measure(FORCE, default=0.0, signed=True)

    def only(self, *names: str) -> None:
        """Refuse any other force, which the caller would have to ignore."""
        if others := [name for name in ("Mu", "Vu", "Pu") if name not in names and getattr(self, name)]:
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=others))
