"""Short columns: their loads, the strength of a section, and the design of its bars and ties."""
