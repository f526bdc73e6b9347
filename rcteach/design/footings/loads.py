"""What a column brings to its foundation: service loads size it, and factored ones design its concrete."""

from __future__ import annotations

from typing import Any

from rcteach.codes import Code
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure
from rcteach.core.record import Record
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, MOMENT, RATIO, Force, Moment, Ratio
from rcteach.design.shear.notation import signs
from rcteach.mechanics.soil import Thrust


@formula("P", names={"PD": "P_D", "PL": "P_L"})
def service_load(PD: Force, PL: Force) -> Force:
    return PD + PL


@formula("P_u", names={"gD": "γ_D", "gL": "γ_L", "D": "P_D", "L": "P_L"})
def factored_load(gD: Ratio, D: Force, gL: Ratio, L: Force) -> Force:
    return gD * D + gL * L


@formula("M_u", names={"gD": "γ_D", "gL": "γ_L", "D": "M_D", "L": "M_L"})
def factored_moment(gD: Ratio, D: Moment, gL: Ratio, L: Moment) -> Moment:
    return gD * D + gL * L


@formula("P", names={"Pu": "P_u", "factor": "γ"})
def unfactored(Pu: Force, factor: Ratio) -> Force:
    return Pu / factor


def factors(code: Code, D: float, L: float) -> dict[str, Any]:
    """Those of the combination of dead and live load that gives the most."""
    worst = max(code.loads.combinations, key=lambda each: abs(each.of(D=D, L=L)))
    return {"gD": worst.D, "gL": worst.L}


class ServiceLoads(Member):
    """Service loads, dead and live. The moments are at the level of the base, so they include shear × height.

    `MD` and `ML` press down the +x side, along L; `MD2` and `ML2` press down the +y side.
    """

    PD: Measure = measure(FORCE)
    PL: Measure = measure(FORCE, default=0.0, zero=True)
    MD: Measure = measure(MOMENT, default=0.0, signed=True)
    ML: Measure = measure(MOMENT, default=0.0, signed=True)
    MD2: Measure = measure(MOMENT, default=0.0, signed=True)
    ML2: Measure = measure(MOMENT, default=0.0, signed=True)

    @property
    def dead_alone(self) -> ServiceLoads | None:
        """None, unless a dead moment is left with less load to hold it down."""
        if not (self.PL and (self.MD or self.MD2)):
            return None
        return self.changed(PL=0.0, ML=0.0, ML2=0.0)

    def service(self, record: Record, code: Code) -> Thrust:
        """Publishes P. A live moment that relieves the dead one is left out."""
        known = signs(code, service_load)
        P = record.step(_("Service load"), service_load, PD=self.PD, PL=self.PL, result="P", **known)
        Mx, My = (max(D + L, D, key=abs) for D, L in ((self.MD, self.ML), (self.MD2, self.ML2)))
        return Thrust(P, Mx, My)

    def factored(self, record: Record, code: Code) -> Thrust:
        """Publishes Pu. The load and each moment are the greatest that any combination gives."""
        known = factors(code, self.PD, self.PL) | signs(code, factored_load)
        Pu = record.step(_("Factored load"), factored_load, D=self.PD, L=self.PL, result="Pu", **known)

        def moment(title: Msg, symbol: str, D: float, L: float) -> float:
            if not D and not L:
                return 0.0
            L = L if abs(D + L) >= abs(D) else 0.0
            return record.step(title, factored_moment, D=D, L=L, symbol=symbol, **factors(code, D, L))

        Mx = moment(_("Factored moment, along L"), "M_x", self.MD, self.ML)
        return Thrust(Pu, Mx, moment(_("Factored moment, along B"), "M_y", self.MD2, self.ML2))


class FactoredLoads(Member):
    """`Mx` presses down the +x side, and `My` the +y side. Each is `factor` times its service value."""

    Pu: Measure = measure(FORCE)
    Mx: Measure = measure(MOMENT, default=0.0, signed=True)
    My: Measure = measure(MOMENT, default=0.0, signed=True)
    factor: Measure = measure(RATIO, default=1.5, within=(1.0, 2.0))

    @property
    def dead_alone(self) -> ServiceLoads | None:
        """They cannot be taken apart."""
        return None

    def service(self, record: Record, code: Code) -> Thrust:
        why = _("γ is the mean load factor.")
        known = signs(code, unfactored)
        P = record.step(_("Service load"), unfactored, Pu=self.Pu, factor=self.factor, result="P", why=why, **known)
        return Thrust(P, self.Mx / self.factor, self.My / self.factor)

    def factored(self, record: Record, code: Code) -> Thrust:
        return Thrust(self.Pu, self.Mx, self.My)
