"""The links to terms, the outline, the contents and the pages that have no notebook."""

import json
import re
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from rcteach import contents, labs
from rcteach.contents import glossary
from rcteach.contents.glossary import Term
from rcteach.contents.glossary.pages import as_markdown
from rcteach.hosts.book import terms
from rcteach.hosts.book.extras import extras
from rcteach.hosts.book.shell import Shell
from rcteach.hosts.prose import Block, blocks

COURSE = contents.installed()
SHELL = Shell(base="../", static="../static/")


def term(english, thai, **more):
    return Term(lesson="06_x", name={"en": english, "th": thai}, meaning={}, **more)


TERMS = [
    term("stirrup", "เหล็กปลอก"),
    term("spiral", "เหล็กปลอกเกลียว"),
    term("tie", "ไท", unless=("ไทย",), local=True),
    term("dead load", "น้ำหนักบรรทุกคงที่"),
    term("hook", "ของอ"),
    term("EIT", "วสท."),
]


def written(course, route):
    if route in course.by_route:
        page = course.by_route[route]
        return SHELL.page("page.html", page, blocks(page, SHELL.base))
    return extras(course)[route].write(SHELL, "page.html")


@pytest.mark.parametrize(
    ("lang", "lesson", "expected"),
    [
        ("en", "06_x", "<p>[Stirrups] and a stirrup; properties, a tied arch, a [tie]; [dead\nloads]</p>"),
        ("en", "09_x", "<p>a tie; eit is not [EIT]; strut-and-hook</p>"),
        ("en", "06_x", '<h2>tie</h2><code>tie</code><a href="tie">tie</a><img alt="a > tie"/><p>[tie]</p>'),
        ("en", "06_x", '<span class="book-math"><math>tie</math><span>$tie$</span> tie</span>[tie]'),
        ("en", "06_x", "<details><summary>tie</summary>[tie] tie</details>[tie] tie<details>tie</details>"),
        ("th", "06_x", "ใช้[เหล็กปลอกเกลียว]แทน[เหล็กปลอก]และเหล็กปลอกเกลียว"),
        ("th", "06_x", "ตำราไทยเรียกว่า[ไท] ส่วนของอาคารใช้[ของอ]ตาม [วสท.]"),
    ],
)
def test_a_terms_first_use_is_linked_and_nothing_else(lang, lesson, expected):
    (linked,), _used = terms.link([re.sub(r"[][]", "", expected)], terms.Finder(TERMS, lesson, lang), "glossary")
    assert re.sub(r'<a class="book-term"[^>]*>(.*?)</a>', r"[\1]", linked, flags=re.S) == expected


@pytest.mark.parametrize("lang", ["en", "th"])
def test_every_result_of_a_search_and_every_term_leads_to_its_place(lang):
    home = COURSE.page(lang=lang)
    entries = json.loads(written(COURSE, home.extra("search.json")))
    places = [unquote(entry["address"]).partition("#")[::2] for entry in entries]
    pages = {route: written(COURSE, route) for route in dict(places)}
    for page in pages.values():
        for route, anchor in re.findall(r'class="book-term" href="\.\./(.*?)#(.*?)"', page):
            assert f'id="term-{anchor}"' in page
            places.append((route, anchor))
    ids = {route: re.findall(r' id="(.*?)"', page.replace("&#39;", "&#x27;")) for route, page in pages.items()}
    assert [place for place in places if place[1] and place[1].replace("'", "&#x27;") not in ids[place[0]]] == []
    assert {entry["names"] for entry in entries} >= set(labs.names())
    for name in ("glossary", "symbols"):
        assert not re.search(r"\$|<mtext>…|\\[a-zA-Z]", pages[home.extra(name)])


@pytest.mark.parametrize(("lang", "mark"), [("en", "deeper"), ("th", "เชิงลึก")])
def test_a_long_chapter_has_an_outline_and_its_depth_can_be_skipped(lang, mark):
    titles = [(1, "T"), (2, "A"), (2, f"B ({mark})"), (3, "b"), (2, "C"), (2, "D")]
    parts = [Block(html=f'<h{level} id="{title[0]}">{title}</h{level}>') for level, title in titles]
    page = COURSE.page(COURSE.chapter("stress-blocks"), lang)
    long, short = (SHELL.page("page.html", page, some) for some in (parts, parts[:-1]))
    outline = long.split('class="book-outline"')[1].split("</nav>")[0]
    assert re.findall(r'href="#(\w)">\w</a>( <small)?', outline) == [("A", ""), ("B", " <small"), ("C", ""), ("D", "")]
    assert 'class="book-outline"' not in short
    skips = re.findall(r'class="book-skippable".*?href="(.*?)"', short)
    assert skips == [f"../{page.contents.route}shear", "#C"]


def test_the_contents_set_the_deeper_chapters_apart_and_picture_every_one():
    core, deeper = written(COURSE, "").split('<ul class="book-chapters">')[1:]
    assert {"1", "2", "5"} <= set(re.findall(r'data-chapter="(\d+)"', core))
    assert re.findall(r'data-chapter="(\d+)"', deeper)[:3] == ["3", "4", "6"]
    assert {chapter.picture for chapter in COURSE.chapters} <= {None, *labs.names()}
    pictures = [written(COURSE, route) for route in re.findall(r'<img src="\.\./(course/.*?)"', core + deeper)]
    assert len(set(pictures)) == len(COURSE.chapters)
    assert all(ElementTree.fromstring(picture).get("class") == "rc-picture" for picture in pictures)


def test_a_copy_from_the_first_release_has_it_all(tmp_path):
    with ZipFile(Path(__file__).parents[1] / "hosting/stored/course-without-manifest.zip") as archive:
        archive.extractall(tmp_path)
    old = contents.load(tmp_path)
    assert 'course/glossary#neutral-axis"' in written(old, "th/flexure")
    assert written(old, "course/glossary").count("<dt>") == len(glossary.terms())
    assert '"address":"flexure#Traps"' in written(old, "course/search.json")


def test_a_chapter_whose_notebook_is_missing_spoils_nothing(tmp_path):
    empty = replace(COURSE, folder=tmp_path, chapters=(replace(COURSE.chapter(2), picture="no-such-lab"),))
    assert "<svg" in written(empty, "course/pictures/2.svg")
    assert {entry["address"].split("#")[0] for entry in json.loads(written(empty, "course/search.json"))} == {
        "course/glossary",
        "course/symbols",
    }


@pytest.mark.parametrize("page", COURSE.references, ids=lambda page: page.file)
def test_the_markdown_copies_are_current(page):
    assert page.path.read_text(encoding="utf-8") == as_markdown(page), "run: python -m tools.glossary write"
    assert page.contents.linked(f"{page.name}.md") == page


def test_no_root_stands_over_a_fraction():
    """A phone with no font for mathematics cannot stretch the sign, which then seems to cover the numerator alone."""
    lessons = sorted((Path(__file__).parents[2] / "notebooks").rglob("[01]*.ipynb"))
    cells = [cell for path in lessons for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]]
    prose = "".join(line for cell in cells if cell["cell_type"] == "markdown" for line in cell["source"])
    assert r"\sqrt{" in prose
    assert not re.findall(r"\\sqrt\{(?:[^{}]|\{[^{}]*\})*?\\[dt]?frac.*", prose)
