"""The chapters as the contents page shows them: a picture each, and what there is to solve."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from rcteach import labs
from rcteach.codes import DEFAULT
from rcteach.contents import Chapter, Course, Page
from rcteach.drawing import svg
from rcteach.drawing.panel import Json
from rcteach.hosts.prose import blocks
from rcteach.labs.kit.view import State, view
from rcteach.practice import chapters

PICTURE_WIDTH = 340
PLAIN_PICTURE = Path(__file__).parent / "static" / "icon.svg"


@dataclass(frozen=True, kw_only=True)
class Card:
    lesson: Page
    after: Page | None  # the chapter of the core path that it follows
    questions: list[str]
    challenges: list[str]  # each as a browser stores it


def labs_in(code: str) -> list[str]:
    return [name for name in re.findall(r"""\bshow\(\s*["']([\w-]+)["']""", code) if name in labs.names()]


def _labs_of(lesson: Page) -> list[str]:
    code = "\n".join(block.code for block in blocks(lesson, "")) if lesson.exists else ""
    return list(dict.fromkeys(labs_in(code)))


def cards(contents: Page) -> list[Card]:
    found, after = [], None
    for chapter in contents.course.chapters:
        lesson = contents.course.page(chapter, contents.lang)
        practised = chapter.questions and chapter.exercises
        asked = chapters.questions(chapter.number, contents.course) if practised else ()
        goals = [f"{name}/{goal.id}" for name in _labs_of(lesson) for goal in labs.find(name).challenges]
        found.append(Card(lesson=lesson, after=after, questions=[each.id for each in asked], challenges=goals))
        if not chapter.deeper:
            after = lesson
    return found


def _cropped(panel: Json) -> Json:
    """A drawing's layout, without the room that it keeps for its labels and for larger members."""
    layout = {}
    for way in "xy":
        axis = panel["layout"][f"{way}axis"]
        values = [value for trace in panel["data"] for value in trace.get(way, ()) if value is not None]
        low, high = min(values, default=-math.inf), max(values, default=math.inf)
        margin = 0.04 * (high - low) or math.inf
        ends = [max(low - margin, axis["range"][0]), min(high + margin, axis["range"][1])]
        layout[f"{way}axis"] = axis | {"range": ends}
    return layout


@cache
def _drawn(name: str) -> str:
    """The lab's first panel with no lettering, which would be too small to read."""
    lab = labs.find(name)
    panel = view(lab, State(DEFAULT, "kgf", {}))["panels"][0]
    if panel["toScale"]:
        panel = panel | {"layout": _cropped(panel)}
    unnamed = [trace | {"showlegend": False} for trace in panel["data"]]
    drawn = svg.picture([panel | {"data": unnamed, "labels": []}], PICTURE_WIDTH, titled=False)
    return re.sub(r"<text\b.*?</text>", "", drawn)


def picture(course: Course, chapter: Chapter) -> str:
    """Of the lab that the manifest names, or else of the lesson's first."""
    named = [chapter.picture] if chapter.picture in labs.names() else _labs_of(course.page(chapter))
    return _drawn(named[0]) if named else PLAIN_PICTURE.read_text(encoding="utf-8")
