"""The static site in Chromium, side by side in one run with Voilà, a bare Pyodide worker, and CPython.

python -m benchmarks.site [RUNS]
"""

from __future__ import annotations

import gzip
import json
import shutil
import sys
import tempfile
import threading
import time
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from rcteach import contents, labs
from rcteach.cli.site import chosen
from rcteach.desks.lab import Desk
from rcteach.hosts.site import destination, runtime
from rcteach.hosts.site.build import Site
from rcteach.hosts.site.bundles import Files
from rcteach.hosts.site.preview import Handler, Preview
from rcteach.labs.kit.view import State
from tools.browser import chromium
from tools.serving import serving

FIRST, NEXT = "flexure", "shear"
FIGURE = ":is(.book-output .rc-picture, .rc-graph svg)"  # a lab's, as a still or live
BARE = f"""import {{ loadPyodide }} from "./pyodide.mjs";
const pyodide = await loadPyodide({{ packages: [new URL("{runtime.WHEEL}", location).href] }});
postMessage(pyodide.runPython("import numpy; numpy.__version__"));
"""
BARE_PAGE = """<link rel="icon" href="data:,"><body><script>
new Worker("worker.js", { type: "module" }).onmessage = () => (document.body.dataset.live = "");
</script>"""
WHEN = "(selector) => document.querySelector(selector) && performance.now()"
TURN = """async (route) => {
  const start = performance.now();
  document.querySelector("a[rel=next]").click();
  while (!document.querySelector(`body[data-live][data-route="${route}"]`)) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}"""
UPDATES = """async ([name, requests]) => {
  await rcteach.python.take({ folder: "", cells: [[null, "import rcteach"], [0, `rcteach.show("${name}")`]] });
  const times = [];
  for (const request of requests) {
    const start = performance.now();
    if (!(await rcteach.python.take({ block: 0, request })).reply) throw new Error(name);
    times.push(performance.now() - start);
  }
  return times;
}"""
ASKED: list[str] = []


class Noting(Handler):
    extensions_map = {**Handler.extensions_map, ".mjs": "text/javascript", ".wasm": "application/wasm"}

    def do_GET(self) -> None:
        ASKED.append(self.path)
        super().do_GET()


def when(page: Page, selector: str) -> float:
    """In ms since the page was asked for."""
    return page.wait_for_function(WHEN, arg=selector, timeout=300_000).json_value()


def cold(browser: Browser, url: str, measure: Callable[[Page], None]) -> None:
    with browser.new_context(viewport={"width": 1280, "height": 900}, service_workers="block") as context:
        page = context.new_page()
        page.goto(url, wait_until="commit")
        measure(page)


def compressed(files: Files, paths: list[str]) -> float:
    """In MB, as a host that uses gzip would send them."""
    names = {path.removeprefix("/site/") + ("index.html" if path.endswith("/") else "") for path in paths}
    return sum(min(len(files[name]), len(gzip.compress(files[name], 6))) for name in names & files.keys()) / 1e6


def updates(page: Page) -> tuple[float, float]:
    """The median over the labs of a move of the first slider, in ms: by the worker and back, and in CPython."""
    there, here = [], []
    for lab in labs.every():
        desk = Desk(lab, State(), "en")
        slider = next((c for c in desk.first["controls"] if c["main"] and c["kind"] == "number"), None)
        if not slider:
            continue
        values = [(slider["low"] + (slider["high"] - slider["low"]) * n / 8) * slider["size"] for n in range(1, 8)]
        requests = [
            {"id": n, "have": n - 1, "state": desk.first["state"], "changes": [["set", slider["name"], value]]}
            for n, value in enumerate(values, 1)
        ]
        there.append(median(page.evaluate(UPDATES, [lab.id, requests])[1:]))
        times = []
        for request in requests:
            start = time.perf_counter()
            json.dumps(desk.handle(json.loads(json.dumps(request))).message, ensure_ascii=False)
            times.append(1000 * (time.perf_counter() - start))
        here.append(median(times[1:]))
    return median(there), median(here)


def measured(browser: Browser, url: str, files: Files, config: dict[str, str], runs: int) -> dict[str, float]:
    found = defaultdict(list)

    def site(page: Page) -> None:
        found["figure"].append(when(page, FIGURE))
        found["live"].append(when(page, "body[data-live]"))
        page.wait_for_function("window.Plotly", timeout=300_000)
        for name, last in config.items():
            found[name].append(compressed(files, ASKED[: ASKED.index(f"/site/{last}")]))
        found["all"].append(compressed(files, ASKED))
        found["next"].append(page.evaluate(TURN, NEXT))
        if len(found["next"]) == runs:
            found["worker"], found["cpython"] = ([each] for each in updates(page))

    def served(page: Page) -> None:
        page.locator(".book-output").first.scroll_into_view_if_needed()  # a lab is drawn only in view
        found["voila"].append(when(page, FIGURE))

    with serving() as voila:
        for _ in range(runs):
            cold(browser, voila + FIRST, served)
    for _ in range(runs):
        cold(browser, f"{url}bare/", lambda page: found["bare"].append(when(page, "body[data-live]")))
        ASKED.clear()
        cold(browser, f"{url}site/{FIRST}/", site)
    return {name: median(values) for name, values in found.items()}


def main(runs: int = 2) -> None:
    folder = runtime.fetched(lambda message: None)
    site = Site(chosen(contents.installed(), f"{FIRST},{NEXT}"), folder, lambda message: None)
    files = site.files()
    plotly = max((name for name in files if name.endswith(".js")), key=lambda name: len(files[name]))
    with tempfile.TemporaryDirectory() as temporary, chromium() as browser:
        www = Path(temporary)
        destination.write_folder(www / "site", files)
        shutil.copytree(folder, www / "bare")
        (www / "bare/worker.js").write_text(BARE)
        (www / "bare/index.html").write_text(BARE_PAGE)
        with Preview(www, 0, Noting) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            ends = {"moves": site.python["worker"]["url"], "whole": plotly}  # each is asked for as that stage ends
            m = measured(browser, server.url, files, ends, runs)
            server.shutdown()
    for what, ours, against, theirs, aim in [
        ("text and first figure, cold", m["figure"], "Voilà", m["voila"], 1),
        ("every control live, cold", m["live"], "bare Pyodide with numpy", m["bare"], 1.15),
        ("the next chapter live", m["next"], "that cold start", m["live"], 0.1),
        ("an update", m["worker"], "CPython", m["cpython"], 2),
    ]:
        print(f"{what:28} {ours:7.0f} ms   {against:24} {theirs:7.0f} ms   {ours / theirs:5.2f} × (aim {aim})")
    print(f"download until it first moves {m['moves']:.2f} MB (aim 1.5), until it is live {m['whole']:.1f} MB (aim 12)")
    print(f"with plotly.js, which then adds the tooltips and saves figures: {m['all']:.1f} MB")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
