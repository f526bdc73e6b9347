"""Beams in service: their deflection, and their cracks."""
