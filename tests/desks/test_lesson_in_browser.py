"""Predictions and challenges, as a reader meets them on a served page."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.desks.small_lesson import write
from tests.desks.test_lab_in_browser import box, opened, tool, type_in
from tests.desks.test_memory_in_browser import LATE
from tools.serving import serving

pytestmark = pytest.mark.browser
MET = "JSON.parse(localStorage.getItem('rcteach:challenges:1')).met"


@pytest.fixture(scope="module")
def lesson(tmp_path_factory):
    with serving(str(write(tmp_path_factory.mktemp("lesson")))) as url:
        yield url


def keep(page, url, sample):
    records = json.loads((Path(__file__).parent / "stored" / sample).read_text(encoding="utf-8"))
    page.goto(url)
    for key, record in records.items():
        page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, json.dumps(record)])


def test_a_prediction_is_chosen_then_tried_and_only_then_explained(page, lesson):
    keep(page, lesson, "predictions-1.json")
    lab = opened(page, lesson + "flexure")
    card, stored = page.locator(".book-predict").all()
    expect(stored.get_by_role("status")).to_have_text("You were right: it is A.")
    tool(lab, "code").select_option("ec2")
    tool(lab, "units").select_option("si")
    type_in(lab, "fy", "much")

    card.get_by_role("button", name="Commit").click()
    expect(card.get_by_role("status")).to_contain_text("Choose one")
    card.get_by_role("radio").first.focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(card.get_by_role("radio", name="B. About 40")).to_be_disabled()
    expect(card.locator(".book-reason")).to_be_hidden()
    page.keyboard.press("Enter")
    expect(lab.locator(".rc-verdict")).to_contain_text("Mn = 26.47")  # 63.36 t × 41.78 cm
    expect(lab.locator(".rc-pinned")).to_contain_text("Mn = 25.07")  # and × 39.56 cm
    expect(lab.locator(".rc-verdict")).to_be_in_viewport()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(card.get_by_role("status")).to_be_focused()
    expect(card.get_by_role("status")).to_have_text("You predicted B, but it is C.")
    expect(card.locator(".book-reason")).to_be_in_viewport()

    stored.get_by_role("button", name="Try it").click()
    expect(lab.locator(".rc-verdict")).to_contain_text("brittle")
    expect(lab.locator(".rc-pinned")).to_be_hidden()
    expect(page.locator(".book-predicted")).to_have_count(1)
    expect(tool(lab, "code")).to_have_value("eit")
    tool(lab, "reset").click()
    expect(tool(lab, "code")).to_have_value("ec2")
    expect(tool(lab, "units")).to_have_value("si")

    # In the other language, pressed before the lab is there, whose remembered values must not then win.
    page.add_init_script(LATE)
    page.goto(lesson + "th/flexure")
    expect(card.get_by_role("radio").nth(1)).to_be_checked()
    card.get_by_role("button", name="ลองในแล็บ").click()
    expect(page.locator(".rc-lab")).to_have_count(0)
    page.evaluate("release(0)")
    expect(box(lab, "fc")).to_have_value("560")
    expect(box(lab, "rho")).to_have_value("0.012")
    card.get_by_role("button", name="ทายใหม่").click()
    expect(card.locator(".book-reason")).to_be_hidden()
    expect(card.get_by_role("radio").first).to_be_focused()
    page.goto("about:blank")


def test_a_challenge_is_noticed_and_remembered_but_not_while_the_verdict_is_hidden(page, lesson):
    page.set_viewport_size({"width": 390, "height": 800})
    keep(page, lesson, "challenges-1.json")
    lab = opened(page, lesson + "flexure", "plank")
    summary, bar = lab.locator(".rc-challenges summary"), lab.locator(".rc-challenge")
    expect(summary).to_have_text("Challenges 1/2")
    expect(lab.locator("[data-challenge=deeper]")).to_be_hidden()
    assert summary.bounding_box()["y"] > lab.locator(".rc-figure").bounding_box()["y"]
    summary.click()
    lab.locator("[data-challenge=wider] button").click()
    expect(lab.locator(".rc-main [data-name=b] input[type=range]")).to_be_focused()
    lab.locator("[data-challenge=deeper] button").click()
    expect(box(lab, "h")).to_have_value("40")
    expect(box(lab, "b")).to_be_hidden()
    type_in(lab, "f", "60")
    expect(bar).to_contain_text("put back: strength")
    lab.locator("[data-challenge=deeper] button").click()
    expect(bar).to_contain_text("You may change: overall depth")

    tool(lab, "present").click()
    page.keyboard.press("v")
    before = bar.evaluate("(el) => el.outerHTML")
    type_in(lab, "h", "60")
    expect(lab.locator(".rc-verdict")).to_contain_text("5.506")  # 54 kN·m
    page.evaluate("new Promise((done) => setTimeout(done, 800))")  # longer than a lab waits before it notices
    assert bar.evaluate("(el) => el.outerHTML") == before and "plank/deeper" not in page.evaluate(MET)
    page.keyboard.press("v")
    expect(bar).to_contain_text("You have met the challenge")
    assert page.evaluate(MET) == ["plank/wider", "another-lab/its-challenge", "plank/deeper"]
    page.keyboard.press("Escape")
    tool(lab, "reset").click()
    expect(bar).to_be_hidden()
    expect(summary).to_have_text("Challenges 2/2")
    page.goto("about:blank")
