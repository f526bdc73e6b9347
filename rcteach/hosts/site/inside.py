"""What runs in the browser's worker: a page's cells open its desks, and the page's requests are passed to them."""

from __future__ import annotations

import json
import os
import sys
import traceback
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from importlib import invalidate_caches
from pathlib import Path
from types import ModuleType
from typing import Any

from rcteach import labs
from rcteach.contents import manifest
from rcteach.desks.page import PageDesks
from rcteach.desks.request import Answering
from rcteach.hosts import cells

COURSE = "rcteach-course"  # the folder, beside the package, that holds the manifest and the lecturer's own files
WIDGETS = "rcteach.hosts.widgets"


class NotHereYet(BaseException):
    """No `Exception`, so that it passes every guard. The worker fetches the module, and asks again."""


class Shown:
    """Stands in for any widget."""

    def __init__(self, desk: Answering) -> None:
        self._desk = desk


class Widgets(ModuleType):
    def __init__(self, name: str, page_desks: Callable[[], PageDesks]) -> None:
        super().__init__(name)
        self.page_desks = page_desks

    def __getattr__(self, name: str) -> type[Shown]:
        if name.endswith("Widget"):
            return Shown
        raise AttributeError(name)


class Worker:
    """`setup` is JSON: the course's `chapters`, the modules of `widgets`, and the modules that come `later`."""

    def __init__(self, setup: str) -> None:
        told = json.loads(setup)
        whole = manifest.read(Path(__file__).parents[3] / COURSE)
        self.course = replace(whole, chapters=tuple(c for c in whole.chapters if c.number in told["chapters"]))
        self.page = PageDesks(self.course)
        self.desks: dict[int, Answering] = {}
        self.later = set(told["later"])
        self.path = list(sys.path)
        for name in told["widgets"]:
            sys.modules[f"{WIDGETS}.{name}"] = Widgets(name, lambda: self.page)
        sys.meta_path.insert(0, self)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> None:
        if name in self.later:
            raise NotHereYet(name)

    def arrived(self, names: Iterable[str]) -> None:
        self.later.difference_update(names)
        invalidate_caches()

    def take(self, message: str, files: Iterable[Any]) -> tuple[str, list[bytes]]:
        """The answer, as JSON, and its files. One that `needs` a module has done nothing that matters."""
        asked = json.loads(message)
        answer: dict[str, Any] = {}
        returned: list[bytes] = []
        try:
            if "cells" in asked:
                answer = {"opened": self._open(asked["folder"], asked["cells"])}
            elif "ahead" in asked:
                if asked["ahead"] in labs.installed_names():
                    labs.find(asked["ahead"])
            else:
                answer, returned = self._ask(asked["block"], asked["request"], [file.to_bytes() for file in files])
            return json.dumps(answer, ensure_ascii=False, allow_nan=False, separators=(",", ":")), returned
        except NotHereYet as missing:
            return json.dumps({"needs": missing.args[0]}), []
        except Exception:
            return json.dumps({"fault": traceback.format_exc()}), []

    def _open(self, folder: str, statements: Sequence[tuple[int | None, str]]) -> list[int]:
        """Each statement comes with the block that it fills, if any. One that fails costs only its own lab."""
        self.page, self.desks = PageDesks(self.course), {}
        here = self.course.folder / folder
        here.mkdir(parents=True, exist_ok=True)
        os.chdir(here)
        sys.path[:] = [str(here), *self.path]
        names: dict[str, Any] = {"__name__": "__main__"}
        for block, source in statements:
            try:
                value, _printed = cells.run(source, names)
                if block is not None:
                    self.desks[block] = value._desk
            except Exception:
                traceback.print_exc()
        return list(self.desks)

    def _ask(self, block: int, request: Any, files: Sequence[bytes]) -> tuple[dict[str, Any], list[bytes]]:
        reply = self.desks[block].handle(request, files)
        return ({"reply": reply.message}, list(reply.files)) if reply else ({}, [])
