"""EIT: deflection by Branson's second moment, and cracks controlled by z."""

from __future__ import annotations

from rcteach.codes.aci318 import serviceability
from rcteach.codes.eit.materials import Materials
from rcteach.codes.topics.serviceability import Cracked, CrackLimit
from rcteach.core.formula import formula
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import FORCE_PER_WIDTH, ForcePerWidth, Inertia, Length, Moment, Q, Ratio, Stress

REF = "EIT 1008-38"


@formula("I_e", ref="Branson; EIT 1008-38")
def Ie(Ma: Moment, Mcr: Moment, Ig: Inertia, Icr: Inertia) -> Inertia:
    return Ig if Ma <= Mcr or Icr >= Ig else (Mcr / Ma) ** 3 * Ig + (1 - (Mcr / Ma) ** 3) * Icr


@formula("h_min", units="kgf", ref=REF)
def h_min(L: Length, N: Ratio, fy: Stress) -> Length:
    return (L / N) * (0.4 + fy / 7_000)


@formula("z_max", units="kgf", ref=REF)
def z_max(outdoors: Ratio) -> ForcePerWidth:
    return 26_000 if outdoors else 31_300


class Serviceability(serviceability.Serviceability):
    deflection_clause = multiplier_clause = REF
    outdoor_rule = _("Outdoors, z = f_s·(d_c·A)^(1/3) must not pass 26,000 kgf/cm.")
    materials = Materials()
    Ie = Ie
    h_min = h_min

    def crack_limit(self, record: Record, cracked: Cracked) -> CrackLimit:
        most = record.step(_("Limit on z"), z_max, outdoors=cracked.exposure == "outdoors", result="z_max")
        return CrackLimit(
            measure=("z", Q(cracked.z, FORCE_PER_WIDTH, 3)),
            limit=("z_max", Q(most, FORCE_PER_WIDTH, 3)),
            clause=REF,
            fs=cracked.fs * most / cracked.z,
        )
