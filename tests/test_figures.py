import re
from xml.etree import ElementTree

import nbformat
import pytest

from rcteach import contents
from rcteach.core.text import Reader, _, sym
from rcteach.drawing import Axis, Chart
from rcteach.drawing.svg import axes, picture
from rcteach.figures import Diagram
from rcteach.figures.kit import symbols
from rcteach.hosts.prose import blocks
from tools import figures, notebooks

LESSONS = [page for page in contents.installed().pages if page.chapter and not page.exercises]
each_lesson = pytest.mark.parametrize("page", LESSONS, ids=lambda page: page.file)


def drawn(panel, width=440):
    return picture([panel.render(Reader())], width, titled=False)


def test_a_sketch_is_to_scale_with_y_upwards():
    sketch = Diagram((0, 1000), (0, 500))
    sketch.line([0, 500, 1000], [0, 250, 250])
    svg = drawn(sketch)
    assert 'viewBox="0 0 440 220"' in svg and 'd="M0 220 220 110 440 110"' in svg


def test_ticks_are_round_numbers():
    assert [text for _at, text in axes.ticks({"range": [-0.1, 0.32], "type": "linear"}, 5)] == [
        "−0.1",
        "0",
        "0.1",
        "0.2",
        "0.3",
    ]
    assert [text for _at, text in axes.ticks({"range": [0, 3], "type": "log", "dtick": 1}, 5)] == [
        "1",
        "10",
        "100",
        "1,000",
    ]


def test_words_stay_text_and_labels_keep_apart():
    chart = Chart("c", "", Axis("<x>", 0, 1), Axis("y", 0, 1))
    chart.label(0.5, 0.5, "<script>&")
    chart.label(0.5, 0.5, "second")
    texts = {text.text: text for text in ElementTree.fromstring(drawn(chart)).iterfind(".//{*}text")}
    assert "<x>" in texts and abs(int(texts["<script>&"].get("y")) - int(texts["second"].get("y"))) >= 14


@pytest.mark.parametrize(
    ("label", "named"),
    [(sym("T = A_s·f_y"), ["T"]), (sym("0.85f′_c"), ["f′_c"]), (sym("d − a/2"), ["d", "a"]), (sym("ρ_max"), ["ρ_max"]),
     (sym("d·cot θ"), ["d", "θ"]), (sym("{v}", v=1), []), (_("a beam"), [])],
)  # fmt: skip
def test_a_label_names_its_symbols(label, named):
    assert symbols(label) == named


@pytest.mark.parametrize("chapter", sorted({page.chapter.number for page in LESSONS}))
def test_the_saved_figures_are_current(chapter):
    pictures, stale = figures.drawn(chapter), f"run python -m tools.figures write {chapter}"
    assert pictures and figures.saved(chapter) == pictures.keys(), stale
    assert [path.name for path, svg in pictures.items() if not figures.alike(svg, path.read_text("utf-8"))] == [], stale


@each_lesson
def test_a_lesson_shows_each_of_its_figures_with_words_for_it(page):
    shown = re.findall(r'<svg [^>]*aria-label="([^"]*)"', "".join(block.html for block in blocks(page, "/")))
    used = re.findall(r"\]\((figures/.+?)\)", page.path.read_text("utf-8"))
    assert len(shown) == len(used) and all(len(words) > 15 for words in shown)
    assert {path for path in figures.saved(page.chapter.number) if path.parent.parent == page.path.parent} <= {
        page.path.parent / name for name in used
    }


@each_lesson
def test_the_labs_stills_are_current_and_the_notebook_small(page):
    def stills(notebook):
        outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
        return [output.data[notebooks.STILL] for output in outputs if notebooks.STILL in output.get("data", {})]

    notebook = nbformat.read(page.path, as_version=4)
    stored = stills(notebook)
    notebooks.run(notebook)
    fresh = stills(notebook)
    assert len(stored) == len(fresh) > 0 and all(map(figures.alike, stored, fresh)), "run tools/notebooks.py refresh"
    assert page.path.stat().st_size < 300_000


def test_a_logarithmic_axis_spaces_its_decades_evenly():
    chart = Chart("c", "", Axis("x", 1, 100, log=True), Axis("y", 100, 900))
    chart.line([1, 10, 100], [100, 500, 900], name="line")
    texts = {text.text: int(text.get("x")) for text in ElementTree.fromstring(drawn(chart)).iterfind(".//{*}text")}
    assert "line" in texts and texts["20"] - texts["2"] == pytest.approx(texts["50"] - texts["5"], abs=1)
