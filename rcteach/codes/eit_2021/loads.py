"""The Ministerial Regulation B.E. 2566: combinations (art. 7), live loads (art. 11) and their reduction (13, 14)."""

from __future__ import annotations

from collections.abc import Mapping

from rcteach.codes.eit import loads
from rcteach.codes.eit_2021.sources import REGULATION, cited
from rcteach.codes.live_load import thai_reduction
from rcteach.codes.topics.loads import Combination, Occupancy
from rcteach.core.text import Msg, _
from rcteach.core.units import FLOOR_LOAD

COMBINED = f"{REGULATION} §7"


def _use(title: Msg, wL: float, halls: float | None = None, *, reduced: bool = False) -> Occupancy:
    """From kgf/m²."""
    unit = FLOOR_LOAD.kgf.size
    return Occupancy(
        title=title,
        wL=wL * unit,
        halls=halls * unit if halls else None,
        reduction=thai_reduction if reduced else None,
        clause=f"{REGULATION} §11",
    )


class Loads(loads.Loads):
    wu = cited(loads.wu, COMBINED)
    combinations = (
        Combination(D=1.4, L=1.7),
        Combination(D=0.75 * 1.4, L=0.75 * 1.7, W=1.6),
        Combination(D=0.9, W=1.6),
        Combination(D=0.75 * 1.4, L=0.75 * 1.7, E=1.0),
        Combination(D=0.9, E=1.0),
    )
    occupancies: Mapping[str, Occupancy] = {
        "roof": _use(_("roof, with no access"), 50),
        "canopy": _use(_("concrete canopy"), 100),
        "roof-deck": _use(_("roof deck"), 200),
        "house": _use(_("house"), 200, reduced=True),
        "flat": _use(_("flat or hotel"), 200, 400, reduced=True),
        "office": _use(_("office"), 250, 300, reduced=True),
        "classroom": _use(_("classroom"), 250, 400),
        "ward": _use(_("hospital ward"), 300, 400),
        "retail": _use(_("shop"), 400, reduced=True),
        "fixed-seats": _use(_("assembly, with fixed seats"), 300, 500),
        "assembly": _use(_("assembly, with no fixed seats"), 400, 500),
        "factory": _use(_("factory or warehouse"), 500),
        "book-stacks": _use(_("book stacks"), 600),
        "cars": _use(_("car park"), 300),
    }
