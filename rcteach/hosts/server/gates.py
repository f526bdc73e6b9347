"""An open door, or a class password."""

from __future__ import annotations

import hmac
import secrets
import time
from collections import Counter

from tornado.web import HTTPError, RequestHandler

from rcteach.core.text import _
from rcteach.hosts.server.pages import PageHandler, SiteHandler

WRONG_A_MINUTE = 30  # from one address, which a whole room may share


class OpenGate:
    async def admits(self, handler: RequestHandler) -> bool:
        return True

    def challenge(self, handler: SiteHandler) -> None:
        raise HTTPError(403)


class PasswordGate:
    def __init__(self, password: str) -> None:
        self._password = password.strip().encode()
        self._ticket = secrets.token_hex(32)
        self._minute, self._wrong = 0, Counter[str]()

    def _cookie(self, handler: RequestHandler) -> str:
        return f"rcteach-class-{handler.settings['port']}"  # a browser shares its cookies among a host's ports

    async def admits(self, handler: RequestHandler) -> bool:
        return hmac.compare_digest((handler.get_cookie(self._cookie(handler)) or "").encode(), self._ticket.encode())

    def challenge(self, handler: SiteHandler) -> None:
        handler.notice(401, _("Welcome"), _("Type the password that your lecturer gave the class."), "password")

    def answer(self, handler: SiteHandler, route: str) -> None:
        minute, address = int(time.monotonic() // 60), handler.request.remote_ip or ""
        if minute != self._minute:
            self._minute, self._wrong = minute, Counter()
        if self._wrong[address] >= WRONG_A_MINUTE:
            handler.notice(429, _("Too many wrong passwords"), _("Wait a minute, then try again."), "password")
        elif hmac.compare_digest(handler.get_body_argument("password", "").encode(), self._password):
            handler.set_cookie(self._cookie(handler), self._ticket, **handler.cookie_options())
            handler.redirect_to(route, 303)
        else:
            self._wrong[address] += 1
            handler.notice(401, _("That is not the password"), _("Check it, then try again."), "password")


class PasswordPageHandler(PageHandler):
    """The form posts to the page that asked for it, so a shared link survives the password."""

    def post(self, route: str) -> None:
        assert isinstance(self.site.gate, PasswordGate)
        self.site.gate.answer(self, route if route in self.course.by_route else "")
