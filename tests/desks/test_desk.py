"""The kernel's side of a lab, spoken to as its page speaks to it."""

import copy
import json
import re

import pytest

import rcteach
from rcteach import labs
from rcteach.core.text import InputError, Reader, sym
from rcteach.core.units import KSC, LENGTH, SYSTEMS
from rcteach.desks import assets
from rcteach.desks.lab import Desk
from rcteach.labs.kit import Lab, Number, link
from rcteach.labs.kit.view import State, view
from rcteach.research.datasets import DATASETS


def patched(before, patch):
    if isinstance(patch, list):
        return patch[0]
    after = copy.copy(before)
    for key, part in patch.items():
        key = int(key) if isinstance(before, list) else key
        after[key] = patched(before[key], part)
    return after


class Page:
    def __init__(self, name="beam-section"):
        self.desk = Desk(labs.find(name), State(), "en")
        self.view, self.have = self.desk.first, "first"

    def change(self, *changes, **more):
        request = {"id": self.have + "+", "have": self.have, "state": self.view["state"], "changes": changes, **more}
        self.sent = json.dumps(self.desk.handle(json.loads(json.dumps(request))).message, allow_nan=False)
        self.view, self.have = patched(self.view, json.loads(self.sent)["patches"][0]), request["id"]
        return self.view

    def box(self, name):
        return next(control for control in self.view["controls"] if control["name"] == name)


def test_another_region_starts_from_its_own_shape_and_keeps_the_materials():
    page = Page("d-region")
    page.change(["set", "y_node", "3"], ["set", "h", "50"], ["set", "fc", "350"])
    assert page.box("y_node")["text"] == "3"
    assert page.change(["set", "region", "pile-cap"])["verdict"]["ok"]
    assert [page.box(name)["text"] for name in ("y_node", "h", "fc")] == ["12", "90", "350"]
    page.change(["link", "lab=d-region&v=1&code=eit&units=kgf&y_node=2&region=hanger"])
    page.change(["set", "fc", "300"])
    assert page.box("y_node")["text"] == "2"


def test_patches_rebuild_the_view_and_carry_only_what_changed():
    page = Page()
    page.change(["set", "rho", 0.02])
    assert len(page.sent) < len(json.dumps(page.view)) / 2
    page.change(["set", "As_top", "10"], ["units", "si"], ["code", "aci318-19"])
    assert page.view == Desk(page.desk.lab, State(**page.view["state"]), "en").first
    page.change(["refresh"])
    assert json.loads(page.sent) == {"id": page.have, "patches": [{}]}


def test_changing_units_never_changes_the_case():
    page = Page()
    before = page.change(["set", "fc", "350"], ["set", "b", "12in"])
    for units in (*SYSTEMS, "kgf"):
        assert page.change(["units", units])["state"]["values"] == {"fc": 350 * KSC, "b": pytest.approx(304.8)}
    assert page.view == before


def test_bad_text_is_named_and_kept_and_nothing_stale_is_shown():
    page = Page()
    shown = page.change(["set", "fc", "350"], ["set", "b", "<img src=x>"])
    assert "&lt;img" in shown["error"] and not (shown["panels"] or shown["steps"] or shown["verdict"])
    assert (page.box("b")["text"], page.box("b")["bad"], page.box("fc")["text"]) == ("<img src=x>", True, "350")
    assert page.change(["set", "b", None])["error"] is None and page.box("b")["text"] == "30"


def test_one_way_of_giving_the_steel_replaces_another():
    page = Page()
    page.change(["set", "rho", 0.02], ["set", "bars", "3db20"])
    assert page.view["state"]["values"] == {"bars": "3DB20"} and page.box("rho")["text"] == "0.00714"


def test_a_pin_leaves_a_ghost_of_what_moved_in_any_units():
    page = Page()
    pin, plain = page.view["state"], [len(panel["data"]) for panel in page.view["panels"]]
    assert [len(panel["data"]) for panel in page.change(["units", "us"], pin=pin)["panels"]] == plain
    ghosts = [t for t in page.change(["set", "rho", 0.02], pin=pin)["panels"][1]["data"] if "opacity" in t]
    assert [t["x"] for t in ghosts] == [[0.012], [0.012]] and "kip·ft" in page.view["pinned"]


@pytest.mark.parametrize("change", [["set", "nothing", 1], ["set", "b", [1]], ["preset", 99], ["code", "x"], [], 7])
def test_a_request_that_cannot_be_read_changes_nothing(change):
    page = Page()
    state = page.change(["set", "b", 400.0])["state"]
    assert page.change(change)["notice"] and page.view["state"] == state


def test_python_can_watch_and_move_the_controls():
    widget, sent, seen = rcteach.show("beam-section", fc="35 MPa"), [], []
    widget.send = lambda message, buffers=None: sent.append(message)
    widget.observe(lambda change: seen.append(change["new"]), "values")
    widget._answer(widget, {"id": 1, "state": widget.first["state"], "changes": [["set", "b", "40"]]}, [])
    widget.values = {"b": 250.0}
    assert seen == [{"fc": 35.0, "b": 400.0}, {"b": 250.0}] and sent[1]["state"]["values"] == {"b": 250.0}


@pytest.mark.parametrize("name", labs.names())
def test_a_link_gives_back_the_same_answer(name):
    lab = labs.find(name)
    for index, preset in enumerate(lab.presets):
        state = State(preset.code or "eit", SYSTEMS[index % 3], lab.keep(preset.values, "kgf"))
        opened = link.read(lab, link.write(lab, state))
        sent, got = (Desk(lab, one, "en").first for one in (state, opened))
        assert (opened.code, opened.units, got["error"], got["verdict"]) == (
            state.code,
            state.units,
            sent["error"],
            sent["verdict"],
        )
        assert [c["text"] for c in got["controls"]] == [c["text"] for c in sent["controls"]]


def test_a_link_of_format_1_opens_for_ever():
    query = (
        "?lab=beam-section&v=1&code=eit&units=si&fc=280ksc&fy=4000ksc&b=200&d=360&bars=2DB20%2B1DB20&utm_source=chat"
    )
    assert "118.5\N{NO-BREAK SPACE}kN·m" in Page().change(["link", query])["verdict"]["html"]


@pytest.mark.parametrize(
    "query",
    [
        "v=2",
        "fc=-1",
        "fc=%3Cscript%3E",
        "what=1",
        "b=1&b=2",
        "code=bs8110",
        "units=",
        "rho=0.01&As=5",
        "b=" + "1" * 3000,
        "fc=%ff%00",
    ],
    ids=lambda q: q[:20],
)
def test_a_bad_link_gets_the_defaults_and_a_notice(query):
    shown = Page().change(["link", f"?lab=beam-section&d=60&{query}"])
    assert shown["state"]["values"] == {} and shown["panels"] and "could not be used" in shown["notice"]


def test_a_code_that_the_lab_does_not_offer_is_named():
    for change in (["link", "?lab=stress-block&v=1&code=ec2&fc=300"], ["code", "ec2"]):
        shown = Page("stress-block").change(change)
        assert (shown["state"]["code"], shown["state"]["values"]) == ("eit", {}) and shown["panels"]
        assert "does not offer this under Eurocode 2" in shown["notice"]
    shown = Page().change(["link", "?lab=beam-section&v=1&code=ec2&units=si&fc=30"])
    assert (shown["state"]["code"], shown["notice"]) == ("ec2", None)


def test_no_link_is_made_of_a_value_that_cannot_be_read():
    with pytest.raises(InputError, match="wide"):
        link.write(labs.find("beam-section"), State(values={"b": "wide"}))


@pytest.mark.parametrize("dataset", DATASETS)
def test_an_upload_is_drawn_for_its_own_page_alone(dataset):
    names = [lab.id for lab in labs.every() if lab.dataset == dataset]
    filled = re.sub("example", "<b>mine", DATASETS[dataset].template(Reader()).decode("utf-8-sig"), flags=re.I).encode()
    assert names
    for name in names:
        mine, other = Page(name), Page(name)
        assert mine.desk.handle({"id": 7, "type": "upload", "name": "<i>.csv"}, [filled]) == ({"id": 7}, [])
        assert mine.desk.handle({"type": "upload", "name": "bad.csv"}, [b"a,b\n1,2"]).message["notice"]
        shown = json.dumps(mine.change(["refresh"]))
        assert (
            "Your 2 tests" in shown and "&lt;b&gt;mine" in shown and "<b>mine" not in shown and "<i>.csv" not in shown
        )
        assert other.change(["refresh"]) == other.desk.first


@pytest.mark.parametrize("entry", ["lab/widget.js", "practice/widget.js", "export/export.js"])
def test_joined_scripts_declare_each_name_once(entry):
    names = re.findall(r"^(?:async )?(?:const|let|class|function\*?) (\w+)", assets.script(entry), re.M)
    assert len(names) == len(set(names)) > 20


def test_a_value_that_stops_applying_is_parked_and_comes_back():
    page = Page("beam-design")
    shown = page.change(["set", "d", "50"], ["set", "route", "size"])
    assert (shown["state"]["values"], shown["state"]["parked"]) == ({"route": "size"}, {"d": 500})
    assert page.box("d")["hidden"] and shown["verdict"]["ok"] and not shown["warnings"]
    assert page.change(["set", "route", "steel"])["state"]["values"] == {"route": "steel", "d": 500}
    assert page.change(["set", "route", "size"], ["reset"])["state"]["parked"] == {}


def test_a_link_with_a_value_that_does_not_apply_says_so_and_earns_no_tick():
    page = Page()
    shown = page.change(["link", "?lab=beam-section&hf=12"])
    assert "flange thickness" in shown["warnings"][0] and shown["verdict"]["ok"] is None
    assert not page.box("hf")["hidden"] and page.change(["set", "hf", None])["verdict"]["ok"]


def test_a_page_calls_an_input_by_the_words_on_its_control():
    error = Page("effective-length").change(["set", "psi_a", "-3"])["error"]
    assert "columns over beams, at the top ψ<sub>A</sub>" in error and "psi" not in error
    with pytest.raises(InputError, match="psi_a"):
        rcteach.solve("effective-length", psi_a=-3)


def test_a_fault_in_a_default_is_a_sentence_while_values_are_parked(monkeypatch):
    monkeypatch.delenv("RCTEACH_STRICT")
    b = Number("b", sym("b"), LENGTH, 0, 500, default=300.0)
    n = Number("n", sym("n"), LENGTH, 0, 500, default=lambda x: 300 / x.b)
    lab = Lab("mine", 2, sym("mine"), [b, n], lambda x, calc: None, lambda x, found: [])
    state = State(values={"b": 0.0}).settled(lab)
    assert state.values == {"b": 0.0} and "could not work out" in view(lab, state)["error"]
