"""The runtime's download, the choice of statements for the browser, and what may be replaced."""

import hashlib
import json
import shutil

import pytest

from rcteach import contents
from rcteach.cli import main
from rcteach.core.text import InputError
from rcteach.hosts.prose import blocks
from rcteach.hosts.site import bytecode, destination, runtime
from rcteach.hosts.site.statements import for_the_browser, statements
from tests.site.hosts import hosted

PUBLISHED = {"pyodide.mjs": b"the loader", "pyodide.asm.wasm": b"the machine"}


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Pyodide's distribution on loopback, a machine with no Node.js, and an earlier site."""
    published = tmp_path / "published"
    published.mkdir()
    for name, content in PUBLISHED.items():
        (published / name).write_bytes(content)
    monkeypatch.setattr(runtime, "SHA256", {name: hashlib.sha256(data).hexdigest() for name, data in PUBLISHED.items()})
    monkeypatch.setattr(shutil, "which", lambda name: None)
    monkeypatch.setenv(runtime.CACHE_VARIABLE, str(tmp_path / "cache"))
    monkeypatch.delenv(runtime.DISTRIBUTION_VARIABLE, raising=False)
    monkeypatch.chdir(tmp_path)
    destination.write_folder(tmp_path / "rcteach-site", {"index.html": b"earlier"})
    with hosted(published) as host:
        monkeypatch.setattr(runtime, "DISTRIBUTION", host.url)
        yield host


def refusal(capsys, *arguments):
    assert main(["site", *arguments]) == 2
    *progress, sentence = capsys.readouterr().err.splitlines()
    assert all(line.startswith("Fetching") for line in progress)
    return sentence


def test_with_no_node_the_runtime_comes_from_the_distribution_once(stand_in):
    said = []
    folder = runtime.fetched(said.append)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == PUBLISHED and len(said) == 3
    assert runtime.fetched(said.append) == runtime.given(folder) and len(stand_in.asked) == 2
    (folder / "pyodide.mjs").write_text("spoilt since")
    assert (runtime.fetched(said.append) / "pyodide.mjs").read_bytes() == b"the loader"
    assert bytecode.compiled(folder, {"a.py": b"a = 1"}, ["json"]) == ({}, {})


@pytest.mark.parametrize(("fault", "words"), [("altered", "damaged"), ("cut", "damaged"), ("gone", "not be fetched")])
def test_a_bad_download_gets_one_sentence_and_leaves_the_site_whole(stand_in, tmp_path, capsys, fault, words):
    if fault == "altered":
        (stand_in.folder / "pyodide.asm.wasm").write_text("another machine")
    elif fault == "cut":
        stand_in.spoilt = {"pyodide.asm.wasm": 1}
    else:
        (stand_in.folder / "pyodide.asm.wasm").unlink()
    sentence = refusal(capsys)
    assert sentence.startswith("pyodide.asm.wasm") and words in sentence
    assert (tmp_path / "rcteach-site/index.html").read_bytes() == b"earlier"
    assert [path.name for path in (tmp_path / "cache").rglob("*") if path.is_file()] == ["pyodide.mjs"]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("--runtime nowhere", "lacks pyodide.mjs"),
        ("--chapters flexure,nothing", "is not a chapter"),
        ("-o published", "is not a site"),
        ("--scorm -o notes.zip", "is not a site"),
        ("--scorm --serve", "cannot go with"),
        ("--serve --port 70000", "65535"),
        ("nowhere", "holds no course"),
    ],
)
def test_a_bad_command_is_refused_before_anything_is_fetched(stand_in, tmp_path, capsys, line, words):
    (tmp_path / "notes.zip").write_text("mine")
    assert words in refusal(capsys, *line.split()) and not stand_in.asked


def test_a_new_site_removes_only_the_earlier_ones_files(tmp_path):
    site, outside = tmp_path / "site", tmp_path / "outside.txt"
    destination.write_folder(site, {"index.html": b"1", "old/index.html": b"1"})
    for path in (site / "CNAME", outside):
        path.write_text("mine")
    (site / "rcteach-site.json").write_text(
        '{"version": 1, "files": ["index.html", "old/index.html", "../outside.txt"]}'
    )
    destination.check_folder(site)
    destination.write_folder(site, {"index.html": b"2"})
    assert sorted(path.name for path in site.iterdir()) == ["CNAME", "index.html", "rcteach-site.json"]
    assert json.loads((site / "rcteach-site.json").read_text())["files"] == ["index.html"] and outside.exists()
    with pytest.raises(InputError, match="is not a site"):
        destination.check_folder(tmp_path)


def test_the_browser_runs_what_a_lab_depends_on_and_nothing_that_needs_a_kernel():
    cells = [
        "import plotly.express as px, rcteach\nsizes = {}",
        "sizes['b'] = 30\nbeam = rcteach.solve('beam-section')\nbeam.report()",
        "figure = px.line([1, 2])\nfigure.show()",
        "%time 1",
        "rcteach.show('beam-section', **sizes)",
        "later = 1",
    ]
    every = statements(enumerate(cells, 1))
    assert [each.block for each in every if each.unrun] == [1, 3, 3, 4]
    kept = for_the_browser([each for each in every if not each.unrun], every[-2:-1], worked={2})
    assert [each.source for each in kept] == ["import rcteach", "sizes = {}", "sizes['b'] = 30", cells[4]]


def test_none_of_the_courses_own_cells_needs_a_kernel():
    for page in contents.installed().sequence("en"):
        code = [block.code for block in blocks(page, "/") if block.code]
        assert not [each.source for each in statements(enumerate(code)) if each.unrun], page.file
