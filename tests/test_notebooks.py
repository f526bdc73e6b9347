import re

import nbformat
import pytest

from rcteach import contents, labs
from rcteach.contents.listing import MARK, listed
from rcteach.core.text import Reader
from rcteach.hosts import cells
from rcteach.hosts.prose import blocks

PAGES = contents.installed().pages
ENGLISH = [page for page in PAGES if page.lang == "en"]
CHAPTERS = [page for page in PAGES if page.chapter and not page.exercises]
CHECKED = "# NBVAL_CHECK_OUTPUT"


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.file)


def read(page):
    return nbformat.read(page.path, as_version=4)


def sources(page, kind):
    return [cell.source for cell in read(page).cells if cell.cell_type == kind]


@each(ENGLISH)
def test_a_thai_notebook_has_its_twins_code_and_shape(page):
    twin = page.translation
    assert [code.replace('lang = "en"', 'lang = "th"') for code in sources(page, "code")] == sources(twin, "code")
    english, thai = ("\n".join(sources(one, "markdown")) for one in (page, twin))
    for pattern in (r"^#+ ", "<details>", r"\$\$"):
        assert re.findall(pattern, english, re.M) == re.findall(pattern, thai, re.M), pattern
    assert len(re.findall("[ก-๛]", thai)) > len(english) / 5


@each(PAGES)
def test_a_notebook_is_clean(page):
    notebook, prose = read(page), "\n".join(sources(page, "markdown"))
    assert "widgets" not in notebook.metadata and prose.startswith("# ")
    for cell in notebook.cells:
        if cell.cell_type == "code":
            assert len(cell.source.removeprefix(CHECKED).strip().splitlines()) <= 5
            assert bool(cell.outputs) == (cell.source.startswith(CHECKED) or "rcteach.show(" in cell.source)
            assert page.lang == "en" or cell.source.count("lang=lang") == cell.source.count("rcteach.")
    for formula in re.findall(r"\$\$.+?\$\$|\$.+?\$", prose, re.S):
        assert not re.search("[ก-๛]", formula), formula
    for link in re.findall(r"\]\((?!figures/)(.+?)\)", prose):
        target = page.linked(re.split("[#?]", link)[0])
        assert link.startswith("#") or (target and (target.lang == page.lang or not page.chapter)), link


@each(PAGES)
def test_no_markdown_is_left_on_show(page):
    """Bold that ends in a Thai mark needs a space after it."""
    assert not [block.html for block in blocks(page, "/") if "**" in block.html]


@each([page for page in PAGES if not page.chapter])
def test_the_contents_list_the_manifests_chapters(page):
    (cell,) = [source for source in sources(page, "markdown") if MARK in source]
    assert cell == listed(cell, page), "run python tools/notebooks.py contents"


@each(CHAPTERS)
def test_a_chapter_has_one_title(page):
    title = Reader(page.lang).text(page.title)
    assert sources(page, "markdown")[0].startswith(f"# {page.chapter.number}. {title}\n")
    assert f"[{title}]({page.path.name})" in "".join(sources(page.contents, "markdown"))


@each(CHAPTERS)
def test_a_chapter_is_a_lesson(page):
    code, prose = "\n".join(sources(page, "code")), "\n".join(sources(page, "markdown"))
    own = {lab.id for lab in labs.every() if lab.chapter == page.chapter.number}
    assert own and sorted(name for name in re.findall(r'rcteach\.show\("(.+?)"', code) if name in own) == sorted(own)
    assert CHECKED in code and prose.count("<details>") >= 2
    assert page.companion in [page.linked(link) for link in re.findall(r"\]\((.+?)\)", prose)]


@each([page for page in PAGES if page.exercises])
def test_a_page_of_exercises_opens_its_own_chapter(page):
    names = {}
    *_first, (widget, _printed) = (cells.run(code, names) for code in sources(page, "code"))
    assert (widget.about["chapter"], widget.about["lang"]) == (page.chapter.number, page.lang) and widget.first["parts"]
