"""ACI 318-19 §20.5.1.3: cover, in the SI and the inch-pound edition."""

from rcteach.codes.topics.detailing import Exposure


class Detailing:
    deep = 4.0  # §9.9.1.1
    least_cover: dict[Exposure, tuple[float, ...]] = {
        "any": (20.0, 19.05),
        "indoors": (40.0, 38.1),
        "outdoors": (40.0, 38.1),
    }
