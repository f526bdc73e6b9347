"""Slender columns: the effective length, the magnifiers, and a size that works."""

from rcteach.practice.chapters.c10_slender_columns.calculations import (
    braced_column,
    effective_length,
    least_moment,
    sway,
)
from rcteach.practice.chapters.c10_slender_columns.eurocode import nominal_curvature, slenderness_limit
from rcteach.practice.chapters.c10_slender_columns.judgement import choose_size, critical_load, find_the_error

QUESTIONS = (
    effective_length,
    braced_column,
    least_moment,
    sway,
    choose_size,
    critical_load,
    find_the_error,
    slenderness_limit,
    nominal_curvature,
)
