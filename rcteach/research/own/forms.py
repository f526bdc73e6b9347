"""What each data set needs from a file, and the routes from what people have to what it needs."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from math import nan, pi
from typing import NamedTuple

import numpy as np

from rcteach.core.text import Msg, _
from rcteach.research.bond import mean_bond_stress
from rcteach.research.data import Array
from rcteach.research.own import fields as f


class Rule(NamedTuple):
    """One way to get a quantity. The function's arguments name the quantities that it needs."""

    target: str
    compute: Callable[..., Array]

    @property
    def needs(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.compute).parameters)


class Feature(NamedTuple):
    """Something that only some specimens have, and that must not be overlooked, as it changes their strength.

    A specimen has it if one of `signs` is above zero, or if an unread column with a header like `words` says so.
    """

    key: str
    signs: tuple[str, ...]
    words: str
    how: Msg


@dataclass(frozen=True)
class Form:
    """What a data set takes. `needed` says, of each quantity that every test must have, how it may be given.

    `optional` quantities take the value beside them where they are not given. `cautions` has, by a pattern for its
    header, what to say of an unread column that is not empty.
    """

    fields: tuple[f.Field, ...]
    rules: tuple[Rule, ...]
    needed: dict[str, Msg]
    optional: dict[str, float] = field(default_factory=dict)
    features: tuple[Feature, ...] = ()
    cautions: dict[str, Msg] = field(default_factory=dict)

    def related(self, key: str) -> set[str]:
        """A quantity, and all that it can be worked out from."""
        related = {key}
        for rule in reversed(self.rules):
            if rule.target in related:
                related.update(rule.needs)
        return related

    def missing(self, keys: Collection[str]) -> list[str]:
        known = set(keys)
        for rule in self.rules:
            if known.issuperset(rule.needs):
                known.add(rule.target)
        return [key for key in self.needed if key not in known]


_STIRRUPS = (
    r"stirrup|(?<![a-z])(?:links?|ties?|hoops?)(?![a-z])"
    r"|(?:shear|web|transverse|vertical)[ _.-]*(?:reinf|rft|steel|rebar|bars)"
    r"|ปลอก|ลูกตั้ง|เหล็ก(?:เสริม)?(?:รับแรงเฉือน|ตามขวาง)|^(?:av|asv|asw|atr|rfy|rho_?v)(?:\b|_)"
)
_FC, _B, _D = _("the concrete strength f′c"), _("the width b"), _("the effective depth d")
_STEEL = _("the tension steel (ρ, or As with b)")
_RHO = Rule("rho", lambda As, b, d: As / (b * d))

FLEXURE = Form(
    (f.B, f.D, f.FC, f.FY, f.RHO, f.AS, f.MU, f.RN),
    (_RHO, Rule("Rn", lambda Mu, b, d: Mu / (b * d**2)), Rule("Mu", lambda Rn, b, d: Rn * b * d**2)),
    {"b": _B, "d": _D, "fc": _FC, "fy": _("the yield strength fy"), "rho": _STEEL, "Mu": _("the moment at failure Mu")},
)

_SHEARS = (f.VU, f.VU_STRESS, f.VCR, f.VCR_STRESS)
_WEB_STEEL = (f.RFY, f.RHO_V, f.AV, f.S, f.FYT)
SHEAR = Form(
    (f.B, f.D, f.FC, f.RHO, f.AS, f.A, f.A_OVER_D, *_SHEARS, *_WEB_STEEL),
    (
        _RHO,
        Rule("a_over_d", lambda a, d: a / d),
        Rule("vu", lambda Vu, b, d: Vu / (b * d)),
        Rule("vcr", lambda Vcr, b, d: Vcr / (b * d)),
        Rule("rho_v", lambda Av, b, s: np.where(Av == 0, 0, Av / (b * np.where(s > 0, s, nan)))),
        Rule("rfy", lambda rho_v, fyt: np.where(rho_v == 0, 0, rho_v * np.where(fyt > 0, fyt, nan))),
    ),
    {
        "d": _D,
        "fc": _FC,
        "rho": _STEEL,
        "a_over_d": _("the shear span (a or a/d)"),
        "vu": _("the shear at failure (the force Vu with b, or the stress vu; not the load on the beam)"),
    },
    {"b": nan, "vcr": nan, "rfy": 0.0},
    (Feature("rfy", ("Av", "rho_v", "s"), _STIRRUPS, _("its stirrups (r·fy, or Av with s, fyt and b)")),),
)

LAP_SPLICE = Form(
    (f.DB, f.C, f.COVER, f.GAP, f.C_OVER_DB, f.LS, f.LS_OVER_DB, f.FC, f.U, f.FS, f.T),
    (
        Rule("C", lambda cover, spacing: np.minimum(cover, spacing / 2)),
        Rule("C_over_db", lambda C, db: C / db),
        Rule("C", lambda C_over_db, db: C_over_db * db),
        Rule("ls_over_db", lambda ls, db: ls / db),
        Rule("ls", lambda ls_over_db, db: ls_over_db * db),
        Rule("fs", lambda T, db: T / (pi * db**2 / 4)),
        Rule("u", lambda fs, ls_over_db: mean_bond_stress(1.0, fs, ls_over_db)),
    ),
    {
        "fc": _FC,
        "C_over_db": _("the cover (C/db, or db with C, the lesser of the clear cover and half the clear spacing)"),
        "ls_over_db": _("the lap (ls/db, or ls with db)"),
        "u": _("the result at failure (the bond stress u, the bar's stress fs or its force T)"),
    },
    {"db": nan, "C": nan, "ls": nan},
    cautions={_STIRRUPS: _("Some of these laps seem to have stirrups, which the models here do not count.")},
)

COLUMN = Form(
    (f.FC, f.K3, f.PC, f.PU, f.FCO, f.AC, f.AC_FC, f.AG, f.B, f.H, f.DIAMETER, f.AST, f.RHO_G, f.COLUMN_FY),
    (
        Rule("Ag", lambda b, h: b * h),
        Rule("Ag", lambda D: pi * D**2 / 4),
        Rule("Ag", lambda b, D: b * D),  # beside b, D may be a side: the routes disagree, and the file is refused
        Rule("Ast", lambda rho_g, Ag: rho_g * Ag),
        Rule("Ac", lambda Ag, Ast: Ag - Ast),
        Rule("Ac", lambda Ac_fc, fc: Ac_fc / fc),
        Rule("Pc", lambda Pu, Ast, fy: Pu - np.where(Ast == 0, 0, Ast * np.where(fy > 0, fy, nan))),
        Rule("fco", lambda Pc, Ac: Pc / Ac),
        Rule("k3", lambda fco, fc: fco / fc),
    ),
    {
        "fc": _FC,
        "k3": _(
            "the result (k3; or the concrete's load Pc with Ac; or the whole load Pu with Ast, fy and Ag or b and h)"
        ),
    },
    {"Pc": nan, "Ac": nan},
)
