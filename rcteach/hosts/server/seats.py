"""Who has which kernel, and when it is taken back. A student is one browser; a seat is one open page."""

from __future__ import annotations

import asyncio
import os
import time
import uuid
from collections import Counter
from collections.abc import Callable, Coroutine, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from rcteach.hosts.prose import Block
from rcteach.hosts.server.kernels import environment, log, run_cells
from rcteach.hosts.server.options import Options

PAGES_EACH = 2  # on average: a chapter and its exercises
UNATTENDED = 90.0  # seconds that a seat waits for a page which has not connected, or has lost the network
SILENCE = 3.0  # seconds after which a seat that its page has never asked for yields to a newcomer
PLACE_HELD = 3.0  # seconds that a student's place is kept between one page and the next


@dataclass(eq=False)
class Seat:
    student: str
    used: float
    given: float
    claimed: bool = False  # its page has asked for it, as a link's preview or a crawler never does
    id: str = field(default_factory=lambda: str(uuid.uuid4()))
    settled: asyncio.Event = field(default_factory=asyncio.Event)  # the cells have run, or never will
    outputs: dict[int, list[dict[str, Any]]] | None = None
    socket: Any = None
    unattended_since: float = 0.0
    running: asyncio.Future[Any] | None = None


class Seats:
    def __init__(self, manager: Any, options: Options, clock: Callable[[], float] = time.monotonic) -> None:
        self.manager, self.options, self.clock = manager, options, clock
        self.taken: dict[str, Seat] = {}
        self._left: dict[str, float] = {}
        self._waiting: dict[Seat, tuple[Sequence[Block], str]] = {}
        self._starting = asyncio.Semaphore(os.cpu_count() or 2)  # a rush queues, so those inside keep their share
        self._tasks: set[asyncio.Task[None]] = set()

    def has_room(self, student: str | None) -> bool:
        return self._has_place(student) or self._absentee() is not None

    def take(self, student: str, blocks: Sequence[Block], folder: str = "") -> Seat | None:
        """A seat whose kernel is on its way, or None if the class is full."""
        if not self._has_place(student):
            absentee = self._absentee()
            if absentee is None:
                return None
            for seat in [seat for seat in self.taken.values() if seat.student == absentee]:
                self.free(seat)
            del self._left[absentee]
        if len(self.taken) >= PAGES_EACH * self.options.max_students:
            pages = Counter([student, *(seat.student for seat in self.taken.values())])
            self.free(min(self.taken.values(), key=lambda s: (not self._silent(s), -pages[s.student], s.used)))
        seat = Seat(student, used=self.clock(), given=self.clock())
        self.taken[seat.id] = seat
        self._waiting[seat] = blocks, folder
        self._spawn(self._start_next())
        return seat

    def find(self, seat_id: str, student: str | None) -> Seat | None:
        """The seat that a page asks for, if it is that student's. To ask is to claim it."""
        seat = self.taken.get(seat_id)
        if seat is None or seat.student != student:
            return None
        seat.claimed = True
        return seat

    def free(self, seat: Seat) -> None:
        if self.taken.pop(seat.id, None) is None:
            return
        self._left[seat.student] = self.clock()
        if seat.socket:
            seat.socket.dismiss()
        if seat.running:
            seat.running.cancel()
        self._spawn(self._stop(seat))

    async def sweep(self) -> None:
        """Take back the seats that are idle, deserted, or whose kernel has died."""
        now = self.clock()
        for seat in list(self.taken.values()):
            if not seat.settled.is_set():
                continue
            idle = now - seat.used > self.options.idle_seconds
            deserted = not seat.socket and now - seat.unattended_since > UNATTENDED
            if idle or deserted or seat.id not in self.manager or not await self.manager.get_kernel(seat.id).is_alive():
                self.free(seat)

    async def close(self) -> None:
        for seat in list(self.taken.values()):
            self.free(seat)
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def _has_place(self, student: str | None) -> bool:
        self._left = {name: left for name, left in self._left.items() if self.clock() - left < PLACE_HELD}
        inside = {seat.student for seat in self.taken.values()} | self._left.keys()
        return student in inside or len(inside) < self.options.max_students

    def _silent(self, seat: Seat) -> bool:
        return not seat.claimed and not seat.socket and self.clock() - seat.given >= SILENCE

    def _absentee(self) -> str | None:
        """The earliest student whose every seat is silent."""
        present = {seat.student for seat in self.taken.values() if not self._silent(seat)}
        return next((seat.student for seat in self.taken.values() if seat.student not in present), None)

    async def _start_next(self) -> None:
        """Seats start in the order given, but those that nobody has claimed wait for the rest."""
        async with self._starting:
            seat = min(self._waiting, key=lambda seat: seat.id in self.taken and not seat.claimed)
            await self._start(seat, *self._waiting.pop(seat))

    async def _start(self, seat: Seat, blocks: Sequence[Block], folder: str) -> None:
        try:
            if seat.id in self.taken:
                env = environment(self.manager.connection_dir, self.options.course)
                await self.manager.start_kernel(kernel_id=seat.id, path=folder, env=env)
            if seat.id in self.taken:
                seat.running = asyncio.ensure_future(run_cells(self.manager.get_kernel(seat.id), blocks))
                seat.outputs = await seat.running
        except (Exception, asyncio.CancelledError) as error:
            if seat.id in self.taken:
                log.error("A kernel failed to start: %r", error)
                self.free(seat)
        finally:
            seat.used = seat.unattended_since = self.clock()
            seat.settled.set()

    async def _stop(self, seat: Seat) -> None:
        await seat.settled.wait()
        if seat.id in self.manager:
            with suppress(ProcessLookupError):
                await self.manager.shutdown_kernel(seat.id, now=True)

    def _spawn(self, work: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
