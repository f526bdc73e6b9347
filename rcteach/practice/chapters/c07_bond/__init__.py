"""Bond: straight bars, hooks and laps."""

from rcteach.practice.chapters.c07_bond.bond_stress import anchorage_length, lap_by_bond_stress
from rcteach.practice.chapters.c07_bond.calculations import lap, lap_strength, standard_hook, straight_bar
from rcteach.practice.chapters.c07_bond.compression import starter_bars
from rcteach.practice.chapters.c07_bond.judgement import bars_that_anchor, find_the_error, what_changes

QUESTIONS = (
    straight_bar,
    standard_hook,
    lap,
    starter_bars,
    anchorage_length,
    lap_by_bond_stress,
    lap_strength,
    bars_that_anchor,
    what_changes,
    find_the_error,
)
