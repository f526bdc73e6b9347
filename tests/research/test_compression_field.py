import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcteach.core.formula import cot, tan
from rcteach.research import general_shear
from rcteach.research.compression_field import ShearPanel, state, trace
from rcteach.research.data import load
from rcteach.research.datasets import DATASETS
from rcteach.research.general_shear import Beam, csa, mc2010
from rcteach.research.shear import FAILURE
from rcteach.research.statistics import summarise

PV20 = ShearPanel(fc=19.6, eps_c=0.0018, ag=6, sx=50, sy=50, rho_x=0.0179, fy_x=460, rho_y=0.0089, fy_y=297)
PV6 = replace(PV20, fc=29.8, eps_c=0.0025, fy_x=266, rho_y=0.0179, fy_y=266)
STIRRUPS = Beam(b=300, d=540, h=600, As=4000, a=1800, fc=30, rfy=157 * 400 / (300 * 200))


def kN(found):
    return found.V / 1000


def plain(d, rho=0.01, **more):
    return Beam(**{"b": 300, "d": d, "h": 1.1 * d, "As": rho * 300 * d, "a": 3 * d, "fc": 30, **more})


def test_sf7_the_panel_pv20():
    found, part_way = trace(PV20), state(PV20, 0.002)
    assert found.cracking.v == approx(1.46, abs=0.005)
    assert (part_way.v, part_way.theta, part_way.gamma) == approx((2.856, 41.30, 0.002277), rel=3e-4)
    assert found.strength == approx(4.355, abs=0.002)
    assert (found.peak.eps_1, found.peak.theta) == (approx(0.0073, abs=2e-4), approx(35.8, abs=0.1))
    assert found.peak.fsy == 297 and found.peak.fsx < 460 and found.mode == "crushing"


@pytest.mark.parametrize(
    ("change", "strength"),
    [({"softening": False}, 4.726), ({"tension": False}, 3.843), ({"sx": 300, "sy": 300}, 4.120)],
)
def test_sf7_each_part_of_the_theory_moves_the_strength(change, strength):
    assert trace(replace(PV20, **change)).strength == approx(strength, abs=0.004)


def test_wide_cracks_slip_and_light_bars_are_weaker_than_the_concrete():
    assert trace(replace(PV20, sx=300, sy=300)).mode == "slip"
    light = trace(replace(PV20, rho_x=0.001, rho_y=0.001))
    assert (light.mode, light.strength) == ("cracking", approx(0.33 * 19.6**0.5, rel=1e-3))


def test_only_the_crack_check_keeps_a_panel_within_the_strength_of_its_bars():
    assert (trace(PV6).strength, trace(PV6).mode) == (approx(4.761, abs=0.001), "yielding")
    assert trace(replace(PV6, crack_check=False)).strength == approx(5.55, abs=0.01)
    assert trace(replace(PV20, crack_check=False)).strength == approx(trace(PV20).strength)


def test_any_panel_is_in_equilibrium_and_the_same_when_turned():
    rng = random.Random(5)
    for _turn in range(8):
        bars = [(10 ** rng.uniform(-3, -1.2), rng.uniform(240, 600)) for _way in "xy"]
        concrete = replace(PV20, fc=rng.uniform(15, 90), sx=(gap := rng.uniform(30, 600)), sy=gap)
        panel, turned = (replace(concrete, rho_x=x[0], fy_x=x[1], rho_y=y[0], fy_y=y[1]) for x, y in (bars, bars[::-1]))
        found = trace(panel).states
        assert panel.rho_x * found.fsx + found.f1 == approx(found.v * cot(found.theta), rel=1e-5)
        assert panel.rho_y * found.fsy + found.f1 == approx(found.v * tan(found.theta), rel=1e-5)
        yielded = (panel.rho_x * panel.fy_x * tan(found.theta) + panel.rho_y * panel.fy_y * cot(found.theta)) / 2
        assert (found.v <= yielded * (1 + 1e-6))[2:].all()  # no crack carries more than its bars can
        assert state(panel, found.eps_1[80]) == approx(found.at(80), rel=1e-5, abs=1e-9)
        assert trace(turned).states.theta == approx(90 - found.theta, abs=1e-3)


def test_sf8_the_size_and_strain_effects():
    beams = plain(np.array([250.0, 1000.0, 2000.0]))
    assert kN(csa(beams)) == approx([71.57, 214.0, 326.8], rel=3e-4)
    assert kN(mc2010(beams)) == approx([72.53, 222.0, 344.4], rel=3e-4)
    assert (csa(plain(1000)).eps_x, csa(plain(1000)).beta) == approx((0.000594, 0.1447), rel=1e-3)
    assert kN(csa(plain(1000, rho=0.02))) == approx(261.9, rel=3e-4)


def test_sf9_a_beam_with_stirrups():
    found, third = csa(STIRRUPS), mc2010(STIRRUPS)
    assert (found.eps_x, found.theta, found.Vc, found.V) == approx((0.000836, 34.85, 141.8e3, 360.9e3), rel=6e-4)
    assert (third.theta, third.Vc, third.V) == approx((28.57, 89.75e3, 370.0e3), rel=3e-4)
    assert kN(mc2010(STIRRUPS, level=2)) == approx(300.2, rel=3e-4)


def test_sf10_csa_against_the_tests():
    tests = load("shear_no_stirrups")
    found = summarise(tests.vu, FAILURE["csa"](**tests.columns))
    assert (found.n, found.mean, found.cov) == (43, approx(1.47, abs=0.005), approx(0.200, abs=0.001))
    compared = DATASETS["shear"].compare(tests).models
    assert compared["csa"] == found and compared["mc2010"].n == 43


def test_the_limits_of_csa_by_hand():
    assert kN(csa(replace(STIRRUPS, rfy=20.0))) == approx(0.25 * 30 * 300 * 0.486)
    assert plain(1000, h=1500).dv == approx(1080)
    assert plain(1000, fc=np.array([60, 65, 70])).csa_sze == approx([900, 1260, 2100])
    assert plain(1000, ag=40).csa_sze == approx(765)
    assert plain(1000, fc=25, rfy=np.array([0.29, 0.3])).csa_sze == approx([900, 300])
    # At εx = 0.003, β is 0.4/5.5 × 1300/3100, and √f′c stops at 8.
    assert kN(csa(plain(1000, rho=1e-4, fc=100, ag=0))) == approx(0.4 / 5.5 * 1300 / 3100 * 8 * 300 * 0.9)
    # A short span is strained as if M were V·dv, so that εx = V/(Es·As).
    short = csa(plain(1000, a=1000))
    assert short.eps_x == approx(short.V / (200_000 * 3000))


def test_flexure_by_hand():
    # α1 = 0.805 and β1 = 0.895. The block is 220.8 mm deep; with 12,000 mm² the bars stay elastic, and c is 410.2 mm.
    assert general_shear.flexural_strength(STIRRUPS, 400) == approx(1.6e6 * (540 - 110.4), rel=1e-3)
    heavy = general_shear.flexural_strength(replace(STIRRUPS, As=12_000), 400)
    assert heavy == approx(6484 * 410.2 * (540 - 0.895 * 410.2 / 2), rel=1e-3)


def test_mc2010_is_outside_its_range_with_light_stirrups():
    beam = {"fc": 25.0, "rho": 0.02, "a_over_d": 3.0, "d": 500.0}
    assert list(FAILURE["mc2010"].inside(**beam, rfy=np.array([0, 0.39, 0.41]))) == [True, False, True]
    assert FAILURE["mc2010"].why_outside(**beam, rfy=0.39) and not FAILURE["csa"].why_outside(**beam, rfy=0.1)


def test_mc2010_agrees_with_structuralcodes():
    peer = pytest.importorskip("structuralcodes.codes.mc2010")
    rng = random.Random(2010)
    for turn in range(40):
        d, fc, ag = rng.uniform(200, 2000), rng.uniform(20, 100), rng.uniform(8, 32)
        rfy = rng.uniform(0.8, 8) if turn % 2 else 0.0
        beam = plain(d, rng.uniform(0.02, 0.04), a=rng.uniform(1.5, 4) * d, fc=fc, ag=ag, rfy=rfy)
        found, z = mc2010(beam), 0.9 * d
        loads = peer.create_load_dict(Med=found.V * (beam.a - z), Ved=found.V, Ned=0, delta_e=0)
        web = {"fck": fc, "z": z, "bw": 300, "E_s": 200_000, "As": beam.As, "loads": loads, "gamma_c": 1}
        if rfy:  # its v_rd divides the stirrups' share by γs twice, so the shares are added here
            theta = 20 + 10_000 * peer.epsilon_x(200_000, beam.As, z, loads)
            Vs = peer.v_rds(asw=rfy * 300, sw=500, z=z, f_ywk=500, theta=theta, gamma_s=1)
            expected = min(peer.v_rdc_approx3(approx_lvl=3, **web) + Vs, peer.v_rd_max_approx3(**web))
        else:
            expected = peer.v_rdc_approx2(dg=ag, **web)
        assert kN(found) == approx(expected / 1000, rel=1e-6)
