"""Every lab on a blank page, with this process in place of a kernel."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from rcteach import labs
from tools.shot import Stage

pytestmark = pytest.mark.browser
NAMES_IN_WORDS = """() => [...document.querySelectorAll(".rc-main .rc-control:not([hidden]) label span")]
  .every((name) => name.offsetWidth > 10 && name.getBoundingClientRect().right <= innerWidth)"""
VIOLATIONS = """async () => (await axe.run(".rc-lab", { resultTypes: ["violations"] })).violations
  .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))"""


@pytest.fixture(scope="module")
def stage(browser):
    stage = Stage(browser)
    stage.page.evaluate(Axe().axe_script)  # once, where Axe.run would load it for each lab
    yield stage
    stage.page.close()


@pytest.mark.parametrize("name", labs.names())
def test_a_lab_is_legible_on_a_projector_and_on_a_phone_and_passes_axe(stage, name):
    for case in ("present=yes", "present=yes steps=yes lang=th", "present=yes width=390", "lang=th width=390"):
        assert not [fault for fault in stage.show(labs.find(name), case) if "moved far" not in fault], case
    assert stage.page.evaluate(NAMES_IN_WORDS)
    assert stage.page.evaluate(VIOLATIONS) == []


def test_a_ring_moves_its_slider_by_dragging_and_by_keys(stage):
    stage.show(labs.find("shear-span"), "a_over_d=3")
    page, ring = stage.page, stage.page.locator(".rc-handle").first
    box = page.locator("[data-name=a_over_d] input[type=text]")
    start = ring.bounding_box()
    ring.hover()
    page.mouse.down()
    page.mouse.move(start["x"] + 218, start["y"] + 18, steps=4)
    page.mouse.up()
    page.wait_for_function("!lab.session.busy")
    dragged = float(box.input_value())
    assert dragged > 4 and ring.bounding_box()["x"] == pytest.approx(start["x"] + 200, abs=6)
    ring.press("ArrowLeft")
    expect(box).to_have_value(f"{dragged - 0.05:g}")
