"""Flexure: the strength of a section, its limits, and design for a moment."""

from rcteach.practice.chapters.c02_flexure.any_code import (
    floor_beam,
    load_carried,
    top_steel_needed,
    top_steel_strength,
)
from rcteach.practice.chapters.c02_flexure.calculations import limits, over_reinforced, steel_needed, strength, t_beam
from rcteach.practice.chapters.c02_flexure.judgement import choose_bars, find_the_error, what_matters

QUESTIONS = (
    strength,
    limits,
    over_reinforced,
    steel_needed,
    load_carried,
    top_steel_strength,
    top_steel_needed,
    t_beam,
    floor_beam,
    choose_bars,
    what_matters,
    find_the_error,
)
