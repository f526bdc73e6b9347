"""The list of chapters on the contents page, as Markdown."""

from __future__ import annotations

import re
from urllib.parse import quote

from rcteach.contents.course import Page
from rcteach.core.text import Reader, _

MARK = "<!-- chapters -->"
DEEPER = _("deeper")  # in brackets, it also marks a lesson's heading


def listed(source: str, contents: Page) -> str:
    """A Markdown cell, with whatever follows the mark written afresh from the manifest."""
    before, mark, _stale = source.partition(MARK)
    if not mark:
        return source
    lines, following, delimiter = [], None, ")"
    for chapter in contents.course.chapters:
        if chapter.number != following:  # Markdown counts on by itself, until another delimiter starts a new list
            delimiter = "." if delimiter == ")" else ")"
        following = chapter.number + 1
        lines.append(f"{chapter.number}{delimiter} {_entry(contents, contents.course.page(chapter, contents.lang))}")
    return "\n".join([before + mark, "", *lines])


def _entry(contents: Page, lesson: Page) -> str:
    assert lesson.chapter
    reader = Reader(lesson.lang)
    entry = f"**[{_literal(reader.text(lesson.title))}]({quote(contents.link_to(lesson))})**"
    if lesson.chapter.deeper:
        entry += f" ({reader.text(DEEPER)})"
    if lesson.chapter.summary:
        entry += f"<br>{_literal(lesson.chapter.summary[lesson.lang])}"
    if lesson.companion:
        entry += f" · [{reader.text(_('Exercises'))}]({quote(contents.link_to(lesson.companion))})"
    return entry


def _literal(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>&$~|]", lambda sign: f"&#{ord(sign[0])};", text)
