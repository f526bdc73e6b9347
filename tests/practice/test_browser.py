"""The exercises as a student meets them: once served, once in JupyterLab, and else with this process as the kernel."""

import json
import os
import sys
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from rcteach.desks import assets
from rcteach.desks.practice import PracticeDesk
from rcteach.hosts.widgets.practice import PracticeWidget
from rcteach.practice import chapters
from tools.serving import answers, free_port, running, until
from tools.watching import watched

pytestmark = pytest.mark.browser

# Downloaded from the first release. Every later one must open it, so never write it again.
FIRST_RELEASE = (Path(__file__).parent / "progress-v1.json").read_text(encoding="utf-8")
ASKED = len(chapters.under(2, "eit"))
MOUNT = """
const kernel = async (request) => {
  await window.network;
  return { id: "x", ...JSON.parse(await ask(request)) };
};
const [about, first] = %s;
document.querySelector("main").append(new Practice({ about, first, ask: kernel, plotly: new Promise(() => {}) }).el);
"""


def settle(page):
    page.wait_for_selector(".rc-practice:not([aria-busy=true]) .rc-part")


def answer(page, text):
    page.locator("[data-state=open] input").fill(text)
    page.keyboard.press("Enter")
    settle(page)


def click(page, name):
    page.locator(f":is([data-act={name}], [data-question={name}]):visible").first.click()
    settle(page)


def states(page):
    return page.eval_on_selector_all(".rc-part", "(parts) => parts.map((part) => part.dataset.state)")


def stand_in(context):
    """Serves chapter 2's widget, without its drawings, at any address of the context's pages."""
    desk = PracticeDesk(2, "eit", "kgf", "en")
    script = assets.script("practice/practice.js") + MOUNT % json.dumps([desk.about(), desk.first])
    body = f"<meta charset=utf-8><style>{PracticeWidget._css}</style><main></main><script type=module>{script}</script>"
    context.expose_function("ask", lambda request: json.dumps(desk.handle({**request, "id": "x"}).message))
    context.route("**/*", lambda route: route.fulfill(body=body, content_type="text/html"))


def visit(page, path=""):
    page.goto(f"http://localhost/{path}")
    settle(page)
    return page


@pytest.fixture
def quiz(page):
    stand_in(page.context)
    return visit(page)


def test_a_student_errs_learns_why_and_finds_the_progress_kept(page, course):
    page.goto(course + "exercises/flexure")
    settle(page)
    for text in ("5,66", "๐.๐๒๑๓", "26.9"):
        answer(page, text)
    expect(page.locator("[data-state=open] .rc-tried")).to_contain_text("You used the overall depth h")
    answer(page, "2,411,000 kg-cm")
    expect(page.locator(".rc-exact").last).to_contain_text("24.11")
    page.keyboard.type("21,700\n")  # the keyboard is already in the next part
    page.get_by_role("button", name="21.7", exact=True).click()
    expect(page.locator(".rc-score")).to_be_focused()
    click(page, "solution")
    click(page, "lab")
    expect(page.locator(".rc-lab .rc-verdict")).to_contain_text("24.11")
    page.locator(".rc-lab").get_by_label("Units").select_option("si")
    expect(page.locator(".rc-lab .rc-verdict")).to_contain_text("236.5")
    click(page, "find-the-error")
    page.keyboard.press("Tab")
    page.get_by_role("radio").first.press("Space")
    page.keyboard.press("Enter")
    expect(page.locator(".rc-tried")).to_contain_text("The error comes later")

    page.reload()
    expect(page.locator(".rc-tally")).to_have_text(f"1 of {ASKED} questions solved", timeout=60_000)
    expect(page.locator(".rc-tried")).to_contain_text("The error comes later")

    page.set_viewport_size({"width": 390, "height": 800})
    page.click(".book-language")
    expect(page.locator(".rc-tried")).to_contain_text("บรรทัดนี้ถูกแล้ว", timeout=60_000)
    page.click(".rc-overview summary")
    page.locator(".rc-statement").scroll_into_view_if_needed()
    expect(page.locator(".rc-statement .rc-labels")).to_contain_text("4DB25")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    result = Axe().run(page)
    assert not result.violations_count, result.generate_report()


def test_the_switches_never_change_work_under_way(quiz):
    given, box = quiz.locator(".rc-given"), quiz.locator("[data-state=open] input")
    box.fill("5.66")
    quiz.get_by_label("Units").select_option("si")
    quiz.get_by_label("Design code").select_option("aci318-19")
    expect(quiz.locator(".rc-aside button")).to_have_text("Deal it afresh under ACI 318-19, SI")
    expect(given).to_contain_text("490.3")
    visit(quiz)
    expect(box).to_have_value("5.66 cm")
    click(quiz, "check")
    assert states(quiz)[:2] == ["right", "open"]
    click(quiz, "redeal")
    expect(given).to_contain_text("500")
    assert states(quiz)[0] == "open"
    quiz.get_by_label("Your variants").select_option(index=1)
    expect(quiz.locator(".rc-part").first).to_have_attribute("data-state", "right")


def test_a_variant_is_dealt_at_random_or_by_its_number(quiz):
    number, first = quiz.get_by_label("Variant", exact=True), quiz.inner_text(".rc-given")
    click(quiz, "fresh")
    expect(number).not_to_have_value("1")
    for text, check in (("0", "whole number"), ("๑", "")):
        number.fill(text)
        number.press("Enter")
        settle(quiz)
        expect(quiz.locator(".rc-aside")).to_contain_text(check)
    assert quiz.inner_text(".rc-given") == first


def test_two_tabs_add_up_and_two_students_do_not(quiz, browser):
    other = visit(quiz.context.new_page())
    answer(quiz, "5.66")
    expect(other.locator(".rc-part").first).to_have_attribute("data-state", "right")
    click(other, "choose-bars")
    answer(other, "3db28")
    answer(quiz, "0.0213")
    expect(quiz.locator(".rc-tally")).to_have_text(f"1 of {ASKED} questions solved")
    assert states(visit(quiz)) == ["right", "right", "open", "later"]
    assert states(visit(quiz, "user/malee/"))[0] == "open"  # at the same browser, under JupyterHub
    with watched(browser) as (stranger, _faults):
        stand_in(stranger.context)
        assert states(visit(stranger))[0] == "open"


def test_a_late_reply_to_an_old_tab_never_replaces_further_work(quiz):
    quiz.evaluate("() => { window.network = new Promise((resolve) => (window.reconnect = resolve)); }")
    quiz.locator("[data-state=open] input").fill("5.66")
    quiz.keyboard.press("Enter")
    other = visit(quiz.context.new_page())
    for text in ("5.66", "0.0213", "24.11", "21.7"):
        answer(other, text)
    solved = other.evaluate("({ ...localStorage })")
    quiz.evaluate("reconnect()")
    settle(quiz)
    assert quiz.evaluate("({ ...localStorage })") == solved
    for tab in (quiz, other):
        expect(tab.locator(".rc-tally")).to_have_text(f"1 of {ASKED} questions solved")
        assert states(tab) == ["right"] * 4


def test_the_browser_is_asked_to_keep_progress_and_the_student_to_download_it(quiz):
    quiz.evaluate("() => { window.asked = 0; navigator.storage.persist = async () => (asked++, false); }")
    reminder = quiz.locator(".rc-reminder")
    answer(quiz, "5.66")
    expect(reminder).to_be_hidden()
    click(quiz, "solution")
    assert quiz.evaluate("asked") == 1
    expect(reminder).to_contain_text("Safari")
    with quiz.expect_download() as download:
        click(quiz, "saveCopy")
    assert list(json.loads(download.value.path().read_text())["variants"]) == ["2/strength/1/eit/kgf"]
    expect(reminder).to_be_hidden()
    visit(quiz)
    expect(reminder).to_be_hidden()
    click(quiz, "choose-bars")
    answer(quiz, "3DB28")
    expect(reminder).to_be_visible()


def test_a_stored_answer_that_is_now_accepted_counts_as_solved(quiz):
    tries = [[[text, "kgf"]] for text in ("5.66", "0.0213", "24.11", "21.7 ต.-ม.")]
    parts = [{"tries": each, "hints": 0, "shown": False} for each in tries]
    work = {"parts": parts, "solution": False, "right": 3, "done": False, "time": 1}
    quiz.evaluate("(work) => (localStorage['rcteach:practice:1::2/strength/1/eit/kgf'] = work)", json.dumps(work))
    expect(visit(quiz).locator(".rc-tally")).to_have_text(f"1 of {ASKED} questions solved")


def restore(page, text, words):
    page.evaluate("document.querySelector('.rc-told').textContent = ''")
    page.set_input_files("[type=file]", {"name": "p.json", "mimeType": "application/json", "buffer": text.encode()})
    expect(page.locator(".rc-told")).to_contain_text(words)
    settle(page)


def test_work_under_a_code_that_the_chapter_does_not_offer_is_kept_but_not_opened(quiz):
    first = json.loads(FIRST_RELEASE)
    work = first["variants"]["2/strength/1/eit/kgf"]
    keys = ["2/strength/7/ec2/si", "2/strength/8/later-2030/si", "0/loads/1/eit/kgf"]
    whole = {**first, "variants": first["variants"] | {key: {**work, "time": work["time"] + 10**6} for key in keys}}
    quiz.click(".rc-overview summary")
    restore(quiz, json.dumps(whole), "Variants in the file: 5")
    quiz.evaluate("sessionStorage.clear()")
    visit(quiz)
    click(quiz, "strength")
    expect(quiz.get_by_label("Variant", exact=True)).to_have_value("1")
    quiz.click(".rc-overview summary")
    expect(quiz.locator(".rc-overview [aria-current=true] td").nth(1)).to_have_text("4")
    with quiz.expect_download() as download:
        click(quiz, "download")
    assert json.loads(download.value.path().read_text(encoding="utf-8")) == whole


def test_a_chosen_code_that_the_chapter_does_not_offer_gives_way_and_is_remembered(quiz):
    key, chosen = "rcteach:practice:1::settings/eit/kgf", json.dumps({"code": "later-2030", "units": "si"})
    quiz.evaluate("([key, chosen]) => (localStorage[key] = chosen)", [key, chosen])
    expect(visit(quiz).locator(".rc-aside")).to_contain_text("so they use EIT")
    expect(quiz.get_by_label("Units")).to_have_value("si")
    assert quiz.evaluate("(key) => localStorage[key]", key) == chosen


def test_progress_is_downloaded_and_restored_and_a_damaged_file_is_refused(quiz):
    answer(quiz, "5.66")
    quiz.click(".rc-overview summary")
    with quiz.expect_download() as download:
        click(quiz, "download")
    saved, kept = download.value.path().read_text(), quiz.evaluate("({ ...localStorage })")
    swaps = [('"right":3', '"right":9'), ('"hints":2', '"hints":"2"'), ("/1/", "/x/"), ("rcteach-", "other-")]
    for text in ["", "null", FIRST_RELEASE[:-9], *(FIRST_RELEASE.replace(*swap) for swap in swaps)]:
        restore(quiz, text, "damaged")
    restore(quiz, FIRST_RELEASE.replace('"version": 1', '"version": 3'), "newer release")
    assert quiz.evaluate("({ ...localStorage })") == kept

    quiz.once("dialog", lambda dialog: dialog.accept())
    click(quiz, "erase")
    assert states(quiz)[0] == "open"
    restore(quiz, saved, "Restored")
    answer(quiz, "0.0213")
    restore(quiz, saved, "Restored")  # an older file takes nothing away
    assert states(quiz)[:3] == ["right", "right", "open"]


def test_a_file_of_the_first_release_opens(quiz):
    quiz.click(".rc-overview summary")
    restore(quiz, FIRST_RELEASE, "Restored")
    assert states(quiz) == ["right", "right", "right", "shown"]
    expect(quiz.locator(".rc-hint")).to_have_count(2)
    expect(quiz.locator(".rc-overview [aria-current] td")).to_have_text(["1", "2", "4 / 5"])
    click(quiz, "choose-bars")
    expect(quiz.locator(".rc-tried")).to_contain_text(["Too weak", "Too weak", "Not permitted", "Safe"])
    restore(quiz, FIRST_RELEASE.replace("choose-bars", "from-a-later-release"), "Restored")


def test_a_full_browser_says_so_and_the_work_goes_on(quiz):
    quiz.evaluate("() => { Storage.prototype.setItem = () => { throw new DOMException('full'); }; }")
    answer(quiz, "5.66")
    answer(quiz, "0.0213")
    assert states(quiz)[:3] == ["right", "right", "open"]
    expect(quiz.locator(".rc-aside")).to_contain_text("not keeping your progress")
    quiz.click(".rc-overview summary")
    restore(quiz, FIRST_RELEASE, "no room")
    expect(quiz.locator(".rc-tally")).to_contain_text(f"0 of {ASKED}")


def test_jupyterlab_leaves_the_keys_to_the_exercises(browser, tmp_path):
    port, home = free_port(), {name: str(tmp_path / name) for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR")}
    command = [sys.executable, "-m", "rcteach", "lab", "--no-browser", f"--port={port}"]
    with running(command, cwd=tmp_path, env={**os.environ, **home, "JUPYTER_TOKEN": "t"}), browser.new_page() as page:
        until(lambda: answers(f"http://127.0.0.1:{port}/api"))
        page.goto(f"http://127.0.0.1:{port}/lab/tree/exercises/02_flexure.ipynb?token=t")
        page.get_by_text("| Idle").wait_for(timeout=60_000)
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_text("Run All Cells", exact=True).click()
        settle(page)
        answer(page, "5.66")
        assert states(page)[:2] == ["right", "open"]
        page.locator("[data-act=lab]").focus()
        page.keyboard.type("dd\n")  # JupyterLab's keys to delete the cell, and to edit it
        box = page.locator(".rc-lab [data-name=fy] input[type=text]")
        box.fill("4000")
        box.press("Enter")
        expect(page.locator(".rc-lab .rc-verdict")).to_contain_text("19.5")  # 37.70 t × (54 − 4.526/2) cm
