"""Serviceability: deflection at once and with time, and the width of cracks."""

from rcteach.practice.chapters.c11_serviceability.cracks import choose_bars, find_the_error, gergely_lutz, mc90
from rcteach.practice.chapters.c11_serviceability.deflection import (
    creep_and_shrinkage,
    immediate,
    long_term,
    what_stiffens,
)
from rcteach.practice.chapters.c11_serviceability.quasi_permanent import characteristic_width, quasi_permanent

QUESTIONS = (
    immediate,
    long_term,
    creep_and_shrinkage,
    quasi_permanent,
    gergely_lutz,
    mc90,
    characteristic_width,
    choose_bars,
    what_stiffens,
    find_the_error,
)
