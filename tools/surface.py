"""What programs and links may rely on: `python -m tools.surface` adds whatever is new to tests/released.txt.

A test fails if a promise there no longer holds, or if one is missing.
"""

from __future__ import annotations

import inspect
import pkgutil
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import rcteach
from rcteach import authoring, cli, contents, design, labs
from rcteach.core.member import Member
from rcteach.core.text import Reader
from rcteach.labs.kit import Choice, Lab, Number

RELEASED = Path(__file__).parent.parent / "tests/released.txt"
FIRST_CODES = ("eit", "aci318-19")  # whose defaults share a line


def of_lab(lab: Lab) -> Iterator[str]:
    """A link holds only the values that were set, so a default is a promise too."""
    groups = {"default": [code for code in lab.codes if code in FIRST_CODES]}
    groups |= {f"default:{code}": [code] for code in lab.codes if code not in FIRST_CODES}
    for item in lab.inputs:
        for kind, codes in groups.items():
            defaults = (getattr(lab.case({}, code), item.name) for code in codes)
            shown = dict.fromkeys(f"{value:.6g}" if isinstance(value, float) else str(value) for value in defaults)
            yield f"{lab.id} {kind} {item.name} {'/'.join(shown).replace(' ', '')}"
        if isinstance(item, Choice | Number) and (words := item.options if isinstance(item, Choice) else item.words):
            yield f"{lab.id} choices {item.name} {' '.join(words)}"
    for code in lab.codes:
        calc = lab.run({}, code).calc
        yield f"{lab.id} results {code} {' '.join(calc.results)}"
        yield f"{lab.id} checks {code} {' '.join(check.name for check in calc.checks)}".strip()


def of_design() -> Iterator[str]:
    """Each member's fields with their defaults, and each procedure's arguments, as far as the manual names them."""
    page = (RELEASED.parent.parent / "docs/design.md").read_text(encoding="utf-8")
    for name in design.__all__:
        item = getattr(design, name)
        if inspect.isfunction(item) or (isinstance(item, type) and issubclass(item, Member)):
            taken = []
            for index, each in enumerate(inspect.signature(item).parameters.values()):
                if not re.search(rf"\b{each.name}\b", page):
                    continue
                taken.append(each.name if each.kind is each.KEYWORD_ONLY else f"{index}:{each.name}")
                if each.default is not each.empty:
                    default = f"{each.default:.6g}" if isinstance(each.default, float) else str(each.default)
                    taken.append(f"{each.name}={default.replace(' ', '')}")
            yield f"design takes {name} {' '.join(taken)}"


def lines() -> Iterator[str]:
    yield from of_design()
    for module in (rcteach, authoring, design):
        yield f"python names {module.__name__} {' '.join(module.__all__)}"
    yield f"server routes / {' '.join('/' + page.route for page in contents.installed().pages)}"
    yield f"server routes / {' '.join('/' + page.route for page in contents.installed().references)}"
    for command in pkgutil.iter_modules(cli.__path__):
        parser = cli.Parser(conflict_handler="resolve")
        import_module(f"rcteach.cli.{command.name}").configure(parser, Reader())
        yield f"command flags {command.name} {' '.join(parser._option_string_actions)}"
    for lab in labs.every():
        yield from of_lab(lab)


def promises(text: list[str]) -> set[tuple[str, ...]]:
    """A line's first three words say what it is about, and each further word is one promise."""
    return {(*words[:3], word) for words in map(str.split, text) for word in words[3:]}


if __name__ == "__main__":
    kept = RELEASED.read_text(encoding="utf-8").splitlines() if RELEASED.exists() else []
    new = [line for line in lines() if promises([line]) - promises(kept)]
    RELEASED.write_text("".join(f"{line}\n" for line in kept + new), encoding="utf-8")
