"""Shear: how a beam without stirrups behaves, and the design of stirrups."""

from rcteach.practice.chapters.c05_shear.behaviour import no_stirrups, principal, shear_or_flexure, what_changes
from rcteach.practice.chapters.c05_shear.stirrups import capacity, choose_stirrups, find_the_error, spacing

QUESTIONS = (principal, shear_or_flexure, what_changes, no_stirrups, spacing, capacity, choose_stirrups, find_the_error)
