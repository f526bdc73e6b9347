import numpy as np
import pytest
from pytest import approx

from rcteach.core.text import InputError
from rcteach.core.typeset import branches
from rcteach.core.units import KSC
from rcteach.research import materials as m

# Worked at 1,000 ksc, where √f'c = 31.623, f'c^(2/3) = 100, f'c^0.3 = 7.943, f'c^0.44 = 20.893 and f'c^0.55 = 44.668.
AT_1000 = [
    (m.MODULUS, {"aci": 477_500, "mc90": 482_200, "ns3473": 382_870, "carrasquillo": 405_200, "tomosawa": 405_490}),
    (m.SPLITTING, {"carrasquillo": 56.92, "ahmad": 61.20, "ahmad-lower": 50.28, "imam": 65.19}),
    (m.RUPTURE, {"aci": 62.61, "carrasquillo": 98.03, "ahmad": 94, "ahmad-lower": 82, "imam": 107.39}),
    (m.DIRECT_TENSION, {"mc90": 65, "mc90-lower": 44, "mc90-upper": 86, "thorenfeldt": 40.88}),
]


@pytest.mark.parametrize(("models", "expected"), AT_1000)
def test_every_model_at_one_strength(models, expected):
    assert {id: model(fc=1000 * KSC) / KSC for id, model in models.items()} == approx(expected, rel=2e-4)
    assert all(model.authors and branches(model.formula) for model in models.values())


def test_the_mix_scales_the_modulus():
    found = m.modulus_of_mix(600 * KSC, m.AGGREGATE["limestone"], m.ADMIXTURE["slag"], 1.2)
    assert found / KSC == approx(1.2 * 0.95 * 342_000 / 4)


def test_ranges():
    assert m.RUPTURE["imam"].inside(fc=np.array([600, 700, 1200]) * KSC).tolist() == [False, True, False]
    assert m.MODULUS["aci"].why_outside(fc=700 * KSC) is not None


def test_confinement():
    assert m.CONFINEMENT["richart"](fco=30, fl=10) == approx(71)
    assert [m.CONFINEMENT["bjerkeli"](fco=fco, fl=10) for fco in (70, 90)] == approx([110, 120])


def test_creep_and_shrinkage():
    assert m.ultimate_creep(np.array([100, 280, 350, 1200]) * KSC) == approx([3.1, 2.9, 2.65, 1.4])
    assert m.CREEP(t=32, Ccu=2.7) == approx(2.7 * 8 / 18)
    assert m.SHRINKAGE(t=35, eps_sh_u=0.0004) == approx(0.0002)


def test_popovics_starts_at_its_modulus_and_peaks_where_told():
    law = m.popovics(fc=40, eps_0=0.004, Ec=20_000, eps_u=0.02)  # r = 2
    assert law.stress(np.array([1e-8, 0.004, 0.008])) == approx([2e-4, 40, 32])
    assert (law.eps_peak, law.k1) == approx((0.004, np.log(26) / 5))
    with pytest.raises(InputError):
        m.popovics(fc=40, eps_0=0.002, Ec=19_000)
