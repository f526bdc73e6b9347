"""Thai is compiled when it has changed, and read with the standard library."""

import os
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from rcteach.core import catalogs

ROOT = Path(__file__).parents[2]
BEAM = 'msgid "beam"\nmsgstr "คาน"\n'
SAY = """
import sys
from rcteach.core import text
print(text.__file__, text.Reader("th").text(text._("a length")), "babel" in sys.modules, sep="\\n")
"""


def put(path, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(body, encoding="utf-8")


def stored(folder):
    return [path.relative_to(folder) for path in folder.rglob("*.mo")]


def say(cwd):
    env = os.environ | {"PYTHONPATH": str(cwd), "PYTHONUTF8": "1"}
    return subprocess.check_output([sys.executable, "-c", SAY], cwd=cwd, env=env, encoding="utf-8").splitlines()


def test_what_is_fuzzy_obsolete_or_empty_is_never_shown(tmp_path):
    put(tmp_path / "labs" / "c01_a.po", BEAM + '\nmsgctxt "of light"\nmsgid "beam"\nmsgstr "ลำแสง"\n')
    put(
        tmp_path / "core.po", '#, fuzzy\nmsgid "a"\nmsgstr "ก"\n\nmsgid "b"\nmsgstr ""\n\n#~ msgid "c"\n#~ msgstr "ค"\n'
    )
    assert catalogs.translations(tmp_path) == {"beam": "คาน", "of light\x04beam": "ลำแสง"}


def test_a_catalog_that_is_edited_added_or_removed_is_followed(tmp_path):
    put(tmp_path / "core.po", BEAM)
    assert catalogs.translations(tmp_path) == {"beam": "คาน"}
    put(tmp_path / "core.po", BEAM.replace("คาน", "ตง"))
    assert catalogs.translations(tmp_path) == {"beam": "ตง"}
    put(tmp_path / "labs.po", 'msgid "column"\nmsgstr "เสา"\n')
    assert catalogs.translations(tmp_path) == {"beam": "ตง", "column": "เสา"}
    (tmp_path / "core.po").unlink()
    assert catalogs.translations(tmp_path) == {"column": "เสา"}


@pytest.mark.parametrize("kept", [0, 10, -5])
def test_a_compiled_file_that_was_cut_short_is_made_again(tmp_path, kept):
    put(tmp_path / "core.po", BEAM)
    catalogs.translations(tmp_path)
    path = tmp_path / catalogs.COMPILED
    whole = path.read_bytes()
    path.write_bytes(whole[:kept])
    assert catalogs.translations(tmp_path) == {"beam": "คาน"}
    assert len(path.read_bytes()) == len(whole)


@pytest.mark.parametrize("refused", ["mkdir", "write_bytes", "replace"])
def test_thai_is_read_where_nothing_can_be_written(tmp_path, monkeypatch, refused):
    def refuse(*args, **options):
        raise PermissionError

    put(tmp_path / "core.po", BEAM)
    monkeypatch.setattr(Path, refused, refuse)
    assert catalogs.translations(tmp_path) == {"beam": "คาน"}
    assert stored(tmp_path) == []


def test_many_may_start_at_once(tmp_path):
    put(tmp_path / "core.po", "\n".join(f'msgid "m{n}"\nmsgstr "ม{n}"\n' for n in range(300)))
    with ThreadPoolExecutor(12) as pool:
        found = list(pool.map(catalogs.translations, [tmp_path] * 36))
    assert found == [{f"m{n}": f"ม{n}" for n in range(300)}] * 36
    assert stored(tmp_path) == [catalogs.COMPILED]


def test_a_checkout_needs_babel_only_the_first_time():
    say(ROOT)
    assert say(ROOT)[1:] == ["ความยาว", "False"]


def test_the_wheel_holds_thai_compiled_and_reads_it_without_babel(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    (path,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(path) as wheel:
        assert [name for name in wheel.namelist() if "/locale/" in name] == ["rcteach/locale/th/LC_MESSAGES/rcteach.mo"]
        wheel.extractall(tmp_path)
    assert say(tmp_path) == [str(tmp_path / "rcteach" / "core" / "text.py"), "ความยาว", "False"]
