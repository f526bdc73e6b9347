"""EIT: redistribution, by how far the steel is below the balanced ratio."""

from __future__ import annotations

from rcteach.codes.aci318 import continuity
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import Percent, Ratio

REF = "EIT 1008-38"


@formula("β_max", ref=REF, names={"rho": "(ρ − ρ′)"})
def by_steel(rho: Ratio, rho_b: Ratio) -> Percent:
    return 0.2 * (1 - rho / rho_b) if rho <= 0.5 * rho_b else 0


class Redistribution(continuity.Redistribution):
    def most(self, record: Record, beam: LumpedBeam, *, c: float, eps_t: float) -> float:
        rho_b = beam.code.flexure.balanced_ratio(QUIET, beam.materials)
        rho = max(beam.As - beam.As_top, 0.0) / (beam.b * beam.d)
        title, why = _("Redistribution allowed"), _("It is 0 unless ρ − ρ′ is at most half of ρ_b.")
        return record.step(title, by_steel, rho=rho, rho_b=rho_b, result="share_max", why=why)

    def counted(self, *, fall: float, at_support: float) -> float:
        return at_support


COEFFICIENTS = continuity.MomentCoefficients(REF)
REDISTRIBUTION = Redistribution(REF, COEFFICIENTS)
