"""EIT: development and laps of deformed bars."""

from __future__ import annotations

from rcteach.codes.aci318 import bond
from rcteach.codes.aci318.bond import ALONG_A_BAR, SPARE, condition, favourable, psi_e_hook
from rcteach.codes.anchorage import Embedded, Stepper, quietly
from rcteach.codes.topics.bond import Published
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import _
from rcteach.core.units import KSC, Length, Ratio, Stress

REF = "EIT 1008-38"


@formula("K", units="kgf", ref=REF)
def K(db: Length, favourable: Ratio) -> Ratio:
    return 0.15 if favourable and db <= 2 else 0.19 if favourable else 0.23 if db <= 2 else 0.28


@formula("l_d,0", units="kgf", ref=REF)
def ld_full(K: Ratio, fy: Stress, psi_t: Ratio, psi_e: Ratio, db: Length, fc: Stress) -> Length:
    return K * fy * least(psi_t * psi_e, 1.7) * db / sqrt(least(fc, 700))


@formula("l_d", units="kgf", ref=REF, names=SPARE)
def ld(ld_0: Length, needed: Ratio) -> Length:
    return greatest(ld_0 * needed, 30)


@formula("l_hb", units="kgf", ref=REF)
def lhb(db: Length, fc: Stress, fy: Stress) -> Length:
    return (320 * db / sqrt(least(fc, 700))) * (fy / 4_000)


@formula("l_dh", units="kgf", ref=REF, names=SPARE)
def ldh(lhb: Length, psi_e: Ratio, needed: Ratio, db: Length) -> Length:
    return greatest(lhb * psi_e * needed, 8 * db, 15)


@formula("l_st", units="kgf", ref=REF)
def lap(k: Ratio, ld_0: Length) -> Length:
    """Here ld keeps its own minimum, which ACI 318-19 drops."""
    return k * greatest(ld_0, 30)


@formula("l_dc", units="kgf", ref=REF, names=SPARE)
def ldc(fy: Stress, fc: Stress, psi_r: Ratio, db: Length, needed: Ratio) -> Length:
    return greatest(greatest(0.075 * fy / sqrt(least(fc, 700)), 0.0043 * fy) * psi_r * db * needed, 20)


@formula("l_sc", units="kgf", ref=REF)
def compression_lap(k: Ratio, fy: Stress, db: Length) -> Length:
    return k * greatest(0.007 * fy * db, 30) if fy < 4_000.5 else k * greatest((0.013 * fy - 24) * db, 30)


@formula("l_ext", units="kgf", ref=REF)
def stirrup_tail(db: Length, angle: Ratio) -> Length:
    return greatest(4 * db, 6.5) if angle > 135 else 12 * db if angle < 135 and db > 1.6 else 6 * db


@formula("l_e", units="kgf", ref=REF, names={"fy": "f_yt"})
def stirrup_embedment(db: Length, fy: Stress, fc: Stress) -> Length:
    return 0.053 * db * fy / sqrt(least(fc, 700))


class Bond(bond.Bond):
    published = Published(id="eit", name=_("EIT"))
    ld = ld
    lap = lap
    ldc = ldc
    compression_lap = compression_lap
    stirrup_tail = stirrup_tail
    stirrup_embedment = stirrup_embedment
    fc_weak = 210 * KSC
    mild_steel = 2_800 * KSC
    fc_max = 700 * KSC
    factors_clause = lap_clause = lap_size_clause = stirrup_clause = REF
    shortened = ("straight", "hook")
    fields = {"straight": ALONG_A_BAR, "lap": ALONG_A_BAR, "hook": frozenset({"needed", "epoxy"})}

    def _full(self, bar: Embedded, step: Stepper) -> float:
        factor = step(_("Cover, spacing and bar size"), K, db=bar.db, favourable=favourable(bar), why=condition(bar))
        psi = self._bar_factors(bar, step)
        return step(_("Length that develops f_y"), ld_full, K=factor, fy=bar.fy, db=bar.db, fc=bar.fc, **psi)

    def hooked(self, bar: Embedded, step: Stepper = quietly) -> float:
        basic = step(_("Basic length of a hook"), lhb, db=bar.db, fc=bar.fc, fy=bar.fy)
        coat = step(_("Coating"), psi_e_hook, epoxy=bar.epoxy, ref=REF)
        return step(_("Development length of the hook"), ldh, lhb=basic, psi_e=coat, needed=bar.needed, db=bar.db)
