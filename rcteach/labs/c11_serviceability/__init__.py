"""Chapter 11: serviceability."""
