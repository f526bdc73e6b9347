"""Footings on soil and caps on piles."""
