"""When a kernel is given and taken back, on a clock that the test moves."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import AsyncMock, Mock

import pytest

from rcteach import contents
from rcteach.hosts.server import seats as module
from rcteach.hosts.server.options import Options
from rcteach.hosts.server.seats import PLACE_HELD, SILENCE, UNATTENDED, Seats


class Manager(dict):
    connection_dir = ""
    get_kernel = dict.__getitem__

    async def start_kernel(self, kernel_id, path, env):
        await asyncio.sleep(0)
        self[kernel_id] = Mock(is_alive=AsyncMock(return_value=True), env=env)

    async def shutdown_kernel(self, kernel_id, now):
        del self[kernel_id]


class Room:
    def __init__(self):
        self.now, self.kernels = 0.0, Manager()
        self.seats = Seats(
            self.kernels, Options(contents.installed(), max_students=2, idle_seconds=600), lambda: self.now
        )

    async def after(self, seconds=0):
        await asyncio.gather(*self.seats._tasks)
        self.now += seconds
        await self.seats.sweep()
        await asyncio.gather(*self.seats._tasks)
        assert self.kernels.keys() == self.seats.taken.keys()
        return list(self.seats.taken.values())


def story(tell):
    def test(monkeypatch: pytest.MonkeyPatch):
        monkeypatch.setattr(module, "run_cells", AsyncMock(return_value={}))
        monkeypatch.setenv("RCTEACH_PASSWORD", "slump")
        room = Room()
        with ThreadPoolExecutor(1) as thread:  # the browser tests may hold this thread's event loop
            thread.submit(asyncio.run, tell(room, lambda student: room.seats.take(student, ()))).result()

    return test


@story
async def test_a_place_is_held_while_a_student_turns_the_page(room, take):
    first, _second = take("a"), take("b")
    assert take("c") is None
    room.seats.free(first)
    assert take("c") is None
    room.seats.free(take("a"))
    await room.after(PLACE_HELD)
    assert take("c")


@story
async def test_many_tabs_cost_only_their_owner(room, take):
    modest = take("a")
    tabs = [take("b") for _ in range(10)]
    assert await room.after() == [modest, *tabs[-3:]]


@story
async def test_a_page_that_never_connects_loses_its_seat(room, take):
    present, _absent = take("a"), take("b")
    present.socket = Mock()
    assert len(await room.after(UNATTENDED - 1)) == 2
    assert await room.after(2) == [present]


@story
async def test_a_seat_that_no_page_asks_for_yields_to_a_newcomer(room, take):
    present, absent = take("a"), take("b")
    assert room.seats.find(present.id, "a") and not room.seats.find(absent.id, "a")
    assert take("c") is None  # b's page may be on its way
    await room.after(SILENCE)
    assert room.seats.has_room(None)
    newcomer = take("c")
    room.seats.find(newcomer.id, "c")
    assert await room.after(SILENCE) == [present, newcomer]
    assert not room.seats.has_room("d") and take("d") is None


@story
async def test_a_silent_seat_goes_before_a_tab_in_use(room, take):
    tabs = [take("a") for _ in range(3)]
    for tab in tabs:
        tab.socket = Mock()
    take("b")
    await room.after(SILENCE)
    tabs.append(take("a"))
    assert await room.after() == tabs


@story
async def test_a_real_page_does_not_queue_behind_sixty_that_never_connect(room, take):
    room.seats.options = Options(contents.installed(), max_students=60)
    room.seats._starting = asyncio.Semaphore(2)
    for number in range(60):
        take(str(number))
    room.now += SILENCE
    real = take("real")
    room.seats.find(real.id, "real")
    assert len(await room.after()) == 60
    assert real.id in list(room.kernels)[:2]


@story
async def test_an_idle_page_is_told_that_its_seat_is_gone(room, take):
    idle, busy = take("a"), take("b")
    idle.socket, busy.socket = Mock(), Mock()
    await room.after(500)
    busy.used = room.now
    assert await room.after(101) == [busy]
    idle.socket.dismiss.assert_called_once()


@story
async def test_a_tab_closed_while_its_kernel_starts_leaves_nothing(room, take):
    for turns in range(5):
        seat = take("a")
        for _ in range(turns):
            await asyncio.sleep(0)
        room.seats.free(seat)
        assert await room.after() == []


@story
async def test_a_kernel_that_cannot_start_gives_up_its_seat(room, take):
    module.run_cells.side_effect = RuntimeError("Kernel died")
    take("a")
    assert await room.after() == []


@story
async def test_a_kernel_has_one_thread_and_no_password(room, take):
    seat = take("a")
    await room.after()
    env = room.kernels[seat.id].env
    assert env["OPENBLAS_NUM_THREADS"] == "1" and "RCTEACH_PASSWORD" not in env
