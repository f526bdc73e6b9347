import io
from importlib.resources import files

import numpy as np
import openpyxl
import pytest
from pytest import approx

from rcteach.core.text import InputError, Reader
from rcteach.core.units import KSC, SYSTEMS
from rcteach.research.data import load
from rcteach.research.datasets import DATASETS

HEADER = "specimen,b (mm),d (mm),f'c (MPa),rho (%),a/d,Vu (kN)"
ROWS = "B1,200,250,25.5,2,3,50\nB2,200,500,64,1.125,4,150"
CLEAN = f"{HEADER}\n{ROWS}\n"
EXPECTED = {"b": [200, 200], "d": [250, 500], "fc": [25.5, 64], "rho": [0.02, 0.01125], "a_over_d": [3, 4],
            "vu": [1, 1.5], "rfy": [0, 0]}  # fmt: skip


def read(data, id="shear"):
    return DATASETS[id].read(data if isinstance(data, bytes) else data.encode(), "C:\\lab\\class.csv")


def told(tests):
    return " ".join(map(Reader().text, tests.notices))


def assert_expected(tests):
    for key, values in EXPECTED.items():
        assert tests[key] == approx(values), key


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([float(cell) if cell[:1].isdigit() else cell for cell in line.split(",")])
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    ("id", "name"),
    [("flexure", "flexure_beams"), ("shear", "shear_no_stirrups"), ("shear", "shear_with_stirrups"),
     ("lap-splice", "lap_splices"), ("column", "column_k3")],
)  # fmt: skip
def test_a_published_file_reads_as_the_published_tests(id, name):
    tests, published = read((files("rcteach.research") / "measured" / f"{name}.csv").read_bytes(), id), load(name)
    assert set(tests.columns) == set(published.columns) == set(DATASETS[id].published().columns)
    assert (list(tests.series), list(tests.specimen)) == (list(published.series), list(published.specimen))
    for key in tests.columns:
        assert tests[key] == approx(published[key], nan_ok=True)


@pytest.mark.parametrize("id", DATASETS)
def test_a_template_reads_the_same_in_every_language_and_system(id):
    first, *others = (read(DATASETS[id].template(Reader(lang, s)), id) for lang in ("en", "th") for s in SYSTEMS)
    for tests in others:
        assert told(tests) == "The template's examples are still in the file, and were counted as tests."
        for key in first.columns:
            assert tests[key] == approx(first[key], rel=1e-4, nan_ok=True)


@pytest.mark.parametrize(
    "header",
    ["id,b_mm,d_mm,fc_MPa,rho_percent,a_over_d,Vu_test_kN", "Beam,bw [mm],d [mm],fc' [N/mm²],ρw [%],a/d [-],V_exp [kN]",
     "NAME,B MM,D MM,FC MPA,RHO %,A/D,VU K N", "no.,Width b (mm),Effective depth (mm),f′c/MPa,ρ%,a_d,Vtest in kN",
     "x,b.mm,d-mm,fc_N_mm2,rho_l_pct,Shear span ratio (a/d),Shear at failure (Vu) (kN)",
     "คาน,ความกว้าง (มม.),ความลึกประสิทธิผล d (มม.),กำลังอัดของคอนกรีต (เมกะปาสคาล),อัตราส่วนเหล็กเสริม (ร้อยละ),a/d,"
     "แรงเฉือนจากการทดสอบ (กิโลนิวตัน)",
     "id,b,d,fc,rho,a/d,Vu\n,(mm),mm,MPa,%,-,[kN]", HEADER + "\n-,mm,mm,MPa,%,,kN", HEADER + "\n-,-,-,-,-,-,-"],
)  # fmt: skip
def test_headers_in_the_usual_spellings(header):
    assert_expected(read(f"{header}\n{ROWS}"))


@pytest.mark.parametrize(
    "data",
    [CLEAN.encode("utf-16"), CLEAN.replace(",", ";").replace(".", ","), "Shear tests\nfc (MPa),30\n\n" + CLEAN,
     CLEAN.replace("\n", "\n,,,\n"), CLEAN.replace("\n", ",\n"), CLEAN.replace("\nB2", f"\n{HEADER}\nB2"),
     CLEAN.replace("B1,200", "B1,20 cm").replace("64", "๖๔"), workbook(tests=CLEAN),
     "Vu (kN),d_agg (mm),a (m),As (cm2),fc (MPa),d (m),b (cm)\n50,19,0.75,10,25.5,0.25,20\n150,19,2,11.25,64,0.5,20",
     "b,d,fc,rho,a/d,vu\n20cm,25cm,25.5MPa,0.02,3,1MPa\n20cm,50cm,64MPa,1.125%,4,1.5MPa"],
    ids=range(10),
)  # fmt: skip
def test_files_as_they_are_saved_give_the_same_tests(data):
    assert_expected(read(data))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("f'c (MPa)", "f'c", "Row 1, column D “f'c” has no unit"), ("(kN)", "(mm)", "Row 1, column G .* not a unit"),
     ("f'c (MPa)", "fc_Mp4", "Row 1, column D .* not a unit"), ("Vu (kN)", "P (kN)", "no column for the shear"),
     (" (%)", "", r"Row 2, column E “rho”: .* need \(%\)"), (",2,", ",0.02,", r"Row 2, column E .* \(%\)"),
     ("25.5", "280", "Row 2, column D .* not between"), ("25.5", "-25.5", "Row 2, column D .* not between"),
     ("64", "", "Row 3, column D .* missing"), (",150", ",n/a", "Row 3, column G .* missing"),
     ("64", "#DIV/0!", "Row 3, column D .* not a number"), ("64", "inf", "Row 3, column D .* not a number"),
     ("64", "64 kN", "Row 3, column D"), ("25.5", "25,5", "Row 2 has too many cells"),
     ("25.5,2,3,50", '25,2,3,"1,050"', "Row 2, column G .* 1050 or 1.05"),
     ("(kN)", "(t)", "Row 2: vu = .* not between"),
     (HEADER, f"B0,200,250,25,2,3,50\n{HEADER}", "Row 1 .* above the header"), (ROWS, "", "no tests"),
     (HEADER, "", "No header")],
)  # fmt: skip
def test_a_fault_is_named_by_row_and_column(old, new, cause):
    text = CLEAN.replace(old, new)
    with pytest.raises(InputError, match=cause):
        read(text.replace("3,50", "3,500") if new == "(t)" else text)


def test_two_routes_to_one_quantity_fill_each_others_gaps_but_must_agree():
    both = HEADER + ",As (mm2)\nB1,200,250,25.5,2,3,50,{}\nB2,200,500,64,,4,150,1125"
    assert_expected(read(both.format(1010)))
    with pytest.raises(InputError, match=r"Row 2, column E .* “As \(mm2\)”"):
        read(both.format(1500))


def test_whatever_is_not_read_is_named():
    tests = read(f"{HEADER},cost\nGroup A\n{ROWS}\nB3,,,,,,,lost\nMean,200,375,45,1.5,3.5,100\n")
    assert_expected(tests)
    assert all(part in told(tests) for part in ("Row 2 ", "Row 5 ", "Row 6 ", "“cost”"))
    assert list(tests.series) == ["class", "class"]


def test_every_sheet_with_tests_is_read():
    tests = read(workbook(notes="Cast in May", one=CLEAN, two=CLEAN))
    assert list(tests.series) == ["one", "one", "two", "two"] and "“notes”" in told(tests)
    with pytest.raises(InputError, match="Sheet “two”, row 3, column D .* no stored result"):
        read(workbook(one=CLEAN, two=CLEAN.replace("64", "=8*8")))
    short = read(workbook(one=CLEAN, two=CLEAN.replace("Vu", "P")))
    assert "Sheet “two”, row 1, the header, has no column for the shear" in told(short)


def test_stirrups_are_read_whole_or_refused():
    text = HEADER + ",Av (mm2),s (mm),fyt (MPa)\nB1,200,250,25,2,3,50,,,\nB2,200,500,64,1,4,150,100,200,400"
    assert read(text).rfy == approx([0, 1])
    for old, new in ((",200,400", ",,400"), (",100,", ",,"), ("fyt", "fy"), ("Av (mm2)", "Av_2legs")):
        with pytest.raises(InputError, match="Row 3.* stirrups"):
            read(text.replace(old, new))
    with pytest.raises(InputError, match="Row 3.* stirrups"):
        read(HEADER + ",Stirrups\nB1,200,250,25,2,3,50,no\nB2,200,500,64,1,4,150,RB6@150")


def test_a_name_that_only_looks_like_another_is_not_taken_for_it():
    assert_expected(read(CLEAN.replace("\n", ",40,226,9\n").replace("40,226,9", "d' (mm),As′ (mm2),Vu_pred_kN", 1)))
    with pytest.raises(InputError, match="Row 2.*Ag"):
        read("b_mm,D_mm,Ast_mm2,fc_MPa,fy_MPa,Pu_kN\n200,200,800,50,400,2000", "column")


def test_the_other_data_sets_take_what_people_have():
    beam = read("b_cm,d_cm,As_cm2,fc_ksc,fy_ksc,Mu_kgf_m\n20,40,8,280,4000,12000", "flexure")
    assert (beam.rho[0], beam.Mu[0]) == approx((0.01, 12e6 * 9.80665))
    lap = read("bar,cover_mm,spacing_mm,ls_mm,fc_MPa,T_kN\nDB20,40,60,400,30,100", "lap-splice")
    assert (lap.C_over_db[0], lap.ls_over_db[0], lap.u[0]) == approx((1.5, 20, 1e5 / (np.pi * 20 * 400)))
    column = read("b_mm,h_mm,rho_%,fc_MPa,fy_MPa,Pu_kN\n200,250,2,50,400,2360\n200,250,0,50,,2250", "column")
    assert column.k3 == approx([(2360 - 400) / (49 * 50), 0.9])


def test_a_comparison_by_hand():
    found = DATASETS["shear"].compare(read(CLEAN))
    one, two = (v / (0.53 * (fc * KSC) ** 0.5) for v, fc in ((1, 25.5), (1.5, 64)))
    simple = found.models["eit-simple"]
    assert (simple.n, simple.mean, simple.cov) == approx((2, (one + two) / 2, 2**0.5 * (one - two) / (one + two)))
    assert (found.outside["kiatyuttachat-sum"], found.refits) == (2, ())
    assert told(found).count("No refit") == 1


def test_a_model_with_no_answer_says_so():
    laps = read("fc_MPa,C/db,ls/db,u_MPa\n30,0.5,40,3\n30,1.5,20,5", "lap-splice")
    found = DATASETS["lap-splice"].compare(laps)
    assert (found.models["orangun"].n, found.models["kiatyuttachat"].n) == (2, 1)
    assert "no positive strength for 1 of" in told(found)
    assert list(DATASETS["lap-splice"].compare(laps.where([0])).models) == ["orangun"]


def test_twelve_thousand_rows():
    rows = "".join(f"200,300,{20 + i / 200},400,0.01,70\n" for i in range(12_000))
    found = DATASETS["flexure"].compare(read("b_mm,d_mm,fc_MPa,fy_MPa,rho,Mu_kNm\n" + rows, "flexure"))
    assert {each.n for each in found.models.values()} == {12_000}
