import pytest

from rcteach import labs
from rcteach.labs.kit.view import State, view
from rcteach.research.datasets import DATASETS

FAR = {  # an ordinary test, and one far from the published ones
    "flexure": "b_mm,d_mm,fc_MPa,fy_MPa,rho,Mu_kNm\n200,300,30,400,0.01,70\n200,300,15,600,0.08,200",
    "shear": "d_mm,fc_MPa,rho,a/d,vu_MPa\n300,30,0.02,3,1.5\n3000,200,0.09,0.5,25",
    "lap-splice": "fc_MPa,C/db,ls/db,u_MPa\n30,1,20,5\n20,6,110,4\n20,5,3,25",
    "column": "fc_MPa,k3\n30,0.9\n220,2.5",
}
SHEAR = (
    "d_mm,fc_MPa,rho,a/d,vu_MPa,rfy_MPa,vcr_MPa\n300,30,0.02,3,1.5,0,1\n300,30,0.02,3,1.5,0,\n"
    + "300,30,0.02,3,2,3,\n" * 3
)


def shown(name, text, **values):
    lab = labs.find(name)
    return view(lab, State(values=values), own=DATASETS[lab.dataset].read(text.encode()))


def stars(panel):
    mine = (trace for trace in panel["data"] if trace.get("name", "").startswith("your tests"))
    return [point for trace in mine for point in zip(trace["x"], trace["y"], strict=True)]


@pytest.mark.parametrize("lab", [lab for lab in labs.every() if lab.dataset], ids=lambda lab: lab.id)
def test_a_far_test_is_drawn_within_the_frame(lab):
    panels = [panel for panel in shown(lab.id, FAR[lab.dataset])["panels"] if stars(panel)]
    assert panels
    for panel in panels:
        (left, right), (low, high) = (panel["layout"][axis]["range"] for axis in ("xaxis", "yaxis"))
        assert len(stars(panel)) == FAR[lab.dataset].count("\n")
        assert all(left <= x <= right * 1.001 and low <= y <= high * 1.001 for x, y in stars(panel))


def test_a_test_on_the_edge_is_said_to_be_beyond_it():
    names = [trace.get("name") for trace in shown("stress-block", FAR["flexure"])["panels"][-1]["data"]]
    assert "your tests beyond the axes, drawn at the edge: 1" in names


@pytest.mark.parametrize(
    ("tests", "drawn", "said"),
    [("failure", 2, ["3 of your tests. To see them, set “tests” to “with stirrups"]),
     ("stirrups", 3, ["2 of your tests. To see them, set “tests” to “no stirrups"]),
     ("cracking", 1, ["3 of your tests. To see", "1 of your tests, which give no shear at cracking"])],
)  # fmt: skip
def test_each_shear_test_is_drawn_or_said_not_to_be(tests, drawn, said):
    found = shown("shear-strength", SHEAR, tests=tests)
    assert [len(stars(panel)) for panel in found["panels"]] == [drawn, drawn]
    assert all(part in " ".join(found["warnings"]) for part in said)


@pytest.mark.parametrize(("lap", "ok"), [(10.0, False), (40.0, None)])
def test_a_lap_that_fails_before_its_bars_yield_is_a_failed_check(lap, ok):
    """Orangun: fs = 4·(ls/db)·(1.2 + 3·1.6 + 50·db/ls)·√5,689 psi, which is 2,330 and 6,150 ksc against 4,000."""
    found = view(labs.find("lap-splice"), State(values={"ls_over_db": lap}))
    assert found["verdict"]["ok"] is ok
    assert ("may fail before the bars yield" in found["verdict"]["html"]) == (ok is False)


def test_concrete_below_the_codes_least_fails_in_shear():
    calc = labs.find("shear-strength").run({"fc": 15.0}, "aci318-19").calc
    assert [check.name for check in calc.checks if not check.ok] == ["fc_min"]
