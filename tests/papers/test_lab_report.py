"""Any lab on paper."""

import re
from html.parser import HTMLParser

import pytest

from rcteach import labs
from rcteach.desks.lab import Desk
from rcteach.labs.kit.view import State

TYPED = '</style><script>alert(1)</script> "{x}" M_n \\'
COVER = {"title": TYPED, "student": "สมชาย & <b>", "id": "007"}


def ask(lab, lang="en", cover=COVER, kind="report", **state):
    state = {"code": "eit", "units": "kgf", "values": {}} | state
    return Desk(labs.find(lab), State(state["code"]), lang).handle({"type": kind, "state": state, "cover": cover})


class Read(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(content.decode())

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        if self.lasttag != "style":
            self.text += data.replace("\xa0", " ")


@pytest.mark.parametrize("name", [name for name in labs.names() if name != "building"])
def test_every_lab_prints(name):
    reply = ask(name, "th", code=next(iter(labs.find(name).codes)), units="si")
    page = Read(reply.files[0])
    assert "svg" in page.tags and not {"script", "input", "button", "link", "img"} & page.tags
    assert "ไม่ใช่เพื่อออกแบบโครงสร้างจริง" in page.text


def test_a_report_has_the_case_its_clauses_and_whose_it_is():
    # a = 12 × 4,000/(0.85 × 280 × 25) = 8.067 cm, and Mn = 48,000 × (45 − 4.034) = 19.66 t·m
    reply = ask("beam-section", values={"b": "25", "d": "45", "As": "12"})
    page = Read(reply.files[0])
    assert reply.message["name"] == "beam-section-007.html"
    for text in ("25 cm", "8.067 cm", "19.66 t·m", "EIT 1008-38", "not for the design of real structures", "✓"):
        assert text in page.text
    assert TYPED in page.text and COVER["student"] in page.text and "script" not in page.tags
    assert len(re.findall(rb"</style>", reply.files[0])) == 1


@pytest.mark.parametrize(
    ("asked", "why"),
    [
        ({"values": {"b": "wide"}}, "“wide”"),
        ({"values": {"b": "-5"}}, "must lie between"),
        ({"cover": COVER | {"title": "x" * 201}}, "at most 200"),
        ({"cover": None}, "read"),
        ({"values": 3}, "read"),
        ({"kind": "save"}, "read"),
        ({"kind": "open"}, "read"),
    ],
)
def test_what_cannot_be_printed_gets_a_sentence(asked, why):
    reply = ask("beam-section", **asked)
    assert why in reply.message["notice"] and not reply.files
