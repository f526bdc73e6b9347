"""The labs of continuous beams, and the two that detail one of their spans."""

import pytest
from pytest import approx

import rcteach
from rcteach import labs
from rcteach.core.text import InputError

CB3 = {"code": "aci318-19", "units": "si", "spans": "3x6", "wD": 20, "wL": 15}


def test_the_three_methods_give_the_fixed_results():
    elastic = rcteach.solve("continuous-beam", **CB3)
    assert [elastic[name] for name in ("M_hog", "M_sag", "V")] == approx([187.2, 156.1, 175.2], abs=0.06)
    short = rcteach.solve("continuous-beam", **CB3, method="coefficients")
    assert [short[name] for name in ("M_hog", "M_sag", "V")] == approx([48 * 3.6, 48 * 36 / 11, 1.15 * 144])
    columns = {"supports": "columns", "c": 560, "c2": 300, "h": 560, "height": "6 m"}
    cycles = rcteach.solve("continuous-beam", **CB3, **columns, method="two-cycle")
    assert [cycles["M_hog"], cycles["M_sag"], cycles["M_column"]] == approx([164.3, 93.0, 52.7], abs=0.06)


def test_a_point_load_is_placed_from_the_first_support():
    """Live load P at the middle of one of two spans hogs the support by 3PL/32."""
    beam = rcteach.solve("continuous-beam", spans="8m,8m", wD=0, wL=0, points="12m:0:10t")
    assert beam["M_hog"] == approx(1.7 * 3 * 10 * 8 / 32)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"spans": "7x5m"}, "one to six lengths"),
        ({"spans": "500,700"}, "500 m does not"),
        ({"points": "19m:1t"}, "19 m is off the beam"),
        ({"points": "3m"}, "a distance, a dead load"),
        ({"wD": 0, "wL": 0}, "no load"),
        ({"spans": "5m,7m", "method": "coefficients"}, "7 m is over 1.2 times"),
        ({"supports": "columns", "c": 0}, "at least 10 cm wide"),
    ],
)
def test_bad_input_gets_a_sentence(values, words):
    with pytest.raises(InputError, match=words):
        rcteach.solve("continuous-beam", **values)


def test_a_section_that_is_too_small_fails_and_keeps_its_moments():
    beam = rcteach.solve("continuous-beam", wD=10, h=35)
    assert beam.verdict.startswith("No number of DB20") and beam["M_hog"] == approx(3.6 * 14 + 4.2 * 2.55)


def test_its_buttons_hand_the_beam_to_the_bars_and_the_stirrups():
    lab = labs.find("continuous-beam")
    typed = {"wD": 20, "wL": 15, "c": 400, "b": 300, "h": 560}
    onward = lab.run(lab.keep(typed, "si"), "aci318-19").calc.onward
    bars, stirrups = (
        rcteach.solve(name, code="aci318-19", units="si", **values) for _title, name, values, _to in onward
    )
    assert (bars["Mu"], bars["Mu_right"]) == approx((156.1, 153.1), abs=0.06)
    assert stirrups["Vu"] == approx(175.2 - 48 * (0.2 + 0.5), abs=0.1)


@pytest.mark.parametrize("supports", ["knife", "columns", "beams"])
@pytest.mark.parametrize("span", "1234")
def test_every_span_and_cantilever_can_be_detailed(supports, span):
    beam = {"spans": "6m,7m,6m", "cantilever_left": "2m", "supports": supports, "span": span}
    for name, choice in (("bar-cutoff", "support"), ("stirrups", "beam")):
        lab = labs.find(name)
        outcome = lab.run(lab.keep({**beam, choice: "analysed"}, "kgf"))
        assert outcome.calc.passed and outcome.panels() and not outcome.calc.ignored


def test_a_left_cantilever_is_detailed_from_its_support():
    bars = rcteach.solve("bar-cutoff", support="analysed", cantilever_left="2m", span=1)
    assert bars["Mu_left"] == approx(5.35 * 2**2 / 2)


@pytest.mark.parametrize(("code", "P", "crushes"), [("eit", 400, False), ("eit", 600, True), ("ec2", 900, True)])
def test_a_web_that_would_crush_fails_though_its_bars_fit(code, P, crushes):
    """A load by the support bends it little. EIT allows 0.85 × 2.63·√f′c·b·d ≈ 610 kN, and Eurocode 2 about 770 kN."""
    beam = {"spans": "6m,6m", "wD": 5, "wL": 0, "points": f"0.2m:{P}kN:0", "b": 300, "h": 600, "fc": 30, "fy": 400}
    found = rcteach.solve("continuous-beam", code=code, units="si", **beam)
    assert [check["name"] for check in found.checks if not check["ok"]] == (["web"] if crushes else [])


def test_eurocode_2_creeps_a_span_with_the_factor_of_its_own_moments():
    """Under 24.5 and 20 kN/m the support hogs by 113.6 and midspan sags by 93.27, so K = 5/48 × (1 − 11.36/93.27)."""
    found = rcteach.solve("continuous-beam", code="ec2", units="si", spans="5m,7m", wD=20, wL=15, fc=30)
    assert found["quasi_permanent"] == approx(
        0.09148 * 93.27e6 * 7000**2 / found["Ec_eff"] / found["Ie_long"], rel=1e-3
    )
