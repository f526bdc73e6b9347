"""Where the live load is put, and the factors on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from rcteach.codes import Code
from rcteach.mechanics.continuous import Frame, Response


@dataclass(frozen=True, kw_only=True)
class Pattern:
    """The factor `D` on all the dead load, and `L` on the live load of the `loaded` members, counted from 0."""

    loaded: tuple[int, ...]
    D: float
    L: float


def gravity(code: Code, loaded: Sequence[int] = ()) -> Pattern:
    """With the code's factors on dead and live load together."""
    main = max(code.loads.combinations, key=lambda each: each.L)
    return Pattern(loaded=tuple(loaded), D=main.D, L=main.L)


def patterns(code: Code, count: int, *, every: bool = False) -> tuple[Pattern, ...]:
    """All the members, every second one, and each pair of neighbours; or else `every` choice of members.

    Dead load alone follows, where the code gives it a greater factor.
    """
    members = tuple(range(count))
    if every:
        places = [chosen for size in range(count, -1, -1) for chosen in combinations(members, size)]
    else:
        places = [members, members[::2], members[1::2], *(members[at : at + 2] for at in range(count - 1))]
    found = [gravity(code, loaded) for loaded in dict.fromkeys(places)]
    if (alone := max(each.D for each in code.loads.combinations)) > found[0].D:
        found.append(Pattern(loaded=(), D=alone, L=0.0))
    return tuple(found)


def respond(frame: Frame, cases: Sequence[Pattern]) -> Response:
    live = [[case.L if index in case.loaded else 0.0 for index in range(len(frame.bays))] for case in cases]
    return frame.solve(dead=[case.D for case in cases], live=live)
