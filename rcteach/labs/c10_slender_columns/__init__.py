"""Chapter 10: slender columns."""
