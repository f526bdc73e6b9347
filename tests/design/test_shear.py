import math
import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from rcteach import InputError, codes, solve
from rcteach.codes.topics.shear import Web
from rcteach.core.member import NMM
from rcteach.core.record import QUIET
from rcteach.design.forces import Forces
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.section import WebSection, check_shear
from rcteach.design.shear.stirrups import design_stirrups

ACI = "aci318-19"
EXAMPLE = WebSection(b=40, d=53.6, h=60, fc=280, fy=4000)
ROUND = WebSection(b=30, d=50, fc=400)  # √f′c·b·d = 30 t; φVc = 13.515 t; two legs of DB10 give φVs = 267/s t
SI = WebSection(b=300, d=500, h=600, fc=25, fy=420, rho=0.008, units="si")  # √f′c·b·d = 750 kN; λs = √(2/3)


def failed(found):
    return [check.name for check in found.checks if not check.ok]


def zones(found):
    return [(round(zone.start), zone.spaces, round(zone.s)) for zone in found.zones]


def test_the_published_example():
    found = check_shear(replace(EXAMPLE, s="17.5 cm"), Forces(Vu=-30.67))
    assert found.ok and found.s_needed == approx(197.3, rel=1e-3)
    assert found.resistance / 9806.65 == approx(0.85 * (19.01 + 17.07 * 19.73 / 17.5), rel=1e-3)
    assert failed(check_shear(replace(EXAMPLE, s="20 cm"), Forces(Vu=30.67))) == ["shear"]


def test_a_web_with_no_stirrups():
    assert [failed(check_shear(ROUND, Forces(Vu=Vu))) for Vu in (6.7, 6.8)] == [[], ["no_stirrups"]]
    found = check_shear(SI, Forces(Vu="40 kN"), code=ACI)
    assert found.resistance == approx(0.75 * 0.132 * (2 / 3) ** 0.5 * 750e3) and found.s_needed is None
    assert check_shear(ROUND, Forces(Vu=70)).s_needed is None  # above 0.85 × (15.9 + 63)


def test_a_depth_that_is_not_known_earns_no_exemption():
    web = Web(b=300, d=500, fc=25, rho=0.008)
    assert codes.find(ACI).shear.plain(QUIET, web).free == approx(0.75 * 0.083 * 750e3)


@pytest.mark.parametrize(
    ("Pu", "Vc"), [(0, 127.5), (216, 127.5 + 30), (-216, 127.5 - 30), (-2000, 0), (2000, 0.42 * 750)]
)
def test_aci_counts_an_axial_force(Pu, Vc):
    """216 kN over 6 × 300 × 600 mm² is 0.2 MPa, which is 30 kN on b·d."""
    found = check_shear(replace(SI, s=200.0), Forces(Vu=100, Pu=Pu, units="si"), code=ACI)
    assert found.resistance == approx(750 * (Vc + 50 * math.pi * 0.42 * 2.5))
    diagram = ShearDiagram(x=[0, 3000], V=[100, 100], Pu=Pu, units="si")
    assert design_stirrups(SI, diagram, code=ACI)["Vc"] == approx(Vc)


def test_aci_caps_the_axial_stress_and_gives_a_column_its_own_threshold():
    found = check_shear(SI, Forces(Vu=10, Pu=1800, units="si"), code=ACI)  # 0.05 × 25 MPa on b·d is 187.5 kN
    Vc = 0.132 * (2 / 3) ** 0.5 * 750 + 187.5
    assert (found["Vc"], found["Vu_no_stirrups"]) == approx((Vc, 0.75 * Vc / 2))


def test_a_force_that_cannot_be_used_is_refused():
    with pytest.raises(InputError, match="axial force"):
        check_shear(ROUND, Forces(Vu=5, Pu=-1))
    with pytest.raises(InputError, match="axial force"):
        design_stirrups(ROUND, ShearDiagram(x=[0, 300], V=[5, 5], Pu=1))
    with pytest.raises(InputError, match="Mu"):
        check_shear(ROUND, Forces(Vu=5, Mu=1))


def test_a_symmetric_span_is_the_labs():
    found = design_stirrups(EXAMPLE, ShearDiagram(x=[0, 874], V=[34.96, -34.96], supports=[0, 874]))
    lab = solve("stirrups", b=40, d=53.6, h=60, fc=280, Vu_face=34.96, wu=8)
    assert (found["Vu"], found["spacing"], found["count"]) == approx((30.672, 17.5, lab["count"]))
    assert found.ok and np.array(found.places) == approx(8740 - np.array(found.places[::-1]))


def test_a_point_load_off_centre():
    """267/(30 − 13.5) = 16.2 cm on the left. The right needs only the minimum, at d/2."""
    found = design_stirrups(ROUND, ShearDiagram(x=[0, 200, 200, 800], V=[30, 30, -10, -10], supports=[0, 800]))
    assert zones(found)[0] == (50, 13, 150) and found.zones[-1].s == 250 and found.places[-1] == approx(7950)


def test_a_cantilever_has_no_stirrups_near_an_unloaded_tip():
    """At d the shear is 20 t. It falls to φVc/2 = 6.76 t at 2.155 m."""
    found = design_stirrups(ROUND, ShearDiagram(x=[0, 300], V=[24, 0], supports=[0]))
    assert found["Vu"] == approx(20) and zones(found) == [(50, 9, 250)]
    loaded = design_stirrups(ROUND, ShearDiagram(x=[0, 300], V=[24, 10], supports=[0]))
    assert loaded.places[-1] == approx(2950)


@pytest.mark.parametrize(
    ("x", "V", "supports", "Vu"),
    [
        ([0, 600], [30, -10], [0, 600], 30 - 40 / 12),
        ([0, 600], [30, -10], [(-20, 10), 600], 30 - 40 / 10),
        ([0, 600], [30, -10], [600], 30),  # it hangs from its left end
        ([0, 30, 30, 600], [30, 29, 12, -10], [0, 600], 30),  # a point load within d
        ([0, 30, 31, 600], [30, 29, 12, -10], [0, 600], 30),
        ([0, 0, 600, 600], [0, 30, -10, 0], [0, 600], 30 - 40 / 12),  # the reactions are drawn
    ],
)
def test_the_critical_section(x, V, supports, Vu):
    assert design_stirrups(ROUND, ShearDiagram(x=x, V=V, supports=supports))["Vu"] == approx(Vu)


def test_an_envelope_needs_stirrups_where_one_of_its_sides_does_not():
    one = ShearDiagram(x=[0, 400, 800], V=[24, 0, -24], supports=[0, 800])
    both = ShearDiagram(x=[0, 400, 800], V=[24, 8, -10], V_other=[10, -8, -24], supports=[0, 800])
    assert [max(np.diff(design_stirrups(ROUND, each).places)) > 251 for each in (one, both)] == [True, False]


def test_a_peak_between_supports_has_zones_of_its_own():
    found = design_stirrups(ROUND, ShearDiagram(x=[0, 400, 400, 800], V=[0, -36, 36, 0]))  # 267/22.5 = 11.9 cm
    assert found.s == 100 and min(abs(x - 4000) for x in found.places) < 1e-3
    assert 500 < found.places[0] <= 751 and found.zones[0].s == 250  # 6.76 t is reached at 75.1 cm


def test_what_cannot_be_designed_fails():
    assert failed(design_stirrups(ROUND, ShearDiagram(x=[0, 200], V=[10, -10], supports=[0, 200]))) == ["slender"]
    assert "section" in failed(design_stirrups(ROUND, ShearDiagram(x=[0, 300], V=[70, 70])))
    assert "strength" in failed(design_stirrups(replace(ROUND, s=200.0), ShearDiagram(x=[0, 300], V=[30, 0])))


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"V": [1]}, "one for each"),
        ({"V_other": []}, "one for each"),
        ({"x": [5, 0]}, "in order"),
        ({"x": 5}, "must be a list"),
        ({"x": range(10**9)}, "at most"),
        ({"x": [0, "1000 m"]}, "at most"),
        ({"V": [1, math.nan]}, "finite"),
        ({"supports": [700]}, "outside"),
        ({"supports": [(0, 600)]}, "clear"),
    ],
)
def test_an_impossible_diagram_names_its_cause(values, cause):
    with pytest.raises(InputError, match=cause):
        ShearDiagram(**{"x": [0, 600], "V": [1, -1], **values})


@pytest.mark.parametrize(
    ("values", "cause"), [({"legs": 2.5}, "whole"), ({"legs": 30}, "do not fit"), ({"h": 40}, "less than h")]
)
def test_an_impossible_section_names_its_cause(values, cause):
    with pytest.raises(InputError, match=cause):
        WebSection(b=30, d=50, fc=400, **values)


def random_diagram(rng, section, Pu):
    length, most = rng.uniform(6, 30) * section.depth, rng.uniform(0.05, 0.5) * section.fc**0.5 * section.b * section.d
    inner = [rng.uniform(0, length) for _point in range(rng.randrange(6))]
    x = sorted([0.0, length, *inner, *(at for at in inner if rng.random() < 0.5)])
    V = [rng.uniform(-most, most) for _at in x]
    if rng.random() < 0.5:
        V.sort(reverse=True)
    other = [value - rng.uniform(0, 0.2) * most for value in V] if rng.random() < 0.4 else None
    supports = rng.choice([[], [0.0], [length], [0.0, length], [0.0, (0.8 * length - 150, 0.8 * length + 150)]])
    return ShearDiagram(x=x, V=V, V_other=other, supports=supports, Pu=Pu, units=NMM)


def design_shear(diagram, at, d):
    """The least that the code lets a station be designed for: within d of a face, the shear at d if that is less."""

    def size(x):
        return max(abs(np.interp(x, diagram.x, V)) for V in (diagram.V, diagram.V_other or diagram.V))

    jumps = [a for a, b in pairwise(diagram.x) if a == b]
    for left, right in diagram.supports:
        for face, critical in ((left, left - d), (right, right + d)):
            low, high = sorted((face, critical))
            if low <= at <= high and not any(low < x < high for x in jumps):
                return min(size(at), size(critical))
    return size(at)


@pytest.mark.parametrize("code", ["eit", ACI])
def test_every_station_of_any_diagram_passes_the_check(code):
    rng, between, bare = random.Random(code), 0, 0
    for _case in range(60):
        b, d, fc = rng.uniform(250, 400), rng.uniform(400, 800), rng.uniform(20, 40)
        steel = {"bar": rng.choice(["DB10", "DB12"]), "legs": 3, "beta": rng.choice([90, 60])}
        section = WebSection(b=b, d=d, fc=fc, rho=rng.choice([None, 0.01, 0.025]), **steel, units=NMM)
        Pu = rng.choice([0, rng.uniform(-0.3, 2) * b * d]) if code == ACI else 0
        diagram = random_diagram(rng, section, Pu)
        found = design_stirrups(section, diagram, code=code)
        assert found.ok, (failed(found), diagram)
        places = np.array(found.places)
        edges = [diagram.x[0], diagram.x[-1], *(face for faces in diagram.supports for face in faces)]
        assert all(diagram.x[0] < x < diagram.x[-1] for x in places)
        corners = [x + side for x in diagram.x[1:-1] for side in (-0.1, 0.1)]
        stations = [
            *np.linspace(1, diagram.x[-1] - 1, 15),
            *corners,
            *rng.sample([*places + 0.1, *places - 0.1], min(len(places), 12)),
        ]
        for at in stations:
            if any(left <= at <= right for left, right in diagram.supports):
                continue
            beside_edge = any(abs(at - edge) <= 50 for edge in edges)
            near = [zone.s for zone in found.zones if zone.start <= at <= zone.end]
            if not near and beside_edge:
                near = [zone.s for zone in found.zones if zone.start - 50 <= at <= zone.end + 50]
            forces = Forces(Vu=float(design_shear(diagram, at, d)), Pu=Pu, units=NMM)
            station = check_shear(replace(section, s=min(near, default=None)), forces, code=code)
            assert station.ok, (failed(station), at, diagram, zones(found))
            between, bare = between + bool(near), bare + (not near)
    assert between > 1000 and bare > 50


def test_a_given_spacing_runs_at_least_to_the_critical_section():
    """From the first stirrup at 4 cm, five spaces of 8 cm reach d = 44 cm."""
    web = WebSection(b=30, d=44, fc=280, s=8)
    zone = design_stirrups(web, ShearDiagram(x=[0, 600], V=[20, -20], supports=[0, 600])).zones[0]
    assert (zone.s, zone.spaces, zone.end) == (80, 5, 440)
