"""In Chromium, side by side in one run: slider to repaint, a chapter's first working lab, and ▶ playback.

python -m benchmarks.browser [repaint] [start] [play]
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

import nbformat
from playwright.sync_api import Page

from rcteach import contents
from tools.browser import chromium
from tools.notebooks import METADATA
from tools.serving import answers, free_port, running, serving, until

# The peers draw the two panels of beam-section, from the same calculation, as one plotly figure.
FIGURE = """
import ipywidgets as w, plotly.graph_objects as go, rcteach
def parts(rho):
    left, right = rcteach.solve("beam-section", rho=rho).figures()
    a, b = left["layout"], right["layout"]
    data = left["data"] + [{**trace, "xaxis": "x2", "yaxis": "y2"} for trace in right["data"]]
    notes = a["annotations"] + [{**note, "xref": "x2", "yref": "y2"} for note in b["annotations"]]
    return data, dict(xaxis={**a["xaxis"], "domain": [0, .58]}, yaxis=a["yaxis"], annotations=notes, height=340,
                      xaxis2={**b["xaxis"], "domain": [.64, 1]}, yaxis2={**b["yaxis"], "anchor": "x2"},
                      template="none", showlegend=False)
slider = w.FloatSlider(0.012, min=0.001, max=0.05, step=0.0002)
"""
NOTEBOOKS = {
    "bare": "import ipywidgets\nipywidgets.IntSlider()",
    "interact": FIGURE + "w.interact(lambda rho: go.Figure(*parts(rho)).show(), rho=slider);",
    "FigureWidget": FIGURE
    + """
figure = go.FigureWidget(*parts(slider.value))
def update(change):
    data, layout = parts(change.new)
    with figure.batch_update():
        for trace, new in zip(figure.data, data):
            trace.x, trace.y = new["x"], new["y"]
        figure.layout.annotations = layout["annotations"]
slider.observe(update, "value")
w.VBox([slider, figure])""",
}
# From the key that moves the slider, to the frame after the one in which the drawing's force has changed.
WATCH = """(selector) => {
  const force = () => [...document.querySelectorAll(selector)].map((el) => el.textContent).find((t) => /^T =/.test(t));
  window.timed = new Promise((done) => addEventListener("keydown", (event) => {
    const before = force();
    const look = () => force() && force() !== before
      ? setTimeout(() => done(performance.now() - event.timeStamp)) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  }, { once: true, capture: true }));
}"""
PLAY = """async ({ lab }) => {
  const times = [];
  lab.session.addEventListener("view", () => times.push(performance.now()));
  lab.controls.sliders[0].toggle();
  await new Promise((done) => lab.player.addEventListener("state", done));
  return [times.length, 1000 * (times.length - 1) / (times.at(-1) - times[0])];
}"""


@contextmanager
def stock_voila(*flags: str) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, code in NOTEBOOKS.items():
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)], metadata=METADATA)
            nbformat.write(notebook, Path(folder) / f"{name}.ipynb")
        port = free_port()
        command = [sys.executable, "-m", "voila", folder, "--no-browser", f"--port={port}", "--Voila.ip=127.0.0.1"]
        with running([*command, *flags], stderr=subprocess.DEVNULL, stdout=subprocess.DEVNULL):
            until(lambda: answers(f"http://127.0.0.1:{port}/"))
            yield f"http://127.0.0.1:{port}/voila/render/"


def new_page(browser) -> Page:
    """Stock Voilà links to a CDN. That is blocked without routing, which would switch the cache off."""
    page = browser.new_page(viewport={"width": 1280, "height": 900})
    page.set_default_timeout(120_000)
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    session.send("Network.setBlockedURLs", {"urls": ["https://*"]})
    return page


def moves(page: Page, slider: str, labels: str) -> float:
    page.wait_for_selector(labels)
    page.locator(slider).focus()
    times = []
    for _move in range(25):
        page.wait_for_timeout(600)
        page.evaluate(WATCH, labels)
        page.keyboard.press("ArrowRight")
        times.append(page.evaluate("timed"))
    return median(times[3:])


def repaint(browser, url: str) -> None:
    with new_page(browser) as page, stock_voila() as peer:
        page.goto(url + "flexure?lab=beam-section")
        lab = "[data-lab=beam-section]"
        ours = moves(page, f"{lab} [data-name=rho] [type=range]", f"{lab} .rc-labels span")
        print(f"Slider to repaint, median: rcteach {ours:.0f} ms")
        for name, aim in (("interact", 3), ("FigureWidget", 1.5)):
            page.goto(f"{peer}{name}.ipynb")
            theirs = moves(page, ".noUi-handle", ".annotation-text")
            print(f"  {name}: {theirs:.0f} ms, {theirs / ours:.1f} times ours (aim: {aim})")


def start(browser, url: str) -> None:
    def ours(page: Page, route: str) -> None:
        page.goto(url + route, wait_until="commit")
        page.locator(".rc-lab .rc-figure").first.evaluate("el => el.scrollIntoView()")
        page.wait_for_selector(".rc-lab .main-svg")

    def bare(page: Page, _route: str) -> None:
        page.goto(peer + "bare.ipynb", wait_until="commit")
        page.wait_for_selector(".noUi-handle")

    routes = [chapter.address for chapter in contents.installed().chapters]
    with new_page(browser) as page, stock_voila("--VoilaConfiguration.extension_denylist=jupyterlab-plotly") as peer:
        times: dict[str, list[float]] = {}
        for turn in range(4):  # the first fills the cache
            for name in ["bare", *routes][: None if turn else 2]:
                began = time.perf_counter()
                (bare if name == "bare" else ours)(page, name)
                if turn:
                    times.setdefault(name, []).append(time.perf_counter() - began)
                page.goto("about:blank")
                page.wait_for_timeout(1000)
    base = median(times.pop("bare"))
    print(f"First working lab, warm cache, over a bare slider's {base:.2f} s (aim: at most 1.5):")
    print("  " + ", ".join(f"{name} {median(each) / base:.2f}" for name, each in times.items()))


def play(browser, url: str) -> None:
    print("▶, frames a second (aim: 30); a slider with under 100 stops is paced more slowly on purpose:")
    with new_page(browser) as page:
        for chapter in contents.installed().chapters:
            page.goto(url + chapter.address)
            page.wait_for_selector("body[data-ready]")
            for lab in page.locator(".rc-lab").all():
                lab.evaluate("el => el.scrollIntoView()")
                page.wait_for_timeout(1000)
                frames, rate = lab.evaluate(PLAY)
                print(f"  {lab.get_attribute('data-lab')}: {rate:.1f} over {frames} frames", flush=True)


if __name__ == "__main__":
    parts = {"repaint": repaint, "start": start, "play": play}
    with serving() as address, chromium() as started:
        for part in sys.argv[1:] or parts:
            parts[part](started, address)
