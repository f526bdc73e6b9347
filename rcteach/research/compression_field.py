"""Vecchio and Collins' (1986) modified compression field theory, for a panel in pure shear.

    panel = ShearPanel(fc=19.6, eps_c=0.0018, ag=6, sx=50, sy=50, rho_x=0.0179, fy_x=460, rho_y=0.0089, fy_y=297)
    state(panel, 0.002).v                   # at a principal tensile strain, or an array of them
    trace(panel).strength                   # from no load to crushing; cached

Stresses and strains are averages over several cracks. θ runs from the x bars to the compression. f2, ε2 and εc are
positive in compression. The tension after cracking is Collins and Mitchell's (1991), with 500 for the paper's 200.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.core.formula import cos, cot, formula, greatest, least, sin, sqrt, tan
from rcteach.core.units import Angle, Fine, Length, Ratio, Stress
from rcteach.mechanics.roots import root

AUTHORS = "Vecchio and Collins (1986)"
ES = 200_000.0
LAST_STRAIN = 0.03  # a panel that has not crushed by this ε1 is followed no further
_STEPS = 160
_NEWTON_STEPS = 30
_ANGLES = (0.01, 89.99)
_SPACINGS = {"sx": "s_x", "sy": "s_y"}


@formula("ε_x")
def strain_x(eps_1: Ratio, eps_2: Ratio, theta: Angle) -> Ratio:
    return eps_1 * sin(theta) ** 2 - eps_2 * cos(theta) ** 2


@formula("ε_y")
def strain_y(eps_1: Ratio, eps_2: Ratio, theta: Angle) -> Ratio:
    return eps_1 * cos(theta) ** 2 - eps_2 * sin(theta) ** 2


@formula("γ")
def shear_strain(eps_1: Ratio, eps_2: Ratio, theta: Angle) -> Ratio:
    return (eps_1 + eps_2) * sin(2 * theta)


@formula("f_s")
def bar_stress(Es: Stress, eps: Ratio, fy: Stress) -> Stress:
    return least(Es * eps, fy)


@formula("f_p", ref=AUTHORS)
def softened_peak(fc: Stress, eps_1: Ratio, eps_c: Ratio) -> Stress:
    return least(fc / (0.8 + 0.34 * eps_1 / eps_c), fc)


@formula("f_2", ref=AUTHORS)
def compression(fp: Stress, eps_2: Ratio, eps_c: Ratio) -> Stress:
    return fp * (2 * eps_2 / eps_c - (eps_2 / eps_c) ** 2)


@formula("f_cr", units="si", ref=AUTHORS)
def cracking_stress(fc: Stress) -> Stress:
    return 0.33 * sqrt(fc)


@formula("f_1", ref=AUTHORS)
def uncracked_tension(fc: Stress, eps_1: Ratio, eps_c: Ratio) -> Stress:
    return 2 * fc * eps_1 / eps_c


@formula("f_1", ref="Collins and Mitchell (1991)")
def cracked_tension(fcr: Stress, eps_1: Ratio) -> Stress:
    return fcr / (1 + sqrt(500 * eps_1))


@formula("w", ref=AUTHORS, names=_SPACINGS)
def crack_width(eps_1: Ratio, theta: Angle, sx: Length, sy: Length) -> Fine:
    return eps_1 / (sin(theta) / sx + cos(theta) / sy)


@formula("v_ci", units="si", ref=AUTHORS)
def interlock(fc: Stress, w: Fine, ag: Fine) -> Stress:
    return 0.18 * sqrt(fc) / (0.31 + 24 * w / (ag + 16))


@formula("Δ")
def reserve(rho: Ratio, fy: Stress, fs: Stress) -> Stress:
    return rho * (fy - fs)


@formula("f_1,max", ref=AUTHORS)
def across_a_crack(Delta_x: Stress, Delta_y: Stress, vci: Stress, theta: Angle) -> Stress:
    """The tension that can pass a crack: until both sets of bars yield there, or one does and the crack slips."""
    return least(
        Delta_x * sin(theta) ** 2 + Delta_y * cos(theta) ** 2, Delta_x + vci * cot(theta), Delta_y + vci * tan(theta)
    )


@formula("v")
def shear_stress(f1: Stress, f2: Stress, theta: Angle) -> Stress:
    return (f1 + f2) * sin(theta) * cos(theta)


@formula("v")
def held_by_x(rho_x: Ratio, fsx: Stress, f1: Stress, theta: Angle) -> Stress:
    return (rho_x * fsx + f1) * tan(theta)


@formula("v")
def held_by_y(rho_y: Ratio, fsy: Stress, f1: Stress, theta: Angle) -> Stress:
    return (rho_y * fsy + f1) * cot(theta)


@dataclass(frozen=True, kw_only=True)
class ShearPanel:
    """In N and mm. `sx` and `sy` are the cracks' spacings. The last three leave out a part of the theory if false."""

    fc: float
    eps_c: float
    ag: float
    sx: float
    sy: float
    rho_x: float
    fy_x: float
    rho_y: float
    fy_y: float
    softening: bool = True
    tension: bool = True
    crack_check: bool = True

    @property
    def eps_cr(self) -> float:
        return float(cracking_stress(fc=self.fc) * self.eps_c / (2 * self.fc))


class State(NamedTuple):
    """Floats, or arrays of one shape. `f1_free` is the tension before the check at a crack."""

    eps_1: Any
    eps_2: Any
    theta: Any
    fsx: Any
    fsy: Any
    f1_free: Any
    f1: Any
    fp: Any
    f2: Any

    @property
    def v(self) -> Any:
        return shear_stress(f1=self.f1, f2=self.f2, theta=self.theta)

    @property
    def gamma(self) -> Any:
        return shear_strain(eps_1=self.eps_1, eps_2=self.eps_2, theta=self.theta)

    def at(self, index: int) -> State:
        return State(*(float(values[index]) for values in self))


def _strained(panel: ShearPanel, eps_1: Any, eps_2: Any, theta: Any) -> State:
    """The stresses that these strains cause, in equilibrium or not."""
    strains, cracked = {"eps_1": eps_1, "eps_2": eps_2, "theta": theta}, eps_1 > panel.eps_cr
    fsx = greatest(bar_stress(Es=ES, eps=strain_x(**strains), fy=panel.fy_x), -panel.fy_x)
    fsy = greatest(bar_stress(Es=ES, eps=strain_y(**strains), fy=panel.fy_y), -panel.fy_y)
    after = cracked_tension(fcr=cracking_stress(fc=panel.fc), eps_1=eps_1) if panel.tension else 0.0
    f1 = free = np.where(cracked, after, uncracked_tension(fc=panel.fc, eps_1=eps_1, eps_c=panel.eps_c))
    if panel.crack_check:
        most = across_a_crack(
            Delta_x=reserve(rho=panel.rho_x, fy=panel.fy_x, fs=fsx),
            Delta_y=reserve(rho=panel.rho_y, fy=panel.fy_y, fs=fsy),
            vci=interlock(fc=panel.fc, w=crack_width(eps_1=eps_1, theta=theta, sx=panel.sx, sy=panel.sy), ag=panel.ag),
            theta=theta,
        )
        f1 = np.where(cracked, least(free, most), free)
    fp = softened_peak(fc=panel.fc, eps_1=eps_1 if panel.softening else 0 * eps_1, eps_c=panel.eps_c)
    return State(eps_1, eps_2, theta, fsx, fsy, free, f1, fp, compression(fp=fp, eps_2=eps_2, eps_c=panel.eps_c))


def _errors(panel: ShearPanel, eps_1: Any, eps_2: Any, theta: Any) -> tuple[Any, Any]:
    """Equilibrium as two stresses that must vanish: how far the two sets of bars disagree about the shear, and the
    concrete's compression less that which they ask of it."""
    found, share = _strained(panel, eps_1, eps_2, theta), sin(theta) ** 2
    x, y = panel.rho_x * found.fsx + found.f1, panel.rho_y * found.fsy + found.f1
    return x * share - y * (1 - share), found.f2 + found.f1 - x - y


def _angle(panel: ShearPanel, eps_1: Any, eps_2: Any) -> Any:
    return root(lambda theta: _errors(panel, eps_1, eps_2, theta)[0], *_ANGLES)


def _spare(panel: ShearPanel, eps_1: Any, eps_2: Any) -> Any:
    return _errors(panel, eps_1, eps_2, _angle(panel, eps_1, eps_2))[1]


def _newton(panel: ShearPanel, eps_1: Any, eps_2: Any, theta: Any) -> tuple[Any, Any, Any]:
    """ε2 and θ from a guess, and where they have settled. A kink in the laws can keep them from it."""
    by_strain, by_angle = np.array([[0], [-1e-11], [0]]), np.array([[0], [0], [1e-6]])
    for _step in range(_NEWTON_STEPS):
        p, q = _errors(panel, eps_1, eps_2 + by_strain, theta + by_angle)
        settled = abs(p[0]) + abs(q[0]) <= 1e-9 * panel.fc * eps_2 / panel.eps_c
        if settled.all():
            break
        (p_strain, p_angle), (q_strain, q_angle) = p[1:] - p[0], q[1:] - q[0]
        determinant = p_strain * q_angle - p_angle * q_strain
        scale = np.divide(1, determinant, out=np.zeros_like(theta), where=~settled & (determinant != 0))
        shorter = by_strain[1] * scale * (p_angle * q[0] - q_angle * p[0])
        turn = by_angle[2] * scale * (q_strain * p[0] - p_strain * q[0])
        eps_2 = np.clip(eps_2 + shorter, eps_2 / 3, (eps_2 + panel.eps_c) / 2)
        theta = np.clip(theta + np.clip(turn, -6, 6), *_ANGLES)
    return eps_2, theta, settled


def state(panel: ShearPanel, eps_1: Any) -> State:
    """The panel in equilibrium at a positive ε1, up to `trace(panel).end`. Beyond that it raises `NoRoot`."""
    strains = np.atleast_1d(np.asarray(eps_1, dtype=float))
    eps_2, theta, settled = _newton(panel, strains, np.minimum(strains, panel.eps_c) / 5, np.full_like(strains, 45))
    if not settled.all():  # bracketing is several times slower, and sure
        left = strains[~settled]
        eps_2[~settled] = root(lambda eps_2: _spare(panel, left, eps_2), 0.0, panel.eps_c)
        theta[~settled] = _angle(panel, left, eps_2[~settled])
    found = _strained(panel, strains, eps_2, theta)
    return found if np.ndim(eps_1) else found.at(0)


@dataclass(frozen=True, kw_only=True, eq=False)
class Trace:
    """`mode` is what limits the strength: cracking, yielding (of both sets of bars), slip, crushing, or
    stretching if the shear is still rising at `LAST_STRAIN`."""

    panel: ShearPanel
    states: State
    cracking: State
    peak: State
    mode: str

    @property
    def strength(self) -> float:
        return float(self.peak.v)

    @property
    def end(self) -> float:
        """The last ε1: the concrete crushes there, unless it is `LAST_STRAIN`."""
        return float(self.states.eps_1[-1])


def _crushing_strain(panel: ShearPanel) -> float:
    """The last ε1 at which the concrete can give the compression that is asked of it, to a part in 2,000."""
    low, high = panel.eps_cr, LAST_STRAIN
    for _pass in range(2):
        strains = np.geomspace(low, high, 120)
        crushed = _spare(panel, strains, panel.eps_c) < 0
        if not crushed.any():
            return float(high)
        first = int(crushed.argmax())
        low, high = strains[first - 1], strains[first]
    return float(low)


def _mode(panel: ShearPanel, past: State) -> str:
    """What gives way in the state just past the peak."""
    x, y = reserve(rho=panel.rho_x, fy=panel.fy_x, fs=past.fsx), reserve(rho=panel.rho_y, fy=panel.fy_y, fs=past.fsy)
    if past.f1 >= x * sin(past.theta) ** 2 + y * cos(past.theta) ** 2 - 1e-9:
        return "yielding"
    if past.eps_1 >= LAST_STRAIN * (1 - 1e-9):
        return "stretching"
    return "slip" if past.f1 < past.f1_free else "crushing"


@lru_cache(maxsize=32)
def trace(panel: ShearPanel) -> Trace:
    """The whole response. It steps ε1, since the shear falls at cracking and again after the peak."""
    start, end = panel.eps_cr, _crushing_strain(panel)
    cracked = np.minimum(start + (end - start) * np.linspace(1e-3, 1, _STEPS) ** 2, end)
    states = state(panel, np.concatenate([[start / 100, start], cracked]))
    v = states.v
    top = int(np.argmax(v >= v.max() * (1 - 1e-7)))
    mode = "cracking" if top <= 2 else _mode(panel, states.at(min(top + 1, len(v) - 1)))
    return Trace(panel=panel, states=states, cracking=states.at(1), peak=states.at(top), mode=mode)
