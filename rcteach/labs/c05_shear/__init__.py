"""Chapter 5: shear."""
