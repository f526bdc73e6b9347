"""Chapter 17: one building, from the roof to the ground."""
