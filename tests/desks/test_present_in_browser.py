"""Presenting, on a blank page with this process in place of a kernel."""

import pytest
from playwright.sync_api import expect

from rcteach import labs
from tests.desks.test_lab_in_browser import box, tool, type_in
from tools.shot import Stage

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def stage(browser):
    stage = Stage(browser)
    yield stage
    stage.page.close()


def presented(stage, name, case=""):
    stage.show(labs.find(name), f"present=yes {case}")
    return stage.page.locator(".rc-lab")


def test_the_keys_come_back_from_a_list_a_box_and_a_ring(stage):
    lab, press = presented(stage, "shear-span", "a_over_d=3"), stage.page.keyboard.press
    span, verdict = box(lab, "a_over_d"), lab.locator(".rc-verdict p")
    tool(lab, "code").focus()
    press("PageDown")
    expect(lab.locator(".rc-strip")).to_be_visible()
    expect(tool(lab, "code")).to_have_value("eit")

    type_in(lab, "a_over_d", "2")
    press("v")
    expect(verdict).to_be_hidden()
    expect(span).to_have_value("2")
    press("v")
    span.fill("4")
    press("PageDown")
    expect(lab.locator(".rc-strip")).to_contain_text("2/")
    stage.page.wait_for_function("lab.session.view.state.values.a_over_d === 4")

    lab.locator(".rc-handle").first.click()
    press("v")
    expect(verdict).to_be_hidden()
    press("ArrowDown")
    expect(lab.locator(".rc-current")).to_have_attribute("data-name", "rho")
    press("ArrowUp")

    tool(lab, "preset").focus()
    tool(lab, "preset").select_option("0")
    stage.page.wait_for_function("!lab.session.busy")
    before = float(span.input_value())
    press("ArrowRight")
    stage.page.wait_for_function("!lab.session.busy")
    assert before < float(span.input_value()) < before + 0.1


def test_a_list_that_is_reached_with_tab_has_the_arrow_keys(stage):
    lab = presented(stage, "beam-section")
    tool(lab, "preset").focus()
    stage.page.keyboard.press("Tab")
    stage.page.keyboard.press("ArrowDown")
    stage.page.wait_for_function("lab.session.view.state.code === 'aci318-19'")
    expect(tool(lab, "code")).to_be_focused()


def test_hiding_the_verdict_hides_the_answer_in_the_drawing_until_it_is_shown_again(stage):
    lab, press = presented(stage, "shear-span", "a_over_d=3"), stage.page.keyboard.press
    labels = lab.locator(".rc-labels").first
    expect(labels).to_contain_text("diagonal tension")
    for way_back in ("v", "Escape"):
        press("v")
        press("ArrowRight")
        expect(labels).to_have_text("da = ?")
        stage.page.wait_for_function("lab.figure.views.slice(1).every((view) => !view.graph.data.length)")
        press(way_back)
        expect(labels).to_contain_text("diagonal tension")


@pytest.mark.parametrize("lang", ["en", "th"])
def test_each_percentage_stays_on_its_bar_at_every_step(stage, lang):
    lab = presented(stage, "deep-beam", f"steps=yes lang={lang}")
    for _step in range(stage.page.evaluate("lab.session.view.steps.length")):
        before = lab.locator(".rc-figure").bounding_box()
        stage.page.keyboard.press("PageDown")
        assert lab.locator(".rc-figure").bounding_box() == before
    off = stage.page.evaluate("""() => {
      const { labels, frame } = lab.figure.views.find((view) => view.panel.id === "usage");
      return labels.placed.map(({ label, box }) => Math.abs(box.y + box.h / 2 - frame.y(label.y)));
    }""")
    assert len(off) == 5 and max(off) < 2


def test_charts_without_room_are_left_out_and_can_be_called_up(stage):
    lab = presented(stage, "moment-curvature", "steps=yes")
    stage.page.set_viewport_size({"width": 844, "height": 390})
    expect(lab.locator("[data-panel=ductility]")).to_be_hidden()
    lab.locator(".rc-left-out button").first.click()
    expect(lab.locator(".rc-panel:visible")).to_have_attribute("data-panel", "ductility")


def test_an_upright_phone_has_one_column(stage):
    lab = presented(stage, "moment-curvature", "width=390 steps=yes")
    panels = [panel.bounding_box() for panel in lab.locator(".rc-panel").all()]
    assert len(panels) > 2 and all(panel["width"] > 340 and panel["height"] > 150 for panel in panels)
    expect(tool(lab, "leave")).to_be_in_viewport(ratio=1)
    expect(lab.locator(".rc-strip")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("name, filled", [("stirrups", "spacing"), ("bar-cutoff", "cut_left")])
def test_a_box_that_the_lab_fills_in_is_held_back_until_a_guess_is_typed(stage, name, filled):
    lab, press = presented(stage, name), stage.page.keyboard.press
    answer, slider = box(lab, filled).input_value(), lab.locator(f"[data-name={filled}] [type=range]")
    press("v")
    expect(box(lab, filled)).to_have_value("")
    expect(box(lab, filled)).to_have_attribute("placeholder", "?")
    assert float(slider.input_value()) == pytest.approx(float(slider.get_attribute("min")))
    expect(lab.locator(".rc-handle")).to_have_count(0)
    press("v")
    expect(box(lab, filled)).to_have_value(answer)
    press("v")
    type_in(lab, filled, "20")
    stage.page.wait_for_function("!lab.session.busy")
    expect(box(lab, filled)).to_have_value("20")
