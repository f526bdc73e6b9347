"""What surrounds a notebook's blocks on a page, and the scripts and styles that every page loads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from rcteach.contents import Page
from rcteach.contents.listing import DEEPER, MARK
from rcteach.core.text import Reader, _
from rcteach.desks.assets import STATIC, located
from rcteach.hosts.book import cards, lecture, outline, terms
from rcteach.hosts.prose import Block

HERE = Path(__file__).parent
WORDS = {
    "skip": _("Skip to the lesson"),
    "chapters": _("Chapters"),
    "site": _("The course"),
    "onward": _("Previous and next pages"),
    "previous": _("Previous"),
    "next": _("Next"),
    "lesson": _("Lesson"),
    "exercises": _("Exercises"),
    "contents": _("Contents"),
    "starting": _("Getting this ready…"),
    "no_script": _("The labs need JavaScript, which is switched off in this browser."),
    "glossary": _("Glossary"),
    "symbols": _("Symbols"),
    "in_glossary": _("See it in the glossary"),
    "outline": _("In this chapter"),
    "own_symbols": _("This chapter's symbols"),
    "deeper": DEEPER,
    "skippable": _("A first reading can skip this."),
    "skip_to": _("Go on to:"),
    "search": _("Search the course"),
    "close": _("Close"),
    "search_hint": _("Type a word, a symbol or a lab's name."),
    "searching": _("Searching…"),
    "found": _("Found: ‹n›"),
    "found_more": _("Found: ‹n›. The first ‹shown› are shown."),
    "not_found": _("Nothing in the course matches “‹query›”."),
    "no_index": _("The search could not be loaded. Check the connection, and type again."),
    "core_path": _("The core path"),
    "core_about": _("Read these in order."),
    "deeper_path": _("Deeper chapters"),
    "deeper_about": _("A first reading can skip these, and come back to them."),
    "after": _("Best read after:"),
    "solved": _("Exercises solved"),
    "met": _("Challenges met"),
    "kept": _("Your progress is kept in this browser alone."),
}


def static_files() -> dict[str, Path]:
    """By their names under the static address. The desks' folder keeps its shape, so that modules can import."""
    files = {"steps.css": located("steps.css")}
    for folder in (STATIC, HERE / "static"):
        found = (path for path in sorted(folder.rglob("*")) if path.suffix in (".js", ".css", ".svg"))
        files |= {path.relative_to(folder).as_posix(): path for path in found}
    return files


def _lesson_files(suffix: str) -> list[str]:
    return [f"lesson/{path.name}" for path in sorted((STATIC / "lesson").glob(f"*{suffix}"))]


@cache
def _templates(folder: Path | None) -> Environment:
    folders = [HERE / "templates", folder] if folder else [HERE / "templates"]
    environment = Environment(loader=FileSystemLoader(folders), autoescape=True, undefined=StrictUndefined)
    environment.globals |= {"lesson_scripts": _lesson_files(".js"), "lesson_styles": _lesson_files(".css")}
    return environment


@dataclass(frozen=True, kw_only=True)
class Shell:
    """`base` and `static` end in a slash, and may be relative to the page. `templates` holds the host's own."""

    base: str
    static: str
    templates: Path | None = None

    def render(self, template: str, page: Page, **values: Any) -> str:
        """Any template that extends base.html. Messages given as `words` join the shell's own."""
        text = Reader(page.lang).text
        words = {name: text(word) for name, word in (WORDS | values.pop("words", {})).items()}
        words["course"] = page.course.title[page.lang]
        found = _templates(self.templates).get_template(template)
        return found.render(base=self.base, static=self.static, words=words, text=text, page=page, **values)

    def page(self, template: str, page: Page, blocks: Sequence[Block], **values: Any) -> str:
        """A notebook's page. The template is page.html, or a host's that extends it."""
        used: list[terms.Definition] = []
        if page.is_lesson:
            blocks, used = terms.linked(blocks, page, self.base)
            blocks = outline.marked(blocks, page, self.render)
        elif page == page.contents:
            blocks = [self._with_cards(block, page) for block in blocks]
        lessons = page.course.sequence(page.lang)
        values["lecture"] = {name: Reader(page.lang).text(word) for name, word in lecture.WORDS.items()}
        return self.render(template, page, blocks=blocks, lessons=lessons, definitions=used, **values)

    def _with_cards(self, block: Block, page: Page) -> Block:
        before, mark, _listing = block.html.partition(MARK)
        return replace(block, html=before + self.render("cards.html", page, cards=cards.cards(page))) if mark else block
