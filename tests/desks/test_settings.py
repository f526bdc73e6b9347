"""A code's options, the catalogue's defaults, and the comparison of codes."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pytest import approx

import rcteach
from rcteach import codes, labs
from rcteach.core.text import InputError
from rcteach.desks.lab import Desk
from rcteach.labs.kit import compare, link
from rcteach.labs.kit.view import State, view

TESTS = Path(__file__).parents[1]
OPTIONS = ["eit,metric", "aci318-19,us,inch-pound", "ec2,metric,0.85", "eit-2021,us"]


def test_a_code_and_its_options_are_one_word():
    assert codes.find("ec2,0.85,metric") is codes.choose_code("ec2", bars="metric", alpha_cc=0.85)
    assert [codes.find(spec).spec for spec in ("ec2,0.85,metric", "eit,thai", "ec2,1")] == [
        "ec2,metric,0.85",
        "eit",
        "ec2",
    ]
    for spec in ("eit,inch-pound", "ec2,us,metric", "ec2,7", "eit,"):
        with pytest.raises(InputError):
            codes.find(spec)
    lab, state = labs.find("beam-section"), State("ec2,metric,0.85", "si", {"b": 250.0})
    assert link.read(lab, link.write(lab, state)) == state


def test_an_american_gets_round_inches_and_us_bars():
    case = labs.find("beam-section").case({}, "aci318-19,us")
    assert [value / 25.4 for value in (case.b, case.d, case.h)] == approx([12, 17.5, 20])
    assert [value / 6.894757 for value in (case.fc, case.fy)] == approx([4, 60])
    assert re.search(r"\d#\d", rcteach.solve("beam-design", code="aci318-19,us", units="us").verdict)


@pytest.mark.parametrize("name", labs.names())
def test_a_lab_opens_under_each_catalogue_and_beside_the_other_codes(name):
    lab = labs.find(name)
    for spec in (spec for spec in OPTIONS if spec.split(",")[0] in lab.codes):
        shown = view(lab, State(spec, "us"), "th", compare=compare.offered(lab) and spec == OPTIONS[0])
        assert shown["error"] is None, spec
        assert not re.search(r"[DR]B\d", shown["verdict"]["html"]) or not compare.offered(lab), spec
        json.dumps(shown, allow_nan=False)


def test_an_example_stays_the_same_member_in_another_catalogue():
    lab = labs.find("beam-section")
    for preset in lab.presets:
        code = preset.code or "eit"
        thai, metric = (lab.run(lab.as_written(preset.values, spec), spec) for spec in (code, f"{code},metric"))
        assert metric.result("resistance") == approx(thai.result("resistance"))


def test_each_code_is_compared_with_its_own_load_factors():
    lab = labs.find("beam-section")
    state = State("eit", "si", lab.keep({"wD": "20", "wL": "10", "L": "5 m"}, "si"))
    comparison = compare.Comparison(lab.run(state.values), state.values)
    loads = {code.id: found.result("wu") for code, found in comparison.found.items()}
    assert loads == approx({"eit": 28 + 17, "eit-2021": 28 + 17, "aci318-19": 24 + 16, "ec2": 27 + 15})
    assert len({found.case.fy for found in comparison.found.values()}) == 1
    desk = Desk(lab, state, "en")
    ((shown,),) = desk.answer({"state": desk.first["state"], "compare": True})["patches"]
    assert shown["tables"][0]["rows"][0][1:] == ["EIT", *(name for _id, name in desk.about()["codes"][1:])]
    assert shown["panels"][-1]["id"] == "codes" and any(
        t.get("name") == "Eurocode 2" for p in shown["panels"] for t in p["data"]
    )


def test_a_bare_span_that_looks_like_feet_is_still_inches_and_is_queried():
    said = [" ".join(rcteach.solve("beam-to-failure", units="us", L=L).warnings) for L in (28, "28 in", 200)]
    assert ["28ft" in text for text in said] == [True, False, False]


@pytest.mark.browser
def test_a_choice_is_made_once_and_followed_everywhere(course, page):
    def shows(name, tool, value):
        expect(page.locator(f"[data-lab={name}] [data-tool={tool}]")).to_have_value(value, timeout=60_000)

    page.goto(course + "flexure")
    lab = page.locator("[data-lab=beam-section]")
    shows("beam-design", "code", "eit")
    expect(lab.locator(".rc-working")).not_to_have_attribute("open", "")
    lab.locator("[data-tool=code]").select_option("ec2")
    shows("beam-design", "code", "ec2")
    expect(page.locator("[data-lab=beam-design] .rc-verdict")).to_contain_text("Ø")
    expect(page.locator("[data-lab=beam-to-failure] > .rc-notice")).to_contain_text("not part of Eurocode 2")
    lab.locator("[data-tool=compare]").click()
    expect(lab.locator(".rc-tables")).to_contain_text("ACI 318-19")

    code, units = lab.locator("[data-tool=code]"), lab.locator("[data-tool=units]")
    units.select_option("us")
    card = page.locator(".book-predict[data-predict*='beam-section/']").first
    card.get_by_role("radio").first.check()
    card.locator(".book-commit").click()
    card.locator(".book-try").click()
    expect(units).to_have_value("kgf")
    shows("beam-design", "units", "us")
    kept = page.evaluate("Object.entries(sessionStorage).filter(([key]) => key.startsWith('rcteach:own:'))")
    sample = json.loads((TESTS / "desks" / "stored" / "own-settings-1.json").read_text())
    assert [json.loads(text) for _key, text in kept] == [sample]
    lab.locator("[data-tool=reset]").click()
    expect(code).to_have_value("ec2")
    expect(units).to_have_value("us")

    stored = json.loads((TESTS / "desks" / "stored" / "settings-1.json").read_text())
    page.evaluate("(text) => localStorage.setItem('rcteach:settings:1', text)", json.dumps(stored))
    page.reload()
    shows("beam-to-failure", "units", "us")
    expect(page.locator("[data-lab=beam-design] .rc-verdict")).to_contain_text("#")
    first = page.locator("[data-lab=beam-to-failure]")
    first.locator(".rc-more > summary").click()
    first.locator("[data-name=L] input[type=text]").fill("28")
    page.keyboard.press("Enter")
    first.get_by_role("button", name="28 ft").click()
    expect(first.locator("[data-name=L] input[type=text]")).to_have_value("336")

    page.goto(course + "exercises/flexure")
    expect(page.locator("[data-option=constants]")).to_have_value("inch-pound", timeout=60_000)
    page.locator(".rc-overview input[type=file]").set_input_files(TESTS / "practice" / "stored" / "progress-2.json")
    expect(page.locator(".rc-tried")).to_contain_text("Not right")
