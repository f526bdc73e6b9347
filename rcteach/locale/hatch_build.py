"""Hatch's build hook, which puts each language into the wheel compiled."""

from __future__ import annotations

import runpy
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileCatalogs(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = TemporaryDirectory()
        if version == "editable":  # compiled on first use instead
            return
        package = Path(self.root, "rcteach")
        catalogs = runpy.run_path(str(package / "core" / "catalogs.py"))
        for folder in sorted((package / "locale").iterdir()):
            if folder.is_dir() and catalogs["sources"](folder):
                file = Path(self.scratch.name, f"{folder.name}.mo")
                file.write_bytes(catalogs["compiled"](folder))
                target = (folder / catalogs["COMPILED"]).relative_to(self.root)
                build_data["force_include"][str(file)] = target.as_posix()

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
