"""Columns bent about both axes, their restraint by a frame, and beams that buckle sideways. In kgf and cm."""

import pytest
from pytest import approx

import rcteach
from rcteach import InputError
from rcteach.codes import covering
from rcteach.design import BiaxialForces, ColumnBrief, ColumnSection, SlenderColumn, check_column
from rcteach.design.slender.both_ways import check_both_ways, design_both_ways
from rcteach.design.slender.sideways import NarrowBeam, check_sideways

SIZE = {"b": 40, "h": 40, "fc": 280, "fy": 5000}
X = SlenderColumn(lu=600, k=1, Pu=120, M1=8, M2=10)


def test_each_axis_is_magnified_and_the_least_moment_acts_about_one_at_a_time():
    section = ColumnSection(**SIZE, bars="8DB25")
    found = check_both_ways(section, X, X.changed(M1=0, M2=0))
    least = 120 * 0.027 / (1 - 120 / (0.7 * 369.4))  # Cm = 1
    assert (found["Mx"], found["My"]) == approx((17.16, least), rel=1e-3)
    together = check_column(section, BiaxialForces(Pu=120, Mux=17.16, Muy=least))
    assert found.record.parts["section 1"].results["Mn"].value == approx(together.record.results["Mn"].value, rel=1e-3)
    unbent = check_both_ways(section, *[X.changed(M1=0, M2=0)] * 2)
    assert list(unbent.record.parts) == ["x", "y", "section 1", "section 2"]


def test_buckling_one_way_fails_it():
    found = check_both_ways(ColumnSection(**SIZE | {"b": 20}, bars="4DB25"), X, X)
    assert found.My is None and not found.ok
    with pytest.raises(InputError, match="same Pu"):
        check_both_ways(ColumnSection(**SIZE, bars="4DB25"), X, X.changed(Pu=100))


@pytest.mark.parametrize("code", covering(["slenderness"]))
def test_a_design_passes_its_check_and_a_hopeless_one_is_a_failed_check(code):
    x, y = (SlenderColumn(lu=400, k=0.9, Pu=160, M1=M / 2, M2=M) for M in (14, 9))
    found = design_both_ways(ColumnBrief(**SIZE), x, y, code=code)
    assert found.ok and check_both_ways(found.section, x, y, code=code).ok
    small = design_both_ways(ColumnBrief(**SIZE | {"b": 25, "h": 25}), x, y, code=code)
    assert small.section is None and not small.ok


@pytest.mark.parametrize("code", covering(["slenderness"]))
def test_psi_from_the_members(code):
    # The columns give 2 × 213,333/400 and the beams 2 × 540,000/600, of which cracking leaves half as much.
    found = rcteach.solve("effective-length", source="sizes", top="roof", code=code)
    assert (found["psi_a"], found["psi_b"]) == approx((0.59259, 1.18519), rel=1e-4)


@pytest.mark.parametrize(
    ("code", "b", "h", "cantilever", "longest"),
    [
        ("eit", 25, 60, False, 50 * 25),
        ("aci318-19", 20, 140, False, 250 * 20**2 / 126),
        ("eit", 25, 60, True, 25 * 25),
        ("eit", 20, 100, True, 100 * 20**2 / 90),
        ("ec2", 30, 60, False, 50 * 30 / 2 ** (1 / 3)),
        ("ec2", 30, 60, True, 25 * 30 / 2 ** (1 / 3)),
        ("ec2", 20, 60, False, 0),
    ],
)
def test_the_longest_beam_that_needs_no_sideways_restraint(code, b, h, cantilever, longest):
    def checked(L):
        return check_sideways(NarrowBeam(L=L, b=b, h=h, d=0.9 * h, cantilever=cantilever), code=code)

    assert checked(300)["L_max"] == approx(longest)
    assert not checked(longest + 1).ok and (not longest or checked(longest - 1).ok)


@pytest.mark.parametrize("code", covering(["columns"]))
@pytest.mark.parametrize("P", [-100, 0, 150, 350])
def test_the_quadratic_gives_the_neutral_axis_that_carries_the_load(code, P):
    c = rcteach.solve("interaction", P=P, faces="four", code=code)["c"]
    assert rcteach.solve("interaction", c=c, faces="four", code=code)["Pn"] == approx(P, abs=1e-4)
