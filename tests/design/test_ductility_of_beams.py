"""A beam's ductility and its load test, with no lab."""

import math

import pytest
from pytest import approx

from rcteach import InputError
from rcteach.design.sections.curvature import moment_curvature
from rcteach.design.sections.ductility import DuctileBeam, section_ductility
from rcteach.design.sections.hinge import HingeSpan, check_hinge
from rcteach.design.sections.load_test import Specimen, load_to_failure
from tests.design.polygons import section

BEAM = {"b": 300, "d": 440, "fc": 40, "fy": 400, "units": "si"}


def test_a_linear_concrete_by_hand():
    found = section_ductility(DuctileBeam(**BEAM, h=500, rho=0.005, law="triangle"), code="aci318-19")
    n_rho = 200_000 / (34 / 0.003) * 0.005
    cy, cu = 440 * (math.sqrt(2 * n_rho + n_rho**2) - n_rho), 0.005 * 400 * 440 / 17
    u = (0.003 / cu) / (0.002 / (440 - cy))
    assert found.ductility == approx(u)
    short, long = (check_hinge(found, HingeSpan(L_over_d=slender)) for slender in (15, 40))
    assert (short.needed, short.ok, long.ok, long.utilisation) == (4.75, True, False, approx(11 / u))


def test_the_steel_is_given_once():
    with pytest.raises(InputError, match="exactly one of"):
        DuctileBeam(**BEAM, h=500, rho=0.01, rho_over_rho_b=0.3)


def test_the_load_test_has_the_curve_of_the_same_polygon():
    test = load_to_failure(Specimen(**BEAM, L=4500, rho=0.01))
    curve = moment_curvature(section(bars=[(150, 60, 1320)], fc=40, fy=400))
    assert [curve[name] for name in ("Mcr", "My", "Mn")] == approx([test[name] for name in ("Mcr", "My", "Mn")])
