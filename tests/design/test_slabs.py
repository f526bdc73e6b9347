"""One-way slabs, panels and flat plates, against published and recomputed cases."""

import itertools
import math
import random

import numpy as np
import pytest
from pytest import approx

import rcteach
from rcteach import InputError, codes
from rcteach.core.record import at_most
from rcteach.design.slabs.flat_plate import FlatPlate, design_flat_plate
from rcteach.design.slabs.one_way import CONTINUOUS, OneWaySlab, design_one_way
from rcteach.design.slabs.two_way import TwoWayPanel, design_two_way
from rcteach.labs.c13_slabs.two_way_slab.contours import regions
from rcteach.mechanics import plate, yield_lines

FREE, HELD = (False, False), (True, True)
THAI = {"fc": 240, "fy": 4000, "finishes": 100, "wL": 300}
SI = {"fc": 28, "fy": 420, "units": "si"}


def failed(found):
    return {check.name for check in found.checks if not check.ok}


def test_a_stair():
    found = design_one_way(OneWaySlab(support="stair", L="3m", h=15, riser=17.5, tread=25, bar="DB12", **THAI))
    assert [found[name] for name in ("h_min", "wu", "Mu", "d", "As")] == approx([14.6, 1559, 1.754, 12.4, 4.06], 3e-3)


def test_a_cantilever_with_a_parapet():
    found = design_one_way(OneWaySlab(support="cantilever", L=140, h=15, parapet=0.18, **THAI))
    wu, P = 1.4 * 0.46 + 1.7 * 0.3, 1.4 * 0.18
    assert [found["Mu"], found["Vu"]] == approx([wu * 1.4**2 / 2 + P * 1.4, wu * 1.4 + P])
    assert found["h_min"] == approx(14 * (0.4 + 4 / 7)) and found["ld"] >= 30


def test_dead_load_alone_may_govern_under_aci():
    found = design_one_way(OneWaySlab(L=3000, h=150, wD=8, wL=0.5, **SI), code="aci318-19")
    assert found["Mu"] == approx(1.4 * 8 * 9 / 8)


@pytest.mark.parametrize(("support", "spans"), [("one-end", 2), ("both-ends", 21)])
def test_the_continuous_shares_are_those_of_three_moments(support, spans):
    """The worst of each, with each span loaded or not."""
    ties = 4 * np.eye(spans - 1) + np.eye(spans - 1, k=1) + np.eye(spans - 1, k=-1)
    loads = np.eye(spans - 1, spans) + np.eye(spans - 1, spans, k=1)
    M = np.pad(np.linalg.solve(ties, loads / 4), ((1, 1), (0, 0)))
    at, t = (spans - 1) // 2, np.linspace(0, 1, 161)[:, None]
    own = np.eye(spans)[at]
    sag = own * t * (1 - t) / 2 - M[at] * (1 - t) - M[at + 1] * t
    for shares, effect in zip(CONTINUOUS[support], (sag, M[[at + 1]], own[None] / 2 + M[at + 1] - M[at]), strict=True):
        assert shares == approx((effect.sum(1).max(), effect.clip(0).sum(1).max()), rel=1e-3)


def test_eurocode_2s_span_over_depth():
    found = design_one_way(OneWaySlab(L=4000, h=170, wD=5, wL=3, fc=30, fy=500, units="si"), code="ec2")
    d, r = found["d"], math.sqrt(30)
    share = r / 1000 / (found["As"] / (1000 * d))
    ratio = (11 + 1.5 * r * share + 3.2 * r * (share - 1) ** 1.5) * found["As_provided"] / found["As"]
    assert found["Mu"] == approx(22.5) and found["h_min"] == approx(4000 / ratio + 170 - d)


def test_a_published_inner_panel():
    found = rcteach.solve("two-way-slab", code="aci318-19", units="si", S="6m", L="7.2m", wD=7.8, wL=10, h=200)
    assert [found[name] for name in ("Ms_hog", "Ms_sag", "Ml_hog", "Ml_sag")] == approx([41.4, 31.1, 30.1, 22.8], 4e-3)


@pytest.mark.parametrize(
    ("free", "shares"),
    [(1, (55, 41, 41, 31)), (2, (64, 48, 49, 37)), (3, (74, 56, 58, 44)), (4, (43, 64, 33, 50))],
)
def test_the_table_by_the_count_of_discontinuous_edges(free, shares):
    found = design_two_way(TwoWayPanel(S=400, L=500, h=12, discontinuous=free, **THAI))
    moments = [found[name] for name in ("Ms_hog", "Ms_sag", "Ml_hog", "Ml_sag")]
    assert moments == approx([share * 1.0532 * 16 / 1000 for share in shares]) and found["h_min"] == approx(10)


def test_a_panels_thickness_under_aci():
    found = design_two_way(TwoWayPanel(S=5000, L=6000, beams=300, h=150, wL=2, **SI), code="aci318-19")
    assert found["h_min"] == approx(5700 * 1.1 / (36 + 9 * 57 / 47))


@pytest.mark.parametrize(
    ("ratio", "simple", "clamped"),
    [
        (1, (0.00406, 0.0479, 0.0479), (0.00126, 0.0229, -0.0513)),
        (1.5, (0.00772, 0.0812, 0.0498), (0.00220, 0.0368, -0.0757)),
        (2, (0.01013, 0.1017, 0.0464), (0.00254, 0.0412, -0.0829)),
    ],
)
def test_timoshenkos_plates(ratio, simple, clamped):
    i, j = plate.ALONG // 2, plate.ACROSS // 2
    free, held = (plate.bend(ratio, short=ends, long=ends, nu=0.3) for ends in (FREE, HELD))
    assert (free.w[i, j], free.short[i, j], free.long[i, j]) == approx(simple, rel=0.01)
    assert (held.w[i, j], held.short[i, j], held.short[i, 0]) == approx(clamped, rel=0.01)


@pytest.mark.parametrize("ends", [FREE, (True, False), HELD])
def test_a_very_long_plate_is_a_strip(ends):
    long = plate.bend(12.0, short=ends, long=FREE, nu=0.2)
    middle = long.short[plate.ALONG // 2]
    assert long.x[[0, -1]] == approx([0, 12]) and (np.diff(long.x) > 0).all()
    assert middle[plate.ACROSS // 2] - (middle[0] + middle[-1]) / 2 == approx(1 / 8, rel=0.02)


@pytest.mark.parametrize(("i", "wu"), [(0, 10.61), (1, 21.21)])
def test_yield_lines(i, wu):
    assert 10 / yield_lines.moment_per_load(S=4, L=6, short=(i, i), long=(i, i)) == approx(wu, rel=1e-3)


@pytest.mark.parametrize("fixities", list(itertools.product((0, 1.5), repeat=4))[::3])
@pytest.mark.parametrize("L", [4.2, 7])
def test_the_work_of_the_yield_lines_that_are_drawn(fixities, L):
    S, ends = 4, {"short": fixities[:2], "long": fixities[2:]}
    (ax, ay), (bx, by) = yield_lines.pattern(S=S, L=L, **ends)[0]
    arms = (ay, S - by, ax, L - bx)
    work = sum((1 + i) * edge / arm for i, edge, arm in zip(fixities, (L, L, S, S), arms, strict=True))
    volume = S * L / 3 + ((bx - ax) * S + (by - ay) * L) / 6
    assert volume / work == approx(yield_lines.moment_per_load(S=S, L=L, **ends))


def test_a_contour_encloses_its_region():
    x = np.linspace(-1, 1, 41)
    (loop,) = regions(x, x, -np.hypot(x[:, None] - 1, x), -0.5)
    assert abs(loop[:, 0] @ np.roll(loop[:, 1], 1) - loop[:, 1] @ np.roll(loop[:, 0], 1)) / 2 == approx(np.pi / 8, 0.01)


def test_a_published_flat_plate():
    sizes = {"l1": 5486, "l2": 4267, "c1": 406.4, "c2": 406.4, "h": 178}
    found = design_flat_plate(FlatPlate(**sizes, wD=5.147, wL=1.915, **SI), code="aci318-19")
    assert [found[name] for name in ("Mo", "M_outer", "M_end", "M_first")] == approx([127.2, 33.07, 66.13, 89.02], 1e-3)
    assert found["h_min"] == approx(5079.6 / 30)
    for place, M in found.moments.items():
        assert found.column_strips[place].Mu + found.middle_strips[place].Mu == approx(M)
    assert found.punching["edge"].joint.Mu == approx(0.3 * found.Mo)
    assert found.punching["interior"].joint.Mu == approx(0.07 * 0.5 * 1.6 * 1.915e-3 * 4267 * 5079.6**2)


def test_aci_asks_for_top_steel_over_a_column_in_high_shear():
    found = design_flat_plate(FlatPlate(l1=6000, l2=6000, c1=500, c2=500, h=220, wL=4, **SI), code="aci318-19")
    punch = found.punching["interior"]
    assert found.bands["interior"].As_min == approx(5 * punch.Vu / found["d"] * 1160 / (0.75 * 40 * 420))


@pytest.mark.parametrize(
    ("name", "change"), [("spans", {"spans": 2}), ("panel_shape", {"l2": 240}), ("live_load", {"wL": 1400})]
)
def test_direct_design_outside_its_conditions(name, change):
    assert name in failed(
        design_flat_plate(FlatPlate(**{"l1": 500, "l2": 500, "c1": 50, "c2": 50, "h": 22, **THAI, **change}))
    )


def test_a_foreign_method_gets_a_sentence():
    with pytest.raises(InputError, match="no part of Eurocode 2"):
        design_two_way(TwoWayPanel(S=4000, L=5000, h=150, method="coefficients", **SI), code="ec2")
    with pytest.raises(InputError, match="no part of Eurocode 2"):
        design_flat_plate(FlatPlate(l1=5000, l2=5000, c1=400, c2=400, h=200, **SI), code="ec2")


@pytest.mark.parametrize("code", codes.CODES)
@pytest.mark.parametrize("catalogue", ["thai", "us"])
def test_a_panel_that_passes_has_bars_that_resist_every_moment(code, catalogue):
    draw, code, passed = random.Random(3), codes.choose_code(code, bars=catalogue), 0
    for _ in range(12):
        S, method = draw.uniform(2500, 5000), draw.choice(code.slabs.panel_methods)
        sizes = {"S": S, "L": S * draw.uniform(1, 2), "h": S / draw.uniform(20, 30)}
        panel = TwoWayPanel(**sizes, wL=draw.uniform(0, 5), discontinuous=draw.randrange(5), method=method, **SI)
        if (found := design_two_way(panel, code=code)).ok:
            passed += 1
            assert all(strip.ok and at_most(strip.Mu, strip.resistance) for strip in found.strips.values())
            assert found.strips["long_sag"].beam.d < found.strips["short_sag"].beam.d
    assert passed >= 5


def test_a_flat_plates_one_way_shear():
    """qu = 1,304.2 kgf/m², ln = 5.5 m. The end span's moments differ by 0.44·Mo, which adds 0.055·qu·l2·ln."""
    plate = FlatPlate(l1=600, l2=500, c1=50, c2=50, h=22, fc=280, fy=4000, finishes=100, wL=250, bar="DB12")
    found = design_flat_plate(plate)
    assert found["Vu_one_way"] == approx(1.3042 * 5 * (0.555 * 5.5 - 0.194))
    assert found["phiVc"] == approx(0.85 * 0.53 * 280**0.5 * 500 * 19.4 / 1000)
    assert "shear" in failed(design_flat_plate(plate.changed(wD=5000, finishes=0, wL=3000)))


def test_a_flat_plate_punches_alike_whichever_span_is_called_the_first():
    plate = FlatPlate(l1=400, l2=750, c1=60, c2=35, h=27, bar="DB16", **THAI)
    one, other = design_flat_plate(plate), design_flat_plate(plate.changed(l1=750, l2=400, c1=35, c2=60))
    assert (
        one["punching_edge_across"] == approx(other["punching_edge"]) and other["punching_edge"] > one["punching_edge"]
    )
    assert one["punching_interior_across"] == approx(other["punching_interior"])


def test_a_panel_that_spans_one_way_is_as_thick_as_a_one_way_slab():
    found = design_two_way(TwoWayPanel(S=400, L=900, h=15, discontinuous=4, **THAI))
    assert found["h_min"] == approx(20 * (0.4 + 4 / 7)) and failed(found) == {"thickness"}


def test_plain_bars_cannot_be_given_a_deformed_bars_strength():
    slab = OneWaySlab(L=200, h=12, bar="RB9", **THAI)
    assert failed(design_one_way(slab)) == {"grade"} and design_one_way(slab.changed(fy=2400)).ok
