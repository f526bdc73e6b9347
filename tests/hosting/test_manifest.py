"""course.toml: the installed one, those of a lecturer's copies, and a copy from before there was one.

The samples in stored/ are what users hold. Every later release must open them, so never write them again.
"""

import html
import pkgutil
import re
import shutil
from pathlib import Path
from zipfile import ZipFile

import nbformat
import pytest
import requests
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from rcteach import contents, labs
from rcteach.cli import main
from rcteach.desks.lab import Desk
from rcteach.desks.page import PageDesks
from rcteach.hosts.print import frames
from rcteach.hosts.print.document import lesson
from rcteach.hosts.server import app
from rcteach.practice import chapters
from tools.serving import server

STORED = Path(__file__).parent / "stored"
VERSION_1 = (STORED / "course-1.toml").read_text(encoding="utf-8")
VERSION_2 = (STORED / "course-2.toml").read_text(encoding="utf-8")
HEAD, *BLOCKS = re.split(r"(?m)^(?=\[\[chapter]])", VERSION_1)
OWN = """[[chapter]]
number = 0
address = "site-visit"
title.en = "A <b>site</b> *visit*"
lesson.en = 'mine\\a visit.ipynb'

"""
REORDERED = HEAD.replace("Reinforced concrete", "CE 301") + BLOCKS[4] + OWN + BLOCKS[1]
SETTINGS = {"code": "eit", "units": "kgf", "lang": "en"}


@pytest.fixture
def first_release(tmp_path):
    with ZipFile(STORED / "course-without-manifest.zip") as archive:
        archive.extractall(tmp_path / "old")
    return tmp_path / "old"


@pytest.fixture
def mine(tmp_path):
    """Shear, then a chapter of the lecturer's own in English alone, then flexure."""
    folder = tmp_path / "my course"
    assert main(["lab", str(folder), "--copy-only"]) == 0
    (folder / "mine").mkdir()
    cells = [new_markdown_cell("# Bring boots\n\n[Back](../notebooks/05_shear.ipynb)"), new_code_cell("print(6 * 7)")]
    nbformat.write(new_notebook(cells=cells), folder / "mine" / "a visit.ipynb")
    (folder / "course.toml").write_text(REORDERED, encoding="utf-8-sig")
    return folder


def test_the_installed_manifest_names_every_chapter_of_labs_and_of_questions():
    assert set(chapters.modules().values()) == {module.name for module in pkgutil.iter_modules(chapters.__path__)}
    assert all(contents.installed().chapter(lab.chapter) for lab in labs.every())
    for chapter in contents.installed().chapters:
        assert bool(chapter.exercises) == bool(chapter.questions)
        assert re.search("[ก-๛]", chapter.title["th"]) and re.search("[ก-๛]", chapter.summary["th"])


@pytest.mark.parametrize("manifest", [None, VERSION_1, VERSION_2], ids=["none", "version 1", "version 2"])
def test_a_stored_copy_has_all_its_pages(first_release, manifest):
    if manifest:
        (first_release / "course.toml").write_text(manifest, encoding="utf-8")
    course = contents.load(first_release)
    assert {page.path for page in course.pages} == set(first_release.rglob("*.ipynb")) and len(course.pages) == 46
    assert [chapter.number for chapter in course.chapters] == list(chapters.modules(course)) == list(range(1, 12))
    assert course.by_route["th/exercises/bar-cutoff"].file == "exercises/th/08_bar_cutoff.ipynb"
    assert course.by_route["th/shear"].title == "แรงเฉือน"


def test_every_cell_of_a_copy_from_the_first_release_runs(first_release):
    course = contents.load(first_release)
    parts = [part for page in course.pages for part in lesson(page, set(course.by_route))]
    desks = [part for part in parts if isinstance(part, Desk)]
    assert len(desks) == 2 * 27 and not [desk.lab.id for desk in desks if desk.first["error"]]
    assert not [part for part in parts if isinstance(part, str) and ".ipynb" in part]


def test_a_copy_with_no_manifest_does_not_list_chapters_that_it_never_had(first_release):
    for path in first_release.rglob("03_*"):
        path.unlink()
    assert contents.load(first_release).by_route["flexure"].neighbour(1).route == "ductility"


def test_the_server_follows_a_copys_manifest(mine):
    with server(str(mine)) as started, requests.Session() as visitor:
        visitor.trust_env = False
        home, own, thai, gone, no_exercises = (
            visitor.get(started.url + route)
            for route in ("", "site-visit", "th/site-visit", "bond", "exercises/site-visit")
        )
    menu, listing = home.text.split("<main")[0], home.text.split("<main")[1].split("<footer")[0]
    assert re.findall(r'<li><a href="/(.*?)".*?<span>(\d*)', menu) == [
        ("", ""),
        ("shear", "5"),
        ("site-visit", "0"),
        ("flexure", "2"),
    ]
    assert re.findall(r'<strong><a href="/(.*?)"', listing) == ["shear", "site-visit", "flexure"]
    assert re.findall(r'<li data-chapter="(\d+)"', listing) == ["5", "0", "2"]
    assert "A <b>site</b> *visit*" in html.unescape(listing) and "<b>site" not in home.text + own.text
    assert "<title>CE 301" in home.text and "<title>0. A " in own.text
    assert re.findall(r'rel="(?:prev|next)" href="/(.*?)"', thai.text) == ["th/shear", "th/flexure"]
    assert "Bring boots" in thai.text and '<a href="/shear">Back' in own.text and "/exercises/" not in own.text
    assert gone.status_code == no_exercises.status_code == 404


@pytest.mark.browser
def test_a_served_copys_exercises_list_its_chapters(mine, page):
    with server(str(mine)) as started:
        page.goto(started.url + "exercises/flexure")
        page.click(".rc-overview summary")
        assert page.locator(".rc-overview tbody th").all_inner_texts() == ["5. Shear", "2. Flexure"]
        assert page.inner_text(".rc-overview [aria-current=true] th") == "2. Flexure"
        page.goto("about:blank")


def test_exports_and_worksheets_follow_a_copys_manifest(mine, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(frames, "stops", lambda *_given: [])
    monkeypatch.chdir(tmp_path)
    course = ["--course", str(mine)]
    assert main(["export", *course]) == main(["export", "0", *course]) == 0
    routes = re.findall('<section data-route="(.*?)"', Path("rcteach.html").read_text(encoding="utf-8"))
    assert routes == ["", "shear", "site-visit", "flexure"]
    assert "<span>42</span>" in Path("site-visit.html").read_text(encoding="utf-8")
    Path("class.csv").write_text("id,name\n1,A\n")
    assert main(["worksheet", "class.csv", *course]) == 0
    assert "Worksheet: Shear, Flexure" in Path("worksheets/answer-key.html").read_text(encoding="utf-8")
    assert main(["worksheet", "--list", "--chapter", "site-visit", *course]) == 2
    assert "the chapters are 5, 2" in capsys.readouterr().err


def test_a_kernels_desks_follow_the_copy_and_outlive_its_manifest(mine, monkeypatch):
    (mine / "course.toml").write_text(REORDERED.replace('"shear"', '"webs"'), encoding="utf-8")
    monkeypatch.setenv(contents.FOLDER_VARIABLE, str(mine))
    page = PageDesks(contents.inherited())
    assert page.lab("stirrups", {}, **SETTINGS).about()["route"] == "webs"
    assert [page.practice(name, **SETTINGS).chapter for name in ("webs", "shear", 5, "bond")] == [5, 5, 5, 7]
    (mine / "course.toml").write_text("[")
    assert contents.inherited() is contents.installed()


def test_a_missing_notebook_is_named_and_the_rest_is_served(mine, monkeypatch, capsys):
    shutil.rmtree(mine / "mine")
    monkeypatch.setattr(app, "serve", lambda options, ready: ready(8866))
    assert main(["serve", str(mine), "--no-browser"]) == 0
    assert capsys.readouterr().err == "“my course” has no notebook mine/a visit.ipynb.\n"


def test_jupyterlab_opens_a_copy_whose_manifest_needs_mending(mine, monkeypatch, capsys):
    launched = []
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", launched.extend)
    monkeypatch.setenv(contents.FOLDER_VARIABLE, "")
    (mine / "course.toml").write_text("[")
    assert main(["lab", str(mine), "--no-browser"]) == 0
    assert "cannot be used" in capsys.readouterr().err and (mine / "course.toml").read_text() == "["
    assert "--LabApp.default_url=/lab/tree/notebooks/00_start.ipynb" in launched


FLEXURE = '"notebooks/02_flexure.ipynb"'
FAULTS = [
    ("version = 1", "version = 99\nnovelty = 1", "newer release"),
    ("version = 1", "", "version = 2"),
    ("version = 1", "version = true", "version = 2"),
    ("version = 1", "version = = 1", "line 4 "),
    ("version = 1", "version = " + "[" * 5000, "not TOML"),
    ("version = 1", "version = 1\n" + "#" * 300_000, "at most 200 kB"),
    (VERSION_1, VERSION_1[:-5], "cut short"),
    (VERSION_1, HEAD + "chapter = 3", "[[chapter]]"),
    ("number = 2", "nmber = 2", "“nmber” is not one of the keys"),
    ("number = 2", 'number = "2"', "in the chapter “flexure”, number must be a whole number"),
    ("number = 2", "number = 5", "same number, “5”"),
    ("number = 2", "number = 20", "must keep the number 2"),
    ("number = 2", 'number = 2\ndeeper = "yes"', "deeper must be true or false"),
    ('address = "flexure"', "", "chapter #2, address must be given"),
    ('"flexure"', '"shear"', "same address, “shear”"),
    ('"flexure"', '"th"', "rcteach uses itself"),
    ('"flexure"', '"exercises/shear"', "only a to z"),
    ('title.en = "Flexure"', "title.en = 7", "title.en must be given"),
    ('title.en = "Flexure"', 'title.fr = "Flexion"', "“fr” is not one of the keys"),
    (FLEXURE, '"notebooks/./05_shear.ipynb"', "same .ipynb"),
    (FLEXURE, '"notebooks/../../other.ipynb"', "stay inside"),
    (FLEXURE, "'..\\other.ipynb'", "stay inside"),
    (FLEXURE, '"/other.ipynb"', "stay inside"),
    (FLEXURE, "'C:\\other.ipynb'", "stay inside"),
    (FLEXURE, '"notes.txt"', "must name a notebook"),
    (FLEXURE, '"a\\u0000.ipynb"', "one line"),
    ('"c02_flexure"', '"..attempt"', "questions must be one of c00_loads"),
]


@pytest.mark.parametrize(("old", "new", "cause"), FAULTS, ids=[cause for _old, _new, cause in FAULTS])
def test_a_bad_manifest_gets_one_sentence_from_every_command(old, new, cause, tmp_path, capsys):
    (tmp_path / "course.toml").write_text(VERSION_1.replace(old, new), encoding="utf-8")
    for command in (["serve"], ["export", "--course"], ["worksheet", "--list", "--course"]):
        assert main([*command, str(tmp_path)]) == 2
        (line,) = capsys.readouterr().err.splitlines()
        assert line.startswith("course.toml cannot be used: ") and cause in line
    assert main(["serve", str(tmp_path), "--lang", "th"]) == 2
    assert capsys.readouterr().err.startswith("ใช้ course.toml ไม่ได้")


def test_a_manifest_in_another_encoding_or_with_a_link_out_of_its_folder_is_refused(mine, tmp_path, capsys):
    (mine / "mine").rename(tmp_path / "elsewhere")
    try:
        (mine / "mine").symlink_to(tmp_path / "elsewhere")
    except OSError:
        pytest.skip("this account may not make symbolic links")
    assert main(["serve", str(mine)]) == 2
    (mine / "course.toml").write_text(VERSION_1, encoding="cp874")
    assert main(["serve", str(mine)]) == 2
    linked, encoded = capsys.readouterr().err.splitlines()
    assert "stay inside" in linked and "UTF-8" in encoded
