"""Every file of a site, in memory."""

from __future__ import annotations

import hashlib
import json
import multiprocessing
import os
import posixpath
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rcteach import contents
from rcteach.contents import Course, Page, manifest
from rcteach.core.text import LANGUAGES, InputError, Msg, _, quoted, sym
from rcteach.desks import assets
from rcteach.hosts import widgets
from rcteach.hosts.book.extras import extras
from rcteach.hosts.book.shell import static_files
from rcteach.hosts.plotly_js import plotly_js
from rcteach.hosts.site import bundles, runtime
from rcteach.hosts.site.bundles import Files
from rcteach.hosts.site.icons import icon
from rcteach.hosts.site.inside import COURSE
from rcteach.hosts.site.licences import licences
from rcteach.hosts.site.outputs import Outputs, outputs
from rcteach.hosts.site.pages import Pages, folder_of
from rcteach.hosts.site.stored import stored_outputs

STATIC = Path(__file__).parent / "static"
ICONS = (192, 512)
MAX_PROCESSES = 8
UNKNOWN_BUILD = "the-build-s-name"


def _digest(*parts: bytes) -> str:
    return hashlib.sha256(b"".join(parts)).hexdigest()[:16]


def _digest_of(files: Files) -> str:
    return _digest(*(name.encode() + content for name, content in sorted(files.items())))


class Store:
    """Files named by their contents, so that a new build downloads only what has changed."""

    def __init__(self) -> None:
        self.files: Files = {}

    def add(self, content: bytes, suffix: str = "bin") -> str:
        name = f"static/{_digest(content)}.{suffix}"
        self.files[name] = content
        return name

    def sized(self, content: bytes) -> dict[str, Any]:
        return {"url": self.add(content), "size": len(content)}


def _script(name: str) -> bytes:
    return assets.script(str(STATIC / name)).encode()


def _static() -> Files:
    files = {name: path.read_bytes() for name, path in static_files().items()}
    files |= {name: _script(name) for name in ("site.js", "scorm.js")}
    files["site.css"] = assets.style("export/still.css", str(STATIC / "site.css")).encode()
    return files | {f"icon-{size}.png": icon(size) for size in ICONS}


def _python(store: Store, python: bundles.Python, course: Course, own: set[str]) -> dict[str, Any]:
    """What worker.js is started with."""
    listed = course.folder if (course.folder / manifest.NAME).is_file() else contents.installed().folder
    files = {name: (course.folder / name).read_bytes() for name in own}
    files[manifest.NAME] = (listed / manifest.NAME).read_bytes()
    start = [*python.start, bundles.bundle({f"{COURSE}/{name}": content for name, content in files.items()})]
    return {
        "worker": {"url": store.add(_script("worker.js"), "js")},
        "loader": store.sized(bundles.squeezed(python.loader)),
        "glue": store.sized(bundles.squeezed(python.glue)),
        "wasm": store.sized(python.wasm),
        "stdlib": store.sized(python.stdlib),
        "start": [store.sized(bundle) for bundle in start],
        "later": [{"modules": modules, "url": store.add(bundle)} for modules, bundle in python.later.items()],
        "lock": python.lock,
        "library": f"/lib/python{runtime.PYTHON}/site-packages",
        "course": {
            "chapters": [chapter.number for chapter in course.chapters],
            "widgets": sorted(path.stem for path in Path(widgets.__file__).parent.glob("[!_]*.py")),
        },
    }


def _own_modules(course: Course) -> set[str]:
    """The course's own labs and questions."""
    named = {chapter.questions or "" for chapter in course.chapters}
    labs = {f"labs/{path.name}" for path in (course.folder / "labs").glob("[!.]*.py")}
    return labs | {name for name in named if name.endswith(".py") and (course.folder / name).is_file()}


def _page_config(store: Store, page: Page, found: Outputs) -> dict[str, Any]:
    mounted = [
        {
            "block": block,
            "lab": widget.lab,
            "script": store.add(widget.script.encode(), "js"),
            "style": store.add(widget.style.encode(), "css"),
            "record": store.add(widget.record),
        }
        for block, widget in found.widgets.items()
    ]
    return {"widgets": mounted, "cells": found.cells, "folder": posixpath.dirname(page.file)}


def _counted(course: Course, found: list[Outputs]) -> dict[str, Any]:
    """What a learning platform is told about."""
    asked = {name for each in found for widget in each.widgets.values() for name in widget.questions}
    return {
        "lessons": [chapter.number for chapter in course.chapters],
        "questions": sorted(asked),
        "lesson": None,
    }


def _home_screen(course: Course, lang: str, static: str) -> bytes:
    up = "./" if lang == "en" else "../"
    icons = [
        {"src": f"{up}{static}icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png", "purpose": purpose}
        for size in ICONS
        for purpose in ("any", "maskable")
    ]
    colours = {"background_color": "#ffffff", "theme_color": "#ffffff"}
    about = {"name": course.title[lang], "lang": lang, "start_url": "./", "scope": up, "display": "standalone"}
    return json.dumps({**about, **colours, "icons": icons}, indent=1).encode()


def _service_worker(build: str, files: Files, pages: Files) -> bytes:
    site = {"build": build, "pages": list(pages), "files": {name: _digest(content) for name, content in files.items()}}
    return f"const SITE = {json.dumps(site)};\n".encode() + _script("offline.js")


def _check(page: Page) -> None:
    if not page.exists:
        raise InputError(_("{folder} has no notebook {name}.", folder=quoted(page.course.folder.name), name=page.file))
    try:
        stored_outputs(page)
    except Exception:  # nbformat has no common base for its errors
        raise InputError(_("{file} cannot be read as a notebook.", file=page.file)) from None


@contextmanager
def _running(pages: list[Page]) -> Iterator[Iterator[Outputs]]:
    """The pages' outputs in their order, worked out meanwhile in other processes."""
    count = min(os.cpu_count() or 1, MAX_PROCESSES, len(pages))
    pool = ProcessPoolExecutor(count, mp_context=multiprocessing.get_context("spawn"))
    try:
        yield pool.map(outputs, pages)
    except (BrokenProcessPool, SystemExit):
        raise InputError(_("A notebook's code ended Python, so no site is written.")) from None
    finally:
        pool.shutdown(cancel_futures=True)


class Site:
    """All that takes time is done once, here. `folder` holds the runtime."""

    def __init__(self, course: Course, folder: Path, tell: Callable[[Msg], None]) -> None:
        self.course, self.store, self.pages = course, Store(), list(course.pages)
        for page in self.pages:
            _check(page)
        self.outputs: list[Outputs] = []
        with _running(self.pages) as coming:
            tell(_("Packing Python for the browser…"))
            python = bundles.python(folder)
            if not python.compiled:
                tell(_("Without Node.js 20 or later nothing is compiled ahead, so the site will start more slowly."))
            for number, (page, found) in enumerate(zip(self.pages, coming, strict=True), 1):
                tell(sym("[{number}/{count}] {file}", number=number, count=len(self.pages), file=page.file))
                for caution in found.cautions:
                    tell(caution)
                self.outputs.append(found)
        own = {name for found in self.outputs for name in found.own} | _own_modules(course)
        if own:
            tell(_("The labs read these files, so the site carries them: {names}.", names=sorted(own)))
        self.python = _python(self.store, python, course, own)
        self.licences = licences(folder)

    def files(self, *, scorm: bool = False) -> Files:
        """In the order in which they are to be put in place. A package for a platform is not kept offline."""
        course, store, static = self.course, self.store, _static()
        prefix, others = f"static/{_digest_of(static)}/", extras(course)
        counted = _counted(course, self.outputs) if scorm else None
        config = {"build": UNKNOWN_BUILD, "python": self.python, "offline": not scorm, "scorm": counted}
        config["plotly"] = store.add(plotly_js().read_bytes(), "js")
        prose = [route for route, extra in others.items() if extra.media_type.startswith("text/html")]
        folders = {folder_of(route) for route in (*course.by_route, *prose)}
        writer = Pages(static=prefix, folders=folders, index="index.html" if scorm else "", config=config)
        pages = {f"{folder_of(route)}index.html": writer.of_extra(route, others[route]) for route in prose}
        for page, found in zip(self.pages, self.outputs, strict=True):
            own = _page_config(store, page, found)
            if counted and page.chapter and not page.exercises:
                own["scorm"] = counted | {"lesson": page.chapter.number}
            pages[f"{folder_of(page.route)}index.html"] = writer.of_notebook(page, found.html, own)
        files = store.files | {prefix + name: content for name, content in static.items()}
        files |= {route: writer.of_extra(route, extra) for route, extra in others.items() if route not in prose}
        files["licences.txt"] = self.licences
        if not scorm:
            for lang in LANGUAGES:
                files[f"{course.page(lang=lang).route}manifest.json"] = _home_screen(course, lang, prefix)
        build = _digest_of(files | pages)
        pages = {name: page.replace(UNKNOWN_BUILD.encode(), build.encode()) for name, page in pages.items()}
        if scorm:
            return files | pages
        return files | pages | {".nojekyll": b"", "offline.js": _service_worker(build, files, pages)}
