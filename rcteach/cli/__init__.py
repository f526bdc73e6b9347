"""The `rcteach` command. A subcommand is a module with `HELP`, `configure(parser, reader)` and `run(args, reader)`."""

from __future__ import annotations

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from rcteach.core.text import LANGUAGES, InputError, Reader, _

CODE_HELP = _("the design code (eit, eit-2021, aci318-19 or ec2), with any options, as in aci318-19,us")


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(_("The command cannot be read ({why}). Try --help.", why=" ".join(message.split())[:200]))


def _language(argv: Sequence[str]) -> str:
    early = Parser(add_help=False, allow_abbrev=False)
    early.add_argument("--lang", choices=LANGUAGES, default="en")
    return str(early.parse_known_args(argv)[0].lang)


def _run(argv: Sequence[str], reader: Reader) -> int:
    names = [module.name for module in pkgutil.iter_modules(__path__)]
    if argv and argv[0] in names:
        command = import_module(f"{__name__}.{argv[0]}")
        parser = Parser(
            f"rcteach {argv[0]}", description=reader.text(command.HELP), allow_abbrev=False, conflict_handler="resolve"
        )
        parser.add_argument("--lang", choices=LANGUAGES, default="en", help=reader.text(_("the language")))
        command.configure(parser, reader)
        args = parser.parse_intermixed_args(argv[1:])
        if folder := getattr(args, "course", None) or getattr(args, "folder", None):
            from rcteach import labs

            labs.look_in(Path(os.path.expanduser(folder)).absolute())
        return int(command.run(args, reader))

    from importlib.metadata import version

    parser = Parser("rcteach", description=reader.text(_("A course in reinforced-concrete design.")))
    parser.add_argument("--version", action="version", version=f"rcteach {version('rcteach')}")
    parser.add_argument("--lang", choices=LANGUAGES, help=reader.text(_("the language")))
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    for name in names:
        commands.add_parser(name, add_help=False, help=reader.text(import_module(f"{__name__}.{name}").HELP))
    known, rest = parser.parse_known_args(argv)
    if known.command:
        return _run([known.command, *rest, "--lang", reader.lang], reader)
    parser.parse_args(argv)
    parser.print_help()
    return 0


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.encoding.lower() != "utf-8":
            stream.reconfigure(encoding="utf-8")  # a Windows pipe cannot otherwise take φ or Thai
    reader = Reader()
    try:
        reader = Reader(_language(argv))
        return _run(argv, reader)
    except InputError as error:
        print(error if error.reader else reader.text(error.message), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
