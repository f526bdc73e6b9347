import math

import pytest

from rcteach.core.record import QUIET, Record, at_most, comparison
from rcteach.core.text import Reader
from rcteach.core.units import FORCE, Q
from rcteach.mechanics import bending


def member(demand):
    record = Record(source="a code")
    record.step("Force", bending.steel_force, As=100, fs=400, result="T")
    record.compare("strength", "Strength", ("T_u", Q(demand, FORCE)), ("T", Q(40e3, FORCE)))
    return record


def test_records_nest_and_a_failure_rises_to_the_top():
    frame, building = Record(), Record()
    frame.nest("B1", member(10e3))
    frame.nest("B2", member(50e3))
    building.nest("floor", frame)
    assert not building.passed and building.utilisation == 1.25 and not building.results
    assert building.parts["floor"].parts["B1"].utilisation == 0.25 and len(building.lines) == 5
    assert {check.clause for check in building.checks} == {"a code"}


def test_an_included_record_publishes_its_results():
    record = Record()
    record.include(member(10e3))
    assert record.results["T"].value == 40e3 and record.passed


def test_a_demand_on_no_capacity_has_no_finite_utilisation():
    record = Record()
    record.compare("uplift", "Uplift", ("", Q(1)), ("", Q(0)))
    assert record.utilisation == math.inf


def test_an_infinite_demand_is_not_within_a_finite_capacity():
    assert not at_most(math.inf, 1e9) and at_most(1e9, math.inf) and at_most(1 + 1e-12, 1)


@pytest.mark.parametrize(("over", "shown"), [(0.304, "0.304 > 0.3"), (0.30002, "0.30002 > 0.3"), (0.456, "0.46 > 0.3")])
def test_a_failure_is_shown_in_enough_digits_to_see_it(over, shown):
    assert Reader().text(comparison(("", Q(over, digits=2)), ("", Q(0.3, digits=2)))) == shown


def test_the_quiet_record_keeps_nothing():
    assert QUIET.step("Force", bending.steel_force, As=100, fs=400, result="T") == 40e3
    assert not QUIET.compare("strength", "Strength", ("", Q(2)), ("", Q(1)))
    QUIET.include(member(50e3))
    assert not (QUIET.lines or QUIET.results or QUIET.checks)


@pytest.mark.parametrize("record", [Record(), QUIET])
def test_an_unknown_keyword_is_an_error(record):
    with pytest.raises(TypeError, match="Nu"):
        record.step("Force", bending.steel_force, As=100, fs=400, Nu=-5e5)
