"""What a served lab keeps through a reload and a change of language, and how a link takes its turn."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.desks.test_lab_in_browser import box, opened, tool, type_in

pytestmark = pytest.mark.browser
STORED = json.loads((Path(__file__).parent / "stored" / "lab-memory-1.json").read_text(encoding="utf-8"))
LINK = "flexure?lab=beam-design&v=1&code=eit&units=kgf&Mu=25"
TESTS = "specimen,b [mm],d [mm],fc_MPa,rho (%),a/d,Vu (kN)\nA,150,260,40,2,3,70\nB,150,260,60,2.5,3.5,80\n"
# Each lab but the page's first waits, unmounted, until release() is called.
LATE = """const append = Element.prototype.append, held = [];
Element.prototype.append = function (...nodes) {
  const late = nodes[0]?.matches?.(".rc-lab:not([data-lab=beam-to-failure])");
  if (late && !window.released) held.push(() => append.apply(this, nodes));
  else append.apply(this, nodes);
};
window.release = (count) => {
  window.released = !count;
  held.splice(-count).forEach((mount) => mount());
};"""
# A request takes its turn behind whatever the lab has already asked.
ANSWERED = "async (el) => { for (let i = 0; i < 3; i++) await el.lab.session.ask({ type: 'labs' }); }"


def store(page, course, records):
    page.goto(course)
    page.evaluate("(records) => Object.entries(records).forEach((each) => sessionStorage.setItem(...each))", records)


def upload(lab, text):
    file = {"name": "class.csv", "mimeType": "text/csv", "buffer": text.encode()}
    lab.locator("input[type=file]").set_input_files(file)
    expect(lab.locator(".rc-own caption")).to_contain_text("class.csv")


def test_a_link_to_a_lab_that_is_mounted_late_is_not_called_bad(page, course):
    page.add_init_script(LATE)
    page.goto(course + LINK)
    page.wait_for_selector("body[data-ready]")
    first, lab = page.locator("[data-lab=beam-to-failure]"), page.locator("[data-lab=beam-design]")
    first.evaluate(ANSWERED)
    expect(page.locator(".rc-lab")).to_have_count(1)
    expect(first.locator("> .rc-notice")).to_be_hidden()
    page.evaluate("release(0)")
    expect(box(lab, "Mu")).to_have_value("25")
    expect(lab.locator(".rc-title")).to_be_in_viewport()
    expect(page.locator(".rc-notice:visible")).to_have_count(0)

    page.goto(course + "flexure?lab=stirrups&v=1")
    expect(first.locator("> .rc-notice")).to_contain_text("This page has no lab “stirrups”")


def test_a_reload_keeps_each_lab_and_a_link_wins_once(page, course):
    lab, other = opened(page, course + LINK, "beam-design"), page.locator("[data-lab=beam-section]")
    expect(box(lab, "Mu")).to_have_value("25")
    tool(lab, "pin").click()
    type_in(lab, "Mu", "18")
    type_in(other, "fc", "350")
    page.reload()
    expect(box(lab, "Mu")).to_have_value("18")
    expect(lab.locator(".rc-pinned")).to_contain_text("Mu = 25")
    expect(box(other, "fc")).to_have_value("350")

    page.goto(course + "flexure?lab=beam-design&Mu=much")
    expect(lab.locator("> .rc-notice")).to_contain_text("The link could not be used")
    page.goto(course + "th/flexure")
    expect(box(lab, "Mu")).to_have_value("18")

    page.goto(course + LINK)
    expect(box(lab, "Mu")).to_have_value("25")
    expect(box(other, "fc")).to_have_value("350")
    tool(lab, "reset").click()
    expect(box(lab, "Mu")).to_have_value("20")
    page.reload()
    expect(box(other, "fc")).to_have_value("350")
    lab.evaluate(ANSWERED)
    expect(box(lab, "Mu")).to_have_value("20")
    expect(lab.locator(".rc-pinned")).to_be_hidden()


def test_records_of_version_1_open_whole(page, course):
    store(page, course, {key: json.dumps(record) for key, record in STORED.items()})
    lab = opened(page, course + "flexure")
    expect(lab.locator(".rc-pinned")).to_contain_text("f′c = 21")
    assert [box(lab, name).input_value() for name in ("fc", "b", "d")] == ["35", "250", "500"]
    expect(tool(lab, "code")).to_have_value("aci318-19")
    lab.locator(".rc-more summary").click()
    type_in(lab, "bf", "800")
    expect(box(lab, "hf")).to_have_value("120")
    lab = opened(page, course + "shear", "shear-strength")
    expect(lab.locator(".rc-own caption")).to_contain_text("Your 2 tests")


def test_a_record_under_a_code_that_the_lab_lacks_keeps_its_values_and_says_so(page, course):
    record = json.dumps({"version": 1, "state": {"code": "ec2", "units": "si", "values": {"fc": 33.0}}})
    names = ("beam-to-failure", "beam-section")
    store(page, course, {f"rcteach:lab:/flexure:{name}:eit:kgf:[]:0": record for name in names})
    section, failure = opened(page, course + "flexure"), page.locator("[data-lab=beam-to-failure]")
    expect(failure.locator("> .rc-notice")).to_contain_text("does not offer, so it now uses EIT")
    for lab, code in ((failure, "eit"), (section, "ec2")):
        expect(tool(lab, "code")).to_have_value(code)
        expect(box(lab, "fc")).to_have_value("33")
    expect(page.locator(".rc-notice:visible")).to_have_count(1)


def test_damaged_records_are_harmless(page, course):
    state = {"code": "eit", "units": "kgf", "values": {"Mu": 1e8}}
    damaged = {
        "beam-to-failure": "{half a rec",
        "beam-section": json.dumps({"version": 1, "state": {"values": 7}, "changes": [3, ["dance"]]}),
        "beam-design": json.dumps({"version": 1, "state": state, "pin": {"code": "none"}, "changes": "many"}),
    }
    store(page, course, {f"rcteach:lab:/flexure:{name}:eit:kgf:[]:0": text for name, text in damaged.items()})
    section, design = opened(page, course + "flexure"), page.locator("[data-lab=beam-design]")
    expect(box(design, "Mu")).to_have_value("10.2")
    for lab, name, text, said in ((section, "rho", "0.04", "brittle"), (design, "Mu", "17", "Mu = 17")):
        type_in(lab, name, text)
        expect(lab.locator(".rc-verdict")).to_contain_text(said)
    expect(page.locator(".rc-notice:visible")).to_have_count(0)


def test_an_upload_outlives_a_change_of_language_or_is_asked_for_again(page, course):
    page.set_viewport_size({"width": 390, "height": 844})
    lab = opened(page, course + "shear", "shear-strength")
    lab.locator(".rc-own summary").click()
    upload(lab, TESTS)
    lines_of_words = """(cell) => [...cell.childNodes].filter((node) => node.data).flatMap((node) =>
      [...node.data.matchAll(/[A-Za-z]+/g)].map(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        return range.getClientRects().length;
      }))"""
    assert {lines for cell in lab.locator(".rc-own th").all() for lines in cell.evaluate(lines_of_words)} == {1}
    page.click(".book-language")
    expect(lab).to_have_attribute("lang", "th")
    expect(lab.locator(".rc-own caption")).to_contain_text("class.csv")

    tool(lab, "remove").click()
    expect(lab.locator(".rc-own caption")).to_have_count(0)
    assert not page.evaluate("Object.keys(sessionStorage).filter((key) => key.startsWith('rcteach:upload'))")
    page.evaluate("""() => {
      const set = Storage.prototype.setItem;
      Storage.prototype.setItem = function (key, text) {
        if (text.includes("base64")) throw new DOMException("full", "QuotaExceededError");
        set.call(this, key, text);
      };
    }""")
    upload(lab, TESTS)
    page.click(".book-language")
    expect(lab.locator(".rc-own .rc-notice")).to_contain_text("Choose it once more: class.csv")
