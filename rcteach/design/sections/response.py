"""A section from no moment to crushing. Every moment–curvature curve of the course is traced here."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import Code
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.core.units import PERCENT, Q
from rcteach.mechanics.ductility import cracking_curve
from rcteach.mechanics.materials import Law, hognestad
from rcteach.mechanics.moment_curvature import MomentCurvature, moment_curvature
from rcteach.mechanics.section import NoEquilibrium, Section, State

BARS_BREAK = 0.08  # a strain


@dataclass(frozen=True, kw_only=True, eq=False)
class Response:
    section: Section
    curve: MomentCurvature

    @property
    def cracking(self) -> State:
        """Of a beam, which always cracks."""
        assert self.curve.cracking
        return self.curve.cracking

    @property
    def strongest_cracked(self) -> float:
        """A beam's greatest moment after it has cracked."""
        return float(self.curve.states.M[self.curve.index(self.cracking) + 1 :].max())


def member_concrete(record: Record, code: Code, fc: float, *, tension: bool = True) -> Law:
    """Hognestad's curve, peaking at 0.9·f′c, with the code's modulus, and its tension if asked."""
    Ec = record.step(_("Modulus of the concrete"), code.materials.Ec, fc=fc)
    law = hognestad(fc, Ec, peak=0.9)
    if not tension:
        return law
    return law.with_tension(record.step(_("Modulus of rupture"), code.materials.fr, fc=fc), Ec)


def trace(section: Section, *, points: int, P: float = 0.0, cracks_at: float | None = None) -> Response:
    """Under a steady load P. Given the stress that it `cracks_at`, a beam's concrete has tension only until then."""
    if cracks_at is None:
        return Response(section=section, curve=moment_curvature(section, P, points))
    if P:
        raise ValueError("only a beam's concrete can lose all its tension at once")
    try:
        return Response(section=section, curve=cracking_curve(section, cracks_at, points))
    except NoEquilibrium:
        raise InputError(
            _("By this law the section would yield or crush before it cracks: the law is too soft for these materials.")
        ) from None


def check_stretch(record: Record, crushing: State) -> None:
    """Fails `bar_strain` if the bars would break before the concrete crushes."""
    if crushing.eps_t > BARS_BREAK:
        stretch = Q(crushing.eps_t, PERCENT, 2)
        text = _("At crushing the steel is stretched by {e}: real bars may break first.", e=stretch)
        record.fault("bar_strain", text, demand=stretch, capacity=Q(BARS_BREAK, PERCENT))
