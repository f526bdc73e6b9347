import csv
import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from rcteach import contents
from rcteach.cli import main
from rcteach.core.text import InputError, Reader
from rcteach.desks.practice import PracticeDesk
from rcteach.labs.kit import link
from rcteach.practice.attempt import FOLLOWS, Attempt
from rcteach.practice.homework import assignment

STORED = Path(__file__).parent / "stored"  # as each format was first released: never write them again
FILE = STORED / "assignment-1.toml"
HOMEWORK = assignment.read(FILE.read_bytes())


def keys(id):
    return [[part.key("kgf") for part in task.problem.parts] for task in HOMEWORK.tasks(id)]


def handed(id, answers, name="", **changes):
    works = {
        question: {
            "parts": [{"tries": [[text, "kgf"] for text in tries], "hints": 0, "shown": False} for tries in parts],
            "solution": False,
            "right": 99,
            "done": True,
        }
        for question, parts in zip(HOMEWORK.written["questions"], answers, strict=False)
    }
    head = {"format": "rcteach-homework", "version": 1, "assignment": HOMEWORK.fingerprint, "saved": 1}
    return json.dumps({**head, "student": id, "name": name, "answers": works, **changes})


def perfect(id):
    return [[[key] for key in parts] for parts in keys(id)]


@pytest.fixture
def mark(tmp_path):
    def run(files, *more):
        (tmp_path / "in").mkdir()
        for name, content in files.items():
            (tmp_path / "in" / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        assert main(["mark", str(FILE), str(tmp_path / "in"), "-o", str(tmp_path / "out"), *more]) == 0
        rows = list(csv.reader(io.StringIO((tmp_path / "out" / "gradebook.csv").read_text("utf-8-sig"))))
        return {row[0]: row[1:] for row in rows[1:]}

    return run


def test_an_id_deals_the_same_however_it_is_written_and_another_id_does_not():
    assert keys("0653-001") == keys(" 653001 ") == keys("๐๖๕๓๐๐๑") != keys("0653002")
    for id in ("", "6.53E+09", "<b>", "1" * 41):
        with pytest.raises(InputError, match="not a student's id"):
            HOMEWORK.tasks(id)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("version = 1", "version = 2", "newer release"), ("tries = 2", "tries = 0", "tries must be"),
        ("tries", "trys", "no key"),
        ("hints = false", 'hints = "no"', "true or false"), ('"eit"', '["x"]', "text in quotes"),
        ("2/limits", "2/nothing", "no question"), ("= 4", "= nan", "its points"), ("[questions]", "[questions", "TOML"),
        ('"2/limits"', '"02/strength"', "twice"), ('"eit"', '"eit,3"', "no option"),
    ],
)  # fmt: skip
def test_a_fault_in_the_assignment_is_named(old, new, said):
    with pytest.raises(InputError, match=said):
        assignment.read(FILE.read_text().replace(old, new).encode())


def test_an_answer_that_follows_from_a_slip_is_right_and_another_is_not():
    problem = HOMEWORK.tasks("1")[0].problem
    x, attempt = problem.case, Attempt(problem, None, HOMEWORK.rules)
    a = 1.5 * x.a  # a slip; then by hand, c = a/β1, ε = 0.003(d − c)/c and Mn = As·fy·(d − a/2)
    strain, Mn = 0.003 * (x.d * x.beta1 / a - 1), x.As * x.fy * (x.d - a / 2)
    typed = ["1e6 mm", f"{a} mm", f"{strain}", f"{1.07 * Mn} N-mm", f"{Mn} N-mm", f"{0.9 * Mn} N-mm"]
    marks = [attempt.current.answer(text, "kgf") for text in typed]
    assert [mark.status for mark in marks] == ["wrong", "wrong", "right", "wrong", "right", "right"]
    assert marks[2].says == marks[4].says == (FOLLOWS,)
    assert Attempt(problem, attempt.work).work["right"] == 0  # the exercises show each answer, so nothing follows there


def test_the_desk_gives_away_nothing_that_the_assignment_withholds():
    desk, work = PracticeDesk(7, "eit", "si", "en"), None
    for action in (["hint", 0], ["answer", 0, "1"], ["answer", 0, "2"], ["solution"]):
        request = {
            "type": "homework",
            "link": HOMEWORK.link,
            "student": "7",
            "question": 0,
            "work": work,
            "action": action,
        }
        view = desk.answer(request)["view"]
        work = view["work"]
        assert view["solution"] is None and not any(part["exact"] or part["hints"] for part in view["parts"])
    assert work["done"] and str(HOMEWORK.tasks("7")[0].number) not in json.dumps(view["variant"])
    for text in (HOMEWORK.link[:40], "", "%%%", "W10"):
        assert "incomplete or damaged" in desk.answer({"type": "homework", "link": text})["error"]


def test_a_class_is_marked_from_what_was_typed_and_nothing_vanishes(mark, tmp_path, capsys):
    late = perfect("102")
    late[1][0] = ["0.85", "9", *late[1][0]]  # right only at the third try, of two
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as zip:
        zip.writestr("A_assignsubmission_file_/x.json", handed("101", perfect("101")))
        zip.writestr("B_assignsubmission_file_/x.txt", handed("102", late))
        zip.writestr("B_assignsubmission_file_/photo.jpg", b"\xff\xd8\xff\0")
    (tmp_path / "class.csv").write_text("id,name\n0101,=1+1\n102,<script>Bee\n103,Cee\n104,Dee\n")
    files = {
        "all.zip": archive.getvalue(), "early.json": handed("101", [[["1"]]], saved=0),
        "cut.json": handed("103", [])[:50],
        "other.json": handed("104", perfect("104"), assignment="0"), "guest.json": handed("9", [[["1"]]]),
        "newer.json": handed("105", [], version=2),
    }  # fmt: skip
    book = mark(files, "--class", str(tmp_path / "class.csv"), "--url", "https://example.org/rc")
    assert {id: row[1:4] for id, row in book.items()} == {
        "0101": ["4", "2", "6"], "102": ["4", "1.5", "5.5"], "103": [""] * 3, "104": [""] * 3, "9": ["0"] * 3,
    }  # fmt: skip
    assert book["0101"][0] == "'=1+1" and "early.json" in book["0101"][4] and "not in the class" in book["9"][4]
    sheet = openpyxl.load_workbook(tmp_path / "out" / "gradebook.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet[2][:3]] == [("0101", "s"), ("=1+1", "s"), (4, "n")]
    page, said = (tmp_path / "out" / "class.html").read_text("utf-8"), capsys.readouterr().out
    assert all(name in page and name in said for name in ("photo.jpg", "cut.json", "other.json", "newer.json"))
    assert "is 0.85 only up to" in page
    query = page.split('href="https://example.org/rc/flexure?')[1].split('"')[0].replace("&amp;", "&")
    case = HOMEWORK.tasks("102")[1].problem.case
    assert link.read(case.lab, query).values == approx(case.values)
    feedback = (tmp_path / "out" / "feedback" / "002-102.html").read_text("utf-8")
    assert "5.5 of 6" in feedback and "&lt;script&gt;Bee" in feedback and "<script" not in feedback


def test_paper_goes_from_the_worksheets_through_their_table_to_the_marks(mark, tmp_path):
    (tmp_path / "class.csv").write_text("id,name\n0101,Ay\n102,Bee\n103,Cee\n")
    sheets = tmp_path / "sheets"
    assert (
        main(["worksheet", str(tmp_path / "class.csv"), "--assignment", str(FILE), "--room", "4", "-o", str(sheets)])
        == 0
    )
    printed = (sheets / "all-sheets.html").read_text("utf-8")
    assert printed.count("Points: 4") == 3 and printed.count("height:4cm") == 6
    key = {
        (row["id"], row["Part"]): row["Answer"]
        for row in csv.DictReader((sheets / "answer-key.csv").open(encoding="utf-8-sig"))
    }
    head, *rows = csv.reader((sheets / "answers.csv").open(encoding="utf-8-sig"))
    assert head == ["id", "name", "1a", "1b", "1c", "1d", "2a", "2b", "2c", "2d"]
    key["102", "2a"], key["102", "2b"] = "", "see over"
    lines = [
        ["Term 1"],
        head,
        *([id.lstrip("0"), name, *(key[id, part].replace(".", ",") for part in head[2:])] for id, name in rows[:2]),
        rows[2],
    ]
    book = mark({"typed.csv": "\n".join(map(";".join, lines))})
    assert [row[3] for row in book.values()] == ["6", "5", ""] and "2b: " in book["102"][4]


def test_the_first_formats_still_open(mark):
    assert assignment.from_link((STORED / "assignment-link-1.txt").read_text().strip()).written == HOMEWORK.written
    assert mark({"a.json": (STORED / "homework-1.json").read_bytes()})["0653001"][1:4] == ["1", "0", "1"]


def test_the_link_goes_to_a_page_of_the_course_and_the_limit_is_said(capsys):
    assert main(["assign", str(FILE), "--url", "https://example.org/rc/index.html"]) == 0
    *_titles, limit, address = capsys.readouterr().out.splitlines()
    route, text = address.removeprefix("https://example.org/rc/").split("?homework=")
    assert contents.installed().by_route[route].exercises and "not an exam" in limit
    assert Reader().text(assignment.from_link(text).title) == "Homework 3: beams"
