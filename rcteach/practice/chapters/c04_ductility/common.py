"""What the chapter's questions share."""

from __future__ import annotations

from typing import Any

from rcteach.core.text import sym
from rcteach.core.units import LENGTH
from rcteach.drawing import Sketch
from rcteach.practice import Draw, Worked
from rcteach.practice.figures import section

NEEDS = ("safety", "materials", "loads", "flexure")
SECTION = ("b", "d", "rho", "fc", "fy", "eps_y", "cy", "k1", "k3", "eps_u")


def member(r: Draw, fc: float, fy: float, **steel: Any) -> Worked:
    b, h = r.number("b", LENGTH, 25, 40, 5), r.number("h", LENGTH, 45, 70, 5)
    more = {"law": "kiatyuttachat", "rupture": "aci", "loading": "thirds", "L_over_d": 15.0, "progress": 1.0, **steel}
    return r.solve("moment-curvature", b=b, h=h, d=h - r.fixed(LENGTH, 6, 60, 2.5), fc=fc, fy=fy, **more)


def ductile(r: Draw) -> Worked:
    """With a fifth to two fifths of the balanced steel, or so."""
    fc, fy = r.fc(280, 600), r.fy(4000, 5000)
    first, last = (round(share * 0.38 * fc / fy * 1000) for share in (0.22, 0.4))
    return member(r, fc, fy, rho=r.choice("rho", range(first, last + 1)) / 1000)


def drawn(x: Worked, span: int = 12) -> list[Sketch]:
    return [section(x.b, x.h, x.d, x.rho * x.b * x.d, label=sym("ρ = {rho}", rho=x.q("rho")), span=span)]
