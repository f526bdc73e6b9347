"""An assignment, from its file through two students on a served course to the gradebook."""

import csv

import pytest
from playwright.sync_api import expect

from rcteach.cli import main
from rcteach.practice.homework import assignment
from tests.practice.test_browser import answer, click, settle
from tests.practice.test_homework import FILE, keys

pytestmark = pytest.mark.browser


def begin(page, id, name):
    page.locator("[name=id]").fill(id)
    page.locator("[name=name]").fill(name)
    page.keyboard.press("Enter")
    expect(page.locator("[data-act=notYou]")).to_be_visible()
    settle(page)


def hand_in(page, path):
    with page.expect_download() as saved:
        click(page, "handIn")
    saved.value.save_as(path)


def test_two_students_hand_in_and_are_marked(browser, course, tmp_path):
    (tmp_path / "in").mkdir()
    with browser.new_context(viewport={"width": 390, "height": 800}) as context:
        page = context.new_page()
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"{course}exercises/flexure?homework={assignment.read(FILE.read_bytes()).link}")
        begin(page, "0653001", "<b>สมชาย</b>")
        expect(page.locator("[data-act=hint]:visible")).to_have_count(0)
        answer(page, keys("0653001")[0][0])
        hand_in(page, tmp_path / "early.json")
        expect(page.locator(".rc-hand-in")).to_contain_text("not every question")
        page.reload()
        settle(page)
        for text in keys("0653001")[0][1:]:
            answer(page, text)
        click(page, "next")
        click(page, "show")
        for text in keys("0653001")[1][1:]:
            answer(page, text)
        assert not page.locator(".rc-shown").count() and page.evaluate("document.documentElement.scrollWidth") <= 390
        hand_in(page, tmp_path / "in" / "one.json")

        page.locator("[data-act=notYou]").click()
        begin(page, "0653002", "Bee")
        page.locator("nav [data-question]").first.click()
        settle(page)
        answer(page, keys("0653001")[0][0])  # a friend's answer
        hand_in(page, tmp_path / "in" / "two.json")

        page.goto(f"{course}exercises/flexure?question=limits&variant=4321&code=aci318-19&units=us")
        expect(page.locator("[data-act=variant]")).to_have_value("4321")
        click(page, "link")
        assert page.locator(".rc-link").input_value() == page.url
    assert main(["mark", str(FILE), str(tmp_path / "in"), "-o", str(tmp_path / "out")]) == 0
    rows = list(csv.reader((tmp_path / "out" / "gradebook.csv").open(encoding="utf-8-sig")))
    assert [row[:5] for row in rows[1:]] == [
        ["0653001", "<b>สมชาย</b>", "4", "1.5", "5.5"],
        ["0653002", "Bee", "0", "0", "0"],
    ]
