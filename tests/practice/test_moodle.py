"""The file is read here by the rules of Moodle's parser for embedded answers, as its source states them."""

import base64
import html
import re
from xml.etree import ElementTree

import pytest

from rcteach.cli import main
from rcteach.core.text import Reader, sym
from rcteach.hosts.print import moodle
from rcteach.practice import Pick, Value, chapters, worksheet
from rcteach.practice.classlist import Student

NUMBER = r"-?(\d+\.?\d*)(e[-+]?\d+)?"


def gaps(text):
    """A gap ends at the first }. Its answers part at ~, and an answer from its feedback at a # that follows no &."""
    for kind, body in re.findall(r"\{\d*:([A-Z_]+):(.+?)\}", text, re.S):
        answers = []
        for each in body.split("~"):
            share, rest = re.fullmatch(r"%(\d+)%(.+)", each, re.S).groups()
            answer, feedback = [*re.split(r"(?<!&)#", rest, maxsplit=1), ""][:2]
            answers.append((int(share), html.unescape(answer), html.unescape(feedback)))
        yield kind, answers


def graded(answers, typed):
    for share, answer, feedback in answers:
        if answer == "*":
            return share, feedback
        assert re.fullmatch(f"{NUMBER}:{NUMBER}", answer)
        value, margin = map(float, answer.split(":"))
        if abs(typed - value) <= margin:
            return share, feedback


@pytest.mark.parametrize("chapter", chapters.modules())
def test_moodle_would_mark_as_the_course_does(chapter):
    reader = Reader("th" if chapter % 2 else "en", "si")
    (tasks,) = worksheet.deal([Student(id="1", name="")], chapters.under(chapter, "eit"), "eit", "si", "")
    tasks = [task for task in tasks if moodle.markable(task.problem)]
    root = ElementTree.fromstring(moodle.bank([[task] for task in tasks], "term 1", reader).encode())
    for task, question in zip(tasks, root.findall("question[@type='cloze']"), strict=True):
        text = question.findtext("questiontext/text")
        files = {file.get("name"): base64.b64decode(file.text) for file in question.findall("questiontext/file")}
        assert files.keys() == set(re.findall(r'@@PLUGINFILE@@/(.+?)"', text))
        assert files and all(ElementTree.fromstring(svg).tag.endswith("svg") for svg in files.values())
        for part, (kind, answers) in zip(moodle.markable(task.problem), gaps(text), strict=True):
            if isinstance(part, Value):
                size = part.answer.dim.unit("si").size
                assert (
                    kind == "NUMERICAL"
                    and graded(answers, (1 + part.tolerance / 2) * part.answer.value / size)[0] == 100
                )
                assert graded(answers, -7.7e9) == (0, reader.html(moodle.ELSE))
                for value, why in part.possible[:1]:
                    share, feedback = graded(answers, value / size)
                    assert share == 0 and reader.html(why) in feedback
            else:
                assert [share for share, *_ in answers] == [100 * (id == part.right) for id in part.options]


def test_the_signs_of_moodles_syntax_stay_text():
    odd = sym("{text}", text="=3#8 ~ {1:SA:=x} <b> & \\")
    part = Pick(odd, {"a": odd, "b": sym("no")}, "a", odd)
    ((_kind, answers),) = gaps(moodle._gap(part, Reader()))
    assert len(answers) == 2 and answers[0] == (100, Reader().html(odd), Reader().html(odd))


def test_the_command_deals_variants_and_overwrites_nothing(tmp_path, capsys):
    file = tmp_path / "bank.xml"
    command = ["moodle", "--questions", "2/strength,2/limits", "-n", "3", "--category", "a/b", "-o", str(file)]
    assert main(command) == 0
    written, root = file.read_bytes(), ElementTree.parse(file).getroot()
    assert [each.get("type") for each in root] == (["category"] + ["cloze"] * 3) * 2
    assert root.findtext("question/category/text").startswith("$course$/top/a//b/2. ")
    assert len({each.findtext("questiontext/text") for each in root.findall("question[@type='cloze']")}) == 6
    assert main(command) == 2 and "left alone" in capsys.readouterr().err and file.read_bytes() == written
    assert main(["moodle", "-n", "101", "-o", str(tmp_path / "more.xml")]) == 2
