import base64
import gzip
import json
import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from rcteach import codes, contents, labs
from rcteach.cli import main
from rcteach.core.text import Reader
from rcteach.desks.lab import Desk
from rcteach.desks.words import WORDS
from rcteach.hosts.print import frames
from rcteach.hosts.print.document import lesson
from rcteach.labs.kit.view import State
from tests.site.hosts import PROMPTS, lecturers_course
from tests.test_architecture import register_clone
from tools.watching import watched


def test_a_lab_is_exported_at_the_case_given(tmp_path, capsys):
    path = tmp_path / "slides" / "a.html"
    for _ in range(2):  # an earlier export is replaced
        assert main(["export", "beam-design", "fc=35", "Mu=151.5", "--units", "si", "-o", str(path)]) == 0
    packed = re.search('<script type="text/plain">(.*?)</script>', path.read_text(encoding="utf-8"))[1]
    record = json.loads(gzip.decompress(base64.b64decode(packed)))
    assert record["slider"] == "Mu" and 151.5e6 in record["values"] and len(record["patches"]) == len(record["values"])
    assert record["first"]["state"]["values"]["fc"] == 35 and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    "line",
    [
        "nothing",
        "99",
        "flexure fc=300",
        "beam-section d=60 h=50",
        "flexure --course none",
        "beam-section -o notes.html",
        "beam-section -o notes.html/a.html",
    ],
)
def test_a_bad_export_says_why_and_harms_nothing(tmp_path, monkeypatch, capsys, line):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes.html").write_text("mine")
    assert main(["export", *line.split()]) == 2
    assert capsys.readouterr().err.count("\n") == 1
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("notes.html", "mine")]


@pytest.mark.parametrize("lang", ["en", "th"])
def test_the_whole_course_has_every_formula_set_and_no_link_that_leads_nowhere(lang):
    pages = contents.installed().sequence(lang)
    routes = {page.route for page in pages}
    for page in pages:
        parts = lesson(page, routes, units="si")
        prose = "".join(part for part in parts if isinstance(part, str))
        assert not re.search(r"\$|<mtext>…|\\[a-zA-Z]", prose), page.file
        assert set(re.findall('href="#/(.*?)"', prose)) <= routes and ".ipynb" not in prose
        assert {part.start.units for part in parts if isinstance(part, Desk)} == {"si"}


@pytest.mark.parametrize("name", labs.names())
def test_a_ring_in_an_export_moves_no_input_but_the_one_with_frames(name, monkeypatch):
    monkeypatch.setattr(frames, "stops", lambda control, most: [control["high"] * control["size"]])
    desk = Desk(labs.find(name), State("eit", "kgf", {}), "en")
    record = json.loads(gzip.decompress(base64.b64decode(frames.packed(desk))))

    def moved(view):
        rings = [ring for panel in view["panels"] for ring in panel["handles"]]
        return {ring[way][0] for ring in rings for way in ("across", "up") if ring[way]}

    assert moved(record["first"]) == moved(desk.first) & {record["slider"]}


@pytest.mark.browser
def test_dragging_the_design_charts_load_moves_its_live_slider_the_same_way(page, tmp_path):
    assert main(["export", "design-chart", "-o", str(tmp_path / "a.html")]) == 0
    page.goto((tmp_path / "a.html").as_uri())
    values = (
        "Object.fromEntries(document.querySelector('.rc-lab').lab.session.view.controls.map((c) => [c.name, c.at]))"
    )
    page.locator(".rc-handle").hover()
    before, ring = page.evaluate(values), page.locator(".rc-handle").bounding_box()
    page.mouse.down()
    page.mouse.move(ring["x"] + 60, ring["y"] - 40, steps=5)
    page.mouse.up()
    page.wait_for_function(f"{values}.Mu > {before['Mu']}")
    assert page.evaluate(values)["Pu"] == before["Pu"]


def test_a_name_that_is_a_lab_and_a_chapter_means_the_lab_and_says_how_to_get_the_chapter(
    tmp_path, capsys, monkeypatch
):
    monkeypatch.setattr(frames, "stops", lambda control, most: [])
    assert main(["export", "bar-cutoff", "-o", str(tmp_path / "a.html")]) == 0
    assert "for the chapter, run: rcteach export 8\n" in capsys.readouterr().err
    assert '<body class="book-page book-alone">' in (tmp_path / "a.html").read_text(encoding="utf-8")


def exported_codes(path):
    packed = re.findall('<script type="text/plain">(.*?)</script>', path.read_text(encoding="utf-8"))
    records = [json.loads(gzip.decompress(base64.b64decode(text))) for text in packed]
    return {record["about"]["id"]: record["first"]["state"]["code"] for record in records}


@pytest.fixture
def narrow(monkeypatch):
    """A code with the topics of beam-design, and no others."""
    monkeypatch.setattr(frames, "stops", lambda control, most: [])
    code = register_clone(monkeypatch, codes.find("aci318-19"), labs.find("beam-design").needs)
    for lab in labs.every():
        monkeypatch.setitem(vars(lab), "codes", codes.covering(lab.needs))
    return code


@pytest.mark.parametrize("what", ["deep-beam", "strut-and-tie"])
def test_a_code_that_no_lab_of_the_export_has_is_refused(what, narrow, tmp_path, capsys):
    assert main(["export", what, "--code", narrow, "-o", str(tmp_path)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert "does not offer this under ACI 318-19" in line and not list(tmp_path.iterdir())


def test_a_lab_that_lacks_the_code_of_its_chapters_export_keeps_its_own_and_says_so(narrow, tmp_path, capsys):
    path = tmp_path / "a.html"
    assert main(["export", "flexure", "--code", narrow, "-o", str(path)]) == 0
    found = exported_codes(path)
    assert (found["beam-to-failure"], found["beam-design"]) == ("eit", narrow)
    for text in (capsys.readouterr().err, path.read_text(encoding="utf-8")):
        assert text.count("is not offered under ACI 318-19, so it is shown under EIT") == [*found.values()].count("eit")


@pytest.mark.parametrize("lang", ["en", "th"])
def test_the_contents_name_no_control_that_an_export_lacks(lang):
    page = contents.installed().page(lang=lang)
    prose = "".join(part for part in lesson(page, {page.route}) if isinstance(part, str))
    assert "▶" in prose and f"<strong>{Reader(lang).text(WORDS['pin'])}</strong>" not in prose


@pytest.mark.browser
def test_an_export_has_pictures_without_scripts_and_predictions_with_them(browser, page, tmp_path, monkeypatch):
    monkeypatch.setattr(frames, "stops", lambda control, most: [control["high"] * control["size"]])
    course = lecturers_course(tmp_path / "course")
    cells = [new_markdown_cell(PROMPTS), new_code_cell("import rcteach\nrcteach.show('beam-section')")]
    nbformat.write(new_notebook(cells=cells), course / "notebooks/mine.ipynb")
    assert main(["export", "mine", "--course", str(course), "-o", str(tmp_path / "a.html")]) == 0
    with watched(browser, java_script_enabled=False) as (plain, _faults):
        plain.goto((tmp_path / "a.html").as_uri())
        expect(plain.locator(".book-still svg").first).to_contain_text("T = 63.4")  # 0.012 × 30 × 44 × 4,000
    page.goto((tmp_path / "a.html").as_uri())
    expect(page.locator("p:has(> .book-needs)")).to_contain_text("Make it wider", timeout=60_000)
    page.click(".rc-more > summary")
    tools = page.locator("[data-tool]:visible").evaluate_all("(all) => all.map((el) => el.dataset.tool)")
    assert {"reset", "present"} <= set(tools) <= {"reset", "present", "svg", "png"}
    expect(page.locator(":is(.rc-lab select:enabled, .rc-onward button):visible")).to_have_count(0)
    page.get_by_label("Hardly at all").check()
    page.click(".book-commit")
    page.click(".book-try")
    expect(page.locator(".rc-verdict")).to_contain_text("26.47")  # 63.36 t × (44 − 4.437/2) cm
    page.locator("input[type=range]").press("End")
    expect(page.locator(".rc-verdict")).to_contain_text("brittle")
    expect(page.locator(".rc-pinned")).to_be_hidden()
