"""Hosts for a site, all on loopback, and a lecturer's course to build one from."""

import threading
from contextlib import contextmanager
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from rcteach import contents, labs
from rcteach.cli.lab import copy_course
from rcteach.hosts.site.preview import Handler, Preview

OWN_LAB = (Path(__file__).parents[1] / "hosting/stored/own-lab-1.txt").read_text(encoding="utf-8")
OWN_CHAPTERS = """
[[chapter]]
number = 90
address = "mine"
title.en = "Mine"
lesson.en = "notebooks/mine.ipynb"
exercises.en = "notebooks/asked.ipynb"
questions = "my_questions.py"

[[chapter]]
number = 91
address = "every-lab"
title.en = "Every lab"
lesson.en = "notebooks/every.ipynb"
lesson.th = "notebooks/th/every.ipynb"
"""
OWN_QUESTION = """from rcteach.authoring import Problem, _, ask, question

@question("steel", "calculation", _("The steel"), needs=["flexure"])
def steel(r):
    x = r.solve("beam-section", b=300, d=440, rho=0.012)
    return Problem(_("How much steel?"), x, ["b", "d", "rho"], list, [ask(x, "As", _("Multiply."))])
"""
PROMPTS = """# Mine

<!-- predict stronger -->

**Predict.** You double the concrete's strength. How much stronger is the beam?

- A. Twice as strong
- B. Hardly at all

[Try it](#lab=beam-section&rho=0.012&fc=280&then&fc=560)

<details><summary>Answer</summary>

**B.** The steel sets the tension.

</details>

**Predict, then try.** Make it wider.

<details><summary>Answer</summary>

It is stronger.

</details>

See also [bond](07_bond.ipynb) and [flexure](02_flexure.ipynb).
"""


def lecturers_course(folder):
    """A copy with two more chapters: one of the lecturer's own cells, and one that shows every lab."""
    copy_course(contents.installed(), folder)
    with (folder / "course.toml").open("a", encoding="utf-8") as manifest:
        manifest.write(OWN_CHAPTERS)
    notebooks = folder / "notebooks"
    (notebooks / "my_sizes.py").write_text("def width():\n    return open('width.txt').read()\n")
    (notebooks / "width.txt").write_text("30 cm")
    (notebooks / "marks.csv").write_text("private")
    stored = new_output("display_data", {"text/html": "<b>Stored picture</b>", "text/plain": "picture"})
    mine = [
        new_markdown_cell(PROMPTS),
        new_code_cell("import ipywidgets, rcteach\nfrom my_sizes import width"),
        new_code_cell("rcteach.show('beam-section', b=width())"),
        new_code_cell(OWN_LAB),
        new_code_cell("print(len(open('marks.csv').read()), 'marks')"),
        new_code_cell("ipywidgets.interact(lambda x: x, x=1)", outputs=[stored]),
        new_code_cell("ipywidgets.IntSlider()"),
    ]
    every = [new_code_cell(f"import rcteach\nrcteach.show({name!r})") for name in labs.installed_names()]
    (folder / "my_questions.py").write_text(OWN_QUESTION)
    asked = [new_code_cell("import rcteach\nrcteach.exercises(90)")]
    for name, cells in {"mine": mine, "asked": asked, "every": every, "th/every": []}.items():
        nbformat.write(new_notebook(cells=[new_markdown_cell("# A lesson"), *cells]), notebooks / f"{name}.ipynb")
    return folder


class Host:
    """A plain file server that can be stopped and started again. It gives a script's type only to .js.

    A file in `spoilt` is cut short that many times, and one in `withheld` waits for `release`.
    """

    def __init__(self, folder):
        self.folder, self.port, self.server = folder, 0, None
        self.spoilt, self.withheld, self.release, self.asked = {}, set(), threading.Event(), []

    def start(self):
        host = self

        class Careless(Handler):
            extensions_map = {**Handler.extensions_map, ".mjs": "text/plain", ".wasm": "text/plain"}

            def do_GET(self):
                name = self.path.rpartition("/")[2]
                host.asked.append(self.path)
                if name in host.withheld:
                    host.release.wait(300)
                if not host.spoilt.get(name):
                    return super().do_GET()
                host.spoilt[name] -= 1
                whole = Path(self.translate_path(self.path)).read_bytes()
                self.send_response(200)
                self.send_header("Cache-Control", "max-age=3600")
                super(Handler, self).end_headers()
                self.wfile.write(whole[: len(whole) // 2])

        self.server = Preview(self.folder, self.port, Careless)
        self.port, self.url = self.server.server_port, self.server.url
        threading.Thread(target=self.server.serve_forever, daemon=True).start()

    def stop(self):
        self.release.set()
        self.server.shutdown()
        self.server.server_close()


@contextmanager
def hosted(folder):
    host = Host(folder)
    host.start()
    try:
        yield host
    finally:
        host.stop()
