"""A lecture with three voting phones, on a course with a password and room for one student."""

import csv
import os

import pytest
from playwright.sync_api import expect

from tools.serving import serving

pytestmark = pytest.mark.browser
KEY = "a-key-for-the-tests"
PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True}


def on_to(page, kind):
    for _ in range(30):
        before = page.locator(".book-lectern span").inner_text()
        if page.locator(".book-slide").get_attribute("data-kind") == kind:
            return
        assert page.evaluate("document.querySelector('.book-slide-body').getBoundingClientRect().bottom < innerHeight")
        page.keyboard.press("n")
        expect(page.locator(".book-lectern span")).not_to_have_text(before)
    raise AssertionError(f"no slide of the kind {kind}")


def test_a_lecture_with_three_phones(browser):
    env = {**os.environ, "RCTEACH_LECTURER_KEY": KEY}
    with serving("--password", "pw", "--max-students", "1", env=env) as course, browser.new_context() as desk:
        page = desk.new_page()
        assert page.request.get(f"{course}course/lecturer/not-the-key").status == 404
        page.goto(f"{course}course/lecturer/{KEY}")
        page.locator("#password").fill("pw")
        page.keyboard.press("Enter")
        page.wait_for_selector(".book-menu")
        page.goto(f"{course}flexure")
        page.wait_for_selector("[data-lab=beam-design]", timeout=90_000)
        page.locator(".book-lecture").click()
        on_to(page, "predict")
        address = page.locator(".book-address").inner_text()
        contexts = [browser.new_context(**PHONE) for _ in range(3)]
        phones = [context.new_page() for context in contexts]

        def vote(*letters):
            for phone, letter in zip(phones, letters, strict=True):
                phone.locator(f"[data-letter={letter}][aria-pressed=false]").tap()
                expect(phone.locator("#ballot-status")).to_contain_text(f"{letter}, is counted")

        for phone in phones:
            phone.goto(address)
        vote("B", "A", "A")
        phones[0].reload()
        vote("A", "B", "B")  # each changes its mind, and still counts once
        expect(page.locator(".book-tally")).to_have_text("Votes: 3")
        room, api = address.rsplit("/", 1)[1], f"{course}api/votes"
        assert phones[0].request.post(api, data={"room": room, "close": True}).json() == {"room": None}
        seen = phones[0].request.get(f"{api}/{room}").json()
        assert (
            seen["asked"]
            and seen.keys() == {"round", "asked", "mine", "known"}
            and not page.locator(".book-bar").count()
        )

        page.keyboard.press("PageDown")
        expect(page.locator(".book-bar").nth(1)).to_have_text("2 (67 %)")
        expect(phones[2].locator("#ballot-status")).to_contain_text("next question")
        page.keyboard.press("r")
        for phone in phones:  # each hears of the new round in its own time
            expect(phone.locator("#ballot-status")).to_contain_text("Tap your answer")
        vote("B", "B", "B")
        page.keyboard.press("PageDown")
        expect(page.locator(".book-bar").nth(3)).to_have_text("3 (100 %)")
        with page.expect_download() as saved:
            page.locator("[data-act=save]").click()
        rows = list(csv.DictReader(saved.value.path().open(encoding="utf-8-sig")))
        assert [(r["round"], r["option"], r["votes"]) for r in rows if r["votes"] != "0"] == [
            ("1", "A", "1"),
            ("1", "B", "2"),
            ("2", "B", "3"),
        ]
        for context in contexts:
            context.close()

        page.keyboard.press("PageDown")
        expect(page.locator(".rc-presenting")).to_have_attribute("data-lab", "beam-to-failure")
        page.keyboard.press("PageDown")
        expect(page.locator(".book-slide-right")).to_be_visible()
        desk.clear_cookies(name=f"rcteach-lecturer-{course.split(':')[2].strip('/')}")
        on_to(page, "predict")
        page.locator(".book-slide-options input").first.fill("12")
        page.keyboard.press("PageDown")
        expect(page.locator(".book-bar").first).to_have_text("12 (100 %)")
        on_to(page, "lab")
        expect(page.locator(".rc-presenting")).to_be_visible()
        page.keyboard.press("PageDown")
        expect(page.locator(".rc-presenting .rc-strip")).to_contain_text("1/")
        on_to(page, "predict")
        page.keyboard.press("Escape")
        expect(page.locator(".book-slide, .rc-presenting")).to_have_count(0)
