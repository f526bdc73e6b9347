"""The figures in the lessons' prose, in a module for each chapter.

A figure is a function marked `@figure`, which returns a `Diagram` or a `Graph`. `python -m tools.figures write` saves
it beside each language's lesson, as figures/NN-its-name.svg.
"""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Callable

from rcteach.core.text import Reader
from rcteach.drawing.svg import picture
from rcteach.figures.kit import Diagram, Graph

__all__ = ["Diagram", "Graph", "every", "figure", "svg"]

Draw = Callable[[], Diagram | Graph]
_FIGURES: dict[str, Draw] = {}


def figure(draw: Draw) -> Draw:
    chapter = draw.__module__.split(".")[2][1:3]
    _FIGURES[f"{chapter}-{draw.__name__.replace('_', '-')}"] = draw
    return draw


def every() -> dict[str, Draw]:
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        importlib.import_module(module.name)
    return dict(sorted(_FIGURES.items()))


def svg(draw: Draw, lang: str) -> str:
    panel = draw()
    return picture([panel.render(Reader(lang))], panel.width, titled=False) + "\n"
