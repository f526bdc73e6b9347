"""What a pin says and draws, and what is left of a figure while its answer is held back."""

import re

import pytest

from rcteach import labs
from rcteach.core.text import Reader, sym
from rcteach.core.units import LENGTH, Q
from rcteach.desks.lab import Desk
from rcteach.drawing.question import asked
from rcteach.labs.kit.view import State, view


def plain(html):
    return re.sub("<.*?>", "", html).replace("\N{NO-BREAK SPACE}", " ")


def numbers(html):
    return set(re.findall(r"(?<![\w./])\d+(?:\.\d+)?", re.sub(r",|318-\d+", "", plain(html))))


def with_pin(pin, now, lang="en"):
    """The view of beam-section, in SI, for these typed values."""
    desk = Desk(labs.find("beam-section"), State(), lang)
    request = {
        "state": {"code": "eit", "units": "si", "values": now},
        "pin": {"code": "aci318-19", "units": "si", "values": pin},
    }
    ((shown,),) = desk.answer(request)["patches"]
    return shown


@pytest.mark.parametrize("lang", ["en", "th"])
def test_a_pin_names_its_code_and_the_values_that_tell_it_apart(lang):
    said = plain(with_pin({"fc": "35", "b": "250"}, {"d": "600"}, lang)["pinned"])
    assert said.startswith("ACI 318-19; ρ = 0.012; f′c = 35 MPa; ")
    assert "b = 250 mm; d = 440 mm" in said


def test_a_pin_holds_typed_text_as_text():
    assert "<img" not in with_pin({"fc": "<img src=x>"}, {})["pinned"]


@pytest.mark.parametrize("pin, now", [({}, {"bf": "1500"}), ({"bf": "1500"}, {}), ({"d": "300"}, {"d": "700"})])
def test_the_ghost_of_a_strain_diagram_stands_on_the_present_axis(pin, now):
    data = with_pin(pin, now)["panels"][0]["data"]
    strains, stresses = [t["x"][0] for t in data if t.get("line", {}).get("color") == "#0068a5" and "fill" in t][:2]
    ghosts = [t["x"][0] for t in data if "opacity" in t]
    assert pytest.approx(strains, abs=0.2) in ghosts and pytest.approx(stresses, abs=0.2) in ghosts


def test_only_what_was_given_is_stated():
    text = sym("d = {d}, c = {c}, {bars}", d=Q(440.0, LENGTH), c=Q(104.0, LENGTH), bars="3DB25")
    assert Reader().text(asked(text, [440.0])) == "d = 44 cm, c = ?, ?"


@pytest.mark.parametrize("lab", labs.every(), ids=lambda lab: lab.id)
def test_the_question_holds_no_curve_and_no_result_of_the_verdict(lab):
    for state in (State(), *(State(p.code or "eit", "kgf", lab.keep(p.values, "kgf")) for p in lab.presets)):
        shown = view(lab, state)
        if shown["error"]:
            continue
        results = numbers(shown["verdict"]["html"])
        for control in shown["controls"]:
            if control.get("at") is not None:
                results -= {f"{control['at'] * scale:.4g}" for scale in (1, 0.01)}
        for panel in shown["panels"]:
            question = panel["question"]
            assert panel["toScale"] or not (question["traces"] or question["labels"])
            scales = (lab.id, panel["id"]) == ("effective-length", "chart")  # whose marks are an axis's ticks
            words = [question["title"], *(label["html"] for label in question["labels"] if not scales)]
            assert not results & numbers(" ".join(words))


@pytest.mark.parametrize("lab", labs.every(), ids=lambda lab: lab.id)
def test_no_scale_drawing_is_left_empty_while_the_answer_is_held_back(lab):
    assert all(panel["question"]["traces"] or "data" in panel["question"] for panel in sketches(lab, State()))


def sketches(lab, state):
    return [panel for panel in view(lab, state)["panels"] if panel["toScale"]]


@pytest.mark.parametrize("frame", ["braced", "sway"])
def test_the_question_of_an_effective_length_is_a_straight_column_and_the_bare_scales(frame):
    column, chart = (
        panel["question"] for panel in sketches(labs.find("effective-length"), State(values={"frame": frame}))
    )
    assert any(set(trace["x"]) == {0} and trace["line"]["width"] == 5 for trace in column["data"])
    assert {"ψA = 1", "ψB = 1", "k = ?"} <= {plain(label["html"]) for label in column["labels"]}
    marks = {plain(label["html"]) for label in chart["labels"]}
    assert {"0", "1", "∞", "k"} <= marks and not any("=" in mark or "?" in mark for mark in marks)
