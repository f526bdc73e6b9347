"""Ductility: curvature at yield and at crushing, deflection from curvature, and the least and the most steel."""

from rcteach.practice.chapters.c04_ductility.calculations import deflection, ductility, least_steel
from rcteach.practice.chapters.c04_ductility.judgement import find_the_error, hinge, more_or_less

QUESTIONS = (ductility, deflection, least_steel, hinge, more_or_less, find_the_error)
