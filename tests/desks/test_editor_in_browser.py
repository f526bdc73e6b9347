"""Drawing a truss by touch, mouse and keyboard, in its lab and in an exercise."""

import json
from pathlib import Path
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

import rcteach
from rcteach import labs
from rcteach.desks import assets
from rcteach.desks.practice import PracticeDesk
from rcteach.hosts.plotly_js import plotly_js
from rcteach.hosts.widgets.practice import PracticeWidget
from tools.shot import Stage

pytestmark = pytest.mark.browser
STORED = Path(__file__).parent / "stored" / "truss-model-1.json"
ON_SCREEN = """(point) => {
  const { editor } = lab.figure.views[0];
  editor.el.scrollIntoView({ block: "center" });
  const [{ left, top }, [x, y]] = [editor.el.getBoundingClientRect(), editor.pixel(point)];
  return [left + x, top + y];
}"""

EXERCISES = """
const [about, first] = %s;
const kernel = async (request) => ({ id: "x", ...JSON.parse(await ask(request)) });
const practice = new Practice({ about, first, ask: kernel, plotly: Promise.resolve(Plotly) });
document.querySelector("main").append(practice.el);
window.lab = { figure: practice.card.figure };
"""


@pytest.fixture(scope="module")
def stage(browser):
    context = browser.new_context(has_touch=True)
    yield Stage(SimpleNamespace(new_page=context.new_page))
    context.close()


def held(page):
    page.wait_for_function("!lab.session.busy")
    return page.evaluate("lab.session.view.state.values")


def tap(page, *points):
    for point in points:
        page.touchscreen.tap(*page.evaluate(ON_SCREEN, list(point)))
        held(page)


def test_a_corbels_truss_is_drawn_from_nothing_by_touch_on_a_phone(stage):
    page, verdict = stage.page, stage.page.locator(".rc-verdict")
    stage.show(labs.find("truss"), "region=corbel width=390")
    page.locator("[data-edit=clear]").tap()
    expect(verdict).to_contain_text("Nothing carries the load")
    A, B, C, D, E = (300, 500), (-500, -500), (-100, -500), (-500, 500), (-100, 100)
    tap(page, B, (-485, 490), A, (-90, 100), C, C)  # a finger misses, and the nodes line up
    assert held(page)["model"] == "D:-500:500 E:-100:100 AD AE BD CE"
    expect(verdict).to_contain_text("cannot balance")
    tap(page, D, E, E)
    expect(verdict).to_contain_text("The model works. It scores 36")
    tap(page, (-300, 300))
    page.locator("[data-edit=remove]").tap()
    assert "DE" not in held(page)["model"]
    page.locator("[data-edit=undo]").tap()
    expect(verdict).to_contain_text("The model works")

    touch, (x, y) = page.context.new_cdp_session(page), page.evaluate(ON_SCREEN, list(E))
    for kind, points in [("touchStart", [0]), ("touchMove", [15]), ("touchMove", [30]), ("touchEnd", [])]:
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y - up} for up in points]})
    moved = held(page)["model"].split()[1].split(":")
    assert moved[1] == "-100" and int(moved[2]) > 180
    page.locator("[data-edit=undo]").tap()
    assert "E:-100:100" in held(page)["model"]


def test_it_is_drawn_by_keyboard_and_the_field_is_refined_at_rest(stage):
    page = stage.page
    stage.show(labs.find("truss"), "model=-")
    for name in "ABCA":
        page.get_by_role("button", name=f"Node {name}").press("Enter")
    assert held(page)["model"] == "AB AC BC"
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Member AB").press("Enter")
    page.locator("[data-edit=add]").press("Enter")
    page.keyboard.press("Shift+ArrowRight")
    assert held(page)["model"] == "D:1600:160 AC AD BC BD"
    page.keyboard.press("Delete")
    assert held(page)["model"] == "AC BC"
    page.keyboard.press("Control+z")
    page.get_by_role("button", name="Node C").press("ArrowDown")
    drawn = held(page)["model"]
    assert drawn == "C:170 D:1600:160 AC AD BC BD"
    page.get_by_role("button", name="Show the reference").click()
    assert "model" not in held(page)
    page.locator("[data-edit=undo]").click()
    assert held(page)["model"] == drawn

    assert page.evaluate("lab.session.change('set', 'a', 1111).then(() => lab.session.view.panels[0].rough)")
    page.wait_for_function("!lab.session.view.panels[0].rough")


def test_a_model_is_opened_and_saved_and_python_solves_its_file(stage):
    page, chooser = stage.page, stage.page.locator(".rc-edit-tools input")
    stage.show(labs.find("truss"), "")
    for text, says in [("{", "not a model"), (STORED.read_text().replace('"version": 1', '"version": 2'), "newer")]:
        chooser.set_input_files({"name": "a.json", "mimeType": "application/json", "buffer": text.encode()})
        expect(page.locator(".rc-refused")).to_contain_text(says)
    chooser.set_input_files(STORED)
    expect(page.locator(".rc-verdict")).to_contain_text("The model works")
    page.wait_for_function("lab.session.view.state.units === 'si'")
    with page.expect_download() as download:
        page.locator("[data-edit=save]").click()
    saved = json.loads(Path(download.value.path()).read_text())
    assert saved == json.loads(STORED.read_text())
    solved = rcteach.solve(saved["lab"], code=saved["code"], units=saved["units"], **saved["inputs"])
    assert solved["F_AD"] == pytest.approx(200 * 350 / 400)


def test_an_exercise_is_answered_by_drawing(page):
    desk = PracticeDesk(6, "eit", "kgf", "en")
    body = f"<meta charset=utf-8><style>{PracticeWidget._css}</style><main></main>"
    page.expose_function("ask", lambda request: json.dumps(desk.handle({**request, "id": "x"}).message))
    page.route("**/*", lambda route: route.fulfill(body=body, content_type="text/html"))
    page.goto("http://localhost/")
    page.add_script_tag(path=plotly_js())
    script = assets.script("practice/practice.js") + EXERCISES % json.dumps([desk.about(), desk.first])
    page.add_script_tag(content=script, type="module")
    page.locator("[data-question=draw-corbel]").click()
    for name in "ABB":
        page.get_by_role("button", name=f"Node {name}").click()
    page.locator("[data-act=check]").click()
    expect(page.locator(".rc-tried")).to_contain_text("cannot balance")
    page.locator("[data-edit=clear]").click()
    nodes = desk.questions["draw-corbel"].deal(1).case.model.found.nodes
    for name in "BDAEDDCEE":
        page.mouse.click(*page.evaluate(ON_SCREEN, list(nodes[name])))
    page.locator("[data-act=check]").click()
    expect(page.locator(".rc-part")).to_have_attribute("data-state", "right")
