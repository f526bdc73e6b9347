import numpy as np
from pytest import approx

from rcteach.core.units import KSC
from rcteach.research import columns
from rcteach.research.columns import CONFINEMENT, K3, K3_FITTED
from rcteach.research.data import load
from rcteach.research.statistics import power, summarise

FITTED, LATER = load("column_k3").where(slice(K3_FITTED)), load("column_k3").where(slice(K3_FITTED, None))
TIED = load("column_confinement")


def test_published_k3():
    found = summarise(FITTED.k3)
    assert (found.mean, found.cov) == (approx(0.81, abs=0.005), approx(0.099, abs=0.001))
    assert summarise(FITTED.k3, K3["collins"](**FITTED.columns)).mean == approx(1.13, abs=0.006)
    assert tuple(columns.refit_k3(FITTED).constants.values()) == approx((0.687, 108), rel=0.005)
    assert K3["kiatyuttachat"].inside(**FITTED.columns).all()


def test_the_code_is_unsafe_for_the_later_tests():
    assert summarise(LATER.k3).mean == approx(0.69, abs=0.005)
    assert summarise(LATER.k3, K3["kiatyuttachat-design"](**LATER.columns)).mean == approx(1.00, abs=0.005)
    assert summarise(LATER.k3, K3["aci"](**LATER.columns)).unsafe == 8


def test_k3_by_hand():
    assert [model(fc=700 * KSC) for model in K3.values()] == approx([0.85, 0.688, 0.75, 0.8343, 0.7429], abs=1e-4)
    assert K3["collins"](fc=200 * KSC) == K3["kiatyuttachat-design"](fc=200 * KSC) == 0.85


def test_published_confinement():
    found = summarise(TIED.K)
    assert (found.n, found.mean, found.cov) == (26, approx(4.86, rel=0.005), approx(0.40, abs=0.005))
    assert tuple(columns.refit_confinement(TIED).constants.values()) == approx((1.63, 0.41), abs=0.008)
    assert CONFINEMENT.inside(**TIED.columns).all()


def test_the_exponent_in_print_belongs_to_the_gain_in_strength():
    assert power(TIED.fle / TIED.fco, TIED.fcc / TIED.fco - 1)[1] == approx(0.59, abs=0.005)
    assert columns.confined_strength(TIED.fco, TIED.fle) == approx(TIED.fco + CONFINEMENT(**TIED.columns) * TIED.fle)
    assert columns.confined_strength(70.0, 0.0) == 70


def test_a_spiral_by_hand():
    fl = columns.spiral_pressure(fy=400.0, Asp=75.0, ds=300.0, s=50.0)
    assert fl == approx(4)
    assert columns.MARTINEZ(fc=40.0, fl=fl, s=np.array([75.0, 400.0]), ds=300.0) == approx([34 + 12, 34])


def test_rectangular_ties_by_hand():
    ke = columns.mander_ke(sum_w2=8 * 150.0**2, bc=300.0, dc=400.0, s_clear=60.0, rho_cc=0.02)
    assert ke == approx(0.75 * 0.9 * 0.925 / 0.98)
    assert columns.mander_ke(sum_w2=0.0, bc=100.0, dc=100.0, s_clear=300.0, rho_cc=0.02) == 0
    assert columns.mander_fle(ke=0.5, fyh=400.0, Ashx=150.0, Ashy=200.0, s=100.0, bc=300.0, dc=400.0) == approx(1)
    assert columns.mander_peak_strain(0.002, 42.0, 30.0) == approx(0.006)
