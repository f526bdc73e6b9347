"""A building's project file, its report and its schedule."""

import io
import json
import math
import re
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from rcteach import labs
from rcteach.cli import main
from rcteach.core.text import InputError
from rcteach.desks.lab import Desk
from rcteach.labs.building_papers import project
from rcteach.labs.kit.papers import Cover
from rcteach.labs.kit.view import State
from tests.papers.test_lab_report import Read

STORED = Path(__file__).parent / "stored" / "building-1.toml"
TEXT = STORED.read_text(encoding="utf-8")
SMALL = {"bays_x": 1.0, "bays_y": 1.0, "storeys": 1.0, "stair": "no"}


@pytest.fixture(scope="module")
def desk():
    return Desk(labs.find("building"), State(values=SMALL), "en")


def test_a_file_of_version_1_opens_whole():
    for content in (STORED.read_bytes(), TEXT.replace("\n", "\r\n").encode("utf-8-sig")):
        cover, state = project.read(content)
        assert cover == Cover("A shop of two storeys", 'นักศึกษา "ก" =1+1', "007")
        assert (state.code, state.units) == ("aci318-19,metric", "si")
        assert state.values == {
            **{"Lx": 5500, "storeys": 2, "bays_x": 2, "bays_y": 1, "stair": "no", "use": "retail", "fc": 30},
            **{"price_steel": 31.5, "B1_h": 600, "C1_b": 350, "C1_h": 350, "C1_bars": "8DB20"},
        }


def test_the_manuals_file_opens():
    manual = (Path(__file__).parents[2] / "docs/building.md").read_text(encoding="utf-8")
    assert project.read(re.search(r"```toml\n(.*?)```", manual, re.S)[1].encode()).state.values["B2_h"] == 600


@pytest.mark.parametrize(("units", "lang"), [("kgf", "th"), ("si", "en"), ("us", "en")])
def test_what_is_saved_is_opened_again(desk, units, lang):
    typed = {"Lx": "17ft", "wL": "3kPa", "wall": "0.7t/m", "qa": "23t/m2", "fc": "4000psi", "carbon_steel": 0.9}
    typed |= {"S1_bottom": "DB10@6in", "B1_top": "2DB20+1DB16", "F1_bar": "DB16"}
    values = desk.lab.keep(typed, "kgf")
    cover = {"title": 'a "b" \\ # [end]\x7f\n\ud800c', "student": "ก\u200bข", "id": "007"}
    state = {"code": "ec2,metric,0.85", "units": units, "values": values}
    desk.lang = lang
    saved = desk.handle({"type": "save", "state": state, "cover": cover})
    desk.lang = "en"
    opened = desk.handle({"type": "open"}, saved.files).message
    assert saved.message["name"] == "building-007.toml" and len(saved.files[0]) < 4000
    assert opened["cover"] == cover | {"title": 'a "b" \\ # [end] c'}
    same = {name: value if isinstance(value, str) else approx(value, rel=1e-10) for name, value in values.items()}
    assert opened["state"] == state | {"values": same, "parked": {}}


REFUSED = [
    (b"", "empty"),
    (b"\x89PNG\r\n", "not a building's project file"),
    (b"title = 'rcteach building'", "not a building's project file"),
    (TEXT.encode() + b"\xff", "not UTF-8"),
    (TEXT + "#" * 64_000, "larger than 64 kB"),
    (TEXT.replace("version = 1", "version = 2\nwind = 3"), "version 2, which needs a newer release"),
    (TEXT.replace("version = 1", "version = true"), "no valid version"),
    (TEXT.replace('"5500 mm"', "5500 mm"), "line 11 cannot be read"),
    (TEXT.replace('"5500 mm"', "[" * 5000), "cannot be read"),
    (TEXT.replace('"5500 mm"', "9" * 5000), "cannot be read"),
    (TEXT.replace('"5500 mm"', "0x" + "f" * 5000), "“Lx” cannot be read"),
    (TEXT.replace('"5500 mm"', "[5500]"), "“Lx” cannot be read"),
    (TEXT.replace('"5500 mm"', "nan"), "“nan”"),
    (TEXT.replace('"5500 mm"', '"55 m"'), "must lie between"),
    (TEXT.replace("B1_h", "B99_h"), "“B99_h” has no place"),
    (TEXT.replace("B1_h", "Lx"), "given twice"),
    (TEXT.replace('"007"', "7"), "“id” cannot be read"),
    (TEXT.replace("aci318-19,metric", "bs8110"), "“bs8110”"),
    (TEXT.replace('units = "si"', ""), "lacks “units”"),
    (TEXT + "B2_h = 500", "“B2_h” comes after its last line"),
]


@pytest.mark.parametrize(("content", "why"), REFUSED, ids=range(len(REFUSED)))
def test_a_bad_file_is_refused_in_a_sentence(desk, content, why):
    reply = desk.handle({"type": "open"}, [content.encode() if isinstance(content, str) else content]).message
    assert why in reply["notice"] and reply["notice"].endswith("Your work is as it was.") and "state" not in reply
    assert len(reply["notice"]) < 300


def test_no_part_of_a_file_passes_for_the_whole():
    content = STORED.read_bytes().rstrip()
    for end in range(len(content)):
        with pytest.raises(InputError):
            project.read(content[:end])


def test_the_command_writes_a_report_and_a_schedule_that_agree(tmp_path, capsys):
    report, schedule = tmp_path / "report.html", tmp_path / "bars.xlsx"
    assert main(["building", str(STORED), "--json", "--report", str(report), "--schedule", str(schedule)]) == 0
    told = json.loads(capsys.readouterr().out)
    assert told["members"]["B1"]["sizes"]["h"] == {"value": 600, "unit": "mm"} and told["ok"]
    assert told["results"]["floor_area"]["value"] == approx(2 * 11 * 4)

    book = openpyxl.load_workbook(schedule)
    _header, *rows, total = book["Bar schedule"].values
    for _mark, _where, size, shape, a, b, c, length, count, whole, weight in rows:
        legs = a + (b or 0) + (c or 0)
        assert length == approx(2 * legs if "closed" in shape else a + 2 * b if shape == "cross-tie" else legs, abs=3)
        assert whole == approx(count * length / 1000, rel=2e-3, abs=0.06)
        assert weight == approx(whole * math.pi / 4 * int(re.sub(r"\D", "", size)) ** 2 * 7850e-6, rel=2e-3, abs=0.2)
    assert total[-1] == approx(sum(row[-1] for row in rows), abs=1)
    assert total[-1] == approx(told["quantities"]["steel"]["value"], abs=0.06)

    page = Read(report.read_bytes())
    for text in (
        "Basis of design",
        "gravity load alone",
        "ACI 318-19 §",
        "=1+1",
        "real structures",
        f"{total[-1]:,.1f}",
    ):
        assert text in page.text
    assert all(f"{mark}: " in page.text for mark in told["members"]) and all(row[0] in page.text for row in rows)


def test_typed_text_stays_text_in_the_schedule(desk):
    cover = {"title": "=HYPERLINK(1)", "student": "+1\x00", "id": "007"}
    request = {"type": "export", "index": 0, "state": {"code": "eit", "units": "us", "values": SMALL}, "cover": cover}
    desk.lang = "th"
    (content,) = desk.handle(request).files
    desk.lang = "en"
    cells = [row[1] for row in openpyxl.load_workbook(io.BytesIO(content)).worksheets[-1].rows][:3]
    assert [(cell.value, cell.data_type) for cell in cells] == [("=HYPERLINK(1)", "s"), ("+1", "s"), ("007", "s")]


def test_the_command_refuses_in_a_sentence_and_writes_over_no_project(tmp_path, capsys):
    (mine := tmp_path / "mine.html").write_bytes(STORED.read_bytes())
    for words, why in (
        ([tmp_path / "none.toml"], "cannot be opened"),
        ([tmp_path], "cannot be opened"),
        ([__file__], "damaged"),
        ([mine, "--report", mine], "would write over"),
        ([mine, "--report", tmp_path / "other.toml"], "ends in .html"),
        ([mine, "--schedule", tmp_path / "no/such.xlsx"], "cannot be written"),
    ):
        assert main(["building", *map(str, words)]) == 2
        said = capsys.readouterr()
        assert why in said.err and said.err.count("\n") == 1 and not said.out
    assert mine.read_bytes() == STORED.read_bytes()
