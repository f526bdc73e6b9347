"""Each lab's update in the kernel, from a request to its reply as JSON; and the memory of each page's kernel.

python -m benchmarks.kernel [LAB…]
"""

from __future__ import annotations

import json
import random
import sys
import time

import numpy as np

from rcteach import contents, labs
from rcteach.desks.lab import Desk
from rcteach.labs.kit.view import State
from tools.serving import server, until
from tools.visitor import Visitor

AIM_MS, AIM_MB, MOVES = 15, 90, 200


def updates(name: str) -> tuple[np.ndarray, float]:
    """The times in ms, as each main slider in turn jumps to a random stop, and the median size of a reply in kB."""
    desk, rng = Desk(labs.find(name), State(), "en"), random.Random(1)
    sliders = [c for c in desk.first["controls"] if c["main"] and c["kind"] == "number" and not c["hidden"]]
    times, sizes = [], []
    for move in range(MOVES):
        slider = sliders[move * len(sliders) // MOVES]
        value = rng.uniform(slider["low"], slider["high"])
        change = ["set", slider["name"], (round(value) if slider["whole"] else value) * slider["size"]]
        request = {"id": move, "have": move - 1, "state": desk.first["state"], "changes": [change]}
        start = time.perf_counter()
        sizes.append(len(json.dumps(desk.handle(request).message)))
        times.append(1e3 * (time.perf_counter() - start))
    return np.array(times), float(np.median(sizes)) / 1e3


def memory() -> dict[str, float]:
    """The resident memory of each page's kernel in MB, once its widgets are up."""
    found = {}
    with server() as served:
        for page in (page for page in contents.installed().pages if page.chapter and page.lang == "th"):
            tab = Visitor().open(served.url + page.route).connect()
            tab.outputs()
            (kernel,) = served.kernels()
            found[page.route] = kernel.memory_info().rss / 1e6
            tab.close()
            until(lambda: not served.kernels())
    return found


def main(*names: str) -> None:
    print("| lab | median, ms | 95th percentile, ms | share of the aim | reply, kB |\n| --- | --- | --- | --- | --- |")
    for name in names or [lab.id for lab in labs.every()]:
        times, size = updates(name)
        median, worst = np.percentile(times, [50, 95])
        print(f"| `{name}` | {median:.1f} | {worst:.1f} | {worst / AIM_MS:.2f} | {size:.1f} |", flush=True)
    if not names:
        found = memory()
        most = max(found, key=found.__getitem__)
        print(
            f"\nKernel memory: {min(found.values()):.0f} to {found[most]:.0f} MB ({most}), "
            f"{found[most] / AIM_MB:.2f} of the aim of {AIM_MB} MB."
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
