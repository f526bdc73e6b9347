"""The concrete that must lie outside the bars."""

from collections.abc import Mapping
from typing import Literal, Protocol

Exposure = Literal["any", "indoors", "outdoors"]  # any member at all; a beam indoors; a beam outdoors


class Detailing(Protocol):
    deep: float  # the clear span over the overall depth, up to which a beam is a deep one

    @property
    def least_cover(self) -> Mapping[Exposure, tuple[float, ...]]:
        """The least clear cover, and then any other form of it, such as that in inches, which also passes."""
