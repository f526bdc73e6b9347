"""The pages that a visitor reads: the course's own, and the notices."""

from __future__ import annotations

import asyncio
import posixpath
import re
import secrets
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

from tornado.web import HTTPError, RequestHandler

from rcteach.contents import Course
from rcteach.core.text import Msg, Reader, _
from rcteach.hosts.book import shell
from rcteach.hosts.book.extras import extras
from rcteach.hosts.prose import Block, blocks
from rcteach.hosts.server.assets import Assets
from rcteach.hosts.server.options import Options
from rcteach.hosts.server.seats import Seats

TEMPLATES = Path(__file__).parent / "templates"
POLICY = (
    "default-src 'self' blob: data: 'unsafe-inline' 'unsafe-eval'; connect-src 'self' blob: data: ws: wss:; "
    "object-src 'none'; base-uri 'none'; frame-ancestors 'self'"
)
STUDENT_COOKIE = "rcteach-student"
WORDS = {
    "failed": _("This part of the page could not be run. The server's log says why."),
    "stopped": _("The calculations on this page have stopped. Your values are kept."),
    "offline": _("The connection to the server is lost. Your values are kept."),
    "resume": _("Carry on"),
    "password": _("Class password"),
    "enter": _("Enter"),
    "retry": _("Try again"),
}


def preamble(lang: str) -> Block:
    """Block 0 of every page, which readies its kernel for ipywidgets' own controls. It leaves no name behind."""
    code = (
        "from rcteach.hosts.server import controls, outputs\n"
        f"controls.hear_visitors(); outputs.gather_outputs({lang!r})\n"
        "del controls, outputs"
    )
    return Block(code=code)


class Gate(Protocol):
    """Who may come in."""

    async def admits(self, handler: RequestHandler) -> bool: ...

    def challenge(self, handler: SiteHandler) -> None: ...


@dataclass(frozen=True)
class Site:
    options: Options
    assets: Assets
    seats: Seats
    gate: Gate
    room: str | None  # where a shared link should point, if not at the address in the sharer's own browser

    @property
    def shell(self) -> shell.Shell:
        return shell.Shell(base=self.options.prefix, static=self.assets.base, templates=TEMPLATES)

    def values(self, seat_id: str | None) -> dict[str, Any]:
        """What served.html needs."""
        voila = self.assets.voila_config(self.options.prefix, seat_id)
        return {"words": WORDS, "seat": seat_id, "room": self.room, "voila": voila}


class SiteHandler(RequestHandler):
    @property
    def site(self) -> Site:
        return self.settings["site"]

    @property
    def course(self) -> Course:
        return self.site.options.course

    @property
    def lang(self) -> str:
        return "th" if re.match(r"th(/|$)", self.request.path.removeprefix(self.site.options.prefix)) else "en"

    def set_default_headers(self) -> None:
        self.set_header("Cache-Control", "no-store")
        self.set_header("Content-Security-Policy", POLICY)
        self.set_header("X-Content-Type-Options", "nosniff")
        self.set_header("Referrer-Policy", "same-origin")

    def cookie_options(self) -> dict[str, Any]:
        secure = {"secure": True} if self.request.protocol == "https" else {}
        return {"path": self.site.options.prefix, "httponly": True, "samesite": "Lax", **secure}

    def notice(self, status: int, title: Msg, body: Msg, action: str) -> None:
        """A short page in both languages, the reader's first."""
        self.set_status(status)
        page = self.course.page(lang=self.lang)
        readers = [Reader(page.lang), Reader(page.translation.lang)]
        values = {"title": title, "body": body, "action": action, "readers": readers, "labels": shell.WORDS | WORDS}
        self.finish(self.site.shell.render("notice.html", page, **values))

    def write_error(self, status_code: int, **kwargs: Any) -> None:
        if status_code == 404:
            title, body = _("There is no such page"), _("Check the address, or start from the contents.")
        elif status_code == 403:
            title, body = _("This page belongs to someone else"), _("Sign in under your own name to open the course.")
        else:
            title, body = _("This page could not be shown"), _("Try again, or start from the contents.")
        self.notice(status_code, title, body, "contents")

    def redirect_to(self, route: str, status: int = 302) -> None:
        query = f"?{self.request.query}" if self.request.query else ""
        self.redirect(self.site.options.prefix + route + query, status=status)


class PageHandler(SiteHandler):
    async def head(self, route: str) -> None:
        """Says whether there is a place, without taking it."""
        if route in extras(self.course):
            return
        if route not in self.course.by_route:
            raise HTTPError(404)
        if self.course.by_route[route].chapter and not self.site.seats.has_room(self.get_cookie(STUDENT_COOKIE)):
            self.set_status(503)

    async def get(self, route: str) -> None:
        site, by_route = self.site, self.course.by_route
        if not await site.gate.admits(self):
            return site.gate.challenge(self)
        if extra := extras(self.course).get(route):
            self.set_header("Content-Type", f"{extra.media_type}; charset=utf-8")
            self.finish(await asyncio.to_thread(extra.write, site.shell, "served.html", **site.values(None)))
            return
        page = by_route.get(route)
        if page is None:
            meant = self.course.by_file.get(route.removeprefix("voila/render/")) or by_route.get(route.rstrip("/"))
            if meant := meant or by_route.get(route + "/"):
                return self.redirect_to(meant.route)
        if page is None or not page.exists:
            raise HTTPError(404)

        parts = await asyncio.to_thread(blocks, page, site.options.prefix)
        student, seat_id = self._student(), None
        if any(part.code for part in parts):
            seat = site.seats.take(student, (preamble(page.lang), *parts), posixpath.dirname(page.file))
            if seat is None and not page.chapter:  # the contents can do without their lab
                parts = tuple(part for part in parts if not part.code)
            elif seat is None:
                self.set_header("Retry-After", "20")
                wait = _("Every place is taken just now. This page will let you in as soon as one is free.")
                return self.notice(503, _("The class is full"), wait, "retry")
            seat_id = seat.id if seat else None
        self.finish(await asyncio.to_thread(site.shell.page, "served.html", page, parts, **site.values(seat_id)))

    def _student(self) -> str:
        student = self.get_cookie(STUDENT_COOKIE) or ""
        if not re.fullmatch(r"[0-9a-f]{32}", student):
            student = secrets.token_hex(16)
            self.set_cookie(STUDENT_COOKIE, student, **self.cookie_options())
        return student


class OutsideHandler(SiteHandler):
    """Any address outside the prefix."""

    def get(self) -> None:
        if self.request.path not in ("/", self.site.options.prefix.rstrip("/")):
            raise HTTPError(404)
        self.redirect_to("")
