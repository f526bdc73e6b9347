"""A workbook's archive, held to the size limits and put into the dialect that openpyxl reads quickly and rightly."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator

from rcteach.core.tables.grid import MAX_CELLS, MAX_ROWS, too_big

MAX_UNPACKED = 48 * 2**20  # not counting empty cells
_MAX_DECLARED = 256 * 2**20  # with them
_MAX_PARTS = 2000
_MAX_OTHER_PART = 12 * 2**20  # openpyxl streams a sheet, but holds the styles and the strings whole
_MAX_TAGS = 5 * MAX_CELLS
_CHUNK = 4 * 2**20

# A cell or a row may leave its address to be counted from the one before, which must then stay.
_EMPTY_CELL = re.compile(
    rb'<(?:x:)?c r="[^<>]*+(?:(?<=/)>|>(?:<v ?/>)?</(?:x:)?c>)(?=\s*<(?:(?:x:)?c r=|/(?:x:)?row>))'
)
_EMPTY_ROW = re.compile(
    rb'<(?:x:)?row r="[^<>]*+(?:(?<=/)>|>\s*</(?:x:)?row>)(?=\s*<(?:(?:x:)?row r=|/(?:x:)?sheetData>))'
)
_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
}
# The formats that are built into Thai Excel, each with its counterpart elsewhere: numbers, percentages, dates, times.
_THAI_FORMATS = {59: 1, 60: 2, 61: 3, 62: 4, 67: 9, 68: 10, 69: 12, 70: 13, 71: 14, 72: 15, 73: 16, 74: 17, 75: 20,
                 76: 21, 77: 22, 78: 45, 79: 46, 80: 47, 81: 14}  # fmt: skip


def _with_common_formats(styles: bytes) -> bytes:
    defined = set(re.findall(rb'numFmt [^<>]*?numFmtId="(\d+)"', styles))

    def common(match: re.Match[bytes]) -> bytes:
        number = int(match[1])
        return match[0] if match[1] in defined else b'numFmtId="%d"' % _THAI_FORMATS.get(number, number)

    return re.sub(rb'numFmtId="(\d\d)"', common, styles)


def _pieces(source: zipfile.ZipFile, part: zipfile.ZipInfo, sheet: bool) -> Iterator[bytes]:
    """A sheet comes without its empty cells: a border or a colour down whole columns stores millions of them."""
    with source.open(part) as file:
        while chunk := file.read(_CHUNK):
            yield _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", chunk)) if sheet else chunk


def unpack(data: bytes) -> tuple[io.BytesIO, bool]:
    """The archive uncompressed, so that no part can grow past the size it declares; and whether it has formulas."""
    plain, formulas, size, rows, tags = io.BytesIO(), False, 0, 0, 0
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(plain, "w") as target:
        parts = source.infolist()
        if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > _MAX_DECLARED:
            raise too_big()
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            sheet = "worksheets/" in part.filename
            if not sheet and part.file_size > _MAX_OTHER_PART:
                raise too_big()
            pieces = []
            for piece in _pieces(source, part, sheet):
                size, tags = size + len(piece), tags + piece.count(b"<")
                rows += piece.count(b"</v></c></row>") + piece.count(b"</is></c></row>")
                if size > MAX_UNPACKED or rows > MAX_ROWS or tags > _MAX_TAGS:
                    raise too_big()
                pieces.append(piece)
            content = b"".join(pieces)
            formulas = formulas or (sheet and bool(re.search(rb"[<:]f[ >]", content)))
            for strict, transitional in _STRICT.items():
                content = content.replace(strict, transitional)
            if part.filename.endswith("styles.xml"):
                content = _with_common_formats(content)
            target.writestr(part.filename, content)
    return plain, formulas
