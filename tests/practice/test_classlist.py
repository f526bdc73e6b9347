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


FIVE = [("65001", "Ann Lee"), ("65002", "Bo Chan"), ("65003", "Cy Dow"), ("65004", "Di Ng"), ("65005", "Ed Roy")]
BLOCKS = "65001,Ann Lee,65004,Di Ng\n65002,Bo Chan,65005,Ed Roy\n65003,Cy Dow,,\n"


@pytest.mark.parametrize(
    "text",
    ["ID,Name,ID,Name\n" + BLOCKS, "Concrete 1\nรหัส,ชื่อ-สกุล,รหัส,ชื่อ-สกุล\n" + BLOCKS + "รวม 5 คน", BLOCKS,
     "ID,Name,ID.1,Name.1\n" + BLOCKS, "Matrikel,Name,Matrikel,Name\n" + BLOCKS,
     "ID,Name,ID,Name,ID,Name\n65001,Ann Lee,65003,Cy Dow,65005,Ed Roy\n65002,Bo Chan,65004,Di Ng",
     "No,ID,First name,Surname,Sign,,No,ID,First name,Surname,Sign\n1,65001,Ann,Lee,,,4,65004,Di,Ng,\n"
     "2,65002,Bo,Chan,,,5,65005,Ed,Roy,\n3,65003,Cy,Dow,,,6,,,,"],
    ids=range(7),
)  # fmt: skip
def test_blocks_side_by_side_are_all_read(text):
    assert read(text) == FIVE


@pytest.mark.parametrize(
    "text", ["Name,Name\nAnn Lee,Cy Dow\nBo Chan,Di Ng", "1,Ann Lee,3,Cy Dow\n2,Bo Chan,4,Di Ng"]
)  # fmt: skip
def test_blocks_without_ids_are_numbered_on(text):
    assert read(text) == [(str(n), name) for n, (_id, name) in enumerate(FIVE[:4], 1)]


@pytest.mark.parametrize(
    "text",
    ["ID,Name,ชื่อ\n65001,Ann Lee,แอน ลี\n65002,Bo Chan,โบ ชาน",
     "65001,Ann Lee,0812345678,Civil\n65002,Bo Chan,0898765432,Mining"],
)  # fmt: skip
def test_more_about_the_same_student_is_not_a_second_block(text):
    assert read(text) == FIVE[:2]


def test_a_fault_in_the_second_block_is_named_by_its_own_column():
    with pytest.raises(InputError, match="Row 3, column D: the name is missing"):
        read("ID,Name,ID,Name\n" + BLOCKS.replace("Ed Roy", ""))


@pytest.mark.parametrize("row", ["    Points Possible", "Max points", "คะแนนเต็ม", "Class average"])
def test_a_gradebook_is_read_without_its_other_rows(row):
    text = (
        "Student,ID,SIS Login ID,Section,Quiz 1 (4471),Current Score\n,,,,Manual Posting,\n"
        f"{row},,,,10.00,(read only)\n"
        '"Lee, Ann",65001,alee,CE 1,9.00,90\nMax Chan,65002,mchan,CE 1,,\n"Student, Test",70113,9f3a,CE 1,,\n'
    )
    assert read(text) == [("65001", "Lee, Ann"), ("65002", "Max Chan")]
    assert read(f"Quiz,ID,Student\n10,,{row}\n9,65001,Ann Lee") == FIVE[:1]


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
