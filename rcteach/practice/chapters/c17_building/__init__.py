"""One building: the hand checks of a column's load, of its footing, and of the quantities."""

from rcteach.practice.chapters.c17_building.loads import find_the_error, size_the_footing, take_down, what_arrives
from rcteach.practice.chapters.c17_building.quantities import one_bay, stirrup_weight

QUESTIONS = (take_down, what_arrives, size_the_footing, find_the_error, one_bay, stirrup_weight)
