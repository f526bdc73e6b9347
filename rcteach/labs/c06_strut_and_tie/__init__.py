"""Chapter 6: strut-and-tie models."""
