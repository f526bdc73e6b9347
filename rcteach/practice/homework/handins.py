"""What the students hand in: their own files, a folder or a platform's zip of those, or a table of answers."""

from __future__ import annotations

import io
import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath

from rcteach.core import tables
from rcteach.core.text import InputError, _, quoted
from rcteach.practice import classlist
from rcteach.practice.homework import answers
from rcteach.practice.homework.assignment import Assignment, student_key
from rcteach.practice.homework.work import Fault, Work

FORMAT, VERSION = "rcteach-homework", 1
MAX_FILES = 5000
_CLUTTER = ("__MACOSX", "Thumbs.db", "desktop.ini")


def _work(source: str, text: str, assignment: Assignment) -> Work:
    damaged = InputError(_("It is not a file of homework, or it is damaged."))
    try:
        file = json.loads(text)
        if file["format"] != FORMAT or type(file["version"]) is not int:
            raise damaged
        if file["version"] > VERSION:
            raise InputError(_("It comes from a newer release of the course."))
        id, name, saved, work = file["student"], file["name"], file["saved"], file["answers"]
        if not (isinstance(id, str) and isinstance(name, str) and isinstance(saved, int) and isinstance(work, dict)):
            raise damaged
        if file["assignment"] != assignment.fingerprint:
            wrong = _(
                "{id} answered another assignment, or this one with other settings: {title}.",
                id=quoted(id),
                title=quoted(file.get("title", "")),
            )
            raise InputError(wrong)
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, RecursionError):
        raise damaged from None
    student_key(id)
    name = name[: classlist.MAX_NAME].encode(errors="replace").decode()
    return Work(source=source, student=classlist.Student(id, name), saved=saved, online=work)


def _unpacked(source: str, data: bytes, assignment: Assignment, depth: int) -> Iterator[Work | Fault]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    members = [each for each in archive.infolist() if not each.is_dir() and _wanted(PurePosixPath(each.filename).parts)]
    if depth > 1 or len(members) > MAX_FILES or sum(each.file_size for each in members) > 2**30:
        raise InputError(
            _("A zip may hold up to {most} files and 1 GB, and zips within it may hold none.", most=MAX_FILES)
        )
    if not members:
        raise InputError(_("The file is empty."))
    for member in members:
        inner = f"{source}/{member.filename}"
        try:
            with archive.open(member) as file:
                content = file.read(tables.MAX_BYTES + 1)
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError):
            yield Fault(inner, _("It cannot be unpacked: it is damaged, or has a password."))
        else:
            yield from _read(inner, content, assignment, depth + 1)


def _read(source: str, data: bytes, assignment: Assignment, depth: int = 0) -> Iterator[Work | Fault]:
    """The content decides what a file is, since platforms rename them."""
    try:
        if data.startswith(b"PK") and "[Content_Types].xml" not in zipfile.ZipFile(io.BytesIO(data)).namelist():
            yield from _unpacked(source, data, assignment, depth)
            return
        if len(data) > tables.MAX_BYTES:
            raise tables.too_big()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", errors="replace")
        if text.lstrip().startswith("{") or source.lower().endswith(".json"):
            yield _work(source, text, assignment)
        else:
            yield from answers.read(source, data, assignment)
    except zipfile.BadZipFile:
        yield Fault(source, _("It cannot be unpacked: it is damaged, or has a password."))
    except InputError as error:
        yield Fault(source, error.message)


def _wanted(parts: Iterable[str]) -> bool:
    return not any(part in _CLUTTER or part.startswith((".", "~$")) for part in parts)


def gather(paths: Iterable[Path], assignment: Assignment) -> Iterator[Work | Fault]:
    """Each file gives work or a fault, so that none is passed over in silence."""
    for path in paths:
        inside = sorted(file for file in path.rglob("*") if file.is_file() and _wanted(file.relative_to(path).parts))
        if path.is_dir() and not inside:
            yield Fault(str(path), _("The folder is empty."))
        for file in inside if path.is_dir() else [path]:
            try:
                if file.stat().st_size > 2**30:
                    yield Fault(str(file), tables.too_big().message)
                else:
                    yield from _read(str(file), file.read_bytes(), assignment)
            except OSError as error:
                yield Fault(
                    str(file), _("{file} cannot be opened ({why}).", file=quoted(file.name), why=str(error.strerror))
                )
