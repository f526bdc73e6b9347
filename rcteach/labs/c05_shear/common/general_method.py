"""The last trial of CSA's general method or of Model Code 2010, written out."""

from __future__ import annotations

from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import FINE, FORCE, LENGTH, Q
from rcteach.research import general_shear as general
from rcteach.research.compression_field import ES
from rcteach.research.general_shear import Beam, Shear

STRAIN, ANGLE_OF_FIELD = _("Strain at mid-depth"), _("Angle of the compression")
SPACING, CRUSHING = _("Spacing of the cracks, allowing for the aggregate"), _("Shear that crushes the web")
MOMENT, FACTOR = _("Moment at one lever arm from the load"), _("Factor on the concrete: strain effect × size effect")
CONCRETE, STIRRUPS, STRENGTH = _("Carried by the concrete"), _("Carried by the stirrups"), _("Shear at failure")


def _trial(record: Record, V: float) -> float:
    why = _("The strength depends on the strain, and the strain on the shear: try values until one returns itself.")
    return record.solved(_("Last trial of the shear"), "V", V, FORCE, why=why)


def _csa_spacing(record: Record, beam: Beam, result: str | None) -> float:
    if beam.has_least_stirrups:
        why = _("The web has the least stirrups, which keep its cracks close at any depth.")
        return record.solved(SPACING, "s_ze", general.CONTROLLED, LENGTH, ref=general.CSA, why=why, result=result)
    ag = beam.ag
    if beam.fc > 60:
        title = _("Aggregate that counts, as strong concrete cracks through its stones")
        ag = record.step(title, general.effective_aggregate, ag=ag, fc=beam.fc)
    return record.step(SPACING, general.csa_spacing, dv=beam.dv, ag=ag, result=result)


def write_csa(record: Record, beam: Beam, *, publish: bool = False) -> Shear:
    """With `publish`, its main values become the record's results."""

    def named(name: str) -> str | None:
        return name if publish else None

    found, b, fc = general.csa(beam), beam.b, beam.fc
    dv = record.step(_("Lever arm"), general.shear_depth, d=beam.d, h=beam.h, result=named("dv"))
    if beam.rfy:
        record.step(_("Least stirrups"), general.csa_least_stirrups, fc=fc, result=named("rfy_min"))
    sze = _csa_spacing(record, beam, named("sze"))
    V = _trial(record, found.V)
    M = record.step(MOMENT, general.csa_moment, V=V, a=beam.a, dv=dv, result=named("M"))
    eps_x = record.step(STRAIN, general.web_strain, M=M, dv=dv, V=V, Es=ES, As=beam.As, result=named("eps_x"))
    theta = record.step(ANGLE_OF_FIELD, general.csa_angle, eps_x=eps_x, result=named("theta"))
    beta = record.step(FACTOR, general.concrete_factor, eps_x=eps_x, sze=sze, result=named("beta"))
    Vc = record.step(CONCRETE, general.concrete_share, beta=beta, fc=fc, b=b, dv=dv, result=named("Vc"))
    Vs = record.step(STIRRUPS, general.stirrups_share, rfy=beam.rfy, b=b, dv=dv, theta=theta, result=named("Vs"))
    V_max = record.step(CRUSHING, general.csa_crushing, fc=fc, b=b, dv=dv, result=named("V_max"))
    record.step(STRENGTH, general.strength, Vc=Vc, Vs=Vs, V_max=V_max, result=named("V"))
    return found


def write_mc2010(record: Record, beam: Beam) -> Shear:
    """Level II with no stirrups, and level III with them."""
    found, b, fc, names = general.mc2010(beam), beam.b, beam.fc, {"dv": "z", "beta": "k_v"}
    z = record.step(_("Lever arm"), general.lever_arm, d=beam.d)
    V = _trial(record, found.V)
    M = record.step(MOMENT, general.mc_moment, V=V, a=beam.a, z=z)
    eps_x = record.step(STRAIN, general.web_strain, M=M, dv=z, V=V, Es=ES, As=beam.As, names=names)
    if not beam.rfy:
        ag, why = float(beam.mc_ag), None
        if ag != beam.ag:
            why = _("Concrete this strong cracks through its stones, so their size is taken as {ag}.", ag=Q(ag, FINE))
        sze = record.step(SPACING, general.mc_spacing, z=z, ag=ag, why=why)
        kv = record.step(FACTOR, general.concrete_factor, eps_x=eps_x, sze=sze, symbol="k_v")
        record.step(STRENGTH, general.concrete_share, beta=kv, fc=fc, b=b, dv=z, names=names, symbol="V")
        return found
    theta = record.step(ANGLE_OF_FIELD, general.mc_angle, eps_x=eps_x)
    eps_1 = record.step(_("Tensile strain across the strut"), general.cross_strain, eps_x=eps_x, theta=theta)
    kc = record.step(_("Share of f′_c that the cracked web keeps"), general.strut_factor, eps_1=eps_1, fc=fc)
    V_max = record.step(CRUSHING, general.mc_crushing, kc=kc, fc=fc, b=b, z=z, theta=theta)
    title = _("Factor on the concrete, beside stirrups")
    kv = record.step(title, general.factor_beside_stirrups, eps_x=eps_x, V=V, V_max=V_max)
    Vc = record.step(CONCRETE, general.concrete_share, beta=kv, fc=fc, b=b, dv=z, names=names)
    Vs = record.step(STIRRUPS, general.stirrups_share, rfy=beam.rfy, b=b, dv=z, theta=theta, names=names)
    record.step(STRENGTH, general.strength, Vc=Vc, Vs=Vs, V_max=V_max)
    return found
