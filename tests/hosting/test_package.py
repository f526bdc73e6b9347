"""What is installed carries the course, and the environment files tell the truth."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement

from rcteach import contents
from tools.serving import server
from tools.visitor import WIDGET_VIEW, Visitor

ROOT = Path(__file__).parents[2]


def run(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def test_environment_yml_is_true_to_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    python, *packages, pip, ours = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert (python, pip, ours) == ("python" + project["requires-python"], "pip", {"pip": ["-e ."]})
    assert sorted([*packages, pip]) == sorted(project["dependencies"])


def test_the_bounds_shut_out_versions_that_do_not_work():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    allowed = {need.name: need.specifier for need in map(Requirement, project["dependencies"])}
    assert "0.6" not in allowed["voila"] and "0.12" not in allowed["anywidget"] and "0.24.3" not in allowed["pint"]


def test_the_lock_holds_exact_versions_and_no_address():
    for line in (ROOT / "requirements.lock").read_text().splitlines():
        assert [bound.operator for bound in Requirement(line).specifier] == ["=="], line


def test_the_linters_lock_holds_the_pinned_versions_and_no_registry():
    pinned = json.loads((ROOT / "package.json").read_text())["devDependencies"]
    locked = json.loads((ROOT / "package-lock.json").read_text())["packages"]
    assert {name: locked[f"node_modules/{name}"]["version"] for name in pinned} == pinned
    assert all("integrity" in package and "resolved" not in package for name, package in locked.items() if name)


def test_only_the_first_releases_scripts_are_spared_the_linter():
    spared = re.findall(r'"(rcteach/.+?)"', (ROOT / "eslint.config.mjs").read_text())
    assert len(spared) <= 27 and all((ROOT / name).is_file() for name in spared)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as a repository of its own, so that what is tested is what stands here now."""
    copy = tmp_path_factory.mktemp("repository")
    for name in ("rcteach", "notebooks", "exercises"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "course.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    git = ("git", "-C", copy, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false")
    for step in (("init", "-q"), ("add", "."), ("commit", "-qm", "Test")):
        run(*git, *step)
    return copy


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_install_serves_the_course_from_any_folder(way, repository, tmp_path):
    source, site = f"git+{repository.as_uri()}", tmp_path / "site"
    if way == "wheel":
        run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=repository)
        (source,) = tmp_path.glob("*.whl")
    offline = ("--no-deps", "--no-index", "--no-build-isolation", "--no-compile", "--disable-pip-version-check")
    run(sys.executable, "-m", "pip", "install", *offline, "--target", site, source)

    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    found = run(sys.executable, "-c", "from rcteach import contents; print(contents.installed().folder)", **elsewhere)
    assert Path(found.strip()) == site / "rcteach" / "course"
    run(site / "bin" / "rcteach", "lab", "mine", "--copy-only", **elsewhere)
    assert (tmp_path / "mine" / "course.toml").read_bytes() == (ROOT / "course.toml").read_bytes()
    assert [page.file for page in contents.load(tmp_path / "mine").pages if not page.exists] == []
    with server(**elsewhere) as started:
        shown = Visitor().open(started.url + "th/flexure").outputs()
    assert any(WIDGET_VIEW in output.get("data", {}) for output in shown)
    assert not any("failed" in output for output in shown)
