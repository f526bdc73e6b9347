"""A part of a member's calculation, as a link to the lab of its own chapter."""

from __future__ import annotations

from rcteach.core.units import FLOOR_LOAD, FORCE, LENGTH, LINE_LOAD, MOMENT, RATIO, SOIL_PRESSURE, STRESS, Dim, Q
from rcteach.design.building.members import Opening

# Those labs are not imported, since a page without a server fetches only its own chapter's.
CHAPTERS = {
    "beam-section": 2,
    "stirrups": 5,
    "biaxial": 9,
    "slender-column": 10,
    "continuous-beam": 12,
    "one-way-slab": 13,
    "two-way-slab": 13,
    "footing": 14,
    "pile-cap": 14,
}
_DIMS = {
    **dict.fromkeys(("fc", "fy"), STRESS),
    **dict.fromkeys(("Vu", "Pu", "PD", "PL", "Ra"), FORCE),
    **dict.fromkeys(("Mu", "M1", "M2", "Mux", "Muy", "Mx", "My", "MD", "ML"), MOMENT),
    **dict.fromkeys(("finishes", "wL", "slab_wD", "slab_wL"), FLOOR_LOAD),
    **dict.fromkeys(("rho", "k", "beta_d", "factor", "legs"), RATIO),
    "qa": SOIL_PRESSURE,
}


def _dim(lab: str, name: str) -> Dim:
    return LINE_LOAD if lab == "continuous-beam" and name in ("wD", "wL") else _DIMS.get(name, LENGTH)


def values_of(opening: Opening) -> dict[str, Q | str]:
    return {
        name: value if isinstance(value, str) else Q(value, _dim(opening.lab, name))
        for name, value in opening.values.items()
    }
