import numpy as np
import pytest

from rcteach.core.formula import formula, greatest, sqrt
from rcteach.core.record.steps import chain
from rcteach.core.text import Reader, _, sym
from rcteach.core.units import KSC, MOMENT, Length, Q, Ratio, Stress, number
from rcteach.labs.kit import Calc


@formula("v_c", units="kgf")
def shear(fc: Stress) -> Stress:
    return greatest(0.53 * sqrt(fc), 1)


@formula("k")
def nested(a: Length, b: Length, c: Length) -> Ratio:
    return (a - (b - c)) / (b / c * a) if a > 0 else -((a / b) ** 2)


def written(of, reader, **values):
    calc = Calc()
    calc.step("", of, **values)
    return " = ".join(chain(calc.lines[0], reader, as_html=False))


def test_constants_hold_in_their_own_units_whatever_the_reader_uses():
    assert shear(np.array([100, 400]) * KSC) == pytest.approx(np.array([5.3, 10.6]) * KSC)
    assert written(shear, Reader(units="si"), fc=400 * KSC) == (
        "vc = max(0.53·√(f′c); 1) = max(0.53 × √(400); 1) = 10.6 ksc = 1.04 MPa"
    )


def test_brackets_and_the_branch_taken_are_shown():
    assert written(nested, Reader(), a=50, b=20, c=10) == "k = (a − (b − c))/(b/c·a) = (5 − (2 − 1))/(2/1 × 5) = 0.4"
    assert written(nested, Reader(), a=-40, b=20, c=10) == "k = −(a/b)^2 = −((−4)/2)^2 = −4"


def test_a_small_difference_gets_the_digits_that_it_needs():
    assert "100.001" in written(nested, Reader(units="si"), a=100.001, b=200, c=100)


@pytest.mark.parametrize(("value", "text"), [(12.0749, "12.07"), (4000, "4,000"), (9999.6, "10,000"),
                                             (-0.0131, "−0.0131"), (1.4149e9, "1.415×10⁹"), (-1e-20, "0")])  # fmt: skip
def test_numbers_read_as_an_engineer_writes_them(value, text):
    assert number(value) == text


def test_a_readers_text_stays_text_and_ours_gets_its_subscripts():
    message = sym("M_n < {what}: {M}", what="<b>a_b {M}", M=Q(1e6, MOMENT))
    assert Reader(units="si").html(message) == "M<sub>n</sub> &lt; &lt;b&gt;a_b {M}: 1\N{NO-BREAK SPACE}kN·m"
    assert Reader("th").text([_("width"), Q(9806650, MOMENT)]) == "ความกว้าง, 1 ตัน-เมตร"
