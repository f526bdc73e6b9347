"""The plane truss, and the three regions built on it. Values are in t and cm."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from rcteach import labs, solve
from rcteach.core.text import InputError
from rcteach.labs.kit import Number
from rcteach.mechanics.plane_truss import lies_within, strut_outline

LAB = labs.find("d-region")


def values(found, names):
    return [found[name] for name in names.split()]


def failing(found):
    return {check["name"] for check in found.checks if not check["ok"]}


def test_a_strut_may_not_cut_a_corner():
    ell = [(0, 0), (10, 0), (10, 4), (4, 4), (4, 10), (0, 10)]
    assert lies_within(strut_outline((1, 5), (5, 1), 2), ell)
    assert not lies_within(strut_outline((1, 5), (5, 1), 3), ell)  # the corner is √2 from its axis
    assert not lies_within(strut_outline((6, 6), (9, 9), 1), ell)


def test_the_corbel_by_hand():
    found = solve("d-region", region="corbel")
    # A is 25 + 0.2 × 7 from the face and C is 8 inside it; z = 41; B is 30 beyond C
    T = 30 * 34.4 / 41 + 6
    assert values(found, "T F_AC F_BC F_BD F_CD R_C") == approx(
        [T, -30 * math.hypot(34.4, 41) / 41, -T * math.hypot(30, 41) / 30, T * 41 / 30, 6, 30 + T * 41 / 30]
    )
    assert values(found, "As As_min") == approx([T / 3.4, 0.04 * 300 / 4000 * 35 * 48]) and not failing(found)
    # BC meets BD at 36.19°: ε1 = 0.00196 + 0.00396 × (41/30)² = 0.00936, so f_ce = 125.5
    assert found["w_BC"] == approx(52_787 / (0.85 * 125.5 * 35), rel=2e-3)


def test_a_lightly_loaded_corbel_gets_the_least_steel():
    assert solve("d-region", Pu=10)["As"] == approx(5.04)


@pytest.mark.parametrize("code", ["eit", "aci318-19"])
def test_a_corbel_keeps_half_its_depth_at_the_bearings_edge(code):
    found = solve("d-region", h_tip=12, end=5, anchorage="plate", code=code)
    assert values(found, "h_edge h_edge_min") == approx([12 + 43 * 5 / 37.5, 24]) and failing(found) == {"edge_depth"}


@pytest.mark.parametrize(("fc", "stress"), [(20, 4.0), (40, 6.5), (100, 11.0)])
def test_aci_caps_a_corbels_shear(fc, stress):
    most = stress * 350 * 480 / 1000
    under, over = (solve("d-region", fc=fc, Pu=k * most, code="aci318-19", units="si") for k in (0.74, 0.76))
    assert under["V_max"] == approx(most) and "section" in failing(over) - failing(under)


def test_eit_caps_a_corbels_shear():
    assert [solve("d-region", fc=fc)["V_max"] for fc in (200, 300)] == approx([40 * 1.68, 56 * 1.68])


def test_a_corbels_straight_bars_are_top_bars():
    deep, shallow = (solve("d-region", anchorage="straight", h=h, Pu=5)["ld"] for h in (55, 36))
    assert deep == approx(1.3 * shallow)


def test_the_pile_cap_by_hand():
    found = solve("d-region", region="pile-cap", code="aci318-19")
    # Each strut runs 60 and rises 66; with no web steel it has 0.85 × 0.4·f′c, and the top strut 0.85·f′c
    assert values(found, "T F_CD F_AC F_BC As") == approx([45.45, -45.45, -67.57, 0, 15.15], rel=1e-3)
    assert values(found, "w_AC w_CD la") == approx([22.08, 5.942, 63.41], rel=1e-3) and not failing(found)


def test_an_off_centre_column_is_mirrored():
    right, left = (solve("d-region", region="pile-cap", e=e) for e in (14, -14))
    assert values(right, "R_A R_B T F_BC") == approx([40, 60, 40 * 74 / 66, -10 * 2**0.5])
    assert values(left, "R_B R_A T F_AD la") == approx(values(right, "R_A R_B T F_BC la"))


def test_the_hanger_lifts_the_whole_load():
    found = solve("d-region", region="hanger")
    assert values(found, "F_CD As_CD stirrups T") == approx([45, 45 / 3.4, 6, 45 * 110 * 130 / 240 / 81])
    assert found["ld"] == approx(solve("development", bar="DB20", fc=300, fy=4000)["ldh"]) and not failing(found)


@pytest.mark.parametrize(
    ("case", "faults", "words"),
    [({"brace": "no"}, {"equilibrium"}, "mechanism"),
     ({"region": "hanger", "brace": "no"}, {"equilibrium"}, "tears out"),
     ({"region": "pile-cap", "brace": "no", "e": 1}, {"equilibrium"}, "add the diagonal"),
     ({"region": "pile-cap", "brace": "no"}, set(), "suits this one load"),
     ({"region": "pile-cap", "y_node": 2}, {"inside", "nodes"}, "sticks out"),
     ({"region": "hanger", "x_duct": 180, "y_duct": 50}, {"inside"}, "BD runs into the duct"),
     ({"region": "hanger", "x_load": 55}, {"angle"}, "less than 25°"),
     ({"x_node": 3, "y_node": 3}, {"nodes"}, "Node C"),
     ({"anchorage": "hook"}, {"anchorage"}, "pull out"),
     ({"cover": 6.2}, {"fit"}, "their centre 8.2 cm from the face"),
     ({"cover": 1.5}, {"cover"}, "cannot protect"),
     ({"region": "pile-cap", "cover": 3}, {"cover"}, "cannot protect"),
     ({"region": "hanger", "w_hanger": 15}, {"hanger"}, "too close to build"),
     ({"end": 2}, {"anchorage"}, "end plate"),
     ({"h_tip": 3, "end": 30}, {"tip"}, "come out of the sloping face"),
     ({"fy": 6000, "Pu": 15}, {"fy_max"}, "above the most that this code allows")],
)  # fmt: skip
def test_what_is_wrong_is_explained(case, faults, words):
    found = solve("d-region", **case)
    assert failing(found) == faults and words in found.report()
    assert ("The model works" in found.verdict) == (not faults)


@pytest.mark.parametrize(
    ("case", "cause"),
    [({"y_node": 45}, r"no lever arm: the tie is 7 cm \(the default\) from one face, and the compression node 45 cm "),
     ({"a": 5}, "into the column"),
     ({"region": "pile-cap", "e": 55}, "past the centre"),
     ({"region": "hanger", "x_load": 300}, "between the two bearings")],
)  # fmt: skip
def test_an_impossible_region_names_its_cause(case, cause):
    with pytest.raises(InputError, match=cause):
        solve("d-region", **case)


def in_concrete(point, region):
    """By the winding angle, which the lab does not use."""
    rays = np.array([complex(*corner) - complex(*point) for corner in region.outline])
    in_duct = any(math.dist(point, (duct.x, duct.y)) < duct.diameter / 2 for duct in region.ducts)
    return abs(np.angle(np.roll(rays, -1) / rays).sum()) > math.pi and not in_duct


@pytest.mark.parametrize("region", ["corbel", "pile-cap", "hanger"])
def test_every_node_balances_and_every_strut_is_inside_or_flagged(region):
    rng, flagged, solved = random.Random(region), 0, 0
    sliders = [item for item in LAB.inputs if isinstance(item, Number)]
    for _turn in range(150):
        case = {item.name: rng.uniform(item.low, item.high) for item in sliders if rng.random() < 0.4}
        try:
            outcome = LAB.run({"region": region, **case}, rng.choice(("eit", "aci318-19")))
        except InputError:
            continue
        given, found, solved = outcome.model.given, outcome.model.found, solved + 1
        truss, inside = given.truss, next(check.ok for check in outcome.calc.checks if check.name == "inside")
        at = {name: np.array(point) for name, point in truss.nodes.items()}
        total = {name: np.add(truss.loads.get(name, (0.0, 0.0)), found.reactions.get(name, (0.0, 0.0))) for name in at}
        for (a, b), force in found.forces.items():
            along = (at[b] - at[a]) / np.linalg.norm(at[b] - at[a])
            total[a], total[b] = total[a] + force * along, total[b] - force * along
            assert (force < 0) == (a + b in found.widths) and (force > 0) == (a + b in found.steel)
            if force < 0 and inside:
                corners = np.array(strut_outline(at[a], at[b], 0.999 * found.widths[a + b]))
                for share in (0.01, 0.25, 0.5, 0.75):
                    edges = corners + share * (np.roll(corners, 1, axis=0) - corners)
                    assert all(in_concrete(point, given) for point in edges), case
        assert np.abs(list(total.values())).max() < 1e-6 * outcome.case.Pu
        assert inside or not outcome.calc.ok
        flagged += not inside
    assert solved > 60 and 0 < flagged < solved


def test_a_duct_that_was_not_placed_stays_inside_a_shorter_beam():
    assert solve("d-region", region="hanger", L=200)["T"] == approx(45 * 110 * 90 / 200 / 81)
