"""The Python files of somebody's own course, and where in them a fault lies."""

from __future__ import annotations

import sys
import traceback
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType

from rcteach.core.text import InputError, Msg, _, sym

_LOADED: dict[tuple[Path, str], tuple[int, ModuleType]] = {}


def place(error: BaseException, folder: Path) -> str | None:
    """The last line within the folder that led to an error, as file:line."""
    found, cause = None, error.__cause__
    lines = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError) and error.filename:
        lines.append((error.filename, error.lineno))
    for file, line in lines:
        if (path := Path(file)).is_relative_to(folder) and not path.is_relative_to(sys.prefix):
            found = f"{path.relative_to(folder).as_posix()}:{line}"
    return (place(cause, folder) if cause else None) or found


def why(error: BaseException) -> Msg:
    return error.message if isinstance(error, InputError) else sym("{a}: {b}", a=type(error).__name__, b=str(error))


def load(folder: Path, file: str, name: str) -> ModuleType:
    """Run a file as the module of this name, and again whenever it has been saved."""
    path = folder / file
    if not path.is_file():
        raise InputError(_("{file} is missing.", file=file))
    changed, known = path.stat().st_mtime_ns, _LOADED.get((path, name))
    if not known or known[0] != changed:
        spec = spec_from_file_location(f"rcteach_own.{name}", path)
        assert spec
        module = sys.modules[spec.name] = module_from_spec(spec)
        try:
            exec(compile(path.read_bytes(), str(path), "exec", dont_inherit=True), vars(module))
        except Exception as error:
            raise InputError(sym("{place}: {why}", place=place(error, folder) or file, why=why(error))) from None
        known = _LOADED[path, name] = changed, module
    return known[1]
