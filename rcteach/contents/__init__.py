"""Which course is meant: the installed one, or somebody's own copy. Its manifest, course.toml, lists its chapters."""

from __future__ import annotations

import os
from dataclasses import replace
from functools import cache
from pathlib import Path

from rcteach.contents import manifest
from rcteach.contents.course import Chapter, Course, Page, Reference
from rcteach.core.text import InputError, _, quoted

__all__ = ["FOLDER_VARIABLE", "Chapter", "Course", "Page", "Reference", "inherited", "installed", "load"]

FOLDER_VARIABLE = "RCTEACH_COURSE"  # by which `rcteach serve` and `rcteach lab` name their course to their kernels


@cache
def installed() -> Course:
    """In a wheel or in a checkout."""
    package = Path(__file__).parent.parent
    return manifest.read(package / "course" if (package / "course").is_dir() else package.parent)


def load(folder: str | Path | None) -> Course:
    """The course in a folder, or with none the installed one."""
    if not folder:
        return installed()
    path = Path(os.path.expanduser(folder)).absolute()
    if path == installed().folder:
        return installed()
    if os.path.lexists(path / manifest.NAME):
        course = manifest.read(path)
        manifest.check_copy(course, installed())
    else:
        course = _without_manifest(path)
    if not any(page.exists for page in course.pages):
        raise InputError(_("{folder} holds no course. Make a copy with rcteach lab.", folder=quoted(path.name)))
    return course


def _without_manifest(folder: Path) -> Course:
    """The first release copied notebooks alone. They stand for the installed chapters whose file names they have."""
    course = replace(installed(), folder=folder)
    present = {page.chapter.number for page in course.pages if page.chapter and page.exists}
    return replace(course, chapters=tuple(chapter for chapter in course.chapters if chapter.number in present))


def inherited() -> Course:
    """The course of the command that started this kernel, or else the one that holds the notebook.

    A manifest that has been spoilt stops no lab.
    """
    try:
        near = (folder for folder in (Path.cwd(), *Path.cwd().parents[:2]) if (folder / manifest.NAME).is_file())
        return load(os.environ.get(FOLDER_VARIABLE) or next(near, None))
    except (InputError, OSError):
        return installed()
