"""Chapter 14: footings and pile caps."""
