"""Chapter 1: materials."""
