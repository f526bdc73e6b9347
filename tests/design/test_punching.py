"""Punching, against published and recomputed cases."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from rcteach import InputError, codes
from rcteach.design.slabs.punching import PunchingLoad, SlabColumn, check_punching
from rcteach.mechanics.perimeter import Perimeter

PLACES = [("interior", "across"), ("edge", "across"), ("edge", "along"), ("corner", "across")]


def punch(code="aci318-19", units="si", *, load, **column):
    return check_punching(SlabColumn(**column, units=units), PunchingLoad(**load, units=units), code=code)


def test_a_published_edge_column():
    given = {"c1": 406.4, "c2": 406.4, "d": 146, "fc": 27.58, "position": "edge", "load": {"Vu": 96.53, "Mu": 51.26}}
    found = punch(**given)
    expected = {"b0": 1511, "c": 152.1, "gamma_v": 0.383, "Jc": 5.87e9, "vu": 0.946, "phi_vc": 1.300}
    assert {name: found[name] for name in expected} == approx(expected, rel=2e-3)
    assert punch(codes.choose_code("aci318-19", constants="inch-pound"), **given)["phi_vc"] == approx(1.308, rel=1e-3)


def test_a_corner_column_and_a_long_one():
    found = punch(c1=400, c2=400, d=160, fc=28, position="corner", load={"Vu": 100, "Mu": 30})
    assert [found[name] for name in ("b0", "Jc", "vu", "phi_vc")] == approx([960, 3.850e9, 1.025, 1.310], rel=1e-3)
    both = punch(c1=400, c2=400, d=160, fc=28, position="corner", load={"Vu": 100, "Mu": 30, "Mu2": 30})
    assert both.vu == approx(2 * 1.025 - 100e3 / (960 * 160), rel=1e-3)
    found = punch(c1=900, c2=300, d=300, fc=28, load={"Vu": 100})
    assert [found["lambda_s"], found["phi_vc"]] == approx([0.953, 1.072], rel=1e-3)


def test_a_great_moment_reverses_the_stress_at_the_free_edge():
    found = punch(c1=400, c2=400, d=160, fc=28, position="corner", load={"Vu": 10, "Mu": 30})
    assert found.vu == approx(0.4 * 30e6 * 360 / 3.850e9 - 10e3 / (960 * 160), rel=1e-3)


def test_a_published_footing_has_no_size_effect():
    found = punch(c1=457, c2=457, d=711, fc=20.68, within="footing", load={"Vu": 4057, "qu": 350.1})
    assert [found.vu, found.resistance] == approx([1.076, 1.126], rel=2e-3)


def test_a_thai_footing_and_a_pile_cap():
    found = punch("eit", "kgf", c1=40, c2=40, d=45, fc=240, within="footing", load={"Vu": 152, "qu": 25_333})
    assert [found["Vu"], found["phi_vc"] * 340 * 45 / 1000] == approx([133.7, 213.6], rel=1e-3)
    piles = [(58, 56, 30.88), (50, -50, 32.65), (-50, 50, 27.27), (-50, -50, 29.20)]
    found = punch("eit", "kgf", c1=40, c2=40, d=40, fc=240, within="cap", load={"Vu": 120, "piles": piles, "dp": 30})
    assert found["Vu"] == approx(105.1, rel=1e-3)


@pytest.mark.parametrize(("control", "phi"), [("stated", 0.85), ("not-stated", 0.70)])
def test_todays_thai_rules(control, phi):
    found = punch(codes.choose_code("eit-2021", control=control), "kgf", c1=40, c2=40, d=16, fc=225, load={"Vu": 30})
    assert found["phi_vc"] == approx(phi * 15)


def test_eurocode_2_with_its_links():
    found = punch("ec2", c1=400, c2=400, d=200, fc=30, fy=500, rho=0.01, load={"Vu": 600})
    expected = {"vu": 0.8388, "phi_vc": 0.7457, "v_face": 2.156, "vRd_max": 4.224, "Asw": 383.2}
    assert {name: found[name] for name in expected} == approx(expected, rel=1e-3) and not found.ok
    assert "φ" not in str(found.report())


def test_eurocode_2_at_an_edge_and_a_corner():
    edge, corner = (
        punch("ec2", c1=400, c2=300, d=200, fc=30, position=p, load={"Vu": 200}) for p in ("edge", "corner")
    )
    assert [edge.b0, edge["u0"], edge["beta"]] == approx([1100 + 400 * math.pi, 900, 1.4])
    assert [corner.b0, corner["u0"], corner["beta"]] == approx([700 + 200 * math.pi, 600, 1.5])


def test_eurocode_2_with_a_great_moment():
    W = 400**2 / 2 + 400 * 400 + 4 * 400 * 200 + 16 * 200**2 + 2 * math.pi * 200 * 400
    found = punch("ec2", c1=400, c2=400, d=200, fc=30, load={"Vu": 400, "Mu": 150})
    assert found.vu == approx(400e3 / ((1600 + 800 * math.pi) * 200) + 0.6 * 150e6 / (W * 200), rel=2e-3)


def test_eurocode_2_finds_the_worst_perimeter_in_a_footing():
    found = punch("ec2", c1=400, c2=400, d=500, fc=30, within="footing", reach=1050, load={"Vu": 2000, "qu": 320})
    a = np.linspace(1, 1000, 1000)
    stress = (2e6 - 0.32 * (160e3 + 1600 * a + math.pi * a**2)) / ((1600 + 2 * math.pi * a) * 500)
    floor = 0.035 * (1 + math.sqrt(0.4)) ** 1.5 * math.sqrt(30)
    assert found.vu / found.resistance == approx((stress * a / 1000).max() / floor, rel=2e-3)


@pytest.mark.parametrize(("position", "span"), PLACES)
def test_the_stress_round_the_perimeter_adds_up_to_the_shear(position, span):
    draw = random.Random(13)
    for _ in range(10):
        sizes = {"c1": draw.uniform(200, 900), "c2": draw.uniform(200, 900), "d": draw.uniform(100, 300)}
        load = {"Vu": draw.uniform(50, 500), "Mu": draw.uniform(-80, 80), "Mu2": draw.uniform(-80, 80)}
        found = punch(**sizes, fc=28, position=position, span=span, load=load)
        points = found.found.stress.perimeter.points
        v, pieces = found.found.stress.at(*points.T), np.hypot(*np.diff(points, axis=0).T)
        assert pieces.sum() == approx(found.b0)
        assert pieces @ (v[1:] + v[:-1]) / 2 * sizes["d"] == approx(load["Vu"] * 1e3)
        assert np.abs(v).max() == approx(found.vu)


@pytest.mark.parametrize("edge_x", [False, True])
@pytest.mark.parametrize("edge_y", [False, True])
def test_a_round_perimeter_is_as_long_as_it_is_drawn(edge_x, edge_y):
    around = Perimeter(c1=500, c2=300, a=400, edge_x=edge_x, edge_y=edge_y, rounded=True)
    assert np.hypot(*np.diff(around.points, axis=0).T).sum() == approx(around.length, rel=1e-3)
    assert [around.outside(x, y) for x, y in around.points] == approx([0] * len(around.points), abs=1e-9)


@pytest.mark.parametrize("load", [{"piles": [(1, 2)], "dp": 30}, {"piles": [(1, 2, 3)]}, {"piles": 5}])
def test_bad_piles_get_a_sentence(load):
    with pytest.raises(InputError):
        PunchingLoad(Vu=10, **load)


@pytest.mark.parametrize("rounded", [False, True])
@pytest.mark.parametrize(("edge_x", "edge_y"), [(False, False), (True, False), (False, True), (True, True)])
@pytest.mark.parametrize("a", [80, 900])
def test_a_perimeters_closed_forms_are_sums_along_it(a, edge_x, edge_y, rounded):
    around = Perimeter(c1=500, c2=300, a=a, edge_x=edge_x, edge_y=edge_y, rounded=rounded)
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(around.points, axis=0).T))]
    at = (np.arange(4000) + 0.5) / 4000 * along[-1]
    x, y = (np.interp(at, along, column) for column in around.points.T)
    assert around.centroid == approx((x.mean(), y.mean()), abs=1.5)
    assert around.modulus == approx(np.abs(x - x.mean()).mean() * along[-1], rel=4e-3)
    by_greens_theorem = np.sum((x[1:] ** 2 + x[:-1] ** 2 - 2 * 250**2) / 4 * np.diff(y))
    assert around.area_moment == approx(by_greens_theorem, abs=2e-3 * around.area * around.b1)


def test_eurocode_2_shortens_the_perimeter_under_a_moment_that_leans_in():
    """Each side keeps the lesser of 1.5d and half the column. With no moment, β is the usual one."""
    column = {"c1": 800, "c2": 250, "d": 150, "fc": 30, "rho": 0.01}
    edge, corner = (punch("ec2", **column, position=p, load={"Vu": 150, "Mu": 40}) for p in ("edge", "corner"))
    assert edge.vu == approx(1000 / (250 + 450 + 300 * math.pi))
    assert corner.vu == approx(1000 / (225 + 125 + 150 * math.pi))
    assert punch("ec2", **column, position="edge", load={"Vu": 150}).vu == approx(1400 / (1850 + 300 * math.pi))


def test_eurocode_2_limits_the_moment_at_a_free_edge():
    found = punch("ec2", c1=800, c2=250, d=150, fc=30, rho=0.01, position="edge", load={"Vu": 150, "Mu": 150})
    (failed,) = (check for check in found.checks if not check.ok)
    assert (failed.name, failed.capacity.value) == ("transfer", approx(0.17 * 1050 * 150**2 * 30))
