"""Puts the server together. Only the routes listed here exist: no file browser, no contents API, no way to run code."""

from __future__ import annotations

import asyncio
import logging
import os
import re
import signal
import socket
import sys
import tempfile
from collections.abc import Callable
from typing import Any

import zmq
from tornado.httpserver import HTTPServer
from tornado.ioloop import PeriodicCallback
from tornado.web import Application
from traitlets.config import Config
from voila.app import Voila
from voila.configuration import VoilaConfiguration

from rcteach.hosts.server import loop, votes
from rcteach.hosts.server.assets import AssetHandler, Assets
from rcteach.hosts.server.gates import OpenGate, PasswordGate, PasswordPageHandler
from rcteach.hosts.server.kernels import OwnPython
from rcteach.hosts.server.live import ChannelsHandler, KernelHandler, LeaveHandler, OutputsHandler
from rcteach.hosts.server.options import DEFAULT_PORT, Options
from rcteach.hosts.server.pages import Gate, OutsideHandler, PageHandler, Site
from rcteach.hosts.server.ports import listen
from rcteach.hosts.server.seats import Seats

POSIX = os.name == "posix"
SEAT = r"([0-9a-f-]{36})"
LARGEST_MESSAGE = 9 * 2**20  # an upload of 8 MB, with room for its envelope


def voila_settings(options: Options, scratch: str) -> dict[str, Any]:
    """Voilà's kernel manager and its settings. No configuration file is read, so every machine serves alike."""
    config = Config()
    config.VoilaConfiguration.kernel_spec_manager_class = OwnPython
    config.KernelManager.autorestart = False  # a restarted kernel has lost its widgets
    config.KernelManager.transport = "ipc" if POSIX else "tcp"
    config.MappingKernelManager.allow_tracebacks = False
    config.ZMQChannelsWebsocketConnection.limit_rate = False
    voila = Voila(config=config, base_url=options.prefix, root_dir=str(options.course.folder), log_level=logging.ERROR)
    voila.voila_configuration = VoilaConfiguration(parent=voila)
    voila.connection_dir, voila.template_paths = scratch, []
    settings = dict(voila.init_settings(), config=config)
    context = voila.kernel_manager.context
    context.set(zmq.MAX_SOCKETS, context.get(zmq.SOCKET_LIMIT))
    context.setsockopt(zmq.RECONNECT_IVL, 20)  # ms, so that a new kernel is heard as soon as it listens
    return settings


def application(options: Options, port: int, scratch: str) -> Application:
    routes: list[tuple[str, Any]] = [
        (r"static/\w+/(.+)", AssetHandler),
        (rf"api/kernels/{SEAT}", KernelHandler),
        (rf"api/kernels/{SEAT}/channels", ChannelsHandler),
        (rf"api/kernels/{SEAT}/outputs", OutputsHandler),
        (rf"voila/api/shutdown/{SEAT}", LeaveHandler),
        *votes.ROUTES,
    ]
    room = next(iter(options.room_urls(port)), None)
    gate: Gate = PasswordGate(options.password) if options.password else OpenGate()
    if options.hub:
        from rcteach.hosts.server.hub import Callback, HubGate

        gate = hub = HubGate()
        room = hub.room
        routes.append(("oauth_callback", Callback))
    routes.append(("(.*)", PasswordPageHandler if isinstance(gate, PasswordGate) else PageHandler))

    settings = voila_settings(options, scratch)
    return Application(
        [(re.escape(options.prefix) + route, handler) for route, handler in routes],
        default_handler_class=OutsideHandler,
        site=Site(options, Assets(options.prefix), Seats(settings["kernel_manager"], options), gate, room),
        port=port,
        rooms={},
        compress_response=True,
        websocket_max_message_size=LARGEST_MESSAGE,
        log_function=lambda handler: None,
        **settings,
    )


async def _serve(options: Options, sockets: list[socket.socket], scratch: str, ready: Callable[[int], None]) -> None:
    port = sockets[0].getsockname()[1]
    app = application(options, port, scratch)
    seats = app.settings["site"].seats
    server = HTTPServer(app, xheaders=options.loopback or options.hub, max_body_size=2**16)
    server.add_sockets(sockets)
    PeriodicCallback(seats.sweep, 500).start()
    stop = asyncio.Event()
    if sys.platform != "win32":
        for number in (signal.SIGINT, signal.SIGTERM):
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    try:
        ready(port)
        await stop.wait()
    finally:
        server.stop()
        await seats.close()


def serve(options: Options, ready: Callable[[int], None]) -> None:
    """Serve until interrupted, then end every kernel. `ready` is given the port once pages can be asked for."""
    sockets = listen(options.host, DEFAULT_PORT if options.port is None else options.port, search=options.port is None)
    logging.getLogger("tornado.general").setLevel(logging.ERROR)
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)  # a kernel takes some twenty files
        wanted = 10240 if hard == resource.RLIM_INFINITY else min(hard, 65536)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
    short = "/tmp" if POSIX and os.access("/tmp", os.W_OK) else None  # a socket's path has room for 100 letters
    with (
        tempfile.TemporaryDirectory(prefix="rcteach-", dir=short, ignore_cleanup_errors=True) as scratch,
        asyncio.Runner(loop_factory=loop.new_loop) as runner,
    ):
        runner.run(_serve(options, sockets, scratch, ready))
