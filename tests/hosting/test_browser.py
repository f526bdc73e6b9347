"""A served page, as a student meets it."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tools.browser import STALL
from tools.serving import until
from tools.watching import watched

pytestmark = pytest.mark.browser


def answers(page, text):
    expect(page.locator("output")).to_have_text(text, timeout=60_000)


def open_lab(page, small, route):
    """Opens a page, and returns its kernel's process."""
    page.goto(small.url + route)
    answers(page, "2")
    return max(small.kernels(), key=lambda kernel: kernel.create_time())


def test_a_page_reads_on_a_slow_old_phone_and_by_keyboard(page, small):
    page.add_init_script(STALL + "delete AbortSignal.any")
    page.set_viewport_size({"width": 390, "height": 800})
    open_lab(page, small, "th/flexure?lab=x&v=1")
    assert page.url.endswith("?lab=x&v=1")
    assert (page.title(), page.get_attribute("html", "lang")) == ("2. การดัด · คอนกรีตเสริมเหล็ก", "th")
    page.wait_for_function("[...document.fonts].some((f) => f.family === 'MJXTEX-I' && f.status === 'loaded')")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert page.evaluate("rcteach.plotlyReady.then((Plotly) => typeof Plotly.react)") == "function"
    assert page.evaluate("rcteach.room") is None
    assert page.inner_text(".book-printed") == "Mn = 42" and "print(" not in page.content()
    expect(page.get_by_text("doubles")).to_be_hidden()
    ways = {rel: page.get_attribute(f"[rel={rel}]", "href") for rel in ("prev", "next")}
    assert ways == {"prev": "/th/materials", "next": "/th/stress-blocks"}

    for key in ("Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".book-menu a[aria-current]")).to_be_visible()
    result = Axe().run(page)
    assert not result.violations_count, result.generate_report()
    page.keyboard.press("Escape")
    expect(page.locator(".book-menu ol")).to_be_hidden()


def test_values_outlive_a_dead_kernel_and_a_change_of_language(page, small):
    kernel = open_lab(page, small, "flexure?v=1")
    page.get_by_label("x", exact=True).fill("21")
    kernel.kill()
    expect(page.get_by_role("alert")).to_contain_text("have stopped", timeout=30_000)
    with page.expect_navigation():
        page.get_by_role("button", name="Carry on").click()
    answers(page, "42")

    page.get_by_label("x", exact=True).fill("5")
    page.get_by_role("link", name="ไทย").click()
    page.wait_for_url(small.url + "th/flexure?v=1")
    answers(page, "10")


def test_a_page_rides_out_a_broken_connection_and_frees_its_kernel_when_closed(page, small):
    page.clock.install()
    kernel = open_lab(page, small, "exercises/flexure")
    page.evaluate("jupyterapp.widgetManager.kernel.reconnect()")
    page.get_by_label("x", exact=True).fill("3")
    answers(page, "6")

    kernel.suspend()
    page.get_by_label("x", exact=True).fill("4")
    page.clock.fast_forward(20_000)
    expect(page.get_by_role("alert")).to_contain_text("connection to the server is lost")
    kernel.resume()
    answers(page, "8")
    expect(page.get_by_role("alert")).to_be_hidden()

    page.close()
    until(lambda: not kernel.is_running(), 30)


def test_notices_are_accessible_and_in_both_languages(browser, small):
    with watched(browser) as (page, _):
        assert page.goto(small.url + "th/nothing").status == 404
        assert page.locator("h1, h2").all_inner_texts() == ["ไม่พบหน้านี้", "There is no such page"]
        result = Axe().run(page)
        assert not result.violations_count, result.generate_report()
