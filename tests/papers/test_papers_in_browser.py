"""The project file and the Report dialog, on a served page."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from rcteach.labs.building_papers import project

pytestmark = pytest.mark.browser
STORED = (Path(__file__).parent / "stored" / "building-1.toml").read_bytes()


def test_a_project_is_opened_kept_saved_and_printed(page, course):
    lab = page.locator("[data-lab=building]")
    verdict, notice = lab.locator(".rc-verdict"), lab.locator("> .rc-notice")

    def give(content):
        lab.locator("[data-tool=project]").set_input_files({"name": "a.toml", "mimeType": "", "buffer": content})

    def saved(tool):
        with page.expect_download() as download:
            lab.locator(f"[data-tool={tool}]").click()
        return download.value.suggested_filename, Path(download.value.path()).read_bytes()

    page.goto(course + "building")
    page.wait_for_selector("body[data-ready]")
    give(STORED)
    expect(verdict).to_contain_text("× 600")
    give(STORED[:-30])
    expect(notice).to_contain_text("damaged")
    give(STORED + b" " * 64_000)
    expect(notice).to_contain_text("larger than 64 kB")
    page.reload()
    expect(verdict).to_contain_text("× 600")
    name, content = saved("save-project")
    assert name == "building-007.toml" and project.read(content) == project.read(STORED)

    lab.locator("[data-tool=report]").click()
    lab.locator("input[name=student]").fill("Nok <i>")
    lab.locator("[data-tool=print]").click()
    expect(page.frame_locator("iframe.rc-printing").locator(".cover")).to_contain_text("Nok <i>")
    assert b"Nok &lt;i&gt;" in saved("save-report")[1]
    name, content = saved("export")
    assert name == "building-007-bars.xlsx" and content.startswith(b"PK")
