"""Pyodide and its numpy: fetched once by npm and pip, checked against their hashes, and kept."""

from __future__ import annotations

import hashlib
import http.client
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import urllib.request
from collections.abc import Callable
from pathlib import Path

from platformdirs import user_cache_path

from rcteach.core.text import InputError, Msg, _, quoted

PYODIDE = "314.0.8"
NUMPY = "2.6.0rc1"
PYTHON = "3.14"
PLATFORM = "pyemscripten_2026_0_wasm32"
WHEEL = f"numpy-{NUMPY}-cp314-cp314-{PLATFORM}.whl"
SHA256 = {
    "pyodide.mjs": "1bb8cc14f9405aaa7cd4e00c12edd0a8539de9cc026618d6ee5a9663f367dc70",
    "pyodide.asm.mjs": "22514b8be6980e28a02c8b1d6387ce8dfe666fc4edf8d547cff5dce29ff4d972",
    "pyodide.asm.wasm": "e14d49ceca9b4a0e274ea918f3a898de2d3880b6e5573a6cfe1a2267ecc70329",
    "pyodide-lock.json": "5dc2fc119108bc148c7457dc86e7675b5c87e1cafd420b9c34c1eaef7b36c010",
    "python_stdlib.zip": "2bd3394a145bfbbe5bbc9d9d6ab9136abbb986c6fef6c142b3a2962227aa5c28",
    WHEEL: "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8",
}
TITLES = {"npm": f"Pyodide {PYODIDE} (6 MB)", "pip": f"numpy {NUMPY} (5 MB)"}
DISTRIBUTION = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE}/full/"  # Pyodide's own
DISTRIBUTION_VARIABLE = "RCTEACH_PYODIDE_URL"
CACHE_VARIABLE = "RCTEACH_CACHE"
MAX_BYTES = 30_000_000
CLIENT_SECONDS = 900

Tell = Callable[[Msg], None]


def cache() -> Path:
    return Path(os.environ.get(CACHE_VARIABLE) or user_cache_path("rcteach", appauthor=False))


def _is_sound(path: Path) -> bool:
    return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == SHA256[path.name]


def given(folder: Path) -> Path:
    """A runtime that was carried here. Nothing is fetched."""
    for name in SHA256:
        if not (folder / name).is_file():
            raise InputError(_("The runtime in {folder} lacks {name}.", folder=quoted(folder.name), name=name))
        if not _is_sound(folder / name):
            raise _altered(name)
    return folder


def fetched(tell: Tell) -> Path:
    """The folder that holds the runtime. Only a file that has its hash ever enters it."""
    folder = cache() / f"runtime-{PYODIDE}-{NUMPY}"
    missing = [name for name in SHA256 if not _is_sound(folder / name)]
    if not missing:
        return folder
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent) as temporary:
        draft = Path(temporary)

        def keep(name: str) -> None:
            if not _is_sound(draft / name):
                raise _altered(name)
            (draft / name).replace(folder / name)

        of_pyodide, npm = [name for name in missing if name != WHEEL], shutil.which("npm")
        by_npm = npm and not os.environ.get(DISTRIBUTION_VARIABLE)
        if npm and by_npm and of_pyodide:
            tell(_("Fetching {name} with {client}…", name=TITLES["npm"], client="npm"))
            _from_npm(npm, of_pyodide, draft)
        for name in of_pyodide:
            if not by_npm:
                tell(_("Fetching {name}…", name=name))
                _from_distribution(name, draft)
            keep(name)
        if WHEEL in missing:
            tell(_("Fetching {name} with {client}…", name=TITLES["pip"], client="pip"))
            _from_pip(draft)
            keep(WHEEL)
    tell(_("The runtime is kept in {folder}", folder=str(folder)))
    return folder


def _altered(name: str) -> InputError:
    return InputError(_("{name} is damaged or is not the file that was published, so it is not used.", name=name))


def _failed(name: str, why: str) -> InputError:
    return InputError(
        _(
            "{name} could not be fetched ({why}); check the connection, or give --runtime FOLDER.",
            name=name,
            why=" ".join(why.split())[:160],
        )
    )


def _client(name: str, command: list[str], folder: Path) -> None:
    try:
        done = subprocess.run(
            command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace", timeout=CLIENT_SECONDS
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise _failed(name, type(error).__name__) from None
    if done.returncode:
        lines = done.stderr.strip().splitlines() or [str(done.returncode)]
        raise _failed(name, next((line for line in lines if "err" in line.lower()), lines[-1]))


def _from_npm(npm: str, names: list[str], folder: Path) -> None:
    _client("Pyodide", [npm, "pack", f"pyodide@{PYODIDE}", "--ignore-scripts", "--loglevel=error"], folder)
    packed = f"pyodide-{PYODIDE}.tgz"
    try:
        with tarfile.open(folder / packed) as archive:
            for name in names:
                if member := archive.extractfile(f"package/{name}"):
                    (folder / name).write_bytes(member.read(MAX_BYTES))
    except (tarfile.TarError, KeyError, EOFError, FileNotFoundError):
        raise _altered(packed) from None


def _from_distribution(name: str, folder: Path) -> None:
    address = (os.environ.get(DISTRIBUTION_VARIABLE) or DISTRIBUTION).rstrip("/")
    try:
        with urllib.request.urlopen(f"{address}/{name}", timeout=60) as response:
            content = response.read(MAX_BYTES)
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise _failed(name, str(getattr(error, "reason", error))) from None
    (folder / name).write_bytes(content)


def _from_pip(folder: Path) -> None:
    target = ["--platform", PLATFORM, "--python-version", PYTHON, "--implementation", "cp", "--only-binary=:all:"]
    _client("numpy", [sys.executable, "-m", "pip", "download", "-q", "--no-deps", *target, f"numpy=={NUMPY}"], folder)
