"""The files that a page loads: a fixed list, compressed once, and cached under a stamp that changes with them."""

from __future__ import annotations

import asyncio
import gzip
import zlib
from functools import cache
from pathlib import Path
from typing import Any

from jupyterlab_server.config import get_federated_extensions
from tornado.web import HTTPError, RequestHandler
from voila.paths import collect_static_paths
from voila.utils import get_voila_labextensions_path

from rcteach.hosts.book.shell import static_files
from rcteach.hosts.plotly_js import plotly_js

EXTENSIONS = ("@jupyter-widgets/jupyterlab-manager", "@voila-dashboards/widgets-manager8", "anywidget")
TYPES = {
    ".js": "text/javascript; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".svg": "image/svg+xml",
    ".woff": "font/woff",
    ".woff2": "font/woff2",
}
HERE = Path(__file__).parent


class Assets:
    def __init__(self, base: str) -> None:
        self.files = {"plotly.min.js": plotly_js(), **static_files()}
        self._add("", HERE / "static")
        for folder in reversed(collect_static_paths(["voila"], "base")):
            self._add("voila/", Path(folder))
        installed = get_federated_extensions(get_voila_labextensions_path())
        self.extensions = [installed[name]["jupyterlab"]["_build"] | {"name": name} for name in EXTENSIONS]
        for name in EXTENSIONS:
            self._add(f"extensions/{name}/", Path(installed[name]["ext_path"]))
        self.base = f"{base}static/{self._stamp():08x}/"

    def _add(self, prefix: str, folder: Path) -> None:
        found = (path for path in sorted(folder.rglob("*")) if path.suffix in TYPES)
        self.files.update((prefix + path.relative_to(folder).as_posix(), path) for path in found)

    def _stamp(self) -> int:
        stamp = 0
        for path in self.files.values():
            stamp = zlib.crc32(path.read_bytes(), stamp)
        return stamp

    def voila_config(self, base: str, seat_id: str | None) -> dict[str, Any]:
        """What Voilà's front end reads from the page. Without a kernel it only sets the formulas."""
        return {
            "baseUrl": base,
            "kernelId": seat_id or "",
            "fullStaticUrl": self.base + "voila",
            "fullLabextensionsUrl": self.base + "extensions",
            "federated_extensions": self.extensions if seat_id else [],
            "fullMathjaxUrl": None,  # None chooses the MathJax that Voilà carries, not a CDN's
            "mathjaxConfig": None,
        }


@cache
def _compressed(path: Path) -> asyncio.Future[bytes]:
    return asyncio.ensure_future(asyncio.to_thread(lambda: gzip.compress(path.read_bytes(), 6)))


class AssetHandler(RequestHandler):
    async def get(self, name: str) -> None:
        path = self.settings["site"].assets.files.get(name)
        if path is None:
            raise HTTPError(404)
        self.set_header("Content-Type", TYPES[path.suffix])
        self.set_header("Cache-Control", "public, max-age=31536000, immutable")
        if "gzip" in self.request.headers.get("Accept-Encoding", ""):
            self.set_header("Content-Encoding", "gzip")
            self.write(await _compressed(path))
        else:
            self.write(path.read_bytes())

    def compute_etag(self) -> None:
        return None
