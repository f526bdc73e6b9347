"""Write notebooks as Markdown, and keep their stored output true.

python tools/notebooks.py text NOTEBOOK > PAGE.md     a notebook as Markdown, with ```python fences for its code
python tools/notebooks.py build PAGE.md NOTEBOOK      the other way
python tools/notebooks.py refresh NOTEBOOK…           store the worked examples' output and the labs' stills again
python tools/notebooks.py contents                    write the contents pages' lists of chapters from course.toml

Only the cells that begin with `# NBVAL_CHECK_OUTPUT` keep their output. A lab keeps a still, for viewers that run
nothing. Widget state is never stored.
"""

from __future__ import annotations

import sys
from pathlib import Path

import jupytext
import nbformat
from nbformat.v4 import new_output

from rcteach import contents
from rcteach.contents.listing import listed
from rcteach.core.record.report import Report
from rcteach.core.text import LANGUAGES
from rcteach.drawing.svg import picture
from rcteach.hosts import cells
from rcteach.hosts.prose import STILL
from rcteach.hosts.widgets.lab import LabWidget

CHECKED = "# NBVAL_CHECK_OUTPUT"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def run(notebook: nbformat.NotebookNode) -> None:
    notebook.metadata, notebook.nbformat_minor = nbformat.from_dict(METADATA), 5
    names: dict[str, object] = {}
    count = 0
    for index, cell in enumerate(notebook.cells):
        cell.id, cell.metadata = f"cell-{index}", nbformat.from_dict({})
        cell.source = cell.source.strip("\n")
        if cell.cell_type == "code":
            value, printed = cells.run(cell.source, names)
            count += 1
            checked = cell.source.startswith(CHECKED)
            cell.outputs = [new_output("stream", name="stdout", text=printed)] if checked and printed else []
            if checked and isinstance(value, Report):
                cell.outputs.append(new_output("execute_result", value._repr_mimebundle_(), execution_count=count))
            if isinstance(value, LabWidget):
                cell.outputs.append(
                    new_output(
                        "display_data", {STILL: picture(value._desk.first["panels"], 860), "text/plain": repr(value)}
                    )
                )
            cell.execution_count = count if checked or cell.outputs else None  # nbval refuses output without one


def store(notebook: nbformat.NotebookNode, path: str) -> None:
    run(notebook)
    Path(path).parent.mkdir(exist_ok=True)
    nbformat.write(notebook, path)


def main(command: str = "", *paths: str) -> None:
    if command == "text":
        notebook = nbformat.read(paths[0], as_version=4)
        notebook.metadata = nbformat.from_dict({**METADATA, "jupytext": {"notebook_metadata_filter": "-all"}})
        print(jupytext.writes(notebook, "md"))
    elif command == "build":
        store(jupytext.read(paths[0], fmt={"extension": ".md", "split_at_heading": True}), paths[1])
    elif command == "refresh":
        for path in paths:
            store(nbformat.read(path, as_version=4), path)
    elif command == "contents":
        for lang in LANGUAGES:
            page = contents.installed().page(lang=lang)
            notebook = nbformat.read(page.path, as_version=4)
            for cell in notebook.cells:
                cell.source = listed(cell.source, page)
            store(notebook, str(page.path))
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(*sys.argv[1:])
