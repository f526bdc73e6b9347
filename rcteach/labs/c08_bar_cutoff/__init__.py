"""Chapter 8: bar cut-off."""
