"""Footings: the soil's pressure, the critical sections, two columns on one base, and pile caps."""

from rcteach.practice.chapters.c14_footings.calculations import cantilever, lifting_heel, punching, two_columns
from rcteach.practice.chapters.c14_footings.judgement import find_the_error, size_the_base, what_changes
from rcteach.practice.chapters.c14_footings.piles import cap_forces, driven_off

QUESTIONS = (
    lifting_heel,
    size_the_base,
    cantilever,
    punching,
    what_changes,
    find_the_error,
    two_columns,
    driven_off,
    cap_forces,
)
