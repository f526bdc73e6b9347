"""Chapter 7: bond."""
