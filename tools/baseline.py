"""What every lab and question gives over many seeded cases, to hold a restructuring to.

python -m tools.baseline write FOLDER [NAME…]      record the labs, and the questions of the chapters, so named (c02…)
python -m tools.baseline compare FOLDER [NAME…]    say what now differs from that record
"""

from __future__ import annotations

import gzip
import json
import math
import os
import random
import sys
import zlib
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

from rcteach import labs
from rcteach.core.record.steps import line_text
from rcteach.core.text import InputError, Reader
from rcteach.core.units import SYSTEMS
from rcteach.labs.kit import Choice, Lab, Number, Text
from rcteach.labs.kit.view import State, view
from rcteach.practice import Question, chapters, wording

CODES = ("eit", "aci318-19")
CASES, VARIANTS = 240, 6
SLOW = ("building",)  # labs with too many inputs, and too long an update, to be swept: their own tests sample them


def _anywhere(item: Any, rng: random.Random) -> Any:
    if isinstance(item, Choice | Text):
        return rng.choice(list(item.options if isinstance(item, Choice) else item.examples))
    assert isinstance(item, Number)
    value = rng.uniform(item.low, item.high)
    return float(round(value)) if item.whole else float(f"{value:.5g}")


def cases(lab: Lab, count: int = CASES) -> Iterator[tuple[str, dict[str, Any]]]:
    """The default and each example, then each with some of its inputs moved."""
    rng = random.Random(lab.id)
    presets = [preset for preset in lab.presets if preset.code in (None, *CODES)]
    starts = [State(), *(State(values=lab.keep(preset.values, "kgf")) for preset in presets)]
    for index in range(len(CODES) if lab.id in SLOW else count):
        state = starts[index // len(CODES) % len(starts)]
        if index >= len(CODES) * len(starts):
            share = rng.choice((0.08, 0.15, 0.3, 0.6))
            for item in rng.sample(lab.inputs, len(lab.inputs)):
                if rng.random() < (0.5 if item.main else share):
                    state = state.setting(lab, {item.name: lab.accept(item.name, _anywhere(item, rng), "si")})
        yield CODES[index % len(CODES)], dict(state.values)


def findings(lab: Lab, code: str, values: dict[str, Any], units: str = "si") -> dict[str, Any]:
    reader = Reader("en", units)
    try:
        calc = lab.run(values, code).calc
    except InputError as error:
        return {"error": reader.text(error.message)}
    return {
        "results": {name: getattr(result, "value", result) for name, result in calc.results.items()},
        "checks": [[check.name, check.ok, reader.text(check.text)] for check in calc.checks],
        "steps": [line_text(line, reader) for line in calc.lines],
        "verdict": [calc.ok, *map(reader.text, calc.sentences)],
        "warnings": [reader.text(warning) for warning in calc.warnings],
    }


def differences(old: Any, new: Any, path: str = "") -> Iterator[str]:
    """A result may be added, but nothing may go or change."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old if path.endswith("results") else old | new:
            yield from differences(old.get(key), new.get(key), f"{path}/{key}")
    elif isinstance(old, list) and isinstance(new, list):
        for index, pair in enumerate(zip(old, new, strict=False)):
            yield from differences(*pair, f"{path}/{index}")
        if len(old) != len(new):
            yield f"{path}: {len(old)} items are now {len(new)}"
    elif isinstance(old, float) and isinstance(new, float | int):
        if not math.isclose(old, new, rel_tol=1e-7, abs_tol=1e-9):
            yield f"{path}: {old} is now {new}"
    elif old != new:
        start = max(0, len(os.path.commonprefix([str(old), str(new)])) - 60)
        yield f"{path}: {str(old)[start : start + 200]!r}\n    is now {str(new)[start : start + 200]!r}"


def shown(lab: Lab, code: str, values: dict[str, Any], units: str) -> dict[str, Any]:
    """The rest of what a page shows. A drawing is kept as a checksum."""
    page = view(lab, State(code, units, values))
    return {
        "tables": page["tables"],
        "controls": [{key: control[key] for key in sorted(control)} for control in page["controls"]],
        "panels": {panel["id"]: zlib.crc32(json.dumps(panel, sort_keys=True).encode()) for panel in page["panels"]},
    }


def problem(question: Question, number: int, code: str, units: str) -> dict[str, Any]:
    """A variant as it is dealt, marked and solved."""
    variant, reader = question.variant(number, code, units), Reader("en", units)
    dealt, parts = variant.problem, []
    for part in dealt.parts:
        said = [*part.hints, *(mistake.why for mistake in getattr(part, "mistakes", ()))]
        values = [mistake.value for mistake in getattr(part, "mistakes", ())]
        hints = [wording.hint(each, reader) for each in said]
        parts.append([wording.part(part, reader), wording.line(part.exact, reader), hints, values])
    statement = {key: value for key, value in wording.statement(dealt, reader).items() if key != "panels"}
    return {"drawn": variant.drawn, **statement, "parts": parts, "solution": wording.solution(dealt, reader)}


def record(name: str) -> dict[str, Any]:
    found = {}
    if name in labs.names():
        lab = labs.find(name)
        for index, (code, values) in enumerate(cases(lab)):
            units = SYSTEMS[index % 3]
            page = shown(lab, code, values, units) if index % 7 < 2 else {}
            found[f"{code} {units} {values}"] = findings(lab, code, values, units) | page
    else:
        for question, number, code, units in product(chapters.questions(name[1:]), range(1, VARIANTS), CODES, SYSTEMS):
            found[f"{question.id} {number} {code} {units}"] = problem(question, number, code, units)
    return json.loads(json.dumps(found))


def main(command: str, folder: str, *names: str) -> int:
    changed = 0
    for name in names or [*labs.names(), *(f"c{number:02}" for number in chapters.modules())]:
        path, now = Path(folder) / f"{name}.json.gz", record(name)
        if command == "write":
            path.write_bytes(gzip.compress(json.dumps(now).encode()))
            continue
        before = json.loads(gzip.decompress(path.read_bytes()))
        differing = {case: found for case in before if (found := list(differences(before[case], now.get(case))))}
        print(f"{name}: {len(differing)} of {len(before)} cases differ")
        for case, found in list(differing.items())[:3]:
            print(f"  {case}", *found[:2], sep="\n    ")
        changed += len(differing)
    return min(changed, 1)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
