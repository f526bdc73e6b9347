import ast
import math
import re
import shlex
from pathlib import Path

import pytest

import rcteach
from rcteach import design
from rcteach.cli import main
from rcteach.hosts import cells
from tools import validation

ROOT = Path(__file__).parent.parent
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)


def test_the_page_on_writing_a_lab_makes_a_working_lab():
    (code,), names = blocks(ROOT / "docs/your-own-lab.md", "python"), {}
    widget, _ = cells.run(code, names)
    assert widget.first["panels"][0]["data"] and "rc-frac" in widget.first["steps"][1]
    assert rcteach.solve(names["LAB"], h="60 cm", fc=280)["Mcr"] == pytest.approx(2 * math.sqrt(280) * 30 * 60**2 / 6e5)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere_and_its_examples_run(page, tmp_path, monkeypatch):
    text = page.read_text(encoding="utf-8")
    prose = re.sub(r"^```.*?^```", "", text, flags=re.S | re.M)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
    names = {}
    monkeypatch.chdir(tmp_path)
    assert main(["compare", "lap-splice", "laps.csv", "--template"]) == 0
    for code in blocks(page, "python") if page.name != "your-own-course.md" else ():  # which has a test of its own
        cells.run(code, names)
    for line in re.findall(r"^rcteach (solve .*)", "".join(blocks(page, "sh")), re.M):
        assert main(shlex.split(line, comments=True)) == 0, line


def test_the_design_page_names_all_that_is_public_and_its_values_are_true():
    page, names, checked = ROOT / "docs/design.md", {}, 0
    assert [name for name in design.__all__ if not re.search(rf"\b{name}\b", page.read_text(encoding="utf-8"))] == []
    for code in blocks(page, "python"):
        cells.run(code, names)
        for expression, value in re.findall(r"^(\S.*)  # (.+)$", code, re.M):
            said = ast.literal_eval(value)
            expected = said if isinstance(said, str | bool) else pytest.approx(said, rel=2e-3)
            assert eval(expression, names) == expected, expression
            checked += 1
    assert checked > 30


def test_the_validation_table_is_current_and_within_its_tolerance():
    assert validation.PAGE.read_text(encoding="utf-8") == validation.page(), "run python -m tools.validation"
    for row in validation.rows():
        last_digit = 10.0**-row.places
        assert row.ours == pytest.approx(float(row.reference.rstrip("*")), rel=0.005, abs=last_digit), row
