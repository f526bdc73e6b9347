"""A strip of a slab or a footing."""

import random

import pytest
from pytest import approx

from rcteach import InputError, codes
from rcteach.core.record import at_most
from rcteach.core.units import INCH
from rcteach.design.forces import Forces
from rcteach.design.slabs.strip import Strip, design_strip


def failed(found):
    return {check.name for check in found.checks if not check.ok}


def test_a_thai_strip():
    found = design_strip(Strip(h=15, fc=240, fy=4000, bar="DB12"), Forces(Mu=1.754, Vu=2.3))
    assert [found["d"], found["As"], found["As_min"], found["s"]] == approx([12.4, 4.06, 2.7, 27.5], rel=2e-3)
    assert found["phiVc"] == approx(0.85 * 0.53 * 240**0.5 * 1.24) and found.ok


@pytest.mark.parametrize(("fy", "ratio"), [(2400, 0.0025), (3000, 0.0020), (4000, 0.0018), (5000, 0.00144)])
@pytest.mark.parametrize("code", ["eit", "eit-2021"])
def test_the_least_steel_goes_by_the_grade(code, fy, ratio):
    assert design_strip(Strip(h=10, fc=240, fy=fy), Forces(), code=code)["As"] == approx(ratio * 1000)


def test_a_published_footing_fails_in_shear_with_its_light_steel():
    strip = Strip(b=3404, h=813, d=711, fc=20.68, fy=413.7, bars="#8@309.5mm", use="footing", units="si")
    found = design_strip(strip, Forces(Mu=1293, Vu=907, units="si"), code="aci318-19")
    assert [found.As, found.beam.As, found["phiVc"]] == approx([5006, 5606, 721], rel=3e-3)
    assert failed(found) == {"shear"}


def test_eurocode_2():
    found = design_strip(Strip(h=200, fc=30, fy=500, bar="Ø10", units="si"), Forces(Mu=5, units="si"), code="ec2")
    assert [found.As, found.bars.s] == approx([0.26 * 0.3 * 30 ** (2 / 3) / 500 * 175e3, 250])


def test_us_bars_come_in_a_foot_at_whole_inches():
    code = codes.choose_code("aci318-19", bars="us")
    found = design_strip(Strip(h=6, fc=4000, fy=60000, units="us"), Forces(Mu=3.5, units="us"), code=code)
    assert found.beam.b == approx(12 * INCH) and str(found.bars) == "#3@8in" and found.ok


@pytest.mark.parametrize(
    ("bars", "names"),
    [("DB10@40", {"spacing", "As_min", "strength"}), ("DB20@3", {"gap", "rho_max"}), ("DB10@20", set())],
)
def test_given_bars_are_checked(bars, names):
    assert failed(design_strip(Strip(h=12, fc=240, fy=4000, bars=bars), Forces(Mu=1))) == names


def test_too_thin_a_slab():
    found = design_strip(Strip(h=8, fc=240, fy=4000), Forces(Mu=9))
    assert found.bars is None and failed(found) == {"thickness_for_moment"}
    with pytest.raises(InputError, match="no room"):
        design_strip(Strip(h=3, fc=240, fy=4000), Forces(Mu=1))


@pytest.mark.parametrize("code", codes.CODES)
@pytest.mark.parametrize("catalogue", ["thai", "metric", "us"])
def test_each_design_passes_its_own_check(code, catalogue):
    draw, code, passed = random.Random(7), codes.choose_code(code, bars=catalogue), 0
    for _ in range(15):
        h = draw.uniform(90, 400)
        strip = Strip(h=h, b=1000, fc=draw.uniform(21, 45), fy=draw.choice([400, 500]), cover=25, units="si")
        forces = Forces(Mu=draw.uniform(0, 2.5e-3) * h**2, units="si")
        if (found := design_strip(strip, forces, code=code)).ok:
            passed += 1
            assert at_most(forces.Mu, found.resistance)
            assert design_strip(strip.changed(bars=found.bars), forces, code=code).ok
    assert passed >= 12
