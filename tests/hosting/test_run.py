"""run.py with a stand-in for uv. `python -m tools.installs` tries the real one."""

import sys

import pytest

import run
from tests.mechanics import oracle


class Machine:
    """Records each command, and fails those that hold a word which is lacking."""

    def __init__(self):
        self.commands, self.lacking = [], set()

    def succeeds(self, *command, quietly=False):
        self.commands.append(list(map(str, command)))
        if "venv" in command:
            run.PYTHON.touch()
        if "ci" in command:
            (run.ROOT / "node_modules").mkdir(exist_ok=True)
        return self.lacking.isdisjoint(command)

    def hand_over(self, *command):
        return 0 if self.succeeds(*command) else 1

    def installs(self):
        return [command for command in self.commands if "install" in command]


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine()
    for name in ("pyproject.toml", "requirements.lock", "package-lock.json"):
        (tmp_path / name).write_text("first")
    ours = {"ROOT": tmp_path, "VENV": tmp_path, "PYTHON": tmp_path / "python", "find_uv": lambda: "uv"}
    for name, value in (ours | {"succeeds": machine.succeeds, "hand_over": machine.hand_over}).items():
        monkeypatch.setattr(run, name, value)
    monkeypatch.setattr(run.os, "environ", {"PATH": ""})
    monkeypatch.setattr(run.shutil, "which", lambda name: None if name in machine.lacking else name)
    monkeypatch.setattr(sys, "argv", ["run.py"])
    monkeypatch.chdir(tmp_path)
    return machine


def test_serving_installs_the_course_alone_and_only_when_the_lock_changes(machine, tmp_path):
    assert run.main(["serve", "--host"]) == run.main(["serve", "--host"]) == 0
    (install,) = machine.installs()
    assert "requirements.lock" in install and not {"--group", *run.ORACLES} & set(install)
    assert machine.commands[-1][-3:] == ["rcteach", "serve", "--host"]
    (tmp_path / "requirements.lock").write_text("second")
    run.main(["serve"])
    assert len(machine.installs()) == 2


def test_the_tests_run_without_an_oracle_and_say_so(machine, capsys):
    machine.lacking = {"concreteproperties"}
    assert run.main(["test", "-k", "shear"]) == 0
    assert "pytest" in machine.commands[-1] and machine.commands[-1][-2:] == ["-k", "shear"]
    said = capsys.readouterr().err
    assert "concreteproperties cannot be installed" in said and "structuralcodes" not in said


def test_a_test_that_needs_a_missing_oracle_is_skipped(monkeypatch):
    monkeypatch.setitem(sys.modules, "concreteproperties", None)
    with pytest.raises(pytest.skip.Exception, match="concreteproperties"):
        oracle.peer(shape=None, bars=[], law=None, steel=None, centre=(0, 0))


def test_a_failed_check_stops_the_tests(machine):
    machine.lacking = {"mypy"}
    assert run.main(["test"]) == 1
    assert "mypy" in machine.commands[-1]


def test_eslint_is_installed_once_for_each_lock_and_its_findings_stop_the_tests(machine, tmp_path):
    assert run.main(["test"]) == run.main(["test"]) == 0
    (tmp_path / "package-lock.json").write_text("second")
    machine.lacking = {"--max-warnings"}
    assert run.main(["test"]) == 1 and machine.commands[-1][1].endswith("eslint.js")
    assert sum(command[:2] == ["npm", "ci"] for command in machine.commands) == 2


@pytest.mark.parametrize(
    ("lacking", "why"), [("node", "needs Node.js"), ("npm", "with npm"), ("--eval", "or later"), ("ci", "not install")]
)
def test_without_eslint_the_tests_run_and_say_why_but_ci_fails(machine, capsys, lacking, why):
    machine.lacking = {lacking}
    assert run.main(["test"]) == 0 and "pytest" in machine.commands[-1]
    assert why in capsys.readouterr().err
    run.os.environ["CI"] = "true"
    assert run.main(["test"]) == 1


def test_a_machine_without_the_locked_wheels_takes_the_nearest_but_ci_does_not(machine, capsys):
    machine.lacking = {"requirements.lock"}
    run.os.environ["CI"] = "true"
    with pytest.raises(SystemExit):
        run.main(["serve"])
    del run.os.environ["CI"]
    assert run.main(["serve"]) == 0
    assert "requirements.lock" not in machine.installs()[-1] and "nearest" in capsys.readouterr().err


def test_a_failed_install_is_said_in_the_readers_language_and_tried_again(machine):
    machine.lacking = {"install"}
    sys.argv += ["serve", "--lang=th"]
    with pytest.raises(SystemExit, match="ติดตั้งไม่สำเร็จ"):
        run.main(sys.argv[1:])
    machine.lacking, machine.commands = set(), []
    assert run.main(["serve"]) == 0 and len(machine.installs()) == 1
