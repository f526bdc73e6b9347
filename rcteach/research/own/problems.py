"""Everything that is wrong with a file, gathered so that it can all be told at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

from rcteach.core.tables import Row
from rcteach.core.text import InputError, Msg, _, sym

_SPELT_OUT = 5  # rows of one kind that get a sentence each; the rest are named by number


class FileError(InputError):
    """A line for each problem. The file can be read without `bad_rows` of its rows; if that is 0, it cannot."""

    def __init__(self, problems: Sequence[Msg], bad_rows: int = 0) -> None:
        lines = {f"line{i}": problem for i, problem in enumerate(problems)}
        super().__init__(sym("\n".join(f"{{{name}}}" for name in lines), **lines))
        self.bad_rows = bad_rows


def _ranges(numbers: Iterable[int]) -> str:
    """4, 7–9, 12"""
    runs = ([n for _i, n in run] for _gap, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)


def name_rows(rows: Sequence[Row], describe: Callable[[Row], Msg]) -> list[Msg]:
    lines = [describe(row) for row in rows[:_SPELT_OUT]]
    if rest := rows[_SPELT_OUT:]:
        lines.append(_("Likewise these rows: {rows}.", rows=_ranges(row.number for row in rest)))
    return lines


class Problems:
    """Those of one table. Unless one is `fatal`, leaving out the rows numbered in `rows` cures them all."""

    def __init__(self) -> None:
        self.lines: list[Msg] = []
        self.rows: set[int] = set()
        self.fatal = False

    def of_table(self, problem: Msg) -> None:
        self.lines.append(problem)
        self.fatal = True

    def of_rows(self, rows: Sequence[Row], describe: Callable[[Row], Msg], *, among: int | None = None) -> None:
        """Rows with one kind of fault. If they are most of `among`, the unit is in doubt, and so are the other rows."""
        self.lines += name_rows(rows, describe)
        self.rows.update(row.number for row in rows)
        if among is not None and len(rows) > max(1, among / 2):
            self.fatal = True
