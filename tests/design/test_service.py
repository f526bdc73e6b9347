"""Beams in service, with no lab. V1 is a recomputed example: a 7 m span with 3DB25 under 2 t/m."""

import random

import pytest
from pytest import approx

import rcteach
from rcteach import InputError
from rcteach.codes import CODES
from rcteach.design.flexure.check import UniformLoad
from rcteach.design.flexure.section import BeamSection
from rcteach.design.service.cracks import ServiceMoment, check_cracks
from rcteach.design.service.deflection import InService, check_deflection

V1 = {"b": 30, "h": 50, "d": 44, "bars": "3DB25", "fc": 240, "fy": 4000}
LOAD = UniformLoad(L="7 m", wD=1.2, wL=0.8)
BOTH = ["eit", "aci318-19"]


def section(**changes):
    return BeamSection(**V1 | changes)


def failed(found):
    return [check.name for check in found.checks if not check.ok]


def check(found, name):
    return next(each for each in found.checks if each.name == name)


def test_v1_deflection():
    found = check_deflection(section(), LOAD)
    assert [found[name] for name in ("Ma", "Mcr", "Icr", "Ie", "fs")] == approx(
        [12.25, 3.873, 141_500, 146_900, 2144], 4e-4
    )
    # Under the dead load Ie = 166,557 cm⁴ and Δ = 9.629 mm, which time adds twice over.
    assert (found.immediate, found.live, found.long_term) == approx((18.19, 8.561, 19.258), rel=3e-4)
    assert (found.total, found.after_partitions, found.h_min) == approx((37.45, 27.82, 425), rel=3e-4)
    assert found.ok and found.utilisation == approx(27.82 / (7000 / 240), rel=3e-4)


def test_fragile_partitions_fail_however_early_the_beam_is_looked_at():
    assert failed(check_deflection(section(), LOAD, InService(partitions="fragile"))) == ["after_partitions"]
    young = check_deflection(section(), LOAD, InService(partitions="fragile", t=1))
    assert failed(young) == ["lifetime"] and young.utilisation == approx(27.82 / (7000 / 480), rel=3e-4)


def test_a_tip_load_on_an_uncracked_cantilever():
    # P·L³/(3·Ec·Ig) = 500 × 400³/(3 × 233,928 × 312,500) cm
    found = check_deflection(section(), UniformLoad(L=400, support="cantilever"), InService(P=0.5, sustained="50%"))
    assert (found.immediate, found.long_term) == approx((1.4591, 1.4591), rel=1e-4)


def test_aci_318_19_has_its_own_stiffness_and_clause():
    # Icr = 1.4093e9; Ie = Icr/(1 − (25.833/90)² × (1 − Icr/3.125e9)) = 1.4761e9
    beam = BeamSection(b=300, h=500, d=440, As=1500, fc=25, fy=420, units="si")
    found = check_deflection(beam, UniformLoad(L=6000, wD=10, wL=10, units="si"), code="aci318-19")
    assert found["immediate"] == approx(9.730, rel=1e-4) and check(found, "live").clause == "ACI 318-19 §24.2"


def test_shrinkage_by_branson():
    # εsh = 0.0006 × 365/400; φ = 0.7 × (εsh/50) × ∛1.1156 = 7.950e-6 per cm
    found = check_deflection(section(fc=280), LOAD, InService(t=12, method="branson", eps_sh_u=0.0006))
    assert found["shrinkage"] == approx(0.125 * 7.950e-6 * 700**2, rel=2e-4)


def test_a_stiff_beam_that_is_too_weak_fails_with_its_utilisation():
    found = check_deflection(section(), UniformLoad(L=400, wD=6, wL=3))  # Mu = 27 t·m, and φMn = 20.775
    assert failed(found) == ["strength"] and found.utilisation == approx(27 / 20.775, rel=1e-4)


def test_the_depth_grows_to_hold_the_bars_and_the_cover_decides_whether_they_fit():
    assert check_deflection(section(h=None), LOAD)["Ig"] == approx(30 * 50.25**3 / 12)  # 44 + 4 + 1 + 1.25
    narrow = {"b": 16, "bars": "2DB20"}  # they need 2 × (cover + 1) + 6.5 cm
    load = UniformLoad(L=300, wD=1)
    assert failed(check_deflection(section(**narrow), load)) == ["bars_fit"]
    assert check_deflection(section(**narrow, cover=3.5), load).ok


def test_v1_cracks():
    found = check_cracks(section(), ServiceMoment(Ma=12.25))
    assert (found["fs"], found["beta"], found.w_gergely_lutz) == approx((2144, 1.211, 0.251), rel=2e-3)
    assert found.w_mc90 == approx(162.24 * (1.0510e-3 - 0.38 * 3.948e-4), rel=3e-4)
    assert found.ok and found.controlled and found.utilisation == approx(2144 * 720 ** (1 / 3) / 31_300, rel=3e-4)
    assert check_cracks(section(), ServiceMoment(fs=2144))["Ma"] == approx(12.25, rel=3e-4)


def test_each_code_applies_its_own_rule_and_no_other():
    wide = BeamSection(b=500, d=534, bars="2DB32", fc=28, fy=420, units="si")  # s = 368 mm; dc = 66 mm; cc = 50 mm
    load = ServiceMoment(fs=280, exposure="outdoors", units="si")
    eit, aci = (check_cracks(wide, load, code=code) for code in BOTH)
    z = 280 / 0.0980665 * (6.6 * 330) ** (1 / 3)
    assert [check(found, "code").utilisation for found in (eit, aci)] == approx([z / 26_000, 368 / 255], rel=1e-4)
    assert failed(eit) == failed(aci) == ["code"] and not eit.controlled
    assert "s_max" not in eit.record.results and "z_max" not in aci.record.results
    (inch_pound,) = CODES["aci318-19"].printings  # 15 × 40,000/40,610.6 in − 2.5 × 50 mm
    assert check_cracks(wide, load, code=inch_pound)["s_max"] == approx(250.27, rel=1e-4)


@pytest.mark.parametrize("code", BOTH)
def test_any_beam_agrees_with_the_labs_and_gains_from_top_steel(code):
    r = random.Random(3)
    for _ in range(10):
        d = r.uniform(45, 70)
        sizes = {"b": r.uniform(35, 50), "d": d, "h": d + 7, "bars": "4DB25", "fc": r.uniform(210, 400), "fy": 4000}
        loads = {"L": r.uniform(600, 800), "wD": r.uniform(1, 1.5), "wL": r.uniform(0.5, 1)}
        beam, load = BeamSection(**sizes), UniformLoad(**loads)
        found = check_deflection(beam, load, code=code)
        assert found["total"] == approx(rcteach.solve("deflection", **sizes, **loads, code=code)["total"])
        moment = ServiceMoment(Ma=found["Ma"])
        cracks, lab = (
            check_cracks(beam, moment, code=code),
            rcteach.solve("crack-width", **sizes, Ma=found["Ma"], code=code),
        )
        assert [cracks[name] for name in ("fs", "w_mc90")] == approx([found["fs"], lab["w_mc90"]])
        stiffened = BeamSection(**sizes, As_top=10)
        assert check_deflection(stiffened, load, code=code).long_term < found.long_term
        assert check_cracks(stiffened, moment, code=code)["c"] < cracks["c"]


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: check_deflection(section(bf=90, hf=45), LOAD), "too thick a flange"),
        (lambda: check_cracks(section(bf=90, hf=10), ServiceMoment(Ma=10)), "no account of bf"),
        (lambda: check_cracks(section(bars=None, As=14), ServiceMoment(Ma=10)), "give bars"),
        (lambda: check_cracks(section(b=12), ServiceMoment(Ma=1)), "do not fit"),
        (lambda: check_cracks(section(h=45), ServiceMoment(Ma=10)), "stick out"),
        (lambda: check_cracks(section(), ServiceMoment(Ma=40)), "yields"),
        (lambda: ServiceMoment(), "exactly one of"),
        (lambda: ServiceMoment(Ma=10, fs=2000), "exactly one of"),
        (lambda: check_deflection(section(), LOAD, InService(eps_sh_u=0.0005)), "no account of eps_sh_u"),
        (lambda: InService(sustained=1.5), "sustained must lie between"),
    ],
)
def test_what_cannot_be_taken_account_of_is_refused(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()
