import re

from rcteach import labs
from rcteach.core.text import LOCALE, catalog
from tools.translate import THAI, load, messages, slots


def test_every_message_has_its_thai_with_the_same_slots():
    thai = catalog("th")
    wanted = messages([LOCALE.parent])
    assert [message for message in wanted if message not in thai] == []
    assert [message for message in wanted if slots(message) != slots(thai[message])] == []
    assert [
        m for m in wanted if len(re.findall(r"(?<!\{)\b[a-z]{3,}", m)) > 2 and not re.search("[ก-๛]", thai[m])
    ] == []


def test_the_catalogs_hold_each_message_once_and_nothing_else():
    held = [message for path in THAI.glob("*.po") for message in load(path)]
    assert sorted(held) == sorted(messages([LOCALE.parent])), "run: python tools/translate.py prune"


def test_no_message_spells_an_input_whose_underscore_would_become_a_subscript():
    names = {input.name for lab in labs.every() for input in lab.inputs if "_" in input.name}
    spelt = re.compile(rf"(?<![A-Za-z0-9_])({'|'.join(names)})(?![A-Za-z0-9_])")
    texts = [*messages([LOCALE.parent]), *catalog("th").values()]
    assert [text for text in texts if spelt.search(re.sub(r"\{\w+\}", " ", text))] == [], "pass it as an argument"
