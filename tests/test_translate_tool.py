"""`tools.translate` keeps catalogs that follow the code's folders, and loses no Thai."""

import pytest

from rcteach.core.catalogs import translations
from tools.translate import THAI, faults, read, update

BEAM = 'msgid "beam"\nmsgstr "คาน"\n'


@pytest.fixture
def package(tmp_path):
    return tmp_path / "rcteach"


def put(package, files):
    for name, body in files.items():
        path = package / THAI / name if name.endswith(".po") else package / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(body, encoding="utf-8")


def texts(package):
    return {name: (package / THAI / f"{name}.po").read_text(encoding="utf-8") for name in read(package)}


def test_there_is_a_catalog_for_each_folder_and_chapter_that_has_words(package):
    modules = "authoring design/beams/shear labs/kit/lab labs/c12_new/a/b practice/draw practice/chapters/c12_new"
    put(package, {f"{name}.py": '_("beam")' for name in modules.split()})
    put(package, {"mechanics/roots.py": "x = 1", "gone.po": BEAM})
    update(package)
    assert set(texts(package)) == {"rcteach", "design", "labs", "labs/c12_new", "practice", "practice/chapters/c12_new"}
    assert texts(package)["design"].endswith("\n\n#: rcteach/design/beams/shear.py\n" + BEAM)
    assert faults(read(package)) == []


def test_moving_a_line_changes_no_catalog(package):
    put(package, {"core/a.py": '_("beam")\n_("5 % of {x}")', "core.po": BEAM})
    update(package)
    before = texts(package)
    put(package, {"core/a.py": '\n\n_("5 % of {x}")\n_("beam")\n_("beam")'})
    update(package)
    assert texts(package) == before
    assert "python-format" not in before["core"]


def test_thai_and_its_comment_follow_a_message_that_vanishes_and_returns_elsewhere(package):
    put(package, {"labs/a.py": '_("beam")', "labs.po": "# not a joist\n" + BEAM})
    update(package)
    put(package, {"labs/a.py": ""})
    update(package)
    update(package)
    assert translations(package / THAI) == {}
    put(package, {"design/a.py": '_("beam")'})
    update(package)
    assert list(texts(package)) == ["design"]
    assert texts(package)["design"].endswith("# not a joist\n#: rcteach/design/a.py\n" + BEAM)


def test_only_pruning_drops_unused_thai_and_no_guess_is_made_from_it(package):
    put(package, {"core/a.py": '_("beams")', "core.po": BEAM})
    update(package)
    assert texts(package)["core"].endswith('msgid "beams"\nmsgstr ""\n\n#~ msgid "beam"\n#~ msgstr "คาน"\n')
    update(package, prune=True)
    assert "คาน" not in texts(package)["core"]


def test_each_context_has_its_own_thai_and_keeps_it_while_unused(package):
    source = '_("span")\npgettext("of a slab", "span")'
    thai = 'msgid "span"\nmsgstr "ช่วงคาน"\n\nmsgctxt "of a slab"\nmsgid "span"\nmsgstr "ช่วงพื้น"\n'
    put(package, {"core.po": thai})
    for body in (source, "", source):
        put(package, {"core/a.py": body})
        update(package)
    assert translations(package / THAI) == {"span": "ช่วงคาน", "of a slab\x04span": "ช่วงพื้น"}


def test_a_fuzzy_entry_stays_fuzzy_when_it_moves(package):
    put(package, {"design/a.py": '_("beam")', "labs.po": "#, fuzzy\n" + BEAM})
    update(package)
    assert translations(package / THAI) == {}
    assert [fault.split(": ")[1] for fault in faults(read(package))] == ["'beam' is fuzzy"]


def test_two_thais_for_a_message_are_reported_and_a_loose_catalog_settles_them(package):
    put(package, {"core/a.py": '_("beam")', "labs/a.py": '_("beam")'})
    put(package, {"core.po": BEAM, "labs.po": BEAM.replace("คาน", "ตง")})
    update(package)
    assert [fault.split(": ")[1] for fault in faults(read(package))] == ["'beam' has other Thai in core.po"]
    put(package, {"corrections.po": BEAM})
    update(package)
    assert {name: book["beam"].string for name, book in read(package).items()} == {"core": "คาน", "labs": "คาน"}


@pytest.mark.parametrize("thai", ["ยาว", "ยาว {l}", "ยาว {L"])
def test_a_wrong_slot_is_reported(package, thai):
    put(package, {"core.po": f'msgid "{{L}} long"\nmsgstr "{thai}"\n'})
    assert faults(read(package)) == ["core.po:1: '{L} long' has other slots in Thai"]
