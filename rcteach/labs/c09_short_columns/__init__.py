"""Chapter 9: short columns."""
