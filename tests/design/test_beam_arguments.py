"""What a script may pass to the beams' procedures by mistake."""

import numpy as np
import pytest

from rcteach import InputError, design

SECTION = design.BeamSection(b=30, h=50, d=44, bars="3DB25", fc=240, fy=4000)
WEB = design.WebSection(b=30, d=50, fc=400)
BAR = design.AnchoredBar(bar="DB25", fc=400, fy=4000)
LOAD = design.UniformLoad(L=500, wD=1, wL=0.5)
CALLS = {
    "check_flexure": (SECTION, LOAD),
    "design_flexure": (design.BeamBrief(b=30, d=44, fc=240, fy=4000), LOAD),
    "check_shear": (WEB, design.Forces(Vu=3)),
    "design_stirrups": (WEB, design.ShearDiagram(x=[0, 600], V=[10, -10])),
    "anchor_bar": (BAR,),
    "cut_off": (design.CutBeam(b=40, d=53.6, fc=280, fy=4000, s=12.5), design.UniformSpan(L=600, wu=4)),
    "check_deflection": (SECTION, LOAD, design.InService()),
    "check_cracks": (SECTION, design.ServiceMoment(Ma=8)),
}


@pytest.mark.parametrize("name", CALLS)
@pytest.mark.parametrize("wrong", [0, "aci318-19", design.Sway(M2s=1, columns=4)])
def test_an_argument_of_the_wrong_kind_is_told_the_right_one(name, wrong):
    good = CALLS[name]
    for index, member in enumerate(good):
        with pytest.raises(InputError, match=f"must be given as .*{type(member).__name__}"):
            getattr(design, name)(*good[:index], wrong, *good[index + 1 :])


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("units", np.array([1, 2])),
        ("bar", np.array(["DB10", "DB12"])),
        ("legs", np.array([2, 4])),
        ("b", np.complex128(30 + 1j)),
        ("d", 1e-300),
    ],
)
def test_an_odd_value_is_refused_by_its_name(name, value):
    with pytest.raises(InputError, match=f"^{name}"):
        WEB.changed(**{name: value})


def test_a_change_may_come_in_other_units():
    wider = SECTION.changed(b=350, units="si")
    assert (wider.b, wider.d) == (350, 440)
    assert design.check_flexure(wider)["h"] == 500


def test_a_change_is_refused_in_the_members_units():
    with pytest.raises(InputError, match="d = 60 cm must be less than h = 50 cm"):
        SECTION.changed(d=60)


@pytest.mark.parametrize("shears", [{30, -10}, {30: 0, -10: 0}, b"ab"])
def test_shears_must_come_in_order(shears):
    with pytest.raises(InputError, match="V must be a list"):
        design.ShearDiagram(x=[0, 800], V=shears)


def test_the_faces_of_supports_may_be_an_array():
    diagram = design.ShearDiagram(x=[0, 800], V=[9, -9], supports=np.array([[0, 40], [760, 800]]))
    assert diagram.supports == ((0, 400), (7600, 8000))


def test_an_unknown_name_is_told_the_known_ones():
    beam = design.check_flexure(SECTION)
    assert "Mn" in beam
    assert "MRd" not in beam
    with pytest.raises(KeyError, match="phiMn"):
        beam["MRd"]
    with pytest.raises(InputError, match="phiMn"):
        beam.report("MRd")
