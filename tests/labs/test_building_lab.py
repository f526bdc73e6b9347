"""Seeded buildings under every code and catalogue: their loads add up, and each member passes its own chapter's lab."""

import json
import math
import random
import re
from functools import cache

import pytest

from rcteach import codes, labs
from rcteach.core.text import Reader
from rcteach.core.units import KGF, SYSTEMS
from rcteach.labs.c17_building.building.links import CHAPTERS, values_of
from rcteach.labs.kit.view import State, view
from tools.language import english_in

LAB = labs.find("building")
GAMMA = 2400 * KGF / 1e9
CODES = ["eit", "aci318-19,us", "eit-2021", "ec2,metric", "eit,metric", "aci318-19", "eit-2021,us", "ec2"]
SHAPES = [(3, 3, 2), (2, 1, 4), (1, 3, 2), (2, 2, 3), (1, 1, 7), (4, 2, 1), (2, 1, 2), (1, 2, 2)]
seeded = pytest.mark.parametrize("seed", range(len(CODES)))


@cache
def worked(seed):
    rng = random.Random(seed)
    values = dict(zip(("bays_x", "bays_y", "storeys"), map(float, SHAPES[seed]), strict=True))
    values |= {"Lx": rng.uniform(3500, 7000), "Ly": rng.uniform(3500, 7000), "height": rng.uniform(2700, 3800)}
    values |= {"use": rng.choice(["house", "office", "retail"]), "fc": rng.uniform(24, 35)}
    values |= {"foundation": "piles" if seed % 3 == 1 else "spread", "stair": "no" if seed == 4 else "yes"}
    if seed == 2:
        values |= {"Lx": 7500.0, "Ly": 3200.0, "S3_h": 180.0}
    return values, LAB.run(values, CODES[seed]).model


def weighed(found):
    """From the sizes alone."""
    brief, dead, live = found.brief, 0.0, 0.0
    Lx, Ly, grid = brief.Lx, brief.Ly, brief.grid
    floor = brief.wL or {"house": 200, "office": 250, "retail": 400}[brief.use] * KGF / 1e6
    for level in range(1, brief.storeys + 1):
        for bay in grid.bays(level):
            h = found.members[grid.slab(bay)].sizes["h"]
            sides = [(bay, "x"), (bay._replace(j=bay.j + 1), "x"), (bay, "y"), (bay._replace(i=bay.i + 1), "y")]
            shared = sum(found.members[grid.beam(*at)].sizes["b"] / 2 * (Lx if at[1] == "x" else Ly) for at in sides)
            dead += GAMMA * h * (Lx * Ly - shared) + brief.finishes * Lx * Ly
            live += Lx * Ly * (brief.w_roof if level == brief.storeys else floor)
        for start, along in grid.lines(level):
            sizes = found.members[grid.beam(start, along)].sizes
            dead += GAMMA * sizes["b"] * sizes["h"] * (grid.nx * Lx if along == "x" else grid.ny * Ly)
        for node in grid.nodes(level):
            sizes = found.members[grid.column(node)].sizes
            dead += GAMMA * sizes["b"] * sizes["h"] * (brief.height + (brief.depth if level == 1 else 0))
    dead += brief.wall * (brief.storeys - 1) * 2 * (grid.nx * Lx + grid.ny * Ly)
    if brief.stair:
        flight = found.members["ST1"].detail
        slab = flight.slab
        area = (2 * brief.storeys - 1) * flight.width * slab.L / 2  # the lowest flight's foot is on the ground
        dead += area * (GAMMA * (slab.h * math.hypot(slab.riser, slab.tread) / slab.tread + slab.riser / 2))
        dead, live = dead + area * brief.finishes, live + area * slab.wL
    return dead, live


@seeded
def test_the_footings_carry_the_whole_building(seed):
    _values, found = worked(seed)
    feet = {place: found.carried[place._replace(level=1)] for place in found.brief.grid.nodes(0)}
    total = sum(each.PD for each in feet.values()), sum(each.PL for each in feet.values())
    assert total == pytest.approx(weighed(found), rel=1e-9)
    for place, carried in feet.items():
        designed = found.members[found.brief.grid.footing(place)].record.results
        assert designed["PD"].value >= carried.PD and designed["PL"].value >= carried.PL_reduced


@seeded
def test_every_member_passes_its_own_chapter_s_lab(seed):
    _values, found = worked(seed)
    assert found.ok, [Reader().text(check.text) for check in found.checks if not check.ok]
    for member in found.members.values():
        assert member.openings and 0 < member.usage <= 1 and all(cut.length > 0 for cut in member.cuts)
        for opening in member.openings:
            lab = labs.find(opening.lab)
            assert lab.chapter == CHAPTERS[opening.lab]
            for name, value in values_of(opening).items():
                assert isinstance(value, str) or value.dim is lab.input(name).dim, (opening.lab, name)
            calc = lab.run({name: lab.accept(name, v, "si") for name, v in opening.values.items()}, CODES[seed]).calc
            assert not calc.ignored and (calc.passed or opening.lab == "continuous-beam"), (member.mark, opening)


@seeded
def test_each_kind_of_member_is_drawn_and_read(seed):
    values, found = worked(seed)
    units, lang = SYSTEMS[seed % 3], ("en", "th")[seed % 2]
    for member in {each.kind: each for each in found.members.values()}.values():
        shown = view(LAB, State(CODES[seed], units, values | {"member": member.mark}), lang)
        assert not shown["error"] and shown["verdict"]["ok"] and len(shown["panels"]) >= 3
        assert not re.search(r"\bnan\b|\{[A-Za-z_]+\}|\bNone\b", json.dumps(shown, allow_nan=False))
        assert {"member": member.mark} in [handle["sets"] for handle in shown["panels"][0]["handles"]]
        link = shown["onward"][0]
        assert labs.find(link["lab"]).run(labs.find(link["lab"]).keep(link["values"], units), CODES[seed]).calc.passed
        if lang == "th":
            labels = [label["html"] for panel in shown["panels"] for label in panel["labels"]]
            checks = [check["html"] for check in shown["checks"]]
            assert not english_in(" ".join([shown["verdict"]["html"], *shown["steps"], *labels, *checks]))


def test_an_overrule_is_in_view_while_its_member_is_or_it_is_set():
    def in_view(**values):
        shown = view(LAB, State(values={"bays_x": 1.0, "bays_y": 1.0, "storeys": 1.0, **values}))
        return [each["name"] for each in shown["controls"] if each["main"] and not each["hidden"]][4:], shown

    assert in_view(member="F1")[0] == ["F1_L", "F1_h", "F1_bar"]
    assert in_view(member="ST1", B5_h=600.0)[0] == ["ST1_h", "ST1_bottom", "B5_h"]
    _names, shown = in_view(member="B2", C4_b=400.0)
    assert "no member B2" in shown["warnings"][0] and "C4" in shown["warnings"][-1] and shown["verdict"]["ok"] is None


def test_the_frames_hold_still_as_the_span_grows():
    small = {"bays_x": 1.0, "bays_y": 1.0, "storeys": 1.0}
    short, long = (view(LAB, State(values=small | {"Lx": L}))["panels"] for L in (3000.0, 8000.0))
    assert [panel["layout"] for panel in short[:2]] == [panel["layout"] for panel in long[:2]]
    assert LAB.codes.keys() == codes.CODES.keys()
