"""An update of the building, from a request to its reply as JSON, as its span moves to a value not seen before.

python -m benchmarks.building [CODE…]
"""

from __future__ import annotations

import json
import statistics
import sys
import time

from rcteach import codes, labs
from rcteach.desks.lab import Desk
from rcteach.labs.kit.view import State

AIMS_MS = {(3, 3, 3): 300, (4, 4, 5): None, (5, 5, 8): 3_000}
SPANS = (4_250.0, 4_750.0, 5_250.0, 5_750.0, 6_250.0)


def updates(code: str, size: tuple[int, int, int]) -> tuple[float, float, int]:
    """The median processor time in ms of a new span, and of a tap on a member; and the number of members."""
    values = dict(zip(("bays_x", "bays_y", "storeys"), map(float, size), strict=True))
    desk = Desk(labs.find("building"), State(code, values=values), "en")

    def timed(name: str, value: float | str) -> float:
        state = {"code": code, "units": "kgf", "values": dict(desk.state.values)}
        start = time.process_time()
        json.dumps(desk.answer({"have": "first", "state": state, "changes": [["set", name, value]]}))
        return 1e3 * (time.process_time() - start)

    moved = statistics.median(timed("Lx", L) for L in SPANS)
    tapped = statistics.median(timed("member", mark) for mark in ("S1", "B2", "C4", "F4", "ST1"))
    return moved, tapped, sum(map(len, desk.lab.case(values, code).places.values()))


def main(*chosen: str) -> None:
    print("| code | bays and storeys | members | a new span, ms | ms a member | share of the aim | a tap, ms |")
    print("| --- " * 7 + "|")
    for code in chosen or codes.CODES:
        for size, aim in AIMS_MS.items():
            moved, tapped, members = updates(code, size)
            share = f"{moved / aim:.2f}" if aim else ""
            cells = code, "{} × {}, {}".format(*size), members, f"{moved:.0f}", f"{moved / members:.2f}", share
            print("|", *(f"{cell} |" for cell in cells), f"{tapped:.0f} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
