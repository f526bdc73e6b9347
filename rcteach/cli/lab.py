"""`rcteach lab`: a copy of the notebooks to edit, opened in JupyterLab."""

from __future__ import annotations

import argparse
import os
import shutil
from pathlib import Path

from rcteach.cli.serve import has_desktop
from rcteach.contents import course
from rcteach.core.text import InputError, Reader, _, quoted

HELP = _("Copy the notebooks to a folder, and open them in JupyterLab. Nothing is ever overwritten.")
JUPYTER_PORT = 8888


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    add("folder", nargs="?", default="rcteach-course", metavar="FOLDER",
        help=say(_("where the copy goes (default: rcteach-course)")))  # fmt: skip
    add("--port", type=int, metavar="N", help=say(_("JupyterLab's port")))
    add("--no-browser", action="store_true", help=say(_("do not open a browser")))
    add("--copy-only", action="store_true", help=say(_("make the copy without starting JupyterLab")))


def copy_course(source: Path, target: Path) -> tuple[int, int]:
    """Copy the files that the target lacks. Returns how many were copied, and how many were there already."""
    names = [path.relative_to(source) for folder in course.FOLDERS for path in sorted((source / folder).rglob("*"))]
    files = [name for name in names if (source / name).is_file() and not any(p[0] in "._" for p in name.parts)]
    missing = [name for name in files if not os.path.lexists(target / name)]
    for name in missing:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source / name, target / name)
    return len(missing), len(files) - len(missing)


def run(args: argparse.Namespace, reader: Reader) -> int:
    if args.port is not None and not 0 <= args.port <= 65535:
        raise InputError(_("--port must be from 0 to 65535."))
    folder = Path(os.path.expanduser(args.folder)).absolute()
    try:
        copied, kept = copy_course(course.root(), folder)
    except OSError as error:
        why = str(error.strerror)
        raise InputError(
            _("Cannot copy the course to {folder} ({why}).", folder=quoted(args.folder), why=why)
        ) from None
    done = _("{folder}: {copied} files copied, {kept} kept as they were.", folder=str(folder), copied=copied, kept=kept)
    print(reader.text(done), flush=True)
    if args.copy_only:
        return 0

    from jupyterlab.labapp import LabApp

    from rcteach.hosts.server.ports import instead_of_reserved

    flags = [
        f"--ServerApp.root_dir={folder}",
        f"--LabApp.default_url=/lab/tree/{course.Page(lang=reader.lang).file}",
        "--ServerApp.allow_root=True",
        "--LabApp.news_url=None",  # these three would each ask the internet
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    flags += ["--no-browser"] if args.no_browser or not has_desktop() else []
    # JupyterLab looks for a free port itself, but not far enough to leave a range that Windows has reserved.
    port = instead_of_reserved(JUPYTER_PORT if args.port is None else args.port) or args.port
    flags += [] if port is None else [f"--port={port}"]
    LabApp.launch_instance(flags)
    return 0
