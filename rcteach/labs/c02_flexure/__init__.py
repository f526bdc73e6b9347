"""Chapter 2: flexure."""
