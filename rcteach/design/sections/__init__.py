"""Sections by strain compatibility: any polygon's strength, moment against curvature, and a beam's ductility."""
