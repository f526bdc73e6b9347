"""A beam whose concrete carries tension until it cracks and none afterwards, and its ductility against its steel."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.mechanics.moment_curvature import MomentCurvature, moment_curvature
from rcteach.mechanics.section import NoEquilibrium, Section, State


def uncracked(section: Section, fr: float) -> Section:
    """The section with tension up to `fr`, as stiff as its law is at the start of compression."""
    law = section.concrete
    return replace(section, concrete=law.with_tension(fr, float(law.stress(1e-9)) / 1e-9))


def cracking_curve(section: Section, fr: float, points: int = 40) -> MomentCurvature:
    """At cracking it drops, at one curvature, to the curve of `section` itself, whose law has no tension."""
    whole, bare = uncracked(section, fr), moment_curvature(section, points=points)
    before = whole.at_strain(section.shape.h, -whole.concrete.eps_cr * np.array([0, 0.5, 1]))
    start = before.curvature[-1] * (1 + 1e-6)
    if start >= (bare.yielding or bare.crushing).curvature:
        raise NoEquilibrium("the section yields or crushes before it cracks")
    parts = before, section.at_curvature(np.array([start])), bare.states[bare.states.curvature > start]
    states = State(*map(np.concatenate, zip(*(vars(part).values() for part in parts), strict=True)))
    return MomentCurvature(states, before[-1], bare.yielding, bare.crushing)


def ductility_against_steel(section: Section) -> tuple[np.ndarray, np.ndarray]:
    """Rising values of ρ/ρb up to 1 and their curvature ductility, for a rectangle with one layer and no tension.

    Each strain at the top, with the steel just yielding, is in equilibrium with one area of steel. At crushing, c is
    in proportion to that area.
    """
    top = section.concrete.eps_u * np.geomspace(0.01, 1, 160)
    at_yield = section.at_plane(top, (top + section.steel.eps_y) / section.d_t)
    share = at_yield.Cc / at_yield.Cc[-1]
    rising = share >= np.maximum.accumulate(share)
    return share[rising], (at_yield.curvature[-1] / (share * at_yield.curvature))[rising]
