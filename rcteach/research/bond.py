"""Mean bond stress u of a lap splice at failure. C is the lesser of the clear cover and half the clear spacing.

    MODELS["orangun"](fc=30.0, C_over_db=1.5, ls_over_db=20.0)       # or C=…, ls=…, db=…
    summarise(tests.u, MODELS["kiatyuttachat"](**tests.columns))
    ORANGUN_WITH_STIRRUPS(fc=30.0, C=40.0, ls=500.0, db=25.0, Atr=157.0, fyt=400.0, s=150.0)
    refit_lap(tests)                                                 # the constants fitted again; see refit.py

Ids: orangun, kiatyuttachat, kiatyuttachat-design. Kiatyuttachat's formula turns negative where C/db is under about 0.7.
"""

from __future__ import annotations

import numpy as np

from rcteach.core.formula import formula, sqrt
from rcteach.core.text import _, sym
from rcteach.core.units import KSC, RATIO, STRESS, Area, Length, Ratio, Stress
from rcteach.research.data import THESIS, Tests
from rcteach.research.model import Model, Range
from rcteach.research.refit import Refit, refit
from rcteach.research.statistics import multiple

_ORANGUN = "Orangun et al."


@formula("u")
def mean_bond_stress(db: Length, fs: Stress, ls: Length) -> Stress:
    return db * fs / (4 * ls)


@formula("u", units="kgf", ref=_ORANGUN)
def orangun(fc: Stress, C_over_db: Ratio, ls_over_db: Ratio) -> Stress:
    return (0.32 + 0.8 * C_over_db + 13.26 / ls_over_db) * sqrt(fc)


@formula("u", units="kgf", ref=_ORANGUN)
def orangun_with_stirrups(
    fc: Stress, C_over_db: Ratio, ls_over_db: Ratio, Atr: Area, fyt: Stress, s: Length, db: Length
) -> Stress:
    return (0.32 + 0.8 * C_over_db + 13.26 / ls_over_db + Atr * fyt / (133 * s * db)) * sqrt(fc)


@formula("u", units="kgf", ref=THESIS)
def kiatyuttachat(fc: Stress, C_over_db: Ratio, ls_over_db: Ratio) -> Stress:
    return (-2.6 + 3.6 * C_over_db + 7.8 / ls_over_db) * sqrt(fc)


@formula("u", units="kgf", ref=THESIS)
def kiatyuttachat_design(fc: Stress, C_over_db: Ratio, ls_over_db: Ratio) -> Stress:
    return 0.80 * (-2.6 + 3.6 * C_over_db + 7.8 / ls_over_db) * sqrt(fc)


@formula("u", units="kgf")
def lap_form(A: Ratio, B: Ratio, D: Ratio, fc: Stress, C_over_db: Ratio, ls_over_db: Ratio) -> Stress:
    return (A + B * C_over_db + D / ls_over_db) * sqrt(fc)


# The least C/db is 3.49/3.58 = 0.9749, which is quoted as 0.975.
_FITTED = (
    Range("fc", STRESS, 291 * KSC, 1064 * KSC),
    Range("C_over_db", RATIO, 0.9748, 1.625),
    Range("ls_over_db", RATIO, 5, 57),
)

MODELS = {
    model.id: model
    for model in (
        Model("orangun", _("Orangun et al."), _ORANGUN, orangun),
        Model("kiatyuttachat", sym(THESIS), THESIS, kiatyuttachat, _FITTED),
        Model("kiatyuttachat-design", _("Kiatyuttachat (1994), design"), THESIS, kiatyuttachat_design, _FITTED),
    )
}
ORANGUN_WITH_STIRRUPS = Model("orangun-stirrups", _("Orangun et al., with stirrups"), _ORANGUN, orangun_with_stirrups)


def refit_lap(tests: Tests) -> Refit:
    """u/√f′c = A + B·C/db + D·db/ls."""
    constants = multiple([tests.C_over_db, 1 / tests.ls_over_db], tests.u / KSC / np.sqrt(tests.fc / KSC))
    pattern = "u = ({A} + {B}·C/d_b + {D}·d_b/l_s)·√f′_c (ksc)"
    return refit("refit", _("Refit"), lap_form, pattern, constants, tests, fc=STRESS, C_over_db=RATIO, ls_over_db=RATIO)
