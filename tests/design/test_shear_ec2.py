import math
import random
from dataclasses import replace

import pytest
from pytest import approx

from rcteach import InputError, codes, solve
from rcteach.codes.ec2.materials import Safety
from rcteach.codes.topics.shear import Stirrup, Web
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, Record
from rcteach.design.forces import Forces
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.section import WebSection, check_shear
from rcteach.design.shear.stirrups import design_stirrups

EC2 = codes.find("ec2")
RHO = 4 * math.pi * 100 / (300 * 450)
WEB, LINK = Web(b=300, d=450, h=500, fc=30, rho=RHO), Stirrup(db=10, fy=500)
BEAM = WebSection(b=300, d=450, h=500, fc=30, rho=RHO, units="si")
LAB = {"code": "ec2", "units": "si", "b": 300, "d": 450, "h": 500, "fc": 30, "rho": RHO}


def failed(found):
    return [check.name for check in found.checks if not check.ok]


def failing(**values):
    return [check["name"] for check in solve("stirrups", **LAB, **values).checks if not check["ok"]]


@pytest.mark.parametrize(("V", "cot", "crushing", "s"), [(250e3, 2.5, 442.4e3, 276.6), (500e3, 2.087, 500e3, 115.4)])
def test_u3_the_flattest_struts_and_the_spacing(V, cot, crushing, s):
    record = Record()
    web = EC2.shear.reinforced(record, WEB, LINK, Vu_face=V)
    limits = web.spacings(record, Vu=V)
    found = web.cot_theta, record.results["VRd_max"].value, limits.strength, web.concrete
    assert found == approx((cot, crushing, s, 81.92e3), rel=5e-4)
    assert (limits.along, limits.minimum) == approx((337.5, 157.08 * 500 / (0.08 * 30**0.5 * 300)), rel=1e-4)
    assert record.passed


def test_the_lab_takes_the_angle_at_the_face_and_the_stirrups_at_d():
    found = solve("stirrups", **LAB, Vu_face=500, wu=100)
    assert (found["cot_theta"], found["Vu"], found["s"]) == approx((2.087, 455, 115.4 * 500 / 455), rel=5e-4)


def test_a_chosen_slope_is_used_or_fails():
    assert solve("stirrups", **LAB, Vu=250, cot_theta=1)["s"] == approx(276.6 / 2.5, rel=5e-4)
    assert solve("stirrups", **LAB, Vu=250, alpha=45)["s"] == approx(276.6 / 2.5, rel=5e-4)
    assert failing(Vu_face=500, cot_theta=2.5)[0] == "struts"
    assert failing(Vu=100, cot_theta=3) == ["angle"]
    assert failing(Vu_face=650)[0] == "section"  # 300·405·0.528·20/2 = 641.5 kN
    with pytest.raises(InputError, match="45°"):
        check_shear(replace(BEAM, cot_theta=2), Forces(Vu=10), code="eit")


def test_every_beam_has_stirrups_and_a_slab_need_not():
    light = Forces(Vu=20, units="si")
    assert failed(check_shear(BEAM, light, code="ec2")) == ["no_stirrups"]
    assert solve("stirrups", **LAB, Vu=0)["spacing"] == 325
    slab = check_shear(WebSection(b=1000, d=150, h=180, fc=30, rho=0.001, units="si"), light, code="ec2")
    assert slab.ok and slab.resistance == approx(0.035 * 2**1.5 * 30**0.5 * 150e3)


def test_a_rating_takes_the_slope_at_which_stirrups_and_struts_fail_together():
    found = check_shear(replace(BEAM, s=115.4), Forces(Vu=100, units="si"), code="ec2")
    assert found.resistance == approx(500e3, rel=5e-4)


def test_alpha_cc_weakens_the_struts():
    british = type("British", (type(EC2),), {"safety": type("Lower", (Safety,), {"alpha_cc": 0.85})()})()
    assert british.shear.reinforced(QUIET, WEB, LINK, Vu_face=0).greatest == approx(0.85 * 641.52e3)


def test_a_whole_member_has_stirrups_all_along():
    diagram = ShearDiagram(x=(0, 3000, 3000, 6000), V=(2e5, 2e5, 0, 0), supports=(0, 6000), units=NMM)
    found = design_stirrups(BEAM, diagram, code="ec2")
    assert found.ok and max(b - a for a, b in zip(found.places, found.places[1:], strict=False)) <= 337.5


def test_against_structuralcodes():
    oracle, rng = pytest.importorskip("structuralcodes.codes.ec2_2004"), random.Random(5)
    for _ in range(150):
        b, d, fc, rho = rng.uniform(150, 900), rng.uniform(120, 1400), rng.uniform(12, 90), rng.uniform(0.001, 0.03)
        axial, beta, s = rng.uniform(-0.3, 9), rng.choice((90, 90, 60, 45)), rng.uniform(50, 300)
        fcd, z, web = fc / 1.5, 0.9 * d, Web(b=b, d=d, fc=fc, rho=rho, axial=axial)
        V = rng.uniform(0.05, 0.45) * b * z * 0.6 * (1 - fc / 250) * fcd
        found, record = EC2.shear.reinforced(QUIET, web, replace(LINK, beta=beta), Vu_face=V), Record()
        found.spacings(record, Vu=V)
        found.resistance(record, s=s)
        ours, theta = (
            {name: q.value for name, q in record.results.items()},
            math.degrees(math.atan(1 / found.cot_theta)),
        )
        theta = min(max(theta, 21.8015), 45)
        assert found.concrete == approx(oracle.VRdc(fc, d, rho * b * d, b, axial * b * d, b * d, fcd))
        assert ours["VRd_s"] == approx(oracle.VRds(found.Av, s, z, theta, 500, beta), rel=1e-4)
        assert ours["VRd_max"] == approx(oracle.VRdmax(b, z, fc, theta, 0, b * d, fcd, beta), rel=1e-4)
        assert found.Av / ours["s"] == approx(oracle.Asw_s_required(V, z, theta, 500 / 1.15, beta), rel=1e-4)
        assert ours["VRd_max"] == approx(V) or (found.cot_theta == 2.5 and ours["VRd_max"] > V)
        rated = [replace(found, cot_theta=1 + step / 20).resistance(QUIET, s=s) for step in range(31)]
        assert max(rated) <= found.rating(QUIET, s=s) * (1 + 1e-9) <= 1.03 * max(rated)
