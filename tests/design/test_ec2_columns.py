"""Columns by Eurocode 2, in N, mm and MPa."""

import json
import math
import random

import pytest
from pytest import approx

import rcteach
from rcteach import labs
from rcteach.codes import CODES, choose_code, covering
from rcteach.design import (
    NMM,
    BiaxialForces,
    ColumnBrief,
    ColumnSection,
    Forces,
    PolygonSection,
    SlenderColumn,
    Sway,
    check_section,
)
from rcteach.design.columns.check import check_column
from rcteach.design.columns.steel import design_column
from rcteach.design.columns.strength import Column
from rcteach.design.slender.check import check_slender_column
from rcteach.labs.kit.view import State, view
from rcteach.mechanics.shapes import Rectangle

EC2 = CODES["ec2"]
U5 = ColumnSection(b=400, h=400, fc=30, fy=500, bars="6Ø25", faces="two", inset=50, units="si")
COLUMN = SlenderColumn(lu=6000, k=1, Pu=2000, M1=40, M2=80, creep=2.5, beta_d=0.6, units="si")
FACE = 3 * math.pi * 25**2 / 4


def solve(lab, **values):
    return rcteach.solve(lab, code="ec2", units="si", **values)


def failed(found):
    return {check.name for check in found.checks if not check.ok}


def test_check_u5():
    found = check_slender_column(U5, COLUMN, code="ec2")
    names = "ei", "slenderness", "limit", "e2", "Mc"
    assert [found[name] for name in names] == approx([12.25, 51.96, 28.27, 47.38, 183.3], rel=5e-4) and found.ok
    # The parabola, with the displaced concrete deducted.
    assert check_column(U5, BiaxialForces(Pu=2000, Mux=100, Muy=1e-6, units="si"), code="ec2")["MRd"] == approx(
        295.0, 5e-4
    )


def test_pure_compression_stops_at_eps_c2():
    assert check_column(U5, code="ec2")["NRd_max"] == approx((20 * (160_000 - 2 * FACE) + 400 * 2 * FACE) / 1e3)
    weaker = check_column(U5, code=choose_code("ec2", alpha_cc=0.85))
    assert weaker["NRd_max"] == approx((17 * (160_000 - 2 * FACE) + 400 * 2 * FACE) / 1e3)


def test_a_wholly_compressed_section_turns_about_three_sevenths_of_h():
    # x = 450: the strain is 0.002 at 171.4, so 0.002872 at the near bars and 0.000718 at the far ones; a = 360.
    found = solve("interaction", b=400, h=400, fc=30, fy=500, layers="50:3T25,350:3T25", c=450)
    near, far = FACE * (500 / 1.15 - 20), FACE * (143.59 - 20)
    assert found["Pn"] == approx((20 * 400 * 360 + near + far) / 1e3, rel=1e-5)
    assert found["Mn"] == approx((20 * 400 * 360 * 20 + 150 * (near - far)) / 1e6, rel=1e-4)


def test_the_least_eccentricity_limits_a_load_with_no_moment():
    cap = check_column(U5, code="ec2").cap
    assert check_column(U5, Forces(Pu=cap, Mu=20 * cap, units=NMM), code="ec2")["usage"] == approx(1)
    assert failed(check_column(U5, Forces(Pu=1.01 * cap, units=NMM), code="ec2")) == {"strength"}
    wide, deep = (solve("axial-column", b=b, h=h, bars="4T25", Pu=3000) for b, h in ((600, 300), (300, 600)))
    assert wide.checks[-1] == deep.checks[-1]


def test_steel_and_ties():
    light = ColumnSection(b=400, h=400, fc=30, fy=500, bars="4Ø12", ties="Ø6@250", units="si")
    found = check_column(light, Forces(Pu=2200, units="si"), code="ec2")  # 452 mm² < 0.1 × 2,200,000/434.8
    assert failed(found) == {"rho_min", "tie_spacing"} and (found["s_max"], found["s_end"]) == approx((240, 144))
    loose = ColumnSection(b=450, h=450, fc=30, fy=500, bars="8Ø32", ties="Ø6@300", units="si")
    assert failed(check_column(loose, code="ec2")) == {"tie_size", "held"}


def test_the_loads_come_down():
    # G = 12 × 30 × 6; αn = (2 + 9 × 0.7)/11, so Q = 30 × (1 + 8.3 × 3).
    found = solve("column-loads", storeys=12, A=30, wD=6, wL=3, w_roof=1, PW=1000)
    assert (found["PL"], found["Pu"]) == approx((777, 1.35 * 2160 + 1.5 * 777))
    assert (found["Pu_wind"], found["Pu_uplift"]) == approx((2916 + 1500 + 1.05 * 777, 660))


@pytest.mark.parametrize(("share", "a"), [(0.05, 1), (0.4, 1.25), (0.7, 1.5), (0.79, 1.65)])
def test_the_exponent_of_the_contour(share, a):
    P = share * (240_000 * 20 + 10 * math.pi * 25**2 / 4 * 500 / 1.15) / 1e3
    assert solve("biaxial", b=400, h=600, fc=30, fy=500, P=P)["exponent"] == approx(a)


@pytest.mark.parametrize(
    ("top", "foot", "frame", "k"),
    [
        (1, 1, "braced", 0.5 * (1 + 0.5 / 0.95)),
        ("fixed", "fixed", "braced", 0.5 * (1 + 0.1 / 0.55)),
        ("pinned", "pinned", "braced", 1),
        (6, 6, "sway", math.sqrt(6)),
        ("pinned", "fixed", "sway", 2 * (1 + 0.1 / 1.1)),
    ],
)
def test_effective_length(top, foot, frame, k):
    assert solve("effective-length", psi_a=top, psi_b=foot, frame=frame)["k"] == approx(k)


def test_short_swaying_and_narrow_columns():
    stocky = check_slender_column(U5, COLUMN.changed(lu=2000, M1=0, M2=0), code="ec2")
    assert stocky.state == "short" and stocky["Mc"] == approx(40)
    double = check_slender_column(U5, COLUMN.changed(curvature="double", M1=80), code="ec2")
    assert double.state == "short" and double["Mc"] == approx(104.5, rel=1e-3)
    swaying = check_slender_column(U5, COLUMN.changed(sway=Sway(M2s=50, columns=4, units="si")), code="ec2")
    assert (swaying["limit"], swaying["Mc"]) == approx((28.27 * 0.7 / 1.0828, 154.5 + 2 * 47.38), rel=1e-3)
    narrow = ColumnSection(b=220, h=700, fc=30, fy=500, bars="4Ø25", units="si")
    assert "stable_across" in failed(check_slender_column(narrow, COLUMN, code="ec2"))


def test_it_agrees_with_structuralcodes():
    """Whose parabola does not deduct the displaced concrete, so that is added back."""
    pytest.importorskip("structuralcodes")
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.concrete import ConcreteEC2_2004
    from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
    from structuralcodes.sections import BeamSection

    from rcteach.core.record import QUIET
    from rcteach.mechanics.section import Section

    r = random.Random(9)
    for _case in range(8):
        b, h, fck, db = r.uniform(300, 500), r.uniform(300, 700), r.choice([25, 35, 50, 70]), r.uniform(25, 45)
        steel = ReinforcementEC2_2004(
            fyk=500, Es=200_000, ftk=500, epsuk=1.0, constitutive_law="elasticperfectlyplastic"
        )
        shape = RectangularGeometry(b, h, ConcreteEC2_2004(fck, alpha_cc=1.0))
        for y in (h / 2 - 55, 55 - h / 2):
            shape = add_reinforcement(shape, (0, y), db, steel)
        area = math.pi * db**2 / 4
        column = Column.of(EC2, Rectangle(b, h), [(55, area), (h - 55, area)], fc=fck, fy=500)
        law = EC2.columns.tilted_concrete(QUIET, column.materials, fc=fck)
        state = Section(column.shape, column.layers, law, column.materials.steel).at_depth(r.uniform(0.2, 0.95) * h)
        displaced = area * law.stress(state.bar_strain)
        P, M = state.P + displaced.sum(), state.M + (h / 2 - 55) * (displaced[0] - displaced[1])
        theirs = BeamSection(shape).section_calculator.calculate_bending_strength(n=-P)
        assert abs(theirs.m_y) == approx(M, rel=3e-3)


@pytest.mark.parametrize("lab", [lab for lab in labs.every() if lab.chapter in (9, 10)], ids=lambda lab: lab.id)
def test_no_strength_reduction_factor_is_shown(lab):
    for values in [{}, *(lab.keep(preset.values, "kgf") for preset in lab.presets)]:
        shown = view(lab, State("ec2", "si", values))
        assert "φ" not in json.dumps(shown, ensure_ascii=False), values


@pytest.mark.parametrize("code", covering(["columns", "materials"]).values(), ids=lambda code: code.id)
def test_a_column_has_its_editions_modulus(code):
    assert all(each.columns.Ec is each.materials.Ec for each in (code, *code.printings))


@pytest.mark.parametrize("options", [{}, {"constants": "inch-pound"}])
def test_a_design_in_us_bars(options):
    code = choose_code("aci318-19", bars="us", **options)
    brief, forces = ColumnBrief(b=18, h=24, fc=4000, fy=60_000, units="us"), Forces(Pu=700, Mu=330, units="us")
    found = design_column(brief, forces, code=code)
    assert found.ok and "#" in str(found.bars) and found.section.ties.size in ("#3", "#4")
    assert found["s"] == approx(round(found["s"])) and found["Ast"] == approx(found.bars.area / 25.4**2)


def test_a_polygon_that_is_wholly_compressed_has_the_strength_of_the_same_column():
    load = Forces(Pu=3900, units="si")
    bars = [(x, y, FACE / 2) for x in (50, 350) for y in (50, 350)]
    square = PolygonSection(outline=[(0, 0), (400, 0), (400, 400), (0, 400)], bars=bars, fc=30, fy=500, units="si")
    found = check_section(square, load, code="ec2")
    assert found.c > 400 and found.resistance == approx(check_column(U5, load, code="ec2").resistance, rel=1e-6)
