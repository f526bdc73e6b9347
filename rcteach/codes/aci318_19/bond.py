"""ACI 318-19: development and laps of deformed bars, in normalweight concrete (λ = 1)."""

from __future__ import annotations

from rcteach.codes.aci318 import bond
from rcteach.codes.aci318.bond import ALONG_A_BAR, SPARE, condition, favourable, psi_e_hook
from rcteach.codes.anchorage import Embedded, Stepper, quietly
from rcteach.codes.topics.bond import Kind, Published
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record, at_most
from rcteach.core.text import _, sym
from rcteach.core.units import INCH, LENGTH, PSI, Length, Q, Ratio, Stress

_BARS, _HOOKS = "ACI 318-19 §25.4.2.5", "ACI 318-19 §25.4.3.2"
_COMPRESSION_LAP, _STIRRUPS = "ACI 318-19 §25.5.5.1", "ACI 318-19 §25.7.1.3"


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


@formula("c_b", ref="ACI 318-19 §25.4.2.4", names={"cover": "c_c", "spacing": "s_c"})
def cb(cover: Length, spacing: Length, db: Length) -> Length:
    return least(cover, spacing / 2) + db / 2


@formula("C", ref="ACI 318-19 §25.4.2.4")
def general_divisor(cb: Length, Ktr: Length, db: Length, psi_s: Ratio) -> Ratio:
    """What the general equation puts in the place of the table's constant."""
    return 1.1 * least((cb + Ktr) / db, 2.5) / psi_s


@formula("l_d", units="si", ref="ACI 318-19 §25.4.2.1", names=SPARE)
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


@formula("l_dc", units="si", ref="ACI 318-19 §25.4.9", names=SPARE)
def ldc(fy: Stress, fc: Stress, psi_r: Ratio, db: Length, needed: Ratio) -> Length:
    return greatest(greatest(0.24 * fy / least(sqrt(fc), 8.3), 0.043 * fy) * psi_r * db * needed, 200)


@formula("l_sc", units="si", ref=_COMPRESSION_LAP)
def compression_lap(k: Ratio, fy: Stress, db: Length) -> Length:
    return k * greatest(0.071 * fy * db, 300) if fy < 420.5 else k * greatest((0.13 * fy - 24) * db, 300)


@formula("l_sc", ref=_COMPRESSION_LAP)
def longer_lap(lsc: Length, lst: Length) -> Length:
    return greatest(lsc, lst)


@formula("l_ext", units="si", ref="ACI 318-19 §25.3.2")
def stirrup_tail(db: Length, angle: Ratio) -> Length:
    return greatest(4 * db, 65) if angle > 135 else 12 * db if angle < 135 and db > 16 else greatest(6 * db, 75)


@formula("l_e", units="si", ref=_STIRRUPS, names={"fy": "f_yt"})
def stirrup_embedment(db: Length, fy: Stress, fc: Stress) -> Length:
    return 0.17 * db * fy / least(sqrt(fc), 8.3)


class Bond(bond.Bond):
    published = Published(id="aci318-19", name=sym("ACI 318-19"))
    divisor = divisor
    general_divisor = general_divisor
    ld_full = ld_full
    ld = ld
    psi_c = psi_c
    ldh = ldh
    lap = lap
    ldc = ldc
    compression_lap = compression_lap
    stirrup_tail = stirrup_tail
    stirrup_embedment = stirrup_embedment
    column_cover = 65.0
    fc_weak = 21.0
    mild_steel = 280.0
    stirrup_clause = _STIRRUPS
    fc_max = 8.3**2  # §25.4.1.4
    factors_clause = _BARS
    lap_clause = "ACI 318-19 §25.5.2.1"
    lap_size_clause = "ACI 318-19 §25.5.1.1"
    shortened = ("straight",)
    fields = {
        "straight": ALONG_A_BAR | {"Ktr", "method"},
        "lap": ALONG_A_BAR | {"Ktr", "method"},
        "hook": frozenset({"cover", "spacing", "tied", "in_column", "epoxy"}),
    }

    def _full(self, bar: Embedded, step: Stepper) -> float:
        """By the table of §25.4.2.3, or by the general equation."""
        title, ref = _("Cover, spacing and bar size"), ""
        if bar.method == "table":
            C = step(title, self.divisor, db=bar.db, favourable=favourable(bar), why=condition(bar))
        else:
            nearest = _("From the bar's centre to the nearest split")
            centre = step(nearest, cb, cover=bar.cover, spacing=bar.spacing, db=bar.db)
            size = step(_("Bar size"), psi_s, db=bar.db)
            C = step(title, self.general_divisor, cb=centre, Ktr=bar.Ktr, db=bar.db, psi_s=size)
            ref = general_divisor.ref
        psi = self._bar_factors(bar, step) | {"psi_g": step(_("Grade of steel"), psi_g, fy=bar.fy)}
        return step(_("Length that develops f_y"), self.ld_full, C=C, fy=bar.fy, db=bar.db, fc=bar.fc, ref=ref, **psi)

    def hooked(self, bar: Embedded, step: Stepper = quietly) -> float:
        small = bar.db <= 36
        confined = small and (bar.tied or bar.spaced(5 * bar.db))
        covered = small and (bar.covered(6 * bar.db) or (bar.in_column and bar.covered(self.column_cover)))
        ties = _("1.0 for bars up to 36 mm that are enclosed by close ties, or 6d_b apart; else 1.6.")
        side = _("1.0 for bars up to 36 mm with 6d_b of side cover, or 65 mm inside a column; else 1.25.")
        if not bar.in_column:
            side = _("Outside a column, 1.0 for bars up to 36 mm with 6d_b of side cover; else 1.25.")
        psi = {
            "psi_e": step(_("Coating"), psi_e_hook, epoxy=bar.epoxy, ref=_HOOKS),
            "psi_r": step(_("Ties round the hook"), psi_r, confined=confined, why=ties),
            "psi_o": step(_("Side cover"), psi_o, covered=covered, why=side),
            "psi_c": step(_("Concrete strength"), self.psi_c, fc=bar.fc),
        }
        return step(_("Development length of the hook"), self.ldh, fy=bar.fy, db=bar.db, fc=bar.fc, **psi)

    def lapped_in_compression(self, bar: Embedded, step: Stepper = quietly, share: float = 1.0) -> float:
        length = super().lapped_in_compression(bar, step, share)
        if bar.fy < 552:
            return length
        title = _("Above Grade 550, no shorter than a lap in tension")
        return step(title, longer_lap, lsc=length, lst=self.lapped(bar, quietly, share))

    def least_Ktr(self, bar: Embedded, kind: Kind) -> float:
        """Straight or lapped bars of Grade 550 and above need stirrups if they are closer than 150 mm."""
        close = kind in ("straight", "lap") and not bar.spaced(150 - bar.db)
        return 0.5 * bar.db if close and bar.fy >= 550 else 0.0

    def check(self, record: Record, bar: Embedded, kind: Kind) -> None:
        needed, given = Q(self.least_Ktr(bar, kind), LENGTH), Q(bar.Ktr, LENGTH)
        if not at_most(needed.value, given.value):
            text = _(
                "Steel of this grade, closer than 150 mm, needs stirrups that give K_tr ≥ 0.5d_b = {least}, not {Ktr}.",
                least=needed,
                Ktr=given,
            )
            record.fault("confinement", text, demand=needed, capacity=given, clause="ACI 318-19 §25.4.2.2")
        super().check(record, bar, kind)


@formula("C", units="us", ref=divisor.ref)
def divisor_inch_pound(db: Length, favourable: Ratio) -> Ratio:
    """A No. 6 bar, of 0.75 in, is the largest of the small ones."""
    return 25 if favourable and db < 0.77 else 20 if favourable else 50 / 3 if db < 0.77 else 40 / 3


@formula("C", ref=general_divisor.ref)
def general_divisor_inch_pound(cb: Length, Ktr: Length, db: Length, psi_s: Ratio) -> Ratio:
    return (40 / 3) * least((cb + Ktr) / db, 2.5) / psi_s


@formula("l_d,0", units="us", ref=ld_full.ref)
def ld_full_inch_pound(
    fy: Stress, psi_t: Ratio, psi_e: Ratio, psi_g: Ratio, db: Length, C: Ratio, fc: Stress
) -> Length:
    return fy * least(psi_t * psi_e, 1.7) * psi_g * db / (C * least(sqrt(fc), 100))


@formula("l_d", units="us", ref=ld.ref, names=SPARE)
def ld_inch_pound(ld_0: Length, needed: Ratio) -> Length:
    return greatest(ld_0 * needed, 12)


@formula("ψ_c", units="us", ref=_HOOKS)
def psi_c_inch_pound(fc: Stress) -> Ratio:
    return fc / 15_000 + 0.6 if fc < 6_000 else 1.0


@formula("l_dh", units="us", ref=ldh.ref)
def ldh_inch_pound(
    fy: Stress, psi_e: Ratio, psi_r: Ratio, psi_o: Ratio, psi_c: Ratio, db: Length, fc: Stress
) -> Length:
    return greatest(fy * psi_e * psi_r * psi_o * psi_c * db**1.5 / (55 * least(sqrt(fc), 100)), 8 * db, 6)


@formula("l_st", units="us", ref=lap.ref)
def lap_inch_pound(k: Ratio, ld_0: Length) -> Length:
    return greatest(k * ld_0, 12)


@formula("l_dc", units="us", ref=ldc.ref, names=SPARE)
def ldc_inch_pound(fy: Stress, fc: Stress, psi_r: Ratio, db: Length, needed: Ratio) -> Length:
    return greatest(greatest(fy / (50 * least(sqrt(fc), 100)), 0.0003 * fy) * psi_r * db * needed, 8)


@formula("l_sc", units="us", ref=_COMPRESSION_LAP)
def compression_lap_inch_pound(k: Ratio, fy: Stress, db: Length) -> Length:
    return k * greatest(0.0005 * fy * db, 12) if fy < 60_001 else k * greatest((0.0009 * fy - 24) * db, 12)


@formula("l_ext", units="us", ref=stirrup_tail.ref)
def stirrup_tail_inch_pound(db: Length, angle: Ratio) -> Length:
    return greatest(4 * db, 2.5) if angle > 135 else 12 * db if angle < 135 and db > 0.63 else greatest(6 * db, 3)


@formula("l_e", units="us", ref=_STIRRUPS, names={"fy": "f_yt"})
def stirrup_embedment_inch_pound(db: Length, fy: Stress, fc: Stress) -> Length:
    return 0.014 * db * fy / least(sqrt(fc), 100)


class InchPoundBond(Bond):
    divisor = divisor_inch_pound
    general_divisor = general_divisor_inch_pound
    ld_full = ld_full_inch_pound
    ld = ld_inch_pound
    psi_c = psi_c_inch_pound
    ldh = ldh_inch_pound
    lap = lap_inch_pound
    ldc = ldc_inch_pound
    compression_lap = compression_lap_inch_pound
    stirrup_tail = stirrup_tail_inch_pound
    stirrup_embedment = stirrup_embedment_inch_pound
    column_cover = 2.5 * INCH
    fc_weak = 3_000 * PSI
