"""Terms, search and progress, as a reader meets them."""

import json

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from rcteach import contents
from rcteach.cli import main
from rcteach.practice import chapters
from tests.book.pointing import point_both_ways
from tools.serving import serving

pytestmark = pytest.mark.browser
LESSON = {
    "en": "# 2. Flexure\n\nThe effective depth and the cover.\n\n## Quokkas\n\nA quokka.\n\n"
    "<details><summary>Answer</summary>\n\nA wombat.\n\n</details>\n\n"
    "![A stress block](figures/02-stress-block.svg)\n\n$$a = \\frac{A_s f_y}{0.85f'_c\\,b}$$",
    "th": "# 2. การดัด\n\nความลึกประสิทธิผล\n\n## สัตว์\n\nมีจิงโจ้น้ำตาลอยู่หนึ่งตัว",
}


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    """The course under a sub-path, with a lesson of our own and no lab on the contents, so that no kernel starts."""
    folder = tmp_path_factory.mktemp("book")
    assert main(["lab", str(folder), "--copy-only"]) == 0
    course = contents.load(folder)
    for lang, lesson in LESSON.items():
        for chapter, source in ((course.chapter(2), lesson), (None, "# Course\n\n## Chapters\n\n<!-- chapters -->")):
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell(source)])
            nbformat.write(notebook, course.page(chapter, lang).path)
    with serving(str(folder), "--prefix", "/class/") as address:
        yield address


def violations(page):
    return [found["id"] for found in Axe().run(page).response["violations"]]


def test_a_term_shows_its_meaning_in_place_and_leads_to_the_glossary(url, page):
    page.set_viewport_size({"width": 390, "height": 700})
    page.goto(url + "flexure")
    shown = page.locator(".book-definition:visible")
    page.click(".book-term >> text=cover")
    expect(shown).to_contain_text("ระยะหุ้มคอนกรีต")
    box = shown.bounding_box()
    assert page.url == url + "flexure" and box["x"] >= 0 and box["x"] + box["width"] <= 390
    page.keyboard.press("Shift+Tab")
    expect(shown).to_contain_text("centroid")
    assert violations(page) == []
    page.keyboard.press("Escape")
    expect(shown).to_have_count(0)
    page.keyboard.press("Enter")
    expect(page.locator(":target dt")).to_contain_text("effective depth")


def test_a_symbol_and_its_part_of_the_figure_light_each_other(url, page):
    page.goto(url + "flexure")
    point_both_ways(page, "mjx-")


def test_search_by_keyboard_and_in_thai(url, page):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(url + "course/symbols")
    assert not [address for address in asked if "search.json" in address]
    page.keyboard.press("/")
    box, status, first = (page.locator(f".book-search {part}").first for part in ("input", "[role=status]", "li b"))
    for typed, title in (("Effective Depth", "effective depth"), ("fc", "f′c"), ("แกนสะเทิน", "neutral axis")):
        box.fill(typed)
        expect(first).to_have_text(title)
    assert violations(page) == []
    for typed in ("wombat", "<i>$& (</i>"):
        box.fill(typed)
        expect(status).to_have_text(f"Nothing in the course matches “{typed}”.")
    box.fill("quokka")
    expect(first).to_have_text("Quokkas")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url(url + "flexure#Quokkas")
    page.click(".book-language")
    page.wait_for_url(url + "th/flexure")
    page.click(".book-find")
    box.fill("โจ้น้ำ")
    expect(page.locator(".book-search mark")).to_have_text("โจ้น้ำ")
    box.press("Enter")
    expect(page.locator("h2:target")).to_have_text("สัตว์")
    expect(box).to_be_hidden()


def test_the_contents_count_what_is_solved_and_met(url, page):
    page.goto(url)
    asked = [question.id for question in chapters.questions(2)]
    part = {"tries": [["1", "kgf"]], "hints": 0, "shown": False}
    stored = {}
    for question, variant, right in ((asked[0], 1, 1), (asked[0], 2, 1), (asked[1], 1, 0), ("gone", 1, 1)):
        work = {"parts": [part], "solution": False, "right": right, "done": True, "time": 1}
        stored[f"rcteach:practice:1::2/{question}/{variant}/eit/kgf"] = json.dumps(work)
    goals = page.locator("[data-challenges]").evaluate_all("(all) => all.map((el) => el.dataset.challenges)")
    met = " ".join(goals).split()[:1]
    stored["rcteach:challenges:1"] = json.dumps({"version": 1, "met": [*met, "no-lab/gone"]})
    page.evaluate("(stored) => Object.assign(localStorage, stored)", stored)
    page.reload()
    expect(page.locator("[data-questions]:visible")).to_contain_text([f"1 / {len(asked)}"])
    expect(page.locator("[data-total=challenges]")).to_contain_text(f"{len(met)} / ")
    assert violations(page) == []
