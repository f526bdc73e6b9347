"""Chapter 16: working stress."""
