"""What an open page asks of its own kernel. Another student's kernel looks like one that has ended."""

from __future__ import annotations

import asyncio
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from tornado.web import HTTPError, RequestHandler
from tornado.websocket import WebSocketClosedError
from voila.tornado.kernel_websocket_handler import VoilaKernelWebsocketHandler

from rcteach.hosts.server.messages import screen
from rcteach.hosts.server.pages import STUDENT_COOKIE, SiteHandler
from rcteach.hosts.server.seats import Seat

LONGEST_WAIT = 20  # seconds, well inside a proxy's patience
GOING_AWAY = 1001  # the close code of a tab that was closed
BYTES_A_SECOND = 8e6


async def own_seat(handler: RequestHandler, seat_id: str) -> Seat | None:
    site = handler.settings["site"]
    return site.seats.find(seat_id, handler.get_cookie(STUDENT_COOKIE)) if await site.gate.admits(handler) else None


class KernelHandler(SiteHandler):
    async def get(self, seat_id: str) -> None:
        state = "idle" if await own_seat(self, seat_id) else "dead"
        self.finish({"id": seat_id, "name": "python3", "execution_state": state})


class OutputsHandler(SiteHandler):
    async def get(self, seat_id: str) -> None:
        if seat := await own_seat(self, seat_id):
            with suppress(TimeoutError):
                await asyncio.wait_for(seat.settled.wait(), LONGEST_WAIT)
        alive = seat is not None and seat.id in self.site.seats.taken
        self.finish({"alive": alive, "outputs": seat.outputs if seat and alive else None})


class LeaveHandler(SiteHandler):
    async def post(self, seat_id: str) -> None:
        if seat := await own_seat(self, seat_id):
            self.site.seats.free(seat)
        self.set_status(204)


class ChannelsHandler(VoilaKernelWebsocketHandler):
    seat: Seat
    connection: Any = None

    async def pre_get(self) -> None:
        seat = await own_seat(self, self.kernel_id)
        if seat is None:
            raise HTTPError(404)
        self.seat, self.seats = seat, self.settings["site"].seats
        await seat.settled.wait()  # the page asks for its widgets only once, so they must all be there
        if seat.id not in self.seats.taken:
            raise HTTPError(404)
        await super().pre_get()

    def check_origin(self, origin: str | None = None) -> bool:
        headers = self.request.headers
        hosts = (f"//{self.request.host}", f"//{headers.get('X-Forwarded-Host', '')}", self.settings["site"].room or "")
        return not origin or urlsplit(origin).hostname in {urlsplit(host).hostname for host in hosts} - {None}

    def get_compression_options(self) -> dict[str, int] | None:
        """For the room's Wi-Fi. Not every proxy can relay it."""
        return None if "X-Forwarded-For" in self.request.headers else {"compression_level": 1}

    async def open(self, kernel_id: str) -> None:
        if self.seat.id not in self.seats.taken:
            self.connection = None
            return self.close()
        earlier, self.seat.socket = self.seat.socket, self
        if earlier:
            earlier.close()
        # Jupyter looks for this on the wrong object, and without it one error in a kernel silences the whole page.
        self.connection.kernel_manager.traceback_replacement_message = ""
        await super().open(kernel_id)

    async def on_message(self, raw: str | bytes) -> None:
        message = screen(raw, v1=bool(self.selected_subprotocol))
        if message and self.connection and self.connection.channels:
            self.seat.used = self.seats.clock()
            with suppress(ValueError):  # NaN and the like, which JSON cannot carry
                self.connection.session.send(self.connection.channels["shell"], message, buffers=message["buffers"])
        await asyncio.sleep(len(raw) / BYTES_A_SECOND)  # one visitor's flood must not hold up the rest

    def write_message(self, message: Any, binary: bool = False) -> Any:
        with suppress(WebSocketClosedError):
            return super().write_message(message, binary)

    def dismiss(self) -> None:
        """Tell the page that its kernel is gone, so that it says so and does not try to reconnect."""
        self.connection._send_status_message("dead")
        self.close(1000)

    def on_close(self) -> None:
        if self.connection is None:
            return
        super().on_close()
        if self.seat.socket is self:
            self.seat.socket, self.seat.unattended_since = None, self.seats.clock()
            if self.close_code == GOING_AWAY:
                self.seats.free(self.seat)
