import math

import pytest
from pytest import approx

from rcteach import InputError, codes, solve
from rcteach.core.record import Step
from rcteach.core.record.steps import line_text
from rcteach.core.text import Reader
from rcteach.design.forces import Forces
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.section import WebSection, check_shear
from rcteach.design.shear.stirrups import design_stirrups
from rcteach.design.trusses.deep_beam import DeepBeam
from rcteach.design.trusses.deep_check import check_deep_beam

EC2 = {"code": "ec2", "units": "si", "fc": 30}  # f_cd = 20 and ν′ = 0.88
ARCH = {"L": 2600, "a": 900, "b": 300, "d": 900, "h": 1000, "w1": 300, "fc": 30, "fy": 500, "units": "si"}
US = codes.choose_code("aci318-19", bars="us", constants="inch-pound")


def failing(found):
    return [check["name"] for check in found.checks if not check["ok"]]


@pytest.mark.parametrize(("kind", "limit"), [("ccc", 17.6), ("cct", 14.96)])
def test_a_node_has_its_share_of_the_design_strength(kind, limit):
    assert solve("node", **EC2, kind=kind)["sigma_Rd"] == approx(limit)


def test_an_authors_strengths_become_shares_of_fcd_and_a_codes_are_not_mixed():
    assert solve("node", **EC2, strengths="schlaich")["sigma_Rd"] == approx(0.8 * 20)
    assert solve("node", **EC2, strengths="mc90")["sigma_Rd"] == approx(0.6 * 0.8776 * 20, rel=1e-3)
    for code, strengths in (("ec2", "aci"), ("eit", "ec2")):
        with pytest.raises(InputError, match="own safety factors"):
            solve("node", code=code, strengths=strengths)


def test_a_tied_arch_yields_at_fyd():
    found = check_deep_beam(DeepBeam(**ARCH, As=1000, anchorage="plate"), code="ec2")
    # T = 434.8 kN; the chord is 434,783/(17.6 × 300) = 82.35 deep
    assert (found.fails, found.resistance) == ("tie", approx(434_783 * (900 - 41.17) / 900, rel=1e-4))
    assert found.record.results["V_max"].value == approx(0.5 * 300 * 900 * 0.528 * 20)
    assert next(line for line in found.record.lines if isinstance(line, Step) and line.result == "Vn").formula
    text = " ".join(line_text(line, Reader("en", "si")) for line in found.record.lines)
    assert found.ok and "fyd" in text and not any(sign in text for sign in ("φ", "f′c", "Vn ", "ACI"))


def test_the_mesh_of_a_thin_web_is_150_square_millimetres_a_metre_in_each_face():
    thin = {**EC2, "b": 120, "web": "RB6", "sh": 180}  # 28.27 mm² at 188.5
    assert "web_steel" in failing(solve("deep-beam", **thin, s=190))
    assert "web_steel" not in failing(solve("deep-beam", **thin, s=188))


def test_a_pile_caps_tie_and_struts():
    found = solve("d-region", **EC2, region="pile-cap", Pu=1000)
    T = 500 * 600 / 660
    assert (found["As"], found["w_AC"]) == approx(
        (T * 1e3 / 434.78, math.hypot(T, 500) * 1e3 / (10.56 * 400)), rel=1e-4
    )


def test_the_webs_truss_at_the_codes_angle_is_the_codes():
    web = {**EC2, "b": 300, "d": 450, "bar": "DB10"}
    found = solve("truss-angle", **web, Vu=500, theta=25.61)  # Check U3
    assert (found["s"], found["s_code"]) == approx((115.4, 115.4), rel=1e-3) and not failing(found)
    assert [failing(solve("truss-angle", **web, Vu=200, theta=theta)) for theta in (21, 21.8, 46)] == [
        ["angle"],
        [],
        ["angle"],
    ]


def test_a_thin_corbel_buckles_sideways():
    shape = {"region": "corbel", "a": 60, "h": 150, "Pu": 10}  # L·d/b² = 77.5 × 143/b²
    assert ["sideways" in failing(solve("d-region", **shape, b=b)) for b in (10.4, 10.6)] == [True, False]


def test_us_bars_give_nominal_areas_and_whole_inches():
    web = WebSection(b=12, d=21.5, h=24, fc=4000, units="us")
    found = design_stirrups(web, ShearDiagram(x=(0, 240), V=(60, -60), supports=(0, 240), units="us"), code=US)
    # Vu = 49.25 kip; Vc = 32.63; s = 0.22 × 60 × 21.5/33.03 = 8.59 in
    assert (found.s, found.places[0]) == approx((8 * 25.4, 2 * 25.4))
    rated = check_shear(web.changed(s=8, units="us"), Forces(Vu=40, units="us"), code=US)
    assert rated.resistance / 4448.22 == approx(0.75 * (32.635 + 35.475), rel=1e-4)
    deep = check_deep_beam(
        DeepBeam(L=100, a=36, b=12, d=36, h=40, w1=12, fc=4000, fy=60_000, As=2, units="us"), code=US
    )
    assert "#" in str(deep.bars) and deep.record.results["V_max"].value == approx(10 * 4000**0.5 * 432 * 4.44822)
