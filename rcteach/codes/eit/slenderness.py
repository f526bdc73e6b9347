"""EIT: slender columns. The moments with sway and without it are magnified apart, and then added."""

from __future__ import annotations

from rcteach.codes.aci318 import magnifier, slenderness
from rcteach.codes.topics.slenderness import LoadedColumn
from rcteach.core.formula import formula, greatest
from rcteach.core.record import Record
from rcteach.core.text import Msg, _
from rcteach.core.units import Inertia, Moment, Q, Ratio, Stiffness, Stress

REF = "EIT 1008-38"
MOST_SLENDER = 100.0


@formula("(k·l_u/r)_lim", ref=REF)
def braced_limit(M1_over_M2: Ratio) -> Ratio:
    return 34 - 12 * M1_over_M2


@formula("EI", ref=REF)
def EI_simple(Ec: Stress, Ig: Inertia, beta_d: Ratio) -> Stiffness:
    return Ec * Ig / (2.5 * (1 + beta_d))


@formula("EI", ref=REF)
def EI_with_steel(Ec: Stress, Ig: Inertia, Es: Stress, Ise: Inertia, beta_d: Ratio) -> Stiffness:
    return (Ec * Ig / 5 + Es * Ise) / (1 + beta_d)


@formula("C_m", ref=REF)
def Cm(M1_over_M2: Ratio) -> Ratio:
    return greatest(0.6 + 0.4 * M1_over_M2, 0.4)


@formula("φ", ref=REF)
def phi(spiral: Ratio) -> Ratio:
    """That of a section which fails in compression."""
    return 0.75 if spiral else 0.70


@formula("M_c")
def both_magnified(delta_b: Ratio, M2: Moment, M2_min: Moment, delta_s: Ratio, M2s: Moment) -> Moment:
    return delta_b * M2 + delta_s * M2s if M2_min <= M2 else delta_b * M2_min + delta_s * M2s


class Magnifier(magnifier.Magnifier):
    single_curvature = 1
    Cm = Cm
    delta_symbol = "δ_b"
    bow_clause = sway_clause = REF

    @property
    def M2_min(self) -> float:
        """It holds for short columns too."""
        return self.Pu * self.e_min

    @property
    def first_order(self) -> float:
        return max(self.M2 + self.M2s, self.M2_min) if self.short else max(self.M2, self.M2_min) + self.M2s

    def _swayed(self, record: Record, *, delta_s: float) -> float:
        return record.step(
            _("Design moment"),
            both_magnified,
            delta_b=self._bow(record, M1=self.M1, M2=self.M2, names={}),
            M2=self.M2,
            M2_min=self.M2_min,
            delta_s=delta_s,
            M2s=self.M2s,
            result="Mc",
        )

    def check_method(self, record: Record, *, Mc: float) -> Msg | None:
        both = ("k·l_u/r", Q(self.slenderness, digits=3)), ("", Q(MOST_SLENDER))
        if record.compare("method", _("Range of the magnifier"), *both, clause=REF):
            return None
        return _("Above k·l_u/r = 100 the code requires a second-order analysis.")


class Slenderness(slenderness.Slenderness):
    magnifier = Magnifier
    radius_clause = limit_clause = sideways_clause = REF
    sign_of_ends = _("This code takes M_1/M_2 as positive in single curvature.")
    braced_limit = braced_limit
    EI_simple = EI_simple
    EI_with_steel = EI_with_steel

    def _phi(self, record: Record, column: LoadedColumn) -> float:
        return record.step(_("Reduction factor on the critical load"), phi, spiral=column.ties == "spiral")
