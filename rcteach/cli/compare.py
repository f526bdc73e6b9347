"""`rcteach compare DATASET FILE`: your own tests against the models."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rcteach.core import tables
from rcteach.core.text import InputError, Reader, _, quoted, sym, width
from rcteach.core.units import SYSTEMS

if TYPE_CHECKING:
    from rcteach.research.data import Tests
    from rcteach.research.datasets import Comparison, Dataset
    from rcteach.research.statistics import Statistics

HELP = _("compare your own tests with the models")


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    say = reader.text
    parser.epilog = say(tables.LIMITS)
    parser.add_argument("dataset", nargs="?", metavar="DATASET", help="flexure, shear, lap-splice, column")
    parser.add_argument("file", nargs="?", metavar="FILE", help=say(_("your tests, as CSV or xlsx")))
    parser.add_argument("--json", action="store_true", help=say(_("print the statistics as JSON")))
    parser.add_argument(
        "--template", action="store_true", help=say(_("write a CSV file to fill in, to FILE or the output"))
    )
    parser.add_argument(
        "--published", action="store_true", help=say(_("compare the published tests, in place of a file"))
    )
    parser.add_argument(
        "--skip-bad-rows", action="store_true", help=say(_("go on without the rows that have a problem, and name them"))
    )
    parser.add_argument(
        "--units", choices=SYSTEMS, default="kgf", help=say(_("the units of the template and messages"))
    )


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        gaps = [" " * (room - width(cell)) for cell, room in zip(row, widths, strict=True)]
        yield "  ".join([row[0] + gaps[0], *map(str.__add__, gaps[1:], row[1:])]).rstrip()


def _figures(found: Statistics) -> list[str]:
    cov = "–" if found.cov is None else f"{100 * found.cov:.1f} %"
    return [str(found.n), f"{found.mean:.2f}", cov, f"{found.low:.2f}", f"{found.high:.2f}", str(found.unsafe)]


def _report(dataset: Dataset, found: Comparison, reader: Reader) -> Iterator[str]:
    say = reader.text
    yield say(_("{title}: test over prediction. Tests: {count}.", title=dataset.title, count=found.n))
    yield ""
    titles = (_("Model"), "n", _("Mean"), "COV", _("Lowest"), _("Highest"), _("Unsafe"), _("Out of range"))
    rows = [
        [say(dataset.models[id].name), *_figures(each), str(found.outside[id])] for id, each in found.models.items()
    ]
    rows += [[say(fit.name), *_figures(each), ""] for fit, each in found.refits]
    yield from _aligned([[say(title) for title in titles], *rows])
    yield ""
    yield from (f"{say(fit.name)}: {say(fit.equation)}" for fit, _each in found.refits)
    yield from map(say, found.notices)


def _write_template(template: bytes, path: str | None) -> None:
    if path is None:
        sys.stdout.buffer.write(template)
        return
    if not path.lower().endswith(".csv"):
        raise InputError(_("The template is a CSV file: give it a name that ends in .csv."))
    try:
        with open(path, "xb") as file:  # never over somebody's results
            file.write(template)
    except OSError as error:
        raise InputError(
            _("The template cannot be written to {file} ({why}).", file=quoted(path), why=error.strerror)
        ) from None
    print(path)


def _read(dataset: Dataset, args: argparse.Namespace, reader: Reader) -> Tests:
    from rcteach.research.own.problems import FileError

    try:
        return dataset.read(tables.contents(args.file), args.file, skip_bad_rows=args.skip_bad_rows)
    except InputError as error:  # worded here, where the units are known
        message = error.message
        if isinstance(error, FileError) and error.bad_rows:
            offer = _("To go on without the rows named ({count}), add --skip-bad-rows.", count=error.bad_rows)
            message = sym("{problems}\n{offer}", problems=message, offer=offer)
        raise InputError(message).told(reader) from None


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.research.datasets import DATASETS

    reader = Reader(reader.lang, args.units)
    if args.dataset is None:
        print("\n".join(f"{id:12}{reader.text(dataset.title)}" for id, dataset in DATASETS.items()))
        return 0
    if args.dataset not in DATASETS:
        raise InputError(
            _("There are no tests called {name}. Choose from {names}.", name=quoted(args.dataset), names=list(DATASETS))
        )
    dataset = DATASETS[args.dataset]
    if args.template:
        _write_template(dataset.template(reader), args.file)
        return 0
    if args.published == (args.file is not None):
        raise InputError(_("Give one of these: a file of tests, --template or --published."))
    tests = dataset.published() if args.published else _read(dataset, args, reader)
    found = dataset.compare(tests)
    if args.json:
        print(json.dumps(found.as_json(reader), ensure_ascii=False, allow_nan=False, indent=2))
    else:
        print("\n".join(_report(dataset, found, reader)))
    return 0
