"""An edit of a drawn truss, and the elastic stresses under it: `python -m benchmarks.truss`.

Times are this process's own, at the median. An edit is a whole request to the lab's desk, and a field runs from the
mesh to the strokes that are drawn. The aims are 15 ms for an edit, 30 for the coarse field and 150 for the fine one.
"""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable
from dataclasses import replace

from rcteach import labs
from rcteach.design.trusses.drawing import read_drawing
from rcteach.desks.lab import Desk
from rcteach.drawing.stresses import stresses
from rcteach.labs.c06_strut_and_tie.truss.case import REGIONS
from rcteach.labs.kit.view import State

LAB = labs.find("truss")


def median(work: Callable[[int], object], turns: int) -> float:
    """In ms."""
    times = []
    for turn in range(turns):
        start = time.process_time()
        work(turn)
        times.append(time.process_time() - start)
    return statistics.median(times) * 1e3


def edits(region: str, text: str) -> float:
    """The last node that has a place goes up a millimetre at a time."""
    desk, drawing = Desk(LAB, State(values={"region": region}), "en"), read_drawing("model", text)
    *others, (name, (*across, up)) = drawing.places or (("C", (150,)),)
    state = desk.first["state"]

    def edit(turn: int) -> None:
        moved = replace(drawing, places=(*others, (name, (*across, up + turn))))
        desk.handle({"id": turn, "have": turn - 1, "state": state, "changes": [["set", "model", str(moved)]]})

    return median(edit, 31)


def field(region: str, *, moving: bool) -> float:
    """A new thickness makes it a new wall, so that nothing is remembered."""
    wall = LAB.run({"region": region}).model.region.wall
    return median(lambda turn: stresses(replace(wall, thickness=2.0 + turn), moving=moving), 11)


def lattice(panels: int = 15) -> str:
    """Of 61 members, in the deep beam."""
    low = ["A", *(letter + "1" for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[: panels - 1]), "B"]
    high = [letter + "2" for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[:panels]]
    places = [f"{name}:{200 * n}:160" for n, name in enumerate(low[1:-1], 1)]
    places += [f"{name}:{200 * n + 100}:1100" for n, name in enumerate(high)]
    pairs = [(low, low[1:]), (high, high[1:]), (low, high), (low[1:], high), ("CC", (high[5], high[7]))]
    return " ".join(places + [a + b for one, other in pairs for a, b in zip(one, other, strict=False)])


def main() -> None:
    print(f"{'ms':12}{'edit':>8}{'coarse':>8}{'fine':>8}")
    for region in REGIONS:
        reference = str(LAB.run({"region": region}).model.region.reference)
        times = edits(region, reference), field(region, moving=True), field(region, moving=False)
        print(f"{region:12}" + "".join(f"{each:8.1f}" for each in times))
    print(f"{'61 members':12}{edits('deep-beam', lattice()):8.1f}")


if __name__ == "__main__":
    main()
