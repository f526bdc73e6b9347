"""Eurocode 2 §7.3: the width of cracks, and the least steel that controls them."""

from __future__ import annotations

from rcteach.codes.topics.serviceability import Cracked, CrackLimit, Width
from rcteach.core.formula import formula, greatest, least
from rcteach.core.record import QUIET, Record, at_most, comparison
from rcteach.core.text import _
from rcteach.core.units import AREA, FINE, LENGTH, Area, Fine, Length, Q, Ratio, Stress

WIDTH, LEAST, LIMIT = "EN 1992-1-1 §7.3.4", "EN 1992-1-1 §7.3.2", "EN 1992-1-1 Table 7.1N"
DURATION = {"long": 0.4, "short": 0.6}  # kt
WIDEST = {"indoors": 0.4, "outdoors": 0.3}  # mm, in the classes XC1 and XC4
_RHO = {"rho": "ρ_p,eff", "hc": "h_c,ef", "db": "Ø"}


@formula("h_c,ef", ref=LEAST)
def effective_depth(h: Length, d: Length, x: Length) -> Length:
    return least(2.5 * (h - d), (h - x) / 3, h / 2)


@formula("ρ_p,eff", ref=WIDTH, names=_RHO)
def effective_ratio(As: Area, b: Length, hc: Length) -> Ratio:
    return As / (b * hc)


@formula("s_r,max", ref=WIDTH, names=_RHO)
def spacing_close(c: Length, db: Length, rho: Ratio) -> Length:
    return 3.4 * c + 0.17 * db / rho


@formula("s_r,max", ref=WIDTH)
def spacing_far(h: Length, x: Length) -> Length:
    return 1.3 * (h - x)


@formula("Δε", ref=WIDTH, names=_RHO)
def strain_difference(sigma_s: Stress, kt: Ratio, fctm: Stress, rho: Ratio, alpha_e: Ratio, Es: Stress) -> Ratio:
    """The steel's mean strain less the concrete's."""
    return greatest(sigma_s - kt * fctm * (1 / rho + alpha_e), 0.6 * sigma_s) / Es


@formula("w_k", ref=WIDTH, names={"sr": "s_r,max", "strain": "Δε"})
def width(sr: Length, strain: Ratio) -> Fine:
    return sr * strain


@formula("k", units="si", ref=LEAST)
def depth_factor(h: Length) -> Ratio:
    return 1.0 if h <= 300 else 0.65 if h >= 800 else 1 - 0.35 * (h - 300) / 500


@formula("A_s,min", ref=LEAST)
def least_steel(kc: Ratio, k: Ratio, fctm: Stress, Act: Area, fyk: Stress) -> Area:
    return kc * k * fctm * Act / fyk


class Cracks:
    outdoor_rule = _("Outdoors, the calculated width w_k must not pass 0.3 mm.")

    def crack_width(self, record: Record, cracked: Cracked) -> Width:
        beam, section, cover = cracked.beam, cracked.section, cracked.dc - cracked.db / 2
        record.heading(_("By Eurocode 2"))
        title = _("Depth of the concrete that the bars grip")
        hc = record.step(title, effective_depth, h=beam.h, d=beam.d, x=section.c, result="hc_eff")
        title = _("Steel ratio of that concrete")
        rho = record.step(title, effective_ratio, As=beam.As, b=beam.b, hc=hc, result="rho_p_eff")
        title = _("Greatest spacing of cracks")
        if at_most(cracked.spacing, 5 * cracked.dc):
            sr = record.step(title, spacing_close, c=cover, db=cracked.db_eq, rho=rho, result="sr_max")
        else:
            why = _("The bars are more than 5(c + Ø/2) apart, too far to control the cracks between them.")
            sr = record.step(title, spacing_far, h=beam.h, x=section.c, result="sr_max", why=why)
        strain = record.step(
            _("Mean strain of the steel, less that of the concrete"),
            strain_difference,
            sigma_s=cracked.fs,
            kt=DURATION[cracked.duration],
            fctm=section.fr,
            rho=rho,
            alpha_e=section.n,
            Es=beam.materials.Es,
            result="delta_eps",
        )
        w = record.step(_("Crack width"), width, sr=sr, strain=strain, result="wk")
        record.result("wk", w, LENGTH)
        return Width(w=w, spacing=sr, depth=hc, strain=strain, symbols=("s_r,max", "h_c,ef"))

    def crack_limit(self, record: Record, cracked: Cracked) -> CrackLimit:
        most = WIDEST[cracked.exposure]
        record.solved(_("Limit on the width"), "w_max", most, FINE, ref=LIMIT)
        record.result("w_max", most, LENGTH)
        found = Q(self.crack_width(QUIET, cracked).w, FINE, 3)
        return CrackLimit(measure=("w_k", found), limit=("w_max", Q(most, FINE, 3)), clause=LIMIT)

    def check_crack_steel(self, record: Record, cracked: Cracked) -> None:
        beam = cracked.beam
        area = record.step(
            _("Least steel to control cracks"),
            least_steel,
            kc=0.4,
            k=record.step(_("Factor for the depth"), depth_factor, h=beam.h),
            fctm=cracked.section.fr,
            Act=beam.b * beam.h / 2,
            fyk=beam.fy,
            result="As_min",
            why=_("The steel must not yield as the lower half of the section cracks."),
        )
        needed, given = Q(area, AREA, 3), Q(beam.As, AREA, 3)
        if not at_most(area, beam.As):
            text = _("Too little steel: {both}.", both=comparison(("A_s,min", needed), ("A_s", given)))
            record.fault("least_steel", text, demand=needed, capacity=given, clause=LEAST)
