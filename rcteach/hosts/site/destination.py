"""Puts a finished site in its place. An earlier site is replaced, and nobody else's file is touched."""

from __future__ import annotations

import json
import os
import tempfile
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from rcteach.core.text import InputError, _, quoted
from rcteach.hosts.site.scorm import MARK

INVENTORY = "rcteach-site.json"  # { "version": 1, "files": [what the build wrote] }
VERSION = 1


def _earlier(folder: Path) -> list[Path] | None:
    """The files of the site that is there. One that is said to lie outside it is not believed."""
    try:
        paths = [folder / name for name in json.loads((folder / INVENTORY).read_bytes())["files"]]
        return [path for path in paths if path.resolve().is_relative_to(folder.resolve()) and path.is_file()]
    except (OSError, ValueError, LookupError, TypeError):
        return None


def check_folder(folder: Path) -> None:
    """Besides a site, it may hold what a new repository of GitHub Pages does."""
    if not folder.exists() or _earlier(folder) is not None:
        return
    if not folder.is_dir() or any(path.name[0] != "." and path.name != "CNAME" for path in folder.iterdir()):
        raise InputError(_("{folder} exists and is not a site, so it is left alone.", folder=quoted(folder.name)))


def check_zip(path: Path) -> None:
    if not path.exists():
        return
    with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        if archive.comment == MARK:
            return
    raise InputError(_("{folder} exists and is not a site, so it is left alone.", folder=quoted(path.name)))


def write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """All is written aside, and then moved in, in its order: a page never comes before what it loads."""
    folder.mkdir(parents=True, exist_ok=True)
    earlier = _earlier(folder) or []
    whole = {**files, INVENTORY: json.dumps({"version": VERSION, "files": sorted(files)}, indent=0).encode()}
    with tempfile.TemporaryDirectory(dir=folder, prefix=".") as draft:
        for index, content in enumerate(whole.values()):
            Path(draft, str(index)).write_bytes(content)
        for index, name in enumerate(whole):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            Path(draft, str(index)).replace(folder / name)
    for path in set(earlier) - {folder / name for name in whole}:
        path.unlink()
        with suppress(OSError):
            os.removedirs(path.parent)  # those that are now empty


def write_zip(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
