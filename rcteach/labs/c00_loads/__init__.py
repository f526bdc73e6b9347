"""Chapter 0: loads and safety."""
