"""`rcteach solve`: one case of a lab, as a hand calculation or as JSON."""

from __future__ import annotations

import argparse
import json

from rcteach import labs
from rcteach.cli import CODE_HELP
from rcteach.codes import DEFAULT
from rcteach.core.text import Reader, _
from rcteach.core.units import SYSTEMS, Q
from rcteach.labs.kit import Choice, Input, Lab, Number, Text
from rcteach.labs.kit.solution import solve, typed_pairs

HELP = _("Work out one case of a lab. Alone, it lists the labs.")


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    parser.add_argument("lab", nargs="?", metavar="LAB")
    parser.add_argument("values", nargs="*", metavar="name=value", help="fc=28MPa b=12in bars=3DB20")
    parser.add_argument("--code", metavar="CODE", default=DEFAULT, help=reader.text(CODE_HELP))
    parser.add_argument(
        "--units", choices=SYSTEMS, default="kgf", help=reader.text(_("the units of the results and of bare numbers"))
    )
    parser.add_argument("--course", metavar="FOLDER", help=reader.text(_("your own copy of the notebooks")))
    parser.add_argument("--json", action="store_true", help=reader.text(_("print JSON")))
    parser.add_argument("-h", "--help", action="store_true", help=reader.text(_("show this, or a lab's inputs")))
    parser.set_defaults(usage=parser.format_help)


def _describe(item: Input, reader: Reader) -> str:
    default, takes = item.default, ""
    if isinstance(item, Number):
        low, high = (reader.text(Q(end, item.dim)) for end in item.bounds)
        takes = ", ".join([f"{low} … {high}", *item.words])
        default = Q(default, item.dim) if isinstance(default, int | float) else default
    elif isinstance(item, Choice):
        takes = ", ".join(item.options)
    elif isinstance(item, Text):
        takes = item.examples[0]
    left_out = _("optional") if default is None else _("follows the others") if callable(default) else None
    usual = left_out or _("default {value}", value=default)
    return f"{reader.text(item.label)} [{takes}]; {reader.text(usual)}"


def _inputs(lab: Lab, reader: Reader) -> str:
    width = max(map(len, lab.by_name))
    lines = [f"{lab.id}: {reader.text(lab.title)}", ""]
    lines += [f"  {item.name:{width}}  {_describe(item, reader)}" for item in lab.inputs]
    lines += ["", *(reader.text(_("Give only one of {names}.", names=list(group))) for group in lab.either)]
    return "\n".join([*lines, reader.text(_("Results: {names}", names=list(lab.run({}).calc.results)))])


def run(args: argparse.Namespace, reader: Reader) -> int:
    reader = Reader(reader.lang, args.units)
    if args.lab is None and args.help:
        print(args.usage(), end="")
    elif args.lab is None and args.json:
        print(json.dumps({"labs": {lab.id: reader.text(lab.title) for lab in labs.every()}}, ensure_ascii=False))
    elif args.lab is None:
        print("\n".join(f"{lab.chapter:02}  {lab.id:20} {reader.text(lab.title)}" for lab in labs.every()))
    elif args.help:
        print(_inputs(labs.find(args.lab), reader))
    else:
        solution = solve(labs.find(args.lab), typed_pairs(args.values), args.code, reader)
        print(json.dumps(solution.to_dict(), ensure_ascii=False, allow_nan=False) if args.json else solution)
    return 0
