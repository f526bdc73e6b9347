"""Slender columns: the second-order moment, and the check of the section under it."""
