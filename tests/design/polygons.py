"""Sections for the tests of polygons, in N and mm."""

import math

import numpy as np

from rcteach.core.member import NMM
from rcteach.design.forces import Forces
from rcteach.design.sections.polygon import PolygonSection


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def section(**fields):
    usual = {"outline": box(0, 0, 300, 500), "bars": [(60, 50, 750), (240, 50, 750)], "fc": 28, "fy": 420}
    return PolygonSection(**{**usual, **fields}, units=NMM)


def load(Pu=0.0, Mu=0.0):
    return Forces(Pu=Pu, Mu=Mu, units=NMM)


def _star(rng, count, low, high, centre=(0, 0)):
    angles = (np.arange(count) + rng.uniform(-0.25, 0.25, count)) * (2 * math.pi / count)
    return centre + rng.uniform(low, high, (count, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])


def random_section(seed):
    """An irregular outline with re-entrant corners, two holes off its centre, and five unequal bars."""
    rng = np.random.default_rng(seed)
    return section(
        outline=_star(rng, 9, 300, 520),
        holes=[_star(rng, 4, 40, 75, (-80, 30)), _star(rng, 3, 40, 70, (75, -50))[::-1]],
        bars=np.column_stack([_star(rng, 5, 190, 230), rng.uniform(300, 1000, 5)]),
        fc=rng.uniform(22, 48),
        fy=rng.uniform(400, 520),
    )


def moved(given, turn, shift):
    """Turned clockwise by so many degrees, and then shifted."""
    sin, cos = math.sin(math.radians(turn)), math.cos(math.radians(turn))

    def move(rows):
        return [(x * cos + y * sin + shift[0], y * cos - x * sin + shift[1], *rest) for x, y, *rest in rows]

    holes = [move(hole) for hole in given.holes]
    return section(outline=move(given.outline), holes=holes, bars=move(given.bars), fc=given.fc, fy=given.fy)
