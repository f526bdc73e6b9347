"""EIT 011008-21: development of deformed bars in tension, straight or hooked."""

from __future__ import annotations

from rcteach.codes.aci318.bond import ALONG_A_BAR, SPARE, condition, favourable, psi_e_hook
from rcteach.codes.aci318_19.bond import cb
from rcteach.codes.anchorage import Embedded, Stepper, quietly
from rcteach.codes.eit import bond
from rcteach.codes.eit_2021.sources import REF, cited
from rcteach.codes.topics.bond import Published
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import _
from rcteach.core.units import KSC, Length, Ratio, Stress

STRAIGHT, HOOKS = f"{REF} §12.2", f"{REF} §12.5"
LARGEST_REDUCED = 36.0
SIDE_COVER = 65.0


@formula("C", units="kgf", ref=STRAIGHT)
def divisor(db: Length, favourable: Ratio) -> Ratio:
    return 6.6 if favourable and db <= 2 else 5.3 if favourable else 4.4 if db <= 2 else 3.5


@formula("ψ_s", units="kgf", ref=STRAIGHT)
def psi_s(db: Length) -> Ratio:
    return 0.8 if db <= 2 else 1.0


@formula("C", ref=STRAIGHT)
def general_divisor(cb: Length, Ktr: Length, db: Length, psi_s: Ratio) -> Ratio:
    return 3.5 * least((cb + Ktr) / db, 2.5) / psi_s


@formula("l_d,0", units="kgf", ref=STRAIGHT)
def ld_full(fy: Stress, psi_t: Ratio, psi_e: Ratio, db: Length, C: Ratio, fc: Stress) -> Length:
    return fy * least(psi_t * psi_e, 1.7) * db / (C * least(sqrt(fc), 26.5))


@formula("l_hb", units="kgf", ref=HOOKS)
def lhb(fy: Stress, psi_e: Ratio, db: Length, fc: Stress) -> Length:
    return fy * psi_e * db / (13.3 * least(sqrt(fc), 26.5))


@formula("k_cover", ref=HOOKS)
def cover_factor(covered: Ratio) -> Ratio:
    return 0.7 if covered else 1.0


@formula("k_ties", ref=HOOKS)
def tie_factor(confined: Ratio) -> Ratio:
    return 0.8 if confined else 1.0


@formula("l_dh", units="kgf", ref=HOOKS, names=SPARE)
def ldh(lhb: Length, k_cover: Ratio, k_ties: Ratio, needed: Ratio, db: Length) -> Length:
    return greatest(lhb * k_cover * k_ties * needed, 8 * db, 15)


class Bond(bond.Bond):
    published = Published(id="eit-2021", name=_("EIT 2021"))
    ld = cited(bond.ld, STRAIGHT)
    fc_max = 26.5**2 * KSC
    factors_clause = STRAIGHT
    fields = {
        "straight": ALONG_A_BAR | {"Ktr", "method"},
        "lap": ALONG_A_BAR | {"Ktr", "method"},
        "hook": frozenset({"cover", "tied", "needed", "epoxy"}),
    }

    def _full(self, bar: Embedded, step: Stepper) -> float:
        title = _("Cover, spacing and bar size")
        if bar.method == "table":
            C = step(title, divisor, db=bar.db, favourable=favourable(bar), why=condition(bar))
        else:
            nearest = _("From the bar's centre to the nearest split")
            centre = step(nearest, cb, cover=bar.cover, spacing=bar.spacing, db=bar.db, ref=STRAIGHT)
            size = step(_("Bar size"), psi_s, db=bar.db)
            C = step(title, general_divisor, cb=centre, Ktr=bar.Ktr, db=bar.db, psi_s=size)
        psi = self._bar_factors(bar, step)
        return step(_("Length that develops f_y"), ld_full, C=C, fy=bar.fy, db=bar.db, fc=bar.fc, **psi)

    def hooked(self, bar: Embedded, step: Stepper = quietly) -> float:
        coat = step(_("Coating"), psi_e_hook, epoxy=bar.epoxy, ref=HOOKS)
        basic = step(_("Basic length of a hook"), lhb, fy=bar.fy, psi_e=coat, db=bar.db, fc=bar.fc)
        small = bar.db <= LARGEST_REDUCED
        why = _("0.7 for bars up to 36 mm with 6.5 cm of side cover. The tail must then have 5 cm of cover too.")
        k_cover = step(_("Side cover"), cover_factor, covered=small and bar.covered(SIDE_COVER), why=why)
        why = _("0.8 for bars up to 36 mm that are enclosed by ties at 3d_b or less.")
        k_ties = step(_("Ties round the hook"), tie_factor, confined=small and bar.tied, why=why)
        title = _("Development length of the hook")
        return step(title, ldh, lhb=basic, k_cover=k_cover, k_ties=k_ties, needed=bar.needed, db=bar.db)
