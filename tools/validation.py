"""Write the table of docs/validation.md: `python -m tools.validation`. A test holds the page to it."""

from __future__ import annotations

import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import rcteach
from rcteach.research import bond, columns, flexure, shear
from rcteach.research.data import load
from rcteach.research.statistics import summarise

PAGE = Path(__file__).parent.parent / "docs/validation.md"
HEAD = "| Check | Case | Quantity | Reference | Ours |\n| --- | --- | --- | --- | --- |\n"
ORDER = ("F", "S", "T", "B", "C", "V", "CB", "SL", "FT", "TR", "A", "N", "U")
ACI = "--code aci318-19 --units si fc=28 fy=420"
EC2 = "--code ec2 --units si b=300 d=450 fy=500"
A3 = f"interaction {ACI} b=400 h=400 layers=60:1500,340:1500"
END_SPAN = "bar-cutoff support=end L=760 wu=8 b=40 h=60 d=53.6 fc=280 fy=4000 bars=4DB25 n_cut_left=0"
V1 = "b=30 h=50 d=44 bars=3DB25 fc=240"
T1 = "deep-beam loading=uniform L=200 h=100 b=20 d=90 w1=20 w3=20 fc=300 rho=0.01 strengths=schlaich"

# A check, the arguments of `rcteach solve`, and the reference values. A star marks those that were recomputed.
SOLVED = [
    ("F1", "beam-section b=20 d=36 bars=3DB20 fc=280 fy=4000", "a=7.92 Mn=12.07 phiMn=10.87 rho_max=0.0229"),
    ("F2", "beam-section b=30 d=44 As=34.36 fc=210 fy=4000", "c=27.56 fs=3651 Mn=40.5"),
    ("F3", "beam-design b=30 d=44 Mu=20 fc=240 fy=4000", "Rn=38.26 As*=14.10 Mn=23.1"),
    ("F4", "beam-design Mu=50 fc=280 fy=4000 rho_over_rho_max=0.5", "Rn*=41.46 bd2*=134000"),
    ("F5", "stress-block law=kiatyuttachat fc=700", "k1=0.7180 k2=0.3881"),
    ("F5", "stress-block law=ns3473 fc=700", "k1=0.7175 k2=0.3800 k3=0.6880"),
    ("F7", "moment-curvature law=kiatyuttachat fc=1000 fy=4000 rho_over_rho_b=0.25", "ductility=6.71"),
    ("F7", "moment-curvature law=collins fc=1000 fy=5000 rho_over_rho_b=0.5", "ductility=2.54"),
    ("S1", "stirrups b=40 d=53.6 fc=280 fy=4000 bar=DB10 legs=2 Vu=30.67", "Vc=19.01 Vs=17.07 s=19.7 s_max=26.8"),
    ("T1", f"{T1} theta=56", "w2=27.76 F_strut=99.94 V_strut=82.85"),
    ("T2", T1, "Vc*=46.76 V_code*=74.23"),
    ("B1", "development bar=DB25 fc=280 fy=4000 top=yes", "ld=148"),
    ("B1", "development bar=DB25 fc=280 fy=4000 anchor=hook90", "ldh=48"),
    ("B3", "bar-cutoff L=500 wu=12 b=40 d=54 bars=2DB40 fc=240 fy=4000 la=15", "Mn=48.1 ld_limit_left=223 ld=196"),
    ("B4", f"{END_SPAN} bars_left=4DB25 bars_right=2DB25+3DB28 n_cut_right=0",
     "phiMn=34.98 top_end_left=178.6 top_end_right=235.6"),
    ("C3", "interaction b=40 h=60 fc=280 fy=4000 layers=6cm:5DB25,54cm:5DB25", "Po*=755.9 Pb*=258.4 Mb*=88.3 M0*=48.8"),
    ("C4", "effective-length psi_a=1 psi_b=1 frame=braced", "k=0.774"),
    ("C4", "effective-length psi_a=1 psi_b=1 frame=sway", "k=1.317"),
    ("C5", "slender-column b=40 h=40 k=1 lu=600 fc=280 Pu=120 M1=8 M2=10 beta_d=0.6",
     "Pc*=369.4 delta*=1.716 Mc*=17.16"),
    ("V1", f"deflection {V1} L=700 wD=1.2 wL=0.8", "Icr*=141500 Ie*=146900 immediate*=1.819"),
    ("V1", f"crack-width {V1} Ma=12.25", "fs*=2144 w_gergely_lutz*=0.0251"),
    ("A1", f"beam-section {ACI} b=300 d=450 As=5000 As_top=200 d_top=60", "c*=281.8 phi*=0.65 Mn*=595.7"),
    ("A2", f"beam-design {ACI} b=300 d=450 Mu=150", "As*=939.5"),
    ("A3", f"{A3} c=450", "Po*=4996.6 Pn*=4420 Mn*=89.3"),
    ("A4", f"beam-section {ACI} b=300 d=450 As=1500", "c*=103.8 Mn*=255.7"),
    ("A5", "shear-strength --code aci318-19 --units si fc=28 b=300 d=1000 rho=0.01", "Vc*=142.8"),
    ("A7", f"stirrups {ACI} b=300 d=450 Vu=-200", "s*=204.4"),
    ("A6", "shear-strength --code aci318-19 --units si fc=28 b=1000 d=120 rho=0.005", "Vc*=71.7"),
    ("U1", f"beam-section {EC2} As=1256.6 fc=30", "c*=113.8 MRd*=221.0"),
    ("U1", f"beam-section {EC2} As=1256.6 fc=70", "c*=57.82 MRd*=234.0"),
    ("U2", f"beam-design {EC2} fc=30 Mu=222.75", "As*=1268 As_min*=203.3"),
    ("N1", "beam-section --code eit-2021 b=30 d=44 bars=3DB32 fc=240 fy=4000", "phi*=0.841 Mn*=34.86 phiMn*=29.31"),
    ("CB1", "load-path S=4m L=5m wD=388 wL=300", "wu*=1053 w_short*=1.404 w_long*=1.657"),
    ("CB3", f"continuous-beam {ACI} spans=6m,6m,6m wD=20 wL=15 supports=knife", "M_hog*=187.2 M_sag*=156.1 V*=175.2"),
    ("SL5", "punching --code aci318-19 --units si position=edge c1=406.4 c2=406.4 d=146 fc=27.58 Vu=96.53 Mu=51.26",
     "b0=1511 vu=0.946 phi_vc=1.300"),
    ("FT2", "soil-pressure --units si L=3m B=2m P=600 M=450", "contact*=2250 q_max*=266.7"),
    ("FT3", "footing L=3m B=2m h=55 d=45 c1=40 c2=40 PD=60 PL=40 fc=240 fy=4000",
     "qu*=25.33 Vu_one_way*=43.07 Vu_punching*=133.7 Mu*=42.81"),
    ("FT4", "pile-cap piles=58:56,50:-50,-50:50,-50:-50 dp=30 c1=40 c2=40 d=40 fc=240 Pu=120 Mx=6",
     "R_max*=32.65 Mu*=21.53 Vu_punching*=105.1"),
    ("TR2", "torsion b=30 h=60 d=54 x0=22 y0=52 fc=280 fy=4000 fyt=4000 Tu=3.3 Vu=13.5", "Al=7.39"),
]  # fmt: skip


class Row(NamedTuple):
    check: str
    case: str
    quantity: str
    reference: str
    ours: float

    @property
    def places(self) -> int:
        return len(self.reference.rstrip("*").partition(".")[2])


def solved() -> Iterator[Row]:
    for check, line, references in SOLVED:
        lab, *pairs = shlex.split(line.replace("--code ", "code=").replace("--units ", "units="))
        results = rcteach.solve(lab, **dict(pair.split("=") for pair in pairs)).results
        for name, value in (pair.split("=") for pair in references.split()):
            found, star = results[name.rstrip("*")], "*" if name.endswith("*") else ""
            quantity = ", ".join(filter(None, [f"`{name.rstrip('*')}`", found["unit"]]))
            yield Row(check, f"`{line}`", quantity, value + star, found["value"])


def fitted() -> Iterator[Row]:
    beams, plain, laps = load("flexure_beams"), load("shear_no_stirrups"), load("lap_splices")
    prisms, tied = load("column_k3").where(slice(columns.K3_FITTED)), load("column_confinement")
    statistics = [
        ("F6", "12 beams over the ACI block", summarise(beams.Mu, flexure.MOMENT["aci"](**beams.columns)), ["1.17"]),
        ("S2", "43 beams over 0.53·√f′c", summarise(plain.vu, shear.FAILURE["eit-simple"](**plain.columns)),
         ["1.71", "25.3"]),
        ("S2", "43 beams over Zsutty", summarise(plain.vu, shear.FAILURE["zsutty"](**plain.columns)), ["1.15", "19.5"]),
        ("B2", "39 laps over Kiatyuttachat", summarise(laps.u, bond.MODELS["kiatyuttachat"](**laps.columns)),
         ["0.99*", "13.0*"]),
        ("C1", "k3 of 30 columns", summarise(prisms.k3), ["0.81", "9.9"]),
        ("C2", "K of 26 tied columns", summarise(tied.K), ["4.86", "40"]),
    ]  # fmt: skip
    for check, case, found, references in statistics:
        for name, reference, value in zip(("mean", "COV, %"), references, (found.mean, 100 * found.cov), strict=False):
            yield Row(check, case, name, reference, value)
    refits = [
        ("S3", "refit of the cracking shear, sum form", shear.refit_sum(plain, "vcr"), ["0.608", "416"]),
        ("S3", "refit of the failure shear, power form", shear.refit_power(plain, "vu"), ["11.25", "0.376"]),
        ("B2", "refit of the bond strength", bond.refit_lap(laps), ["-2.6", "3.6", "7.8"]),
        ("C1", "refit of k3", columns.refit_k3(prisms), ["0.687", "108"]),
        ("C2", "refit of K", columns.refit_confinement(tied), ["1.63", "0.41"]),
    ]
    for check, case, fit, references in refits:
        for (name, value), reference in zip(fit.constants.items(), references, strict=True):
            yield Row(check, case, name, reference, value)


def rows() -> list[Row]:
    return sorted([*solved(), *fitted()], key=lambda row: (ORDER.index(row.check.rstrip("0123456789")), row.check))


def page() -> str:
    """The page as it stands, with its table worked out afresh."""
    lines, last = [], None
    for row in rows():
        case = (row.check, row.case) if row.case != last else ("", "")
        cells = [*case, row.quantity, row.reference.replace("*", "\\*"), f"{row.ours:.{row.places}f}"]
        lines.append(f"| {' | '.join(cells)} |\n")
        last = row.case
    before, _head, rest = PAGE.read_text(encoding="utf-8").partition(HEAD)
    return before + HEAD + "".join(lines) + rest[rest.index("\n## ") :]


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
