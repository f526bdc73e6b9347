"""Holds a lesson's predictions to what its labs compute.

python -m tools.predictions NOTEBOOK…    says what is wrong with each prediction
python -m tools.predictions 'lab=…'      lists all that a claim can name in that case

A claim is Python, and is run: give this only notebooks that you trust.
"""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

import nbformat

from rcteach import labs
from rcteach.contents.predictions import Prediction, predictions
from rcteach.core.text import InputError, Reader
from rcteach.labs.kit import Lab, Number, link
from rcteach.labs.kit.solution import Solution
from rcteach.labs.kit.view import State

DIGITS = r"\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d+)?"
NUMBER = re.compile(rf"(?<![A-Za-zα-ω\d_^.])(?>{DIGITS})(?!(?:DB|RB|#)\d)")
VALUE_CLAIM = re.compile(rf"(~?)({DIGITS})\s*=(?!=)(.+)")
NAMES = re.compile(
    r"\]\([^)]*\)|<[a-z/][^>]*>|(?:ACI|EIT|วสท\.|EN|Eurocode|ยูโรโค้ด|[Cc]hapter|บทที่|[Ee]xample|ตัวอย่างที่)\s*\d[\d-]*"
)
FUNCTIONS = {"abs": abs, "min": min, "max": max, "sqrt": math.sqrt, "pi": math.pi}


class Worked:
    """One case. Its inputs and results are attributes, in the link's units; a result hides an input of its name."""

    def __init__(self, lab: Lab, state: State) -> None:
        self._lab, self._state = lab, state
        outcome = lab.run(state.values, state.code)
        solution = Solution(outcome, Reader("en", state.units))
        for item in lab.inputs:
            value = outcome.calc.controls.shown.get(item.name, getattr(outcome.case, item.name))
            if isinstance(item, Number) and value is not None:
                value = value / item.dim.unit(state.units).size
            setattr(self, item.name, value)
        self._set = [getattr(self, name) for name in state.values]
        vars(self).update({name: result["value"] for name, result in solution.results.items()})
        self.checks = {check["name"]: check["ok"] for check in solution.checks}
        self.ok, self.verdict, self.model = outcome.calc.ok, solution.verdict, outcome.model
        self._ignored = outcome.calc.ignored

    def at(self, code: str | None = None, **typed: Any) -> Worked:
        """The same case but for these inputs."""
        state = self._state.setting(self._lab, self._lab.keep(typed, self._state.units))
        return Worked(self._lab, State(code or state.code, state.units, state.values))


def numbers(markdown: str) -> set[str]:
    """As printed, without sign or commas. A code's or a chapter's number is none, nor a lone digit in a formula."""

    def formula(match: re.Match[str]) -> str:
        tex = re.sub(r"[_^]\{[^}]*\}|\\[a-zA-Z]+", " ", match[0].replace("{,}", ","))
        return " ".join(["", *(number for number in NUMBER.findall(tex) if len(number) > 1), ""])

    text = re.sub(r"\$\$.+?\$\$|\$.+?\$", formula, markdown, flags=re.S)
    return {number.replace(",", "") for number in NUMBER.findall(NAMES.sub(" ", text))}


def rounds_to(value: float, printed: str, *, roughly: bool = False) -> bool:
    """To its last digit, or `roughly` to the last that is not a trailing zero."""
    whole, _point, decimals = printed.partition(".")
    place = len(whole) - len(whole.rstrip("0")) if roughly and not decimals and int(whole) else -len(decimals)
    return abs(abs(value) - float(printed)) <= 0.5 * 10.0**place * (1 + 1e-9)


def _cases(prediction: Prediction, lab: Lab) -> tuple[Worked | None, Worked]:
    before, after = link.read_pair(lab, prediction.case)
    return Worked(lab, before) if before else None, Worked(lab, after)


def faults(prediction: Prediction, lab: Lab | None = None) -> Iterator[str]:
    """Each claim that fails, and each number that is neither claimed nor set by the link."""
    try:
        before, after = _cases(prediction, lab or labs.find(prediction.lab))
    except InputError as error:
        yield f"its case cannot be worked out: {error}"
        return
    cases = [case for case in (before, after) if case]
    yield from (f"its link sets {name}, which is not used" for case in cases for name in case._ignored)
    names = {**FUNCTIONS, **vars(after), "before": before, "after": after, "at": after.at}
    held, decided = set[str](), False
    for claim in prediction.claims:
        try:
            if given := re.fullmatch(rf"given ({DIGITS}): \S.*", claim):
                held.add(given[1].replace(",", ""))
            elif stated := VALUE_CLAIM.fullmatch(claim):
                printed, value = stated[2].replace(",", ""), eval(stated[3], names)
                held.add(printed)
                if not re.search("[A-Za-z]", stated[3]):
                    yield f"“{claim}” names nothing of the lab"
                elif not rounds_to(value, printed, roughly=bool(stated[1])):
                    yield f"“{claim}” gives {value:.6g}"
            else:
                letter, test = re.fullmatch(r"(?:([A-Z]): )?(.*)", claim).groups()  # type: ignore[union-attr]
                decided = decided or letter == prediction.right
                if bool(eval(test, names)) != (letter in (None, prediction.right)):
                    yield f"“{claim}” is {'false' if letter in (None, prediction.right) else 'true too'}"
        except Exception as error:
            yield f"“{claim}” cannot be worked out: {error!r}"
    if not decided:
        yield f"no claim begins “{prediction.right}: ”, to show that it is the right option"
    inputs = [value for case in cases for value in case._set if isinstance(value, int | float)]
    inputs += [float(n) for _name, typed in parse_qsl(prediction.case) for n in numbers(typed)]
    (right,) = (option.text for option in prediction.options if option.letter == prediction.right)
    for printed in sorted(numbers(f"{prediction.question}\n{right}\n{prediction.reason}") - held):
        if not any(math.isclose(abs(value), float(printed)) for value in inputs):
            yield f"{printed} is neither claimed nor set by the link"


def _outline(prediction: Prediction) -> dict[str, Any]:
    return {
        "case": prediction.case,
        "right option": prediction.right,
        "question's numbers": sorted(numbers(prediction.question)),
        "options' numbers": [sorted(numbers(option.text)) for option in prediction.options],
        "reason's numbers": sorted(numbers(prediction.reason)),
    }


def twin_faults(english: list[Prediction], thai: list[Prediction]) -> Iterator[str]:
    """A Thai prediction needs no claims, as it is held to its twin."""
    if [one.key for one in english] != [one.key for one in thai]:
        yield f"the Thai lesson has {[one.key for one in thai]}, and the English {[one.key for one in english]}"
        return
    for one, twin in zip(english, thai, strict=True):
        for (what, ours), theirs in zip(_outline(one).items(), _outline(twin).values(), strict=True):
            if ours != theirs:
                yield f"{one.name}: {what}: {theirs} in Thai, {ours} in English"


def of_notebook(path: Path) -> list[Prediction]:
    cells = nbformat.read(path, as_version=4).cells
    return [found for cell in cells if cell.cell_type == "markdown" for found in predictions(cell.source)]


def lesson_faults(path: Path, twin: Path | None) -> Iterator[str]:
    found = of_notebook(path)
    code = "\n".join(cell.source for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == "code")
    for prediction in found:
        if [other.key for other in found].count(prediction.key) > 1:
            yield f"{prediction.name}: another prediction has this name"
        if f'show("{prediction.lab}"' not in code:
            yield f"{prediction.name}: the lesson does not show {prediction.lab}"
        yield from (f"{prediction.name}: {fault}" for fault in faults(prediction))
    if twin:
        yield from twin_faults(found, of_notebook(twin))


def main(*given: str) -> None:
    if not given:
        sys.exit(__doc__)
    if given[0].startswith("lab="):
        lab = labs.find(dict(parse_qsl(given[0]))["lab"])
        for title, state in zip(("before", "after"), link.read_pair(lab, given[0]), strict=True):
            if state:
                named = vars(Worked(lab, state)).items()
                shown = {n: f"{v:.5g}" if isinstance(v, float) else v for n, v in named if n[0] != "_" and n != "model"}
                print(f"{title}:", "  ".join(f"{name}={value}" for name, value in shown.items() if value is not None))
        return
    wrong = []
    for path in map(Path, given):
        twin = path.parent / "th" / path.name
        wrong += [f"{path.name}: {fault}" for fault in lesson_faults(path, twin if twin.exists() else None)]
    sys.exit("\n".join(wrong) or 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
