"""Draw the lessons' figures.

python -m tools.figures write [N…]       save those of these chapters, or of all, beside the lessons
python -m tools.figures look N OUT.png   picture a chapter's figures in both languages, as a page shows them
"""

from __future__ import annotations

import re
import sys
from pathlib import Path

from rcteach import contents, figures
from rcteach.core.text import LANGUAGES


def folder(lang: str) -> Path:
    return contents.installed().page(lang=lang).path.parent / "figures"


def drawn(chapter: int) -> dict[Path, str]:
    ours = {name: draw for name, draw in figures.every().items() if int(name[:2]) == chapter}
    return {folder(lang) / f"{name}.svg": figures.svg(draw, lang) for name, draw in ours.items() for lang in LANGUAGES}


def saved(chapter: int) -> set[Path]:
    return {path for lang in LANGUAGES for path in folder(lang).glob(f"{chapter:02d}-*.svg")}


def alike(one: str, other: str) -> bool:
    """The same picture, though another machine's arithmetic has rounded a point to the next pixel."""
    a, b = (re.split(r"(-?\d+(?:\.\d+)?)(?![^<>]*<)", re.sub(r'(id="|#)p[0-9a-f]+', "", svg)) for svg in (one, other))
    near = all(abs(float(p) - float(q)) <= 1 for p, q in zip(a[1::2], b[1::2], strict=False))
    return a[::2] == b[::2] and near


def main(command: str = "", *args: str) -> None:
    if command == "write":
        for chapter in map(int, args or {name[:2] for name in figures.every()}):
            pictures = drawn(chapter)
            for path in saved(chapter) - pictures.keys():
                path.unlink()
            for path, svg in pictures.items():
                path.parent.mkdir(exist_ok=True)
                path.write_text(svg, encoding="utf-8", newline="\n")
    elif command == "look":
        from tools.browser import chromium

        each = (f"<div><p>{path.stem}</p>{svg}</div>" for path, svg in drawn(int(args[0])).items())
        with chromium() as browser:
            page = browser.new_page(viewport={"width": 1860, "height": 300})
            page.set_content(f'<body style="display:flex;flex-wrap:wrap;gap:0 16px;background:#ddd">{"".join(each)}')
            page.screenshot(path=args[1], full_page=True)
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(*sys.argv[1:])
