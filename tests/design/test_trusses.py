"""Strut-and-tie models with no lab: published trusses, hand derivations, and the equilibrium of any model."""

import itertools
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcteach import InputError
from rcteach.codes import CODES
from rcteach.design.forces import Forces
from rcteach.design.trusses.check import check_truss
from rcteach.design.trusses.deep_beam import DeepBeam
from rcteach.design.trusses.deep_check import check_deep_beam
from rcteach.design.trusses.model import Duct, Hanger, Node, Tie, TrussModel

BEAM = {"L": 225, "a": 90, "b": 20, "d": 90, "h": 100, "w1": 20, "fc": 300, "fy": 4000, "rho": 0.008}
SI = {"b": 400, "fc": 30, "fy": 400, "units": "si"}
WALL = [(-1000, -1000), (7000, -1000), (7000, 4000), (-1000, 4000)]


def at(x, y, **more):
    """In metres and kN."""
    return Node(x=1000 * x, y=1000 * y, units="si", **more)


def kN(found):
    return {name: force / 1000 for name, force in found.forces.items()}


def failed(found):
    return {check.name for check in found.checks if not check.ok}


def triangle(**changes):
    """A 3-4-5 truss with 1,200 kN on top: each strut carries 1,000 kN, and the tie 800."""
    seat = {"w1": 400, "w3": 300, "end": 300}
    nodes = {
        "A": at(0, 0.15, held="xy", **seat),
        "B": at(3.2, 0.15, held="y", **seat),
        "C": at(1.6, 1.35, Py=-1200, w1=400, w3=300),
    }
    given = {
        "nodes": nodes,
        "members": "AB AC BC",
        "outline": [(-500, 0), (3700, 0), (3700, 1500), (-500, 1500)],
        "ties": [Tie(members="AB", inset=15, bar="DB25")],
        "web_steel": True,
    }
    return TrussModel(**SI | given | changes)


def test_a_yielding_tie_gives_a_deep_beam_its_flexural_strength():
    # T = 57.6 t; the chord is 57,600/(255 × 20) = 11.29 deep; z = 84.35; V = T·z/a
    found = check_deep_beam(DeepBeam(**BEAM), Forces(Vu=45))
    assert (found["Vn"], found["resistance"]) == approx((53.99, 0.85 * 53.99), rel=1e-3)
    assert found.ok and found.fails == "tie" and str(found.bars) == "5DB20"
    assert failed(check_deep_beam(DeepBeam(**BEAM), Forces(Vu=-46))) == {"strength"}


def test_the_published_deep_beam():
    beam = DeepBeam(**BEAM | {"L": 200, "a": None, "rho": 0.01}, strengths="schlaich", theta=56)
    found = check_deep_beam(beam)
    assert [found[name] for name in ("w2", "Vn", "Vc", "V_code")] == approx([27.76, 82.85, 46.76, 74.23], rel=1e-3)


def test_a_renamed_aci_keeps_its_cap_on_a_uniformly_loaded_deep_beam():
    clone = type("Clone", (type(CODES["aci318-19"]),), {"id": "clone"})()
    beam = DeepBeam(L=1500, b=300, d=900, h=1000, w1=400, fc=25, fy=400, rho=0.015, anchorage="plate", units="si")
    assert check_deep_beam(beam, code=clone)["resistance"] == approx(0.75 * 0.83 * 5 * 270)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"As": 14}, "exactly one of As, rho"),
        ({"a": 120}, "past the middle"),
        ({"a": 105}, "only 15 cm apart"),
        ({"a": None, "w_load": 20}, "no account of w_load"),
        ({"web": None, "s": 15}, "no account of s"),
        ({"cracks": "wide"}, "no account of cracks"),
        ({"h": 80}, "must be less than h = 80 cm"),
    ],
)
def test_an_impossible_deep_beam_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        DeepBeam(**BEAM | changes)


def test_a_deep_beam_ignores_no_force():
    with pytest.raises(InputError, match="no account of Mu"):
        check_deep_beam(DeepBeam(**BEAM), Forces(Vu=10, Mu=5))


def test_a_triangle_by_hand():
    found = check_truss(triangle(), code="aci318-19")
    assert kN(found) == approx({"AB": 800, "AC": -1000, "BC": -1000}) and found.ok
    # A strut has 0.85 × 0.75 × 30 = 19.125 MPa. Node A has 20.4 MPa, and C has 25.5; la = 300 − 30 + 400 + 150 × 4/3
    assert (found.widths["AC"], found.steel["AB"], found["la"]) == approx((174.3, 2667, 870), rel=1e-3)
    assert (found.used["A"], found.used["C"]) == approx((800e3 / (15.3 * 400 * 300), 174.3 / 360), rel=1e-3)
    assert str(found.bars["AB"]) == "6DB25"


def test_the_published_dapped_end():
    nodes = {
        "A": at(0.25, 0.1, held="xy"),
        "B": at(3.5, 0.1, held="y"),
        "C": at(4.85, 0.1),
        "D": at(4.15, 1.6),
        "E": at(6, 1.6, Py=200),
        "F": at(3.5, 2.9),
        "G": at(4.85, 2.9),
    }
    ties = {"AB": 178.6, "BC": 178.6, "BF": 353.8, "CG": 382.7, "DE": 176.9}
    struts = {"AF": -235.7, "CD": -422.3, "DF": -223.6, "DG": -207.4, "EG": -267.0, "FG": -78.57}
    found = check_truss(TrussModel(**SI, nodes=nodes, members=[*ties, *struts], outline=WALL))
    assert kN(found) == approx(ties | struts, rel=1e-3)
    assert "bears on A, E, with no w1 and w3" in repr(found)


@pytest.mark.parametrize(
    ("load", "y", "added", "forces"),
    [
        (600, 2, "", [600, -848.5, -600, -848.5]),
        (300, 2, "", []),
        (300, 1.6, "", [500, -707.1, -509.9, -640.3]),
        (300, 2, "CB", [500, -707.1, -300, -424.3, -223.6]),
        (300, 2, "AD", [400, -848.5, -600, -565.7, 223.6]),
        (300, 2, "CB AD", [513.6, -687.9, -259.2, -405.0, -254.0, -30.44]),
    ],
)
def test_a_trapezium_as_a_mechanism_a_rigid_truss_and_a_redundant_one(load, y, added, forces):
    nodes = {"A": at(0, 0, held="xy"), "B": at(6, 0, held="y"), "C": at(2, 2, Py=-600), "D": at(4, y, Py=-load)}
    found = check_truss(TrussModel(**SI, nodes=nodes, members=f"AB AC CD DB {added}", outline=WALL))
    assert list(kN(found).values()) == approx(forces, rel=1e-3)
    assert ("equilibrium" in failed(found)) == bool(found.unbalanced) == (not forces)
    assert ("crossing" in failed(found)) == ("the same E·A" in repr(found)) == (added == "CB AD")


def test_an_arch_between_two_pins_needs_no_tie():
    nodes = dict(triangle().nodes)
    nodes["B"] = replace(nodes["B"], held="xy")
    found = check_truss(triangle(nodes=nodes, members="AC BC", ties=[]))
    assert (found["H_A"], found["H_B"], found.steel, found.ok) == (approx(800), approx(-800), {}, True)


def test_a_bearing_that_only_ties_hold_is_checked():
    nodes = {"A": at(0, 2, held="xy"), "B": at(4, 2, held="xy"), "C": at(2, 0, Py=-600, w1=100, w3=100)}
    found = check_truss(TrussModel(**SI, nodes=nodes, members="AC BC", outline=WALL), code="aci318-19")
    assert found.used == approx({"C": 600e3 / (0.75 * 0.85 * 0.6 * 30 * 400 * 100)}) and failed(found) == {"nodes"}


def test_each_run_of_bars_is_anchored():
    nodes = dict(triangle().nodes) | {"D": at(1.6, 0.15)}
    nodes["B"] = replace(nodes["B"], w1=250.0, end=0.0)
    ties = [Tie(members=name, inset=15, bar="DB25") for name in ("AD", "BD")]
    found = check_truss(triangle(nodes=nodes, members="AD BD AC BC", ties=ties))
    assert (found["la"], found.record.parts["BD"].results["la"].value) == approx((870, 420))
    assert [check.ok for check in found.checks if check.name == "anchorage"] == [True, False]  # ldh is 457


def test_a_member_must_have_concrete_around_it():
    notched = [(-500, 0), (1500, 0), (1600, 400), (1700, 0), (3700, 0), (3700, 1500), (-500, 1500)]
    for changes, member in (({"outline": notched}, "AB"), ({"ducts": [Duct(x=80, y=75, diameter=10)]}, "AC")):
        found = check_truss(triangle(**changes))
        assert (failed(found), found.failing) == ({"inside"}, {member})


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"members": "AB AC BZ"}, "BZ ends at Z"),
        ({"members": "AB AC BC CB"}, "CB is given twice"),
        ({"members": "AB AA"}, "AA has no length"),
        ({"members": "A-B"}, "named by its two nodes"),
        ({"members": ["AB"] * 201}, "1 to 200"),
        ({"members": "AC BC"}, "AB is given bars, but is not one"),
        ({"nodes": {"left": at(0, 0), "B": at(1, 0)}}, "capital letter"),
        ({"nodes": {"A": (0, 0), "B": (1, 0)}}, "must be a Node"),
        ({"nodes": {"A": at(0, 0), "B": at(2, 0), "C": at(1, 1)}}, "no load"),
        ({"nodes": {"A": at(0, 0), "B": at(2, 0), "C": at(1, 1, Py=-1)}}, "anchored nowhere"),
        ({"outline": [0, 1, 2]}, "must be a pair"),
        ({"hangers": [Hanger(member="AC", width=30)]}, "carries no tension"),
    ],
)
def test_an_impossible_model_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        check_truss(triangle(**changes))


def anywhere(rng):
    """Nodes on a coarse grid, so that many members are in line, with supports, loads and members at random."""
    places = rng.sample(list(itertools.product(range(6), range(4))), rng.randint(2, 7))
    nodes = {}
    for index, place in enumerate(places):
        held = ("xy", rng.choice(("x", "y", "xy")))[index] if index < 2 else rng.choice((None, None, None, "y"))
        loaded = index == len(places) - 1 or rng.random() < 0.3
        load = {"Px": rng.choice((0, rng.uniform(-99, 99))), "Py": rng.uniform(-500, 100)} if loaded else {}
        room = {"w1": 300, "w3": 200} if rng.random() < 0.6 else {}
        nodes[f"N{index}"] = at(*place, held=held, **load, **room)
    pairs = [a + b for a, b in itertools.combinations(nodes, 2)]
    members = rng.sample(pairs, min(len(pairs), 2 * len(nodes) - rng.randint(1, 3)))
    strengths = rng.choice((None, "collins", "mc90", "schlaich", "aci"))
    return TrussModel(**SI, nodes=nodes, members=members, outline=WALL, strengths=strengths)


def test_every_accepted_model_is_in_equilibrium():
    rng, standing, passing = random.Random(6), 0, 0
    for _turn in range(400):
        model = anywhere(rng)
        found = check_truss(model, code=rng.choice(("eit", "aci318-19")))
        assert "nan" not in found.report(lang="th")
        if found.unbalanced:
            assert not found.ok and not found.forces
            continue
        standing, passing = standing + 1, passing + found.ok
        place = {name: np.array([node.x, node.y]) for name, node in model.nodes.items()}
        left = {name: np.array([node.Px, node.Py]) for name, node in model.nodes.items()}
        for name, reaction in found.reactions.items():
            left[name] += reaction
            assert all(axis in model.nodes[name].held for axis, part in zip("xy", reaction, strict=True) if part)
        for member, force in found.forces.items():
            a, b = member[:2], member[2:]
            pull = force * (place[b] - place[a]) / np.linalg.norm(place[b] - place[a])
            left[a], left[b] = left[a] + pull, left[b] - pull
            assert (member in found.widths, member in found.steel) == (force < 0, force > 0)
        assert np.abs(list(left.values())).max() < 0.5  # N
    assert 200 < standing < 400 and 50 < passing < standing


def moved(**changes):
    """The triangle's nodes, with other values in N and mm."""
    return {name: replace(node, **changes.get(name, {})) for name, node in triangle().nodes.items()}


def test_no_room_is_counted_that_the_outline_does_not_have():
    # 20 mm beyond the bearing: la = 20 − 30 + 400 + 150 × 4/3
    short = check_truss(triangle(outline=[(-220, 0), (3700, 0), (3700, 1500), (-220, 1500)]))
    assert short["la"] == approx(590) and "end = 300 mm, but the outline leaves only 20 mm" in repr(short)
    # C is 150 mm below the top, so it is 300 high: w2 = 200 × 0.6 + 300 × 0.8
    tall = check_truss(triangle(nodes=moved(C={"w3": 3000.0})), code="aci318-19")
    assert tall.used["C"] == approx(174.3 / 360, rel=1e-3)
    # The centres of DB25 are at least 30 + 10 + 12.5 mm from the face, and the tie is 40 mm from it.
    assert "fit" in failed(check_truss(triangle(outline=[(-500, 110), (3700, 110), (3700, 1500), (-500, 1500)])))
    assert not check_truss(triangle()).record.warnings


def test_a_truss_turned_upside_down_has_top_bars():
    nodes = moved(A={"y": 1350.0}, B={"y": 1350.0}, C={"y": 150.0, "Py": 1200e3})
    tie = Tie(members="AB", inset=15, bar="DB25", anchorage="straight")
    under, over = check_truss(triangle(ties=[tie]), code="aci318-19"), triangle(nodes=nodes, ties=[tie])
    assert check_truss(over, code="aci318-19")["ld"] == approx(1.3 * under["ld"])
    flat = over.changed(ties=[tie.changed(below=0)])
    assert check_truss(flat, code="aci318-19")["ld"] == approx(under["ld"])


def test_a_bearing_on_its_side_is_checked():
    nodes = {"A": at(2, 0, held="xy"), "B": at(2, 4, held="xy"), "C": at(0, 2, Px=-600, w1=100, w3=100)}
    found = check_truss(TrussModel(**SI, nodes=nodes, members="AC BC", outline=WALL), code="aci318-19")
    assert found.used == approx({"C": 600e3 / (0.75 * 0.85 * 0.6 * 30 * 400 * 100)}) and failed(found) == {"nodes"}


@pytest.mark.parametrize(("bar", "count"), [("DB10", 5), ("RB9", 9)])
def test_a_hanger_of_plain_bars_has_their_strength(bar, count):
    # 200,000/(0.75 × 400) = 667 mm² in pairs of 78.5; and 200,000/(0.75 × 235.4) = 1,133 mm² in pairs of 63.6
    nodes = moved(C={"Py": 0.0}) | {"D": at(1.6, 0.15, Py=-200)}
    hangers = [Hanger(member="CD", width=60, bar=bar)]
    model = triangle(nodes=nodes, members="AD BD AC BC CD", ties=[], hangers=hangers)
    assert check_truss(model, code="aci318-19").stirrups == {"CD": count}


def test_a_report_says_what_was_not_checked():
    assert "not checked" not in repr(check_truss(triangle()))
    assert "No bars are given for AB" in repr(check_truss(triangle(ties=[])))
    found = check_truss(triangle(nodes=moved(B={"end": None}, C={"w1": 0.0, "w3": 0.0})))
    assert "anchorage of AB is not checked at B" in repr(found) and "are not checked: C" in repr(found)
    assert "not checked" not in found.report(lang="th")


def test_an_outline_is_a_simple_ring_that_holds_the_ducts():
    assert check_truss(triangle(outline=np.array([*WALL, WALL[0]]))).ok
    with pytest.raises(InputError, match="crosses or touches itself"):
        triangle(outline=[WALL[index] for index in (0, 1, 3, 2)])
    with pytest.raises(InputError, match="lies outside the outline"):
        triangle(ducts=[Duct(x=800, y=750, diameter=100)])  # in centimetres, though the model is in millimetres
    with pytest.raises(InputError, match="off its bearing"):
        Node(x=0, y=0, w1=40, w3=30, end=30, shift=-21)
