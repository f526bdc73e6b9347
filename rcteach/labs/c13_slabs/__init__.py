"""Chapter 13: slabs."""
