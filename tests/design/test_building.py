"""A building's load, followed by hand from its slab to its footings; and what overruling a member does."""

import math

import pytest

from rcteach.core.text import InputError
from rcteach.core.units import KGF
from rcteach.design.building.brief import Building
from rcteach.design.building.marks import Place
from rcteach.design.building.procedure import design_building

KG_M = KGF * 1000
SIZES = {"S5_h": 12, "B5_b": 20, "B5_h": 40, "B7_b": 20, "B7_h": 40, "C1_b": 30, "C1_h": 30, "F1_h": 45}
HUT = Building(Lx=500, Ly=400, bays_x=1, bays_y=1, storeys=1, stair=False, w_roof=200, qa=10, overrules=SIZES)


def portal(L, even, peak):
    """The moments at the corner and at midspan, in kgf·m, under an even load and a trapezoid that rises over 2 m."""
    share = 2 / L
    fixed = even * L**2 / 12 + peak * L**2 / 12 * (1 - 2 * share**2 + share**3)
    column, beam = 4 * (0.3**4 / 12) / 4.5, 2 * (0.2 * 0.4**3 / 12) / L
    corner = fixed * column / (column + beam)
    return corner, even * L**2 / 8 + peak * L**2 / 24 * (3 - 4 * share**2) - corner


def test_one_bay_by_hand_from_slab_to_footing():
    found = design_building(HUT, code="eit")
    slab, long, short, column, footing = found.members.values()
    assert found.ok and list(found.members) == ["S5", "B5", "B7", "C1", "F1"]

    wD = 0.12 * 2400 + 150
    wu = 1.4 * wD + 1.7 * 200
    assert slab["wu"] == pytest.approx(953.2) == wu
    assert slab["Ms_sag"] == pytest.approx(0.064 * wu * 4**2 / 1000)  # Method 2: m = 0.8, four edges discontinuous

    web = (0.2 * 0.4 - 0.1 * 0.12) * 2400
    (Mx, sag_x), (My, sag_y) = (portal(L, 1.4 * web, 2 * wu) for L in (5, 4))
    assert (long["M_sag"], short["M_sag"]) == pytest.approx((sag_x / 1000, sag_y / 1000), rel=1e-4)
    # As = 339,500 / (0.9 × 4000 × 34.1) = 2.77 cm², which two DB12 (2.26) lack and three have.
    assert sag_x == pytest.approx(3395, abs=1) and str(long.bars["bottom"]) == "3DB12"

    PD, PL = (5 * 4 * wD + 18 * web) / 4 + 0.3**2 * 4.5 * 2400, 5 * 4 * 200 / 4
    assert found.carried[Place(1, 1, 1)] == pytest.approx((PD * KGF, PL * KGF, PL * KGF))
    assert column["Pu"] == pytest.approx((1.4 * PD + 1.7 * PL) / 1000)
    _storey, _Pu, about_x, about_y, clear, _usage = column.record.tables[0].rows[0]
    assert (about_x.value, about_y.value, clear.value) == pytest.approx((Mx * KG_M, My * KG_M, 4100))

    at_foot = sum(portal(L, web, 2 * (wD + 200))[0] for L in (5, 4)) / 2

    def pressure(B):
        return (PD + PL) / B**2 + 6 * at_foot / B**3 + 0.45 * 2400 + 1.05 * 1800

    assert pressure(1.2) <= 10_000 < pressure(1.1) and footing.sizes["L"] == 1200
    assert footing["q_max"] == pytest.approx(pressure(1.2) / 1000)
    assert footing["qu"] == pytest.approx((1.4 * PD + 1.7 * PL) / 1.2**2 / 1000)

    concrete = 20 * 0.12 + web / 2400 * 2 * (4.7 + 3.7) + 4 * 0.09 * (4.05 - 0.12 / 4) + 4 * 1.2**2 * 0.45
    assert found["concrete"] == pytest.approx(concrete)
    assert found["cost"] == pytest.approx(2600 * concrete + 28 * found["steel"] + 450 * found["formwork"])


def test_a_beam_s_bars_are_cut_by_hand():
    bottom, *_top, stirrups = design_building(HUT).members["B5"].cuts
    hook = 200  # 12·db + 3·db + db = 192 mm
    assert (bottom.count, bottom.shape, bottom.legs) == (6, "U", (hook, 5000 + 300 - 2 * 40, hook))
    assert bottom.weight / KGF == pytest.approx(6 * 5.62 * math.pi * 0.006**2 * 7850)
    assert stirrups.legs[:2] == (120, 320) and stirrups.length == 2 * (120 + 320 + stirrups.legs[2])


def test_a_deeper_beam_weighs_on_the_footings():
    before, after = (design_building(HUT.changed(overrules=SIZES | {"B5_h": h})) for h in (40, 60))
    assert after["PD"] - before["PD"] == pytest.approx(2 * 5 * 0.2 * 0.2 * 2.4)


@pytest.mark.parametrize(
    ("fixed", "mark", "check"),
    [
        ({"B5_bottom": "2DB10"}, "B5", "strength"),
        ({"B5_stirrups": "RB6@40cm"}, "B5", "spacing"),
        ({"B5_top": "2DB28", "C1_h": 20}, "B5", "hooks"),
        ({"S5_bottom": "RB6@25cm"}, "S5", "strength"),
        ({"S5_top": "RB6@25cm"}, "S5", "strength"),
        ({"C1_bars": "4DB12"}, "C1", "rho_min"),
        ({"C1_ties": "RB9@45cm"}, "C1", "tie_spacing"),
        ({"F1_L": 100}, "F1", "soil"),
        ({"F1_L": 450}, "F1", "overlap"),
    ],
)
def test_an_overrule_is_kept_and_fails_if_it_must(fixed, mark, check):
    brief = HUT.changed(overrules=SIZES | fixed)
    found = design_building(brief)
    member = found.members[mark]
    assert not found.ok and member.usage > 1 and any(check in each.name for each in member.failures)
    for name, value in brief.overrules:
        own, field = name.split("_")
        assert {**found.members[own].sizes, **found.members[own].bars}[field] == value


def test_a_column_carries_less_than_all_the_live_load_of_many_floors():
    tower = Building(bays_x=1, bays_y=1, storeys=6, stair=False, use="office", w_roof=100)
    found, shop = design_building(tower), design_building(tower.changed(use="classroom"))
    assert found["PL_reduced"] == pytest.approx(20 * (100 + 250 * (1 + 1 + 0.9 + 0.8 + 0.7)) / 1000)
    assert shop["PL_reduced"] == pytest.approx(20 * (100 + 250 * 5) / 1000)


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"overrules": {"B2_h": 50}}, "no member B2"),
        ({"overrules": {"B5_x": 50}}, "such as B1_h"),
        ({"overrules": {"B5_h": 5}}, "B5_h must lie between"),
        ({"overrules": {"F1_piles": 4}}, "takes no account of F1_piles"),
        ({"overrules": 3}, "must pair names"),
        ({"overrules": {"B5_b": 15, "B5_top": "9DB32"}}, "B5: The bars 9DB32 do not fit"),
        ({"qa": 5, "depth": 400}, "F1: "),
        ({"storeys": 9}, "storeys must be one of"),
    ],
)
def test_an_impossible_building_is_refused_in_a_sentence(values, said):
    with pytest.raises(InputError, match=said):
        design_building(HUT.changed(**values))
