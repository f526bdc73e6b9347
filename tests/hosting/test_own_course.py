"""Follows docs/your-own-course.md, and then uses the chapter as a lecturer would."""

import csv
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from rcteach import contents, labs
from rcteach.cli import main
from rcteach.practice import chapters
from rcteach.practice.homework import assignment
from tests.practice.test_browser import answer
from tools.serving import answers, free_port, running, serving, until

DOCS = Path(__file__).parents[2] / "docs"


def fenced(page):
    return re.findall(r"^```(?:python|toml)\n(.*?)^```", (DOCS / page).read_text(encoding="utf-8"), re.S | re.M)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own") / "my-course"
    assert main(["lab", str(folder), "--copy-only"]) == 0
    block, lesson, exercises, question = fenced("your-own-course.md")
    manifest = (
        (folder / "course.toml").read_text(encoding="utf-8").replace("number = 3\n", "number = 3\nhidden = true\n")
    )
    (folder / "course.toml").write_text(f"{manifest}\n{block}", encoding="utf-8")
    lab = fenced("your-own-lab.md")[0].replace("rcteach.show(LAB)", "").replace('"cracking", 2', '"cracking", 50')
    for name, text in (("labs", lab), ("questions", question)):
        (folder / name).mkdir()
        (folder / name / "cracking.py").write_text(text, encoding="utf-8")
    for name, code in (("notebooks", lesson), ("exercises", exercises)):
        nbformat.write(
            new_notebook(cells=[new_markdown_cell("# Cracks"), new_code_cell(code)]), folder / name / "cracking.ipynb"
        )
    yield folder
    labs.look_in(contents.installed().folder)


def check(folder):
    done = subprocess.run(
        [sys.executable, "-m", "rcteach", "check", str(folder)], capture_output=True, encoding="utf-8"
    )
    assert not done.stderr
    return done.returncode, done.stdout.splitlines()


def test_the_chapter_is_checked_dealt_and_marked(written, tmp_path):
    assert check(written) == (0, ["No fault was found."])
    course = contents.load(written)
    assert course.chapter(3) is None and course.chapters[-1].number == 50
    (tmp_path / "a.toml").write_text('[questions]\n"50/first-crack" = 5\n')
    x = assignment.read((tmp_path / "a.toml").read_bytes(), course).tasks("7")[0].problem.case
    by_hand = 2.0 * (x.fc / 0.0980665) ** 0.5 * 30 * (x.h / 10) ** 2 / 6 / 1e5  # fr·b·h²/6, in t·m
    (tmp_path / "a.csv").write_text(f"id,1a\n7,{by_hand:.3f}\n")
    assert (
        main(
            [
                "mark",
                *(str(tmp_path / name) for name in ("a.toml", "a.csv")),
                "--course",
                str(written),
                "-o",
                str(tmp_path),
            ]
        )
        == 0
    )
    assert list(csv.reader((tmp_path / "gradebook.csv").open(encoding="utf-8")))[1][2] == "5"


def test_each_fault_is_named_by_its_file_and_line(written, tmp_path):
    folder = shutil.copytree(written, tmp_path / "broken")

    def spoil(file, old, new):
        text = (folder / file).read_text(encoding="utf-8")
        (folder / file).write_text(text.replace(old, new), encoding="utf-8")
        return f"{file}:{text[: text.index(old)].count(chr(10)) + 1}: "

    in_lab = spoil("labs/cracking.py", "fr, Mcr = found", "fr, Mcr = found if x.h < 990 else None")
    in_question = spoil("questions/cracking.py", "x.Mcr / 2", "x.Mrc / 2")
    spoil("notebooks/cracking.ipynb", "show(", "shwo(")
    (folder / "labs" / "half.py").write_text("\n\ndef calculate(:\n")
    (folder / "labs" / "node.py").write_text("")
    status, lines = check(folder)
    starts = [in_lab + "TypeError", "labs/half.py:3: SyntaxError", "labs/node.py: ", in_question + "AttributeError",
              "notebooks/cracking.ipynb, cell 2, line 3: ",
              "exercises/cracking.ipynb, cell 2", "Faults: 6."]  # fmt: skip
    assert status == 1 and [line[: len(start)] for line, start in zip(lines, starts, strict=True)] == starts
    assert "h=1000" in lines[0]


@pytest.mark.browser
def test_the_chapter_is_served(written, page):
    with serving(str(written)) as address:
        page.goto(address + "th/cracking")
        expect(page.locator(".rc-verdict")).to_contain_text("cracks at", timeout=60_000)
        page.goto(address + "exercises/cracking")
        (question,) = chapters.questions(50, contents.load(written))
        answer(page, f"{question.deal(1).case.Mcr / 2} N-mm")
        expect(page.locator(".rc-tried")).to_contain_text("the whole depth")


@pytest.mark.browser
def test_plain_voila_shows_worked_examples_and_figures_and_follows_links(written, browser):
    port = free_port()
    command = [sys.executable, "-m", "voila", "--no-browser", f"--port={port}", "--Voila.ip=127.0.0.1"]
    with running(command, cwd=written), browser.new_page() as page:
        page.route(lambda url: url.startswith("http") and "127.0.0.1" not in url, lambda route: route.abort())
        until(lambda: answers(f"http://127.0.0.1:{port}/"))
        page.goto(f"http://127.0.0.1:{port}/voila/render/notebooks/01_materials.ipynb", timeout=90_000)
        page.locator(".jp-RenderedHTML .rc-step").first.wait_for(timeout=90_000)
        page.wait_for_function("document.querySelector('img[src*=figures]')?.naturalWidth > 0")
        page.locator("a[href*='exercises/']").first.click()
        page.locator(".rc-part").first.wait_for(timeout=90_000)
