import pytest

from rcteach import solve
from rcteach.core.text import Reader, sym
from rcteach.drawing.chart import Axis, Chart


@pytest.mark.parametrize(
    ("point", "drawn"),
    [
        ((1, 4), (1, 4, "circle")),
        ((2 + 1e-12, 0), (2, 0, "circle")),
        ((3, 4), (2, 4, "triangle-right")),
        ((-1, 4), (0, 4, "triangle-left")),
        ((1, 11), (1, 10, "triangle-down")),
        ((1, -1), (1, 0, "triangle-up")),
    ],
)
def test_a_case_off_the_chart_is_an_arrowhead_at_its_edge(point, drawn):
    chart = Chart("depth", sym("y"), Axis(sym("x"), 0, 2), Axis(sym("y"), 10, 0))  # y runs downwards
    chart.here(*point)
    (trace,) = chart.render(Reader())["data"]
    assert (*trace["x"], *trace["y"], trace["marker"]["symbol"]) == drawn


def test_stirrups_beyond_the_chart_do_not_read_as_its_top():
    # 90,000 × tan 60°/(0.85 × 54 × 30 × 300) = 0.377, and the axis ends at 0.25
    marker = solve("truss-angle", theta=60, Vu=90).figures()[1]["data"][-1]
    assert (marker["y"], marker["marker"]["symbol"]) == ([0.25], "triangle-up")
