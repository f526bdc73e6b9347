"""Today's Thai rules, against hand calculations in kgf and cm."""

import math
import random

import pytest
from pytest import approx

import rcteach
from rcteach import design
from rcteach.codes import CODES, choose_code
from rcteach.codes.anchorage import Embedded
from rcteach.codes.topics.shear import Web
from rcteach.core.record import QUIET
from rcteach.core.units import FLOOR_LOAD, KGF, KSC

STATED, NOT_STATED = CODES["eit-2021"], choose_code("eit-2021", control="not-stated")


def solve(lab, **inputs):
    return rcteach.solve(lab, code="eit-2021", **inputs)


def values(found, *names):
    return [found[name] for name in names]


def failing(found):
    return {check.name for check in found.checks if not check.ok}


def test_a_beam_between_the_two_strains_is_allowed_with_a_lower_phi():
    beam = design.BeamSection(b=30, d=44, h=52, bars="3DB32", fc=240, fy=4000)
    found = design.check_flexure(beam, code=STATED)
    assert values(found, "eps_t", "phi", "Mn", "phiMn") == approx([0.004115, 0.841, 34.86, 29.31], rel=5e-4)
    assert found.ok and found["rho_max"] == approx(0.85 * 0.85 * 0.06 * 3 / 7)
    assert found["rho_b"] == approx(0.85 * 0.85 * 0.06 * 0.6)
    assert failing(design.check_flexure(beam.changed(bars=None, As=24.7), code=STATED)) == {"rho_max"}
    assert design.check_flexure(beam, code=NOT_STATED)["phi"] == approx(0.60 + 0.15 * 2.115 / 3, rel=1e-4)


@pytest.mark.parametrize("code", [STATED, NOT_STATED], ids=repr)
def test_the_steel_that_a_design_asks_for_is_strong_enough(code):
    rng, designed = random.Random(1), 0
    for _ in range(40):
        size = {"b": 40, "d": rng.uniform(40, 70), "fc": rng.choice([180, 240, 350]), "fy": rng.choice([3000, 5000])}
        Mu = rng.uniform(0.10, 0.24) * size["fc"] * 40 * size["d"] ** 2 / 1e5
        found = design.design_flexure(design.BeamBrief(**size), design.Forces(Mu=Mu), code=code)
        if found.bars:
            assert design.check_flexure(design.BeamSection(**size, As=found["As"]), code=code)["phiMn"] > 0.999 * Mu
            designed += 1
    assert designed > 10


def test_stirrups():
    found = solve("stirrups", b=30, d=54, fc=350, bar="RB9", legs=2, fy=2400, Vu=25)
    assert values(found, "Vc", "s", "s_minimum_steel") == approx([16.06, 12.35, 27.20], rel=5e-4)
    assert found["Vs_max"] == approx(2.2 * 350**0.5 * 30 * 54 / 1e3)


def test_strong_concrete_counts_in_full_only_with_stirrups_and_a_shallow_beam_needs_none():
    web, rules = Web(b=300, d=200, h=250, fc=900 * KSC, rho=0.01), STATED.shear
    assert rules.concrete(QUIET, web, title="") == approx(0.53 * 30 * 600 * KGF)
    assert rules.plain(QUIET, web).free == approx(0.85 * 0.53 * 27 * 600 * KGF)


def test_anchorage():
    bar = {"bar": "DB25", "fc": 280, "fy": 4000}
    assert solve("development", **bar)["ld"] == approx(112.8, rel=5e-4)
    assert solve("development", **bar, anchor="lap")["lap"] == approx(146.6, rel=5e-4)
    assert solve("development", **bar, anchor="hook90")["ldh"] == approx(44.93, rel=5e-4)
    assert solve("development", **bar, anchor="hook90", cover=6.5, tied="yes")["ldh"] == approx(25.16, rel=5e-4)
    small = Embedded(db=20, fc=280 * KSC, fy=4000 * KSC, cover=30, spacing=100, method="general")
    assert STATED.bond.straight(small) == approx(10 * 4000 * 0.8 * 2 / (3.5 * 280**0.5 * 2))


def test_wind():
    loads = {"PD": 108, "PL": 35, "PW": 90}
    assert STATED.columns.Pu(PD=108, PL=35) == approx(210.7)
    assert STATED.columns.with_wind(QUIET, **loads) == approx((302.0, -46.8), rel=5e-4)
    assert CODES["eit"].columns.with_wind(QUIET, **loads) == approx((272.8, -19.8), rel=5e-4)


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_the_combinations_agree_with_the_formulas(code):
    combinations = code.loads.combinations
    for D, L in ((108, 35), (100, 2)):
        assert max(each.of(D=D, L=L) for each in combinations) == approx(code.loads.wu(wD=D, wL=L))
    if code.covers("columns"):
        found = [each.of(D=108, L=35, W=W) for each in combinations for W in (90, -90)]
        assert (max(found), min(found)) == approx(code.columns.with_wind(QUIET, PD=108, PL=35, PW=90))


def test_live_loads_and_their_reduction():
    uses, unit = STATED.loads.occupancies, FLOOR_LOAD.kgf.size
    assert (uses["office"].wL / unit, uses["office"].halls / unit, uses["roof"].wL / unit) == approx((250, 300, 50))
    assert [uses["office"].counted(n) for n in range(1, 9)] == approx([1, 1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.5])
    assert {id for id, use in uses.items() if use.counted(8) < 1} == {"house", "flat", "office", "retail"}


@pytest.mark.parametrize(
    ("code", "bending", "shear", "spiral", "tied"),
    [(STATED, 0.90, 0.85, 0.75, 0.70), (NOT_STATED, 0.75, 0.70, 0.625, 0.60)],
    ids=repr,
)
def test_each_set_of_phi(code, bending, shear, spiral, tied):
    column = design.ColumnSection(b=40, h=40, fc=150, fy=4000, bars="4DB25")
    Ast = math.pi * 2.5**2
    Po = (0.85 * 150 * (1600 - Ast) + 4000 * Ast) / 1e3
    found = design.check_column(column, design.Forces(Pu=1, Mu=5), code=code)
    assert values(found, "phi_load", "phiPn_max") == approx([bending, 0.8 * tied * Po])
    assert code.columns.compression_factor("spiral") == spiral
    assert code.columns.tension_resistance(QUIET, h=400, fy=400, rho_t=0.01) == approx(bending * 640e3)
    assert [code.flexure.factor(eps_t=eps, eps_y=0.002) for eps in (0.001, 0.01)] == [tied, bending]
    rules = code.strut_and_tie
    assert code.shear.factor == rules.safety.phi == rules.strengths["aci"].safety.phi == shear


def test_without_quality_control_the_concrete_counts_for_less_and_the_cover_is_more():
    beam = design.BeamSection(b=30, d=44, h=50, bars="3DB16", fc=150, fy=4000)
    assert design.check_flexure(beam, code=NOT_STATED).ok
    assert failing(design.check_flexure(beam, code=STATED)) == {"fc_min"}
    assert failing(design.check_flexure(beam.changed(fc=240), code=NOT_STATED)) == {"fc_max"}
    assert NOT_STATED.detailing.least_cover["indoors"][0] == approx(36)
    assert NOT_STATED.using(bars="us").for_exercises is STATED.using(bars="us")


def test_ties_struts_and_depths():
    assert [STATED.columns.least_tie(db) for db in (12, 20, 28, 32)] == [6, 9, 10, 12]
    assert STATED.columns.least_spiral(12) == 9
    plain = STATED.strut_and_tie.strengths["aci"](fc=24, web_steel=False)
    assert plain.strut(QUIET, theta=45, eps_s=0.002) == approx(0.85 * 0.60 * 24)
    assert [solve("deflection", L=640, fy=fy)["h_min"] for fy in (4000, 2800)] == approx([40, 32])


def test_single_curvature_is_positive():
    rules = STATED.slenderness
    assert [rules.braced_limit(M1_over_M2=ratio) for ratio in (0.5, -1)] == [28, 40]
    assert (rules.magnifier.single_curvature, rules.magnifier.Cm(M1_over_M2=-1)) == (1, approx(0.2))
