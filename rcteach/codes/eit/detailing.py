"""EIT: cover."""

from rcteach.codes.topics.detailing import Exposure


class Detailing:
    deep = 4.0
    least_cover: dict[Exposure, tuple[float, ...]] = {
        "any": (20.0, 19.05),
        "indoors": (30.0, 30.0),
        "outdoors": (40.0, 38.1),
    }
