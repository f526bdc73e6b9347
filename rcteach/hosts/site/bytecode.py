"""Compiles for the browser's Python, which then starts in about half the time. It takes Node.js, and is optional."""

from __future__ import annotations

import hashlib
import json
import os
import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from rcteach.hosts.site import runtime

COMPILER = Path(__file__).parent / "static" / "compile.mjs"
SECONDS = 600
# Run by Pyodide, in a folder that holds job.json, the sources by their hashes, and numpy.
JOB = """
import sys
sys.dont_write_bytecode = True
sys.path.append("/job/library")
import json
job = json.load(open("/job/job.json"))
for name in job["imports"]:
    try:
        __import__(name)
    except ImportError:
        pass
loaded = [module.__spec__ for module in list(sys.modules.values()) if getattr(module, "__spec__", None)]

import marshal, zipfile
from importlib.util import MAGIC_NUMBER, source_hash

def compiled(source, name, optimize):
    code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
    return MAGIC_NUMBER + (1).to_bytes(4, "little") + source_hash(source) + marshal.dumps(code)

with zipfile.ZipFile("/job/out.zip", "w") as out:
    for key, name in job["sources"].items():
        try:
            out.writestr(key, compiled(open(f"/job/{key}", "rb").read(), name, 0))
        except SyntaxError:
            out.writestr(key, b"")
    origins = {spec.origin: spec.loader for spec in loaded if job["imports"] and (spec.origin or "").endswith(".py")}
    for origin, loader in sorted(origins.items()):
        name = origin.removeprefix("/job/library/").rpartition(".zip/")[2]
        out.writestr(f"{job['library']}/{name}", compiled(loader.get_data(origin), name, 2))
"""


def _key(*parts: bytes) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:24]


def _read(path: Path) -> dict[str, bytes]:
    with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
    return {}


def _store(path: Path, entries: Mapping[str, bytes]) -> None:
    draft = path.with_suffix(f".{os.getpid()}")
    with suppress(OSError):  # a read-only cache only costs time
        path.parent.mkdir(parents=True, exist_ok=True)
        with zipfile.ZipFile(draft, "w") as archive:
            for name, content in entries.items():
                archive.writestr(name, content)
        draft.replace(path)


def _run(folder: Path, job: Mapping[str, object], sources: Mapping[str, bytes], *, numpy: bool) -> dict[str, bytes]:
    node = shutil.which("node")
    if not node:
        return {}
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        (work / "job.json").write_text(json.dumps(job), encoding="utf-8")
        (work / "job.py").write_text(JOB, encoding="utf-8")
        for key, source in sources.items():
            (work / key).write_bytes(source)
        if numpy:
            with zipfile.ZipFile(folder / runtime.WHEEL) as wheel:
                wheel.extractall(work / "library", [name for name in wheel.namelist() if "/tests/" not in name])
        with suppress(OSError, subprocess.SubprocessError):
            subprocess.run([node, COMPILER, folder, work], capture_output=True, timeout=SECONDS, check=True)
            return _read(work / "out.zip")
    return {}


def compiled(
    folder: Path, sources: Mapping[str, bytes], imports: list[str]
) -> tuple[dict[str, bytes], dict[str, bytes]]:
    """The bytecode of `sources`, and of the library modules that `imports` load, each by the name of its source.

    Both are empty where Node.js cannot run the runtime in `folder`. Only what has changed is compiled again.
    """
    stored = runtime.cache() / f"bytecode-{runtime.PYODIDE}-{runtime.NUMPY}.zip"
    known = _read(stored)
    keys = {name: _key(name.encode(), source) for name, source in sources.items()}
    library = _key(JOB.encode(), *map(str.encode, imports))
    has_library = any(name.startswith(f"{library}/") for name in known)
    missing = {key: name for name, key in keys.items() if key not in known}
    if missing or not has_library:
        job = {"imports": [] if has_library else imports, "library": library, "sources": missing}
        made = _run(folder, job, {key: sources[name] for key, name in missing.items()}, numpy=not has_library)
        wanted = {library, *keys.values()}
        known = {name: code for name, code in (known | made).items() if name.partition("/")[0] in wanted}
        if made:
            _store(stored, known)
    own = {name: known[key] for name, key in keys.items() if known.get(key)}
    return own, {name.partition("/")[2]: code for name, code in known.items() if name.startswith(f"{library}/")}
