"""A dog-leg stair outside the first bay. Each flight spans, with its landing, from the edge beam to a wall."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import Spaced
from rcteach.core.member import NMM
from rcteach.core.text import _
from rcteach.design.building.brief import USES, Building
from rcteach.design.building.marks import STAIR
from rcteach.design.building.members import Marked, Opening, Quantities
from rcteach.design.building.shared import Basis, about, sound, usage
from rcteach.design.building.slabs import OUTER_REACH, STEP, THINNEST, live_load
from rcteach.design.footings.records import first_that_passes
from rcteach.design.slabs.one_way import OneWayDesign, OneWaySlab, design_one_way, stair_depth
from rcteach.design.slabs.strip import COVER

WIDTH = 1_200.0  # of a flight, and of the landing
TREAD, HIGHEST_RISER = 250.0, 180.0
BEARING = 100.0  # from the face of a support to its centre


@dataclass(frozen=True, kw_only=True, eq=False)
class Stair:
    """One flight, of so many `risers`."""

    slab: OneWaySlab
    found: OneWayDesign
    risers: int
    width: float

    @property
    def going(self) -> float:
        return (self.risers - 1) * self.slab.tread


@lru_cache(maxsize=64)
def _design(basis: Basis, slab: OneWaySlab) -> OneWayDesign:
    return design_one_way(slab, code=basis.code)


def design_stair(brief: Building, basis: Basis) -> Stair:
    bars, risers = basis.code.bars, math.ceil(brief.height / 2 / HIGHEST_RISER - 1e-9)
    tread, width = bars.length(TREAD), bars.length(WIDTH)
    L = (risers - 1) * tread + width + 2 * bars.length(BEARING)
    least = bars.up(max(THINNEST, L / 28), STEP)

    def flight(h: float, main: Spaced | None) -> OneWaySlab:
        return OneWaySlab(
            L=L,
            h=h,
            support="stair",
            riser=brief.height / 2 / risers,
            tread=tread,
            finishes=brief.finishes,
            wL=max(USES[brief.use].stair, live_load(brief)),
            cover=basis.cover(COVER, "any"),
            bars=main,
            units=NMM,
            **basis.grades,
        )

    def thinnest(main: Spaced | None) -> float | None:
        def attempt(index: int) -> float | None:
            h = least + index * bars.length(STEP)
            return h if sound(_design(basis, flight(h, main)).record) else None

        return first_that_passes(attempt, most=30)

    with about(STAIR):
        main = brief.fixed(STAIR, "bottom")
        slab = flight(brief.fixed(STAIR, "h") or thinnest(main) or thinnest(None) or least, main)
        return Stair(slab=slab, found=_design(basis, slab), risers=risers, width=width)


def marked_stair(brief: Building, basis: Basis, stair: Stair) -> Marked:
    slab, found, flights, cuts = stair.slab, stair.found, 2 * brief.storeys, []
    slope, landing = math.hypot(stair.going, brief.height / 2), slab.L - stair.going
    main, cross, inside = found.main.bars, found.cross, stair.width - 2 * float(slab.cover)
    if main:
        bar = Embedded(main.db, basis.fc, basis.fy, float(slab.cover), main.s - main.db, stirrups=False)
        ld, count = basis.code.bond.straight(bar), flights * (math.ceil(inside / main.s) + 1)
        cuts.append(basis.cut(_("bottom of the flight, past the knee"), main.size, count, slope + ld, hooks=1))
        cuts.append(basis.cut(_("bottom of the landing, past the knee"), main.size, count, landing + ld, hooks=1))
    count = 2 * flights * (math.ceil(inside / cross.s) + 1)
    cuts.append(basis.cut(_("top, at the supports"), cross.size, count, OUTER_REACH * slab.L + BEARING, hooks=1))
    cuts.append(basis.cut(_("across"), cross.size, flights * math.ceil((slope + landing) / cross.s), inside))
    names = ("support", "L", "h", "riser", "tread", "finishes", "wL", "cover", "fc", "fy")
    values: dict[str, Any] = {name: getattr(slab, name) for name in names}
    if slab.bars:
        values["bars"] = str(slab.bars)
    side = stair.going * stair_depth(h=float(slab.h), R=slab.riser, T=slab.tread) + landing * float(slab.h)
    return Marked(
        record=found.record,
        mark=STAIR,
        places=brief.places[STAIR],
        sizes={"h": float(slab.h)},
        bars={"bottom": main} if main else {},
        usage=usage(found.record),
        openings=(Opening(_("A flight"), "one-way-slab", values),),
        cuts=tuple(cuts),
        quantities=Quantities(
            concrete=flights * side * stair.width,
            steel=sum(cut.weight for cut in cuts),
            formwork=flights * ((slope + landing + brief.height / 2) * stair.width + 2 * side),
        ),
        detail=stair,
    )
