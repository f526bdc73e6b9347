"""Slabs: strips and stairs, panels on beams, flat plates, and punching."""

from rcteach.practice.chapters.c13_slabs.calculations import edge_column, panel_moments, punching, stair, static_moment
from rcteach.practice.chapters.c13_slabs.judgement import balcony, find_the_error, what_changes

QUESTIONS = (stair, balcony, find_the_error, panel_moments, what_changes, static_moment, punching, edge_column)
