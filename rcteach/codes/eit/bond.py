"""EIT: development and laps of deformed bars in tension. `rcteach.codes.anchorage` shows how to call them."""

from typing import Any

from rcteach.codes.anchorage import Embedded, Record, bar_factors, lap_factor, psi_e_hook, quietly
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import _
from rcteach.core.units import KSC, Length, Ratio, Stress

__all__ = ["FC_MAX", "REDUCES_HOOKS", "hooked", "lapped", "straight"]

REF = "EIT 1008-38"
FC_MAX = 700 * KSC  # stronger concrete shortens no length
REDUCES_HOOKS = True
_NAMES = {"needed": "A_s,req/A_s,prov"}


@formula("K", units="kgf", ref=REF)
def K(db: Length, favourable: Ratio) -> Ratio:
    return 0.15 if favourable and db <= 2 else 0.19 if favourable else 0.23 if db <= 2 else 0.28


@formula("l_d,0", units="kgf", ref=REF)
def ld_full(K: Ratio, fy: Stress, psi_t: Ratio, psi_e: Ratio, db: Length, fc: Stress) -> Length:
    return K * fy * least(psi_t * psi_e, 1.7) * db / sqrt(least(fc, 700))


@formula("l_d", units="kgf", ref=REF, names=_NAMES)
def ld(ld_0: Length, needed: Ratio) -> Length:
    return greatest(ld_0 * needed, 30)


@formula("l_hb", units="kgf", ref=REF)
def lhb(db: Length, fc: Stress, fy: Stress) -> Length:
    return (320 * db / sqrt(least(fc, 700))) * (fy / 4_000)


@formula("l_dh", units="kgf", ref=REF, names=_NAMES)
def ldh(lhb: Length, psi_e: Ratio, needed: Ratio, db: Length) -> Length:
    return greatest(lhb * psi_e * needed, 8 * db, 15)


@formula("l_st", units="kgf", ref=REF)
def lap(k: Ratio, ld_0: Length) -> Length:
    """Here ld keeps its own minimum, which ACI 318-19 drops."""
    return k * greatest(ld_0, 30)


def _full(bar: Embedded, step: Record) -> float:
    factor = step(_("Cover, spacing and bar size"), K, db=bar.db, favourable=bar.favourable, why=bar.condition)
    psi = bar_factors(bar, step, REF)
    return step(_("Length that develops f_y"), ld_full, K=factor, fy=bar.fy, db=bar.db, fc=bar.fc, **psi)


def straight(bar: Embedded, step: Record = quietly) -> float:
    return step(_("Development length"), ld, ld_0=_full(bar, step), needed=bar.needed)


def hooked(bar: Embedded, step: Record = quietly) -> float:
    basic = step(_("Basic length of a hook"), lhb, db=bar.db, fc=bar.fc, fy=bar.fy)
    coat = step(_("Coating"), psi_e_hook, epoxy=bar.epoxy, ref=REF)
    return step(_("Development length of the hook"), ldh, lhb=basic, psi_e=coat, needed=bar.needed, db=bar.db)


def lapped(bar: Embedded, step: Record = quietly, share: float = 1.0) -> float:
    return step(_("Lap length"), lap, ld_0=_full(bar, step), k=lap_factor(bar, share, step, REF))


class Bond:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]
