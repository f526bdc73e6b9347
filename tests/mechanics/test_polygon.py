import numpy as np
import pytest
from pytest import approx

from rcteach.mechanics.materials import Steel, hognestad
from rcteach.mechanics.moment_curvature import moment_curvature
from rcteach.mechanics.polygon import Polygon
from rcteach.mechanics.section import Layer, Section
from rcteach.mechanics.shapes import Rectangle, Tee


@pytest.mark.parametrize("shape", [Rectangle(300, 600), Tee(300, 600, 900, 100)])
@pytest.mark.parametrize("sense", [1, -1])
def test_a_polygon_equals_the_built_in_shape(shape, sense):
    polygon = Polygon((tuple(zip(*shape.outline(), strict=True))[:-1][::sense],))
    law, layers = hognestad(30, 26_000).with_tension(3.4, 26_000), [Layer(50, 400), Layer(540, 1800)]
    for pair in ((polygon, shape), (polygon.flipped(), shape.flipped())):
        ours, built_in = (moment_curvature(Section(each, layers, law, Steel(420, 2e5)), 5e5).states for each in pair)
        assert ours.curvature == approx(built_in.curvature) and approx(built_in.M) == ours.M


def test_a_box_with_a_hole_off_its_centre():
    outline, hole = ((0, 0), (400, 0), (400, 600), (0, 600)), ((50, 100), (150, 100), (150, 300), (50, 300))
    shape = Polygon((outline, hole))
    x, y = (240e3 * 200 - 20e3 * 100) / 220e3, (240e3 * 300 - 20e3 * 200) / 220e3
    assert (shape.area, shape.centre, shape.centroid) == approx((220e3, x, y))
    assert shape.inertia == approx(400 * 600**3 / 3 - 100 * (300**3 - 100**3) / 3 - 220e3 * y**2)
    assert shape.width(np.array([-1, 50, 200, 601])) == approx([0, 400, 300, 0])
