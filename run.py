"""Sets up .venv, then runs `python run.py test` (every check) or any rcteach command, such as `python run.py serve`.

It needs only the standard library, and starts under an older Python too, for which uv finds a newer one.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
WINDOWS = os.name == "nt"
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if WINDOWS else "bin")
PYTHON = SCRIPTS / ("python.exe" if WINDOWS else "python")
OWN_UV = [ROOT / ".uv" / "bin", ROOT / ".uv" / "Scripts"]

LOCKED = ["--constraint", "requirements.lock"]
WHEELS = ["--only-binary", ":all:", "--no-binary", "rcteach"]  # so that nobody needs a compiler
COURSE = ["--editable", "."]
TESTS = [*COURSE, "--group", "dev"]
ORACLES = ("concreteproperties", "structuralcodes", "scikit-fem", "pycba")
OLDEST_NODE = "18.18"

WORDS = {
    "installing": (
        "Installing into .venv. This is done once, and needs the internet.",
        "กำลังติดตั้งลงใน .venv ขั้นตอนนี้ทำครั้งเดียวและต้องใช้อินเทอร์เน็ต",
    ),
    "unlocked": (
        "The locked versions cannot all be had on this machine, so the nearest that can are tried.",
        "ติดตั้งแพ็กเกจรุ่นที่กำหนดไว้บนเครื่องนี้ได้ไม่ครบ จึงลองใช้รุ่นใกล้เคียงที่ติดตั้งได้",
    ),
    "oracle": (
        "{name} cannot be installed on this machine, so whatever compares with it is skipped.",
        "ติดตั้ง {name} บนเครื่องนี้ไม่ได้ จึงข้ามการเปรียบเทียบกับโปรแกรมนี้",
    ),
    "no node": (
        "The scripts are not linted, since ESLint needs Node.js {version} or later, with npm.",
        "ข้ามการตรวจสคริปต์ เพราะ ESLint ต้องใช้ Node.js {version} ขึ้นไปพร้อม npm",
    ),
    "no eslint": (
        "The scripts are not linted, since npm could not install ESLint.",
        "ข้ามการตรวจสคริปต์ เพราะ npm ติดตั้ง ESLint ไม่ได้",
    ),
    "no uv": (
        "pip could not fetch the installer, uv. Check the internet connection, or install pip or uv, and try again.",
        "pip ดาวน์โหลดตัวติดตั้ง uv ไม่ได้ โปรดตรวจการเชื่อมต่ออินเทอร์เน็ต หรือติดตั้ง pip หรือ uv แล้วลองใหม่",
    ),
    "no python": (
        "Could not make .venv. It needs Python 3.11 or later, and a folder that you may write in.",
        "สร้าง .venv ไม่ได้ ต้องมี Python 3.11 ขึ้นไป และมีสิทธิ์เขียนในโฟลเดอร์นี้",
    ),
    "failed": (
        "The install failed, for the reason above. Check the internet connection, and try again.",
        "ติดตั้งไม่สำเร็จด้วยสาเหตุข้างต้น โปรดตรวจการเชื่อมต่ออินเทอร์เน็ตแล้วลองใหม่",
    ),
}


def words(key: str, **values: str) -> str:
    english, thai = WORDS[key]
    return (thai if "--lang th" in " ".join(sys.argv).replace("=", " ") else english).format(**values)


def succeeds(*command: str | Path, quietly: bool = False) -> bool:
    return subprocess.run(list(map(str, command)), cwd=ROOT, capture_output=quietly).returncode == 0


def find_uv() -> str | None:
    return shutil.which("uv", path=os.pathsep.join([*os.get_exec_path(), *map(str, OWN_UV)]))


def uv() -> str:
    if not find_uv():
        pip = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
        succeeds(*pip, "install", "--quiet", "--no-user", "--upgrade", "--target", ROOT / ".uv", "uv")
    return find_uv() or sys.exit(words("no uv"))


def install(*arguments: str, quietly: bool = False) -> bool:
    command = [uv(), "pip", "install", "--quiet", "--python", str(PYTHON), *arguments]
    if os.environ.get("PYTHONDONTWRITEBYTECODE"):  # if Python will not keep bytecode, every kernel starts slowly
        command.append("--compile-bytecode")
    return succeeds(*command, quietly=quietly)


def stamp(part: str) -> Path:
    """A file that exists once a part is installed, for this folder, these dependencies and this lock."""
    inputs = [os.fsencode(ROOT), (ROOT / "pyproject.toml").read_bytes(), (ROOT / "requirements.lock").read_bytes()]
    return VENV / f"installed-{part}-{hashlib.sha256(b''.join(inputs)).hexdigest()[:16]}"


def record(part: str) -> None:
    for earlier in VENV.glob(f"installed-{part}-*"):
        earlier.unlink()
    stamp(part).touch()


def set_up(part: str, requirements: list[str]) -> None:
    if PYTHON.exists() and stamp(part).exists():
        return
    print(words("installing"), file=sys.stderr)
    if not PYTHON.exists():
        python = sys.executable if sys.version_info >= (3, 11) else ">=3.11,<3.15"
        if not succeeds(uv(), "venv", "--quiet", "--clear", "--python", python, VENV):
            sys.exit(words("no python"))
    if not install(*requirements, *WHEELS, *LOCKED):
        print(words("unlocked"), file=sys.stderr)
        if os.environ.get("CI") or not install(*requirements, *WHEELS):
            sys.exit(words("failed"))
    record(part)


def set_up_tests() -> None:
    set_up("tests", TESTS)
    record("course")
    for name in ORACLES:
        if stamp(name).exists():
            continue
        if install(name, *LOCKED, quietly=not os.environ.get("CI")):
            record(name)
        else:
            print(words("oracle", name=name), file=sys.stderr)


def node_is_recent(node: str) -> bool:
    major, minor = OLDEST_NODE.split(".")
    check = f"const [a, b] = process.versions.node.split('.'); process.exit((a - {major} || b - {minor}) < 0 ? 1 : 0)"
    return succeeds(node, "--eval", check, quietly=True)


def skip_linting(why: str) -> bool:
    """In CI a skip fails."""
    print(why, file=sys.stderr)
    return not os.environ.get("CI")


def lint_scripts() -> bool:
    node, npm = shutil.which("node"), shutil.which("npm")
    if not (node and npm and node_is_recent(node)):
        return skip_linting(words("no node", version=OLDEST_NODE))
    modules, lock = ROOT / "node_modules", (ROOT / "package-lock.json").read_bytes()
    installed = modules / f".installed-{hashlib.sha256(lock).hexdigest()[:16]}"
    if not installed.exists():
        if not succeeds(npm, "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"):
            return skip_linting(words("no eslint"))
        installed.touch()
    return succeeds(node, modules / "eslint" / "bin" / "eslint.js", "--max-warnings", "0", ".")


def hand_over(*command: str | Path) -> int:
    """Run a command that then owns the terminal and its Ctrl+C."""
    arguments = list(map(str, command))
    if WINDOWS:  # its exec would give the prompt back while the command still runs
        signal.signal(signal.SIGINT, lambda number, frame: None)
        return subprocess.call(arguments)
    os.execv(arguments[0], arguments)


def test(arguments: list[str]) -> int:
    os.chdir(ROOT)
    os.environ["PYTHONUTF8"] = "1"
    checks = [["ruff", "check", "."], ["ruff", "format", "--check", "--quiet", "."], ["mypy"]]
    if not all(succeeds(PYTHON, "-m", *check) for check in checks):
        return 1
    if not (succeeds(SCRIPTS / "lint-imports", quietly=True) or succeeds(SCRIPTS / "lint-imports")):
        return 1
    if not lint_scripts():
        return 1
    return hand_over(PYTHON, "-m", "pytest", "-n", "auto", "--maxprocesses", "4", *arguments)


def main(arguments: list[str]) -> int:
    os.environ["PATH"] = os.pathsep.join([str(SCRIPTS), *os.get_exec_path(), *map(str, OWN_UV)])
    if arguments[:1] == ["test"]:
        set_up_tests()
        return 0 if arguments[1:] == ["--install-only"] else test(arguments[1:])
    set_up("course", COURSE)
    return hand_over(PYTHON, "-P", "-m", "rcteach", *arguments)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
