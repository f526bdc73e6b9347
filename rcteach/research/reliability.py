"""The chance that a load exceeds a strength, when both are normally distributed (Cornell, 1969)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.core.formula import formula, sqrt
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import RATIO, Moment, Ratio

SURVEY = "Ellingwood et al. (1980)"


@formula("μ_Q", ref=SURVEY, names={"MD": "M_D", "ML": "M_L"})
def mean_load(MD: Moment, ML: Moment) -> Moment:
    return 1.05 * MD + ML


@formula("σ_Q", ref=SURVEY, names={"MD": "M_D", "ML": "M_L", "cov": "δ_L"})
def load_scatter(MD: Moment, ML: Moment, cov: Ratio) -> Moment:
    return sqrt((0.10 * 1.05 * MD) ** 2 + (cov * ML) ** 2)


@formula("μ_R", ref=SURVEY)
def mean_strength(Mn: Moment) -> Moment:
    return 1.05 * Mn


@formula("σ_R", names={"cov": "δ_R", "mean": "μ_R"})
def strength_scatter(cov: Ratio, mean: Moment) -> Moment:
    return cov * mean


@formula("β", ref="Cornell (1969)", names={"R": "μ_R", "Q": "μ_Q", "sR": "σ_R", "sQ": "σ_Q"})
def index(R: Moment, Q: Moment, sR: Moment, sQ: Moment) -> Ratio:
    return (R - Q) / sqrt(sR**2 + sQ**2)


@dataclass(frozen=True)
class Bell:
    mean: float
    deviation: float

    def density(self, at: Any) -> Any:
        return np.exp(-0.5 * ((at - self.mean) / self.deviation) ** 2) / (self.deviation * math.sqrt(2 * math.pi))


@dataclass(frozen=True, kw_only=True)
class Risk:
    load: Bell
    strength: Bell
    beta: float
    chance: float


def chance_of(beta: float) -> float:
    return math.erfc(beta / math.sqrt(2)) / 2


def risk(
    record: Record, *, MD: float, ML: float, Mn: float, live_cov: float, strength_cov: float, symbol: str = "M_n"
) -> Risk:
    """Of a beam with this nominal strength, under the greatest load of fifty years."""
    Q = record.step(
        _("Mean of the greatest moment in the building's life"), mean_load, MD=MD, ML=ML, result="mean_load"
    )
    sQ = record.step(_("Its standard deviation"), load_scatter, MD=MD, ML=ML, cov=live_cov, result="sd_load")
    R = record.step(_("Mean of the true strength"), mean_strength, Mn=Mn, names={"Mn": symbol}, result="mean_strength")
    sR = record.step(_("Its standard deviation"), strength_scatter, cov=strength_cov, mean=R, result="sd_strength")
    beta = record.step(_("Reliability index"), index, R=R, Q=Q, sR=sR, sQ=sQ, result="beta")
    why = _("It is the area of the standard normal curve beyond β.")
    chance = record.solved(_("Chance of failure"), "p_f", chance_of(beta), RATIO, why=why, result="pf")
    return Risk(load=Bell(Q, sQ), strength=Bell(R, sR), beta=beta, chance=chance)
