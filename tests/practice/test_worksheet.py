import html
import re

import openpyxl
import pytest

from rcteach.cli import main
from rcteach.practice import chapters, worksheet
from rcteach.practice.classlist import Student

CLASS = [("0653001", "นายสมชาย ใจดี"), ("0653002", "นายสมชาย ใจดี"), ("65/003", "<i>Ann</i> & O_Neil {x}")]


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class.csv").write_text("รหัส,ชื่อ\n" + "\n".join(map(",".join, CLASS)), encoding="cp874")
    return lambda *args: main(["worksheet", *args])


def pages(folder):
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in sorted(folder.rglob("*.html"))}


def plain(page):
    return html.unescape(re.sub("<.*?>", "", page.split("<body>")[1])).replace("\xa0", " ")


def test_each_student_has_a_sheet_whose_answers_are_in_the_key(run, tmp_path):
    assert run("class.csv", "--chapter", "flexure") == 0
    together, key, *sheets = (written := pages(tmp_path / "worksheets")).values()
    assert list(written)[2:] == ["students/001-0653001.html", "students/002-0653002.html", "students/003-65-003.html"]
    for (id, name), sheet, block in zip(CLASS, sheets, key.split('<section class="key">')[1:], strict=True):
        assert all(f"{id} {name}" in plain(page) for page in (sheet, together, "<body>" + block))
        assert sheet.count(' role="img"') >= 8
        # The first question, worked from what the sheet prints.
        b, d, As, fc, fy = (
            float(re.search(rf"{sign} = ([\d,.]+)", plain(sheet))[1].replace(",", ""))
            for sign in ("b", "d", "As", "f′c", "fy")
        )
        Mn = float(re.search(r"\(c\) Mn = ([\d.]+) t·m", plain("<body>" + block))[1])
        assert Mn == pytest.approx(As * fy * (d - As * fy / (1.7 * fc * b)) / 1e5, rel=1e-3)
        assert not any(number in plain(sheet) for number in re.findall(r"<td>(\d{5,})</td>", block))
    for page in written.values():
        assert not re.search(r"<i>|<script|(src|href)=\"(?!data:)", page)


def test_a_workbook_gives_the_same_sheets_and_a_seed_gives_others(run, tmp_path):
    book = openpyxl.Workbook()
    for row in [("รหัส", "ชื่อ"), *CLASS]:
        book.active.append(row)
    book.save(tmp_path / "class.xlsx")
    options = ["--questions", "2/t-beam,02/limits", "--lang", "th", "--units", "si", "--code", "aci318-19"]
    for args in (["class.csv", "-o", "a"], ["class.xlsx", "-o", "b"], ["class.csv", "-o", "c", "--seed", "2569"]):
        assert run(*args, *options) == 0
    a, b, c = (pages(tmp_path / name)["all-sheets.html"] for name in "abc")
    assert a == b != c and "1. กำลังของคานรูปตัวที" in a and "MPa" in a


def test_no_two_students_share_a_problem_and_a_latecomer_changes_nothing():
    students, questions = [Student(str(n), "x") for n in range(60)], chapters.questions(2)[:1]
    whole, fewer = (
        [t for [t] in worksheet.deal(some, questions, "eit", "kgf", "")] for some in (students, students[:40])
    )
    assert len({str(task.problem.case.values) for task in whole}) == 60
    assert [task.number for task in fewer] == [task.number for task in whole[:40]]


def test_students_get_different_answers_where_only_some_values_matter():
    students = [Student(str(n), "x") for n in range(6)]
    dealt = worksheet.deal(students, worksheet.choose([], ["2/limits"]), "eit", "kgf", "")  # b and d change nothing
    assert len({tuple(part.key("kgf") for part in task.problem.parts) for [task] in dealt}) == 6


def test_nothing_is_overwritten(run, tmp_path, capsys):
    (tmp_path / "answer-key.html").write_text("mine")
    assert run("class.csv", "--chapter", "2", "-o", ".") == 2
    assert "left alone" in capsys.readouterr().err and pages(tmp_path) == {"answer-key.html": "mine"}


@pytest.mark.parametrize(
    ("args", "words"),
    [
        ([], "Give a class list"),
        (["none.csv"], "cannot be opened"),
        (["class.csv", "--chapter", "49"], "no exercises for chapter “49”"),
        (["class.csv", "--chapter", "2", "--questions", "nope"], "no question “nope”"),
        (["class.csv", "--chapter", "2", "-o", "class.csv"], "cannot be written"),
        (["big.csv", "--chapter", "2"], "more than 10,000 problems"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(run, tmp_path, capsys, args, words):
    (tmp_path / "big.csv").write_text("id,name\n" + "".join(f"{65000 + n},Ann Lee\n" for n in range(1300)))
    assert run(*args) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert words in line and not (tmp_path / "worksheets").exists()


def test_the_list_names_every_question(run, capsys):
    assert run("--list", "--chapter", "2") == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()][:2] == ["2/strength", "2/limits"]


@pytest.mark.parametrize("chosen", [["--chapter", "3"], ["--questions", "4/ductility"]])
def test_a_code_that_a_question_lacks_is_refused_before_anything_is_written(run, chosen, tmp_path, capsys):
    assert run("class.csv", "--code", "ec2", *chosen) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert "Eurocode 2" in line and "aci318-19" in line and not (tmp_path / "worksheets").exists()
