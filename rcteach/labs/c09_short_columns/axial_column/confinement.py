"""The confined core, and the load that each part of the column carries as it shortens."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.core.formula import pi
from rcteach.core.record import QUIET
from rcteach.core.text import _
from rcteach.core.units import STRESS, Q
from rcteach.design.columns.strength import Column
from rcteach.labs.c09_short_columns.axial_column.inputs import Inputs
from rcteach.labs.kit import Calc
from rcteach.mechanics.cage import Cage, round_core
from rcteach.mechanics.materials import Steel
from rcteach.research import columns
from rcteach.research.laws import peak_strain
from rcteach.research.materials import modulus_carrasquillo, popovics

END = 0.015  # the shortening to which the curve is followed


@dataclass(frozen=True, kw_only=True)
class Core:
    """`pressure` is the effective one; `area` is within the ties' centre line, or the spiral's outside."""

    area: float
    pressure: float
    fcc: float


@dataclass(frozen=True, kw_only=True)
class Response:
    """The load on each part, for each shortening. The shell is gone at `spalled`."""

    strain: np.ndarray
    bars: np.ndarray
    core: np.ndarray
    shell: np.ndarray
    spalled: float

    @property
    def total(self) -> np.ndarray:
        return self.bars + self.core + self.shell


def tied_core(x: Inputs, calc: Calc, cage: Cage, fco: float) -> Core:
    d_tie = DIAMETERS[x.tie]
    bc, dc = (side - 2 * x.cover - d_tie for side in (x.b, x.h))
    Ashy, Ashx = (len(legs) * bar_area(d_tie) for legs in cage.legs(x.held))
    calc.heading(_("Confinement"))
    ke = calc.step(
        _("Share of the core that the arches confine"),
        columns.mander_ke,
        bc=bc,
        dc=dc,
        s_clear=x.s - d_tie,
        sum_w2=(cage.gaps(x.held) ** 2).sum(),
        rho_cc=cage.area / (bc * dc),
        result="ke",
    )
    fyh, why = min(x.fyh, columns.FYH_DESIGN_LIMIT), None
    if fyh < x.fyh:
        why = _("A stronger tie may not yield, so f_yh counts only to {most}.", most=Q(fyh, STRESS))
    fle = calc.step(
        _("Effective pressure"),
        columns.mander_fle,
        ke=ke,
        fyh=fyh,
        Ashx=Ashx,
        Ashy=Ashy,
        s=x.s,
        bc=bc,
        dc=dc,
        result="fle",
        why=why,
    )
    if fle:
        title = _("Strength gained for each unit of pressure")
        calc.step(title, columns.confinement_factor, fco_over_fle=fco / fle, result="K")
        calc.warn(columns.CONFINEMENT.why_outside(fc=x.fc, fco=fco, fle=fle))
    fcc = calc.step(_("Strength of the confined core"), columns.confined_strength, fco=fco, fle=fle, result="fcc")
    return Core(area=bc * dc, pressure=fle, fcc=fcc)


def spiral_core(x: Inputs, calc: Calc, fco: float) -> Core:
    ds = x.h - 2 * x.cover
    calc.heading(_("Confinement"))
    if x.code.columns.counted_strength(QUIET, x.fyh) < x.fyh:
        calc.warn(_("The curve takes the spiral at its full yield strength, which so strong a steel may not reach."))
    fl = calc.step(
        _("Pressure of the spiral"),
        columns.spiral_pressure,
        fy=x.fyh,
        Asp=bar_area(DIAMETERS[x.tie]),
        ds=ds,
        s=x.s,
        names={"fy": "f_yh"},
        result="fl",
    )
    fcc = calc.step(
        _("Strength of the confined core"),
        columns.martinez,
        fc=fco / columns.MARTINEZ_K3,
        fl=fl,
        s=x.s,
        ds=ds,
        names={} if x.k3 == "aci" else {"fc": "(f′_co/0.85)"},
        result="fcc",
    )
    return Core(area=round_core(ds=ds), pressure=fl, fcc=fcc)


def rival_core(x: Inputs, column: Column, fco: float) -> Core | None:
    """To compare with: the same areas inside the least spiral, or a core that ordinary ties hardly confine."""
    ds = math.sqrt(4 * column.Ag / pi) - 2 * x.cover
    area = round_core(ds=ds)
    if x.ties == "spiral":
        return Core(area=area, pressure=0.0, fcc=fco)
    fl = x.code.columns.spiral_needed(Ag=column.Ag, Ac=area, fc=x.fc, fyh=x.fyh) * x.fyh / 2
    if not fl:  # the code has no least spiral
        return None
    return Core(area=area, pressure=fl, fcc=columns.martinez(fc=fco / columns.MARTINEZ_K3, fl=fl, s=50.0, ds=ds))


def respond(column: Column, fco: float, core: Core) -> Response:
    """Popovics' curve for the core. The shell follows its own to the peak, then falls straight to nothing."""
    eps_0, Ec = float(peak_strain(column.fc)), modulus_carrasquillo(column.fc)
    steel = Steel(column.fy, column.materials.Es)
    eps_cc = columns.mander_peak_strain(eps_0, core.fcc, fco)
    corners = [min(eps, END) for eps in (eps_0, 2 * eps_0, eps_cc, steel.eps_y)]
    strain = np.unique([*END * np.linspace(0, 1, 70) ** 1.5, *corners])
    shell = np.where(strain <= eps_0, popovics(fco, eps_0, Ec).curve(strain), fco * np.maximum(2 - strain / eps_0, 0))
    inner = popovics(core.fcc, eps_cc, Ec).curve(strain)
    return Response(
        strain=strain,
        bars=steel.stress(strain) * column.Ast,
        core=inner * (core.area - column.Ast),
        shell=shell * (column.Ag - core.area),
        spalled=2 * eps_0,
    )
