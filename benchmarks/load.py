"""A class on one server: each student opens a chapter, then moves a slider every two seconds. Loopback only.

python -m benchmarks.load [--students 40] [--seconds 60] [--page flexure]
"""

from __future__ import annotations

import argparse
import math
import os
import random
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import psutil

from tools.serving import Server, server, until
from tools.visitor import Tab, Visitor

PAUSE = 2.0  # seconds between one student's moves
MOST_STUDENTS, LONGEST = 200, 600
SPARE = 1.5  # memory for second tabs and for the system
BUSY = 0.5  # the share of each core that the sizing table plans to use
ARRIVAL = 120  # seconds within which the table has a whole class start
MB = 1e6


@dataclass
class Student:
    tab: Tab
    first: dict[str, Any]  # the lab's first view
    opened_in: float
    times: list[float] = field(default_factory=list)


def arrive(url: str) -> Student:
    start = time.perf_counter()
    tab = Visitor().open(url).connect()
    if any("failed" in output for output in tab.outputs() or ()):
        raise RuntimeError("a cell failed")
    return Student(tab, tab.state()["first"], time.perf_counter() - start)


def work(student: Student, seed: int, seconds: float, errors: list[str]) -> None:
    dice, state, have = random.Random(seed), student.first["state"], "first"
    slider = next(c for c in student.first["controls"] if c["kind"] == "number" and c["main"] and not c["hidden"])
    start = time.perf_counter() + dice.uniform(0, PAUSE)
    for move in range(max(1, int(seconds / PAUSE))):
        time.sleep(max(0.0, start + move * PAUSE - time.perf_counter()))
        change = ["set", slider["name"], dice.uniform(slider["low"], slider["high"])]
        asked = time.perf_counter()
        reply = student.tab.ask({"type": "view", "id": str(move), "have": have, "state": state, "changes": [change]})
        student.times.append(time.perf_counter() - asked)
        have = str(move)
        if not reply.get("patches"):
            errors.append("an answer held no view")


def memory(process: psutil.Process) -> float:
    """With shared pages divided among the processes that share them, where the system can tell."""
    info = process.memory_full_info()
    return getattr(info, "pss", info.rss) / MB


def cpu(served: Server) -> float:
    return sum(sum(p.cpu_times()[:2]) for p in [psutil.Process(served.process.pid), *served.kernels()])


def sizing(base: float, each: float, to_open: float, to_move: float) -> None:
    print("\n| students | memory | cores, all moving a slider | cores, all opening a page within two minutes |")
    print("| ---: | ---: | ---: | ---: |")
    for students in (40, 200, 1000):
        hub = students > MOST_STUDENTS  # there each student has a server too
        gigabytes = SPARE * (students * (each + base) if hub else base + students * each) / 1000
        moving, opening = (math.ceil(students * share / BUSY) for share in (to_move / PAUSE, to_open / ARRIVAL))
        print(f"| {students:,}{' (JupyterHub)' if hub else ''} | {math.ceil(gigabytes)} GB | {moving} | {opening} |")


def measure(served: Server, page: str, count: int, seconds: float) -> int:
    errors: list[str] = []

    def attempt(action: Any, *args: Any) -> Any:
        try:
            return action(*args)
        except Exception as error:
            errors.append(repr(error))

    base, at_start = memory(psutil.Process(served.process.pid)), cpu(served)
    with ThreadPoolExecutor(count) as pool:
        students = list(filter(None, pool.map(lambda _: attempt(arrive, served.url + page), range(count))))
        once_open = cpu(served)
        list(pool.map(lambda n: attempt(work, students[n], n, seconds, errors), range(len(students))))
    times = sorted(taken for student in students for taken in student.times)
    if not times:
        sys.exit(f"No student could work: {errors[0]}")
    to_open, to_move = (once_open - at_start) / len(students), (cpu(served) - once_open) / len(times)
    kernels = served.kernels()
    each = (sum(map(memory, [psutil.Process(served.process.pid), *kernels])) - base) / len(students)
    resident = max(kernel.memory_info().rss for kernel in kernels) / MB
    for student in students:
        attempt(student.tab.close)
    with suppress(TimeoutError):
        until(lambda: not served.kernels(), 15)
    left, waits = len(served.kernels()), sorted(student.opened_in for student in students)

    print(f"| {count} students at once, {os.cpu_count()} cores | |\n| --- | ---: |")
    for name, value in {
        "errors": len(errors),
        "updates": f"{len(times):,}",
        "update, median": f"{statistics.median(times) * 1000:.0f} ms",
        "update, 95th percentile": f"{times[math.ceil(0.95 * len(times)) - 1] * 1000:.0f} ms",
        "labs ready, first student and last": f"{waits[0]:.1f} s and {waits[-1]:.1f} s",
        "memory a student": f"{each:.0f} MB",
        "largest kernel, resident": f"{resident:.0f} MB",
        "the server alone": f"{base:.0f} MB",
        "processor time to open a page": f"{to_open:.2f} s",
        "processor time an update": f"{to_move * 1000:.1f} ms",
        "kernels left afterwards": left,
    }.items():
        print(f"| {name} | {value} |")
    sizing(base, each, to_open, to_move)
    for error in dict.fromkeys(errors):
        print(error, file=sys.stderr)
    return int(bool(errors or left))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=40)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--page", default="flexure")
    parser.add_argument("folder", nargs="*", help="your own copy of the course")
    args = parser.parse_args()
    if not (1 <= args.students <= MOST_STUDENTS and 0 < args.seconds <= LONGEST):
        parser.error(f"at most {MOST_STUDENTS} students, for at most {LONGEST} seconds")
    if args.students * 90 * MB > psutil.virtual_memory().available:
        parser.error("this machine has too little free memory for so many students")
    with server(*args.folder, "--max-students", str(args.students)) as served:
        return measure(served, args.page, args.students, args.seconds)


if __name__ == "__main__":
    sys.exit(main())
