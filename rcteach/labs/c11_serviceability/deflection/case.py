"""The inputs of the deflection lab."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from rcteach.codes.topics.serviceability import LIFETIME, Carries, Ends, Partitions
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, CM, FORCE, KSC, LINE_LOAD, MONTHS, PERCENT, RATIO, TONNE
from rcteach.design.service.long_term import USUAL_CREEP, USUAL_SHRINKAGE, Method
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Choice, Number, holding, optional

SLENDERNESS: dict[Ends, tuple[float, float]] = {"simple": (8.0, 21.0), "cantilever": (3.0, 10.0)}  # of the L/d slider
SUPPORTS: dict[Ends, Msg] = {
    "simple": _("simple span"),
    "one-end": _("one end continuous"),
    "both-ends": _("both ends continuous"),
    "cantilever": _("cantilever"),
}
METHOD_NAMES = {"aci": _("the code's λ"), "nilson": sym("Nilson"), "branson": _("creep + shrinkage")}
METHODS: dict[str, Method] = {"aci": "code", "nilson": "nilson", "branson": "branson"}


class Inputs(Case):
    def usual_slenderness(self) -> float:
        return 6.5 if self.support == "cantilever" else 16.0

    def has_top_steel(self) -> bool:
        return self.As_top > 0

    def usual_fy(self) -> float:
        return self.code.safety.usual_fy

    def usual_sustained(self) -> float:
        return self.code.serviceability.usual_sustained

    def reads(self, name: str) -> bool:
        return name in self.code.serviceability.reads

    def methods(self) -> dict[str, Msg]:
        """For the long term: those that can be set beside the code's own."""
        return METHOD_NAMES if self.reads("method") else {"aci": self.code.name}

    support = holding(
        Choice("support", _("supports"), {name: SUPPORTS[name] for name in SLENDERNESS}),
        Literal["simple", "cantilever"],
    )
    L_over_d = optional(
        Number(
            "L_over_d",
            _("span over depth"),
            RATIO,
            *SLENDERNESS["simple"],
            step=0.1,
            limits=(1, 60),
            main=True,
            default=usual_slenderness,
        )
    )
    fc = inputs.fc(280 * KSC, high=840 * KSC, main=True)
    t = Number("t", _("time under load"), MONTHS, 0, LIFETIME, default=LIFETIME, step=1, limits=(0, 1200), main=True)
    partitions = holding(
        Choice("partitions", _("partitions"), {"sturdy": _("sturdy or none"), "fragile": _("fragile")}, main=True),
        Partitions,
    )
    L = optional(replace(inputs.span(), default=None))
    b = inputs.b()
    d = inputs.d()
    h = inputs.h()
    bars = optional(inputs.bars("3DB25"))
    As = optional(Number("As", _("tension steel"), AREA, 2 * CM**2, 80 * CM**2, limits=(10.0, 1e6)))
    rho = optional(replace(inputs.rho(low=0.003, high=0.03), default=None))
    As_top = Number("As_top", _("compression steel"), AREA, 0, 30 * CM**2, default=0.0, limits=(0.0, 1e6))
    d_top = inputs.size(
        "d_top", _("depth of the compression steel"), 6 * CM, 4 * CM, 15 * CM, limits=(10.0, 5000.0), when=has_top_steel
    )
    fy = inputs.fy(usual_fy)
    wD = Number(
        "wD",
        _("dead load, with the beam's weight"),
        LINE_LOAD,
        0,
        TONNE / 200,
        default=1.2 * TONNE / 1000,
        limits=(0.0, 5e3),
    )
    wL = Number("wL", _("live load"), LINE_LOAD, 0, TONNE / 200, default=0.8 * TONNE / 1000, limits=(0.0, 5e3))
    P = Number("P", _("live point load, at midspan or the tip"), FORCE, 0, 10 * TONNE, default=0.0, limits=(0.0, 1e8))
    sustained = Number(
        "sustained",
        _("share of the live load that stays"),
        PERCENT,
        0,
        1,
        default=usual_sustained,
        step=0.05,
        limits=(0, 1),
        symbol="s",
    )
    member = holding(
        Choice(
            "member",
            _("the beam carries"),
            {"floor": _("a floor"), "roof": _("a flat roof")},
            when=lambda x: x.reads("carries"),
        ),
        Carries,
    )
    t0 = Number("t0", _("time when the partitions are fixed"), MONTHS, 0, 12, default=0.0, step=1, limits=(0, 1200))
    method = Choice("method", _("long-term method"), METHOD_NAMES, when=lambda x: x.reads("method"))
    creep = Number(
        "creep",
        _("final creep coefficient"),
        RATIO,
        0,
        4,
        default=USUAL_CREEP,
        step=0.1,
        limits=(0, 10),
        symbol="C_cu",
        when=lambda x: x.reads("creep"),
    )
    eps_sh_u = Number(
        "eps_sh_u",
        _("ultimate shrinkage"),
        RATIO,
        0.0002,
        0.0008,
        default=USUAL_SHRINKAGE,
        step=0.00002,
        limits=(0, 0.002),
    )
    modulus = holding(
        Choice(
            "modulus",
            _("modulus of the concrete"),
            {"code": _("the code's"), "carrasquillo": sym("Carrasquillo")},
            when=lambda x: x.reads("modulus"),
        ),
        Literal["code", "carrasquillo"],
    )
