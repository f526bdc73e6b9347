"""`rcteach lab`: a copy of the notebooks to edit, opened in JupyterLab."""

from __future__ import annotations

import argparse
import os
import shutil
import sys
from pathlib import Path
from urllib.parse import quote

from rcteach import contents
from rcteach.cli.serve import has_desktop
from rcteach.contents import manifest
from rcteach.core.text import InputError, Reader, _, quoted

HELP = _("Copy the notebooks to a folder, and open them in JupyterLab. Nothing is ever overwritten.")
JUPYTER_PORT = 8888


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    add(
        "folder",
        nargs="?",
        default="rcteach-course",
        metavar="FOLDER",
        help=say(_("where the copy goes (default: rcteach-course)")),
    )
    add("--port", type=int, metavar="N", help=say(_("JupyterLab's port")))
    add("--no-browser", action="store_true", help=say(_("do not open a browser")))
    add("--copy-only", action="store_true", help=say(_("make the copy without starting JupyterLab")))


def copy_course(course: contents.Course, target: Path) -> tuple[int, int]:
    """Copy the files that the target lacks. Returns how many were copied, and how many were there already."""
    source, folders = course.folder, sorted({Path(page.file).parts[0] for page in course.pages})
    names = [Path(manifest.NAME)]
    names += [path.relative_to(source) for folder in folders for path in sorted((source / folder).rglob("*"))]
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
        copied, kept = copy_course(contents.installed(), folder)
    except OSError as error:
        why = str(error.strerror)
        raise InputError(
            _("Cannot copy the course to {folder} ({why}).", folder=quoted(args.folder), why=why)
        ) from None
    done = _("{folder}: {copied} files copied, {kept} kept as they were.", folder=str(folder), copied=copied, kept=kept)
    print(reader.text(done), flush=True)
    if args.copy_only:
        return 0

    try:
        course = contents.load(folder)
    except InputError as error:  # JupyterLab is where the manifest can be mended
        print(reader.text(error.message), file=sys.stderr)
        course = contents.installed()
    start = course.page(lang=reader.lang)
    os.environ[contents.FOLDER_VARIABLE] = str(folder)

    from jupyterlab.labapp import LabApp

    from rcteach.hosts.server.ports import instead_of_reserved

    flags = [
        f"--ServerApp.root_dir={folder}",
        f"--LabApp.default_url=/lab/tree/{quote(start.file)}",
        "--ServerApp.allow_root=True",
        "--LabApp.news_url=None",  # these three would each ask the internet
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    if args.no_browser or not has_desktop():
        flags.append("--no-browser")
    # JupyterLab looks for a free port itself, but not far enough to leave a range that Windows has reserved.
    port = instead_of_reserved(JUPYTER_PORT if args.port is None else args.port) or args.port
    if port is not None:
        flags.append(f"--port={port}")
    LabApp.launch_instance(flags)
    return 0
