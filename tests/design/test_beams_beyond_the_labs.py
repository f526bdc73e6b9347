"""Beams that only a script can describe: each fault that must not pass, and left and right swapped."""

import math

import numpy as np
import pytest

from rcteach import InputError, design

SECTION = design.BeamSection(b=30, h=50, d=44, bars="3DB25", fc=240, fy=4000)
LOAD = design.UniformLoad(L=500, wD=1, wL=0.5)


def failed(result):
    return {check.name for check in result.checks if not check.ok}


@pytest.mark.parametrize(
    ("procedure", "load"),
    [("check_flexure", LOAD), ("check_deflection", LOAD), ("check_cracks", design.ServiceMoment(Ma=8))],
)
@pytest.mark.parametrize(
    ("change", "faults"),
    [
        ({"As_top": 5, "d_top": 2.5}, set()),  # 25 − 10/2 = 20 mm
        ({"As_top": 5, "d_top": 2}, {"top_cover"}),
        ({"cover": 1}, {"cover"}),
    ],
)
def test_every_procedure_asks_for_cover_on_both_faces(procedure, load, change, faults):
    assert failed(getattr(design, procedure)(SECTION.changed(**change), load)) == faults


@pytest.mark.parametrize(("As_top", "faults"), [(6000, set()), (6100, {"As_top_max"})])
def test_eurocode_2_limits_the_compression_steel_too(As_top, faults):
    """0.04 × 300 × 500 = 6,000 mm²."""
    section = design.BeamSection(b=300, h=500, d=440, As=1500, As_top=As_top, fc=30, fy=500, units="si")
    assert failed(design.check_flexure(section, code="ec2")) == faults


@pytest.mark.parametrize(
    ("code", "support", "L", "deep"),
    [
        ("eit", "simple", 190, True),
        ("eit", "simple", 210, False),
        ("aci318-19", "cantilever", 90, True),
        ("aci318-19", "cantilever", 110, False),
        ("ec2", "simple", 140, True),
        ("ec2", "simple", 160, False),
    ],
)
def test_a_deep_beam_in_bending_is_pointed_out(code, support, L, deep):
    """With h = 50 cm: under 4h, or Eurocode 2's 3h, and half of that for a cantilever."""
    load = design.UniformLoad(L=L, wD=5, support=support)
    brief = design.BeamBrief(b=30, h=50, d=44, fc=240, fy=4200)
    for result in (design.check_flexure(SECTION, load, code=code), design.design_flexure(brief, load, code=code)):
        assert ("deep beam" in result.report()) == deep


@pytest.mark.parametrize(("Pu", "faults"), [(400, set()), (500, {"axial"}), (-500, {"axial"})])
def test_an_axial_force_that_no_web_could_bear_fails(Pu, faults):
    """280 × 30 × 56 = 470 t."""
    web = design.WebSection(b=30, d=50, fc=280, s=15)
    found = design.check_shear(web, design.Forces(Vu=5, Pu=Pu), code="aci318-19")
    assert failed(found) == faults
    assert "only for its effect on the shear" in found.report()


@pytest.mark.parametrize(
    ("x", "V"),
    [
        ([0, 37.5, 37.5, 450], [8.1, 8.1, -6.6, -6.6]),
        ([0, 286.5, 286.5, 748.5, 748.5, 800], [4.3, 4.3, -8.9, -8.9, 1.5, 1.5]),
        ([0, 422.5, 422.5, 464.5, 464.5, 700], [19.3, 5, -8.9, -10.3, -25, -33]),
    ],
)
@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_stirrups_do_not_depend_on_which_end_is_the_left(x, V, code):
    web, x, V, L = design.WebSection(b=30, d=50, fc=285), np.array(x), np.array(V), x[-1]
    one = design.design_stirrups(web, design.ShearDiagram(x=x, V=V, supports=[0, L]), code=code)
    other = design.design_stirrups(web, design.ShearDiagram(x=L - x[::-1], V=-V[::-1], supports=[0, L]), code=code)
    assert one.places == pytest.approx([10 * L - place for place in reversed(other.places)], abs=0.01)


@pytest.mark.parametrize(
    ("code", "name", "options"),
    [
        ("eit", "tied", {"anchor": "hook90", "tied": True}),
        ("aci318-19", "in_column", {"in_column": True}),
        ("aci318-19", "Ktr", {"Ktr": 2}),
    ],
)
def test_an_option_that_earns_a_bar_nothing_is_named(code, name, options):
    found = design.anchor_bar(design.AnchoredBar(bar="DB25", fc=280, fy=4000, **options), code=code)
    assert f"Not used in this case: {name}." in found.report()


@pytest.mark.parametrize("stations", [4, 601])
def test_shears_far_too_small_for_the_moments_are_refused(stations):
    """32 t·m in 2 m is a shear of 16 t."""
    x = np.linspace(0, 600, stations)
    with pytest.raises(InputError, match="imply a shear of 16 t"):
        design.SpanEnvelope(x=x, M_max=np.interp(x, [0, 200, 600], [0, 32, 0]), V=np.full(stations, 1.6))


@pytest.mark.parametrize(("h", "K"), [(62, 0.19), (60, 0.28)])
def test_cut_bars_are_developed_with_the_cover_that_the_depth_leaves(h, K):
    """At d = 55, a DB36 has 5.2 cm of cover if h = 62; and 3.2 cm, which is less than its diameter, if h = 60."""
    beam = design.CutBeam(b=40, d=55, h=h, fc=280, fy=4000, s=12.5, bars="3DB36")
    found = design.cut_off(beam, design.UniformSpan(L=800, wu=6))
    assert found["ld"] == pytest.approx(K * 4000 * 3.6 / math.sqrt(280))
