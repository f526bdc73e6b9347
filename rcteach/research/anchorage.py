"""The development and lap lengths of ACI 318-89 and CEB-FIP MC90, for comparison with the codes in use.

They take a bar, and a `step` that works out and may write down each formula.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from rcteach.core.formula import formula, greatest, least, pi, sqrt
from rcteach.core.text import _
from rcteach.core.units import Length, Ratio, Stress

Stepper = Callable[..., float]

ACI_89, MC90 = "ACI 318-89", "CEB-FIP MC90"
LARGEST_89 = 35.0  # mm: larger bars had other formulas
IN_A_CORNER = 0.1  # MC90's K, for a bar in a stirrup's corner
_SPARE = {"needed": "A_s,req/A_s,prov"}


class Bar(Protocol):
    """What these rules read of an embedded bar."""

    @property
    def db(self) -> float: ...
    @property
    def fc(self) -> float: ...
    @property
    def fy(self) -> float: ...
    @property
    def cover(self) -> float: ...
    @property
    def spacing(self) -> float: ...
    @property
    def needed(self) -> float: ...
    @property
    def top(self) -> bool: ...
    @property
    def stirrups(self) -> bool: ...
    @property
    def tied(self) -> bool: ...
    @property
    def welded(self) -> bool: ...
    @property
    def Ast_over_As(self) -> float: ...
    @property
    def pressure(self) -> float: ...
    def covered(self, length: float) -> bool: ...
    def spaced(self, length: float) -> bool: ...


@formula("l_db", units="kgf", ref=ACI_89)
def basic_89(db: Length, fy: Stress, fc: Stress) -> Length:
    """It goes with the bar's area, not its diameter."""
    return 0.0596 * (pi * db**2 / 4) * fy / sqrt(least(fc, 700))


@formula("m_1", ref=ACI_89)
def splitting_89(tight: Ratio, roomy: Ratio) -> Ratio:
    return 2.0 if tight else 1.0 if roomy else 1.4


@formula("m_2", ref=ACI_89)
def confinement_89(wide: Ratio, tied: Ratio) -> Ratio:
    return 0.6 if wide and tied else 0.8 if wide else 0.75 if tied else 1.0


@formula("l_d,0", units="kgf", ref=ACI_89)
def full_89(psi: Ratio, m1: Ratio, m2: Ratio, ldb: Length, db: Length, fy: Stress, fc: Stress) -> Length:
    return psi * greatest(m1 * m2 * ldb, 0.1134 * db * fy / sqrt(least(fc, 700)))


@formula("l", units="kgf", ref=ACI_89)
def length_89(k: Ratio, ld_0: Length) -> Length:
    return greatest(k * ld_0, 30)


def aci_89(bar: Bar, step: Stepper, *, share: float | None = None) -> float:
    """A straight bar's length, or its lap if `share` of the bars are spliced. For uncoated bars up to `LARGEST_89`."""
    db, known = bar.db, {"db": bar.db, "fy": bar.fy, "fc": bar.fc}
    ldb = step(_("Basic length"), basic_89, **known)
    tight = min(bar.cover, bar.spacing / 2) <= db + 1e-6
    roomy = bar.stirrups and bar.covered(40) and bar.spaced(3 * db)
    why = _("2.0 if cover ≤ d_b or spacing ≤ 2d_b; 1.0 with 4 cm of cover, stirrups and 3d_b; else 1.4.")
    m1 = step(_("Cover and spacing"), splitting_89, tight=tight, roomy=roomy, why=why)
    wide = bar.spaced(5 * db) and bar.covered(2.5 * db)
    why = _("0.8 with a spacing of 5d_b and a cover of 2.5d_b; 0.75 inside close ties.")
    m2 = step(_("Confinement"), confinement_89, wide=wide, tied=bar.tied, why=why)
    psi = 1.3 if bar.top else 1.0
    full = step(_("Length that develops f_y"), full_89, psi=psi, m1=m1, m2=m2, ldb=ldb, **known, names={"psi": "ψ_t"})
    if share is None:
        names = {"k": _SPARE["needed"]}
        return step(_("Development length"), length_89, k=bar.needed, ld_0=full, symbol="l_d", names=names)
    class_a = max(bar.needed, share) <= 0.5 + 1e-9
    return step(_("Lap length"), length_89, k=1.0 if class_a else 1.3, ld_0=max(full, 300), symbol="l_st")


@formula("f_ctd", units="kgf", ref=MC90)
def fctd(fc: Stress) -> Stress:
    return 0.44 * fc ** (2 / 3) / 1.5


@formula("η_3", units="si", ref=MC90)
def eta3(db: Length) -> Ratio:
    return least((132 - db) / 100, 1)


@formula("f_bd", ref=MC90)
def fbd(eta1: Ratio, eta2: Ratio, eta3: Ratio, fctd: Stress) -> Stress:
    return eta1 * eta2 * eta3 * fctd


@formula("l_b", ref=MC90)
def lb(db: Length, fy: Stress, fbd: Stress) -> Length:
    return db * (fy / 1.15) / (4 * fbd)


@formula("α_1", ref=MC90)
def alpha1(effective: Ratio) -> Ratio:
    return 0.7 if effective else 1.0


@formula("α_2", ref=MC90)
def alpha2(welded: Ratio) -> Ratio:
    return 0.7 if welded else 1.0


@formula("α_3", ref=MC90)
def alpha3(cd: Length, db: Length, hook: Ratio) -> Ratio:
    return (
        least(greatest(1 - 0.15 * (cd - 3 * db) / db, 0.7), 1)
        if hook
        else least(greatest(1 - 0.15 * (cd - db) / db, 0.7), 1)
    )


@formula("α_4", ref=MC90, names={"Ast_over_As": "ΣA_st/A_s"})
def alpha4(K: Ratio, Ast_over_As: Ratio) -> Ratio:
    return least(greatest(1 - K * (Ast_over_As - 0.25), 0.7), 1)


@formula("α_5", units="kgf", ref=MC90)
def alpha5(p: Stress) -> Ratio:
    return greatest(1 - 0.0039 * p, 0.7)


@formula("α_345", ref=MC90)
def confinement(alpha3: Ratio, alpha4: Ratio, alpha5: Ratio) -> Ratio:
    return greatest(alpha3 * alpha4 * alpha5, 0.7)


@formula("α_6", ref=MC90)
def alpha6(share: Ratio) -> Ratio:
    return 1.2 if share < 0.2001 else 1.4 if share < 0.2501 else 1.6 if share < 0.334 else 1.8 if share < 0.5001 else 2


@formula("l_b,net", units="kgf", ref=MC90, names=_SPARE)
def lb_net(alpha1: Ratio, alpha2: Ratio, alpha345: Ratio, lb: Length, needed: Ratio, db: Length) -> Length:
    return greatest(alpha1 * alpha2 * alpha345 * lb * needed, 0.3 * lb, 10 * db, 10)


@formula("l_0", units="kgf", ref=MC90, names=_SPARE)
def lap_mc90(alpha345: Ratio, alpha6: Ratio, lb: Length, needed: Ratio, db: Length) -> Length:
    return greatest(alpha345 * alpha6 * lb * needed, 0.3 * alpha6 * lb, 15 * db, 20)


@formula("l_b,net", units="kgf", ref=MC90, names=_SPARE)
def lb_net_compression(alpha2: Ratio, lb: Length, needed: Ratio, db: Length) -> Length:
    return greatest(alpha2 * lb * needed, 0.6 * lb, 10 * db, 10)


def _basic_mc90(bar: Bar, step: Stepper) -> dict[str, float]:
    tension = step(_("Design tensile strength"), fctd, fc=bar.fc)
    size = step(_("Bar size"), eta3, db=bar.db)
    why = _("η_1 is 2.25 for a deformed bar; η_2 is 0.7 for a top bar.")
    bond = step(_("Design bond stress"), fbd, eta1=2.25, eta2=0.7 if bar.top else 1.0, eta3=size, fctd=tension, why=why)
    return {"lb": step(_("Basic length"), lb, db=bar.db, fy=bar.fy, fbd=bond), "needed": bar.needed, "db": bar.db}


def mc90_compression(bar: Bar, step: Stepper) -> float:
    known = _basic_mc90(bar, step)
    welded = step(_("Welded cross bars"), alpha2, welded=bar.welded)
    return step(_("Development length in compression"), lb_net_compression, alpha2=welded, **known)


def mc90(bar: Bar, step: Stepper, *, hook: bool = False, share: float | None = None) -> float:
    """A straight or hooked bar's length, or its lap if `share` of the bars are spliced. For uncoated deformed bars."""
    known = _basic_mc90(bar, step)
    cd = min(bar.cover, bar.spacing / 2)
    known["alpha345"] = step(
        _("The three together"),
        confinement,
        alpha3=step(_("Cover and spacing"), alpha3, cd=cd, db=bar.db, hook=hook),
        alpha4=step(_("Stirrups along the bar"), alpha4, K=IN_A_CORNER * bar.stirrups, Ast_over_As=bar.Ast_over_As),
        alpha5=step(_("Pressure across the bar"), alpha5, p=bar.pressure),
    )
    if share is not None:
        return step(_("Lap length"), lap_mc90, alpha6=step(_("Share of the bars lapped"), alpha6, share=share), **known)
    why = _("0.7 for a hook with more than 3d_b of concrete beside it.")
    shape = step(_("Shape of the bar's end"), alpha1, effective=hook and cd > 3 * bar.db + 1e-6, why=why)
    welded = step(_("Welded cross bars"), alpha2, welded=bar.welded)
    return step(_("Development length"), lb_net, alpha1=shape, alpha2=welded, **known)
