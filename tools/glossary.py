"""Keep the glossary and the list of symbols true to the lessons.

python -m tools.glossary missing CHAPTER…   the symbols of a chapter's displayed equations that its file lacks
python -m tools.glossary terms              every term, with its Thai and its file
python -m tools.glossary write              the Markdown copies beside the notebooks, for JupyterLab and GitHub
"""

from __future__ import annotations

import json
import sys

import nbformat

from rcteach import contents
from rcteach.contents import Chapter, Page, formulas, glossary
from rcteach.contents.glossary.pages import as_markdown


def markdown(page: Page) -> str:
    cells = nbformat.read(page.path, as_version=4).cells
    return "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def missing(chapter: Chapter) -> list[str]:
    shown = formulas.displayed(markdown(contents.installed().page(chapter)))
    return formulas.unlisted(shown, glossary.symbols_of(glossary.lesson_name(chapter)))


def main(command: str = "", *names: str) -> None:
    course = contents.installed()
    if command == "missing":
        for name in names:
            chapter = course.chapter(name) or sys.exit(f"There is no chapter {name}.")
            print(f"# for [symbols] in rcteach/contents/glossary/{glossary.lesson_name(chapter)}.toml")
            for tex in missing(chapter):
                key = json.dumps(tex) if "'" in tex else f"'{tex}'"
                print(f'{key} = ["", ""]')
    elif command == "terms":
        for term in glossary.terms():
            print(term.name["en"], term.name["th"], term.lesson, sep=" | ")
    elif command == "write":
        for page in course.references:
            page.path.write_text(as_markdown(page), encoding="utf-8", newline="\n")
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(*sys.argv[1:])
