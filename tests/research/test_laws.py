import math

import numpy as np
import pytest
from pytest import approx

from rcteach.core.text import InputError, Reader
from rcteach.core.units import KSC
from rcteach.mechanics.materials import Steel
from rcteach.mechanics.section import Section
from rcteach.mechanics.shapes import Rectangle
from rcteach.research.laws import LAWS

F5 = {
    "kiatyuttachat": [(0.7465, 0.4288), (0.7484, 0.4093), (0.7180, 0.3881), (0.6763, 0.3769)],
    "collins": [(0.7993, 0.4220), (0.7025, 0.4065), (0.6337, 0.3714), (0.5797, 0.3445)],
    "muguruma": [(0.7031, 0.4148), (0.6534, 0.4013), (0.6197, 0.3882), (0.6004, 0.3784)],
    "mc90": [(0.8095, 0.4161), (0.8095, 0.4161), (0.7333, 0.3909)],
    "ns3473": [(0.8728, 0.4427), (0.8080, 0.4148), (0.7175, 0.3800)],
    "triangle": [(1 / 2, 1 / 3)] * 4,
    "nedderman": [(0.74, 0.37)] * 4,
    "aci": [(0.85, 0.425), (0.7643, 0.3821), (0.65, 0.325), (0.65, 0.325)],
}


def beam(law, fc, fy, share):
    steel = Steel(fy * KSC, 2.04e6 * KSC)
    area = share * LAWS[law].factors(fc * KSC).rho_b(steel) * 300 * 450
    return Section(Rectangle(300, 500), [(450, area)], LAWS[law].make(fc * KSC), steel)


@pytest.mark.parametrize("law", LAWS)
def test_f5_k1_and_k2(law):
    for fc, expected in zip((200, 400, 700, 1000), F5[law], strict=False):
        made = LAWS[law].make(fc * KSC)
        assert (made.k1, made.k2) == approx(expected, abs=0.001)


def test_other_published_factors():
    assert LAWS["ns3473"].factors(np.array([200, 400, 700]) * KSC).k3 == approx([0.84, 0.77, 0.688])
    assert LAWS["aci"].make(300 * KSC).k1 == approx(0.8357, abs=5e-5)
    assert LAWS["mc90"].make(700 * KSC).eps_u == approx(0.0025)
    assert LAWS["collins"].make(60, k3=0.7).stress(0.001) == approx(0.7 * LAWS["collins"].make(60).stress(0.001))


@pytest.mark.parametrize("law", LAWS)
def test_factors_over_an_array_match_a_plain_sum(law):
    fc = np.array([40, 100, 333, 875, 1250, 2000]) * KSC
    found, x = LAWS[law].factors(fc[LAWS[law].defined(fc)]), (np.arange(20_000) + 0.5) / 20_000
    for strength, k1, k2, k3, eps_u in zip(*found, strict=True):
        made = LAWS[law].make(strength)
        stress = made.stress(x * eps_u)
        assert (made.k3, made.eps_u) == approx((k3, eps_u))
        assert (k1, k2) == approx((stress.mean() / (k3 * strength), 1 - stress @ x / stress.sum()), abs=2e-4)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("fc", [200, 700, 1200])
def test_the_balanced_ratio_yields_as_it_crushes(law, fc):
    section = beam(law, fc, 4000, 1)
    assert section.ultimate().eps_t == approx(section.steel.eps_y, rel=1e-4)


@pytest.mark.parametrize(
    ("law", "fc", "words"),
    [("ns3473", 1260, "below 1,25"), ("collins", 30, "above 35"), ("aci", 0, "above 0"), ("mc90", math.nan, "finite")],
)
def test_a_law_says_where_it_does_not_exist(law, fc, words):
    assert not LAWS[law].defined(fc * KSC)
    for ask in (LAWS[law].make, LAWS[law].factors):
        with pytest.raises(InputError, match=words):
            ask(fc * KSC)


def test_tested_ranges():
    assert LAWS["kiatyuttachat"].inside(np.array([150, 200, 1000, 1100]) * KSC).tolist() == [False, True, True, False]
    assert "800" in Reader().text(LAWS["nedderman"].why_outside(280 * KSC))
    assert LAWS["collins"].why_outside(280 * KSC) is None
