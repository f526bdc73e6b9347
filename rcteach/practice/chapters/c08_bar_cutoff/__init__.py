"""Bar cut-off: theoretical points, extensions, bond at a support, and the bars of a continuous beam."""

from rcteach.practice.chapters.c08_bar_cutoff.calculations import bond_at_a_support, simple_span, top_bars
from rcteach.practice.chapters.c08_bar_cutoff.judgement import cantilever, find_the_error, how_long
from rcteach.practice.chapters.c08_bar_cutoff.shift_rule import end_anchorage, shift_rule

QUESTIONS = (simple_span, bond_at_a_support, top_bars, shift_rule, end_anchorage, cantilever, how_long, find_the_error)
