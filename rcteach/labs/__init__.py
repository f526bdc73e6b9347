"""The labs. `beam-section` is `LAB` in the module `beam_section` of its chapter, imported only when asked for.

Every module of a chapter's folder is a lab, but for `common`, which holds what they share. A course of one's own may
add labs, each a file of its folder `labs`.
"""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from rcteach.core.text import InputError, _, quoted
from rcteach.labs import own
from rcteach.labs.kit import Lab


@cache
def _modules() -> dict[str, str]:
    return {
        module.name.replace("_", "-"): f"{__name__}.{chapter.name}.{module.name}"
        for chapter in sorted(Path(__file__).parent.glob("c[0-9][0-9]_*"))
        for module in pkgutil.iter_modules([str(chapter)])
        if module.name != "common"
    }


_folder: Path | None = None


def look_in(course: Path) -> None:
    """From now on, find the labs of this course's own folder too."""
    global _folder
    _folder = course


def own_files() -> dict[str, str]:
    files = sorted((_folder / "labs").glob("[!._]*.py")) if _folder else []
    return {path.stem.replace("_", "-"): f"labs/{path.name}" for path in files}


def installed_names() -> list[str]:
    return sorted(_modules())


def names() -> list[str]:
    return sorted({*_modules(), *own_files()})


def find(lab: str | Lab) -> Lab:
    if isinstance(lab, Lab):
        return lab
    if lab in installed_names():
        found: Any = import_module(_modules()[lab]).LAB
    elif _folder and lab in names():
        found = getattr(own.load(_folder, file := own_files()[lab], lab.replace("-", "_")), "LAB", None)
        if not isinstance(found, Lab) or found.id != lab:
            line = f'LAB = Lab("{lab}", …)'
            raise InputError(_("{file} must hold {line}.", file=file, line=line))
    else:
        raise InputError(_("There is no lab {name}; the labs are {names}.", name=quoted(lab), names=names()))
    return found


def every() -> list[Lab]:
    """The installed ones."""
    return [find(name) for name in _modules()]
