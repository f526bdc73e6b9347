"""Two cases of each lab from `tools/baseline.py`. They catch a change; they do not show a value right."""

import json
from pathlib import Path

import pytest

from rcteach import labs
from rcteach.core.record import Step
from rcteach.core.text import Reader, sym

CASES = list(map(json.loads, Path(__file__).with_name("baseline.jsonl").read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['lab']}-{case['code']}")
def test_a_lab_gives_what_it_gave(case):
    calc = labs.find(case["lab"]).run(case["values"], case["code"]).calc
    for name, value in case["results"].items():
        if isinstance(value, str):
            assert calc.results[name] == value
        else:
            assert calc.results[name].value == pytest.approx(value, rel=1e-5, abs=1e-9), name
    assert [[check.name, check.ok] for check in calc.checks] == case["checks"]
    assert [Reader().text(sym(line.symbol)) for line in calc.lines if isinstance(line, Step)] == case["steps"]
