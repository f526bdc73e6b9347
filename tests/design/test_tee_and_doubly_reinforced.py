"""T-beams and doubly reinforced beams, against hand derivations in kgf and cm unless they say otherwise."""

import random

import pytest

import rcteach
from rcteach.codes import CODES, choose_code
from rcteach.design import BeamBrief, BeamSection, Forces, check_flexure, design_flexure
from rcteach.design.flexure.flange import FloorBeam, flange_width

near = lambda value: pytest.approx(value, rel=1e-3)  # noqa: E731
BEAM = {"b": 30, "d": 44, "fc": 240, "fy": 4000}
SI = {"b": 300, "d": 450, "d_top": 50, "units": "si"}


@pytest.mark.parametrize(
    ("code", "given", "bf"),
    [
        ("eit", {}, 600 / 4), ("eit", {"L": 900}, 30 + 16 * 10), ("eit", {"sw": 80}, 110), ("eit", {"L": 100}, 30),
        ("eit", {"sides": 1}, 30 + 600 / 12), ("eit", {"sides": 1, "L": 900}, 30 + 60),
        ("aci318-19", {"ln": 560}, 30 + 2 * 70), ("aci318-19", {"L": 900}, 190),
        ("aci318-19", {"ln": 540, "sides": 1}, 30 + 45),
        ("ec2", {}, 30 + 2 * (27 + 60)), ("ec2", {"span": "inner", "sw": 600}, 30 + 2 * 0.2 * 420),
        ("ec2", {"span": "end", "sides": 1}, 30 + 27 + 51), ("ec2", {"sw": 80}, 110),
    ],
)  # fmt: skip
def test_the_effective_width(code, given, bf):
    beam = FloorBeam(**{"b": 30, "hf": 10, "L": 600, "sw": 270, **given})
    assert flange_width(beam, code=code)["bf"] == near(bf)


def test_top_steel_that_yields():
    # As1 = 25.954; a = 16.963; M1 = 36.874; As2 = 757,000/(4,000 × 38) = 4.981; A's = As2 × 4,000/(4,000 − 204)
    found = rcteach.solve("beam-design", **BEAM, Mu=40, d_top=6)
    assert (found["As"], found["As_top"]) == (near(30.935), near(5.249))
    assert all(check["ok"] for check in found.checks)


@pytest.mark.parametrize(
    ("code", "given", "As", "As_top"),
    [
        # c = 450 × 3/8.1 = 166.7; As1 = 2,408; M1 = 383.5; As2 = 172.03e6/(420 × 400) = 1,024; f's = 420
        ("aci318-19", {"fc": 28, "fy": 420}, 3432, 1024 * 420 / (420 - 23.8)),
        # x = 201.6; As1 = 2,225.7; M1 = 357.4; As2 = 142.58e6/(434.8 × 400) = 819.8; ε's = 0.00263
        ("ec2", {"fc": 30, "fy": 500}, 3045.5, 819.8 * 434.8 / 414.8),
    ],
)
def test_top_steel_in_n_and_mm(code, given, As, As_top):
    found = design_flexure(BeamBrief(**SI, **given), Forces(Mu=500, units="si"), code=code)
    assert (found["As"], found["As_top"], found.ok) == (near(As), near(As_top), True)


def test_top_steel_that_does_not_yield():
    # c = 19.957; f's = 6,120 × 10.957/19.957 = 3,360; As2 = 757,000/(4,000 × 35) = 5.407
    assert rcteach.solve("beam-design", **BEAM, Mu=40, d_top=9)["As_top"] == near(5.407 * 4000 / (3360 - 204))


@pytest.mark.parametrize("given", [{"top_steel": "none"}, {"d_top": 21}])
def test_without_useful_top_steel_the_limit_fails(given):
    found = rcteach.solve("beam-design", **BEAM, Mu=40, **given)
    assert [check["name"] for check in found.checks if not check["ok"]] == ["rho_max"] and found["As_top"] == 0


def test_a_block_in_the_flange_and_in_the_web():
    # bf = 150: R = 15.305; ρ = 0.051 × (1 − √0.84995) = 0.003982
    assert rcteach.solve("beam-design", **BEAM, Mu=40, sw=270, L=600, hf=10)["As"] == near(0.003982 * 150 * 44)
    # Asf = 18.36; Rw = (5,555,556 − 2,937,600)/58,080 = 45.075; ρw = 0.012901
    assert rcteach.solve("beam-design", **BEAM, Mu=50, bf=75, hf=8)["As"] == near(18.36 + 0.012901 * 1320)


def test_the_quadratic_for_top_steel_that_does_not_yield():
    # 5,202·c² + (10 × 5,916 − 80,000)·c − 367,200 = 0
    found = check_flexure(BeamSection(**BEAM, As=20, As_top=10, d_top=6))
    assert found["c"] == near(10.640) and "c² + p·c − q = 0" in repr(found) and "trial" not in repr(found)


def test_a_round_depth_beside_the_exact_one():
    found = rcteach.solve("beam-design", **BEAM, Mu=20)
    assert (found["h"], found["h_built"], found["d_built"]) == (near(50.25), near(50), near(43.75))
    assert found["resistance_built"] == near(0.9 * 58.905 * (43.75 - 4.8125) / 100) and "× 50 cm" in found.verdict
    assert rcteach.solve("beam-design", **BEAM, Mu=20.7, bar="DB25")["h_built"] == near(55)


def test_us_bars_in_whole_inches():
    brief = BeamBrief(b=12, d=20, d_top=2.5, fc=4000, fy=60_000, units="us")
    found = design_flexure(brief, Forces(Mu=400, units="us"), code=choose_code("aci318-19", bars="us"))
    assert "#" in found["bars"] and "#" in found["bars_top"] and found["h_built"] == near(24)


@pytest.mark.parametrize("code", CODES)
def test_the_areas_give_the_moment_back_and_the_bars_pass_as_built(code):
    rng, doubly, built = random.Random(code), 0, 0
    for _case in range(40):
        b, d = rng.choice([300, 400]), rng.uniform(400, 700)
        same = {"b": b, "fc": rng.uniform(21, 45), "fy": rng.uniform(400, 500), "units": "si"}
        same |= {"bf": b * rng.choice([1, 1, 1.5, 4]), "hf": rng.uniform(60, 160)}
        load = Forces(Mu=rng.uniform(2, 11) * b * d**2 / 1e6, units="si")
        found = design_flexure(BeamBrief(**same, d=d, d_top=65), load, code=code)
        exact = BeamSection(**same, d=d, As=found["As_strength"], As_top=found["As_top"], d_top=65)
        back = check_flexure(exact, code=code)
        assert back["resistance"] == near(found.Mu / 1e6) and back.ductile
        doubly += found.As_top > 0
        if found.ok:
            built, beam = built + 1, found.built.beam
            top = {"As_top": beam.As_top, "d_top": beam.d_top}
            section = BeamSection(**same, **top, h=beam.h, d=beam.d, bars=found.built.bars)
            assert check_flexure(section, load, code=code).ok and beam.h % 50 == pytest.approx(0)
    assert doubly > 2 and built > 25
