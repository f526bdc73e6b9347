"""The rules that let a code, a lab or a host be added without touching the others."""

import ast
import re
import subprocess
import sys
from copy import copy
from pathlib import Path

import pytest

import rcteach
from rcteach import codes, labs
from rcteach.codes.code import TOPICS, UNCOVERED
from rcteach.labs.kit.inputs import Declared
from rcteach.practice import chapters
from tools.baseline import cases, differences, findings, problem, shown

PACKAGE = Path(rcteach.__file__).parent
every_lab = pytest.mark.parametrize("name", labs.names())
every_chapter = pytest.mark.parametrize("chapter", chapters.modules(), ids=lambda number: f"c{number:02}")


def register_clone(monkeypatch, code, needs=TOPICS):
    """The same rules under another id, as objects of their own, with only the topics that are needed."""
    topics = {
        topic: copy(getattr(code, topic)) if topic in needs else UNCOVERED for topic in TOPICS if code.covers(topic)
    }
    clone = type("Clone", (type(code),), {"id": "clone", **topics})()
    monkeypatch.setitem(codes.CODES, clone.id, clone)
    return clone.id


@every_lab
def test_a_renamed_code_with_only_the_topics_declared_gives_the_same_lab(name, monkeypatch):
    lab = labs.find(name)
    for turn, code in enumerate(lab.codes.values()):
        clone = register_clone(monkeypatch, code, lab.needs)
        for index, (_code, values) in enumerate(list(cases(lab, 60))[turn::7]):
            assert findings(lab, clone, values) == findings(lab, code.id, values), (code, values)
            if index == 0:
                assert shown(lab, clone, values, "si") == shown(lab, code.id, values, "si"), (code, values)


@every_chapter
def test_a_renamed_code_with_only_the_topics_declared_deals_the_same_problems(chapter, monkeypatch):
    for turn, code in enumerate(chapters.offered(chapter).values()):
        for question in chapters.under(chapter, code):
            clone = register_clone(monkeypatch, code, question.needs)
            for number, units in ((1, "kgf"), (2, "si"), (3, "us"))[turn % 3 :][:1]:
                dealt = [problem(question, number, id, units) for id in (code.id, clone)]
                assert not list(differences(*dealt)), (question.id, code, number)


@every_lab
def test_a_lab_is_offered_only_under_the_codes_that_cover_it(name):
    lab = labs.find(name)
    assert isinstance(lab.inputs, Declared) and lab.needs and {"eit", "aci318-19"} <= lab.codes.keys()
    for code in codes.CODES.keys() - lab.codes.keys():
        with pytest.raises(rcteach.InputError, match="does not offer this under"):
            rcteach.solve(name, code=code)


def namings(tree):
    """Comparisons with a code's id or with a code itself, and look-ups by the id of the code at hand."""
    for node in ast.walk(tree):
        named = False
        if isinstance(node, ast.Compare):
            sides = [ast.unparse(side) for side in (node.left, *node.comparators)]
            known = re.search(r"^None$|codes|CODES", sides[-1])  # asks only whether there is such a code
            named = not known and any(re.search(r"\bcode(\.id|\.name|\.ref)?$", side) for side in sides)
        elif isinstance(node, ast.Subscript):
            named = ast.unparse(node.slice).endswith("code.id")
        elif isinstance(node, ast.Call):
            named = re.match(r"(isinstance|type|hasattr|getattr)\(\S*code\b", ast.unparse(node))
        if named:
            yield node


def test_no_code_is_told_by_its_name_outside_codes():
    sources = [path for path in PACKAGE.rglob("*.py") if path.relative_to(PACKAGE).parts[0] != "codes"]
    found = [
        f"{path.relative_to(PACKAGE)}: {ast.unparse(node)}"
        for path in sources
        for node in namings(ast.parse(path.read_text(encoding="utf-8")))
    ]
    assert found == []
    assert [path.name for path in PACKAGE.rglob("*.js") if "aci318" in path.read_text(encoding="utf-8")] == []


@pytest.mark.parametrize("line", ["x.code is ACI", "code.id == 'eit'", "RULES[x.code.id]", "isinstance(r.code, Eit)"])
def test_that_search_finds_what_it_should(line):
    assert list(namings(ast.parse(line)))


def test_no_topic_has_a_flag_that_stands_for_a_code():
    flags = [
        f"{code.id}.{topic}.{name}"
        for code in codes.CODES.values()
        for topic in filter(code.covers, TOPICS)
        for name in dir(getattr(code, topic))
        if isinstance(getattr(getattr(code, topic), name), bool)
    ]
    assert flags == []


@every_lab
def test_every_check_cites_a_clause_and_its_utilisation_agrees_with_it(name):
    lab = labs.find(name)
    for code, values in cases(lab, 40):
        try:
            calc = lab.run(values, code).calc
        except rcteach.InputError:
            continue
        for check in calc.checks:
            assert check.clause
            if check.utilisation is not None and abs(check.utilisation - 1) > 1e-3:
                assert (check.utilisation < 1) == check.ok, (check.name, code, values)


def test_mypy_catches_a_wrong_name(tmp_path):
    lines = ["x.no_such_input", "x.code.flexure.no_such_rule", "x.As + 1", "design.Forces(Nu=5)", "design.no_such_name"]
    head = ["from rcteach import design", "from rcteach.labs.c02_flexure.beam_section import Inputs", "x: Inputs"]
    good = ["x.b + x.code.materials.Es", "design.Forces(Mu='20 t-m').Mu + 1"]
    (tmp_path / "wrong.py").write_text("\n".join([*head, *good, *lines]), encoding="utf-8")
    command = [sys.executable, "-m", "mypy", str(tmp_path / "wrong.py")]
    said = subprocess.run(command, cwd=PACKAGE.parent, capture_output=True, text=True).stdout
    first = len(head) + len(good) + 1
    assert {int(line) for line in re.findall(r"wrong\.py:(\d+): error", said)} == set(range(first, first + len(lines)))
