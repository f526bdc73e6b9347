import json
import re
import shlex
from importlib.resources import files
from pathlib import Path

import pytest
from pytest import approx

from rcteach.cli import main

SHEAR = str(files("rcteach.research") / "measured" / "shear_no_stirrups.csv")


def test_json_gives_the_published_statistics(capsys):
    assert main(["compare", "shear", SHEAR, "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    simple = found["models"]["eit-simple"]
    assert (simple["n"], simple["mean"], simple["cov"]) == approx((43, 1.71, 0.253), abs=0.006)
    assert found["models"]["aci318-19"]["n"] == 43
    assert found["refits"]["refit-power"]["constants"] == approx({"A": 11.25, "B": 0.376}, rel=0.005)


@pytest.mark.parametrize(("lang", "name"), [("en", "Kiatyuttachat (1994), design"), ("th", "สำหรับออกแบบ")])
def test_the_table_is_in_the_readers_language(capsys, lang, name):
    assert main(["compare", "lap-splice", "--published", "--lang", lang]) == 0
    (line,) = (line for line in capsys.readouterr().out.splitlines() if name in line)
    assert re.search(r" 39 +1\.24 +13\.0 % ", line)


def test_a_template_can_be_compared_and_is_never_written_over(capsys, tmp_path):
    path = tmp_path / "mine.csv"
    assert main(["compare", "column", str(path), "--template", "--units", "si"]) == 0
    assert "f'c (MPa)" in path.read_text("utf-8")
    path.write_bytes(kept := b"\n".join(path.read_bytes().splitlines()[:-1]))
    assert main(["compare", "column", str(path), "--template"]) == 2
    assert path.read_bytes() == kept
    capsys.readouterr()
    assert main(["compare", "column", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["models"]["aci"]["cov"] is None


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["torsion", SHEAR], "lap-splice"), (["shear"], "--template"), (["shear", "missing.csv"], "missing.csv"),
     (["shear", "."], "cannot be opened")],
)  # fmt: skip
def test_a_fault_is_one_line(capsys, arguments, cause):
    assert main(["compare", *arguments]) == 2
    out, err = capsys.readouterr()
    assert not out and err.count("\n") == 1 and cause in err


def test_bad_rows_are_left_out_only_when_asked(capsys, tmp_path):
    path = tmp_path / "laps.csv"
    extra = "".join(f",note {i}" for i in range(12))
    path.write_text(f"fc_MPa,C/db,ls/db,u_MPa{extra}\n30,1,20,5\n3,1,20,5\n40,1,20,6\n", "utf-8")
    assert main(["compare", "lap-splice", str(path), "--json"]) == 2
    out, err = capsys.readouterr()
    assert not out and "Row 3, column A" in err and "(1), add --skip-bad-rows" in err
    assert main(["compare", "lap-splice", str(path), "--json", "--skip-bad-rows"]) == 0
    found = json.loads(capsys.readouterr().out)
    warnings = " ".join(found["warnings"])
    assert found["tests"] == 2 and "Row 3, column A" in warnings
    assert all(f"“note {i}”" in warnings for i in range(12))


def test_every_missing_column_is_named_with_no_offer(capsys):
    assert main(["compare", "flexure", SHEAR, "--skip-bad-rows"]) == 2
    err = capsys.readouterr().err
    assert "no column for the yield strength" in err and "no column for the moment" in err and "--skip" not in err


def test_the_manuals_example_prints_what_it_shows(capsys, tmp_path, monkeypatch):
    page = (Path(__file__).parents[1] / "docs" / "your-own-tests.md").read_text("utf-8")
    command, *shown = re.search(r"```console\n\$ (.*?)```", page, re.S)[1].splitlines()
    monkeypatch.chdir(tmp_path)
    Path("laps.csv").write_text(re.search(r"```csv\n(.*?)```", page, re.S)[1], "utf-8")
    assert main(shlex.split(command)[1:]) == 0
    assert capsys.readouterr().out.splitlines() == shown
