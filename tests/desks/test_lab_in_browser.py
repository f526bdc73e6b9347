import os
import re
import sys

import pytest
from playwright.sync_api import expect

from rcteach.cli import main
from tests.desks.small_lesson import STRONGER
from tools.browser import STALL
from tools.serving import answers, free_port, running, until

pytestmark = pytest.mark.browser
expect.set_options(timeout=30_000)
DRAWN = "el => JSON.stringify([...el.querySelectorAll('.js-plotly-plot')].map((plot) => plot.data))"


def opened(page, url, name="beam-section"):
    page.goto(url)
    page.wait_for_selector("body[data-ready]")
    lab = page.locator(f"[data-lab={name}]")
    lab.locator(".rc-figure").scroll_into_view_if_needed()
    expect(lab.locator(".main-svg").first).to_be_visible()
    return lab


def box(lab, name):
    return lab.locator(f"[data-name={name}] input[type=text]")


def slider(lab, name):
    return lab.locator(f"[data-name={name}] input[type=range]")


def type_in(lab, name, text):
    box(lab, name).fill(text)
    box(lab, name).press("Enter")


def tool(lab, name):
    return lab.locator(f"[data-tool={name}]")


def test_rho_past_balance_changes_the_drawing_and_the_verdict(page, course):
    lab = opened(page, course + "flexure")
    verdict, before = lab.locator(".rc-verdict"), lab.evaluate(DRAWN)
    expect(verdict).to_contain_text("ductile")
    slider(lab, "rho").fill("0.04")
    expect(verdict).to_contain_text("brittle")
    until(lambda: lab.evaluate(DRAWN) != before)
    assert "rcteach." not in page.locator("main").inner_text()
    expect(page.locator(".book-worked .rc-conclusion").first).to_contain_text("10.87")
    expect(page.locator(".book-worked .rc-frac").first).to_have_css("display", "inline-grid")

    for preset, moment in (("0", "1,208,000 kgf·cm = 12.08 t·m"), ("1", "40.5 t·m")):
        tool(lab, "preset").select_option(preset)
        expect(lab.locator(".rc-steps").first).to_contain_text(moment)
    tool(lab, "units").select_option("si")
    expect(box(lab, "fc")).to_have_value("20.59")

    type_in(lab, "fc", "90 MPa")
    expect(slider(lab, "fc")).to_have_attribute("max", "90")
    type_in(lab, "fc", "<b>strong")
    expect(verdict).to_contain_text("“<b>strong” is not a finite number")
    expect(lab.locator(".rc-panel")).to_have_count(0)
    tool(lab, "reset").click()
    expect(lab.locator(".rc-panel")).to_have_count(2)

    lab.locator(".rc-play").first.click()
    expect(box(lab, "rho")).to_have_value("0.05")
    expect(verdict).to_contain_text("brittle")
    for kind, start in (("SVG", b"<svg"), ("PNG", b"\x89PNG")):
        with page.expect_download() as saved:
            lab.get_by_text(kind).first.click()
        picture = saved.value.path().read_bytes()
        assert picture.startswith(start) and (kind == "PNG" or b"C = " in picture)


def test_presenting_fills_a_projector_and_follows_the_keys(page, course):
    page.set_viewport_size({"width": 1280, "height": 720})
    lab = opened(page, course + "flexure")
    tool(lab, "present").click()
    page.keyboard.press("ArrowRight")
    expect(box(lab, "rho")).to_have_value("0.0122")
    page.keyboard.press("v")
    expect(lab.locator(".rc-verdict p")).to_be_hidden()
    expect(lab.locator(".rc-strip")).to_be_hidden()
    page.keyboard.press("c")
    page.keyboard.press("PageDown")
    expect(lab.locator(".rc-strip")).to_contain_text("Depth factor")
    assert lab.bounding_box() == {"x": 0, "y": 0, "width": 1280, "height": 720}
    assert lab.evaluate(
        "el => el.scrollHeight <= 720 && el.scrollWidth <= 1280 && parseFloat(getComputedStyle(el).fontSize) >= 20"
    )
    page.keyboard.press("2")
    expect(lab.locator(".rc-panel:visible")).to_have_count(1)
    assert lab.locator(".rc-panel").last.bounding_box()["width"] > 1200
    page.keyboard.press("Space")
    expect(box(lab, "rho")).to_have_value("0.05")
    page.keyboard.press("Escape")
    expect(lab.locator(".rc-verdict p")).to_be_visible()
    expect(lab.locator(".rc-panel:visible")).to_have_count(2)


def test_a_link_makes_the_round_trip_and_a_bad_one_gets_a_notice(page, course):
    lab = opened(page, course + "th/flexure", "beam-design")
    tool(lab, "code").select_option("aci318-19")
    tool(lab, "units").select_option("us")
    type_in(lab, "Mu", "๑๕๐ kN·m")
    expect(box(lab, "Mu")).to_have_value("110.6")
    said = lab.locator(".rc-verdict").inner_text()
    tool(lab, "link").click()
    expect(lab.locator(".rc-share img")).to_have_attribute("src", re.compile("^data:image/png"))
    url = lab.locator(".rc-share input").input_value()

    lab = opened(page, url, "beam-design")
    expect(lab.locator(".rc-verdict")).to_have_text(said)
    expect(tool(lab, "code")).to_have_value("aci318-19")
    lab = opened(page, course + "flexure?lab=beam-design&Mu=<img src=x onerror=alert(1)>", "beam-design")
    expect(lab.locator("> .rc-notice")).to_contain_text("<img src=x")
    expect(box(lab, "Mu")).to_have_value("20")


def test_a_reply_that_comes_late_leaves_a_selected_box_selected(page, course):
    lab = opened(page, course + "flexure", "beam-design")
    box(lab, "Mu").select_text()
    tool(lab, "units").evaluate("list => { list.value = 'us'; list.dispatchEvent(new Event('change')); }")
    expect(box(lab, "Mu")).to_have_value("144.7")
    page.keyboard.type("90")
    assert box(lab, "Mu").input_value() == "90"


def test_an_upload_appears_among_the_published_tests(page, course):
    lab = opened(page, course + "shear", "shear-strength")
    lab.locator(".rc-own summary").click()
    with page.expect_download() as saved:
        tool(lab, "template").click()
    assert b"f'c" in saved.value.path().read_bytes()
    rows = "ตัวอย่าง;b [mm];d [mm];fc_MPa;rho (%);a/d;Vu (kN)\nคาน ก;150;260;40,5;2;3;70\nคาน ข;150;260;60;2,5;3,5;80\n"
    lab.locator("input[type=file]").set_input_files(
        {"name": "class.csv", "mimeType": "text/csv", "buffer": rows.encode("tis-620")}
    )
    expect(lab.locator(".rc-own caption")).to_contain_text("Your 2 tests")
    lab.locator(".rc-figure").scroll_into_view_if_needed()
    until(lambda: "คาน ข" in lab.evaluate(DRAWN))
    tool(lab, "remove").click()
    expect(lab.locator(".rc-own caption")).to_have_count(0)


def test_an_exported_chapter_works_from_a_file_with_the_network_off(page, tmp_path, capsys):
    assert main(["export", "flexure", "--lang", "th", "-o", str(tmp_path)]) == 0
    assert "[3/3]" in capsys.readouterr().err
    page.context.set_offline(True)
    lab = opened(page, (tmp_path / "flexure-th.html").as_uri())
    before = lab.evaluate(DRAWN)
    slider(lab, "rho").fill("0.04")
    expect(lab.locator(".rc-verdict")).to_contain_text("เปราะ")
    until(lambda: lab.evaluate(DRAWN) != before)
    lab.locator(".rc-play").click()
    expect(box(lab, "rho")).to_have_value("0.05")
    assert page.locator("math mfrac").count() > 5 and "$" not in page.locator("main").inner_text()
    assert page.locator("main a").count() == 0 and page.locator(".book-worked").count() == 8


def test_the_lab_works_in_jupyterlab_even_on_a_busy_machine(browser, tmp_path):
    assert main(["lab", str(tmp_path / "course"), "--copy-only"]) == 0
    port, home = free_port(), {name: str(tmp_path / name) for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR")}
    command = [
        sys.executable,
        "-m",
        "jupyterlab",
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        f"--port={port}",
        "--IdentityProvider.token=test",
        "--LabApp.news_url=",
        "--LabApp.expose_app_in_browser=True",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    with running(command, cwd=tmp_path / "course", env={**os.environ, **home}), browser.new_page() as page:
        until(lambda: answers(f"http://127.0.0.1:{port}/api"))
        page.add_init_script(STALL)
        page.goto(f"http://127.0.0.1:{port}/lab/tree/notebooks/02_flexure.ipynb?token=test")
        page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
        )
        page.evaluate("""async () => {
            const notebook = jupyterapp.shell.currentWidget.content;
            notebook.activeCellIndex = notebook.widgets.findIndex((cell) => cell.model.type === "code");
            await jupyterapp.commands.execute("notebook:run-cell");
            await notebook.scrollToItem(notebook.activeCellIndex, "start");
        }""")
        lab = page.locator("[data-lab=beam-to-failure]")
        slider(lab, "progress").fill("100")
        expect(lab.locator(".rc-verdict")).to_contain_text("Crushed")
        lab.locator(".rc-figure").scroll_into_view_if_needed()
        expect(lab.locator(".rc-labels").first).to_contain_text("crushed")
        expect(lab.locator(".js-fill").first).to_be_visible()

        # A prediction is plain Markdown here, and its link sets the lab.
        prediction = STRONGER.replace("beam-section", "beam-to-failure")
        page.evaluate(
            """async (source) => {
            const notebook = jupyterapp.shell.currentWidget.content;
            const index = notebook.widgets.findIndex((cell) => cell.model.type === "code");
            notebook.model.sharedModel.insertCell(index, { cell_type: "markdown", source });
            notebook.widgets[index].rendered = true;
            await notebook.scrollToItem(index, "start");
        }""",
            prediction,
        )
        cell = page.locator(
            ".jp-RenderedMarkdown", has=page.locator('a[href$="to-failure&rho=0.012&fc=280&then&fc=560"]')
        )
        expect(cell.get_by_text("lengthens the lever arm")).to_be_hidden()
        cell.get_by_role("link", name="Try it in the lab").click()
        expect(lab.locator(".rc-pinned")).to_contain_text("280")
        expect(box(lab, "fc")).to_have_value("560")
        expect(lab.locator(".rc-verdict")).to_be_in_viewport()
