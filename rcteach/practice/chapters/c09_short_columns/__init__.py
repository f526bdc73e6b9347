"""Short columns: their loads, ties and spirals, and axial load with bending."""

from rcteach.practice.chapters.c09_short_columns.axial import load_comes_down, spiral, tied_column
from rcteach.practice.chapters.c09_short_columns.bending import (
    balanced_point,
    bresler,
    find_the_error,
    less_load,
    read_the_chart,
)
from rcteach.practice.chapters.c09_short_columns.eurocode import axial_resistance, balanced_resistance

QUESTIONS = (
    load_comes_down,
    tied_column,
    spiral,
    balanced_point,
    read_the_chart,
    bresler,
    less_load,
    find_the_error,
    axial_resistance,
    balanced_resistance,
)
