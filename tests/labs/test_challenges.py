"""Every challenge can be met, and is not met already, under each code that offers it."""

from dataclasses import replace

import pytest

from rcteach import labs
from rcteach.core.text import Reader, _
from rcteach.core.units import MOMENT, TONNE, Q
from rcteach.desks.lab import Desk
from rcteach.labs.kit import Challenge, Number
from rcteach.labs.kit.view import State, view
from tests.desks.small_lesson import plank
from tools.language import english_in

PLANK = plank()
TARGET = 30e3 * TONNE
LEAST_STEEL = Challenge(
    "least-steel",
    lambda code: _("Reach {M}.", M=Q(TARGET, MOMENT)),
    start={"d": "55cm", "fy": "5000ksc", "As": "8cm2"},
    free=("As", "rho", "bars"),
    met=lambda outcome: outcome.calc.passed and TARGET <= outcome.result("resistance") <= 1.03 * TARGET,
    solution=[{"As": "13.5cm2"}, {"As": "14cm2"}],
)
SECTION = replace(labs.find("beam-section"), challenges=[LEAST_STEEL])
REAL = [(lab, challenge) for lab in labs.every() for challenge in lab.challenges]
EXAMPLES = [(lab, challenge) for lab in (PLANK, SECTION) for challenge in lab.challenges]


def each(pairs):
    return pytest.mark.parametrize(("lab", "challenge"), pairs, ids=lambda item: item.id)


def standing(lab, challenge, code="eit", units="kgf", /, **typed):
    state = State(code, units, challenge.opening(lab)).setting(lab, lab.keep(typed, "kgf")).settled(lab)
    shown = view(lab, state)
    return {**next(one for one in shown["challenges"] if one["id"] == challenge.id), "error": shown["error"]}


@each(REAL + EXAMPLES)
def test_a_solution_meets_it_and_the_start_does_not(lab, challenge):
    offered = [code for code in lab.codes if challenge.offered(code)]
    assert offered
    for solution in challenge.solutions:
        assert solution.keys() <= set(challenge.free)
        for name, value in lab.keep(solution, "kgf").items():
            if isinstance(item := lab.input(name), Number) and not isinstance(value, str):
                assert item.low * (1 - 1e-9) <= value <= item.high * (1 + 1e-9), f"{name} is beyond its slider"
    for code in offered:
        start = standing(lab, challenge, code)
        assert not start["error"] and not start["met"] and "may change" in start["rule"], code
        assert any(standing(lab, challenge, code, **solution)["met"] for solution in challenge.solutions), code


def test_no_lab_opens_with_a_challenge_met_and_each_goal_has_its_thai():
    for lab in {lab for lab, _challenge in REAL} | {PLANK}:
        for code in lab.codes:
            assert not any(one["met"] for one in view(lab, State(code))["challenges"]), (lab.id, code)
    for lab, challenge in REAL:
        for code in filter(challenge.offered, lab.codes):
            assert not english_in(Reader("th").text(challenge.worded(lab.codes[code]))), challenge.id


def test_only_the_free_inputs_may_move():
    """3 MPa × b·h²/6 is 54 kN·m at 300 × 600 mm, and 48 kN·m at 600 × 400 mm."""
    deeper, wider = PLANK.challenges
    assert standing(PLANK, deeper, h="600mm")["met"]  # the width follows the depth, by default
    assert standing(PLANK, deeper, h="600mm", f="30.59ksc")["met"]  # 3 MPa, as its box shows it
    stronger = standing(PLANK, deeper, h="600mm", f="4MPa")
    assert not stronger["met"] and stronger["rule"].endswith("put back: strength f.")
    assert not standing(PLANK, wider, b="500mm", h="460mm")["met"]
    assert not standing(PLANK, deeper, h="90m")["met"]


def test_a_free_input_takes_the_place_of_its_rival():
    assert standing(SECTION, LEAST_STEEL, rho=13.5 / (30 * 55))["met"]
    alone = replace(LEAST_STEEL, free=["As"])
    assert "put back" in standing(replace(SECTION, challenges=[alone]), alone, rho=13.5 / (30 * 55))["rule"]


def test_the_goal_is_in_the_readers_units_and_a_start_keeps_them():
    desk = Desk(PLANK, State(), "en")
    state = {"code": "aci318-19", "units": "si", "values": {"f": 5}}
    (shown,) = desk.handle({"state": state, "changes": [["challenge", "wider"]]}).message["patches"][0]
    assert shown["state"] == {**state, "values": {"h": 450, "b": 200}, "parked": {}}
    assert shown["challenges"][1]["goal"] == "Reach 50\N{NO-BREAK SPACE}kN·m."
    asked = {"state": state, "changes": [["challenge", "none"]], "have": "nothing"}
    (shown,) = desk.handle(asked).message["patches"][0]
    assert "could not read" in shown["notice"]


def test_it_is_offered_only_under_the_codes_that_it_needs():
    lab = replace(SECTION, challenges=[replace(LEAST_STEEL, needs=["materials"])])
    assert [len(view(lab, State(code))["challenges"]) for code in ("eit", "ec2")] == [1, 0]
