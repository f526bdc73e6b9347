import base64
import gzip
import json
import re

import pytest

from rcteach.cli import main
from rcteach.ui import course
from rcteach.ui.desk import Desk
from rcteach.ui.export.document import lesson


def test_a_lab_is_exported_at_the_case_given(tmp_path, capsys):
    path = tmp_path / "slides" / "a.html"
    for _ in range(2):  # an earlier export is replaced
        assert main(["export", "beam-design", "fc=35", "Mu=151.5", "--units", "si", "-o", str(path)]) == 0
    packed = re.search('<script type="text/plain">(.*?)</script>', path.read_text(encoding="utf-8"))[1]
    record = json.loads(gzip.decompress(base64.b64decode(packed)))
    assert record["slider"] == "Mu" and 151.5e6 in record["values"] and len(record["patches"]) == len(record["values"])
    assert record["first"]["state"]["values"]["fc"] == 35 and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("line", ["nothing", "12", "flexure fc=300", "beam-section d=60 h=50", "flexure --course none",
                                  "beam-section -o notes.html", "beam-section -o notes.html/a.html"])  # fmt: skip
def test_a_bad_export_says_why_and_harms_nothing(tmp_path, monkeypatch, capsys, line):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes.html").write_text("mine")
    assert main(["export", *line.split()]) == 2
    assert capsys.readouterr().err.count("\n") == 1
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("notes.html", "mine")]


@pytest.mark.parametrize("lang", ["en", "th"])
def test_the_whole_course_has_every_formula_set_and_no_link_that_leads_nowhere(lang):
    pages = [course.Page(name, lang) for name in course.CHAPTERS]
    routes = {page.route for page in pages}
    for page in pages:
        parts = lesson(page, course.root(), routes, {"units": "si"})
        prose = "".join(part for part in parts if isinstance(part, str))
        assert not re.search(r"\$|<mtext>…|\\[a-zA-Z]", prose), page.file
        assert set(re.findall('href="#/(.*?)"', prose)) <= routes and ".ipynb" not in prose
        assert {part.start.units for part in parts if isinstance(part, Desk)} == ({"si"} if page.number else set())
