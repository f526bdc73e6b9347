"""A site as its readers meet it. One module, so that it is built once."""

import gzip
import inspect
import io
import json
import os
import re
import shutil
import zipfile
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from rcteach import contents, labs
from rcteach.cli import main
from rcteach.cli.site import chosen
from rcteach.desks import assets
from rcteach.hosts.site import destination, runtime, scorm
from rcteach.hosts.site.build import STATIC, Site
from rcteach.practice import chapters
from tests.book.pointing import point_both_ways
from tests.hosting.test_lecture import on_to
from tests.practice.test_homework import FILE as ASSIGNMENT
from tests.practice.test_homework import keys
from tests.practice.test_homework_in_browser import begin, hand_in
from tests.site.hosts import hosted, lecturers_course
from tools import baseline, questions
from tools.watching import watched

pytestmark = pytest.mark.browser

ROOT = Path(__file__).parents[2]
PATH = "~somebody/rc/"
FOLLOW = "(to) => [...document.links].find((a) => a.href.replace('index.html', '').endsWith(`/${to}/`)).click()"
SLOW = 90_000
SECTION = "[data-lab=beam-section]"
DOUBLED = "26.47"  # Mn at ρ = 0.012 and 560 ksc: 63.36 t × (44 − 4.437/2) cm
VARIANTS = int(os.environ.get("RCTEACH_PINNED", 6))  # of each question; six cover each code and system of units


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    course = chosen(contents.load(lecturers_course(folder / "course")), "flexure,mine,91")
    said = []
    site = Site(course, runtime.fetched(said.append), said.append)
    files = site.files()
    destination.write_folder(folder / "www" / PATH, files)
    return SimpleNamespace(site=site, files=files, www=folder / "www", said=said)


def reach(page, stage, route=None):
    page.wait_for_selector(f"body[data-{stage}]" + (f'[data-route="{route}"]' if route else ""), timeout=SLOW)


def turn_to(page, route):
    """By a link, as a reader does."""
    page.evaluate("delete document.body.dataset.live")
    page.evaluate(FOLLOW, route)
    reach(page, "live", route)


def enter(box, text):
    box.fill(text)
    box.press("Enter")


def solve_first_exercise(page):
    """Variant 1 of the first question on flexure, whose answers tests/practice derives."""
    for number, text in enumerate(("56.6 mm", "0.0213", "2,411,000 kg-cm", "21.7"), 1):
        enter(page.locator(".rc-part[data-state=open] input"), text)
        expect(page.locator(".rc-part[data-state=right]")).to_have_count(number, timeout=SLOW)


def offline_faults(faults):
    return [fault for fault in faults if "net::ERR_" not in fault and "fetching the script" not in fault]


def test_the_files_are_whole_and_carry_only_what_the_labs_read(built):
    files = built.files
    pages = {name: content.decode() for name, content in files.items() if name.endswith(".html")}
    for name, text in pages.items():
        for address in re.findall(r' (?:href|src)="(?!https?:|data:|#)([^"?#]*)', text):
            target = os.path.normpath(Path(name).parent / address).replace(os.sep, "/")
            assert target in files or f"{target}/index.html".removeprefix("./") in files, (name, address)
        assert not re.search(r'<(script|link|img)[^>]* (src|href)="(https?:)?//', text), name
    (own,) = (gzip.decompress(files[each["url"]]) for each in built.site.python["start"][-1:])
    names = [name for name, _size in json.loads(own.partition(b"\n")[0])]
    assert {Path(name).name for name in names} == {"course.toml", "my_sizes.py", "width.txt", "my_questions.py"}
    licences = files["licences.txt"].decode()
    assert all(name in licences for name in ("Mozilla Public License", "NumPy Developers", "Plotly", "Pint"))
    for icon in json.loads(files["th/manifest.json"])["icons"]:
        assert files[icon["src"].removeprefix("../")].startswith(b"\x89PNG")
    assert built.site.files() == files


def test_with_scripts_off_each_lab_is_a_picture(built, browser):
    with hosted(built.www) as host, watched(browser, java_script_enabled=False) as (page, faults):
        page.goto(f"{host.url}{PATH}mine")
        expect(page.locator(".book-still").first).to_contain_text("The steel yields first")
        expect(page.locator(".book-still svg.rc-picture").first).to_be_visible()
        for text in ("7 marks", "Stored picture", "This part needs Jupyter"):
            expect(page.locator("main")).to_contain_text(text)
        assert page.locator("main a", has_text="bond").count() == 0  # that chapter was left out
        page.locator("main a", has_text="flexure").last.click()
        expect(page.locator("math").first).to_be_visible()
        assert not faults


@pytest.mark.parametrize("fault", ["absent", "refuses the module"])
def test_where_webassembly_fails_it_says_so_and_keeps_the_frames(built, page, fault):
    page.add_init_script("delete Navigator.prototype.serviceWorker")
    if fault == "absent":
        page.add_init_script("delete window.WebAssembly")
    else:
        page.context.route(
            f"**/{built.site.python['wasm']['url']}", lambda route: route.fulfill(body=gzip.compress(b"?"))
        )
    with hosted(built.www) as host:
        page.goto(f"{host.url}{PATH}mine/")
        reach(page, "held")
        lab = page.locator(SECTION)
        expect(page.locator(".site-failed")).to_contain_text("need WebAssembly")
        expect(page.locator("p:has(> .book-needs)")).to_contain_text("Make it wider")
        assert lab.locator("input[type=range]").count() == 1 and not lab.locator("[data-tool=pin]").count()
        page.get_by_label("Hardly at all").check()
        page.click(".book-commit")
        page.click(".book-try")
        expect(lab.locator(".rc-verdict")).to_contain_text(DOUBLED)
        expect(lab.locator(".rc-pinned")).to_be_visible()
        lab.locator("input[type=range]").press("End")
        expect(lab.locator(".rc-verdict")).to_contain_text("brittle")
        page.evaluate(FOLLOW, "flexure")
        reach(page, "held", "flexure")
        page.click(".book-companion")
        expect(page.locator(".book-output .book-failed")).to_contain_text("cannot run in this browser")
        page.goto("about:blank")


@pytest.fixture(scope="module")
def reader(built, browser):
    """On a first visit, with Python held up, and with three files that at first come cut short."""
    python = built.site.python
    wasm, later = Path(python["wasm"]["url"]).name, Path(python["later"][0]["url"]).name
    with hosted(built.www) as host, watched(browser) as (page, faults):
        host.withheld, host.spoilt = {wasm}, {wasm: 1, later: 1, "licences.txt": 1}
        page.context.set_default_timeout(SLOW)
        page.goto(f"{host.url}{PATH}flexure")
        reach(page, "ready")
        yield SimpleNamespace(page=page, host=host, faults=faults, url=host.url + PATH)
        assert not offline_faults(faults), faults


@pytest.fixture(scope="module")
def offline(reader):
    """The same page once all has come, with the host stopped."""
    reader.host.release.set()
    reader.page.wait_for_selector("html[data-offline]")
    reader.host.stop()
    assert not any(reader.host.spoilt.values())
    return reader.page


def test_the_first_slider_moves_before_python_and_python_takes_over(reader, built):
    page, lab = reader.page, reader.page.locator(SECTION).first
    lab.locator(".rc-figure").scroll_into_view_if_needed()
    lab.locator(".rc-main input[type=range]").first.press("End")
    expect(lab.locator(".rc-verdict")).to_contain_text("brittle")
    expect(lab.locator(".site-sketch").last).to_contain_text("moment")
    expect(page.locator(".site-status")).to_contain_text("Loading the calculations")
    lab.locator("[data-tool=reset]").click()
    enter(lab.locator("[data-name=fc] input[type=text]"), "560")
    expect(page.locator(".site-status")).to_contain_text("as soon as")
    expect(page.locator(".site-waiting")).to_have_count(1)
    before = lab.locator(".rc-figure").bounding_box()
    reader.host.release.set()
    expect(lab.locator(".rc-verdict")).to_contain_text(DOUBLED, timeout=SLOW)
    expect(lab.locator(".scatterlayer").first).to_be_attached(timeout=SLOW)
    assert lab.locator(".rc-figure").bounding_box() == before and page.locator(".site-status").is_hidden()


def test_every_lab_moves_with_the_host_gone_and_no_second_start(offline):
    offline.evaluate("window.same = true")
    turn_to(offline, "every-lab")
    move = """async ({ lab }) => {
      const last = lab.controls.sliders.at(-1);
      last?.nudge(last.share(last.spec.at) > 0.5 ? -1 : 1);
      await lab.session.change("units", "si");
      const { state, notice, error, panels } = lab.session.view;
      return [lab.about.id, notice ?? error, state.units, !last || last.name in state.values, panels.length > 0];
    }"""
    moved = [lab.evaluate(move) for lab in offline.locator(".rc-lab").all()]
    assert moved == [[name, None, "si", True, True] for name in labs.installed_names()]
    assert offline.evaluate("window.same")


def test_uploads_rare_units_and_links_load_what_they_need(offline, reader):
    import openpyxl

    turn_to(offline, "every-lab")
    lab = offline.locator("[data-lab=shear-strength]")
    lab.locator(".rc-own summary").click()
    with offline.expect_download() as template:
        lab.locator("[data-tool=template]").click()
    book, content = openpyxl.Workbook(), io.BytesIO()
    for line in Path(template.value.path()).read_text(encoding="utf-8-sig").splitlines():
        if not line.startswith(("#", '"#')):
            book.active.append(line.split(","))
    book.save(content)
    upload = {"name": "mine.xlsx", "mimeType": "application/octet-stream", "buffer": content.getvalue()}
    lab.locator("input[type=file]").set_input_files(upload)
    expect(lab.locator(".rc-own caption")).to_contain_text("mine.xlsx", timeout=SLOW)

    turn_to(offline, "mine")
    lab = offline.locator(SECTION)
    enter(lab.locator("[data-name=fc] input[type=text]"), "549.1724 bar")  # only Pint knows it; 560 ksc
    expect(lab.locator(".rc-verdict")).to_contain_text(DOUBLED, timeout=SLOW)
    lab.locator("[data-tool=link]").click()
    expect(lab.locator(".rc-share img")).to_be_visible(timeout=SLOW)
    assert lab.locator(".rc-share input").input_value().startswith(f"{reader.url}mine/?lab=beam-section&v=1&")
    offline.keyboard.press("Escape")


def test_a_lecturers_own_lab_and_the_other_language(offline):
    turn_to(offline, "mine")
    own = offline.locator(".rc-lab").last
    enter(own.locator("[data-name=h] input[type=text]"), "80 cm")
    enter(own.locator("[data-name=fc] input[type=text]"), "400")
    expect(own.locator(".rc-verdict")).to_contain_text("12.8 t·m", timeout=SLOW)  # 2√400 × 30 × 80²/6
    offline.get_by_label("Hardly at all").check()  # the page's own scripts have taken up the new page
    turn_to(offline, "exercises/mine")
    enter(offline.locator(".rc-part input"), "15.84")  # 0.012 × 30 × 44
    expect(offline.locator(".rc-part[data-state=right]")).to_be_visible()
    turn_to(offline, "flexure")
    offline.click(".book-language")
    reach(offline, "live", "th/flexure")
    expect(offline.locator(f"{SECTION} .rc-verdict").first).to_contain_text(re.compile(f"เหล็ก.*{DOUBLED}"))
    offline.click(".book-menu summary")
    offline.keyboard.press("Escape")
    expect(offline.locator(".book-menu ol")).to_be_hidden()
    offline.go_back()
    reach(offline, "live", "flexure")
    assert offline.get_attribute("html", "lang") == "en"


def test_a_symbol_lights_its_part_and_a_lecture_takes_a_show_of_hands(offline):
    turn_to(offline, "flexure")
    point_both_ways(offline)
    turn_to(offline, "mine")
    offline.click(".book-lecture")
    on_to(offline, "predict")
    for box, hands in zip(offline.locator(".book-slide-options input").all(), ("9", "3"), strict=True):
        box.fill(hands)
    offline.keyboard.press("PageDown")
    expect(offline.locator(".book-bar")).to_have_text(["9 (75 %)", "3 (25 %)"])
    offline.keyboard.press("PageDown")
    expect(offline.locator(".rc-presenting .rc-verdict")).to_contain_text(DOUBLED)
    offline.keyboard.press("Escape")
    expect(offline.locator(".book-slide, .rc-presenting")).to_have_count(0)


def test_a_report_and_a_spreadsheet_are_made_in_the_browser(offline):
    def saved(lab, tool):
        with offline.expect_download() as download:
            lab.locator(f"[data-tool={tool}]").first.click()
        return Path(download.value.path()).read_bytes()

    turn_to(offline, "every-lab")
    for name in ("beam-section", "building"):
        lab = offline.locator(f"[data-lab={name}]")
        lab.locator("[data-tool=report]").click()
        lab.locator("input[name=student]").fill("Nok <i>")
        report = saved(lab, "save-report")
        assert b"Nok &lt;i&gt;" in report and b"<svg" in report
        assert name != "building" or saved(lab, "export").startswith(b"PK")
        lab.locator("[data-tool=close-report]").click()


PROBE = """
import hashlib, json
from rcteach import labs
from rcteach.core.record.steps import line_text
from rcteach.core.text import InputError, Reader
from rcteach.desks.request import Reply
from rcteach.practice import chapters

class Probe:
    def handle(self, request, files):
        if "lab" in request:
            lab = labs.find(request["lab"])
            return Reply({"found": [findings(lab, code, {}) for code in lab.codes]})
        dealt = {
            question.id: [fingerprint(question.variant(*each)) for each in request["pinned"][question.id]]
            for question in chapters.questions(request["chapter"])
        }
        return Reply({"found": dealt})

probe = Probe()
probe._desk = probe
"""


def test_every_labs_results_and_the_pinned_variants_equal_cpythons(offline):
    def take(message):
        return offline.evaluate("(text) => rcteach.python.take(JSON.parse(text))", json.dumps(message))

    turn_to(offline, "mine")
    borrowed = "\n".join(map(inspect.getsource, (baseline.findings, questions.fingerprint)))
    source = f"from __future__ import annotations\n{PROBE}\n{borrowed}"
    assert take({"folder": "", "cells": [[None, source], [0, "probe"]]})["opened"] == [0]
    for lab in labs.every():
        here = json.loads(json.dumps([baseline.findings(lab, code, {}) for code in lab.codes]))
        there = take({"block": 0, "request": {"lab": lab.id}})["reply"]["found"]
        assert list(baseline.differences(here, there)) == [], lab.id
    for chapter in chapters.modules():
        asked = chapters.questions(chapter)
        pinned = {each.id: questions.series(each, VARIANTS) for each in asked}
        here = {each.id: [questions.fingerprint(each.variant(*one)) for one in pinned[each.id]] for each in asked}
        there = take({"block": 0, "request": {"chapter": chapter, "pinned": pinned}})["reply"]["found"]
        assert there == here, chapter


def test_progress_outlives_an_offline_reload_and_a_new_build(offline, reader, built):
    page, kept = offline, "caches.keys()"
    turn_to(page, "flexure")
    turn_to(page, "exercises/flexure")
    solve_first_exercise(page)
    page.goto(f"{reader.url}flexure?lab=beam-section&v=1&code=eit&units=kgf&fc=350")  # as the served course writes it
    expect(page.locator(f"{SECTION} [data-name=fc] input[type=text]").first).to_have_value("350", timeout=SLOW)
    turn_to(page, "exercises/flexure")
    expect(page.locator(".rc-part[data-state=right]")).to_have_count(4)

    page.wait_for_selector("html[data-offline]")
    (old,) = page.evaluate(kept)
    outputs = built.site.outputs[built.site.pages.index(built.site.course.by_route["mine"])]
    outputs.html[max(outputs.html)] += "<p>A new edition</p>"
    destination.write_folder(built.www / PATH, built.site.files())
    reader.host.start()
    reader.host.asked.clear()
    page.reload()
    page.wait_for_selector("html[data-offline]")
    reader.host.stop()
    (new,) = page.evaluate(kept)
    assert new != old and not [path for path in reader.host.asked if path.endswith(".bin")]
    expect(page.locator(".rc-part[data-state=right]")).to_have_count(4)
    page.click(".rc-overview summary")
    with page.expect_download() as saved:
        page.click("[data-act=download]")
    assert json.loads(Path(saved.value.path()).read_text())["variants"]["2/strength/1/eit/kgf"]["right"] == 4
    page.locator(".rc-overview input").set_input_files(ROOT / "tests/practice/progress-v1.json")
    expect(page.locator(".rc-told")).to_have_attribute("data-good", "true")
    turn_to(page, "mine")
    expect(page.locator("main")).to_contain_text("A new edition")
    page.goto("about:blank")


def test_the_links_of_an_assignment_and_of_a_question_open(built, page, capsys, tmp_path):
    page.add_init_script("delete Navigator.prototype.serviceWorker")
    with hosted(built.www) as host:
        assert main(["assign", str(ASSIGNMENT), "--url", host.url + PATH]) == 0
        page.goto(capsys.readouterr().out.split()[-1])
        reach(page, "live")
        begin(page, "0653001", "Nok")
        enter(page.locator(".rc-part[data-state=open] input"), keys("0653001")[0][0])
        expect(page.locator(".rc-part[data-state=right]")).to_have_count(1)
        hand_in(page, tmp_path / "one.json")
        assert json.loads((tmp_path / "one.json").read_text(encoding="utf-8"))["student"] == "0653001"

        link = f"{host.url}{PATH}exercises/flexure/?question=limits&variant=4321&code=aci318-19&units=us"
        page.goto(link)
        reach(page, "live")
        expect(page.locator("[data-act=variant]")).to_have_value("4321")
        page.click("[data-act=link]")
        expect(page.locator(".rc-link")).to_have_value(link)
        page.goto("about:blank")


PLATFORM = """<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script><script>
function launch(core, suspend_data, href) {
  window.API = new Scorm12API({ logLevel: 5 });
  API.loadFromJSON({ core, suspend_data }, "cmi");
  window.refused = [];
  API.on("LMSSetValue", (name) => API.LMSGetLastError() !== "0" && refused.push(name));
  document.body.innerHTML = `<iframe src="package/${href}" width="1200" height="850"></iframe>`;
}
</script><body>"""


def test_a_platform_hears_the_score_and_gives_the_work_back(built, page, tmp_path):
    peer = ROOT / "node_modules/scorm-again/dist/scorm12.js"
    if not peer.exists():
        pytest.skip("scorm-again is not installed; run npm ci")
    shutil.copy(peer, tmp_path)
    (tmp_path / "index.html").write_text(PLATFORM)
    with zipfile.ZipFile(io.BytesIO(scorm.package(built.site.files(scorm=True), built.site.course, "en"))) as package:
        package.extractall(tmp_path / "package")
        (resource,) = ElementTree.fromstring(package.read("imsmanifest.xml")).iterfind(".//{*}resource")
        assert {each.get("href") for each in resource} == set(package.namelist()) - {"imsmanifest.xml"}
    count = len(chapters.under(2, "eit")) + 1  # and the lecturer's own

    def launch(student, suspended="", href=None):
        page.evaluate("(given) => launch(...given)", [{"student_id": student}, suspended, href or resource.get("href")])
        frame = page.query_selector("iframe").content_frame()
        reach(frame, "ready")
        return frame

    def leave(frame):
        frame.goto("about:blank")
        assert page.evaluate("[API.isTerminated(), API.cmi.core.toJSON().exit, refused]") == [True, "suspend", []]
        return page.evaluate("API.cmi.toJSON().suspend_data")

    with hosted(tmp_path) as host:
        page.goto(host.url)
        frame = launch("one")
        for route in ("flexure", "exercises/flexure"):
            turn_to(frame, route)
        solve_first_exercise(frame)
        page.wait_for_function(f"API.cmi.core.score.raw == {round(100 / count, 1)}")
        for link in frame.locator("[data-question]:visible").all()[1:]:
            link.click()
            frame.wait_for_selector(".rc-practice:not([aria-busy=true])")
            frame.click("[data-act=solution]")
            frame.wait_for_selector(".rc-problem[data-done=true]")
        turn_to(frame, "mine")
        turn_to(frame, "exercises/mine")
        frame.click("[data-act=solution]")
        frame.wait_for_selector(".rc-problem[data-done=true]")
        assert page.evaluate("API.cmi.core.lesson_status") == "incomplete"
        frame.evaluate(FOLLOW, "every-lab")
        page.wait_for_function("API.cmi.core.lesson_status === 'completed'")
        suspended = leave(frame)

        leave(launch("two"))  # at the same browser
        assert page.evaluate("[API.cmi.core.score.raw, API.cmi.core.lesson_status]") == ["", "incomplete"]

        page.evaluate("localStorage.clear()")  # as on another phone
        frame = launch("one", suspended)
        page.wait_for_function(f"API.cmi.core.score.raw == {round(100 / count, 1)}")
        work = page.evaluate("JSON.parse(localStorage['rcteach:practice:1:one:2/strength/1/eit/kgf'])")
        assert work["right"] == 4 and not [path for path in host.asked if path.endswith("/") and path != "/"]
        leave(frame)


def test_suspend_data_holds_every_mark_of_a_large_course_and_its_first_version_opens(page):
    page.add_script_tag(content=assets.script(str(STATIC / "suspend.js")))
    names = [f"{n}/{each.id}" for n in chapters.modules() for each in chapters.questions(n)]
    names += [f"9{name}" for name in names]
    work = [[f"{name}/{n}/eit/kgf", {"tries": [str(n**7)], "time": n**3}] for n, name in enumerate(names * 3)]
    record = {"read": list(range(40)), "done": names, "solved": names[::2], "work": work}
    text = page.evaluate("writeSuspended", record)
    back = page.evaluate("readSuspended", text)
    assert 4000 < len(text) <= 4096 and back["work"] and back == record | {"work": work[: len(back["work"])]}
    stored = (Path(__file__).parent / "stored/suspend-data-1.txt").read_text().strip()
    first = page.evaluate("readSuspended", stored)
    assert (first["read"], first["solved"], first["work"][0][1]["right"]) == ([2], ["2/strength"], 4)
    for damaged in ("", "null", stored[:30], f"2{stored[1:]}"):
        assert page.evaluate("readSuspended", damaged) == {"read": [], "done": [], "solved": [], "work": []}


@pytest.mark.parametrize("engine", ["firefox", "webkit"])
def test_a_short_run_in_the_other_engines(built, engine):
    pytest.importorskip("selenium")
    from tools import drivers

    if why := drivers.lacking(engine):
        pytest.skip(why)
    with hosted(built.www) as host, drivers.driven(engine) as driver:
        drivers.short_run(driver, host.url + PATH)
        assert driver.execute_script("return rcteach.python.state") == "running"
