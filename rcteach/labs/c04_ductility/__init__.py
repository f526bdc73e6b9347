"""Chapter 4: ductility."""
