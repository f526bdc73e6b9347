"""Serviceability: deflection at once and with time, and the width of cracks."""

from rcteach.practice.chapters.c11_serviceability.cracks import choose_bars, find_the_error, gergely_lutz, mc90
from rcteach.practice.chapters.c11_serviceability.deflection import (
    creep_and_shrinkage,
    immediate,
    long_term,
    what_stiffens,
)

QUESTIONS = (immediate, long_term, creep_and_shrinkage, gergely_lutz, mc90, choose_bars, what_stiffens, find_the_error)
