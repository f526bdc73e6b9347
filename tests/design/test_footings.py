"""Footings and pile caps: published and recomputed examples, equilibrium, and designs that pass their own checks."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from rcteach import codes
from rcteach.core.member import NMM
from rcteach.core.text import InputError
from rcteach.core.units import TONNE
from rcteach.design.footings.cap import PileCap, design_pile_cap
from rcteach.design.footings.combined import CombinedFooting, design_combined_footing
from rcteach.design.footings.loads import FactoredLoads, ServiceLoads
from rcteach.design.footings.piles import COUNTS, pattern, read_piles
from rcteach.design.footings.soil import LoadedBase, Soil, check_soil
from rcteach.design.footings.spread import SpreadFooting, design_footing
from rcteach.design.footings.wall import WallFooting, design_wall_footing
from rcteach.mechanics.piles import Group
from rcteach.mechanics.soil import Thrust, pressure_under

CODES = [*codes.CODES.values(), codes.choose_code("aci318-19", bars="us", constants="inch-pound")]
every_code = pytest.mark.parametrize("code", CODES, ids=repr)
THAI_PAD = SpreadFooting(L=300, B=200, h=55, d=45, c1=40, c2=40, fc=240, fy=4000, dowel="DB20")
THAI_SOIL, THAI_LOADS = Soil(qa=20, depth=150), ServiceLoads(PD=60, PL=40)
SQUARE = "50:50, 50:-50, -50:50, -50:-50"
CAP = PileCap(piles=SQUARE, L=160, B=160, d=40, c1=40, c2=40, dp=30, Ra=30, fc=240, fy=4000)


def failed(found):
    return {check.name for check in found.checks if not check.ok}


def holds(found, rel=1e-3, **expected):
    assert {name: found[name] for name in expected} == approx(expected, rel=rel)


def test_a_published_square_footing_fails_in_shear_under_the_newer_code():
    pad = SpreadFooting(L=3404, B=3404, h=813, d=711, c1=457, c2=457, fc=20.68, fy=413.7, bars="11#8", units="si")
    loads = ServiceLoads(PD=2407.5, PL=730, units="si")  # Pu = 4,057 kN
    found = design_footing(pad, Soil(qa=320, units="si"), loads, code="aci318-19")
    holds(found, 2.5e-3, qu=350.1, vu=1.076, phi_vc=1.126, Vu_one_way=907, Mu=1293, As_strength=5006, phiVc=721)
    assert "one_way" in failed(found) and "punching" not in failed(found)


def test_the_base_lifts_outside_the_kern():
    base = LoadedBase(L="3m", B="2m", P=600, M=180, units="si")
    holds(check_soil(base), q_max=160, q_min=40, contact=3000)
    holds(check_soil(base.changed(M=450)), q_max=266.7, contact=2250, FS=2)
    holds(check_soil(base.changed(M=90, M2=60)), q_max=160, q_min=40)
    holds(check_soil(base.changed(M=0, M2=300)), q_max=2 * 600 / (3 * 1.5), bearing_share=75)
    assert failed(check_soil(base.changed(M=660))) == {"overturning"}
    with pytest.raises(InputError, match="overturns"):
        check_soil(base.changed(M=900))


def test_a_load_near_a_corner_bears_on_a_triangle():
    """Its legs are four times the load's distances from the edges, and the pressure is a pyramid."""
    found = check_soil(LoadedBase(L="3m", B="2m", P=600, M=600, M2=420, units="si"))
    holds(found, q_max=3 * 600 / (2.0 * 1.2 / 2), contact=2000, bearing_share=20)


def test_the_pressure_balances_the_load():
    rng = random.Random(14)
    grid = (np.arange(300) + 0.5) / 300 - 0.5
    for _ in range(25):
        L, B, ex, ey = rng.uniform(1e3, 5e3), rng.uniform(1e3, 5e3), rng.uniform(-0.42, 0.42), rng.uniform(-0.42, 0.42)
        thrust = Thrust(1e6, 1e6 * ex * L, 1e6 * ey * B)
        found, (x, y) = pressure_under(thrust, L=L, B=B), np.meshgrid(grid * L, grid * B)
        force = np.maximum(found.q0 + found.qx * x + found.qy * y, 0) * L * B / 300**2
        assert (force.sum(), (force * x).sum(), (force * y).sum()) == approx(thrust, rel=2e-3)
        assert found.net(found.base) == approx(thrust)


def test_an_oblong_thai_footing():
    found = design_footing(THAI_PAD, THAI_SOIL, THAI_LOADS)
    holds(found, qn=16.97, area=5.89, qu=25.33, Vu_one_way=43.07, phiVc=62.81, Vu_punching=133.7, Mu=42.81, As=27.24)
    holds(found, Mu_B=24.32, As_strength_B=15.18, band=0.8, As_B=9.9 * 3, bearing=228.5, As_dowels=8.0, ldc=38.7)
    assert found["phi_vc"] * found["b0"] * 45 / 1000 == approx(213.6, rel=1e-3)
    assert found.ok and [str(mat.bars) for mat in found.mats] == ["14DB16", "15DB16"]


def test_a_moment_tilts_the_net_pressure():
    """Mu 31 t·m: 25.33 ± 10.33 t/m², so 35.67 at the edge, 26.71 at the face and 29.81 at d."""
    found = design_footing(THAI_PAD, THAI_SOIL, THAI_LOADS.changed(MD=10, ML=10))
    holds(found, Mu=(26.71 + 2 * 35.67) * 2 * 1.3**2 / 6, Vu_one_way=(29.81 + 35.67) * 0.85, q_max=26.36)
    assert "soil" in failed(found)


def test_a_heel_that_lifts_gets_top_bars():
    """It hangs clear, under 1.4 × 3.03 t/m² over 1.3 m."""
    found = design_footing(THAI_PAD, THAI_SOIL, ServiceLoads(PD=20, MD=42))
    assert found.along.top.Mu / (TONNE * 1e3) == approx(1.4 * 3.03 * 2 * 1.3**2 / 2)


def test_a_wall_of_masonry_bends_from_inside_its_face():
    wall = WallFooting(c1=20, L=160, h=30, d=21, wD=15, wL=10, fc=240, fy=4000)
    holds(design_wall_footing(wall, THAI_SOIL), qu=23.75, Mu=23.75 * 0.7**2 / 2, Vu_one_way=23.75 * 0.49)
    holds(design_wall_footing(wall.changed(wall="masonry"), THAI_SOIL), Mu=23.75 * 0.75**2 / 2)


def test_a_published_combined_footing():
    pad = CombinedFooting(
        c1=406.4, c1_inner=609.6, c2=609.6, s=6096, L=7722, B=2438, h=1016, fc=20.68, fy=413.7, units="si"
    )
    outer, inner = (ServiceLoads(PD=Pu / 2.4, PL=Pu / 3.2, units="si") for Pu in (2135, 3203))
    found = design_combined_footing(pad, Soil(qa=240, units="si"), outer, inner, code="aci318-19")
    holds(found, L_centred=7722, qu=283.5, x=3089, Mu=2863)
    assert (found.beam.shear(7722), found.beam.moment(7722)) == approx((0, 0), abs=1e-2)
    assert found.columns[0].punched.stress.perimeter.edge_x


@pytest.mark.parametrize(
    "first, R, Mu, one_way, punching",
    [("50:50", [33, 33, 27, 27], 19.80, 11.00, 100.0), ("58:56", [30.88, 32.65, 27.27, 29.20], 21.53, 18.82, 105.1)],
)
def test_four_piles_as_drawn_and_as_driven(first, R, Mu, one_way, punching):
    found = design_pile_cap(CAP.changed(piles=SQUARE.replace("50:50", first, 1)), FactoredLoads(Pu=120, Mx=6))
    assert [each / TONNE for each in found.R] == approx(R, rel=1e-3)
    holds(found, R_max=max(R), Mu=Mu, Vu_one_way=one_way, Vu_punching=punching, phiVc_x=44.67)
    assert found["phi_vc"] * found["b0"] * 40 / 1000 == approx(178.7, rel=1e-3)


def test_a_deep_cap_is_tied_for_its_truss():
    """66 t at 40 cm from the quarter point, on a lever arm of 36 cm."""
    found = design_pile_cap(CAP, FactoredLoads(Pu=120, Mx=6), code="aci318-19")
    holds(found, T=66 * 40 / 36, As_x=66e3 * 40 / 36 / (0.75 * 4000))
    assert (
        design_pile_cap(
            CAP.changed(piles="150:150,150:-150,-150:150,-150:-150", L=None, B=None), FactoredLoads(Pu=60)
        ).truss
        is None
    )


def test_the_reactions_balance_the_column():
    rng = random.Random(3)
    for _ in range(200):
        piles = np.array([(rng.uniform(-2e3, 2e3), rng.uniform(-2e3, 2e3)) for _ in range(rng.randint(3, 9))])
        thrust = Thrust(1e6, rng.uniform(-3e8, 3e8), rng.uniform(-3e8, 3e8))
        R = np.array(Group(piles.tolist()).reactions(thrust).R)
        assert (R.sum(), *(R @ piles)) == approx(thrust)


def test_one_row_takes_no_moment_across_it():
    row = CAP.changed(piles="45:0,-45:0", L=None, B=None)
    holds(design_pile_cap(row, FactoredLoads(Pu=60, Mx=4.5)), R_max=35)
    with pytest.raises(InputError, match="one row"):
        design_pile_cap(row, FactoredLoads(Pu=60, My=1))
    assert "one_row" in failed(design_pile_cap(row.changed(piles="45:10,-45:0"), FactoredLoads(Pu=60)))


def test_uplift_and_crowding_are_failed_checks():
    assert "uplift" in failed(design_pile_cap(CAP, FactoredLoads(Pu=40, Mx=30)))
    assert "pile_spacing" in failed(design_pile_cap(CAP.changed(dp=35), FactoredLoads(Pu=40)))


def test_eurocode_counts_a_near_pile_by_its_distance():
    """av = 30 − 9 cm, over 2d. Bearing: 400² × 20 MPa. Dowels: 0.002·Ac, against 0.1 × 1,200 kN/434.8."""
    cap = CAP.changed(fc="30MPa", fy="500MPa", units="si")
    found = design_pile_cap(cap, FactoredLoads(Pu=1200, units="si"), code="ec2")
    holds(found, Vu_x=600 * 21 / 80, bearing=3200, As_dowels=320)


@every_code
def test_each_pattern_is_centred_and_roomy(code):
    for count in COUNTS:
        piles = pattern(code, count, dp=260)
        places = np.array(piles.places)
        assert len(places) == count and places.sum(axis=0) == approx([0, 0], abs=1e-6)
        assert min(math.dist(a, b) for i, a in enumerate(places) for b in places[:i]) >= 780


@pytest.mark.parametrize("text", ["", "1:2", "1,2,3", "1:2,1:2", "a:b,c:d", "1:2:3,4:5", "1e9:0,0:0", "1:1," * 200])
def test_piles_that_cannot_be_read_get_a_sentence(text):
    with pytest.raises(InputError):
        read_piles("piles", text, "kgf")


def random_column(rng):
    P, c = rng.uniform(150e3, 3000e3), rng.choice([400, 500, 600])
    moments = {name: rng.choice([0, rng.uniform(-60, 60) * P]) for name in ("MD", "ML", "MD2")}
    column = {"c1": c, "c2": rng.choice([400, c]), "fc": rng.uniform(24, 35), "fy": 420.0, "units": NMM}
    while column["fc"] * column["c1"] * column["c2"] < 4 * P:
        column |= {"c1": column["c1"] + 50, "c2": column["c2"] + 50}
    return column, ServiceLoads(PD=0.6 * P, PL=0.4 * P, **moments, units=NMM)


@every_code
def test_the_smallest_footing_passes_and_a_thinner_one_does_not(code):
    rng = random.Random(1)
    for _ in range(8):
        (column, loads), soil = random_column(rng), Soil(qa=rng.uniform(0.12, 0.4), units=NMM)
        found = design_footing(SpreadFooting(**column), soil, loads, code=code)
        again = SpreadFooting(**column, L=found.L, B=found.B, h=found.h)
        assert found.ok and not found.service.lifts and design_footing(again, soil, loads, code=code).ok
        assert not design_footing(again.changed(h=found.h - code.bars.length(50)), soil, loads, code=code).ok
        assert all(mat.area >= mat.As and mat.length > 0 for mat in found.mats)


@every_code
def test_the_fewest_piles_pass(code):
    rng = random.Random(2)
    for _ in range(8):
        column, loads = random_column(rng)
        cap = PileCap(**column, dp=rng.choice([260, 300, 400]), Ra=rng.uniform(300e3, 600e3))
        found = design_pile_cap(cap, loads, code=code)
        assert found.ok and max(found.R_service) <= cap.Ra and sum(found.R) == approx(found.thrust.P)
        if index := COUNTS.index(len(found.R)):
            fewer = cap.changed(
                piles=pattern(code, COUNTS[index - 1], dp=cap.dp, turned=abs(loads.MD2) > abs(loads.MD))
            )
            if len(fewer.piles.places) > 2 and not (loads.MD or loads.ML or loads.MD2):
                assert not design_pile_cap(fewer, loads, code=code).ok


@every_code
def test_a_designed_wall_footing_or_combined_footing_passes(code):
    rng = random.Random(4)
    for _ in range(5):
        soil, steel = Soil(qa=rng.uniform(0.15, 0.3), units=NMM), {"fc": 28.0, "fy": 420.0, "units": NMM}
        wall = WallFooting(c1=200, wD=rng.uniform(50, 300), wL=rng.uniform(0, 150), **steel)
        assert design_wall_footing(wall, soil, code=code).ok
        outer, inner = (ServiceLoads(PD=P, PL=rng.uniform(0.3, 0.7) * P, units=NMM) for P in (5e5, 9e5))
        pad = CombinedFooting(c1=400, c2=400, s=rng.uniform(3500, 6000), x1=rng.choice([None, 700]), **steel)
        assert design_combined_footing(pad, soil, outer, inner, code=code).ok


def test_dead_load_alone_can_overturn_a_footing_or_pull_a_pile():
    """The base and its fill weigh 9 × 3.06 t, so FS = 37.54 × 1.5/40. The cap weighs 3.072 t."""
    pad, soil = SpreadFooting(L=300, B=300, h=60, c1=70, c2=70, fc=240, fy=4000), Soil(qa=30, depth=150)
    found = design_footing(pad, soil, ServiceLoads(PD=10, PL=90, MD=40))
    (check,) = (check for check in found.checks if not check.ok)
    assert (check.name, check.capacity.value) == ("overturning_dead", approx(37.54 * 1.5 / 40))
    assert found.along.top and not found.service.lifts
    assert "overturning_dead" in failed(design_footing(pad, soil, ServiceLoads(PD=10, PL=90, MD=60)))
    assert "uplift" in failed(design_pile_cap(CAP, ServiceLoads(PD=10, PL=60, MD=6.6)))
    assert "uplift" not in failed(design_pile_cap(CAP, ServiceLoads(PD=10, PL=60, MD=6.5)))


def test_dowels_carry_the_columns_moment():
    """4DB25, 6.25 cm in, under Pn = 42/0.7 t: c = 10.9 cm, the near bars are at 2,611 ksc, and φMn = 14.19 t·m."""
    pad = THAI_PAD.changed(h=70, d=None, dowel="DB25")
    few, more = (design_footing(pad, THAI_SOIL, ServiceLoads(PD=30, MD=Mu / 1.4)) for Mu in (14.1, 14.3))
    assert [str(few.dowels.bars), str(more.dowels.bars)] == ["4DB25", "6DB25"]
    assert "bearing" in failed(design_footing(pad.changed(c1=30, c2=30), THAI_SOIL, ServiceLoads(PD=40, MD=30)))


def test_dowels_must_fit_in_the_column():
    """(308 − 228.5)/2.8 = 28.4 cm² is 26DB12, under 4 cm apart, or 6DB25."""
    pad, loads = THAI_PAD.changed(h=90, d=None), ServiceLoads(PD=220)
    assert "bearing" in failed(design_footing(pad.changed(dowel="DB12"), THAI_SOIL, loads))
    assert "bearing" not in failed(design_footing(pad.changed(dowel="DB25"), THAI_SOIL, loads))


def test_eurocode_2_takes_a_flush_columns_moment_about_each_perimeter():
    """Summed round the perimeter and over a grid. Pu = 1,350 kN, on 3,375 kN over 5.8 × 2.7 m."""
    pad = CombinedFooting(c1=400, c2=400, s=4500, L=5800, B=2700, h=950, d=850, fc=25, fy=500, units="si")
    outer, inner = (ServiceLoads(PD=P, units="si") for P in (1000, 1500))
    found = design_combined_footing(pad, Soil(qa=250, units="si"), outer, inner, code="ec2").columns[0].punched
    a, qu, t = found.stress.perimeter.a, 3375e3 / (5800 * 2700), (np.arange(600) + 0.5) / 600
    half = np.r_[-200 + 400 * t, 200 + a * np.cos(t * math.pi / 2), np.full(600, 200 + a)]
    pieces = np.repeat([400, math.pi * a / 2, 200], 600) / 300
    x0 = half @ pieces / pieces.sum()
    x, y = np.meshgrid(-200 + (400 + a) * t, (200 + a) * t)
    soil = qu * (np.hypot(np.maximum(x - 200, 0), np.maximum(y - 200, 0)) < a) * 2 * (400 + a) * (200 + a) / 600**2
    V, M = 1350e3 - soil.sum(), 1350e3 * x0 + (soil * (x - x0)).sum()
    assert a > 425 and found.vu == approx((V / pieces.sum() + 0.6 * M / (np.abs(half - x0) @ pieces)) / 850, rel=2e-3)
