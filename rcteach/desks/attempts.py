"""A problem and the work on it, as a page shows them: the same in the exercises and in an assignment."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcteach.core import typed
from rcteach.core.text import InputError, Reader, _
from rcteach.drawing.panel import Json
from rcteach.practice import Pick, Problem, Value, wording
from rcteach.practice.attempt import DAMAGE, FOLLOWS, FREE, Attempt, Effort, Rules
from rcteach.practice.parts import Mark, unnamed


def _part(effort: Effort, attempt: Attempt, reader: Reader) -> Json:
    """No answer and no unused hint leaves the desk before its time."""
    part, tries = effort.part, []
    shown = wording.part(part, reader)
    for text, units, mark in effort.tries:
        bare = not typed.split(unnamed(text))[1]
        unit = wording.part(part, Reader(reader.lang, units))["unit"] if bare else ""
        says = [reader.html(said) for said in mark.says]
        tries.append({"text": text, "unit": unit, "right": mark.status == "right", "says": says})
    told = effort.right or (effort.over and attempt.rules.solutions)
    followed = not attempt.rules.solutions and any(FOLLOWS in each.mark.says for each in effort.tries)
    state = "right" if effort.right else "shown" if effort.over else "open" if effort is attempt.current else "later"
    reasons = [part.why] if told and not effort.right and isinstance(part, Pick) else []
    return {
        **shown,
        "state": state,
        "tries": tries,
        "left": effort.left,
        "hints": [wording.hint(hint, reader) for hint in part.hints[: effort.hints]],
        "moreHints": attempt.hints(effort) - effort.hints,
        "exact": wording.line(part.exact, reader) if told and not followed else None,
        "key": part.right if told and isinstance(part, Pick) else None,
        "reasons": [reader.html(why) for why in reasons],
        "tolerance": f"{100 * part.tolerance:g}" if isinstance(part, Value) else None,
    }


def unreadable() -> InputError:
    return InputError(_("That request could not be read, so nothing has changed."))


def _act(attempt: Attempt, action: Any, units: str) -> Mark | None:
    """An action names its part, so that one which comes late, as from a second tab, cannot fall on the next."""
    effort = attempt.current
    index = next((i for i, each in enumerate(attempt.efforts) if each is effort), None)
    match action:
        case ["answer", int(part), str(text)] if effort and part == index:
            return effort.answer(text, units)
        case ["hint", int(part)] if part == index:
            attempt.hint()
        case ["show", int(part)] if part == index:
            attempt.show()
        case ["solution"]:
            attempt.show_solution()
    return None


def worked_on(problem: Problem, request: Mapping[str, Any], reader: Reader, rules: Rules = FREE) -> Json:
    """The view after the request's `action` has been added to its `work`."""
    try:
        attempt = Attempt(problem, request.get("work"), rules)
    except DAMAGE:
        raise unreadable() from None
    mark = _act(attempt, request.get("action"), reader.units)
    doubt = mark and mark.status == "unread" and {"html": reader.html(mark.says), "readings": mark.readings}
    return {
        "units": reader.units,
        **wording.statement(problem, reader),
        "parts": [_part(effort, attempt, reader) for effort in attempt.efforts],
        "doubt": doubt or None,
        "solution": wording.solution(problem, reader) if attempt.solution else None,
        "work": attempt.work,
    }
