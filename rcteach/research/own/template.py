"""A CSV file to fill in, which explains its own columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from rcteach.core import tables
from rcteach.core.text import Msg, Reader, _
from rcteach.core.units import Dim
from rcteach.research.own.sheet import EXAMPLE


class Blank(NamedTuple):
    """A column of a template: its header in each language, two examples in N and mm, and what it is to hold."""

    english: str
    thai: str
    dim: Dim
    examples: tuple[float, float]
    meaning: Msg


def write(blanks: Sequence[Blank], reader: Reader) -> bytes:
    """A line on each column, then headers that the reader of files knows, over two made-up rows."""
    thai = reader.lang == "th"
    header = ["กลุ่ม", "ตัวอย่าง"] if thai else ["series", "specimen"]
    task = _("Give one test a row, in place of the two examples. These notes may stay.")
    labels = _("who tested it, and its name. Both may be left empty.")
    notes = [reader.text(task), f"{', '.join(header)}: {reader.text(labels)}"]
    for blank in blanks:
        name, unit = f"{blank.thai} {blank.english}" if thai else blank.english, reader.unit(blank.dim)
        header.append(f"{name} ({unit})" if unit else name)
        notes.append(f"{blank.english}: {reader.text(blank.meaning)}")
    padding = [""] * (len(header) - 1)
    examples: list[list[str | float]] = [
        ["", f"{EXAMPLE[thai]} {i + 1}", *(reader.scale(blank.examples[i], blank.dim) for blank in blanks)]
        for i in range(2)
    ]
    return tables.write([*([f"# {note}", *padding] for note in notes), ["", *padding], header, *examples])
