"""Empirical models with their tested ranges, the laboratory tests, and their statistics."""
