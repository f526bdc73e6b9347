"""Chapter 3: stress blocks."""
