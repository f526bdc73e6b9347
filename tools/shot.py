"""Screenshots of a lab, with no server and no kernel, and a report of labels that overlap or had to move far.

    python tools/shot.py LAB FOLDER [CASE…]

A case is one quoted string of name=value pairs: a lab's inputs, `code`, `units`, `lang`, `width` (pixels), `preset`
(its number), `steps=yes` (show the hand calculation), `ends=low` or `ends=high` (every main slider at that end), and
`present=yes` (on a projector, or with a `width` under 720 on an upright phone).
With no case it takes the default, both ends, and Thai at the width of a phone. It also joins them in LAB-all.png.
"""

from __future__ import annotations

import io
import json
import os
import sys
from pathlib import Path

from PIL import Image

sys.path.insert(0, str(Path(__file__).parent.parent))

from rcteach import labs  # noqa: E402
from rcteach.codes import DEFAULT  # noqa: E402
from rcteach.desks import assets  # noqa: E402
from rcteach.desks.lab import Desk  # noqa: E402
from rcteach.hosts.plotly_js import plotly_js  # noqa: E402
from rcteach.labs.kit import Number  # noqa: E402
from rcteach.labs.kit.view import State  # noqa: E402
from tools.browser import chromium  # noqa: E402

USUAL = ["steps=yes", "ends=low", "ends=high", "lang=th width=390"]
MOUNT = """async ([about, first, steps, present]) => {
  window.lab?.close();
  window.closing?.abort();
  window.closing = new AbortController();
  window.lab = new Lab({ about, first, ask: async (r) => ({ id: "x", ...JSON.parse(await ask(r)) }),
                         plotly: Promise.resolve(Plotly) });
  lab.findings.steps.open = steps;
  document.body.replaceChildren(lab.el);
  const start = offerPresenting(lab, closing.signal);
  if (present) start();
  if (present && steps) lab.tools.querySelector("[data-tool=with-steps]").click();
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  lab.figure.beforePrint();
  const faults = [];
  for (const { el, graph, panel, labels: { placed }, frame } of lab.figure.views) {
    if (!el.offsetHeight) continue;
    if (!panel.toScale && frame.bottom - frame.top < 7 * frame.em) faults.push(`${panel.id}: squeezed`);
    const room = graph.getBoundingClientRect();
    for (const title of graph.querySelectorAll(".xtitle, .ytitle")) {
      const { left, top, right, bottom } = title.getBoundingClientRect();
      const out = Math.max(room.left - left, room.top - top, right - room.right, bottom - room.bottom);
      if (title.textContent && out > 0.3 * frame.em) faults.push(`${panel.id}: clipped: ${title.textContent}`);
    }
    placed.forEach(({ label, box, leader }, i) => {
      if (placed.slice(0, i).some((other) => meet(box, other.box))) faults.push(`${panel.id}: overlaps: ${label.html}`);
      if (box.w > frame.right - frame.left) faults.push(`${panel.id}: too wide: ${label.html}`);
      const far = leader && Math.hypot(leader[0] - leader[2], leader[1] - leader[3]) > 3.5 * frame.em;
      if (far) faults.push(`${panel.id}: moved far: ${label.html}`);
    });
    const lost = panel.labels.filter((label) => !label.spare && !placed.some((item) => item.label === label));
    if (lost.length) faults.push(`${panel.id}: outside the frame: ${lost.map((label) => label.html).join(" | ")}`);
  }
  const { scrollWidth, scrollHeight } = present ? lab.el : document.documentElement;
  if (scrollWidth > innerWidth || (present && scrollHeight > innerHeight)) faults.push("it overflows the screen");
  return faults;
}"""


def desk_for(lab, case: dict[str, str]) -> Desk:
    code, units, lang = case.pop("code", None), case.pop("units", "kgf"), case.pop("lang", "en")
    state = State(code or DEFAULT, units)
    if "preset" in case:
        preset = lab.presets[int(case.pop("preset"))]
        state = State(code or preset.code or DEFAULT, units, lab.keep(preset.values, "kgf"))
    if end := case.pop("ends", None):
        sliders = [item for item in reversed(lab.inputs) if item.main and isinstance(item, Number)]
        for item in sliders:
            state = state.setting(lab, {item.name: getattr(item, end)})
    return Desk(lab, state.setting(lab, lab.keep(case, units)), lang)


class Stage:
    """A blank page on which labs are mounted, with this process as their backend."""

    def __init__(self, browser) -> None:
        self.page = browser.new_page()
        self.page.on("pageerror", lambda error: print("page error:", error))
        self.page.expose_function("ask", lambda request: json.dumps(self.desk.handle({**request, "id": "x"})[0]))
        self.page.set_content("<!doctype html><body style='margin:4px'>")
        self.page.add_style_tag(content=assets.style(*assets.LAB_STYLES))
        self.page.add_script_tag(path=plotly_js())
        self.page.add_script_tag(content=assets.script("lab/widget.js").partition("export default")[0])

    def mount(self, desk: Desk, width: int = 1150, steps: bool = False, present: bool = False) -> list[str]:
        """Show a lab, and return what is wrong with its labels."""
        self.desk = desk
        self.page.set_viewport_size({"width": width, "height": 720 if present else 900})
        return self.page.evaluate(
            f"(text) => ({MOUNT})(JSON.parse(text))", json.dumps([desk.about(), desk.first, steps, present])
        )

    def show(self, lab, text: str) -> list[str]:
        case = dict(pair.split("=", 1) for pair in text.split())
        steps, present = (case.pop(name, "no") == "yes" for name in ("steps", "present"))
        width = int(case.pop("width", 1280 if present else 1150))
        return self.mount(desk_for(lab, case), width, steps, present)


def join(images: list[Image.Image], path: Path) -> None:
    wide = [image for image in images if image.width > 600]
    narrow = [image for image in images if image.width <= 600]
    left = max((image.width for image in wide), default=0)
    height = max([sum(image.height for image in wide), *(image.height for image in narrow)])
    sheet, x, y = Image.new("RGB", (left + sum(image.width for image in narrow), height), "white"), left, 0
    for image in wide:
        sheet.paste(image, (0, y))
        y += image.height
    for image in narrow:
        sheet.paste(image, (x, 0))
        x += image.width
    sheet.save(path)


def main(name: str, folder: str, *cases: str) -> None:
    os.environ["RCTEACH_STRICT"] = "1"
    Path(folder).mkdir(parents=True, exist_ok=True)
    lab, images = labs.find(name), []
    with chromium() as browser:
        stage = Stage(browser)
        for index, text in enumerate(cases or USUAL):
            faults = stage.show(lab, text)
            path = Path(folder) / f"{name}-{index}.png"
            images.append(Image.open(io.BytesIO(stage.page.locator(".rc-lab").screenshot(path=path))))
            print(path, text, *(f"\n    {fault}" for fault in faults))
    join(images, Path(folder) / f"{name}-all.png")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 2 else sys.exit(__doc__)
