"""The elastic properties of a rectangular beam, whole and cracked, step by step."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.core.formula import Formula
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH
from rcteach.labs.kit import Calc
from rcteach.labs.parts.beam import Beam
from rcteach.mechanics import bending, service
from rcteach.mechanics.elastic import cracked


class Elastic(NamedTuple):
    Ec: float
    fr: float
    n: float
    Ig: float
    Mcr: float
    c: float
    Icr: float


def elastic_section(calc: Calc, beam: Beam, modulus: Formula | None = None) -> Elastic:
    """Publishes Ec, n, Ig, Mcr, rho, c and Icr. `modulus` stands in for the code's Ec."""
    for name in ("As", "As_top"):
        if getattr(beam, name) > 0.1201 * beam.b * beam.d:
            raise InputError(_("So much steel cannot fit: {name} may be at most 12 % of b·d.", name=name))
    materials, known = beam.code.materials, vars(beam)
    Ec = calc.step(_("Modulus of the concrete"), modulus or materials.Ec, fc=beam.fc, result="Ec")
    fr = calc.step(_("Modulus of rupture"), materials.fr, fc=beam.fc)
    Ig = calc.step(_("Second moment of the gross section"), service.gross_inertia, **known, result="Ig")
    Mcr = calc.step(_("Cracking moment"), service.cracking_moment, fr=fr, Ig=Ig, h=beam.h, result="Mcr")
    n = calc.step(_("Modular ratio"), service.modular_ratio, Es=materials.Es, Ec=Ec, result="n")
    rho = calc.step(_("Steel ratio"), bending.steel_ratio, **known, result="rho")
    title = _("Neutral axis of the cracked section")
    if beam.As_top:
        c = calc.solved(title, "c", cracked(beam.shape, beam.section.layers, n).c, LENGTH, result="c",
                        why=_("The centroid of the transformed section, with both layers of steel."))  # fmt: skip
    else:
        c = calc.step(title, service.cracked_axis, rho=rho, n=n, d=beam.d, result="c")
    inertia = service.cracked_inertia_double if beam.As_top else service.cracked_inertia
    Icr = calc.step(_("Second moment of the cracked section"), inertia, **known, c=c, n=n, result="Icr")
    return Elastic(Ec, fr, n, Ig, Mcr, c, Icr)
