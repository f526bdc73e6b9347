"""A lecturer's own cells: a lab written for the first release with every part that its manual names, and a design."""

import math
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

import rcteach
from rcteach.cli import main
from rcteach.hosts import cells
from tests.hosting.small_course import write
from tools.serving import serving

OWN_LAB = (Path(__file__).parent / "stored/own-lab-1.txt").read_text(encoding="utf-8")
DESIGN = """from rcteach import design
design.check_flexure(design.BeamSection(b=20, d=36, bars="3DB20", fc=280, fy=4000))"""
SOLVED = 'rcteach.solve(LAB, h="80 cm", fc=400)'


@pytest.fixture(scope="module")
def own_course(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("own") / "course")
    written = [new_markdown_cell("# Mine"), *map(new_code_cell, (OWN_LAB, DESIGN, SOLVED))]
    nbformat.write(new_notebook(cells=written), folder / "notebooks/01_materials.ipynb")
    return folder


def test_it_solves_and_is_offered_under_the_codes_that_it_was_written_for():
    names = {}
    widget, _printed = cells.run(OWN_LAB, names)
    assert [panel["id"] for panel in widget.first["panels"]] == ["curve", "beam"]
    assert list(names["LAB"].codes) == ["eit", "aci318-19", "eit-2021"]
    found = rcteach.solve(names["LAB"], h="60 cm", fc=280, w=6, ends="fixed")
    assert found["Mcr"] == pytest.approx(2 * math.sqrt(280) * 30 * 60**2 / 6e5)
    assert found["Vc"] == pytest.approx(0.53 * math.sqrt(280) * 30 * 60 / 1000)
    assert (found["M"], found["theta"]) == pytest.approx((6 * 4**2 / 12, 25))
    assert [check["ok"] for check in found.checks] == [False]
    with pytest.raises(rcteach.InputError, match="500 cm deep is a wall"):
        rcteach.solve(names["LAB"], h="5 m")


def reads_whole(page):
    expect(page.locator(".rc-verdict")).to_contain_text("It cracks at", timeout=60_000)
    page.locator(".rc-figure").scroll_into_view_if_needed()
    expect(page.locator("[data-panel=beam] .rc-labels")).to_contain_text("400 cm", timeout=60_000)
    # 0.9 × 37.7 t × (36 − 7.92/2) cm, and 2√400 × 30 × 80²/6 kgf·cm
    expect(page.locator(".book-prose .rc-steps")).to_contain_text("10.87 t·m")
    expect(page.locator(".book-printed")).to_contain_text("It cracks at 12.8 t·m")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.browser
def test_they_are_served(own_course, page):
    page.set_viewport_size({"width": 390, "height": 800})
    with serving(str(own_course)) as url:
        page.goto(url + "materials")
        reads_whole(page)
        page.goto("about:blank")


@pytest.mark.browser
def test_they_are_exported(own_course, page, tmp_path):
    assert main(["export", "1", "--course", str(own_course), "-o", str(tmp_path / "a.html")]) == 0
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto((tmp_path / "a.html").as_uri())
    reads_whole(page)
