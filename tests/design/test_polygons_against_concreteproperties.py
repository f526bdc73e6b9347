"""Seeded polygons with holes, under axial load, solved here and by concreteproperties on the same law."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcteach.design.sections.curvature import moment_curvature
from rcteach.design.sections.strength import check_section
from rcteach.mechanics.materials import Steel, block, elastic, hognestad
from rcteach.mechanics.polygon import Polygon
from tests.design.polygons import load, random_section
from tests.mechanics.oracle import peer

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def rebuilt(given, law, pieces=12):
    """With moments about the centroid that shapely finds."""
    shapely = pytest.importorskip("shapely", reason="shapely, which the oracle needs, is not installed on this machine")
    top = max(y for _x, y in given.outline)
    rings = tuple(tuple((x, top - y) for x, y in ring) for ring in (given.outline, *given.holes))
    centre, bars = shapely.Polygon(rings[0], rings[1:]).centroid, [(x, top - y, area) for x, y, area in given.bars]
    return peer(Polygon(rings), bars, law, Steel(given.fy, 200_000), (centre.x, centre.y), pieces=pieces)


@pytest.mark.parametrize(
    ("seed", "angle", "hold", "Pu"), [(1, 0, "axis", 1.5e6), (2, 125, "moment", 3e6), (3, -60, "moment", -2e5)]
)
def test_strength(seed, angle, hold, Pu):
    given = random_section(seed)
    found = check_section(given, load(Pu), angle=angle, hold=hold, code="aci318-19")
    theirs = rebuilt(given, block(given.fc, min(0.85, 0.85 - 0.05 * (given.fc - 28) / 7)))
    expected = theirs.ultimate_bending_capacity(-math.radians(found.axis_angle), found.P)
    assert (found.Mx, found.My) == approx((expected.m_x, expected.m_y), abs=0.003 * found.M)
    assert found.c == approx(expected.d_n, rel=0.003) and found["phi"] * found.P == approx(Pu)


@pytest.mark.parametrize(("seed", "angle", "P", "law"), [(4, 0, 1.2e6, "hognestad"), (5, 40, 6e5, "triangle")])
def test_moment_curvature(seed, angle, P, law):
    given = random_section(seed)
    found = moment_curvature(given, load(P), angle=angle, law=law, tension=False, code="aci318-19")
    laws = {
        "hognestad": hognestad(given.fc, 4700 * math.sqrt(given.fc), peak=0.9),
        "triangle": elastic(0.85 * given.fc / 0.003),
    }
    sin, cos, near = math.sin(math.radians(angle)), math.cos(math.radians(angle)), 0.01 * found.peak.M
    for top in (0.0008, 0.003):  # a point of the curve is the failure of a concrete that crushes at that strain
        theirs = rebuilt(given, replace(laws[law], eps_u=top), pieces=6)
        expected = theirs.ultimate_bending_capacity(-math.radians(angle), P)
        k, Mx, My = top / expected.d_n, expected.m_x, expected.m_y
        assert np.interp(k, found.curvature, found.M) == approx(Mx * cos + My * sin, abs=near)
        assert np.interp(k, found.curvature, found.M_other) == approx(My * cos - Mx * sin, abs=near)
    assert found.crushing.curvature == approx(k, rel=0.01)
