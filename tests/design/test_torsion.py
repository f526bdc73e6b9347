"""Torsion against worked examples, hand derivations and the statics of the space truss."""

import math
import random

import pytest
from pytest import approx

import rcteach
from rcteach import codes
from rcteach.core.member import NMM
from rcteach.design.torsion.cage import design_torsion
from rcteach.design.torsion.section import Torque, TorsionSection

THAI = {"b": 30, "h": 60, "d": 54, "x0": 22, "y0": 52, "fc": 280, "fy": 4000, "fyt": 4000}
ACI = {"fc": 28, "fy": 420, "fyt": 420, "code": "aci318-19", "units": "si"}
SPANDREL = {**ACI, "b": 300, "h": 600, "d": 540, "x0": 210, "y0": 510, "slab": "one", "hf": 150, "Tu": 45, "Vu": 150}
EURO = {"b": 300, "h": 500, "d": 450, "fc": 30, "fy": 500, "fyt": 500, "code": "ec2", "units": "si"}
CODES = ["eit", "eit-2021", "aci318-19", "aci318-19,us,inch-pound", "ec2,metric"]


def solve(**values):
    return rcteach.solve("torsion", **values)


def has(found, **expected):
    assert {name: found[name] for name in expected} == approx(expected, rel=4e-3)


def failed(section, torque, code="eit"):
    return {check.name for check in design_torsion(section, torque, code=code).checks if not check.ok}


def test_tr1_a_small_torque_is_ignored():
    has(solve(b=30, h=60, fc=240, Tu=0.45), Tcr=3.07, phiTth=0.65, Tu_design=0, Al=0)


def test_tr2_torsion_with_shear_in_thai_units():
    found = solve(**THAI, Tu=3.3, Vu=13.5)
    has(found, Aoh=1144, ph=148, v=23.5, v_max=37.4, At_over_s=0.0499, A_over_s=0.107, s_max=18.5, Al=7.39)
    has(found, s=14.7, Al_min=2.40, spacing=12.5)
    assert "ACI 318-95" in found.report() and "not EIT's text" in found.report()


def test_tr3_mccormac_and_brown():
    found = solve(**ACI, b=350, h=650, d=584.6, x0=257.3, y0=557.3, Tu=30, Vu=190)
    has(found, At_over_s=0.391, Al=637, s_max=204, phiTth=8.52, v=1.679, v_max=3.294, Vc=184.1)
    has(found, A_over_s=1.064, Al_min=567)


def test_tr4_a_spandrel_passes_only_if_it_can_shed_its_torque():
    found = solve(**SPANDREL, kind="compatibility")
    has(found, Acp=247_500, pcp=2700, phiTth=7.47, Tu_design=29.71, v=2.382, At_over_s=0.518, A_over_s=1.275)
    has(found, s=123, Al=746, Al_min=564)
    refused = solve(**SPANDREL, kind="equilibrium")
    has(refused, v=3.450, v_max=3.294)
    assert found.verdict.startswith("Cracking leaves") and "Enlarge the section" in refused.verdict


def test_u8_the_tube_of_eurocode_2():
    has(solve(**EURO, Tu=40, Vu=0), t_ef=100, TRd_max=84.48, At_over_s=0.575, Al=690.0)


def test_eurocode_2_takes_one_angle_for_both_and_adds_their_shares():
    # cot θ = 2: sin 2θ = 0.8; VRd,max = 300 × 405 × 0.528 × 20/2.5; Asw/s = 150,000/(405 × 434.8 × 2)
    found = solve(**EURO, Tu=40, Vu=150, theta=26.565)
    has(found, TRd_max=67.58, VRd_max=513.2, eta_max=0.8842, At_over_s=0.2875, Av_over_s=0.4259, Al=1380)


def test_eurocode_2_needs_only_the_minimum_when_uncracked_or_for_compatibility():
    # TRd,c = 2 × 80,000 × 100 × 1.352; VRd,c = 0.4125 × 135,000; u/8 = 200
    has(solve(**EURO, Tu=10, Vu=20), Tcr=21.63, eta_c=0.8215, Al=0, spacing=200)
    has(solve(**EURO, Tu=60, Vu=20, kind="compatibility"), Tu_design=0, Al=0, spacing=200)


def test_a_hollow_section_adds_its_stresses():
    # Ag = 3,300; Aoh = 3,500; ph = 240; Aoh/ph = 14.58; vV = 20,000/(30 × 74); vT = 1.5e6 × 240/(1.7 × 3,500²)
    box = {"b": 60, "h": 80, "d": 74, "x0": 50, "y0": 70, "fc": 280, "Tu": 15, "Vu": 20}
    has(solve(**box, wall=15), v=9.009 + 17.29, Tth=1.790)
    has(solve(**box, wall=12), vT=21.01)  # 1.5e6/(1.7 × 3,500 × 12)


def test_a_hollow_sections_wall_holds_half_of_the_tube_and_covers_the_cage():
    # 0.5 × Aoh/ph = 7.29, inside a stirrup that is 5 from the face. The cage reaches 5 + 0.5 + 1.2 in.
    box, torque = TorsionSection(b=60, h=80, x0=50, y0=70, fc=280, wall=12.4), Torque(Tu=6)
    assert not failed(box, torque) and failed(box.changed(wall=12.2), torque) == {"wall_inside"}
    assert failed(box.changed(wall=6.8), torque, "ec2") == {"wall"}


def test_the_tube_of_eurocode_2_lies_inside_a_narrow_stirrup():
    # The bars' centres are (300 − 180)/2 + 5 from the sides, so t = 130 and Ak = 170 × 370.
    has(solve(**EURO, x0=180, y0=410, Tu=40, Vu=0), t_ef=130, Ak=62_900)
    narrow = TorsionSection(b=60, h=50, x0=10, y0=41, fc=300)
    assert "tube" in failed(narrow, Torque(Tu=12), "ec2")


def test_the_inch_pound_edition_and_the_lower_phi():
    # 12 × 24 in, 4,000 psi: Tcr = 4 × 63.25 × 288²/72 lb·in; v_max = 0.75 × 10 × 63.25
    us = {"b": 12, "h": 24, "d": 21.5, "fc": 4000, "Tu": 20, "Vu": 30, "units": "us"}
    has(solve(**us, code="aci318-19,us,inch-pound"), Tcr=24.29, phiTth=4.554, v_max=474.3)
    has(solve(**THAI, Tu=3.3, code="eit-2021,not-stated"), At_over_s=0.0499 * 0.85 / 0.70)


def test_inner_legs_carry_shear_alone():
    # At/s = 0.04991; Av/s = (25,000/0.85 − 14,367)/(4,000 × 54) = 0.06965
    has(solve(**THAI, Tu=3.3, Vu=25, legs=4), s=0.7854 / (0.04991 + 0.06965 / 4))


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"s": 15}, "stirrups"),
        ({"s": 20, "bar": "DB16", "x0": 20, "y0": 50}, "stirrup_spacing"),
        ({"theta": 29}, "angle"),
        ({"x0": 27}, "cover"),
        ({"d": 56}, "depth"),
        ({"s": 3}, "stirrup_gap"),
    ],
)
def test_what_is_unsafe_or_unbuildable_fails(change, check):
    assert failed(TorsionSection(**{**THAI, **change}), Torque(Tu=3.3, Vu=13.5)) == {check}


@pytest.mark.parametrize(
    "change", [{"x0": 30}, {"y0": 3}, {"wall": 15}, {"sides": 1}, {"sides": 1, "hf": 60}, {"d": 60}]
)
def test_an_impossible_section_is_refused(change):
    with pytest.raises(rcteach.InputError):
        design_torsion(TorsionSection(**{**THAI, **change}), Torque(Tu=3.3))


@pytest.mark.parametrize("spec", CODES)
def test_each_design_carries_its_torque_and_its_truss_is_in_equilibrium(spec):
    rng, code, built = random.Random(spec), codes.find(spec), 0
    for _turn in range(60):
        b, h, theta = rng.uniform(250, 450), rng.uniform(500, 900), rng.uniform(*code.torsion.angles)
        section = TorsionSection(b=b, h=h, fc=rng.uniform(21, 45), theta=theta, bar="DB12", units=NMM)
        torque = Torque(Tu=rng.uniform(0.2, 0.8) * b * b * h, Vu=rng.uniform(0, 0.9) * b * h, units=NMM)
        found = design_torsion(section, torque, code=code)
        if not (found.ok and found.Tu):
            continue
        built += 1
        result = {name: value.value for name, value in found.record.results.items()}
        assert result["resistance"] >= found.Tu * (1 - 1e-9) and len(set(found.ring.places())) == found.ring.count
        assert max(found.ring.pitches) <= code.torsion.bars_apart + 1e-6
        flow = found.Tu / code.shear.factor / (2 * result.get("Ao", result.get("Ak")))
        slope, round_it = math.tan(math.radians(theta)), result.get("ph", result.get("uk"))
        assert result["At_over_s"] * result["fyt_counted"] == approx(flow * slope)
        assert result.get("Al_strength", found.Al) * result["fy_counted"] == approx(flow * round_it / slope)
        assert design_torsion(section.changed(s=found.s), torque.changed(Tu=-torque.Tu), code=code).ok
        assert "stirrups" in failed(section.changed(s=1.02 * result["s"]), torque, code)
    assert built > 25
