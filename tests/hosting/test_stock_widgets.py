"""A lecturer's own cells, written with plain ipywidgets and plotly, on a served page."""

import json

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

from tests.hosting.small_course import DOUBLER, write
from tools.serving import server
from tools.visitor import Visitor

IMPORTS = "import ipywidgets as w, plotly.graph_objects as go"
INTERACT = """
@w.interact(depth=(1, 9), bar=["DB12", "DB16"], hooked=False)
def beam(depth=2, bar="DB12", hooked=False):
    print("squared", depth**2, bar, hooked)
    if depth == 9:
        raise ValueError("/a/private/path")
    go.Figure(go.Bar(y=[depth]), layout=dict(title=f"depth {depth}", height=250)).show()
"""
CONTROLS = """
slider, button, out = w.IntSlider(3, description="span"), w.Button(description="Add", icon="plus"), w.Output()
name = w.Text(description="name")
button.on_click(out.capture()(lambda _: print("added", slider.value, name.value)))
tabs = w.Tab([w.HBox([w.Play(), w.ToggleButtons(options="ab")]), w.Label("second")], titles=["One", "Two"])
w.VBox([slider, name, button, out, tabs])
"""
FIGURE_WIDGET = """
live = go.FigureWidget(go.Bar(y=[1, 2]), layout=dict(title="live", height=250))
live.data[0].on_click(lambda trace, points, state: live.update_layout(title=f"clicked {points.point_inds}"))
live
"""
FIGURES = [
    "go.Figure(go.Scatter(y=[1, 3, 2]), layout=dict(title='last', height=250))",
    "go.Figure(go.Scatter(y=[2, 1, 3]), layout=dict(title='shown', height=250)).show()",
]
GUARDED = [
    "w.IntSlider(3, max=10, description='span')",
    "w.HTML('<b>mine</b>')",
    "w.IntSlider(3, disabled=True)",
    "w.Dropdown(options=['a', 'b'])",
    "out = w.Output()\nwith out:\n    raise ValueError('/a/private/path')\nout",
    "go.FigureWidget(layout=dict(title='mine'))",
    "broken = w.Button()\nbroken.on_click(lambda _: open('/a/private/path'))\nbroken",
]


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("own") / "course")
    pages = {
        "notebooks/02_flexure.ipynb": [DOUBLER, INTERACT, CONTROLS, *FIGURES, FIGURE_WIDGET],
        "exercises/02_flexure.ipynb": FIGURES,
        "notebooks/07_bond.ipynb": GUARDED,
    }
    for file, cells in pages.items():
        nbformat.write(new_notebook(cells=[new_code_cell(cell) for cell in (IMPORTS, *cells)]), folder / file)
    with server(str(folder)) as started:
        yield started


def shows(page, text):
    expect(page.get_by_text(text, exact=True)).to_be_visible(timeout=60_000)


@pytest.mark.browser
def test_interact_controls_and_figures_work_beside_a_lab(page, own):
    page.goto(own.url + "flexure")
    for text in ("squared 4 DB12 False", "depth 2", "last", "shown", "live"):
        shows(page, text)
    page.get_by_label("x", exact=True).fill("21")
    expect(page.locator("output")).to_have_text("42", timeout=60_000)

    depth, span = page.locator(".noUi-handle").all()
    depth.press("ArrowRight")
    shows(page, "depth 3")
    page.get_by_label("bar", exact=True).select_option("DB16")
    page.get_by_label("hooked").check()
    shows(page, "squared 9 DB16 True")
    expect(page.locator(".book-figure")).to_have_count(3)

    span.press("ArrowRight")
    page.get_by_label("name", exact=True).fill("<i>B1</i>")
    page.get_by_role("button", name="Add").click()
    shows(page, "added 4 <i>B1</i>")
    page.get_by_text("Two", exact=True).click()
    shows(page, "second")
    page.locator(".js-plotly-plot").last.locator(".point").last.click(force=True)
    shows(page, "clicked [1]")

    readout = page.locator(".widget-readout").first
    readout.fill("9")
    readout.press("Enter")
    expect(page.get_by_text("could not be run")).to_be_visible(timeout=60_000)
    assert "private" not in page.content()


@pytest.mark.browser
def test_a_figure_fits_a_phone_on_a_page_with_no_lab(page, own):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(own.url + "exercises/flexure")
    shows(page, "shown")
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_a_visitor_changes_only_what_a_controls_user_could(own):
    tab = Visitor().open(own.url + "bond").connect()
    slider, _markup, disabled, choice, out, figure, broken = tab.widgets
    script = "<script>alert(1)</script>"
    before = {widget: tab.state(widget) for widget in tab.widgets}
    assert "private" not in json.dumps(before[out]) and "could not be run" in json.dumps(before[out])

    for widget in tab.widgets:
        tab.update(widget, {"description": script, "description_allow_html": True, "_esm": script, "disabled": False})
        tab.update(widget, {"value": script})
    tab.update(disabled, {"value": 5})
    tab.update(choice, {"index": 2})
    tab.update(choice, {"_options_labels": [script]})
    tab.update(out, {"outputs": [{"output_type": "display_data", "data": {"text/html": script}, "metadata": {}}]})
    tab.update(figure, {"_widget_layout": {"title": {"text": script}}})
    tab.update(figure, {"_js2py_relayout": {"relayout_data": {"title.text": "theirs"}, "source_view_id": "a"}})
    assert {widget: tab.state(widget) for widget in tab.widgets} == before

    tab.send("comm_msg", {"comm_id": broken, "data": {"method": "custom", "content": {"event": "click"}}})
    last, heard = tab.send("kernel_info_request", {}), []
    tab.receive(
        lambda m: heard.append(m) or (m["parent_header"].get("msg_id"), m["header"]["msg_type"]) == (last, "status")
    )
    assert "private" not in json.dumps(heard)

    tab.update(slider, {"value": 99, "max": 100})
    tab.update(choice, {"index": 1})
    tab.update(figure, {"_js2py_relayout": {"relayout_data": {"xaxis.range": [1, 2]}, "source_view_id": "a"}})
    zoomed = tab.receive(lambda m: m["content"].get("data", {}).get("state", {}).get("_py2js_relayout"))
    assert zoomed["content"]["data"]["state"]["_py2js_relayout"]["relayout_data"] == {"xaxis.range": [1, 2]}
    assert tab.state(slider) == before[slider] | {"value": 10}
    assert tab.state(choice)["index"] == 1
    tab.close()
