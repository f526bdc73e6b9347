"""python -m benchmarks.marking: marks 400 students who got every part wrong, which is the slowest kind of class."""

from __future__ import annotations

import json
import tempfile
import time
from pathlib import Path

from rcteach.cli import main
from rcteach.practice.homework import assignment

STUDENTS = 400
TEXT = '[questions]\n"2/strength" = 4\n"2/limits" = 2\n"4/ductility" = 4\n"4/least-steel" = 2\n'


def run() -> None:
    homework = assignment.read(TEXT.encode())
    work = {"parts": [{"tries": [["1", "kgf"], ["2", "kgf"]], "hints": 0, "shown": True}] * 6, "solution": False}
    file = {"format": "rcteach-homework", "version": 1, "assignment": homework.fingerprint, "name": "", "saved": 0}
    file["answers"] = dict.fromkeys(homework.written["questions"], work)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "in").mkdir()
        (folder / "homework.toml").write_text(TEXT)
        for id in range(1, STUDENTS + 1):
            (folder / "in" / f"{id}.json").write_text(json.dumps({**file, "student": str(id)}))
        start = time.perf_counter()
        for id in range(1, STUDENTS + 1):
            homework.tasks(str(id))
        dealt = time.perf_counter()
        main(["mark", str(folder / "homework.toml"), str(folder / "in"), "-o", str(folder / "out")])
        marking = time.perf_counter() - dealt
    print(f"{STUDENTS} students: {marking:.1f} s, {marking / (dealt - start):.1f} times the dealing of their problems")


if __name__ == "__main__":
    run()
