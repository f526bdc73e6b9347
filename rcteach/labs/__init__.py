"""The labs. The lab `beam-section` is `LAB` in the module `beam_section`, which is imported only when asked for."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from rcteach.core.text import InputError, _, quoted
from rcteach.labs.kit import Lab


def names() -> list[str]:
    modules = (module.name for module in pkgutil.iter_modules(__path__))
    return [name.replace("_", "-") for name in modules if name not in ("kit", "parts")]


def find(lab: str | Lab) -> Lab:
    if isinstance(lab, Lab):
        return lab
    if lab not in names():
        raise InputError(_("There is no lab {name}; the labs are {names}.", name=quoted(lab), names=names()))
    found: Lab = import_module(f"{__name__}.{lab.replace('-', '_')}").LAB
    return found


def every() -> list[Lab]:
    return sorted(map(find, names()), key=lambda lab: lab.chapter)
