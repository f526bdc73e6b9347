"""ACI 318-19: deflection, and cracks controlled by the spacing of the bars."""

from __future__ import annotations

from rcteach.codes.aci318 import serviceability
from rcteach.codes.aci318_19.materials import InchPoundMaterials, Materials
from rcteach.codes.topics import materials as topic
from rcteach.codes.topics.serviceability import Cracked, CrackLimit
from rcteach.core.formula import formula, greatest, least
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Inertia, Length, Moment, Q, Ratio, Stress

CRACKS = "ACI 318-19 §24.3.2"


@formula("I_e", ref="ACI 318-19 Table 24.2.3.5")
def Ie(Ma: Moment, Mcr: Moment, Ig: Inertia, Icr: Inertia) -> Inertia:
    return Ig if Ma <= 2 * Mcr / 3 or Icr >= Ig else Icr / (1 - (2 * Mcr / (3 * Ma)) ** 2 * (1 - Icr / Ig))


@formula("h_min", units="si", ref="ACI 318-19 Table 9.3.1.1")
def h_min(L: Length, N: Ratio, fy: Stress) -> Length:
    return (L / N) * (0.4 + fy / 700)


@formula("s_max", units="si", ref=CRACKS)
def s_max(fs: Stress, cc: Length) -> Length:
    """cc is the clear cover to the bars. Under a very thick cover no spacing will do."""
    return greatest(least(380 * (280 / fs) - 2.5 * cc, 300 * (280 / fs)), 0)


class Serviceability(serviceability.Serviceability):
    deflection_clause = "ACI 318-19 §24.2"
    multiplier_clause = "ACI 318-19 §24.2.4.1"
    outdoor_rule = _(
        "The rule is on the spacing of the bars: s ≤ 380·(280/f_s) − 2.5·c_c and 300·(280/f_s), in MPa and mm."
    )
    materials: topic.Materials = Materials()
    Ie = Ie
    h_min = h_min
    s_max = s_max

    def crack_limit(self, record: Record, cracked: Cracked) -> CrackLimit:
        title = _("Limit on the spacing of the bars")
        most = record.step(title, self.s_max, fs=cracked.fs, cc=cracked.dc - cracked.db / 2, result="s_max")
        return CrackLimit(
            measure=("s", Q(cracked.spacing, LENGTH, 3)), limit=("s_max", Q(most, LENGTH, 3)), clause=CRACKS
        )


@formula("s_max", units="us", ref=CRACKS)
def s_max_inch_pound(fs: Stress, cc: Length) -> Length:
    return greatest(least(15 * (40_000 / fs) - 2.5 * cc, 12 * (40_000 / fs)), 0)


@formula("h_min", units="us", ref=h_min.ref)
def h_min_inch_pound(L: Length, N: Ratio, fy: Stress) -> Length:
    return (L / N) * (0.4 + fy / 100_000)


class InchPoundServiceability(Serviceability):
    outdoor_rule = _(
        "The rule is on the spacing of the bars: s ≤ 15·(40,000/f_s) − 2.5·c_c and 12·(40,000/f_s), in psi and inches."
    )
    materials = InchPoundMaterials()
    h_min = h_min_inch_pound
    s_max = s_max_inch_pound
