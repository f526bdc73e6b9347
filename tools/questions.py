"""For the author of a chapter's questions.

python tools/questions.py text CHAPTER [ID] [OPTION…]          the problems, answers and mistakes, and a deal's cost
python tools/questions.py shot CHAPTER FOLDER [ID] [OPTION…]   their drawings, in one picture
python tools/questions.py pin CHAPTER [ID…]                    pin new questions, and pin again those that are named
python tools/questions.py later CHAPTER…                       pin them under the other codes that offer them
python tools/questions.py notebooks CHAPTER                    write its two notebooks in exercises/

The options are number=1 code=eit units=kgf lang=en width=1150.
"""

from __future__ import annotations

import hashlib
import json
import os
import re
import sys
import time
from itertools import product
from pathlib import Path

import nbformat

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT))

from rcteach import codes, contents  # noqa: E402
from rcteach.core.text import Reader  # noqa: E402
from rcteach.desks import assets  # noqa: E402
from rcteach.hosts.plotly_js import plotly_js  # noqa: E402
from rcteach.practice import Pick, Value, chapters, wording  # noqa: E402
from tools.notebooks import store  # noqa: E402

UNITS = ("kgf", "si", "us")
FIRST_CODES = ("eit", "aci318-19")
LATER_PINS = ROOT / "tests" / "practice" / "pins" / "later-codes.json"
INTRODUCTION = {
    "en": "Every question has endless variants. Type an answer as you would write it, with or without its unit, and if "
    "it is wrong you are told which mistake leads there. Your progress stays in this browser.\n\n"
    "The lesson is [chapter {number}, {title}]({link}).",
    "th": "โจทย์ทุกข้อสุ่มตัวเลขใหม่ได้ไม่จำกัด พิมพ์คำตอบอย่างที่เขียนด้วยมือ จะใส่หน่วยหรือไม่ก็ได้ "
    "ถ้าตอบผิด ระบบจะบอกว่าพลาดตรงไหน ความก้าวหน้าของคุณเก็บไว้ในเบราว์เซอร์นี้\n\n"
    "เนื้อหาอยู่ใน[บทที่ {number} {title}]({link})",
}
SHOW = """async (items) => {
  for (const [title, panels] of items) {
    const figure = new Figure({ name: "", words: {}, plotly: Promise.resolve(Plotly) });
    document.body.append(h("div", { style: "width:min(32em,100%);float:left" }, h("h4", {}, title), figure.el));
    figure.show(panels);
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    figure.beforePrint();
  }
}"""


def pins_file(chapter: int) -> Path:
    return ROOT / "tests" / "practice" / "pins" / f"{chapter:02}.json"


def series(question, count: int = 60) -> list[tuple[int, str, str]]:
    """The variants that are pinned: under the first release's codes, or else under the first that offers it."""
    offered = list(codes.covering(question.needs))
    settings = list(product([code for code in FIRST_CODES if code in offered] or offered[:1], UNITS))
    return [(number, *settings[(number - 1) % len(settings)]) for number in range(1, count + 1)]


def later_series(question) -> dict[str, list[tuple[int, str, str]]]:
    """A few variants under each other code, by the name of their pin."""
    others = codes.covering(question.needs).keys() - {code for _number, code, _units in series(question, 6)}
    return {
        f"{question.chapter}/{question.id}/{code}": [(number, code, UNITS[number % 3]) for number in range(1, 7)]
        for code in sorted(others)
    }


def fingerprint(variant) -> str:
    """What was drawn, and the inputs that the question set."""
    values = {name: v if isinstance(v, str) else f"{v:.7g}" for name, v in variant.problem.case.offered.items()}
    return hashlib.sha256(json.dumps([variant.drawn, values], sort_keys=True).encode()).hexdigest()[:4]


def chosen(chapter: str, args: tuple[str, ...]):
    options = {"number": "1", "code": "eit", "units": "kgf", "lang": "en", "width": "1150"}
    options |= dict(arg.split("=") for arg in args if "=" in arg)
    ids = [arg for arg in args if "=" not in arg]
    questions = [q for q in chapters.under(chapter, options["code"]) if q.id in ids or not ids]
    dealt = [(q, q.deal(int(options["number"]), options["code"], options["units"])) for q in questions]
    return dealt, Reader(options["lang"], options["units"]), options


def text(chapter: str, *args: str) -> None:
    dealt, reader, _options = chosen(chapter, args)
    for question, problem in dealt:
        start = time.process_time()
        draws = sum(question.variant(*each).draws for each in series(question, 24)) / 24
        print(f"\n== {question.id}: {draws:.1f} draws, {(time.process_time() - start) / 0.024:.1f} ms a variant")
        print(reader.text(problem.text), "; ".join(reader.text(value) for _label, value in problem.data()), sep="\n")
        for part in problem.parts:
            print(f"- {reader.text(part.prompt)}: {reader.text(part.exact)}")
            for value, why in part.possible if isinstance(part, Value) else []:
                print(f"    ✗ {reader.text(part.answer._replace(value=value))}: {reader.text(why)}")
            for id, option in part.options.items() if isinstance(part, Pick) else []:
                print(f"    {id}:", re.sub("<.*?>", "", wording.line(option, reader).replace("</span><span>", " / ")))
            for said in part.mark(part.key(reader.units), reader.units).says:
                print(f"    ✓ {reader.text(said)}")


def shot(chapter: str, folder: str, *args: str) -> None:
    from tools.browser import chromium

    dealt, reader, options = chosen(chapter, args)
    items = [[question.id, wording.statement(problem, reader)["panels"]] for question, problem in dealt]
    with chromium() as browser:
        page = browser.new_page(viewport={"width": int(options["width"]), "height": 600})
        page.set_content("<!doctype html><body style='font:15px sans-serif'>")
        page.add_style_tag(content=assets.style("figure.css") + "div{break-inside:avoid}body>div{min-height:24em}")
        page.add_script_tag(path=plotly_js())
        page.add_script_tag(content=assets.script("figure.js"))
        page.evaluate(f"(text) => ({SHOW})(JSON.parse(text))", json.dumps(items))
        page.screenshot(path=(path := Path(folder) / f"questions-{chapter}.png"), full_page=True)
    print(path)


def pin(chapter: str, *again: str) -> None:
    path = pins_file(chapters.find(chapter))
    pins = json.loads(path.read_text()) if path.exists() else {}
    for question in chapters.questions(chapter):
        if question.id not in pins or question.id in again:
            pins[question.id] = " ".join(fingerprint(question.variant(*each)) for each in series(question))
    path.write_text(json.dumps(pins, indent=1) + "\n")


def later(*asked: str) -> None:
    pins = json.loads(LATER_PINS.read_text()) if LATER_PINS.exists() else {}
    for question in (question for chapter in asked for question in chapters.questions(chapter)):
        for name, variants in later_series(question).items():
            pins.setdefault(name, " ".join(fingerprint(question.variant(*each)) for each in variants))
    LATER_PINS.write_text(json.dumps(pins, indent=1, sort_keys=True) + "\n")


def notebooks(chapter: str) -> None:
    number = chapters.find(chapter)
    for page in contents.installed().pages:
        if page.exercises and page.chapter.number == number:
            reader, lesson = Reader(page.lang), page.companion
            link = page.link_to(lesson)
            words = INTRODUCTION[page.lang].format(number=number, title=reader.text(lesson.title), link=link)
            cells = [
                nbformat.v4.new_markdown_cell(f"# {reader.text(page.title)}\n\n{words}"),
                nbformat.v4.new_code_cell(f'import rcteach\n\nlang = "{page.lang}"'),
                nbformat.v4.new_code_cell(f"rcteach.exercises({number}, lang=lang)"),
            ]
            store(nbformat.v4.new_notebook(cells=cells), str(page.path))


if __name__ == "__main__":
    os.environ["RCTEACH_STRICT"] = "1"
    commands = {command.__name__: command for command in (text, shot, pin, later, notebooks)}
    commands[sys.argv[1]](*sys.argv[2:]) if len(sys.argv) > 2 and sys.argv[1] in commands else sys.exit(__doc__)
