"""The pages of the course: their order, titles, addresses and notebooks."""

from __future__ import annotations

import posixpath
from dataclasses import dataclass, replace
from pathlib import Path

from rcteach.core.text import LANGUAGES, Msg, _

TITLE = _("Reinforced concrete")
FOLDERS = ("notebooks", "exercises")
CHAPTERS = {
    "00_start": _("Contents"),
    "01_materials": _("Materials"),
    "02_flexure": _("Flexure"),
    "03_stress_blocks": _("Stress blocks"),
    "04_ductility": _("Ductility"),
    "05_shear": _("Shear"),
    "06_strut_and_tie": _("Strut-and-tie models"),
    "07_bond": _("Bond and anchorage"),
    "08_bar_cutoff": _("Bar cut-off"),
    "09_short_columns": _("Short columns"),
    "10_slender_columns": _("Slender columns"),
    "11_serviceability": _("Serviceability"),
}


def root() -> Path:
    """The folder that holds notebooks/ and exercises/, in a wheel or in a checkout."""
    package = Path(__file__).parent.parent
    return package / "course" if (package / "course").is_dir() else package.parent


@dataclass(frozen=True)
class Page:
    name: str = "00_start"
    lang: str = "en"
    exercises: bool = False

    @property
    def number(self) -> int:
        return int(self.name[:2])

    @property
    def title(self) -> Msg:
        return _("Exercises: {chapter}", chapter=CHAPTERS[self.name]) if self.exercises else CHAPTERS[self.name]

    @property
    def file(self) -> str:
        """The notebook, relative to the root."""
        return f"{FOLDERS[self.exercises]}/{self._language_folder}{self.name}.ipynb"

    @property
    def route(self) -> str:
        """The address under the server's: "", "flexure", "th/exercises/strut-and-tie". Links keep it for ever."""
        slug = self.name[3:].replace("_", "-") if self.number else ""
        return self._language_folder + ("exercises/" if self.exercises else "") + slug

    @property
    def _language_folder(self) -> str:
        return "" if self.lang == "en" else f"{self.lang}/"

    @property
    def contents(self) -> Page:
        return Page(lang=self.lang)

    @property
    def translation(self) -> Page:
        return replace(self, lang="th" if self.lang == "en" else "en")

    @property
    def companion(self) -> Page | None:
        """A chapter's exercises, or the exercises' chapter."""
        return replace(self, exercises=not self.exercises) if self.number else None

    def neighbour(self, step: int) -> Page | None:
        """The previous (−1) or the next (+1) page of the same kind."""
        number = self.number + step
        return replace(self, name=list(CHAPTERS)[number]) if self.exercises <= number < len(CHAPTERS) else None

    def linked(self, path: str) -> Page | None:
        """The page that a relative link in this notebook leads to."""
        return BY_FILE.get(posixpath.normpath(posixpath.join(posixpath.dirname(self.file), path)))


PAGES = tuple(
    Page(name, lang, exercises)
    for lang in LANGUAGES
    for exercises in (False, True)
    for name in list(CHAPTERS)[exercises:]
)
BY_FILE = {page.file: page for page in PAGES}
BY_ROUTE = {page.route: page for page in PAGES}
