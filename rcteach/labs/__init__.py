"""The labs. `beam-section` is `LAB` in the module `beam_section` of its chapter, imported only when asked for.

Every module of a chapter's folder is a lab, but for `common`, which holds what they share.
"""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path

from rcteach.core.text import InputError, _, quoted
from rcteach.labs.kit import Lab


@cache
def _modules() -> dict[str, str]:
    return {
        module.name.replace("_", "-"): f"{__name__}.{chapter.name}.{module.name}"
        for chapter in sorted(Path(__file__).parent.glob("c[0-9][0-9]_*"))
        for module in pkgutil.iter_modules([str(chapter)])
        if module.name != "common"
    }


def names() -> list[str]:
    return sorted(_modules())


def find(lab: str | Lab) -> Lab:
    if isinstance(lab, Lab):
        return lab
    if lab not in names():
        raise InputError(_("There is no lab {name}; the labs are {names}.", name=quoted(lab), names=names()))
    found: Lab = import_module(_modules()[lab]).LAB
    return found


def every() -> list[Lab]:
    return [find(name) for name in _modules()]
