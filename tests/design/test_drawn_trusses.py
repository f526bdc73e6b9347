"""Freely drawn trusses, against published and hand solutions, and in equilibrium whatever is drawn."""

import itertools
import math
import random
from dataclasses import replace

import numpy as np
import pytest

import rcteach
from rcteach import codes, labs
from rcteach.core.text import InputError
from rcteach.design.trusses import regions
from rcteach.design.trusses.drawing import read_drawing
from rcteach.design.trusses.drawn import Brief, check_drawing
from rcteach.drawing.stresses import stresses
from rcteach.labs.c06_strut_and_tie.deep_beam.elastic import elastic
from rcteach.labs.c06_strut_and_tie.truss.case import REGIONS
from rcteach.labs.kit import link
from rcteach.labs.kit.view import State, view
from rcteach.mechanics.plane_truss import Truss, solve, tie_work

LAB, ACI = labs.find("truss"), codes.find("aci318-19")


def failed(solution):
    return {check["name"] for check in solution.checks if not check["ok"]}


def test_yus_dapped_end():
    nodes = {"A": (0.25, 0.1), "B": (3.5, 0.1), "C": (4.85, 0.1), "D": (4.15, 1.6), "E": (6, 1.6), "F": (3.5, 2.9),
             "G": (4.85, 2.9)}  # fmt: skip
    published = {"AB": 178.6, "BC": 178.6, "BF": 353.8, "CG": 382.7, "DE": 176.9, "AF": -235.7, "CD": -422.3,
                 "DF": -223.6, "DG": -207.4, "EG": -267.0, "FG": -78.57}  # fmt: skip
    members = [tuple(name) for name in published]
    found = solve(Truss(nodes=nodes, members=members, supports={"A": "xy", "B": "y"}, loads={"E": (0, 200)}))
    assert not found.redundants and list(found.members.values()) == pytest.approx(list(published.values()), rel=5e-4)


def four_nodes(at_D, more="", height=2):
    return Truss(
        nodes={"A": (0, 0), "B": (6, 0), "C": (2, 2), "D": (4, height)},
        members=[tuple(name) for name in f"AB AC CD DB {more}".split()],
        supports={"A": "xy", "B": "y"},
        loads={"C": (0, -600), "D": (0, -at_D)},
    )


@pytest.mark.parametrize(
    "truss, redundants, forces, score",
    [
        (four_nodes(600), 0, [600, -848.5, -600, -848.5], 3600),
        (four_nodes(300, height=1.6), 0, [500, -707.1, -509.9, -640.3], 3000),
        (four_nodes(300, "CB"), 0, [500, -707.1, -300, -424.3, -223.6], 3000),
        (four_nodes(300, "AD"), 0, [400, -848.5, -600, -565.7, 223.6], 3400),
        (four_nodes(300, "CB AD"), 1, [513.6, -687.9, -259.2, -405.0, -254.0, -30.44], 6 * 513.6),
    ],
)
def test_kinematic_determinate_and_redundant_trusses(truss, redundants, forces, score):
    found = solve(truss)
    assert not found.unbalanced and found.redundants == redundants
    assert list(found.members.values()) == pytest.approx(forces, rel=5e-4)
    assert tie_work(truss, found.members) == pytest.approx(score, rel=5e-4)


def test_a_mechanism_that_does_not_suit_its_load_has_a_residual():
    assert np.linalg.norm(list(solve(four_nodes(300)).unbalanced.values())) == pytest.approx(150)


@pytest.mark.parametrize("name", REGIONS)
def test_every_accepted_drawing_is_in_equilibrium(name):
    """At each node, and as a whole: ΣF·l is the sum of each outer force times its place."""
    brief, rng, accepted = LAB.case({"region": name}).brief(), random.Random(name), 0
    left, bottom, right, top = map(int, brief.region.box)
    for _turn in range(25):
        places = [
            f"{node}:{rng.randint(left, right)}:{rng.randint(bottom, top)}" for node in "PQR"[: rng.randint(0, 3)]
        ]
        names = [*brief.region.named, *(place[0] for place in places)]
        members = [a + b for a, b in itertools.combinations(names, 2) if rng.random() < 0.8]
        found = check_drawing(brief, read_drawing("model", " ".join(places + members)), ACI)
        if not found.truss:
            assert not found.ok and found.score is None and found.advice
            continue
        accepted += 1
        outer = {node: np.array(each.push) for node, each in brief.region.named.items()}
        left_over, work = {node: outer.get(node, np.zeros(2)).copy() for node in names}, 0.0
        for (a, b), force in found.truss.forces.items():
            along = np.subtract(found.nodes[b], found.nodes[a])
            left_over[a] += force * along / math.hypot(*along)
            left_over[b] -= force * along / math.hypot(*along)
            work += force * math.hypot(*along)
        load = max(abs(each.force) for each in brief.region.bearings)
        assert np.abs(list(left_over.values())).max() < 1e-6 * load
        assert work == pytest.approx(sum(push @ found.nodes[node] for node, push in outer.items()), abs=0.01 * load)
    assert accepted >= 8


@pytest.mark.parametrize("code", LAB.codes)
def test_each_reference_works_and_has_its_hand_solution(code):
    """Moments about the compression node, in t and cm; for the anchorage, P·(1 − w/h)/4."""
    ties = {
        "deep-beam": ("AB", 34 * 130 / 128),
        "wall": ("BE", 52 * 140 / 240),
        "dapped-end": ("BF", 20 * 120 / 80),
        "corbel": ("AD", 20 * 40 / 40),
        "pile-cap": ("AB", 40 * 67.5 / 75),
        "anchorage": ("EF", 100 * 0.7 / 4),
        "corner": ("AE", 1200 / 50),
    }
    for region, (tie, force) in ties.items():
        found = rcteach.solve("truss", code=code, region=region)
        assert not failed(found) and not found.warnings and found[f"F_{tie}"] == pytest.approx(force), region


def test_the_score_is_each_ties_force_times_its_length():
    hung = rcteach.solve("truss", model="D:0:1440 E:3000:1440 F:1300:160 AD BE CD CE CF DF EF")
    by_hand = 34 * (1.3**2 + 1.28**2) / 1.28 + 26 * (1.7**2 + 1.28**2) / 1.28
    assert (hung["score"], hung["score_reference"]) == pytest.approx((by_hand, 3 * 34 * 1.3 / 1.28))


@pytest.mark.parametrize(
    "values, checks, words",
    [
        ({"model": "-"}, {"equilibrium"}, "Nothing carries"),
        ({"model": "AC BC"}, {"equilibrium"}, "cannot balance"),
        ({"region": "wall", "model": "AB AC BC"}, {"inside"}, "AC runs into the opening"),
        ({"region": "wall", "a": 100, "model": "C:2000 AB AC BC"}, {"inside"}, "Node C has left"),
        ({"region": "pile-cap", "model": "AB AC BD CD AD BC"}, {"crossing"}, "cross"),
        ({"model": "C:1000 AB AC BC"}, {"angle"}, "less than 25"),
        ({"model": "C:20 AB AC BC"}, {"nodes"}, "Node C"),
        ({"model": "A:30 B:30 AB AC BC"}, {"fit"}, ""),
        ({"anchorage": "straight", "end": 5}, {"anchorage"}, "Tie AB: The tie would pull out"),
        ({"model": "D:0:160 AB AC BC AD"}, {"inside"}, "AD has no length"),
        ({"region": "wall", "model": "D:0:2100 E:2760:200 AD BC BE CD CE DE"}, {"fit"}, "Tie DE"),  # 4 mm off a corner
        ({"model": "D:1500:160 AB AD BD AC BC"}, {"overlap"}, "lies on"),
        ({"model": "D:650:810 AB AC AD CD BC BD"}, {"overlap"}, "lies on"),
        ({"a": 150, "model": "D:1500:0 AC BC AD BD CD"}, {"cover"}, ""),
    ],
)
def test_what_is_unsound_fails_and_says_why(values, checks, words):
    found = rcteach.solve("truss", **values)
    assert checks <= failed(found) and words in found.verdict


def test_ties_in_line_share_bars_and_a_hanger_is_stirrups():
    """ACI's ties work at 0.75 × 400 MPa: 600 kN needs 2,000 mm², which is seven DB20, or nine closed DB12."""
    region = regions.deep_beam(L=2560, h=1600, a=1280, P=1.2e6, w=400, end=400)
    brief = Brief(region=region, b=500, fc=40, fy=400, cover=30)
    (run,) = check_drawing(brief, read_drawing("model", "D:900:160 AD BD AC BC CD"), ACI).runs
    assert (run.name, run.members, str(run.bars)) == ("AB", ("AD", "BD"), "7DB20")
    zone = replace(brief, region=regions.anchorage_zone(h=1000, P=3e6, w=200))
    (run,) = check_drawing(zone, zone.region.reference, ACI).runs
    assert str(run.bars) == "9DB12" and run.spread


def test_bars_are_not_bent_round_an_inner_corner_that_opens():
    runs = LAB.run({"region": "corner", "moment": "opening"}).model.found.runs
    assert {end.kind for run in runs for end in run.ends if end.node == "F"} == {"stops"}


def test_eighty_members_travel_in_a_link_and_more_are_refused():
    names = [letter + digit for digit in ("", "1") for letter in "DEFGHIJKLMNOPQRSTUV"][:37]
    places = [f"{name}:{1000 + 50 * n}:{1000 + 300 * (n % 2)}" for n, name in enumerate(names)]
    every = ["A", "B", "C", *names]
    members = [a + b for gap in (1, 2, 3) for a, b in zip(every, every[gap:], strict=False)]
    state = State(values=LAB.keep({"model": " ".join(places + members[:80])}, "kgf"))
    assert link.read(LAB, link.write(LAB, state)) == state and not view(LAB, state)["error"]
    for text in (" ".join(places + members[:81]), " ".join([*places, "Z:0:0"])):
        with pytest.raises(InputError, match="at most 40 nodes and 80 members"):
            rcteach.solve("truss", model=text)


@pytest.mark.parametrize(
    "text, words",
    [("AB <b>", "neither a member"), ("AZ", "ends at Z"), ("D:5", "its x and its y"), ("A:1:2", "slides along")],
)
def test_text_that_is_no_drawing_gets_a_sentence(text, words):
    with pytest.raises(InputError, match=words):
        rcteach.solve("truss", model=text)


def test_a_cut_carries_its_chords_as_a_straight_line_of_stress():
    """Half a depth from the cut, a couple of M gives the beam a tension of 1.5·M/h."""
    region = regions.frame_corner(h=600, column=600, M=400.0)
    assert stresses(region.wall).field.tension_across(600) == pytest.approx(1.5 * 400 / 600, rel=0.02)


def test_the_field_is_rough_only_for_a_new_shape_on_the_move():
    def rough(moving, **values):
        return "rough" in view(LAB, State(values=values), moving=moving)["panels"][0]

    assert rough(True, a=1234.0) and not rough(False, a=1234.0)
    assert not rough(True, a=1234.0, Pu=5e5, model="AB")


def test_a_deep_beams_midspan_stays_plane_only_if_it_is_slender():
    def soffit(L_over_d):
        panels = view(labs.find("deep-beam"), State(values={"L_over_d": L_over_d}))["panels"]
        return next(panel for panel in panels if panel["id"] == "midspan")["data"][-2]["x"][0]

    assert soffit(5.6) == pytest.approx(1, abs=0.02)
    square = labs.find("deep-beam").run({"L": 2000.0, "h": 2000.0, "d": 1800.0, "w1": 200.0, "end": 0.0})
    assert elastic(square.case, square.model).field.tension_across(0) == pytest.approx(2 * 0.205, rel=0.02)  # of qL


def test_the_best_chord_is_the_best_of_every_angle():
    """A given angle fixes the chord's depth too. Where the tie yields, the least chord is the best."""
    beam = {"code": "aci318-19", "rho": 0.015, "web": "none", "w1": 35, "w_load": 20}
    least, best = (rcteach.solve("deep-beam", **beam, chord=chord)["Vn"] for chord in ("least", "best"))
    by_angle = max(rcteach.solve("deep-beam", **beam, theta=theta)["Vn"] for theta in np.arange(36, 44.9, 0.2))
    assert best == pytest.approx(by_angle, rel=0.01) and best >= by_angle * (1 - 1e-4) and best > 1.1 * least
    assert rcteach.solve("deep-beam", chord="best").results == rcteach.solve("deep-beam").results


def test_the_best_chord_keeps_to_the_least_angle():
    """At 25°, z = 153 × tan 25° = 71.35 cm, so the chord is 2 × (90 − 71.35) deep."""
    beam = {"code": "aci318-19", "rho": 0.025, "web": "none", "w1": 45, "w_load": 15, "d": 90, "h": 105, "L": 500}
    found = rcteach.solve("deep-beam", **beam, a=153, chord="best")
    assert "angle" not in failed(found) and found["wc"] == pytest.approx(37.31, rel=1e-3)
