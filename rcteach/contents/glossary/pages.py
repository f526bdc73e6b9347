"""What the glossary's page and the symbols' page say, and their copies in Markdown."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import quote

from rcteach.contents import glossary
from rcteach.contents.course import ByLanguage, Page, Reference
from rcteach.core.text import Reader, _

INTRODUCTIONS = {
    "glossary": _("Each term, with its name in the other language and the chapter that teaches it."),
    "symbols": _(
        "The general symbols come first. A letter may mean different things in different chapters, "
        "so look under the chapter that you are reading."
    ),
}
COLUMNS = (_("Symbol"), _("Meaning"))


@dataclass(frozen=True, kw_only=True)
class Group:
    anchor: str
    title: str
    symbols: Mapping[str, ByLanguage]


def taught_in(term: glossary.Term, page: Page) -> Page | None:
    chapter = glossary.chapter_of(page.course, term.lesson)
    return page.course.page(chapter, page.lang) if chapter else None


def numbered(lesson: Page) -> str:
    title = Reader(lesson.lang).text(lesson.title)
    return f"{lesson.chapter.number}. {title}" if lesson.chapter else title


def groups(page: Page) -> list[Group]:
    """The general symbols, then each chapter's, in the course's order."""
    found = glossary.vocabularies()
    general = Reader(page.lang).text(_("In every chapter"))
    listed = [Group(anchor="general", title=general, symbols=found[glossary.GENERAL].symbols)]
    for chapter in page.course.chapters:
        name = glossary.lesson_name(chapter)
        if name != glossary.GENERAL and name in found and found[name].symbols:
            title = numbered(page.course.page(chapter, page.lang))
            listed.append(Group(anchor=f"chapter-{chapter.number}", title=title, symbols=found[name].symbols))
    return listed


def in_order(symbols: Mapping[str, ByLanguage]) -> list[str]:
    """Latin letters, then Greek."""
    return sorted(symbols, key=lambda tex: (tex.startswith("\\"), tex.casefold().replace("{", ""), tex))


def as_markdown(page: Reference) -> str:
    text, lang = Reader(page.lang).text, page.lang
    home = f"[{text(page.contents.title)}]({quote(page.link_to(page.contents))})"
    lines = [f"# {text(page.title)}", "", f"{text(INTRODUCTIONS[page.name])} · {home}"]
    if page.name == "glossary":
        for term in glossary.terms(lang):
            entry = f"**{term.name[lang]}** ({term.name[page.translation.lang]}): {term.meaning[lang]}"
            if lesson := taught_in(term, page):
                entry += f" · [{numbered(lesson)}]({quote(page.link_to(lesson))})"
            lines += ["", entry]
    else:
        for group in groups(page):
            lines += ["", f"## {group.title}", ""]
            lines += [f"- ${tex}$: {group.symbols[tex][lang]}" for tex in in_order(group.symbols)]
    return "\n".join(lines) + "\n"
