"""Film the served course for the README: `python -m tools.animation` writes docs/course.gif."""

from __future__ import annotations

import io
from pathlib import Path

import numpy as np
from PIL import Image

from tools.browser import chromium
from tools.serving import serving

FILM = Path(__file__).parent.parent / "docs/course.gif"
SCENES = [
    ("shear", "shear-span", "a_over_d", np.arange(0.5, 7.6, 0.25)),
    ("flexure", "beam-section", "rho", np.arange(0.004, 0.045, 0.002)),
    ("strut-and-tie", "deep-beam", "a_over_d", np.arange(0.5, 2.05, 0.1)),
    ("short-columns", "interaction", "c", np.geomspace(6, 110, 18).round()),
]
FRAME_MS, PAUSE_MS = 160, 1200


def main() -> None:
    frames, times = [], []
    with serving() as url, chromium() as browser:
        page = browser.new_page(viewport={"width": 1120, "height": 630})
        for route, name, slider, values in SCENES:
            page.goto(f"{url}{route}?lab={name}&present")
            lab = page.locator(".rc-presenting")
            for value in values:
                lab.evaluate("(el, [name, text]) => el.lab.session.change('set', name, text)", [slider, f"{value:.6g}"])
                page.wait_for_timeout(600)
                frames.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB"))
            times += [FRAME_MS] * (len(values) - 1) + [PAUSE_MS]
    # One palette for all, so that a frame need store only what moved.
    samples = Image.fromarray(np.vstack(frames[::6]))
    palette = samples.quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(FILM, save_all=True, append_images=rest, duration=times, loop=0, optimize=True)


if __name__ == "__main__":
    main()
