"""Continuous beams."""
