"""Finding a port to listen on."""

from __future__ import annotations

import errno
import socket

from tornado.netutil import bind_sockets

from rcteach.core.text import InputError, _, quoted

WSAEACCES = 10013  # what Windows says of a port that it has reserved, as it does by the hundred for Hyper-V and WSL


def _reserved(error: Exception) -> bool:
    return isinstance(error, PermissionError) or getattr(error, "errno", None) == WSAEACCES


def listen(host: str, port: int, *, search: bool) -> list[socket.socket]:
    """Sockets on the port. A search goes on to the next that is free, and at last to any that the system gives."""
    for candidate in [*range(port, min(port + 20, 65536)), 0] if search else [port]:
        try:
            return bind_sockets(candidate, "" if host == "::" else host, backlog=1024)
        except (OSError, UnicodeError) as error:
            if _reserved(error) and port < 1024:
                why = _("You may not listen on port {port}. Try one above 1023.", port=str(port))
            elif _reserved(error):
                why = _("The system has reserved port {port}. Choose another with --port.", port=str(port))
            elif getattr(error, "errno", None) == errno.EADDRINUSE:
                why = _("Port {port} is in use. Choose another with --port.", port=str(port))
            else:
                raise InputError(_("{host} is not an address of this machine.", host=quoted(host))) from None
    raise InputError(why)


def instead_of_reserved(port: int) -> int | None:
    """A free port on this machine if the one given is reserved, and otherwise None."""
    try:
        sockets, other = bind_sockets(port, "127.0.0.1"), None
    except OSError as error:
        if not _reserved(error):
            return None
        sockets = listen("127.0.0.1", port, search=True)
        other = sockets[0].getsockname()[1]
    for probe in sockets:
        probe.close()
    return other
