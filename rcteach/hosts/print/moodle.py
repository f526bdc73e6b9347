"""Variants of questions as Moodle XML: a category for a question, and an embedded-answer question for a variant."""

from __future__ import annotations

import base64
import html
import re
from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rcteach.core.record import Step
from rcteach.core.record.steps import chain, line_text
from rcteach.core.text import Msg, Reader, _
from rcteach.drawing.svg import picture
from rcteach.practice import Part, Pick, Problem, Value, wording
from rcteach.practice.worksheet import Task

ELSE = _("That is not the answer, and not one of the usual mistakes.")


def markable(problem: Problem) -> list[Part]:
    """Moodle cannot judge a design, which has many right answers."""
    return [part for part in problem.parts if isinstance(part, Value | Pick)]


def _inside(markup: str) -> str:
    """HTML for a place within braces. Moodle splits it at ~ # and }, and then decodes its entities once."""
    return re.sub(r"[#~{}\\]", lambda sign: f"&#{ord(sign[0])};", markup.replace("&", "&amp;"))


def _outside(markup: str) -> str:
    return markup.replace("{", "&#123;")


def _words(markup: str) -> str:
    return re.sub("<.*?>", "", markup).replace('"', "&quot;")


def _numbers(part: Value, reader: Reader) -> Iterator[tuple[bool, float, float, Sequence[Msg]]]:
    """Right or wrong, the value, its tolerance and what is said. Moodle takes the first that matches."""
    yield True, part.answer.value, part.tolerance, ()
    for value, _why in part.possible:
        mark = part.mark(f"{value / part.answer.dim.unit(reader.units).size:.9g}", reader.units)
        yield mark.status == "right", value, part.tolerance, mark.says
    others = [(peer.answer.value, way.says) for way, peer in part.peers() if way.sound]
    yield from ((True, value, part.tolerance, [says]) for value, says in others)
    yield from ((True, value, 1e-4, ()) for value in part.as_built([part.answer.value, *(v for v, _says in others)]))


def _option(item: Any, reader: Reader) -> str:
    """A step is set in one line, since Moodle has none of our styles."""
    return html.escape(" = ".join(chain(item, reader, False))) if isinstance(item, Step) else reader.html(item)


def _gap(part: Part, reader: Reader) -> str:
    def said(messages: Sequence[Msg]) -> str:
        return "#" + _inside("<br>".join(map(reader.html, messages))) if messages else ""

    shown = wording.part(part, reader)
    if isinstance(part, Pick):
        choices = (
            f"%{100 * (id == part.right)}%{_inside(_option(option, reader))}{said(part.mark(id, reader.units).says)}"
            for id, option in part.options.items()
        )
        return f"<p>{_outside(shown['prompt'])}</p>{{1:MULTICHOICE_V:{'~'.join(choices)}}}"
    assert isinstance(part, Value)
    size, answers = part.answer.dim.unit(reader.units).size, dict[str, str]()
    for right, value, tolerance, says in _numbers(part, reader):
        number = f"{value / size:.6g}:{abs(tolerance * value / size):.3g}"
        answers.setdefault(number, f"%{100 * right}%{number}{said(says)}")
    box = f"{{1:NUMERICAL:{'~'.join(answers.values())}~%0%*{said([ELSE])}}}"
    sign = f"{shown['symbol']} = " if shown["symbol"] else ""
    return f"<p>{_outside(shown['prompt'])}<br>{_outside(sign)}{box} {shown['unit']}</p>"


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = re.sub("[\0-\x08\x0b-\x1f\ud800-\udfff]", "", text)
    return element


def _question(task: Task, index: int, reader: Reader) -> Element:
    shown, question = wording.statement(task.problem, reader), Element("question", type="cloze")
    pictures = {f"figure-{n}.svg": panel for n, panel in enumerate(shown["panels"], 1)}
    given = "".join(f"<li>{label}: {value}</li>" for label, value in shown["given"])
    images = "".join(
        f'<img src="@@PLUGINFILE@@/{name}" alt="{_words(panel["title"])}" style="max-width:100%">'
        for name, panel in pictures.items()
    )
    rule = reader.html(_("Type each number without its unit, and with no separator for thousands."))
    statement = _outside(f"<p>{shown['text']}</p><ul>{given}</ul><p>{images}</p><p>{rule}</p>")
    gaps = "".join(_gap(part, reader) for part in markable(task.problem))
    _text(question, "name", f"{reader.text(task.question.title)} {index}")
    body = _text(question, "questiontext", statement + gaps, format="html")
    for name, panel in pictures.items():
        file = SubElement(body, "file", name=name, path="/", encoding="base64")
        file.text = base64.b64encode(picture([panel], 440).encode()).decode()
    lines = (html.escape(line_text(line, reader).strip()) for line in wording.worked(task.problem))
    _text(question, "generalfeedback", "".join(f"<p>{line}</p>" for line in lines).replace("\n", "<br>"), format="html")
    SubElement(question, "penalty").text = "0.3333333"
    return question


def bank(variants: Sequence[Sequence[Task]], category: str, reader: Reader) -> str:
    """`variants` has those of each question. A quiz then draws one at random from each category."""
    quiz = Element("quiz")
    for tasks in variants:
        asked = tasks[0].question
        names = (category, f"{asked.chapter}. {reader.text(asked.title)}")
        path = "/".join(["$course$", "top", *(name.replace("/", "//") for name in names)])
        _text(SubElement(quiz, "question", type="category"), "category", path)
        quiz.extend(_question(task, index, reader) for index, task in enumerate(tasks, 1))
    indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, encoding="unicode")}\n'
