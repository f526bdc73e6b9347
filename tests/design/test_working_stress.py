"""Working stress. But for Check N5, the expected values are worked by hand, in kgf and cm."""

import random

import pytest
from pytest import approx

import rcteach
from rcteach import codes
from rcteach.core.units import KSC, MOMENT
from rcteach.design.working_stress.beam import WorkingBeam, design_working_beam
from rcteach.mechanics.elastic import cracked
from rcteach.mechanics.section import Layer
from rcteach.mechanics.shapes import Rectangle

BEAM = {"b": 30, "d": 44, "fc": 240, "fy": 4000}


def holds(found, **expected):
    assert {name: found[name] for name in expected} == approx(expected, rel=6e-4)


def failed(lab, **values):
    lab = rcteach.labs.find(lab)
    return {check.name for check in lab.run(lab.keep(values, "kgf")).calc.checks if not check.ok}


@pytest.mark.parametrize("code", codes.CODES)
def test_check_n5_under_every_code(code):
    holds(
        rcteach.solve("working-stress", **BEAM, M=8, code=code, units="kgf"), n=9, k=0.3638, j=0.8787, R=17.26, As=12.17
    )
    holds(rcteach.solve("working-shear", b=30, d=44, fc=240, code=code, units="kgf"), Vc=5.930)


@pytest.mark.parametrize(
    "values, expected",
    [
        ({"rules": "not-stated"}, {"fc_allow": 65}),
        ({"rules": "no-6", "fc": 160}, {"fc_allow": 60, "n": 11}),
        ({"fy": 2400}, {"fs_allow": 1200}),
        ({"fy": 3000}, {"fs_allow": 1500}),
        ({"fy": "390 MPa"}, {"fs_allow": 1700}),
        ({"fc": 700}, {"n": 6}),
        # A_s2 = 397,400/(1,700 × 38), and f′_s = 3,400 × (0.3638 − 6/44)/0.6362
        ({"M": 14}, {"MR": 10.026, "As1": 15.25, "As2": 6.152, "As": 21.40, "fs_top": 1215, "As_top": 8.606}),
        ({"M": 60, "d": 100}, {"fs_top": 1623}),
        ({"M": 60, "d": 100, "d_top": 4}, {"fs_top": 1700}),
    ],
)
def test_the_allowable_stresses_and_top_steel(values, expected):
    holds(rcteach.solve("working-stress", **BEAM | values), **expected)


@pytest.mark.parametrize("code, Mu, As", [("eit", 12.16, 8.173), ("aci318-19", 10.88, 7.258)])
def test_the_strength_design_follows_the_code(code, Mu, As):
    holds(rcteach.solve("working-stress", **BEAM, M=8, code=code, units="kgf"), Mu=Mu, As_strength=As)


@pytest.mark.parametrize("fy, As, margin", [(2400, 17.81, 2.164), (4000, 12.17, 2.436), (5000, 12.17, 2.969)])
def test_the_lessons_margins(fy, As, margin):
    holds(rcteach.solve("working-stress", **BEAM | {"fy": fy}, M=8), As=As)
    holds(rcteach.solve("beam-section", **BEAM | {"fy": fy}, As=As), Mn=8 * margin)


def test_top_steel_below_the_axis_is_refused_and_crowded_bars_fail():
    with pytest.raises(rcteach.InputError, match="not above the neutral axis"):
        rcteach.solve("working-stress", **BEAM, M=14, d_top=17)
    assert "working_fit" in failed("working-stress", **BEAM | {"b": 15}, M=20)


def test_designs_balance_and_their_bars_keep_within_the_allowable_stresses():
    rng, singly, doubly = random.Random(16), 0, 0
    for _turn in range(80):
        sizes = {"b": rng.uniform(25, 50), "d": rng.uniform(35, 70), "M": rng.uniform(2, 30)}
        beam = WorkingBeam(**sizes, d_top=6, fc=rng.uniform(180, 400), fy=rng.choice([2400, 3000, 4000]))
        found = design_working_beam(beam, code=codes.choose_code("eit", bars=rng.choice(["thai", "metric", "us"])))
        known, (k, concrete, steel) = found.constants, found.stresses
        C = concrete * beam.b * k * beam.d / 2
        Cs = found["fs_top"] * KSC * found.As_top if found.As_top else 0
        assert C + Cs == approx(found.As * steel)
        assert C * beam.d * (1 - k / 3) + Cs * (beam.d - beam.d_top) == approx(sizes["M"] * MOMENT.kgf.size)
        doubly += found.As_top > 0
        if (built := found.built) and not built.top:
            section = cracked(Rectangle(beam.b, found.h), [Layer(built.d, built.bars.area)], known.n)
            assert found.ok and section.concrete_stress(beam.M) <= known.fc
            assert -section.bar_stress(beam.M)[0] <= known.fs
            singly += 1
    assert singly > 20 and doubly > 5


@pytest.mark.parametrize(
    "values, expected",
    [
        ({"V": 10}, {"s": 16.51, "s_built": 15}),  # 1.272 × 1,200 × 44/4,070
        ({"V": 3}, {"s": 22, "s_built": 20}),
        ({"V": 3, "bar": "RB6"}, {"s": 12.57}),  # 0.5655/(0.0015 × 30)
        ({"V": 17, "bar": "DB12"}, {"s_needed": 15.28, "s": 11}),
    ],
)
def test_stirrups(values, expected):
    holds(rcteach.solve("working-shear", b=30, d=44, fc=240, **values), **expected)


@pytest.mark.parametrize(
    "values, P",
    [
        ({"h": 30, "fy": 4000}, 71.54),  # 0.85 × (54,000 + 1,600 × 18.85)
        ({"h": 35, "fy": 4000, "kind": "spiral"}, 87.89),  # 60 × 962.1 + 1,600 × 18.85
        ({"h": 30, "fy": 6000}, 79.55),  # the steel at 2,100
    ],
)
def test_columns(values, P):
    holds(rcteach.solve("working-column", bars="6DB20", fc=240, **values), P_allow=P)


@pytest.mark.parametrize(
    "lab, values, names",
    [
        ("working-shear", {"V": 27.1, "bar": "DB12"}, {"section"}),
        ("working-shear", {"V": 20, "bar": "RB6"}, {"gap"}),
        ("working-column", {"P": 72}, {"load"}),
        ("working-column", {"h": 50}, {"rho_min"}),
        ("working-column", {"bars": "12DB32"}, {"rho_max", "gap"}),
        ("working-column", {"bars": "12RB9", "h": 27, "P": 30}, {"bar_size"}),
        ("working-shear", {"b": 10, "V": 1}, {"leg_gap"}),
    ],
)
def test_what_is_unsafe_or_unbuildable_fails(lab, values, names):
    assert failed(lab, **values) == names


def test_top_steel_needs_its_cover():
    found = design_working_beam(WorkingBeam(**BEAM, M=14, d_top=1))
    assert {check.name for check in found.checks if not check.ok} == {"top_cover"}


def test_stirrups_in_a_very_deep_beam_are_still_within_60_cm():
    # d/2 = 100 and 2.262/(0.0015 × 20) = 75.4; heavy shear begins at 49.3 t, and 50 t needs 24.0
    deep = {"b": 20, "d": 200, "fc": 240, "bar": "DB12"}
    holds(rcteach.solve("working-shear", **deep, V=5), s_max=60, s_built=60)
    holds(rcteach.solve("working-shear", **deep, V=50), s_max=30)


def test_plain_stirrups_of_strong_steel_are_queried_and_mixed_column_bars_refused():
    assert any("plain round bar" in text for text in rcteach.solve("working-shear", bar="RB9", fyt=4000).warnings)
    with pytest.raises(rcteach.InputError, match="one size"):
        rcteach.solve("working-column", bars="3DB32+1DB12")
