"""What the students hand in: their own files, a folder or a platform's zip of those, or a table of answers."""

from __future__ import annotations

import io
import json
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO

from rcteach.core import tables
from rcteach.core.text import InputError, _, quoted
from rcteach.practice import classlist
from rcteach.practice.homework import answers
from rcteach.practice.homework.assignment import Assignment, student_key
from rcteach.practice.homework.work import Fault, Work

FORMAT, VERSION = "rcteach-homework", 1
MAX_FILES = 5000
MAX_UNPACKED = 2**30
_DOCUMENTS = {"[Content_Types].xml", "mimetype"}  # a workbook or a text document is a zip too, with one of these
_UNPACKABLE = _("It cannot be unpacked: it is damaged, or has a password.")
_ZIP_LIMITS = _("A zip may hold up to {most} files and 1 GB, and zips within it may hold none.", most=MAX_FILES)
_CLUTTER = ("__MACOSX", "Thumbs.db", "desktop.ini")


@dataclass
class _Allowance:
    """What may yet be unpacked from one zip and the zips within it."""

    files: int = MAX_FILES
    bytes: int = MAX_UNPACKED


def _printable(text: str) -> str:
    return " ".join(text.encode(errors="replace").decode().translate(dict.fromkeys(range(32), " ")).split())


def _work(source: str, text: str, assignment: Assignment) -> Work | Fault:
    damaged = Fault(source, _("It is not a file of homework, or it is damaged."))
    try:
        file = json.loads(text)
        if file["format"] != FORMAT or type(file["version"]) is not int:
            return damaged
        if file["version"] > VERSION:
            return Fault(source, _("It comes from a newer release of the course."))
        id, name, saved, work = file["student"], file["name"], file["saved"], file["answers"]
        fingerprint, title = file["assignment"], quoted(file.get("title", ""))
    except (ValueError, LookupError, TypeError, RecursionError):
        return damaged
    if not (isinstance(id, str) and isinstance(name, str)):
        return damaged
    student_key(id)
    student = classlist.Student(classlist.plain_id(id), _printable(name[: classlist.MAX_NAME]))
    if fingerprint != assignment.fingerprint:
        wrong = _(
            "{id} answered another assignment, or this one with other settings: {title}.", id=quoted(id), title=title
        )
        return Fault(source, wrong, student)
    if not (isinstance(saved, int) and isinstance(work, dict)):
        return damaged._replace(student=student)
    return Work(source=source, student=student, saved=saved, online=work)


def _archive(file: IO[bytes]) -> zipfile.ZipFile | None:
    if file.read(4) not in (b"PK\x03\x04", b"PK\x05\x06"):
        return None
    try:
        archive = zipfile.ZipFile(file)
    except Exception:  # zipfile and its decompressors have no one base for their errors
        raise InputError(_UNPACKABLE) from None
    return None if _DOCUMENTS & set(archive.namelist()) else archive


def _member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, left: _Allowance) -> bytes:
    """One that is too big is not unpacked, and so costs the others nothing."""
    if member.file_size > tables.MAX_BYTES:
        raise tables.too_big()
    if member.file_size > left.bytes:
        raise InputError(_ZIP_LIMITS)
    left.bytes -= member.file_size
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except Exception:
        raise InputError(_UNPACKABLE) from None


def _unpacked(
    source: str, archive: zipfile.ZipFile, assignment: Assignment, left: _Allowance, depth: int
) -> Iterator[Work | Fault]:
    members = [
        each
        for each in archive.infolist()
        if not each.filename.endswith("/") and _wanted(PurePosixPath(each.filename).parts)
    ]
    if depth > 1 or len(members) > left.files:
        raise InputError(_ZIP_LIMITS)
    if not members:
        raise InputError(_("The file is empty."))
    left.files -= len(members)
    for member in members:
        inner = f"{source}/{_printable(member.filename[:300])}"
        try:
            content = _member(archive, member, left)
        except InputError as error:
            yield Fault(inner, error.message)
        else:
            yield from _read(inner, io.BytesIO(content), assignment, left, depth + 1)


def _read(
    source: str, file: IO[bytes], assignment: Assignment, left: _Allowance, depth: int = 0
) -> Iterator[Work | Fault]:
    """The content decides what a file is, since platforms rename them."""
    try:
        if archive := _archive(file):
            yield from _unpacked(source, archive, assignment, left, depth)
            return
        file.seek(0)
        data = file.read(tables.MAX_BYTES + 1)
        if len(data) > tables.MAX_BYTES:
            raise tables.too_big()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", errors="replace")
        if text.lstrip().startswith("{") or source.lower().endswith(".json"):
            yield _work(source, text, assignment)
        else:
            yield from answers.read(source, data, assignment)
    except InputError as error:
        yield Fault(source, error.message)


def _wanted(parts: Iterable[str]) -> bool:
    return not any(part in _CLUTTER or (part.startswith((".", "~$")) and part != "..") for part in parts)


def gather(paths: Iterable[Path], assignment: Assignment) -> Iterator[Work | Fault]:
    """Each file gives work or a fault, so that none is passed over in silence."""
    for path in paths:
        inside = sorted(file for file in path.rglob("*") if file.is_file() and _wanted(file.relative_to(path).parts))
        if path.is_dir() and not inside:
            yield Fault(_printable(str(path)), _("The folder is empty."))
        for file in inside if path.is_dir() else [path]:
            source = _printable(str(file))
            try:
                with file.open("rb") as opened:
                    yield from _read(source, opened, assignment, _Allowance())
            except OSError as error:
                yield Fault(
                    source, _("{file} cannot be opened ({why}).", file=quoted(file.name), why=str(error.strerror))
                )
