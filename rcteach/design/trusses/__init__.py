"""Strut-and-tie models: any plane truss, a deep beam as a tied arch, one node, and a web."""
