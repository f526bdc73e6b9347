"""The scripts and styles that widgets and exported pages carry."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from rcteach.core.record import report

STATIC = Path(__file__).parent / "static"
LAB_STYLES = ("figure.css", "steps.css", "lab/lab.css", "lab/lecture.css", "lab/papers.css")
_IMPORT = re.compile(r'^import .* from "(.+)";\n', re.M)


@cache
def script(entry: str) -> str:
    """A module joined with all that it imports, as a widget needs. Their top-level names must differ."""
    joined: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path not in joined:
            source = path.read_text(encoding="utf-8")
            for name in _IMPORT.findall(source):
                add((path.parent / name).resolve())
            joined[path] = re.sub(r"^export (?!default)", "", _IMPORT.sub("", source), flags=re.M)

    add((STATIC / entry).resolve())
    return "\n".join(joined.values())


def located(name: str) -> Path:
    return report.STYLE if name == report.STYLE.name else STATIC / name


@cache
def style(*names: str) -> str:
    return "\n".join(located(name).read_text(encoding="utf-8") for name in names)
