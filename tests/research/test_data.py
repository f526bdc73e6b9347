import numpy as np
import pytest
from pytest import approx

from rcteach.core.text import InputError
from rcteach.core.units import KSC, TONNE
from rcteach.research.data import NAMES, load

COUNTS = dict(zip(NAMES, (37, 12, 43, 44, 39, 38, 26), strict=True))


@pytest.mark.parametrize("name", NAMES)
def test_every_test_is_there_with_its_credit(name):
    tests = load(name)
    assert {len(values) for values in tests.columns.values()} == {len(tests)} == {COUNTS[name]}
    assert all(tests.series) and all(tests.specimen)
    assert len(set(zip(tests.series, tests.specimen, strict=True))) == len(tests)
    assert tests.fc.min() > 25 and tests.fc.max() < 135


def test_columns_are_in_newtons_and_millimetres():
    beam, shear, column = load("flexure_beams"), load("shear_with_stirrups"), load("column_k3")
    assert (beam.b[0], beam.fc[0], beam.rho[0], beam.Mu[0]) == approx((210, 63.84, 0.01, 81.787e6), rel=1e-4)
    assert (shear.rho[0], shear.rfy[0], shear.vu[0]) == approx((0.033, 6.61 * KSC, 32.06 * KSC))
    assert (column.Pc[0], column.Ac[0], column.k3[0]) == approx((383.1 * TONNE, 525700 / 9.73, 383.1 / 525.7))


def test_what_was_not_measured_is_nan_and_can_be_filtered():
    tests = load("shear_no_stirrups")
    assert list(tests.where(np.isnan(tests.vcr)).specimen) == ["AO-15-3b"]
    assert len(tests.measured("vcr", "vu")) == 42
    assert [len(part) for part in tests.by_series().values()] == [7, 18, 4, 14]
    laps = load("lap_splices")
    assert set(laps.where(laps.notes["position"] == "top").notes["position"]) == {"top"}


def test_both_kinds_of_shear_test_join():
    both = load("shear_no_stirrups") + load("shear_with_stirrups")
    assert set(both.columns) == {"b", "d", "fc", "rho", "a_over_d", "rfy", "vcr", "vu"}
    assert (len(both), np.sum(both.rfy > 0), both.specimen[43]) == (87, 44, "G4")


def test_one_reader_cannot_change_the_tests_of_another():
    with pytest.raises(ValueError, match="read-only"):
        load("column_k3").fc[0] = 0


def test_an_unknown_name_is_told_the_known_ones():
    with pytest.raises(InputError, match="lap_splices"):
        load("../README")
