"""CSV in whatever encoding and with whatever separator it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from rcteach.core.tables.grid import MAX_ROWS, Gatherer, Table, too_big
from rcteach.core.text import InputError, _

_SEPARATORS = "\t;|,"  # in a tie the comma loses, as it also turns up inside numbers and names
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = 2**16
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x19\ufffd]")
_NOT_THAI = re.compile(  # a vowel or a tone with no consonant to go with, or a letter that is out of use
    "(?<![ก-ฮ\\u0e30-\\u0e3a\\u0e47-\\u0e4e])[\\u0e30-\\u0e3a\\u0e47-\\u0e4e]|[เ-ไ](?![ก-ฮเ])|[ฃฅฦ๏๚๛]"
)


def _legacy(data: bytes) -> str | None:
    """Thai (TIS-620) or Western text. Thai fills whole words with high bytes, where é and ² stand alone."""
    runs = re.findall(rb"[\x80-\x9f\xa1-\xff]+", data)[:5000]
    if not any(len(run) > 2 for run in runs) and not re.search(rb"(?<![A-Za-z])[\xa1-\xfb]{2}(?![A-Za-z])", data):
        return "cp1252"
    thai = b" ".join(runs).decode("cp874", "replace")
    return "cp874" if len(_NOT_THAI.findall(thai)) <= 0.02 * len(thai) else None


def _encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:_SAMPLE]
    if start.count(0) > len(start) / 50 and start.rstrip(b"\0").count(0):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    text = data.decode("utf-8", "replace")
    invalid = text.count("\ufffd")
    valid = len(text) - len(text.encode("ascii", "ignore")) - invalid
    return "utf-8" if valid >= 2 * invalid else _legacy(data)  # mostly valid means damaged, not another encoding


def decode(data: bytes) -> str:
    encoding = _encoding(data)
    if not encoding:
        raise InputError(_("The file is not text in a known encoding. Save it as “CSV UTF-8” or as xlsx."))
    text = data.decode(encoding, "replace").rstrip("\0\x1a")
    if damage := _NOT_TEXT.search(text):
        line = str(text.count("\n", 0, damage.start()) + 1)
        raise InputError(
            _("Row {row} holds bytes that are not text. Save the file as “CSV UTF-8” or as xlsx.", row=line)
        )
    return text


def _reader(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True, strict=strict)


def _evenness(text: str, separator: str) -> int:
    """How many rows this separator splits, and how many of those into the same number of cells."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        widths.update(len(row) for row in islice(filter(None, _reader(text, separator)), 200) if len(row) > 1)
    return widths.total() + max(widths.values(), default=0)


def _lines(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    number = 0
    try:
        for number, cells in enumerate(_reader(text, separator, strict=True), 1):
            if number > 25 * MAX_ROWS:
                raise too_big()
            yield number, cells
    except csv.Error:
        message = _("Row {row}: a quotation mark is not closed, or a cell is too long.", row=str(number + 1))
        raise InputError(message) from None


def read(data: bytes) -> Table:
    text = decode(data)
    declared = re.match(r'"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)', text, re.I)  # Excel obeys this line, and hides it
    if declared:
        separator, text = declared[1], text[declared.end() :]
    else:
        start = text.lstrip()[:_SAMPLE]
        separator = max(_SEPARATORS, key=lambda separator: _evenness(start, separator))
    text = re.sub(f'" +(?=[{re.escape(separator)}\r\n]|$)', '"', text)
    return Table(Gatherer().gather(_lines(text, separator)), separator=separator)
