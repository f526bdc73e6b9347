"""The licences of all that a site carries, gathered from the packages themselves."""

from __future__ import annotations

import re
import sysconfig
import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from rcteach.hosts.site import runtime
from rcteach.hosts.site.bundles import BORROWED

PYODIDE = f"""Pyodide is under the Mozilla Public License 2.0, https://www.mozilla.org/MPL/2.0/
Its source is at https://github.com/pyodide/pyodide/tree/{runtime.PYODIDE}
It holds CPython (https://docs.python.org/{runtime.PYTHON}/license.html), and the runtime of Emscripten, under the MIT
licence (https://github.com/emscripten-core/emscripten/blob/main/LICENSE). Its files are here unchanged, but that they
are compressed, and that Python modules may be compiled."""


def _of(name: str) -> str:
    try:
        found = metadata.distribution(name)
    except metadata.PackageNotFoundError:
        return ""
    names = [file for file in found.files or () if re.search(r"-info/.*(LICEN[CS]E|AUTHORS)", file.as_posix())]
    texts = [file.read_text(encoding="utf-8") for file in names if Path(file.locate()).is_file()]
    named = found.metadata.get_all("License-Expression") or found.metadata.get_all("License") or []
    return "\n".join(texts or named)


def _sections(folder: Path) -> Iterator[tuple[str, str]]:
    yield "rcteach", _of("rcteach")
    yield f"Pyodide {runtime.PYODIDE}", PYODIDE
    # Pyodide's package has no copy of either text. Jupyter brings one of the first, and Python has its own.
    if "Mozilla Public License Version 2.0" in (mozilla := _of("fqdn")):
        yield "Mozilla Public License 2.0", mozilla
    if (python := Path(sysconfig.get_path("stdlib"), "LICENSE.txt")).is_file():
        yield "Python", python.read_text(encoding="utf-8")
    with zipfile.ZipFile(folder / runtime.WHEEL) as wheel:
        names = [name for name in wheel.namelist() if "-info/licenses/" in name]
        yield f"numpy {runtime.NUMPY}", "\n".join(wheel.read(name).decode() for name in names)
    yield "plotly.js", _of("plotly")
    for group in BORROWED:
        yield from ((f"{name} {metadata.version(name)}", _of(name)) for name in group)


def licences(folder: Path) -> bytes:
    """`folder` holds the runtime. The mark at the start tells a browser the encoding."""
    text = "\n\n".join(f"{'=' * 79}\n{title}\n{'=' * 79}\n\n{text.strip()}\n" for title, text in _sections(folder))
    return text.encode("utf-8-sig")
