"""A building's project file: TOML, with each input as it would be typed. docs/building.md describes version 1."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from rcteach import labs
from rcteach.core.text import InputError, Msg, Reader, _, quoted, reader_for
from rcteach.design.building.marks import MARKS
from rcteach.labs.kit import Input, Lab, Number
from rcteach.labs.kit.inputs import Kept
from rcteach.labs.kit.papers import Cover, Project, too_big
from rcteach.labs.kit.view import State

FORMAT, VERSION, SUFFIX = "rcteach building", 1, ".toml"
MOST_BYTES = 64_000
ON_SHOW = ("member",)  # it chooses what is drawn, and is no part of the design
_WORDS = ("format", "code", "units", *Cover._fields)
_TABLES = ("inputs", "overrules", "end")


def lab() -> Lab:
    return labs.find("building")


def is_overrule(name: str) -> bool:
    return name.partition("_")[0] in MARKS


def _line(name: str, text: str) -> str:
    return f"{name} = {json.dumps(text, ensure_ascii=False)}"


def _typed(item: Input, value: Kept, units: str) -> str:
    unit = item.dim.unit(units).label if isinstance(item, Number) and not isinstance(value, str) else ""
    return f"{item.write(value, units)} {unit}".strip()


def write(project: Project, lang: str) -> bytes:
    """An input that was not set is a comment, so that it goes on following the code and the others."""
    (cover, state), say = project, Reader(lang).text
    case, inputs, overrules = lab().case(state.values, state.code), list[str](), list[str]()
    for item in lab().inputs:
        value = state.values.get(item.name, getattr(case, item.name))
        given = item.name in state.values
        if is_overrule(item.name):
            if given:
                overrules.append(_line(item.name, _typed(item, value, state.units)))
        elif item.name not in ON_SHOW and value is not None and (given or not item.when or item.when(case)):
            line = ("" if given else "# ") + _line(item.name, _typed(item, value, state.units))
            inputs.append(f"{line:36}  # {' '.join(say(item.label).split())}")
    hint = _("A building, for the lab of chapter 17 and for rcteach building. A line after # is left at its default.")
    lines = [
        f"# {say(hint)}",
        _line("format", FORMAT),
        f"version = {VERSION}",
        *(_line(name, text) for name, text in cover._asdict().items()),
        _line("code", state.code),
        _line("units", state.units),
        "\n[inputs]",
        *inputs,
        "\n[overrules]",
        *overrules,
        "\n[end]\n",
    ]
    return "\n".join(lines).encode()


def _damaged(why: Msg) -> InputError:
    return InputError(_("The project file is damaged: {why}.", why=why))


def _parsed(content: bytes) -> dict[str, Any]:
    import re
    import tomllib

    foreign = InputError(_("This is not a building's project file."))
    if len(content) > MOST_BYTES:
        raise InputError(too_big(MOST_BYTES))
    if not content.strip():
        raise InputError(_("The file is empty."))
    if FORMAT.encode() not in content:
        raise foreign
    try:
        data = tomllib.loads(content.decode("utf-8-sig"))
    except UnicodeDecodeError:
        raise _damaged(_("it is not UTF-8 text")) from None
    except (ValueError, RecursionError) as error:
        found = re.search(r"at line (\d+)", str(error))
        line = int(found[1]) if found else len(content.splitlines())
        raise _damaged(_("line {line} cannot be read", line=line)) from None
    if data.get("format") != FORMAT:
        raise foreign
    return data


def _check_form(data: Mapping[str, Any]) -> None:
    version = data.get("version")
    if type(version) is not int or not 1 <= version < 1000:
        raise _damaged(_("it has no valid version"))
    if version > VERSION:
        raise InputError(
            _("The project file is of version {version}, which needs a newer release of rcteach.", version=version)
        )
    if "end" not in data:
        raise _damaged(_("it stops before its last line, {line}", line="[end]"))
    for name, value in data.items():
        if name not in ("version", *_WORDS, *_TABLES):
            raise _damaged(_("{name} has no place in it", name=quoted(name)))
        if name != "version" and not isinstance(value, str if name in _WORDS else dict):
            raise _damaged(_("the value of {name} cannot be read", name=quoted(name)))
    if data["end"]:
        raise _damaged(
            _("{name} comes after its last line, {line}", name=quoted(next(iter(data["end"]))), line="[end]")
        )
    for name in ("code", "units"):
        if name not in data:
            raise _damaged(_("it lacks {name}", name=quoted(name)))


def _values(data: Mapping[str, Any]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, value in (*data.get("inputs", {}).items(), *data.get("overrules", {}).items()):
        if name not in lab().by_name:
            raise _damaged(_("{name} has no place in it", name=quoted(name)))
        if name in values:
            raise InputError(_("{name} is given twice.", name=quoted(name)))
        if not isinstance(value, str | int | float) or (isinstance(value, int) and abs(value) > 1e18):
            raise _damaged(_("the value of {name} cannot be read", name=quoted(name)))
        values[name] = value
    return values


def read(content: bytes) -> Project:
    """The whole project, or an `InputError`: never a part of it."""
    data = _parsed(content)
    _check_form(data)
    cover = Cover.typed(*(data.get(name, "") for name in Cover._fields))
    units = reader_for("en", data["units"]).units
    kept = lab().keep(_values(data), units)
    return Project(cover, State(lab().case(kept, data["code"]).code.spec, units, kept))
