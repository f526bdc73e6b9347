import random

import pytest
from pytest import approx

from rcteach import InputError, solve
from rcteach.core.units import KSC, TONNE
from rcteach.labs import find
from rcteach.labs.kit.view import State, view
from rcteach.mechanics.materials import Steel
from rcteach.mechanics.section import Section
from rcteach.mechanics.shapes import Rectangle
from rcteach.research.data import load
from rcteach.research.laws import LAWS
from tests.research.test_laws import F5


@pytest.mark.parametrize("law", LAWS)
def test_f5_published_factors(law):
    for fc, expected in zip((200, 400, 700, 1000), F5[law], strict=False):
        found = solve("stress-block", law=law, fc=fc)
        assert (found["k1"], found["k2"]) == approx(expected, abs=0.001)


def test_k3_the_crushing_strain_and_the_misprinted_beta1():
    assert [solve("stress-block", law="ns3473", fc=fc)["k3"] for fc in (200, 400, 700)] == approx([0.84, 0.77, 0.688])
    assert solve("stress-block", law="mc90", fc=700)["eps_u"] == approx(0.0025)
    assert solve("stress-block", law="aci", fc=300)["k1"] == approx(0.8357, abs=5e-5)


@pytest.mark.parametrize(("fc", "beta1"), [(28, 0.85), (35, 0.80), (55, 0.65)])
def test_the_aci_block_follows_the_chosen_code(fc, beta1):
    found = solve("stress-block", law="aci", fc=fc, code="aci318-19", units="si")
    assert (found["k1"], found["beta"], found["alpha"]) == approx((beta1, beta1, 0.85))


def test_the_rectangle_of_a_triangle():
    found = solve("stress-block", law="triangle")
    assert (found["beta"], found["alpha"]) == approx((2 / 3, 0.85 * 3 / 4))


def test_f6_the_law_hardly_changes_the_twelve_beams():
    rows = view(find("stress-block"), State())["tables"][1]["rows"][1:]
    assert len(rows) == 8 and rows[0][:3] == ["ACI block", "12", "1.17"]
    assert all(1.16 <= float(row[2]) <= 1.20 for row in rows)


@pytest.mark.parametrize("plot", ["k1k3", "k2_over_k1k3", "eps_u", "rho_b"])
def test_every_test_is_drawn_with_its_researchers(plot):
    panels = view(find("stress-block"), State(values={"plot": plot}))["panels"]
    prisms, beams = (trace["hovertext"] for panel in panels for trace in panel["data"] if "hovertext" in trace)
    assert (len(prisms), len(beams)) == (37, 12)
    assert "Kaar" in prisms[0] and "Leslie" in beams[0] and "7.5-1" in beams[0]


def test_your_own_beams_join_the_published_ones():
    beams = view(find("stress-block"), State(), own=load("flexure_beams").where([0, 1]))["panels"][-1]
    assert [len(trace["x"]) for trace in beams["data"] if trace.get("name") == "your tests"] == [2]


@pytest.mark.parametrize("law", LAWS)
def test_the_hand_formulas_agree_with_the_section_solver_on_both_sides_of_balance(law):
    rng = random.Random(law)
    for rho in (0.008, 0.11):
        fc, fy = rng.uniform(200, 1000), rng.uniform(4000, 5000)
        found = solve("stress-block", law=law, fc=fc, fy=fy, rho=rho, b=30, d=44)
        steel = Steel(fy * KSC, 2.04e6 * KSC)
        state = Section(Rectangle(300, 500), [(440, rho * 300 * 440)], LAWS[law].make(fc * KSC), steel).ultimate()
        assert (found["Mn"], found["c"]) == approx((state.M / TONNE / 1000, state.c / 10), rel=1e-4)


def test_a_law_warns_outside_its_tests_and_refuses_where_it_does_not_exist():
    assert "800" in solve("stress-block", law="mc90", fc=900).warnings[0]
    with pytest.raises(InputError, match="exists only"):
        solve("stress-block", law="ns3473", fc=1300)
    assert solve("stress-block", law="collins", fc=1300).figures()
