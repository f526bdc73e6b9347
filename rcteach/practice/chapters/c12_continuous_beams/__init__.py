"""Continuous beams: patterns of live load, slab loads, the coefficients, faces, and redistribution."""

from rcteach.practice.chapters.c12_continuous_beams.envelopes import (
    coefficients,
    face_moment,
    slab_to_beam,
    two_spans,
    which_pattern,
)
from rcteach.practice.chapters.c12_continuous_beams.hinges import find_the_error, hinge_loads, least_top_steel

QUESTIONS = (
    which_pattern,
    two_spans,
    slab_to_beam,
    face_moment,
    coefficients,
    hinge_loads,
    least_top_steel,
    find_the_error,
)
