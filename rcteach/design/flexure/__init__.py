"""Beams in bending: the strength of a section, and its design for a moment."""
