"""The models over the tests, and the scatter of one model."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import KSC, LENGTH, PERCENT, RATIO, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.style import ACCENT, BAD, INK, tint
from rcteach.labs.c05_shear.shear_strength.calculation import AXES, Comparison, Inputs
from rcteach.labs.over_tests import draw_models, draw_tests, reach
from rcteach.research.data import Tests
from rcteach.research.model import Model
from rcteach.research.statistics import ratios

ABOUT = {"fc": STRESS, "rho": PERCENT, "a_over_d": RATIO, "d": LENGTH}


def across(x: Inputs, here: float, own: Tests | None) -> Axis:
    _least, usual, dim = AXES[x.against]
    return Axis(sym(symbol(x.against)), 0, still(usual, here, reach(own, lambda t: t[x.against])), dim)


def own_tests(x: Inputs, measured: str) -> Tests | None:
    """The reader's tests of the kind that is on show."""
    if x.own is None or measured not in x.own.columns:
        return None
    return x.own.where((x.own.rfy > 0) == (x.tests == "stirrups")).measured(measured)


class _Share(NamedTuple):
    """A model less its stirrups' r·fy, so that beams with any stirrups can share a chart."""

    model: Model

    def __getattr__(self, name: str) -> Any:
        return getattr(self.model, name)

    def __call__(self, **values: Any) -> Any:
        return self.model(**values) - values["rfy"]


def curves(x: Inputs, shown: Comparison) -> Panel:
    own = own_tests(x, shown.measured)
    here, beam = shown.beam[x.against], shown.beam
    axis = across(x, here, own)
    share = shown.chosen(**beam) - beam["rfy"]
    sign = {"failure": "v_u", "cracking": "v_cr", "stirrups": "v_u − r·f_y"}[x.tests]
    usual = (70 if x.tests == "stirrups" else 42) * KSC
    top = still(usual, share, reach(own, lambda t: t[shown.measured] - t.rfy))
    chart = Chart(
        "models",
        _("The models for this beam, over all the tests"),
        axis,
        Axis(sym(sign), 0, top, STRESS),
        span=8,
        height=27,
    )
    values = np.linspace(min(AXES[x.against][0], here), axis.high, 56)
    shares: list[Any] = [_Share(model) for model in shown.models]
    chart.curve(values, _Share(shown.chosen)(**{**beam, x.against: values}), tint(ACCENT, 0.22), 11)
    draw_models(chart, shares, x.against, values, chosen=shown.chosen.id, **beam)
    draw_tests(chart, shown.tests, lambda t: (t[x.against], t[shown.measured] - t.rfy), about=ABOUT, own=own)
    chart.here(here, max(share, 0), Q(share, STRESS, 3), "se")
    chart.handle(here, max(share, 0), _("this beam"), across=(x.against, 1.0))
    return chart


def scatter(x: Inputs, shown: Comparison) -> Panel:
    own = own_tests(x, shown.measured)
    axis, found = across(x, shown.beam[x.against], own), shown.found
    up = Axis(_("test / prediction"), 0, still(3.5, found.high))
    chart = Chart("ratios", shown.chosen.name, axis, up, span=4, height=27)
    chart.area([0, axis.high, axis.high, 0], [0, 0, 1, 1], tint(BAD, 0.07))
    chart.horizontal(1, color=INK, dash="solid")
    chart.horizontal(
        found.mean, _("mean {mean}", mean=Q(found.mean, digits=3)), ACCENT, side="nw" if x.against == "d" else "ne"
    )
    chart.label(axis.high / 2, 0, _("unsafe: {count}", count=found.unsafe), "n", BAD)
    draw_tests(
        chart,
        shown.tests,
        lambda t: (t[x.against], ratios(t[shown.measured], shown.chosen(**t.columns))),
        about=ABOUT,
        own=own,
    )
    return chart
