import math
import random

import numpy as np
import pytest
from pytest import approx

from rcteach import InputError, solve
from rcteach.labs import find
from rcteach.research.laws import LAWS
from tests.mechanics.oracle import peer

CURVES = [id for id, law in LAWS.items() if law.is_curve]


def beam(**inputs):
    return solve("moment-curvature", **inputs)


@pytest.mark.parametrize(
    ("law", "fy", "expected"),
    [
        ("kiatyuttachat", 4000, (6.71, 2.77, 1.57, 1)),
        ("kiatyuttachat", 5000, (6.25, 2.65, 1.54, 1)),
        ("collins", 4000, (6.35, 2.63, 1.52, 1)),
        ("collins", 5000, (5.98, 2.54, 1.50, 1)),
    ],
)
def test_f7_published_ductility(law, fy, expected):
    found = [beam(law=law, fc=1000, fy=fy, rho_over_rho_b=share)["ductility"] for share in (0.25, 0.5, 0.75, 1)]
    assert found == approx(expected, abs=0.006)


def test_three_eighths_of_balance_serves_only_to_twelve_depths():
    for fc, u in ((400, 4.22), (700, 4.11), (1000, 4.04)):
        stocky, slender = (beam(fc=fc, fy=4000, rho_over_rho_b=0.375, L_over_d=L) for L in (12, 13))
        assert stocky["ductility"] == approx(u, abs=0.006)
        assert "Ductile enough" in stocky.verdict and "Within 0.375·ρb, yet not" in slender.verdict


@pytest.mark.parametrize(("L_over_d", "needed", "share"), [(15, 4.75, 0.334), (20, 6, 0.277)])
def test_the_most_steel_that_meets_furlongs_demand(L_over_d, needed, share):
    found = beam(fc=700, fy=4000, L_over_d=L_over_d)
    assert (found["ductility_needed"], found["rho_over_rho_b_max"]) == approx((needed, share), abs=0.0006)


@pytest.mark.parametrize("law", CURVES)
def test_the_limit_gives_just_the_ductility_needed(law):
    rng = random.Random(law)
    for _ in range(4):
        case = {"law": law, "fc": rng.uniform(200, 1000), "fy": rng.uniform(2400, 5000), "L_over_d": rng.uniform(2, 40)}
        found = beam(**case, rho=beam(**case)["rho_max"] / 2)
        at_limit = beam(**case, rho_over_rho_b=found["rho_over_rho_b_max"])
        assert at_limit["ductility"] == approx(found["ductility_needed"], rel=1e-3)
        assert 1 <= found["deflection_ductility"] < found["ductility"]


def test_a_linear_law_by_transformed_sections():
    E, As, fr = 0.85 * 600 / 0.003, 0.015 * 30 * 44, 1.98 * math.sqrt(600)
    n, L = 2.04e6 / E, 660
    y = (1500 * 25 + (n - 1) * As * 44) / (1500 + (n - 1) * As)
    whole = 30 * 50**3 / 12 + 1500 * (y - 25) ** 2 + (n - 1) * As * (44 - y) ** 2
    c = 44 * (math.sqrt(2 * 0.015 * n + (0.015 * n) ** 2) - 0.015 * n)
    cracked = 30 * c**3 / 3 + n * As * (44 - c) ** 2
    Mcr, My = fr * whole / (50 - y), As * 4000 * (44 - c / 3)
    for loading, a in (("thirds", L / 3), ("midspan", L / 2)):
        start = a * Mcr / My
        sag = My / E * ((start**3 / whole + (a**3 - start**3) / cracked) / (3 * a) + (L**2 / 4 - a**2) / 2 / cracked)
        found = beam(law="triangle", fc=600, fy=4000, rho=0.015, b=30, d=44, L_over_d=15, loading=loading)
        assert [found[name] for name in ("Mcr", "My", "cy", "deflection_y")] == approx(
            [Mcr / 1e5, My / 1e5, c, sag], rel=1e-3
        )


def test_the_cracked_curve_agrees_with_concreteproperties():
    found = find("moment-curvature").run({"fc": 70.0, "rho_over_rho_b": 0.375}).model.member.response
    section, curve = found.section, found.curve
    theirs = peer(
        section.shape,
        [(0, *section.layers[0])],
        section.concrete,
        section.steel,
        (0, 250),
        eps=np.linspace(0, 0.003, 13),
    )
    first = curve.crushing.curvature / 20
    expected = theirs.moment_curvature_analysis(
        kappa0=first, kappa_inc=first, kappa_mult=2, kappa_inc_max=1, delta_m_min=9, delta_m_max=9, progress_bar=False
    )
    assert len(expected.kappa) >= 5
    assert expected.m_x == approx(np.interp(expected.kappa, curve.states.curvature, curve.states.M), rel=0.01)
    assert expected.kappa[-1] == approx(curve.crushing.curvature, rel=0.01)


def test_the_moving_point_passes_cracking_yield_and_crushing():
    for progress, name in ((15, "Mcr"), (45, "My"), (100, "Mn")):
        found = beam(progress=progress)
        assert found["M"] == approx(found[name], rel=1e-4)


def test_an_over_reinforced_beam_has_no_ductility():
    found = beam(rho_over_rho_b=1.2)
    assert found["ductility"] == 1 and "My" not in found.results and "brittle" in found.verdict


def test_the_old_least_steel_does_not_outlive_the_cracking_of_strong_concrete():
    found = beam(fc=900, fy=4000, rho=0.0035, d=44, h=50, rupture="carrasquillo")
    assert [check["name"] for check in found.checks if not check["ok"]] == ["rho_min", "cracking"]
    assert "falls at its first crack" in found.verdict and "deflection_u" not in found.results
    # EIT asks for ρ·fy = 24 ksc: Mn = 24 × (1 − 24/1,530) × 44², and Mcr = 93 × 50²/6
    assert found["reserve_at_rho_min"] == approx(45_735 / 38_750, rel=1e-4)


@pytest.mark.parametrize("law", ["aci", "Nedderman"])
def test_a_block_is_refused_with_the_reason(law):
    with pytest.raises(InputError, match="is a block.*choose from triangle"):
        beam(law=law)
