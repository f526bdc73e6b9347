"""ACI 318-19, inch-pound edition: the provisions whose constants are not conversions of the SI edition's.

They differ by up to 2.5 %. E_s, at 29,000 ksi, is within 0.03 % of 200 GPa, and so is not restated.
"""

from collections.abc import Callable
from typing import Any

from rcteach.codes.aci318_19 import bond
from rcteach.codes.anchorage import Embedded, Record, quietly
from rcteach.core.formula import Formula, formula, greatest, least, sqrt
from rcteach.core.units import AreaPerLength, Force, Length, Ratio, Stress


@formula("E_c", units="us")
def Ec(fc: Stress) -> Stress:
    return 57_000 * sqrt(fc)


@formula("f_r", units="us")
def fr(fc: Stress) -> Stress:
    return 7.5 * sqrt(fc)


@formula("β_1", units="us")
def beta1(fc: Stress) -> Ratio:
    return 0.85 if fc <= 4_000 else greatest(0.85 - 0.05 * (fc - 4_000) / 1_000, 0.65)


@formula("ρ_min", units="us")
def rho_min(fc: Stress, fy: Stress) -> Ratio:
    return greatest(3 * sqrt(fc), 200) / least(fy, 80_000)


@formula("f_yt", units="us")
def fyt(fy: Stress) -> Stress:
    return least(fy, 60_000)


@formula("V_c", units="us")
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 2 * sqrt(fc) * b * d


@formula("V_c", units="us")
def Vc_detailed(fc: Stress, b: Length, d: Length, rho: Ratio) -> Force:
    return least(greatest(2, 8 * rho ** (1 / 3)), 5) * sqrt(fc) * b * d


@formula("λ_s", units="us")
def lambda_s(d: Length) -> Ratio:
    return least(sqrt(2 / (1 + d / 10)), 1)


@formula("V_c", units="us", names={"lambda_s": "λ_s"})
def Vc_no_stirrups(fc: Stress, b: Length, d: Length, rho: Ratio, lambda_s: Ratio) -> Force:
    return least(8 * lambda_s * rho ** (1 / 3), 5) * least(sqrt(fc), 100) * b * d


@formula("V_u,0", units="us")
def V_no_stirrups(phi: Ratio, fc: Stress, b: Length, d: Length, Vc: Force) -> Force:
    return phi * least(sqrt(fc) * b * d, Vc)


@formula("V_s,max", units="us")
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 8 * sqrt(fc) * b * d


@formula("V_s,close", units="us")
def Vs_close(fc: Stress, b: Length, d: Length) -> Force:
    return 4 * sqrt(fc) * b * d


@formula("(A_v/s)_min", units="us")
def Av_over_s_min(fc: Stress, b: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.75 * sqrt(fc), 50) * b / fyt


@formula("s_max", units="us")
def s_max(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d / 2, 24) if Vs <= Vs_close else least(d / 4, 12)


@formula("s_w,max", units="us")
def s_across(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d, 24) if Vs <= Vs_close else least(d / 2, 12)


@formula("C", units="us")
def divisor(db: Length, favourable: Ratio) -> Ratio:
    """A No. 6 bar, of 0.75 in, is the largest of the small ones."""
    return 25 if favourable and db < 0.77 else 20 if favourable else 50 / 3 if db < 0.77 else 40 / 3


@formula("C")
def general_divisor(cb: Length, Ktr: Length, db: Length, psi_s: Ratio) -> Ratio:
    return (40 / 3) * least((cb + Ktr) / db, 2.5) / psi_s


@formula("l_d,0", units="us")
def ld_full(fy: Stress, psi_t: Ratio, psi_e: Ratio, psi_g: Ratio, db: Length, C: Ratio, fc: Stress) -> Length:
    return fy * least(psi_t * psi_e, 1.7) * psi_g * db / (C * least(sqrt(fc), 100))


@formula("l_d", units="us", names={"needed": "A_s,req/A_s,prov"})
def ld(ld_0: Length, needed: Ratio) -> Length:
    return greatest(ld_0 * needed, 12)


@formula("ψ_c", units="us")
def psi_c(fc: Stress) -> Ratio:
    return fc / 15_000 + 0.6 if fc < 6_000 else 1.0


@formula("l_dh", units="us")
def ldh(fy: Stress, psi_e: Ratio, psi_r: Ratio, psi_o: Ratio, psi_c: Ratio, db: Length, fc: Stress) -> Length:
    return greatest(fy * psi_e * psi_r * psi_o * psi_c * db**1.5 / (55 * least(sqrt(fc), 100)), 8 * db, 6)


@formula("l_st", units="us")
def lap(k: Ratio, ld_0: Length) -> Length:
    return greatest(k * ld_0, 12)


@formula("e_min", units="us")
def e_min(h: Length) -> Length:
    return 0.6 + 0.03 * h


@formula("s_max", units="us")
def crack_limit(fs: Stress, cc: Length) -> Length:
    return greatest(least(15 * (40_000 / fs) - 2.5 * cc, 12 * (40_000 / fs)), 0)


def _named(*formulas: Formula) -> dict[str, Any]:
    return {each.fn.__name__: each for each in formulas}


_BOND = _named(divisor, general_divisor, ld_full, ld, psi_c, ldh, lap)


def _restated(procedure: Callable[..., float]) -> Callable[..., float]:
    """One of the SI edition's procedures for bond, taking its steps with the formulas above."""
    twins = {getattr(bond, name): twin for name, twin in _BOND.items()}

    def run(bar: Embedded, step: Record = quietly, *args: Any, **kwargs: Any) -> float:
        def restate(title: Any, rule: Formula, /, **values: Any) -> float:
            return step(title, twins.get(rule, rule), **values)

        return procedure(bar, restate, *args, **kwargs)

    return run


# By topic, what takes the place of the SI edition's provision of the same name.
CHANGES = {
    "materials": _named(Ec, fr),
    "flexure": _named(beta1, rho_min),
    "shear": _named(fyt, Vc, Vc_detailed, lambda_s, Vc_no_stirrups, V_no_stirrups, Vs_max, Vs_close, Av_over_s_min,
                    s_max, s_across),
    "bond": _BOND | {name: _restated(getattr(bond, name)) for name in ("straight", "hooked", "lapped")},
    "columns": _named(e_min),
    "serviceability": _named(crack_limit),
}  # fmt: skip
