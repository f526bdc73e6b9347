"""A headless Chromium for tests, screenshots and benchmarks."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
# Run before a page's scripts, this keeps the browser busy for 2.2 s just as the first widget's script starts to load.
STALL = """const make = URL.createObjectURL;
URL.createObjectURL = (blob) => {
  if (blob.type !== "text/javascript") return make(blob);
  URL.createObjectURL = make;
  for (const end = Date.now() + 2200; Date.now() < end; );
  return make(blob);
};"""


def find_chromium() -> str | None:
    names = (os.environ.get("RCTEACH_BROWSER", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)
        try:
            yield browser
        finally:
            browser.close()
