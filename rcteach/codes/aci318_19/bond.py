"""ACI 318-19: development and laps of deformed bars in tension, in normalweight concrete (λ = 1).

`rcteach.codes.anchorage` shows how to call them.
"""

from typing import Any

from rcteach.codes.anchorage import Embedded, Record, bar_factors, lap_factor, psi_e_hook, quietly
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import _
from rcteach.core.units import Area, Length, Ratio, Stress

__all__ = ["FC_MAX", "REDUCES_HOOKS", "hooked", "lapped", "least_Ktr", "straight"]

FC_MAX = 8.3**2  # stronger concrete shortens no length, §25.4.1.4
REDUCES_HOOKS = False
_BARS, _HOOKS = "ACI 318-19 §25.4.2.5", "ACI 318-19 §25.4.3.2"


@formula("C", units="si", ref="ACI 318-19 §25.4.2.3")
def divisor(db: Length, favourable: Ratio) -> Ratio:
    return 2.1 if favourable and db < 19.5 else 1.7 if favourable else 1.4 if db < 19.5 else 1.1


@formula("ψ_g", units="si", ref=_BARS)
def psi_g(fy: Stress) -> Ratio:
    """A steel between two grades takes the higher one's factor. Grade 550 is 80 ksi, which is 551.6 MPa."""
    return 1.0 if fy < 420.5 else 1.15 if fy < 552 else 1.3


@formula("ψ_s", units="si", ref=_BARS)
def psi_s(db: Length) -> Ratio:
    return 0.8 if db < 19.5 else 1.0


@formula("l_d,0", units="si", ref="ACI 318-19 §25.4.2.3")
def ld_full(fy: Stress, psi_t: Ratio, psi_e: Ratio, psi_g: Ratio, db: Length, C: Ratio, fc: Stress) -> Length:
    return fy * least(psi_t * psi_e, 1.7) * psi_g * db / (C * least(sqrt(fc), 8.3))


@formula("K_tr", ref="ACI 318-19 §25.4.2.4")
def Ktr(Atr: Area, s: Length, n: Ratio) -> Length:
    return 40 * Atr / (s * n)


@formula("c_b", ref="ACI 318-19 §25.4.2.4", names={"cover": "c_c", "spacing": "s_c"})
def cb(cover: Length, spacing: Length, db: Length) -> Length:
    return least(cover, spacing / 2) + db / 2


@formula("C", ref="ACI 318-19 §25.4.2.4")
def general_divisor(cb: Length, Ktr: Length, db: Length, psi_s: Ratio) -> Ratio:
    """What the general equation puts in the place of the table's constant."""
    return 1.1 * least((cb + Ktr) / db, 2.5) / psi_s


@formula("l_d", units="si", ref="ACI 318-19 §25.4.2.1", names={"needed": "A_s,req/A_s,prov"})
def ld(ld_0: Length, needed: Ratio) -> Length:
    return greatest(ld_0 * needed, 300)


@formula("ψ_r", ref=_HOOKS)
def psi_r(confined: Ratio) -> Ratio:
    return 1.0 if confined else 1.6


@formula("ψ_o", ref=_HOOKS)
def psi_o(covered: Ratio) -> Ratio:
    return 1.0 if covered else 1.25


@formula("ψ_c", units="si", ref=_HOOKS)
def psi_c(fc: Stress) -> Ratio:
    return fc / 105 + 0.6 if fc < 42 else 1.0


@formula("l_dh", units="si", ref="ACI 318-19 §25.4.3.1")
def ldh(fy: Stress, psi_e: Ratio, psi_r: Ratio, psi_o: Ratio, psi_c: Ratio, db: Length, fc: Stress) -> Length:
    return greatest(fy * psi_e * psi_r * psi_o * psi_c * db**1.5 / (23 * least(sqrt(fc), 8.3)), 8 * db, 150)


@formula("l_st", units="si", ref="ACI 318-19 §25.5.2.1")
def lap(k: Ratio, ld_0: Length) -> Length:
    return greatest(k * ld_0, 300)


def least_Ktr(bar: Embedded) -> float:
    """Straight or lapped bars of Grade 550 and above need stirrups if they are closer than 150 mm, §25.4.2.2."""
    return 0.5 * bar.db if bar.fy >= 550 and not bar.spaced(150 - bar.db) else 0.0


def _full(bar: Embedded, step: Record, Ktr: float | None) -> float:
    title = _("Cover, spacing and bar size")
    if Ktr is None:
        C = step(title, divisor, db=bar.db, favourable=bar.favourable, why=bar.condition)
    else:
        centre = step(_("From the bar's centre to the nearest split"), cb, **vars(bar))
        size = step(_("Bar size"), psi_s, db=bar.db)
        C = step(title, general_divisor, cb=centre, Ktr=Ktr, db=bar.db, psi_s=size)
    psi = bar_factors(bar, step, _BARS) | {"psi_g": step(_("Grade of steel"), psi_g, fy=bar.fy)}
    ref = "" if Ktr is None else general_divisor.ref
    return step(_("Length that develops f_y"), ld_full, C=C, fy=bar.fy, db=bar.db, fc=bar.fc, ref=ref, **psi)


def straight(bar: Embedded, step: Record = quietly, Ktr: float | None = None) -> float:
    """By the table of §25.4.2.3, or by the general equation if `Ktr` is given."""
    return step(_("Development length"), ld, ld_0=_full(bar, step, Ktr), needed=bar.needed)


def hooked(bar: Embedded, step: Record = quietly) -> float:
    """The bar's `cover` is its side cover here."""
    small = bar.db <= 36
    confined = small and (bar.tied or bar.spaced(5 * bar.db))
    covered = small and (bar.covered(6 * bar.db) or (bar.in_column and bar.covered(65)))
    side = _("1.0 for bars up to 36 mm with 6d_b of side cover, or 65 mm inside a column; else 1.25.")
    if not bar.in_column:
        side = _("Outside a column, 1.0 for bars up to 36 mm with 6d_b of side cover; else 1.25.")
    psi = {
        "psi_e": step(_("Coating"), psi_e_hook, epoxy=bar.epoxy, ref=_HOOKS),
        "psi_r": step(_("Ties round the hook"), psi_r, confined=confined,
                      why=_("1.0 for bars up to 36 mm that are enclosed by close ties, or 6d_b apart; else 1.6.")),
        "psi_o": step(_("Side cover"), psi_o, covered=covered, why=side),
        "psi_c": step(_("Concrete strength"), psi_c, fc=bar.fc),
    }  # fmt: skip
    return step(_("Development length of the hook"), ldh, fy=bar.fy, db=bar.db, fc=bar.fc, **psi)


def lapped(bar: Embedded, step: Record = quietly, share: float = 1.0, Ktr: float | None = None) -> float:
    return step(_("Lap length"), lap, ld_0=_full(bar, step, Ktr), k=lap_factor(bar, share, step, lap.ref))


class Bond:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]


class InchPoundBond(Bond):  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        from rcteach.codes.aci318_19.inch_pound import CHANGES

        return CHANGES.get("bond", {}).get(name) or globals()[name]
