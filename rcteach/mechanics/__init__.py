"""Equilibrium and compatibility, in N and mm. No code rule and no text."""
