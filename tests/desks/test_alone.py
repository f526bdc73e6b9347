"""The design layer and the desks as a browser will run them: with numpy, and nothing else."""

import json
import subprocess
import sys

import pytest

from rcteach import contents
from rcteach.core.text import catalog
from rcteach.desks.page import PageDesks

VISIT = """
import json, sys
before = set(sys.modules)

from rcteach import contents, design, labs
from rcteach.desks.page import PageDesks

names = [getattr(design, name) for name in design.__all__]
page, settings = PageDesks(contents.installed()), {"code": "eit", "units": "kgf", "lang": sys.argv[1]}
for name in labs.names():
    json.dumps(page.lab(name, {}, **settings).about())
lab = page.lab("beam-section", {"fc": "28 MPa"}, **settings)
(shown,) = lab.handle({"state": lab.first["state"], "changes": [["set", "b", "12 in"]]}).message["patches"][0]
for chapter in contents.installed().chapters:
    if chapter.questions:
        json.dumps(page.practice(chapter.number, **settings).about())
practice = page.practice("flexure", **settings)
request = {"variant": practice.first["variant"], "units": "kgf", "action": ["answer", 0, "56.6 mm"]}
asked = practice.handle(request).message["view"]

loaded = {name.partition(".")[0] for name in set(sys.modules) - before} - set(sys.stdlib_module_names)
print(json.dumps({"loaded": sorted(loaded), "names": len(names), "lab": shown, "practice": asked}))
"""


@pytest.mark.parametrize(("lang", "word"), [("en", "section"), ("th", "หน้าตัด")])
def test_the_desks_answer_with_only_numpy_loaded(lang, word):
    catalog("th")  # a checkout compiles it with Babel on first use, and a wheel comes with it compiled
    found = json.loads(subprocess.run([sys.executable, "-c", VISIT, lang], stdout=subprocess.PIPE, check=True).stdout)
    assert found["loaded"] == ["numpy", "rcteach"] and found["names"]
    assert found["lab"]["state"]["values"]["b"] == pytest.approx(304.8) and found["lab"]["panels"]
    assert found["practice"]["parts"][0]["state"] == "right" and word in found["practice"]["text"]
    assert found["lab"]["verdict"]["html"] and (lang == "th") == ("ก" in json.dumps(found["lab"], ensure_ascii=False))


def test_one_entry_answers_whatever_a_page_asks():
    page, settings = PageDesks(contents.installed()), {"code": "eit", "units": "kgf", "lang": "th"}
    first, tests, twin = (page.lab(name, {}, **settings) for name in ("beam-design", "shear-strength", "beam-design"))
    placed = [[desk.about()[key] for key in ("place", "twin", "route")] for desk in (first, tests, twin)]
    assert placed == [[0, 0, "th/flexure"], [1, 0, "th/shear"], [2, 1, "th/flexure"]]
    assert first.handle({"id": 1, "type": "labs"}).message == {
        "id": 1,
        "labs": ["beam-design", "shear-strength", "beam-design"],
    }
    link = first.handle({"type": "link", "state": first.first["state"], "address": "here"}).message
    assert link["url"] == "here?lab=beam-design&v=1&code=eit&units=kgf"
    template = tests.handle({"type": "template"})
    assert tests.handle({"id": 2, "type": "upload", "name": "a.csv"}, template.files).message == {"id": 2}

    practice = page.practice(2, **settings)
    reply = practice.handle({"id": 3, "type": "lab", "variant": practice.first["variant"], "units": "si"}).message
    assert (reply["id"], reply["about"]["id"]) == (3, "beam-section")
    assert first.handle("junk") is None and practice.handle(["junk"]) is None
