"""Short columns, with no lab. Values are in kgf and cm unless they say otherwise."""

import dataclasses
import math
import random

import pytest
from pytest import approx

from rcteach import InputError, design
from rcteach.codes import covering
from rcteach.codes.topics.columns import Hoops
from rcteach.core.record import QUIET
from rcteach.core.units import KSC, TONNE
from rcteach.design.columns.biaxial import BiaxialForces
from rcteach.design.columns.check import check_column, interaction_diagram
from rcteach.design.columns.loads import ColumnStack, gather_loads
from rcteach.design.columns.section import ColumnSection
from rcteach.design.columns.steel import ColumnBrief, design_column
from rcteach.design.columns.strength import Column
from rcteach.design.forces import Forces
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Rectangle

CODES = covering(["columns"])
WITH_PHI = covering(["columns", "materials"])
SIZE = {"b": 40, "h": 60, "fc": 280, "fy": 4000}
C3 = ColumnSection(**SIZE, bars="10DB25", faces="two", inset=6)
TONNE_METRE = 1000 * TONNE


def failed(found):
    return {check.name for check in found.checks if not check.ok}


@pytest.mark.parametrize("section", [C3, ColumnSection(**SIZE, layers="6:5DB25,54:5DB25")])
def test_c3(section):
    found = interaction_diagram(section)
    assert [found[name] for name in ("Po", "Pb", "Mb", "M0")] == approx([755.9, 258.4, 88.3, 48.8], abs=0.05)
    assert (found.Pn.max(), found.Mn.max()) == approx((755.9 * TONNE, 88.3 * TONNE_METRE), rel=1e-3)
    assert (found.P.max(), found.P.min()) == approx((0.56 * 755.9 * TONNE, -0.9 * 196.35 * TONNE), rel=1e-4)
    assert check_column(section).resistance == approx(0.9 * 48.8 * TONNE_METRE, rel=1e-3)


def test_a_load_at_the_balanced_eccentricity():
    found = check_column(C3, Forces(Pu=0.35 * 258.4, Mu=-0.35 * 88.31))
    strength = next(check for check in found.checks if check.name == "strength")
    assert found.ok and (strength.utilisation, strength.clause) == (approx(0.5, rel=1e-3), "EIT 1008-38")
    assert "not checked" in repr(found)
    at_balance = check_column(C3, Forces(Pu=0.7 * 258.4, Mu=70))
    assert at_balance.resistance == approx(0.7 * 88.31 * TONNE_METRE, rel=1e-3) and failed(at_balance) == {"strength"}


@pytest.mark.parametrize("code", WITH_PHI)
@pytest.mark.parametrize(
    "forces",
    [
        Forces(Pu=900),
        Forces(Pu=-200, Mu=1),
        BiaxialForces(Pu=900, Mux=1, Muy=1),
        BiaxialForces(Pu=-200, Muy=1),
        BiaxialForces(Pu=430, Muy=1),
    ],
)
def test_a_load_that_cannot_be_carried_is_a_failed_check(code, forces):
    found = check_column(C3, forces, code=code)
    assert failed(found) == {"strength"} and found.resistance is None and found.utilisation > 1


@pytest.mark.parametrize("code", WITH_PHI)
@pytest.mark.parametrize("Pu", [-60, 0, 200])
def test_a_moment_about_y_is_that_about_x_of_the_section_turned(code, Pu):
    upright, turned = (ColumnSection(b=b, h=h, fc=280, fy=4000, bars="10DB25") for b, h in ((40, 60), (60, 40)))
    found = check_column(upright, BiaxialForces(Pu=Pu, Muy=-10), code=code)
    assert found.resistance == approx(check_column(turned, Forces(Pu=Pu, Mu=10), code=code).resistance, rel=1e-5)


def test_both_axes():
    section = ColumnSection(**SIZE, bars="10DB25", inset=6)
    moments = ({"Mux": 40}, {"Muy": 25}, {"Mux": 40, "Muy": 25})
    assert [check_column(section, BiaxialForces(Pu=200, **each)).ok for each in moments] == [True, True, False]
    circle = ColumnSection(D=60, fc=280, fy=4000, bars="12DB25")
    assert check_column(circle, BiaxialForces(Pu=200, Mux=12, Muy=-16))["usage"] == approx(
        check_column(circle, Forces(Pu=200, Mu=20))["usage"],
        rel=5e-3,  # so many bars are nearly a ring
    )


@pytest.mark.parametrize(
    ("steel", "broken"),
    [
        ({"ties": "RB9@40", "held": "alternate"}, set()),
        ({"ties": "RB9@41", "held": "alternate"}, {"tie_spacing"}),
        ({"ties": "RB6@25", "held": "all"}, {"tie_size"}),
        ({"ties": "RB9@40"}, {"held"}),
        ({"ties": "DB16@40", "held": "all", "inset": 6}, {"cover"}),  # 6 − 1.25 − 1.6
        ({"cover": 3}, {"cover"}),
        ({"bars": "4DB20"}, {"rho_min"}),
        ({"bars": "12DB25", "faces": "two"}, {"bar_spacing"}),
    ],
)
def test_the_cage_and_its_ties(steel, broken):
    assert failed(check_column(ColumnSection(**SIZE, **{"bars": "10DB25", **steel}))) == broken


def test_a_spiral_by_hand():
    found = check_column(ColumnSection(D=45, fc=280, fy=4000, bars="8DB25", spiral="DB10@5"))
    Po = 0.238 * (math.pi * 45**2 / 4 - 39.27) + 4 * 39.27
    expected = [4 * 0.7854 / (37 * 5), 0.45 * (45**2 / 37**2 - 1) * 0.07, 0.85 * 0.75 * Po]
    assert found.ok and [found[name] for name in ("rho_s", "rho_s_min", "phiPn_max")] == approx(expected, rel=1e-4)


def test_the_design_finds_the_steel_of_c3():
    brief = ColumnBrief(**SIZE, gamma=0.8, faces="two", bar="DB25")
    found = design_column(brief, Forces(Pu=0.7 * 258.4, Mu=0.7 * 88.3))
    assert (found.As, str(found.bars), found.section.ties) == (approx(4908.7, rel=1e-3), "10DB25", ("RB9", 400))
    assert check_column(found.section)["Po"] == approx(755.9, abs=0.05)  # in the brief's units


def test_a_design_for_tension_and_one_that_cannot_be():
    assert design_column(ColumnBrief(**SIZE), Forces(Pu=-150))["As"] == approx(150 / (0.9 * 4), rel=1e-4)
    found = design_column(ColumnBrief(**SIZE), Forces(Pu=300, Mu=200))
    assert failed(found) == {"bars"} and found.section is None and found.utilisation > 1


@pytest.mark.parametrize("code", CODES)
def test_a_design_passes_the_check_of_its_section(code):
    r, designed = random.Random(code), 0
    for _case in range(30):
        size = r.choice([{"b": 40, "h": 60, "faces": "two"}, {"b": 50, "h": 50}, {"D": 60}, {"D": 60, "spiral": True}])
        brief = ColumnBrief(
            **size,
            fc=r.choice([240, 350]),
            fy=CODES[code].safety.usual_fy / KSC,
            bar=r.choice([None, "DB20", "DB28", "DB36"]),
        )
        forces = Forces(Pu=r.uniform(-60, 400), Mu=r.uniform(-40, 40))
        found = design_column(brief, forces, code=code)
        if found.section:
            designed += 1
            for Mu in (found.Mu, -found.Mu):
                checked = check_column(found.section, dataclasses.replace(forces, Mu=Mu), code=code)
                assert (failed(found), failed(checked)) == (set(), set()), (brief, forces)
            assert found.bars.area >= found.As - 1e-6
    assert designed >= 24


@pytest.mark.parametrize("Mu", [-32.2, 32.2])
def test_an_odd_ring_is_designed_for_the_moment_either_way(Mu):
    found = design_column(ColumnBrief(D=60, fc=350, fy=4000), Forces(Pu=-58.5, Mu=Mu), code="eit-2021")
    assert found.ok and str(found.bars) != "7DB32"
    assert all(check_column(found.section, Forces(Pu=-58.5, Mu=M), code="eit-2021").ok for M in (Mu, -Mu))


def test_the_loads_come_down():
    # D = 12 × 30 × 0.6; the floors count 7.5, so L = 30 × (0.1 + 7.5 × 0.3).
    stack = ColumnStack(storeys=12, A=30, wD=600, wL=300, w_roof=100, fc=280, fy=4000, reduction="thai")
    found = gather_loads(stack)
    assert (found["PD"], found["PL"], found.Pu, found.h, found.e) == approx((216, 70.5, 422.25 * TONNE, 500, 30))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"D": 50}, "D for a circle"),
        ({"b": None}, "D for a circle"),
        ({"bars": None}, "exactly one"),
        ({"bars": "7DB25"}, "even number"),
        ({"inset": 25}, "do not fit"),
        ({"cover": 4, "inset": 6}, "only one"),
        ({"ties": "RB9@20", "spiral": "RB9@5"}, "only one"),
        ({"ties": "RB9"}, "a bar and a spacing"),
        ({"ties": "RB9@5mm"}, "thickness of the tie"),
        ({"held": "all"}, "no account of held"),
        ({"b": None, "h": None, "D": 50, "faces": "two"}, "no account of faces"),
        ({"bars": None, "layers": "6:20", "cover": 4}, "no account of cover"),
        ({"bars": None, "layers": "70:20"}, "outside the concrete"),
    ],
)
def test_an_impossible_section_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        check_column(ColumnSection(**{**SIZE, "bars": "10DB25", **changes}))


def test_no_force_is_ignored():
    with pytest.raises(InputError, match="no account of Vu"):
        check_column(C3, Forces(Pu=100, Vu=5))
    with pytest.raises(InputError, match="give bars instead"):
        check_column(ColumnSection(**SIZE, layers="6:20,54:20"), BiaxialForces(Muy=1))
    with pytest.raises(InputError, match="for one moment"):
        design_column(ColumnBrief(**SIZE), BiaxialForces(Pu=100, Muy=1))


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
@pytest.mark.parametrize("top", [400, 4000])
def test_the_design_curve_that_is_drawn_is_the_one_that_judges(code, top):
    built = Column.of(code, Rectangle(400, 600), [(60, top), (540, 4000)], fc=28, fy=420)
    M, P = built.design
    assert (M[0], P[0]) == approx((M[-1], P[-1]), abs=1) and P.max() == approx(built.cap)
    assert [built.along(*load).usage for load in zip(P[::4], M[::4], strict=True)] == approx(
        [1] * len(P[::4]), rel=4e-3
    )
    for Pu in (-2e5, 0.0, 2e5, 2e6):
        assert built.along(Pu, built.at_design_load(Pu).M_resistance).usage == approx(1)
    assert built.at_design_load(1.01 * built.cap) is None


def test_each_codes_least_eccentricity_and_ties():
    eit, aci = CODES["eit"].columns, CODES["aci318-19"].columns
    assert (eit.e_min(h=600), aci.e_min(h=600)) == approx((33, 33))
    assert [aci.least_tie(32), aci.least_tie(36), eit.least_tie(36)] == [10, 13, 9]
    cages = [Cage.round(Rectangle(side, 600), 4, db, 60) for db, side in ((20, 400), (32, 500), (25, 300))]
    hoops = Hoops(Ag=1e6, Ac=0.81e6, hc=900, s=100, held=12, fc=280 * KSC, fyh=4000 * KSC)
    for rules in (eit, aci):
        assert [rules.widest_ties(cage, d_tie=9) for cage in cages] == [320, 432, 300]
        assert rules.seismic_hoops(QUIET, hoops, Pu=0.0) == (approx(100 * 900 * 0.07 * 0.09), True)


def test_a_circle_is_bent_in_the_direction_of_its_resultant_moment():
    # Four bars 13.5 cm from the centre, seen from between two of them, are two layers 13.5/√2 from it.
    circle, off = {"D": 40, "fc": 280, "fy": 4000}, 13.5 / math.sqrt(2)
    bars = ColumnSection(**circle, bars="4DB28", inset=6.5)
    layers = ColumnSection(**circle, layers=f"{20 - off}:2DB28,{20 + off}:2DB28")
    skew = check_column(bars, BiaxialForces(Mux=8, Muy=-8))
    assert skew.resistance == approx(check_column(layers).resistance) and not skew.ok
    assert check_column(bars, Forces(Mu=8 * math.sqrt(2))).ok


@pytest.mark.parametrize("Mu", [-16, -17.5])
def test_a_circle_designed_for_a_negative_moment_carries_it(Mu):
    found = design_column(ColumnBrief(D=40, fc=280, fy=4000, bar="DB28"), Forces(Mu=Mu))
    assert found.ok and check_column(found.section, Forces(Mu=Mu)).ok


def test_a_report_says_where_the_load_acts_and_that_the_column_is_short():
    # (238 × 2,400 × 30 + 3,762 × (40 × 6 + 10 × 54))/(238 × 2,400 + 3,762 × 50) = 26.43 cm
    lopsided = repr(check_column(ColumnSection(**SIZE, layers="6:40,54:10"), Forces(Pu=200)))
    assert "plastic centroid, 26.43 cm below the top" in lopsided and "slenderness is not checked" in lopsided
    assert "plastic centroid" not in repr(check_column(C3, Forces(Pu=200)))


@pytest.mark.parametrize(
    "name",
    ["check_column", "design_column", "check_slender_column", "check_deep_beam", "check_section", "moment_curvature"],
)
def test_a_member_or_a_load_of_the_wrong_kind_is_refused(name):
    triangle = design.PolygonSection(outline=[(0, 0), (60, 0), (30, 60)], bars=[(30, 9, "DB25")], fc=280, fy=4000)
    members = {
        "design_column": ColumnBrief(**SIZE),
        "check_deep_beam": design.DeepBeam(**SIZE, L=200, d=50, w1=20, rho=0.01),
        "check_section": triangle,
        "moment_curvature": triangle,
    }
    with pytest.raises(InputError, match="given as"):
        getattr(design, name)(members.get(name, C3), 45)
    with pytest.raises(InputError, match="not Forces"):
        getattr(design, name)(Forces(Pu=1), Forces(Pu=1))
