"""The section, the point of its curve, a load, and another law for the concrete."""

from __future__ import annotations

import math

from rcteach.codes.topics.columns import Ties
from rcteach.core.text import _, sym
from rcteach.core.units import CM, FORCE, KSC, LENGTH, MOMENT, TONNE
from rcteach.design.columns.cage import Faces
from rcteach.design.columns.layers import read_layers
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns import common
from rcteach.labs.kit import Case, Choice, Number, Text, holding, optional
from rcteach.research.columns import K3
from rcteach.research.laws import LAWS

LAYERS = ("6cm:5DB25, 54cm:5DB25", "6cm:2DB20, 54cm:5DB28", "6cm:15cm2, 30cm:10cm2, 54cm:15cm2")


class Inputs(Case):
    def is_rectangle(self) -> bool:
        return self.shape == "rectangle"

    def usual_ties(self) -> Ties:
        return "tied" if self.is_rectangle() else "spiral"

    def has_bars(self) -> bool:
        return self.layers is None

    def has_faces(self) -> bool:
        return self.is_rectangle() and self.has_bars()

    def has_law(self) -> bool:
        return self.law != "none" and common.has_nominal(self)

    def usual_axis(self) -> float:
        return 0.4 * self.h

    def usual_Pu(self) -> float | None:
        return 280 * TONNE if self.has_bars() else None

    def usual_Mu(self) -> float | None:
        return 30e3 * TONNE if self.has_bars() else None

    def usual_k3(self) -> str:
        return "kiatyuttachat-design" if self.law == "kiatyuttachat" else "own"

    shape = common.shape()
    b = common.b(when=is_rectangle)
    h = common.h()
    ties = holding(common.ties(default=usual_ties), Ties)
    faces = holding(common.faces(when=has_faces), Faces)
    c = optional(
        Number(
            "c",
            _("neutral axis"),
            LENGTH,
            1.2 * CM,
            160 * CM,
            default=usual_axis,
            log=True,
            limits=(0.0, 1e7),
            main=True,
            words={"zero": (0.0, sym("0")), "infinite": (math.inf, sym("∞"))},
        )
    )
    P = optional(
        Number(
            "P",
            _("axial load at failure, in place of the neutral axis"),
            FORCE,
            -150 * TONNE,
            700 * TONNE,
            limits=(-1e10, 1e10),
            symbol="P_n",
        )
    )
    fc = inputs.fc(high=1000 * KSC)
    fy = common.fy()
    bars = optional(common.bars("10DB25"))
    inset = common.inset(when=has_bars)
    layers = optional(Text("layers", _("layers, as depth:steel"), read_layers, LAYERS))
    face = Choice("face", _("the more compressed face"), {"top": _("top face"), "bottom": _("bottom face")})
    Pu = optional(
        Number(
            "Pu",
            _("factored load"),
            FORCE,
            -150 * TONNE,
            600 * TONNE,
            limits=(-1e10, 1e10),
            main=True,
            default=usual_Pu,
        )
    )
    Mu = optional(
        Number("Mu", _("factored moment"), MOMENT, 0, 100e3 * TONNE, limits=(-1e13, 1e13), main=True, default=usual_Mu)
    )
    law = Choice(
        "law",
        _("lay another law over it"),
        {"none": _("none"), **{id: law.name for id, law in LAWS.items()}},
        main=True,
        when=common.has_nominal,
    )
    k3 = Choice(
        "k3",
        _("with its peak stress from"),
        {"own": _("the law itself"), **{id: model.name for id, model in K3.items()}},
        default=usual_k3,
        symbol="k_3",
        when=has_law,
    )
