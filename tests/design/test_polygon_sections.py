"""Any polygon's strength and its curve: by hand, by their properties, and what is refused."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcteach import InputError, codes
from rcteach.core.member import NMM
from rcteach.design.flexure.check import check_flexure
from rcteach.design.flexure.section import BeamSection
from rcteach.design.forces import Forces
from rcteach.design.sections.curvature import moment_curvature
from rcteach.design.sections.polygon import PolygonSection
from rcteach.design.sections.strength import check_section
from rcteach.research.laws import CURVES
from tests.design.polygons import box, load, moved, random_section, section

ACI = "aci318-19"
every_code = pytest.mark.parametrize("code", codes.CODES)
CORNERS = [(x, y, 500) for x in (50, 250) for y in (50, 450)]


def test_a_triangle_by_hand():
    # The width is the depth, so 0.85·28·a²/2 = 420·500, and the force acts at 2a/3.
    triangle = section(outline=[(-300, 0), (300, 0), (0, 600)], bars=[(0, 60, 500)])
    found, a = check_section(triangle, code=ACI), math.sqrt(2 * 210e3 / 23.8)
    assert (found.c, found.axis_angle, found.M_other) == approx((a / 0.85, 0, 0))
    assert found.resistance == approx(0.9 * 210e3 * (540 - 2 * a / 3))


def test_eurocode_lowers_the_stress_of_a_zone_that_narrows():
    triangle = section(outline=[(-300, 0), (300, 0), (0, 600)], bars=[(0, 60, 500)], fc=30, fy=460)
    a = math.sqrt(2 * 200e3 / (0.9 * 20))
    assert check_section(triangle, code="ec2").resistance == approx(200e3 * (540 - 2 * a / 3))
    assert check_section(moved(section(), 90, (0, 0)), angle=90, code="ec2")["eta"] == 1


def test_a_bar_off_centre_by_hand():
    one_sided = section(bars=[(100, 50, 1000)])
    held, a = check_section(one_sided, hold="axis", code=ACI), 420e3 / (23.8 * 300)
    assert (held.M, held.M_other, held.My) == approx((420e3 * (450 - a / 2), 420e3 * 50, 420e3 * 50))
    # Free, the block is a triangle with its centroid over the bar: 300 wide, 2a deep, and deepest on the left.
    free = check_section(one_sided, code=ACI)
    assert (free.M, free.axis_angle) == approx((420e3 * (450 - 2 * a / 3), -math.degrees(math.atan(2 * a / 300))), 1e-5)
    assert free.M_other == approx(0, abs=1e-6 * free.M)
    assert "neutral axis turns" in free.report() and "neutral axis is held" in held.report()


@pytest.mark.parametrize(
    ("code", "fy", "block", "steel", "eps_u", "share", "factor"),
    [(ACI, 420, 23.8, 420, 0.003, 0.85, 0.65), ("ec2", 460, 28 / 1.5, 400, 0.0035, 0.8, 1.0)],
)
def test_an_axial_load_in_each_safety_format_by_hand(code, fy, block, steel, eps_u, share, factor):
    a, pull = share * 300, 1000 * 200e3 * eps_u * 150 / 300  # c = 300, so only the top bars yield
    concrete, push = block * 300 * a, 1000 * (steel - block)
    P, M = concrete + push - pull, concrete * (250 - a / 2) + (push + pull) * 200
    found = check_section(section(bars=CORNERS, fy=fy), load(factor * P, 1.01 * factor * M), code=code)
    assert (found.c, found.P, found.resistance, found.utilisation) == approx((300, P, factor * M, 1.01))
    assert not found.ok


def test_a_tie_with_steel_on_one_face_needs_a_moment():
    # Pn = −400 kN. With the bottom crushing, the bars at 50 from it carry 400 kN and the block's force.
    c = max(np.roots([23.8 * 300 * 0.85, 400e3 + 1500 * 600, -1500 * 600 * 50]))
    C = 23.8 * 300 * 0.85 * c
    least = 0.9 * ((400e3 + C) * 200 - C * (250 - 0.85 * c / 2))
    for hold in ("axis", "moment"):
        found = check_section(section(), load(-360e3, 0.5 * least), hold=hold)
        assert found.least == approx(least, rel=0.005) and not found.ok
    assert check_section(section(), load(-360e3, 1.1 * least)).ok


@every_code
def test_a_polygon_t_is_the_beam_with_a_flange(code):
    outline = [(-150, 0), (150, 0), (150, 520), (375, 520), (375, 600), (-375, 600), (-375, 520), (-150, 520)]
    tee = section(outline=outline, bars=[(-70, 60, 2000), (70, 60, 2000)])
    beam = BeamSection(b=300, d=540, h=600, bf=750, hf=80, As=4000, fc=28, fy=420, units=NMM)
    assert check_section(tee, code=code).resistance == approx(check_flexure(beam, code=code).resistance)


@every_code
def test_strength_does_not_depend_on_where_the_section_is_drawn(code):
    given = random_section(1)
    found = check_section(given, load(9e5), angle=20, code=code)
    again = check_section(moved(given, 77, (4000, -900)), load(9e5), angle=97, code=code)
    assert (again.resistance, again.c) == approx((found.resistance, found.c), rel=1e-5)
    assert again.axis_angle - found.axis_angle == approx(77, abs=1e-3)
    assert math.degrees(math.atan2(found.My, found.Mx)) == approx(20, abs=1e-3)


@pytest.mark.parametrize("law", ["hognestad", *CURVES])
def test_the_curve_does_not_depend_on_where_the_section_is_drawn(law):
    given = random_section(2)
    found = moment_curvature(given, load(6e5), law=law)
    again = moment_curvature(moved(given, -130, (-50, 7000)), load(6e5), angle=-130, law=law)
    assert again.curvature == approx(found.curvature) and (np.diff(found.curvature) > 0).all()
    assert np.array([again.M, again.M_other]) == approx(np.array([found.M, found.M_other]), abs=1e-6 * found.peak.M)


def test_compression_delays_cracking_and_costs_ductility():
    light = section(bars=[(x, y, 10) for x, y, _area in CORNERS])
    # (fr + P/A)·b·h²/6; the parabola is a little softer than a line
    assert approx((3.28 + 1) * 12.5e6, rel=0.03) == moment_curvature(light, load(150e3), code=ACI).cracking.M
    column = section(bars=CORNERS)
    free, pressed, crushed = (moment_curvature(column, load(P), code=ACI) for P in (0, 8e5, 3e6))
    assert free.ductility > pressed.ductility > crushed.ductility == 1 and crushed.yielding is None
    assert moment_curvature(column, tension=False).cracking is None


def test_it_takes_units_bar_names_and_a_closed_outline():
    outline = [*box(0, 0, "0.3 m", 50), (0, 0)]
    given = PolygonSection(outline=outline, bars=[(6, 5, "DB20"), ("240 mm", 5, 3)], fc=280, fy=4000)
    assert np.array(given.outline) == approx(np.array(box(0, 0, 300, 500)))
    assert np.array(given.bars) == approx(np.array([(60, 50, 100 * math.pi), (240, 50, 300)]))
    assert replace(given, fc=30).bars == given.bars
    with pytest.raises(InputError, match="Pu = 900 t is beyond"):
        check_section(given, Forces(Pu=900))


ROUND = [(900 * math.cos(i / 32), 900 * math.sin(i / 32)) for i in range(201)]


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"outline": [(0, 0), (300, 500), (300, 0), (0, 500)]}, "outline crosses"),
        ({"outline": [(0, 0), (100, 0), (300, 0)]}, "outline crosses"),
        ({"outline": [(0, 0), (300, 0), (300, 500), (150, 0), (0, 500)]}, "outline crosses"),
        ({"outline": [(0, 0), (300, 0), (300, 0)]}, "three corners"),
        ({"outline": "a box"}, "three corners"),
        ({"outline": box(0, 0, math.nan, 500)}, "not a finite number"),
        ({"outline": box(0, 0, 300, 1e9)}, "within 1 km"),
        ({"outline": ROUND}, "at most 200 corners"),
        ({"outline": ROUND * 5000}, "at most 200 corners"),
        ({"holes": box(100, 200, 200, 300)}, "three corners"),
        ({"holes": None}, "list of holes"),
        ({"holes": [[(100, 200), (200, 300), (200, 200), (100, 300)]]}, "crosses or touches itself"),
        ({"holes": [box(200, 200, 400, 300)]}, r"\(200 mm, 200 mm\) is not wholly inside the outline"),
        ({"holes": [box(400, 200, 500, 300)]}, "not wholly inside the outline"),
        ({"holes": [box(50, 240, 250, 260), box(140, 150, 160, 350)]}, "overlap or touch"),
        ({"holes": [box(50, 150, 250, 350), box(100, 200, 200, 300)]}, "overlap or touch"),
        ({"holes": [box(40, 30, 100, 100)]}, r"bar at \(60 mm, 50 mm\) is not wholly inside the concrete"),
        ({"bars": [(150, -50, 500)]}, "not wholly inside the concrete"),
        ({"bars": [(150, 5, 500)]}, "not wholly inside the concrete"),
        ({"bars": [(150, 50, 500), (155, 50, 500)]}, "overlap"),
        ({"bars": []}, "number of bars"),
        ({"bars": "3DB20"}, r"list of \(x, y, size\)"),
        ({"bars": [(150, 50, -5)]}, "area must be at least"),
        ({"bars": [(150, 50, "DB21")]}, "no bar DB21"),
    ],
)
def test_an_impossible_section_gets_a_sentence(fields, said):
    with pytest.raises(InputError, match=said):
        section(**fields)


@pytest.mark.parametrize(
    ("procedure", "forces", "options", "said"),
    [
        (check_section, load(5e6), {}, "5,000 kN is beyond the section's strength"),
        (check_section, load(-6e5), {}, "runs from −567 kN in tension"),
        (check_section, load(-4e5), {"angle": 180}, "no moment in that direction"),
        (check_section, load(Mu=-1e6), {}, "angle=180"),
        (check_section, Forces(Vu=5), {}, "no account of Vu"),
        (check_section, None, {"hold": "level"}, "hold must be one of"),
        (check_section, None, {"angle": math.inf}, "not a finite number"),
        (moment_curvature, load(5e6), {}, "cannot be bent to crushing under 5,000 kN"),
        (moment_curvature, load(-630e3), {}, "cannot be bent to crushing"),
        (moment_curvature, load(Mu=1e6), {}, "no account of Mu"),
        (moment_curvature, None, {"law": "aci"}, "law must be one of"),
    ],
)
def test_an_impossible_load_gets_a_sentence(procedure, forces, options, said):
    with pytest.raises(InputError, match=said):
        procedure(section(), forces, **options)
