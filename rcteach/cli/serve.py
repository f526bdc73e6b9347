"""`rcteach serve`: the course in a browser."""

from __future__ import annotations

import argparse
import os
import re
import secrets
import sys
import threading
import webbrowser
from importlib.util import find_spec
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from rcteach import contents
from rcteach.core.text import InputError, Reader, _, quoted

if TYPE_CHECKING:
    from rcteach.hosts.server.options import Options

HELP = _("Serve the course, and open it at its contents page.")
LECTURER = "RCTEACH_LECTURER_KEY"
PASSWORD = "RCTEACH_PASSWORD"
CONTAINER = "RCTEACH_CONTAINER"


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    add("folder", nargs="?", metavar="FOLDER", help=say(_("serve your own copy, made by rcteach lab")))
    add("--port", type=int, metavar="N", help=say(_("the port (default: 8866, or the next that is free)")))
    add(
        "--host",
        nargs="?",
        const="0.0.0.0",
        default="127.0.0.1",
        metavar="ADDRESS",
        help=say(_("let other devices in, on every network or on this address alone")),
    )
    add("--password", metavar="WORD", help=say(_("a class password (or set the variable {name})", name=PASSWORD)))
    add("--max-students", type=int, default=60, metavar="N", help=say(_("the most students at once (default: 60)")))
    add(
        "--idle-minutes",
        type=float,
        default=60,
        metavar="N",
        help=say(_("stop a page's calculations after so long unused (default: 60)")),
    )
    add("--prefix", metavar="/PATH/", help=say(_("the path that a proxy serves the course under")))
    add("--public-url", metavar="URL", help=say(_("the address that students use, for the QR code and shared links")))
    add("--hub", action="store_true", help=say(_("run as one student's server under JupyterHub")))
    add("--no-browser", action="store_true", help=say(_("do not open a browser")))


def _public_url(text: str | None) -> str:
    if text and not re.fullmatch(r"https?://([\w.-]+|\[[0-9a-fA-F:]+\])(:\d{1,5})?(/[\w./~-]*)?", text[:300]):
        raise InputError(_("--public-url must look like https://example.org/concrete/, not {text}.", text=quoted(text)))
    return text.rstrip("/") + "/" if text else ""


def _prefix(text: str) -> str:
    parts = [part for part in text.split("/") if part]
    if not all(re.fullmatch(r"[\w~-][\w.~-]*", part, re.ASCII) for part in parts):
        raise InputError(_("--prefix must look like /concrete/, not {text}.", text=quoted(text)))
    return "/".join(["", *parts, ""])


def _options(args: argparse.Namespace) -> Options:
    from rcteach.hosts.server.options import Options

    course = contents.load(args.folder)
    if args.port is not None and not 0 <= args.port <= 65535:
        raise InputError(_("--port must be from 0 to 65535."))
    for name, value in (("--max-students", args.max_students), ("--idle-minutes", args.idle_minutes)):
        if not 0 < value <= 100_000:
            raise InputError(_("{option} must be above 0 and at most 100,000.", option=name))
    password = os.environ.get(PASSWORD) if args.password is None else args.password
    for name, text in (("--password", password), ("--host", args.host)):
        if text is not None and not text.strip():
            raise InputError(_("{option} must not be empty.", option=name))

    key = os.environ.get(LECTURER) or secrets.token_urlsafe(12)
    if not re.fullmatch(r"[\w-]{12,100}", key, re.ASCII):
        raise InputError(_("{name} must be 12 to 100 letters, digits and hyphens.", name=LECTURER))

    public_url = _public_url(args.public_url)
    host, port, prefix = args.host, args.port, _prefix(args.prefix or urlsplit(public_url).path)
    if args.hub:
        if "JUPYTERHUB_SERVICE_URL" not in os.environ or not find_spec("jupyterhub"):
            raise InputError(_("--hub works only when JupyterHub starts the server, with jupyterhub installed."))
        given = urlsplit(os.environ["JUPYTERHUB_SERVICE_URL"])
        host, port, prefix = given.hostname or "0.0.0.0", given.port, os.environ["JUPYTERHUB_SERVICE_PREFIX"]
    return Options(
        course=course,
        host=host,
        port=port,
        prefix=prefix,
        public_url=public_url,
        password=password or "",
        lecturer_key="" if args.hub else key,
        max_students=args.max_students,
        idle_seconds=args.idle_minutes * 60,
        hub=args.hub,
        container=bool(os.environ.get(CONTAINER)),
    )


def _announce(options: Options, port: int, reader: Reader) -> None:
    route = options.course.page(lang=reader.lang).route
    url = options.own_url(port) + route
    print(reader.text(_("The course is at {url}", url=url)))
    room = [address + route for address in options.room_urls(port)]
    if room:
        import segno

        print(reader.text(_("Students open {url} or scan this code:", url=room[0])))
        segno.make_qr(room[0]).terminal(compact=True, border=2)
    if room[1:]:
        print(reader.text(_("On this machine's other networks: {urls}", urls=room[1:])))
    unknown = not room and not options.loopback and not options.hub
    if unknown and options.container:
        print(reader.text(_("Students use the address of this container's host. --public-url gives a QR code.")))
    elif unknown:
        print(reader.text(_("This machine is on no network, so no other device can reach it.")))
    if (room or (unknown and options.container)) and not options.password:
        print(reader.text(_("Anyone who can reach this address may come in. --password keeps it to your class.")))
    print(reader.text(_("Press Ctrl+C to stop.")), flush=True)


def _name_missing_notebooks(course: contents.Course, reader: Reader) -> None:
    """The rest of the course is served without them."""
    missing = list(dict.fromkeys(page.file for page in course.pages if not page.exists))
    if missing:
        names = missing if len(missing) <= 3 else [*missing[:3], "…"]
        said = _("{folder} has no notebook {name}.", folder=quoted(course.folder.name), name=names)
        print(reader.text(said), file=sys.stderr)


def has_desktop() -> bool:
    """Without one, webbrowser would start a text browser in this terminal."""
    return sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))


def run(args: argparse.Namespace, reader: Reader) -> int:
    options = _options(args)

    def ready(port: int) -> None:
        _name_missing_notebooks(options.course, reader)
        _announce(options, port, reader)
        own = options.course.page(lang=reader.lang).extra(f"lecturer/{options.lecturer_key}")
        if not args.no_browser and not args.hub and has_desktop():  # and unprinted, since this screen may be projected
            threading.Thread(target=webbrowser.open, args=(options.own_url(port) + own,), daemon=True).start()
        elif not args.hub:
            url = (options.public_url or options.own_url(port)) + own
            print(reader.text(_("The lecturer's link, which can run a class vote: {url}", url=url)), flush=True)

    from rcteach.hosts.server.app import serve

    serve(options, ready)
    return 0
