"""Chapter 15: torsion."""
