import math
import random

import pytest
from pytest import approx

from rcteach.core import units as u
from rcteach.core.text import InputError, Reader
from rcteach.core.typed import kind, quantity, readings, split, unit_size

DIMS = [dim for dim in vars(u).values() if isinstance(dim, u.Dim)]
G = 9.80665


@pytest.mark.parametrize(
    ("text", "dim", "value"),
    [
        ("1,207,000 kg-cm", u.MOMENT, 1207000 * G * 10), ("118.4 kN·m", u.MOMENT, 118.4e6),
        ("20t-m", u.MOMENT, 20e6 * G),
        ("12,07", u.MOMENT, 12.07e6 * G), ("1.2e6 kgf.cm", u.MOMENT, 1.2e7 * G), ("10 kNm", u.MOMENT, 1e7),
        ("1 kip-ft", u.MOMENT, 1355817.9), ("1 ft-lb", u.MOMENT, 1355.8179), ("๑๒.๐๗ ตัน-เมตร", u.MOMENT, 12.07e6 * G),
        ("4in2", u.AREA, 2580.64), ("4 in.²", u.AREA, 2580.64), ("4 sq in", u.AREA, 2580.64), ("9 cm^2", u.AREA, 900),
        ("๙ ตร.ซม.", u.AREA, 900), ("9 ตารางเซนติเมตร", u.AREA, 900), ("2 cm⁴", u.INERTIA, 2e4),
        ("280 kg/cm2", u.STRESS, 2.8 * G), ("280 กก./ซม.²", u.STRESS, 2.8 * G), ("280 กก./ตร.ซม.", u.STRESS, 2.8 * G),
        ("280 กิโลกรัมต่อตารางเซนติเมตร", u.STRESS, 2.8 * G), ("28MPa", u.STRESS, 28), ("28 n per mm2", u.STRESS, 28),
        ("28 megapascal", u.STRESS, 28), ("4 ksi", u.STRESS, 27.579029), ("2.04×10⁶", u.STRESS, 20400 * G),
        ("2.04 x 10^6 ksc", u.STRESS, 20400 * G), ("1 234,5 mm", u.LENGTH, 1234.5), ("1.234,5 mm", u.LENGTH, 1234.5),
        ('12"', u.LENGTH, 304.8), ("12″", u.LENGTH, 304.8), ("2′", u.LENGTH, 609.6), (".5 m", u.LENGTH, 500),
        ("−3 ม.", u.LENGTH, -3000), ("\u200b30\xa0ซม.", u.LENGTH, 300), ("0,500 m", u.LENGTH, 500),
        ("36 ต.-ม.", u.MOMENT, 36e6 * G), ("36 ต.ม.", u.MOMENT, 36e6 * G), ("36 ตัน–ม.", u.MOMENT, 36e6 * G),
        ("36 ต.", u.FORCE, 36e3 * G), ("2 ต./ม.", u.LINE_LOAD, 2 * G), ("10 ต./ตร.ม.", u.STRESS, 0.01 * G),
        ("5 กน.-ม.", u.MOMENT, 5e6), ("28 น./มม.²", u.STRESS, 28), ("30 ซ.ม.", u.LENGTH, 300), ("9 ม.ม.", u.LENGTH, 9),
        ("280 ก.ก./ตร.ซ.ม.", u.STRESS, 2.8 * G), ("3 กิโลปาสคาล", u.STRESS, 0.003),
        ("1 ton", u.FORCE, 1000 * G), ("1.5%", u.RATIO, 0.015), ("1.5", u.PERCENT, 0.015), ("3×10⁻³", u.RATIO, 0.003),
        ("๓×๑๐^-๓", u.RATIO, 0.003), ("45°", u.ANGLE, 45), ("2 ปี", u.MONTHS, 24), ("0.01 m⁻¹", u.CURVATURE, 1e-5),
    ],
)  # fmt: skip
def test_values_as_people_type_them(text, dim, value):
    assert quantity("x", text, dim) == approx(value)


@pytest.mark.parametrize("lang", ["en", "th"])
@pytest.mark.parametrize("system", u.SYSTEMS)
def test_every_unit_that_is_shown_can_be_typed_back(lang, system):
    reader = Reader(lang, system)
    for dim in DIMS:
        size = dim.unit(system).size
        assert quantity("x", "2.5", dim, system) == approx(2.5 * size)
        for value in (2.5, 1.25e9, 3e-7):
            assert quantity("x", reader.text(u.Q(value * size, dim)), dim, system) == approx(value * size), dim.name
        assert Reader("th").text(kind(dim)) != Reader().text(kind(dim))


def test_an_ambiguous_comma_is_asked_about():
    assert readings("b", "1,207 mm", u.LENGTH, "kgf") == approx((1207, 1.207))
    with pytest.raises(InputError, match=r"1207 or 1\.207"):
        quantity("b", "1,207", u.LENGTH)


@pytest.mark.parametrize(
    "text",
    ["", "nan", "inf", "1e999", "1e308 m", "10²", "1½", "1.2.3", "1,2,3", "2*3", "2+3", "3 4", "28 MPa", "5 furlongz",
     "__import__('os')", "9**9**9", "1" * 500, "1 m/m/m", "3 kilodegc", "3 celsius"],
)  # fmt: skip
def test_what_is_not_a_length_is_refused_by_name(text):
    with pytest.raises(InputError, match="^width"):
        quantity("width", text, u.LENGTH)


def test_any_text_gives_finite_numbers_or_none():
    pieces = [*"0123456789.,-+e/*^ ²⁻%()'\"·", "m", "kg", "cm", "ตัน", "sq", "nan", "x10", "pi", "degree", "per", "๕"]
    rng = random.Random(1)
    for _ in range(3000):
        values, unit = split("".join(rng.choices(pieces, k=rng.randint(1, 7))))
        size = unit_size(unit, rng.choice(DIMS))
        assert all(map(math.isfinite, values)) and (size is None or size > 0)
