"""The Thai is whole and current."""

import ast
import re

import pytest

from rcteach import labs
from rcteach.core import catalogs
from rcteach.core.text import catalog
from tools.translate import KEYWORDS, PACKAGE, entries, extract, faults, key, read, slots


@pytest.fixture(scope="module")
def templates():
    return extract()


@pytest.fixture(scope="module")
def english(templates):
    return {key(message): message.id for message in entries(*templates.values())}


def test_every_message_has_its_thai_with_the_same_slots(english):
    thai = catalog("th")
    assert [name for name in english if name not in thai] == []
    assert [name for name, text in english.items() if slots(text) != slots(thai[name])] == []
    sentences = [name for name, text in english.items() if len(re.findall(r"(?<!\{)\b[a-z]{3,}", text)) > 2]
    assert [name for name in sentences if not re.search("[ก-๛]", thai[name])] == []


def test_a_message_has_the_same_thai_in_every_catalog_and_none_is_fuzzy():
    assert faults(read()) == []


def test_the_catalogs_are_current(templates):
    def places(books):
        return {(name, key(m), file) for name in books for m in entries(books[name]) for file, _line in m.locations}

    books = read()
    assert sorted(books.keys() ^ templates.keys()) == [], "run: python -m tools.translate update --prune"
    assert sorted(places(books) ^ places(templates)) == [], "run: python -m tools.translate update"


def test_babel_finds_every_message_and_warns_of_none(english):
    unseen, warned = [], []
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) in KEYWORDS:
                literals = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
                if len(literals) != len(node.args) or catalogs.key(*reversed(literals)) not in english:
                    unseen.append(f"{path}:{node.lineno}")
                if any(isinstance(keyword.value, ast.JoinedStr) for keyword in node.keywords):
                    warned.append(f"{path}:{node.lineno}")
    assert unseen == [], "give it a literal; if it is deep in another message's arguments, name it first"
    assert warned == [], "name the f-string first"


def test_no_message_spells_an_input_whose_underscore_would_become_a_subscript(english):
    names = {input.name for lab in labs.every() for input in lab.inputs if "_" in input.name}
    spelt = re.compile(rf"(?<![A-Za-z0-9_])({'|'.join(names)})(?![A-Za-z0-9_])")
    texts = [*english.values(), *catalog("th").values()]
    assert [text for text in texts if spelt.search(re.sub(r"\{\w+\}", " ", text))] == [], "pass it as an argument"
