"""Checks that the README's commands install wherever they should: `python -m tools.installs`. Needs the internet."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path

import run
from tools.serving import running
from tools.visitor import WIDGET_VIEW, Visitor

PYTHONS = ("3.11", "3.12", "3.13", "3.14")
PLATFORMS = ("x86_64-manylinux_2_28", "aarch64-manylinux_2_28", "aarch64-apple-darwin", "x86_64-pc-windows-msvc")
UNLOCKED = ("x86_64-apple-darwin",)  # some locked versions have no wheel here, so run.py takes the nearest that have


def resolution_fault(python: str, platform: str) -> str | None:
    """Why the course and its tests cannot be installed there from wheels alone, if they cannot."""
    command = [run.uv(), "pip", "compile", "--quiet", "--no-header", "--no-annotate", "pyproject.toml"]
    command += ["--group", "dev", "--python-version", python, "--python-platform", platform, *run.WHEELS]
    if platform not in UNLOCKED:
        command += run.LOCKED
    for source in (["--offline"], []):  # what uv has cached spares some hundred requests
        done = subprocess.run(command + source, cwd=run.ROOT, capture_output=True, encoding="utf-8")
        if done.returncode == 0:
            break
    else:
        return f"Python {python} on {platform}: {done.stderr}"
    loose = set(done.stdout.split()) - set((run.ROOT / "requirements.lock").read_text().split())
    if loose and platform not in UNLOCKED:
        return f"Python {python} on {platform}: requirements.lock lacks {', '.join(sorted(loose))}"
    return None


def serve_a_fresh_clone() -> None:
    """Of the last commit, by the first command in its README."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        clone = Path(scratch, "a fresh clone")
        subprocess.run(["git", "-c", "advice.detachedHead=false", "clone", "--quiet", run.ROOT, clone], check=True)
        readme = (clone / "README.md").read_text(encoding="utf-8")
        words = re.findall(r"^```sh\npython ([^#\n]+)", readme, re.M)[0].split()
        env = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
        env["PATH"] = os.pathsep.join([*os.get_exec_path(), str(Path(run.uv()).parent)])
        command = [sys.executable, "-S", *words, "--port", "0", "--no-browser"]  # -S: the standard library alone
        with running(command, cwd=clone, env=env, stdout=subprocess.PIPE) as process:
            assert process.stdout
            url = re.search(r"http://\S+", process.stdout.readline())
            assert url, "the fresh clone did not start"
            shown = Visitor().open(url[0] + "flexure").outputs() or []
        assert any(WIDGET_VIEW in output.get("data", {}) for output in shown), "the page shows no lab"
        assert not any("failed" in output for output in shown), "a cell of the page failed"
        assert not shutil.which("pytest", path=clone / run.SCRIPTS.relative_to(run.ROOT)), "the tests were installed"


def main() -> None:
    machines = list(product(PYTHONS, PLATFORMS + UNLOCKED))
    with ThreadPoolExecutor(4) as pool:
        faults = [fault for fault in pool.map(lambda machine: resolution_fault(*machine), machines) if fault]
    if faults:
        sys.exit("\n".join(faults))
    serve_a_fresh_clone()
    print(f"The install resolves for {len(machines)} kinds of machine, and a fresh clone serves the course.")


if __name__ == "__main__":
    main()
