"""What holds for every question. `-k c05` keeps to one chapter."""

import json
import re
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import pytest

from rcteach.core.text import LANGUAGES, Msg, Reader, catalog
from rcteach.core.units import SYSTEMS, Q
from rcteach.drawing.svg import picture
from rcteach.labs.kit.view import State, view
from rcteach.practice import Design, FindError, Pick, Value, Worked, chapters, crosses, wording
from tools.questions import LATER_PINS, fingerprint, later_series, pins_file, series


@cache
def questions_or_fault(chapter):
    """A chapter that cannot be imported fails its own tests, and no others."""
    try:
        return list(chapters.questions(chapter))
    except Exception as fault:
        return fault


CHAPTERS = [pytest.param(number, id=name) for number, name in chapters.modules().items()]
QUESTIONS = [
    pytest.param(question, id=f"{name}-{question.id}")
    for number, name in chapters.modules().items()
    if isinstance(found := questions_or_fault(number), list)
    for question in found
]


def typed(quantity, system, digits=5):
    unit = quantity.dim.unit(system)
    return f"{quantity.value / unit.size:.{digits}g} {unit.label}"


def check_value(part, units):
    for system in SYSTEMS:
        assert part.mark(typed(part.answer, system), units).status == "right"
    assert part.mark(typed(part.answer, units, 3), units).status == "right"
    for value, why in part.possible:
        mark = part.mark(typed(part.answer._replace(value=value), units), units)
        assert mark.status == "wrong" and why in mark.says


def check_lab(problem):
    """Nothing that is stated or opened in the lab is idle, and each cross has a reason of its own."""
    case = problem.case
    assert not {name for name in problem.given if isinstance(name, str)} & (case.offered.keys() - case.values.keys())
    for each in (case, *(item for item in problem.solution if isinstance(item, Worked))):
        assert not [warning for warning in each.calc.warnings if "not used" in warning.template.lower()]
        for failed in crosses.failed(each):
            assert {failed.name, f"{each.lab.id}/{failed.name}"} & crosses.REASONS.keys(), failed.name


def check(question, problem, units, thorough):
    check_lab(problem)
    for part in problem.parts:
        assert part.hints, "every part needs a hint"
        for system in SYSTEMS if thorough or not isinstance(part, Design) else [units]:
            assert (mark := part.mark(part.key(system), system)).status == "right", mark
        if isinstance(part, Value):
            check_value(part if thorough else replace(part, peers=tuple), units)  # the other ways take time
        elif isinstance(part, Pick):
            assert len(part.options) > 1
            assert all(part.mark(id, units).status == "wrong" for id in part.options if id != part.right)
        elif thorough:
            assert part.poor and all(part.mark(poor, units).status == "wrong" for poor in part.poor)
    if thorough:
        for lang in LANGUAGES:
            labels = [Reader(lang, units).text(label).lower() for label, _value in problem.data()]
            assert len(set(labels)) == len(labels), "two data have one label"
    needed = {"calculation": Value, "design": Design, "prediction": Pick, "error": FindError}[question.kind]
    assert any(isinstance(part, needed) for part in problem.parts)
    if question.kind == "calculation":
        named = {why.template for part in problem.parts if isinstance(part, Value) for _value, why in part.possible}
        assert len(named) >= 2, "a calculation knows at least two mistakes"


@pytest.mark.parametrize("question", QUESTIONS)
def test_its_variants_are_marked_rightly_and_never_change(question):
    prints, draws, pins = [], 0, json.loads(pins_file(question.chapter).read_text())[question.id].split()
    for number, code, units in series(question, len(pins)):
        variant = question.variant(number, code, units)
        try:
            if number <= 36:
                check(question, variant.problem, units, thorough=number <= 6)
        except AssertionError as error:
            error.add_note(f"number={number} code={code} units={units}")
            raise
        prints.append(fingerprint(variant))
        draws += variant.draws
    assert draws < 15 * len(pins), "so many draws are turned down that some number may never be dealt"
    assert len(set(prints)) >= 20, "too few different problems"
    assert prints == pins, "a number no longer gives the problem that it did"


@pytest.mark.parametrize("question", QUESTIONS)
def test_it_is_marked_rightly_under_the_later_codes(question):
    for variants in later_series(question).values():
        for number, code, units in variants:
            check(question, question.deal(number, code, units), units, thorough=number <= 2)


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_variants_under_the_later_codes_never_change(chapter):
    pins = {name: pin for name, pin in json.loads(LATER_PINS.read_text()).items() if name.startswith(f"{chapter}/")}
    assert pins == {
        name: " ".join(fingerprint(question.variant(*each)) for each in variants)
        for question in chapters.questions(chapter)
        for name, variants in later_series(question).items()
    }


class Thai(Reader):
    """A reader who fails at a message that has no translation."""

    def _render(self, item, as_html):
        assert not (isinstance(item, Msg) and item.translate) or item.key in catalog("th"), item.template
        return super()._render(item, as_html)


@pytest.mark.parametrize("question", QUESTIONS)
def test_it_is_drawn_and_worded_in_both_languages(question):
    for number, code, units in [
        *series(question, 6),
        *(v for each in later_series(question).values() for v in each[:2]),
    ]:
        problem = question.deal(number, code, units)
        reader = Thai("th", units) if number % 4 else Reader(LANGUAGES[0], units)
        shown = wording.statement(problem, reader)
        assert shown["panels"] and shown["given"] and all(panel["data"] for panel in shown["panels"])
        words = [reader.html(question.title), shown["text"], shown["given"], wording.solution(problem, reader)]
        for part in problem.parts:
            tries = [part.key(units), *getattr(part, "options", ()), *getattr(part, "poor", ())]
            words += [wording.part(part, reader), wording.line(part.exact, reader)]
            words += [wording.hint(hint, reader) for hint in part.hints]
            words += [reader.html(part.mark(text, units).says) for text in tries]
            words += [reader.html(why) for _value, why in getattr(part, "mistakes", ())]
            if isinstance(part, Design) and isinstance(part.example, Q):
                assert {part.mark(text, units).status for text in ("1e-9", "1e12", "0")} <= {"wrong", "unread"}
        assert not re.search(r"\bnan\b|\{\w+\}", json.dumps(words))
    assert all(len(ElementTree.fromstring(picture([panel]))) for panel in shown["panels"])  # as a worksheet prints it
    opened = view(problem.case.lab, State(code, units, problem.case.values))
    assert opened["error"] is None and opened["panels"]


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_chapter_has_a_mixture_and_loses_no_question(chapter):
    questions = chapters.questions(chapter)
    ids = [question.id for question in questions]
    assert len(ids) == len(set(ids)) >= 5
    assert {question.kind for question in questions} >= {"calculation", "prediction", "error"}
    assert {question.chapter for question in questions} == {chapter}
    assert set(json.loads(pins_file(chapter).read_text())) == set(ids)
