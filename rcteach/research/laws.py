"""Eight laws for the compression zone of a beam. Stresses are in MPa.

    entry = LAWS["collins"]                        # .id, .name, .authors, .ranges, .is_curve
    law = entry.make(fc=60.0)                      # a mechanics Law: .stress(eps), .k1, .k2, .k3, .eps_u
    fc = np.linspace(20, 130, 100)
    found = entry.factors(fc[entry.defined(fc)])   # .k1, .k2, .k3, .eps_u and .rho_b(steel), as arrays
    entry.inside(fc), entry.why_outside(110.0)     # where it was tested, and the sentence for where it was not

The two blocks (`is_curve` is false) describe failure only, and give no moment–curvature curve.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from rcteach.core.formula import formula, sqrt
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import KSC, STRESS, Q, Ratio, Stress
from rcteach.mechanics.materials import Law, Steel, mean_and_depth
from rcteach.mechanics.roots import root
from rcteach.mechanics.shapes import plain
from rcteach.research.materials import modulus_carrasquillo, modulus_ns3473, strengths
from rcteach.research.model import Model, Range


class _Form(NamedTuple):
    """A law at one strength or at an array of them. `share` gives the stress over k3·f'c."""

    share: Callable[[Any], Any]
    k3: Any
    eps_u: Any
    kinks: tuple[Any, ...] = ()
    order: int = 3  # Gauss points a piece: three are exact for a parabola


def _block(k1: Any, k3: float) -> _Form:
    edge = (1 - k1) * 0.003
    return _Form(lambda eps: (eps > edge) * 1.0, k3, 0.003, (edge,), 2)


def _aci(fc: Any) -> _Form:
    return _block(np.clip(0.85 - 0.05 * (fc / KSC - 280) / 70, 0.65, 0.85), 0.85)


def _nedderman(fc: Any) -> _Form:
    return _block(0.74, 0.77)


def _triangle(fc: Any) -> _Form:
    return _Form(lambda eps: eps / 0.003, 0.85, 0.003)


def _mc90(fc: Any) -> _Form:
    eps_u = 0.0035 * np.minimum(1.0, 500 * KSC / fc)
    return _Form(lambda eps: 1 - np.maximum(1 - eps / 0.002, 0.0) ** 2, 0.85, eps_u, (0.002,))


@formula("n", units="kgf", ref="Collins et al.")
def collins_rise(fc: Stress) -> Ratio:
    return 0.8 + fc / 175


@formula("k", units="kgf", ref="Collins et al.")
def collins_fall(fc: Stress) -> Ratio:
    return 0.67 + fc / 630


@formula("ε_0", ref="Collins et al.")
def collins_peak(fc: Stress, Ec: Stress, n: Ratio) -> Ratio:
    return n * fc / ((n - 1) * Ec)


@formula("ε_0", units="kgf", ref="Muguruma et al.")
def muguruma_peak(fc: Stress) -> Ratio:
    return 0.0013 * (1 + fc / 1005)


@formula("E_i", units="kgf", ref="Muguruma et al.")
def muguruma_slope(fc: Stress) -> Stress:
    return 72_490 * sqrt(fc / 19.6)


def peak_strain(fc: Any) -> Any:
    """The strain at the peak of the curve, by Collins et al. with the modulus of Carrasquillo et al."""
    return collins_peak(fc, modulus_carrasquillo(fc), collins_rise(fc))


def _collins(fc: Any) -> _Form:
    n, k, eps_0 = collins_rise(fc), collins_fall(fc), peak_strain(fc)

    def share(eps: Any) -> Any:
        x = eps / eps_0
        with np.errstate(over="ignore"):
            return n * x / (n - 1 + x ** np.where(x > 1, n * k, n))

    return _Form(share, 1.0, 0.003, (eps_0 / 2, eps_0), 8)


def _kiatyuttachat(fc: Any) -> _Form:
    eps_0 = peak_strain(fc)
    return _Form(lambda eps: np.maximum(1 - (1 - eps / eps_0) ** 2, 0.0), 0.85, 0.003, (eps_0,))


def _muguruma(fc: Any) -> _Form:
    eps_0 = muguruma_peak(fc)
    start = muguruma_slope(fc) * eps_0 / fc  # Ei·ε0/f'c
    area = eps_0 * (start + 2) / 6  # A1/f'c
    eps_u = np.sqrt((0.008 - eps_0) * eps_0 - (0.004 - eps_0) * 2 * area)

    def share(eps: Any) -> Any:
        x = eps / eps_0
        return np.where(x <= 1, x * (start + (1 - start) * x), np.maximum(0.004 - eps, 0.0) / (0.004 - eps_0))

    return _Form(share, 1.0, eps_u, (eps_0,))


def _ns3473_terms(fc: Any) -> tuple[Any, Any, Any]:
    """fcn, εn and m."""
    fcn = 0.56 * np.minimum(fc / 0.8, fc + 110 * KSC) + 28 * KSC
    eps_n = fcn / modulus_ns3473(fcn)
    return fcn, eps_n, (0.0004 * fcn / KSC + 1.9) / 1000 / eps_n


def _ns3473(fc: Any) -> _Form:
    fcn, eps_n, m = _ns3473_terms(fc)

    def share(eps: Any) -> Any:
        x = np.minimum(eps / eps_n, m)
        return x - (m - 1) * (np.maximum(x - 0.6, 0.0) / (m - 0.6)) ** ((m - 0.6) / (m - 1))

    return _Form(share, fcn / fc, (2.5 * m - 1.5) * eps_n, (0.6 * eps_n, m * eps_n), 8)


@formula("f′_c")
def _strength(fc: Stress) -> Stress:
    return fc


class Factors(NamedTuple):
    """The force is k1·k3·f'c·b·c, at k2·c from the top. Each is a float or an array, as `fc` is."""

    fc: Any
    k1: Any
    k2: Any
    k3: Any
    eps_u: Any

    def rho_b(self, steel: Steel) -> Any:
        """The balanced steel ratio of a rectangle."""
        return self.k1 * self.k3 * self.fc / steel.fy * self.eps_u / (self.eps_u + steel.eps_y)


@dataclass(frozen=True)
class StressLaw:
    """A published law. `ranges` is where it was tested; `limits` are the strengths between which it exists at all."""

    id: str
    name: Msg
    authors: str
    _form: Callable[[Any], _Form]
    ranges: tuple[Range, ...] = ()
    limits: tuple[float, float] = (0.0, math.inf)
    is_curve: bool = True

    def defined(self, fc: Any) -> Any:
        return (fc > self.limits[0]) & (fc < self.limits[1])

    def inside(self, fc: Any) -> Any:
        return self._tested.inside(fc=fc)

    def why_outside(self, fc: Any) -> Msg | None:
        return self._tested.why_outside(fc=fc)

    @property
    def _tested(self) -> Model:
        return Model(self.id, self.name, self.authors, _strength, self.ranges)

    def _require(self, fc: Any) -> None:
        if np.all(self.defined(fc)):
            return
        low, high = (Q(limit, STRESS) for limit in self.limits)
        if not np.all(np.isfinite(fc)):
            raise InputError(_("The concrete’s strength must be a finite number."))
        if np.any(fc >= high.value):
            raise InputError(_("The law of {law} exists only for f′_c below {limit}.", law=self.name, limit=high))
        raise InputError(_("The law of {law} exists only for f′_c above {limit}.", law=self.name, limit=low))

    def make(self, fc: float, k3: float | None = None) -> Law:
        """The law at one strength, with its own k3 unless another is given."""
        self._require(fc)
        form = self._form(fc)
        k3 = float(form.k3) if k3 is None else k3
        peak, share = k3 * fc, form.share
        return Law(lambda eps: peak * share(eps), fc, float(form.eps_u), tuple(map(float, form.kinks)), k3, form.order)

    def factors(self, fc: Any) -> Factors:
        """k1 and k2 integrated from the law, with k3 and εu, for all these strengths at once."""
        fc = np.asarray(fc, dtype=float)
        self._require(fc)
        zero = np.zeros((*fc.shape, 1))
        form = self._form(fc[..., None])
        cuts = np.concatenate([zero + np.minimum(eps, form.eps_u) for eps in (0.0, *form.kinks, form.eps_u)], -1)
        k1, k2 = mean_and_depth(form.share, cuts)
        return Factors(*map(plain, (fc, k1, k2, (zero + form.k3)[..., 0], cuts[..., -1])))


_WEAKEST = 35 * KSC  # here Collins' n falls to 1, and Muguruma's parabola has long since overshot its peak
_MUGURUMA_ENDS = 1005 * (0.004 / 0.0013 - 1) * KSC  # the peak reaches the end of the falling line
_NS3473_ENDS = root(lambda fc: _ns3473_terms(fc)[2] - (1 + 1e-6), 50.0, 200.0)

LAWS = {
    law.id: law
    for law in (
        StressLaw("aci", _("ACI block"), "ACI 318 (Whitney)", _aci, is_curve=False),
        StressLaw("nedderman", _("Nedderman block"), "Nedderman", _nedderman, strengths(800), is_curve=False),
        StressLaw("triangle", _("Triangle"), "Leslie et al.", _triangle),
        StressLaw("mc90", sym("MC90"), "CEB-FIP MC90", _mc90, strengths(high=800)),
        StressLaw("collins", sym("Collins"), "Collins et al.", _collins, (), (_WEAKEST, math.inf)),
        StressLaw("kiatyuttachat", sym("Kiatyuttachat (1994)"), "Kiatyuttachat (1994)", _kiatyuttachat,
                  strengths(200, 1000), (_WEAKEST, math.inf)),
        StressLaw("muguruma", sym("Muguruma"), "Muguruma et al.", _muguruma, strengths(high=1600),
                  (_WEAKEST, _MUGURUMA_ENDS)),
        StressLaw("ns3473", sym("NS 3473"), "NS 3473", _ns3473, strengths(high=940), (0.0, _NS3473_ENDS)),
    )
}  # fmt: skip
CURVES = tuple(id for id, law in LAWS.items() if law.is_curve)


def with_beta1(beta1: Callable[[float], float]) -> dict[str, StressLaw]:
    """The laws, with the ACI block's depth by one edition's own rule."""
    each = np.vectorize(beta1, otypes=[float])
    return {**LAWS, "aci": replace(LAWS["aci"], _form=lambda fc: _block(each(fc), 0.85))}
