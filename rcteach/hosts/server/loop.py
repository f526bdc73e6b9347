"""An event loop that holds a whole class on Windows.

ZeroMQ and Tornado both need select() there, and Python's takes 512 sockets at most: a dozen for each student.
"""

from __future__ import annotations

import asyncio
import select
import selectors
import sys
import time
from collections.abc import Collection

BATCH = 500
TURN = 0.002  # seconds spent waiting on one batch before all are looked at again


class BatchedSelector(selectors.SelectSelector):
    """Gives select() a batch of sockets at a time."""

    def _select(
        self, readers: Collection[int], writers: Collection[int], _: object, timeout: float | None = None
    ) -> tuple[list[int], list[int], list[int]]:
        reading, writing = list(readers), list(writers)
        starts = range(0, max(len(reading), len(writing), 1), BATCH)
        batches = [(reading[start : start + BATCH], writing[start : start + BATCH]) for start in starts]
        if len(batches) == 1:
            return _ready(batches, timeout)
        deadline = float("inf") if timeout is None else time.monotonic() + timeout
        wait = 0.0
        while not any(ready := _ready(batches, wait)):
            wait = min(TURN, deadline - time.monotonic())
            if wait <= 0:
                break
        return ready


def _ready(batches: list[tuple[list[int], list[int]]], wait: float | None) -> tuple[list[int], list[int], list[int]]:
    readable, writable = [], []
    for reading, writing in batches:
        can_read, can_write, failed = select.select(reading, writing, writing, wait)
        readable += can_read
        writable += can_write + failed  # Windows reports a refused connection only as a failure
        wait = 0
    return readable, writable, []


def batched_loop() -> asyncio.AbstractEventLoop:
    return asyncio.SelectorEventLoop(BatchedSelector())


new_loop = batched_loop if sys.platform == "win32" else None  # None is asyncio's own, which has no such limit
