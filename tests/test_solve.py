import json
import subprocess
import sys

import pytest

import rcteach
from rcteach import labs
from rcteach.cli import main


def test_json_has_its_fixed_shape_and_si_units(capsys):
    line = "solve beam-section b=20cm d=36cm bars=3DB20 fc=280kg/cm2 --units si --json --lang th"
    assert main(line.split()) == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed["results"]["Mn"] == {"value": pytest.approx(118.4, rel=0.005), "unit": "kN·m"}
    assert [printed["results"][name]["unit"] for name in ("a", "fs", "As", "phi")] == ["mm", "MPa", "mm²", ""]
    assert {check["ok"] for check in printed["checks"]} == {True} and isinstance(printed["warnings"], list)


def test_a_value_may_carry_any_unit_and_a_tonne_is_a_thousand_kgf():
    us = rcteach.solve("beam-section", b=12, d=20, As=4, fc=4000, fy=60000, units="us")
    typed = rcteach.solve("beam-section", b="12in", d="508 mm", As="4in2", fc="4 ksi", fy="60,000 psi", units="us")
    assert us["Mn"] == pytest.approx(typed["Mn"]) == pytest.approx(240 * (20 - 240 / (0.85 * 4 * 12) / 2) / 12)
    assert rcteach.solve("beam-design", Mu="20t-m", units="us")["As"] == pytest.approx(
        rcteach.solve("beam-design", Mu="196.133 kN·m", units="us")["As"]
    )
    assert rcteach.solve("beam-section", fy="4,000", rho="1,5%")["fs"] == pytest.approx(4000)


def test_h_follows_d():
    assert rcteach.solve("beam-section", d=90)["h"] == pytest.approx(96)


@pytest.mark.parametrize(
    ("line", "named"),
    [
        ("beam-sectoin", "beam-sectoin"), ("beam-section width=30", "width"), ("beam-section fc=30cm", "fc"),
        ("beam-section b=nan", "b"), ("beam-section b=inf", "b"), ("beam-section b=1e999", "b"),
        ("beam-section b=-30", "b"), ("beam-section fy=0", "fy"), ("beam-section rho=1.5", "rho"),
        ("beam-section d=60 h=50", "h"), ("beam-section rho=0.01 As=10", "As"), ("beam-section b=", "b"),
        ("beam-section b=20 b=30", "b"), ("beam-section 30", "30"), ("beam-section bars=3DB21", "DB21"),
        ("beam-section bars=60DB32", "60DB32"), ("beam-section bars=0DB20", "bars"), ("beam-section bf=10", "bf"),
        ("beam-section b=__import__('os')", "b"), ("beam-section --units cgs", "cgs"), ("beam-design Mu=500", "Mu"),
        ("beam-section b=" + "9" * 100_000, "b"), ("beam-section As_top=5 d_top=50", "d_top"),
        ("beam-design Mu=1,207", "1,207"),
    ],
    ids=lambda value: value[:40],
)  # fmt: skip
@pytest.mark.parametrize("lang", ["en", "th"])
def test_bad_input_exits_2_with_one_line_that_names_it(capsys, line, named, lang):
    assert main(["solve", *line.split(), "--lang", lang]) == 2
    out, err = capsys.readouterr()
    assert not out and err.count("\n") == 1 and named in err and len(err) < 700
    assert any("ก" <= c <= "๛" for c in err) == (lang == "th")


def test_an_error_speaks_in_the_readers_units():
    with pytest.raises(rcteach.InputError, match="d = 600 mm must be less than h = 500 mm"):
        rcteach.solve("beam-section", d=600, h=500, units="si")


def test_an_input_that_does_not_apply_is_not_ignored_silently():
    assert "hf" in rcteach.solve("beam-section", hf=12).warnings[0]


def test_it_lists_the_labs_and_each_labs_inputs(capsys):
    assert main(["solve"]) == 0
    listed = capsys.readouterr().out
    for lab in labs.every():
        assert lab.id in listed and main(["solve", lab.id, "--help"]) == 0
        described = capsys.readouterr().out
        assert all(f"\n  {name} " in described for name in lab.by_name)


def test_a_fault_in_a_lab_is_a_sentence_for_a_reader_and_an_exception_under_test(monkeypatch):
    from dataclasses import replace

    broken = replace(labs.find("beam-section"), calculate=lambda x, calc: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        rcteach.solve(broken)
    monkeypatch.delenv("RCTEACH_STRICT")
    shown = rcteach.show(broken).first
    assert "could not work out" in shown["error"] and not shown["panels"]


def test_no_lab_brings_in_a_heavy_package():
    program = (
        "import sys, rcteach, rcteach.labs; [rcteach.show(name, lang='th') for name in rcteach.labs.names()];"
        "print(*{'scipy', 'pint', 'plotly', 'openpyxl', 'pandas', 'matplotlib'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout == "\n"
