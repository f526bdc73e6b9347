"""Strut-and-tie models: nodes, deep beams, and trusses for webs, corbels and pile caps."""

from rcteach.practice.chapters.c06_strut_and_tie.deep_beams import find_the_error, node, tied_arch, what_helps
from rcteach.practice.chapters.c06_strut_and_tie.drawings import draw_corbel, draw_wall
from rcteach.practice.chapters.c06_strut_and_tie.trusses import corbel, pile_cap, truss_stirrups

QUESTIONS = (node, tied_arch, what_helps, find_the_error, truss_stirrups, corbel, pile_cap, draw_corbel, draw_wall)
