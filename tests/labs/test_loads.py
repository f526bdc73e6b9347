import random
from statistics import NormalDist

import numpy as np
import pytest
from pytest import approx

import rcteach
from rcteach import codes


def test_CB1_a_panels_load_on_its_beams():
    found = rcteach.solve("load-path", S="4 m", L="5 m", wD=388, wL=300)
    assert [found[name] for name in ("wu", "w_short", "w_long", "W_short", "W_long")] == approx(
        [1053, 1.404, 1.657, 4.213, 6.319], rel=1e-3
    )


@pytest.mark.parametrize("code", codes.CODES)
def test_the_beams_and_the_column_carry_the_whole_panel_either_way_round(code):
    rng = random.Random(code)
    for _ in range(20):
        a, b, floors = rng.uniform(2, 7), rng.uniform(2, 10), rng.randint(1, 8)
        one, turned = (
            rcteach.solve("load-path", code=code, units="si", S=f"{S} m", L=f"{L} m", floors=floors)
            for S, L in ((a, b), (b, a))
        )
        assert 2 * (one["W_short"] + one["W_long"]) == approx(one["wu"] * a * b) == one["Pu"] / floors
        assert one.results == turned.results


@pytest.mark.parametrize(("code", "Mn"), [("eit", 15.2 / 0.9), ("aci318-19", 13.6 / 0.9), ("ec2", 14.1 * 1.15)])
def test_the_chance_of_failure_by_hand_and_by_sampling(code, Mn):
    found = rcteach.solve("safety", code=code, MD=6, ML=4)
    beta = (1.05 * Mn - 10.3) / ((0.11 * 1.05 * Mn) ** 2 + 0.63**2 + 1.0**2) ** 0.5
    assert (found["Mn"], found["beta"], found["pf"]) == approx((Mn, beta, NormalDist().cdf(-beta)))
    normal = np.random.default_rng(1).normal
    failed = normal(0.7 * 1.05 * Mn, 0.11 * 0.7 * 1.05 * Mn, 200_000) < normal(6.3, 0.63, 200_000) + normal(
        4, 1, 200_000
    )
    weak = rcteach.solve("safety", code=code, MD=6, ML=4, provided="70%")
    assert weak["pf"] == approx(failed.mean(), rel=0.03) and not weak.checks[0]["ok"]
