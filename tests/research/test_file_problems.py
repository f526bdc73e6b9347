import csv
import io

import pytest
from pytest import approx

from rcteach.core.text import Reader
from rcteach.research.datasets import DATASETS
from rcteach.research.own.problems import FileError

HEADER = "specimen,b (mm),d (mm),f'c (MPa),rho (%),a/d,Vu (kN)"
GOOD = "B1,200,250,25,2,3,50"


def read(*lines, id="shear", **options):
    return DATASETS[id].read("\n".join(lines).encode(), "class.csv", **options)


def refusal(*lines, **options):
    with pytest.raises(FileError) as caught:
        read(*lines, **options)
    return caught.value


def told(tests):
    return "\n".join(map(Reader().text, tests.notices))


@pytest.mark.parametrize(
    "label",
    ["Mean of B", "Average B1-B3", "B mean", "Series B (avg.)", "B_avg", "SD of B", "Std. dev. B", "COV (%)",
     "Total for B", "ค่าเฉลี่ยชุด B", "B เฉลี่ย"],
)  # fmt: skip
def test_a_row_of_means_is_no_test_in_either_column_of_labels(label):
    for labels in (f"{label},", f"B,{label}", f",{label}"):
        tests = read("series," + HEADER, "B," + GOOD, labels + GOOD[2:])
        assert len(tests) == 1 and "Row 3 is not a test" in told(tests) and label in told(tests)


@pytest.mark.parametrize("label", ["SD-1", "SD40", "Min et al.", "MAX2", "COV 25", "Meander"])
def test_a_specimen_that_only_looks_like_a_mean_is_a_test(label):
    assert list(read(HEADER + ",remark", label + GOOD[2:] + ",mean of 3 cylinders").specimen) == [label]


def test_every_row_left_out_is_named():
    assert "rows: 8–14" in told(read(HEADER, GOOD, *["Mean" + GOOD[2:]] * 12))


@pytest.mark.parametrize(
    "name", ["shear reinforcement", "Shear_reinf.", "Web steel", "Transverse reinforcement", "ties", "เหล็กรับแรงเฉือน"]
)
def test_shear_reinforcement_is_never_passed_over(name):
    lines = (f"{HEADER},{name}", GOOD + ",none", GOOD + ",No. 3 @ 150", GOOD + ",no stirrups")
    error = refusal(*lines)
    assert f"Row 3, column H “{name}” says “No. 3 @ 150”" in str(error) and error.bad_rows == 1
    assert read(*lines, skip_bad_rows=True).rfy == approx([0, 0])


def test_a_ratio_of_shear_reinforcement_is_read():
    assert read(HEADER + ",shear reinforcement ratio (%),fyt (MPa)", GOOD + ",0.25,400").rfy == approx([1])


def test_laps_with_stirrups_get_a_caution():
    assert "seem to have stirrups" in told(read("fc_MPa,C/db,ls/db,u_MPa,stirrups", "30,1,20,5,RB6", id="lap-splice"))


def test_an_unused_column_with_no_header_is_named_by_its_letter():
    assert "not used: H, “cost”" in told(read(HEADER + ",,cost", GOOD + ",7,8"))


@pytest.mark.parametrize(
    "name",
    ["fck (MPa)", "f_ck [N/mm2]", '"fc [MPa, cylinder]"', "fc (cylinder) (MPa)", "fc_cyl_MPa", '"fc (28 days, MPa)"',
     "fc (MPa) measured", "กำลังอัด ทรงกระบอก (MPa)"],
)  # fmt: skip
def test_names_for_the_cylinder_strength(name):
    tests = read(HEADER.replace("f'c (MPa)", name), GOOD)
    assert tests.fc == approx([25])
    assert ("taken as the measured cylinder strength" in told(tests)) == ("ck" in name)


def test_a_cube_or_a_prediction_is_not_taken_for_a_measurement():
    assert "strength of cubes" in str(refusal(HEADER.replace("f'c (MPa)", '"fc [MPa, cube]"'), GOOD))
    assert read(HEADER + ',"fc [MPa, cube]"', GOOD + ",31").fc == approx([25])
    assert "not a unit" in str(refusal(HEADER.replace("Vu (kN)", '"Vu (kN, predicted)"'), GOOD))


def test_every_missing_unit_is_told_at_once():
    error = refusal("specimen,b,d,fc,rho (%),a/d,Vu", GOOD, skip_bad_rows=True)
    assert [line.split(" has no unit")[0][-4:].strip(" “”") for line in str(error).splitlines()] == [
        "b",
        "d",
        "fc",
        "Vu",
    ]
    assert not error.bad_rows


def test_a_missing_column_comes_with_its_names_and_the_other_problems():
    text = str(refusal("specimen,b,d (mm),grade,rho (%),a/d,P (kN)", GOOD, "B2,200,x,25,2,3,50"))
    for part in ("names: fc, ", "fck", "กำลังอัด", "failure shear", "“b” has no unit", "Row 3, column C", "“grade”"):
        assert part in text


def test_one_row_of_840_is_named_with_no_advice_on_percentages():
    lines = [HEADER, *[GOOD] * 500, "odd,200,250,25,12,3,50", *[GOOD] * 339]
    error = refusal(*lines)
    assert str(error).startswith("Row 502, column E") and "Percentages" not in str(error) and error.bad_rows == 1
    tests = read(*lines, skip_bad_rows=True)
    assert len(tests) == 839 and "odd" not in tests.specimen and "Row 502, column E" in told(tests)


def test_each_fault_is_told_once_and_its_row_alone_is_left_out():
    bad = ["a,200,250,x,2,3,", "b,200,2,25,2,3,50", "c,200,250,25,5,2,3,50", "d,200,250,25,2,3,5000"]
    lines = [HEADER, *bad, *[GOOD] * 3, "last,200,500,64,1,4,150"]
    error = refusal(*lines)
    assert (sorted(line[:5] for line in str(error).splitlines()), error.bad_rows) == (
        ["Row 2", "Row 2", "Row 3", "Row 4", "Row 5"],
        4,
    )
    tests = read(*lines, skip_bad_rows=True)
    assert list(tests.specimen) == ["B1"] * 3 + ["last"] and tests.vu == approx([1, 1, 1, 1.5])


def test_a_wrong_unit_cannot_be_cured_by_leaving_rows_out():
    error = refusal(HEADER.replace(" (%)", ""), *[GOOD] * 9, "B2,200,250,25,0.09,3,50", skip_bad_rows=True)
    assert "Percentages need" in str(error) and "rows: 7–10" in str(error) and not error.bad_rows
    assert not refusal(HEADER, "B1,200,250,,2,3,50", skip_bad_rows=True).bad_rows


@pytest.mark.parametrize("lang", ["en", "th"])
@pytest.mark.parametrize("id", DATASETS)
def test_a_template_explains_each_column(id, lang):
    *notes, _gap, header, _one, _two = csv.reader(io.StringIO(DATASETS[id].template(Reader(lang)).decode("utf-8-sig")))
    assert len(notes) == len(header)
    for (note, *_empty), column in zip(notes[2:], header[2:], strict=True):
        name, meaning = note.removeprefix("# ").split(": ", 1)
        assert name in column.split() and any("ก" <= c <= "ฮ" for c in meaning) == (lang == "th")
