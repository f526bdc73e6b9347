"""Beams in bending, with no lab. F is for the Thai teaching literature, and U for recomputed Eurocode 2 examples."""

import dataclasses
import random
import re

import pytest

import rcteach
from rcteach import InputError
from rcteach.codes import CODES
from rcteach.design import BeamBrief, BeamSection, Forces, UniformLoad, check_flexure, design_flexure

near = lambda value: pytest.approx(value, rel=5e-3)  # noqa: E731
U_BEAM = {"b": 300, "h": 500, "d": 450, "fy": 500, "units": "si"}
FOUR_20 = 1256.6


def test_f1_a_cantilever():
    section = BeamSection(b=20, d=36, bars="3DB20", fc=280, fy=4000)
    found = check_flexure(section, UniformLoad(L="2.3 m", wD=1.6, wL=1.0, support="cantilever"))
    assert (found["Mn"], found["resistance"], found["Mu"]) == (near(12.07), near(10.87), near(10.42))
    assert found.ok and found.resistance == near(10.87e3 * 9806.65)
    strength = next(check for check in found.checks if check.name == "strength")
    assert (strength.utilisation, strength.clause) == (near(10.42 / 10.87), "EIT 1008-38")
    assert found.utilisation == strength.utilisation
    assert not check_flexure(section, UniformLoad(L=250, wD=1.6, wL=1.0, support="cantilever")).ok


def test_f3_the_steel_for_a_moment():
    found = design_flexure(BeamBrief(b=30, d=44, fc=240, fy=4000, bar="DB25"), Forces(Mu=20))
    assert (found["As"], str(found.bars), found["Mn"], found.ok) == (near(14.10), "3DB25", near(23.1), True)


@pytest.mark.parametrize(("fck", "x", "MRd"), [(30, 113.8, 221.0), (70, 57.82, 234.0)])
def test_u1_the_block(fck, x, MRd):
    found = check_flexure(BeamSection(**U_BEAM, As=FOUR_20, fc=fck), code="ec2")
    assert (found["c"], found["MRd"], found["resistance"]) == (near(x), near(MRd), near(MRd))
    lab = rcteach.solve("beam-section", **U_BEAM, As=FOUR_20, fc=fck, code="ec2")
    assert lab["resistance"] == near(MRd)
    assert "φ" not in repr(lab) and "Mn" not in repr(lab) and "0.85" not in repr(lab)


def test_u2_from_the_loads_to_the_steel():
    load = UniformLoad(L="6 m", wD=20, wL=15, units="si")
    found = design_flexure(BeamBrief(**U_BEAM, fc=30), load, code="ec2")
    assert (found["Mu"], found["As"], found["As_min"]) == (near(222.8), near(1268), near(203.3))
    assert rcteach.solve("beam-design", **U_BEAM, fc=30, Mu=222.75, code="ec2")["As"] == near(1268)


def test_eurocode_limits_the_neutral_axis():
    """x/d = 0.448 needs As = 0.8 × 201.6 × 300 × 20/434.8 = 2,226 mm²."""
    found = [check_flexure(BeamSection(**U_BEAM, As=As, fc=30), code="ec2") for As in (2220, 2232)]
    assert [each.ok for each in found] == [True, False] and found[0]["x_max"] == near(201.6)


@pytest.mark.parametrize("code", CODES)
def test_a_design_passes_its_own_check(code):
    rng, designed = random.Random(code), 0
    for _case in range(30):
        same = {"b": rng.choice([250, 300, 400]), "fc": rng.uniform(20, 70), "fy": rng.uniform(400, 520), "units": "si"}
        load = Forces(Mu=rng.uniform(20, 400), units="si")
        found = design_flexure(BeamBrief(**same, rho_over_rho_max=rng.uniform(0.3, 0.7)), load, code=code)
        if found.ok:
            designed += 1
            section = BeamSection(**same, h=found["h"], d=found["d"], bars=found.bars)
            assert check_flexure(section, load, code=code).ok
    assert designed > 20


def test_the_answer_is_the_same_in_any_units():
    given = [
        BeamSection(b=30.48, d=50.8, As=19.3548, fc="4 ksi", fy="60 ksi"),
        BeamSection(b=12, d=20, As=3, fc=4000, fy=60_000, units="us"),
        BeamSection(b="12in", d=508, As="3 in2", fc="4000psi", fy="60ksi", units="si"),
    ]
    first, *others = (check_flexure(section).resistance for section in given)
    assert others == pytest.approx([first, first])
    assert dataclasses.replace(given[1]) == given[1]


def test_a_changed_member_keeps_its_units():
    section = BeamSection(b=12, d=20, As=3, fc=4000, fy=60_000, units="us")
    wider = section.changed(b=14).changed(As=None, bars="3DB20", h="600 mm")
    assert (wider.b, wider.d, wider.h) == pytest.approx((355.6, 508, 600)) and "kip·ft" in repr(check_flexure(wider))


def test_a_result_shows_its_hand_calculation_in_the_units_given():
    found = check_flexure(BeamSection(**U_BEAM, As=FOUR_20, fc=30), code="ec2")
    assert "221 kN·m" in repr(found) and "not for the design of real structures" in repr(found)
    assert 'class="rc-frac"' in found._repr_html_() and "221 kN·m" in found._repr_html_()
    assert re.search(r"= 22\.5\d ตัน-เมตร", found.report("MRd", units="kgf", lang="th"))


@pytest.mark.parametrize(
    ("changed", "cause"),
    [({"b": -1}, "b must be greater"), ({"b": "3 kN"}, "b must be a length"), ({"fc": float("nan")}, "finite"),
     ({"fc": 28}, "fc must lie between"), ({"As": 10}, "exactly one"), ({"bars": "many"}, "3DB20"), ({"b": None}, "b:"),
     ({"bf": 90}, "thickness"), ({"h": 40}, "less than h"), ({"flange": "up"}, "one of"), ({"units": "cgs"}, "kgf")],
)  # fmt: skip
def test_a_bad_member_gets_a_sentence(changed, cause):
    with pytest.raises(InputError, match=cause):
        BeamSection(**{"b": 30, "d": 44, "bars": "3DB20", "fc": 280, "fy": 4000, **changed})


@pytest.mark.parametrize(
    ("load", "code", "cause"),
    [({"Mu": 5, "Pu": 10}, "eit", "no account of Pu"), ({"Mu": -5}, "eit", "sign"), ({"Mu": 5}, "bs8110", "one of")],
)
def test_what_cannot_be_used_is_refused(load, code, cause):
    with pytest.raises(InputError, match=cause):
        check_flexure(BeamSection(b=30, d=44, bars="3DB20", fc=280, fy=4000), Forces(**load), code=code)
