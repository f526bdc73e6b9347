"""A law of the compression zone, the steps that lead to its factors, and the singly reinforced beam that it gives."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Length, Moment, Ratio, Stress
from rcteach.mechanics import bending
from rcteach.mechanics.materials import Law, Steel
from rcteach.research import flexure, laws
from rcteach.research.laws import StressLaw
from rcteach.research.materials import modulus_carrasquillo


@dataclass(frozen=True, kw_only=True)
class Zone:
    """At crushing, its force is k1·k3·f′c·b·c, and acts at k2·c from the top."""

    law: Law
    k1: float
    k2: float
    k3: float
    eps_u: float

    @classmethod
    def of(cls, law: Law) -> Zone:
        return cls(law=law, k1=law.k1, k2=law.k2, k3=law.k3, eps_u=law.eps_u)

    def balanced_ratio(self, record: Record, steel: Steel, *, eps_y: float) -> float:
        """Publishes rho_b."""
        return record.step(
            _("Balanced ratio"),
            flexure.balanced_ratio,
            k1=self.k1,
            k3=self.k3,
            fc=self.law.fc,
            fy=steel.fy,
            eps_u=self.eps_u,
            eps_y=eps_y,
            result="rho_b",
        )

    def steel_stress(self, record: Record, steel: Steel, *, rho: Ratio, result: str | None = None) -> Stress:
        return record.step(
            _("Stress in the tension steel"),
            flexure.steel_stress,
            k1=self.k1,
            k3=self.k3,
            fc=self.law.fc,
            rho=rho,
            Es=steel.Es,
            eps_u=self.eps_u,
            fy=steel.fy,
            result=result,
        )

    def axis_terms(self, *, rho: Ratio, fs: Stress, d: Length) -> dict[str, Ratio]:
        """The arguments of `flexure.axis_depth`."""
        return {"rho": rho, "fs": fs, "d": d, "k1": self.k1, "k3": self.k3, "fc": self.law.fc}

    def moment_terms(self, *, rho: Ratio, fs: Stress, b: Length, d: Length) -> dict[str, Ratio]:
        """The arguments of `flexure.moment`."""
        return {**self.axis_terms(rho=rho, fs=fs, d=d), "k2": self.k2, "b": b}

    def moment(self, *, rho: Ratio, fs: Stress, b: Length, d: Length) -> Moment:
        return flexure.moment(**self.moment_terms(rho=rho, fs=fs, b=b, d=d))


def yield_strain(record: Record, steel: Steel, *, result: str | None = None) -> float:
    return record.step(_("Yield strain"), bending.yield_strain, fy=steel.fy, Es=steel.Es, result=result)


def peak_strain(record: Record, id: str, fc: float) -> float | None:
    """Publishes eps_0, for the laws in which it follows from f′c."""
    title = _("Strain at the peak")
    if id == "muguruma":
        return record.step(title, laws.muguruma_peak, fc=fc, result="eps_0")
    if id not in ("collins", "kiatyuttachat"):
        return None
    Ec = record.step(_("Modulus that the curve is built on"), modulus_carrasquillo, fc=fc)
    n = record.step(_("Shape of the rising branch"), laws.collins_rise, fc=fc)
    if id == "collins":
        record.step(_("Steepness of the falling branch"), laws.collins_fall, fc=fc)
    return record.step(title, laws.collins_peak, fc=fc, Ec=Ec, n=n, result="eps_0")


def compression_zone(record: Record, entry: StressLaw, fc: float) -> Zone:
    """The law at this strength. Publishes k1, k2, k3 and eps_u."""
    law, ref = entry.make(fc), entry.authors
    record.warn(entry.why_outside(fc))
    peak_strain(record, entry.id, fc)
    area = _("The area under the law from 0 to ε_u, divided by k_3·f′_c·ε_u.")
    centroid = _("From the centroid of that area, measured from the top.")
    return Zone(
        law=law,
        eps_u=record.solved(_("Strain at crushing"), "ε_u", law.eps_u, result="eps_u", ref=ref),
        k3=record.solved(_("Peak stress over f′_c"), "k_3", law.k3, result="k3", ref=ref),
        k1=record.solved(_("Mean stress over peak stress"), "k_1", law.k1, result="k1", why=area),
        k2=record.solved(_("Depth of the resultant over c"), "k_2", law.k2, result="k2", why=centroid),
    )
