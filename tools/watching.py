"""A browser page that notes every console error, and every request that would leave this machine."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit

from playwright.sync_api import Browser, Page

LOOPBACK = (None, "127.0.0.1", "localhost", "::1")  # None: data and blob addresses


@contextmanager
def watched(browser: Browser, **context_options: Any) -> Iterator[tuple[Page, list[str]]]:
    """A new visitor's page, and the list that gathers its faults."""
    faults: list[str] = []

    def asked(url: str) -> None:
        if urlsplit(url).hostname not in LOOPBACK:
            faults.append(f"request to {url}")

    with browser.new_context(**{"viewport": {"width": 1280, "height": 900}, **context_options}) as context:
        context.set_default_timeout(60_000)
        context.on("console", lambda m: faults.append(f"{m.text} ({m.location['url']})") if m.type == "error" else None)
        context.on("weberror", lambda error: faults.append(str(error.error.stack or error.error)))
        context.on("request", lambda request: asked(request.url))
        page = context.new_page()
        page.on("websocket", lambda socket: asked(socket.url))
        try:
            yield page, faults
        finally:
            for tab in context.pages:
                tab.close()
