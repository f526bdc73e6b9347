"""The list of pages, and a notebook's way to HTML."""

from dataclasses import replace

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from rcteach import contents
from rcteach.hosts.prose import blocks, side_by_side

SLUGS = (
    "materials flexure stress-blocks ductility shear strut-and-tie bond bar-cutoff short-columns slender-columns "
    "serviceability"
)
COURSE = contents.installed()
PAGES = COURSE.pages


def render(folder, *cells):
    page = replace(COURSE, folder=folder).by_route["th/flexure"]
    (folder / page.file).parent.mkdir(parents=True)
    nbformat.write(new_notebook(cells=list(cells)), folder / page.file)
    return blocks(page, "/class/")


def test_released_addresses_never_change():
    starts = ("", "th/", "exercises/", "th/exercises/")
    assert set(COURSE.by_route) >= {"", "th/"} | {start + slug for start in starts for slug in SLUGS.split()}
    assert [COURSE.chapter(slug).number for slug in SLUGS.split()] == list(range(1, 12))
    assert COURSE.by_route["th/exercises/bond"].file == "exercises/th/07_bond.ipynb"


def test_every_notebook_is_a_page():
    root = COURSE.folder
    found = [*root.glob("notebooks/*.ipynb"), *root.glob("exercises/*.ipynb"), *root.glob("*/th/*.ipynb")]
    assert {path.relative_to(root).as_posix() for path in found} == {page.file for page in PAGES}


def test_every_way_out_of_a_page_leads_to_a_page_and_back():
    for page in PAGES:
        assert page.translation in PAGES and page.translation.translation == page
        assert page.companion is None or (page.companion in PAGES and page.companion.companion == page)
        for step in (-1, 1):
            other = page.neighbour(step)
            assert other is None or (other in PAGES and other.neighbour(-step) == page)


def test_links_between_notebooks_become_addresses(tmp_path):
    source = "[a](05_shear.ipynb#Traps) [b](../../exercises/th/02_flexure.ipynb?v=1&x=2) [c](../00_start.ipynb) [d](#x)"
    (block,) = render(tmp_path, new_markdown_cell(source))
    for address in ("/class/th/shear#Traps", "/class/th/exercises/flexure?v=1&amp;x=2", "/class/", "#x"):
        assert f'href="{address}"' in block.html


def test_a_folded_answer_stays_folded_and_its_formulas_are_set(tmp_path):
    (block,) = render(tmp_path, new_markdown_cell("<details><summary>Is $a<b$?</summary>\n\n**Yes**\n\n</details>"))
    assert block.html.count("</details>") == 1
    assert block.html.index("<strong>Yes") < block.html.index("</details>")
    assert "$a&lt;b$" in block.html and block.has_math


def test_a_worked_example_shows_its_stored_text_and_a_lab_holds_its_place(tmp_path):
    example = new_code_cell("print(x)", outputs=[new_output("stream", name="stdout", text="Mn = 42\n")])
    parts = render(tmp_path, new_code_cell("import rcteach"), new_code_cell("rcteach.show('node')"), example)
    assert [(part.awaited, part.printed) for part in parts] == [(False, ""), (True, ""), (False, "Mn = 42")]


@pytest.mark.parametrize(
    ("tex", "count"),
    [
        (r"a=1, \qquad b=\{2 \qquad c", 3),
        (r"\left(a \qquad b\right) \rightarrow c \qquad d", 2),
        (r"\begin{aligned} a \qquad b \\ c \end{aligned}", 1),
        (r"\frac{a \qquad b}{c}", 1),
    ],
)
def test_a_display_is_split_only_between_whole_formulas(tex, count):
    assert len(side_by_side(tex)) == count
    assert r"\qquad".join(side_by_side(tex)) == tex


def test_an_arrow_stays_with_what_follows_from_it():
    assert side_by_side(r"a \quad\Rightarrow\quad b") == ["a ", r"\Rightarrow\quad b"]
