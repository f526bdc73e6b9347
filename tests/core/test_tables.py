import datetime
import io
import random
import zipfile

import openpyxl
import pytest

from rcteach.core import tables
from rcteach.core.tables import MAX_BYTES, MAX_ROWS, Number, archive
from rcteach.core.tables.numbers import decimal_marks, readings
from rcteach.core.text import InputError

TEXT = "ชื่อ,ค่า\r\nสมชาย ใจดี,12\r\n"
CELLS = [("ชื่อ", "ค่า"), ("สมชาย ใจดี", "12")]


def cells(data):
    (table,) = tables.read(data if isinstance(data, bytes) else data.encode())
    return [row.cells for row in table.rows]


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def repacked(book, change):
    """A workbook with each part's XML changed."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(saved(book))) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return file.getvalue()


def edited(change):
    """A one-cell workbook with its sheet's XML changed."""
    book = openpyxl.Workbook()
    book.active.append([1])
    return repacked(book, lambda name, xml: change(xml) if "worksheets/" in name else xml)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "tis-620"])
def test_encodings(encoding):
    assert cells(TEXT.encode(encoding)) == CELLS


def test_western_text_is_not_taken_for_thai():
    assert cells("As (mm²),M (kN·m)\nMüller,Conceição".encode("cp1252")) == [
        ("As (mm²)", "M (kN·m)"),
        ("Müller", "Conceição"),
    ]


@pytest.mark.parametrize(
    "text",
    [TEXT.replace(",", ";"), TEXT.replace(",", "\t"), TEXT.replace(",", " | "), TEXT.replace("\r\n", "\r"),
     "sep=:\n" + TEXT.replace(",", ":"), "\n,,\n" + TEXT + " , \n\x1a", '"ชื่อ" , "ค่า"\n"สมชาย\nใจดี",\xa012\u200b',
     TEXT.replace("12", "\x1b[32m12\x1b[0m")],
)  # fmt: skip
def test_separators_and_clutter(text):
    assert cells(text) == CELLS


def test_decimal_commas_do_not_pass_for_separators():
    assert cells("Beams, 2024\na;b\n" + "1,5;2,5\n" * 30)[1:3] == [("a", "b"), ("1,5", "2,5")]
    assert cells("a,b,note\n" + "1,2,x; y; z; w\n" * 30)[1] == ("1", "2", "x; y; z; w")


def test_rows_keep_the_numbers_that_a_spreadsheet_shows():
    (table,) = tables.read(b'title\n\n"two\nlines",b\n\n1,2')
    assert [row.number for row in table.rows] == [1, 3, 5]


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"", "empty"), (b" \n,,\n", "empty"), (b'a,b\n1,"2\n3,4\n', "Row 2: a quotation mark"),
     (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old xls"), (b"%PDF-1.7", "PDF"), (b"<html><table>", "web page"),
     (b"PK\x03\x04junk", "damaged"), (TEXT.encode() + b"\xff,1", "Row 3 holds bytes"),
     ("a,b\nDaë".encode() + b"\xff" + "Rämé".encode(), "Row 2 holds bytes"),
     ("id,name\n1,Гипо Гевупа".encode("cp1251"), "CSV UTF-8"), ("id,name\n1,宠羚解渐".encode("gbk"), "CSV UTF-8")],
)  # fmt: skip
def test_what_cannot_be_read_is_told_why(data, cause):
    with pytest.raises(InputError, match=cause):
        tables.read(data, "file.csv")


def test_a_workbook_is_read_as_it_is_shown():
    book = openpyxl.Workbook()
    book.active.append([12, 0.0336, 1.207, datetime.datetime(2024, 7, 5), "=1+1", " x ", True])
    book.active["A1"].number_format, book.active["B1"].number_format = "00000", "0.0%"
    hidden = book.create_sheet("old")
    hidden.append([1])
    hidden.sheet_state = "hidden"
    (row,) = cells(saved(book))
    assert row == ("00012", "3.36%", "1.207", "2024-07-05", "=1+1", "x", "True")
    assert readings(row[2], {","}) == ((1.207,), "")


def test_an_escaped_line_break_is_a_space():
    book = openpyxl.Workbook()
    book.active.append(["Beam_x000D_\nB1", "B2_x000d_", "a_x0009_b", "f_x100"])
    assert cells(saved(book)) == [("Beam B1", "B2", "a b", "f_x100")]
    assert cells("B1_x000D_,2") == [("B1", "2")]


def test_strict_open_xml_is_read():
    def strict(_name, xml):
        for kind, ending in ((b"spreadsheetml", b"main"), (b"officeDocument", b"relationships")):
            old = b"http://schemas.openxmlformats.org/%s/2006/%s" % (kind, ending)
            xml = xml.replace(old, b"http://purl.oclc.org/ooxml/%s/%s" % (kind, ending))
        return xml.replace(b"<workbook ", b'<workbook conformance="strict" ')

    book = openpyxl.Workbook(iso_dates=True)
    book.active.append(["ชื่อ", 0.015, datetime.datetime(2024, 7, 5)])
    book.active["B1"].number_format = "0%"
    assert cells(repacked(book, strict)) == [("ชื่อ", "1.5%", "2024-07-05")]


@pytest.mark.parametrize(
    ("format_id", "value", "shown"),
    [(67, 0.015, "1.5%"), (68, 0.015, "1.5%"), (60, 0.015, "0.015"), (71, 45478, "2024-07-05")],
)
def test_the_formats_built_into_thai_excel(format_id, value, shown):
    book = openpyxl.Workbook()
    book.active.append([value])
    book.active["A1"].number_format = "0.00%"
    data = repacked(book, lambda _name, xml: xml.replace(b'numFmtId="10"', b'numFmtId="%d"' % format_id))
    assert cells(data) == [(shown,)]


def test_formatted_empty_cells_count_for_nothing():
    far = b"".join(b'<row r="%d"><c r="A%d" s="0"/><c r="XFD%d" s="0"></c></row>' % (n, n, n) for n in range(2, 60_000))
    data = edited(
        lambda xml: xml.replace(b"</sheetData>", far + b'<row r="60000"><c r="B60000"><v>2</v></c></row></sheetData>')
    )
    assert [(row.number, row.cells) for row in tables.read(data)[0].rows] == [(1, ("1",)), (60_000, ("", "2"))]
    assert len(archive.unpack(data)[0].getvalue()) < len(far) / 50


def test_an_empty_cell_still_places_the_next_that_has_no_address():
    rows = b'<row r="4"/><row><c r="B5"/><c><v>7</v></c></row></sheetData>'
    (table,) = tables.read(edited(lambda xml: xml.replace(b"</sheetData>", rows)))
    assert table.rows[1] == (5, ("", "", "7"))


def test_stored_results_and_rows_beyond_the_declared_range_are_read():
    rows = b'<row r="7"><c r="A7"><f>2*3</f><v>6</v></c><c r="B7" t="str"><f>""</f><v></v></c></row></sheetData>'
    assert cells(edited(lambda xml: xml.replace(b"</sheetData>", rows))) == [("1",), ("6", "")]


@pytest.mark.parametrize(
    "make",
    [lambda: b"x" * (MAX_BYTES + 1), lambda: b"1,2\n" * (MAX_ROWS + 1), lambda: b"1," * 300,
     lambda: edited(lambda xml: xml + b" " * archive.MAX_UNPACKED),
     lambda: edited(lambda xml: xml.replace(b"</row>", b"</row><row><c><v>1</v></c>" * MAX_ROWS + b"</row>")),
     lambda: edited(lambda xml: xml.replace(b'<row r="1"', b'<row r="99999999999"'))],
)  # fmt: skip
def test_past_a_limit_the_limits_are_stated(make):
    with pytest.raises(InputError, match="too big.*8 MB, 50,000 rows"):
        tables.read(make())


def test_damage_never_gives_another_kind_of_error():
    rng, outcomes = random.Random(1), set()
    for original in (edited(bytes), TEXT.encode() * 5, TEXT.encode("utf-16")):
        for _ in range(60):
            data = bytearray(original)
            data[rng.randrange(len(data))] = rng.randrange(256)
            try:
                outcomes.add(bool(tables.read(data[: rng.choice([None, -7])])))
            except InputError:
                outcomes.add(False)
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("cell", "others", "values"),
    [("1,207", ["2.5"], (1207,)), ("1,207", ["2,5"], (1.207,)), ("1.207", ["2,5"], (1207,)), ("1.207", [], (1.207,)),
     ("1,207", ["3", Number("2.5")], (1207, 1.207)), ("1.207", ["2,5", "2.5"], (1207, 1.207)), ("0,207", [], (0.207,)),
     ("1.207.000", [], (1207000,)), ("1'207.5", [], (1207.5,)), ("'12", [], (12,)), ('="12"', [], (12,)),
     ("1,207 kN", ["2.5 kN"], (1207,)), ("2.5", ["2,5"], (2.5,)), ("about 3", [], ())],
)  # fmt: skip
def test_the_other_cells_settle_a_mark_or_it_stays_ambiguous(cell, others, values):
    assert readings(cell, decimal_marks([cell, *others]))[0] == values


def test_written_text_stays_text():
    assert cells(tables.write([["ชื่อ", "=1+1", -2.5]])) == [("ชื่อ", "'=1+1", "-2.5")]
