"""Tables as forms and spreadsheets write them, files that are not what was asked for, and answers after a slip."""

import io
import json
import math
import zipfile

import pytest
from pytest import approx

from rcteach.contents import installed
from rcteach.core import tables
from rcteach.core.text import Reader
from rcteach.hosts.print.marks import Reporter
from rcteach.practice import worksheet
from rcteach.practice.attempt import Attempt, Rules
from rcteach.practice.follow import following
from rcteach.practice.homework import answers, assignment, handins, marking

HOMEWORK = assignment.read(b'[questions]\n"5/no-stirrups" = 2\n"2/choose-bars" = 1\n"5/what-changes" = 2')
say = Reader().text


def deal(name, number=1, code="eit", units="kgf"):
    return worksheet.choose([], [name], None)[0].deal(number, code, units)


def right(id, lang="en"):
    """The two forces in kN, the bars, and the choices in words."""
    shear, bars, choice = (task.problem.parts for task in HOMEWORK.tasks(id))
    return [
        *(f"{part.answer.value / 1e3:.2f}" for part in shear),
        bars[0].key("kgf"),
        *(Reader(lang).text(part.exact) for part in choice),
    ]


def marked(rows):
    results, faults = marking.mark(HOMEWORK, answers.read("form.csv", tables.write(rows), HOMEWORK))
    return {each.student.id: each for each in results}, " ".join(say(a) + say(b) for a, b, _whose in faults)


def test_a_forms_export_is_read_by_the_students_id_and_not_by_the_number_of_the_response():
    head = [
        "ID",
        "Student ID",
        "Name",
        "1a Vc (kN) (1 point)",
        "1ข (kN)",
        "Q2 (bars)",
        "3a (choose one)",
        "3b",
        "1a [Score]",
        "9a",
    ]
    rows = [[1, "6501", "Ay", *right("6501"), "0 / 1", "5"], [2, "6502", "Bee", *right("6502", "th"), "", ""]]
    rows[1][3] = f"Vc = {rows[1][3]}"
    rows += [[3, "", "Cee", "1"], [4, "6504", "Dee", "1"], [5, "6504", "Eee", "see over", "", "", "9"]]
    results, faults = marked([head, *rows])
    assert {id: each.total for id, each in results.items()} == {"6501": 5, "6502": 5, "6504": 0}
    assert "9a" in faults and "Cee" in faults and "id is missing" in faults and "No column" not in faults
    assert "“Dee”" in " ".join(map(say, results["6504"].notes))
    assert "see over" in Reporter(HOMEWORK, installed(), "en", "").feedback(results["6504"])


def test_a_missing_column_is_named_and_two_that_disagree_are_not_read():
    Vc, _Vu, bars, *_choices = right("6501")
    part = HOMEWORK.tasks("6501")[2].problem.parts[0]
    number = list(part.options).index(part.right) + 1
    results, faults = marked([["id", "1a (kN)", "2a", "2a", "3a"], ["6501", Vc, bars, "1DB10", f"ข้อ {number}"]])
    assert [each.score for each in results["6501"].questions] == [1, 0, 1] and "No column is headed 1b" in faults
    assert "2a" in say(results["6501"].notes[0])


def test_no_file_stops_the_run_or_loses_its_student(tmp_path):
    def file(id, **changes):
        part = {"tries": [["x=" + HOMEWORK.tasks(id)[2].problem.parts[0].right, "kgf"]], "hints": 0, "shown": False}
        work = {"5/what-changes": {"parts": [part], "solution": False}, "2/choose-bars": 7}
        head = {"format": "rcteach-homework", "version": 1, "assignment": HOMEWORK.fingerprint, "saved": 1}
        return json.dumps({**head, "student": id, "name": "\ud800\0", "answers": work, **changes})

    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as zip:
        zip.writestr("video.mp4", b"")
        zip.filelist[0].file_size = 2**31 - 1
        zip.writestr("future.json", b"{}")
        zip.filelist[1].compress_type = 99
        zip.writestr("a.json", file("1"))
        zip.writestr("b.json", file("2", assignment="0"))
        zip.writestr("c.json", file("3", answers=[]))
    (tmp_path / "all.zip").write_bytes(archive.getvalue())
    (tmp_path / "cut.zip").write_bytes(archive.getvalue()[:99])
    results, faults = marking.mark(HOMEWORK, handins.gather([tmp_path], HOMEWORK))
    assert len(faults) == 5 and "too big" in say(faults[0].why)
    assert [(each.student.id, bool(each.questions)) for each in results] == [("1", True), ("2", False), ("3", False)]
    assert "another assignment" in say(results[1].notes[0])
    reporter = Reporter(HOMEWORK, installed(), "en", "")
    assert "0 of 5" in reporter.feedback(results[0]) and tables.write(reporter.gradebook(results))


@pytest.mark.parametrize(
    ("name", "code", "slipped", "later", "factors"),
    [
        ("13/static-moment", "eit", 0, 1, [1.1]),  # M = 0.70 × 0.75 M_o, in a step that has no formula
        ("8/end-anchorage", "ec2", 0, 1, [1.1]),  # F_E = V·a_l/z
        ("9/axial-resistance", "ec2", 0, 3, []),  # σ_s is 400 MPa and s_max 400 mm, by chance
    ],
)
def test_what_follows_from_a_slip_of_a_tenth(name, code, slipped, later, factors):
    problem = deal(name, code=code, units="si")
    found = following(problem, {slipped: 1.1 * problem.parts[slipped].answer.value}, later)
    assert [value / problem.parts[later].answer.value for value in found] == approx(factors)


def test_a_slip_that_no_formula_can_take_earns_nothing_and_stops_nothing():
    problem = deal("2/steel-needed")
    assert all(map(math.isfinite, following(problem, {0: -1e300}, 3))) and not following(problem, {2: 1e9}, 3)


def test_a_later_answer_follows_from_the_students_right_answers_too():
    problem = deal("2/over-reinforced")
    x, attempt = problem.case, Attempt(problem, None, Rules(tries=1, follow=True))
    a = 1.1 * x.a  # c is a tenth too large, but f_s is right: Mn = As·fs·(d − a/2)
    for text in (f"{1.1 * x.c} mm", f"{x.fs} MPa", f"{x.As * x.fs * (x.d - a / 2)} N-mm"):
        attempt.current.answer(text, "kgf")
    assert [effort.right for effort in attempt.efforts] == [False, True, True]
