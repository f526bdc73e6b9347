"""Torsion: how much torque counts, the size of the section, and the cage."""

from rcteach.practice.chapters.c15_torsion.cage import choose_stirrups, find_the_error, truss, what_changes, with_shear
from rcteach.practice.chapters.c15_torsion.torque import canopy, crushing, section_limit, spandrel, threshold

QUESTIONS = (
    canopy, threshold, spandrel, truss, what_changes, with_shear, section_limit, crushing, choose_stirrups,
    find_the_error,
)  # fmt: skip
