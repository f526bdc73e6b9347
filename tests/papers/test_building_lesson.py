"""What chapter 17's prose says of the lab's own building."""

from pytest import approx

from rcteach import labs
from rcteach.core.units import TONNE
from rcteach.design.building.marks import Place


def test_the_hand_estimates_are_near_the_labs():
    found = labs.find("building").run({}).model
    members, (PD, PL, reduced) = found.members, found.carried[Place(1, 1, 1)]
    assert members["S8"].sizes["h"] == 100 and members["C4"].sizes == {"b": 250, "h": 250}
    assert 1.02 < PD / (28.4 * TONNE) < 1.1 and 1.02 < PL / (12 * TONNE) < 1.1 and reduced == PL
    assert 1540 < members["F4"].sizes["L"] <= 1800
    assert found["PD"] / found["PL"] == approx(3, abs=0.3)
    slabs = sum(member.quantities.concrete for member in members.values() if member.kind == "slab")
    assert slabs / found.quantities.concrete == approx(0.5, abs=0.05)
