"""Deflection and cracks under Eurocode 2, and the stiffness of a T."""

import random

import pytest
from pytest import approx

import rcteach
from rcteach import codes
from rcteach.design import BeamSection, InService, ServiceMoment, UniformLoad, check_cracks, check_deflection
from rcteach.design.service.section import as_analysed

BEAM = BeamSection(b=300, h=500, d=450, bars="4DB20", fc=30, fy=500, cover=30, units="si")
LOAD = UniformLoad(L="6m", wD=120 * 8 / 36, wL=0, units="si")


def sag(use=None, load=LOAD, section=BEAM):
    return check_deflection(section, load, use, code="ec2")


def test_the_checked_beam():
    cracks, found = check_cracks(BEAM, ServiceMoment(Ma=120, units="si"), code="ec2"), sag()
    assert (cracks["fs"], cracks["sr_max"], cracks["wk"]) == approx((234.5, 236.6, 0.2285), rel=3e-4)
    assert (found["zeta"], found["quasi_permanent"], found["l_over_d_basic"]) == approx(
        (0.9545, 18.16, 15.83), rel=4e-4
    )
    assert sag(InService(eps_sh_u=0)).total == approx(18.16, rel=4e-4)
    # x 196.9: 0.0004 × 18.27 × (0.9545 × 318,100/2.234e9 + 0.0455 × 251,300/3.125e9) × 6,000²/8
    assert found["shrinkage"] == approx(4.59, abs=0.01)
    assert "φ" not in found.report() + cracks.report()


def test_the_limits_are_on_the_load_that_stays():
    mixed = UniformLoad(L="6m", wD=120 * 8 / 36 - 3, wL=10, units="si")
    found = sag(InService(partitions="fragile"), mixed)
    assert found["quasi_permanent"] == approx(18.16, rel=4e-4) and found.total == approx(18.16 + 4.59, abs=0.02)
    assert {name: limit.N for name, limit in found.limits.items()} == {"total": 250, "after_partitions": 500}
    assert sag(InService(sustained=0), mixed).total < found.total


def test_it_grows_with_time_and_is_judged_at_the_end():
    totals = [sag(InService(t=t)).total for t in (0, 1, 12, 60, 120)]
    assert totals[0] == approx(sag().immediate) and totals == sorted(totals) and totals[-1] == totals[-2]
    assert [check.name for check in sag(InService(t=0, creep=4)).checks if not check.ok] == ["lifetime_total"]


def test_the_ratio_of_span_to_depth():
    rules, light = codes.find("ec2").serviceability, BEAM.changed(bars=None, rho=0.005)
    assert sag(section=light)["l_over_d"] == approx(20.52, abs=0.01)  # 11 + 9 + 17.53 × 0.09545^1.5
    beam = as_analysed(codes.find("ec2"), BEAM)
    spans = [rules.longest_span(beam, ends="both-ends", partitions=each) for each in ("sturdy", "fragile")]
    assert spans == approx([10_688, 8_650], rel=1e-3)


@pytest.mark.parametrize(("use", "code"), [({"method": "nilson"}, "ec2"), ({"creep": 2}, "eit")])
def test_a_foreign_method_is_refused(use, code):
    with pytest.raises(rcteach.InputError, match="takes no account"):
        check_deflection(BEAM, LOAD, InService(**use), code=code)


def test_a_flange():
    tee = BEAM.changed(bf=1000, hf=100)
    found = sag(section=tee)
    # The centroid is 186.4 down. Cracked, 500·x² = 7,654·(450 − x) puts the axis in the flange.
    assert (found["Ig"], found["Mcr"], found["c"], found["Icr"]) == approx((5.092e9, 47.03, 75.69, 1.217e9), rel=1e-3)
    hogging = sag(section=tee.changed(flange="tension"))
    assert (hogging["Mcr"], hogging["Icr"]) == approx((79.15, sag()["Icr"]), rel=1e-3)


def test_cracks_agree_with_structuralcodes():
    oracle, rng, far = pytest.importorskip("structuralcodes.codes.ec2_2004"), random.Random(11), set()
    for _ in range(60):
        b, h, fck, fs = rng.uniform(300, 700), rng.uniform(280, 950), rng.uniform(20, 90), rng.uniform(80, 400)
        count, db, edge, duration = (
            rng.randint(2, 3),
            rng.choice([16, 20, 25]),
            rng.uniform(45, 65),
            rng.choice(["long", "short"]),
        )
        section = BeamSection(b=b, h=h, d=h - edge, bars=f"{count}DB{db}", fc=fck, fy=500, units="si")
        found = check_cracks(section, ServiceMoment(fs=fs, duration=duration, units="si"), code="ec2")
        Ecm, fctm, x, cover = oracle.Ecm(oracle.fcm(fck)), oracle.fctm(fck), found["c"], edge - db / 2
        rho = found["As"] / (b * oracle.hc_eff(h, h - edge, x))
        far.add(wide := found["s"] > oracle.w_spacing(cover, db))
        sr = oracle.sr_max_far(h, x) if wide else oracle.sr_max_close(cover, db, rho, 0.8, 0.5, 3.4, 0.425)
        strain = oracle.eps_sm_eps_cm(fs, 200_000 / Ecm, rho, oracle.kt(duration), fctm, 200_000)
        assert (found["Ec"], found["wk"]) == approx((Ecm, oracle.wk(sr, strain)))
        assert found["As_min"] == approx(oracle.As_min(b * h / 2, 500, fctm, oracle.k(h), 0.4))
    assert far == {False, True}
