import io

import openpyxl
import pytest

from rcteach.core.text import InputError
from rcteach.practice import classlist

THAI = [("0653001", "นายสมชาย ใจดี"), ("6530002", "นางสาวน้ำฝน แก้วคำ"), ("6530003", "นายสมชาย ใจดี")]
WHOLE = "".join(f"{id},{name}\n" for id, name in THAI)
PARTS = "1,0653001,นาย,สมชาย,ใจดี,วิศวกรรมโยธา\n2,6530002,นางสาว,น้ำฝน,แก้วคำ,วิศวกรรมโยธา\n3,6530003,นาย,สมชาย,ใจดี,โยธา\n"


def read(data):
    return [(s.id, s.name) for s in classlist.read(data if isinstance(data, bytes) else data.encode(), "class.csv")]


@pytest.mark.parametrize(
    "text",
    ["รหัสนักศึกษา,ชื่อ-สกุล\n" + WHOLE, "รหัสประจำตัวนิสิต,ชื่อ - นามสกุล\n" + WHOLE, "Student No.,Full name\n" + WHOLE,
     "student_id,student_name\n" + WHOLE, "No,Name\n" + WHOLE, "Matrikel,Wer\n" + WHOLE, WHOLE, "Students\n\n" + WHOLE,
     "ลำดับ,รหัส,คำนำหน้า,ชื่อ,นามสกุล,สาขา\n" + PARTS, "ที่,เลขประจำตัว,ชื่อ-สกุล,,,สาขา\n" + PARTS,
     "#,ID,,First name,Last name,Major\n" + PARTS, PARTS,
     "รายชื่อนักศึกษา\nวิชา,คอนกรีตเสริมเหล็ก\n\nรหัส,ชื่อ\nกลุ่ม 1\n" + WHOLE + "รวม 3 คน\n,ลงชื่อ ........\n",
     "id,name\n" + WHOLE.replace("0653001", '="0653001"').replace("6530002", "6530002.0").replace("6530003", "๖๕๓๐๐๐๓"),
     "id,name\n" + WHOLE.replace("6530002", "6 530 002").replace("6530003", "6'530'003"),
     "id,name\n" + WHOLE + "id,name\n" + WHOLE, "".join(f"{name},{id},a@example.org\n" for id, name in THAI)],
    ids=range(17),
)  # fmt: skip
@pytest.mark.parametrize(("encoding", "separator"), [("utf-8-sig", ","), ("tis-620", ";"), ("utf-16", "\t")])
def test_lists_as_they_are_saved(text, encoding, separator):
    assert read(text.replace(",", separator).encode(encoding)) == THAI


def test_a_name_is_put_in_spoken_order_and_stays_text():
    text = "Surname,First name,Title,ID number\nO'Neil,Ann,Ms.,B6501\n<b>x</b>,=1+1,,B6502"
    assert read(text) == [("B6501", "Ms. Ann O'Neil"), ("B6502", "=1+1 <b>x</b>")]


@pytest.mark.parametrize(
    "text",
    ["Ann Lee\nAnn Lee\nBo Chan", "Name\nAnn Lee\nAnn Lee\nBo Chan", "1,Ann,Lee\n2,Ann,Lee\n3,Bo,Chan",
     "No.,Name\n1,Ann Lee\n2,Ann Lee\n3,Bo Chan\n4,"],
)  # fmt: skip
def test_without_ids_students_are_numbered_and_namesakes_kept(text):
    assert read(text) == [("1", "Ann Lee"), ("2", "Ann Lee"), ("3", "Bo Chan")]


def test_a_workbook_keeps_its_zeros_and_all_its_sections():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Bring a calculator"])
    for students in (THAI[:2], THAI[2:]):
        sheet = book.create_sheet()
        sheet.append(["รหัส", "ชื่อ"])
        for id, name in students:
            sheet.append([int(id), name])
            sheet.cell(sheet.max_row, 1).number_format = "0000000"
    book.save(file)
    assert read(file.getvalue()) == THAI


@pytest.mark.parametrize(
    ("rows", "cause"),
    [("", "No students"), ("65001,Ann\n65002,", "Row 3, column B: the name is missing"),
     ("65001,Ann\n,Bo", "Row 3, column A: the student's id is missing"),
     ("6.53E+09,Ann", "Row 2, column A: .* rounded"),
     ("65001,Ann\n65001,Bo", "Row 3 gives the id “65001” .* Row 2"), ("65001,????? ????", "Row 2: .* lost"),
     ("65001,Lee, Ann\n65002,Bo", "Row 2 has too many cells"),
     ("65001," + "a" * 300, "Row 2: a name may have 200")],
)  # fmt: skip
def test_a_fault_is_named_by_its_row(rows, cause):
    with pytest.raises(InputError, match=cause):
        read("id,name\n" + rows)
