"""The Python that a site carries, as a few compressed files. What the first lab does not need is loaded on demand."""

from __future__ import annotations

import gzip
import io
import json
import re
import sys
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path, PurePosixPath
from typing import Any

import rcteach
from rcteach import contents
from rcteach.contents import manifest
from rcteach.core import catalogs
from rcteach.core.text import LANGUAGES, LOCALE
from rcteach.hosts.site import bytecode, runtime

Files = dict[str, bytes]

PACKAGE = Path(rcteach.__file__).parent
LEFT_OUT = re.compile(
    r"rcteach/(cli/|course/|figures/|locale/|desks/static/|hosts/(?!__init__|cells|site/(__init__|inside)))"
)
NUMPY_LEFT_OUT = re.compile(r"(?!numpy/)|.*(/tests/|/f2py/|/include/|/_examples/|_tests\.|\.(pyi|pxd|a)$)")
# Pure Python, and copied from this installation. The first of each group is the one that the course imports.
BORROWED = (
    ("segno",),
    ("openpyxl", "et_xmlfile"),
    ("pint", "flexcache", "flexparser", "platformdirs", "typing_extensions"),
)
LATER = ("rcteach.practice.chapters", "numpy.random", "numpy.fft", "numpy.ma", "numpy.testing")
TAG = f"cpython-{runtime.PYTHON.replace('.', '')}"


@dataclass(frozen=True, kw_only=True)
class Python:
    """`start` is unpacked before the first request. Each of `later` is keyed by the modules that call for it."""

    loader: bytes
    glue: bytes
    wasm: bytes
    stdlib: bytes
    lock: dict[str, Any]
    start: list[bytes]
    later: dict[tuple[str, ...], bytes]
    compiled: bool


def squeezed(content: bytes) -> bytes:
    """The page undoes this itself, since a plain host compresses nothing. Its checksum exposes a broken download."""
    return gzip.compress(content, 6, mtime=0)


def bundle(files: Mapping[str, bytes]) -> bytes:
    """A line of JSON with each file's name and size, then the files. `unpack` in worker.js reads it."""
    names = sorted(files, key=lambda name: (PurePosixPath(name).suffix, name))
    index = json.dumps([[name, len(files[name])] for name in names], separators=(",", ":"))
    return squeezed(b"".join([index.encode(), b"\n", *(files[name] for name in names)]))


def own_files() -> Files:
    found = {path.relative_to(PACKAGE.parent).as_posix(): path for path in PACKAGE.rglob("*") if path.is_file()}
    files = {
        name: path.read_bytes()
        for name, path in found.items()
        if not LEFT_OUT.match(name) and not re.search(r"/(\.|__pycache__/)", name)
    }
    files[f"rcteach/course/{manifest.NAME}"] = (contents.installed().folder / manifest.NAME).read_bytes()
    for lang in LANGUAGES[1:]:
        folder = LOCALE / lang
        catalog = catalogs.compiled(folder) if catalogs.sources(folder) else (folder / catalogs.COMPILED).read_bytes()
        undated = re.sub(rb"(?<=-Date: )[\d :-]{16}", b"2000-01-01 00:00", catalog)  # or every build would differ
        files[f"rcteach/locale/{lang}/{catalogs.COMPILED.as_posix()}"] = undated
    return files


def _imports(sources: Mapping[str, bytes]) -> list[str]:
    """What these modules import of numpy and the standard library as they are loaded."""
    names = {name.decode() for text in sources.values() for name in re.findall(rb"(?m)^(?:import|from) ([\w.]+)", text)}
    wanted = {name for name in names if name.partition(".")[0] in sys.stdlib_module_names}
    return sorted({*wanted, "numpy", "numpy.typing", "numpy.polynomial", "numpy.ma", "numpy.random"})


def _unzipped(path: Path) -> Files:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _in_place_of_source(files: Files, compiled: Files) -> Files:
    return {f"{name}c" if name in compiled else name: compiled.get(name, content) for name, content in files.items()}


def _stored_zip(files: Files) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return buffer.getvalue()


def _borrowed(name: str) -> Iterator[tuple[str, bytes]]:
    """By its folder, since an installer need not list a package's files."""
    found = metadata.distribution(name)
    root = Path(str(found.locate_file("")))
    for path in (root / f"{name}.py", *(root / name).rglob("*")):
        if path.is_file() and not {"__pycache__", "testsuite"} & set(path.parts):
            yield path.relative_to(root).as_posix(), path.read_bytes()
    yield f"{name}-{found.version}.dist-info/METADATA", f"Name: {name}\nVersion: {found.version}\n".encode()


def _taken(files: Files, module: str) -> Files:
    prefix = module.replace(".", "/") + "/"
    return {name: files.pop(name) for name in list(files) if name.startswith(prefix)}


def python(folder: Path) -> Python:
    """From the runtime in `folder`, and this installation."""
    own = own_files()
    sources = {name: content for name, content in own.items() if name.endswith(".py")}
    borrowed = {group: {path: content for name in group for path, content in _borrowed(name)} for group in BORROWED}
    others = {name: content for files in borrowed.values() for name, content in files.items() if name.endswith(".py")}
    compiled, library = bytecode.compiled(folder, sources | others, _imports(sources))
    for name in sources.keys() & compiled.keys():
        if b"formula" in sources[name].lower():  # the source stays, since a formula is typeset from it
            path = PurePosixPath(name)
            own[f"{path.parent}/__pycache__/{path.stem}.{TAG}.pyc"] = compiled.pop(name)
    own = _in_place_of_source(own, compiled)
    numpy = {name: data for name, data in _unzipped(folder / runtime.WHEEL).items() if not NUMPY_LEFT_OUT.match(name)}
    numpy = _in_place_of_source(numpy, library)
    later: dict[tuple[str, ...], bytes] = {}
    for module in LATER:
        later[module,] = bundle(_taken(own, module) | _taken(numpy, module))
    for chapter in sorted(PACKAGE.glob("labs/c[0-9][0-9]_*")):
        module = f"rcteach.labs.{chapter.name}"
        taken = _taken(own, module)
        later[module,] = bundle(taken)
        own |= dict.fromkeys(taken, b"")  # the labs are listed by their files' names
    for group, files in borrowed.items():
        later[group] = bundle(_in_place_of_source(files, compiled))
    lock = json.loads((folder / "pyodide-lock.json").read_bytes())
    return Python(
        loader=(folder / "pyodide.mjs").read_bytes(),
        glue=(folder / "pyodide.asm.mjs").read_bytes(),
        wasm=squeezed((folder / "pyodide.asm.wasm").read_bytes()),
        stdlib=squeezed(_stored_zip(_in_place_of_source(_unzipped(folder / "python_stdlib.zip"), library))),
        lock={"info": lock["info"], "packages": {}},
        start=[bundle(numpy), bundle(own)],
        later=later,
        compiled=bool(library),
    )
