"""Eurocode 2 §4.4.1: the least cover of structural class S4, with 10 mm for deviation. Indoors is XC1, outdoors XC4."""

from rcteach.codes.topics.detailing import Exposure


class Detailing:
    deep = 3.0  # §5.3.1
    least_cover: dict[Exposure, tuple[float, ...]] = {"any": (20.0,), "indoors": (25.0,), "outdoors": (40.0,)}
