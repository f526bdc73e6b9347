"""The concrete that must lie outside the bars."""

from collections.abc import Mapping
from typing import Literal, Protocol

Exposure = Literal["any", "indoors", "outdoors"]  # any member at all; a beam indoors; a beam outdoors


class Detailing(Protocol):
    @property
    def least_cover(self) -> Mapping[Exposure, tuple[float, ...]]:
        """The least clear cover, and then any other form of it, such as that in inches, which also passes."""
