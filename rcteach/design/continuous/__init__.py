"""A line of beams: its loads, their patterns, and the moments and shears to design it for."""
