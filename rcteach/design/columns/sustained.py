"""A column under a sustained axial load, which creep moves from the concrete to the bars."""

from __future__ import annotations

from rcteach.core.formula import formula
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import STRESS, Area, Force, Q, Ratio, Stress
from rcteach.design.columns.notation import noted
from rcteach.design.columns.steps import against_cap
from rcteach.design.columns.strength import Column


@formula("n")
def modular_ratio(Es: Stress, Ec: Stress, Ct: Ratio) -> Ratio:
    return (1 + Ct) * Es / Ec


@formula("f_c")
def elastic_stress(P: Force, Ag: Area, n: Ratio, Ast: Area) -> Stress:
    return P / (Ag + (n - 1) * Ast)


@formula("f_s", names={"stress": "f_c"})
def bar_stress(n: Ratio, stress: Stress) -> Stress:
    return n * stress


def check_sustained(record: Record, column: Column, *, P: float, creep: float) -> None:
    """Publishes fc_first, fs_first, fc_late and fs_late."""
    code = column.code
    record.heading(_("Under the service load"))
    Ec = code.columns.modulus(record, fc=column.fc)
    stages = (0.0, _("Stress in the bars at first"), "first"), (creep, _("Stress in the bars after creep"), "late")
    for Ct, title, when in stages:
        n = record.step(_("Modular ratio"), modular_ratio, Es=column.materials.Es, Ec=Ec, Ct=Ct)
        stress = noted(
            record,
            code,
            _("Stress in the concrete"),
            elastic_stress,
            P=P,
            Ag=column.Ag,
            n=n,
            Ast=column.Ast,
            result=f"fc_{when}",
        )
        fs = record.step(title, bar_stress, n=n, stress=stress, result=f"fs_{when}")
        if fs > column.fy or stress > column.fc / 2:
            record.warn(_("The service load is too high for the elastic stresses to hold."))
    stresses = ("f_s", Q(fs, STRESS)), (code.symbol("f_y"), Q(column.fy, STRESS))
    record.compare("service_stress", _("The bars in service"), *stresses)
    title = _("The sustained load, factored as dead load")
    Pu = record.step(title, code.columns.Pu, PD=P, PL=0, names={"PD": "P"})
    record.compare("sustained", title, *against_cap(column, Pu), clause=code.columns.cap_clause)
