import re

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
